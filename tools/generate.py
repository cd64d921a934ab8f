"""Brings the generated parts of docs/reference, and three files in xslt/pipeline, up to date."""

import sys
from argparse import ArgumentParser
from pathlib import Path


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--probe", action="store_true", help="also run every writer, to see what its format holds")
    options = parser.parse_args()
    project = Path(__file__).resolve().parents[1]
    sys.path.insert(0, str(project))  # The sources are those of this clone, whatever is installed.
    from tools import files

    for name in files.NAMES:
        (project / name).write_text(files.current(name, options.probe), encoding="utf-8")


if __name__ == "__main__":
    main()
