"""What the pages on customising show, and do not run as commands, is right too."""

import re

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import XSLT

from .pages import DOCS, EXAMPLES, blocks

SCORE = DOCS / "reference/score.md"


def fragment(page):
    (text,) = [block.text for block in blocks(page) if block.language == "xml" and not block.role]
    return text


def test_the_rule_for_utterances_works(tmp_path):
    (mine := tmp_path / "mine.xsl").write_text(
        '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
        '<xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>'
        f"{fragment(DOCS / 'reference/own-stylesheets.md')}</xsl:stylesheet>",
        encoding="utf-8",
    )
    assert '<u n="Here comes the ferry."' in tei_spoken.convert(EXAMPLES / "harbour.eaf", xsl=mine).text


def test_the_score_that_is_shown_is_valid():
    etree.RelaxNG(file=str(XSLT / "lib/score/score.rng")).assertValid(etree.fromstring(fragment(SCORE)))


def test_the_page_on_the_score_names_every_feature(tmp_path):
    writer = (EXAMPLES / "audacity.xsl").read_text("utf-8").replace("'speakers')", "'unknown')")
    (mine := tmp_path / "mine.xsl").write_text(writer, encoding="utf-8")
    with pytest.raises(tei_spoken.UsageError) as refusal:
        tei_spoken.convert(EXAMPLES / "harbour.eaf", xsl=mine)
    table = SCORE.read_text("utf-8").partition("| feature |")[2].partition("\n\n")[0]
    assert re.findall("`(.*?)`", table) == re.findall(r"[a-z-]+", str(refusal.value).partition("features are:")[2])
