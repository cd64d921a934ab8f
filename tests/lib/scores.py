"""Small ELAN files and TextGrids, as a way to hand the library a score."""

from xml.sax.saxutils import escape, quoteattr

import tei_spoken
from tests.support.schemas import NS, parse

STEREOTYPES = ("Time_Subdivision", "Included_In", "Symbolic_Subdivision", "Symbolic_Association")


def tier(name, *annotations, type="plain", **attributes):
    """An annotation is (id, start slot, end slot, value) or (id, parent id, value)."""
    extra = "".join(f" {key.upper()}={quoteattr(value)}" for key, value in attributes.items())
    content = ""
    for identifier, *links, value in annotations:
        kind = "ALIGNABLE_ANNOTATION" if len(links) == 2 else "REF_ANNOTATION"
        names = ("TIME_SLOT_REF1", "TIME_SLOT_REF2") if len(links) == 2 else ("ANNOTATION_REF",)
        references = "".join(f' {key}="{link}"' for key, link in zip(names, links, strict=True))
        content += (
            f'<ANNOTATION><{kind} ANNOTATION_ID="{identifier}"{references}>'
            f"<ANNOTATION_VALUE>{escape(value)}</ANNOTATION_VALUE></{kind}></ANNOTATION>\n"
        )
    return f'<TIER TIER_ID={quoteattr(name)} LINGUISTIC_TYPE_REF="{type}"{extra}>\n{content}</TIER>\n'


def eaf(*tiers, slots=None):
    """By default the slots are s0 to s9, a second apart."""
    slots = slots or {f"s{second}": second * 1000 for second in range(10)}
    order = "".join(
        f'<TIME_SLOT TIME_SLOT_ID="{key}"' + ("" if time is None else f' TIME_VALUE="{time}"') + "/>\n"
        for key, time in slots.items()
    )
    types = "".join(f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{name}" CONSTRAINTS="{name}"/>' for name in STEREOTYPES)
    constraints = "".join(f'<CONSTRAINT STEREOTYPE="{name}"/>' for name in STEREOTYPES)
    return (
        '<ANNOTATION_DOCUMENT AUTHOR="" DATE="2026-01-01T00:00:00Z" VERSION="3.0"><HEADER/>\n'
        f"<TIME_ORDER>{order}</TIME_ORDER>{''.join(tiers)}"
        f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="plain"/>{types}{constraints}</ANNOTATION_DOCUMENT>'
    ).encode()


def grid(**tiers):
    """A TextGrid whose tiers have their labels a second each."""
    end = max(map(len, tiers.values()))
    text = f'"ooTextFile" "TextGrid" 0 {end} <exists> {len(tiers)}\n'
    for name, labels in tiers.items():
        text += f'"IntervalTier" "{name}" 0 {len(labels)} {len(labels)}\n'
        text += "".join(f'{second} {second + 1} "{label}"\n' for second, label in enumerate(labels))
    return text.encode()


class Tei:
    def __init__(self, source, **options):
        self.result = tei_spoken.convert(source, **options)
        self.root = parse(self.result.text)
        self.codes = [message.code for message in self.result.messages]

    def __call__(self, path):
        return self.root.xpath(path, namespaces=NS)

    def tiers(self):
        """For each name, (role, speaker, parent)."""
        names = {f"#{key}": self(f"string(id('{key}')/@n)") for key in self("//tei:teiHeader//@xml:id")}
        return {
            category.get("n"): (
                category.findtext(".//tei:term[@type='role']", namespaces=NS),
                names.get(category.get("corresp")),
                names.get(category.xpath("string(.//tei:ptr/@target)", namespaces=NS)),
            )
            for category in self("//tei:category")
        }
