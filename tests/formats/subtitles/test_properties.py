"""WebVTT and SRT, on generated and real files, judged by the oracles and by webvtt-py and srt."""

import re
from collections import Counter

import pytest
import srt as srt_library
import webvtt
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.oracles import srt, vtt
from tests.strategies import elan, exmaralda, praat
from tests.strategies import srt as srt_files
from tests.strategies import vtt as vtt_files
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei
from tests.support.timed_text import codes, convert, edited, rows, utterances, without_xenodata

ORACLES = {"vtt": vtt, "srt": srt}
FILES = {"vtt": vtt_files, "srt": srt_files}
both = pytest.mark.parametrize("name", ORACLES)


def check(data, name):
    oracle, tei = ORACLES[name], convert(data).text
    back = convert(tei, name)
    assert Counter(utterances(tei)) == rows(oracle.view(data))
    assert oracle.document(back.text.encode()) == oracle.document(data)
    assert not [message for message in back.messages if message.level == "loss"]
    assert rows(oracle.view(convert(without_xenodata(tei), name).text.encode())) == rows(oracle.view(data))
    changed, last = edited(tei)
    shown = rows(oracle.view(convert(changed, name).text.encode()))
    assert any(text.startswith("EDITED") for *_, text in shown)
    assert max(end for _, _, end, _ in shown) == last
    return tei


@both
@given(choices=st.data())
def test_a_generated_file_comes_back_and_shows_edits(name, choices):
    check(choices.draw(FILES[name].documents()), name)


@both
def test_a_generated_file_gives_valid_tei(name):
    shared("schemas")

    @settings(max_examples=settings().max_examples // 2)
    @given(FILES[name].documents())
    def check_validity(data):
        tei = convert(data).text
        assert_valid_tei(tei)

    check_validity()


@pytest.mark.parametrize("path", corpus("subtitles/*"))
def test_a_real_file_comes_back(path):
    assert_valid_tei(check(shared(path).read_bytes(), shared(path).suffix[1:]))


@both
@given(
    data=st.one_of(
        elan.documents(), exmaralda.documents(), praat.documents(), vtt_files.documents(), srt_files.documents()
    )
)
def test_any_transcript_gives_subtitles_that_open_and_have_every_spoken_word(name, data):
    tei = convert(data).text
    result = convert(tei, name)
    if name == "vtt":
        shown = [vtt.plain(cue.raw_text) for cue in webvtt.from_string(result.text)]
    else:
        shown = [cue.content for cue in srt_library.parse(result.text)]
    assert len(shown) == len(re.findall(r"^[\d:]+[.,]\d{3} --> ", result.text, re.M))
    spoken = Counter(character for *_, text in utterances(tei) for character in text if character.isalnum())
    assert not spoken - Counter("".join(shown)) or "reserved-text" in codes(result)
