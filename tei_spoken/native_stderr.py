"""Saxon prints errors straight to the process's standard error, whatever it is configured to do."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryFile

# A heading, and lines that are indented or belong to Saxon's call stack.
_REPORT = (
    rb"(?m)^(?:(?:Type |Static |Syntax )?[Ee]rror|Warning)\b(?: on line (\d+))?.*\n(?:(?:[ \t]|In |During |at ).*\n)+"
)


@contextmanager
def held_back() -> Iterator[list[int]]:
    """Holds Saxon's reports back. Afterwards the list has their line numbers, which its exceptions lack."""
    lines: list[int] = []
    try:
        original = os.dup(2)
    except OSError:  # The process has no standard error.
        original = os.open(os.devnull, os.O_WRONLY)
    with os.fdopen(original, "wb") as stderr, TemporaryFile() as held:
        os.dup2(held.fileno(), 2)
        try:
            yield lines
        finally:
            os.dup2(original, 2)
            held.seek(0)
            if said := held.read():
                lines.extend(int(line) for line in re.findall(_REPORT, said) if line)
                stderr.write(re.sub(_REPORT, b"", said))  # What other threads wrote meanwhile.
