"""Convert each file to TEI and back, and compare the result with the original. No file is changed."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from typing import Any

from .. import formats
from ..comparison import Comparison, roundtrip_legs, roundtrip_source
from ..errors import Error
from . import arguments, console, corpus

DIFFERENCES_SHOWN = 20


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="a transcript, a folder of them, or - for standard input"
    )
    parser.add_argument(
        "--via",
        default="tei",
        metavar="FORMAT",
        help="go on from TEI to this format before turning back. By default the trip turns at TEI",
    )
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)
    parser.add_argument("--strict", action="store_true", help="exit with status 1 also if a file came back repaired")
    parser.add_argument(
        "--all",
        action="store_true",
        help=f"list all the differences of a file, and not only the first {DIFFERENCES_SHOWN}",
    )
    corpus.add_options(parser)


def run(options: Namespace) -> int:
    settings = arguments.settings(options)
    via, many = settings.table.named(options.via), corpus.is_many(options.files)
    if many:
        kinds = [kind for kind in settings.table.formats if _comes_back(kind)]
        options.settings, remarks = settings.for_corpus(leg for kind in kinds for leg in roundtrip_legs(kind, via))
        console.tell(remarks)
    results = corpus.check_all(options.files, options, _check, _comes_back)
    return corpus.conclude(options, many, [_present(name, result, options) for name, result in results])


def _comes_back(kind: formats.Format) -> bool:
    return kind.readable and kind.writable


def _check(task: tuple[str, Namespace]) -> Comparison:
    name, options = task
    settings = arguments.settings(options)
    return roundtrip_source(arguments.load(name, options), settings.table.named(options.via), settings)


def _present(name: str, result: Comparison | Error | None, options: Namespace) -> dict[str, Any]:
    if not isinstance(result, Comparison):
        return corpus.unchecked(name, result)
    console.tell(result.messages)
    count = len(result.differences)
    label = "<stdin>" if name == "-" else name
    lines = [f"{label}: {result.verdict}" + (f" ({count} difference{'s' * (count > 1)})" if count else "")]
    lines += map(str, result.differences[: None if options.all else DIFFERENCES_SHOWN])
    if count > DIFFERENCES_SHOWN and not options.all:
        lines.append(f"and {count - DIFFERENCES_SHOWN} more, which --all lists")
    console.show("\n  ".join(lines) + "\n")
    status = 0 if result.same or (result.verdict == "repaired" and not options.strict) else 1
    return {"input": name, "outcome": result.verdict, "status": status, **(asdict(result) if options.report else {})}
