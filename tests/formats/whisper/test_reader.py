import json
from collections import Counter
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given, settings

import tei_spoken
from tests.oracles import elan, praat, whisper
from tests.strategies.whisper import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import NS, assert_valid_tei, parse
from tests.support.timed_text import codes, convert, find, rows, times, utterances

WORDS = [
    {"word": " Da", "start": 0.5, "end": 0.8600000000000001, "probability": 0.9},
    {"word": " 12", "speaker": "B"},
    {"word": " Fähren.", "start": 1.5, "end": 2, "probability": 0.4, "speaker": "B"},
]
SEGMENT = {"start": 0.5, "end": 2, "text": " Da 12 Fähren.", "speaker": "A", "avg_logprob": -0.25, "words": WORDS}
TALK = json.dumps({"segments": [SEGMENT], "language": "German"})


def anchored(tei):
    """The stretches between two anchors in an utterance that begin with a timed word."""
    root = parse(tei)
    at = times(root)
    pairs = [pair for u in root.xpath("//tei:u", namespaces=NS) for pair in pairwise(u)]
    stretches = [(at.get(a.get("synch")), at.get(b.get("synch")), a.tail or "") for a, b in pairs]
    assert not [each for each in stretches if each[0] is not None and each[0] == each[1] and not each[2].strip()]
    return [(start, end, text.strip()) for start, end, text in stretches if start is not None and text[:1].strip()]


def check(data):
    tei = convert(data).text
    assert Counter(utterances(tei)) == rows(whisper.view(data))
    assert Counter(anchored(tei)) == Counter(whisper.timed_words(data))
    assert len(find(tei, "//tei:spanGrp[@type = 'confidence']/*")) == len(whisper.timed_words(data))
    return tei


@given(documents())
def test_a_generated_file_keeps_its_segments_words_and_speakers(data):
    check(data)


def test_a_generated_file_gives_valid_tei():
    shared("schemas")

    @settings(max_examples=settings().max_examples // 2)
    @given(documents())
    def check_validity(data):
        tei = convert(data).text
        assert_valid_tei(tei)

    check_validity()


@pytest.mark.parametrize("path", corpus("whisper/*"))
def test_a_real_file_keeps_its_segments_words_and_speakers(path):
    assert_valid_tei(check(shared(path).read_bytes()))


def test_elan_and_praat_get_words_and_confidences():
    for view, target in ((elan.view, "elan"), (praat.view, "praat")):
        result = convert(TALK, target)
        texts = [[each.text.strip() for each in tier.annotations if each.text] for tier in view(result.text.encode())]
        assert texts == [["Da 12 Fähren."], ["Da", "12", "Fähren."], ["0.9", "0.4"], ["B"]]
        assert {"lost-settings", "untimed-word"} <= codes(result)


def test_subtitles_have_the_speaker_and_vtt_the_word_times():
    assert convert(TALK, "srt").text == "1\n00:00:00,500 --> 00:00:02,000\nA: Da 12 Fähren.\n\n"
    assert convert(TALK, "vtt").text.endswith("<v A>Da<00:00:00.860> 12 <00:00:01.500>Fähren.\n")
    plain = convert(TALK, "vtt", vtt_timestamps=False)
    assert plain.text.endswith("<v A>Da 12 Fähren.\n")
    assert "lost-anchors" in codes(plain)


def test_a_language_name_becomes_a_tag():
    assert find(convert(TALK).text, "//tei:u/@xml:lang") == ["de"]


@pytest.mark.parametrize(
    "document",
    [
        {"transcription": [{"offsets": {"from": 500, "to": 2000}, "text": " Da"}]},
        {"text": " Da", "chunks": [{"timestamp": [0.5, 2], "text": " Da"}]},
        {"text": "Da", "words": [{"word": "Da", "start": 0.5, "end": 2}]},
        {"segments": [{"start": 0.5, "end": 2, "text": "Da", "avg_logprob": float("nan")}]},
    ],
)
def test_related_shapes(document):
    assert utterances(convert(json.dumps(document), from_="whisper").text) == [(None, Decimal("0.5"), 2, "Da")]


def test_words_listed_apart_find_their_segments():
    segments = [{"start": 0, "end": 1, "text": "渡し船。"}, {"start": 1, "end": 2, "text": "Ja!"}]
    words = [{"word": word, "start": i / 2, "end": i / 2 + 0.5} for i, word in enumerate(["渡し", "船", "Ja"])]
    tei = convert(json.dumps({"segments": segments, "words": words})).text
    assert [text for *_, text in utterances(tei)] == ["渡し船。", "Ja!"]
    assert [text for *_, text in anchored(tei)] == ["渡し", "船", "Ja"]


def test_text_and_words_that_differ_are_both_kept():
    result = convert(TALK.replace(" Da 12 ", " Dort 12 "))
    assert utterances(result.text)[0][3] == "Da 12 Fähren."
    assert find(result.text, "//tei:spanGrp[@type = 'text']/*/text()") == ["Dort 12 Fähren."]
    assert "words-differ" in codes(result)


def test_a_segment_is_widened_to_cover_its_words():
    result = convert(json.dumps([{**SEGMENT, "end": 1.75}]))
    assert utterances(result.text)[0][2] == 2
    assert "widened-annotation" in codes(result)


def test_no_time_is_invented():
    result = convert('{"text": "Da kommt sie."}')
    assert utterances(result.text) == [(None, None, None, "Da kommt sie.")]
    assert "untimed-segment" in codes(result)


@pytest.mark.parametrize(
    ("text", "code"), [(TALK[:-30], "bad-json"), ('{"a": 1}', "wrong-format"), ("[1]", "wrong-format")]
)
def test_other_json_is_refused(text, code):
    with pytest.raises(tei_spoken.Error) as caught:
        convert(text, from_="whisper")
    assert codes(caught.value) == {code}


def test_an_empty_segment_is_left_out_with_a_warning():
    result = convert(json.dumps([SEGMENT, {"start": 2, "end": 2, "text": "", "words": []}]))
    assert (len(utterances(result.text)), "empty-segment" in codes(result)) == (1, True)


def test_a_word_that_begins_too_early_is_reported():
    words = [{"word": " Da", "start": 0.5, "end": 1.5}, {"word": " ist", "start": 1, "end": 2}]
    result = convert(json.dumps({"segments": [{"start": 0.5, "end": 2, "text": " Da ist", "words": words}]}))
    assert "overlapping-word" in codes(result)


@pytest.mark.parametrize(("target", "view"), [("elan", elan.view), ("praat", praat.view)])
def test_words_without_length_or_times_stay_on_the_tier_of_their_neighbours(target, view):
    def timed(word, start, end):
        return {"word": word, "start": start, "end": end, "score": 0.5}

    words = [{"word": "12"}, timed("eggs", 1, 2), {"word": "3"}, {"word": "40"}, timed("no", 3, 3), timed("ok", 3, 4)]
    text = " ".join(word["word"] for word in words)
    result = convert(json.dumps({"segments": [{"start": 1, "end": 4, "text": text, "words": words}]}), target)
    tiers = [[each.text for each in tier.annotations if each.text] for tier in view(result.text.encode())]
    assert tiers == [[text], text.split(), ["0.5"] * 3]
    assert "0.5" not in convert(result.text, "srt").text
