"""The regions of docs/reference/formats.md."""

from __future__ import annotations

from tei_spoken import list_formats
from tei_spoken.formats import Format

from . import probe
from .markdown import code, codes, table

# Any other format has the page formats/NAME.md.
_SHARED_PAGES = {
    "tei.md": ("tei",),
    "formats/nist.md": ("rttm", "ctm", "stm"),
    "maf.md": ("maf", "maf-standoff", "maf-tei", "maf-tei-standoff", "maf-2025"),
    "taggers.md": ("conllu", "conllul", "slf", "apertium"),
    "lattices.md": ("dot", "openfst"),
}
# These two stand for the formats of taggers.
_PROBED_OF_MAF = ("conllu", "maf")


def formats() -> str:
    said = {True: "yes", False: "no"}
    rows = (
        (_link(each), each.description, codes(each.extensions), said[each.readable], said[each.writable])
        for each in list_formats()
    )
    return table(("name", "format", "extensions", "read", "written"), rows)


def holdings() -> str:
    probed = (each for each in list_formats() if each.writable and (each.hub == "tei" or each.name in _PROBED_OF_MAF))
    rows = ((code(each.name), *probe.verdicts(each.name)) for each in probed)
    return table(("format", *(each.heading for each in probe.FEATURES)), rows)


def _link(entry: Format) -> str:
    page = next((page for page, names in _SHARED_PAGES.items() if entry.name in names), f"formats/{entry.name}.md")
    return f"[{code(entry.name)}]({page})"
