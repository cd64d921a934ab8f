"""Reads SRT, whose blocks have the shape of WebVTT's."""

import re
from collections import defaultdict

from .model import Annotation, Tier
from .vtt import document

__all__ = ["document", "view"]


def view(data):
    """A name before a colon is the speaker until the next one."""
    tiers, speaker = defaultdict(list), None
    for cue in document(data) if data.strip() else ():
        said = cue.payload
        if label := re.match(r"\[([^\]]+)\]: |([A-Z][\w-]*(?: [A-Z0-9]\w*)?): ", said):
            speaker, said = label[1] or label[2], said[label.end() :]
        tiers[speaker].append(Annotation(cue.start, cue.end, re.sub(r"</?([bius]|font)\b[^>]*>|\{\\[^}]*\}", "", said)))
    return [Tier(name or "speech", name, None, annotations) for name, annotations in tiers.items()]
