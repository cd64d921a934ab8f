"""A template can be tested alone, as XSpec does it: with no source document."""

import pytest
from lxml import etree
from saxonche import PySaxonApiError, PySaxonProcessor

from tests.support.environment import XSLT

XSL = "{http://www.w3.org/1999/XSL/Transform}"
ENTRIES = sorted(path for path in XSLT.rglob("*.xsl") if etree.parse(path).getroot().find(XSL + "import") is not None)


@pytest.fixture(scope="module")
def compiled():
    processor = PySaxonProcessor(license=False)
    processor.set_catalog(str(XSLT / "catalog.xml"))
    return lambda path: processor.new_xslt30_processor().compile_stylesheet(stylesheet_file=str(path))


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


def needing_context(path, sheet, compiled):
    """Each global is evaluated in a run of its own, since xsl:try cannot catch its error."""
    names = sorted(set(globals_of(path)))
    probes = "".join(
        f'<xsl:template name="v{number}"><xsl:value-of select="count({name})"/></xsl:template>'
        for number, name in enumerate(names)
    )
    executable = compiled(sheet(f'<xsl:import href="{path.as_uri()}"/>{probes}', name="probe.xsl"))
    for number, name in enumerate(names):
        try:
            executable.clone().call_template_returning_string(f"v{number}")
        except PySaxonApiError as error:
            if "context" in str(error).lower():
                yield name


@pytest.mark.sampled(7)
@pytest.mark.parametrize("path", ENTRIES, ids=lambda path: path.relative_to(XSLT).as_posix())
def test_no_global_variable_needs_the_context_item(path, sheet, compiled):
    assert list(needing_context(path, sheet, compiled)) == []


def test_that_check_finds_one_that_does(sheet, compiled):
    mine = sheet('<xsl:variable name="all" select="//tei:u"/><xsl:variable name="one" select="1"/>')
    assert list(needing_context(mine, sheet, compiled)) == ["$Q{}all"]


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
def test_a_rule_runs_on_a_fragment(imported, given, mode, expected, sheet, compiled):
    rules = f"""<xsl:template name="test">
      <xsl:variable name="given" as="element()">{given}</xsl:variable>
      <xsl:apply-templates select="$given" mode="{mode}">
        <xsl:with-param name="ts:tier" as="element()" tunnel="yes"><ts:tier role="speech"/></xsl:with-param>
      </xsl:apply-templates></xsl:template>"""
    assert expected in compiled(sheet(rules, imported)).call_template_returning_string("test")
