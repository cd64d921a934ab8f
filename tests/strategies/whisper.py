"""The JSON of OpenAI's Whisper, WhisperX and whisper-timestamped."""

import json

from hypothesis import strategies as st

WORDS = st.sampled_from(["ferry", "Fähre,", "渡し船", "a<b", '"so"', "12", "🚢", "a"])
KEYS = [("word", "probability", " "), ("word", "score", ""), ("text", "confidence", "")]


@st.composite
def documents(draw):
    (name, confidence, space), segments, now = draw(st.sampled_from(KEYS)), [], 0
    for _ in range(draw(st.integers(1, 4))):
        start, words = now, []
        for text in draw(st.lists(WORDS, min_size=1, max_size=4)):
            begins, now = now, now + draw(st.sampled_from([0, 14, 30]))
            timing = {"start": begins / 100, "end": now / 100, confidence: draw(st.sampled_from([0.5, 1e-05]))}
            words.append({name: space + text, **({} if text == "12" else timing)})
            now += draw(st.sampled_from([0, 2]))
        text = "".join(" " + word[name].strip() for word in words)
        speaker = draw(st.sampled_from([{}, {"speaker": "SPEAKER_00"}, {"speaker": "SPEAKER_01"}]))
        now += 1
        segments.append({"start": start / 100, "end": now / 100, "text": text, "words": words, **speaker})
    return json.dumps({"segments": segments, "language": "de"}, ensure_ascii=draw(st.booleans())).encode()
