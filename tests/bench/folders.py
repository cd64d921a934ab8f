"""Folders of real transcripts to TEI, beside an earlier commit: python -m tests.bench.folders. Needs ../shared."""

import argparse
import itertools
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple

from tests.support.environment import PROJECT, SHARED

from .processes import PRODUCT, run

RELEASE = "a519e8a"


class Shape(NamedTuple):
    name: str
    pattern: str
    files: int
    largest: int
    """Larger files are not copied. This gives the folder the total size of the corpora that it stands for."""
    marker: bytes = b""


SHAPES = (
    Shape("elan", "elan/*.eaf", 60, 2_450_000),
    Shape("transcriber", "transcriber/*.trs", 150, 250_000),
    Shape("praat", "praat/*.TextGrid", 114, 100_000),
    Shape("chat", "chat/*.cha", 50, 120_000, b"\n%mor:"),
)


def fill(folder, shape):
    """Copies the real files in turn, and gives their total size in megabytes."""
    found = sorted((SHARED / "corpus").glob(shape.pattern))
    fitting = [path for path in found if path.stat().st_size <= shape.largest and shape.marker in path.read_bytes()]
    folder.mkdir(parents=True)
    for number, path in zip(range(shape.files), itertools.cycle(fitting)):
        shutil.copyfile(path, folder / f"{number:03}-{path.name}")
    return sum(path.stat().st_size for path in folder.iterdir()) / 1e6


def check_out(commit, folder):
    archive = folder.with_suffix(".tar")
    subprocess.run(["git", "archive", "-o", archive, commit], cwd=PROJECT, check=True)
    with tarfile.open(archive) as files:
        files.extractall(folder)
    return folder


def convert(project, inputs, output):
    shutil.rmtree(output, ignore_errors=True)
    return run(*PRODUCT, "convert", inputs, "-o", output, "--jobs", "2", project=project).wall


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench.folders", description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=[shape.name for shape in SHAPES])
    parser.add_argument("--against", default=RELEASE, metavar="COMMIT")
    parser.add_argument("--repeat", type=int, default=3, metavar="N", help="show the quickest of N runs")
    options = parser.parse_args()
    print(f"{'folder':12}{'files':>6}{'MB':>6}{'wall s':>8}{options.against:>10}{'ratio':>7}")
    with tempfile.TemporaryDirectory() as name:
        earlier = check_out(options.against, Path(name, "earlier"))
        for shape in SHAPES:
            if options.cases and shape.name not in options.cases:
                continue
            inputs, output = Path(name, shape.name), Path(name, "output")
            megabytes = fill(inputs, shape)
            runs = [[convert(each, inputs, output) for each in (PROJECT, earlier)] for _ in range(options.repeat)]
            now, then = map(min, zip(*runs, strict=True))
            print(f"{shape.name:12}{shape.files:6}{megabytes:6.1f}{now:8.2f}{then:10.2f}{now / then:7.2f}", flush=True)


if __name__ == "__main__":
    main()
