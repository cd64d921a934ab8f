from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.oracles import wavesurfer
from tests.strategies import elan, exmaralda, praat, vtt
from tests.strategies.wavesurfer import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei, parse
from tests.support.timed_text import convert, edited, find, times, utterances, without_xenodata


def files(result):
    return [result.text.encode(), *result.companions.values()]


def check(data):
    tei = convert(data, from_="wavesurfer").text
    back = convert(tei, "wavesurfer")
    assert wavesurfer.document(back.text.encode()) == wavesurfer.document(data)
    assert not back.companions
    assert not [message for message in back.messages if message.level == "loss"]

    bare = [line for file in files(convert(without_xenodata(tei), "wavesurfer")) for line in file.decode().splitlines()]
    texts = Counter("".join(each.itertext()) for each in find(tei, "//tei:u | //tei:span"))
    extents = [wavesurfer.document(line.encode())[0][:2] for line in bare]
    timed = [all(isinstance(field, Decimal) for field in extent) and len(extent) == 2 for extent in extents]
    assert Counter(line.split(" ", 2)[2] if has else line for line, has in zip(bare, timed, strict=True)) == texts
    assert set(times(parse(tei)).values()) <= {time for extent in extents for time in extent}

    changed, last = edited(tei)
    shown = b"".join(files(convert(changed, "wavesurfer", label_unit="s")))
    assert b"EDITED" in shown
    assert last is None or any(last in line for line in wavesurfer.document(shown))
    return tei


@settings(max_examples=settings().max_examples * 2)
@given(documents())
@example(b'#!MLF!#\n"a.lab"\nsil\nd da\n.\n"b.lab"\n0 3000000 k kommt\n.\n')
def test_a_generated_file_comes_back_and_shows_edits(data):
    check(data)


def test_a_generated_file_gives_valid_tei():
    shared("schemas")

    @given(documents())
    def check_validity(data):
        tei = convert(data, from_="wavesurfer").text
        assert_valid_tei(tei)

    check_validity()


@pytest.mark.parametrize("path", corpus("wavesurfer/*"))
def test_a_real_file_comes_back(path):
    assert_valid_tei(check(shared(path).read_bytes()))


@given(st.one_of(elan.documents(), exmaralda.documents(), praat.documents(), vtt.documents()))
def test_any_transcript_gives_files_without_overlap_that_have_every_spoken_word(data):
    tei = convert(data).text
    written = files(convert(tei, "wavesurfer"))
    for file in written if times(parse(tei)) else ():
        labels = wavesurfer.view(file)[0].annotations
        bounds = [time for label in labels for time in label[:2]]
        assert bounds == sorted(bounds)
    spoken = Counter(character for *_, text in utterances(tei) for character in text if not character.isspace())
    assert not spoken - Counter(b"".join(written).decode())
