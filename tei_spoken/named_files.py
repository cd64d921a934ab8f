"""Tells xslt/lib/companions.xsl, which cannot see symbolic links, whether a file lies in its document's folder."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from .errors import Error
from .reports import local_path

PARAMETER = "{urn:tei-spoken:private}checked-files"

Outcome = TypeVar("Outcome")


def checking(attempt: Callable[[str], Outcome]) -> Outcome:
    """Call ``attempt`` with a value for the parameter, and again whenever it stops at files that it was not told of."""
    whereabouts: dict[str, str] = {}
    while True:
        try:
            return attempt("\n".join(f"{place} {uri}" for uri, place in whereabouts.items()))
        except Error as error:
            document, *files = next((m.text.split() for m in error.messages if m.code == "unchecked-files"), [""])
            if set(files) <= whereabouts.keys():
                raise
        for uri in files:
            whereabouts[uri] = "inside" if _is_inside(local_path(uri), local_path(document)) else "outside"


def _is_inside(file: Path, document: Path) -> bool:
    """A document that is itself a link has two folders: that of the link, and that of the file."""
    folders = [(document if document.is_dir() else document.parent).resolve()]
    if document.is_symlink():
        folders.append(document.resolve().parent)
    try:
        real = Path(os.path.realpath(file))
    except ValueError:  # The name has a zero byte.
        return False
    return any(real.is_relative_to(folder) for folder in folders)
