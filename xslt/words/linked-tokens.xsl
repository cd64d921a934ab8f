<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of an utterance whose words link.xsl has found among its tokens. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="words:linked-content" as="node()*">
    <xsl:context-item as="element(tei:u)" use="required"/>
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="found" as="map(*)*" select="$words[exists(?id)]"/>
    <xsl:variable name="entries" as="map(xs:string, map(*))*">
      <xsl:for-each select="$found">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="word" as="map(*)" select="map:put(., 'abuts', words:abuts($found[$i - 1], .))"/>
        <xsl:sequence select="?tokens ! map:entry(generate-id(), $word)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:apply-templates select="$tokenized?content/node()" mode="words:link">
      <xsl:with-param name="words-by-token" select="map:merge($entries, map {'duplicates': 'combine'})" tunnel="yes"/>
      <xsl:with-param name="link" select="words:anchor-link(., $found[?span] ! (?from, ?to))" tunnel="yes"/>
      <xsl:with-param name="u" select="." tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Whether a word begins when and where the previous one ends, so that one anchor serves both. -->
  <xsl:function name="words:abuts" as="xs:boolean">
    <xsl:param name="previous" as="map(*)?"/>
    <xsl:param name="word" as="map(*)"/>
    <xsl:sequence select="
      $previous?to = $word?from and $previous?tokens[last()] is $word?tokens[1]/preceding-sibling::*[1]"/>
  </xsl:function>

  <xsl:mode name="words:link" on-no-match="shallow-copy"/>

  <!-- A pointer follows a token that has taken the id of its word. -->
  <xsl:template match="@from | @to | @corresp | @target" mode="words:link" as="attribute()">
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="tokenize(.) ! ($tokenized?ids(.), .)[1]"/>
  </xsl:template>

  <!--
    The tokens of a word of the word tier stand between anchors for its times. Where words share a token, these are
    the start of the first and the end of the last.
  -->
  <xsl:template match="tei:w | tei:pc | tei:pause[@xml:id] | tei:incident[@xml:id]" mode="words:link" as="element()+">
    <xsl:param name="words-by-token" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:param name="link" as="xs:string" tunnel="yes"/>
    <xsl:variable name="sharers" as="map(*)*" select="$words-by-token(generate-id())"/>
    <xsl:variable name="word" as="map(*)?" select="head($sharers)"/>
    <xsl:if test="$word?span and . is $word?tokens[1] and not($word?abuts)">
      <xsl:sequence select="$word?from ! words:anchor(., $link)"/>
    </xsl:if>
    <xsl:call-template name="words:linked-token">
      <xsl:with-param name="word" select="$word"/>
    </xsl:call-template>
    <xsl:if test="$word?span and . is $word?tokens[last()]">
      <xsl:sequence select="$sharers[last()]?to ! words:anchor(., $link)"/>
    </xsl:if>
  </xsl:template>

  <!-- The main token of a word gets its values and morphemes. Any other names its word, or else its utterance. -->
  <xsl:template name="words:linked-token" as="element()">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="word" as="map(*)?"/>
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="u" as="element(tei:u)" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:choose>
        <xsl:when test=". is $word?main">
          <xsl:for-each select="$word">
            <xsl:call-template name="words:token-attributes"/>
          </xsl:for-each>
          <xsl:sequence select="if (exists($word?morphemes?texts)) then words:m-elements($word?morphemes) else node()"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:if test="exists($family?words) and not(@corresp)">
            <xsl:attribute name="corresp" select="'#' || ($word?span/@xml:id, $u/@xml:id)[1]"/>
          </xsl:if>
          <xsl:sequence select="node()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
