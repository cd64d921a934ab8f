"""Time and peak memory of whole processes, beside a saxonche identity transform. Needs a Unix."""

import argparse
import math
import tempfile
from pathlib import Path

from .cases import CASES
from .processes import PRODUCT, check_out, run

ROW = "{:<18}{:>8}{:>7} |{:>8}{:>8}{:>7} |{:>8}{:>8}{:>7} |{:>6}{:>6}{:>6} |{:>8}"


def measure(case, size, folder, repeat, earlier=None):
    """The size of the input in megabytes, our cost, and that of the identity or of an ``earlier`` checkout."""
    file = folder / f"{case.generate.__name__}-{size}{case.extension}"
    paths = {"file": file, "tei": file.with_suffix(".tei.xml"), "out": folder / "out"}
    if not file.exists():
        with file.open("w", encoding="utf-8") as stream:
            stream.writelines(case.generate(size))
    if (case.baseline == "tei" or "{tei}" in case.command) and not paths["tei"].exists():
        run(*PRODUCT, "convert", file, "-o", paths["tei"])
    if case.annotate:
        paths["conllu"] = file.with_suffix(".conllu")
        paths["conllu"].write_text("".join(case.annotate(size)), encoding="utf-8")
    command = [word.format(**paths) for word in case.command.split()]
    identity = (Path(__file__).with_name("identity.py"), paths[case.baseline], folder / "copy.xml")
    other = (*PRODUCT, *command) if earlier else identity
    ours, baseline = zip(*((run(*PRODUCT, *command), run(*other, project=earlier)) for _ in range(repeat)), strict=True)
    return paths["tei" if "{tei}" in case.command else "file"].stat().st_size / 1e6, min(ours), min(baseline)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench", description=__doc__)
    names = ", ".join(case.name for case in CASES)
    parser.add_argument("--cases", nargs="+", default=[""], metavar="WORD", help=f"parts of the names {names}")
    parser.add_argument("--sizes", nargs="+", type=int, default=[100, 10_000, 100_000], metavar="ANNOTATIONS")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="show the quickest of N runs")
    parser.add_argument("--against", metavar="COMMIT", help="compare with this commit, and not with the identity")
    options = parser.parse_args()
    cases = [case for case in CASES if any(word in case.name for word in options.cases)]
    if not cases or options.repeat < 1 or min(options.sizes) < 5:
        parser.error(f"give at least 1 run, 5 annotations and one of the cases {names}")
    print(f"{'':34}|{'tei-spoken':^24}|{options.against or 'identity':^24}|{'ratio':^19}| CPU per")
    print(ROW.format("case", "size", "MB", *("wall s", "CPU s", "MB") * 2, "wall", "CPU", "MB", "tenfold"))
    with tempfile.TemporaryDirectory() as folder:
        earlier = options.against and check_out(options.against, Path(folder, "earlier"))
        for case in cases:
            before = None
            for size in sorted(set(options.sizes)):
                megabytes, ours, baseline = measure(case, size, Path(folder), options.repeat, earlier)
                ratios = (f"{a / b:.2f}" for a, b in zip(ours, baseline, strict=True))
                growth = f"{(ours.cpu / before[1]) ** (1 / math.log10(size / before[0])):.1f}" if before else ""
                cells = (case.name, size, f"{megabytes:.1f}", *ours.cells(), *baseline.cells(), *ratios, growth)
                print(ROW.format(*cells), flush=True)
                before = (size, ours.cpu)


if __name__ == "__main__":
    main()
