"""The format table, as xslt/formats.xml has it, and how it tells a file's format."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePath
from xml.etree.ElementTree import fromstring

from .errors import UsageError

# Only the choice of route reads these attributes of a format.
_OF_ROUTES = ("media", "needs-words", "needs-tokens", "word-tiers", "declares")
# The marker of a weak format has to stand within so many characters.
WEAK_REACH = 1 << 14


@dataclass(frozen=True)
class Format:
    """One format. xslt/formats.xml explains the fields. ``own`` marks one that a user's stylesheet declares."""

    name: str
    description: str
    extensions: tuple[str, ...]
    reader: str | None = None
    writer: str | None = None
    root: str | None = None
    signature: str | None = None
    facts: str | None = None
    hub: str = "tei"
    convention: str = "none"
    maf_writer: str | None = None
    marker: str | None = None
    moves_media: bool = False
    own: bool = False
    several_texts: bool = False
    weak: bool = False

    @classmethod
    def of(cls, attributes: Mapping[str, str]) -> Format:
        """From the attributes of a ``ts:format`` element."""
        fields = {name.replace("-", "_"): value for name, value in attributes.items() if name not in _OF_ROUTES}
        extensions = tuple(fields.pop("extensions").split())
        flags = {name: bool(fields.pop(name, "")) for name in ("moves_media", "own", "several_texts", "weak")}
        return cls(extensions=extensions, **flags, **fields)  # type: ignore[arg-type]

    def has_extension(self, path: str | PurePath) -> bool:
        """Whether a file's name ends as those of this format do."""
        return PurePath(path).suffix.lower() in map(str.lower, self.extensions)

    @property
    def readable(self) -> bool:
        """Whether it can be a source."""
        return self.name == "tei" or self.reader is not None

    @property
    def writable(self) -> bool:
        """Whether it can be a target."""
        return self.name == "tei" or self.writer is not None


@dataclass(frozen=True)
class Table:
    """The formats that a run knows, the user's before ours."""

    formats: tuple[Format, ...]

    def adding(self, own: Iterable[Format]) -> Table:
        """With the user's formats, each in place of any of ours that has its name."""
        added = {entry.name: entry for entry in own}
        return Table((*added.values(), *(entry for entry in self.formats if entry.name not in added)))

    def named(self, name: str) -> Format:
        """The format that a user names."""
        for entry in self.formats:
            if entry.name == name.lower():
                return entry
        names = ", ".join(entry.name for entry in self.formats)
        raise UsageError.of("unknown-format", f'There is no format "{name}". The formats are: {names}.')

    def by_extension(self, path: str | PurePath) -> Format | None:
        """The format that a file's name suggests."""
        return next((entry for entry in self.formats if entry.has_extension(path)), None)

    def claiming(self, path: str | PurePath) -> Format | None:
        """A reader of the user's that says nothing about its content takes every file with its extension."""
        readers = (entry for entry in self.formats if entry.own and entry.reader)
        return Table(tuple(entry for entry in readers if not (entry.root or entry.signature))).by_extension(path)

    def by_content(self, text: str, root: str | None) -> Format | None:
        """The format that a file's root element, or else its first characters, and its marker show."""
        if rooted := [entry for entry in self.formats if root and entry.root and re.fullmatch(entry.root, root)]:
            first, *others = rooted
            marked = (entry for entry in (first, *reversed(others)) if entry.marker and re.search(entry.marker, text))
            return next(marked, first)
        return next((entry for entry in self.signed(text) if re.search(entry.marker or "", text)), None)

    def signed(self, text: str) -> Iterator[Format]:
        """The formats whose files begin like this, apart from the weak ones."""
        signed = (entry for entry in self.formats if not entry.weak)
        return (entry for entry in signed if entry.signature and re.match(entry.signature, text[:4096]))

    def by_weak_signs(self, text: str, path: str | PurePath) -> Format | None:
        """The weak format that a text fits, unless the file's name suggests another."""
        is_unnamed = not self.by_extension(path)
        weak = (entry for entry in self.formats if entry.weak and (is_unnamed or entry.has_extension(path)))
        signed = (entry for entry in weak if re.match(entry.signature or "", text[:4096]))
        return next((entry for entry in signed if re.search(entry.marker or "", text[:WEAK_REACH])), None)


@cache
def stylesheets() -> Path:
    """Return the folder of the installed stylesheets."""
    package = Path(__file__).resolve().parent
    return package / "xslt" if (package / "xslt").is_dir() else package.parent / "xslt"


OURS = Table(tuple(Format.of(entry.attrib) for entry in fromstring((stylesheets() / "formats.xml").read_bytes())))
TEI = OURS.named("tei")


def list_formats() -> tuple[Format, ...]:
    """Return the formats, each with ``name``, ``description``, ``extensions``, ``readable`` and ``writable``."""
    return OURS.formats


def named(name: str) -> Format:
    """One of our formats."""
    return OURS.named(name)
