"""Whole, sound TextGrids: long, short, chronological and binary."""

import struct
from decimal import Decimal
from itertools import pairwise

from hypothesis import strategies as st

from tests.oracles.model import Annotation
from tests.oracles.praat import Grid, GridTier

FORMS = ("long", "short", "chronological", "binary")

_awkward = st.text(st.sampled_from("ab 1\"!\n\t<&'=[]\\äʃ\u0301\u00a0語𝄞"), max_size=8)
_labels = st.sampled_from(["", "", "", " ", "ja", "the ferry", '"', "TextTier", "IntervalTier", "<exists>"]) | _awkward
_names = (
    st.sampled_from(["", "Lea", "Lea", "words", "phones", "Lea - words", "gesture", "noise", "TextTier"]) | _awkward
)
_times = (
    st.integers(0, 40).map(lambda n: n / 4) | st.integers(-2000, 20000).map(lambda n: n / 1000) | st.floats(1e-6, 5000)
).map(lambda seconds: Decimal(repr(seconds)))


@st.composite
def grids(draw):
    """What a file says, as tests.oracles.praat.document gives it."""
    times = sorted(draw(st.sets(_times, min_size=2, max_size=10)))
    tiers = []
    for _ in range(draw(st.integers(1, 4))):
        own = draw(st.sets(st.sampled_from(times), min_size=2))
        own = sorted(own | {times[0], times[-1]} if draw(st.integers(0, 3)) else own)
        if draw(st.integers(0, 3)) < 3:
            kind, spans = "IntervalTier", pairwise(own)
        else:
            kind, spans = "TextTier", [(time, time) for time in own if draw(st.booleans())]
        items = [Annotation(start, end, draw(_labels)) for start, end in spans]
        tiers.append(GridTier(kind, draw(_names), own[0], own[-1], items))
    # Praat saves tiers that reach beyond their grid.
    first, last = (1, -2) if len(times) > 3 and draw(st.integers(0, 7)) == 7 else (0, -1)
    return Grid(times[first], times[last], tiers)


@st.composite
def documents(draw):
    """The bytes of a file."""
    grid, form = draw(grids()), draw(st.sampled_from(FORMS))
    if form == "binary":
        return binary(grid)
    line_end = draw(st.sampled_from(["\n", "\r\n", "\r"]))
    return text(grid, form).replace("\n", line_end).encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16"])))


def text(grid, form="long"):
    if form == "chronological":
        return _chronological(grid)
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', ""]

    def put(label, value=None):
        if form == "long":
            lines.append(label if value is None else f"{label} {_value(value)} ")
        elif value is not None:
            lines.append(_value(value))

    put("xmin =", grid.start)
    put("xmax =", grid.end)
    lines.append("tiers? <exists>" if form == "long" else "<exists>")
    put("size =", len(grid.tiers))
    put("item []:")
    for number, tier in enumerate(grid.tiers, 1):
        word, labels = (
            ("intervals", ("xmin", "xmax", "text")) if tier.kind == "IntervalTier" else ("points", ("number", "mark"))
        )
        put(f"    item [{number}]:")
        for label, value in zip(
            ("class", "name", "xmin", "xmax", f"{word}: size"), (*tier[:4], len(tier.items)), strict=True
        ):
            put(f"        {label} =", value)
        for position, item in enumerate(tier.items, 1):
            put(f"        {word} [{position}]:")
            for label, value in zip(labels, _fields(tier, item), strict=True):
                put(f"            {label} =", value)
    return "\n".join(lines) + "\n"


def binary(grid):
    data = b"ooBinaryFile\x08TextGrid" + struct.pack(">dd?i", grid.start, grid.end, True, len(grid.tiers))
    for tier in grid.tiers:
        data += bytes([len(tier.kind)]) + tier.kind.encode() + _packed(tier.name)
        data += struct.pack(">ddi", tier.start, tier.end, len(tier.items))
        data += b"".join(_packed(value) for item in tier.items for value in _fields(tier, item))
    return data


def _chronological(grid):
    lines = ['"Praat chronological TextGrid text file"', f'{grid.start} {grid.end} ! 2 "times', str(len(grid.tiers))]
    lines += [" ".join(map(_value, tier[:4])) for tier in grid.tiers]
    items = [(item.start, n, _fields(tier, item)) for n, tier in enumerate(grid.tiers, 1) for item in tier.items]
    lines += [" ".join(map(_value, (number, *fields))) for _, number, fields in sorted(items)]
    return "\n".join(lines)


def _fields(tier, item):
    return tuple(item if tier.kind == "IntervalTier" else item[1:])


def _value(value):
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return repr(float(value)).removesuffix(".0")


def _packed(value):
    if not isinstance(value, str):
        return struct.pack(">d", value)
    if value.isascii():
        return struct.pack(">H", len(value)) + value.encode()
    return struct.pack(">HH", 0xFFFF, len(value)) + value.encode("utf-16-be")
