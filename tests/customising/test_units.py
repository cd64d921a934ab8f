"""A template can be tested alone, as XSpec does it: with no source document."""

import pytest
from lxml import etree
from saxonche import PySaxonProcessor

from tests.support.environment import XSLT

XSL = "{http://www.w3.org/1999/XSL/Transform}"
ENTRIES = sorted(path for path in XSLT.rglob("*.xsl") if etree.parse(path).getroot().find(XSL + "import") is not None)


@pytest.fixture(scope="module")
def run():
    processor = PySaxonProcessor(license=False)
    processor.set_catalog(str(XSLT / "catalog.xml"))

    def alone(path):
        executable = processor.new_xslt30_processor().compile_stylesheet(stylesheet_file=str(path))
        return executable.call_template_returning_string("test", encoding="utf-8")

    return alone


def modules(path):
    root = etree.parse(path).getroot()
    yield root
    for link in root.iterchildren(XSL + "import", XSL + "include"):
        yield from modules(path.parent / link.get("href"))


def globals_of(path):
    for root in modules(path):
        for each in root.iterchildren(XSL + "variable", XSL + "param"):
            prefix, _, name = each.get("name").rpartition(":")
            yield f"$Q{{{each.nsmap[prefix] if prefix else ''}}}{name}"


def needing_context(path, sheet, run):
    probes = "".join(
        f"""<xsl:try select="substring(serialize([{name}], map {{'method': 'adaptive'}}), 1, count({name}) - count({name}))">
        <xsl:catch errors="*:XPDY0002" expand-text="no">{name}</xsl:catch><xsl:catch/></xsl:try>"""
        for name in set(globals_of(path))
    )
    rules = f'<xsl:output method="text"/><xsl:template name="test">{probes}</xsl:template>'
    return (run(sheet(f'<xsl:import href="{path.as_uri()}"/>{rules}', name="probe.xsl")) or "").strip()


@pytest.mark.parametrize("path", ENTRIES, ids=lambda path: path.relative_to(XSLT).as_posix())
def test_no_global_variable_needs_the_context_item(path, sheet, run):
    assert needing_context(path, sheet, run) == ""


def test_that_check_can_fail(sheet, run):
    with pytest.raises(Exception, match="(?i)context item"):
        assert needing_context(sheet('<xsl:variable name="all" select="//tei:u"/>'), sheet, run) == "", "context item"


@pytest.mark.parametrize(
    ("imported", "given", "mode", "expected"),
    [
        (
            "formats/elan/to-tei.xsl",
            '<REF_ANNOTATION ANNOTATION_ID="a" ANNOTATION_REF="b"/>',
            "ts:from-elan",
            'parent="b"',
        ),
        ("lib/reader.xsl", '<ts:annotation id="a">ja</ts:annotation>', "ts:utterance", 'xml:id="a">ja</u>'),
        ("lib/reader.xsl", '<ts:point id="T1" time="2"/>', "ts:point", 'interval="2"'),
        ("lib/writer.xsl", '<tei:u>ja <tei:pause dur="PT2S"/></tei:u>', "ts:render", "ja (2)"),
    ],
)
def test_a_rule_runs_on_a_fragment(imported, given, mode, expected, sheet, run):
    rules = f"""<xsl:template name="test">
      <xsl:variable name="given" as="element()">{given}</xsl:variable>
      <xsl:apply-templates select="$given" mode="{mode}">
        <xsl:with-param name="ts:tier" as="element()" tunnel="yes"><ts:tier role="speech"/></xsl:with-param>
      </xsl:apply-templates></xsl:template>"""
    assert expected in run(sheet(rules, imported))
