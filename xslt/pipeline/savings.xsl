<?xml version="1.0" encoding="UTF-8"?>
<!--
  Marks the steps at which a driver may save time, if it asks needs.xsl about the transcript that the step is to get.
  The result is the same if it does not.

    only-for        The step changes nothing and says nothing, unless the transcript has one of these needs.
    compiled-for    Those of these needs that it has are the static parameter lib:needs of lib/writer.xsl or reader.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="pipe:savings" on-no-match="deep-skip"/>

  <!-- A tier map has the first step build the transcript again, whatever its form. -->
  <xsl:template match="step[@opens = 'true']" mode="pipe:savings" priority="1" as="attribute()*">
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="opener" as="element()?" tunnel="yes"/>
    <xsl:if test="not(. is $opener and exists($given?tiers))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="step[@stylesheet = 'tei/normalize.xsl']" mode="pipe:savings" as="attribute()+">
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="compiled-for" select="'normaliser new-ids'"/>
    <xsl:if test="pipe:is-unasked(., $given)">
      <xsl:attribute name="only-for" select="'normaliser new-ids opening'"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="step[@stylesheet = 'words/words.xsl']" mode="pipe:savings" as="attribute()?">
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:if test="pipe:is-unasked(., $given)">
      <xsl:attribute name="only-for" select="'words'"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="step[@stylesheet = 'conventions/parse.xsl']" mode="pipe:savings" as="attribute()?">
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:if test="pipe:is-unasked(., $given)">
      <xsl:attribute name="only-for" select="if (parameter/@value = 'none') then 'parsing' else 'tokens'"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="step[@stylesheet = $pipe:our-formats[@word-tiers = 'false']/@reader]" mode="pipe:savings"
    as="attribute()">
    <xsl:attribute name="compiled-for" select="''"/>
  </xsl:template>

  <xsl:template match="step[pipe:is-tei-writer(.)]" mode="pipe:savings" as="attribute()">
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="compiled-for" select="'normaliser', 'markup', $pipe:own-needs[@of = current()/@stylesheet],
      if (exists($given?csv-rows)) then 'word-functions' else ()"/>
  </xsl:template>

  <!-- These two write TEI, so they need no code that renders markup. The first gets MAF, and normalises nothing. -->
  <xsl:template match="step[@stylesheet = 'maf/to-transcript.xsl']" mode="pipe:savings" as="attribute()">
    <xsl:attribute name="compiled-for" select="'word-functions kind-functions'"/>
  </xsl:template>

  <xsl:template match="step[@stylesheet = 'maf/merge.xsl']" mode="pipe:savings" as="attribute()">
    <xsl:attribute name="compiled-for" select="'normaliser word-functions'"/>
  </xsl:template>

  <!--
    The writers that call functions for markup, for words or for the kinds of tiers, whatever the transcript is like,
    and those that can leave out a part of their own.
  -->
  <xsl:variable name="pipe:own-needs" as="element(needs)+">
    <needs of="formats/chat/from-tei.xsl">markup-functions</needs>
    <needs of="formats/csv/from-tei.xsl">kind-functions source-table</needs>
    <needs of="formats/ctm/from-tei.xsl">markup-functions</needs>
    <needs of="formats/exmaralda/from-tei.xsl">word-events</needs>
    <needs of="formats/flextext/from-tei.xsl">markup-functions kind-functions</needs>
    <needs of="formats/folker/from-tei.xsl">markup-functions</needs>
    <needs of="formats/text/from-tei.xsl">kind-functions</needs>
    <needs of="formats/toolbox/from-tei.xsl">markup-functions</needs>
    <needs of="formats/vertical/from-tei.xsl">markup-functions</needs>
    <needs of="html/transcript.xsl">word-functions</needs>
    <needs of="maf/from-transcript.xsl">markup-functions</needs>
  </xsl:variable>

  <xsl:function name="pipe:is-tei-writer" as="xs:boolean">
    <xsl:param name="step" as="element(step)"/>
    <xsl:sequence select="
      $step/@stylesheet = ($pipe:our-formats[pipe:hub(.) eq 'tei']/@writer, 'maf/from-transcript.xsl')"/>
  </xsl:function>

  <!-- Whether a step only prepares the transcript for a writer or for merge, and the user has asked nothing of it. -->
  <xsl:function name="pipe:is-unasked" as="xs:boolean">
    <xsl:param name="step" as="element(step)"/>
    <xsl:param name="given" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="$step/following-sibling::step[pipe:is-tei-writer(.) or @stylesheet = 'maf/merge.xsl']
      and not(map:keys($given) = ('title', 'media', 'metadata', 'words', 'convention', 'convention-table'))"/>
  </xsl:function>

</xsl:stylesheet>
