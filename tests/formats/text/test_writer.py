"""The transcript that is printed or coded, from other formats and from edited TEI."""

import pytest

import tei_spoken
from tests.support.environment import PROJECT, XSLT
from tests.tei.documents import tei

from .dialects import DIALECTS, NOSCRIBE
from .support import codes, find, read, turns, written

TALK = tei(
    """<annotationBlock who="#a" start="#T1" end="#T3"><u xml:id="u1">Is it <anchor synch="#T2"/>in yet?</u>
      <spanGrp type="translation"><span from="#u1" to="#u1">Ist sie schon da?</span></spanGrp></annotationBlock>
    <u who="#b" start="#T2" end="#T3">Not yet.</u>
    <kinesic who="#b" start="#T2" end="#T3"><desc>shrugs</desc></kinesic>
    <incident start="#T3" end="#T3"><desc>horn</desc></incident>"""
)
WRITTEN = {
    "brackets": "Quay\n\nA: [00:00:01] Is it in yet?\n\nB: [00:00:02] [shrugs]\n\nB: [00:00:02] Not yet.\n\n"
    "[00:00:04] [horn]\n",
    "f4": "Quay\n\nA: Is it in yet? #00:00:04-0#\n\nB: [shrugs] #00:00:04-0#\n\nB: Not yet. #00:00:04-0#\n\n"
    "[horn] #00:00:04-0#\n",
    "plain": "Quay\n\nA: Is it in yet?\n\nB: [shrugs]\n\nB: Not yet.\n\n[horn]\n",
    "tab": "Quay\n\nA\tIs it in yet?\nB\t[shrugs]\nB\tNot yet.\n[horn]\n",
    "exmaralda": "---\nQuay\n---\n\nA: Is it <in yet?>1> {Ist sie schon da?}\nB: [shrugs] <Not yet.>1>\n?: [horn]\n",
}


@pytest.mark.parametrize("dialect", WRITTEN)
def test_each_dialect_is_written_and_says_what_it_lacks(dialect):
    result = written(TALK, text_dialect=dialect)
    assert result.text == WRITTEN[dialect]
    assert {"lost-times", "lost-anchors"} <= codes(result)
    assert ("lost-overlap" in codes(result)) == ("lost-tier" in codes(result)) == (dialect != "exmaralda")
    assert ("rounded-time" in codes(result)) == (dialect == "brackets")
    assert {"A", "B"} <= {who for who, *_ in turns(read(result.text).text)}


@pytest.mark.parametrize("within", ['<w synch="#T2">b</w>', '<pause start="#T2" end="#T2"/>'])
def test_a_time_on_an_element_within_an_utterance_is_reported(within):
    assert "lost-anchors" in codes(written(tei(f'<u who="#a" start="#T1" end="#T3">a {within} c</u>')))


def test_a_turn_without_a_speaker_has_a_question_mark_and_a_noise_has_no_label():
    source = b"WEBVTT\n\n" + b"".join(
        b"00:0%d.000 --> 00:0%d.000\n%s\n\n" % (i, i + 1, text)
        for i, text in enumerate([b"<v Lea>Ready?", b"((horn))", b"Not yet."])
    )
    result = tei_spoken.convert(source, "text")
    assert result.text == "Lea: [00:00:00] Ready?\n\n[00:00:01] ((horn))\n\n?: [00:00:02] Not yet.\n"
    for_exmaralda = tei_spoken.convert(source, "text", params={"text-dialect": "exmaralda"})
    assert for_exmaralda.text == "Lea: Ready?\n?: ((horn))\n?: Not yet.\n"


def test_a_lost_tier_is_reported_once():
    assert [message.count for message in written(TALK).messages if message.code == "lost-tier"] == [1]


def test_an_unknown_dialect_is_refused():
    with pytest.raises(tei_spoken.UsageError, match="brackets, f4, plain"):
        written(TALK, text_dialect="f5")


def test_notation_is_written_in_the_convention_that_is_asked_for():
    source = b"A: Mon/ ((0,4s)) (next Tuesday)? \n\nB: Yes.\n\nA: Good.\n"
    params = {"render-convention": "jefferson"}
    assert "A: Mon (0.4) (next Tuesday)?\n" in tei_spoken.convert(source, "text", convention="hiat", params=params).text
    jefferson = DIALECTS["code and tab"][0]
    assert tei_spoken.convert(jefferson.encode(), "text", convention="jefferson").text == jefferson


def test_one_dialect_becomes_another():
    result = written(read(NOSCRIBE).text, text_dialect="f4")
    assert "S01: When did you start? Roughly, I mean. #00:00:09-0#\n\nS00: Oh dear.\n" in result.text
    assert "S00: In May. (..) #00:01:15-0# Or in June. #00:01:20-0#\n" in result.text
    assert "lost-overlap" in codes(result)


def test_an_edit_shows_or_is_reported():
    edited = (
        read(DIALECTS["QualCoder"][0])
        .text.replace('interval="83"', 'interval="84.5"')
        .replace('n="id2"', 'n="Uwe"')
        .replace("wet", "dry")
        .replace('<when xml:id="T3"/>', '<when xml:id="T3" interval="95" since="#T0"/>')
        .replace("<title/>", "<title>Nets</title>")
    )
    result = written(edited)
    assert result.text.startswith("Nets\n\n[id1] [01:24] The nets were dry.\n\n[Uwe] [01.30] All of them?\n")
    assert codes(result) == {"rounded-time", "lost-times"}


def test_the_header_gives_the_preamble_and_comes_back():
    result = tei_spoken.convert(PROJECT / "examples/harbour.eaf", "text")
    assert result.text.startswith("Audio file: ./harbour.wav\n")
    assert find(read(result.text).text, "//tei:media/@url") == ["./harbour.wav"]


def test_an_editors_own_records_are_reported_and_not_printed():
    notes = '<note type="property" n="AutoSave">C:</note><note type="property" n="Place">Kiel</note>'
    result = written(TALK.replace(b"<sourceDesc>", f"<notesStmt>{notes}</notesStmt><sourceDesc>".encode()))
    assert result.text.startswith("Quay\nPlace: Kiel\n\nA: ")
    assert "lost-properties" in codes(result)


def test_what_would_be_misread_is_changed_or_reported():
    source = tei(
        """<u who="#a" start="#T1" end="#T2">one\nB: two\n\nthree</u><u who="#b" start="#T2" end="#T3">at [10:30]</u>"""
    )
    notes = b"</publicationStmt><notesStmt><note>B: is tired</note></notesStmt>"
    source = source.replace(b'n="A"', b'n="A: the elder"').replace(b"</publicationStmt>", notes)
    result = written(source)
    assert result.text == (
        "---\nQuay\nB: is tired\n---\n\nA the elder: [00:00:01] one B: two three\n\nB: [00:00:02] at [10:30]\n"
    )
    assert codes(result) >= {"speaker-renamed", "lost-line-break", "reserved-text"}
    assert [who for who, *_ in turns(read(result.text).text)] == ["A the elder", "B"]


@pytest.mark.parametrize("target", ["srt", "html", "chat", "folker"])
def test_turns_with_one_stamp_keep_their_order_in_other_formats(target):
    text = b"A: [00:01] Ferry first.\n\nB: [00:05] Gull second.\n\nA: [00:05] Horn third.\n\nB: [00:09] Net last.\n"
    result = tei_spoken.convert(text, target).text
    assert result.index("second") < result.index("third")


@pytest.mark.parametrize(
    ("step", "rule", "expected"),
    [
        ("to-tei", """match="turn[@speaker = 'S02']" mode="ts:from-text">""", "A: Yes.\n\nA: No.\n"),
        (
            "from-tei",
            """match="text()[. = 'Hm.']" mode="ts:to-text">[mumbles]""",
            "A: Yes.\n\nS02: [mumbles]\n\nA: No.\n",
        ),
    ],
)
def test_a_rule_of_the_users_applies(step, rule, expected, tmp_path):
    (mine := tmp_path / "mine.xsl").write_text(
        f"""<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">
        <xsl:import href="{(XSLT / f"formats/text/{step}.xsl").as_uri()}"/>
        <xsl:template {rule}</xsl:template></xsl:stylesheet>"""
    )
    assert tei_spoken.convert(b"A: Yes.\n\nS02: Hm.\n\nA: No.\n", "text", xsl=mine).text == expected
