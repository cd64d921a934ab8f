<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a CHAT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:variable name="chat:timing" as="xs:string" select="'(?:␕[^␕]*?|[•·])([0-9]+)_([0-9]+)-?[␕•·]'"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="unfolded" as="xs:string" select="replace(ts:source-text(), '\n+([^@*%\n])', ' $1')"/>
    <xsl:variable name="lines" as="element()*" select="chat:lines(tokenize($unfolded, '\n') ! normalize-space()[.])/*"/>
    <ts:facts ts:origin="chat">
      <xsl:for-each-group select="$lines" group-by="@tier">
        <ts:tier ts:key="{@tier}" speaker="{@speaker}">
          <xsl:apply-templates select="current-group()" mode="chat:annotation"/>
        </ts:tier>
      </xsl:for-each-group>
      <xsl:for-each-group select="$lines[self::header]" group-by="chat:name(.)">
        <xsl:for-each select="current-group()">
          <header ts:key="{current-grouping-key(), position()}" ts:native="true">{.}</header>
        </xsl:for-each>
      </xsl:for-each-group>
      <order ts:key="lines" ts:native="true">{$lines ! chat:name(.)}</order>
    </ts:facts>
  </xsl:template>

  <!-- Each line as an element main, dependent or header. The first two name their tier, speaker and utterance. -->
  <xsl:function name="chat:lines" as="element(lines)">
    <xsl:param name="lines" as="xs:string*"/>
    <lines>
      <xsl:for-each-group select="$lines" group-starting-with=".[starts-with(., '*')]">
        <xsl:apply-templates select="current-group()" mode="chat:line">
          <xsl:with-param name="speaker" select=".[starts-with(., '*')] ! substring(chat:name(.), 2)"/>
          <xsl:with-param name="utterance" select="'u' || position()"/>
        </xsl:apply-templates>
      </xsl:for-each-group>
    </lines>
  </xsl:function>

  <xsl:mode name="chat:line" on-no-match="fail"/>

  <xsl:template match=".[starts-with(., '*')]" mode="chat:line">
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="utterance" as="xs:string"/>
    <main tier="{$speaker}" speaker="{$speaker}" utterance="{$utterance}">{.}</main>
  </xsl:template>

  <!-- Before the first utterance there is nothing for such a line to depend on. -->
  <xsl:template match=".[starts-with(., '%')]" mode="chat:line">
    <xsl:param name="speaker" as="xs:string?"/>
    <xsl:param name="utterance" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$speaker">
        <dependent tier="{chat:name(.)}@{$speaker}" speaker="{$speaker}" utterance="{$utterance}">{.}</dependent>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="." mode="chat:line">
    <header>{.}</header>
  </xsl:template>

  <xsl:mode name="chat:annotation" on-no-match="fail"/>

  <!-- One bullet that runs forwards says no more than the start and the end. -->
  <xsl:template match="main" mode="chat:annotation">
    <xsl:variable name="times" as="xs:decimal*" select="chat:times(.)"/>
    <ts:annotation ts:id="{@utterance}" ts:start="{(min($times), '?')[1]}" ts:end="{(max($times), '?')[1]}">
      <xsl:if test="count($times) gt 2 or not(lib:ascending($times))">
        <xsl:attribute name="bullets" select="chat:bullets(.)"/>
      </xsl:if>
      <xsl:value-of select="chat:text(.)"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="dependent" mode="chat:annotation">
    <ts:annotation ts:parent="{@utterance}">
      <xsl:if test="exists(chat:times(.))">
        <xsl:attribute name="bullets" select="chat:bullets(.)"/>
      </xsl:if>
      <xsl:value-of select="chat:text(.)"/>
    </ts:annotation>
  </xsl:template>

  <!-- The start and end of each bullet, in seconds. -->
  <xsl:function name="chat:times" as="xs:decimal*">
    <xsl:param name="line" as="xs:string"/>
    <xsl:if test="contains($line, '_')">
      <xsl:sequence select="analyze-string(substring-after($line, ':'), $chat:timing)/*/* ! (xs:decimal(.) * 0.001)"/>
    </xsl:if>
  </xsl:function>

  <!-- The bullets where they stand, with _ for each word. -->
  <xsl:function name="chat:bullets" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="normalize-space(replace(substring-after($line, ':'), '[^␕\s]*\p{L}[^␕\s]*', '_'))"/>
  </xsl:function>

  <xsl:function name="chat:text" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="normalize-space(replace(substring-after($line, ':'), ' ?' || $chat:timing, ''))"/>
  </xsl:function>

  <xsl:function name="chat:name" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="normalize-space(substring-before($line || ':', ':'))"/>
  </xsl:function>

</xsl:stylesheet>
