"""Comparing two files, and a file with what comes back from a round trip. The comparing itself is XSLT."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from . import engine, formats, reports, routes, sources
from .engine import Chain, Step
from .messages import Message, fold
from .results import Result
from .settings import Settings
from .sources import Input, Source
from .trees import Document, Documents

_COMPARE = "tei/compare.xsl"
_IN_RECORDING_TIME = "{urn:tei-spoken:private}in-recording-time"
# The formats of the MAF hub that a transcript holds whole. The others may have lattices, so their trips turn at MAF.
_HELD_BY_TEI = frozenset({"conllu"})


@dataclass(frozen=True)
class Difference:
    """One difference between two transcripts. A field that does not apply is ``None``."""

    text: str
    """The difference as a sentence."""
    change: str
    """``added``, ``removed``, ``changed``, ``moved`` or ``reordered``."""
    kind: str
    """What differs: ``annotation``, ``tier``, ``speaker``, ``timeline`` or ``metadata``."""
    tier: str | None = None
    """The name of the tier."""
    start: str | None = None
    """The start in seconds. ``1.5+2`` is the second point without a time after 1.5 s."""
    end: str | None = None
    """The end, in the same form."""
    property: str | None = None
    """What has changed: ``value``, ``name``, ``parent``, ``time``, ``tier`` or the name of an attribute."""
    old: str | None = None
    """What the first transcript has."""
    new: str | None = None
    """What the second transcript has."""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Comparison:
    """What ``diff`` and ``roundtrip`` return."""

    verdict: str
    """``same``, ``different`` or, after a round trip, ``repaired``."""
    differences: tuple[Difference, ...] = field(repr=False)
    """All the differences."""
    messages: tuple[Message, ...] = field(repr=False)
    """What was reported while the files were read and converted."""

    @property
    def same(self) -> bool:
        """Whether nothing differs."""
        return not self.differences


def diff(
    old: Input,
    new: Input,
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    xsl: Documents = (),
    encoding: str | None = None,
) -> Comparison:
    """Compare the content of two transcripts, whose formats may differ. The options are those of ``convert``."""
    settings = Settings.of(params, tiers, xsl)
    before, after = (sources.load(given, from_, encoding, table=settings.table) for given in (old, new))
    return diff_sources(before, after, settings)


def roundtrip(
    source: Input,
    via: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    convention: str | None = None,
    xsl: Documents = (),
    encoding: str | None = None,
) -> Comparison:
    """Convert a transcript to the format ``via`` and back, and compare the result with the original."""
    settings = Settings.of(params, tiers, xsl, convention=convention)
    turn = settings.table.named(via)
    return roundtrip_source(sources.load(source, from_, encoding, table=settings.table), turn, settings)


def diff_sources(old: Source, new: Source, settings: Settings) -> Comparison:
    """As ``diff``, for inputs that are already loaded."""
    old_legs, new_legs = (_legs_to_facts(source.format, alike=old.format == new.format) for source in (old, new))
    answer = settings.ask([routes.step(_COMPARE), *old_legs, *new_legs])
    answer = answer.setting({_IN_RECORDING_TIME: str(old.format != new.format).lower()})
    compare, *to_facts = answer.routes
    before, after = _steps(to_facts[: len(old_legs)], old), _steps(to_facts[len(old_legs) :], new)
    return _compare(Chain(old, before, answer.messages), Chain(new, after), compare.steps[0])


def roundtrip_source(source: Source, via: formats.Format, settings: Settings) -> Comparison:
    """As ``roundtrip``, for an input that is already loaded."""
    home = source.format
    _, *stops = _stops(home, via)
    answer = settings.ask(roundtrip_legs(home, via))
    compare, *others = answer.routes
    legs = [(route.about(source), stop) for route, stop in zip(others, stops, strict=False)]
    facts = _steps(others[len(stops) :], source)

    def trip(start: Source, folder: Path) -> tuple[Source, Comparison]:
        end, messages = _travel(start, legs, folder, settings.table)
        compared = _compare(
            Chain(replace(start, messages=()), facts), Chain(end, _finding(facts, end)), compare.steps[0]
        )
        return end, replace(compared, messages=messages)

    with TemporaryDirectory(prefix="tei-spoken-") as folder:
        returned, first = trip(source, Path(folder, "first"))
        if (
            via in (home, formats.TEI)
            and _may_be_repair(first, source)
            and _confirms_repair(first, trip(returned, Path(folder, "second"))[1])
        ):
            first = replace(first, verdict="repaired")
    return replace(first, messages=(*answer.messages, *first.messages))


def roundtrip_legs(home: formats.Format, via: formats.Format) -> list[routes.Leg]:
    """All that a round trip runs: the comparison, the conversions from stop to stop, and the way to the facts."""
    pairs = enumerate(pairwise(_stops(home, via)))
    conversions = (
        routes.conversion(start, end, again=number > 0, every_text=home.several_texts and start == formats.TEI)
        for number, (start, end) in pairs
    )
    return [routes.step(_COMPARE), *conversions, *_legs_to_facts(home, alike=True)]


def diff_legs(kind: formats.Format) -> list[routes.Leg]:
    """All that comparing a file of this format may run."""
    return [routes.step(_COMPARE), *_legs_to_facts(kind, alike=True), *_legs_to_facts(kind, alike=False)]


def _stops(home: formats.Format, via: formats.Format) -> list[formats.Format]:
    """The formats of a round trip. It turns at the hub, unless another format is named."""
    hub = formats.named(home.hub)
    if via == formats.TEI and home.name in _HELD_BY_TEI:
        return [home, via, home]
    if via in (home, formats.TEI):
        return [home, hub, home]
    return [home, via, home] if hub in (home, via) else [home, hub, via, hub, home]


def _travel(
    start: Source, legs: Sequence[tuple[Sequence[Step], formats.Format]], folder: Path, table: formats.Table
) -> tuple[Source, tuple[Message, ...]]:
    """Each stop is a real file, since what is lost in serialising or parsing is lost to the user too."""
    source, messages = start, list[Message]()
    for number, (steps, target) in enumerate(legs):
        path = folder / str(number) / ((start.path.stem if start.path else "input") + target.extensions[0])
        named = [replace(step, parameters={**step.parameters, "output-name": path.name}) for step in steps]
        outcome = engine.run(Chain(source, _finding(named, source)))
        messages.extend(outcome.messages)
        Result(outcome.text, target.name, (), outcome.companions, (), outcome.encoding).write(path)
        source = sources.load(path, target.name, name=f"{start.name} (as {target.name})", table=table)
    return source, fold(messages)


def _finding(steps: Iterable[Step], source: Source) -> list[Step]:
    """Steps that look for companion files beside this stop, not beside the original."""
    place = {name: value for name, value in source.parameters().items() if name == "source-uri"}
    return [replace(step, parameters={**step.parameters, **place}) for step in steps]


def _may_be_repair(trip: Comparison, source: Source) -> bool:
    """A repair is announced, takes nothing away, and touches no more annotations than its warnings count."""
    said = [message for message in trip.messages if message not in source.messages]
    warned = sum(message.count for message in said if message.level == "warning")
    touched = {(found.tier, found.start, found.end) for found in trip.differences if found.kind == "annotation"}
    return (
        not trip.same
        and warned >= max(len(touched), 1)
        and not any(message.level == "loss" for message in said)
        and not any(found.change == "removed" or found.property == "value" for found in trip.differences)
    )


def _confirms_repair(first: Comparison, second: Comparison) -> bool:
    """The repaired file comes back the same, and no longer earns all the warnings."""
    before, after = ({m.code for m in trip.messages if m.level == "warning"} for trip in (first, second))
    return second.same and bool(before - after)


def _legs_to_facts(source: formats.Format, alike: bool) -> list[routes.Leg]:
    """Files of two formats, and those of a format without facts of its own, are compared as their readers give them."""
    hub = formats.named(source.hub)
    if source.facts and (alike or source == hub):
        return [routes.step(source.facts)]
    if not source.readable:
        return [routes.conversion(source, hub)]  # Which is refused, with the reason.
    if source.several_texts and hub.facts:
        return [routes.conversion(source, hub), routes.step(hub.facts)]
    return [routes.step(stylesheet) for stylesheet in (source.reader, hub.writer, hub.facts) if stylesheet]


def _steps(legs: Iterable[routes.Route], source: Source) -> list[Step]:
    return [step for route in legs for step in route.about(source)]


def _compare(old: Chain, new: Chain, compare: Step) -> Comparison:
    step = replace(compare, parameters={**compare.parameters, "other": new})
    outcome = engine.run(replace(old, steps=[*old.steps, step]))
    found = tuple(Difference(entry.text or "", **entry.attrib) for entry in reports.read_findings(outcome.text))
    return Comparison("different" if found else "same", found, outcome.messages)
