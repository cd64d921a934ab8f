"""Asks xslt/pipeline which stylesheets to run, and turns the answer into steps for the engine."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import TypeAlias
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from . import engine, formats
from .engine import Step
from .formats import Format
from .messages import Message
from .reports import local_path
from .sources import Source

Leg: TypeAlias = Element
"""One thing to find the route for: a conversion, a merge, or a single step."""


def conversion(source: Format, target: Format, again: bool = False, every_text: bool = False) -> Leg:
    """``again`` says that the source is the result of an earlier leg, which has applied the tier map.

    With ``every_text`` the source is a corpus, and the first step gives each of its texts.
    """
    leg = Element("conversion", {"from": source.name, "to": target.name, "again": str(again).lower()})
    if every_text:
        leg.set("every-text", "true")
    return leg


def merge(source: Format, target: Format) -> Leg:
    """From a transcript, by way of maf/merge.xsl, to the target."""
    return Element("merge", {"from": source.name, "to": target.name})


def step(stylesheet: str) -> Leg:
    """One stylesheet, named from the folder ``xslt``."""
    return Element("step", {"stylesheet": stylesheet})


@dataclass(frozen=True)
class Route:
    """The steps of one leg, and the name of the format that they give."""

    steps: tuple[Step, ...]
    format: str

    def about(self, source: Source, output_name: str | None = None) -> list[Step]:
        """The steps, each of which is told the names of the input and the output."""
        names = source.parameters() | ({"output-name": output_name} if output_name else {})
        return list(self.setting(names).steps)

    def setting(self, parameters: Mapping[str, str]) -> Route:
        """With further parameters for each step that has no value for them."""
        steps = (replace(each, parameters={**parameters, **each.parameters}) for each in self.steps)
        return replace(self, steps=tuple(steps))


@dataclass(frozen=True)
class Answer:
    """A route for each leg, and what the user's stylesheets turn out to be: their formats, files and faults."""

    routes: tuple[Route, ...]
    formats: tuple[Format, ...]
    modules: tuple[Path, ...]
    messages: tuple[Message, ...]

    def steps(self, source: Source, output_name: str | None = None) -> list[Step]:
        """The steps of all the routes in a row."""
        return [each for route in self.routes for each in route.about(source, output_name)]

    def setting(self, parameters: Mapping[str, str]) -> Answer:
        """With further parameters for all the steps."""
        return replace(self, routes=tuple(route.setting(parameters) for route in self.routes))


def ask(
    legs: Iterable[Leg],
    parameters: Mapping[str, str],
    stylesheets: Sequence[Path] = (),
    filters: Sequence[Path] = (),
    check: bool = False,
) -> Answer:
    """With ``check``, each of the user's parameters and stylesheets has to be of use in one of the routes."""
    wanted = list(legs)
    stored = None if stylesheets or filters or len(wanted) != 1 else _stored_routes().get(_key(wanted[0]))
    if stored is not None and set(parameters) <= {each.get("takes") for each in stored.iter("parameter")}:
        return Answer((_route(stored, {}).setting(parameters),), (), (), ())
    answer, messages = answer_of_saxon(wanted, parameters, stylesheets, filters, check)
    return Answer(
        tuple(_route(route, parameters) for route in answer.findall("route")),
        tuple(Format.of(entry.attrib) for entry in answer.findall("{urn:tei-spoken}format")),
        _modules(answer),
        messages,
    )


def answer_of_saxon(
    legs: Sequence[Leg],
    parameters: Mapping[str, str],
    stylesheets: Sequence[Path] = (),
    filters: Sequence[Path] = (),
    check: bool = False,
) -> tuple[Element, tuple[Message, ...]]:
    """The element ``routes`` that xslt/pipeline gives for a request, and its messages."""
    request = Element("request", {"check": str(check).lower()})
    for name, value in parameters.items():
        SubElement(request, "parameter", {"name": _legal(name), "value": _legal(value)})
    request.extend([Element("stylesheet", {"href": path.as_uri()}) for path in stylesheets])
    request.extend([Element("filter", {"href": path.as_uri()}) for path in filters])
    request.extend(legs)
    question = tostring(request, encoding="unicode")
    is_plain = not (stylesheets or filters or (check and parameters))
    outcome = _plain_outcome(question) if is_plain else _outcome("customised-route.xsl", question)
    return fromstring(outcome.text), outcome.messages


def _outcome(chooser: str, question: str) -> engine.Outcome:
    steps = [Step(formats.stylesheets() / "pipeline" / chooser)]
    return engine.run(engine.Chain(Source("", formats.TEI, question), steps, brief=True))


@lru_cache(256)
def _plain_outcome(question: str) -> engine.Outcome:
    """No file of the user's bears on this answer, and the files of a folder all ask the same."""
    return _outcome("route.xsl", question)


@cache
def _stored_routes() -> dict[frozenset[tuple[str, str]], Element]:
    """The routes of the legs without options that were worked out beforehand."""
    answers = fromstring((formats.stylesheets() / "pipeline" / "stored-routes.xml").read_bytes())
    return {_key(leg): route for leg, route in answers}


def _key(leg: Leg) -> frozenset[tuple[str, str]]:
    return frozenset({("", leg.tag), *leg.attrib.items()})


def _route(route: Element, given: Mapping[str, str]) -> Route:
    return Route(tuple(_step(each, given) for each in route), route.get("format", ""))


def _step(step: Element, given: Mapping[str, str]) -> Step:
    named = {each.attrib["name"]: each.get("value") for each in step.findall("parameter")}
    parameters = {name: given[name] if value is None else value for name, value in named.items()}
    path = (
        local_path(step.attrib["href"]) if "href" in step.attrib else formats.stylesheets() / step.attrib["stylesheet"]
    )
    encoding, name = step.get("encoding", "utf-8"), step.get("stylesheet", "")
    parts, gathers, renames = (role in step.attrib for role in ("parts", "gathers", "renames"))
    only_for = frozenset(step.get("only-for", "").split())
    compiled_for = frozenset(step.attrib["compiled-for"].split()) if "compiled-for" in step.attrib else None
    return Step(path, parameters, _modules(step), encoding, name, parts, gathers, renames, only_for, compiled_for)


def _modules(parent: Element) -> tuple[Path, ...]:
    return tuple(local_path(module.attrib["href"]) for module in parent.findall("module"))


def _legal(text: str) -> str:
    """The request is XML, which cannot hold every character. The steps get the values as they were given."""
    return (
        text if text.isprintable() else re.sub(r"[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)
    )
