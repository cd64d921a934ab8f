"""Which stylesheets lead from one format to another."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from .errors import UsageError
from .formats import TEI, Format

_NORMALIZE = "tei/normalize.xsl"
_TOKENIZE = "conventions/tokenize.xsl"
_PROFILES = ("exmaralda", "teicorpo")
_ARRANGEMENTS = {"utterances", "blocks", "paralinguistics", "token-annotations"}
_BRIDGES = {("tei", "maf"): "maf/from-transcript.xsl", ("maf", "tei"): "maf/to-transcript.xsl"}
_MAF_STEPS = {
    ("tags", "compact"): "maf/tagset/compact.xsl",
    ("tags", "full"): "maf/tagset/full.xsl",
    ("tokens", "embedded"): "maf/embed-tokens.xsl",
    ("tokens", "separate"): "maf/lattice/separate.xsl",
}
SWITCHED_OFF = (("convention", "none"), ("media-base", "."), *(("profile", name) for name in _PROFILES), *_MAF_STEPS)
"""Parameters that only shape the route, so that no stylesheet of it declares them."""


def route(source: Format, target: Format, parameters: Mapping[str, object]) -> list[str]:
    """The reader, the steps that the parameters ask for, any bridge between the two hubs, and the writer."""
    if not source.readable:
        raise UsageError.of("no-route", f'The format "{source.name}" can be written but not read.')
    if not target.writable:
        raise UsageError.of("no-route", f'The format "{target.name}" can be read but not written.')
    if "profile" in parameters and target is not TEI:
        raise UsageError.of("bad-parameter", "A profile is a kind of TEI, and the target is not TEI.")
    if source.hub == "maf" and target.maf_writer:
        target = replace(target, hub="maf", writer=target.maf_writer)
    bridge = _BRIDGES.get((source.hub, target.hub))
    if source.hub == "tei":
        middle = [*_transcript_steps(source, target, parameters), bridge]
    else:
        middle = [bridge, *(_transcript_steps(source, target, parameters) if bridge else ())]
    if target.hub == "maf":
        middle += _maf_steps(parameters)
    steps = [step for step in (source.reader, *middle, target.writer) if step]
    # A writer normalises its input itself.
    return [_NORMALIZE, *steps] if source is TEI and (target is TEI or any(middle)) else steps


def to_tokens(source: Format) -> list[str]:
    """From a transcript to TEI in which all speech is in tokens."""
    return [source.reader or _NORMALIZE, _TOKENIZE]


def _transcript_steps(source: Format, target: Format, parameters: Mapping[str, object]) -> list[str]:
    steps = []
    if source.hub == "tei" and (target.hub == "maf" or parameters.get("profile") == "exmaralda"):
        steps.append(_TOKENIZE)
    elif parameters.get("convention", source.convention) != "none":
        steps.append("conventions/parse.xsl")
    if parameters.get("media-base", ".") != ".":
        steps.append("tei/move-media.xsl")
    if "profile" in parameters:
        if parameters["profile"] not in _PROFILES:
            raise UsageError.of("bad-parameter", f"The profiles are {' and '.join(_PROFILES)}.")
        steps.append(f"tei/profiles/{parameters['profile']}.xsl")
    elif target is TEI and not _ARRANGEMENTS.isdisjoint(parameters):
        steps.append("tei/arrange.xsl")
    return steps


def _maf_steps(parameters: Mapping[str, object]) -> list[str]:
    for name in ("tags", "tokens"):
        if name in parameters and (name, parameters[name]) not in _MAF_STEPS:
            values = " or ".join(value for key, value in _MAF_STEPS if key == name)
            raise UsageError.of("bad-parameter", f'The parameter "{name}" is {values}.')
    return [step for (name, value), step in _MAF_STEPS.items() if parameters.get(name) == value]
