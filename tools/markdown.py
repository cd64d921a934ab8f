"""Pieces of Markdown, none of which ends in a line break."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Sequence

WIDTH = 120


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def codes(texts: Iterable[str], separator: str = ", ") -> str:
    return separator.join(map(code, texts))


def prose(text: str) -> str:
    """Text of the sources on one line. Outside backticks, a < would begin a tag."""
    return re.sub(r"(`[^`]*`)|<", lambda found: found[1] or "&lt;", " ".join(text.split()))


def paragraph(text: str, indent: str = "") -> str:
    return textwrap.fill(prose(text), WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False)


def blocks(parts: Iterable[str]) -> str:
    return "\n\n".join(filter(None, parts))


def fenced(language: str, lines: Iterable[str]) -> str:
    return "\n".join((f"```{language}", *lines, "```"))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join((_row(headings), "|---" * len(headings) + "|", *map(_row, rows)))


def _row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(prose(cell).replace("|", "\\|") for cell in cells) + " |"
