"""A FOLKER file as FOLKER reads it: contributions become text between times, and a speaker's texts are joined."""

import re
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from lxml import etree

PAUSES = {"micro": "(.)", "short": "(-)", "medium": "(--)", "long": "(---)", "unspecified": "(*)"}
MOVEMENTS = {"low-fall": ".", "fall": ";", "steady": "–", "rise": ",", "high-rise": "?", "other": "*"}
NAME = re.compile(r"[^\W\d][\w.\-·\u0300-\u036f]*")


class Event(NamedTuple):
    start: Decimal
    end: Decimal
    text: str


def _squeezed(text):
    return re.sub(r"[ \t\r\n]+", " ", text or "").strip(" ")


def _typed(text):
    """White space goes, but for a space at the very end or at the end of a line."""
    ends_word = " \n" in text if "\n" in text else text.endswith(" ")
    return _squeezed(text) + " " * ends_word


def _letters(element):
    """The inside of a word."""
    yield _squeezed(element.text)
    for child in element:
        if child.tag == "stress":
            yield from (part.upper() if isinstance(part, str) else part for part in _letters(child))
        elif child.tag == "lengthening":
            yield ":" * int(child.get("degree"))
        else:
            yield from _signs(child)
        yield _squeezed(child.tail)


def _signs(element):
    """The markup of the levels 2 and 3 as strings, and the elements "time" among them."""
    match element.tag:
        case "time":
            yield element
        case "w":
            yield from _letters(element)
            following = element.xpath("following-sibling::*[not(self::time)][1]/@transition")
            yield "_" if following else " "
        case "uncertain":
            # Nothing but the words is read here.
            readings = [element, *element.findall("alternative")]
            words = ([part for w in each.findall("w") for part in _signs(w)] for each in readings)
            yield "(" + "/".join("".join(p for p in each if isinstance(p, str)).strip() for each in words) + ") "
        case "pause":
            yield PAUSES.get(element.get("duration"), f"({element.get('duration')})") + " "
        case "non-phonological":
            yield f"(({element.get('description')})) "
        case "breathe":
            yield ("°{} " if element.get("type") == "in" else "{}° ").format("h" * int(element.get("length")))
        case "boundary":
            yield MOVEMENTS.get(element.get("movement"), "|") + ("=" if element.get("latching") == "yes" else " ")
        case "comment":
            yield f"<<{element.get('description')}> " if element.get("position") == "start" else "> "
        case "latching":
            yield "="
        case "p":
            yield f"{element.text} "
        case _:
            for child in element:
                yield from _signs(child)


def events(contribution, times):
    start, end = (times[contribution.get(f"{name}-reference")] for name in ("start", "end"))
    if segments := contribution.findall("segment"):
        return [
            Event(times[each.get("start-reference")], times[each.get("end-reference")], each.text or "")
            for each in segments
        ]
    if (unparsed := contribution.find("unparsed")) is not None:
        parts = [unparsed.text or "", *(part for time in unparsed for part in (time, time.tail or ""))]
    else:
        parts = list(_signs(contribution))
    points, texts = [start], [""]
    for part in parts:
        if isinstance(part, str):
            texts[-1] += part
        else:
            points.append(times[part.get("timepoint-reference")])
            texts.append("")
    return [Event(*span, _typed(text)) for span, text in zip(pairwise([*points, end]), texts, strict=True) if text]


def _times(root):
    return {each.get("timepoint-id"): Decimal(each.get("absolute-time")) for each in root.iter("timepoint")}


def said(data):
    """By a speaker's code, or None, the text that FOLKER shows. An event without length is gone."""
    root = etree.fromstring(data)
    times, by_speaker = _times(root), {}
    for contribution in root.iter("contribution"):
        by_speaker.setdefault(contribution.get("speaker-reference"), []).extend(events(contribution, times))
    texts = {}
    for speaker, found in by_speaker.items():
        lasting = [each for each in found if each.start < each.end]
        texts[speaker] = "".join(
            each.text if each.end == following.start else each.text + " "
            for each, following in pairwise([*lasting, Event(None, None, "")])
        )
    return texts


def faults(data):
    """The rules that a file breaks."""
    root = etree.fromstring(data)
    times, codes = _times(root), root.xpath("speakers/speaker/@speaker-id")
    ids = [*codes, *root.xpath("timeline/timepoint/@timepoint-id")]
    found = [f"bad id {each}" for each in ids if not NAME.fullmatch(each) or ids.count(each) > 1 and each in codes]
    if len(times) < 2 or list(times.values()) != sorted(set(times.values())):
        found.append("the timeline needs two points or more, in order")
    ends = {}
    for contribution in sorted(root.iter("contribution"), key=lambda each: times[each.get("start-reference")]):
        speaker, level = contribution.get("speaker-reference"), contribution.get("parse-level")
        start, end = (times[contribution.get(f"{name}-reference")] for name in ("start", "end"))
        own = events(contribution, times)
        text = "".join(each.text for each in own)
        broken = {
            "no such speaker": speaker is not None and speaker not in codes,
            "no parse level": level not in ("0", "1", "2", "3"),
            "no length": start >= end or any(each.start >= each.end for each in own),
            "overlap": speaker is not None and start < ends.get(speaker, start),
            "no space at the end": level in ("0", "1") and text and not text.endswith(" "),
            "text outside words": level in ("2", "3") and contribution.xpath("(. | line)/text()[normalize-space()]"),
        }
        found += [f"{rule}: {speaker} at {start}" for rule, is_broken in broken.items() if is_broken]
        ends[speaker] = max(end, ends.get(speaker, end))
    return found
