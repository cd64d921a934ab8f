"""What a transcript holds, as xslt/tei/inspect.xsl finds it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from xml.etree.ElementTree import Element

from . import engine, formats, reports, routes, sources, xml_input
from .messages import Message
from .settings import Settings
from .sources import Input, Source
from .trees import Document, Documents


@dataclass(frozen=True)
class Speaker:
    """One of the speakers of a ``Summary``."""

    name: str
    """The speaker's name or code."""
    guessed: bool
    """Whether the speaker was guessed from the name of a tier."""


@dataclass(frozen=True)
class Tier:
    """One of the tiers of a ``Summary``. A field that the tier lacks is ``None``."""

    name: str
    """The name of the tier."""
    annotations: int
    """How many annotations it has."""
    guessed: tuple[str, ...]
    """Which of ``speaker`` and ``parent`` were guessed."""
    role: str | None = None
    """``speech``, ``annotation``, ``vocal``, ``kinesic`` or ``incident``."""
    speaker: str | None = None
    """Whose tier it is."""
    parent: str | None = None
    """The name of the tier that it depends on."""
    relation: str | None = None
    """How it depends on that tier, such as ``association``."""
    type: str | None = None
    """The source's own class for it, such as ELAN's linguistic type."""
    kind: str | None = None
    """What it holds, such as ``word`` or ``gloss``."""


@dataclass(frozen=True)
class Talk:
    """How much one speaker says, in a ``Summary`` or a ``Survey``."""

    speaker: str | None
    """The speaker, or ``None`` for speech that has none."""
    utterances: int
    """The number of utterances."""
    words: int
    """The number of words."""
    seconds: Decimal | None
    """The speaking time, or ``None`` if the speech has no times."""


@dataclass(frozen=True)
class Summary:
    """What ``inspect`` returns: a transcript at a glance."""

    format: str
    """The name of its format."""
    title: str
    """Its title."""
    duration: Decimal | None
    """Its last time in seconds, or ``None`` if it has no times."""
    media: tuple[str, ...]
    """Its links to recordings."""
    speakers: tuple[Speaker, ...]
    """Its speakers."""
    tiers: tuple[Tier, ...]
    """Its tiers."""
    messages: tuple[Message, ...]
    """What was reported while it was read."""
    talk: tuple[Talk, ...] = ()
    """How much each speaker says."""


def inspect(
    source: Input,
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    xsl: Documents = (),
    encoding: str | None = None,
) -> Summary:
    """Summarise a transcript as ``convert`` would read it with the same options."""
    settings = Settings.of(params, tiers, xsl)
    return inspect_source(sources.load(source, from_, encoding, table=settings.table), settings)


def inspect_source(source: Source, settings: Settings) -> Summary:
    """As ``inspect``, for an input that is already loaded."""
    outcome = _run(source, settings)
    root = reports.read_findings(outcome.text)
    return Summary(
        source.format.name,
        root.attrib["title"],
        Decimal(root.attrib["duration"]) if "duration" in root.attrib else None,
        tuple(media.attrib["location"] for media in root.findall("{*}media")),
        tuple(Speaker(each.attrib["name"], each.attrib["guessed"] == "true") for each in root.findall("{*}speaker")),
        tuple(_tier(**tier.attrib) for tier in root.findall("{*}tier")),
        outcome.messages,
        tuple(_talk(each) for each in root if "words" in each.attrib),
    )


def tier_map(
    source: Input,
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    xsl: Documents = (),
    encoding: str | None = None,
) -> str:
    """Return the text of a tier map that says how ``convert`` would read each tier, for you to edit."""
    settings = Settings.of(params, tiers, xsl)
    return tier_map_of(sources.load(source, from_, encoding, table=settings.table), settings).text


def tier_map_of(source: Source, settings: Settings) -> engine.Outcome:
    """As ``tier_map``, for an input that is already loaded, and with the messages."""
    return _run(source, replace(settings, parameters={**settings.parameters, "as-tier-map": "true"}))


def legs(kind: formats.Format) -> list[routes.Leg]:
    """All that inspecting a file of this format runs."""
    return [routes.conversion(kind, formats.TEI), routes.step("tei/inspect.xsl")]


def _run(source: Source, settings: Settings) -> engine.Outcome:
    # The normaliser would give only the first text of a corpus, and the last step can read any TEI by itself.
    to_tei, summing_up = legs(source.format)
    is_corpus = xml_input.root_name(source.text) == "teiCorpus"
    answer = settings.ask([summing_up] if is_corpus else [to_tei, summing_up])
    return engine.run(engine.Chain(source, answer.steps(source), answer.messages))


def _tier(name: str, annotations: str, guessed: str, **others: str) -> Tier:
    return Tier(name, int(annotations), tuple(guessed.split()), **others)


def _talk(element: Element) -> Talk:
    speaker = element.attrib["name"] if element.tag.endswith("}speaker") else None
    seconds = Decimal(element.attrib["seconds"]) if "seconds" in element.attrib else None
    return Talk(speaker, int(element.attrib["utterances"]), int(element.attrib["words"]), seconds)
