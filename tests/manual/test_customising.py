"""The stylesheets of the guide to customising do what it says."""

import re

import pytest

import tei_spoken

from .pages import DOCS, EXAMPLES, blocks

PAGE = DOCS / "guides/customising.md"


@pytest.mark.parametrize(
    ("number", "option", "target", "expected"),
    [
        (0, "filter", "srt", "die Faehre"),
        (1, "xsl", "praat", "Da <sil> kommt"),
        (2, "xsl", "tei", '<u xml:id="boat_a1"'),
        (3, "xsl", "tei", '<u n="Here comes the ferry."'),
    ],
)
def test_the_stylesheets_of_the_page_on_customising_work(number, option, target, expected, tmp_path):
    rules = [block.text for block in blocks(PAGE) if block.language == "xml"][number]
    whole = (
        '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
        f'<xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>{rules}</xsl:stylesheet>'
    )
    (mine := tmp_path / "mine.xsl").write_text(rules if "xsl:stylesheet" in rules else whole, encoding="utf-8")
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b"Da kommt", "Da • kommt".encode())
    assert expected in tei_spoken.convert(source, target, convention="hiat", **{option: mine}).text


def test_the_page_on_customising_names_every_feature(tmp_path):
    writer = (EXAMPLES / "audacity.xsl").read_text("utf-8").replace("'speakers')", "'unknown')")
    (mine := tmp_path / "mine.xsl").write_text(writer, encoding="utf-8")
    with pytest.raises(tei_spoken.UsageError) as refusal:
        tei_spoken.convert(EXAMPLES / "harbour.eaf", xsl=mine)
    table = PAGE.read_text("utf-8").partition("| the features are |")[2].partition("\n\n")[0]
    assert re.findall("`(.*?)`", table) == re.findall(r"[a-z-]+", str(refusal.value).partition("features are:")[2])
