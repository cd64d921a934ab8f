"""Transcripts of every format go to FOLKER and Transcriber with no rule of these tools broken and every word kept."""

import re
import unicodedata
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.oracles import folker, transcriber
from tests.support.environment import WHOLE_CORPUS, shared
from tests.support.schemas import NS, assert_valid, parse
from tests.tei.documents import tei

FOLDERS = ["anvil", "chat", "elan", "exmaralda", "praat", "subtitles", "tei", "transcriber", "wavesurfer", "whisper"]
# What stands in an utterance without being said.
UNSPOKEN = "ancestor::*[self::tei:desc or self::tei:note or self::tei:pc or self::tei:w[*/@type = 'omitted']]"


def words(text):
    return Counter(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", text).casefold()))


def spoken(path):
    """The words of the utterances, whose reading the tests of each format check."""
    root = parse(tei_spoken.convert(path, convention="auto", words=True).text)
    return sum(map(words_of, root.xpath("//tei:body//tei:u", namespaces=NS)), Counter())


def words_of(utterance):
    """Where its wording and its tier of words disagree, a target has only one of them, so what they share is asked."""
    tokens = words("".join(utterance.xpath(f".//text()[not({UNSPOKEN})]", namespaces=NS)))
    wording = words(" ".join(utterance.xpath("../tei:spanGrp[@subtype = 'wording']//text()", namespaces=NS)))
    return tokens & wording if wording else tokens


def missing(expected, text):
    """A convention may have signs within a word, and a tier of words may part what its utterance had in one."""
    letters = "".join(re.findall(r"[^\W_]", unicodedata.normalize("NFC", text).casefold()))
    return [word for word, count in (expected - words(text)).items() if letters.count(word) < expected[word]]


def transcripts(folder):
    """The three smallest files of some size, or all."""
    paths = sorted(
        shared(f"corpus/{folder}").iterdir(), key=lambda path: (path.stat().st_size < 1500, path.stat().st_size)
    )
    for path in paths if WHOLE_CORPUS else paths[:3]:
        try:
            yield path, spoken(path)
        except tei_spoken.InputError:
            continue


@pytest.fixture(scope="module")
def corpus():
    return {path: expected for folder in FOLDERS for path, expected in transcripts(folder)}


def test_real_files_reach_folker(corpus):
    found = {}
    for path, expected in corpus.items():
        data = tei_spoken.convert(path, "folker").text.encode()
        found[path.name] = folker.faults(data) + missing(expected, " ".join(folker.said(data).values()))
    assert len(found) > len(FOLDERS)
    assert {name: faults[:5] for name, faults in found.items() if faults} == {}


def test_real_files_reach_transcriber(corpus):
    """Its STM leaves overlaps out, so the words are counted in the file that it saves again."""
    texts = [tei_spoken.convert(path, "transcriber").text for path in corpus]
    tables, complaints = transcriber.converted(texts, "stm")
    assert None not in tables and [line for line in complaints if "error" in line or "skipping" in line] == []
    found = {}
    for (path, expected), text, saved in zip(
        corpus.items(), texts, transcriber.converted(texts, "trs")[0], strict=True
    ):
        said = transcriber.said(saved)
        assert said == transcriber.said(text.encode()), path.name
        found[path.name] = missing(expected, " ".join(word for each in said.values() for word in each))
    assert {name: lost[:5] for name, lost in found.items() if lost} == {}


@st.composite
def talks(draw):
    """TEI whose utterances and events overlap in any way, with anchors anywhere; and each speaker's words."""
    body, said = "", {}
    for number in range(draw(st.integers(1, 6))):
        who, start = draw(st.sampled_from("ab")), draw(st.integers(0, 6))
        end = start + draw(st.integers(0, 4))
        place = f'who="#{who}" start="#P{start}" end="#P{end}"'
        if draw(st.integers(0, 3)) == 0:
            body += f"<kinesic {place}><desc>nods (twice)</desc></kinesic>"
            continue
        own = [f"w{'abcdef'[number]}{letter}ä" for letter in "xyz"[: draw(st.integers(1, 3))]]
        text = draw(st.sampled_from([" ", "\n  "])).join(own)
        cuts = sorted(draw(st.lists(st.integers(0, len(text)), max_size=2)), reverse=True)
        points = sorted((draw(st.integers(start, end)) for _ in cuts), reverse=True)
        for cut, point in zip(cuts, points, strict=True):
            text = f'{text[:cut]}<anchor synch="#P{point}"/>{text[cut:]}'
        body += f"<u {place}>{text}</u>"
        said.setdefault(who.upper(), []).extend(own)
    points = "".join(f'<when xml:id="P{n}" interval="{n}" since="#O"/>' for n in range(11))
    return tei(body, f'<timeline unit="s"><when xml:id="O"/>{points}</timeline>'), said


# So few words with anchors within them may pass for a tier of tokens.
NO_GUESS = {"words": False}


@given(talks())
def test_any_talk_reaches_folker(talk):
    source, said = talk
    data = tei_spoken.convert(source, "folker", params=NO_GUESS).text.encode()
    assert folker.faults(data) == []
    found = {}
    for code, text in folker.said(data).items():
        found.setdefault(code and code[0], []).extend(re.sub(r"\(\(.*?\)\)", "", text).split())
    assert {code: sorted(each) for code, each in found.items() if each} == {who: sorted(said[who]) for who in said}


@settings(max_examples=max(2, settings().max_examples // 50))
@given(st.lists(talks(), min_size=15, max_size=15))
def test_any_talk_reaches_transcriber(many):
    texts = [tei_spoken.convert(source, "transcriber", params=NO_GUESS).text for source, _ in many]
    saved, complaints = transcriber.converted(texts, "trs")
    assert complaints == []
    for (_, said), text, again in zip(many, texts, saved, strict=True):
        assert_valid(text, "trans-14.dtd")
        assert {who: sorted(each) for who, each in transcriber.said(again).items()} == {
            who: sorted(each) for who, each in said.items()
        }


@pytest.mark.parametrize(("to", "path"), [("folker", "//@speaker-id"), ("transcriber", "//Speaker/@name")])
def test_a_person_without_an_id_is_a_speaker_too(to, path):
    ours = tei_spoken.convert(tei('<u who="#a" start="#T1" end="#T2">ja</u>')).text
    edited = ours.replace("</particDesc>", '<person n="C"/></particDesc>')
    assert parse(tei_spoken.convert(edited.encode(), to).text).xpath(path) == ["A", "B", "C"]


def test_the_checkers_can_fail():
    text = tei_spoken.convert(tei('<u who="#a" start="#T1" end="#T2">ja</u>'), "transcriber").text
    (whole, broken), _ = transcriber.converted([text, text.replace("Trans SYSTEM", "Trans\n  SYSTEM")], "stm")
    assert whole.endswith(b" ja\n") and broken is None
    body = '<u who="#a" start="#T1" end="#T2">heute</u><u who="#a" start="#T2" end="#T3">birnen</u>'
    data = tei_spoken.convert(tei(body), "folker").text.encode()
    assert folker.said(data)["A"].split() == ["heute", "birnen"]
    assert folker.said(data.replace(b"heute ", b"heute"))["A"].split() == ["heutebirnen"]
    assert folker.faults(data.replace(b"heute ", b"heute")) == ["no space at the end: A at 1"]
    assert folker.faults(data.replace(b'start-reference="TLI_1"', b'start-reference="TLI_0"')) == ["overlap: A at 1"]
