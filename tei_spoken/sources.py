"""An input, whatever it was given as: its text, its name and its format."""

from __future__ import annotations

import os
import re
from codecs import BOM_UTF16_BE, BOM_UTF16_LE, BOM_UTF32_LE
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, TypeAlias

from . import formats, trees, word_archive, xml_input
from .decoding import decode, refuse_binary
from .errors import InputError
from .messages import Message
from .results import Result

Input: TypeAlias = trees.Document | bytes | Result

SIZE_LIMIT = 1 << 30

# Files that lie among transcripts and are easily taken for one, by their root elements.
_NOT_TRANSCRIPTS: dict[str | None, str] = {
    "segmented-transcription": "This is an EXMARaLDA segmented transcription (.exs), which is generated for searching. "
    "Convert the basic transcription (.exb) that it was made from.",
    "annotation-spec": "This is an ANVIL specification, which declares tracks and holds no annotations. "
    "Convert the .anvil files that use it.",
    "Corpus": "This is an EXMARaLDA Coma file (.coma), which describes a corpus and holds no transcript. "
    "Convert the basic transcriptions (.exb) that it lists, or their folder.",
}
_RICH_TEXT = "This is Rich Text (RTF), which we do not read. Save it as a Word document (.docx) or as plain text."
_PRAAT_OBJECT = r'\s*(?:File type\s*=\s*)?"ooTextFile[^"]*"[^"]*"(\w+)'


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
    files: tuple[Path, ...] = ()
    """The files that it comes from, which no result may overwrite."""

    def parameters(self) -> dict[str, str]:
        """What a stylesheet may want to know of the file."""
        return {"source-name": self.path.name, "source-uri": self.path.absolute().as_uri()} if self.path else {}


def load(
    given: Input,
    format_name: str | None = None,
    encoding: str | None = None,
    name: str | None = None,
    table: formats.Table = formats.OURS,
) -> Source:
    """Read and decode an input, and recognise its format: by the caller's word, else its content, else its name."""
    if isinstance(given, Result):
        return _load_result(given, format_name, table)
    stated = table.named(format_name) if format_name else None
    if isinstance(given, str) and "\n" in given and not os.path.lexists(given):
        text = "A string is taken for the path of a file. Give the content of a transcript as bytes."
        raise InputError.of("unreadable-input", text, "<input>")
    path = Path(given) if isinstance(given, str | os.PathLike) else None
    name = name or (str(path) if path else "<input>")
    data = _read(path, name, encoding) if path else given if isinstance(given, bytes) else trees.serialized(given)
    _check_size(len(data), name)
    unpacked = word_archive.flattened(data, name, SIZE_LIMIT) if data.startswith(word_archive.MAGIC) else None
    decoded = decode(unpacked, name) if unpacked else decode(data, name, encoding)
    text = decoded.text
    if not text or text.isspace():
        raise InputError.of("empty-input", "The file is empty.", name, 1)

    root = xml_input.root_name(text)
    found = stated or table.claiming(name) or table.by_content(text, root)
    if not (found or root):
        found = table.by_weak_signs(text, name) or table.by_extension(name)
    if found and found.weak and not stated and re.match(_PRAAT_OBJECT, text):
        found = None
    if not found and root in _NOT_TRANSCRIPTS:
        raise InputError.of("wrong-format", _NOT_TRANSCRIPTS[root], name, 1)
    if not found and (other := re.match(_PRAAT_OBJECT, text)):
        raise InputError.of("wrong-format", f"This Praat file holds a {other[1]}, not a TextGrid.", name, 1)
    if not found and text.startswith("{\\rtf"):
        raise InputError.of("unknown-input", _RICH_TEXT, name, 1)
    if not found:
        cause = f"Its root element is {root}" if root else "Neither its content nor its name shows one"
        raise InputError.of("unknown-input", f"The file is in no format that we read. {cause}.", name, 1)
    text, repairs = xml_input.prepared(text, name) if found.root else (text, ())
    in_place = bool(path and not unpacked and decoded.plain and text is decoded.text and path.is_file())
    return Source(name, found, text, path, decoded.messages + repairs, in_place, (path.absolute(),) if path else ())


def _load_result(result: Result, format_name: str | None, table: formats.Table) -> Source:
    """A result with companions goes to disk, where its reader looks for them."""
    given: Input = result.bytes
    if result.companions:
        given = trees.on_disk({**result.companions, "result": result.bytes}) / "result"
    source = load(given, format_name or result.format, result._encoding, "<result>", table)
    return replace(source, files=result._inputs)


def recognize(path: Path, table: formats.Table) -> formats.Format | None:
    """The format that a file's content shows. Its first bytes are enough, unless they call for a marker."""
    try:
        with path.open("rb") as file:
            head = file.read(1 << 16)
            text = _ascii(head)
            root = xml_input.root_name(text)
            if not table.by_content(text, root) and any(table.signed(text)) and path.stat().st_size <= SIZE_LIMIT:
                text += _ascii(file.read())
    except OSError:
        return None
    found = table.claiming(path) or table.by_content(text, root)
    if found or root or re.match(_PRAAT_OBJECT, text):
        return found
    # Scripts, logs and settings look like a weak format too, so here its extension is needed as well.
    if not any(entry.weak and entry.has_extension(path) for entry in table.formats):
        return None
    return table.by_weak_signs(_beginning(head), path)


def _beginning(head: bytes) -> str:
    """The first bytes as the text that ``load`` would make of them, as far as a marker can tell."""
    try:
        refuse_binary(head, "")
    except InputError:
        return ""
    if head.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) and not head.startswith(BOM_UTF32_LE):
        return head.decode("utf-16", "replace")
    return head.replace(b"\0", b"").decode("utf-8-sig", "replace")


def _ascii(data: bytes) -> str:
    """What marks a format is ASCII, whatever the encoding."""
    return data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff").decode("latin-1")


def read_stream(stream: IO[bytes], name: str) -> bytes:
    """All that a pipe has to give. What is long waits on disk, so that an endless one does not fill the memory."""
    from tempfile import SpooledTemporaryFile

    with SpooledTemporaryFile(1 << 26) as spool:
        while block := stream.read(1 << 20):
            spool.write(block)
            _check_size(spool.tell(), name)
        spool.seek(0)
        return spool.read()


def _may_be_word(path: Path, head: bytes) -> bool:
    """Any other archive, which may be huge, is refused unread."""
    return path.suffix.lower() == ".docx" or any(name in head for name in (b"[Content_Types]", b"_rels/", b"word/"))


def _check_size(size: int, name: str) -> None:
    if size > SIZE_LIMIT:
        raise InputError.of("over-limit", "The file is larger than our limit of 1 GiB.", name)


def _read(path: Path, name: str, encoding: str | None) -> bytes:
    try:
        with path.open("rb") as file:
            if not path.is_file():
                return read_stream(file, name)
            _check_size(path.stat().st_size, name)
            head = file.peek()
            word_archive.refuse_older(head, name)
            if not (head.startswith(word_archive.MAGIC) and _may_be_word(path, head)):
                refuse_binary(head, name, encoding)
            return file.read()
    except OSError as error:
        raise InputError.of("unreadable-input", f"The file cannot be read: {error.strerror}.", name) from None
