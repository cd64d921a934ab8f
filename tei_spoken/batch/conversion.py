"""Converting a corpus."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from pathlib import Path

from .. import output, routes, sources
from ..conversion import convert_source
from ..errors import Error
from ..results import FileReport, Result
from ..settings import Codes, Settings
from ..trees import Document, Documents, FilePath
from . import discovery, pool


@dataclass(frozen=True)
class Job:
    """What all the files of a run have in common."""

    target: str
    settings: Settings
    from_: str | None = None
    encoding: str | None = None
    strict: bool = False


def convert_all(
    inputs: FilePath | Iterable[FilePath],
    folder: FilePath,
    to: str = "tei",
    *,
    from_: str | None = None,
    params: Mapping[str, object] | None = None,
    tiers: Document | None = None,
    convention: str | None = None,
    words: bool = False,
    profile: str | None = None,
    xsl: Documents = (),
    filter: Documents = (),
    encoding: str | None = None,
    strict: bool = False,
    allow: Codes = (),
    update: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> list[FileReport]:
    """Convert files and folders into ``folder``, which mirrors them. A bad file is reported, and raises nothing.

    The work goes to ``jobs`` processes (by default one for each core), or to any ``concurrent.futures`` executor.
    With ``update``, an output that is newer than its input is left alone. The other options are those of ``convert``.
    """
    settings = Settings.of(params, tiers, xsl, filter, allow, convention=convention, words=words, profile=profile)
    job = Job(to, settings, from_, encoding, strict)
    paths = [Path(inputs)] if isinstance(inputs, str | os.PathLike) else list(map(Path, inputs))
    found = discovery.find(paths, leave_out=[Path(folder)], table=settings.table)
    return list(convert_found(found, Path(folder), job, update, jobs, executor))


def convert_found(
    found: Sequence[discovery.Found],
    folder: Path,
    job: Job,
    update: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Iterator[FileReport]:
    """A report for each file, in order, as soon as its output is written. The first has what is said of the job."""
    table = job.settings.table
    target = table.named(job.target)
    extension = job.settings.written(target).extensions[0]
    kinds = [table.named(job.from_)] if job.from_ else dict.fromkeys(each.format for each in found if not each.foreign)
    settings, remarks = job.settings.for_corpus(
        routes.conversion(kind, target) for kind in kinds if kind and kind.readable
    )
    job = replace(job, settings=settings)
    names = _output_names([each.relative for each in found if not (each.foreign or each.error)], extension)
    outputs = {each.path: folder / names[each.relative] for each in found if each.relative in names}
    guard = output.Guard([each.path for each in found if each.named or not each.foreign], outputs.values())
    others = job.settings.files()
    stale = {path: out for path, out in outputs.items() if not (update and output.is_current(out, [path, *others]))}
    tasks = ((str(path), (job, str(path), path.absolute(), out.absolute())) for path, out in stale.items())
    results = pool.run_all(_convert, tasks, jobs, executor)
    for each in found:
        name = str(each.path)
        if each.error:
            yield FileReport.of_error(name, each.error)
        elif each.foreign:
            yield FileReport(name, None, "skipped")
        elif each.path not in stale:
            yield FileReport(name, str(outputs[each.path]), "current")
        else:
            report = _finish(each, next(results), outputs[each.path], guard)
            yield replace(report, messages=(*remarks, *report.messages))
            remarks = ()
    next(results, None)  # Lets the workers go.


def _convert(task: tuple[Job, str, Path, Path]) -> Result:
    """Runs in a worker, which may have another working folder."""
    job, name, path, out = task
    table = job.settings.table
    source = sources.load(path, job.from_, job.encoding, name, table)
    return convert_source(source, table.named(job.target), job.settings.moving(path, out), job.strict, out.name)


def _finish(found: discovery.Found, result: Result | Error, path: Path, guard: output.Guard) -> FileReport:
    name = str(found.path)
    if found.excuse(result) is None:
        return FileReport(name, None, "skipped")
    if isinstance(result, Error):
        return FileReport.of_error(name, result)
    try:
        guard.claim(path, [path.parent / companion for companion in result.companions])
        result.write(path)
    except Error as error:
        return FileReport.of_error(name, error, result.messages)
    return FileReport(name, str(path), "converted", 0, result.messages)


def _output_names(inputs: Sequence[Path], extension: str) -> dict[Path, Path]:
    """Where two would be one, as for a.eaf and a.exb, each keeps its own extension before the new one."""
    stems = Counter(str(name.parent / name.stem).casefold() for name in inputs)
    stems.update(str(name).casefold() for name in inputs if name.suffix)
    names, taken = {}, Counter[str]()
    for name in inputs:
        stem = name.name if stems[str(name.parent / name.stem).casefold()] > 1 else name.stem
        # A.eaf and a.eaf are one name on some disks.
        taken[key := str(name.parent / stem).casefold()] += 1
        names[name] = name.parent / (stem + (f".{taken[key]}" if taken[key] > 1 else "") + extension)
    return names
