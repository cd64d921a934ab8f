"""A user's rule for text shows in the TEI that is written for other programs."""

import tei_spoken
from tests.support.environment import XSLT
from tests.support.timed_text import find
from tests.tei.documents import tei

TALK = tei("""<annotationBlock who="#a" start="#T0" end="#T2"><u xml:id="u1"><w>da</w> <vocal><desc>lacht</desc></vocal>
  <incident><desc>Horn</desc></incident> kommt sie</u></annotationBlock>""")


def test_the_profile_for_exmaralda_renders_the_text_of_tokens_and_events(tmp_path):
    mine = tmp_path / "mine.xsl"
    mine.write_text(
        f"""<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">
          <xsl:import href="{(XSLT / "tei/profiles/exmaralda.xsl").as_uri()}"/>
          <xsl:template match="text()" mode="ts:render"><xsl:value-of select="upper-case(.)"/></xsl:template>
        </xsl:stylesheet>""",
        encoding="utf-8",
    )
    written = tei_spoken.convert(TALK, profile="exmaralda", xsl=mine).text
    assert find(written, "//tei:u//text()[normalize-space()]") == ["DA", "LACHT", "HORN", "KOMMT", "SIE"]
