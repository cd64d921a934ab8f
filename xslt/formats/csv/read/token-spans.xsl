<?xml version="1.0" encoding="UTF-8"?>
<!-- The spans at the tokens of a table of tokens. Morphemes and their glosses are parted at their signs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:token-spans" as="element(ts:annotation)*">
    <xsl:param name="utterances" as="map(*)*"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:variable name="tokens" as="map(*)*" select="$utterances?tokens[csv:value(?row, $column)]"/>
    <xsl:variable name="morphemes" as="element(column)?" select="$tokens[1]?values[@name = 'morphemes'][1]"/>
    <xsl:variable name="is-of-morphemes" as="xs:boolean" select="starts-with($column/@name, 'morpheme_')
      and (every $token in $tokens satisfies csv:fits-morphemes($token?row, $column, $morphemes))"/>
    <xsl:for-each select="$utterances">
      <xsl:variable name="utterance" as="xs:string" select="?id"/>
      <xsl:for-each select="?tokens[csv:value(?row, $column)]">
        <xsl:variable name="token" as="map(*)" select="."/>
        <xsl:variable name="value" as="xs:string" select="csv:value(?row, $column)"/>
        <xsl:variable name="parts" as="xs:string+" select="
          if ($column is $morphemes) then csv:morphemes($value)
          else if ($is-of-morphemes and csv:morphemes(csv:value(?row, $morphemes))[2]) then tokenize($value, '[\-=]')
          else $value"/>
        <xsl:for-each select="$parts">
          <xsl:variable name="target" as="xs:string"
            select="if ($is-of-morphemes) then csv:span-id($token, $morphemes, position()) else $token?id"/>
          <xsl:if test=". ne ''">
            <ts:annotation id="{csv:span-id($token, $column, position())}" parent="{$utterance}"
              from="#{$target}" to="#{$target}" line="{$token?row/@line}">{.}</ts:annotation>
          </xsl:if>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:span-id" as="xs:string">
    <xsl:param name="token" as="map(*)"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:sequence select="$token?id || '.c' || $column/@n || (if ($n gt 1) then '.' || $n else '')"/>
  </xsl:function>

  <!-- A clitic keeps its sign. A hyphen does not say which of its neighbours is the affix. -->
  <xsl:function name="csv:morphemes" as="xs:string*">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence select="
      if (matches($cell, '^[^\-=]+([\-=][^\-=]+)+$')) then tokenize(replace($cell, '=', '-='), '-') else $cell[.]"/>
  </xsl:function>

  <!-- Whether a cell has the signs of the word's morphemes, and something between them. -->
  <xsl:function name="csv:fits-morphemes" as="xs:boolean">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="morphemes" as="element(column)?"/>
    <xsl:variable name="cells" as="xs:string+" select="csv:value($row, $column), csv:value($row, $morphemes)"/>
    <xsl:variable name="signs" as="xs:string+" select="$cells ! replace(., '[^\-=]', '')"/>
    <xsl:variable name="count" as="xs:integer" select="count(csv:morphemes($cells[2]))"/>
    <xsl:sequence select="$count eq 1 or $count gt 1 and $signs[1] eq $signs[2] and $cells[1] ne $signs[1]"/>
  </xsl:function>

</xsl:stylesheet>
