"""A corpus of 1,000 small files on one core and on two: python -m tests.bench.corpus."""

import tempfile
from pathlib import Path

from . import files
from .__main__ import PRODUCT, run


def main():
    print("files jobs  wall s  largest process MB")
    with tempfile.TemporaryDirectory() as name:
        for count in (100, 1000):
            (folder := Path(name, str(count))).mkdir()
            for number in range(count):
                (folder / f"{number}.eaf").write_text("".join(files.elan(200)), encoding="utf-8")
            for jobs in (1, 2):
                cost = run(*PRODUCT, "convert", folder, "-o", f"{folder}-{jobs}", "--jobs", str(jobs))
                print(f"{count:5}{jobs:5}{cost.wall:8.1f}{cost.megabytes:8.0f}", flush=True)


if __name__ == "__main__":
    main()
