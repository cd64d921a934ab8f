"""The examples, and the house rules of the stylesheets."""

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import PROJECT, XSLT
from tests.support.saxon import run_jar

EXAMPLES = PROJECT / "examples"
MODULES = sorted(XSLT.rglob("*.xsl"))


def test_no_format_imports_another():
    modules = sorted((XSLT / "formats").glob("*/*.xsl"))
    for module in modules:
        for link in etree.parse(str(module)).xpath("/*/*[local-name() = 'import' or local-name() = 'include']/@href"):
            folder = (module.parent / link).resolve().parent
            assert folder == module.parent or XSLT / "formats" not in folder.parents, (module, link)
    assert modules


@pytest.mark.parametrize(
    ("example", "start", "expected"),
    [
        ("project.xsl", "elan", 'n="ft@Lea"'),
        ("audacity.xsl", "tei", "0.42\t1.85\tLea: Da kommt die Fähre.\n"),
    ],
)
def test_an_example_runs_from_python_and_from_the_jar(example, start, expected, tmp_path):
    source = EXAMPLES / "harbour.eaf"
    text = tei_spoken.convert(source, xsl=EXAMPLES / example).text
    assert expected in text
    if start == "tei":
        tei_spoken.convert(source).write(source := tmp_path / "harbour.xml")
    assert expected in run_jar(EXAMPLES / example, f"-catalog:{XSLT / 'catalog.xml'}", f"-s:{source}")


def test_the_added_symbol_is_parsed_from_python_and_from_the_jar(tmp_path):
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b"Da kommt", "Da §§ kommt".encode())
    tei_spoken.convert(source).write(plain := tmp_path / "plain.xml")
    expected = '<vocal rend="§§"><desc>tongue click</desc></vocal>'
    assert expected in tei_spoken.convert(source, convention="hiat", xsl=EXAMPLES / "symbol.xsl").text
    catalog = f"-catalog:{XSLT / 'catalog.xml'}"
    assert expected in run_jar(EXAMPLES / "symbol.xsl", catalog, f"-s:{plain}", "convention=hiat")


def test_declarations_have_types():
    untyped = "//xsl:*[self::xsl:param or self::xsl:variable or self::xsl:function][not(@as)]"
    namespaces = {"xsl": "http://www.w3.org/1999/XSL/Transform"}
    found = [
        (path.name, each.sourceline)
        for path in MODULES
        for each in etree.parse(path).xpath(untyped, namespaces=namespaces)
    ]
    assert MODULES and found == []


def test_lines_fit():
    lines = [
        (path, number, line) for path in MODULES for number, line in enumerate(path.read_text("utf-8").split("\n"), 1)
    ]
    assert lines and [f"{path}:{number}" for path, number, line in lines if len(line) > 120] == []
