"""Converting one input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeAlias

from . import engine, formats, output, routes, sources, steps
from .errors import Error, LossError
from .messages import Message
from .sources import Input, Source

FilePath: TypeAlias = str | os.PathLike[str]


@dataclass(frozen=True)
class Result:
    """A converted document, the name of its format, and what the conversion had to say."""

    text: str = field(repr=False)
    format: str
    messages: tuple[Message, ...]
    companions: Mapping[str, bytes] = field(default_factory=dict, repr=False, hash=False)
    """Further files that belong to the document, by their paths from its folder."""
    _inputs: tuple[Path, ...] = field(default=(), repr=False, compare=False)

    def write(self, path: FilePath) -> None:
        """Write the document as UTF-8, and its companions beside it: whole or not at all, and never over the source."""
        files = {Path(path).parent / name: data for name, data in self.companions.items()}
        output.write({**files, Path(path): self.text.encode()}, self._inputs)


@dataclass(frozen=True)
class FileReport:
    """What became of one file. ``status`` is the exit status that it would give alone.

    ``outcome`` is ``converted``, ``current`` (left alone by ``update``), ``skipped`` (not a file that we read),
    ``refused`` (a loss under ``strict``) or ``failed``.
    """

    input: str
    output: str | None
    outcome: str
    status: int = 0
    messages: tuple[Message, ...] = ()

    @classmethod
    def of_error(cls, name: str, error: Error, earlier: tuple[Message, ...] = ()) -> FileReport:
        """The report of a file that gave no output."""
        outcome = "refused" if isinstance(error, LossError) else "failed"
        return cls(name, None, outcome, error.exit_status, (*earlier, *error.messages))


@dataclass(frozen=True)
class Settings:
    """The user's parameters and stylesheets."""

    parameters: Mapping[str, object] = field(default_factory=dict)
    customisations: tuple[Path, ...] = ()
    checked: bool = False
    """Whether they were checked for a whole corpus, so that each need not fit every file."""

    @classmethod
    def of(
        cls,
        params: Mapping[str, object] | None,
        tiers: FilePath | None,
        xsl: FilePath | Iterable[FilePath],
        **named: str | None,
    ) -> Settings:
        """From the arguments of the public functions. Those ``named`` are parameters with an option of their own."""
        parameters = {**(params or {}), **{name: value for name, value in named.items() if value}}
        if tier_map := tiers or parameters.get("tiers"):
            parameters["tiers"] = Path(str(tier_map)).absolute()
        if "convention-table" in parameters:
            parameters["convention-table"] = Path(str(parameters["convention-table"])).absolute()
        stylesheets = [xsl] if isinstance(xsl, str | os.PathLike) else xsl
        return cls(parameters, tuple(Path(path).absolute() for path in stylesheets))

    def for_corpus(self, stylesheets: Iterable[str]) -> Settings:
        """Check once against all the stylesheets that a corpus needs."""
        if route := list(dict.fromkeys(stylesheets)):
            steps.plan(route, self._own_parameters(), self.customisations)
        return replace(self, checked=True)

    def moving(self, source: Path, out: Path) -> Settings:
        """For an output in another folder than its source, from which relative media links must still resolve."""
        try:
            base = os.path.relpath(source.parent.resolve(), out.parent.resolve())
        except ValueError:  # Another drive.
            base = str(source.parent.resolve())
        return replace(self, parameters={"media-base": Path(base).as_posix(), **self.parameters})

    def files(self) -> list[Path]:
        """The user's files that the result depends on."""
        tiers = [Path(str(self.parameters["tiers"]))] if "tiers" in self.parameters else []
        return [*tiers, *(module for path in self.customisations for module in steps.modules(path.resolve()))]

    def route(self, source: formats.Format, target: formats.Format) -> list[str]:
        """The stylesheets that these settings call for between two formats."""
        return routes.route(source, target, self.parameters)

    def plan(self, route: Sequence[str], source: Source, output_name: str | None = None) -> list[engine.Step]:
        """The steps of a route, each of which is told the names of the input and the output."""
        supplied = source.parameters() | ({"output-name": output_name} if output_name else {})
        supplied["convention"] = source.format.convention
        return steps.plan(route, self._own_parameters(), self.customisations, supplied, check=not self.checked)

    def _own_parameters(self) -> dict[str, object]:
        return {name: value for name, value in self.parameters.items() if (name, value) not in routes.SWITCHED_OFF}


def convert(
    source: Input,
    to: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: FilePath | None = None,
    convention: str | None = None,
    profile: str | None = None,
    xsl: FilePath | Iterable[FilePath] = (),
    encoding: str | None = None,
    strict: bool = False,
    output_name: str | None = None,
) -> Result:
    """Convert a transcript, given as a path, bytes or an lxml tree, to the format ``to``.

    ``from_`` names the source's format where it cannot be recognised, and ``encoding`` its encoding.
    ``params`` are stylesheet parameters, ``tiers`` is the path of a tier map, and ``xsl`` that of a stylesheet
    (or several) to run in place of the one of ours that it imports. With ``strict``, a loss raises ``LossError``.
    ``convention`` names the transcription convention to parse, and ``profile`` the program whose TEI to write.
    ``output_name`` is the name that the result is to have, for formats that name companion files after it.
    """
    target, settings = formats.named(to), Settings.of(params, tiers, xsl, convention=convention, profile=profile)
    return convert_source(sources.load(source, from_, encoding), target, settings, strict, output_name)


def convert_source(
    source: Source, target: formats.Format, settings: Settings, strict: bool = False, output_name: str | None = None
) -> Result:
    """As ``convert``, for an input that is already loaded."""
    outcome = engine.run(
        engine.Chain(source, settings.plan(settings.route(source.format, target), source, output_name))
    )
    return concluded(outcome, target, strict, source)


def concluded(outcome: engine.Outcome, target: formats.Format, strict: bool, *inputs: Source) -> Result:
    """The result of a chain, unless it has lost something and ``strict`` was asked for."""
    if strict and any(message.level == "loss" for message in outcome.messages):
        text = "The conversion would lose something, so nothing is written."
        raise LossError(*outcome.messages, Message("error", "strict", text, inputs[0].name))
    paths = tuple(source.path.absolute() for source in inputs if source.path)
    return Result(outcome.text, target.name, outcome.messages, outcome.companions, paths)
