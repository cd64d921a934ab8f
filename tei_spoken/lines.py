"""Finds the line of the input that a message speaks of, from the clues that xslt/lib/base/places.xsl gives."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any
from xml.parsers import expat

from .sources import Source

_ID_ENDINGS = ("ID", "id", "name")
# Each search reads the whole input, and a report may have very many places.
_SEARCHED_AT_MOST = 300_000_000
_TOLD_UP_TO = 2_000_000
_BLOCK = 1 << 16


class Lines:
    """The lines of one input. It is indexed or parsed only if a place needs that."""

    def __init__(self, source: Source) -> None:
        self.file = source.name
        self.follows_paths = True
        """A path means the input only in the first step of a chain."""
        self._source = source
        self._told = ""
        self._searched = 0
        self._children: dict[Any, list[Any]] = {}

    @property
    def are_wanted(self) -> bool:
        """Whether the reader is to tell where its annotations stand, which in large XML would take too long."""
        return not self._source.format.root or len(self._source.text) < _TOLD_UP_TO

    def learn(self, told: str) -> None:
        """Takes the ids that the reader has given, each followed by its line or, in XML, by its path."""
        self._told = told
        vars(self).pop("_by_told_id", None)

    def find(self, clue: Callable[[str], str | None]) -> int | None:
        """The line by the surest clue that gives one."""
        if line := clue("line"):
            return self._of_told(line)
        holders = (clue("within") or "").split()
        return (
            self._of_id(clue("id"))
            or (self._of_path(clue("path"), clue("name")) if self.follows_paths else None)
            or next(filter(None, map(self._of_id, holders)), None)
            or self._of_quote(clue("quote"))
        )

    def _of_id(self, identifier: str | None) -> int | None:
        if not identifier:
            return None
        if identifier in self._by_told_id:
            return self._of_told(self._by_told_id[identifier])
        if not self._source.format.root:
            return None
        if not self._may_search():
            return self._by_id.get(identifier)
        starts = (self._source.text.find(f'{end}="{identifier}"') for end in _ID_ENDINGS)
        return next((self._line_at(start) for start in starts if start >= 0), None)

    def _of_told(self, line: str) -> int | None:
        return int(line) if line.isdecimal() else self._of_path(line)

    def _of_path(self, path: str | None, name: str | None = None) -> int | None:
        if not (path and self._source.format.root and self._root is not None):
            return None
        first, *steps = map(int, re.findall(r"\d+", path))  # A path begins with /*[1], or with (//*)[n].
        if first > 1 and first > len(self._elements):
            return None
        element = self._elements[first - 1] if first > 1 else self._root
        for position in steps:
            if element not in self._children:
                self._children[element] = list(element.iterchildren("*"))
            if position > len(self._children[element]):
                return None
            element = self._children[element][position - 1]
        return int(element.sourceline) if name in (None, element.tag.rpartition("}")[2]) else None

    def _of_quote(self, quote: str | None) -> int | None:
        """A text gives a line only if it stands in the input once."""
        if quote and self._source.format.root:
            quote = max(re.split("[&<>\"']", quote), key=len)
        if not (quote and self._may_search()) or self._source.text.count(quote) != 1:
            return None
        return self._line_at(self._source.text.find(quote))

    def _may_search(self) -> bool:
        self._searched += len(self._source.text)
        return self._searched <= _SEARCHED_AT_MOST

    def _line_at(self, offset: int) -> int:
        return self._source.text.count("\n", 0, offset) + 1

    @cached_property
    def _by_told_id(self) -> dict[str, str]:
        words = self._told.split()
        return dict(zip(words[::2], words[1::2], strict=True))

    @cached_property
    def _by_id(self) -> dict[str, int]:
        lines: dict[str, int] = {}
        for ending in _ID_ENDINGS:
            line, offset = 1, 0
            for found in re.finditer(f'{ending}="([^"]*)"', self._source.text):
                line += self._source.text.count("\n", offset, found.start())
                offset = found.start()
                lines.setdefault(found[1], line)
        return lines

    @cached_property
    def _elements(self) -> list[Any]:
        return list(self._root.iter("*"))

    @cached_property
    def _root(self) -> Any:
        from lxml import etree

        parser = etree.XMLParser(
            encoding="utf-8", resolve_entities=False, no_network=True, recover=True, huge_tree=True
        )
        return etree.fromstring(self._source.text.encode(), parser)


def element_lines(text: str, last: int | None = None) -> list[int]:
    """The line of the document, and of each element up to the ``last``. Saxon-HE does not tell."""
    lines = [1]
    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler = lambda *_: lines.append(parser.CurrentLineNumber)
    for start in range(0, len(text), _BLOCK):
        if last is not None and len(lines) > last:
            break
        parser.Parse(text[start : start + _BLOCK].encode(), start + _BLOCK >= len(text))
    return lines
