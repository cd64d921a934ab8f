"""From bytes to text."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass

from .errors import InputError, UsageError
from .messages import Message, Place

_BINARY_TEXTGRID = b"ooBinaryFile"
# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
# Control characters, less those of line ends and of CHAT's bullets and underlining.
_NOT_IN_TEXT = bytes(code for code in range(32) if code not in b"\t\n\r\x01\x02\x15")

_STRAY = re.compile(r"[\udc80-\udcff]")
# A code page is likely if the letters that it yields all belong to one language. On a tie the first wins.
_WESTERN = ("äöüßé", "àâæçéèêëîïôœùûü", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìíòóùúïüç", "æøåéäö", "áéíóúýþæöð", "éèëïöüóá")
_CENTRAL = ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ")
_CODE_PAGES = {"cp1252": _WESTERN, "mac_roman": _WESTERN, "cp1250": _CENTRAL, "iso8859_2": _CENTRAL}
_PUNCTUATION = "\u00a0¡¿«»°§£€·\u00b4\u2018\u201c\u201d„\u2013\u2014…"


@dataclass(frozen=True)
class Decoded:
    """A file's text, and what had to be guessed."""

    text: str
    messages: tuple[Message, ...] = ()
    plain: bool = False
    """Whether an XML parser makes the same text of the bytes."""


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    """Decode by the user's word, else a byte order mark, else as UTF-8, else as declared, else by a guess."""
    if data.startswith(_BINARY_TEXTGRID):
        from . import binary_textgrid  # Seldom needed.

        return Decoded(binary_textgrid.as_text(data, len(_BINARY_TEXTGRID), name))
    refuse_binary(data, name, encoding)
    if encoding:
        return Decoded(_strictly(data, name, encoding).removeprefix("\ufeff"))
    if wide := _wide_encoding(data):
        return Decoded(_strictly(data, name, wide))
    marked = data.startswith(codecs.BOM_UTF8)
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = _declared(data)
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        pass
    else:
        # Text in a code page is all but never valid UTF-8 by chance, so here it is the declaration that is wrong.
        said = f"The file declares the encoding {declared} but is UTF-8. If letters are wrong, use --encoding."
        lies = declared != "utf-8" and not marked and not text.isascii()
        messages = (Message("warning", "guessed-encoding", said, name),) if lies else ()
        return Decoded(text, messages, plain=declared == "utf-8" and not marked)
    # Windows programs call their own code page Latin-1, and its further letters are control characters there.
    for codec in ("cp1252", declared) if declared == "iso8859-1" else (declared,):
        with suppress(UnicodeError, LookupError):
            if not codec.startswith("utf"):
                return Decoded(data.decode(codec))
    if mixed := _mostly_utf8(data, name):
        return mixed
    guess = _guess(data)
    text = f"The file is not UTF-8 and was read as {guess}. If letters are wrong, name its encoding with --encoding."
    return Decoded(_strictly(data, name, guess), (Message("warning", "guessed-encoding", text, name),))


def refuse_binary(data: bytes, name: str, encoding: str | None = None) -> None:
    """Raise an error if the first bytes are not those of text, or of a binary format that we read."""
    head = data[:4096]
    if encoding or head.startswith(_BINARY_TEXTGRID) or _wide_encoding(head):
        return
    if len(head) - len(head.translate(None, _NOT_IN_TEXT)) > max(4, len(head) // 32) and not _DECLARATION.match(head):
        raise InputError.of(
            "binary-input", "The file is not text: it may be a recording, an archive or a document.", name, 1
        )


def _declared(data: bytes) -> str:
    """The encoding of an XML declaration, by Python's name for it."""
    name = match[1].decode() if (match := _DECLARATION.match(data)) else "utf-8"
    with suppress(LookupError):
        return codecs.lookup("mac_roman" if name.lower() in ("macroman", "x-macroman") else name).name
    return name


def _strictly(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise UsageError.of("unknown-encoding", f'There is no encoding "{encoding}".') from None
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        text = f"The file is not valid {encoding}. Name its encoding with --encoding."
        raise InputError.of("bad-encoding", text, name, line) from None


def _mostly_utf8(data: bytes, name: str) -> Decoded | None:
    """UTF-8 with a few bytes pasted in from a code page. To read it all as one would spoil every other letter."""
    text = data.decode("utf-8", "surrogateescape")
    strays = list(_STRAY.finditer(text))
    if len(re.findall(r"[^\0-\x7f]", text)) < 2 * len(strays):
        return None
    said = "The file is UTF-8 but for some bytes, which were read as cp1252."
    place = Place("", text.count("\n", 0, strays[0].start()) + 1)
    mended = _STRAY.sub(lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text)
    return Decoded(mended, (Message("warning", "guessed-encoding", said, name, len(strays), (place,)),))


def _wide_encoding(data: bytes) -> str | None:
    """By its mark, or else because every format begins with ASCII, in which UTF-16 has a zero for every other byte."""
    if marked := next((codec for mark, codec in _MARKS if data.startswith(mark)), None):
        return marked
    if re.match(rb"(\0[^\0]){4}", data):
        return "utf-16-be"
    return "utf-16-le" if re.match(rb"([^\0]\0){4}", data) else None


def _guess(data: bytes) -> str:
    # Statistics fail on the few accented words of a transcript in Latin script, so alphabets come first.
    words = b" ".join(word for word in data.split() if not word.isascii())
    fits = {codec: _fit(words, codec) for codec in _CODE_PAGES}
    best = max(fits, key=fits.__getitem__)
    return best if fits[best] >= 0.8 else _guess_by_statistics(data)


def _fit(words: bytes, codec: str) -> float:
    """The share of the characters beyond ASCII that make sense in one language of the code page."""
    try:
        text = f" {words.decode(codec)[:100000]} "
    except UnicodeDecodeError:
        return 0
    places = [text[match.start() - 1 : match.end() + 1] for match in re.finditer(r"[^\0-\x7f]", text)]
    return max(sum(_makes_sense(place, letters) for place in places) for letters in _CODE_PAGES[codec]) / (
        len(places) or 1
    )


def _makes_sense(place: str, letters: str) -> bool:
    before, character, after = place[0], place[1], place[2]
    if character.isalpha():
        in_other_script = place.isalpha() and not before.isascii() and not after.isascii()
        return character.lower() in letters and not (character.isupper() and before.islower()) and not in_other_script
    return character == "\u2019" or (character in _PUNCTUATION and not (before.isalpha() and after.isalpha()))


def _guess_by_statistics(data: bytes) -> str:
    from charset_normalizer import from_bytes  # Slow to import, and seldom needed.

    # Markup and numbers would drown the few words that tell code pages apart.
    matches = from_bytes(b"\n".join(line for line in data.splitlines() if not line.isascii()))
    best = matches.best()
    if best is None:
        return "latin-1"
    equals = [codec for match in matches if match.chaos <= best.chaos for codec in match.could_be_from_charset]
    return "cp1252" if "cp1252" in equals else best.encoding
