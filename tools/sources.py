"""The stylesheets, and the public declarations in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from xml.etree.ElementTree import Element, parse

PROJECT = Path(__file__).resolve().parents[1]
XSLT = PROJECT / "xslt"
_XSL = "{http://www.w3.org/1999/XSL/Transform}"
_DOC = "{http://www.oxygenxml.com/ns/doc/xsl}doc"


@dataclass(frozen=True, order=True)
class Declaration:
    """``kind`` is the local name of the XSLT element, and ``file`` its module's path from the folder xslt."""

    name: str
    file: str
    kind: str
    type: str
    default: str
    required: bool
    description: str
    parameters: tuple[Declaration, ...]


def modules() -> list[Path]:
    """All but the one that is generated from the others."""
    return sorted(set(XSLT.rglob("*.xsl")) - {XSLT / "pipeline/parameters.xsl"})


@cache
def declarations() -> tuple[Declaration, ...]:
    """The parameters in no namespace and all that is in ours, by name."""
    return tuple(sorted(each for path in modules() for each in _public(path)))


def _public(path: Path) -> Iterator[Declaration]:
    root = parse(path).getroot()
    for before, each in pairwise((root, *root)):
        name = each.get("name", "")
        if name.startswith("ts:") or (each.tag == _XSL + "param" and ":" not in name):
            description = "".join(before.itertext()) if before.tag == _DOC else ""
            yield _declaration(each, path.relative_to(XSLT).as_posix(), description)


def _declaration(element: Element, file: str, description: str = "") -> Declaration:
    parameters = (each for each in element.findall(_XSL + "param") if ":" not in each.get("name", ""))
    return Declaration(
        name=element.get("name", ""),
        file=file,
        kind=element.tag.removeprefix(_XSL),
        type=element.get("as", ""),
        default=element.get("select", "").strip(),
        required=element.get("required") == "yes",
        description=description,
        parameters=tuple(_declaration(each, file) for each in parameters),
    )
