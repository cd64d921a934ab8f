"""What is measured. A new format or command adds a line to CASES."""

from collections.abc import Callable
from typing import NamedTuple

from . import (
    anvil,
    chat,
    conventions,
    files,
    flextext,
    interlinear,
    interviews,
    lattices,
    nist,
    timed_text,
    toolbox,
    treebank,
    typed,
)


class Case(NamedTuple):
    name: str
    generate: Callable
    """Takes a number of annotations and yields the text of a file."""
    extension: str
    command: str
    """The arguments of tei-spoken. {file} is the generated file, {tei} its TEI, and {out} a path without extension."""
    baseline: str
    """The XML that the identity transform copies: "file", "tei", or "out" for the result."""
    annotate: Callable | None = None
    """Yields the CoNLL-U that a tagger makes of the generated file. The command names it {conllu}."""


def both_ways(name, generate, extension, xml=True):
    return (
        Case(f"{name}-to-tei", generate, extension, "convert {file} -o {out}.xml", "file" if xml else "tei"),
        Case(f"tei-to-{name}", generate, extension, "convert {tei} -o {out}" + extension, "tei"),
    )


CASES = (
    *both_ways("elan", files.elan, ".eaf"),
    *both_ways("exmaralda", files.exmaralda, ".exb"),
    *both_ways("praat", files.praat, ".TextGrid", xml=False),
    *both_ways("anvil", anvil.words, ".anvil"),
    *both_ways("flextext", flextext.glossed, ".flextext"),
    *both_ways("transcriber", interviews.transcriber, ".trs"),
    *both_ways("folker", interviews.folker, ".flk"),
    *both_ways("chat", chat.chat, ".cha", xml=False),
    *both_ways("toolbox", toolbox.glossed_text, ".tbt", xml=False),
    *both_ways("wavesurfer", timed_text.labels, ".lab", xml=False),
    *both_ways("vtt", timed_text.vtt, ".vtt", xml=False),
    *both_ways("srt", timed_text.srt, ".srt", xml=False),
    *both_ways("text", typed.text, ".txt", xml=False),
    *both_ways("rttm", nist.rttm, ".rttm", xml=False),
    *both_ways("ctm", nist.ctm, ".ctm", xml=False),
    *both_ways("stm", nist.stm, ".stm", xml=False),
    Case("docx-to-tei", typed.word, ".xml", "convert {file} -o {out}.xml", "file"),
    Case("whisper-to-tei", timed_text.whisper, ".json", "convert {file} -o {out}.xml", "tei"),
    Case("lattice-expand", lattices.mixed, ".maf", "lattice expand {file} -o {out}.maf", "file"),
    Case("lattice-simplify", lattices.mixed, ".maf", "lattice simplify {file} -o {out}.maf", "file"),
    Case("maf-to-standoff", lattices.mixed, ".maf", "convert {file} -t maf-standoff -o {out}.maf", "file"),
    Case("validate", files.elan, ".eaf", "validate {tei}", "tei"),
    Case("parse-hiat", conventions.hiat, ".xml", "convert {file} --convention hiat -t tei -o {out}", "out"),
    Case("words-to-conllu", interlinear.annotated_words, ".eaf", "convert {file} -o {out}.conllu", "file"),
    Case("words-to-vertical", interlinear.annotated_words, ".eaf", "convert {file} -o {out}.vert", "file"),
    Case("conllu-to-tei", treebank.conllu, ".conllu", "convert {file} -o {out}.xml", "tei"),
    Case("merge", treebank.untagged, ".eaf", "merge {tei} {conllu} -t tei -o {out}", "out", treebank.conllu),
    Case("csv-to-tei", timed_text.table, ".csv", "convert {file} -o {out}.xml", "tei"),
    Case("tei-to-own-csv", timed_text.table, ".csv", "convert {tei} -o {out}.csv", "tei"),
    Case("tei-to-csv", files.elan, ".eaf", "convert {tei} -o {out}.csv", "tei"),
)
