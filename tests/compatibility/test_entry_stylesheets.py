"""The stylesheets that run without the driver, their parameters, and the other files that users name."""

import re
from fnmatch import filter as matching
from functools import cache

import pytest
from lxml import etree
from saxonche import PySaxonApiError

import tei_spoken
from tests.compatibility.support import (
    SOURCES,
    STORED,
    XSLT,
    compiled,
    edited,
    held,
    listed,
    rows,
    transform,
    with_parameters,
)

ENTRIES = {row["stylesheet"]: row for row in listed("entry-stylesheets")}
REQUIRED = "(required)"


def takers(parameter):
    """The entry stylesheets that a row of lists/parameters.tsv names."""
    found = [matching(ENTRIES, pattern) for pattern in parameter["stylesheets"].split()]
    assert all(found)
    return [stylesheet for stylesheets in found for stylesheet in stylesheets]


@cache
def entry(stylesheet):
    """An entry stylesheet, imported by one that has a template to show the value of each of its parameters."""
    names = [row["name"] for row in listed("parameters") if stylesheet in takers(row)]
    templates = (
        f'<xsl:template name="show-{name}"><xsl:sequence select="string(${name})"/></xsl:template>' for name in names
    )
    return compiled(stylesheet, "".join(templates))


@pytest.fixture(scope="module", autouse=True)
def _forget_entries():
    """They hold a gigabyte, which would slow Saxon's collector in all later tests."""
    yield
    entry.cache_clear()


def located(value):
    """The path of the file that a value of the list names, or else the value."""
    return next((path.resolve() for path in (held(value), XSLT / value) if path.is_file()), value)


@pytest.mark.sampled(7)
@pytest.mark.parametrize("stylesheet", [name for name, row in ENTRIES.items() if row["input"]])
def test_an_entry_stylesheet_runs_without_the_driver(stylesheet, tmp_path):
    row = ENTRIES[stylesheet]
    assignments = (each.split("=") for each in row["parameters"].split())
    executable = with_parameters(entry(stylesheet), {name: located(value) for name, value in assignments})
    output = transform(executable, located(row["input"]), tmp_path)
    assert re.search(row["shows"], output, re.MULTILINE), output


def test_compare_takes_the_facts_of_two_files(tmp_path):
    (tmp_path / "new.eaf").write_bytes(edited(SOURCES / "orchard.eaf", "Alle schon?", "Keiner mehr?"))
    for name, source in (("old", SOURCES / "orchard.eaf"), ("new", tmp_path / "new.eaf")):
        facts = transform(with_parameters(entry("formats/elan/facts.xsl"), {}), source, tmp_path)
        (tmp_path / f"{name}.facts").write_text(facts, encoding="utf-8")

    def compared(other):
        executable = with_parameters(entry("tei/compare.xsl"), {"other": tmp_path / other})
        return transform(executable, tmp_path / "old.facts", tmp_path)

    assert "Keiner mehr?" in compared("new.facts")
    assert "Alle schon?" not in compared("old.facts")


def test_strict_stops_a_stylesheet_at_a_loss(tmp_path):
    executable = with_parameters(entry("formats/srt/from-tei.xsl"), {"strict": "true"})
    with pytest.raises(PySaxonApiError):
        transform(executable, STORED / "elan.xml", tmp_path)
    *_, last = executable.get_xsl_messages()
    (message,) = last.children
    assert message.name == "Q{urn:tei-spoken}message" and message.get_attribute_value("level") == "loss"
    assert message.get_attribute_value("code").startswith("lost-")


@pytest.mark.sampled(13)
@rows("parameters", "name", "default")
def test_a_parameter_has_its_default_and_takes_another_value(row):
    def shown(stylesheet, values):
        required = [each for each in listed("parameters") if each["default"] == REQUIRED and stylesheet in takers(each)]
        executable = with_parameters(entry(stylesheet), {each["name"]: REQUIRED for each in required} | values)
        return executable.call_template_returning_value(f"show-{row['name']}").head.string_value

    other = row["other value"] or "mine.xml"
    for stylesheet in takers(row):
        assert shown(stylesheet, {}) == row["default"], stylesheet
        assert shown(stylesheet, {row["name"]: other}) == other, stylesheet


@rows("files", "path")
def test_a_file_is_in_its_place(row):
    assert len(etree.parse(XSLT / row["path"]).getroot()) > 0


@pytest.mark.parametrize(
    ("schema", "valid", "invalid"),
    [("tei-spoken", "hiat.xml", "invalid.xml"), ("maf", "compact.maf", "invalid.maf")],
)
def test_the_schemas_tell_valid_from_invalid(schema, valid, invalid):
    grammar = etree.RelaxNG(file=str(XSLT.parent / f"odd/{schema}.rng"))
    assert grammar.validate(etree.parse(held(valid))), grammar.error_log
    assert not grammar.validate(etree.parse(held(invalid)))
    assert tei_spoken.validate(held(valid), schema=XSLT.parent / f"odd/{schema}.sch").valid


# A rule that says what it matches, and leaves the work to ours. The tunnel parameters are put in for the braces.
TRACE = """<xsl:template match="* | @*" mode="{mode}">{declarations}
  <xsl:variable name="name" select="if (self::*) then local-name() else '@' || local-name()"/>
  <xsl:message select="'matched', $name, (@* ! ('@' || local-name()){tunnelled}) ! ($name || '/' || .)"/>
  <xsl:next-match/>
</xsl:template>"""


@pytest.mark.sampled(5)
@rows("modes", "mode", "stylesheet")
def test_a_mode_is_applied_to_the_nodes_that_it_was(row, tmp_path):
    tunnels = set(re.findall(r"\$(\w+)", row["nodes"]))
    rule = TRACE.format(
        mode=row["mode"],
        declarations="".join(f'<xsl:param name="{name}" tunnel="yes" select="()"/>' for name in tunnels),
        tunnelled="".join(f", if (exists(${name})) then '${name}' else ()" for name in tunnels),
    )
    traced = with_parameters(compiled(row["stylesheet"], rule), {})
    output = transform(traced, held(row["input"]), tmp_path)

    messages = [message.string_value.split() for message in traced.get_xsl_messages() or ()]
    matched = {word for words in messages if words[0] == "matched" for word in words}
    assert [node for node in row["nodes"].split() if node not in matched] == []
    assert output == transform(with_parameters(entry(row["stylesheet"]), {}), held(row["input"]), tmp_path)
