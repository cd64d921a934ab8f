<?xml version="1.0" encoding="UTF-8"?>
<!--
  The table with a row for each token, and a column for each annotation. A row is a map of its "token" with its "start"
  and "end", its "utterance" and its "cells". A cell is a value (lib/words) with a "level": word, morpheme or utterance.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="csv:word-table" as="text()+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="rows" as="map(*)*"
      select="lib:parts($tei/tei:text/tei:body)/tei:u ! csv:word-rows(., lib:utterance-values(.))"/>
    <xsl:variable name="named" as="xs:string*" select="distinct-values($rows?repeated)"/>
    <xsl:variable name="columns" as="xs:string*">
      <xsl:for-each-group select="$rows?cells" group-by="csv:column(., $named)">
        <xsl:sort select="index-of(('word', 'morpheme', 'utterance'), ?level)"/>
        <xsl:sequence select="current-grouping-key()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="csv:report-words($tei, $rows, $file)"/>
    <xsl:value-of select="$csv:word-columns, $columns ! csv:cell(.)" separator=","/>
    <xsl:text>&#10;</xsl:text>
    <xsl:for-each select="$rows">
      <xsl:variable name="cells" as="map(*)" select="map:merge(?cells ! map:entry(csv:column(., $named), ?text))"/>
      <xsl:variable name="block" as="element()" select="?utterance/.."/>
      <xsl:variable name="texts" as="xs:string+" select="
        $file, string($block/id(lib:target(@who)) ! (@n, @xml:id)[1]), string(?utterance/@xml:id),
        $block/@start ! csv:seconds(id(lib:target(.))), $block/@end ! csv:seconds(id(lib:target(.))),
        string(?token/@xml:id), csv:seconds(?start), csv:seconds(?end), lib:token-text(?token)"/>
      <xsl:value-of select="($texts, $columns ! string($cells(.))) ! csv:cell(.)" separator=","/>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:variable name="csv:word-columns" as="xs:string+"
    select="'file', 'speaker', 'utterance_id', 'utterance_start', 'utterance_end', 'id', 'start', 'end', 'word'"/>

  <xsl:function name="csv:seconds" as="xs:string">
    <xsl:param name="when" as="element()?"/>
    <xsl:sequence select="string(lib:when-time($when))"/>
  </xsl:function>

  <!-- "repeated" has the kinds of which the row has two cells. -->
  <xsl:function name="csv:word-rows" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:for-each select="lib:timed-tokens($u)">
      <xsl:variable name="phones" as="map(*)*" select="lib:phones(?token)"/>
      <xsl:variable name="sounds" as="map(*)?"
        select="head($phones) ! lib:value('phones', 'phones', string-join($phones?text, ' '), $phones?node)"/>
      <xsl:variable name="cells" as="map(*)*" select="csv:analysis-cells(lib:analyses(?token)),
        $sounds ! map:put(., 'level', 'word'), $values ! map:put(., 'level', 'utterance')"/>
      <xsl:variable name="kinds" as="xs:string*" select="$cells ! csv:column(., ())"/>
      <xsl:sequence select="map:merge((., map {
        'utterance': $u, 'cells': $cells, 'repeated': $kinds[count(index-of($kinds, .)) gt 1]}))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A column is called after its kind, unless it has none or shares it, as two tagsets do. -->
  <xsl:function name="csv:column" as="xs:string">
    <xsl:param name="cell" as="map(*)"/>
    <xsl:param name="named" as="xs:string*"/>
    <xsl:variable name="prefix" as="xs:string" select="
      if ($cell?level eq 'word' or $cell?kind = ('morphemes', 'translation', 'reference')) then ''
      else $cell?level || '_'"/>
    <xsl:variable name="by-kind" as="xs:string" select="$prefix || string-join(($cell?kind, $cell?language), '_')"/>
    <xsl:variable name="column" as="xs:string"
      select="if ($cell?kind eq '' or $by-kind = $named) then $prefix || $cell?name else $by-kind"/>
    <xsl:sequence select="if ($column = $csv:word-columns) then $column || '_tier' else $column"/>
  </xsl:function>

  <!-- Alternatives are parted by " | ", and the words of a contraction by a space. -->
  <xsl:function name="csv:analysis-cells" as="map(*)*">
    <xsl:param name="analyses" as="map(*)*"/>
    <xsl:variable name="cells" as="map(*)*">
      <xsl:for-each select="$analyses">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:sequence select="?words ! (?values ! map:put(., 'level', 'word'), csv:morpheme-cells(?morphemes))
          ! map:put(., 'analysis', $n)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$cells" group-by="?level, ?name" composite="yes">
      <xsl:variable name="texts" as="xs:string*"
        select="for $n in 1 to count($analyses) return string-join(current-group()[?analysis eq $n]?text, ' ')"/>
      <xsl:variable name="text" as="xs:string"
        select="if ($texts != $texts[1]) then string-join($texts, ' | ') else $texts[1]"/>
      <xsl:sequence select="map:put(., 'text', $text) => map:put('nodes', current-group()?nodes)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Morphemes and their values are joined by the same signs, as the Leipzig rules have it. -->
  <xsl:function name="csv:morpheme-cells" as="map(*)*">
    <xsl:param name="morphemes" as="map(*)*"/>
    <xsl:variable name="signs" as="xs:string*" select="'', for-each-pair($morphemes, tail($morphemes),
      function ($one, $next) {if (ends-with($one?form, '=') or starts-with($next?form, '=')) then '=' else '-'})"/>
    <xsl:if test="exists($morphemes)">
      <xsl:sequence select="lib:value('morphemes', 'morphemes', csv:joined($morphemes?form, $signs), $morphemes?node)
        => map:put('level', 'morpheme')"/>
    </xsl:if>
    <xsl:for-each-group select="$morphemes?values" group-by="?name">
      <xsl:variable name="texts" as="xs:string*"
        select="$morphemes ! string-join(?values[?name eq current-grouping-key()]?text, '.')"/>
      <xsl:sequence select="map:merge((
        map {'level': 'morpheme', 'text': csv:joined($texts, $signs), 'nodes': current-group()?nodes}, .))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:joined" as="xs:string">
    <xsl:param name="parts" as="xs:string*"/>
    <xsl:param name="signs" as="xs:string*"/>
    <xsl:sequence select="
      if (count($parts) eq 1) then $parts
      else string-join(for-each-pair($signs, $parts ! replace(., '^[\-=]+|[\-=]+$', ''), concat#2))"/>
  </xsl:function>

  <xsl:function name="csv:report-words" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="body" as="element()*" select="$tei/tei:text/tei:body"/>
    <xsl:variable name="written" as="element()*"
      select="$rows?cells?nodes[. instance of element()]/ancestor-or-self::tei:span"/>
    <xsl:variable name="spans" as="element()*" select="$body//tei:spanGrp/tei:span[normalize-space()] except $written"/>
    <xsl:sequence select="
      ts:loss('lost-annotation', 'An annotation is neither of a token nor of a whole utterance, and is
      left out.', $spans[not(lib:repeats-speech(.))])"/>
    <xsl:sequence select="ts:loss('lost-events', 'Pauses, events and gaps are no tokens, and are left out.',
      $body//(tei:pause | tei:vocal | tei:kinesic | tei:incident | tei:gap))"/>
    <xsl:sequence select="ts:loss('lost-untokenized', 'Text that stands in no w or pc is no token, and is left out.',
      $body//tei:u//text()[normalize-space()][not(ancestor::*[self::tei:w or self::tei:pc or self::tei:desc])])"/>
    <xsl:sequence select="ts:loss('lost-times', 'The phones of a word are written without their times.',
      $rows?cells[?kind eq 'phones']?nodes)"/>
    <xsl:sequence select="csv:report-guarded(($file[csv:is-formula(.)],
      $rows[(lib:token-text(?token), ?cells?text) ! csv:is-formula(.) = true()]?token))"/>
  </xsl:function>

</xsl:stylesheet>
