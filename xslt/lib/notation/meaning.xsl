<?xml version="1.0" encoding="UTF-8"?>
<!--
  How a symbol of a table is spelled, and what a spelling means in TEI. The parser and the renderer both include this,
  so that they cannot disagree.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="regex.xsl"/>

  <xsl:function name="notation:pattern" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:sequence select="if ($symbol/@pattern) then $symbol/@pattern else lib:as-regex($symbol/@text)"/>
  </xsl:function>

  <!-- Whether the whole of a text matches a pattern. -->
  <xsl:function name="notation:fits" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:sequence select="notation:matcher('^(?:' || $pattern || ')$')($text)"/>
  </xsl:function>

  <xsl:function name="notation:is-spelling" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:sequence select="
      if ($symbol/@pattern) then notation:fits($text, $symbol/@pattern) else $text eq string($symbol/@text)"/>
  </xsl:function>

  <!-- The symbol that a spelling between words stands for. -->
  <xsl:function name="notation:symbol" as="element(ts:symbol)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?signs[notation:is-spelling($text, .)][1]"/>
  </xsl:function>

  <!-- The part of a spelling that varies, such as a duration or a description. -->
  <xsl:function name="notation:value" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (contains($symbol/@text, '{}')) then replace($text, '^(?:' || $symbol/@pattern || ')$', '$1')
      else string($symbol/@desc)"/>
  </xsl:function>

  <!-- The inverse of notation:value. -->
  <xsl:function name="notation:spelling" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="$symbol/@text ! string(
      if (contains(., '{}')) then substring-before(., '{}') || $value || substring-after(., '{}') else .)"/>
  </xsl:function>

  <!-- The usual symbol for a bracket or mark with that label. -->
  <xsl:function name="notation:marker" as="element(ts:symbol)?">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?by-role($role)[@type = $type][not(@desc != $label)][1]"/>
  </xsl:function>

  <!-- The sign that ends the stretch of a paired mark. -->
  <xsl:function name="notation:closing-text" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:sequence select="if (matches($symbol/@paired, '^[a-z]*$')) then $symbol/@text else $symbol/@paired"/>
  </xsl:function>

  <!-- The element for a pause, gap or event. -->
  <xsl:function name="notation:element" as="element()">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:apply-templates select="$symbol" mode="notation:element">
      <xsl:with-param name="text" select="$text"/>
      <xsl:with-param name="value" select="notation:value($symbol, $text)"/>
      <xsl:with-param name="table" select="$table"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="notation:element" on-no-match="fail"/>

  <xsl:template match="ts:symbol[@role = 'pause']" mode="notation:element" as="element(tei:pause)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <!-- A pause has seconds, perhaps after minutes, but no hours. -->
    <xsl:variable name="seconds" as="xs:decimal?"
      select="if (count(tokenize($value, ':')) le 2) then lib:clock-seconds($value) else ()"/>
    <pause>
      <xsl:sequence select="@type"/>
      <xsl:if test="exists($seconds)">
        <xsl:attribute name="dur">PT{$seconds}S</xsl:attribute>
      </xsl:if>
      <xsl:attribute name="rend" select="$text"/>
    </pause>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = 'gap']" mode="notation:element" as="element(tei:gap)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <gap reason="{(@type, 'incomprehensible')[1]}">
      <xsl:if test="@syllable">
        <xsl:attribute name="unit" select="'syllable'"/>
        <xsl:attribute name="quantity"
          select="string-length(translate($value, string(@between), '')) idiv string-length(@syllable)"/>
      </xsl:if>
      <xsl:attribute name="rend" select="$text"/>
    </gap>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = 'event']" mode="notation:element" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="who" as="xs:string?" select="@speaker ! $table?speakers(substring-before($value, .))"/>
    <xsl:element name="{(@element, notation:listed-element($value, $table), 'incident')[1]}">
      <xsl:if test="$who">
        <xsl:attribute name="who" select="$who"/>
      </xsl:if>
      <xsl:attribute name="rend" select="$text"/>
      <desc>{if ($who) then substring-after($value, @speaker) else $value}</desc>
    </xsl:element>
  </xsl:template>

  <!-- The element of the first list that has a word with which a description begins. A final * is any ending. -->
  <xsl:function name="notation:listed-element" as="xs:string?">
    <xsl:param name="description" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?events[notation:event-matcher(.)(lower-case($description))][1] ! string(@element)"/>
  </xsl:function>

  <xsl:function name="notation:event-matcher" as="function(*)" cache="yes">
    <xsl:param name="list" as="element(ts:events)"/>
    <xsl:variable name="words" as="xs:string+"
      select="lib:as-regex(lower-case($list)) => replace('\\\*(\s|$)', '\\p{L}* ') => tokenize()"/>
    <xsl:sequence select="notation:matcher('^\s*(' || string-join($words, '|') || ')(\P{L}|$)')"/>
  </xsl:function>

  <!-- What prefixes and suffixes, each a map of its "symbol" and "text", say of a word in a unit of that language. -->
  <xsl:function name="notation:affix-attributes" as="attribute()*">
    <xsl:param name="affixes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:param name="language" as="xs:string?"/>
    <xsl:variable name="types" as="xs:string*"
      select="$affixes[not(?symbol/@attribute)] ! (?symbol/@type, notation:value(?symbol, ?text)[. ne ''])"/>
    <xsl:variable name="language-affix" as="map(*)?" select="$affixes[?symbol/@attribute = 'xml:lang'][1]"/>
    <xsl:if test="exists($types)">
      <xsl:attribute name="type" select="$types[1]"/>
    </xsl:if>
    <xsl:if test="count($types) gt 1">
      <xsl:attribute name="subtype" select="$types[2]"/>
    </xsl:if>
    <xsl:if test="exists($language-affix)">
      <xsl:variable name="code" as="xs:string" select="$language-affix ! notation:value(?symbol, ?text)"/>
      <xsl:variable name="other-languages" as="xs:string*"
        select="$table?languages[. ne ($language, $table?languages)[1]]"/>
      <!-- No code means the transcript's other language, and a code that is no tag means several. -->
      <xsl:attribute name="xml:lang"
        select="if ($code) then (lib:language-tag($code), 'mul')[1] else ($other-languages, 'und')[1]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
