"""Reads Whisper's JSON with Python's parser."""

import json
from collections import defaultdict
from decimal import Decimal

from .model import Annotation, Tier
from .vtt import seconds


def document(data):
    """The segments."""
    parsed = json.loads(data, parse_float=Decimal)
    return parsed if isinstance(parsed, list) else parsed["segments"]


def annotation(item):
    """A segment covers its words."""
    timed = [each for each in (item, *item.get("words", ())) if "start" in each]
    times = [round(seconds(str(each[key])), 6) for each in timed for key in ("start", "end")]
    return Annotation(min(times), max(times), item.get("word", item.get("text")).strip())


def timed_words(data):
    return [annotation(word) for segment in document(data) for word in segment.get("words", ()) if "start" in word]


def view(data):
    tiers = defaultdict(list)
    for segment in document(data):
        tiers[segment.get("speaker")].append(annotation(segment))
    return [Tier(speaker or "speech", speaker, None, annotations) for speaker, annotations in tiers.items()]
