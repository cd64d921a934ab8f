"""Turns what Saxon says about a stylesheet that failed into an error that names the right file, line and code."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

from .errors import Error, InputError, LossError, OutputError, UsageError
from .messages import Message, Place, fold
from .reports import local_path

_USAGE_CODES = {
    "bad-metadata",
    "bad-parameter",
    "bad-stylesheet",
    "bad-tier-map",
    "no-route",
    "unknown-format",
    "unknown-parameter",
    "unreadable-file",
}
# Saxon names a place as "on line 4 column 7 of mine.xsl:", "(in expression on line 4) of file:/…" or "at file:/…#4".
_PLACE = r"line (?P<line>\d+)(?: column \d+)?\)? of (?P<module>\S+?):?(?=\s|$)|at (?P<uri>file:\S+)#(?P<number>\d+)"
# A report has a line with the place, the code and the cause indented below it, and then the call stack.
_FAULT = r"(?s)\n  (?P<code>\S+)  (?P<cause>.*?)(?=\n\s*(?:In template|In function|invoked by|at )|\n\S|$)"


def of_compiling(error: Exception, stylesheet: Path, modules: Sequence[Path]) -> Error:
    """Saxon's first complaint, with its line. Those after it are mostly its consequences."""
    complaints = [each for each in re.split(r"\n(?=\S)", str(error).strip()) if not each.startswith("Warning")]
    first, *others = complaints or [str(error)]
    found, place = re.search(_FAULT, first), next(_places(first), None)
    if not (found and place):
        return UsageError.of("bad-stylesheet", f"The stylesheet does not compile: {one_line(first)}", str(stylesheet))
    module, line = place
    more = f"; {len(others)} more after it" if others else ""
    cause = f"{one_line(found['cause'])} ({found['code']}{more})"
    if modules and not _among(module, modules):  # What the user has overridden does not fit what we do with it.
        text = f"The stylesheet does not compile with our {Path(module).name}, on its line {line}: {cause}"
        return UsageError.of("bad-stylesheet", text, str(stylesheet))
    file = _among(module, (stylesheet, *modules)) or unquote(module)
    return UsageError.of("bad-stylesheet", f"The stylesheet does not compile: {cause}", str(file), line)


def of_running(
    error: Exception, report: str, messages: Sequence[Message], stylesheet: Path, modules: Sequence[Path], source: str
) -> Error:
    """A stylesheet stops on purpose, having said why, or by a fault. ``modules`` are the user's files in it."""
    last = messages[-1] if messages else None
    if last and last.level == "error":
        # In writing its stack trace, Saxon evaluates the failed expression again.
        messages = [*(message for message in messages if message != last), last]
        if last.code == "bad-stylesheet" and modules:
            messages = [*messages[:-1], replace(last, file=str(stylesheet))]
        return (UsageError if last.code in _USAGE_CODES else InputError)(*fold(messages))
    if last and last.level == "loss" and last.code in str(error):
        return LossError(*fold(messages[:-1]), last)
    report = report or str(error)  # Saxon either prints its report, or makes it the exception's text.
    found = re.search(_FAULT, report)
    cause = f"{one_line(found['cause'])} ({found['code']})" if found else one_line(error)
    if "Failure writing to" in cause:
        text = "The result cannot be written. The temporary folder may be full, or the size of files limited."
        return OutputError(*fold(messages), Message("error", "unwritable-output", text, source))
    if not modules:
        text = f"The stylesheet {stylesheet.name} could not process the file: {cause}"
        return InputError(*fold(messages), Message("error", "stylesheet-failed", text, source))
    places = list(_places(report))
    own = ((path, line) for module, line in places if (path := _among(module, modules)))
    file, line = next(own, (stylesheet, None))
    # What a user's rule has returned may fail only later, in a module of ours.
    ours = f", in our {Path(places[0][0]).name} on line {places[0][1]}" if places and line is None else ""
    text = f"The stylesheet failed on {source}{ours}: {cause}"
    place = (Place("", line),) if line else ()
    return UsageError(*fold(messages), Message("error", "stylesheet-failed", text, str(file), places=place))


def one_line(error: Exception | str) -> str:
    """Saxon breaks its sentences into lines."""
    return " ".join(str(error).split())


def _places(report: str) -> Iterator[tuple[str, int]]:
    """The modules and lines of a report, from the fault outwards through the call stack."""
    for found in re.finditer(_PLACE, report):
        yield found["module"] or found["uri"], int(found["line"] or found["number"])


def _among(module: str, paths: Sequence[Path]) -> Path | None:
    """Saxon gives a module's URI, or only the last part of it."""
    if module.startswith("file:"):
        return next((path for path in paths if path == local_path(module)), None)
    return next((path for path in paths if path.name == unquote(module)), None)
