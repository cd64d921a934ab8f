"""Comparing two files, and a file with what comes back from a round trip. The comparing itself is XSLT."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from . import engine, formats, reports, routes, sources
from .conversion import FilePath, Result, Settings
from .engine import Chain, Step
from .messages import Message, fold
from .sources import Input, Source

_COMPARE = "tei/compare.xsl"


@dataclass(frozen=True)
class Difference:
    """One difference. ``text`` says it in a sentence; the other fields are ``None`` where they do not apply.

    ``change`` is ``added``, ``removed``, ``changed``, ``moved`` or ``reordered``; ``kind`` is ``annotation``, ``tier``,
    ``speaker``, ``timeline`` or ``metadata``. Times are seconds, or ``1.5+2`` for the second untimed point after 1.5.
    """

    text: str
    change: str
    kind: str
    tier: str | None = None
    start: str | None = None
    end: str | None = None
    property: str | None = None
    old: str | None = None
    new: str | None = None

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Comparison:
    """The differences, the messages of the conversions, and a verdict: ``same``, ``repaired`` or ``different``."""

    verdict: str
    differences: tuple[Difference, ...] = field(repr=False)
    messages: tuple[Message, ...] = field(repr=False)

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
    tiers: FilePath | None = None,
    xsl: FilePath | Iterable[FilePath] = (),
    encoding: str | None = None,
) -> Comparison:
    """Compare the content of two transcripts, of one format or of two. The options are those of ``convert``."""
    settings = Settings.of(params, tiers, xsl)
    return diff_sources(sources.load(old, from_, encoding), sources.load(new, from_, encoding), settings)


def roundtrip(
    source: Input,
    via: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: FilePath | None = None,
    convention: str | None = None,
    xsl: FilePath | Iterable[FilePath] = (),
    encoding: str | None = None,
) -> Comparison:
    """Convert a transcript to the format ``via`` and back, and compare the result with the original."""
    turn, settings = formats.named(via), Settings.of(params, tiers, xsl, convention=convention)
    return roundtrip_source(sources.load(source, from_, encoding), turn, settings)


def diff_sources(old: Source, new: Source, settings: Settings) -> Comparison:
    """As ``diff``, for inputs that are already loaded."""
    routes = [_route_to_facts(source.format, alike=old.format is new.format) for source in (old, new)]
    steps = _plan([*routes[0], *routes[1]], old, settings)
    new_steps = _plan([*routes[0], *routes[1]], new, settings)
    before, after = [steps[name] for name in routes[0]], [new_steps[name] for name in routes[1]]
    return _compare(Chain(old, before), Chain(new, after), steps[_COMPARE])


def roundtrip_source(source: Source, via: formats.Format, settings: Settings) -> Comparison:
    """As ``roundtrip``, for an input that is already loaded."""
    home = source.format
    legs = [(settings.route(start, end), end) for start, end in pairwise(_stops(home, via))]
    steps = _plan(roundtrip_stylesheets(home, via, settings), source, settings)
    facts = [steps[name] for name in _route_to_facts(home, alike=True)]

    def trip(start: Source, folder: Path) -> tuple[Source, Comparison]:
        end, messages = _travel(start, [([steps[name] for name in names], to) for names, to in legs], folder)
        compared = _compare(
            Chain(replace(start, messages=()), facts), Chain(end, _finding(facts, end)), steps[_COMPARE]
        )
        return end, replace(compared, messages=messages)

    with TemporaryDirectory(prefix="tei-spoken-") as folder:
        returned, first = trip(source, Path(folder, "first"))
        if (
            via in (home, formats.TEI)
            and _may_be_repair(first, source)
            and _confirms_repair(first, trip(returned, Path(folder, "second"))[1])
        ):
            return replace(first, verdict="repaired")
    return first


def roundtrip_stylesheets(home: formats.Format, via: formats.Format, settings: Settings) -> list[str]:
    """All the stylesheets that a round trip runs."""
    legs = (settings.route(start, end) for start, end in pairwise(_stops(home, via)))
    return [*(name for leg in legs for name in leg), *_route_to_facts(home, alike=True), _COMPARE]


def diff_stylesheets(kind: formats.Format) -> list[str]:
    """All the stylesheets that comparing a file of this format may run."""
    return [*_route_to_facts(kind, alike=True), *_route_to_facts(kind, alike=False), _COMPARE]


def _stops(home: formats.Format, via: formats.Format) -> list[formats.Format]:
    """The formats of a round trip. It turns at the hub, unless another format is named."""
    hub = formats.named(home.hub)
    if via in (home, formats.TEI):
        return [home, hub, home]
    return [home, via, home] if hub in (home, via) else [home, hub, via, hub, home]


def _travel(
    start: Source, legs: Sequence[tuple[Sequence[Step], formats.Format]], folder: Path
) -> tuple[Source, tuple[Message, ...]]:
    """Each stop is a real file, since what is lost in serialising or parsing is lost to the user too."""
    source, messages = start, list[Message]()
    for number, (steps, target) in enumerate(legs):
        path = folder / str(number) / ((start.path.stem if start.path else "input") + target.extensions[0])
        named = [replace(step, parameters={**step.parameters, "output-name": path.name}) for step in steps]
        outcome = engine.run(Chain(source, _finding(named, source)))
        messages.extend(outcome.messages)
        Result(outcome.text, target.name, (), outcome.companions).write(path)
        source = sources.load(path, target.name, name=f"{start.name} (as {target.name})")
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


def _route_to_facts(source: formats.Format, alike: bool) -> list[str]:
    hub = formats.named(source.hub)
    if source.facts and (alike or source is hub):
        return [source.facts]
    return [*routes.route(source, hub, {"convention": "none"}), *_route_to_facts(hub, alike)]


def _plan(stylesheets: Iterable[str], source: Source, settings: Settings) -> dict[str, Step]:
    """All the steps at once, since a parameter or a user's stylesheet need only fit one of them."""
    names = list(dict.fromkeys([*stylesheets, _COMPARE]))
    return dict(zip(names, settings.plan(names, source), strict=True))


def _compare(old: Chain, new: Chain, compare: Step) -> Comparison:
    step = replace(compare, parameters={**compare.parameters, "other": new})
    outcome = engine.run(Chain(old.source, [*old.steps, step]))
    found = tuple(Difference(entry.text or "", **entry.attrib) for entry in reports.read_findings(outcome.text))
    return Comparison("different" if found else "same", found, outcome.messages)
