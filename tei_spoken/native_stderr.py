"""Saxon prints errors straight to the process's standard error, whatever it is configured to do."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from tempfile import TemporaryFile

# A heading, and lines that are indented or belong to Saxon's call stack.
_REPORT = rb"(?m)^(?:(?:Type |Static |Syntax )?[Ee]rror|Warning)\b.*\n(?:(?:[ \t]|In |During |at ).*\n)+"


@dataclass
class Held:
    """Saxon's reports of errors. They have the lines and codes that its exceptions lack."""

    text: str = ""

    @property
    def line(self) -> int | None:
        """The line that the first report of a parser's error names."""
        return int(found[1]) if (found := re.search(r"(?m)^Error on line (\d+)", self.text)) else None


@contextmanager
def held_back() -> Iterator[Held]:
    """Holds Saxon's reports back, and has them afterwards."""
    reports = Held()
    try:
        original = os.dup(2)
    except OSError:  # The process has no standard error.
        original = os.open(os.devnull, os.O_WRONLY)
    with os.fdopen(original, "wb") as stderr, TemporaryFile() as held:
        os.dup2(held.fileno(), 2)
        try:
            yield reports
        finally:
            os.dup2(original, 2)
            held.seek(0)
            if said := held.read():
                errors = (report for report in re.findall(_REPORT, said) if not report.startswith(b"Warning"))
                reports.text = b"".join(errors).decode(errors="replace")
                stderr.write(re.sub(_REPORT, b"", said))  # What other threads wrote meanwhile.
