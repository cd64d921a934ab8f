"""Reads the messages of the stylesheets (xslt/lib/base/report.xsl)."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit
from xml.etree.ElementTree import Element, fromstring

from .lines import Lines
from .messages import Message, Place

_OURS = ("Q{urn:tei-spoken}message", "Q{urn:tei-spoken}lines")


def read_messages(nodes: Iterable[Any] | None, lines: Lines) -> list[Message]:
    """Turn what ``xsl:message`` wrote into messages. What a reader tells of its lines goes to ``lines``."""
    messages = []
    for node in nodes or ():
        ours = next((child for child in node.children if (child.name or "").startswith(_OURS)), None)
        if ours is None:
            messages.append(Message("info", "stylesheet-message", " ".join(node.string_value.split()), lines.file))
        elif ours.name.endswith("lines"):
            lines.learn(ours.string_value)
        else:
            messages.append(_message(ours, lines))
    return messages


def read_findings(text: str) -> Element:
    """The root of what a reporting stylesheet, such as compare.xsl, wrote."""
    return fromstring(text)


def local_path(uri: str) -> Path:
    """The file that a ``file:`` URI names."""
    path = unquote(urlsplit(uri).path)
    return Path(path.removeprefix("/") if os.name == "nt" else path)


def _message(ours: Any, lines: Lines) -> Message:
    text, *places = (child for child in ours.children if child.name)
    stylesheet = places[0].get_attribute_value("file") if places else None  # It may be about that, not the input.
    return Message(
        ours.get_attribute_value("level"),
        ours.get_attribute_value("code"),
        text.string_value,
        str(local_path(stylesheet)) if stylesheet else lines.file,
        int(ours.get_attribute_value("count")),
        tuple(Place(place.string_value, lines.find(place.get_attribute_value)) for place in places),
    )
