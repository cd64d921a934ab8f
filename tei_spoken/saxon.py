"""The Saxon processor: its settings, whose turn it is, and the stylesheets that it has compiled."""

from __future__ import annotations

import atexit
import re
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from . import failures, process
from .errors import InputError
from .formats import stylesheets
from .native_stderr import held_back
from .sources import Source

_FEATURE = "http://saxon.sf.net/feature/"
_NEEDS = "{urn:tei-spoken:private}needs"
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


class _Compiled(NamedTuple):
    revision: object
    needs: frozenset[str] | None
    """Those that it was compiled for, or ``None`` if it is whole."""
    executable: Any


# A second thread gains nothing in Saxon, so they take turns.
_LOCK = threading.RLock()
_compiled: dict[tuple[Path, bool], _Compiled] = {}
"""In the order of their last use."""
# A compiled writer holds 30 MB, and Saxon's collector goes through all that is held again and again.
_KEPT = 40


@contextmanager
def turn() -> Iterator[None]:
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
    instance().attach_current_thread  # noqa: B018 (it is a property, and reading it does the work)


@cache
def instance() -> Any:
    """The one processor, started on first use."""
    from saxonche import PySaxonProcessor

    process.check_address_space()
    processor = PySaxonProcessor(license=False)
    for name, value in _PARSER_SETTINGS.items():
        processor.set_configuration_property(_FEATURE + name, value)
    processor.set_catalog(str(stylesheets() / "catalog.xml"))
    atexit.register(_attach)
    return processor


def executable(
    stylesheet: Path, modules: Sequence[Path], hasty: bool = False, needs: Callable[[], frozenset[str]] | None = None
) -> Any:
    """A ``hasty`` compilation lifts no expressions out of loops, which is the dearest of Saxon's optimisations.

    A writer is at first compiled only for the ``needs`` of its input, and whole once an input needs more.
    """
    # A stylesheet that was generated into a temporary file stays compiled when that is gone.
    revision = [(path, path.stat().st_mtime_ns) for path in modules if path.exists()]
    key = stylesheet, hasty
    held = _compiled.get(key)
    if held is None or (revision and held.revision != revision):
        met = needs() if needs else None
        _compiled[key] = _Compiled(revision, met, _compile(stylesheet, modules, hasty, met))
    elif held.needs is not None and not (needs and needs() <= held.needs):
        _compiled[key] = _Compiled(revision, None, _compile(stylesheet, modules, hasty, None))
    latest = _compiled[key] = _compiled.pop(key)
    for old in list(_compiled)[:-_KEPT]:
        if old[0].exists():
            del _compiled[old]
    return latest.executable.clone()


def _compile(stylesheet: Path, modules: Sequence[Path], hasty: bool, needs: frozenset[str] | None) -> Any:
    from saxonche import PySaxonApiError

    instance().set_configuration_property(_FEATURE + "optimizationLevel", "-l" if hasty else "10")
    compiler = instance().new_xslt30_processor()
    if needs is not None:
        compiler.set_parameter(_NEEDS, instance().make_string_value(" ".join(needs)))
    try:
        return compiler.compile_stylesheet(stylesheet_file=stylesheet.as_uri())
    except PySaxonApiError as error:
        raise failures.of_compiling(error, stylesheet, modules) from None


def parse(source: Source) -> Any:
    """The tree of an input that is XML."""
    from saxonche import PySaxonApiError

    try:
        with held_back() as held, process.interruptible():
            if source.path and source.parse_in_place:
                return instance().parse_xml(xml_uri=source.path.absolute().as_uri())
            return instance().parse_xml(xml_text=source.text, encoding="utf-8")
    except PySaxonApiError as error:
        cause = re.split(r"XML parser: |columnNumber: \d+; ", failures.one_line(error))[-1]
        code, text = "not-well-formed", f"The file is not well-formed XML: {cause}"
        if "JAXP00010006" in cause:
            code, text = "over-limit", "Elements are nested more than 256 deep, which is beyond our limit."
        elif re.search("JAXP0001000[1347]", cause):
            code, text = "over-limit", "Entities expand beyond our limits: 500,000 uses, or 20 million characters."
        raise InputError.of(code, text, source.name, held.line) from None


def forget(stylesheet: Path) -> None:
    """Let go of a compiled stylesheet that will not be needed again."""
    with turn():
        _compiled.pop((stylesheet, False), None)
