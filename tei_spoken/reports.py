"""Reads the messages of the stylesheets (xslt/lib/base/report.xsl), and finds the lines that they speak of."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit
from xml.etree.ElementTree import Element, fromstring

from .messages import Message, Place
from .sources import Source

_NAMESPACE = "{urn:tei-spoken}"
_PATH = re.compile(r"(/\*\[\d+\])+")


def read_messages(nodes: Iterable[Any] | None, source: Source, first_step: bool) -> list[Message]:
    """Turn what ``xsl:message`` wrote into messages. A path means the input only in the first step of a chain."""
    lines = _Lines(source, first_step)
    return [_message(node, source.name, lines) for node in nodes or ()]


def read_findings(text: str) -> Element:
    """The root of what a reporting stylesheet, such as compare.xsl, wrote."""
    return fromstring(text)


def local_path(uri: str) -> Path:
    """The file that a ``file:`` URI names."""
    path = unquote(urlsplit(uri).path)
    return Path(path.removeprefix("/") if os.name == "nt" else path)


def _message(node: Any, file: str, lines: _Lines) -> Message:
    ours = next((child for child in node.children if (child.name or "").endswith(_NAMESPACE + "message")), None)
    if ours is None:
        return Message("info", "stylesheet-message", " ".join(node.string_value.split()), file)
    text, *places = (child for child in ours.children if child.name)
    if places and (uri := places[0].get_attribute_value("file")):  # It is about a stylesheet, not the input.
        file = str(local_path(uri))
    return Message(
        ours.get_attribute_value("level"),
        ours.get_attribute_value("code"),
        text.string_value,
        file,
        int(ours.get_attribute_value("count")),
        tuple(Place(place.string_value, lines.find(place)) for place in places),
    )


class _Lines:
    """Finds the line of a place. The input is parsed only if a place has a path."""

    def __init__(self, source: Source, follow_paths: bool) -> None:
        self._source = source
        self._follow_paths = follow_paths

    def find(self, place: Any) -> int | None:
        if line := place.get_attribute_value("line"):
            return int(line)
        if not self._source.format.root:
            return None
        if identifier := place.get_attribute_value("id"):
            return self._line_of_id(identifier)
        path = place.get_attribute_value("path") or ""
        if self._follow_paths and _PATH.fullmatch(path) and self._root is not None:
            for element in self._root.xpath(path + "[local-name() = $name]", name=place.get_attribute_value("name")):
                return int(element.sourceline)
        return None

    def _line_of_id(self, identifier: str) -> int | None:
        text = self._source.text
        hits = [text.find(f'{end}="{identifier}"') for end in ("ID", "id", "name")]
        hit = next((hit for hit in hits if hit >= 0), None)
        return None if hit is None else text.count("\n", 0, hit) + 1

    @cached_property
    def _root(self) -> Any:
        from lxml import etree

        parser = etree.XMLParser(
            encoding="utf-8", resolve_entities=False, no_network=True, recover=True, huge_tree=True
        )
        return etree.fromstring(self._source.text.encode(), parser)
