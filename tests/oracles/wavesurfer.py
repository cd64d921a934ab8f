"""Reads label files by hand."""

import re
from decimal import Decimal

from .model import Annotation, Tier


def document(data):
    """The fields of each line, with the times as numbers. A master label file may lack its first line."""
    lines = [line.split() for line in data.decode().splitlines() if line.strip() not in ("", "#!MLF!#")]
    return [
        [Decimal(f) if i < 2 and re.fullmatch(r"-?[\d.]*\d", f) else f for i, f in enumerate(line)] for line in lines
    ]


def view(data):
    """The one tier of a file in WaveSurfer's own dialect."""
    lines = [line.split(" ", 2) for line in data.decode().split("\n")[:-1]]
    return [Tier("labels", None, None, [Annotation(Decimal(start), Decimal(end), text) for start, end, text in lines])]
