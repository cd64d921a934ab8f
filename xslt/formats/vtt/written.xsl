<?xml version="1.0" encoding="UTF-8"?>
<!-- What WebVTT holds beyond what every writer gets (lib/from-tei/losses.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A note stands before the cue that it points at, and may begin on a line of its own. -->
  <xsl:template mode="lib:subtract" match="
    tei:notesStmt/tei:note/@target[lib:pointed-at(.)/self::tei:u] | tei:notesStmt/tei:note/@rend[. = 'block']"/>

  <!-- The number gives a note's place among the blocks of its source. -->
  <xsl:template mode="lib:subtract"
    match="tei:notesStmt/tei:note/@n[. castable as xs:integer][lib:origin(ancestor::tei:TEI[1]) = 'vtt']"/>

  <xsl:template match="tei:notesStmt/tei:note//*[normalize-space()]" mode="lib:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is written as plain text')"/>
  </xsl:template>

  <!-- Readings go back above their words. -->
  <xsl:template mode="lib:subtract"
    match="tei:catDesc[tei:term[@type = 'type'] = 'ruby']/(tei:term[@type = 'type'] | tei:ptr[@type = 'parent'])"/>

</xsl:stylesheet>
