"""FOLKER files with contributions at all four parse levels."""

from hypothesis import strategies as st
from lxml import etree
from lxml.builder import E

from .conventions import noise

letters = st.sampled_from(["ja", "fähre", "so", "港", "äh", "e\u0301"])
values = st.sampled_from(["a", "a b", '<&">', "$."])


def element(name, *children, **attributes):
    """A strategy from strategies, for attributes with _ for -. A value of None is left out."""

    def build(content, given):
        flat = [node for part in content for node in (part if isinstance(part, list) else [part])]
        return E(name, *flat, {key.replace("_", "-"): value for key, value in given.items() if value is not None})

    return st.builds(build, st.tuples(*children), st.fixed_dictionaries(attributes))


def one_of(words):
    return st.sampled_from(words.split())


def some(items, most=3):
    return st.lists(items, min_size=1, max_size=most)


time = element("time")
_tags = {"n": st.none() | values, "lemma": st.none() | values, "p_pos": st.none() | st.just("0.9")}
word = element(
    "w", letters, st.lists(st.tuples(time, letters), max_size=1).map(lambda found: [*sum(found, ())]), **_tags
)
lengthening = element("lengthening", degree=one_of("1 2 3"))
stress = element("stress", letters, st.lists(lengthening, max_size=1), type=one_of("normal strong"))
minimal = st.one_of(
    word,
    time,
    element("w", letters, transition=st.just("assimilated")),
    element("pause", duration=one_of("micro short medium long 0.40 1.5")),
    element("breathe", type=one_of("in out"), length=one_of("1 2 3")),
    element("non-phonological", description=values),
    element("unintelligible", length=one_of("1 3")),
    element("uncertain", some(word), st.lists(element("alternative", some(word, 2)), max_size=2)),
)
movement = one_of("high-rise rise steady fall low-fall other not-qualified")
basic = st.one_of(
    minimal,
    element("w", some(st.one_of(letters, stress)), st.lists(lengthening, max_size=1)),
    element("latching"),
    element("boundary", type=st.just("pseudo"), movement=movement),
    element("comment", position=st.just("start"), description=values),
    element("comment", position=st.just("end")),
)
final = element("boundary", type=st.just("final"), movement=movement, latching=st.none() | one_of("yes no"))
CONTENT = {
    "0": some(element("segment", noise)),
    "1": element("unparsed", noise, st.lists(st.tuples(time, noise), max_size=2).map(lambda found: [*sum(found, ())])),
    "2": st.builds(lambda first, rest: [first, *rest], word, st.lists(minimal, max_size=4)),
    "3": some(element("line", word, st.lists(basic, max_size=3), st.lists(final, max_size=1)), 2),
}


@st.composite
def documents(draw):
    """Contributions follow each other, and each time in one is a point of its own."""
    contributions, point = [], 0
    for level in draw(some(st.sampled_from(list(CONTENT)), 6)):
        speaker = st.sampled_from(["LK", "TB", None])
        contribution = draw(element("contribution", CONTENT[level], speaker_reference=speaker))
        contribution.attrib.update({"start-reference": f"TLI_{point}", "parse-level": level})
        for each in contribution.iter("time", "segment"):
            if each.tag == "time":
                each.set("timepoint-reference", f"TLI_{point + 1}")
            else:
                each.attrib.update({"start-reference": f"TLI_{point}", "end-reference": f"TLI_{point + 1}"})
            point += 1
        point += level != "0"
        contribution.set("end-reference", f"TLI_{point}")
        point += draw(st.integers(0, 2))
        contributions.append(contribution)
    root = E(
        "folker-transcription",
        E.head(),
        E.speakers(*(E.speaker(E.name(name), {"speaker-id": code}) for code, name in (("LK", "Lea"), ("TB", "Tom")))),
        E.recording(path="quay.wav"),
        E.timeline(
            *(E.timepoint({"timepoint-id": f"TLI_{n}", "absolute-time": f"{20 * n}.25"}) for n in range(point + 1))
        ),
        *contributions,
    )
    return etree.tostring(root, encoding="utf-8")
