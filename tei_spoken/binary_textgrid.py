"""Praat's binary TextGrid, spelled out as the short text form, which the stylesheets read."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from .errors import InputError

_TIMES_PER_ITEM = {"IntervalTier": 2, "TextTier": 1}
_WIDE = 0xFFFF


def as_text(data: bytes, start: int, name: str) -> str:
    """The values from byte ``start`` on, in the same order, one to a line."""
    stream = _Stream(data, start)
    try:
        if (kind := stream.class_name()) != "TextGrid":
            raise InputError.of("wrong-format", f"This Praat file holds a {kind!r}, not a TextGrid.", name)
        return "\n".join(_values(stream)) + "\n"
    except struct.error:
        text = f"The binary TextGrid is cut off: it ends after {len(data)} bytes, in the middle of its content."
        raise InputError.of("cut-off", text, name) from None
    except ValueError as error:
        text = f"The binary TextGrid is damaged before byte {stream.offset}: {error}."
        raise InputError.of("bad-textgrid", text, name) from None


def _values(stream: _Stream) -> Iterator[str]:
    yield from ('"ooTextFile"', '"TextGrid"', stream.time(), stream.time())
    if not stream.take("?"):
        yield "<absent>"
        return
    yield from ("<exists>", str(tiers := stream.take("I")))
    for _ in range(tiers):
        if (kind := stream.class_name()) not in _TIMES_PER_ITEM:
            raise ValueError("a tier is neither an IntervalTier nor a TextTier")
        yield from (f'"{kind}"', stream.string(), stream.time(), stream.time(), str(items := stream.take("I")))
        for _ in range(items):
            yield from (stream.time() for _ in range(_TIMES_PER_ITEM[kind]))
            yield stream.string()
    if stream.data[stream.offset :].strip(b"\0\r\n"):
        raise ValueError("data follows the last tier")


class _Stream:
    def __init__(self, data: bytes, start: int) -> None:
        self.data = data
        self.offset = start

    def take(self, layout: str) -> Any:
        (value,) = struct.unpack_from(">" + layout, self.data, self.offset)
        self.offset += struct.calcsize(">" + layout)
        return value

    def time(self) -> str:
        # The shortest digits that give the same double.
        return format(Decimal(repr(self.take("d"))), "f")

    def class_name(self) -> str:
        return self._narrow(self.take("B"))

    def string(self) -> str:
        length = self.take("H")
        text = self._wide(self.take("H")) if length == _WIDE else self._narrow(length)
        return '"' + text.replace('"', '""') + '"'

    def _narrow(self, length: int) -> str:
        return str(self.take(f"{length}s"), "latin-1")

    def _wide(self, length: int) -> str:
        """The length counts characters, so a surrogate pair counts once."""
        start = self.offset
        for _ in range(length):
            if 0xD800 <= self.take("H") < 0xDC00:
                self.take("H")
        return self.data[start : self.offset].decode("utf-16-be")
