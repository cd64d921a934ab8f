"""What the commands share when they work on many files: options, a progress bar, a summary and a report."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

from .. import output
from ..errors import Error, UsageError
from ..formats import Format
from ..results import FileReport
from . import arguments, console

Entry = TypeVar("Entry")


def add_options(parser: ArgumentParser) -> None:
    """The options of a command that takes folders."""
    group = parser.add_argument_group("many files")
    group.add_argument(
        "--jobs",
        type=_positive,
        metavar="N",
        help="work on this many files at once. By default there is one process for each core",
    )
    group.add_argument(
        "--report",
        metavar="FILE.json",
        help="also write what became of each file, with all its messages, to this JSON file",
    )


def is_many(names: Sequence[str]) -> bool:
    """Whether the arguments are more than one file."""
    if "-" in names and len(names) > 1:
        raise UsageError.of("needs-output", "Standard input has no name, so it cannot be one of several inputs.")
    return len(names) > 1 or Path(names[0]).is_dir()


def check_all(
    names: Sequence[str],
    options: Namespace,
    check: Callable[[tuple[str, Namespace]], Entry],
    applies: Callable[[Format], bool],
) -> Iterator[tuple[str, Entry | Error | None]]:
    """Each file with what ``check`` gave for it, or ``None`` if it was found in a folder and is none for us."""
    if not is_many(names):
        try:
            yield names[0], check((names[0], options))
        except Error as error:
            yield names[0], error
        return
    from ..batch import discovery, pool

    ours = [Path(options.report)] if options.report else []
    found = discovery.find(map(Path, names), leave_out=ours, table=arguments.table(options))
    wanted = [not each.error and (each.named or bool(each.format and applies(each.format))) for each in found]
    tasks = ((str(each.path), (str(each.path), options)) for each, want in zip(found, wanted, strict=True) if want)
    results = pool.run_all(check, tasks, options.jobs)
    entries = (
        (str(each.path), each.excuse(next(results)) if want else each.error)
        for each, want in zip(found, wanted, strict=True)
    )
    yield from with_progress(entries, len(found))
    next(results, None)  # Lets the workers go.


def unchecked(name: str, error: Error | None) -> dict[str, Any]:
    """The entry for a file that was skipped or could not be read, after saying why."""
    if error is None:
        return {"input": name, "outcome": "skipped", "status": 0}
    console.tell(error.messages)
    messages = [asdict(message) for message in error.messages]
    return {"input": name, "outcome": "failed", "status": error.exit_status, "messages": messages}


def with_progress(entries: Iterable[Entry], total: int) -> Iterator[Entry]:
    """On a terminal, shows a bar while the next entry is awaited, and clears it for the caller's messages."""
    if not sys.stderr.isatty():
        yield from entries
        return
    try:
        _draw(0, total)
        for done, entry in enumerate(entries, 1):
            _draw(None, total)
            yield entry
            _draw(done, total)
    finally:
        _draw(None, total)


class Losses:
    """What the outputs of a run lack, counted by code."""

    def __init__(self) -> None:
        self._counts = Counter[str]()
        self._files = Counter[str]()
        self._outcomes = Counter[str]()

    def add(self, report: FileReport) -> None:
        """A refused file counts too, as its losses are those to allow or to avoid."""
        self._outcomes[report.outcome] += 1
        lost = [each for each in report.messages if each.level == "loss" and report.outcome != "failed"]
        for message in lost:
            self._counts[message.code] += message.count
        self._files.update({message.code for message in lost})

    def by_code(self) -> dict[str, dict[str, int]]:
        """How often each occurs and in how many files, the most widespread first."""
        codes = sorted(self._counts, key=lambda code: (-self._files[code], -self._counts[code], code))
        return {code: {"count": self._counts[code], "files": self._files[code]} for code in codes}

    def lines(self) -> list[str]:
        """A table for the terminal, if anything is lost."""
        if not self._counts:
            return []
        heading = "Lost, or cause for refusal" if self._outcomes["refused"] else "Lost"
        heading += ", not counting the files that were current:" if self._outcomes["current"] else ":"
        width = len(str(max(self._counts.values())))
        rows = (
            ("", code, f"{each['count']:>{width}} in {each['files']} file{'s' * (each['files'] != 1)}")
            for code, each in self.by_code().items()
        )
        return [heading, *console.table(rows).splitlines()]


def conclude(options: Namespace, many: bool, files: Sequence[Mapping[str, object]], **further: object) -> int:
    """Sum up the entries, each of which has an ``outcome`` and a ``status``, and give the exit status.

    The report has the ``further`` values too.
    """
    counts = Counter(str(entry["outcome"]) for entry in files)
    if many:
        parts = ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common())
        console.say(f"{len(files)} file{'s' * (len(files) != 1)}" + (f": {parts}" if parts else ""))
    if options.report:
        import json

        report = {"summary": {"files": len(files), **counts}, **further, "files": files}
        inputs = (Path(str(entry["input"])) for entry in files)
        output.write({Path(options.report): (json.dumps(report, indent=2) + "\n").encode()}, inputs)
    return max((int(str(entry["status"])) for entry in files), default=0)


def _draw(done: int | None, total: int) -> None:
    bar = "" if done is None else f"[{'#' * (30 * done // max(total, 1)):-<30}] {done}/{total}"
    with suppress(OSError):
        print(f"\r\x1b[K{bar}", end="", file=sys.stderr, flush=True)


def _positive(argument: str) -> int:
    if not argument.isdecimal() or int(argument) < 1:
        raise ArgumentTypeError(f'"{argument}" is not a whole number from 1 up')
    return int(argument)
