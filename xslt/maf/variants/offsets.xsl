<?xml version="1.0" encoding="UTF-8"?>
<!--
  Between inline tokens and offsets (5.3, 5.5, 5.7). Offsets count code points from 0, and "to" is exclusive.

  Inline notation implies a space between tokens, nothing where one is joined to the other, and for join="overlap"
  as much overlap as the two texts allow. What a primary text does otherwise is kept in three attributes:

    token/@ts:before   the text between the tokens so far and this one
    token/@ts:back     how many characters before the end of the tokens so far this one begins
    maf/@ts:after      the text after the last token
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="maf:separator" as="xs:string">
    <xsl:param name="previous" as="element(token)?"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:sequence select="
      if (not($previous) or $join = ('left', 'both', 'overlap') or $previous/@join = ('right', 'both')) then ''
      else ' '"/>
  </xsl:function>

  <xsl:function name="maf:overlap" as="xs:integer">
    <xsl:param name="tail" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:sequence select="if ($join = 'overlap')
      then (0 to string-length($text))[ends-with($tail, substring($text, 1, .))][last()] else 0"/>
  </xsl:function>

  <!--
    A layout is a map: the primary "text" that inline tokens stand for, and where each "starts", by generate-id().
  -->
  <xsl:function name="maf:layout" as="map(*)" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="layout" as="map(*)" select="maf:laid-out($maf, true())"/>
    <xsl:variable name="misfits" as="element(token)*"
      select="$maf//token[@ts:back][. ne substring($layout?text, $layout?starts(generate-id()) + 1, string-length())]"/>
    <xsl:sequence select="ts:loss('overlap-dropped',
      'A token differs from the text that it is said to overlap, so the primary text is laid out without such
        overlaps.', $misfits)"/>
    <xsl:sequence select="if ($misfits) then maf:laid-out($maf, false()) else $layout"/>
  </xsl:function>

  <xsl:function name="maf:laid-out" as="map(*)">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="going-back" as="xs:boolean"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:iterate select="$maf//token">
        <xsl:param name="end" as="xs:integer" select="0"/>
        <xsl:param name="tail" as="xs:string" select="''"/>
        <xsl:param name="previous" as="element(token)?" select="()"/>
        <xsl:variable name="text" as="xs:string" select="string()"/>
        <xsl:variable name="irregular" as="xs:boolean" select="@ts:before or @ts:back"/>
        <xsl:variable name="back" as="xs:integer" select="
          if (not($irregular)) then maf:overlap($tail, $text, @join)
          else if ($going-back and @ts:back) then xs:integer(@ts:back)
          else 0"/>
        <xsl:variable name="before" as="xs:string"
          select="if ($irregular) then string(@ts:before) else maf:separator($previous, @join)"/>
        <xsl:variable name="added" as="xs:string" select="$before || substring($text, $back + 1)"/>
        <xsl:sequence select="map {'token': ., 'start': $end + string-length($before) - $back, 'added': $added}"/>
        <xsl:next-iteration>
          <xsl:with-param name="end" select="$end + string-length($added)"/>
          <xsl:with-param name="tail" select="if ($added) then $text else $tail"/>
          <xsl:with-param name="previous" select="."/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map {
      'text': string-join(($placed?added, $maf/@ts:after)),
      'starts': map:merge($placed ! map:entry(generate-id(?token), ?start))}"/>
  </xsl:function>

  <xsl:function name="maf:report-layout" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="ts:loss('offsets-replaced',
      'The offsets of these tokens are replaced by offsets into a new primary text.', $maf//token[@from])"/>
    <xsl:sequence select="ts:warn('token-lattice-text',
      'A token lattice has no one text, so its tokens stand in the primary text one after the other.',
      $maf/fsm[not(*/token/@ts:back)][not(lib:all-distinct(transition[token]/string(@source)))])"/>
  </xsl:function>

  <!-- The inverse of a layout: a document whose offsets all fit $text, with its tokens inline. -->
  <xsl:function name="maf:inlined" as="node()*">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="tokens" as="element(token)*" select="$document//token[@from]"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers($tokens/*))"/>
    <xsl:apply-templates select="$document/node()" mode="maf:inline">
      <xsl:with-param name="text" select="$text" tunnel="yes"/>
      <xsl:with-param name="spacing" select="maf:spacing($tokens, $text)" tunnel="yes"/>
      <xsl:with-param name="after" select="substring($text, max((0, $tokens ! xs:integer(@to))) + 1)"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- The attributes that a token needs inline to stand where its offsets say, by generate-id(). Most need none. -->
  <xsl:function name="maf:spacing" as="map(xs:string, attribute()*)">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:map>
      <xsl:iterate select="$tokens">
        <xsl:param name="end" as="xs:integer" select="0"/>
        <xsl:param name="tail" as="xs:string" select="''"/>
        <xsl:param name="previous" as="element(token)?" select="()"/>
        <xsl:variable name="from" as="xs:integer" select="xs:integer(@from)"/>
        <xsl:variable name="to" as="xs:integer" select="xs:integer(@to)"/>
        <xsl:variable name="own" as="xs:string" select="substring($text, $from + 1, $to - $from)"/>
        <xsl:variable name="before" as="xs:string" select="substring($text, $end + 1, $from - $end)"/>
        <xsl:if test="$before ne maf:separator($previous, @join) or $from lt $end or @join = 'overlap'">
          <xsl:variable name="back" as="xs:integer" select="max((0, $end - $from))"/>
          <xsl:variable name="join" as="xs:string?" select="
            if (@join) then @join else if ($from lt $end) then 'overlap' else if ($from eq $end) then 'left' else ()"/>
          <xsl:variable name="implied" as="xs:boolean"
            select="$before eq maf:separator($previous, $join) and $back eq maf:overlap($tail, $own, $join)"/>
          <xsl:map-entry key="generate-id()">
            <xsl:if test="$join">
              <xsl:attribute name="join" select="$join"/>
            </xsl:if>
            <xsl:choose>
              <xsl:when test="$implied"/>
              <xsl:when test="$back gt 0"><xsl:attribute name="ts:back" select="$back"/></xsl:when>
              <xsl:otherwise><xsl:attribute name="ts:before" select="$before"/></xsl:otherwise>
            </xsl:choose>
          </xsl:map-entry>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="end" select="if ($to gt $end) then $to else $end"/>
          <xsl:with-param name="tail" select="if ($to gt $end) then $own else $tail"/>
          <xsl:with-param name="previous" select="."/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

  <xsl:mode name="maf:inline" on-no-match="shallow-copy"/>

  <xsl:template match="maf" mode="maf:inline" as="element(maf)">
    <xsl:param name="after" as="xs:string"/>
    <xsl:copy>
      <xsl:namespace name="ts" select="'urn:tei-spoken'"/>
      <xsl:sequence select="@* except (@document, @addressing)"/>
      <xsl:if test="$after">
        <xsl:attribute name="ts:after" select="$after"/>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="token[@from]" mode="maf:inline" as="element(token)">
    <xsl:param name="text" as="xs:string" tunnel="yes"/>
    <xsl:param name="spacing" as="map(*)" tunnel="yes"/>
    <xsl:copy copy-namespaces="no">
      <xsl:sequence select="@* except (@from, @to, @maf:*), $spacing(generate-id())"/>
      <xsl:for-each select="@maf:*">
        <xsl:attribute name="{local-name()}" select="."/>
      </xsl:for-each>
      <xsl:value-of select="maf:text-at(., $text)"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
