<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the reader and the writer both know of FLEx. A unit is a phrase, a word or a morph. Its first item of the type
  txt or punct is its "baseline", its other items are "values", and its "parts" are the element words or morphemes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The types of item at each level, and the place of the parts, in the order in which FLEx writes them. A type that
    "is-ours" holds what other formats say of a word, and FLEx has no line for it.
  -->
  <xsl:variable name="flex:types" as="element(type)+">
    <type level="phrase" name="txt"/>
    <type level="phrase" name="segnum"/>
    <type level="phrase" name="reference-label"/>
    <type level="phrase" name="words"/>
    <type level="phrase" name="gls"/>
    <type level="phrase" name="lit"/>
    <type level="phrase" name="note"/>
    <type level="word" name="txt"/>
    <type level="word" name="morphemes"/>
    <type level="word" name="gls"/>
    <type level="word" name="pos"/>
    <type level="word" name="norm" is-ours="true"/>
    <type level="word" name="lemma" is-ours="true"/>
    <type level="word" name="features" is-ours="true"/>
    <type level="morph" name="txt"/>
    <type level="morph" name="cf"/>
    <type level="morph" name="hn"/>
    <type level="morph" name="variantTypes"/>
    <type level="morph" name="gls"/>
    <type level="morph" name="msa"/>
  </xsl:variable>

  <xsl:variable name="flex:ranks" as="map(xs:string, xs:integer)"
    select="map:merge($flex:types ! map:entry(@level || ' ' || @name, position()))"/>

  <!-- A type that FLEx does not have comes last. -->
  <xsl:function name="flex:rank" as="xs:integer">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="($flex:ranks($level || ' ' || $type), map:size($flex:ranks) + 1)[1]"/>
  </xsl:function>

  <!-- The values of morph/@type that the schema allows. -->
  <xsl:variable name="flex:morph-types" as="xs:string+" select="
    tokenize('particle infix prefix simulfix suffix suprafix circumfix clitic enclitic proclitic root stem phrase'),
    'bound root', 'bound stem', 'infixing interfix', 'prefixing interfix', 'suffixing interfix',
    'discontiguous phrase'"/>

  <xsl:function name="flex:baseline" as="element(item)?">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="$unit/item[@type = 'txt' or @type = 'punct'][1]"/>
  </xsl:function>

  <xsl:function name="flex:baseline-type" as="xs:string">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($level eq 'word' and flex:is-punctuation($text)) then 'punct' else 'txt'"/>
  </xsl:function>

  <xsl:function name="flex:is-punctuation" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="not(matches($text, '[\p{L}\p{N}]')) and normalize-space($text) ne ''"/>
  </xsl:function>

  <!-- The text of a phrase that has only its words. The spaces round punctuation are a guess. -->
  <xsl:function name="flex:joined" as="xs:string">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:value-of>
      <xsl:iterate select="$words ! lib:stripped(.)[. ne '']">
        <xsl:param name="follows-opening" as="xs:boolean" select="true()"/>
        <xsl:param name="is-quoted" as="xs:boolean" select="false()"/>
        <xsl:variable name="mark" as="xs:string" select="if (flex:is-punctuation(.)) then . else ''"/>
        <xsl:variable name="has-quote" as="xs:boolean" select="contains($mark, '&quot;')"/>
        <xsl:variable name="opens" as="xs:boolean" select="
          if ($has-quote) then not($is-quoted or position() eq last()) and matches($mark, '^\P{Po}*&quot;$')
          else $mark and matches($mark, '^[\p{Ps}\p{Pi}¿¡]+$')"/>
        <xsl:variable name="closes" as="xs:boolean"
          select="$mark and not($opens) and matches($mark, '^[\p{Pe}\p{Pf}&quot;.,;:!?…。、，；：！？؟،؛।॥]')"/>
        <xsl:text>{if ($follows-opening or $closes) then '' else ' '}{.}</xsl:text>
        <xsl:next-iteration>
          <xsl:with-param name="follows-opening" select="$opens"/>
          <xsl:with-param name="is-quoted" select="if ($has-quote) then $opens else $is-quoted"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
