"""lxml trees, and other things in memory that Saxon has to find in a file. lxml is loaded only if a tree is used."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Protocol, TypeAlias

from . import output
from .errors import UsageError


class Tree(Protocol):
    """An element or an element tree of lxml."""

    def xpath(self, *arguments: Any, **keywords: Any) -> Any: ...


FilePath: TypeAlias = str | os.PathLike[str]
Document: TypeAlias = FilePath | Tree
Documents: TypeAlias = Document | Iterable[Document]


def serialized(tree: object) -> bytes:
    """A tree as UTF-8."""
    from lxml import etree

    if not isinstance(tree, etree._Element | etree._ElementTree):
        text = f"This has to be a path or an lxml tree, or for a source bytes or a Result, not {type(tree).__name__}."
        raise UsageError.of("bad-source", text)
    return etree.tostring(tree, encoding="utf-8", with_tail=False)


def parsed(data: bytes) -> Any:
    """The element tree of XML that we have written."""
    from lxml import etree

    parser = etree.XMLParser(collect_ids=False, huge_tree=True, no_network=True, resolve_entities=False)
    try:
        return etree.fromstring(data, parser).getroottree()
    except etree.XMLSyntaxError:
        raise UsageError.of("not-xml", "The result is not XML, so it has no tree. Use its text or bytes.") from None


def path_of(document: object, name: str) -> Path:
    """The path of a file, or of a copy of a tree that has this name."""
    if isinstance(document, str | os.PathLike):
        return Path(document)
    return on_disk({name: _with_base(document)}) / name


def paths_of(documents: Documents, name: str) -> tuple[Path, ...]:
    """As ``path_of``, for one document or several."""
    return tuple(path_of(each, name) for each in listed(documents))


def listed(documents: Documents) -> list[object]:
    """One document or several, as a list. A string and an element are one, although they can be iterated."""
    is_one = isinstance(documents, str) or hasattr(documents, "xpath")
    return list(documents) if isinstance(documents, Iterable) and not is_one else [documents]


def on_disk(files: Mapping[str, bytes]) -> Path:
    """A folder with these files, which lasts as long as the process. The same files give the same folder."""
    from hashlib import sha256

    folder = Path(_scratch().name, sha256(repr(sorted(files.items())).encode()).hexdigest()[:16])
    if missing := {folder / name: data for name, data in files.items() if not (folder / name).exists()}:
        output.write(missing)
    return folder


@cache
def _scratch() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="tei-spoken-")


def _with_base(tree: Any) -> bytes:
    """A stylesheet's relative links are meant from the file that it was parsed from, else the working folder."""
    root = parsed(serialized(tree)).getroot()
    origin = (tree.getroot() if hasattr(tree, "getroot") else tree).base or "tree"
    if root.tag.startswith("{http://www.w3.org/1999/XSL/Transform}"):
        root.base = origin if origin.startswith("file:") else Path(origin).absolute().as_uri()
    return serialized(root)
