<?xml version="1.0" encoding="UTF-8"?>
<!-- The rows of a sentence, from its units (ud/units.xsl). A row has its texts by column, and its "word-form". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Words are numbered through; a token without a word-form counts as one. -->
  <xsl:function name="ud:rows" as="map(*)*">
    <xsl:param name="units" as="map(*)*"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:iterate select="$units">
      <xsl:param name="before" as="xs:integer" select="0"/>
      <xsl:variable name="words" as="element(wordForm)*" select="?word-forms[ud:is-word(.)]"/>
      <xsl:variable name="count" as="xs:integer" select="if (?tokens) then max((count($words), 1)) else 0"/>
      <xsl:variable name="is-multiword" as="xs:boolean" select="$count gt 1 or $words and ?tokens/@ts:columns"/>
      <xsl:choose>
        <xsl:when test="$is-multiword">
          <xsl:variable name="rows" as="map(*)+" select="ud:part-rows(., $before, $verbatim)"/>
          <xsl:sequence select="ud:range-row(., $rows[ud:is-word(?word-form)]?id, $columns, $verbatim), $rows"/>
        </xsl:when>
        <xsl:when test="?tokens and count(?word-forms) eq count($words)">
          <xsl:sequence select="ud:token-row(., $words, $before + 1, $verbatim)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="nodes" as="element(wordForm)*" select="?word-forms except $words"/>
          <xsl:if test="?tokens">
            <xsl:sequence select="ud:token-row(., $words, $before + 1, $verbatim)"/>
          </xsl:if>
          <xsl:sequence select="$nodes ! ud:part-row(., $before + $count || '.' || position(), '', $verbatim)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="$before + $count"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:is-word" as="xs:boolean">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="$word-form/@tokens/key('maf:token', .) or ud:tokens-of($word-form)"/>
  </xsl:function>

  <!-- A token that is one word. The word-form's own items of MISC win over those that come from its token. -->
  <xsl:function name="ud:token-row" as="map(*)">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="word-form" as="element(wordForm)?"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:variable name="analysis" as="map(*)"
      select="if ($word-form) then ud:analysis($word-form, $verbatim) else map {}"/>
    <xsl:variable name="given" as="xs:string*"
      select="$analysis?misc, $word-form[parent::wfAlt] ! ud:alternative-items(.)[not(. = $analysis?misc)]"/>
    <xsl:variable name="names" as="xs:string*" select="$given ! substring-before(., '=')"/>
    <xsl:variable name="added" as="xs:string*"
      select="ud:token-items($unit), $word-form/@form[. ne $unit?text] ! ud:item('Norm', .)"/>
    <xsl:variable name="misc" as="xs:string*" select="$added[not(substring-before(., '=') = $names)], $given"/>
    <xsl:sequence select="$analysis
      => map:put('id', ud:own-id($analysis, string($number)))
      => map:put('form', $unit?text)
      => map:put('misc', ud:misc($misc, $unit))
      => map:put('word-form', $word-form)"/>
  </xsl:function>

  <!-- The words of a multiword token, and any empty nodes among them. -->
  <xsl:function name="ud:part-rows" as="map(*)+">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="before" as="xs:integer"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:for-each-group select="$unit?word-forms" group-starting-with="*[ud:is-word(.)]">
      <xsl:variable name="number" as="xs:integer" select="$before + position()"/>
      <xsl:sequence select="ud:part-row(., string($number), $unit?text, $verbatim)"/>
      <xsl:sequence select="tail(current-group()) ! ud:part-row(., $number || '.' || position(), '', $verbatim)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A word without a form of its own has its lemma, or failing that the $whole token. -->
  <xsl:function name="ud:part-row" as="map(*)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="whole" as="xs:string"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:variable name="analysis" as="map(*)" select="ud:analysis($word-form, $verbatim)"/>
    <xsl:variable name="stand-in" as="xs:string" select="if ($whole) then ($analysis?lemma, $whole)[1] else ''"/>
    <xsl:sequence select="$analysis
      => map:put('id', ud:own-id($analysis, $number))
      => map:put('form', string(($word-form/@form, $stand-in)[1]))
      => map:put('misc', string-join(($analysis?misc, ud:alternative-items($word-form)), '|'))
      => map:put('word-form', $word-form)"/>
  </xsl:function>

  <!-- A word-form keeps the ID that it was read with, if that is of the same kind as its $number. -->
  <xsl:function name="ud:own-id" as="xs:string">
    <xsl:param name="analysis" as="map(*)"/>
    <xsl:param name="number" as="xs:string"/>
    <xsl:sequence select="($analysis?id[contains(., '.') eq contains($number, '.')], $number)[1]"/>
  </xsl:function>

  <!-- The line of a multiword token. Its attribute ts:columns is "kept" if that has a value for each column. -->
  <xsl:function name="ud:range-row" as="map(*)">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="ids" as="xs:string+"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:variable name="names" as="xs:string*" select="ud:word-columns($columns)"/>
    <xsl:variable name="kept" as="attribute()?"
      select="($unit?tokens/@ts:columns)[1][count(tokenize(., '\t')) eq count($names)]"/>
    <xsl:map>
      <xsl:map-entry key="'id'" select="$ids[1] || '-' || $ids[last()]"/>
      <xsl:map-entry key="'form'" select="if ($verbatim) then $unit?text else ud:legal-field($unit?text, 'range')"/>
      <xsl:map-entry key="'misc'" select="ud:misc(ud:token-items($unit), $unit)"/>
      <xsl:map-entry key="'kept'" select="$kept"/>
      <xsl:sequence select="for-each-pair($names, tokenize($kept, '\t'), map:entry#2)"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="ud:misc" as="xs:string">
    <xsl:param name="items" as="xs:string*"/>
    <xsl:param name="unit" as="map(*)"/>
    <xsl:variable name="id" as="xs:string?" select="$unit?tokens[1]/@xml:id[string()][not(ud:is-generated-id(.))]"/>
    <xsl:sequence select="string-join(ud:with-own-items($items, ud:own-items($id, $unit?joined)), '|')"/>
  </xsl:function>

  <!-- What the tokens of a unit have for MISC. Several tokens end where the last does. -->
  <xsl:function name="ud:token-items" as="xs:string*">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:variable name="items" as="xs:string*">
      <xsl:apply-templates select="$unit?tokens ! @*" mode="ud:token-item"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="count($unit?tokens) eq 1"><xsl:sequence select="$items"/></xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="$items" group-by="substring-before(., '=')">
          <xsl:sequence select="
            if (current-grouping-key() eq 'AlignBegin') then .
            else if (current-grouping-key() eq 'AlignEnd') then current-group()[last()]
            else string-join((., tail(current-group()) ! substring-after(., '=')), ' ')"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="ud:token-item" on-no-match="deep-skip"/>

  <xsl:template match="@ts:misc" mode="ud:token-item" as="xs:string*">
    <xsl:sequence select="tokenize(., '\|')"/>
  </xsl:template>

  <xsl:template match="@phonetic | @transcription | token[string()]/@form" mode="ud:token-item" as="xs:string">
    <xsl:sequence select="ud:item(name(), .)"/>
  </xsl:template>

  <xsl:template match="@transliteration" mode="ud:token-item" as="xs:string">
    <xsl:sequence select="ud:item('Translit', .)"/>
  </xsl:template>

</xsl:stylesheet>
