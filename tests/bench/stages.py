"""Where a reader's time goes. It is cut short after each stage, and each is a multiple of the identity transform."""

import argparse
import tempfile
from pathlib import Path

from .cases import CASES
from .processes import PRODUCT, run

STYLESHEET = """<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:lib="urn:tei-spoken:private" xmlns:ts="urn:tei-spoken">
  <xsl:import href="tei-spoken:/formats/{}/to-tei.xsl"/>{}</xsl:stylesheet>"""
TRANSCRIPT = '<xsl:template name="ts:transcript"><xsl:param name="score"/><done>{{{}}}</done></xsl:template>'
STAGES = {
    "start, parse": '<xsl:template match="/"><done/></xsl:template>',
    "score": TRANSCRIPT.format("count($score//*)"),
    "checks": TRANSCRIPT.format("count(lib:tier-list(lib:repaired($score/*))/*)"),
    "TEI": "",
}
READERS = ("elan", "exmaralda", "anvil", "folker", "transcriber")


def profile(name, size, folder, repeat):
    def seconds(*arguments):
        return min(run(*arguments).cpu for _ in range(repeat))

    (case,) = (each for each in CASES if each.name == f"{name}-to-tei")
    source, mine, tei = folder / f"in{case.extension}", folder / "mine.xsl", folder / "out.xml"
    source.write_text("".join(case.generate(size)), encoding="utf-8")
    identity = Path(__file__).with_name("identity.py")
    unit, before = seconds(identity, source, folder / "copy.xml"), 0
    for rules in STAGES.values():
        mine.write_text(STYLESHEET.format(name, rules))
        total = seconds(*PRODUCT, "convert", source, "--convention", "none", "--xsl", mine, "-o", tei)
        yield (total - before) / unit
        before = total
    yield seconds(identity, tei, folder / "copy.xml") / unit


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.bench.stages", description=__doc__)
    parser.add_argument("--readers", nargs="+", choices=READERS, default=READERS)
    parser.add_argument("--size", type=int, default=100_000, metavar="ANNOTATIONS")
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="take the quickest of N runs")
    options = parser.parse_args()
    print(*(f"{heading:>14}" for heading in ("reader", *STAGES, "copy of TEI")))
    with tempfile.TemporaryDirectory() as folder:
        for name in options.readers:
            shares = profile(name, options.size, Path(folder), options.repeat)
            print(f"{name:>14}", *(f"{share:14.1f}" for share in shares), flush=True)


if __name__ == "__main__":
    main()
