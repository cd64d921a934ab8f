"""Whole EXMARaLDA basic transcriptions, each valid against the DTD and loadable by the editor."""

from decimal import Decimal

from hypothesis import strategies as st
from lxml import etree
from lxml.builder import E

PIECES = ["ja", "Fähre", "no", " ", "  ", '"', "'", "<", "&", "\n", "\t", "\r", "e\u0301", "\U0001f600", "語", "((x))"]
texts = st.lists(st.sampled_from(PIECES), max_size=4).map("".join)
names = st.one_of(st.sampled_from(["", "A", "B", "a b", "T1", "x (2)", "#1", "w@A"]), texts)
categories = st.one_of(st.sampled_from(["v", "nv", "nn", "en", "pos", "laughter"]), names)
languages = st.lists(st.sampled_from(["deu", "eng", "de", "swg", "x_1", "pt-BR"]), max_size=2)
locations = st.sampled_from(["a.wav", "../b c.mp4", "C:\\Ton\\ü.wav", "file:///x/50%.mp3", "a#[1]"])


def _fields(draw):
    pairs = draw(st.lists(st.tuples(names, texts), max_size=2))
    return [E("ud-information", value, {"attribute-name": name}) for name, value in pairs]


def _sometimes(draw, **attributes):
    return {name: draw(values) for name, values in attributes.items() if draw(st.integers(0, 4)) == 4}


def _head(draw, speakers):
    meta = E(
        "meta-information",
        E("project-name", draw(texts)),
        E("transcription-name", draw(texts)),
        *[E("referenced-file", url=url) for url in draw(st.lists(locations, max_size=2)) or [""]],
        E("ud-meta-information", *_fields(draw)),
        E.comment(draw(texts)),
        E("transcription-convention", draw(st.one_of(st.just("HIAT (simplified)"), texts))),
    )
    table = [
        E.speaker(
            E.abbreviation(draw(names)),
            E.sex(value=draw(st.sampled_from("umf"))),
            *[E(kind, *[E.language(lang=code) for code in draw(languages)]) for kind in ("languages-used", "l1", "l2")],
            E("ud-speaker-information", *_fields(draw)),
            E.comment(draw(texts)),
            id=speaker,
        )
        for speaker in speakers
    ]
    return E.head(meta, E.speakertable(*table))


def _timeline(draw, points):
    timing = draw(st.sampled_from(["all", "some", "all", "none"]))
    timeline, time = E("common-timeline"), Decimal(0)
    for point in points:
        time += Decimal(draw(st.sampled_from(["1", "0.25", "0", "0.001", "2.3333333333333335"])))
        attributes = _sometimes(draw, type=st.sampled_from(["intp", "user", "appl"]), bookmark=names)
        if timing == "all" or (timing == "some" and draw(st.booleans())):
            attributes["time"] = str(time)
        timeline.append(E.tli(id=point, **attributes))
    return timeline


def _spans(draw, count):
    """Mostly events in a row, with gaps; now and then any at all, overlapping and out of order."""
    places = st.integers(0, count - 1)
    if draw(st.integers(0, 4)) == 4:
        return draw(st.lists(st.lists(places, min_size=2, max_size=2, unique=True).map(sorted), max_size=5))
    cuts = [place for place in range(count) if draw(st.integers(0, 3)) < 3]
    return [span for span in zip(cuts, cuts[1:], strict=False) if draw(st.integers(0, 3)) < 3]


def _tier(draw, identifier, speakers, points):
    tier = E.tier(id=identifier, category=draw(categories), type=draw(st.sampled_from("ttaadlu")))
    if speaker := draw(st.sampled_from([*speakers, None])):
        tier.set("speaker", speaker)
    if draw(st.integers(0, 3)) < 3:
        tier.set("display-name", draw(names))
    if fields := _fields(draw):
        tier.append(E("ud-tier-information", *fields))
    for start, end in _spans(draw, len(points)):
        link = _sometimes(draw, medium=st.sampled_from(["aud", "img"]), url=locations)
        fields = _fields(draw) if draw(st.integers(0, 5)) == 5 else []
        tier.append(E.event(*fields, draw(texts), start=points[start], end=points[end], **link))
    return tier


@st.composite
def documents(draw):
    speakers = draw(st.lists(st.sampled_from(["SPK0", "SPK1", "dipl", "Jürgen", "tier1"]), unique=True, max_size=3))
    points = [f"T{number}" for number in draw(st.permutations(range(draw(st.integers(2, 8)))))]
    tiers = [f"TIE{number}" for number in draw(st.permutations(range(draw(st.integers(1, 5)))))]
    body = E("basic-body", _timeline(draw, points), *[_tier(draw, tier, speakers, points) for tier in tiers])
    root = E("basic-transcription", _head(draw, speakers), body, **_sometimes(draw, Id=names))
    if draw(st.booleans()):
        root.append(E("tierformat-table", E("tier-format", E.property("Bold", name="font-face"), tierref=tiers[0])))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True)
