"""The snippets of XML in the reference do what it says."""

import tei_spoken

from .pages import DOCS, EXAMPLES, blocks


def snippet(page):
    return next(block.text for block in blocks(DOCS / "reference" / page) if block.language == "xml" and not block.role)


def test_the_convention_table_works(tmp_path):
    (table := tmp_path / "mine.xml").write_text(snippet("conventions.md"), encoding="utf-8")
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b"Da kommt", b"Da$ * ((brummt)) kommt")
    text = tei_spoken.convert(source, convention="hiat", params={"convention-table": table}).text
    assert '>Da$</w> <pause type="short" rend="*"/> <vocal rend="((brummt))">' in text


def test_the_tier_map_works(tmp_path):
    (tiers := tmp_path / "tiers.xml").write_text(snippet("tiers.md"))
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b'_ID="Tom"', b'_ID="Ann_utt"')
    assert '<person xml:id="SPK2" n="Ann"/>' in tei_spoken.convert(source, tiers=tiers).text
