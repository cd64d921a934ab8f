"""Bring a tagger's annotations, or the speakers of an RTTM file, into a transcript.

The exit status is 1 if the annotations belong to another text.
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from ..errors import OutputError
from ..merging import merge_sources
from . import arguments, console


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "transcript",
        metavar="TRANSCRIPT",
        help="a transcript in any format. The options -f and --encoding apply to this file",
    )
    parser.add_argument(
        "annotations",
        metavar="ANNOTATIONS",
        help="a tagger's output as MAF, CoNLL-U or a lattice, or an RTTM file, or - for standard input",
    )
    arguments.add_input_options(parser)
    parser.add_argument(
        "-t",
        "--to",
        metavar="FORMAT",
        help="write this format. By default it follows from the extension of OUT, and without one it is tei",
    )
    parser.add_argument("-o", "--output", metavar="OUT", help="write to this file, and not to standard output")
    arguments.add_stylesheet_options(parser)
    arguments.add_loss_options(parser)


def run(options: Namespace) -> int:
    out = None if options.output in (None, "-") else Path(options.output)
    target = arguments.target(options, out)
    transcript = arguments.load(options.transcript, options)
    annotations = arguments.load(options.annotations, Namespace(from_=None, encoding=None))
    settings = replace(arguments.settings(options), output_folder=out.parent if out else None)
    result = merge_sources(transcript, annotations, target, settings, options.strict, out.name if out else None)
    console.tell(result.messages)
    if out:
        result.write(out)
    elif result.companions:
        raise OutputError.of("needs-output", "The result is several files. Name the main one with -o.")
    else:
        console.show(result.bytes)
    return 0
