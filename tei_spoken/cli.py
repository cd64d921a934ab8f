"""The command line. A command is a line in ``COMMANDS`` and a module of that name in ``commands``."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from .commands import console
from .errors import Error
from .messages import Message

COMMANDS = {
    "convert": "convert transcripts from one format to another",
    "inspect": "show a transcript's speakers, tiers and duration",
    "validate": "check TEI against ISO 24624, or MAF against ISO 24611",
    "diff": "list the differences in content between two transcripts",
    "roundtrip": "convert a file to another format and back, and compare with the original",
    "lattice": "expand, simplify, count, list and compare MAF lattices",
    "merge": "bring a tagger's annotations, or the speakers of an RTTM file, into a transcript",
    "formats": "list the formats that are read and written",
    "stylesheets": "print the folder of the installed stylesheets",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status: 0 done, 1 different or lossy, 2 wrong usage, 3 unreadable."""
    try:
        options = _parse(list(sys.argv[1:] if arguments is None else arguments))
        return int(options.run(options))
    except SystemExit as stop:  # argparse has printed help, or what was wrong.
        return int(stop.code or 0)
    except Error as error:
        console.tell(error.messages)
        return error.exit_status
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        console.tell([Message("error", "internal-error", f"A fault in tei-spoken: {type(error).__name__}: {error}")])
        return 3


def _parse(arguments: list[str]) -> argparse.Namespace:
    if not arguments or arguments[0] not in COMMANDS:
        overview = _overview()
        overview.parse_args(arguments[:1])
        overview.exit(2, overview.format_help())
    name, *rest = arguments
    parser = parser_of(name)
    # Files may stand on either side of an option, which argparse allows only where there are no subcommands.
    return parser.parse_args(rest) if parser._subparsers or "--" in rest else parser.parse_intermixed_args(rest)


def parser_of(name: str) -> argparse.ArgumentParser:
    """The parser of one command. Only the module of that command is imported."""
    command = import_module(f"{__package__}.commands.{name}")
    parser = argparse.ArgumentParser(f"tei-spoken {name}", description=command.__doc__, allow_abbrev=False)
    parser.add_argument("--version", action=_Version, nargs=0, help=argparse.SUPPRESS)
    parser.set_defaults(run=command.run)
    command.configure(parser)
    return parser


def _overview() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "tei-spoken",
        description="Convert spoken-language transcripts between tool formats and ISO 24624 TEI.",
        epilog="tei-spoken COMMAND --help describes a command.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


class _Version(argparse.Action):
    """Looks the version up only when asked, as that takes longer than a small conversion."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        console.show(f"tei-spoken {version('tei-spoken')}\n")
        parser.exit()
