"""The regions of docs/reference/routes.md, from what xslt/pipeline/route.xsl answers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping

from tei_spoken import formats, routes
from tei_spoken.formats import TEI, Format

from .markdown import code, codes, table

_ELAN = formats.named("elan")
# An option as it is typed, the parameters that it sets, and a target for which it counts.
_OPTIONS: tuple[tuple[str, Mapping[str, str], str], ...] = (
    ("--words", {"words": "true"}, "tei"),
    ("--convention hiat", {"convention": "hiat"}, "tei"),
    ("--words --convention hiat", {"words": "true", "convention": "hiat"}, "tei"),
    ("--metadata speakers.csv", {"metadata": "speakers.csv"}, "tei"),
    ("-p utterances=bare", {"utterances": "bare"}, "tei"),
    ("--profile teicorpo", {"profile": "teicorpo"}, "tei"),
    ("--profile exmaralda", {"profile": "exmaralda"}, "tei"),
    ("-t csv -p csv-rows=words", {"csv-rows": "words"}, "csv"),
    ("-t srt -p words=false", {"words": "false"}, "srt"),
    ("-t maf -p tags=compact -p tokens=embedded", {"tags": "compact", "tokens": "embedded"}, "maf"),
)


def example(source: str, target: str) -> str:
    """The whole route of one conversion, as a numbered list."""
    [steps] = _steps([(formats.named(source), formats.named(target))], {})
    return "\n".join(f"{number}. {code(step)}" for number, step in enumerate(steps, 1))


def sources() -> str:
    """From each format to TEI."""
    readable = [each for each in formats.list_formats() if each.readable]
    return _grouped("source", readable, [(each, TEI) for each in readable])


def targets() -> str:
    """From ELAN, which brings no steps of its own, to each format."""
    writable = [each for each in formats.list_formats() if each.writable]
    return _grouped("target", writable, [(_ELAN, each) for each in writable])


def options() -> str:
    rows = []
    for typed, parameters, target in _OPTIONS:
        pair = (_ELAN, formats.named(target))
        rows.append((code(typed), _chain(_steps([pair], parameters)[0], *pair)))
    return table(("options", "steps"), rows)


def _grouped(heading: str, names: list[Format], pairs: list[tuple[Format, Format]]) -> str:
    alike = defaultdict(list)
    for each, pair, steps in zip(names, pairs, _steps(pairs, {}), strict=True):
        alike[_chain(steps, *pair)].append(each.name)
    return table((heading, "steps"), ((codes(group), chain) for chain, group in alike.items()))


def _steps(pairs: Iterable[tuple[Format, Format]], parameters: Mapping[str, str]) -> list[list[str]]:
    answer, _ = routes.answer_of_saxon([routes.conversion(*pair) for pair in pairs], parameters)
    return [[step.attrib["stylesheet"] for step in route] for route in answer]


def _chain(steps: list[str], source: Format, target: Format) -> str:
    roles = {source.reader: "reader", target.writer: "writer"}
    return " → ".join(roles.get(step, code(step)) for step in steps)
