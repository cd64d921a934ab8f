"""EXMARaLDA's import of ISO/TEI, from the rules that were seen when it was run. It gives a basic transcription.

It knows bare ids only, and drops in silence whatever it does not expect.
"""

from collections import defaultdict
from itertools import pairwise

from lxml import etree

TEI = "{http://www.tei-c.org/ns/1.0}"
ID = "{http://www.w3.org/XML/1998/namespace}id"


def _name(element):
    return etree.QName(element).localname


def faults(data):
    """The names of the importer's rules that the TEI breaks."""
    root = etree.fromstring(data)
    text = root.find(TEI + "text")
    points = list(text.iter(TEI + "when"))
    times = [float(point.get("interval", "nan")) for point in points]
    targets = {each.get(ID) for each in text.iter(TEI + "when", TEI + "w", TEI + "pc")}
    persons = {each.get(ID) for each in root.iter(TEI + "person")}
    segs = list(text.iter(TEI + "seg"))
    anchors = [[anchor.get("synch") for anchor in seg.iter(TEI + "anchor")] for seg in segs]
    pointers = text.xpath(".//@start | .//@end | .//@synch | .//@since | .//@from | .//@to")
    blocks = [u.getparent() for u in text.iter(TEI + "u")]
    origins = [point.get(ID) for point, time in zip(points, times, strict=True) if time == 0]
    rules = {
        "pointers": set(pointers) <= targets and set(text.xpath(".//@who")) <= persons,
        "one-origin": len(origins) == 1 and {point.get("since") for point in points} == set(origins),
        "times-advance": all(this < following for this, following in pairwise(times)),
        "blocks": all(
            _name(each) == "annotationBlock" and {"who", "start", "end"} <= set(each.keys()) for each in blocks
        ),
        "flat-body": not any(len(div) for div in text.iter(TEI + "div")) and root.find(TEI + "standOff") is None,
        "one-seg": all([_name(child) for child in u] == ["seg"] for u in text.iter(TEI + "u")),
        "seg-content": all(_name(each) in {"anchor", "w", "pc", "pause", "incident"} for seg in segs for each in seg),
        "loose-text": not text.xpath(".//*[local-name() = 'u' or local-name() = 'seg']/text()[normalize-space()]"),
        "token-ids": all(each.get(ID) for each in text.iter(TEI + "w", TEI + "pc")),
        "outer-anchors": all(len(seg) > 1 and _name(seg[0]) == _name(seg[-1]) == "anchor" for seg in segs),
        "repeated-anchor": all(len(set(each)) == len(each) for each in anchors),
        "span-ends": all(span.get("from") and span.get("to") for span in text.iter(TEI + "span")),
    }
    return {rule for rule, kept in rules.items() if not kept}


def imported(data):
    root = etree.fromstring(data)
    is_hiat = [each.get("ident") for each in root.iter(TEI + "transcriptionDesc")] == ["HIAT"]
    tiers, extents = defaultdict(list), {}
    body = root.find(f"{TEI}text/{TEI}body")
    for block in body.iterfind(TEI + "annotationBlock"):
        who = block.get("who")
        for seg in block.iterfind(f"{TEI}u/{TEI}seg"):
            tiers[who, "t", "v"] += _events(seg, is_hiat, extents)
        for group in block.iterfind(TEI + "spanGrp"):
            tiers[who, "a", group.get("type")] += _spans(group, extents)
    for each in body.iterfind(TEI + "incident"):
        event = each.get("start"), each.get("end"), each.findtext(TEI + "desc")
        tiers[each.get("who"), "d", each.get("type", "nn")].append(event)
    return _transcription(root, tiers)


def _events(seg, is_hiat, extents):
    """An event runs from one anchor to the next. If no text stands between them, it takes the next that follows."""
    points, texts = [], []
    for kind, value in (piece for child in seg for piece in _pieces(child, is_hiat)):
        if kind == "anchor":
            points.append(value)
            texts.append("")
        elif points:
            texts[-1] += value
    for token in seg.iterchildren(TEI + "w", TEI + "pc"):
        beside = (next(token.itersiblings(TEI + "anchor", preceding=back)) for back in (True, False))
        extents[token.get(ID)] = [anchor.get("synch") for anchor in beside]
    for number, (start, end) in enumerate(pairwise(points)):
        yield start, end, texts[number] or next(filter(None, texts[number:]), "")


def _pieces(element, is_hiat):
    name, kind = _name(element), element.get("type") if is_hiat else None
    if name == "anchor":
        yield "anchor", element.get("synch")
    elif name == "w":
        yield "text", "(" * (kind == "uncertain") + (element.text or "")
        for anchor in element:
            yield from [("anchor", anchor.get("synch")), ("text", anchor.tail or "")]
        following = element.getnext()
        is_last = next(element.itersiblings(TEI + "w"), None) is None
        space = "" if is_last or _name(following) == "pc" else " "
        yield "text", "/ " if kind == "repair" else ")" * (kind == "uncertain") + space
    elif name == "pc":
        yield "text", element.text + " "
    elif name == "pause":
        yield "text", element.get("rend", f"({element.get('dur', 'PTS')[2:-1]})") + " "
    elif name == "incident":
        yield "text", element[0].get("rend", f"(({element[0].text or ''}))") + " "


def _spans(group, extents):
    """A token stands for the anchors beside it, and spans of one extent are joined."""
    joined = defaultdict(list)
    for span in group:
        start, end = span.get("from"), span.get("to")
        joined[extents.get(start, [start])[0], extents.get(end, [end])[-1]].append(span.text or "")
    return [(*extent, " ".join(texts)) for extent, texts in joined.items()]


def _transcription(root, tiers):
    exb = etree.Element("basic-transcription")
    table = etree.SubElement(etree.SubElement(exb, "head"), "speakertable")
    for person in root.iter(TEI + "person"):
        etree.SubElement(etree.SubElement(table, "speaker", id=person.get(ID, "")), "abbreviation").text = person.get(
            "n"
        )
    body = etree.SubElement(exb, "basic-body")
    timeline = etree.SubElement(body, "common-timeline")
    for point in root.iter(TEI + "when"):
        etree.SubElement(timeline, "tli", id=point.get(ID), time=point.get("interval"))
    for (who, kind, category), events in tiers.items():
        tier = etree.SubElement(body, "tier", id=f"{kind}_{who}_{category}", type=kind, category=category)
        if who:
            tier.set("speaker", who)
        for start, end, text in events:
            etree.SubElement(tier, "event", start=start, end=end).text = text
    return etree.tostring(exb)
