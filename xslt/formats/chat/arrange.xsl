<?xml version="1.0" encoding="UTF-8"?>
<!-- ts:transcript orders by tier whatever is simultaneous. This gives it the order of its lines in the CHAT file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The line of an element is found by its id, so a user's ts:id has to wait until all is in order. -->
  <xsl:template name="chat:transcript" as="node()+">
    <xsl:param name="score" as="document-node(element(ts:score))"/>
    <xsl:variable name="by-tier" as="node()+">
      <xsl:call-template name="ts:transcript">
        <xsl:with-param name="score" select="$score"/>
        <xsl:with-param name="lib:draft" select="$lib:has-own-ids" tunnel="yes"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="line-numbers" as="map(xs:string, xs:integer)"
      select="map:merge($score/ts:score/ts:tier/ts:annotation ! map:entry(string(@id), xs:integer(@line)))"/>
    <xsl:apply-templates select="$by-tier" mode="chat:arrange">
      <xsl:with-param name="line-numbers" select="$line-numbers" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="chat:arrange" on-no-match="deep-copy"/>

  <!-- A draft has yet to pass through ts:header and ts:id. -->
  <xsl:template match="tei:TEI[$lib:has-own-ids]" mode="chat:arrange">
    <xsl:variable name="arranged" as="document-node()">
      <xsl:document>
        <xsl:next-match/>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="lib:finished($arranged/tei:TEI)"/>
  </xsl:template>

  <xsl:template match="tei:TEI | tei:text" mode="chat:arrange">
    <xsl:copy><xsl:apply-templates select="@*, node()" mode="#current"/></xsl:copy>
  </xsl:template>

  <xsl:template match="tei:body" mode="chat:arrange">
    <xsl:call-template name="chat:arranged">
      <xsl:with-param name="places"
        select="map:merge(../tei:timeline/tei:when ! map:entry('#' || @xml:id, position()))"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The utterance comes first, so only a block with two further children can be out of order. -->
  <xsl:template match="tei:annotationBlock[*[3]]" mode="chat:arrange">
    <xsl:call-template name="chat:arranged"/>
  </xsl:template>

  <!-- $places has the place of each point on the timeline, by pointer; $line-numbers the line of each id. -->
  <xsl:template name="chat:arranged">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)" select="map {}"/>
    <xsl:param name="line-numbers" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="depth" as="xs:integer" select="count(ancestor::*)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="*">
        <xsl:sort select="@start ! $places(.)"/>
        <xsl:sort select="(descendant-or-self::*/@xml:id)[1] ! $line-numbers(.)"/>
        <xsl:sequence select="lib:line($depth + 1)"/>
        <xsl:apply-templates select="." mode="#current"/>
      </xsl:for-each>
      <xsl:sequence select="lib:line($depth)"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
