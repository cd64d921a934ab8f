"""Markup is written from its meaning: what a convention's text gives back is the same, but for what was reported."""

import json
import re
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tei_spoken.cli import main
from tests.oracles.speech import facts
from tests.strategies import speech
from tests.support.schemas import NS, parse

from .files import events, find, foreign, parsed, rendered

CONVENTIONS = ["hiat", "gat", "cgat", "dt", "chat", "jefferson"]
# An example is a file of many utterances, as loading a table costs more than rendering one.
few = settings(max_examples=settings().max_examples // 25)
randoms = st.randoms(use_true_random=True)

# The kinds of fact that may change when a message names this element or attribute.
CHANGES = {
    "w": {"spellings", "other spellings"},
    "w/@type": {"kinds", "doubt"},
    "w/@subtype": {"kinds"},
    "w/@xml:lang": {"languages"},
    "seg": {"accents", "lengthening", "omissions", "ends"},
    "seg/@subtype": {"accents", "ends", "punctuation"},
    "pc": {"punctuation"},
    "unclear": {"doubt"},
    "anchor": {"marks", "overlaps"},
    **dict.fromkeys(["pause", "pause/@type", "pause/@dur"], frozenset({"pauses"})),
    **dict.fromkeys(["gap", "gap/@reason", "gap/@unit", "gap/@quantity"], frozenset({"gaps", "events"})),
    **dict.fromkeys(["vocal", "kinesic", "incident"], frozenset({"events"})),
}


def changes(message):
    return {"readings", "other spellings"} if "second reading" in message else CHANGES[message.split()[2]]


def with_every_place(tei, convention):
    """The export and its messages. Only the command line's report has all their places."""
    with TemporaryDirectory() as folder:
        source, target, report = (Path(folder, name) for name in ("in.xml", "out.exb", "report.json"))
        source.write_text(tei, encoding="utf-8")
        main(["convert", str(source), "-o", str(target), "--report", str(report), f"-prender-convention={convention}"])
        return target.read_bytes(), json.loads(report.read_text(encoding="utf-8"))["files"][0]["messages"]


def assert_the_same_but_for_what_is_reported(tei, convention):
    """Each utterance is held to the messages of its own line, and each of these must be true of it."""
    written, messages = with_every_place(tei, convention)
    losses = [each for each in messages if each["code"] in ("lost-notation", "lost-markup", "lost-attribute")]
    again = find(tei_spoken.convert(written, convention=convention), "//tei:u")
    texts = etree.fromstring(written).xpath("//event/text()")
    faults = []
    for u, text, other in zip(parse(tei).xpath("//tei:u", namespaces=NS), texts, again, strict=True):
        before, after = facts(u), facts(other)
        changed = {kind for kind in before | after if before.get(kind) != after.get(kind)}
        reported = [each["text"] for each in losses if u.sourceline in [place["line"] for place in each["places"]]]
        unreported = changed.difference(*map(changes, reported))
        untrue = [each for each in reported if not changes(each) & changed]
        if unreported or untrue:
            differences = {kind: (before.get(kind), after.get(kind)) for kind in unreported}
            faults.append(f"{convention} {text!r}: unreported {differences}, untrue {untrue}")
    assert not faults, "\n".join(faults)


@pytest.mark.sampled(3)
@pytest.mark.parametrize("convention", CONVENTIONS)
@few
@given(random=randoms)
def test_markup_is_rendered_and_parsed_again(convention, random):
    # A line of CHAT is one unit. Its writer makes a line of each.
    content = speech.one_unit if convention == "chat" else speech.utterance
    assert_the_same_but_for_what_is_reported(foreign(*(content(random) for _ in range(80))), convention)


# What has no markup in clause 6, and so is not generated.
FURTHER = {
    "hiat": ['"Ja" — a‿b.'],
    "gat": ["<<leise> so (.) ja>", "<<lachend> ja>;", "[ja] mor[gen]", "↑so ˊja", "=ja", "ja| so."],
    "cgat": ["<<p> ja>", "ja*"],
    "dt": ["<WH so WH>,", "<L2 si L2>", "[2so2]", "(0) ye@s (H) @@", "!wow \\"],
    "chat": ["<a b> [//] c .", "°so ja° ↑so .", "(a)bout wa@c [* m] .", "⌈ja⌉ .", "+< ja [=! cries] +/."],
    "jefferson": ["°so° >ja< <so>", "wo(h)rd .hh", "[ja]=so", "£ja£ ↑so¿", "JA!"],
}


@pytest.mark.sampled(4)
@pytest.mark.parametrize("source", CONVENTIONS)
@few
@given(random=randoms)
def test_each_notation_goes_into_every_other(source, random):
    texts = events(rendered(foreign(*(speech.one_unit(random) for _ in range(15))), source))
    tei = parsed(source, *(text.strip() for text in texts), *FURTHER[source]).text
    for target in set(CONVENTIONS) - {source}:
        assert_the_same_but_for_what_is_reported(tei, target)


@pytest.mark.parametrize(
    ("convention", "is_parsed"), [("", False), ("plain", False), ("hiat", False), *((n, True) for n in CONVENTIONS)]
)
@few
@given(random=randoms)
def test_rend_never_changes_the_words(convention, is_parsed, random):
    """Each utterance stands twice, the second time with a @rend on every element."""
    utterances = []
    for content in (speech.utterance(random) for _ in range(30)):
        utterances += [content, re.sub(r"<\w+", lambda tag: f'{tag[0]} rend="{random.choice(speech.RENDS)}"', content)]
    if is_parsed:
        record = f'<transcriptionDesc xml:id="c" ident="x" n="{convention}"><desc type="parsed"/></transcriptionDesc>'
        tei = foreign(*utterances, header=record).replace("<u ", '<u source="#c" ')
    else:
        tei = foreign(*utterances, declared=convention)
    texts = events(rendered(tei, convention))
    for bare, with_rend in zip(texts[::2], texts[1::2], strict=True):
        assert words(with_rend) == words(bare), (bare, with_rend)


def words(text):
    """The runs of letters, but for the signs of a gap, a breath or a measured pause, which have several spellings."""
    signs = r"\(\((incomprehensible|unverständlich|short breathe in)\)\)|\bxxx\b|°h|\ds\)"
    return re.findall(r"[^\W\d_]+", re.sub(signs, "", text))
