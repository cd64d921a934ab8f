"""Convert transcripts, or folders of them, from one format to another."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .. import formats, metadata, output
from ..conversion import convert_source
from ..errors import Error, OutputError, UsageError
from ..messages import Message
from ..results import FileReport
from . import arguments, console, corpus

if TYPE_CHECKING:
    from concurrent.futures import Executor


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        metavar="IN",
        help="a transcript, a folder of them, a Coma catalogue that lists them, or - for standard input",
    )
    arguments.add_input_options(parser)
    parser.add_argument(
        "-t",
        "--to",
        metavar="FORMAT",
        help="write this format. By default it follows from the extension of OUT, and without one it is tei",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help="write to this file or folder, and not to standard output. OUT is a folder if it is one already, if "
        "it ends in /, or if there are several inputs",
    )
    arguments.add_stylesheet_options(parser)
    parser.add_argument(
        "--filter",
        action="append",
        default=[],
        metavar="FILE.xsl|NAME",
        help="change the TEI, or the MAF, with this plain stylesheet before the output is written. Several filters"
        " run in the order given. Two come with tei-spoken: shift (with -p seconds=N) and pseudonymise (with "
        "-p names=TABLE)",
    )
    arguments.add_metadata_option(parser)
    parser.add_argument(
        "--media",
        metavar="FILE",
        help="link this recording. By default the source's link is kept, or a recording of the same name is looked"
        " for beside the source",
    )
    parser.add_argument(
        "--profile", metavar="NAME", help="write TEI in the form that another program needs: exmaralda or teicorpo"
    )
    arguments.add_loss_options(parser)
    parser.add_argument(
        "--corpus",
        metavar="FILE",
        help="also write a teiCorpus that includes all the outputs or, if they are HTML pages, an index page",
    )
    parser.add_argument(
        "--defaults",
        metavar="FILE.toml",
        help="read a project's options from this file. An option on the command line takes precedence",
    )
    parser.add_argument(
        "--update",
        action="store_true",
        help="skip each input whose output is up to date, as judged by the times of the files",
    )
    corpus.add_options(parser)
    parser.add_argument(
        "--scheduler", metavar="ADDRESS", help="convert on the Dask cluster whose scheduler has this address"
    )


def run(options: Namespace) -> int:
    if not options.defaults:
        return _run(options, (), lambda message: message)
    from .. import defaults

    file = defaults.load(Path(options.defaults))
    given = {name.removesuffix("_"): value for name, value in vars(options).items()} | {"param": dict(options.param)}
    merged = file.beneath(given)
    if not options.corpus and _is_one_to_one(options.inputs, options.output):
        merged["corpus"] = None
    options = Namespace(**{name: merged[name.removesuffix("_")] for name in vars(options)})
    try:
        return _run(options, file.files(), file.placed)
    except UsageError as error:
        raise UsageError(*map(file.placed, error.messages)) from None


def _is_one_to_one(inputs: Sequence[str], out: str | None) -> bool:
    """Whether the command line names one file and its output. That is no occasion to write the project's corpus."""
    return bool(inputs and out and not _is_many(inputs) and not _is_folder(out))


def _is_many(inputs: Sequence[str]) -> bool:
    return corpus.is_many(inputs) or metadata.is_catalogue(Path(inputs[0]))


def _is_folder(name: str) -> bool:
    return Path(name).is_dir() or name.endswith(("/", "\\"))


def _run(options: Namespace, watched: Sequence[Path], placed: Callable[[Message], Message]) -> int:
    if not options.inputs:
        raise UsageError.of("needs-input", "Name the files or folders to convert.")
    out = None if options.output in (None, "-") else Path(options.output)
    many = _is_many(options.inputs) or bool(options.corpus)
    if options.corpus and options.output is None:
        out = Path(options.corpus).parent
    into_folder = many or bool(out and _is_folder(options.output))
    target = arguments.target(options, Path(options.corpus) if options.corpus else None if into_folder else out)
    if into_folder and (out is None or out.is_file()):
        raise UsageError.of("needs-output", "Several inputs need a folder to go to. Name one with -o.")
    if into_folder and "-" in options.inputs:
        raise UsageError.of("needs-output", "Standard input has no name, so it cannot be converted into a folder.")
    if out and into_folder and not many:
        out /= Path(options.inputs[0]).stem + arguments.settings(options).written(target).extensions[0]
    _protect(out, options, watched)
    if out and many:
        return _many(out, target, options, watched)
    report = _one(options.inputs[0], out, target, options, watched)
    report = replace(report, messages=tuple(map(placed, report.messages)))
    losses = corpus.Losses()
    losses.add(report)
    return corpus.conclude(options, False, [_told(report, options)], losses=losses.by_code())


def _protect(out: Path | None, options: Namespace, watched: Sequence[Path]) -> None:
    given = [
        Path(name) for name in (*options.inputs, *options.xsl, *options.filter, options.media or "-") if name != "-"
    ]
    written = [Path(name) for name in (out, options.corpus, options.report) if name]
    output.refuse_inputs(written, [*given, *arguments.settings(options).files(), *watched])
    if len({path.resolve() for path in written}) < len(written):
        text = "The output, the corpus file and the report need names of their own."
        raise UsageError.of("output-clash", text, str(written[-1]))


def _told(report: FileReport, options: Namespace) -> dict[str, Any]:
    """Show the messages, and keep only what the end of the run needs."""
    console.tell(report.messages)
    return asdict(report) if options.report else {"outcome": report.outcome, "status": report.status}


def _one(
    name: str, path: Path | None, target: formats.Format, options: Namespace, watched: Sequence[Path]
) -> FileReport:
    messages: tuple[Message, ...] = ()
    try:
        settings = arguments.settings(options)
        if path and options.update and output.is_current(path, [Path(name), *settings.files(), *watched]):
            return FileReport(name, str(path), "current")
        source = arguments.load(name, options)
        # One file keeps its links, so that it comes back the same from anywhere. A page never comes back.
        if path and source.path and target.moves_media and source.format.hub == "tei":
            settings = settings.moving(source.path, path)
        elif path and "media-base" not in settings.parameters:
            settings = replace(settings, output_folder=path.parent)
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


def _many(folder: Path, target: formats.Format, options: Namespace, watched: Sequence[Path]) -> int:
    from ..batch.catalogue import hides_names
    from ..batch.run import Batch, Job

    job = Job(target.name, arguments.settings(options), options.from_, options.encoding, options.strict)
    corpus_file = Path(options.corpus) if options.corpus else None
    ours = [Path(options.report)] if options.report else []
    batch = Batch(map(Path, options.inputs), folder, job, corpus_file, watched, ours)
    if ours and hides_names(job.settings) and ours[0].resolve().is_relative_to(folder.resolve()):
        text = "The report quotes real names, and lies among the outputs. Do not publish it with them."
        console.tell([Message("warning", "names-in-report", text, options.report)])
    files, losses = [], corpus.Losses()
    with _executor(options.scheduler) as (executor, workers):
        reports = batch.convert(options.update, options.jobs or workers, executor)
        for report in corpus.with_progress(reports, len(batch.found)):
            files.append(_told(report, options))
            losses.add(report)
    gathered = batch.gather()
    further = {"corpus": _told(gathered, options)} if gathered else {}
    console.say(*losses.lines())
    status = corpus.conclude(options, True, files, losses=losses.by_code(), **further)
    return max(status, gathered.status) if gathered else status


def _executor(scheduler: str | None) -> AbstractContextManager[tuple[Executor | None, int | None]]:
    if not scheduler:
        return nullcontext((None, None))
    from ..batch.cluster import connect

    return connect(scheduler)
