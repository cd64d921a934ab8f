<?xml version="1.0" encoding="UTF-8"?>
<!--
  The content of a line. A bullet times the text since the bullet before it, so it becomes an anchor at each end
  of that text. Anchors have to run forwards within their utterance; where bullets do not, each is one anchor that
  names both its points in @corresp.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether anchors can stand for the bullets of a line. -->
  <xsl:function name="chat:is-anchorable" as="xs:boolean" cache="yes">
    <xsl:param name="line" as="element()"/>
    <xsl:variable name="limits" as="xs:integer*" select="chat:times($line/../main-line)"/>
    <xsl:sequence select="exists($limits)
      and (every $bullet in $line/bullet satisfies chat:times-some-text($bullet))
      and lib:ascending((min($limits), chat:times($line), max($limits)))"/>
  </xsl:function>

  <xsl:function name="chat:times-some-text" as="xs:boolean">
    <xsl:param name="bullet" as="element(bullet)"/>
    <xsl:sequence select="xs:integer($bullet/@start) lt xs:integer($bullet/@end)
      and normalize-space($bullet/preceding-sibling::node()[1])"/>
  </xsl:function>

  <xsl:mode name="chat:content" on-no-match="fail"/>

  <xsl:template match="text()" mode="chat:content">
    <xsl:sequence select="if (contains(., '␂␁')) then chat:text(.) else ."/>
  </xsl:template>

  <!-- The anchor at which a bullet starts stands just before its first word. -->
  <xsl:template match="text()[following-sibling::bullet[1][not(chat:follows-on(.))][chat:is-anchorable(..)]]"
    mode="chat:content">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <xsl:variable name="words" as="xs:string" select="replace(., '^\s+', '')"/>
    <xsl:value-of select="substring-before(., $words)"/>
    <anchor synch="{chat:pointer(following-sibling::bullet[1]/@start, $places)}"/>
    <xsl:sequence select="chat:text($words)"/>
  </xsl:template>

  <xsl:template match="bullet[not(chat:is-anchorable(..))]" mode="chat:content" priority="2">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <anchor type="bullet" corresp="{chat:pointer(@start, $places)} {chat:pointer(@end, $places)}"/>
  </xsl:template>

  <!-- The outer times of an utterance are those of its block. -->
  <xsl:template match="main-line/bullet[not(following-sibling::node())]" mode="chat:content" priority="1"/>

  <xsl:template match="bullet" mode="chat:content">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <anchor synch="{chat:pointer(@end, $places)}"/>
  </xsl:template>

  <!-- Whether a bullet starts where the one before it ends, or where its block starts. -->
  <xsl:function name="chat:follows-on" as="xs:boolean">
    <xsl:param name="bullet" as="element(bullet)"/>
    <xsl:variable name="previous" as="element(bullet)?" select="$bullet/preceding-sibling::bullet[1]"/>
    <xsl:sequence select="
      if ($previous) then xs:integer($previous/@end) eq xs:integer($bullet/@start)
      else exists($bullet/parent::main-line)"/>
  </xsl:function>

  <xsl:function name="chat:pointer" as="xs:string">
    <xsl:param name="time" as="xs:integer"/>
    <xsl:param name="places" as="map(*)"/>
    <xsl:sequence select="'#' || chat:point-id($places($time))"/>
  </xsl:function>

  <!-- CLAN underlines from U+0002 U+0001 to U+0002 U+0002. -->
  <xsl:function name="chat:text" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="␂␁([^␂]+)␂␂">
      <xsl:matching-substring><hi rend="underline">{regex-group(1)}</hi></xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
