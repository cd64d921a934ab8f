<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader keeps of a FOLKER file. All else is reported; see lib/base/leftovers.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Any attribute of these goes to xenoData. Only the name "ref" is taken, by our pointers. -->
  <xsl:template match="/folker-transcription | speakers/speaker[@speaker-id]" mode="lib:subtract">
    <xsl:apply-templates select="@ref, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="speaker[@speaker-id = preceding-sibling::speaker/@speaker-id]" mode="lib:subtract" priority="1">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'has the code of another, and is left out')"/>
  </xsl:template>

  <xsl:template match="/*/head[1]" mode="lib:subtract"/>

  <!-- Timepoints are many, and nearly all have their id and their time and no more. -->
  <xsl:template match="/*/timeline" mode="lib:subtract">
    <xsl:apply-templates select="@*, node()[not(self::timepoint/@timepoint-id) or @*[3] or node()]" mode="#current"/>
  </xsl:template>

  <xsl:template match="/*/speakers | /*/recording | timeline/timepoint" mode="lib:subtract">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="speaker/name[1]" mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="recording/@path | timepoint/@timepoint-id | timepoint/@absolute-time" mode="lib:subtract"/>

  <xsl:template match="/*/contribution" mode="lib:subtract">
    <xsl:apply-templates select="@ref, node()" mode="folker:subtract"/>
  </xsl:template>

  <!-- The parts of a contribution. -->
  <xsl:mode name="folker:subtract" on-no-match="deep-skip"/>

  <xsl:template match="@* | text()[normalize-space()]" mode="folker:subtract">
    <xsl:apply-templates select="." mode="lib:subtract"/>
  </xsl:template>

  <!-- These keep their text. So does an unknown element, of which the rule in ts:from-folker says what is lost. -->
  <xsl:template match="*" mode="folker:subtract">
    <xsl:apply-templates select="@ref, self::stress/@type[not(. = ('normal', 'strong'))], *" mode="#current"/>
  </xsl:template>

  <xsl:template match="unparsed" mode="folker:subtract">
    <xsl:if test="../*[2] or not(parent::contribution) or *[not(self::time)]">
      <xsl:sequence select="folker:mixed(.)"/>
    </xsl:if>
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="p" mode="folker:subtract">
    <xsl:apply-templates select="@ref" mode="#current"/>
    <xsl:sequence select="* ! lib:leftover(., 'lost-markup', 'is reduced to its text')"/>
  </xsl:template>

  <xsl:template match="segment | event" mode="folker:subtract">
    <xsl:apply-templates select="@* except (@start-reference, @end-reference)" mode="#current"/>
    <xsl:sequence select="* ! lib:leftover(., 'lost-markup', 'is reduced to its text')"/>
    <xsl:sequence select="self::event ! lib:leftover(., 'lost-element', 'is read as a segment')"/>
    <xsl:if test="not(parent::contribution) or (preceding-sibling::*[1], following-sibling::*[1]) ! name() != name()">
      <xsl:sequence select="folker:mixed(.)"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="folker:mixed" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:leftover($element, 'lost-markup', 'is mixed with another level, and read as text')"/>
  </xsl:function>

  <xsl:template match="uncertain | uncertain/alternative | line" mode="folker:subtract">
    <xsl:apply-templates select="@ref, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="phrase" mode="folker:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'is read as a line')"/>
    <xsl:apply-templates select="@* except @boundary-intonation[. = $folker:movements/@name], node()" mode="#current"/>
  </xsl:template>

  <!-- These are empty. -->
  <xsl:template mode="folker:subtract" match="
    time | pause | breathe | non-phonological | unintelligible | lengthening | boundary | latching | comment">
    <xsl:variable name="wrong-values" as="attribute()*" select="
      self::breathe/@length[not(. = ('1', '2', '3'))], self::boundary/@movement[not(. = $folker:movements/@name)]"/>
    <xsl:apply-templates select="@ref, $wrong-values, text()" mode="#current"/>
    <xsl:sequence select="* ! lib:leftover(., 'lost-element', 'is left out')"/>
  </xsl:template>

</xsl:stylesheet>
