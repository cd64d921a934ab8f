"""List the differences in content between two transcripts, or two folders of them.

The formats may differ. The exit status is 1 if there are differences.
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..comparison import Comparison, diff_legs, diff_sources
from ..errors import Error, UsageError
from . import arguments, console, corpus


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the old file or folder, or - for standard input")
    parser.add_argument("new", metavar="B", help="the new file or folder, or - for standard input")
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)
    corpus.add_options(parser)


def run(options: Namespace) -> int:
    folders = [Path(name).is_dir() for name in (options.old, options.new)]
    if all(folders):
        return corpus.conclude(options, True, _folders(options))
    if any(folders):
        raise UsageError.of("file-and-folder", "Give two files or two folders, not one of each.")
    comparison = _compare((options.old, options.new, options))
    return corpus.conclude(options, False, [_present(options.new, comparison, "", options)])


def _compare(task: tuple[str, str, Namespace]) -> Comparison:
    old, new, options = task
    return diff_sources(arguments.load(old, options), arguments.load(new, options), arguments.settings(options))


def _folders(options: Namespace) -> list[dict[str, Any]]:
    from ..batch import discovery, pool

    settings = arguments.settings(options)
    pairs = discovery.pair(*(discovery.find([Path(name)], table=settings.table) for name in (options.old, options.new)))
    kinds = {each.format for pair in pairs for each in pair if each and each.format}
    options.settings, remarks = settings.for_corpus(leg for kind in kinds for leg in diff_legs(kind))
    console.tell(remarks)
    tasks = ((str(new.path), (str(old.path), str(new.path), options)) for old, new in pairs if old and new)
    results = pool.run_all(_compare, tasks, options.jobs)
    files = []
    for old, new in corpus.with_progress(pairs, len(pairs)):
        if old and new:
            files.append(_present(str(new.path), new.excuse(next(results)), f"{new.relative}: ", options))
        elif only := old or new:
            console.show(f"{only.relative}: only in {options.old if old else options.new}\n")
            files.append({"input": str(only.path), "outcome": "removed" if old else "added", "status": 1})
    next(results, None)  # Lets the workers go.
    return files


def _present(name: str, result: Comparison | Error | None, prefix: str, options: Namespace) -> dict[str, Any]:
    if not isinstance(result, Comparison):
        return corpus.unchecked(name, result)
    console.tell(result.messages)
    console.show("".join(f"{prefix}{difference}\n" for difference in result.differences))
    details = asdict(result) if options.report else {}
    return {"input": name, "outcome": result.verdict, "status": int(not result.same), **details}
