"""The commands, flags and formats of the command line."""

import io
import json
import re
import runpy
import shutil
import sys
from pathlib import Path

import pytest

import tei_spoken
from tests.compatibility.support import SOURCES, STORED, STYLESHEETS, edited, held, listed, rows

CALLS = [
    pytest.param(row, flag, id=" ".join(filter(None, (row["command"], flag or row["arguments"]))))
    for row in listed("commands")
    for flag in row["flags"].split() or [""]
]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """The held files in one folder, with the few others that lists/commands.tsv names."""
    folder = tmp_path_factory.mktemp("files")
    for origin in (SOURCES, STORED, STYLESHEETS):
        shutil.copytree(origin, folder, dirs_exist_ok=True)
    (folder / "edited.eaf").write_bytes(edited(SOURCES / "orchard.eaf", "Vera Lind", "Otto Lind"))
    (folder / "reversed.srt").write_text("1\n00:00:02,000 --> 00:00:01,000\nja\n")
    (folder / "corpus").mkdir()
    for name in ("orchard.eaf", "orchard.srt"):
        shutil.copy(SOURCES / name, folder / "corpus")
    tei_spoken.convert_all(folder / "corpus", folder / "converted", jobs=1)
    return folder


@pytest.fixture
def run(files, monkeypatch, capfd):
    """Runs `python -m tei_spoken` in this process. It gives the status, and all that was printed and written."""
    monkeypatch.chdir(files)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO((SOURCES / "orchard.eaf").read_bytes())))

    def run(*arguments):
        before = set(Path().rglob("*"))
        monkeypatch.setattr(sys, "argv", ["tei-spoken", *arguments])
        with pytest.raises(SystemExit) as stop:
            runpy.run_module("tei_spoken", run_name="__main__")
        written = {}
        for path in sorted(set(Path().rglob("*")) - before):
            if path.is_file():
                written[path.as_posix()] = path.read_text("utf-8")
                path.unlink()
        return stop.value.code, "".join(capfd.readouterr()), written

    return run


@pytest.mark.sampled(3)
@pytest.mark.parametrize(("row", "flag"), CALLS)
def test_a_call_works(row, flag, run):
    status, printed, written = run(*row["command"].split(), *row["arguments"].replace("FLAG", flag).split())
    shown = printed + "".join(f"{name}\n{text}" for name, text in written.items())
    assert re.search(row["shows"], shown, re.MULTILINE), shown
    assert status == int(row["status"]), shown


def test_a_report_has_its_fields(run):
    _, _, written = run("convert", "orchard.eaf", "-o", "out.srt", "--report", "report.json")
    report = json.loads(written["report.json"])
    (entry,) = report["files"]
    assert {"files": 1, "converted": 1}.items() <= report["summary"].items()
    assert {"input": "orchard.eaf", "output": "out.srt", "outcome": "converted", "status": 0}.items() <= entry.items()
    assert {"level", "code", "text", "file", "count", "places"} <= entry["messages"][0].keys()


def test_the_json_of_validate_has_its_fields(run):
    (entry,) = json.loads(run("validate", "invalid.xml", "--json")[1])["files"]
    problem = next(each for each in entry["problems"] if each["code"] == "time-pointer")
    assert {"level": "error", "file": "invalid.xml", "line": 13, "clause": "5.1"}.items() <= problem.items()


@rows("formats", "name")
def test_a_format_is_listed_with_its_extensions(row):
    found = next(each for each in tei_spoken.list_formats() if each.name == row["name"])
    extensions = row["extensions"].split()
    assert found.extensions[0] == extensions[0] and set(extensions) <= set(found.extensions)
    assert found.readable >= bool(row["sample"]) and found.writable >= (row["written"] == "yes")
    assert found.description


@pytest.mark.parametrize("row", [row for row in listed("formats") if row["sample"]], ids=lambda row: row["name"])
def test_a_format_is_recognised_and_read(row):
    sample = held(row["sample"])
    assert tei_spoken.inspect(sample).format == row["name"]
    assert row["word"] in tei_spoken.convert(sample, from_=row["name"]).text


@pytest.mark.sampled(5)
@rows("formats", "name", written="yes")
def test_a_format_is_written_by_its_name_and_by_its_extensions(row, run):
    for extension in row["extensions"].split():
        status, _, by_name = run("convert", "elan.xml", "-t", row["name"], "-o", f"out{extension}")
        assert status == 0 and "leiter" in "".join(by_name.values()).lower()
        first = next(each for each in listed("formats") if extension in each["extensions"].split())
        if first == row:
            assert run("convert", "elan.xml", "-o", f"out{extension}")[2] == by_name
