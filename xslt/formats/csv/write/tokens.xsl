<?xml version="1.0" encoding="UTF-8"?>
<!-- The way back to a table of tokens: a row (rows.xsl) for each token, and the cells that the spans at it give. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../../lib/words/words.xsl" use-when="not($lib:has-words)"/>

  <!-- An utterance that has no tokens, or text outside them, is parted at its spaces. -->
  <xsl:function name="csv:token-rows" as="map(*)+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="utterance" as="map(*)" select="$row?entries[1]"/>
    <xsl:variable name="u" as="element()?" select="id($utterance?id, $layout?tei)/self::tei:u"/>
    <xsl:variable name="times" as="map(xs:string, map(*))"
      select="map:merge($u ! lib:timed-tokens(.) ! map:entry(generate-id(?token), .))"/>
    <xsl:variable name="tokens" as="map(*)*">
      <xsl:sequence select="if ($u) then () else tokenize($utterance?annotation) ! map {'text': .}"/>
      <xsl:apply-templates select="$u/node()" mode="csv:tokens">
        <xsl:with-param name="times" select="$times" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:for-each select="if (exists($tokens)) then $tokens else map {'text': ''}">
      <xsl:variable name="entry" as="map(*)" select="map:merge((., map {'id': '', 'layer': 2}))"/>
      <xsl:sequence select="map:put($row, 'entries', ($utterance, $entry))"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:mode name="csv:tokens" on-no-match="shallow-skip"/>

  <xsl:template match="tei:w | tei:pc" mode="csv:tokens" as="map(*)">
    <xsl:param name="times" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="timed" as="map(*)?" select="$times(generate-id())"/>
    <xsl:sequence select="map {'id': string(@xml:id), 'text': lib:token-text(.), 'token': .,
      'start': lib:when-time($timed?start), 'end': lib:when-time($timed?end)}"/>
  </xsl:template>

  <xsl:template match="text()" mode="csv:tokens" as="map(*)*">
    <xsl:sequence select="tokenize(lib:rendered-text(.)) ! map {'text': .}"/>
  </xsl:template>

  <xsl:template match="tei:pause | tei:gap | tei:vocal | tei:kinesic | tei:incident" mode="csv:tokens" as="map(*)?">
    <xsl:variable name="text" as="item()*"><xsl:apply-templates select="." mode="ts:render"/></xsl:variable>
    <xsl:sequence select="normalize-space(string-join($text))[.] ! map {'text': .}"/>
  </xsl:template>

  <xsl:template match="column[@role = 'value'][@attribute]" mode="csv:cells" priority="2" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries ! string(?token/@*[name() eq current()/@attribute])"/>
  </xsl:template>

  <xsl:template match="*[table/@shape = 'tokens']/column[@role = 'value'][@layer = '2']" mode="csv:cells" priority="1"
    as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="tiers" as="xs:string*" select="tokenize(@tiers)"/>
    <xsl:variable name="of-morphemes" as="xs:string*" select="tokenize(../column[@name = 'morphemes'][1]/@tiers)"/>
    <xsl:for-each select="$entries">
      <xsl:variable name="spans" as="element()*" select="?token ! lib:spans-at(.)"/>
      <xsl:variable name="morphemes" as="element()*" select="$spans[../@ana = $of-morphemes]"/>
      <xsl:variable name="own" as="element()*" select="$spans[../@ana = $tiers]"/>
      <xsl:variable name="values" as="xs:string*" select="$morphemes
        ! (if (../@ana = $tiers) then replace(lib:token-text(.), '^=', '')
        else csv:span-text(lib:spans-at(.)[../@ana = $tiers]))"/>
      <xsl:variable name="signs" as="xs:string*"
        select="'', tail($morphemes) ! (if (starts-with(., '=')) then '=' else '-')"/>
      <xsl:sequence select="
        if ($own and not($own[2] and $own intersect $morphemes)) then csv:span-text($own)
        else if ($values != '') then string-join(for-each-pair($signs, $values, concat#2))
        else ''"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="csv:span-text" as="xs:string">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:sequence select="string-join($spans ! lib:span-text(.), ' ')"/>
  </xsl:function>

</xsl:stylesheet>
