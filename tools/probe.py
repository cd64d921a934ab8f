"""Finds out what a format holds, by converting probe.xml to it."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from tei_spoken import convert

_PROBE = Path(__file__).with_suffix(".xml")


class Feature(NamedTuple):
    """``sign`` is a regular expression for what the output has if the feature is written.

    A message with the code ``lost`` says that it is not written after all, and one of ``changed`` that it is not whole.
    """

    heading: str
    sign: str
    lost: str = ""
    changed: tuple[str, ...] = ()

    def verdict(self, output: str, codes: Collection[str]) -> str:
        if not re.search(self.sign, output) or self.lost in codes:
            return "no"
        return "partly" if any(each in codes for each in self.changed) else "yes"


FEATURES = (
    Feature("what is said", "dunes"),
    Feature("speakers", "OLE", changed=("lost-speakers",)),
    Feature("speakers' details", r"\b57\b|female", changed=("lost-speaker-details",)),
    Feature("overlaps", "", lost="lost-overlap", changed=("utterance-cut",)),
    Feature("events", "foghorn", changed=("lost-event-times", "annotation-as-comment")),
    Feature("translations", "Strand"),
    Feature("tier hierarchy", "Strand", lost="lost-hierarchy"),
    Feature("times of words", r"1\.?375"),
    Feature("lemmas", "goose"),
    Feature("recording", "tape7", changed=("lost-media",)),
    Feature("title", "Lighthouse"),
)


def verdicts(name: str) -> list[str]:
    """For each of ``FEATURES``, whether the format of this name holds it."""
    result = convert(_PROBE, name)
    output = "\n".join((result.text, *result.companions, *(data.decode() for data in result.companions.values())))
    codes = {message.code for message in result.messages}
    return [each.verdict(output, codes) for each in FEATURES]
