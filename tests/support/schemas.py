"""Validation against the published schemas, which are not part of the project."""

from functools import cache

from lxml import etree

from .environment import shared

NS = {"tei": "http://www.tei-c.org/ns/1.0"}


def parse(text):
    return etree.fromstring(text.encode() if isinstance(text, str) else text, etree.XMLParser(huge_tree=True))


@cache
def schema(name):
    path = shared(f"schemas/{name}")
    return {".rng": etree.RelaxNG, ".xsd": etree.XMLSchema, ".dtd": etree.DTD}[path.suffix](file=str(path))


def assert_valid(text, name):
    assert schema(name).validate(parse(text)), str(schema(name).error_log)[:2000]


def assert_valid_tei(text):
    """Valid against tei_all, and every pointer within the document resolves, which the grammar does not check."""
    assert_valid(text, "tei_all.rng")
    root = parse(text)
    ids = set(root.xpath("//@xml:id"))
    names = ("who", "start", "end", "synch", "from", "to", "since", "ana", "corresp")
    pointers = root.xpath(" | ".join(f"tei:text//@{name}" for name in names), namespaces=NS)
    assert not {
        pointer for value in pointers for pointer in value.split() if pointer[:1] != "#" or pointer[1:] not in ids
    }
