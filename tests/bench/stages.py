"""Where a reader's time goes. It is cut short after each stage, and the whole command is timed again."""

import argparse
import shutil
import tempfile
from pathlib import Path

from tests.support.environment import PROJECT

from . import folders
from .cases import CASES
from .processes import PRODUCT, check_out, run

STYLESHEET = """<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:lib="urn:tei-spoken:private" xmlns:ts="urn:tei-spoken"><xsl:import href="whole.xsl"/>{}</xsl:stylesheet>"""
TRANSCRIPT = '<xsl:template name="ts:transcript"><xsl:param name="score"/><done>{{{}}}</done></xsl:template>'
STAGES = {
    "start, input": '<xsl:template match="/" name="xsl:initial-template"><done/></xsl:template>',
    "score": TRANSCRIPT.format("count($score//*)"),
    "checks": TRANSCRIPT.format("count(lib:tier-list(lib:repaired($score/*))/*)"),
    "TEI": "",
}
READERS = ("elan", "exmaralda", "anvil", "folker", "transcriber", "praat")
IDENTITY = Path(__file__).with_name("identity.py")


def shares(name, folder, measure, unit):
    """What each stage adds to the ``measure`` of a copy of the project, in which the reader stops after it."""
    project = folder / name
    for part in ("tei_spoken", "xslt"):
        shutil.copytree(PROJECT / part, project / part)
    reader = project / "xslt/formats" / name / "to-tei.xsl"
    reader.rename(reader.with_name("whole.xsl"))
    before = 0
    for rules in STAGES.values():
        reader.write_text(STYLESHEET.format(rules))
        total = measure(project)
        yield (total - before) / unit
        before = total


def of_file(name, size, folder, repeat):
    """CPU time for one generated file, in units of the identity transform of the input or, if that is text, its TEI."""

    def seconds(*arguments, project=None):
        return min(run(*arguments, project=project).cpu for _ in range(repeat))

    (case,) = (each for each in CASES if each.name == f"{name}-to-tei")
    source, tei = folder / f"in{case.extension}", folder / "out.xml"
    source.write_text("".join(case.generate(size)), encoding="utf-8")
    command = (*PRODUCT, "convert", source, "--convention", "none", "-o", tei)
    run(*command)
    copy = seconds(IDENTITY, tei, folder / "copy.xml")
    unit = copy if case.baseline == "tei" else seconds(IDENTITY, source, folder / "copy.xml")
    return *shares(name, folder, lambda project: seconds(*command, project=project), unit), copy / unit


def of_folder(name, earlier, folder, repeat):
    """Wall time for a folder of real files, in units of that of an earlier checkout."""
    (shape,) = (each for each in folders.SHAPES if each.name == name)
    inputs, output = folder / f"{name}-inputs", folder / "output"
    folders.fill(inputs, shape)

    def seconds(project):
        return min(folders.convert(project, inputs, output) for _ in range(repeat))

    unit = seconds(earlier)
    stages = list(shares(name, folder, seconds, unit))
    return *stages, min(folders.copy(sorted(output.iterdir()), folder) for _ in range(repeat)) / unit


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench.stages", description=__doc__)
    parser.add_argument("--readers", nargs="+", choices=READERS, default=READERS)
    parser.add_argument("--size", type=int, default=100_000, metavar="ANNOTATIONS")
    parser.add_argument("--folders", action="store_true", help="convert those of tests.bench.folders, not one file")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="take the quickest of N runs")
    options = parser.parse_args()
    print(*(f"{heading:>14}" for heading in ("reader", *STAGES, "copy of TEI")))
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        earlier = options.folders and check_out(folders.RELEASE, folder / "earlier")
        for name in options.readers:
            if not earlier:
                found = of_file(name, options.size, folder, options.repeat)
            elif name in {shape.name for shape in folders.SHAPES}:
                found = of_folder(name, earlier, folder, options.repeat)
            else:
                continue
            print(f"{name:>14}", *(f"{share:14.2f}" for share in found), flush=True)


if __name__ == "__main__":
    main()
