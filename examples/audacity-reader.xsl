<?xml version="1.0" encoding="UTF-8"?>
<!-- A new reader: Audacity's label tracks, in which each line has a start, an end and "speaker: text". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/lib/reader.xsl"/>

  <ts:format name="audacity" extensions=".txt"/>

  <xsl:template name="xsl:initial-template">
    <xsl:variable name="lines" select="tokenize(ts:source-text(), '\n') ! map {'line': position(), 'text': .}"/>
    <xsl:variable name="labels" as="element(label)*">
      <xsl:for-each select="$lines">
        <xsl:variable name="line" select="?line"/>
        <xsl:analyze-string select="?text" regex="^(\d+\.?\d*)\t(\d+\.?\d*)\t([^:]+): (.*)$">
          <xsl:matching-substring>
            <label line="{$line}" start="{regex-group(1)}" end="{regex-group(2)}" who="{regex-group(3)}"
              >{regex-group(4)}</label>
          </xsl:matching-substring>
        </xsl:analyze-string>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="points" select="ts:point-ids($labels/(@start, @end) ! xs:decimal(.))"/>
    <xsl:sequence select="ts:loss('lost-line', 'A line is no label.', $lines[?text][not(?line = $labels/@line)])"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score">
        <ts:score format="audacity">
          <xsl:call-template name="ts:points"><xsl:with-param name="ids" select="$points"/></xsl:call-template>
          <xsl:for-each-group select="$labels" group-by="@who">
            <ts:tier id="tier{position()}" name="{@who}" speaker-name="{@who}" role="speech">
              <xsl:for-each select="current-group()">
                <ts:annotation id="a{@line}" start="{$points(xs:decimal(@start))}" end="{$points(xs:decimal(@end))}"
                  >{.}</ts:annotation>
              </xsl:for-each>
            </ts:tier>
          </xsl:for-each-group>
        </ts:score>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
