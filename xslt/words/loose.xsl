<?xml version="1.0" encoding="UTF-8"?>
<!-- Tokens for text that no word tier divides. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The $owner is the annotation that the tokens belong to. -->
  <xsl:function name="words:loose-tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="id-prefix" as="xs:string"/>
    <xsl:param name="owner" as="xs:string?"/>
    <xsl:variable name="bracketed" as="xs:string" select="'\(\([^()]+\)\)|\((?:\.{1,3}|-{1,3}|[0-9]*[.,][0-9]+)\)'"/>
    <xsl:variable name="word" as="xs:string"
      select="'[\p{L}\p{M}\p{N}&#x200C;&#x200D;]+(?:[''’\-‐·][\p{L}\p{M}\p{N}]+|[.,:][0-9]+)*'"/>
    <xsl:variable name="mark" as="xs:string" select="'\.{2,}|-{2,}|[^\s\p{Z}]'"/>
    <xsl:analyze-string select="$text" regex="({$word})|({$bracketed})|{$mark}">
      <xsl:matching-substring>
        <xsl:variable name="element" as="xs:string" select="
          if (regex-group(1)) then 'w'
          else if (not(regex-group(2))) then 'pc'
          else if (lib:is-silence(.)) then 'pause'
          else 'incident'"/>
        <xsl:element name="{$element}">
          <xsl:attribute name="xml:id" select="$id-prefix || '.' || position()"/>
          <xsl:if test="$owner">
            <xsl:attribute name="corresp" select="$owner"/>
          </xsl:if>
          <xsl:choose>
            <xsl:when test="$element eq 'pause'"><xsl:attribute name="rend" select="."/></xsl:when>
            <xsl:when test="$element eq 'incident'"><desc>{substring(., 3, string-length() - 4)}</desc></xsl:when>
            <xsl:otherwise>{.}</xsl:otherwise>
          </xsl:choose>
        </xsl:element>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- The content of an utterance that has only text and anchors, with tokens for that text. -->
  <xsl:function name="words:loosely-tokenized" as="element(tei:u)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="nodes" as="node()*" select="
      $u/node() ! (if (self::text()) then words:loose-tokens(., $u/@xml:id || '.w' || position(), ()) else .)"/>
    <u><xsl:sequence select="if ($family?tokens eq 'anchors') then $nodes else words:rejoined($nodes)"/></u>
  </xsl:function>

  <!-- Unless anchors are what marks the words, one may stand inside a word. The pieces round it are one w. -->
  <xsl:function name="words:rejoined" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:for-each-group select="$nodes" group-adjacent="self::tei:w or self::tei:anchor">
      <xsl:variable name="places" as="xs:integer*" select="index-of(current-group() ! exists(self::tei:w), true())"/>
      <xsl:choose>
        <xsl:when test="count($places) gt 1">
          <xsl:variable name="pieces" as="element()+"
            select="current-group()[position() = $places[1] to $places[last()]]"/>
          <xsl:sequence select="subsequence(current-group(), 1, $places[1] - 1)"/>
          <w><xsl:sequence select="$pieces[1]/@xml:id, $pieces ! (if (self::tei:w) then text() else .)"/></w>
          <xsl:sequence select="subsequence(current-group(), $places[last()] + 1)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="current-group()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
