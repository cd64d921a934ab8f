"""From bytes to text."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from .errors import InputError, UsageError
from .messages import Message

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")


@dataclass(frozen=True)
class Decoded:
    """A file's text, and what had to be guessed."""

    text: str
    messages: tuple[Message, ...] = ()
    plain: bool = False
    """Whether an XML parser makes the same text of the bytes."""


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    """Decode by the user's word, else a byte order mark, else as UTF-8, else as declared, else by a guess."""
    if encoding := encoding or next((codec for mark, codec in _MARKS if data.startswith(mark)), None):
        return Decoded(_strictly(data, name, encoding).removeprefix("\ufeff"))
    declared = match[1].decode() if (match := _DECLARATION.match(data)) else None
    try:
        return Decoded(data.decode("utf-8"), plain=(declared or "utf-8").lower() == "utf-8")
    except UnicodeDecodeError:
        pass
    if declared:
        try:
            return Decoded(data.decode(declared))
        except (UnicodeError, LookupError):
            pass
    guess = _guess(data)
    text = f"The file is not UTF-8 and was read as {guess}. If letters are wrong, name its encoding with --encoding."
    return Decoded(_strictly(data, name, guess), (Message("warning", "guessed-encoding", text, name),))


def _strictly(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise UsageError.of("unknown-encoding", f'There is no encoding "{encoding}".') from None
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        text = f"The file is not valid {encoding}. Name its encoding with --encoding."
        raise InputError.of("bad-encoding", text, name, line) from None


def _guess(data: bytes) -> str:
    from charset_normalizer import from_bytes  # Slow to import, and seldom needed.

    # Markup and numbers would drown the few words that tell code pages apart.
    matches = from_bytes(b"\n".join(line for line in data.splitlines() if not line.isascii()))
    best = matches.best()
    if best is None:
        return "latin-1"
    equals = [codec for match in matches if match.chaos <= best.chaos for codec in match.could_be_from_charset]
    return "cp1252" if "cp1252" in equals else best.encoding
