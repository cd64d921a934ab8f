"""Converting a corpus from Python."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

from .. import defaults as project
from .. import formats
from ..errors import UsageError
from ..results import FileReport
from ..settings import Codes, Settings
from ..trees import Document, Documents, FilePath
from .run import Batch, Job


class _Default(str):
    """A value that the caller has not given, so that a project's file or the corpus file's name comes before it."""


_TEI = _Default("tei")


def convert_all(
    inputs: FilePath | Iterable[FilePath] | None = None,
    folder: FilePath | None = None,
    to: str = _TEI,
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    convention: str | None = None,
    words: bool = False,
    profile: str | None = None,
    media: FilePath | None = None,
    metadata: Documents = (),
    xsl: Documents = (),
    filter: Documents = (),
    encoding: str | None = None,
    strict: bool = False,
    allow: Codes = (),
    corpus: FilePath | None = None,
    defaults: FilePath | None = None,
    update: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> list[FileReport]:
    """Convert files and folders into ``folder``, which mirrors their layout, and return a report for each file.

    A file that cannot be converted raises no exception: its report says what went wrong. The arguments that are not
    listed here are those of ``convert``.

    - ``corpus`` is a further file to write: a teiCorpus that includes the outputs or, for HTML pages, an index. Its
      report comes last. If you do not give ``folder`` and ``to``, they follow from its path.
    - ``defaults`` is a TOML file with a project's options. The arguments that you give take precedence.
    - ``update`` skips each input whose output is up to date.
    - ``jobs`` is the number of processes. By default there is one for each core.
    - ``executor`` is a ``concurrent.futures`` executor that does the work in place of these processes.
    """
    given = {
        **{"inputs": [inputs] if isinstance(inputs, str | os.PathLike) else inputs, "output": folder},
        "to": None if to is _TEI else to,
        **{"from": from_, "encoding": encoding, "param": params, "tiers": tiers, "xsl": xsl, "filter": filter},
        **{"convention": convention, "words": words, "profile": profile, "strict": strict, "allow": allow},
        **{"media": media, "metadata": metadata, "corpus": corpus, "update": update, "jobs": jobs},
    }
    file = project.load(Path(defaults)) if defaults else None
    return _convert_by(file.beneath(given) if file else given, file.files() if file else (), executor)


def _convert_by(options: Mapping[str, Any], watched: Sequence[Path], executor: Executor | None) -> list[FileReport]:
    """The options have the names that they have on the command line."""
    corpus = Path(options["corpus"]) if options["corpus"] else None
    folder = Path(options["output"]) if options["output"] is not None else corpus and corpus.parent
    if options["inputs"] is None:
        raise UsageError.of("needs-input", "Name the files or folders to convert.")
    if folder is None:
        raise UsageError.of("needs-output", "Several inputs need a folder to go to.")
    named = {name: options[name] for name in ("convention", "words", "profile", "media")}
    settings = Settings.of(
        *(options[name] for name in ("param", "tiers", "xsl", "filter", "allow", "metadata")), **named
    )
    by_name = (corpus and settings.table.by_extension(corpus)) or formats.TEI
    job = Job(options["to"] or by_name.name, settings, options["from"], options["encoding"], options["strict"])
    batch = Batch(map(Path, options["inputs"]), folder, job, corpus, watched)
    reports = list(batch.convert(options["update"], options["jobs"], executor))
    return [*reports, gathered] if (gathered := batch.gather()) else reports
