"""Checking a document against ISO 24624 or ISO 24611, and against the user's own schemas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from . import engine, formats, includes, reports, sources, user_schemas
from .engine import Chain, Step
from .errors import InputError
from .lines import element_lines
from .sources import Input, Source
from .trees import Documents, paths_of

# For each format, the ODD that it is checked against and any further checks.
_CHECKS: dict[str, tuple[str | None, tuple[str, ...]]] = {
    "tei": ("tei-spoken", ()),
    **dict.fromkeys(("maf", "maf-standoff"), ("maf", ("maf/check.xsl",))),
    **dict.fromkeys(("maf-tei", "maf-tei-standoff", "maf-2025"), (None, ("maf/check.xsl",))),
}


@dataclass(frozen=True)
class Problem:
    """One breach of a rule, as ``validate`` finds it."""

    level: str
    """``error`` or ``warning``."""
    code: str
    """The code of the rule."""
    text: str
    """What is wrong, and what was expected."""
    file: str
    """The file that has the problem."""
    line: int | None = None
    """The line, if it is known."""
    clause: str | None = None
    """The clause of the standard, if the rule has one."""

    def __str__(self) -> str:
        clause = f" (clause {self.clause})" if self.clause else ""
        return f"{self.file}:{self.line or 1}: {self.level} {self.code}: {self.text}{clause}"


@dataclass(frozen=True)
class Validation:
    """What ``validate`` returns."""

    problems: tuple[Problem, ...]
    """All the problems, in the order of their lines."""

    @property
    def valid(self) -> bool:
        """Whether there is no error. There may be warnings."""
        return all(problem.level != "error" for problem in self.problems)


def validate(
    source: Input,
    *,
    schema: Documents = (),
    from_: str | None = None,
    encoding: str | None = None,
) -> Validation:
    """Check TEI against ISO 24624, or MAF against ISO 24611. TEI is checked with all that it includes by XInclude.

    ``schema`` is an ODD, RELAX NG or Schematron schema of your own, or several. An ODD that builds on ours takes its
    place. Any other schema is a further check.
    """
    return validate_source(sources.load(source, from_, encoding), paths_of(schema, "schema.xml"))


def is_checked(kind: formats.Format) -> bool:
    """Whether ``validate`` has a standard to check this format against."""
    return kind.name in _CHECKS


def validate_source(source: Source, schemas: Iterable[Path]) -> Validation:
    """As ``validate``, for an input that is already loaded."""
    if not is_checked(source.format):
        text = f"The file is {source.format.name}, and only TEI and MAF are validated. Convert it, or use roundtrip."
        raise InputError.of("wrong-format", text, source.name, 1)
    own = [user_schemas.load(path) for path in schemas]
    if source.format == formats.TEI and includes.NAMESPACE in source.text:
        return Validation(tuple(_of_whole(source, own)))
    return Validation(tuple(sorted((*_warnings(source), *_checked(source, own)), key=_line)))


def _line(problem: Problem) -> int:
    return problem.line or 0


def _warnings(source: Source) -> list[Problem]:
    """What was said on reading the file."""
    return [Problem("warning", each.code, each.text, source.name, each.line) for each in source.messages]


def _of_whole(source: Source, own: list[user_schemas.Schema]) -> Iterator[Problem]:
    """The problems of a document with all that it includes, each in the file that has it."""
    try:
        whole = includes.Whole.of(source)
    except InputError as error:
        if error.code != "bad-include":
            raise
        yield Problem("error", error.code, error.messages[-1].text, source.name, error.messages[-1].line)
        return
    yield from _warnings(whole.source)
    for problem in sorted(_checked(whole.source, own), key=_line):
        file, line = whole.place(problem.line)
        yield replace(problem, file=file, line=line)


def _checked(source: Source, own: list[user_schemas.Schema]) -> list[Problem]:
    odd, checks = _CHECKS[source.format.name]
    source = replace(source, messages=())
    found: list[Problem] = []
    if odd and not any(schema.builds_on == odd for schema in own):
        folder = engine.stylesheets().parent / "odd"
        found += _problems(source, _grammar((folder / f"{odd}.odd").as_uri()))
        found += _problems(source, Step(folder / f"{odd}.xsl"))
    for check in checks:
        found += _reported(source, check)
    for schema in own:
        found += _by_schema(source, schema)
    return list(dict.fromkeys(found))


def _grammar(compiled_odd: str | Source) -> Step:
    """The check of elements and attributes, by an ODD that needs no compiling: its URI, or the document."""
    return Step(engine.stylesheets() / "odd/driver/check.xsl", {f"{{{user_schemas.ODD}}}compiled": compiled_odd})


def _problems(source: Source, step: Step) -> Iterator[Problem]:
    entries = reports.read_findings(engine.run(Chain(source, [step])).text)
    lines = element_lines(source.text, max((int(entry.attrib["element"]) for entry in entries), default=0))
    for entry in entries:
        clause = entry.get("clause") or None
        text = " ".join((entry.text or "").split()).removesuffix(f" ({clause})")
        yield Problem(
            entry.attrib["level"], entry.attrib["code"], text, source.name, lines[int(entry.attrib["element"])], clause
        )


def _reported(source: Source, check: str) -> Iterator[Problem]:
    """The findings of a check that is a stylesheet of its own. The variants in TEI are read first."""
    if source.format.name == "maf" or source.format.name == "maf-standoff":
        yield from _problems(source, Step(engine.stylesheets() / check, source.parameters()))
        return
    reader = Step(engine.stylesheets() / str(source.format.reader), source.parameters())
    text = engine.run(Chain(source, [reader])).text
    for problem in _problems(Source(source.name, formats.named("maf"), text), Step(engine.stylesheets() / check)):
        yield replace(problem, line=None)


def _by_schema(source: Source, schema: user_schemas.Schema) -> list[Problem]:
    found: list[Problem] = []
    if schema.odd:
        found += _problems(source, _grammar(schema.odd))
    if schema.rules:
        with schema.rules.step() as step:
            found += _problems(source, step)
    for text, line in schema.relax_ng_errors(source):
        found.append(Problem("error", "schema", f"{schema.path.name}: {text}.", source.name, line))
    return found
