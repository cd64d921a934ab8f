"""The user's own schemas: ODD, Schematron and RELAX NG. Each is compiled once, and again when a file of it changes."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from . import engine, formats
from .engine import Chain, Step
from .errors import Error, UsageError
from .messages import Message
from .reports import local_path
from .sources import Source

ODD = "urn:tei-spoken:private:odd"
_TEI = "{http://www.tei-c.org/ns/1.0}"
_POINTER = re.compile(r"(file:.*)#element\(([/0-9]+)\)")
_KEPT = 16

_LOCK = threading.RLock()
_loaded: dict[tuple[Path, Path], tuple[dict[Path, bytes | None], Schema]] = {}


class Rules:
    """A Schematron schema, as a stylesheet. Its failures name the file in which the user wrote the rule."""

    def __init__(self, schematron: Any, path: Path) -> None:
        self._path = path
        self._stylesheet: Path | None = None
        text = _serialized(schematron)
        try:
            self._text = _transformed(text, path, "schematron-to-xslt.xsl")
        except Error as error:
            raise self._refusal(error.messages[-1].text, text, error.messages[-1].line) from None

    @contextmanager
    def step(self) -> Iterator[Step]:
        """The stylesheet to run. Its file lives only until Saxon has compiled it, since workers are killed."""
        with _LOCK, TemporaryDirectory(prefix="tei-spoken-") as folder:
            if not self._stylesheet:
                self._stylesheet = Path(folder, "rules.xsl")
                self._stylesheet.write_text(self._text, encoding="utf-8")
            try:
                yield Step(self._stylesheet, modules=[self._stylesheet])
            except BaseException as error:
                self.forget()
                if isinstance(error, Error) and error.code in ("bad-stylesheet", "stylesheet-failed"):
                    raise self._failure(error.messages[-1]) from None
                raise

    def forget(self) -> None:
        """Let go of the compiled stylesheet."""
        if self._stylesheet:
            engine.forget(self._stylesheet)
        self._stylesheet = None

    def _failure(self, message: Message) -> Error:
        line = message.line if message.file.endswith("rules.xsl") else None
        cause = re.sub(r"^The stylesheet (rules\.xsl )?", "A rule ", message.text)
        return self._refusal(cause, self._text, line)

    def _refusal(self, cause: str, generated: str, line: int | None) -> Error:
        """An error at a line of a generated text, whose elements may say where they come from."""
        elements = [each for each in _parsed(generated).iter("*") if line and each.sourceline <= line]
        origins = elements[-1].xpath("ancestor-or-self::*[@odd:file][1]", namespaces={"odd": ODD}) if elements else []
        if not origins:
            return UsageError.of("bad-schema", cause, str(self._path))
        return _refusal_at(cause, origins[0].get(f"{{{ODD}}}file"), origins[0].get(f"{{{ODD}}}path"), self._path)


@dataclass(frozen=True)
class Schema:
    """A compiled schema. An ODD has ``odd`` and ``rules``; the other kinds have one part each."""

    path: Path
    odd: Source | None = None
    rules: Rules | None = None
    relax_ng: Any = None
    builds_on: str | None = None
    """The ident of the ODD at the beginning of its chain."""

    def relax_ng_errors(self, source: Source) -> list[tuple[str, int | None]]:
        """What RELAX NG finds in a document, each with its line."""
        if self.relax_ng is None:
            return []
        with _LOCK:
            self.relax_ng.validate(_parsed(source.text))
            return [(each.message, each.line or None) for each in self.relax_ng.error_log]


def load(path: Path) -> Schema:
    """The schema in a file, whose root element tells its kind."""
    key = (path, path.absolute())
    with _LOCK:
        if key in _loaded and all(_content(file) == content for file, content in _loaded[key][0].items()):
            return _loaded[key][1]
        _unload(key)
        schema, files = _compiled(path)
        # A RELAX NG schema may include files of which we do not know, and libxml2 compiles it quickly.
        if schema.relax_ng is None:
            _loaded[key] = ({file: _content(file) for file in files}, schema)
        if len(_loaded) > _KEPT:
            _unload(next(iter(_loaded)))
        return schema


def _unload(key: tuple[Path, Path]) -> None:
    if key in _loaded and (rules := _loaded.pop(key)[1].rules):
        rules.forget()


def _compiled(path: Path) -> tuple[Schema, set[Path]]:
    """A schema, and the files on which it depends."""
    from lxml import etree

    try:
        root = _read(path)
        if root.tag.startswith(_TEI):
            return _compiled_odd(root, path)
        if "schematron" in root.tag:
            return Schema(path, rules=Rules(root, path)), {path}
        return Schema(path, relax_ng=etree.RelaxNG(root)), {path}
    except (OSError, etree.LxmlError) as error:
        text = f"The schema is not ODD, Schematron or RELAX NG in its XML syntax, or cannot be read: {error}"
        raise UsageError.of("bad-schema", text, str(path), getattr(error, "lineno", None)) from None


def _compiled_odd(root: Any, path: Path) -> tuple[Schema, set[Path]]:
    # Saxon is given the text, and finds @source from here.
    root.base = path.resolve().as_uri()
    try:
        spec, schematron = _parsed(_transformed(_serialized(root), path, "driver/compile.xsl"))
    except Error as error:
        message = error.messages[-1]
        if pointer := next(filter(None, (_POINTER.fullmatch(place.text) for place in message.places)), None):
            raise _refusal_at(message.text, pointer[1], pointer[2], path) from None
        raise UsageError.of("bad-schema", message.text, str(path)) from None
    chain = [local_path(uri) for uri in spec.get(f"{{{ODD}}}files").split()]
    builds_on = spec.get(f"{{{ODD}}}first-ident")
    schema = Schema(path, Source(str(path), formats.TEI, _serialized(spec)), Rules(schematron, path), None, builds_on)
    # A file of this name that appears beside an ODD takes the place of ours.
    return schema, {path, *chain, *(file.with_name(chain[0].name) for file in chain)}


def _refusal_at(cause: str, uri: str, child_sequence: str, given: Path) -> Error:
    """An error at an element of an ODD, which is named by its positions from the root down, as in /1/2/5."""
    file, line = local_path(uri), None
    with suppress(OSError, SyntaxError, IndexError):
        line = _read(file).xpath(re.sub(r"\d+", r"*[\g<0>]", child_sequence))[0].sourceline
    return UsageError.of("bad-schema", cause, str(given if file == given.resolve() else file), line)


def _transformed(text: str, path: Path, compiler: str) -> str:
    step = Step(engine.stylesheets() / "odd" / compiler)
    return engine.run(Chain(Source(str(path), formats.TEI, text), [step])).text


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def _read(path: Path) -> Any:
    from lxml import etree

    return etree.fromstring(path.read_bytes(), etree.XMLParser(no_network=True), base_url=str(path))


def _parsed(text: str) -> Any:
    from lxml import etree

    parser = etree.XMLParser(encoding="utf-8", collect_ids=False, no_network=True, huge_tree=True)
    return etree.fromstring(text.encode(), parser)


def _serialized(element: Any) -> str:
    from lxml import etree

    return str(etree.tostring(element, encoding="unicode", with_tail=False))
