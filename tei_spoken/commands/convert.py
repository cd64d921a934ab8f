"""Convert transcripts from one format to another."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import asdict, dataclass
from pathlib import Path

from .. import formats, output
from ..conversion import convert_source
from ..errors import Error, OutputError, UsageError
from ..messages import Message
from . import arguments, console


@dataclass(frozen=True)
class Record:
    """What became of one input: an entry of ``--report``."""

    input: str
    output: str | None
    status: int
    messages: tuple[Message, ...]


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="IN", help="a file, or - for standard input")
    arguments.add_input_options(parser)
    parser.add_argument("-t", "--to", metavar="FORMAT", help="the target (default: by the extension of OUT, else tei)")
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, or a folder (default: standard output)")
    arguments.add_stylesheet_options(parser)
    parser.add_argument("--strict", action="store_true", help="write nothing, and exit with 1, if anything is lost")
    parser.add_argument("--report", metavar="FILE.json", help="also write the messages to this file")


def run(options: Namespace) -> int:
    out = None if options.output in (None, "-") else Path(options.output)
    into_folder = len(options.inputs) > 1 or bool(out and (out.is_dir() or options.output.endswith(("/", "\\"))))
    by_name = formats.by_extension(out) if out and not into_folder else None
    target = formats.named(options.to) if options.to else by_name or formats.TEI
    outputs = _in_folder(options.inputs, out, target) if into_folder else [out]
    given = [Path(name) for name in (*options.inputs, *options.xsl, options.tiers) if name and name != "-"]
    report = [Path(options.report)] if options.report else []
    output.refuse_inputs([*filter(None, outputs), *report], given)
    if report and report[0].resolve() in {path.resolve() for path in outputs if path}:
        raise UsageError.of("output-clash", "The report would overwrite the output.", options.report)

    records = []
    for name, path in zip(options.inputs, outputs, strict=True):
        records.append(_convert(name, path, target, options))
        console.tell(records[-1].messages)
    if report:
        import json

        files = [asdict(record) for record in records]
        output.write({report[0]: (json.dumps({"files": files}, indent=2) + "\n").encode()})
    return max(record.status for record in records)


def _convert(name: str, path: Path | None, target: formats.Format, options: Namespace) -> Record:
    """One bad file costs only itself."""
    messages: tuple[Message, ...] = ()
    try:
        source, settings = arguments.load(name, options), arguments.settings(options)
        result = convert_source(source, target, settings, options.strict, path.name if path else None)
        messages = result.messages
        if path:
            result.write(path)
        elif result.companions:
            raise OutputError.of("needs-output", "The result is several files. Name the main one with -o.", name)
        else:
            console.show(result.text)
    except Error as error:
        return Record(name, None, error.exit_status, (*messages, *error.messages))
    return Record(name, str(path or "-"), 0, messages)


def _in_folder(inputs: list[str], folder: Path | None, target: formats.Format) -> list[Path | None]:
    if folder is None or folder.is_file():
        raise UsageError.of("needs-output", "Several inputs need a folder to go to. Name one with -o.")
    if "-" in inputs:
        raise UsageError.of("needs-output", "Standard input has no name, so it cannot be converted into a folder.")
    return [folder / name for name in output.mirrored([Path(name) for name in inputs], target.extensions[0])]
