"""Reads an ELAN file with lxml, and checks the rules of ELAN that its schema leaves out."""

import re
from collections import Counter, defaultdict
from decimal import Decimal
from functools import cache
from itertools import pairwise

from lxml import etree

from .model import Annotation, Tier

SLOT_REFERENCES = ("TIME_SLOT_REF1", "TIME_SLOT_REF2")
IDS = {
    *SLOT_REFERENCES,
    "TIME_SLOT_ID",
    "ANNOTATION_ID",
    "ANNOTATION_REF",
    "PREVIOUS_ANNOTATION",
    "REF1",
    "REF2",
    "REFS",
}
KINDS = ("ALIGNABLE_ANNOTATION", "REF_ANNOTATION")
COUNTER = "HEADER/PROPERTY[@NAME='lastUsedAnnotationId']"


def _root(data):
    return etree.fromstring(data, etree.XMLParser(huge_tree=True, remove_comments=True, remove_pis=True))


def _times(root):
    return {
        slot.get("TIME_SLOT_ID"): Decimal(slot.get("TIME_VALUE")) / 1000 if slot.get("TIME_VALUE") else None
        for slot in root.iter("TIME_SLOT")
    }


def _chains(tier):
    """For each parent annotation, the tier's annotations that refer to it, in the order of PREVIOUS_ANNOTATION."""
    groups = defaultdict(list)
    for each in tier.iter("REF_ANNOTATION"):
        groups[each.get("ANNOTATION_REF")].append(each)
    for parent, parts in groups.items():
        after = {part.get("PREVIOUS_ANNOTATION"): part for part in parts}
        chain, previous = [], None
        while previous in after:
            chain.append(after.pop(previous))
            previous = chain[-1].get("ANNOTATION_ID")
        yield parent, chain if len(chain) == len(parts) else parts


def view(data):
    """A reference annotation has its parent's times, but none where it borders on another part of that parent."""
    root = _root(data)
    times, tiers = _times(root), root.findall("TIER")
    named = {each.get("ANNOTATION_ID"): each for each in root.iter(*KINDS)}
    chains = {tier: [chain for _, chain in _chains(tier)] for tier in tiers}
    chain_of = {part: chain for tier in tiers for chain in chains[tier] for part in chain}

    @cache
    def span(each):
        if each.tag == "ALIGNABLE_ANNOTATION":
            return tuple(times.get(each.get(name)) for name in SLOT_REFERENCES)
        parent = named.get(each.get("ANNOTATION_REF"))
        start, end = (None, None) if parent is None else span(parent)
        return start if each is chain_of[each][0] else None, end if each is chain_of[each][-1] else None

    def annotations(tier):
        found = [*tier.iter("ALIGNABLE_ANNOTATION"), *(part for chain in chains[tier] for part in chain)]
        return [Annotation(*span(each), each.findtext("ANNOTATION_VALUE", "")) for each in found]

    return [Tier(t.get("TIER_ID"), t.get("PARTICIPANT") or None, t.get("PARENT_REF"), annotations(t)) for t in tiers]


def document(data, slot_order=True):
    """Every element of the file in order, as (depth, name, attributes, text), with ids replaced by positions.

    The counter of generated ids is left out. Without `slot_order`, slots stand in the order of their first use.
    """
    root = _root(data)
    for counter in root.findall(COUNTER):
        counter.getparent().remove(counter)
    uses = [each.get(name) for each in root.iter("ALIGNABLE_ANNOTATION") for name in SLOT_REFERENCES]
    if not slot_order:
        first = {name: n for n, name in enumerate(dict.fromkeys(uses))}
        order = root.find("TIME_ORDER")
        order[:] = sorted(order, key=lambda s: (first.get(s.get("TIME_SLOT_ID"), -1), s.get("TIME_VALUE", "")))
    numbers = {e.get("ANNOTATION_ID") or e.get("TIME_SLOT_ID"): n for n, e in enumerate(root.iter("TIME_SLOT", *KINDS))}

    def canonical(element, depth):
        attributes = {
            name: [numbers.get(each, each) for each in value.split()] if name in IDS else value
            for name, value in element.items()
        }
        text = element.text or ""
        is_container = len(element) or element.tag in {"HEADER", "TIME_ORDER", "TIER", "CONTROLLED_VOCABULARY"}
        yield depth, element.tag, attributes, text.strip() if is_container else text
        for child in element:
            yield from canonical(child, depth + 1)

    return list(canonical(root, 0))


def faults(data):
    """The names of the unwritten rules that the file breaks."""
    root = _root(data)
    times = _times(root)
    known = [time for time in times.values() if time is not None]
    ids = [each.get("ANNOTATION_ID") for each in root.iter(*KINDS)]
    highest = max((int(each[1:]) for each in ids if re.fullmatch(r"a\d+", each)), default=0)
    declared = root.xpath("//@TIME_SLOT_ID | */@LANG_ID | */@LANGUAGE_CODE | */@STEREOTYPE | */@EXT_REF_ID")
    declared += root.xpath("*/@LEX_REF_ID | */@LINK_SET_ID | */*/@REF_LINK_ID") + ids
    references = ("DEFAULT_LOCALE", "LANG_REF", "CONSTRAINTS", "EXT_REF", "LEXICON_REF", *IDS)
    used = {part for e in root.iter() for name, value in e.items() if name in references for part in value.split()}
    rules = {
        "slot-order": known == sorted(known),
        "id-counter": int(root.findtext(COUNTER, "-1")) >= highest,
        "distinct-ids": len(set(declared)) == len(declared),
        "references": used <= set(declared),
        "distinct-tiers": len(set(root.xpath("TIER/@TIER_ID"))) == len(root.findall("TIER")),
    }
    found = {name for name, kept in rules.items() if not kept}
    tiers = {tier.get("TIER_ID"): tier for tier in root.iter("TIER")}
    stereotypes = {each.get("LINGUISTIC_TYPE_ID"): each.get("CONSTRAINTS") for each in root.iter("LINGUISTIC_TYPE")}
    for tier in tiers.values():
        stereotype = stereotypes.get(tier.get("LINGUISTIC_TYPE_REF"), "undeclared")
        found.update(_tier_faults(tier, stereotype, tiers.get(tier.get("PARENT_REF")), times))
    return found


def _slots(tier):
    return [tuple(each.get(name) for name in SLOT_REFERENCES) for each in tier.iter("ALIGNABLE_ANNOTATION")]


def _tier_faults(tier, stereotype, parent, times):
    if stereotype == "undeclared" or (parent is None) != (stereotype is None):
        yield "stereotype"
    elif stereotype in ("Symbolic_Association", "Symbolic_Subdivision"):
        yield from _reference_faults(tier, stereotype, parent)
    elif tier.find("*/REF_ANNOTATION") is not None:
        yield "annotation-kind"
    else:
        yield from _time_faults(tier, stereotype, parent, times)


def _reference_faults(tier, stereotype, parent):
    parents = set(parent.xpath("*/*/@ANNOTATION_ID"))
    if _slots(tier):
        yield "annotation-kind"
    for name, chain in _chains(tier):
        if name not in parents:
            yield "outside-parent"
        if stereotype == "Symbolic_Association" and len(chain) > 1:
            yield "one-to-one"
        elif [p.get("PREVIOUS_ANNOTATION") for p in chain] != [None, *(p.get("ANNOTATION_ID") for p in chain[:-1])]:
            yield "chain"


def _time_faults(tier, stereotype, parent, times):
    def spans(of):
        return [(times.get(start), times.get(end)) for start, end in _slots(of)]

    timed = sorted(span for span in spans(tier) if None not in span)
    if any(start >= end for start, end in timed):
        yield "no-length"
    if any(before[1] > after[0] for before, after in pairwise(timed)):
        yield "overlap"
    if stereotype == "Included_In" and not any(None in span for span in spans(parent)):
        # A sweep in which a parent comes before the annotations that start with it.
        reach = -1
        for _, is_child, end in sorted([(s, False, e) for s, e in spans(parent)] + [(s, True, e) for s, e in timed]):
            if not is_child:
                reach = max(reach, end)
            elif end > reach:
                yield "outside-parent"
    if stereotype == "Time_Subdivision":
        # Parts that fill their parents leave loose ends only at the parents' own slots.
        starts, ends = (Counter(pair[side] for pair in _slots(tier)) for side in (0, 1))
        firsts, lasts = ({pair[side] for pair in _slots(parent)} for side in (0, 1))
        if set(starts - ends) - firsts or set(ends - starts) - lasts:
            yield "gap"
