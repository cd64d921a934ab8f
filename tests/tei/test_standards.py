"""The examples of ISO 24624 and TEI chapter 8 reach ELAN, EXMARaLDA and CHAT with their words, speakers and times."""

import re

import pytest

import tei_spoken
from tests.oracles import chat, elan, exmaralda
from tests.support.environment import PROJECT
from tests.tei.documents import tei
from tests.tei.standard_examples import CHAPTER_8, ISO_24624

EXAMPLES = ISO_24624 | CHAPTER_8
VIEWS = {"elan": elan.view, "exmaralda": exmaralda.view, "chat": chat.view}
# The values that do not arrive, by target and example. Each is reported, and the manual names the example.
SHORTFALLS = {
    **{(target, "8.3 overview"): ["about"] for target in ("elan", "exmaralda")},
    **{(target, "8.4.5 correction"): ["quay"] for target in ("elan", "exmaralda")},
}


def spoken(text, target):
    """The words of a line, without events, pauses, codes and second alternatives."""
    if target == "chat":
        text = re.sub(r"\[[^]]*\]|&[=*{}]\S+|@\S+|\b(xxx|www|0)\b|\(\S*\)", " ", text).replace("^", "")
        text = re.sub(r"[ˈ⌈⌉⌊⌋]", "", text)
    else:
        text = re.sub(r"\(\(.*?\)\)|\([0-9.]+\)|\[\w+\]|(?<=\w)/[^ ][^)]*\)", "", text)
    return re.findall(r"[^\W\d_]+", text)


def utterances(tiers, said, target):
    """For each expected utterance, the start, end and words of as many annotations of its speaker as it takes."""
    speech = {tier.name.split()[0].upper(): list(tier.annotations) for tier in reversed(tiers) if is_speech(tier)}
    for who, _, end, words in said:
        taken, found = [], []
        while speech[who] and len("".join(found)) < len(words.replace(" ", "")):
            taken.append(speech[who].pop(0))
            found = spoken((" " if target == "chat" else "").join(each.text for each in taken), target)
        while speech[who] and not spoken(speech[who][0].text, target) and speech[who][0].start == taken[-1].end != end:
            taken.append(speech[who].pop(0))
        yield taken[0].start, taken[-1].end, " ".join(found)
    assert [each.text for rest in speech.values() for each in rest if spoken(each.text, target)] == []


def is_speech(tier):
    return re.fullmatch(r"\w+( \[v\])?", tier.name) and tier.speaker


@pytest.mark.sampled(5)
@pytest.mark.parametrize("target", VIEWS)
@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_converts_rightly(name, target):
    example = EXAMPLES[name]
    third = b'<person xml:id="c" n="C"/></particDesc>'
    result = tei_spoken.convert(
        tei(example.body, example.timeline, example.after).replace(b"</particDesc>", third), target
    )
    tiers = VIEWS[target](result.text.encode())
    found = list(utterances(tiers, example.said, target))
    assert [words for _, _, words in found] == [words for _, _, _, words in example.said]
    for (_, *expected, _), (*times, _) in zip(example.said, found, strict=True):
        # A bullet of CHAT needs both times.
        if target != "chat" or None not in expected:
            assert [time for time, given in zip(times, expected, strict=True) if given is not None] == [
                given for given in expected if given is not None
            ]
    if target == "elan":
        for first, relation, second in example.order.split():
            (start, end, _), (next_start, _, _) = found[int(first)], found[int(second)]
            assert end <= next_start if relation == "<" else start <= next_start < end
    written = " ".join([result.text] if target == "chat" else (a.text for tier in tiers for a in tier.annotations))
    missing = [
        value for value in example.shown if not re.search(rf"(?i)(?<![a-z]){value}(?![a-z])", written.replace("_", " "))
    ]
    assert missing == SHORTFALLS.get((target, name), [])
    assert not missing or any(each.level == "loss" and each.code != "lost-title" for each in result.messages)


def test_the_manual_names_what_falls_short():
    page = (PROJECT / "docs/reference/conformance.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^\| `([^`]+)` \|", page)) == {name for _, name in SHORTFALLS}
