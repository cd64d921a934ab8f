"""The regions of docs/reference/stylesheets.md."""

from __future__ import annotations

import re
from collections import defaultdict
from fnmatch import fnmatchcase

from tei_spoken import list_formats

from .markdown import WIDTH, blocks, code, codes, fenced, paragraph, table
from .sources import Declaration, declarations

_AS_TYPED = {"()": "", "true()": "true", "false()": "false"}


def parameters(*places: str) -> str:
    """Those of the modules whose paths begin so. Modules that declare one alike share its row."""
    files = defaultdict(list)
    for each in declarations():
        if each.kind == "param" and each.file.startswith(places):
            files[code(each.name), code(each.type), _default(each), _description(each)].append(each.file)
    rows = ((*cells, codes(declaring)) for cells, declaring in files.items())
    return table(("parameter", "type", "default", "meaning", "declared in"), rows)


def _description(declared: Declaration) -> str:
    """An xd:doc is plain text. Here its names become code, and the pages that it names become links."""
    text = re.sub(r"(?:\b(?:ts|tei|xml):|\$|(?<![\w/])@)[\w-]*\w", r"`\g<0>`", declared.description)
    return re.sub(r"docs/([\w/-]+\.md)", lambda page: f"[{page[0]}](../{page[1]})", text)


def _default(parameter: Declaration) -> str:
    if parameter.required:
        return "required"
    return code(_AS_TYPED.get(parameter.default, parameter.default.strip("'")))


def modes(*patterns: str) -> str:
    """Those whose names fit one of the patterns, in which * is a wildcard."""
    chosen = (each for each in declarations() if any(fnmatchcase(each.name, pattern) for pattern in patterns))
    rows = ((code(each.name), _description(each), code(each.file)) for each in chosen if each.kind == "mode")
    return table(("mode", "what it does", "declared in"), rows)


def signatures(kind: str) -> str:
    """A section for each function, template or variable."""
    return blocks(_section(each) for each in declarations() if each.kind == kind)


def _section(declared: Declaration) -> str:
    text = paragraph(f"{_description(declared)} It is declared in {code(declared.file)}.")
    return blocks((f"### {declared.name}", fenced("text", _signature(declared)), text))


def _signature(declared: Declaration) -> list[str]:
    result = f" as {declared.type}" if declared.type else ""
    if declared.kind == "variable":
        return [f"${declared.name}{result}"]
    taken = [f"${each.name} as {each.type}" for each in declared.parameters]
    line = f"{declared.name}({', '.join(taken)}){result}"
    return [line] if len(line) <= WIDTH else [f"{declared.name}(", "  " + ", ".join(taken), f"){result}"]


def readers_and_writers() -> str:
    formats = (each for each in list_formats() if each.reader or each.writer)
    rows = (
        (code(each.name), code(each.reader or ""), codes(filter(None, (each.writer, each.maf_writer))))
        for each in formats
    )
    return table(("format", "reader", "writer"), rows)
