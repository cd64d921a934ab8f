"""The standard streams. Results are UTF-8 whatever the locale."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from unicodedata import combining, east_asian_width

from ..errors import OutputError
from ..messages import Message, for_terminal


def show(text: str | bytes) -> None:
    """Write to standard output. A reader that has left, such as ``head``, is no error."""
    try:
        sys.stdout.buffer.write(text if isinstance(text, bytes) else text.encode(errors="surrogateescape"))
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would flush again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise OutputError.of("unwritable-output", f"The output cannot be written: {error.strerror}.") from None


def tell(messages: Iterable[Message]) -> None:
    """Write messages to standard error."""
    say(*map(str, for_terminal(messages)))


def say(*lines: str) -> None:
    """Write lines to standard error."""
    with suppress(OSError):
        for line in lines:
            print(line, file=sys.stderr)


def table(rows: Iterable[Sequence[str]]) -> str:
    """Rows of cells as lines, with the columns aligned."""
    cells = [[" ".join(cell.splitlines()).replace("\t", " ") for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    padded = ([cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)] for row in cells)
    return "".join("  ".join(row).rstrip() + "\n" for row in padded)


def _width(text: str) -> int:
    return sum(0 if combining(letter) else 2 if east_asian_width(letter) in "WF" else 1 for letter in text)
