"""Transcriber, judged by a reading of its XML with lxml."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tests.oracles import elan
from tests.strategies.transcriber import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import NS, assert_valid, assert_valid_tei, parse, schema
from tests.support.timed_text import convert, errors, without_xenodata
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
    """All elements and words in order, but for where in its segment a Background stands."""
    root, found, backgrounds = parse(data), [], []
    for element in (root, *root.iter("Speaker"), *root.iter("Topic"), *root.find("Episode").iter("*")):
        values = {
            name: Decimal(value) if "time" in name.lower()[-4:] and name != "elapsed_time" else value
            for name, value in element.attrib.items()
        }
        defaults = {"type": "noise", "extent": "instantaneous"} if element.tag == "Event" else {}
        (backgrounds if element.tag == "Background" else found).append((element.tag, defaults | values))
        found += f"{element.text or ''} {element.tail or ''}".split()
    return found, backgrounds


def back(data):
    return tei_spoken.convert(tei_spoken.convert(data).text.encode(), "transcriber", strict=True).text


def test_speakers_events_and_sections_become_markup():
    tiers = elan.view(tei_spoken.convert(TALK, "elan").text.encode())
    assert {tier.name: [(float(a.start), float(a.end), a.text) for a in tier.annotations] for tier in tiers} == {
        "Lea": [(2, 4, "yes ((hm)) yes")],
        "Tom": [
            (0, 0.5, "early"),
            (0.5, 2, "((rire)) well [language=en-] ferry [-language=en] ((note: hoarse))"),
            (2, 4, "no"),
        ],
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
            for fact in facts(document)[0]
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


@pytest.mark.parametrize(
    ("convention", "text", "events"), [("hiat", "so ((laughs))", []), ("generic", "so", ["laughs"])]
)
def test_an_event_in_parsed_speech_is_an_element_only_if_its_convention_has_no_sign(convention, text, events):
    source = tei('<u who="#a" start="#T1" end="#T2">so <vocal><desc>laughs</desc></vocal></u>')
    root = parse(tei_spoken.convert(source, "transcriber", convention=convention).text)
    assert (root.xpath("normalize-space(//Episode)"), root.xpath("//Event/@desc")) == (text, events)
