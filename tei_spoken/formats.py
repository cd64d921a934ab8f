"""The format table: how each format is recognised, and which stylesheets read and write it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import PurePath

from .errors import UsageError


@dataclass(frozen=True)
class Format:
    """One format. Stylesheets are paths below the folder ``xslt``."""

    name: str
    description: str
    extensions: tuple[str, ...]
    """The first is the one that we write."""
    reader: str | None = None
    writer: str | None = None
    root: str | None = None
    """For XML: a regular expression for the local name of the root element."""
    signature: str | None = None
    """For text: a regular expression for how the file begins."""
    facts: str | None = None
    """Lists a file's content for diff and roundtrip. Without it, files are compared in the hub's form."""
    hub: str = "tei"
    """What the reader gives and the writer takes: ``tei`` (a transcript) or ``maf``."""
    convention: str = "none"
    """The transcription convention that is parsed unless the user names another."""
    maf_writer: str | None = None
    """Writes MAF as it is, in place of the bridge to a transcript and ``writer``."""
    marker: str | None = None
    """For a format that shares its root element with another: a regular expression for what only it contains."""

    @property
    def readable(self) -> bool:
        """Whether it can be a source."""
        return self is TEI or self.reader is not None

    @property
    def writable(self) -> bool:
        """Whether it can be a target."""
        return self is TEI or self.writer is not None


def _tool(
    name: str, description: str, *extensions: str, root: str | None = None, signature: str | None = None
) -> Format:
    reader, writer = f"formats/{name}/to-tei.xsl", f"formats/{name}/from-tei.xsl"
    return Format(name, description, extensions, reader, writer, root, signature, f"formats/{name}/facts.xsl")


def _tagger(name: str, description: str, *extensions: str, signature: str, facts: str | None = None) -> Format:
    """A text format of taggers or recognisers. It is written too if it has facts."""
    reader, writer = f"maf/formats/{name}/to-maf.xsl", facts and f"maf/formats/{name}/from-maf.xsl"
    facts = facts and f"maf/formats/{facts}/facts.xsl"
    return Format(name, description, extensions, reader, writer, None, signature, facts, hub="maf")


def _variant(name: str, description: str, root: str, marker: str | None = None) -> Format:
    """A serialisation of MAF. One reader takes all those that share a root, and they are compared as ``maf``."""
    extension, reader = (".maf", "maf") if root == "maf" else (".xml", "maf-tei")
    stylesheets = f"maf/formats/{reader}/to-maf.xsl", f"maf/formats/{name}/from-maf.xsl"
    facts = None if marker else "maf/formats/maf/facts.xsl"
    return Format(name, description, (extension,), *stylesheets, root, facts=facts, hub="maf", marker=marker)


_SPOKEN = re.compile(r"<(\w+:)?(timeline|u)[\s>/]")
_COMMENTS = r"(?:[ \t]*+(?:#[^\r\n]*+)?[\r\n])*+"

TEI = Format("tei", "ISO 24624 TEI", (".xml", ".tei"), root="TEI|teiCorpus", facts="tei/facts.xsl")

FORMATS = {
    entry.name: entry
    for entry in (
        TEI,
        _tool("elan", "ELAN annotation file", ".eaf", root="ANNOTATION_DOCUMENT"),
        _tool("exmaralda", "EXMARaLDA basic transcription", ".exb", root="basic-transcription"),
        _tool(
            "praat",
            "Praat TextGrid",
            ".TextGrid",
            signature=r'\s*((File type\s*=\s*)?"?ooTextFile|"Praat chronological TextGrid)',
        ),
        replace(
            _tool("chat", "CHAT transcript of CLAN", ".cha"),
            signature=r"\s*@(UTF8|Begin|Font:|PID:|Languages:|Participants:)",
            convention="chat",
        ),
        replace(
            _tool("folker", "FOLKER or OrthoNormal", ".flk", ".fln", root="folker-transcription"), convention="cgat"
        ),
        _tool("transcriber", "Transcriber transcript", ".trs", root="Trans"),
        _tool("anvil", "ANVIL annotation file", ".anvil", root="annotation"),
        _tagger(
            "conllu",
            "CoNLL-U",
            ".conllu",
            signature=_COMMENTS + r"(1|1-\d+|0\.1)(\t[^\t\r\n]*){9}(?!\t)|# global\.columns",
            facts="conllu",
        ),
        _tagger(
            "conllul",
            "CoNLL-UL lattices",
            ".conllul",
            signature=_COMMENTS + r"0(-\d+\t|\t\d+(\t[^\t\r\n]*){7})",
            facts="conllu",
        ),
        _tagger(
            "slf",
            "HTK Standard Lattice Format",
            ".slf",
            ".lat",
            signature=_COMMENTS + r"(VERSION|UTTERANCE|NODES|N)=",
            facts="slf",
        ),
        _tagger(
            "apertium",
            "Apertium or Constraint Grammar stream",
            ".tagged",
            ".cg",
            signature=r'(?:\s|\[[^\]]*+\])*+\^[^$\n]*[/<][^$\n]*\$|(?:\s|[#<][^\r\n]*+)*+"<[^\r\n]*>"\s+"',
        ),
        _tool(
            "wavesurfer",
            "Label file: WaveSurfer, HTK, TIMIT or xwaves",
            ".lab",
            ".mlf",
            ".phn",
            ".wrd",
            ".rec",
            signature=r"\s*(#!MLF!#|(signal|separator|nfields) .*\n(.*\n){0,12}#\s"
            r"|(\d+(\.\d+)?[ \t]+\d+\.\d+|\d+[ \t]+\d{4,})[ \t]+[^\s\d.+-])",
        ),
        Format(
            "whisper",
            "Whisper, WhisperX or whisper-timestamped JSON",
            (".json",),
            reader="formats/whisper/to-tei.xsl",
            signature=r'(?s)\s*(\{\s*"(text|task|systeminfo)"\s*:|[\[{](?=.*"(start|timestamp)"\s*:).*"(text|word)"\s*:)',
        ),
        _tool("vtt", "WebVTT subtitles", ".vtt", signature=r"\s*WEBVTT"),
        _tool("srt", "SubRip subtitles", ".srt", signature=r"\s*\d+\s+\d+:\d+:\d+[,.]\d+ *-->"),
        _variant("maf", "ISO 24611 MAF with inline tokens", "maf"),
        _variant("maf-standoff", "MAF with offsets into a text file", "maf", r"<(\w+:)?maf\b[^>]*\sdocument\s*="),
        _variant("maf-tei", "MAF in TEI", "TEI", r'<TEI [^>]*n="maf-tei"|wordForm'),
        _variant("maf-tei-standoff", "MAF in TEI with string-range", "TEI", r"<(w|pc|token)\s[^>]*string-range\("),
        _variant(
            "maf-2025",
            "ISO 24611-1:2025 MAF",
            "TEI",
            r'<TEI [^>]*n="maf-2025"|<seg\s[^>]*startPos=|<span\s[^>]*\slemma(Ref)?=',
        ),
        Format("dot", "Graphviz lattice graph", (".dot", ".gv"), None, "maf/formats/dot/from-maf.xsl", hub="maf"),
        Format("openfst", "OpenFst text format", (".fst",), None, "maf/formats/openfst/from-maf.xsl", hub="maf"),
        Format("csv", "Table with a row per annotation", (".csv",), writer="formats/csv/from-tei.xsl"),
        Format(
            "html", "A page to read and listen to", (".html",), None, "html/transcript.xsl", maf_writer="html/maf.xsl"
        ),
    )
}


def list_formats() -> tuple[Format, ...]:
    """All the formats, each with ``name``, ``description``, ``extensions``, ``readable`` and ``writable``."""
    return tuple(FORMATS.values())


def named(name: str) -> Format:
    """The format that a user names."""
    if name.lower() not in FORMATS:
        raise UsageError.of("unknown-format", f'There is no format "{name}". The formats are: {", ".join(FORMATS)}.')
    return FORMATS[name.lower()]


def by_extension(path: str | PurePath) -> Format | None:
    """The format that a file's name suggests."""
    suffix = PurePath(path).suffix.lower()
    return next((entry for entry in FORMATS.values() if suffix in map(str.lower, entry.extensions)), None)


def by_content(text: str, root: str | None) -> Format | None:
    """The format that a file's root element, or else its first characters, show."""
    rooted = [entry for entry in FORMATS.values() if root and entry.root and re.fullmatch(entry.root, root)]
    if len(rooted) > 1 and not _SPOKEN.search(text):
        return next((entry for entry in reversed(rooted) if entry.marker and re.search(entry.marker, text)), rooted[0])
    begun = (entry for entry in FORMATS.values() if entry.signature and re.match(entry.signature, text[:4096]))
    return rooted[0] if rooted else next(begun, None)
