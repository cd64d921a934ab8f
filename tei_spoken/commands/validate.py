"""Check TEI against ISO 24624, or MAF against ISO 24611. The exit status is 1 if there are errors."""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..errors import Error
from ..validation import Validation, is_checked, validate_source
from . import arguments, console, corpus


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="a TEI or MAF file, a folder of them, or - for standard input"
    )
    arguments.add_input_options(parser)
    parser.add_argument(
        "--schema",
        action="append",
        default=[],
        metavar="FILE",
        help="also check against this ODD, RELAX NG or Schematron schema. An ODD that builds on ours takes its "
        "place. Repeat the option for several",
    )
    parser.add_argument("--json", action="store_true", help="print the problems as JSON")
    parser.add_argument("--strict", action="store_true", help="exit with status 1 also if there are only warnings")
    corpus.add_options(parser)


def run(options: Namespace) -> int:
    results = corpus.check_all(options.files, options, _check, is_checked)
    files = []
    # A bad schema fails every file, and is reported once.
    refusals: dict[str, dict[str, Any]] = {}
    for name, result in results:
        if isinstance(result, Error) and result.code == "bad-schema":
            entry = refusals.get(str(result)) or refusals.setdefault(str(result), corpus.unchecked(name, result))
            files.append({**entry, "input": name})
        else:
            files.append(_present(name, result, options))
    if options.json:
        console.show(json.dumps({"files": files}, indent=2) + "\n")
    return corpus.conclude(options, corpus.is_many(options.files), files)


def _check(task: tuple[str, Namespace]) -> Validation:
    name, options = task
    return validate_source(arguments.load(name, options), map(Path, options.schema))


def _present(name: str, result: Validation | Error | None, options: Namespace) -> dict[str, Any]:
    if not isinstance(result, Validation):
        return corpus.unchecked(name, result)
    outcome = "valid" if result.valid else "invalid"
    if not options.json:
        console.say(*map(str, result.problems))
        console.show(f"{name}: {outcome}\n")
    status = int(not result.valid or (options.strict and bool(result.problems)))
    details = asdict(result) if options.json or options.report else {}
    return {"input": name, "outcome": outcome, "status": status, **details}
