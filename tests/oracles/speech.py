"""What the markup of an utterance says (ISO 24624, clause 6), as facts that do not depend on how it is nested.

A fact begins with its place: the number of words before it, and for something within a word the letters before it.
"""

from collections import defaultdict
from decimal import Decimal

from lxml import etree

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
UNITS = {"utterance", "intonation-phrase", "intonation-unit", "contribution"}
HIAT_ENDS = set(".?!…˙")


class _Reader:
    def __init__(self, u):
        self.facts = defaultdict(list)
        self.letters = None
        self.children(u, doubtful=False)

    @property
    def place(self):
        return (len(self.facts["words"]), None if self.letters is None else len(self.letters))

    def add(self, kind, *values):
        self.facts[kind].append((*self.place, *values))

    def text(self, text):
        if self.letters is not None:
            self.letters += text or ""
        elif text and text.strip():
            self.add("unparsed", text.strip())

    def children(self, element, doubtful):
        self.text(element.text)
        for child in element:
            getattr(self, etree.QName(child).localname)(child, doubtful)
            self.text(child.tail)

    def w(self, element, doubtful):
        kinds = [element.get("type"), element.get("subtype")]
        if doubtful or "uncertain" in kinds:
            self.add("doubt")
        for kind in sorted(set(kinds) - {None, "uncertain"}):
            self.add("kinds", kind.replace("cut-off", "truncated"))
        if element.get(XML_LANG):
            self.add("languages", element.get(XML_LANG))
        self.letters = ""
        self.children(element, doubtful)
        self.facts["spellings"].append(self.letters)
        self.facts["words"].append(self.letters.lower())
        self.letters = None

    def seg(self, element, doubtful):
        kind = element.get("type")
        if kind == "accentuated":
            self.add("accents", element.get("subtype"))
        elif kind == "omitted":
            self.add("omissions")
        self.children(element, doubtful)
        if kind == "lengthened":
            self.add("lengthening", int(element.get("n", 1)))
        elif kind in UNITS:
            subtype = element.get("subtype", "not_classified")
            if subtype != "not_classified" or element.xpath("following-sibling::*[local-name() = 'seg']"):
                self.add("ends", subtype)

    def unclear(self, element, doubtful):
        if self.letters is not None:
            self.add("doubt")
        self.children(element, doubtful=True)

    def choice(self, element, doubtful):
        first, *others = element
        for other in others:
            self.add("readings", "".join(other.itertext()).lower().split())
            self.facts["other spellings"].append("".join(other.itertext()).split())
        getattr(self, etree.QName(first).localname)(first, doubtful)

    def pause(self, element, _):
        self.add("pauses", element.get("type"), element.get("dur") and Decimal(element.get("dur")[2:-1]))

    def gap(self, element, _):
        self.add("gaps", element.get("reason"), element.get("quantity"))

    def vocal(self, element, _):
        self.add("events", etree.QName(element).localname, element[0].text.replace("_", " "))

    kinesic = incident = vocal

    def pc(self, element, _):
        if element.text not in HIAT_ENDS:
            self.add("punctuation", element.get("type", element.text))

    def anchor(self, element, _):
        if element.get("type") == "overlap":
            self.facts["overlaps"].append((self.place[0], element.get("subtype")))
        elif element.get("type") not in (None, "unit-end", "scope", "retracing"):
            label = element.xpath("string(//*[@from = $id or @to = $id])", id="#" + element.xpath("string(@xml:id)"))
            # A mark at the edge of a word may stand inside the w or outside.
            after = self.place[0] + bool(self.letters)
            self.facts["marks"].append((after, element.get("type"), label.replace("↑", "step up")))


def facts(u):
    """The facts of an utterance, by their kind."""
    return {kind: found for kind, found in _Reader(u).facts.items() if found}
