"""Finds the message codes in the sources, and fills in their levels in docs/reference/messages.md."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from .sources import PROJECT, modules

LEVELS = ("error", "loss", "warning", "info")
ROW = re.compile(r"(?m)^\| `(?P<code>[a-z-]+)` \|[^|]*\|(?P<rest>.*)")
"""A row of the page, whose cells are the code, the levels, the meaning and the advice."""

_CODE = "(?P<code>[a-z-]+[a-z])"
_LEVEL = f"(?P<level>{'|'.join(LEVELS)})"
# The ways to send a message. Each has its level, unless the pattern finds one.
_IN_XSLT = (
    ("error", rf"ts:fail\('{_CODE}'"),
    ("loss", rf"ts:loss\('{_CODE}'"),
    ("warning", rf"ts:warn\('{_CODE}'"),
    ("info", rf"ts:inform\('{_CODE}'"),
    # What the mode lib:subtract finds left over.
    ("loss", rf"lib:leftover\((?:[^,()]|\([^()]*\))+,\s*'{_CODE}'"),
    ("loss", rf"""name="code"[^>]*select="'{_CODE}'"""),
    ("loss", rf"'node': [^,]+,\s*'code': '{_CODE}'"),
    ("loss", rf'<feature code="{_CODE}"'),
    # The faults of lattices and tagsets, and those that a grammar finds.
    ("error", rf"lattice:fault\('{_CODE}'"),
    ("error", rf"maf:fault\((?:'{_LEVEL}'|\$level),\s*'{_CODE}'"),
    ("", rf"'level': '{_LEVEL}', 'code': '{_CODE}'"),
    ("error", rf"odd:problem\([^,]+,\s*'{_CODE}'"),
)
_IN_PYTHON = (
    ("error", rf'\.of\(\s*"{_CODE}",'),
    ("", rf'(?:Message|Problem)\(\s*"{_LEVEL}",\s*"{_CODE}",'),
)


@cache
def levels() -> Mapping[str, frozenset[str]]:
    """The levels at which each code is sent. The rules of the Schematron schemas are not among them."""
    xslt = "\n".join(path.read_text("utf-8") for path in modules())
    python = "\n".join(path.read_text("utf-8") for path in (PROJECT / "tei_spoken").rglob("*.py"))
    found = defaultdict(set)
    for code, level in (*_sent(xslt, _IN_XSLT), *_sent(python, _IN_PYTHON)):
        found[code].add(level)
    return {code: frozenset(found[code]) for code in sorted(found)}


def _sent(source: str, ways: tuple[tuple[str, str], ...]) -> Iterator[tuple[str, str]]:
    for level, pattern in ways:
        for found in re.finditer(pattern, source):
            yield found["code"], found.groupdict().get("level") or level


def with_levels(page: str) -> str:
    """The explanations are written by hand. A test demands that the page has one for each code, and for no other."""

    def refreshed(row: re.Match[str]) -> str:
        sent = ", ".join(level for level in LEVELS if level in levels().get(row["code"], ()))
        return f"| `{row['code']}` | {sent} |{row['rest']}" if sent else row[0]

    return ROW.sub(refreshed, page)
