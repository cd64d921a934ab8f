"""Every transcript format to every other, and each of them damaged."""

import re
from functools import cache
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.schemas import assert_valid

BOTH_WAYS = [
    each.name for each in tei_spoken.list_formats() if each.readable and each.writable and each.name != "maf-standoff"
]
# RTTM has no words.
TRANSCRIPTS = [
    name for name in BOTH_WAYS if name not in ("conllu", "conllul", "slf", "rttm") and not name.startswith("maf")
]
SCHEMAS = {
    "elan": "EAFv3.0.xsd",
    "exmaralda": "basic-transcription.dtd",
    "transcriber": "trans-14.dtd",
}
WORDS = {"Da", "kommt", "die", "Fähre", "Ja", "sie", "ist"}


@cache
def sample(name):
    return tei_spoken.convert(PROJECT / "examples/harbour.eaf", name).text.encode()


@pytest.mark.sampled(47)
@pytest.mark.parametrize(("source", "target"), list(permutations(TRANSCRIPTS, 2)))
def test_speech_survives(source, target):
    text = tei_spoken.convert(sample(source), target, from_=source, convention="none").text
    assert set(re.findall(r"\w+", text)) >= WORDS
    assert tei_spoken.validate(tei_spoken.convert(text.encode(), from_=target).text.encode()).valid
    if target in SCHEMAS:
        assert_valid(text, SCHEMAS[target])
    elif target == "vtt":
        import webvtt

        assert "Fähre" in " ".join(cue.text for cue in webvtt.from_string(text))
    elif target == "chat":
        import pylangacq

        assert {"kommt", "ist"} <= set(pylangacq.CHAT.from_strs([text]).words())


@pytest.mark.sampled(9)
@pytest.mark.parametrize("name", BOTH_WAYS)
@given(choices=st.data())
def test_a_damaged_file_is_converted_or_clearly_refused(name, choices):
    parts = re.split(rb'(["\n\t ])', sample(name))
    for _ in range(choices.draw(st.integers(1, 3))):
        place = choices.draw(st.integers(0, len(parts) - 1))
        parts[place] = choices.draw(
            st.sampled_from([b"", b"x", b"-1", b"1e999", b"\xff", parts[place - 2], parts[place] * 2])
        )
    try:
        assert tei_spoken.convert(b"".join(parts), "elan", from_=name).text
    except tei_spoken.InputError as error:
        assert error.code != "internal-error", str(error)
