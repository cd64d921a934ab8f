"""Expand, simplify, count, list and compare the readings of MAF documents and of taggers' and recognisers' lattices."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from .. import lattices
from ..errors import UsageError
from . import arguments, console

_ACTIONS = {
    "expand": "write the whole document as a single lattice",
    "simplify": "write the document with lattices only where it is ambiguous",
    "count": "print the number of paths, that is, of ways to read the document",
    "paths": "print the first paths, one on each line",
    "equal": "compare two documents. If a reading is in only one, print it and exit with status 1",
}


def configure(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    for name, summary in _ACTIONS.items():
        action = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        action.add_argument(
            "input",
            metavar="A" if name == "equal" else "IN",
            help="a file in MAF or in the format of a tagger or recogniser, or - for standard input",
        )
        arguments.add_input_options(action)
        if name == "equal":
            action.add_argument("other", metavar="B", help="the file to compare A with")
        elif name in ("expand", "simplify"):
            action.add_argument(
                "-o",
                "--output",
                metavar="OUT",
                help="for expand and simplify: write to this file, and not to standard output",
            )
        else:
            levels = ("word-forms", "tokens")
            action.add_argument(
                "--level",
                choices=levels,
                default=levels[0],
                help="for count and paths: follow the word-forms, as by default, or the tokens",
            )
        if name == "paths":
            action.add_argument(
                "-n", "--limit", type=int, default=10, metavar="N", help="for paths: print this many. The default is 10"
            )


def run(options: Namespace) -> int:
    if options.action == "equal":
        return _equal(options)
    source = arguments.load(options.input, options)
    if options.action in ("count", "paths"):
        parameters = {name: getattr(options, name) for name in ("level", "limit") if name in options}
        outcome = lattices.run(source, options.action, parameters)
        console.tell(outcome.messages)
        console.show(outcome.text)
        return 0
    result = lattices.rewrite(source, options.action)
    console.tell(result.messages)
    if options.output in (None, "-"):
        console.show(result.text)
    else:
        result.write(options.output)
    return 0


def _equal(options: Namespace) -> int:
    if options.input == options.other == "-":
        raise UsageError.of("bad-source", "Only one of the two documents can come from standard input.")
    first, second = arguments.load(options.input, options), arguments.load(options.other, options)
    equality = lattices.compare(first, second)
    console.tell(equality.messages)
    if equality.reading is None:
        return 0
    name = (first if equality.only_in == "first" else second).name
    console.show(f"Only {name} has this reading of {equality.level}:\n" + "\t".join(equality.reading) + "\n")
    return 1
