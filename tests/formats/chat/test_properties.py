"""CHAT there and back, and CHAT from the other formats, on generated and on real files."""

import re
import unicodedata
from collections import Counter

import pylangacq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.oracles import chat
from tests.strategies import elan, exmaralda, praat
from tests.strategies.chat import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei
from tests.support.timed_text import codes, convert, edited, errors, find, rows, utterances, without_xenodata

FEWER = settings(max_examples=settings().max_examples * 2 // 5)


def back(tei):
    return convert(tei, "chat").text.encode()


def assert_conforms(tei):
    assert_valid_tei(tei)
    assert errors(tei) == []


def assert_same_utterances(data):
    """The oracle leaves control characters as they are, so only the letters are compared."""
    tei = convert(data, convention="none").text
    expected = [(tier.speaker, *each) for tier in chat.view(data) if not tier.parent for each in tier.annotations]
    found, expected = (
        Counter((*each[:3], re.sub(r"\W", "", each[3])) for each in listed) for listed in (utterances(tei), expected)
    )
    assert found == expected


def assert_legal(tei):
    result = convert(tei, "chat")
    data = result.text.encode()
    assert not chat.faults(data)
    assert len(pylangacq.CHAT.from_strs([result.text]).utterances()) >= len(find(tei, "//tei:u"))
    spoken = " ".join(each.text for tier in chat.view(data) if not tier.parent for each in tier.annotations)
    said = " ".join(each[3] for each in utterances(tei))
    if "space-added" in codes(result):
        # Words are then parted at anchors, so letters are compared.
        said, spoken = " ".join(said), " ".join(spoken)
    said, spoken = (Counter(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text))) for text in (said, spoken))
    assert not said - spoken
    for value in find(tei, "//tei:body//tei:span[not(*)]/text() | //tei:body//tei:desc/text()"):
        assert all(word in result.text for word in re.findall(r"\w+", value))
    return result


@given(documents())
def test_a_file_comes_back_line_for_line(data):
    tei = convert(data).text
    assert_same_utterances(data)
    result = convert(tei, "chat")
    assert chat.document(result.text.encode()) == chat.document(data)
    assert not [message for message in result.messages if message.level == "loss"]


def test_the_tei_is_valid():
    shared("schemas")

    @FEWER
    @given(documents())
    def check(data):
        assert_conforms(convert(data).text)

    check()


@FEWER
@given(documents())
def test_an_edited_word_or_time_shows(data):
    tei, last = edited(convert(data).text)
    lines = chat.document(back(tei))
    assert sum("EDITED" in line for line in lines) == 1
    assert last is None or last * 1000 in {time for line in lines for pair in chat.bullets(line) for time in pair}


@FEWER
@given(documents())
def test_every_annotation_and_time_is_exported_without_xenodata(data):
    exported = back(without_xenodata(convert(data).text))
    # Speaker codes that CHAT forbids are replaced.
    before, after = (
        (Counter(row[1:] for row in rows(chat.view(each)).elements()), sorted(chat.bullets(each.decode())))
        for each in (data, exported)
    )
    assert after == before


@pytest.mark.parametrize("source", [elan, exmaralda, praat], ids=["elan", "exmaralda", "praat"])
@FEWER
@given(choices=st.data())
def test_other_formats_give_legal_chat(source, choices):
    assert_legal(convert(choices.draw(source.documents())).text)


@given(st.lists(st.text("axyw01 ,.:;-_'()[]<>&=+@#$%^~/?!…‘’“”„‡⌈⌉°ˈ", max_size=8), min_size=1, max_size=20))
def test_any_text_gives_legal_utterances(texts):
    cues = "".join(f"\n00:{i:02}.000 --> 00:{i:02}.500\nx\n" for i in range(len(texts)))
    tei = convert("WEBVTT\n" + cues).text
    for text in texts:
        tei = tei.replace(
            ">x</u>", ">" + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</u >", 1
        )
    result = assert_legal(tei)
    assert ("reserved-text" in codes(result)) == bool(re.search("[！-～‘’]", result.text + "".join(texts)))


@pytest.mark.parametrize("path", corpus("chat/*.cha"))
def test_a_real_file_is_valid_and_comes_back(path):
    data = shared(path).read_bytes()
    tei = convert(data).text
    assert_same_utterances(data)
    assert chat.document(back(tei)) == chat.document(data)
    assert_conforms(tei)


@pytest.mark.parametrize("path", [*corpus("elan/*.eaf"), *corpus("exmaralda/*.exb"), *corpus("praat/*.TextGrid")])
def test_a_real_file_of_another_tool_gives_legal_chat(path):
    assert_legal(tei_spoken.convert(shared(path), "tei").text)
