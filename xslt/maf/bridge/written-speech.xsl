<?xml version="1.0" encoding="UTF-8"?>
<!--
  What MAF holds of a transcript's utterances and header (lib/from-tei/losses.xsl). It has tokens and no notation, so
  these rules take the place of all that the library says about the inside of an utterance.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="bridge:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="held" as="xs:string+">
      <xsl:sequence select="'speakers', 'hierarchy', 'tier-types', 'media'"/>
      <xsl:if test="$transcript?from-maf">properties</xsl:if>
    </xsl:variable>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'maf'" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The header. -->

  <xsl:template match="recording/media[not(. is lib:media(ancestor::TEI[1])[1])]" mode="lib:subtract" as="map(*)?">
    <xsl:if test="not(bridge:names-recordings(ancestor::TEI[1]))">
      <xsl:sequence select="lib:lost-feature(., 'media')"/>
    </xsl:if>
  </xsl:template>

  <!-- The language of a translation is in the key of its comment. -->
  <xsl:template match="category[lib:tier-kind(.) = 'translation']/catDesc/term[@type = 'language']"
    mode="lib:subtract"/>

  <!-- These came from the comments of sentences, and go back there. -->
  <xsl:template match="person[lib:origin(ancestor::TEI[1]) = 'maf']/note[@type = 'property'][@n]" mode="lib:subtract">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="person[lib:origin(ancestor::TEI[1]) = 'maf']/@sex" mode="lib:subtract">
    <xsl:variable name="keys" as="xs:string*"
      select="../note/@n ! ('speaker_' || .), lib:categories(ancestor::TEI[1]) ! lib:tier-term(., 'type')"/>
    <xsl:if test="not($keys = ('speaker_sex', 'speaker_gender'))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- Utterances. The tunnel parameter "times" has the seconds that are written with their tokens. -->

  <xsl:template match="annotationBlock/u" mode="lib:subtract">
    <xsl:variable name="anchors" as="element()*" select="descendant::anchor[not(@type = 'word')]"/>
    <xsl:variable name="times" as="xs:decimal*" select="
      if ($anchors) then (bridge:boundaries(., bridge:atoms(.))?time, (../@start, ../@end) ! lib:time-at(.)) else ()"/>
    <xsl:apply-templates select="@*, *, text()[normalize-space()]" mode="#current">
      <xsl:with-param name="times" select="$times" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- This says which parser made the tokens. -->
  <xsl:template match="u/@source[lib:is-parsed(..)][not(contains(., ' '))]" mode="lib:subtract" priority="2"/>

  <xsl:template match="u//*/@xml:id" mode="lib:subtract" priority="2"/>

  <xsl:template match="u/@source" mode="lib:subtract" priority="1" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out')"/>
  </xsl:template>

  <xsl:template match="u//*/@*" mode="lib:subtract" priority="0" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out')"/>
  </xsl:template>

  <xsl:template match="u//text()[normalize-space()]" mode="lib:subtract" priority="0" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-untokenized', 'stands in no w or pc, and is left out')"/>
  </xsl:template>

  <xsl:template match="u//*" mode="lib:subtract" priority="0" as="map(*)+">
    <xsl:choose>
      <xsl:when test="ancestor::w or ancestor::pc">
        <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out, and any text in it is part of its token')"/>
        <xsl:apply-templates select="*" mode="#current"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out, and any tokens in it are written')"/>
        <xsl:apply-templates select="node()" mode="#current"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="u//note | u//desc" mode="lib:subtract" priority="1" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out')"/>
  </xsl:template>

  <xsl:template match="(u//* | annotationBlock/* | body/* | div/*)[lib:is-event(.)]" mode="lib:subtract" priority="1"
    as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-events', 'is no token, and is left out')"/>
  </xsl:template>

  <!-- Tokens. -->

  <xsl:template match="w | pc" mode="lib:subtract" priority="2">
    <xsl:choose>
      <xsl:when test="ancestor::w or not(ancestor::u)"><xsl:next-match/></xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="@*[not(name() = $bridge:written-attributes)], *" mode="#current"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- written-spans.xsl reports these where a tagger's word-forms overrule them. -->
  <xsl:variable name="bridge:written-attributes" as="xs:string+" select="$bridge:word-attributes, 'xml:id', 'phon'"/>

  <xsl:template match="w/@join[. = ('left', 'right', 'both', 'overlap', 'no')] | pc/@join" mode="lib:subtract"
    priority="2"/>

  <!-- This records which annotation of a word tier a token came from. -->
  <xsl:template match="w/@corresp | pc/@corresp" mode="lib:subtract" priority="2">
    <xsl:if test="not(id(lib:target(.))/ancestor::annotationBlock intersect ancestor::annotationBlock)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="u//w/m" mode="lib:subtract" priority="2">
    <xsl:apply-templates select="@* except @baseForm, *" mode="#current"/>
  </xsl:template>

  <!-- A unit is a sentence, if it is all of its utterance. The type of a terminated one is a token. -->
  <xsl:template match="u//seg[bridge:terminator(.)]" mode="lib:subtract" priority="2">
    <xsl:apply-templates select="@* except (@type, @subtype, @rend), node()" mode="#current"/>
  </xsl:template>

  <!-- An alternative is a path. One that is not a seg or a token has a name, which says why it is one. -->
  <xsl:template match="u//choice[*[2]][not(ancestor::w)]" mode="lib:subtract" priority="2">
    <xsl:apply-templates select="@*, (seg/(@*, node()), node() except seg)" mode="#current"/>
  </xsl:template>

  <xsl:template match="u//anchor[not(ancestor::w or ancestor::choice[*[2]])]" mode="lib:subtract" priority="2">
    <xsl:param name="times" as="xs:decimal*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="@type = 'word'">
        <xsl:apply-templates select="@* except (@type, @synch, @corresp)" mode="#current"/>
      </xsl:when>
      <xsl:when test="lib:time-at(@synch) = $times">
        <xsl:apply-templates select="@* except @synch" mode="#current"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-markup', 'gives no token a time, and is left out')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
