"""Invented TEI, as other people write it."""

from dataclasses import dataclass
from decimal import Decimal

import tei_spoken
from tests.support.schemas import NS, parse

TIMELINE = """<timeline unit="s" origin="#T0"><when xml:id="T0"/><when xml:id="T1" interval="1" since="#T0"/>
  <when xml:id="T2" interval="2.5" since="#T0"/><when xml:id="T3" interval="4" since="#T0"/></timeline>"""


def tei(body, timeline=TIMELINE, after=""):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Quay</title></titleStmt>
      <publicationStmt><p>None</p></publicationStmt><sourceDesc><p>Invented</p></sourceDesc></fileDesc>
      <profileDesc><particDesc><person xml:id="a" n="A"/><person xml:id="b" n="B"/></particDesc></profileDesc>
      </teiHeader><text>{timeline}<body>{body}</body></text>{after}</TEI>""".encode()


@dataclass
class Normalised:
    """Our TEI, and the texts of the losses that were reported on the way to it."""

    text: str
    losses: str

    def find(self, path, **variables):
        return parse(self.text).xpath(path, namespaces=NS, **variables)

    @property
    def said(self):
        return ["".join(u.itertext()) for u in self.find("//tei:u")]

    @property
    def order(self):
        return [f"#{each}" for each in self.find("//tei:when/@xml:id")]

    def places(self, text):
        """Where on the timeline the utterance or event with this text starts and ends."""
        (holder,) = self.find("(//tei:u | //tei:desc)[. = $text]/ancestor::*[@start][1]", text=text)
        return tuple(self.order.index(holder.get(side)) for side in ("start", "end"))

    def times(self, text):
        intervals = (self.find("//tei:when")[place].get("interval") for place in self.places(text))
        return tuple(each and Decimal(each) for each in intervals)


def normalised(document, **options):
    result = tei_spoken.convert(document, **options)
    return Normalised(result.text, " ".join(each.text for each in result.messages if each.level == "loss"))
