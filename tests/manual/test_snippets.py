"""The snippets of XML in the reference do what it says."""

import pytest

import tei_spoken

from .pages import DOCS, EXAMPLES, blocks


def snippet(page):
    return next(block.text for block in blocks(DOCS / "reference" / page) if block.language == "xml")


def test_the_convention_table_works(tmp_path):
    (table := tmp_path / "mine.xml").write_text(snippet("conventions.md"), encoding="utf-8")
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b"Da kommt", b"Da$ * ((brummt)) kommt")
    text = tei_spoken.convert(source, convention="hiat", params={"convention-table": table}).text
    assert '>Da$</w> <pause type="short" rend="*"/> <vocal rend="((brummt))">' in text


@pytest.mark.parametrize(
    ("name", "old", "new", "value"),
    [("elan", '"noises"', '"scratch"', "ship's horn"), ("praat", "ship's horn", "sp", ">sp<")],
)
def test_the_rule_of_a_format_page_leaves_something_out(name, old, new, value, tmp_path):
    (mine := tmp_path / "mine.xsl").write_text(
        '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
        f'<xsl:import href="tei-spoken:/formats/{name}/to-tei.xsl"/>{snippet(f"formats/{name}.md")}</xsl:stylesheet>'
    )
    source = tei_spoken.convert(EXAMPLES / "harbour.eaf", name).text.replace(old, new).encode()
    assert value in tei_spoken.convert(source).text
    assert value not in tei_spoken.convert(source, xsl=mine).text


def test_the_tier_map_works(tmp_path):
    (tiers := tmp_path / "tiers.xml").write_text(snippet("tiers.md"))
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b'_ID="Tom"', b'_ID="Ann_utt"')
    assert '<person xml:id="SPK2" n="Ann"/>' in tei_spoken.convert(source, tiers=tiers).text
