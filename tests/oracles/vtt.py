"""Reads WebVTT by hand."""

import html
import re
from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from .model import Annotation, Tier

TIME = r"[\d:]+[.,]\d+"
LABEL = re.compile(r"(?:\[([^\]]+)\]|([A-Z][\w-]*(?: [A-Z0-9]\w*)*(?:\s\([^)]*\))*)):[ \n]?")


class Cue(NamedTuple):
    identifier: str
    start: Decimal
    end: Decimal
    settings: str
    payload: str


def seconds(clock):
    return sum(Decimal(field) * 60**i for i, field in enumerate(reversed(clock.replace(",", ".").split(":"))))


def document(data):
    """Every block in order: a cue, or the text of a header, note, style or region."""
    blocks = []
    for block in re.split(r"\n\n+", data.decode("utf-8-sig").replace("\r\n", "\n").strip("\n")):
        cue = re.fullmatch(rf"(?:(.*)\n)?({TIME}) --> ({TIME}) ?(.*)\n?((?s:.*))", block)
        blocks.append(Cue(cue[1] or "", seconds(cue[2]), seconds(cue[3]), cue[4], cue[5]) if cue else block)
    return blocks


def plain(payload):
    return html.unescape(re.sub(r"<rt>.*?</rt>|<(/?(?:[biucv]|lang|ruby)\b[^>]*|[\d:.]+)>", "", payload))


def labelled(cues, text_of):
    """Capitalised words before a colon, or anything in brackets, name the speaker until the next name."""
    tiers, speaker = defaultdict(list), None
    for cue in cues:
        said = cue.payload
        if label := LABEL.match(said):
            speaker, said = " ".join((label[1] or label[2]).split()), said[label.end() :]
        tiers[speaker].append(Annotation(cue.start, cue.end, text_of(said)))
    return [Tier(name or "speech", name, None, annotations) for name, annotations in tiers.items()]


def view(data):
    if not re.search(b"<v[ .]", data):
        return labelled([cue for cue in document(data) if isinstance(cue, Cue)], plain)
    tiers = defaultdict(list)
    for cue in document(data):
        if isinstance(cue, Cue):
            first, *rest = re.split(r"\s*<v(?:\.\S+)? ([^>]*)>", cue.payload)
            for speaker, said in [(None, first)] * bool(first or not rest) + list(
                zip(rest[::2], rest[1::2], strict=True)
            ):
                tiers[speaker and html.unescape(speaker)].append(Annotation(cue.start, cue.end, plain(said)))
    return [Tier(speaker or "speech", speaker, None, annotations) for speaker, annotations in tiers.items()]
