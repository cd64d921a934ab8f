"""Folders, workers, and what goes wrong with them."""

import json
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from urllib.parse import unquote

import pytest

import tei_spoken
from tei_spoken.batch import pool
from tests.support.environment import PROJECT, need
from tests.support.schemas import NS, parse

EXAMPLE = PROJECT / "examples/harbour.eaf"
OUTPUTS = ["a.eaf.xml", "a.exb.xml", "day #2/b.xml"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


@pytest.fixture
def corpus(tmp_path):
    folder = tmp_path / "in ü"
    (folder / "day #2").mkdir(parents=True)
    shutil.copy(EXAMPLE, folder / "a.eaf")
    shutil.copy(EXAMPLE, folder / "day #2/b.EAF")
    tei_spoken.convert(EXAMPLE, "exmaralda").write(folder / "a.exb")
    (folder / "day #2/b.wav").write_bytes(b"RIFF\0\1\2\xff")
    (folder / "settings.xml").write_text("<preferences/>")
    (folder / "._a.eaf").write_bytes(b"\0\5\x16\7")
    return folder


def listing(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def test_folder_is_mirrored_and_every_file_accounted_for(cli, corpus, tmp_path):
    (corpus / "cut.eaf").write_bytes(EXAMPLE.read_bytes()[:900])
    run = cli("convert", corpus, "-o", tmp_path / "out", "--report", tmp_path / "report.json")
    assert run.status == 3
    assert listing(tmp_path / "out") == OUTPUTS
    assert run.err.splitlines()[-1] == "7 files: 3 skipped, 3 converted, 1 failed"
    report = json.loads((tmp_path / "report.json").read_text())
    assert report["summary"] == {"files": 7, "skipped": 3, "converted": 3, "failed": 1}
    assert [Path(entry["input"]).name for entry in report["files"] if entry["status"]] == ["cut.eaf"]


def test_media_links_resolve_from_the_output(corpus, tmp_path):
    tei_spoken.convert_all(corpus, tmp_path / "tei", jobs=1)
    tei_spoken.convert_all(tmp_path / "tei", tmp_path / "deep/eaf", "elan", jobs=1)
    tei, eaf = tmp_path / "tei/day #2/b.xml", tmp_path / "deep/eaf/day #2/b.eaf"
    (url,) = parse(tei.read_bytes()).xpath("//tei:media/@url", namespaces=NS)
    (relative,) = parse(eaf.read_bytes()).xpath("//@RELATIVE_MEDIA_URL")
    assert "#" not in url
    assert (tei.parent / unquote(url)).resolve() == (eaf.parent / relative).resolve() == corpus / "day #2/harbour.wav"


def test_links_can_be_left_alone(corpus, tmp_path):
    tei_spoken.convert_all(corpus, tmp_path / "out", params={"media-base": "."}, jobs=1)
    assert (tmp_path / "out/a.eaf.xml").read_text(encoding="utf-8") == tei_spoken.convert(EXAMPLE).text


def test_update_converts_only_what_has_changed(corpus, tmp_path):
    tei_spoken.convert_all(corpus, tmp_path / "out", jobs=1)
    (tmp_path / "out/a.exb.xml").unlink()
    os.utime(tmp_path / "out/a.eaf.xml", (0, 0))
    reports = tei_spoken.convert_all(corpus, tmp_path / "out", update=True, jobs=1)
    outcomes = {Path(each.input).name: each.outcome for each in reports if each.output}
    assert outcomes == {"a.eaf": "converted", "a.exb": "converted", "b.EAF": "current"}


def test_settings_need_fit_only_some_files(cli, corpus, custom, tmp_path):
    mine = custom("formats/elan/to-tei.xsl", """<xsl:template match="TIER[@TIER_ID='noises']" mode="ts:from-elan"/>""")
    assert cli("convert", corpus, "-o", tmp_path / "out", "--xsl", mine, "--jobs", 1).status == 0
    assert ["horn" in (tmp_path / "out" / name).read_text(encoding="utf-8") for name in OUTPUTS] == [False, True, False]
    run = cli("convert", corpus, "-o", tmp_path / "other", "-p", "colour=red")
    assert (run.status, run.err.count("unknown-parameter")) == (2, 1)


def test_inputs_are_not_overwritten_in_place(cli, corpus):
    before = (corpus / "day #2/b.EAF").read_bytes()
    shutil.move(corpus / "day #2/b.EAF", corpus / "day #2/b.eaf")
    run = cli("convert", corpus / "day #2", "-t", "elan", "-o", corpus / "day #2")
    assert "output-is-input" in run.err
    assert (corpus / "day #2/b.eaf").read_bytes() == before


@pytest.mark.parametrize("kind", ["threads", *multiprocessing.get_all_start_methods()[:2]])
def test_any_executor_will_do(corpus, tmp_path, kind):
    context = kind == "threads" or multiprocessing.get_context(kind)
    with ThreadPoolExecutor(3) if kind == "threads" else ProcessPoolExecutor(1, context) as executor:
        reports = tei_spoken.convert_all(corpus, tmp_path / "out", executor=executor)
    assert [each.outcome for each in reports].count("converted") == 3
    assert listing(tmp_path / "out") == OUTPUTS


def test_dask_cluster(cli, corpus, tmp_path):
    need(subprocess.run([sys.executable, "-c", "import distributed"]).returncode == 0, "needs Dask")
    from distributed import LocalCluster

    with LocalCluster(n_workers=1, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        run = cli("convert", corpus, "-o", tmp_path / "out", "--scheduler", cluster.scheduler_address)
    assert run.status == 0, run.err
    assert listing(tmp_path / "out") == OUTPUTS


def test_dead_worker_costs_only_its_task():
    tasks = [("a", "1 + 1"), ("b", "__import__('os')._exit(9)"), ("c", "2 + 2")]
    first, dead, last = pool.run_all(eval, tasks, jobs=1)
    assert (first, last) == (2, 4)
    assert (dead.code, dead.messages[0].file, dead.exit_status) == ("worker-failed", "b", 3)


def test_full_disk_leaves_no_half_written_file(corpus, tmp_path, monkeypatch):
    def write_half(path, data):
        with path.open("wb") as file:
            file.write(data[:100])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_half)
    reports = tei_spoken.convert_all(corpus, tmp_path / "out", jobs=1)
    assert [each.messages[-1].code for each in reports if each.status] == ["unwritable-output"] * 3
    assert listing(tmp_path / "out") == []


@posix
def test_interrupted_run_shows_progress_and_resumes(tmp_path):
    import pty

    (tmp_path / "in").mkdir()
    for number in range(80):
        shutil.copy(EXAMPLE, tmp_path / f"in/{number}.eaf")
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "tei_spoken", "convert", tmp_path / "in", "-o", tmp_path / "out", "--jobs", "1"]
    process = subprocess.Popen(
        command, stderr=terminal, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    while not list(tmp_path.glob("out/*.xml")) and process.poll() is None:
        time.sleep(0.005)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 130
    shown = os.read(screen, 65536).decode()
    os.close(screen)
    os.close(terminal)
    assert "] 0/80" in shown
    assert "Traceback" not in shown
    done = listing(tmp_path / "out")
    assert all((tmp_path / "out" / name).read_bytes().endswith(b"</TEI>\n") for name in done)
    reports = tei_spoken.convert_all(tmp_path / "in", tmp_path / "out", update=True)
    assert [each.outcome for each in reports].count("current") == len(done) < len(listing(tmp_path / "out")) == 80


def test_roundtrip_takes_a_folder(cli, corpus):
    run = cli("roundtrip", corpus, "--jobs", 1)
    assert (run.status, run.out.count(": same\n")) == (0, 3)
    assert run.err.splitlines()[-1] == "6 files: 3 skipped, 3 same"


def test_diff_takes_two_folders(cli, corpus, tmp_path):
    other = shutil.copytree(corpus, tmp_path / "other")
    (other / "a.exb").unlink()
    (other / "day #2/b.EAF").write_bytes(EXAMPLE.read_bytes().replace(b"ferry", b"barge"))
    run = cli("diff", corpus, other, "--jobs", 1)
    lines = run.out.splitlines()
    assert (run.status, len(lines), lines[0]) == (1, 2, f"a.exb: only in {corpus}")
    assert lines[1].startswith("day #2/b.EAF: ")
    assert "barge" in lines[1]
