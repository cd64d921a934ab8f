"""Subtitles that are made of other transcripts are cut into cues that a viewer can read."""

import json
import re
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tests.oracles import vtt
from tests.support.environment import PROJECT
from tests.support.timed_text import codes, convert

LONG = (
    "We left the harbour at six. The wind had turned in the night, and Dr. Quenby said that nobody should cross before"
    " noon."
)


def talk(*segments):
    keys = ("start", "end", "text", "speaker")
    return json.dumps({"segments": [dict(zip(keys, segment, strict=False)) for segment in segments]})


def cues(result):
    return [cue for cue in vtt.document(result.text.encode()) if isinstance(cue, vtt.Cue)]


def texts(result):
    return [cue.payload for cue in cues(result)]


def test_cues_end_with_sentences_and_clauses_and_have_even_lines():
    result = convert(talk((0, 12, LONG)), "srt")
    assert texts(result) == [
        "We left the harbour at six.",
        "The wind had turned in the night,",
        "and Dr. Quenby said that nobody\nshould cross before noon.",
    ]
    assert {"cut-into-cues", "estimated-time"} <= codes(result)


def test_word_times_place_the_cuts_and_a_long_pause_makes_one():
    timed = [("Wait", 1, 1.5), ("here", 1.5, 2), ("then", 4, 4.25), ("go", 4.25, 5)]
    words = [{"word": word, "start": start, "end": end} for word, start, end in timed]
    result = convert(
        json.dumps({"segments": [{"start": 1, "end": 5, "text": "Wait here then go", "words": words}]}), "srt"
    )
    assert [(cue.start, cue.end, cue.payload) for cue in cues(result)] == [(1, 2, "Wait here"), (4, 5, "then go")]
    assert "estimated-time" not in codes(result)


def test_the_limits_are_parameters():
    assert texts(convert(talk((0, 12, LONG)), "srt", subtitle_width=0, subtitle_seconds=0)) == [LONG]
    narrow = texts(convert(talk((0, 12, LONG)), "vtt", subtitle_width=20, subtitle_lines=1))
    assert (" ".join(narrow), max(map(len, narrow)) <= 20) == (LONG, True)
    with pytest.raises(tei_spoken.UsageError, match="subtitle-lines"):
        convert(talk((0, 12, LONG)), "srt", subtitle_lines=-1)


def test_subtitles_are_not_cut_again():
    assert texts(convert(f"WEBVTT\n\n00:00.000 --> 00:30.000\n{LONG}\n", "srt")) == [LONG]


def test_a_word_that_lasts_too_long_is_reported():
    result = convert(talk((1, 21, "aaah")), "srt")
    assert (cues(result)[0].end, "lost-times" in codes(result)) == (8, True)


def test_a_style_goes_on_over_a_cut():
    tei = convert(talk((0, 12, LONG))).text.replace("at six. The wind", '<hi rend="italic">at six. The wind</hi>')
    assert texts(convert(tei, "srt"))[:2] == [
        "We left the harbour <i>at six.</i>",
        "<i>The wind</i> had turned in the night,",
    ]


def test_japanese_is_cut_after_its_punctuation():
    sentence = "渡し船は風が強いので、今日は昼まで港から出ないそうです。"
    assert texts(convert(talk((0, 12, sentence * 2)), "srt", subtitle_width=18)) == [sentence.replace("、", "、\n")] * 2


WORDS = st.sampled_from(
    ["a", "ferry", "late,", "harbour.", "Donaudampfschifffahrt", "渡し船。", "so ?", "x" * 50, "-", "Note:"]
)
TURNS = st.tuples(
    st.integers(0, 30), st.integers(1, 40), st.lists(WORDS, min_size=8, max_size=40), st.sampled_from(["Lea", "Tom B"])
)


@given(st.lists(TURNS, min_size=1, max_size=3))
def test_every_cue_keeps_the_limits_and_every_letter_is_shown_in_its_time(turns):
    data = talk(*((start, start + length, " ".join(words), name) for start, length, words, name in turns))
    shown = cues(convert(data, "srt"))
    for cue in shown:
        lines = cue.payload.split("\n")
        assert (len(lines) <= 2, max(map(len, lines)) <= 42, 0 < cue.end - cue.start <= 7) == (True, True, True)
    assert all(one.start <= other.start for one, other in pairwise(shown))
    letters = "".join(cue.payload.removeprefix("Lea: ").removeprefix("Tom B: ") for cue in shown).split()
    assert sorted("".join(letters)) == sorted("".join(word for turn in turns for word in turn[2]).replace(" ", ""))
    assert max(cue.end for cue in shown) <= Decimal(max(start + length for start, length, *_ in turns))


def test_an_aligner_gives_sentences_and_no_silence():
    words = ["sil", "the", "ferry", "is", "late", "again", "sp"]
    labels = "".join(f"{i * 0.25:.2f} {i * 0.25 + 0.25:.2f} {word}\n" for i, word in enumerate(words))
    assert texts(convert(labels, "srt")) == ["the ferry is late again"]


def test_chat_gives_plain_words_that_are_cut_by_their_times():
    text = (
        "@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tLEA Adult\n@ID:\teng|a|LEA|||||Adult|||\n"
        "*LEA:\twait (.) now [!] go . [0_5000]\n%wor:\twait [0_500] now [4000_4500] go [4500_5000] .\n"
        "*LEA:\t0 . [5000_6000]\n@End\n"
    )
    shown = cues(convert(re.sub(r"\[(\d+_\d+)\]", "\x15\\1\x15", text), "srt"))
    assert [(cue.start, cue.end, cue.payload) for cue in shown] == [(0, 0.5, "LEA: wait"), (4, 5, "LEA: now go.")]


@pytest.mark.parametrize("to", ["srt", "text"])
def test_an_utterance_that_was_corrected_without_its_words_shows_as_corrected(to):
    words = [{"word": f" {word}", "start": n, "end": n + 1} for n, word in enumerate(("the", "fairy", "is", "late"))]
    heard = json.dumps({"segments": [{"start": 0, "end": 4, "text": " the fairy is late", "words": words}]})
    eaf = convert(heard, "elan").text
    assert "the fairy is" in eaf
    result = convert(eaf.replace("the fairy is", "the ferry is"), to)
    assert "the ferry is late" in result.text and "fairy" not in result.text
    assert not any("wording" in str(message) for message in result.messages)


def test_a_tier_that_is_left_out_is_reported_once():
    messages = tei_spoken.convert(PROJECT / "examples/harbour.eaf", "srt").messages
    (lost,) = (message for message in messages if message.code == "lost-tier")
    assert lost.count == 4 and all(place.text.startswith("tier ") for place in lost.places)
