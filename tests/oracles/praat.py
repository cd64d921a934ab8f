"""Reads a TextGrid in any of its four forms, by its counts, as Praat does."""

import io
import re
import struct
from decimal import Decimal
from typing import NamedTuple

from .model import Annotation, Tier

TOKEN = re.compile(r'"((?:[^"]|"")*+)"|![^\n]*|([^\s"!]+)')


class GridTier(NamedTuple):
    kind: str
    """IntervalTier or TextTier."""
    name: str
    start: Decimal
    end: Decimal
    items: list[Annotation]
    """Unlabelled ones too. A point starts where it ends."""


class Grid(NamedTuple):
    start: Decimal
    end: Decimal
    tiers: list[GridTier]


def view(data):
    """The labelled intervals and points of each tier."""
    return [Tier(tier.name, None, None, [item for item in tier.items if item.text]) for tier in document(data).tiers]


def document(data):
    """All that the file says, whatever its form and encoding."""
    if data.startswith(b"ooBinaryFile"):
        return _by_tier(_Binary(data))
    stream = _Text(data)
    if "chronological" in stream.text():
        return _by_time(stream)
    assert stream.text() == "TextGrid"
    return _by_tier(stream)


def _by_tier(stream):
    grid = Grid(stream.time(), stream.time(), [])
    for _ in range(stream.count() if stream.flag() else 0):
        tier = _tier(stream)
        tier.items.extend(_item(stream, tier) for _ in range(stream.count()))
        grid.tiers.append(tier)
    return grid


def _by_time(stream):
    grid = Grid(stream.time(), stream.time(), [])
    grid.tiers.extend(_tier(stream) for _ in range(stream.count()))
    while stream.tokens:
        tier = grid.tiers[stream.count() - 1]
        tier.items.append(_item(stream, tier))
    return grid


def _tier(stream):
    return GridTier(stream.kind(), stream.text(), stream.time(), stream.time(), [])


def _item(stream, tier):
    start = stream.time()
    return Annotation(start, stream.time() if tier.kind == "IntervalTier" else start, stream.text())


class _Text:
    def __init__(self, data):
        try:
            text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("latin-1")
        self.tokens = []
        for match in TOKEN.finditer(re.sub("\r\n?", "\n", text)):
            string, word = match.groups("")
            if match[0][0] == '"':
                self.tokens.append(string.replace('""', '"'))
            elif word in ("<exists>", "<absent>"):
                self.tokens.append(word == "<exists>")
            elif re.match(r"[-+]?\.?\d", word):
                above, _, below = word.replace(",", ".").partition("/")
                self.tokens.append(Decimal(above) / Decimal(below) if below else Decimal(above))
        self.tokens.reverse()

    def _next(self, expected):
        token = self.tokens.pop()
        assert isinstance(token, expected), token
        return token

    def text(self):
        return self._next(str)

    kind = text

    def time(self):
        return self._next(Decimal)

    def count(self):
        return int(self.time())

    def flag(self):
        return self._next(bool)


class _Binary:
    def __init__(self, data):
        self.read = io.BytesIO(data[12:]).read
        assert self.kind() == "TextGrid"

    def kind(self):
        return self.read(self.read(1)[0]).decode()

    def text(self):
        length = int.from_bytes(self.read(2))
        if length != 0xFFFF:
            return self.read(length).decode("latin-1")
        units = b""
        for _ in range(int.from_bytes(self.read(2))):
            units += self.read(2)
            if 0xD8 <= units[-2] <= 0xDB:
                units += self.read(2)
        return units.decode("utf-16-be")

    def time(self):
        return Decimal(repr(struct.unpack(">d", self.read(8))[0]))

    def count(self):
        return int.from_bytes(self.read(4))

    def flag(self):
        return self.read(1) != b"\0"
