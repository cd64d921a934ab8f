<?xml version="1.0" encoding="UTF-8"?>
<!--
  FOLKER (.flk) and OrthoNormal (.fln) to ISO 24624 TEI. Contributions at the parse levels 2 and 3 become markup here.
  Those at 0 and 1 stay text, for conventions/parse.xsl.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.flk -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="spaces.xsl"/>
  <xsl:include href="read-ids.xsl"/>
  <xsl:include href="read-markup.xsl"/>
  <xsl:include href="read-prosody.xsl"/>
  <xsl:include href="read-xenodata.xsl"/>
  <xsl:include href="read-leftovers.xsl"/>

  <xd:doc><xd:desc>Turns FOLKER's contributions, and the elements in them, into annotations of the
    score.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-folker" on-no-match="text-only-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <xsl:apply-templates select="lib:expect-root(., QName('', 'folker-transcription'), 'a FOLKER file')"
            mode="folker:score"/>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:mode name="folker:score" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="folker-transcription" mode="folker:score" as="element(ts:score)">
    <xsl:variable name="speakers" as="element(speaker)*" select="speakers/speaker"/>
    <xsl:variable name="codes" as="xs:string*" select="folker:codes(root())"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers(.))"/>
    <xsl:sequence select="ts:warn('missing-speaker', 'A speaker is not declared, and has been added.',
      $codes[not(. = $speakers/@speaker-id)])"/>
    <ts:score format="folker" speakers="declared">
      <xsl:apply-templates select="recording/@path[string()]" mode="#current"/>
      <xsl:if test="contribution[folker:is-parsed(.)]">
        <transcriptionDesc ident="cGAT" version="2014" n="cgat">
          <xsl:attribute name="xml:id" select="'convention'"/>
          <desc type="parsed">Parsed from this notation by FOLKER.</desc>
        </transcriptionDesc>
      </xsl:if>
      <xsl:for-each select="$codes">
        <person n="{.}">
          <xsl:attribute name="xml:id" select="'SPK' || position()"/>
          <xsl:apply-templates select="$speakers[@speaker-id = current()][1]/name[1][string()]" mode="#current"/>
        </person>
      </xsl:for-each>
      <xsl:sequence select="folker:xenodata(.)"/>
      <xsl:call-template name="folker:points"/>
      <xsl:call-template name="folker:tiers">
        <xsl:with-param name="codes" select="$codes"/>
      </xsl:call-template>
    </ts:score>
  </xsl:template>

  <xsl:template match="recording/@path" mode="folker:score" as="element(tei:media)">
    <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
  </xsl:template>

  <xsl:template match="speaker/name" mode="folker:score" as="element(tei:persName)">
    <persName>{lib:unindented(.)}</persName>
  </xsl:template>

  <!-- A tier for each speaker. What has no speaker goes to one tier of events and one of speech. -->
  <xsl:template name="folker:tiers">
    <xsl:context-item as="element(folker-transcription)" use="required"/>
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:variable name="contributions" as="element(contribution)*" select="contribution"/>
    <xsl:for-each select="$codes">
      <ts:tier id="tier{position()}" name="{.}" speaker="SPK{position()}" role="speech" unit="segment">
        <xsl:apply-templates select="$contributions[@speaker-reference = current()]" mode="ts:from-folker"/>
      </ts:tier>
    </xsl:for-each>
    <xsl:for-each-group select="$contributions[not(@speaker-reference)]" group-by="folker:is-event(.)">
      <xsl:variable name="are-events" as="xs:boolean" select="current-grouping-key()"/>
      <ts:tier id="tier{count($codes) + position()}" name="{if ($are-events) then 'events' else 'speech'}"
        role="{if ($are-events) then 'incident' else 'speech'}" unit="segment">
        <xsl:apply-templates select="current-group()" mode="ts:from-folker"/>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="contribution[not(ancestor::contribution)]" mode="ts:from-folker">
    <ts:annotation id="{folker:id(.)}" start="{folker:point-id(., @start-reference)}"
      end="{folker:point-id(., @end-reference)}">
      <xsl:if test="folker:is-parsed(.) and not(folker:is-event(.))">
        <xsl:attribute name="source" select="'#convention'"/>
      </xsl:if>
      <xsl:sequence select="lib:line-of(.)"/>
      <!-- Content that is held in a variable is dear, and only comments need that. -->
      <xsl:choose>
        <xsl:when test=".//comment">
          <xsl:variable name="content" as="node()*" select="folker:spaced(*)"/>
          <xsl:sequence select="$content, folker:manner-spans(.//comment, $content)"/>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="folker:spaced(*)"/></xsl:otherwise>
      </xsl:choose>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="segment | event" mode="ts:from-folker" as="node()*">
    <xsl:if test="@start-reference ne (preceding-sibling::*[1]/@end-reference, ../@start-reference)[1]">
      <anchor synch="#{folker:point-id(., @start-reference)}"/>
    </xsl:if>
    <xsl:value-of select="folker:typed-text(.)"/>
    <xsl:if test="@end-reference ne ../@end-reference">
      <anchor synch="#{folker:point-id(., @end-reference)}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="unparsed/text()" mode="ts:from-folker" as="text()">
    <xsl:value-of select="folker:typed-text(.)"/>
  </xsl:template>

  <xsl:template match="time" mode="ts:from-folker" as="element(tei:anchor)">
    <anchor synch="#{folker:point-id(., @timepoint-reference)}"><xsl:sequence select="folker:id-attribute(.)"/></anchor>
  </xsl:template>

  <xsl:function name="folker:is-parsed" as="xs:boolean">
    <xsl:param name="contribution" as="element(contribution)"/>
    <xsl:sequence select="exists($contribution/*[not(self::segment or self::event or self::unparsed)])"/>
  </xsl:function>

  <!-- A pause or a noise that stands alone and is nobody's. -->
  <xsl:function name="folker:is-event" as="xs:boolean">
    <xsl:param name="contribution" as="element(contribution)"/>
    <xsl:sequence select="exists($contribution[not(@speaker-reference or *[2])]/(pause | non-phonological))"/>
  </xsl:function>

</xsl:stylesheet>
