"""Makes the text of an XML file safe and fit for the parser, without changing its line numbers."""

from __future__ import annotations

import re

from .errors import InputError
from .messages import PLACES_SHOWN, Message, Place

_PROLOG = re.compile(
    r"""(?:\s++|<\?.*?\?>|<!--.*?-->|(<!DOCTYPE(?:[^\["'>]++|"[^"]*+"|'[^']*+')*+)"""
    r"""(\[(?:<!--.*?-->|<\?.*?\?>|"[^"]*+"|'[^']*+'|[^\]"'<]++|<(?!!--|\?))*+\]\s*)?>)*+""",
    re.DOTALL,
)
_ROOT = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_CONTROLS = bytes(code for code in range(32) if code not in b"\t\n\r")
# These are seldom needed, and so are compiled only then.
_ENTITY = r"<!--.*?-->|<!ENTITY\s+(%\s+)?([^\s>]+)\s+(SYSTEM|PUBLIC)?"
_UNUSUAL_REFERENCE = r"&(?!#|(?:amp|lt|gt|quot|apos);)"
_CHARACTER = (
    r"(?P<raw>[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff])"
    r"|&#(?:x0*(?P<hex>[0-9A-Fa-f]{1,4})|0*(?P<decimal>[0-9]{1,5}));"
)


def root_name(text: str) -> str | None:
    """The local name of the root element, if the text begins like XML."""
    prolog = _PROLOG.match(text)
    return match[1] if prolog and (match := _ROOT.match(text, prolog.end())) else None


def prepared(text: str, name: str) -> tuple[str, tuple[Message, ...]]:
    """The text to parse, which is the same object if nothing had to change, and what was repaired."""
    if text[:1].isspace() and (match := re.match(r"(\s+)(<\?xml\s.*?\?>)", text, re.DOTALL)):
        text = match[2] + match[1] + text[match.end() :]
    if (prolog := _PROLOG.match(text)) and prolog[1]:
        _refuse_entities(text, prolog.start(2), prolog.end(2), name)
        text = _without_dtd(text, prolog)
    return _with_legal_characters(text, name)


def _refuse_entities(text: str, start: int, end: int, name: str) -> None:
    """The parser would drop an external entity in silence, and a parameter entity can hide one."""
    for entity in re.finditer(_ENTITY, text[start:end], re.DOTALL):
        if entity[1] or entity[3]:
            cause = (
                f'The external entity "{entity[2]}" would read another file, which is not allowed.'
                if entity[3]
                else f'The parameter entity "{entity[2]}" could read another file, which is not allowed.'
            )
            raise InputError.of("external-entity", cause, name, text.count("\n", 0, start + entity.start()) + 1)


def _without_dtd(text: str, prolog: re.Match[str]) -> str:
    """While a file names a DTD, which we never fetch, the parser skips the entities that it does not know."""
    if not re.search(_UNUSUAL_REFERENCE, text):
        return text
    return text[: prolog.start(1)] + "<!DOCTYPE root " + "\n" * prolog[1].count("\n") + text[prolog.end(1) :]


def _with_legal_characters(text: str, name: str) -> tuple[str, tuple[Message, ...]]:
    if not ("&#" in text or "\ufffe" in text or "\uffff" in text or _has_controls(text)):
        return text, ()
    places: list[int] = []

    def picture(match: re.Match[str]) -> str:
        code = ord(match["raw"]) if match["raw"] else int(match["hex"], 16) if match["hex"] else int(match["decimal"])
        if code in (9, 10, 13) or 32 <= code < 0xD800 or 0xE000 <= code < 0xFFFE or code > 0xFFFF:
            return match[0]
        places.append(match.start())
        return chr(0x2400 + code) if code < 32 else "\ufffd"

    # Some programs end a file with NUL bytes or Ctrl-Z, where not even a picture may stand.
    mended = re.sub(_CHARACTER, picture, text.rstrip("\0\x1a \r\n"))
    if not places:
        return (mended if _has_controls(text[-8:]) else text), ()
    said = "XML cannot hold control characters; each stands as its picture (U+2400 to U+241F), or as U+FFFD."
    shown = tuple(Place("", text.count("\n", 0, place) + 1) for place in places[:PLACES_SHOWN])
    return mended, (Message("warning", "control-character", said, name, len(places), shown),)


def _has_controls(text: str) -> bool:
    """Far quicker than a regular expression."""
    return any(chr(code) in text for code in _CONTROLS)
