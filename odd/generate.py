"""Regenerates the schemas in this folder from the ODDs: python odd/generate.py"""

from collections.abc import Iterator
from pathlib import Path

from tei_spoken import engine, formats
from tei_spoken.sources import Source


def compiled(text: str, compiler: str) -> str:
    """What one of the stylesheets in xslt/odd makes of a document."""
    step = engine.Step(engine.stylesheets() / "odd" / compiler)
    return engine.run(engine.Chain(Source("<odd>", formats.TEI, text), [step])).text


def generated() -> Iterator[tuple[Path, str]]:
    """Each generated file, with what it should hold."""
    for odd in sorted(Path(__file__).parent.glob("*.odd")):
        text = odd.read_text(encoding="utf-8")
        yield odd.with_suffix(".rng"), compiled(text, "to-relax-ng.xsl")
        yield odd.with_suffix(".sch"), (rules := compiled(text, "to-schematron.xsl"))
        yield odd.with_suffix(".xsl"), compiled(rules, "schematron-to-xslt.xsl")


if __name__ == "__main__":
    for path, content in generated():
        path.write_bytes(content.encode())
