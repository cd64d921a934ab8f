"""Whatever is added to an EAF or EXB file comes back, or else a message names it and `roundtrip` sees the change."""

import copy

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import EVERY_FILE, PROJECT

SOURCES = PROJECT / "tests/compatibility/sources"
MARK = "quince"
# Names that the schema has, so that they are wrong only in their place, and one that it has not.
NAMES = {
    "elan": (
        ["SKETCH", "PROPERTY", "ANNOTATION_VALUE", "TIME_SLOT", "LANGUAGE", "TIME_ORDER"],
        ["COLOUR", "LANG_REF", "ANNOTATION_ID", "TIME_VALUE", "PREVIOUS_ANNOTATION", "TIME_ORIGIN", "NAME"],
    ),
    "exmaralda": (
        ["sketch", "comment", "ud-information", "language", "abbreviation", "transcription-name", "event", "tli"],
        ["colour", "id", "url", "speaker", "time", "start"],
    ),
}
FILES = {"elan": "orchard.eaf", "exmaralda": "orchard.exb"}


def additions(root, format):
    """For one element of each kind: its path, the name of an addition, and a function that makes it there."""
    elements, attributes = NAMES[format]
    kinds = {(each.tag, each.getparent() is not None and each.getparent().tag): each for each in root.iter("*")}
    for number, host in enumerate(kinds.values()):
        path = root.getroottree().getpath(host)
        # Each kind gets the unknown name, and the known ones take turns.
        for name in elements if EVERY_FILE else (elements[0], elements[1 + number % (len(elements) - 1)]):
            yield path, name, lambda host, name=name: setattr(etree.SubElement(host, name), "text", MARK)
        for name in attributes if EVERY_FILE else (attributes[0], attributes[1 + number % (len(attributes) - 1)]):
            if name not in host.attrib:
                yield path, name, lambda host, name=name: host.set(name, MARK)
        yield path, host.tag, lambda host: setattr(host, "text", (host.text or "") + MARK)


@pytest.mark.parametrize("format", FILES)
def test_an_addition_comes_back_or_is_named_and_seen(format):
    root = etree.parse(SOURCES / FILES[format]).getroot()
    assert not tei_spoken.convert(etree.tostring(root), format).messages
    silent, unseen, reported = [], [], 0
    for path, name, add in additions(root, format):
        changed = copy.deepcopy(root)
        add(changed.xpath(path)[0])
        data = etree.tostring(changed)
        result = tei_spoken.convert(data, format)
        if MARK in result.text:
            continue
        reported += 1
        if not any(name in str(message) or MARK in str(message) for message in result.messages):
            silent.append((path, name))
        if tei_spoken.diff(data, result.text.encode()).same:
            unseen.append((path, name))
    assert (silent, unseen) == ([], [])
    assert reported > 30
