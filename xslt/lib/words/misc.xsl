<?xml version="1.0" encoding="UTF-8"?>
<!--
  Treebanks have glosses and morphemes in the column MISC, as in "Gloss=ferries|MSeg=tolu-ti|MGloss=ferry-PL". This
  gives them to a word of interlinear.xsl. What is not understood stays in the value "misc".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:morpheme-kinds-in-misc" as="map(xs:string, xs:string)"
    select="map {'MGloss': 'gloss', 'MPos': 'pos', 'MLemma': 'lemma'}"/>

  <xsl:function name="lib:with-misc" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="misc" as="map(*)?" select="head($word?values[?name eq 'misc'])"/>
    <xsl:variable name="items" as="map(*)*" select="tokenize($misc?text, '\|')
      ! map {'name': substring-before(., '='), 'text': substring-after(., '='), 'whole': .}"/>
    <xsl:variable name="forms" as="xs:string*"
      select="if (exists($word?morphemes)) then () else head($items[?name eq 'MSeg']) ! lib:joined-parts(?text)"/>
    <xsl:variable name="lines" as="map(*)*" select="
      if (empty($forms)) then ()
      else $items[map:contains($lib:morpheme-kinds-in-misc, ?name)][count(lib:joined-parts(?text)) eq count($forms)]"/>
    <!-- The times of a word are its anchors too. -->
    <xsl:variable name="read" as="xs:string*"
      select="'Gloss', 'AlignBegin', 'AlignEnd', $lines?name, if (exists($forms)) then 'MSeg' else ()"/>
    <xsl:variable name="values" as="map(*)*" select="$word?values[?name ne 'misc'],
      $items[?name eq 'Gloss'] ! lib:misc-value('gloss', ?text, $misc),
      $misc ! map:put(., 'text', string-join($items[not(?name = $read)]?whole, '|'))"/>
    <xsl:variable name="morphemes" as="map(*)*" select="$word?morphemes,
      $forms ! map {'node': head($misc?nodes), 'form': ., 'values': lib:misc-parts($lines, position(), $misc)}"/>
    <xsl:sequence select="map:put($word, 'values', $values) => map:put('morphemes', $morphemes)"/>
  </xsl:function>

  <!-- What the $lines say of the morpheme with this $number. "_" is nothing. -->
  <xsl:function name="lib:misc-parts" as="map(*)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="misc" as="map(*)?"/>
    <xsl:for-each select="$lines">
      <xsl:variable name="text" as="xs:string"
        select="replace(subsequence(lib:joined-parts(?text), $number, 1), '^[\-=]+', '')"/>
      <xsl:if test="$text ne '_'">
        <xsl:sequence select="lib:misc-value($lib:morpheme-kinds-in-misc(?name), $text, $misc)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:misc-value" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="misc" as="map(*)?"/>
    <xsl:sequence select="lib:value($kind, $kind, $text, $misc?nodes) => map:put('tier', '')"/>
  </xsl:function>

</xsl:stylesheet>
