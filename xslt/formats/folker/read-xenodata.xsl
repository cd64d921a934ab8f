<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the head of a FOLKER file, and the attributes that TEI has no place for. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="folker:xenodata" on-no-match="fail" on-multiple-match="fail"/>

  <!-- Nobody misses a parse level or an id in another format, so entries with no more than those have no label. -->
  <xsl:template match="folker-transcription" mode="folker:xenodata" as="element(tei:xenoData)*">
    <xsl:variable name="entries" as="element()*">
      <xsl:apply-templates select=".//(contribution | w | boundary)" mode="#current"/>
      <xsl:if test="@*">
        <xsl:copy><xsl:sequence select="@*"/></xsl:copy>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:keep('folker', 'levels', (), $entries[not(folker:has-further-attributes(.))])"/>
    <xsl:sequence select="lib:keep('folker', 'attributes', 'FOLKER''s head and further attributes',
      ($entries[folker:has-further-attributes(.)], head[* or @*]))"/>
  </xsl:template>

  <xsl:function name="folker:has-further-attributes" as="xs:boolean">
    <xsl:param name="entry" as="element()"/>
    <xsl:sequence select="exists($entry/@*[not(name() = ('ref', 'parse-level', 'id'))])"/>
  </xsl:function>

  <xsl:template match="contribution | w | boundary" mode="folker:xenodata" as="element()?">
    <xsl:variable name="attributes" as="attribute()*">
      <xsl:apply-templates select="@*" mode="#current"/>
    </xsl:variable>
    <xsl:if test="$attributes">
      <xsl:copy>
        <xsl:attribute name="ref" select="'#' || folker:id(.)"/>
        <xsl:sequence select="$attributes"/>
      </xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="folker:xenodata" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- These stand in the markup. -->
  <xsl:template mode="folker:xenodata" as="empty-sequence()" match="
    @speaker-reference | @start-reference | @end-reference
    | @n | @lemma | @pos | @transition[. eq 'assimilated']
    | @movement | boundary/@type[. eq 'final']"/>

</xsl:stylesheet>
