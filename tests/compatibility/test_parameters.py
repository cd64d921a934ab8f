"""Each parameter that the driver takes has its effect. test_entry_stylesheets.py holds the defaults."""

import re

import pytest

import tei_spoken
from tests.compatibility.support import SOURCES, STORED, edited, held

# A parameter, its value, a source, a target, and a regular expression that the output matches only with it.
EFFECTS = [
    ("blocks", "stand-off", "elan.xml", "tei", "<listAnnotation"),
    ("chat-text", "plain", "chat-unparsed.xml", "chat", r"\*BEN:\t[^<]"),
    ("convention", "hiat", "orchard.exb", "tei", "<pause"),
    ("css", "p { color: teal }", "elan.xml", "html", "color: teal"),
    ("css", "p { color: teal }", "ambiguous.maf", "html", "color: teal"),
    ("csv-guard", False, "marked-up.xml", "csv", ",=Leiter"),
    ("label-dialect", "htk", "elan.xml", "wavesurfer", "^40000000 52500000"),
    ("label-unit", "ms", "elan.xml", "wavesurfer", "^4000 5250"),
    ("label-unit", "ms", "orchard.wrd", "tei", 'interval="24"'),
    ("level", "tokens", "ambiguous.maf", "openfst", r"\srose\srose$"),
    ("media-base", "..", "orchard.exb", "tei", r'url="\.\./orchard.wav"'),
    ("output-name", "harvest.anvil", "elan.xml", "anvil", "harvest.spec.xml"),
    ("paralinguistics", "spans", "marked-up.xml", "tei", ">faster</span>"),
    ("praat-form", "short", "praat.xml", "praat", '^"IntervalTier"$'),
    ("render-convention", "gat", "hiat.xml", "exmaralda", r"\(0\.4\)"),
    ("sample-rate", 8000, "orchard.wrd", "tei", 'interval="3"'),
    ("source-name", "harvest.eaf", "elan.xml", "csv", "^harvest.eaf,"),
    ("srt-speakers", "no", "orchard.srt", "tei", ">Ben: Alle schon"),
    ("srt-speakers", "no", "srt.xml", "srt", "^Alle schon"),
    ("subtitle-tiers", ".*English", "elan.xml", "srt", "Fetch the ladder"),
    ("subtitle-tiers", ".*English", "elan.xml", "vtt", "Fetch the ladder"),
    ("tags", "compact", "full.maf", "maf", 'lemma="rise" tag='),
    ("tags", "full", "compact.maf", "maf", r'lemma="rise">\s*<fs'),
    ("tiers", SOURCES / "tier-map.xml", "mapped.TextGrid", "tei", "<kinesic"),
    ("title", "Harvest", "orchard.exb", "tei", "<title>Harvest<"),
    ("token-annotations", "attributes", "token-arranged.xml", "tei", 'lemma="holen"'),
    ("token-annotations", "spans", "token-attributes.xml", "tei", ">holen</span>"),
    ("token-annotations", "attributes", "conllu.maf", "tei", 'lemma="holen"'),
    ("tokens", "embedded", "linear.maf", "maf", r"again</token>\s*</wordForm>"),
    ("tokens", "separate", "embedded.maf", "maf", 'tokens="#t4"'),
    ("trailing-space", False, "elan.xml", "exmaralda", r"Hol die Leiter\.</event>"),
    ("transcriber-vocal", "tractor", "orchard.trs", "tei", "<vocal"),
    ("untimed-step", 7, "marked-up.xml", "srt", "--> 00:00:09,000"),
    ("utterances", "bare", "elan.xml", "tei", "<u [^>]*who="),
    ("vtt-timestamps", False, "vtt.xml", "vtt", "Äpfel sind"),
]


@pytest.mark.sampled(5)
@pytest.mark.parametrize(
    ("name", "value", "source", "to", "pattern"), EFFECTS, ids=[f"{row[0]} {row[2]} {row[3]}" for row in EFFECTS]
)
def test_a_parameter_changes_the_output(name, value, source, to, pattern):
    assert not re.search(pattern, tei_spoken.convert(held(source), to).text, re.MULTILINE)
    assert re.search(pattern, tei_spoken.convert(held(source), to, params={name: value}).text, re.MULTILINE)


def test_primary_text_names_another_text(tmp_path):
    (other := tmp_path / "other.txt").write_bytes(edited(STORED / "standoff.maf.txt", "far", "too"))
    assert ">too</token>" in tei_spoken.convert(STORED / "standoff.maf", "maf", params={"primary-text": other}).text


def test_source_uri_says_where_the_files_of_a_source_are():
    source = STORED / "standoff.maf"
    result = tei_spoken.convert(source.read_bytes(), "maf", params={"source-uri": source.as_uri()})
    assert ">far</token>" in result.text


@pytest.mark.parametrize("convention", ["hiat", "gat", "cgat", "dt", "chat", "generic"])
def test_a_convention_is_known_by_its_name(convention):
    assert ">die</w>" not in tei_spoken.convert(SOURCES / "orchard.eaf", convention="none").text
    assert ">die</w>" in tei_spoken.convert(SOURCES / "orchard.eaf", convention=convention).text
