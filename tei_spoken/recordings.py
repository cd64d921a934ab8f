"""Tells xslt/lib/media/link.xsl where the files are. The stylesheet decides whether a recording is linked."""

from __future__ import annotations

import os
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from .trees import FilePath

# Those of $lib:media-types. Trying each takes no longer in a large folder, as listing that for every file would.
EXTENSIONS = (
    *("wav", "flac", "aif", "aiff", "mp3", "m4a", "ogg", "opus", "aac", "wma"),
    *("mp4", "m4v", "mov", "mpg", "mpeg", "webm", "ogv", "mkv", "avi", "wmv"),
)
_PRIVATE = "{urn:tei-spoken:private}"
# Some file systems give all changes within two seconds the same time.
_SETTLED_AFTER = 2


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
        with suppress(OSError):
            changed = home.stat().st_mtime
            if time.time() - changed > _SETTLED_AFTER:
                told[_PRIVATE + "recordings"] = _recordings(os.path.realpath(home), changed)
    return told


@lru_cache(maxsize=8)
def _recordings(folder: str, _changed: float) -> str:
    """A source may name its recording otherwise. This spares the stylesheet listing the folder for each such source."""
    with os.scandir(folder) as entries:
        fitting = (entry for entry in entries if entry.name.rpartition(".")[2].lower() in EXTENSIONS)
        names = "/".join(entry.name for entry in fitting if entry.is_file())
    return names.encode(errors="replace").decode()  # Saxon cannot take the bytes of a name that is not UTF-8.


def _is_file(path: Path | str) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (Path.is_file raises an error for a name that is too long)


def _uri(folder: Path) -> str:
    return Path(os.path.realpath(folder)).as_uri().removesuffix("/") + "/"
