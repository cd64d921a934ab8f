"""Tells xslt/lib/media/link.xsl where the files are. The stylesheet decides whether a recording is linked."""

from __future__ import annotations

import os
from pathlib import Path

from .trees import FilePath

# Those of $lib:media-types. Trying each takes no longer in a large folder, as listing that for every file would.
EXTENSIONS = (
    *("wav", "flac", "aif", "aiff", "mp3", "m4a", "ogg", "opus", "aac", "wma"),
    *("mp4", "m4v", "mov", "mpg", "mpeg", "webm", "ogv", "mkv", "avi", "wmv"),
)
_PRIVATE = "{urn:tei-spoken:private}"


def located(media: FilePath) -> str:
    """The whole path of a recording that is there, as a worker may have another working folder. Else what was given."""
    path = Path(media)
    return str(path.parent.resolve() / path.name) if _is_file(path) else os.fspath(media)


def parameters(source: Path | None, folder: Path | None) -> dict[str, str]:
    """The files that have the source's name, and the ``folder`` from which links lead: by default the source's."""
    home = source.parent if source else Path()
    told = {_PRIVATE + "link-folder": _uri(folder or home)}
    if source:
        stem, beside = source.stem, f"{home}{os.sep}"
        names = (f"{stem}.{spelling}" for each in EXTENSIONS for spelling in (each, each.upper()))
        told[_PRIVATE + "source-folder"] = _uri(home)
        told[_PRIVATE + "like-named"] = "/".join(name for name in names if _is_file(beside + name))
    return told


def _is_file(path: Path | str) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (Path.is_file raises an error for a name that is too long)


def _uri(folder: Path) -> str:
    return Path(os.path.realpath(folder)).as_uri().removesuffix("/") + "/"
