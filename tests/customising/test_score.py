"""What our readers give and our writers get is a score by its schema."""

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import XSLT

from .files import FORMATS, QUAY, sample

SCHEMA = etree.RelaxNG(file=str(XSLT / "lib/score/score.rng"))
READERS = [name for name, entry in FORMATS.items() if entry.reader and entry.hub == "tei"]
SHOW = '<xsl:template name="ts:transcript"><xsl:param name="score"/><xsl:copy-of select="$score"/></xsl:template>'


@pytest.mark.sampled(5)
@pytest.mark.parametrize("name", READERS)
def test_a_reader_gives_a_score(name, sheet, tmp_path):
    mine = sheet(SHOW, FORMATS[name].reader)
    score = tei_spoken.convert(sample(name, tmp_path), convention="none", params={"words": False}, xsl=mine).tree
    assert score.find(".//{urn:tei-spoken}annotation") is not None
    SCHEMA.assertValid(score)


@pytest.mark.sampled(4)
@pytest.mark.parametrize("name", ["elan", "chat", "conllu", "whisper"])
def test_a_writer_gets_a_score(name, sheet, tmp_path):
    mine = sheet(
        '<xsl:template match="/"><xsl:copy-of select="ts:score(ts:prepared(.))"/></xsl:template>', "lib/writer.xsl"
    )
    SCHEMA.assertValid(tei_spoken.convert(sample(name, tmp_path), xsl=mine).tree)


@pytest.mark.parametrize(("old", "new"), [('role="speech"', 'role="talk"'), (" end=", " stop="), ("<title", "<funder")])
def test_the_schema_refuses_what_is_no_score(old, new, sheet):
    text = tei_spoken.convert(QUAY, xsl=sheet(SHOW, FORMATS["exmaralda"].reader)).text
    broken = text.replace(old, new).replace("</title", new.replace("<", "</") if "<" in new else "</title")
    assert SCHEMA.validate(etree.fromstring(text.encode()))
    assert not SCHEMA.validate(etree.fromstring(broken.encode()))
