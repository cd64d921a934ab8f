<?xml version="1.0" encoding="UTF-8"?>
<!-- Stretches and marks: an anchor for each sign, and a span that holds the label. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="parse:anchor-subtypes" as="map(xs:string, xs:string)"
    select="map {'open': 'start', 'close': 'end', 'mark': 'point'}"/>

  <!-- Only a table with one unit to an utterance has codes, so the unit that a code applies to is the first. -->
  <xsl:variable name="parse:unit-suffix" as="xs:string" select="'s1'"/>

  <!-- A code whose value is in an attribute points to the element that has it. -->
  <xsl:template match=".[?role = ('open', 'close', 'mark')]" mode="parse:markup" priority="2.75">
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <anchor type="{?symbol/@type}" subtype="{$parse:anchor-subtypes(?role)}">
      <xsl:attribute name="xml:id" select="$id-prefix || parse:id-suffix(.)"/>
      <xsl:if test="?in-attribute">
        <xsl:attribute name="corresp"
          select="'#' || $id-prefix || (?scope?first-item ! parse:id-suffix(.), $parse:unit-suffix)[1]"/>
      </xsl:if>
      <xsl:if test="?spelled">
        <xsl:attribute name="rend" select="?text"/>
      </xsl:if>
    </anchor>
  </xsl:template>

  <!-- A spanGrp for each type of stretch or mark among the lexemes of an utterance. -->
  <xsl:template name="parse:spans">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="id-prefix" as="xs:string"/>
    <xsl:param name="is-one-unit" as="xs:boolean"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:for-each-group select="$lexemes[?role = ('open', 'mark')][not(?in-attribute)]" group-by="?symbol/@type">
      <xsl:text>&#10;        </xsl:text>
      <spanGrp type="{current-grouping-key()}" subtype="notation">
        <xsl:for-each select="if (exists(current-group()[2])) then parse:paired(current-group()) else .">
          <xsl:variable name="from" as="xs:string" select="
            if (exists(?scope)) then parse:id-suffix(?scope?first-item)
            else if ($is-one-unit and ?symbol/@scope = 'unit') then $parse:unit-suffix
            else parse:id-suffix(.)"/>
          <xsl:variable name="last" as="map(*)" select="(?partner, .)[1]"/>
          <xsl:variable name="last-prefix" as="xs:string"
            select="if ($last?utterance) then parse:id-prefix($last?utterance, $transcript) else $id-prefix"/>
          <span from="#{$id-prefix}{$from}" to="#{$last-prefix}{parse:id-suffix($last)}">{?label}</span>
        </xsl:for-each>
      </spanGrp>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The marks that begin spans. A paired one ends the latest stretch that waits for its sign, if there is one. -->
  <xsl:function name="parse:paired" as="map(*)*">
    <xsl:param name="marks" as="map(*)*"/>
    <xsl:perform-sort>
      <xsl:sort select="?offset"/>
      <xsl:sequence select="$marks[not(?symbol/@paired)]"/>
      <xsl:iterate select="$marks[?symbol/@paired]">
        <xsl:param name="open" as="map(*)*" select="()"/>
        <xsl:on-completion select="$open"/>
        <xsl:variable name="mark" as="map(*)" select="."/>
        <xsl:variable name="opener" as="map(*)?" select="$open[parse:closing-sign(.) eq $mark?text][1]"/>
        <xsl:sequence select="$opener ! map:put(., 'partner', $mark)"/>
        <xsl:next-iteration>
          <xsl:with-param name="open"
            select="if (exists($opener)) then $open[?offset ne $opener?offset] else (., $open)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="parse:closing-sign" as="xs:string">
    <xsl:param name="mark" as="map(*)"/>
    <xsl:sequence select="if ($mark?symbol/@pattern) then $mark?text else notation:closing-text($mark?symbol)"/>
  </xsl:function>

</xsl:stylesheet>
