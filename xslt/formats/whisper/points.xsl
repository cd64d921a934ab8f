<?xml version="1.0" encoding="UTF-8"?>
<!-- The points of segments and words. A boundary without a time has a point of its own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The id of each point without a time, under the time that it follows: the last one before it in the file.
    A start stays before its own end, though; times count in microseconds, so a tenth of one is enough.
  -->
  <xsl:function name="whisper:untimed-points" as="map(xs:decimal, xs:string)*">
    <xsl:param name="segments" as="element(segment)*"/>
    <xsl:iterate select="$segments">
      <xsl:param name="reached" as="xs:decimal" select="-1"/>
      <xsl:variable name="start" as="xs:decimal?" select="@start"/>
      <xsl:variable name="end" as="xs:decimal?" select="@end"/>
      <xsl:if test="empty($start)">
        <xsl:map-entry key="min(($reached, $end - 0.0000001))" select="@id || '.start'"/>
      </xsl:if>
      <xsl:for-each select="word[whisper:follows-untimed(.)]">
        <xsl:variable name="last-end" as="xs:decimal?" select="preceding-sibling::word[@end][1]/@end"/>
        <xsl:map-entry key="($last-end, $start)[1]" select="whisper:boundary-id(.)"/>
      </xsl:for-each>
      <xsl:if test="empty($end)">
        <xsl:map-entry key="($start, $reached)[1]" select="@id || '.end'"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="($end, $start, $reached)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Among timed words, two without times need a point between them to stay two on a tier of words. -->
  <xsl:function name="whisper:follows-untimed" as="xs:boolean">
    <xsl:param name="word" as="element(word)"/>
    <xsl:sequence select="
      not($word/@start) and $word/preceding-sibling::word[1][not(@start)] and $word/../word/@start"/>
  </xsl:function>

  <xsl:function name="whisper:boundary-id" as="xs:string">
    <xsl:param name="word" as="element(word)"/>
    <xsl:sequence select="$word/../@id || '.word' || count($word/preceding-sibling::word) + 1"/>
  </xsl:function>

</xsl:stylesheet>
