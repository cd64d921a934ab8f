"""A user's rules in the readers and writers of FOLKER, Transcriber and ANVIL."""

import pytest

import tei_spoken
from tests.formats.anvil.test_anvil import TALK as ANVIL
from tests.formats.folker.test_folker import folker
from tests.formats.transcriber.test_transcriber import TALK as TRANSCRIBER
from tests.support.environment import XSLT
from tests.support.schemas import parse
from tests.tei.documents import tei

# Applied twice, this would give "a++".
MARK_TEXT = """<xsl:template match="text()" mode="ts:render">
  <xsl:value-of select="replace(., 'a', 'a+')"/></xsl:template>"""
SPELL_PAUSE = '<xsl:template match="tei:pause" mode="ts:render">PAUSE</xsl:template>'
PAUSES = tei('<u who="#a" start="#T1" end="#T2">so <pause dur="PT0.5S"/> then</u><pause start="#T2" end="#T3"/>')


@pytest.fixture
def customised(tmp_path):
    """Converts with a stylesheet that imports one of ours and adds rules."""

    def convert(source, imported, rules):
        path = tmp_path / "mine.xsl"
        path.write_text(
            f"""<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
              xmlns:ts="urn:tei-spoken" xmlns:tei="http://www.tei-c.org/ns/1.0">
              <xsl:import href="{(XSLT / "formats" / imported).as_uri()}"/>{rules}</xsl:stylesheet>""",
            encoding="utf-8",
        )
        format, stylesheet = imported.split("/")
        return tei_spoken.convert(source, format if stylesheet == "from-tei.xsl" else "tei", xsl=path).text

    return convert


def as_tei(source, **options):
    return tei_spoken.convert(source, **options).text.encode()


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("level", "expected"),
    [
        (0, ["ich ha+b_s ", "(.) da+"]),
        (1, ["°h ja+ ", "((niest)) [x"]),
        (2, ["ha+b", "s", "dir", "ihr"]),
        (3, ["ge", "sa+gt", "so", "ja+"]),
    ],
)
def test_a_rule_for_text_shows_once_at_each_parse_level(level, expected, customised):
    written = parse(customised(as_tei(folker(level)), "folker/from-tei.xsl", MARK_TEXT))
    assert written.xpath("string(contribution/@parse-level)") == str(level)
    assert written.xpath("contribution[1]//text()") == expected


def test_a_rule_for_text_shows_in_folkers_descriptions_and_punctuation(customised):
    markup = b'<non-phonological description="lacht"/><comment position="start" description="rasch"/><p>a</p>'
    source = folker(2).replace(b'<non-phonological description="niest"/>', markup)
    written = parse(customised(as_tei(source), "folker/from-tei.xsl", MARK_TEXT))
    assert written.xpath("//@description | //p/text()") == ["la+cht", "ra+sch", "a+"]
    assert written.xpath("//breathe/@type | //w/@lemma") == ["in", "haben"]


def test_a_rule_for_text_shows_in_a_manner_that_stands_in_a_span(customised):
    parsed = as_tei(tei('<u who="#a" start="#T1" end="#T2">&lt;&lt;all> so>.</u>'), convention="gat")
    written = parse(customised(parsed.replace(b"<w ", b'<w lemma="so" '), "folker/from-tei.xsl", MARK_TEXT))
    assert written.xpath("//comment/@description") == ["a+ll"]


@pytest.mark.sampled(4)
@pytest.mark.parametrize("convention", [None, "gat"])
@pytest.mark.parametrize("format", ["folker", "transcriber"])
def test_a_rule_for_pauses_shows_where_a_pause_is_text(format, convention, customised):
    source = (
        as_tei(tei('<u who="#a" start="#T1" end="#T2">so (0.5) then</u>'), convention="gat") if convention else PAUSES
    )
    assert "so PAUSE then" in customised(source, f"{format}/from-tei.xsl", SPELL_PAUSE)


def test_a_rule_for_pauses_shows_between_utterances(customised):
    assert parse(customised(PAUSES, "folker/from-tei.xsl", SPELL_PAUSE)).xpath("string(*[last()])") == "((PAUSE)) "
    assert parse(customised(PAUSES, "transcriber/from-tei.xsl", SPELL_PAUSE)).xpath("//Event/@desc") == ["PAUSE"]


def test_a_pause_stays_an_element_at_parse_level_2(customised):
    written = parse(customised(as_tei(folker(2)), "folker/from-tei.xsl", SPELL_PAUSE))
    assert written.xpath("//pause/@duration") == ["0.40", "micro", "1.0"]


def test_a_rule_for_text_shows_once_in_all_that_transcriber_gets(customised):
    source = TRANSCRIBER
    for old, new in (b"ferries", b"boats"), (b"rire", b"laugh"), (b"hm", b"ah"):
        source = source.replace(old, new)
    written = parse(customised(as_tei(source), "transcriber/from-tei.xsl", MARK_TEXT))
    assert written.xpath("normalize-space(//Turn)") == "ea+rly well ferry"
    assert written.xpath("//@desc") == ["boa+ts", "la+ugh", "en", "en", "hoa+rse", "a+h"]


@pytest.mark.sampled(4)
@pytest.mark.parametrize("stylesheet", ["to-tei.xsl", "from-tei.xsl"])
@pytest.mark.parametrize(
    ("format", "source"),
    [("folker", folker(2)), ("transcriber", TRANSCRIBER), ("anvil", ANVIL)],
    ids=["folker", "transcriber", "anvil"],
)
def test_the_rules_convert_a_document_that_is_not_the_principal_source(
    format, source, stylesheet, customised, tmp_path
):
    source = source.replace(b'<!DOCTYPE Trans SYSTEM "trans-14.dtd">', b"")
    source, target = (source, "tei") if stylesheet == "to-tei.xsl" else (as_tei(source), format)
    (other := tmp_path / "other.xml").write_bytes(source)
    rule = f"""<xsl:template match="document-node()[not(. is doc('{other.as_uri()}'))]">
      <xsl:apply-templates select="doc('{other.as_uri()}')"/></xsl:template>"""
    decoy = source.replace(b"0.5", b"0.75")
    expected = tei_spoken.convert(source, target).text
    assert expected != tei_spoken.convert(decoy, target).text
    assert customised(decoy, f"{format}/{stylesheet}", rule) == expected


@pytest.mark.parametrize(
    ("format", "source", "old", "new", "path", "expected"),
    [
        ("folker", tei('<u who="#a">ja</u>'), b'n="B"', b'n="A"', "//speaker/@speaker-id", ["A", "A-2"]),
        ("transcriber", TRANSCRIBER, b'id="spk10"', b'id="spk1"', "//Speaker/@id", ["spk1", "spk1-2"]),
    ],
    ids=["folker", "transcriber"],
)
def test_two_speakers_never_share_a_code(format, source, old, new, path, expected):
    written = tei_spoken.convert(as_tei(source).replace(old, new), format).text
    assert parse(written).xpath(path) == expected
