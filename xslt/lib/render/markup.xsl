<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of the renderer that only a transcript with markup needs: the signs of elements, and their losses. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../notation/meaning.xsl"/>
  <xsl:include href="spacing.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="punctuation.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="affixes.xsl"/>
  <xsl:include href="sounds.xsl"/>
  <xsl:include href="spellings.xsl"/>
  <xsl:include href="pauses.xsl"/>
  <xsl:include href="events.xsl"/>
  <xsl:include href="doubts.xsl"/>
  <xsl:include href="marks.xsl"/>
  <xsl:include href="stretches.xsl"/>
  <xsl:include href="editorial.xsl"/>
  <xsl:include href="written.xsl"/>

  <!-- An element is written as its sign says. A rule of a writer's or the user's comes before this one. -->
  <xsl:template match="*" mode="ts:render" as="node()*">
    <xsl:param name="rendering" as="map(*)" select="notation:rendering(.)" tunnel="yes"/>
    <xsl:param name="letter-case" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="sign" as="map(*)" select="notation:sign(., $rendering)"/>
    <xsl:sequence select="$sign?before"/>
    <xsl:apply-templates select="notation:content(., $sign)" mode="#current">
      <xsl:with-param name="letter-case" select="($sign?letter-case, $letter-case)[1]" tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:sequence select="$sign?after"/>
  </xsl:template>

  <!-- Most words are plain, and have no sign. -->
  <xsl:template match="tei:w[notation:is-plain(.)]" mode="ts:render" as="node()*">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <!-- An event of a tier that was parsed gets its brackets back, and the white space round them. -->
  <xsl:template match="*[@source][notation:is-parsed-event(.)]" mode="lib:content" as="node()*" priority="2">
    <xsl:text>{replace(@rend, '\S.*', '', 's')}</xsl:text>
    <xsl:apply-templates select="." mode="ts:render"/>
    <xsl:text>{replace(@rend, '^.*\S|^\s+$', '', 's')}</xsl:text>
  </xsl:template>

  <xsl:function name="notation:is-parsed-event" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@rend and not($element/self::tei:u) and lib:is-parsed($element)"/>
  </xsl:function>

  <!-- No convention has a sign for any other element. -->
  <xsl:template match="*" mode="notation:sign" as="map(*)">
    <xsl:sequence select="map {'expressed': @*, 'lost': lib:as-plain-text(.)}"/>
  </xsl:template>

</xsl:stylesheet>
