<?xml version="1.0" encoding="UTF-8"?>
<!--
  For a writer with a row for each token. A cell is a value (values.xsl) with a "level", which is word or morpheme.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../base/morphemes.xsl"/>

  <!-- Alternatives stand in one cell, with $between between them. -->
  <xsl:function name="lib:token-cells" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="between" as="xs:string"/>
    <xsl:variable name="phones" as="map(*)*" select="lib:phones($token)"/>
    <xsl:sequence select="lib:analysis-cells(lib:analyses($token), $between)"/>
    <xsl:if test="exists($phones)">
      <xsl:sequence select="lib:value('phones', 'phones', string-join($phones?text, ' '), $phones?node)
        => map:put('level', 'word')"/>
    </xsl:if>
  </xsl:function>

  <!-- The words of a contraction are parted by a space. -->
  <xsl:function name="lib:analysis-cells" as="map(*)*">
    <xsl:param name="analyses" as="map(*)*"/>
    <xsl:param name="between" as="xs:string"/>
    <xsl:variable name="rows" as="array(map(*))*" select="
      $analyses ! array {?words ! (?values ! lib:cell(., 'word', ?text, ?nodes), lib:morpheme-cells(?morphemes))}"/>
    <xsl:choose>
      <xsl:when test="count($rows) eq 1 and lib:all-distinct($rows?*?name)">
        <xsl:sequence select="$rows?*"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="$rows?*" group-by="?level, ?name" composite="yes">
          <xsl:variable name="texts" as="xs:string+"
            select="$rows ! string-join(?*[?level eq current()?level and ?name eq current()?name]?text, ' ')"/>
          <xsl:variable name="text" as="xs:string"
            select="if ($texts != $texts[1]) then string-join($texts, $between) else $texts[1]"/>
          <xsl:sequence select="lib:cell(., ?level, $text, current-group()?nodes)"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- There are several for each token, and a new map takes far less memory than one that map:put has made. -->
  <xsl:function name="lib:cell" as="map(*)">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="map {'kind': $value?kind, 'name': $value?name, 'language': $value?language,
      'level': $level, 'text': $text, 'nodes': $nodes}"/>
  </xsl:function>

  <xsl:function name="lib:morpheme-cells" as="map(*)*">
    <xsl:param name="morphemes" as="map(*)*"/>
    <xsl:variable name="forms" as="xs:string*" select="$morphemes?form"/>
    <xsl:if test="exists($morphemes)">
      <xsl:sequence select="lib:value('morphemes', 'morphemes', lib:morpheme-row($forms, $forms), $morphemes?node)
        => map:put('level', 'morpheme')"/>
    </xsl:if>
    <xsl:for-each-group select="$morphemes?values" group-by="?name">
      <xsl:variable name="texts" as="xs:string*"
        select="$morphemes ! string-join(?values[?name eq current-grouping-key()]?text, '.')"/>
      <xsl:sequence select="lib:cell(., 'morpheme', lib:morpheme-row($forms, $texts), current-group()?nodes)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A morpheme that is alone keeps its own signs. Of several, each has only those that join it to the others. -->
  <xsl:function name="lib:morpheme-row" as="xs:string">
    <xsl:param name="forms" as="xs:string+"/>
    <xsl:param name="texts" as="xs:string+"/>
    <xsl:sequence select="
      if (count($texts) eq 1) then $texts else lib:hyphenated($forms, $texts ! replace(., '^[\-=]+|[\-=]+$', ''))"/>
  </xsl:function>

  <!-- What a row for each token leaves out. $cells also has what is written of whole utterances. -->
  <xsl:function name="lib:report-beyond-cells" as="empty-sequence()">
    <xsl:param name="body" as="element(tei:body)?"/>
    <xsl:param name="cells" as="map(*)*"/>
    <xsl:variable name="written" as="element()*"
      select="$cells?nodes[. instance of element()]/ancestor-or-self::tei:span"/>
    <xsl:variable name="spans" as="element()*" select="$body//tei:spanGrp/tei:span[normalize-space()] except $written"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'An annotation is neither of a token nor of a whole utterance, and
      is left out.', $spans[not(lib:repeats-speech(.))])"/>
    <xsl:sequence select="ts:loss('lost-untokenized', 'Text that stands in no w or pc is no token, and is left out.',
      $body//tei:u//text()[normalize-space()][not(ancestor::*[self::tei:w or self::tei:pc or self::tei:desc])])"/>
    <xsl:sequence select="ts:loss('lost-times', 'The phones of a word are written without their times.',
      $cells[?kind eq 'phones']?nodes)"/>
  </xsl:function>

</xsl:stylesheet>
