"""Fits the user's parameters and stylesheets to the stylesheets of a route."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote, urljoin, urlsplit

from . import engine
from .engine import Step
from .errors import UsageError

if TYPE_CHECKING:
    from lxml import etree

_XSL = "{http://www.w3.org/1999/XSL/Transform}"
_OUR_URI = "tei-spoken:/"
_OURS_TO_SET = {"annotations", "other", "source", "source-text", "strict"}


def plan(
    route: Sequence[str],
    parameters: Mapping[str, object],
    customisations: Iterable[str | os.PathLike[str]] = (),
    supplied: Mapping[str, str] | None = None,
    check: bool = True,
) -> list[Step]:
    """The steps of a route. With ``check``, each of the user's ``parameters`` and stylesheets has to fit it."""
    paths = [engine.stylesheets() / step for step in route]
    revisions: dict[Path, object] = {}
    for custom in map(Path, customisations):
        parts = modules(custom.resolve())
        revision = [(path, path.stat().st_mtime_ns) for path in parts]
        if (position := _position(parts, route)) is not None:
            paths[position] = custom.resolve()
            revisions[custom.resolve()] = revision
        elif _is_new_writer(parts) and not route[-1].endswith("from-tei.xsl"):
            paths.append(custom.resolve())
            revisions[custom.resolve()] = revision
        elif check:
            text = f"The stylesheet imports none of those that this conversion runs: {', '.join(route)}."
            raise UsageError.of("bad-stylesheet", text, str(custom))
    values = {name: _lexical(value) for name, value in parameters.items()}
    if values and check:
        _check(values, paths)
    return [Step(path, {**(supplied or {}), **values}, revisions.get(path)) for path in paths]


def _lexical(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _position(parts: Iterable[Path], route: Sequence[str]) -> int | None:
    """Which step a user's stylesheet stands in for: the one that it imports, from whichever installation."""
    imported = (n for part in parts for n, step in enumerate(route) if part.as_posix().endswith("/" + step))
    return next(imported, None)


def _is_new_writer(parts: Iterable[Path]) -> bool:
    """Whether a stylesheet is built on our library for writers, and on none of our formats. It takes the TEI."""
    ours = [part.as_posix().rpartition("/xslt/")[2] for part in parts if "/xslt/" in part.as_posix()]
    return "lib/writer.xsl" in ours and not any(name.startswith(("formats/", "html/", "maf/")) for name in ours)


def _check(values: Mapping[str, str], stylesheets: Iterable[Path]) -> None:
    declared = {
        str(parameter.get("name")): parameter.get("as") or ""
        for stylesheet in stylesheets
        for module in reversed(modules(stylesheet).values())
        for parameter in module.iterchildren(_XSL + "param")
        if parameter.get("name") not in _OURS_TO_SET
    }
    for name, value in values.items():
        if name not in declared:
            text = f'This conversion has no parameter "{name}". It has: {", ".join(sorted(declared))}.'
            raise UsageError.of("unknown-parameter", text)
        if (atomic := re.fullmatch(r"(xs:\w+)[?*+]?", declared[name])) and not engine.is_castable(value, atomic[1]):
            raise UsageError.of("bad-parameter", f'The parameter "{name}" takes an {atomic[1]}, and "{value}" is none.')


def modules(stylesheet: Path) -> dict[Path, etree._Element]:
    """A stylesheet and all the local ones that it imports or includes, with their root elements."""
    from lxml import etree

    found: dict[Path, etree._Element] = {}
    pending = [stylesheet]
    while pending:
        path = pending.pop(0)
        if path in found:
            continue
        try:
            found[path] = etree.fromstring(path.read_bytes())
        except OSError as error:
            raise UsageError.of(
                "bad-stylesheet", f"The stylesheet cannot be read: {error.strerror}.", str(path)
            ) from None
        except etree.XMLSyntaxError as error:
            text = f"The stylesheet is not well-formed XML: {error.msg}"
            raise UsageError.of("bad-stylesheet", text, str(path), error.lineno) from None
        for child in found[path].iterchildren(_XSL + "import", _XSL + "include"):
            if local := _local_path(urljoin(path.as_uri(), child.get("href") or "")):
                pending.append(local)
    return found


def _local_path(uri: str) -> Path | None:
    if uri.startswith(_OUR_URI):
        return engine.stylesheets() / uri.removeprefix(_OUR_URI)
    parts = urlsplit(uri)
    if parts.scheme != "file":
        return None
    path = unquote(parts.path)
    return Path(path.removeprefix("/") if os.name == "nt" else path)
