"""Show a transcript's format, speakers, recordings, duration and tiers, as convert would read it."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from decimal import Decimal

from ..inspection import Summary, Tier, inspect_source, tier_map_of
from . import arguments, console


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a file, or - for standard input")
    parser.add_argument("--as-tier-map", action="store_true", help="write the guesses as a tier map, for you to edit")
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)


def run(options: Namespace) -> int:
    source, settings = arguments.load(options.file, options), arguments.settings(options)
    if options.as_tier_map:
        outcome = tier_map_of(source, settings)
        console.tell(outcome.messages)
        console.show(outcome.text)
        return 0
    summary = inspect_source(source, settings)
    console.tell(summary.messages)
    heading = ("tier", "role", "speaker", "parent", "relation", "type", "annotations", "kind")
    console.show(console.table(_overview(summary)) + "\n" + console.table([heading, *map(_row, summary.tiers)]))
    if any(tier.guessed for tier in summary.tiers):
        console.show("\n? marks a guess. A tier map (--tiers) sets roles, kinds, speakers and parents.\n")
    return 0


def _overview(summary: Summary) -> list[tuple[str, str]]:
    rows = [
        ("format", summary.format),
        ("title", summary.title),
        ("duration", "no times" if summary.duration is None else _duration(summary.duration)),
        *(("media", location) for location in summary.media),
        ("speakers", ", ".join(_marked(speaker.name, speaker.guessed) for speaker in summary.speakers) or "none"),
        ("tiers", str(len(summary.tiers))),
        ("annotations", str(sum(tier.annotations for tier in summary.tiers))),
    ]
    return [row for row in rows if row[1]]


def _row(tier: Tier) -> list[str]:
    speaker, parent = _marked(tier.speaker, "speaker" in tier.guessed), _marked(tier.parent, "parent" in tier.guessed)
    cells = (tier.name, tier.role, speaker, parent, tier.relation, tier.type, str(tier.annotations), tier.kind)
    return [cell or "-" for cell in cells]


def _marked(name: str | None, guessed: bool) -> str:
    return (name or "") + ("?" if guessed else "")


def _duration(seconds: Decimal) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{seconds} s" + (f" ({minutes // 60}:{minutes % 60:02}:{rest:02})" if seconds >= 60 else "")
