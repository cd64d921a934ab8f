"""Writes the generated pages of the manual, and three files in xslt/pipeline: python tools/generate.py."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

from lxml import etree

from tei_spoken import formats, routes

PROJECT = Path(__file__).resolve().parents[1]
XSLT = PROJECT / "xslt"
XSL = "{http://www.w3.org/1999/XSL/Transform}"
NOTICE = "`python tools/generate.py` writes this page from the sources."
LEVELS = {"loss": "loss", "warn": "warning", "inform": "info", "fail": "error"}
# The ways in which a rule of the mode lib:subtract names a code.
LEFTOVER = (
    r"""(?:lib:leftover\((?:[^,()]|\([^()]*\))+,\s*|name="code"[^>]*select="|'code': )"""
    r"'([a-z-]+[a-z])',?(?=(.{0,400}))"
)
NEVER_IN_A_CONVERSION = ("corpus/", "odd/", "maf/merge.xsl", "maf/lattice/", "tei/compare")

# Messages that begin with no literal text.
COMPOSED = {
    "stylesheet-message": "(An xsl:message of your own stylesheet.)",
    "unparsed": "… is not HIAT here, and stays text.",
    "unreadable-file": "(A file that a parameter names cannot be read.)",
}


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", "\\|").replace("<", "&lt;")


def declarations() -> list[tuple[str, str, str, str]]:
    """The kind, signature, description and file of each public declaration."""
    found = []
    for path in sorted(set(XSLT.rglob("*.xsl")) - {XSLT / "pipeline/parameters.xsl"}):
        for each in etree.parse(str(path)).getroot().iterchildren(XSL + "*"):
            kind, name = etree.QName(each).localname, each.get("name", "")
            if not (name.startswith("ts:") or (kind == "param" and ":" not in name)):
                continue
            before = next(each.itersiblings("*", preceding=True), None)
            documented = before is not None and etree.QName(before).localname == "doc"
            description = (
                etree.tostring(before, method="text", encoding="unicode") if documented and before is not None else ""
            )
            if kind == "function":
                name += "(" + ", ".join(f"${part.get('name')}" for part in each.iterchildren(XSL + "param")) + ")"
            elif kind == "param" and each.get("select", "()") != "()":
                name += f" = {each.get('select')}"
            found.append((kind, name, _cell(description), path.relative_to(XSLT).as_posix()))
    return found


def reference() -> str:
    """The page of parameters, modes, functions and templates."""
    lines = ["# Stylesheet reference", "", f"All of these are public, and stay. `ts` is `urn:tei-spoken`. {NOTICE}"]
    found = declarations()
    for kind, heading in (
        ("param", "Parameters"),
        ("mode", "Modes"),
        ("function", "Functions"),
        ("template", "Templates"),
        ("variable", "Variables"),
    ):
        rows = [f"| `{_cell(name)}` | {text} | `{file}` |" for each, name, text, file in sorted(found) if each == kind]
        if rows:
            lines += ["", f"## {heading}", "", "| name | meaning | declared in |", "|---|---|---|", *rows]
    lines += ["", "## Readers and writers", "", "| format | reader | writer |", "|---|---|---|"]
    for entry in etree.parse(str(XSLT / "formats.xml")).getroot().iterchildren("*"):
        reader, writer = (f"`{entry.get(job)}`" if entry.get(job) else "" for job in ("reader", "writer"))
        if reader or writer:
            lines.append(f"| `{entry.get('name')}` | {reader} | {writer} |")
    return "\n".join(lines) + "\n"


def _gist(expression: str, before: str = "") -> str:
    """The literal beginning of a message. A Python variable is looked up in the source before it."""
    if (name := re.match(r"\s*(\w+)[,)]", expression)) and f"{name[1]} = " in before:
        expression = before.rpartition(f"{name[1]} = ")[2].lstrip("( \n")
    match = re.match(r"""\s*f?(?:'((?:[^']|'')*)'|"([^"]*)")(\s*\|\|)?""", expression)
    if not match:
        return ""
    return _cell(re.sub(r"\{.*?\}", "…", (match[1] or match[2] or "").replace("''", "'")) + ("…" if match[3] else ""))


def codes() -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """The levels of each message code, and its texts."""
    levels, texts = defaultdict(set), defaultdict(set)
    for path in XSLT.rglob("*.xsl"):
        for kind, code, rest in re.findall(
            r"(?:ts|lattice):(loss|warn|inform|fail|fault)\('([a-z-]+)',(?=(.{0,400}))", path.read_text("utf-8"), re.S
        ):
            levels[code].add(LEVELS.get(kind, "error"))
            texts[code].add(_gist(rest))
        for code, rest in re.findall(LEFTOVER, path.read_text("utf-8"), re.S):
            levels[code].add("loss")
            texts[code].add(f"… {_gist(rest) or 'is left out'}.")
        for code, label in re.findall(r'<feature code="([a-z-]+)">(.*?)<', path.read_text("utf-8")):
            levels[code].add("loss")
            texts[code].add(f"The target has no place for {label}.")
    for path in (PROJECT / "tei_spoken").rglob("*.py"):
        source = path.read_text("utf-8")
        for found in re.finditer(r'(?:\.of\(|Message\(\s*"(\w+)",)\s*"([a-z-]+)",', source):
            levels[found[2]].add(found[1] or "error")
            texts[found[2]].add(_gist(source[found.end() :], source[: found.start()]))
    for code, text in COMPOSED.items():
        texts[code].add(text)
    return levels, texts


def loss_codes() -> str:
    """The list against which the parameter "allow" is checked."""
    return "".join(f"{code}\n" for code, levels in sorted(codes()[0].items()) if "loss" in levels)


def messages() -> str:
    """The page of message codes."""
    levels, texts = codes()
    rows = (
        f"| `{code}` | {', '.join(sorted(levels[code]))} | {max(sorted(texts[code]), key=len)} |"
        for code in sorted(levels)
    )
    head = f"""# Message codes

Codes are stable; texts are not. `--allow` takes the codes of the level `loss`.
The codes of `validate` are in [Validation](validation.md) and [MAF](maf.md#checks).
{NOTICE}

| code | level | a text that it has |
|---|---|---|"""
    return "\n".join((head, *rows)) + "\n"


def step_parameters() -> str:
    """The module by which convert.xsl takes the parameters of all the steps that a conversion can have."""
    declared = [(name.split()[0], file) for kind, name, _, file in declarations() if kind == "param"]
    taken = {name for name, file in declared if file == "convert.xsl" or file.startswith("lib/base/")}
    names = sorted({name for name, file in declared if not file.startswith(NEVER_IN_A_CONVERSION)} - taken)
    parameters = "".join(f'  <xsl:param name="{name}" as="item()?" select="()"/>\n' for name in names)
    entries = "".join(f"""      <xsl:map-entry key="'{name}'" select="${name}"/>\n""" for name in names)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parameters of the steps, which docs/reference/stylesheets.md describes. A stylesheet gets only those that it
  declares, so convert.xsl has to declare them all to hand them on. tools/generate.py writes this file.
-->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

{parameters}
  <xsl:variable name="pipe:step-parameters" as="map(xs:string, item()?)">
    <xsl:map>
{entries}    </xsl:map>
  </xsl:variable>

</xsl:stylesheet>
"""


def stored_routes() -> str:
    """What pipeline/route.xsl answers for each conversion to or from TEI that has no options."""
    ours = formats.list_formats()
    legs = [routes.conversion(each, formats.TEI) for each in ours if each.readable]
    legs += [routes.conversion(formats.TEI, each) for each in ours if each.writer]
    answers = ElementTree.Element("answers")
    for leg, route in zip(legs, routes.answer_of_saxon(legs, {})[0], strict=True):
        ElementTree.SubElement(answers, "answer").extend((leg, route))
    ElementTree.indent(answers)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!--
  What route.xsl answers for each conversion to or from TEI that has no options. The driver looks here first, since
  compiling route.xsl takes a tenth of the time that a small file needs. tools/generate.py writes this file.
-->
{ElementTree.tostring(answers, encoding="unicode")}
"""


PAGES = {
    "docs/reference/stylesheets.md": reference,
    "docs/reference/messages.md": messages,
    "xslt/pipeline/parameters.xsl": step_parameters,
    "xslt/pipeline/loss-codes.txt": loss_codes,
    "xslt/pipeline/stored-routes.xml": stored_routes,
}

if __name__ == "__main__":
    for file_name, page in PAGES.items():
        (PROJECT / file_name).write_text(page(), encoding="utf-8")
