<?xml version="1.0" encoding="UTF-8"?>
<!--
  FLEx's interlinear text to ISO 24624 TEI, a transcript for each text. Its words are tiers, of which words/words.xsl
  then makes tokens.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:story.flextext -o:story.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/score/placing.xsl"/>
  <xsl:include href="items.xsl"/>
  <xsl:include href="read-units.xsl"/>
  <xsl:include href="read-lines.xsl"/>
  <xsl:include href="read-tiers.xsl"/>
  <xsl:include href="read-xenodata.xsl"/>
  <xsl:include href="read-leftovers.xsl"/>

  <xd:doc><xd:desc>A FLEx file passes through this mode, which copies it, before it is read. A rule that returns
    nothing leaves an item, a word or a text out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-flextext" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="document" as="document-node()">
      <xsl:choose>
        <xsl:when test="$lib:uncustomised"><xsl:sequence select="."/></xsl:when>
        <xsl:otherwise><xsl:apply-templates select="." mode="ts:from-flextext"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="texts" as="element()*" select="$document/(. | document)/interlinear-text"/>
    <xsl:if test="empty($texts)">
      <xsl:sequence select="ts:fail('unknown-input', 'The file is in no format that we read. It has no element
        interlinear-text, as those of FLEx have.', $document/*)"/>
    </xsl:if>
    <xsl:sequence select="flex:report-faults($texts), lib:report-leftovers(lib:leftovers($document/*))"/>
    <xsl:call-template name="lib:transcripts">
      <xsl:with-param name="scores" select="$texts ! flex:score(.)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="flex:score" as="document-node(element(ts:score))">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:variable name="placed" as="map(*)" select="lib:placed(flex:units($text, 'phrase')
      ! map {'id': flex:id(.), 'start': flex:seconds(@begin-time-offset), 'end': flex:seconds(@end-time-offset)})"/>
    <xsl:document>
      <ts:score format="flextext" speakers="declared">
        <xsl:apply-templates select="$text/(item | languages/language | media-files/media)" mode="flex:header"/>
        <xsl:sequence select="flex:xenodata($text), $placed?points"/>
        <xsl:for-each select="flex:units($text, 'paragraph')">
          <ts:division id="{flex:id(.)}">
            <xsl:attribute name="xml:id" select="flex:id(.)"/>
            <xsl:attribute name="type" select="'paragraph'"/>
          </ts:division>
        </xsl:for-each>
        <xsl:call-template name="flex:tiers">
          <xsl:with-param name="text" select="$text" tunnel="yes"/>
          <xsl:with-param name="points" select="map:merge($placed?records ! map:entry(?id, .))" tunnel="yes"/>
        </xsl:call-template>
      </ts:score>
    </xsl:document>
  </xsl:function>

  <xsl:mode name="flex:header" on-no-match="deep-skip"/>

  <xsl:template match="item[. is ../item[@type = 'title'][1]]" mode="flex:header" as="element(tei:title)">
    <title xmlns="http://www.tei-c.org/ns/1.0">{flex:text(.)}</title>
  </xsl:template>

  <!-- A field that is there in several languages needs them to be told apart. -->
  <xsl:template match="item" mode="flex:header" as="element(tei:note)">
    <note xmlns="http://www.tei-c.org/ns/1.0" type="property" n="{@type}">
      <xsl:if test="../item[@type = current()/@type]/@lang != @lang and lib:language-tag(@lang)">
        <xsl:attribute name="xml:lang" select="lib:language-tag(@lang)"/>
      </xsl:if>
      <xsl:value-of select="flex:text(.)"/>
    </note>
  </xsl:template>

  <xsl:template match="language[@lang]" mode="flex:header" as="element(tei:language)">
    <language xmlns="http://www.tei-c.org/ns/1.0" ident="{lib:required-language-tag(@lang)}">
      <xsl:if test="lib:required-language-tag(@lang) ne @lang">
        <xsl:attribute name="n" select="@lang"/>
      </xsl:if>
    </language>
  </xsl:template>

  <xsl:template match="media" mode="flex:header" as="element(tei:media)">
    <media xmlns="http://www.tei-c.org/ns/1.0">
      <xsl:sequence select="lib:media-attributes(string(@location), ())"/>
    </media>
  </xsl:template>

</xsl:stylesheet>
