<?xml version="1.0" encoding="UTF-8"?>
<!-- The layers of a block whose words have been found. blocks.xsl sets the tunnel parameters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="words:layer" on-no-match="fail"/>

  <xsl:template match="node()" mode="words:layer" priority="-1" as="node()+">
    <xsl:sequence select="lib:line(4), ."/>
  </xsl:template>

  <xsl:template match="tei:u" mode="words:layer" as="node()+">
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:text>&#10;        </xsl:text>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:choose>
        <xsl:when test="$tokenized?content">
          <xsl:call-template name="words:linked-content"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="words:aligned-content"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
    <xsl:if test="$tokenized?is-reworded">
      <xsl:sequence select="lib:line(4)"/>
      <spanGrp type="wording" subtype="wording" ana="#{$family?id}">
        <span from="#{@xml:id}" to="#{@xml:id}">{.}</span>
      </spanGrp>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:spanGrp" mode="words:layer" as="node()*">
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="gone" as="element()*" tunnel="yes"/>
    <xsl:variable name="staying" as="element()*" select="* except $gone"/>
    <xsl:if test="$staying">
      <xsl:variable name="changes" as="map(xs:string, element())*">
        <xsl:apply-templates select="$family?tiers(string(@ana))" mode="words:changes">
          <xsl:with-param name="group" select="."/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:variable name="changed" as="map(xs:string, element())" select="map:merge($changes)"/>
      <xsl:text>&#10;        </xsl:text>
      <xsl:copy>
        <xsl:sequence select="@*"/>
        <xsl:for-each select="$staying">
          <xsl:text>&#10;          </xsl:text>
          <xsl:sequence select="($changed(generate-id()), .)[1]"/>
        </xsl:for-each>
        <xsl:text>&#10;        </xsl:text>
      </xsl:copy>
    </xsl:if>
  </xsl:template>

  <!-- The parser's spans follow a token that has taken the id of its word. -->
  <xsl:template match="tei:spanGrp[@subtype = 'notation' or @type = 'wordForm']" mode="words:layer" as="node()+">
    <xsl:sequence select="lib:line(4)"/>
    <xsl:apply-templates select="." mode="words:link"/>
  </xsl:template>

</xsl:stylesheet>
