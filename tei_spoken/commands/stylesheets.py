"""Print the folder of the installed stylesheets."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..formats import stylesheets
from . import console


def configure(parser: ArgumentParser) -> None:
    """The command has no options."""


def run(options: Namespace) -> int:
    console.show(f"{stylesheets()}\n")
    return 0
