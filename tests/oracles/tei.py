"""Reads the TEI that docs/reference/tei.md describes, with lxml."""

from collections import Counter, defaultdict

from lxml import etree

NS = {"tei": "http://www.tei-c.org/ns/1.0"}
CARRIERS = "//tei:body//*[self::tei:u or self::tei:span or self::tei:desc]"


def texts(tei):
    """For each declared tier in order, its name and the texts that the body has for it."""
    root = etree.fromstring(tei.encode(), etree.XMLParser(huge_tree=True))
    found = defaultdict(Counter)
    for carrier in root.xpath(CARRIERS, namespaces=NS):
        pointer = next(each.get("ana") for each in (carrier, *carrier.iterancestors()) if each.get("ana"))
        found[pointer]["".join(carrier.itertext())] += 1
    tiers = root.xpath("//tei:taxonomy[@xml:id='tiers']/tei:category", namespaces=NS)
    return [(tier.get("n"), found[tier.xpath("concat('#', @xml:id)")]) for tier in tiers]
