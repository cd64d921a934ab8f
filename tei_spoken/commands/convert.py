"""Convert transcripts, or folders of them, from one format to another."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from .. import formats, output
from ..conversion import convert_source
from ..errors import Error, OutputError, UsageError
from ..messages import Message
from ..results import FileReport
from . import arguments, console, corpus

if TYPE_CHECKING:
    from concurrent.futures import Executor


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="IN", help="a file, a folder, or - for standard input")
    arguments.add_input_options(parser)
    parser.add_argument("-t", "--to", metavar="FORMAT", help="the target (default: by the extension of OUT, else tei)")
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, or a folder (default: standard output)")
    arguments.add_stylesheet_options(parser)
    parser.add_argument(
        "--filter",
        action="append",
        default=[],
        metavar="FILE.xsl",
        help="run this plain stylesheet on the TEI, or the MAF, on the way (repeatable, in order)",
    )
    parser.add_argument("--profile", metavar="NAME", help="write TEI as a program needs it: exmaralda or teicorpo")
    arguments.add_loss_options(parser)
    parser.add_argument("--update", action="store_true", help="leave outputs alone that are newer than their inputs")
    corpus.add_options(parser)
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler")


def run(options: Namespace) -> int:
    out = None if options.output in (None, "-") else Path(options.output)
    many = corpus.is_many(options.inputs)
    into_folder = many or bool(out and (out.is_dir() or options.output.endswith(("/", "\\"))))
    target = arguments.target(options, None if into_folder else out)
    if into_folder and (out is None or out.is_file()):
        raise UsageError.of("needs-output", "Several inputs need a folder to go to. Name one with -o.")
    if into_folder and "-" in options.inputs:
        raise UsageError.of("needs-output", "Standard input has no name, so it cannot be converted into a folder.")
    if out and into_folder and not many:
        out /= Path(options.inputs[0]).stem + arguments.settings(options).written(target).extensions[0]
    _protect(out, options)

    files = []
    for report in _many(out, target, options) if out and many else [_one(options.inputs[0], out, target, options)]:
        console.tell(report.messages)
        files.append(asdict(report) if options.report else {"outcome": report.outcome, "status": report.status})
    return corpus.conclude(options, many, files)


def _protect(out: Path | None, options: Namespace) -> None:
    given = [
        Path(name) for name in (*options.inputs, *options.xsl, *options.filter, options.tiers) if name and name != "-"
    ]
    report = Path(options.report) if options.report else None
    output.refuse_inputs(filter(None, (out, report)), given)
    if report and out and report.resolve() == out.resolve():
        raise UsageError.of("output-clash", "The report would overwrite the output.", options.report)


def _one(name: str, path: Path | None, target: formats.Format, options: Namespace) -> FileReport:
    messages: tuple[Message, ...] = ()
    try:
        settings = arguments.settings(options)
        if path and options.update and output.is_current(path, [Path(name), *settings.files()]):
            return FileReport(name, str(path), "current")
        source = arguments.load(name, options)
        # One file keeps its links, so that it comes back the same from anywhere. A page never comes back.
        if path and source.path and target.moves_media and source.format.hub == "tei":
            settings = settings.moving(source.path, path)
        result = convert_source(
            source, target, settings, options.strict, path.name if path else None, once=True, one_file=not path
        )
        messages = result.messages
        if path:
            result.write(path)
        elif result.companions:
            raise OutputError.of("needs-output", "The result is several files. Name the main one with -o.", name)
        else:
            console.show(result.bytes)
    except Error as error:
        return FileReport.of_error(name, error, messages)
    return FileReport(name, str(path or "-"), "converted", 0, messages)


def _many(folder: Path, target: formats.Format, options: Namespace) -> Iterator[FileReport]:
    from ..batch import conversion, discovery

    ours = [folder, Path(options.report)] if options.report else [folder]
    found = discovery.find(map(Path, options.inputs), leave_out=ours, table=arguments.table(options))
    job = conversion.Job(target.name, arguments.settings(options), options.from_, options.encoding, options.strict)
    with _executor(options.scheduler) as (executor, workers):
        reports = conversion.convert_found(found, folder, job, options.update, options.jobs or workers, executor)
        yield from corpus.with_progress(reports, len(found))


def _executor(scheduler: str | None) -> AbstractContextManager[tuple[Executor | None, int | None]]:
    if not scheduler:
        return nullcontext((None, None))
    from ..batch.cluster import connect

    return connect(scheduler)
