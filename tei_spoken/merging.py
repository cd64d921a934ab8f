"""Bringing a tagger's annotations, or the speakers of an RTTM file, into a transcript."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from . import engine, formats, recordings, routes, sources, xml_input
from .conversion import concluded
from .errors import InputError, UsageError
from .results import Result
from .settings import Settings
from .sources import Input, Source
from .trees import Document, Documents

_ANNOTATIONS_TEXT = "{urn:tei-spoken:private}annotations-text"


def merge(
    transcript: Input,
    annotations: Input,
    to: str = "tei",
    *,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    convention: str | None = None,
    xsl: Documents = (),
    strict: bool = False,
) -> Result:
    """Bring a tagger's annotations (MAF or CoNLL-U), or the speakers of an RTTM file, into a transcript.

    The transcript may have any format, and is returned in the format ``to``. Tokens are matched by their ids or,
    failing that, by their text. If the two texts differ, ``InputError`` names the first place. With RTTM, each word
    gets the speaker whose turn overlaps it most. The options are those of ``convert``.
    """
    settings = Settings.of(params, tiers, xsl, convention=convention)
    source, target = sources.load(transcript, table=settings.table), settings.table.named(to)
    return merge_sources(source, sources.load(annotations), target, settings, strict)


def merge_sources(
    transcript: Source,
    annotations: Source,
    target: formats.Format,
    settings: Settings,
    strict: bool = False,
    output_name: str | None = None,
) -> Result:
    """As ``merge``, for inputs that are already loaded."""
    gives_speakers = annotations.format.name == "rttm"
    if transcript.format.hub != "tei" or target.hub != "tei" or not (gives_speakers or annotations.format.hub == "maf"):
        text = "merge takes a transcript and then MAF, CoNLL-U or RTTM, and gives a transcript."
        raise UsageError.of("no-route", text)
    leg = routes.merge(transcript.format, target)
    given: dict[str, str | engine.Chain]
    if gives_speakers:
        leg.set("gives", "speakers")
        if transcript.format == formats.TEI and xml_input.root_name(transcript.text) == "teiCorpus":
            leg.set("every-text", "true")
        # A NUL would end the string on its way into Saxon.
        given = {"annotations": annotations.name, _ANNOTATIONS_TEXT: annotations.text.replace("\0", "")}
    else:
        reader = engine.Step(engine.stylesheets() / str(annotations.format.reader), annotations.parameters())
        given = {"annotations": engine.Chain(annotations, [reader])}
    answer = settings.ask([leg]).setting(recordings.parameters(transcript.path, settings.output_folder))
    steps = [
        replace(step, parameters={**step.parameters, **given}) if step.name.endswith("/merge.xsl") else step
        for step in answer.steps(transcript, output_name)
    ]
    said = (*answer.messages, *(annotations.messages if gives_speakers else ()))
    try:
        outcome = engine.run(engine.Chain(transcript, steps, said, extension=target.extensions[0]))
    except InputError as error:
        if error.code == "text-differs":
            error.exit_status = 1
        raise
    return concluded(outcome, answer.routes[0].format, strict, transcript, annotations)
