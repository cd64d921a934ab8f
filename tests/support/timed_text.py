"""What the tests of the formats share."""

from collections import Counter
from decimal import Decimal

from lxml import etree

import tei_spoken

from .schemas import NS, parse


def convert(data, to="tei", from_=None, **params):
    """Takes text or bytes, and parameters with _ for -."""
    params = {name.replace("_", "-"): value for name, value in params.items()}
    return tei_spoken.convert(data.encode() if isinstance(data, str) else data, to, from_=from_, params=params)


def codes(result):
    return {message.code for message in result.messages}


def find(tei, path):
    return parse(tei).xpath(path, namespaces=NS)


def errors(tei):
    return [str(each) for each in tei_spoken.validate(tei.encode()).problems if each.level == "error"]


def times(root):
    return {
        "#" + when.xpath("string(@xml:id)"): Decimal(when.get("interval"))
        for when in root.xpath("//tei:when[@interval]", namespaces=NS)
    }


def utterances(tei):
    """Each as (speaker, start, end, text), in the order of the body."""
    root = parse(tei)
    at = times(root)
    names = {"#" + each.xpath("string(@xml:id)"): each.get("n") for each in root.xpath("//tei:person", namespaces=NS)}
    return [
        (names.get(block.get("who")), at.get(block.get("start")), at.get(block.get("end")), "".join(u.itertext()))
        for block in root.xpath("//tei:annotationBlock", namespaces=NS)
        for u in block.xpath("tei:u", namespaces=NS)
    ]


def rows(tiers):
    """An oracle's view in the form of utterances(), in no order."""
    return Counter((tier.speaker, *annotation) for tier in tiers for annotation in tier.annotations)


def without_xenodata(tei):
    root = parse(tei)
    etree.strip_elements(root, "{*}xenoData")
    return etree.tostring(root)


def edited(tei):
    """The first utterance begins with EDITED, and the last time is 1000 seconds later. Also gives that time."""
    root = parse(tei)
    first = root.xpath("//tei:u", namespaces=NS)[0]
    first.text = "EDITED" + (first.text or "")
    last = None
    for when in root.xpath("//tei:when[@interval]", namespaces=NS)[-1:]:
        last = Decimal(when.get("interval")) + 1000
        when.set("interval", str(last))
    return etree.tostring(root), last
