"""Reads SRT, whose blocks have the shape of WebVTT's."""

import re

from .vtt import document, labelled

__all__ = ["document", "view"]


def view(data):
    cues = document(data) if data.strip() else ()
    return labelled(cues, lambda said: re.sub(r"</?([bius]|font)\b[^>]*>|\{\\[^}]*\}", "", said))
