"""Bringing a tagger's annotations into a transcript."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from . import engine, formats, routes, sources
from .conversion import FilePath, Result, Settings, concluded
from .errors import InputError, UsageError
from .sources import Input, Source


def merge(
    transcript: Input,
    annotations: Input,
    to: str = "tei",
    *,
    params: Mapping[str, object] | None = None,
    tiers: FilePath | None = None,
    convention: str | None = None,
    xsl: FilePath | Iterable[FilePath] = (),
    strict: bool = False,
) -> Result:
    """Bring MAF or CoNLL-U into a transcript of any format, and give the transcript in the format ``to``.

    Tokens are matched by id, else by text. If the texts differ, ``InputError`` names the first place.
    """
    settings = Settings.of(params, tiers, xsl, convention=convention)
    return merge_sources(sources.load(transcript), sources.load(annotations), formats.named(to), settings, strict)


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
    before = routes.to_tokens(transcript.format)
    after = routes.route(formats.TEI, target, {}) if target is not formats.TEI else []
    steps = settings.plan([*before, "maf/merge.xsl", *after], transcript, output_name)
    tagged = engine.Chain(annotations, Settings().plan([str(annotations.format.reader)], annotations))
    step = steps[len(before)]
    steps[len(before)] = replace(step, parameters={**step.parameters, "annotations": tagged})
    try:
        outcome = engine.run(engine.Chain(transcript, steps))
    except InputError as error:
        if error.code == "text-differs":
            error.exit_status = 1
        raise
    return concluded(outcome, target, strict, transcript, annotations)
