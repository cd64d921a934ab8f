"""Folders of real transcripts to TEI, beside an earlier commit: python -m tests.bench.folders. Needs ../shared."""

import argparse
import itertools
import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from tests.support.environment import PROJECT, SHARED

from .processes import PRODUCT, check_out, run

RELEASE = "a519e8a"
ROW = "{:12}{:>6}{:>6}{:>10}{:>8}{:>7}{:>7}{:>7}"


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


def convert(project, inputs, output):
    shutil.rmtree(output, ignore_errors=True)
    return run(*PRODUCT, "convert", inputs, "-o", output, "--jobs", "2", project=project).wall


def copy(files, folder):
    """The wall time in which two bare Saxon processes copy the files."""
    identity = Path(__file__).with_name("identity.py")
    halves = [[each for path in files[half::2] for each in (path, folder / f"copy-{half}.xml")] for half in (0, 1)]
    started = time.perf_counter()
    with ThreadPoolExecutor(2) as threads:
        list(threads.map(lambda half: run(identity, *half), halves))
    return time.perf_counter() - started


def measure(inputs, earlier):
    """Wall times: the earlier commit's, ours, a mere copy of our TEI, and ours for the two smallest files alone."""
    output, smallest = inputs.with_name("output"), inputs.with_name(f"{inputs.name}-smallest")
    smallest.mkdir(exist_ok=True)
    for path in sorted(inputs.iterdir(), key=lambda path: (path.stat().st_size, path.name))[:2]:
        shutil.copy(path, smallest)
    then, now = convert(earlier, inputs, output), convert(PROJECT, inputs, output)
    return then, now, copy(sorted(output.iterdir()), inputs.parent), convert(PROJECT, smallest, output)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench.folders", description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=[shape.name for shape in SHAPES])
    parser.add_argument("--against", default=RELEASE, metavar="COMMIT")
    parser.add_argument("--repeat", type=int, default=3, metavar="N", help="show the quickest of N runs")
    options = parser.parse_args()
    print(ROW.format("folder", "files", "MB", options.against, "wall s", "ratio", "copy", "start"))
    with tempfile.TemporaryDirectory() as name:
        earlier = check_out(options.against, Path(name, "earlier"))
        for shape in SHAPES:
            if options.cases and shape.name not in options.cases:
                continue
            megabytes = fill(inputs := Path(name, shape.name), shape)
            then, *ours = map(min, zip(*(measure(inputs, earlier) for _ in range(options.repeat)), strict=True))
            cells = (f"{each:.2f}" for each in (then, ours[0], *(each / then for each in ours)))
            print(ROW.format(shape.name, shape.files, f"{megabytes:.1f}", *cells), flush=True)


if __name__ == "__main__":
    main()
