"""The order of a CHAT file's lines does not depend on how ids are spelled."""

import tei_spoken
from tests.support.schemas import NS, parse

TALK = (
    b"@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tCHI Child, MOT Mother\n"
    b"*MOT:\tlook . \x150_900\x15\n%act:\tpoints\n%com:\tsoftly\n"
    b"*CHI:\tboat . \x150_700\x15\n"
    b"*MOT:\tyes . \x151000_1400\x15\n%com:\tloudly\n%act:\tnods\n@End\n"
)


def test_lines_keep_their_order_under_a_users_ids(tmp_path):
    mine = tmp_path / "mine.xsl"
    mine.write_text("""<xsl:stylesheet version="3.0" xmlns="http://www.tei-c.org/ns/1.0" xmlns:ts="urn:tei-spoken"
        xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:import href="tei-spoken:/formats/chat/to-tei.xsl"/>
      <xsl:function name="ts:id" as="xs:string">
        <xsl:param name="element" as="element()"/>
        <xsl:value-of><xsl:value-of select="name($element)"/>-<xsl:number select="$element" level="any"/></xsl:value-of>
      </xsl:function>
      <xsl:template match="*:title" mode="ts:header"><title>My <xsl:value-of select="."/>talk</title></xsl:template>
    </xsl:stylesheet>""")
    text = tei_spoken.convert(TALK, xsl=mine, convention="none").text
    tei = parse(text)
    assert tei.xpath("//tei:u/@xml:id", namespaces=NS) == ["u-1", "u-2", "u-3"]
    assert tei.xpath("//tei:u/text()", namespaces=NS) == ["look .", "boat .", "yes ."]
    assert tei.xpath("//tei:title/text()", namespaces=NS) == ["My talk"]
    assert tei_spoken.convert(text.encode(), "chat").text.encode() == TALK
