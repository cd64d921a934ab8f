"""The options that several commands have."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from .. import sources
from ..conversion import Settings


def add_input_options(parser: ArgumentParser) -> None:
    """How to take an input; see ``load``."""
    parser.add_argument("-f", "--from", dest="from_", metavar="FORMAT", help="the input's format (default: recognised)")
    parser.add_argument("--encoding", metavar="NAME", help="the input's encoding (default: recognised)")


def add_stylesheet_options(parser: ArgumentParser) -> None:
    """How to run the stylesheets; see ``settings``."""
    parser.add_argument(
        "-p",
        "--param",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help="set a stylesheet parameter (repeatable)",
    )
    parser.add_argument("--tiers", metavar="MAP", help="a tier map, which gives tiers their role, speaker and parent")
    parser.add_argument(
        "--convention",
        metavar="NAME",
        help="parse the notation in the text: hiat, gat, cgat, dt, chat, generic, auto or none",
    )
    parser.add_argument(
        "--xsl",
        action="append",
        default=[],
        metavar="MINE.xsl",
        help="run this stylesheet in place of the one of ours that it imports (repeatable)",
    )


def load(name: str, options: Namespace) -> sources.Source:
    """The input that an argument names: a file, or standard input for ``-``."""
    if name == "-":
        return sources.load(
            sources.read_stream(sys.stdin.buffer, "<stdin>"), options.from_, options.encoding, "<stdin>"
        )
    return sources.load(name, options.from_, options.encoding)


def settings(options: Namespace) -> Settings:
    """What the stylesheet options say."""
    named = {name: getattr(options, name, None) for name in ("convention", "profile")}
    return Settings.of(dict(options.param), options.tiers, options.xsl, **named)


def _assignment(argument: str) -> tuple[str, str]:
    name, sign, value = argument.partition("=")
    if not (name and sign):
        raise ArgumentTypeError(f'"{argument}" is not of the form NAME=VALUE')
    return name, value
