"""The options that several commands have."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path

from .. import formats, sources
from ..settings import Settings


def add_input_options(parser: ArgumentParser) -> None:
    """How to take an input; see ``load``."""
    group = parser.add_argument_group("reading a file")
    group.add_argument(
        "-f",
        "--from",
        dest="from_",
        metavar="FORMAT",
        help="read the input as this format. By default the format is recognised from the content, or failing that"
        " from the file's name",
    )
    group.add_argument(
        "--encoding",
        metavar="NAME",
        help="read the input in this encoding, such as cp1252. Use it if the file declares a wrong one, or if the "
        "guess was wrong",
    )


def add_stylesheet_options(parser: ArgumentParser) -> None:
    """How to run the stylesheets; see ``settings``."""
    group = parser.add_argument_group("interpreting a transcript")
    group.add_argument(
        "-p",
        "--param",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help="set a stylesheet parameter. Repeat the option for several. An unknown name, or a value of the wrong "
        "type, is refused",
    )
    group.add_argument(
        "--tiers",
        metavar="MAP",
        help="read a tier map, an XML file that says which tiers are speech, whose they are and what they depend on",
    )
    group.add_argument(
        "--convention",
        metavar="NAME",
        help="turn the notation in the text, such as pauses, into markup. The conventions are hiat, gat, cgat, dt,"
        " chat and jefferson. Give generic to mark only words and punctuation, auto for the one that the file"
        " declares, or none",
    )
    group.add_argument(
        "--words",
        action="store_true",
        help="turn tiers of words into w elements, and attach their lemmas and glosses. This is done unasked for "
        "targets that need words",
    )
    group.add_argument(
        "--xsl",
        action="append",
        default=[],
        metavar="MINE.xsl",
        help="run your stylesheet in place of the one of ours that it imports, or as the reader or writer of a "
        "format of your own. Repeat the option for several steps",
    )


def add_metadata_option(parser: ArgumentParser) -> None:
    """What fills the header; see ``settings``."""
    parser.add_argument(
        "--metadata",
        action="append",
        default=[],
        metavar="FILE",
        help="fill the TEI header from a project's teiHeader, a table of recordings, a table of speakers or a Coma"
        " catalogue. Repeat the option for several files",
    )


def add_loss_options(parser: ArgumentParser) -> None:
    """What to do if the target cannot hold something."""
    parser.add_argument(
        "--strict", action="store_true", help="if anything would be lost, write nothing and exit with status 1"
    )
    parser.add_argument(
        "--allow",
        action="append",
        default=[],
        metavar="CODE,CODE",
        help="accept the losses with these codes: they are not shown, and do not stop --strict",
    )


def load(name: str, options: Namespace) -> sources.Source:
    """The input that an argument names: a file, or standard input for ``-``."""
    given = sources.read_stream(sys.stdin.buffer, "<stdin>") if name == "-" else name
    return sources.load(given, options.from_, options.encoding, "<stdin>" if name == "-" else None, table(options))


def settings(options: Namespace) -> Settings:
    """What the stylesheet options say. They are kept with the options, which go to the workers."""
    if "settings" not in options:
        named = {name: getattr(options, name, None) for name in ("convention", "words", "profile", "media")}
        filters, allowed = getattr(options, "filter", ()), getattr(options, "allow", ())
        metadata = getattr(options, "metadata", ())
        given = Settings.of(dict(options.param), options.tiers, options.xsl, filters, allowed, metadata, **named)
        options.settings = replace(given, every_place=bool(getattr(options, "report", None)))
    found: Settings = options.settings
    return found


def table(options: Namespace) -> formats.Table:
    """The formats that the command knows: ours, and those of the user's stylesheets."""
    return settings(options).table if "xsl" in options else formats.OURS


def target(options: Namespace, out: Path | None) -> formats.Format:
    """The format to write: the one that is named, else that of the output's extension, else TEI."""
    if options.to:
        return table(options).named(options.to)
    return (out and table(options).by_extension(out)) or formats.TEI


def _assignment(argument: str) -> tuple[str, str]:
    name, sign, value = argument.partition("=")
    if not (name and sign):
        raise ArgumentTypeError(f'"{argument}" is not of the form NAME=VALUE')
    return name, value
