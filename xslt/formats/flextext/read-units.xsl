<?xml version="1.0" encoding="UTF-8"?>
<!-- Finding the paragraphs, phrases, words and morphs of a text, with their ids, items and times. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- FLEx's "verifiable generic XML" calls a phrase "word", so only its parent tells what an element is. -->
  <xsl:function name="flex:units" as="element()*" cache="yes">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:sequence select="
      if ($level eq 'paragraph') then $text/paragraphs/paragraph
      else flex:units($text, $flex:level-above($level)) ! flex:parts(.)"/>
  </xsl:function>

  <xsl:variable name="flex:level-above" as="map(xs:string, xs:string)"
    select="map {'phrase': 'paragraph', 'word': 'phrase', 'morph': 'word'}"/>

  <xsl:function name="flex:parts" as="element()*">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="$unit ! (
      if (parent::paragraphs) then phrases/(phrase | word)
      else if (parent::phrases) then words/word
      else if (parent::words) then morphemes/morph
      else ())"/>
  </xsl:function>

  <!-- A guid cannot serve, as all the words of one analysis have the same. -->
  <xsl:function name="flex:id" as="xs:string">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="flex:ids(root($unit))(generate-id($unit))"/>
  </xsl:function>

  <!-- "p7w2m1" is the first morph of the second word of the file's seventh phrase. -->
  <xsl:function name="flex:ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="paragraphs" as="element()*"
      select="$root/(. | document)/interlinear-text/paragraphs/paragraph"/>
    <xsl:map>
      <xsl:sequence select="$paragraphs ! map:entry(generate-id(), 'paragraph' || position())"/>
      <xsl:sequence select="($paragraphs ! flex:parts(.)) ! flex:ids-from(., 'p' || position())"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="flex:ids-from" as="map(xs:string, xs:string)+">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="map:entry(generate-id($unit), $id),
      flex:parts($unit) ! flex:ids-from(., $id || substring(name(), 1, 1) || position())"/>
  </xsl:function>

  <xsl:function name="flex:values" as="element(item)*">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="$unit/item except flex:baseline($unit)"/>
  </xsl:function>

  <!-- The white space between runs is layout. -->
  <xsl:function name="flex:text" as="xs:string">
    <xsl:param name="item" as="element(item)?"/>
    <xsl:sequence select="if ($item/run and flex:has-only-runs($item)) then string-join($item/run) else string($item)"/>
  </xsl:function>

  <xsl:function name="flex:has-only-runs" as="xs:boolean">
    <xsl:param name="item" as="element(item)"/>
    <xsl:sequence select="not($item/text()[normalize-space()] or $item/*[not(self::run)])"/>
  </xsl:function>

  <!-- The writing system that most baselines of a level have. Punctuation is often in another. -->
  <xsl:function name="flex:usual-language" as="xs:string?" cache="yes">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="languages" as="xs:string*">
      <xsl:for-each-group select="flex:units($text, $level) ! flex:baseline(.)[@type = 'txt']" group-by="@lang">
        <xsl:sort select="count(current-group())" order="descending"/>
        <xsl:sequence select="string(@lang)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="head(($languages, if ($level eq 'word') then () else flex:usual-language($text, 'word'),
      $text/languages/language[@vernacular = ('true', '1')]/@lang ! string()))"/>
  </xsl:function>

  <xsl:function name="flex:seconds" as="xs:decimal?">
    <xsl:param name="milliseconds" as="attribute()?"/>
    <xsl:sequence select="$milliseconds ! lib:number(.) * 0.001"/>
  </xsl:function>

</xsl:stylesheet>
