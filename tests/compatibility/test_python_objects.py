"""The names and signatures of the Python interface, its exceptions, and its results as values."""

import dataclasses
import importlib
import inspect
import pickle
import shutil
from pathlib import Path

import pytest

import tei_spoken
from tei_spoken import lattices
from tests.compatibility.support import SOURCES, listed, rows

EAF = SOURCES / "orchard.eaf"
SRT = SOURCES / "orchard.srt"
MAF = SOURCES / "ambiguous.maf"
CONLLU = SOURCES / "orchard.conllu"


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
