"""Each command on files of awkward shapes, at two sizes: what does ten times the input cost? Needs a Unix."""

import argparse
import tempfile
from pathlib import Path

from . import shapes
from .processes import PRODUCT, run

SHAPES = {each.__name__: each for each in (shapes.many_tiers, shapes.one_utterance, shapes.no_times)}
TOOLS = {
    **{"elan": "eaf", "exmaralda": "exb", "praat": "TextGrid", "transcriber": "trs", "chat": "cha"},
    **{"folker": "flk", "anvil": "anvil", "vtt": "vtt", "srt": "srt"},
}
# In this order, since some read what others wrote. {0} is a path without extension.
COMMANDS = {
    "read": "convert {0}.source.eaf -o {0}.xml",
    **{f"to-{name}": "convert {0}.xml -o {0}." + extension for name, extension in TOOLS.items()},
    **{f"from-{name}": "convert {0}." + extension + " -o {0}.back.xml" for name, extension in TOOLS.items()},
    **{f"to-{name}": "convert {0}.xml -o {0}." + name for name in ("html", "csv", "maf", "conllu")},
    "to-wavesurfer": "convert {0}.xml -o {0}.lab",
    "from-conllu": "convert {0}.conllu -o {0}.back.xml",
    "parse": "convert {0}.xml --convention hiat -o {0}.parsed.xml",
    "render": "convert {0}.parsed.xml -o {0}.rendered.exb",
    "profile": "convert {0}.xml --profile exmaralda -o {0}.profile.xml",
    "normalize": "convert {0}.profile.xml -o {0}.back.xml",
    "merge": "merge {0}.xml {0}.conllu -o {0}.merged.xml",
    "validate": "validate {0}.parsed.xml",
    "inspect": "inspect {0}.source.eaf",
    "diff": "diff {0}.source.eaf {0}.xml",
    "roundtrip": "roundtrip {0}.source.eaf",
}
ROW = "{:<15}{:<17}{:>8}{:>8}{:>8} |{:>7}{:>7}"


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench.scaling", description=__doc__)
    parser.add_argument("--shapes", nargs="+", choices=SHAPES, default=list(SHAPES))
    parser.add_argument("--size", type=int, default=50_000, help="the larger size, in annotations or words")
    options = parser.parse_args()
    print(ROW.format("shape", "command", "small s", "large s", "MB", "time ×", "MB ×"))
    with tempfile.TemporaryDirectory() as folder:
        for shape in options.shapes:
            stems = {size: Path(folder, f"{shape}-{size}") for size in (options.size // 10, options.size)}
            for size, stem in stems.items():
                Path(f"{stem}.source.eaf").write_text("".join(SHAPES[shape](size)), encoding="utf-8")
            for name, command in COMMANDS.items():
                small, large = (
                    run(*PRODUCT, *(word.format(stem) for word in command.split())) for stem in stems.values()
                )
                growth = (f"{large.cpu / small.cpu:.1f}", f"{large.megabytes / small.megabytes:.1f}")
                print(ROW.format(shape, name, f"{small.cpu:.2f}", *large.cells()[1:], *growth), flush=True)


if __name__ == "__main__":
    main()
