<?xml version="1.0" encoding="UTF-8"?>
<!--
  From rendered text with marks (exmaralda-speech.xsl) to the elements that EXMARaLDA reads. The importer sets the
  spaces itself: none before a pc, and one after any element but the last word of a seg.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A rule matches a mark, or the annotation for its beginning, and gets the $nodes up to the next mark. -->
  <xsl:mode name="profile:piece" on-no-match="fail"/>

  <xsl:template match="profile:start[@element = 'w']" mode="profile:piece">
    <xsl:param name="nodes" as="node()*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$nodes[normalize-space()]">
        <w>
          <xsl:sequence select="@* except (@element, @node)"/>
          <xsl:apply-templates select="$nodes" mode="profile:text"/>
        </w>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- These have no room for an anchor, which follows them. A gap that is written as a word, as "xxx" is, is one. -->
  <xsl:template match="profile:start[@element ne 'w']" mode="profile:piece">
    <xsl:param name="nodes" as="node()*" tunnel="yes"/>
    <xsl:variable name="text" as="xs:string" select="string-join($nodes)"/>
    <xsl:choose>
      <xsl:when test="normalize-space($text) and (@element ne 'gap' or contains($text, '('))">
        <xsl:value-of select="replace($text, '\S.*', '', 's')"/>
        <xsl:apply-templates select="." mode="profile:element">
          <xsl:with-param name="spelling" select="normalize-space($text)"/>
        </xsl:apply-templates>
        <xsl:value-of select="replace($text, '^.*\S', '', 's')"/>
        <xsl:apply-templates select="$nodes[self::*]" mode="profile:text"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- In parsed speech, text outside the tokens is notation. -->
  <xsl:template match="*" mode="profile:piece">
    <xsl:param name="nodes" as="node()*" tunnel="yes"/>
    <xsl:param name="is-parsed" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="is-notation" as="xs:boolean" select="$is-parsed and not(@element = 'gap')"/>
    <xsl:for-each select="$nodes">
      <xsl:apply-templates select="self::*" mode="profile:text"/>
      <xsl:analyze-string select="." regex="\s+">
        <xsl:matching-substring>{.}</xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:variable name="is-word" as="xs:boolean" select="not($is-notation) and matches(., '[\p{L}\p{N}]')"/>
          <xsl:element name="{if ($is-word) then 'w' else 'pc'}">{.}</xsl:element>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:for-each>
  </xsl:template>

  <xsl:mode name="profile:text" on-no-match="text-only-copy"/>

  <xsl:template match="tei:anchor" mode="profile:text" as="element(tei:anchor)?">
    <xsl:param name="points" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:for-each select="$points(generate-id())">
      <anchor synch="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:mode name="profile:element" on-no-match="fail"/>

  <xsl:template match="*[@element = 'pc']" mode="profile:element" as="element(tei:pc)">
    <xsl:param name="spelling" as="xs:string"/>
    <pc><xsl:sequence select="@* except (@element, @node)"/>{$spelling}</pc>
  </xsl:template>

  <xsl:template match="*[@element = 'pause']" mode="profile:element" as="element(tei:pause)">
    <xsl:param name="spelling" as="xs:string"/>
    <pause><xsl:sequence select="@type, @dur"/><xsl:attribute name="rend" select="$spelling"/></pause>
  </xsl:template>

  <xsl:template match="*" mode="profile:element" as="element(tei:incident)">
    <xsl:param name="spelling" as="xs:string"/>
    <xsl:variable name="description" as="xs:string"
      select="(@description[string()], replace($spelling, '^\(+|\)+$', ''))[1]"/>
    <incident type="{@type}">
      <desc>
        <xsl:if test="$spelling ne '((' || $description || '))'">
          <xsl:attribute name="rend" select="$spelling"/>
        </xsl:if>
        <xsl:value-of select="$description"/>
      </desc>
    </incident>
  </xsl:template>

  <!-- The second pass sees each element with its neighbours. Those that were made of loose text have no id yet. -->
  <xsl:mode name="profile:finish" on-no-match="deep-copy"/>

  <xsl:template match="tei:w | tei:pc" mode="profile:finish">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:copy>
      <xsl:attribute name="xml:id" select="$id || '.text' || position()"/>
      <xsl:sequence select="@*, preceding-sibling::node()[1][profile:opens-word(.)]/text(), node()"/>
    </xsl:copy>
  </xsl:template>

  <!-- As a pc, the bracket of "[yes" would come to stand at the word before. -->
  <xsl:template match="tei:pc[profile:opens-word(.)]" mode="profile:finish" priority="1"/>

  <xsl:function name="profile:opens-word" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/self::tei:pc[not(@xml:id)] and $node/following-sibling::node()[1]/self::tei:w
      and not($node/preceding-sibling::node()[1]/self::tei:w)"/>
  </xsl:function>

  <!-- A space has to be a token in two places. The importer fills a silence with the text that comes after it. -->
  <xsl:template match="tei:anchor[preceding-sibling::*[1]/self::tei:anchor][following-sibling::*]"
    mode="profile:finish">
    <xsl:call-template name="profile:space"/>
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- And it runs the last word into a pause or event after it, or into an utterance that follows at once. -->
  <xsl:template match="tei:w[profile:is-last-word(.)]" mode="profile:finish" priority="1">
    <xsl:param name="is-followed" as="xs:boolean"/>
    <xsl:next-match/>
    <xsl:if test="$is-followed or following-sibling::*[not(self::tei:anchor)]">
      <xsl:call-template name="profile:space"/>
    </xsl:if>
  </xsl:template>

  <!-- The token stands for the space that was there. -->
  <xsl:template mode="profile:finish" match="
    text()[following-sibling::node()[1]/self::tei:anchor/following-sibling::*][preceding-sibling::*[1]/self::tei:anchor]
    | text()[preceding-sibling::*[1]/self::tei:w[profile:is-last-word(.)]]"/>

  <!-- Punctuation after a word brings its own space. -->
  <xsl:function name="profile:is-last-word" as="xs:boolean">
    <xsl:param name="word" as="element(tei:w)"/>
    <xsl:sequence select="
      not($word/following-sibling::tei:w or $word/following-sibling::*[not(self::tei:anchor)][1]/self::tei:pc)"/>
  </xsl:function>

  <xsl:template name="profile:space" as="element(tei:pc)">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <pc type="space"><xsl:attribute name="xml:id" select="$id || '.space' || position()"/>{' '}</pc>
  </xsl:template>

</xsl:stylesheet>
