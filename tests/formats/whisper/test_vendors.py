"""One invented exchange in the JSON of each recogniser, whose shapes follow the vendors' published examples."""

import json
from decimal import Decimal

import pytest

import tei_spoken
from tests.support.saxon import run_jar
from tests.support.schemas import NS, parse
from tests.support.timed_text import codes, convert, find, times, utterances

# Each word with its punctuation, its times in milliseconds, and the number of its speaker.
TURNS = [[("Ferry", ",", 0, 400, 1), ("please", ".", 500, 1250, 1)], [("Yes", ".", 1500, 2000, 2)]]
WORDS = [word for turn in TURNS for word in turn]
TEXTS = ["Ferry, please.", "Yes."]


def plain(word, /, unit=1000, key="text", **more):
    return {key: word[0] + word[1], "start": word[2] / unit, "end": word[3] / unit, "confidence": 0.5, **more}


def assembly(word):
    return {**plain(word), "start": word[2], "end": word[3], "speaker": str(word[4])}


def deepgram(word):
    return plain(word, key="punctuated_word", word=word[0].lower(), speaker=word[4])


def amazon(word):
    clock = {"start_time": f"{word[2] / 1000}", "end_time": f"{word[3] / 1000}"}
    yield {**clock, "type": "pronunciation", "alternatives": [{"confidence": "0.5", "content": word[0]}]}
    yield {"type": "punctuation", "alternatives": [{"confidence": "0.0", "content": word[1]}]}


def google(word, **more):
    start = {"startTime": f"{word[2] / 1000}s"} if word[2] else {}
    end = {"seconds": str(word[3] // 1000), "nanos": word[3] % 1000 * 10**6}
    return {"word": word[0] + word[1], **start, "endTime": end, "confidence": 0.5, **more}


def ticks(start, end):
    return {"offset": f"PT{start / 1000}S", "offsetInTicks": start * 1e4, "durationInTicks": (end - start) * 1e4}


def azure(turn, text):
    words = [{"word": word[0].lower(), **ticks(*word[2:4]), "confidence": 0.5} for word in turn]
    return {"speaker": turn[0][4], **ticks(turn[0][2], turn[-1][3]), "nBest": [{"display": text, "words": words}]}


def azure_sdk(turn, text):
    def span(start, end):
        return {"Offset": start * 10**4, "Duration": (end - start) * 10**4}

    words = [{"Word": word[0].lower(), **span(*word[2:4]), "Confidence": 0.5} for word in turn]
    speaker = {"SpeakerId": str(turn[0][4])}
    return {"DisplayText": text, **speaker, **span(turn[0][2], turn[-1][3]), "NBest": [{"Words": words}]}


def rev(word):
    yield {"type": "text", "value": word[0], "ts": word[2] / 1000, "end_ts": word[3] / 1000, "confidence": 0.5}
    yield from ({"type": "punct", "value": value} for value in (word[1], " "))


def speechmatics(word):
    for kind, content, start in (("word", word[0], word[2]), ("punctuation", word[1], word[3])):
        best = {"content": content, "confidence": 0.5, "language": "en", "speaker": str(word[4])}
        yield {"type": kind, "start_time": start / 1000, "end_time": word[3] / 1000, "alternatives": [best]}


def eleven(word):
    yield plain(word, type="word", speaker_id=str(word[4]))
    yield {"text": " ", "type": "spacing", "start": word[3] / 1000, "end": word[3] / 1000}


def each(items, words=WORDS):
    return [item for word in words for item in items(word)]


def turns(make):
    return [make(turn, text) for turn, text in zip(TURNS, TEXTS, strict=True)]


LABELS = [{"items": [{"start_time": f"{word[2] / 1000}", "speaker_label": str(word[4])}]} for word in WORDS]
SHAPES = {
    "AssemblyAI, words": {"words": [*map(assembly, WORDS)], "text": " ".join(TEXTS), "audio_duration": 2},
    "AssemblyAI, utterances": {
        "audio_duration": 2,
        "words": [*map(assembly, WORDS)],
        "utterances": turns(
            lambda turn, text: {**assembly(turn[0]), "end": turn[-1][3], "text": text, "words": [*map(assembly, turn)]}
        ),
    },
    "Deepgram, words": {"results": {"channels": [{"alternatives": [{"words": [*map(deepgram, WORDS)]}]}]}},
    "Deepgram, utterances": {
        "results": {
            "channels": [{"alternatives": [{"transcript": " ".join(TEXTS), "words": [*map(deepgram, WORDS)]}]}],
            "utterances": turns(
                lambda turn, text: {"transcript": text, "speaker": turn[0][4], "words": [*map(deepgram, turn)]}
            ),
        }
    },
    "Amazon": {
        "results": {
            "transcripts": [{"transcript": " ".join(TEXTS)}],
            "speaker_labels": {"segments": LABELS},
            "items": each(amazon),
        }
    },
    "Google 1": {
        "results": [
            *turns(lambda turn, text: {"alternatives": [{"transcript": text, "words": [*map(google, turn)]}]}),
            {"alternatives": [{"words": [google(word, speakerTag=word[4]) for word in WORDS]}]},
        ]
    },
    "Google 2": {
        "results": [
            {
                "alternatives": [
                    {"transcript": " ".join(TEXTS), "words": [google(w, speakerLabel=str(w[4])) for w in WORDS]}
                ]
            }
        ]
    },
    "Azure, batch": {"combinedRecognizedPhrases": [{"display": " ".join(TEXTS)}], "recognizedPhrases": turns(azure)},
    "Azure, SDK": turns(azure_sdk),
    "Rev": {"monologues": turns(lambda turn, _: {"speaker": turn[0][4], "elements": each(rev, turn)})},
    "Speechmatics": {"format": "2.9", "results": each(speechmatics)},
    "ElevenLabs": {"language_code": "eng", "text": " ".join(TEXTS), "words": each(eleven)},
    "a list of words": [plain(word, key="word", speaker=word[4]) for word in WORDS],
    "other keys": {
        "result": {
            "utterances": turns(
                lambda turn, text: {
                    "transcript": text,
                    "start_time": turn[0][2] / 1000,
                    "speaker_id": turn[0][4],
                    "words": [*map(plain, turn)],
                }
            )
        }
    },
}


def scored_words(tei):
    root = parse(tei)
    at = times(root)
    spans = root.xpath("//tei:spanGrp[@type = 'confidence']/*", namespaces=NS)
    return [(at[span.get("from")] * 1000, at[span.get("to")] * 1000, span.text) for span in spans]


@pytest.mark.parametrize("vendor", SHAPES)
def test_every_shape_gives_the_same_transcript(vendor):
    result = convert(json.dumps(SHAPES[vendor], indent=1, sort_keys=True))
    assert utterances(result.text) == [("1", 0, Decimal("1.25"), TEXTS[0]), ("2", Decimal("1.5"), 2, TEXTS[1])]
    assert scored_words(result.text) == [(start, end, "0.5") for _, _, start, end, _ in WORDS]
    assert {message.level for message in result.messages} <= {"info"}
    assert "please" not in find(result.text, "string(//tei:teiHeader)")


def test_vosk_prints_one_result_after_another():
    results = turns(lambda turn, text: {"result": [plain(word, key="word") for word in turn], "text": text})
    stream = "\n".join(json.dumps(each, indent=1) for each in [{"partial": "fer"}, *results])
    assert [each[1:] for each in utterances(convert(stream).text)] == [(0, 1.25, TEXTS[0]), (1.5, 2, TEXTS[1])]


def test_channels_are_speakers_and_may_overlap():
    channels = [{"alternatives": [{"words": [plain(word, key="word") for word in TURNS[0]]}]}] * 2
    result = convert(json.dumps({"results": {"channels": channels}}))
    assert utterances(result.text) == [(f"channel {number}", 0, 1.25, TEXTS[0]) for number in (0, 1)]
    assert "overlapping-word" not in codes(result)


def test_what_a_vendor_says_besides_is_kept():
    shape = json.loads(json.dumps(SHAPES["Deepgram, words"]))
    shape["results"]["summary"] = {"short": "A ticket."}
    shape["results"]["channels"][0]["alternatives"][0]["words"][0]["sentiment"] = "neutral"
    kept = find(convert(json.dumps(shape)).text, "string(//tei:teiHeader)")
    assert ("A ticket." in kept, "neutral" in kept) == (True, True)


def test_unknown_json_in_milliseconds_is_known_by_its_pace():
    text = json.dumps({"segments": [{"start": 250, "end": 1022, "text": "the ferry"}]})
    result = convert(text)
    assert (utterances(result.text)[0][1:3], codes(result)) == ((Decimal("0.25"), Decimal("1.022")), {"time-units"})
    assert utterances(convert(text, json_unit="s").text)[0][1:3] == (250, 1022)


def test_a_shape_that_we_do_not_read_is_refused_by_name():
    watson = {"results": [{"alternatives": [{"transcript": "ferry", "timestamps": [["ferry", 0, 1]]}]}]}
    with pytest.raises(tei_spoken.InputError, match="IBM Watson"):
        convert(json.dumps(watson))


def test_chunks_have_their_speakers_and_chunks_of_one_word_make_utterances():
    chunks = [
        {"timestamp": [i / 2, i / 2 + 0.5], "text": f" {word}"} for i, word in enumerate(["So", "it", "is.", "No."])
    ]
    assert [each[3] for each in utterances(convert(json.dumps({"chunks": chunks})).text)] == ["So it is.", "No."]
    named = {"speakers": [{**chunks[0], "speaker": "A"}, {**chunks[1], "speaker": "B"}], "chunks": chunks[:3]}
    assert [each[0] for each in utterances(convert(json.dumps(named)).text)] == ["A", "B", None]


def test_the_tokens_of_whisper_cpp_make_words():
    pieces = [("[_BEG_]", 0, 0, 1), (" Die", 100, 400, 0.8), (" Fäh", 400, 800, 0.5), ("re", 800, 1000, 0.7)]
    tokens = [{"text": text, "offsets": {"from": start, "to": end}, "p": p} for text, start, end, p in pieces]
    segment = {"offsets": {"from": 0, "to": 2000}, "text": " Die Fähre", "tokens": tokens, "speaker": "?"}
    tei = convert(json.dumps({"transcription": [segment]})).text
    assert utterances(tei) == [(None, 0, 2, "Die Fähre")]
    assert scored_words(tei) == [(100, 400, "0.8"), (400, 1000, "0.6")]


def test_a_message_names_the_line_of_its_word():
    words = [{"word": "{ja}", "start": 0, "end": 1}, {"word": "12"}]
    text = json.dumps({"segments": [{"start": 0, "end": 2, "text": "{ja} 12", "words": words}]}, indent=1)
    (message,) = (each for each in convert(text).messages if each.code == "untimed-word")
    assert '"12"' in text.splitlines()[message.line]


def test_convert_xsl_knows_a_vendor_by_the_content(tmp_path):
    text = json.dumps({"note": "x" * 5000, **SHAPES["Amazon"]})
    (tmp_path / "in").write_text(text)
    assert run_jar("convert.xsl", "-it", f"source={tmp_path / 'in'}") == convert(text).text
