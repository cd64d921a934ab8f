"""Runs chains of stylesheets. Only this module and ``saxon`` touch the objects of Saxon."""

from __future__ import annotations

import codecs
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeAlias

from . import failures, named_files, process, saxon
from .errors import UsageError
from .formats import stylesheets
from .lines import Lines
from .messages import Message, fold
from .native_stderr import held_back
from .reports import read_messages
from .saxon import forget
from .sources import Source

__all__ = ["Chain", "Outcome", "Step", "compile_all", "forget", "run", "stylesheets"]

# The name of the main result, beside which a step writes its companions.
_MAIN = "-"
EVERY_PLACE = "{urn:tei-spoken:private}every-place"
_FURTHER_TEXTS = "{urn:tei-spoken:private}further-texts"
_ASKED = "{urn:tei-spoken:private:pipeline}asked"
_TELLS_LINES = "{urn:tei-spoken:private}tells-lines"
# Below this many characters, compiling a stylesheet takes longer than running it.
_SMALL = 50_000
# From this many characters on, the result leaves Saxon as a file.
_LARGE = 200_000


@dataclass(frozen=True)
class Step:
    """A stylesheet with its parameters. A ``Source`` or ``Chain`` as a value arrives as a document."""

    stylesheet: Path
    parameters: Mapping[str, str | Source | Chain] = field(default_factory=dict)
    modules: Sequence[Path] = ()
    """The user's files in the stylesheet. They are blamed for its faults, and compiled again when they change."""
    encoding: str = "utf-8"
    """That of its ``xsl:output``."""
    name: str = ""
    """The stylesheet of ours that it is, or stands in for, as a route names it."""
    parts: bool = False
    """Whether the files that it writes beside its result are further texts, each of which takes the later steps."""
    gathers: bool = False
    """Whether it gets those texts as a parameter, to make one document of all."""
    renames: bool = False
    """Whether it also changes the names by which later steps know the input and the output."""
    only_for: frozenset[str] = frozenset()
    """If there are any, it is passed over unless its input has one of these needs. See xslt/pipeline/savings.xsl."""
    compiled_for: frozenset[str] | None = None
    """The needs that it has code for, of which only those of its input are compiled. With ``None`` it is whole."""


@dataclass(frozen=True)
class Chain:
    """An input, the steps that it goes through, and what has been said of these beforehand."""

    source: Source
    steps: Sequence[Step]
    messages: Sequence[Message] = ()
    brief: bool = False
    """Whether the steps will meet no larger input, so that for a small one they need not be fully optimised."""
    extension: str = ".xml"
    """That of the files of further texts."""

    @property
    def lists_every_place(self) -> bool:
        """Whether messages have all their places, and not only the first."""
        return EVERY_PLACE in self.steps[0].parameters


@dataclass(frozen=True)
class Outcome:
    """The serialised result of a chain, and all that was said on the way."""

    text: str
    messages: tuple[Message, ...]
    companions: Mapping[str, bytes]
    encoding: str


_Value: TypeAlias = str | Source | Chain | list[Any]


def run(chain: Chain) -> Outcome:
    """Run a chain. What its steps write is caught in a temporary folder."""
    messages: list[Message] = []
    with saxon.turn(), held_back(), TemporaryDirectory(prefix="tei-spoken-") as name:
        folder = Path(name)
        text = _run(chain, messages, folder, serialize=True)
        files = sorted(path for path in folder.rglob("*") if path.is_file())
        companions = {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
        return Outcome(text, fold(messages, chain.lists_every_place), companions, chain.steps[-1].encoding)


def compile_all(steps: Iterable[Step]) -> None:
    """Raise an error if one of the steps does not compile."""
    with saxon.turn(), held_back():
        for step in steps:
            saxon.executable(step.stylesheet, step.modules)


def _run(chain: Chain, messages: list[Message], folder: Path, serialize: bool = False) -> Any:
    said = len(messages)

    def attempt(checked_files: str) -> Any:
        del messages[said:]
        return _run_steps(chain, messages, folder, serialize, checked_files)

    return named_files.checking(attempt)


def _run_steps(chain: Chain, messages: list[Message], folder: Path, serialize: bool, checked_files: str) -> Any:
    source = chain.source
    messages.extend((*chain.messages, *source.messages))
    hasty = chain.brief and len(source.text) < _SMALL
    for step in chain.steps:
        if step.modules:  # A fault in the user's stylesheet is told before any in the input.
            saxon.executable(step.stylesheet, step.modules)
    result = saxon.parse(source) if source.format.root else None
    further: dict[str, Any] = {}
    run = _Run(source, Lines(source), messages, folder)
    known: dict[str, bool] = {}
    for position, step in enumerate(chain.steps, 1):
        if step.only_for and not further and not run.needs(step, step.only_for, result, known):
            continue
        needs = None if step.compiled_for is None else partial(run.needs, step, step.compiled_for, result, known)
        executable = saxon.executable(
            step.stylesheet, step.modules, hasty and not step.modules, None if further else needs
        )
        known = {}
        is_last = serialize and position == len(chain.steps)
        run.lines.follows_paths = position == 1
        tells_lines = position == 1 and run.lines.are_wanted
        given: dict[str, _Value] = {named_files.PARAMETER: checked_files, _TELLS_LINES: str(int(tells_lines))}
        if step.gathers:
            given[_FURTHER_TEXTS], further = list(further.values()), {}
        result = run.apply(executable.clone() if further else executable, step, given, result, is_last)
        for name, text in further.items():
            further[name] = run.apply(executable.clone(), step, {**given, "output-name": name}, text, is_last)
            if is_last:
                (folder / name).write_bytes(further[name].encode(step.encoding))
        if step.renames:
            run.renamers.append(step)
        if step.parts and position < len(chain.steps):
            further = _taken_texts(folder, chain.extension)
    return result


@dataclass(frozen=True)
class _Run:
    """What the steps of a chain share."""

    source: Source
    lines: Lines
    messages: list[Message]
    folder: Path
    renamers: list[Step] = field(default_factory=list)

    def renamed(self, file_name: str) -> str:
        """The name of a file, as the steps so far have changed it."""
        for step in self.renamers:
            question = saxon.instance().parse_xml(xml_text=_file_name_element(file_name), encoding="utf-8")
            aside = _Run(self.source, self.lines, [], self.folder)
            executable = saxon.executable(step.stylesheet, step.modules)
            file_name = aside.apply(executable, step, {}, question, serialize=False).string_value
        return file_name

    def needs(self, step: Step, asked: frozenset[str], document: Any, known: dict[str, bool]) -> frozenset[str]:
        """Those of the needs that a step's input has. What is found out about the document is kept in ``known``."""
        if unknown := asked - known.keys():
            told = {name: value for name, value in step.parameters.items() if isinstance(value, str)}
            asking = Step(stylesheets() / "pipeline" / "needs.xsl", {**told, _ASKED: " ".join(unknown)})
            answer = self.apply(saxon.executable(asking.stylesheet, ()), asking, {}, document, serialize=False)
            known.update({need: need in answer.string_value.split() for need in unknown})
        return frozenset(need for need in asked if known[need])

    def apply(self, executable: Any, step: Step, given: Mapping[str, _Value], document: Any, serialize: bool) -> Any:
        """One step on one document."""
        from saxonche import PySaxonApiError

        executable.set_save_xsl_message(True)
        executable.set_base_output_uri((self.folder / _MAIN).as_uri())
        for name, value in {**step.parameters, **given}.items():
            told = self.renamed(str(value)) if name in ("source-name", "output-name") else value
            executable.set_parameter(name, _value(told, self.messages, self.folder))
        try:
            with held_back() as held, process.interruptible():
                if serialize:
                    result = _serialized(executable, document, self.source, step, self.folder / _MAIN)
                else:
                    result = _start(executable, document, self.source, "value").head.get_node_value()
        except PySaxonApiError as error:
            self.messages.extend(read_messages(executable.get_xsl_messages(), self.lines))
            cause = failures.of_running(
                error, held.text, self.messages, step.stylesheet, step.modules, self.source.name
            )
            raise cause from None
        self.messages.extend(read_messages(executable.get_xsl_messages(), self.lines))
        return result


def _file_name_element(name: str) -> str:
    characters = (f"&#{ord(each)};" if each.isprintable() else " " for each in name)
    return f"<file-name>{''.join(characters)}</file-name>"


def _taken_texts(folder: Path, extension: str) -> dict[str, Any]:
    """The files such as ``talks.2.xml`` that a step has written, in their order, by the names that they will have."""
    texts = {}
    for path in sorted(folder.glob("*.xml"), key=lambda path: (len(path.name), path.name)):
        texts[path.stem + extension] = saxon.instance().parse_xml(xml_uri=path.as_uri())
        path.unlink()
    return texts


def _start(executable: Any, document: Any, source: Source, returning: str, **options: str) -> Any:
    """Applies templates to the document. A reader of text has none, and begins with the initial template."""
    if document is None:
        # A NUL would end the string on its way into Saxon.
        text = saxon.instance().make_string_value(source.text.replace("\0", "\u2400"), encoding="utf-8")
        executable.set_parameter("source-text", text)
        return getattr(executable, f"call_template_returning_{returning}")(None, **options)
    executable.set_global_context_item(xdm_item=document)
    return getattr(executable, f"apply_templates_returning_{returning}")(xdm_value=document, **options)


def _serialized(executable: Any, document: Any, source: Source, step: Step, file: Path) -> str:
    try:
        codec = codecs.lookup(step.encoding).name
    except LookupError:
        text = f'The encoding "{step.encoding}" of xsl:output is not known here.'
        raise UsageError.of("bad-stylesheet", text, str(step.stylesheet)) from None
    # A string is copied several times on its way out of Saxon, and would end at the zero bytes of some encodings.
    # But Saxon keeps a file open until it next collects garbage, and a user's stylesheet may write any encoding to it.
    is_large = len(source.text) >= _LARGE
    if codec == "utf-8" and not (is_large and process.HAS_MEMORY_FILES and not step.modules):
        return _start(executable, document, source, "string", encoding=codec) or ""
    with process.passing_file(file):
        _start(executable, document, source, "file", output_file=str(file))
        return file.read_bytes().decode(codec)


def _value(value: _Value, messages: list[Message], folder: Path) -> Any:
    if isinstance(value, list):
        sequence = saxon.instance().empty_sequence()
        for document in value:
            sequence.add_xdm_item(document)
        return sequence
    if isinstance(value, str):
        # Untyped, as on Saxon's command line, so that each parameter's own type applies.
        return saxon.instance().make_atomic_value("untypedAtomic", value, encoding="utf-8")
    return _run(value if isinstance(value, Chain) else Chain(value, ()), messages, folder)
