"""Bringing a tagger's annotations into a transcript."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from . import engine, formats, routes, sources
from .conversion import concluded
from .errors import InputError, UsageError
from .results import Result
from .settings import Settings
from .sources import Input, Source
from .trees import Document, Documents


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
    """Bring MAF or CoNLL-U into a transcript of any format, and give the transcript in the format ``to``.

    Tokens are matched by id, else by text. If the texts differ, ``InputError`` names the first place.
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
    if transcript.format.hub != "tei" or annotations.format.hub != "maf" or target.hub != "tei":
        raise UsageError.of("no-route", "merge takes a transcript and then MAF or CoNLL-U, and gives a transcript.")
    answer = settings.ask([routes.merge(transcript.format, target)])
    reader = engine.Step(engine.stylesheets() / str(annotations.format.reader), annotations.parameters())
    tagged = engine.Chain(annotations, [reader])
    steps = [
        replace(step, parameters={**step.parameters, "annotations": tagged}) if step.name == "maf/merge.xsl" else step
        for step in answer.steps(transcript, output_name)
    ]
    try:
        outcome = engine.run(engine.Chain(transcript, steps, answer.messages))
    except InputError as error:
        if error.code == "text-differs":
            error.exit_status = 1
        raise
    return concluded(outcome, answer.routes[0].format, strict, transcript, annotations)
