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

  <xsl:include href="../../lib/words/cells.xsl"/>

  <xsl:template name="csv:word-table">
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
    <xsl:value-of select="$csv:word-columns, $columns ! csv:cell(.)" separator="{$csv:separator}"/>
    <xsl:text>&#10;</xsl:text>
    <xsl:for-each select="$rows">
      <xsl:variable name="cells" as="map(*)" select="map:merge(?cells ! map:entry(csv:column(., $named), ?text))"/>
      <xsl:variable name="block" as="element()" select="?utterance/.."/>
      <xsl:variable name="texts" as="xs:string+" select="
        $file, string($block/id(lib:target(@who)) ! (@n, @xml:id)[1]), string(?utterance/@xml:id),
        $block/@start ! csv:seconds(id(lib:target(.))), $block/@end ! csv:seconds(id(lib:target(.))),
        string(?token/@xml:id), csv:seconds(?start), csv:seconds(?end), lib:token-text(?token)"/>
      <xsl:value-of select="($texts, $columns ! string($cells(.))) ! csv:cell(.)" separator="{$csv:separator}"/>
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
      <xsl:variable name="cells" as="map(*)*"
        select="lib:token-cells(?token, ' | '), $values ! map:put(., 'level', 'utterance')"/>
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

  <xsl:function name="csv:report-words" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="body" as="element()*" select="$tei/tei:text/tei:body"/>
    <xsl:sequence select="lib:report-beyond-cells($body, $rows?cells)"/>
    <xsl:sequence select="ts:loss('lost-events', 'Pauses, events and gaps are no tokens, and are left out.',
      $body//(tei:pause | tei:vocal | tei:kinesic | tei:incident | tei:gap))"/>
    <xsl:sequence select="csv:report-guarded(($file[csv:is-formula(.)],
      $rows[(lib:token-text(?token), ?cells?text) ! csv:is-formula(.) = true()]?token))"/>
  </xsl:function>

</xsl:stylesheet>
