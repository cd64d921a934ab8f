<?xml version="1.0" encoding="UTF-8"?>
<!-- A new output format: a label track for the sound editor Audacity, with all the speech. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:ts="urn:tei-spoken" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/writer.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:for-each select="ts:intervals(ts:score(ts:prepared(.)))?*[?annotation/../@role = 'speech']">
      <xsl:sort select="?start"/>
      <xsl:text>{?start}&#9;{?end}&#9;{?annotation/../@name}: {normalize-space(?annotation)}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
