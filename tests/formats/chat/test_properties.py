"""CHAT there and back, and CHAT from the other formats, on generated and on real files."""

import re
import unicodedata
from collections import Counter
from xml.sax.saxutils import escape

import pylangacq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.formats.chat.support import assert_accepted, transcript
from tests.oracles import chat
from tests.strategies import elan, exmaralda, praat
from tests.strategies.chat import documents
from tests.support.environment import WHOLE_CORPUS, corpus, shared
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
    assert_accepted(result)
    data = result.text.encode()
    assert len(pylangacq.CHAT.from_strs([result.text]).utterances()) >= len(chat.main_tiers(data))
    # A word may be parted or joined at a sign, and a description may move, so the letters are compared.
    said, written = (Counter(letters(text)) for text in (" ".join(each[3] for each in utterances(tei)), result.text))
    assert not said - written
    if codes(result) & {"lost-annotation", "lost-notation"}:
        return result
    for value in find(tei, "//tei:body//tei:span[not(*)]/text() | //tei:body//tei:desc/text()"):
        assert all(word in result.text for word in re.findall(r"[^\W\d]+", value))
    return result


def letters(text):
    """Without those of pauses, silences, breaths, and the words that CHAT spells as xxx."""
    text = re.sub(r"\(+[\d.,]+ ?s\)+|\bSILENCE\b|°h+|h+°|[xX]{2,}|[ˈˌ]", "", text)
    return re.findall(r"[^\W\d_]", unicodedata.normalize("NFKC", text))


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


SIGNS = [*"abxyw01 ,.:;-_'()[]<>&=+@#$%^~/?!…‘’“”„\"‡⌈⌉°∆↑↗ˈˌ•|*—␕\ue000ﬁ。", " ", " ", "a", "b", " a ", " b "]
NOTATION = "[/] [//] [?] [:_b] [%_b] [+_b] [-_deu] [^_b] &=b &- &+ &{l=b &}l=b @l @s +... +/. +<_ (.) (0,4) ((b)) xxx"
TEXTS = st.lists(st.sampled_from(SIGNS + [each.replace("_", " ") for each in NOTATION.split()]), max_size=9).map(
    "".join
)


@pytest.mark.parametrize("kind", ["auto", "plain"])
@FEWER
@given(texts=st.lists(TEXTS, min_size=10, max_size=20))
def test_any_text_gives_legal_utterances(kind, texts):
    result = convert(transcript(*map(escape, texts)), "chat", chat_text=kind)
    assert_accepted(result)
    main = "".join(chat.main_tiers(result.text.encode())).replace("*ORL", "")
    assert unicodedata.normalize("NFKC", main).count("b") == "".join(texts).count("b")
    if re.search("[！-～]", main):
        assert "reserved-text" in codes(result)


@pytest.mark.sampled(5)
@pytest.mark.parametrize("path", corpus("chat/*.cha"))
def test_a_real_file_is_valid_and_comes_back(path):
    data = shared(path).read_bytes()
    tei = convert(data).text
    assert_same_utterances(data)
    assert chat.document(back(tei)) == chat.document(data)
    assert_conforms(tei)


OTHERS = "anvil/*.anvil conllu/* elan/* exmaralda/*.exb praat/* subtitles/* tei/* transcriber/* wavesurfer/* whisper/*"


@pytest.mark.sampled(3)
@pytest.mark.parametrize("path", [each for pattern in OTHERS.split() for each in corpus(pattern)])
def test_a_real_file_of_another_tool_gives_legal_chat(path):
    if shared(path).stat().st_size > 30_000 and not WHOLE_CORPUS:
        pytest.skip("a large file")
    assert_legal(tei_spoken.convert(shared(path), "tei").text)


@pytest.mark.parametrize("path", corpus("chat/chatter-*.cha"))
def test_valid_notation_that_has_passed_through_another_tool_is_kept(path):
    data = shared(path).read_bytes()
    result = convert(convert(data, "elan", convention="none").text, "chat", from_="elan", convention="chat")
    before, after = (chat.main_tiers(each) for each in (data, result.text.encode()))
    speakers = {line.partition(":")[0] for line in before}
    kept = [line for line in after if line.partition(":")[0] in speakers]
    # A word in round brackets is legal only under "@Options: CA", which ELAN does not keep.
    written, said = (
        Counter(word.strip("()") for line in lines for word in chat.words(line)) for lines in (kept, before)
    )
    assert written == said
