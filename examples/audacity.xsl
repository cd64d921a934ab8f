<?xml version="1.0" encoding="UTF-8"?>
<!-- A new writer: a label track for the sound editor Audacity, with all the speech. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/writer.xsl"/>

  <ts:format name="audacity" extensions=".txt"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:variable name="tei" select="ts:prepared(.)"/>
    <xsl:variable name="score" select="ts:score($tei)"/>
    <xsl:sequence select="ts:report-losses($tei, $score/ts:tier[@role = 'speech'], 'speakers')"/>
    <xsl:for-each select="ts:intervals($score)?*[?annotation/../@role = 'speech']">
      <xsl:sort select="?start"/>
      <xsl:text>{?start}&#9;{?end}&#9;{?annotation/../@name}: {normalize-space(?annotation)}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
