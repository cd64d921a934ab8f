"""A user's script over the functions of tei_spoken, with each of their arguments and the members of their results."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from lxml import etree

import tei_spoken
from tests.compatibility.support import SOURCES, STORED, STYLESHEETS, codes, edited, xpath
from tests.oracles import elan, praat

EAF = SOURCES / "orchard.eaf"
EXB = SOURCES / "orchard.exb"
SRT = SOURCES / "orchard.srt"
MAF = SOURCES / "ambiguous.maf"
CONLLU = SOURCES / "orchard.conllu"
GRID = SOURCES / "mapped.TextGrid"
TIER_MAP = SOURCES / "tier-map.xml"
HEADER = STYLESHEETS / "modes/header.xsl"


@pytest.mark.parametrize(
    "given",
    [Path, str, Path.read_bytes, etree.parse, lambda path: etree.parse(path).getroot()],
    ids=["path", "string", "bytes", "tree", "element"],
)
def test_a_source_is_a_path_bytes_or_a_tree(given):
    result = tei_spoken.convert(given(EAF), "elan")
    assert (result.format, elan.view(result.text.encode())) == ("elan", elan.view(EAF.read_bytes()))


def test_convert_takes_its_keywords():
    assert tei_spoken.convert(EAF).format == "tei"
    assert ">ja</u>" in tei_spoken.convert(b"ja\n", from_="wavesurfer").text
    assert "√Ñpfel" in tei_spoken.convert(SRT, encoding="mac-roman").text
    assert "<title>Harvest<" in tei_spoken.convert(EAF, params={"title": "Harvest"}).text
    assert "<kinesic" in tei_spoken.convert(GRID, tiers=str(TIER_MAP)).text
    assert "<pause" in tei_spoken.convert(EXB, convention="hiat").text
    assert "<seg>Hol die Leiter" in tei_spoken.convert(EAF, profile="teicorpo").text
    assert 'who="SPK0"' in tei_spoken.convert(EXB, profile="exmaralda").text
    for stylesheets in (HEADER, str(HEADER), [HEADER], iter([str(HEADER)])):
        assert "The Orchard Archive" in tei_spoken.convert(EAF, xsl=stylesheets, strict=True).text


def test_a_result_writes_itself_and_its_companions(tmp_path):
    result = tei_spoken.convert(MAF, to="maf-standoff", output_name="talk.maf")
    assert dict(result.companions) == {"talk.maf.txt": b"appletrees rose far off"}
    result.write(str(tmp_path / "talk.maf"))
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {
        "talk.maf": result.text.encode(),
        **result.companions,
    }


def test_a_message_has_its_members():
    message = next(each for each in tei_spoken.convert(EAF, "srt").messages if each.code == "lost-annotators")
    assert isinstance(message, tei_spoken.Message) and message.text
    assert (message.level, message.file, message.count) == ("loss", str(EAF), 1)
    (place,) = message.places
    assert isinstance(place, tei_spoken.Place) and "Ida" in place.text
    assert message.line == place.line and 'TIER_ID="Ida"' in EAF.read_text("utf-8").splitlines()[place.line - 1]
    assert str(message).startswith(f"{EAF}:{place.line}: loss lost-annotators: {message.text}")


def test_inspect_gives_a_summary():
    summary = tei_spoken.inspect(EXB)
    assert isinstance(summary, tei_spoken.Summary) and isinstance(summary.duration, Decimal)
    assert (summary.format, summary.title, summary.duration) == ("exmaralda", "In the orchard", Decimal("6.25"))
    assert (summary.media, codes(summary, "loss")) == (("orchard.wav",), set())
    assert [(each.name, each.guessed) for each in summary.speakers] == [("IDA", False), ("BEN", False), ("OMA", False)]
    tier = summary.tiers[1]
    assert (tier.name, tier.role, tier.speaker, tier.type) == ("IDA [en]", "annotation", "IDA", "en")
    assert (tier.parent, tier.relation, tier.annotations, tier.guessed) == ("IDA [v]", "inclusion", 1, ())

    guessed = tei_spoken.inspect(SOURCES / "orchard.TextGrid")
    assert guessed.speakers[0].guessed and guessed.tiers[0].guessed == ("speaker",)
    assert tei_spoken.inspect(b"ja\n", from_="wavesurfer").duration is None


def test_inspect_takes_its_keywords():
    assert tei_spoken.inspect(EAF, params={"title": "Harvest"}).title == "Harvest"
    assert tei_spoken.inspect(GRID, tiers=TIER_MAP).tiers[3].role == "kinesic"
    assert tei_spoken.inspect(EAF, xsl=HEADER).tiers[1].name == "ft@Ida"


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("Alle schon?", "Alle?", ("changed", "annotation", "Ben", "1.8", "3", "value", "Alle schon?", "Alle?")),
        ('ANNOTATOR="VL"', 'ANNOTATOR="OL"', ("changed", "tier", "Ida", None, None, "ANNOTATOR", "VL", "OL")),
        ('"3900"', '"3950"', ("moved", "annotation", "noises", "3.2", "3.9", "time")),
        ("Vera Lind", "Otto Lind", ("changed", "metadata", None, None, None, "AUTHOR", "Vera Lind", "Otto Lind")),
    ],
)
def test_diff_gives_differences(old, new, expected):
    comparison = tei_spoken.diff(old=EAF, new=edited(EAF, old, new))
    assert isinstance(comparison, tei_spoken.Comparison)
    assert (comparison.verdict, comparison.same, comparison.messages) == ("different", False, ())
    (found,) = comparison.differences
    members = (found.change, found.kind, found.tier, found.start, found.end, found.property, found.old, found.new)
    assert members[: len(expected)] == expected
    assert isinstance(found, tei_spoken.Difference) and str(found) == found.text != ""


def test_diff_takes_its_keywords():
    tei = tei_spoken.convert(GRID, tiers=TIER_MAP, params={"title": "Harvest"}).text.encode()
    assert not tei_spoken.diff(GRID, tei, tiers=TIER_MAP).same
    assert not tei_spoken.diff(GRID, tei, params={"title": "Harvest"}).same
    assert tei_spoken.diff(GRID, tei, tiers=TIER_MAP, params={"title": "Harvest"}).verdict == "same"
    assert tei_spoken.diff(b"ja\n", b"nein\n", from_="wavesurfer").verdict == "different"


def test_roundtrip_gives_a_verdict():
    assert tei_spoken.roundtrip(EAF).verdict == "same"
    assert tei_spoken.roundtrip(b"1\n00:00:02,000 --> 00:00:01,000\nja\n").verdict == "repaired"
    through = tei_spoken.roundtrip(EAF, "srt")
    assert through.verdict == "different" and "lost-author" in codes(through)
    assert ("removed", "noises") in {(each.change, each.tier) for each in through.differences}


def test_roundtrip_takes_its_keywords():
    assert tei_spoken.roundtrip(b"ja\n", from_="wavesurfer").same
    assert "no-convention" in codes(tei_spoken.roundtrip(EAF, convention="auto"))
    assert "unused-tier-rule" in codes(tei_spoken.roundtrip(EAF, tiers=TIER_MAP))
    assert "Harvest" in [each.new for each in tei_spoken.roundtrip(EXB, params={"title": "Harvest"}).differences]
    changed = tei_spoken.roundtrip(EAF, xsl=STYLESHEETS / "modes/from-elan.xsl")
    assert "ALLE SCHON?" in [each.new for each in changed.differences]


def test_merge_takes_its_arguments():
    options = {"params": {"token-annotations": "attributes"}, "tiers": TIER_MAP, "convention": "hiat", "xsl": HEADER}
    result = tei_spoken.merge(EAF, CONLLU.read_bytes(), **options)
    assert result.format == "tei" and "unused-tier-rule" in codes(result)
    assert xpath(result.text, "//tei:seg[@type = 'utterance']/tei:w[. = 'Hol']/@lemma") == ["holen"]
    assert "The Orchard Archive" in result.text
    assert "<ANNOTATION_VALUE>holen<" in tei_spoken.merge(EAF, CONLLU, "elan").text


def test_validate_gives_problems():
    validation = tei_spoken.validate(SOURCES / "invalid.xml")
    assert isinstance(validation, tei_spoken.Validation) and not validation.valid
    problem = next(each for each in validation.problems if each.code == "time-pointer")
    assert isinstance(problem, tei_spoken.Problem) and "#T9" in problem.text
    assert (problem.level, problem.file, problem.line, problem.clause) == (
        "error",
        str(SOURCES / "invalid.xml"),
        13,
        "5.1",
    )
    assert str(problem).startswith(f"{problem.file}:13: error time-pointer: ")


def test_validate_takes_schemas(tmp_path):
    (grammar := tmp_path / "mine.rng").write_text(
        '<element name="other" xmlns="http://relaxng.org/ns/structure/1.0"><empty/></element>'
    )
    assert tei_spoken.validate(STORED / "elan.xml", from_="tei").valid
    assert not tei_spoken.validate(STORED / "elan.xml", schema=grammar).valid
    problems = tei_spoken.validate(STORED / "elan.xml", schema=[grammar, str(SOURCES / "titled.sch")]).problems
    assert {each.code for each in problems if each.level == "error"} == {"schema", "titled"}


@pytest.fixture
def executor():
    with ThreadPoolExecutor(1) as executor:
        yield executor


def test_convert_all_reports_on_each_file(tmp_path, executor):
    (corpus := tmp_path / "corpus").mkdir()
    shutil.copy(SOURCES / "orchard.TextGrid", corpus / "a.TextGrid")
    shutil.copy(EAF, corpus / "b.eaf")
    (corpus / "c.eaf").write_text("<ANNOTATION_DOCUMENT>")
    (corpus / "d.wav").write_bytes(b"RIFF\0\0\0\0WAVE")

    reports = tei_spoken.convert_all(corpus, tmp_path / "out", "praat", strict=True, jobs=1)
    assert all(isinstance(report, tei_spoken.FileReport) for report in reports)
    assert [(report.input, report.output, report.outcome, report.status) for report in reports] == [
        (str(corpus / "a.TextGrid"), str(tmp_path / "out/a.TextGrid"), "converted", 0),
        (str(corpus / "b.eaf"), None, "refused", 1),
        (str(corpus / "c.eaf"), None, "failed", 3),
        (str(corpus / "d.wav"), None, "skipped", 0),
    ]
    assert "lost-author" in codes(reports[1])
    assert praat.document((tmp_path / "out/a.TextGrid").read_bytes()) == praat.document(
        (corpus / "a.TextGrid").read_bytes()
    )
    again = tei_spoken.convert_all([str(corpus)], tmp_path / "out", to="praat", update=True, executor=executor)
    assert [report.outcome for report in again] == ["current", "converted", "failed", "skipped"]


@pytest.mark.parametrize(
    ("source", "options", "expected"),
    [
        (SRT, {"from_": "srt", "encoding": "mac-roman"}, "√Ñpfel"),
        (EAF, {"params": {"title": "Harvest"}}, "<title>Harvest<"),
        (GRID, {"tiers": TIER_MAP}, "<kinesic"),
        (EXB, {"convention": "hiat"}, "<pause"),
        (EAF, {"profile": "teicorpo"}, "<seg>Hol die Leiter"),
        (EAF, {"xsl": HEADER}, "The Orchard Archive"),
    ],
)
def test_convert_all_takes_the_keywords_of_convert(source, options, expected, tmp_path, executor):
    (report,) = tei_spoken.convert_all(source, tmp_path, executor=executor, **options)
    assert expected in Path(report.output).read_text("utf-8")


def test_stylesheets_gives_their_folder():
    assert (tei_spoken.stylesheets() / "formats/elan/to-tei.xsl").is_file()
