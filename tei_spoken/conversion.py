"""Converting one input."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath

from . import engine, formats, recordings, routes, sources, xml_input
from .errors import Error, LossError
from .messages import Message
from .metadata import TELLS_USED, Tally
from .results import Result
from .settings import Codes, Settings
from .sources import Input, Source
from .trees import Document, Documents, FilePath


def convert(
    source: Input,
    to: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    convention: str | None = None,
    words: bool = False,
    profile: str | None = None,
    media: FilePath | None = None,
    metadata: Documents = (),
    xsl: Documents = (),
    filter: Documents = (),
    encoding: str | None = None,
    strict: bool = False,
    allow: Codes = (),
    output_name: str | None = None,
) -> Result:
    """Convert one transcript to the format ``to``. Nothing is written until you call ``write`` on the result.

    - ``from_`` and ``encoding`` name the source's format and encoding, where they cannot be recognised.
    - ``params`` maps the names of stylesheet parameters to their values.
    - ``tiers`` is a tier map, which says which tiers are speech and whose they are.
    - ``convention`` names the transcription convention whose notation is turned into markup.
    - ``words`` turns tiers of words into tokens.
    - ``profile`` names the program whose form of TEI is written: "exmaralda" or "teicorpo".
    - ``media`` names the recording.
    - ``metadata`` fills the header from a project's teiHeader, tables of recordings and speakers, or a Coma catalogue.
    - ``xsl`` is a stylesheet that runs in place of the one of ours that it imports, or several such stylesheets.
    - ``filter`` is a stylesheet that changes the TEI, or the MAF, on the way, or several of them. The filters "shift"
      and "pseudonymise" come with the package.
    - ``strict`` raises ``LossError`` if anything would be lost.
    - ``allow`` has the codes of losses that you accept. They are not reported, and ``strict`` passes over them.
    - ``output_name`` is the file name that the result is to have. Some formats name companion files after it.
    """
    settings = Settings.of(
        params, tiers, xsl, filter, allow, metadata, convention=convention, words=words, profile=profile, media=media
    )
    target = settings.table.named(to)
    return convert_source(
        sources.load(source, from_, encoding, table=settings.table), target, settings, strict, output_name
    )


def convert_source(
    source: Source,
    target: formats.Format,
    settings: Settings,
    strict: bool = False,
    output_name: str | None = None,
    once: bool = False,
    one_file: bool = False,
) -> Result:
    """As ``convert``, for an input that is already loaded.

    ``once`` says that the process will convert no other input, and ``one_file`` that the output is a stream.
    """
    is_corpus = source.format == formats.TEI and xml_input.root_name(source.text) == "teiCorpus"
    every_text = is_corpus and (target.several_texts or not one_file)
    answer = settings.ask([routes.conversion(source.format, target, every_text=every_text)])
    answer = answer.setting(recordings.parameters(source.path, settings.output_folder))
    written = settings.table.named(answer.routes[0].format)
    extension = PurePath(output_name or "").suffix or written.extensions[0]
    chain = engine.Chain(source, answer.steps(source, output_name), answer.messages, once, extension)
    has_texts = "metadata" in settings.parameters and any(step.parts for step in chain.steps)
    outcome = _run_tallied(chain, settings) if has_texts and not settings.tallied else engine.run(chain)
    return concluded(outcome, written.name, strict, source)


def _run_tallied(chain: engine.Chain, settings: Settings) -> engine.Outcome:
    """Of a file with several texts, an entry of the metadata is unused only if no text has used it."""
    tally = Tally(settings.parameters, settings.every_place)
    steps = [replace(step, parameters={**step.parameters, TELLS_USED: "true"}) for step in chain.steps]
    try:
        outcome = engine.run(replace(chain, steps=steps))
    except Error as error:
        raise type(error)(*tally.take(error.messages)) from None
    said = tally.take(outcome.messages)
    return replace(outcome, messages=(*said, *(replace(message, level="info") for message in tally.unused())))


def concluded(outcome: engine.Outcome, format_name: str, strict: bool, *inputs: Source) -> Result:
    """The result of a chain, unless it has lost something and ``strict`` was asked for."""
    if strict and any(message.level == "loss" for message in outcome.messages):
        text = "The conversion would lose something, so nothing is written."
        raise LossError(*outcome.messages, Message("error", "strict", text, inputs[0].name))
    protected = tuple(path for source in inputs for path in source.files)
    return Result(outcome.text, format_name, outcome.messages, outcome.companions, protected, outcome.encoding)
