"""Each element and attribute of odd/maf.odd, added to a document, changes a writer's output or is named as lost."""

import re
from functools import cache

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import EVERY_FILE, PROJECT
from tests.support.schemas import NS, parse

ODD = parse((PROJECT / "odd/maf.odd").read_bytes())
WRITERS = [each for each in tei_spoken.list_formats() if each.writable]
DIRECT = [each.name for each in WRITERS if each.hub == "maf" or each.maf_writer or each.name == "tei"]
BRIDGED = [each.name for each in WRITERS if each.name not in DIRECT]
DOCUMENT = """<maf xmlns="http://www.iso.org/ns/MAF"><tagset>{tagset}<fvLib><symbol xml:id="v" value="v"/></fvLib>
  <fLib><f xml:id="f" name="Case" fVal="#v"/></fLib></tagset>
  <token xml:id="a">kite</token><wordForm tokens="#a" lemma="kite"/>{maf}</maf>"""
WORD = '<token xml:id="b">fly</token><wordForm tokens="#b" lemma="fly">{}</wordForm>'
VALUE = WORD.format('<fs><f name="Mood">{}</f></fs>')
EDGE = '<transition source="p" target="q"><wordForm tokens="#b" lemma="{}"/></transition>'
FSM = '<token xml:id="b">fly</token><fsm>' + EDGE.format("fly") + "{}</fsm>"
SYMBOLS = '<symbol value="x"/><symbol value="y"/>'
# For each element: where it stands, what is there without it, and the element itself.
PLACES = {
    "maf": ("{}", "", ""),
    "tagset": ("{}", "", ""),
    "dcs": ("tagset", "", "<dcs/>"),
    "dc": ("tagset", "", "<dc/>"),
    "description": ("tagset", "<dcs/>", "<dcs><description>Kites</description></dcs>"),
    "fsd": ("tagset", "", '<fsd><fsDecl type="x"><fDecl name="y"><vRange><string/></vRange></fDecl></fsDecl></fsd>'),
    "fvLib": ("{}", "", ""),
    "fLib": ("{}", "", ""),
    "token": ("{}", "", WORD.format("")),
    "wordForm": ('<token xml:id="b">fly</token>{}', "", '<wordForm tokens="#b" form="flew"/>'),
    "wfAlt": (
        '<token xml:id="b">fly</token>{}',
        '<wordForm tokens="#b" lemma="fly"/>',
        '<wfAlt><wordForm tokens="#b" lemma="fly"/><wordForm tokens="#b" lemma="flee"/></wfAlt>',
    ),
    "fsm": ("{}", '<token xml:id="b">fly</token>', FSM.format("")),
    "transition": (FSM, "", EDGE.format("flee")),
    "fs": (WORD, "", '<fs><f name="Mood"><symbol value="x"/></f></fs>'),
    "f": (WORD.format("<fs>{}</fs>"), "", '<f name="Mood"/>'),
    "string": (VALUE, "", "<string>x</string>"),
    "symbol": (VALUE, "", '<symbol value="x"/>'),
    "binary": (VALUE, "", '<binary value="true"/>'),
    "numeric": (VALUE, "", '<numeric value="1"/>'),
    "default": (VALUE, "", "<default/>"),
    "vAlt": (VALUE, '<symbol value="x"/>', f"<vAlt>{SYMBOLS}</vAlt>"),
    "vColl": (VALUE, f"<vAlt>{SYMBOLS}</vAlt>", f"<vColl>{SYMBOLS}</vColl>"),
    "vMerge": (VALUE, f"<vAlt>{SYMBOLS}</vAlt>", f"<vMerge>{SYMBOLS}</vMerge>"),
    "vNot": (VALUE, '<symbol value="x"/>', '<vNot><symbol value="x"/></vNot>'),
    "vLabel": (VALUE, '<symbol value="x"/>', '<vLabel name="l"><symbol value="x"/></vLabel>'),
}
VALUES = {"tokens": "#a", "tag": "#f", "feats": "#f", "fVal": "#v", "join": "left", "org": "set", "trunc": "true"}
VALUES |= {"lang": "de", "from": "1", "to": "2", "back": "1", "max": "7", "sentence": "# note = seven\ntext"}
VALUES |= {"columns": "seven" + "\t_" * 6, "closing": "# seven", "misc": "Seven=7", "entry": "urn:seven"}
EXEMPT = {
    r"@xml:id$": "An id serves only the pointers that name it.",
    r"^(fsm|transition)/@(t?init|t?final|source|target)$": "The names of states are local, and mean nothing.",
    r"^fv?Lib/@": "A library says nothing but through the tags that name its entries.",
    r"^fsm$": "A lattice with one path says the same as a row (8.5.2). A second transition is tried.",
    r"^maf/@(document|addressing)$": "These say how to read offsets, which the reader resolves. Offsets are tried.",
}
# Our own attributes mean something on these elements only. The ODD allows them more widely than that.
OWN = {"maf": {"closing", "after"}, "wordForm": {"n", "tokens"}}
OWN["token"] = {"sentence", "misc", "columns", "before", "after", "back", "n", "range"}


def attributes(spec):
    classes = spec.xpath("tei:classes/tei:memberOf/@key", namespaces=NS)
    for owner in (spec, *(ODD.find(f".//{{*}}classSpec[@ident='{key}']") for key in classes)):
        for each in owner.iter("{*}attDef"):
            name, namespace = each.get("ident"), each.get("ns")
            if name.startswith("xml:"):
                yield f"{{http://www.w3.org/XML/1998/namespace}}{name[4:]}", name
            elif namespace != "urn:tei-spoken" or EVERY_FILE or name in OWN.get(spec.get("ident"), {"n"}):
                yield (f"{{{namespace}}}{name}" if namespace else name), name


def placed(frame, content):
    parts = {"tagset": content, "maf": ""} if frame == "tagset" else {"tagset": "", "maf": frame.replace("{}", content)}
    return DOCUMENT.format(**parts)


@cache
def additions():
    """For each, its name, the names that a message may have for it, and the document without it and with it."""
    found = []
    for spec in ODD.iter("{*}elementSpec"):
        frame, without, element = PLACES[name := spec.get("ident")]
        host = placed(frame, element)
        if element:
            found.append((name, [name], placed(frame, without), host))
        for qualified, attribute in attributes(spec):
            root = parse(host)
            target = list(root.iter(f"{{*}}{name}"))[-1]
            local = attribute.removeprefix("xml:")
            value = "false" if (name, local) == ("binary", "value") else VALUES.get(local, "seven")
            target.set(qualified, "5" if (name, local) == ("numeric", "value") else value)
            found.append(
                (
                    f"{name}/@{attribute}",
                    [local, *["offsets"] * (local in ("from", "to"))],
                    host,
                    etree.tostring(root, encoding="unicode"),
                )
            )
    return [each for each in found if not any(re.search(pattern, each[0]) for pattern in EXEMPT)]


@cache
def outcome(text, writer):
    result = tei_spoken.convert(text.encode(), writer, from_="maf")
    losses = frozenset((each.code, each.text, each.count) for each in result.messages if each.level == "loss")
    return (result.text, tuple(result.companions.values())), losses


def is_told(addition, writer):
    label, names, without, added = addition
    (before, known), (after, losses) = outcome(without, writer), outcome(added, writer)
    if before != after:
        return True
    # Beyond the bridge, a message speaks of what the thing has become in the transcript.
    if any(writer in BRIDGED or re.search(rf"\b({'|'.join(names)})\b", text) for _, text, _ in losses - known):
        return True
    element = list(parse(added).iter("{*}" + label.split("/")[0]))[-1]
    holders = {etree.QName(each).localname for each in (element, *element.iterancestors())} - {"maf"}
    if writer in BRIDGED and holders & {"dcs", "dc", "fsd", "tagset"}:
        return any("tagset" in text for _, text, _ in losses)
    if writer in BRIDGED and "wordForm" in holders and any(code == "lost-tier" for code, _, _ in losses):
        return True  # The writer has no tiers of annotations at all, and says so.
    if any(code in ("lost-ambiguity", "maf-lattice") for code, _, _ in losses - known):
        return label in ("wfAlt", "transition")
    holders |= {"dcs"} if "dc" in holders else set()
    return any(re.search(rf"(element|has no) ({'|'.join(holders)})\b", text) for _, text, _ in losses)


@pytest.mark.sampled(5)
@pytest.mark.parametrize("writer", DIRECT)
def test_a_writer_from_maf_drops_nothing_in_silence(writer):
    assert [each[0] for each in additions() if not is_told(each, writer)] == []


@pytest.mark.sampled(5)
@pytest.mark.parametrize("writer", BRIDGED)
def test_nor_does_a_writer_beyond_the_bridge(writer):
    # These share the bridge and the library's rules, so each takes a share unless the long profile is asked for.
    share = additions() if EVERY_FILE else additions()[BRIDGED.index(writer) :: len(BRIDGED)]
    assert [each[0] for each in share if not is_told(each, writer)] == []
