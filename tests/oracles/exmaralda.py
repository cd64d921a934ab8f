"""Reads an EXMARaLDA basic transcription with lxml."""

from decimal import Decimal

from lxml import etree

from .model import Annotation, Tier


def _root(data):
    return etree.fromstring(data, etree.XMLParser(huge_tree=True, remove_comments=True, remove_pis=True))


def _time(point):
    return None if point.get("time") is None else Decimal(point.get("time"))


def _text(element):
    return (element.text or "") + "".join(child.tail or "" for child in element)


def view(data):
    """A tier is known by its display name, and an `a` tier depends on the first `t` tier of its speaker."""
    root = _root(data)
    times = {point.get("id"): _time(point) for point in root.iter("tli")}
    speakers = {each.get("id"): each.findtext("abbreviation") or each.get("id") for each in root.iter("speaker")}
    tiers = root.findall("basic-body/tier")

    def name(tier):
        parts = (speakers.get(tier.get("speaker")), f"[{tier.get('category', '')}]")
        return tier.get("display-name", " ".join(filter(None, parts)))

    def parent(tier):
        if tier.get("type") != "a" or not tier.get("speaker"):
            return None
        return next((name(t) for t in tiers if t.get("type") == "t" and t.get("speaker") == tier.get("speaker")), None)

    def annotations(tier):
        return [Annotation(times.get(e.get("start")), times.get(e.get("end")), _text(e)) for e in tier.iter("event")]

    return [Tier(name(tier), speakers.get(tier.get("speaker")), parent(tier), annotations(tier)) for tier in tiers]


def document(data):
    """Every element, attribute and text of the file, in order, as nested (name, attributes, text, children)."""
    return _canonical(_root(data))


def _canonical(element):
    attributes = dict(element.attrib)
    if element.tag == "tli" and "time" in attributes:
        attributes["time"] = _time(element)
    text = _text(element)
    holds_text = element.tag in {"event", "ud-information", "property", "comment", "abbreviation"} or (
        element.tag.endswith(("-name", "-convention"))
    )
    children = [_canonical(child) for child in element if not _says_nothing(child)]
    return element.tag, attributes, text if holds_text else text.strip(), children


def _says_nothing(element):
    if element.tag == "referenced-file":
        return not element.get("url")
    return element.tag == "ud-tier-information" and len(element) == 0
