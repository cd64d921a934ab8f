"""Convert each file there and back, and compare the result with the original. No file is changed."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from .. import formats
from ..comparison import roundtrip_source
from ..errors import Error
from . import arguments, console

DIFFERENCES_SHOWN = 20


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a file, or - for standard input")
    parser.add_argument("--via", default="tei", metavar="FORMAT", help="the format to go through (default: tei)")
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)
    parser.add_argument("--strict", action="store_true", help="exit with 1 for a repaired file too")
    parser.add_argument("--all", action="store_true", help=f"list more than {DIFFERENCES_SHOWN} differences of a file")


def run(options: Namespace) -> int:
    via = formats.named(options.via)
    return max(_check(name, via, options) for name in options.files)


def _check(name: str, via: formats.Format, options: Namespace) -> int:
    try:
        source = arguments.load(name, options)
        comparison = roundtrip_source(source, via, arguments.settings(options))
    except Error as error:
        console.tell(error.messages)
        return error.exit_status
    console.tell(comparison.messages)
    count = len(comparison.differences)
    lines = [f"{source.name}: {comparison.verdict}" + (f" ({count} difference{'s' * (count > 1)})" if count else "")]
    lines += map(str, comparison.differences[: None if options.all else DIFFERENCES_SHOWN])
    if count > DIFFERENCES_SHOWN and not options.all:
        lines.append(f"and {count - DIFFERENCES_SHOWN} more, which --all lists")
    console.show("\n  ".join(lines) + "\n")
    return 0 if comparison.same or (comparison.verdict == "repaired" and not options.strict) else 1
