"""Converting one input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from . import engine, formats, output, sources, steps
from .errors import LossError
from .messages import Message
from .sources import Input, Source


@dataclass(frozen=True)
class Result:
    """A converted document, its format, and what the conversion had to say."""

    text: str = field(repr=False)
    format: str
    messages: tuple[Message, ...]
    _inputs: tuple[Path, ...] = field(default=(), repr=False, compare=False)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the document as UTF-8: whole or not at all, and never over its source."""
        output.write(Path(path), self.text, self._inputs)


def convert(
    source: Input,
    to: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: str | os.PathLike[str] | None = None,
    xsl: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    encoding: str | None = None,
    strict: bool = False,
) -> Result:
    """Convert a transcript, given as a path, bytes or an lxml tree, to the format ``to``.

    ``from_`` names the source's format where it cannot be recognised, and ``encoding`` its encoding.
    ``params`` are stylesheet parameters, ``tiers`` is the path of a tier map, and ``xsl`` that of a stylesheet
    (or several) to run in place of the one of ours that it imports. With ``strict``, a loss raises ``LossError``.
    """
    target = formats.named(to)
    return convert_source(
        sources.load(source, from_, encoding), target, params=params, tiers=tiers, xsl=xsl, strict=strict
    )


def convert_source(
    source: Source,
    target: formats.Format,
    *,
    params: Mapping[str, object] | None = None,
    tiers: str | os.PathLike[str] | None = None,
    xsl: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    strict: bool = False,
) -> Result:
    """As ``convert``, for an input that is already loaded."""
    parameters = dict(params or {})
    if tiers is not None:
        parameters["tiers"] = tiers
    if "tiers" in parameters:
        parameters["tiers"] = Path(str(parameters["tiers"])).absolute()
    customisations = [xsl] if isinstance(xsl, str | os.PathLike) else xsl
    outcome = engine.run(
        engine.Chain(source, steps.plan(formats.route(source.format, target), parameters, customisations))
    )
    if strict and any(message.level == "loss" for message in outcome.messages):
        verdict = Message("error", "strict", "The conversion would lose something, so nothing is written.", source.name)
        raise LossError(*outcome.messages, verdict)
    return Result(outcome.text, target.name, outcome.messages, (source.path.absolute(),) if source.path else ())
