"""Show a transcript's speakers, recordings and tiers, or who speaks how much in a folder."""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal
from pathlib import Path
from typing import Any

from ..errors import UsageError
from ..inspection import Summary, Talk, Tier, inspect_source, legs, tier_map_of
from ..survey import Survey, total
from . import arguments, console, corpus

FILES_SHOWN = 3


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="a transcript, a folder of them, or - for standard input"
    )
    shapes = parser.add_mutually_exclusive_group()
    shapes.add_argument(
        "--as-tier-map",
        action="store_true",
        help="print the roles, kinds and speakers of one file's tiers as a tier map, which you can edit and give "
        "to --tiers",
    )
    shapes.add_argument(
        "--json",
        action="store_true",
        help="print JSON in place of tables, with each file's tiers and how much each speaker says in it",
    )
    arguments.add_input_options(parser)
    arguments.add_stylesheet_options(parser)
    corpus.add_options(parser)


def run(options: Namespace) -> int:
    many = corpus.is_many(options.files)
    if options.as_tier_map:
        if many:
            raise UsageError.of("bad-parameter", "--as-tier-map takes one file.")
        outcome = tier_map_of(arguments.load(options.files[0], options), arguments.settings(options))
        console.tell(outcome.messages)
        console.show(outcome.text)
        return 0
    if many:
        kinds = [kind for kind in arguments.table(options).formats if kind.readable]
        options.settings, remarks = arguments.settings(options).for_corpus(leg for kind in kinds for leg in legs(kind))
        console.tell(remarks)
    summaries, entries = {}, list[dict[str, Any]]()
    for name, result in corpus.check_all(options.files, options, _inspect, lambda kind: kind.readable):
        if isinstance(result, Summary):
            console.tell(message for message in result.messages if not many or message.level != "info")
            summaries[name] = result
            messages = [asdict(message) for message in result.messages]
            entries.append({"input": name, "outcome": "inspected", "status": 0, "messages": messages})
        else:
            entries.append(corpus.unchecked(name, result))
    if options.json:
        console.show(_json(Survey(summaries)))
    elif summaries:
        console.show(_corpus(Survey(summaries)) if many else _transcript(*summaries.values()))
    return corpus.conclude(options, many, entries)


def _inspect(task: tuple[str, Namespace]) -> Summary | None:
    """In a folder, a corpus file is passed over, as the texts that it includes would count twice."""
    name, options = task
    if name not in options.files:
        from ..batch.catalogue import is_corpus_file

        if is_corpus_file(Path(name)):
            return None
    return inspect_source(arguments.load(name, options), arguments.settings(options))


def _json(survey: Survey) -> str:
    files = [{"file": name, **asdict(summary)} for name, summary in survey.files.items()]
    speakers = [{**asdict(talk), "files": survey.files_of(talk.speaker)} for talk in survey.talk]
    tiers = [{"name": name, "files": having} for name, having in survey.tier_names.items()]
    whole = {"files": files, "speakers": speakers, "tier_names": tiers}
    return json.dumps(whole, indent=2, ensure_ascii=False, default=float) + "\n"


def _corpus(survey: Survey) -> str:
    by_file = [
        ("file", "format", "duration", "speakers", "utterances", "words", "speaking time"),
        *(
            (name, each.format, _clock(each.duration), str(len(each.speakers)), *_amounts(total(each.talk)))
            for name, each in survey.files.items()
        ),
        ("all", "", _clock(survey.duration), str(len(survey.speakers)), *_amounts(total(survey.talk))),
    ]
    by_speaker = [
        ("speaker", "files", "utterances", "words", "speaking time"),
        *(
            (each.speaker or "(nobody)", str(len(survey.files_of(each.speaker))), *_amounts(each))
            for each in survey.talk
        ),
    ]
    return "\n".join((console.table(by_file), console.table(by_speaker), _differing_tiers(survey)))


def _differing_tiers(survey: Survey) -> str:
    rows = []
    for name, having in survey.tier_names.items():
        if lacking := sorted(survey.files.keys() - set(having)):
            where = f"only in {_some(having)}" if len(having) <= len(lacking) else f"not in {_some(lacking)}"
            rows.append((name, str(len(having)), where))
    if not rows:
        return "All files have the same tier names.\n"
    return console.table([("tier name", "files", ""), *rows]) + "\n* stands for the name of the tier's speaker.\n"


def _some(names: Sequence[str]) -> str:
    more = len(names) - FILES_SHOWN
    return ", ".join(names[:FILES_SHOWN]) + (f" and {more} more" if more > 0 else "")


def _amounts(talk: Talk) -> tuple[str, str, str]:
    return str(talk.utterances), str(talk.words), _clock(talk.seconds)


def _transcript(summary: Summary) -> str:
    heading = ("tier", "role", "speaker", "parent", "relation", "type", "annotations", "kind")
    text = console.table(_overview(summary)) + "\n" + console.table([heading, *map(_row, summary.tiers)])
    if any(tier.guessed for tier in summary.tiers):
        text += "\n? marks a guess. A tier map (--tiers) sets roles, kinds, speakers and parents.\n"
    return text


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
    return f"{seconds} s" + (f" ({_clock(seconds)})" if seconds >= 60 else "")


def _clock(seconds: Decimal | None) -> str:
    if seconds is None:
        return "-"
    minutes, rest = divmod(round(abs(seconds)), 60)
    return f"{'-' * (seconds < 0)}{minutes // 60}:{minutes % 60:02}:{rest:02}"
