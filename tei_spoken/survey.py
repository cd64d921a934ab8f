"""The summaries of many transcripts, added up."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from .inspection import Summary, Talk, Tier


@dataclass(frozen=True)
class Survey:
    """Summaries added up, as the command ``inspect`` shows them for a folder.

    Make one with ``Survey({name: summary, ...})``. Speakers of the same name count as one person.
    """

    files: Mapping[str, Summary]
    """The summaries, by the names of their files."""

    @property
    def duration(self) -> Decimal | None:
        """The total duration of the files that have times, in seconds."""
        return _sum(summary.duration for summary in self.files.values())

    @property
    def talk(self) -> tuple[Talk, ...]:
        """How much each speaker says in all, those with the most words first."""
        totals = (total(list(shares.values()), speaker) for speaker, shares in self._shares.items())
        return tuple(sorted(totals, key=lambda talk: (-talk.words, -(talk.seconds or 0))))

    @property
    def speakers(self) -> list[str]:
        """The names of the speakers."""
        return [speaker for speaker in self._shares if speaker is not None]

    def files_of(self, speaker: str | None) -> list[str]:
        """The files that have this speaker."""
        return list(self._shares[speaker])

    @property
    def tier_names(self) -> dict[str, list[str]]:
        """Each name of a tier with the files that have it. ``*`` stands for the speaker, as in ``gloss@*``."""
        files = defaultdict(list)
        for file, summary in self.files.items():
            for name in dict.fromkeys(map(_general_name, summary.tiers)):
                files[name].append(file)
        return {name: files[name] for name in sorted(files, key=str.casefold)}

    @cached_property
    def _shares(self) -> dict[str | None, dict[str, Talk]]:
        shares: dict[str | None, dict[str, Talk]] = {}
        for file, summary in self.files.items():
            for talk in summary.talk:
                shares.setdefault(talk.speaker, {})[file] = talk
        return shares


def total(shares: Sequence[Talk], speaker: str | None = None) -> Talk:
    """Several shares of talk as one."""
    utterances, words = sum(each.utterances for each in shares), sum(each.words for each in shares)
    return Talk(speaker, utterances, words, _sum(each.seconds for each in shares))


def _sum(times: Iterable[Decimal | None]) -> Decimal | None:
    known = [time for time in times if time is not None]
    return sum(known, Decimal()) if known else None


def _general_name(tier: Tier) -> str:
    if not tier.speaker:
        return tier.name
    return re.sub(rf"(?<![^\W_]){re.escape(tier.speaker)}(?![^\W_])", "*", tier.name)
