"""A user's script over the whole Python interface."""

import dataclasses
import importlib
import inspect
import pickle
import shutil
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from lxml import etree

import tei_spoken
from tei_spoken import lattices
from tests.compatibility.support import SOURCES, STORED, STYLESHEETS, codes, edited, listed, rows, xpath
from tests.oracles import elan, lattice, praat

EAF, EXB, SRT = SOURCES / "orchard.eaf", SOURCES / "orchard.exb", SOURCES / "orchard.srt"
MAF, CONLLU = SOURCES / "ambiguous.maf", SOURCES / "orchard.conllu"
GRID, TIER_MAP = SOURCES / "mapped.TextGrid", SOURCES / "tier-map.xml"
HEADER = STYLESHEETS / "modes/header.xsl"


def signature(row):
    """The parameters of the released signature, and of the present one."""
    released = eval(f"lambda {row['signature'][1:-1]}: None")
    present = getattr(importlib.import_module(row["module"]), row["name"])
    return inspect.signature(released).parameters, inspect.signature(present).parameters


@rows("python", "name")
def test_a_name_is_public_and_takes_the_arguments_that_it_took(row):
    assert row["name"] in importlib.import_module(row["module"]).__all__
    if not row["signature"]:
        assert issubclass(getattr(tei_spoken, row["name"]), tei_spoken.Error)
        return
    released, present = signature(row)
    positional = [name for name, each in released.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
    assert [name for name, each in present.items() if each.kind is each.POSITIONAL_OR_KEYWORD][
        : len(positional)
    ] == positional
    for name, each in released.items():
        assert each.default in (each.empty, ..., present[name].default), name
    required = {name for name, each in present.items() if each.default is each.empty}
    assert required <= {name for name, each in released.items() if each.default is each.empty}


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


def test_lattices_are_expanded_and_simplified(tmp_path):
    readings = lattice.readings(MAF.read_text("utf-8"))
    lattices.expand(MAF).write(tmp_path / "global.maf")
    expanded = (tmp_path / "global.maf").read_text("utf-8")
    assert [etree.QName(each).localname for each in xpath(expanded, "/*/*")] == ["tagset", "fsm"]
    simplified = lattices.simplify(expanded.encode(), from_="maf")
    assert isinstance(simplified, tei_spoken.Result) and simplified.format == "maf"
    assert xpath(simplified.text, "/*/maf:wfAlt/*/@lemma") == ["rise", "rose"]
    assert lattice.readings(expanded) == lattice.readings(simplified.text) == readings


def test_lattices_are_counted_and_listed():
    assert (lattices.count(MAF), lattices.count(MAF, level="tokens")) == (4, 1)
    assert len(lattices.paths(MAF)) == 4 and len(lattices.paths(MAF, 3)) == 3
    assert {path[1] for path in lattices.paths(MAF)} == {"rose{rise pos=verb}", "rose{rose pos=noun}"}
    assert sorted(lattices.paths(SOURCES / "orchard.slf", level="tokens")) == [("die", "Leiter"), ("die", "Reiter")]


def test_lattices_are_compared():
    assert lattices.equal(MAF, STORED / "expanded.maf")
    verdict = lattices.equal(MAF, edited(MAF, "</wfAlt>", '<wordForm tokens="#t3" lemma="rosé"/></wfAlt>'))
    assert isinstance(verdict, lattices.Equality) and not verdict
    assert (verdict.only_in, verdict.level, verdict.messages) == ("second", "word-forms", ())
    assert "rose{rosé}" in verdict.reading


@pytest.mark.parametrize(
    ("function", "count"),
    [
        *((each, 1) for each in (tei_spoken.convert, tei_spoken.inspect, tei_spoken.roundtrip, tei_spoken.validate)),
        *((each, 1) for each in (lattices.expand, lattices.simplify, lattices.count, lattices.paths)),
        (tei_spoken.diff, 2),
        (lattices.equal, 2),
    ],
)
@pytest.mark.parametrize(("keyword", "code"), [("from_", "unknown-format"), ("encoding", "unknown-encoding")])
def test_the_format_and_the_encoding_of_a_source_are_heeded(function, count, keyword, code):
    with pytest.raises(tei_spoken.UsageError) as raised:
        function(*[MAF] * count, **{keyword: "no-such-name"})
    assert raised.value.code == code


@pytest.mark.parametrize(
    ("call", "kind", "code"),
    [
        (lambda: tei_spoken.convert(EAF, "srt", strict=True), "LossError", "strict"),
        (lambda: tei_spoken.merge(EAF, CONLLU, "srt", strict=True), "LossError", "strict"),
        (lambda: tei_spoken.convert(EAF, "no-such-format"), "UsageError", "unknown-format"),
        (lambda: tei_spoken.convert(EAF, params={"no-such-name": 1}), "UsageError", "unknown-parameter"),
        (lambda: tei_spoken.convert(EAF, "csv", params={"csv-guard": "maybe"}), "UsageError", "bad-parameter"),
        (lambda: tei_spoken.convert(EAF, tiers=MAF), "UsageError", "bad-tier-map"),
        (lambda: tei_spoken.convert(EAF, xsl=SRT), "UsageError", "bad-stylesheet"),
        (lambda: tei_spoken.validate(MAF, schema=SRT), "UsageError", "bad-schema"),
        (lambda: tei_spoken.convert(42), "UsageError", "bad-source"),
        (lambda: tei_spoken.convert(SOURCES / "missing.eaf"), "InputError", "unreadable-input"),
        (lambda: tei_spoken.convert(b""), "InputError", "empty-input"),
        (lambda: tei_spoken.convert(b"<ANNOTATION_DOCUMENT>"), "InputError", "not-well-formed"),
        (lambda: tei_spoken.convert(b"<shopping-list/>"), "InputError", "unknown-input"),
        (lambda: tei_spoken.merge(EAF, MAF), "InputError", "text-differs"),
    ],
)
def test_an_error_has_its_class_code_and_messages(call, kind, code):
    with pytest.raises(getattr(tei_spoken, kind)) as raised:
        call()
    cause = raised.value.messages[-1]
    assert (raised.value.code, cause.code, cause.level) == (code, code, "error")
    assert cause.text in str(raised.value)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (type(copy), copy.messages) == (type(raised.value), raised.value.messages)


def test_a_result_is_never_written_over_its_source_or_where_it_cannot_be(tmp_path):
    source = Path(shutil.copy(EAF, tmp_path))
    result = pickle.loads(pickle.dumps(tei_spoken.convert(source)))
    with pytest.raises(tei_spoken.UsageError) as refused:
        result.write(source)
    with pytest.raises(tei_spoken.OutputError) as failed:
        result.write(source / "below-a-file.xml")
    assert (refused.value.code, failed.value.code) == ("output-is-input", "unwritable-output")
    assert source.read_bytes() == EAF.read_bytes()


@pytest.mark.parametrize(
    "make",
    [
        lambda: tei_spoken.convert(EAF, "anvil"),
        lambda: tei_spoken.inspect(EAF),
        lambda: tei_spoken.roundtrip(EAF, "srt"),
        lambda: tei_spoken.validate(SOURCES / "invalid.xml"),
        lambda: lattices.equal(MAF, SOURCES / "linear.maf"),
        lambda: tei_spoken.FileReport("a.eaf", None, "failed", 3, (tei_spoken.Message("error", "code", "text"),)),
    ],
    ids=["Result", "Summary", "Comparison", "Validation", "Equality", "FileReport"],
)
def test_a_result_is_a_value_that_can_be_pickled_and_hashed(make):
    result = make()
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result and hash(copy) == hash(result)
    assert dataclasses.asdict(copy) == dataclasses.asdict(result)


@pytest.mark.parametrize(
    "row",
    [row for row in listed("python") if row["name"][0].isupper() and row["signature"]],
    ids=lambda row: row["name"],
)
def test_a_record_is_made_by_position_and_cannot_be_changed(row):
    names = list(signature(row)[0])
    record = getattr(importlib.import_module(row["module"]), row["name"])(*(f"the {name}" for name in names))
    assert [getattr(record, name) for name in names] == [f"the {name}" for name in names]
    assert getattr(dataclasses.replace(record, **{names[0]: "another"}), names[0]) == "another"
    with pytest.raises(AttributeError):
        setattr(record, names[0], "another")


def test_a_result_that_a_user_made_is_written(tmp_path):
    tei_spoken.Result("Äpfel\n", "csv", (), {"more/notes.txt": b"ripe"}).write(tmp_path / "talk.csv")
    assert (tmp_path / "talk.csv").read_bytes() == "Äpfel\n".encode()
    assert (tmp_path / "more/notes.txt").read_bytes() == b"ripe"
