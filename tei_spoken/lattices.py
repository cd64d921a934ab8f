"""MAF lattices (ISO 24611, clause 8). The names in ``__all__`` are public.

Each function takes a path, bytes, an lxml tree or a result, in MAF or in a format of taggers or recognisers.
``from_`` and ``encoding`` are as for ``convert``.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from . import engine, sources
from .errors import InputError
from .messages import Message
from .results import Result
from .settings import Settings
from .sources import Input, Source

__all__ = ["Equality", "count", "equal", "expand", "paths", "simplify"]


@dataclass(frozen=True)
class Equality:
    """What ``equal`` returns. It counts as true if the two documents have the same readings."""

    only_in: str | None = None
    """Which document alone has ``reading``: ``first`` or ``second``."""
    level: str | None = None
    """Whether that is a reading of ``tokens`` or of ``word-forms``."""
    reading: tuple[str, ...] | None = None
    """The labels of a reading that only one document has, or ``None``."""
    messages: tuple[Message, ...] = field(default=(), repr=False)
    """What was reported while the documents were read."""

    def __bool__(self) -> bool:
        return self.reading is None


def expand(source: Input, *, from_: str | None = None, encoding: str | None = None) -> Result:
    """Rewrite the whole document as a single lattice, without ``wfAlt``."""
    return rewrite(sources.load(source, from_, encoding), "expand")


def simplify(source: Input, *, from_: str | None = None, encoding: str | None = None) -> Result:
    """Rewrite the document as a plain sequence, with ``wfAlt`` and lattices only where it is ambiguous."""
    return rewrite(sources.load(source, from_, encoding), "simplify")


def count(source: Input, *, level: str = "word-forms", from_: str | None = None, encoding: str | None = None) -> int:
    """Count the paths through the document. ``level`` is "word-forms" or "tokens"."""
    # By way of Decimal, since int() refuses a string of more than 4,300 digits.
    return int(Decimal(run(sources.load(source, from_, encoding), "count", {"level": level}).text))


def paths(
    source: Input, limit: int = 10, *, level: str = "word-forms", from_: str | None = None, encoding: str | None = None
) -> list[tuple[str, ...]]:
    """List the first ``limit`` paths, each as the labels of its word-forms or tokens."""
    text = run(sources.load(source, from_, encoding), "paths", {"level": level, "limit": limit}).text
    return [_reading(line) for line in text.split("\n")[:-1]]


def equal(first: Input, second: Input, *, from_: str | None = None, encoding: str | None = None) -> Equality:
    """Find out whether two documents have the same readings, both of tokens and of word-forms."""
    return compare(sources.load(first, from_, encoding), sources.load(second, from_, encoding))


def run(source: Source, name: str, parameters: Mapping[str, object] | None = None) -> engine.Outcome:
    """Run one of the stylesheets in maf/lattice on an input that is already loaded."""
    route = [*_reader(source, needs_text=name == "paths"), f"maf/lattice/{name}.xsl"]
    return engine.run(engine.Chain(source, _steps(route, source, parameters)))


def rewrite(source: Source, name: str) -> Result:
    """As ``run``, for the stylesheets that give MAF."""
    outcome = run(source, name)
    return Result(outcome.text, source.format.name if _is_maf(source) else "maf", outcome.messages, {}, source.files)


def compare(first: Source, second: Source) -> Equality:
    """As ``equal``, for inputs that are already loaded."""
    # The second has steps of its own, so that its faults are reported under its name and its tagset is found.
    stylesheets = [*_reader(second, True), "maf/lattice/separate.xsl", "maf/tagset/full.xsl"]
    other = engine.Chain(second, _steps(stylesheets, second))
    step = engine.Step(engine.stylesheets() / "maf/lattice/equal.xsl", {**first.parameters(), "other": other})
    outcome = engine.run(engine.Chain(first, [*_steps(_reader(first, True), first), step]))
    # A tag that no library defines is compared by its name, in either document.
    messages = tuple(each for each in outcome.messages if each.code != "undefined-tag")
    if not outcome.text:
        return Equality(messages=messages)
    heading, reading, _ = outcome.text.split("\n")
    only_in, level = heading.split("\t")
    return Equality(only_in, level, _reading(reading), messages)


def _steps(stylesheets: list[str], source: Source, parameters: Mapping[str, object] | None = None) -> list[engine.Step]:
    values = {**source.parameters(), **Settings.of(parameters).parameters}
    return [engine.Step(engine.stylesheets() / name, values, name=name) for name in stylesheets]


def _is_maf(source: Source) -> bool:
    return source.format.root == "maf"


def _reader(source: Source, needs_text: bool) -> list[str]:
    """MAF is taken as it is, so that stand-off stays stand-off, unless its reader has to fetch the tokens' text."""
    if source.format.hub != "maf":
        text = f'The format "{source.format.name}" has no lattices. Convert the file to MAF first.'
        raise InputError.of("wrong-format", text, source.name)
    as_it_is = source.format.name == "maf" or (source.format.name == "maf-standoff" and not needs_text)
    return [] if as_it_is or not source.format.reader else [source.format.reader]


def _reading(line: str) -> tuple[str, ...]:
    return tuple(line.split("\t")) if line else ()
