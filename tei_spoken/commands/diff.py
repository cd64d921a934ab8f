"""List the differences in content between two transcripts, of one format or of two. Exits with 1 if there are any."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..comparison import diff_sources
from . import arguments, console


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help="the old file, or - for standard input")
    parser.add_argument("new", metavar="B", help="the new file, or - for standard input")
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)


def run(options: Namespace) -> int:
    old, new = arguments.load(options.old, options), arguments.load(options.new, options)
    comparison = diff_sources(old, new, arguments.settings(options))
    console.tell(comparison.messages)
    console.show("".join(f"{difference}\n" for difference in comparison.differences))
    return 0 if comparison.same else 1
