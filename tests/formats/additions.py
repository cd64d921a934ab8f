"""Adds elements, attributes and text to a source. Each has to come back or be named, and diff has to see it."""

import re
from copy import deepcopy

from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.support.schemas import parse


def _add_attribute(element, mark):
    element.set(mark, mark)


def _add_element(element, mark):
    etree.SubElement(element, mark).set("v", mark)


def _add_text(element, mark):
    element.text = f"{element.text or ''} {mark} "


UNKNOWN = {"attribute": _add_attribute, "element": _add_element, "text": _add_text}


def _trip(data, format_):
    tei = tei_spoken.convert(data)
    back = tei_spoken.convert(tei.text.encode(), format_)
    return back.text, "\n".join(map(str, (*tei.messages, *back.messages)))


def assert_unknown_things_are_accounted_for(source, format_, kind):
    """Every element gets something with a mark of its own, all in one document."""
    root = parse(source)
    marks = {f"zz{number}z": element for number, element in enumerate(root.iter("*"))}
    for mark, element in marks.items():
        UNKNOWN[kind](element, mark)
    data = etree.tostring(root)
    returned, said = _trip(data, format_)
    lost = {mark: element.tag for mark, element in marks.items() if mark not in returned}
    silent = {tag for mark, tag in lost.items() if not re.search(rf"{mark}|Text in the element {tag} ", said)}
    seen = "\n".join(map(str, tei_spoken.diff(source, data).differences))
    unseen = {element.tag for mark, element in marks.items() if mark not in seen}
    assert not silent and not unseen, f"lost in silence: {silent}; not seen by diff: {unseen}"
    assert not (lost and tei_spoken.diff(data, returned.encode()).same), "the round trip is called the same"


@st.composite
def known_additions(draw, source):
    """The source with one of its own elements or attributes repeated at any place; and the name of that."""
    root = parse(source)
    elements = list(root.iter("*"))
    host, model = draw(st.sampled_from(elements)), draw(st.sampled_from(elements[1:]))
    names = sorted(set(model.attrib) - set(host.attrib))
    if names and draw(st.booleans()):
        name = draw(st.sampled_from(names))
        host.set(name, model.get(name))
    else:
        name, guest = model.tag, deepcopy(model)
        guest.tail = None
        host.insert(draw(st.integers(0, len(host))), guest)
    return etree.tostring(root), name


def assert_known_thing_is_accounted_for(source, format_, data, name):
    def count(document):
        return len(parse(document).xpath(f"//{name} | //@{name}"))

    # A list that is empty, and a second timepoint of one time, say nothing.
    if not tei_spoken.diff(source, data).differences:
        assert name in ("timepoint", "head", "type", "extent"), name
        return
    try:
        returned, said = _trip(data, format_)
    except tei_spoken.InputError as error:
        assert error.messages[-1].code in ("bad-time", "missing-point")
        return
    assert said or count(returned) == count(data) or tei_spoken.diff(data, returned.encode()).same
