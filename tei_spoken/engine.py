"""Saxon: the only module that touches it. It compiles each stylesheet once and runs chains of them."""

from __future__ import annotations

import atexit
import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import unquote

from .errors import Error, InputError, LossError, UsageError
from .messages import Message, fold
from .native_stderr import held_back
from .reports import read_messages
from .sources import Source

_FEATURE = "http://saxon.sf.net/feature/"
_PARSER_SETTINGS = {
    "parserFeature?uri=http%3A//apache.org/xml/features/nonvalidating/load-external-dtd": "false",
    "parserFeature?uri=http%3A//xml.org/sax/features/external-general-entities": "false",
    "parserFeature?uri=http%3A//xml.org/sax/features/external-parameter-entities": "false",
    "parserProperty?uri=jdk.xml.maxElementDepth": "256",
    # The parser counts every &amp; against the first two.
    "parserProperty?uri=jdk.xml.maxGeneralEntitySizeLimit": "20000000",
    "parserProperty?uri=jdk.xml.totalEntitySizeLimit": "20000000",
    "parserProperty?uri=jdk.xml.entityExpansionLimit": "500000",
    "parserProperty?uri=jdk.xml.entityReplacementLimit": "1000000",
}
_USAGE_CODES = {"bad-parameter", "bad-tier-map", "unreadable-file"}

# A second thread gains nothing in Saxon, so they take turns.
_LOCK = threading.RLock()
_compiled: dict[Path, tuple[object, Any]] = {}


@dataclass(frozen=True)
class Step:
    """A stylesheet with its parameters. A ``Source`` or ``Chain`` as a value arrives as a document."""

    stylesheet: Path
    parameters: Mapping[str, str | Source | Chain] = field(default_factory=dict)
    revision: object = None
    """Differs whenever the stylesheet has to be compiled again."""


@dataclass(frozen=True)
class Chain:
    """An input and the steps that it goes through."""

    source: Source
    steps: Sequence[Step]


@dataclass(frozen=True)
class Outcome:
    """The serialised result of a chain, and all that was said on the way."""

    text: str
    messages: tuple[Message, ...]
    companions: Mapping[str, bytes]


def stylesheets() -> Path:
    """The folder of the installed stylesheets."""
    package = Path(__file__).resolve().parent
    return package / "xslt" if (package / "xslt").is_dir() else package.parent / "xslt"


def run(chain: Chain) -> Outcome:
    """Run a chain. What its steps write with ``xsl:result-document`` is caught in a temporary folder."""
    messages: list[Message] = []
    with _turn(), held_back(), TemporaryDirectory(prefix="tei-spoken-") as name:
        folder = Path(name)
        text = _run(chain, messages, serialize=True, folder=folder)
        files = sorted(path for path in folder.rglob("*") if path.is_file())
        return Outcome(text, fold(messages), {path.relative_to(folder).as_posix(): path.read_bytes() for path in files})


def forget(stylesheet: Path) -> None:
    """Let go of a compiled stylesheet that will not be needed again."""
    with _turn():
        _compiled.pop(stylesheet, None)


def is_castable(value: str, type_name: str) -> bool:
    """Whether a string is a value of an XML Schema type, such as ``xs:decimal``."""
    test = "'" + value.replace("'", "''") + f"' castable as {type_name}"
    with _turn():
        return bool(_processor().new_xpath_processor().effective_boolean_value(test, encoding="utf-8"))


@contextmanager
def _turn() -> Iterator[None]:
    """This thread's turn. Saxon crashes the process if a thread that it was not told of uses or frees its objects."""
    with _LOCK:
        _attach()
        try:
            yield
        except BaseException as error:
            from traceback import clear_frames

            # The frames hold Saxon's objects, and the exception may well end its life in another thread.
            error.__context__ = None
            clear_frames(error.__traceback__)
            raise


def _attach() -> None:
    _processor().attach_current_thread  # noqa: B018 (it is a property, and reading it does the work)


@cache
def _processor() -> Any:
    from saxonche import PySaxonProcessor

    processor = PySaxonProcessor(license=False)
    for name, value in _PARSER_SETTINGS.items():
        processor.set_configuration_property(_FEATURE + name, value)
    processor.set_catalog(str(stylesheets() / "catalog.xml"))
    atexit.register(_attach)
    return processor


def _run(chain: Chain, messages: list[Message], serialize: bool = False, folder: Path | None = None) -> Any:
    from saxonche import PySaxonApiError

    source = chain.source
    messages.extend(source.messages)
    executables = [_executable(step) for step in chain.steps]
    result = _parse(source) if source.format.root else None
    for position, (step, executable) in enumerate(zip(chain.steps, executables, strict=True), 1):
        executable.set_save_xsl_message(True)
        for name, value in step.parameters.items():
            executable.set_parameter(name, _value(value, messages))
        try:
            result = _transform(executable, result, source, serialize and position == len(executables), folder)
        except PySaxonApiError as error:
            said = read_messages(executable.get_xsl_messages(), source, first_step=position == 1)
            raise _failure(error, [*messages, *said], step, source) from None
        messages.extend(read_messages(executable.get_xsl_messages(), source, first_step=position == 1))
    return result


def _transform(executable: Any, document: Any, source: Source, serialize: bool, folder: Path | None) -> Any:
    if folder:
        executable.set_base_output_uri((folder / "-").as_uri())
    if document is None:
        # A NUL would end the string on its way into Saxon.
        text = _processor().make_string_value(source.text.replace("\0", "\u2400"), encoding="utf-8")
        executable.set_parameter("source-text", text)
        if serialize:
            return executable.call_template_returning_string(None, encoding="utf-8") or ""
        return executable.call_template_returning_value(None).head.get_node_value()
    executable.set_global_context_item(xdm_item=document)
    if serialize:
        return executable.apply_templates_returning_string(xdm_value=document, encoding="utf-8") or ""
    return executable.apply_templates_returning_value(xdm_value=document).head.get_node_value()


def _value(value: str | Source | Chain, messages: list[Message]) -> Any:
    if isinstance(value, str):
        # Untyped, as on Saxon's command line, so that each parameter's own type applies.
        return _processor().make_atomic_value("untypedAtomic", value, encoding="utf-8")
    return _run(value if isinstance(value, Chain) else Chain(value, ()), messages)


def _executable(step: Step) -> Any:
    from saxonche import PySaxonApiError

    if step.stylesheet not in _compiled or _compiled[step.stylesheet][0] != step.revision:
        try:
            compiler = _processor().new_xslt30_processor()
            _compiled[step.stylesheet] = (
                step.revision,
                compiler.compile_stylesheet(stylesheet_file=step.stylesheet.as_uri()),
            )
        except PySaxonApiError as error:
            raise _compile_error(error, step.stylesheet) from None
    return _compiled[step.stylesheet][1].clone()


def _parse(source: Source) -> Any:
    from saxonche import PySaxonApiError

    try:
        with held_back() as lines:
            if source.path and source.parse_in_place:
                return _processor().parse_xml(xml_uri=source.path.absolute().as_uri())
            return _processor().parse_xml(xml_text=source.text, encoding="utf-8")
    except PySaxonApiError as error:
        cause = re.split(r"XML parser: |columnNumber: \d+; ", _one_line(error))[-1]
        code, text = "not-well-formed", f"The file is not well-formed XML: {cause}"
        if "JAXP00010006" in cause:
            code, text = "over-limit", "Elements are nested more than 256 deep, which is beyond our limit."
        elif re.search("JAXP0001000[1347]", cause):
            code, text = "over-limit", "Entities expand beyond our limits: 500,000 uses, or 20 million characters."
        raise InputError.of(code, text, source.name, lines[0] if lines else None) from None


def _compile_error(error: Exception, stylesheet: Path) -> Error:
    """Saxon's first complaint, with its line. Those after it are mostly its consequences."""
    first, *others = re.split(r"\n(?=Error)", str(error).strip())
    found = re.fullmatch(r"(?s).*?on line (\d+)(?: column \d+)? of (.*?):\s+([A-Z]{4}\d{4})\s+(.*)", first)
    if not found:
        return UsageError.of("bad-stylesheet", f"The stylesheet does not compile: {_one_line(first)}", str(stylesheet))
    line, module, code, cause = found.groups()
    more = f"; {len(others)} more after it" if others else ""
    text = f"The stylesheet does not compile: {_one_line(cause)} ({code}{more})"
    file = str(stylesheet) if unquote(module) == stylesheet.name else unquote(module)
    return UsageError.of("bad-stylesheet", text, file, int(line))


def _failure(error: Exception, messages: list[Message], step: Step, source: Source) -> Error:
    """The exception for a stylesheet that stopped: on purpose, having said why, or by a fault."""
    last = messages[-1] if messages else None
    if last and last.level == "error":
        return (UsageError if last.code in _USAGE_CODES else InputError)(*fold(messages))
    if last and last.level == "loss" and last.code in str(error):
        return LossError(*fold(messages))
    cause = re.split(r"\n\s*(?:In template|In function|invoked by|at )", str(error))[0]  # Without Saxon's call stack.
    text = f"The stylesheet {step.stylesheet.name} could not process the file: {_one_line(cause)}"
    return InputError(*fold(messages), Message("error", "stylesheet-failed", text, source.name))


def _one_line(error: Exception | str) -> str:
    return " ".join(str(error).split())
