"""Small EXMARaLDA files, and ways to look at what becomes of them."""

from lxml import etree
from lxml.builder import E

import tei_spoken
from tests.support.schemas import NS, parse


def exb(*utterances, declared="", descriptions=()):
    """Each utterance is a text, or a list of the texts of abutting events. Every event lasts 20 seconds."""
    tiers, point = {"t": [], "d": []}, 0
    for kind, chains in (("t", utterances), ("d", descriptions)):
        for chain in chains:
            for text in [chain] if isinstance(chain, str) else chain:
                tiers[kind].append(E.event(text, start=f"T{point}", end=f"T{point + 1}"))
                point += 1
            point += 1
    document = E(
        "basic-transcription",
        E.head(
            E("meta-information", E("transcription-convention", declared)),
            E.speakertable(E.speaker(E.abbreviation("LEA"), id="SPK0")),
        ),
        E(
            "basic-body",
            E("common-timeline", *(E.tli(id=f"T{n}", time=str(20 * n)) for n in range(point))),
            E.tier(*tiers["t"], id="TIE0", speaker="SPK0", category="v", type="t"),
            E.tier(*tiers["d"], id="TIE1", category="nn", type="d"),
        ),
    )
    return etree.tostring(document, encoding="utf-8")


def parsed(convention, *utterances, **options):
    return tei_spoken.convert(exb(*utterances), convention=convention, **options)


def exported(tei, **params):
    return tei_spoken.convert(tei.encode(), "exmaralda", params=params)


def events(result):
    return [event.text or "" for event in parse(result.text).iter("event")]


def said(result, code):
    return [message for message in result.messages if message.code == code]


def find(result, path):
    return parse(result.text).xpath(path, namespaces=NS)


def outlines(result):
    return [_content(u) for u in find(result, "//tei:u")]


def outline(element):
    """An element as name[type/subtype](content), without its ids, spellings and white space."""
    name = etree.QName(element).localname
    if name == "desc":
        return element.text
    features = "/".join(filter(None, map(element.get, ("type", "subtype", "n", "dur", "reason", "quantity"))))
    content = _content(element)
    return name + (f"[{features}]" if features else "") + (f"({content})" if content else "")


def _content(element):
    parts = [element.text, *(part for child in element for part in (outline(child), child.tail))]
    return " ".join(part.strip() for part in parts if part and part.strip())


def chat(*lines):
    """The TEI of a CHAT file in which LEA says each line."""
    head = "@UTF8\n@Begin\n@Languages:\teng, deu\n@Participants:\tLEA Child, DAD Father\n"
    return tei_spoken.convert((head + "".join(f"*LEA:\t{line}\n" for line in lines) + "@End\n").encode())


def chat_lines(tei):
    """The main and dependent tiers of the export, without their names."""
    lines = tei_spoken.convert(tei.encode(), "chat", strict=True).text.splitlines()
    return [line.partition("\t")[2] for line in lines if not line.startswith("@")]


def foreign(*utterances, declared="", header=""):
    """TEI that we did not write, with the content of an utterance on each line from the second."""
    described = f'<transcriptionDesc ident="{declared}"/>' if declared else ""
    points = "".join(f'<when xml:id="T{n}" interval="{20 * n}" since="#T0"/>' for n in range(1, 2 * len(utterances)))
    body = "".join(
        f'\n<u xml:id="u{n}" who="#LEA" start="#T{2 * n}" end="#T{2 * n + 1}">{content}</u>'
        for n, content in enumerate(utterances)
    )
    return (
        '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title/></titleStmt>'
        "<publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc>"
        f"<encodingDesc>{described}{header}</encodingDesc>"
        '<profileDesc><particDesc><person xml:id="LEA" n="LEA"/></particDesc></profileDesc></teiHeader>'
        f'<text><timeline unit="s"><when xml:id="T0"/>{points}</timeline><body>{body}\n</body></text></TEI>'
    )


def rendered(tei, convention=None):
    """The export to EXMARaLDA in that convention."""
    params = {"render-convention": convention} if convention else {}
    return tei_spoken.convert(tei.encode(), "exmaralda", params=params)
