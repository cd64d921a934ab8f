"""List the formats, and whether each is read and written."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..formats import list_formats
from . import console


def configure(parser: ArgumentParser) -> None:
    """The command has no options."""


def run(options: Namespace) -> int:
    said = {True: "yes", False: "no"}
    rows = [
        (entry.name, said[entry.readable], said[entry.writable], " ".join(entry.extensions), entry.description)
        for entry in list_formats()
    ]
    console.show(console.table([("format", "read", "written", "extensions", "description"), *rows]))
    return 0
