"""An input, whatever it was given as: its text, its name and its format."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from . import formats
from .decoding import decode
from .errors import InputError, UsageError
from .messages import Message

if TYPE_CHECKING:
    from lxml import etree

Input: TypeAlias = "str | os.PathLike[str] | bytes | etree._Element | etree._ElementTree"

_PROLOG = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+", re.DOTALL)
_ROOT = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_EXTERNAL_ENTITY = re.compile(r"<!ENTITY\s+(?:%\s+)?(\S+)\s+(?:SYSTEM|PUBLIC)")


@dataclass(frozen=True)
class Source:
    """An input that is ready for its first stylesheet."""

    name: str
    format: formats.Format
    text: str
    path: Path | None = None
    messages: tuple[Message, ...] = ()
    parse_in_place: bool = False
    """Whether Saxon can read the file itself, which is quicker and leaner than taking the text."""


def load(given: Input, format_name: str | None = None, encoding: str | None = None, name: str | None = None) -> Source:
    """Read and decode an input, and recognise its format: by the caller's word, else its content, else its name."""
    stated = formats.named(format_name) if format_name else None
    path = Path(given) if isinstance(given, str | os.PathLike) else None
    name = name or (str(path) if path else "<input>")
    data = _read(path) if path else given if isinstance(given, bytes) else _serialized(given)
    if not data.strip():
        raise InputError.of("empty-input", "The file is empty.", name, 1)
    decoded = decode(data, name, encoding)
    text = decoded.text

    prolog = match[0] if (match := _PROLOG.match(text)) else ""
    root = match[1] if (match := _ROOT.match(text, len(prolog))) else None
    if entity := _EXTERNAL_ENTITY.search(prolog):
        cause = f'The external entity "{entity[1]}" would read another file, which is not allowed.'
        raise InputError.of("external-entity", cause, name, prolog.count("\n", 0, entity.start()) + 1)

    found = stated or formats.by_content(text[:4096], root) or (None if root else formats.by_extension(name))
    if not found:
        cause = f"Its root element is {root}" if root else "Neither its content nor its name shows one"
        raise InputError.of("unknown-input", f"The file is in no format that we read. {cause}.", name, 1)
    return Source(name, found, text, path, decoded.messages, bool(path and decoded.plain and path.is_file()))


def recognize(path: Path) -> formats.Format | None:
    """The format that a file's first bytes show, without reading the rest, which may be hours of video."""
    try:
        with path.open("rb") as file:
            data = file.read(1 << 16)
    except OSError:
        return None
    # What marks a format is ASCII, whatever the encoding.
    text = data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff").decode("latin-1")
    prolog = match.end() if (match := _PROLOG.match(text)) else 0
    return formats.by_content(text, match[1] if (match := _ROOT.match(text, prolog)) else None)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError.of("unreadable-input", f"The file cannot be read: {error.strerror}.", str(path)) from None


def _serialized(tree: object) -> bytes:
    from lxml import etree

    if not isinstance(tree, etree._Element | etree._ElementTree):
        raise UsageError.of("bad-source", f"A source is a path, bytes or an lxml tree, not {type(tree).__name__}.")
    return etree.tostring(tree, encoding="utf-8", with_tail=False)
