"""Transcriber, judged by a reading of its XML with lxml."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.formats import additions
from tests.oracles import elan
from tests.strategies.transcriber import documents
from tests.support.corrections import corrected_without_its_words
from tests.support.environment import corpus, shared
from tests.support.schemas import NS, assert_valid, assert_valid_tei, parse, schema
from tests.support.timed_text import codes, convert, errors, without_xenodata
from tests.tei.documents import tei

TALK = b"""<!DOCTYPE Trans SYSTEM "trans-14.dtd"><Trans scribe="LK" audio_filename="quay" version="1">
<Topics><Topic id="to1" desc="ferries"/></Topics>
<Speakers><Speaker id="spk1" name="Lea" type="female"/><Speaker id="spk10" name="Tom" check="no"/></Speakers>
<Episode program="Harbour"><Section type="report" topic="to1" startTime="0" endTime="4">
<Turn speaker="spk10" mode="planned" startTime="0" endTime="2">early<Sync time="0.5"/>
<Event desc="rire"/> well <Event desc="en" type="language" extent="begin"/> ferry
<Event desc="en" type="language" extent="end"/> <Comment desc="hoarse"/>
<Background time="1" type="music" level="low"/></Turn>
<Turn speaker="spk1 spk10" startTime="2" endTime="4"><Sync time="2"/><Who nb="1"/>yes <Vocal desc="hm"/> yes
<Who nb="2"/>no<Background time="3" type="music" level="off"/></Turn></Section>
<Section type="nontrans" startTime="4" endTime="5"><Turn startTime="4" endTime="5"><Sync time="4"/></Turn></Section>
</Episode></Trans>"""


def facts(data):
    """All elements and words in order. A list that is empty says nothing."""
    found = []
    for element in parse(data).xpath("//*[not(self::Speakers or self::Topics)]"):
        values = {
            name: Decimal(value) if "time" in name.lower()[-4:] and name != "elapsed_time" else value
            for name, value in element.attrib.items()
        }
        defaults = {"type": "noise", "extent": "instantaneous"} if element.tag == "Event" else {}
        found.append((element.tag, defaults | values))
        found += f"{element.text or ''} {element.tail or ''}".split()
    return found


def back(data):
    return tei_spoken.convert(tei_spoken.convert(data).text.encode(), "transcriber", strict=True).text


def test_speakers_events_and_sections_become_markup():
    tiers = elan.view(tei_spoken.convert(TALK, "elan").text.encode())
    assert {tier.name: [(float(a.start), float(a.end), a.text) for a in tier.annotations] for tier in tiers} == {
        "Lea": [(2, 4, "yes ((hm)) yes")],
        "Tom": [
            (0, 0.5, "early"),
            (0.5, 2, "((rire)) well [language=en-] ferry [-language=en]"),
            (2, 4, "no"),
        ],
        "Tom (note)": [(0.5, 2, "hoarse")],
        "Background": [(1, 3, "music (low)")],
    }
    root = parse(tei_spoken.convert(TALK).text)
    assert root.xpath("//tei:div/@type | //tei:div/tei:head/text() | //tei:vocal/*/text()", namespaces=NS) == [
        "report",
        "ferries",
        "rire",
        "hm",
        "nontrans",
    ]


def test_a_file_comes_back_with_its_edits():
    assert facts(back(TALK)) == facts(TALK)
    edited = tei_spoken.convert(TALK).text.replace(">no<", ">never<").replace('interval="0.5"', 'interval="0.25"')
    expected = TALK.replace(b">no<", b">never<").replace(b"0.5", b"0.25")
    assert facts(tei_spoken.convert(edited.encode(), "transcriber").text) == facts(expected)
    assert len(tei_spoken.diff(TALK, expected).differences) > 1


@given(documents())
def test_any_file_is_valid_and_comes_back(data):
    text = convert(data).text
    assert errors(text) == []
    assert facts(tei_spoken.convert(text.encode(), "transcriber", strict=True).text) == facts(data)


@given(documents())
def test_every_word_and_event_is_exported_without_xenodata(data):
    def said(document):
        kept = ("Event", "Vocal", "Comment")
        return sorted(
            str(sorted(fact[1].items())) if fact[0] in kept else fact
            for fact in facts(document)
            if isinstance(fact, str) or fact[0] in kept
        )

    assert said(convert(without_xenodata(convert(data).text), "transcriber").text) == said(data)


def test_a_moved_utterance_makes_new_turns():
    edited = tei_spoken.convert(TALK).text.replace('start="#T1"', 'start="#T2"').encode()
    result = tei_spoken.convert(edited, "transcriber")
    assert "lost-settings" in [message.code for message in result.messages]
    assert parse(result.text).xpath("string(//Turn[contains(., 'early')]/@startTime)") == "0.5"


@given(
    st.lists(
        st.tuples(st.sampled_from("ab"), st.integers(0, 8), st.integers(1, 4), st.integers(1, 5)),
        min_size=1,
        max_size=5,
    )
)
def test_turns_tile_the_recording_and_keep_each_word_with_its_speaker(utterances):
    said = {
        f"w{i}.{n}": (who.upper(), start, start + length)
        for i, (who, start, length, count) in enumerate(utterances)
        for n in range(count)
    }
    body = "".join(
        f'<u who="#{who}" start="{start}" end="{start + length}">{" ".join(f"w{i}.{n}" for n in range(count))}</u>'
        for i, (who, start, length, count) in enumerate(utterances)
    )
    root = parse(tei_spoken.convert(tei(body, ""), "transcriber").text)
    assert root.xpath("//Turn/@startTime") == ["0", *root.xpath("//Turn/@endTime")[:-1]]
    names = {each.get("id"): each.get("name") for each in root.iter("Speaker")}
    for mark in root.iter("Sync", "Who"):
        for word in mark.tail.split():
            who, start, end = said.pop(word)
            assert names[mark.getparent().get("speaker").split()[int(mark.get("nb", 1)) - 1]] == who
            assert start <= mark.xpath("number((preceding-sibling::Sync | self::Sync)[last()]/@time)") < end
    assert not said


@pytest.mark.sampled(5)
@pytest.mark.parametrize("path", corpus("transcriber/*.trs"))
def test_a_real_file_is_valid_and_comes_back(path):
    text = tei_spoken.convert(shared(path)).text
    assert_valid_tei(text)
    assert errors(text) == []
    returned = tei_spoken.convert(text.encode(), "transcriber", strict=True).text
    assert facts(returned) == facts(shared(path).read_bytes())
    if schema("trans-14.dtd").validate(parse(shared(path).read_bytes())):
        assert_valid(returned, "trans-14.dtd")


def test_metadata_stands_once():
    text = convert(TALK).text
    assert [text.count(value) for value in ("LK", "quay", "Harbour", "female", "nontrans")] == [1, 1, 1, 0, 1]


@pytest.mark.parametrize("convention", ["hiat", "generic", "none"])
def test_events_and_notes_of_any_origin_become_elements(convention):
    body = """<u who="#a" start="#T1" end="#T2">so <vocal><desc>laughs</desc></vocal> <note>hoarse</note>
      <kinesic who="#b"><desc>nods</desc></kinesic></u>"""
    root = parse(tei_spoken.convert(tei(body), "transcriber", convention=convention).text)
    assert root.xpath("normalize-space(//Episode)") == "so"
    assert [(each.tag, each.get("desc")) for each in root.xpath("//*[@desc]")] == [
        ("Event", "laughs"),
        ("Comment", "hoarse"),
        ("Event", "B: nods"),
    ]


def test_the_notation_of_events_becomes_elements_unless_it_was_typed_in_transcriber():
    text = "&lt;&lt;leise> ja > ((lacht))"
    written = tei_spoken.convert(tei(f'<u who="#a" start="#T1" end="#T2">{text}</u>'), "transcriber", convention="gat")
    assert [(each.get("desc"), each.get("extent")) for each in parse(written.text).iter("Event")] == [
        ("leise", "begin"),
        ("leise", "end"),
        ("lacht", "instantaneous"),
    ]
    assert tei_spoken.roundtrip(TALK.replace(b"early", text.encode()), convention="gat").same


EXTENTS = b"""<Trans><Speakers><Speaker id="s" name="LEA"/></Speakers><Topics><Topic id="t" desc="x"/></Topics><Episode>
<Section type="report" startTime="0" endTime="4"><Turn speaker="s" startTime="0" endTime="4"><Sync time="0"/>
<Event desc="rire" extent="begin"/> il est <Event desc="rire" extent="end"/> tard <Background time="1" type="music"/>
tu as <Event desc="ta" type="pronounce" extent="previous"/> vu <Event desc="pi" type="pronounce"/>
<Sync time="2"/><Event desc="mic" extent="next"/> le bac <Event desc="conv" extent="end"/>
</Turn></Section></Episode></Trans>"""


def test_an_event_with_an_extent_is_a_stretch_over_its_words():
    text = convert(EXTENTS).text
    assert_valid_tei(text)
    assert errors(text) == []
    stretches = []
    for span in parse(text).xpath("//tei:span", namespaces=NS):
        (start,) = span.xpath("//*[@xml:id = $id]", id=span.get("from")[1:])
        stretches.append((span.getparent().get("type"), span.text, start.tail.strip()))
    assert stretches == [("manner", "rire", "il est"), ("pronounce", "ta", "as"), ("noise", "mic", "le")]
    assert facts(back(EXTENTS)) == facts(EXTENTS)
    chat = convert(EXTENTS, "chat").text
    assert "<il est> [=! rire]" in chat and " xxx" in chat and "[rire-]" not in chat


def test_an_edit_of_a_stretch_shows():
    edited = convert(EXTENTS).text.replace(">rire<", ">toux<").replace("/>as ", "/>as bien ")
    assert [
        (each.get("desc"), each.get("extent")) for each in parse(convert(edited, "transcriber").text).iter("Event")
    ][:4] == [("toux", "begin"), ("toux", "end"), ("ta", "begin"), ("ta", "end")]


def test_a_move_is_seen():
    background = b'<Background time="1" type="music"/>'
    assert not tei_spoken.diff(EXTENTS, EXTENTS.replace(b"tard " + background, background + b"tard ")).same
    root = parse(EXTENTS)
    root[0].addprevious(root[1])
    assert not tei_spoken.diff(EXTENTS, etree.tostring(root)).same


def test_a_background_whose_time_does_not_fit_its_words_is_moved_with_a_warning():
    result = convert(EXTENTS.replace(b'<Background time="1"', b'<Background time="3"'))
    assert "background-moved" in codes(result) and errors(result.text) == []


def test_a_speaker_who_is_declared_twice_or_has_no_id_is_reported():
    second = b'</Speakers><Speakers><Speaker id="s" name="Other"/><Speaker name="Nobody"/></Speakers>'
    result = convert(EXTENTS.replace(b"</Speakers>", second))
    assert parse(result.text).xpath("//tei:person/@n", namespaces=NS) == ["LEA"]
    assert [each.count for each in result.messages if each.code == "lost-element"] == [2]


def test_sections_of_any_origin_get_their_topics():
    body = """<div type="filler"><head>Jingle</head><u who="#a" start="#T1" end="#T2">eins</u></div>
      <div><head>News</head><u who="#a" start="#T2" end="#T3">zwei</u></div>"""
    result = convert(tei(body), "transcriber")
    assert_valid(result.text, "trans-14.dtd")
    root = parse(result.text)
    topics = {each.get("id"): each.get("desc") for each in root.iter("Topic")}
    assert [(s.get("type"), topics[s.get("topic")], s.xpath("normalize-space()")) for s in root.iter("Section")] == [
        ("filler", "Jingle", "eins"),
        ("report", "News", "zwei"),
    ]
    assert "lost-divisions" not in codes(result)


def test_the_file_begins_at_zero_and_has_the_language_of_the_text():
    source = tei('<u who="#a" start="#T1" end="#T2">ja</u>').replace(b"<text>", b'<text xml:lang="de">')
    result = convert(convert(source).text.replace('interval="1"', 'interval="-1"'), "transcriber")
    assert parse(result.text).xpath("/*/@xml:lang | //Turn/@startTime") == ["de", "0"]
    assert "time-out-of-range" in codes(result)


def test_an_overlap_is_cut_by_the_times_of_the_words_and_never_within_one():
    body = """<u who="#a" start="#T0" end="#T3">eins zwei drei vi<anchor synch="#T1"/>er fünf</u>
      <u who="#b" start="#T1" end="#T3">ja</u>"""
    turns = parse(convert(tei(body), "transcriber").text).iter("Turn")
    assert [each.xpath("normalize-space()") for each in turns] == ["eins zwei drei vier", "fünf ja"]


@pytest.mark.parametrize("kind", additions.UNKNOWN)
def test_what_is_unknown_comes_back_or_is_named(kind):
    source = TALK.replace(b'<Sync time="4"/>', b'<Sync time="4"/>hm')
    additions.assert_unknown_things_are_accounted_for(source, "transcriber", kind)


@given(additions.known_additions(TALK))
def test_what_is_out_of_place_comes_back_or_is_reported(addition):
    additions.assert_known_thing_is_accounted_for(TALK, "transcriber", *addition)


def test_a_time_is_one_point_however_it_is_spelled_and_inner_white_space_stays():
    talk = b"""<Trans><Episode><Section type="report" startTime="0" endTime="10">
    <Turn startTime="0.0" endTime="2,5"><Sync time="0"/>\n two  spaces\nand a line \n</Turn>
    <Turn startTime="2.50" endTime="1e1"><Sync time="2.5"/>\n plain words\n</Turn></Section></Episode></Trans>"""
    root = parse(tei_spoken.convert(talk).text)
    assert root.xpath("//tei:when/@interval", namespaces=NS) == ["0", "2.5", "10"]
    blocks = root.xpath("//tei:annotationBlock", namespaces=NS)
    assert [(block.get("start"), block.get("end"), block[0].text) for block in blocks] == [
        ("#T1", "#T2", "two  spaces\nand a line"),
        ("#T2", "#T3", "plain words"),
    ]


def test_a_bad_time_is_counted_once():
    with pytest.raises(tei_spoken.InputError) as refusal:
        tei_spoken.convert(TALK.replace(b'<Sync time="0.5"/>', b'<Sync time="soon"/>'))
    assert [(each.code, each.count, each.places[0].line) for each in refusal.value.messages] == [("bad-time", 1, 5)]


def test_a_turn_outside_the_episode_keeps_its_times():
    section = b'<Section startTime="1" endTime="2"><Turn startTime="1" endTime="2">ja</Turn></Section>'
    result = tei_spoken.convert(b"<Trans><Episode/>" + section + b"</Trans>")
    assert parse(result.text).xpath("//tei:when/@interval", namespaces=NS) == ["1", "2"]
    assert [each.code for each in result.messages] == ["lost-element"]


def test_an_utterance_that_was_corrected_without_its_words_is_written_as_corrected():
    result = convert(corrected_without_its_words(), "transcriber")
    assert "the ferry is late" in result.text and "fairy" not in result.text
    (lost,) = (message for message in result.messages if message.code == "lost-tier")
    assert [place.text for place in lost.places] == ['tier "speech (segments)"']
