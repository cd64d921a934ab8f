"""Reads an EXMARaLDA basic transcription with lxml."""

from decimal import Decimal
from itertools import pairwise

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


def structure_faults(data):
    """What the editor's structure check finds, and the events that it deletes on loading, as (rule, tier)."""
    root = _root(data)
    places = {point.get("id"): place for place, point in enumerate(root.iter("tli"))}
    declared = {each.get("id") for each in root.iter("speaker")}
    faults, speech = [], {}
    for tier in root.iterfind("basic-body/tier[@type='t']"):
        if tier.get("speaker") not in declared:
            faults.append(("orphaned-transcription", tier))
        elif speech.setdefault(tier.get("speaker"), tier) is not tier:
            faults.append(("duplicate-transcription", tier))
    for tier in root.iterfind("basic-body/tier"):
        extents = sorted((places[event.get("start")], places[event.get("end")]) for event in tier.iter("event"))
        if any(start >= end for start, end in extents):
            faults.append(("no-length", tier))
        if any(this[1] > following[0] for this, following in pairwise(extents)):
            faults.append(("overlap", tier))
        if tier.get("type") == "a" and tier.get("speaker") not in speech:
            faults.append(("orphaned-annotation", tier))
        elif tier.get("type") == "a" and not _annotates(tier, speech[tier.get("speaker")], places):
            faults.append(("annotation-mismatch", tier))
    return [(rule, tier.get("display-name", tier.get("id"))) for rule, tier in faults]


def _annotates(tier, speech, places):
    """From the start of each annotation, abutting events of the speech must lead to its end."""
    ends = {places[event.get("start")]: places[event.get("end")] for event in speech.iter("event")}
    for event in tier.iter("event"):
        at, end = places[event.get("start")], places[event.get("end")]
        while at < end and ends.get(at, at) > at:
            at = ends[at]
        if at != end:
            return False
    return True


def spoken(data):
    """The text of each chain of speech. Abutting events run together, unless the first ends in a space."""
    chains = []
    for tier in _root(data).iterfind("basic-body/tier[@type='t']"):
        reached = None
        for event in tier.iter("event"):
            if event.get("start") != reached:
                chains.append("")
            chains[-1] += _text(event)
            reached = event.get("end")
    return chains
