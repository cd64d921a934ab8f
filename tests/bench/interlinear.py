"""A generated ELAN file with that many words, ten to an utterance, and four annotations of each."""

from tests.strategies.interlinear import ONE, PARTS, STEMS, SUFFIXES, Elan


def annotated_words(size):
    file = Elan()
    file.tier("speech")
    file.tier("words", "speech", PARTS)
    for name in ("lemma", "pos", "features", "gloss"):
        file.tier(name, "words", ONE)
    for n in range(max(1, size // 10)):
        words = [(STEMS[(n + i * i) % len(STEMS)], SUFFIXES[(n + i) % len(SUFFIXES)]) for i in range(10)]
        forms = [stem + suffix for (stem, _, _), (suffix, _) in words]
        utterance = file.timed("speech", " ".join(forms), n * 5000, n * 5000 + 4000)
        for ((stem, gloss, pos), (_, label)), word in zip(words, file.below("words", utterance, *forms), strict=True):
            values = {"lemma": stem, "pos": pos, "features": f"Case={label.title()}", "gloss": f"{gloss}.{label}"}
            for tier, value in values.items():
                file.below(tier, word, value)
    yield file.data().decode()
