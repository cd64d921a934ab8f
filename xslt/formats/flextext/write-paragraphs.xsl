<?xml version="1.0" encoding="UTF-8"?>
<!--
  A paragraph is a div of that type, or an annotation of a tier such as ELAN's "A_paragraph". An utterance that stands
  in neither is one by itself. The tunnel parameter "phrases" has each utterance's unit, by its generate-id().
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="flex:paragraphs" on-no-match="deep-skip"/>

  <xsl:template match="tei:body | tei:div" mode="flex:paragraphs" as="element(paragraph)*">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:div[flex:is-paragraph(.)] | tei:annotationBlock[tei:u]" mode="flex:paragraphs"
    as="element(paragraph)">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:call-template name="flex:paragraph">
      <xsl:with-param name="utterances" select="(. | tei:annotationBlock)/tei:u"/>
      <xsl:with-param name="kept" select="lib:kept($tei, 'flextext', string(@xml:id))"/>
    </xsl:call-template>
  </xsl:template>

  <!-- An utterance belongs to the paragraph that has begun last, unless that has ended too. -->
  <xsl:template match="tei:body[not(tei:div)][flex:paragraph-spans(../..)]" mode="flex:paragraphs"
    as="element(paragraph)*">
    <xsl:variable name="in-time-order" as="element()*">
      <xsl:perform-sort select="flex:paragraph-spans(../..), tei:annotationBlock[tei:u]">
        <xsl:sort select="lib:time-at((@from, @start)[1])"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:for-each-group select="$in-time-order" group-starting-with="tei:span">
      <xsl:variable name="end" as="xs:decimal?" select="lib:time-at(@to)"/>
      <xsl:variable name="inside" as="element()*" select="current-group()[lib:time-at(@start) lt $end]"/>
      <xsl:if test="self::tei:span">
        <xsl:call-template name="flex:paragraph">
          <xsl:with-param name="utterances" select="$inside/tei:u"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:apply-templates select="current-group() except $inside" mode="#current"/>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template name="flex:paragraph" as="element(paragraph)">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="kept" as="element()*" select="()"/>
    <xsl:param name="phrases" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge(tokenize($kept[self::order][1]/@ids) ! map:entry(., position()))"/>
    <paragraph>
      <xsl:sequence select="flex:guid($kept)"/>
      <phrases>
        <xsl:apply-templates select="$utterances ! $phrases(generate-id())" mode="flex:unit">
          <xsl:sort select="($places(?id), map:size($places) + 1)[1]"/>
        </xsl:apply-templates>
      </phrases>
    </paragraph>
  </xsl:template>

  <xsl:function name="flex:is-paragraph" as="xs:boolean">
    <xsl:param name="division" as="element(tei:div)"/>
    <xsl:sequence select="$division/@type = 'paragraph' and not($division/tei:div)"/>
  </xsl:function>

  <xsl:function name="flex:paragraph-spans" as="element(tei:span)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="tiers" as="element()*" select="lib:categories($tei)[matches(@n, '(^|_)paragraph$')]"/>
    <xsl:sequence
      select="$tiers ! lib:carriers(lib:layers-by-tier($tei)(@xml:id))[self::tei:span][exists(lib:time-at(@from))]"/>
  </xsl:function>

</xsl:stylesheet>
