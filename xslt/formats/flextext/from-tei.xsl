<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to FLEx's interlinear text. The words are the tokens of the utterances, so tiers of words have to pass
  through words/words.xsl first.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:story.xml -o:story.flextext
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/losses/one-link.xsl"/>
  <xsl:include href="../../lib/words/interlinear.xsl"/>
  <xsl:include href="items.xsl"/>
  <xsl:include href="write-header.xsl"/>
  <xsl:include href="write-paragraphs.xsl"/>
  <xsl:include href="write-phrases.xsl"/>
  <xsl:include href="write-lines.xsl"/>
  <xsl:include href="write-units.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>The finished FLEx document passes through this mode, which copies it.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-flextext" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:prepared-texts(.)"/>
    <xsl:variable name="document" as="element(document)">
      <document>
        <xsl:sequence select="lib:kept($texts[1], 'flextext')[self::document]/@*"/>
        <!-- Without a version, FLEx takes a phrase of one word for a text that is yet to be parsed. -->
        <xsl:if test="not(flex:shape-of-text($texts[1]))">
          <xsl:attribute name="version" select="2"/>
        </xsl:if>
        <xsl:sequence select="$texts ! flex:interlinear-text(., position())"/>
      </document>
    </xsl:variable>
    <xsl:variable name="laid-out" as="node()+" select="lib:indented($document, 0), lib:line(0)"/>
    <xsl:choose>
      <xsl:when test="$lib:uncustomised"><xsl:sequence select="$laid-out"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="$laid-out" mode="ts:to-flextext"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="item[run]" mode="lib:indent" priority="1" as="node()+">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="lib:line($depth), ."/>
  </xsl:template>

  <!-- FLEx would parse the signs of a notation as words and punctuation. -->
  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
    <xsl:sequence select="if ($tei ! flex:is-from-flex(.)) then () else 'plain'"/>
  </xsl:function>

  <xsl:function name="flex:is-from-flex" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:origin($tei) = 'flextext'"/>
  </xsl:function>

  <xsl:function name="flex:interlinear-text" as="element(interlinear-text)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="body" as="element()" select="$tei/tei:text/tei:body"/>
    <xsl:variable name="phrases" as="map(*)*" select="lib:parts($body)/tei:u ! flex:phrase(., $tei)"/>
    <xsl:variable name="media-files" as="element()*" select="flex:media-files($tei, $number)"/>
    <xsl:variable name="content" as="element()+">
      <xsl:sequence select="flex:text-items($tei), lib:kept($tei, 'flextext')[self::objects]"/>
      <paragraphs>
        <xsl:apply-templates select="$body" mode="flex:paragraphs">
          <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
          <xsl:with-param name="phrases" select="map:merge($phrases ! map:entry(generate-id(?node), .))" tunnel="yes"/>
          <xsl:with-param name="recordings" select="$media-files/media/@guid" tunnel="yes"/>
        </xsl:apply-templates>
      </paragraphs>
    </xsl:variable>
    <xsl:sequence select="flex:report($tei, $phrases)"/>
    <interlinear-text>
      <xsl:sequence select="flex:shape-of-text($tei)/@*, $content, flex:languages($tei, $content), $media-files"/>
    </interlinear-text>
  </xsl:function>

  <xsl:function name="flex:guid" as="attribute(guid)?">
    <xsl:param name="kept" as="element()*"/>
    <xsl:for-each select="$kept[self::guid][1]">
      <xsl:attribute name="guid" select="@value"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
