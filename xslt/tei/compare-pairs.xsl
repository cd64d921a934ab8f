<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds out which old fact became which new one. Grouping by keys does it without comparing each with each.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:is-old" as="xs:boolean">
    <xsl:param name="fact" as="node()"/>
    <xsl:sequence select="root($fact) is root($lib:old)"/>
  </xsl:function>

  <!--
    Pairs, as maps with "old" and "new", of which one is absent for a fact without a partner. Each key is tried on
    what those before it left over; facts with one key go together in their order, and those with none wait.
    The pairs are in the order of the old facts, and the additions follow.
  -->
  <xsl:function name="lib:paired" as="map(*)*">
    <xsl:param name="old" as="element()*"/>
    <xsl:param name="new" as="element()*"/>
    <xsl:param name="keys" as="(function(element()) as xs:string?)+"/>
    <xsl:variable name="pairs" as="map(*)*" select="lib:pairs($old, $new, $keys)"/>
    <xsl:variable name="by-fact" as="map(xs:string, map(*))"
      select="map:merge($pairs ! map:entry(generate-id((?old, ?new)[1]), .))"/>
    <xsl:sequence select="($old, $new) ! $by-fact(generate-id())"/>
  </xsl:function>

  <xsl:function name="lib:pairs" as="map(*)*">
    <xsl:param name="old" as="element()*"/>
    <xsl:param name="new" as="element()*"/>
    <xsl:param name="keys" as="(function(element()) as xs:string?)*"/>
    <xsl:choose>
      <xsl:when test="empty($keys) or empty($old) or empty($new)">
        <xsl:sequence select="$old ! map {'old': .}, $new ! map {'new': .}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="found" as="map(*)*">
          <xsl:for-each-group select="$old, $new" group-by="head($keys)(.)">
            <xsl:sequence select="for-each-pair(current-group()[lib:is-old(.)], current-group()[not(lib:is-old(.))],
              function ($before, $after) {map {'old': $before, 'new': $after}})"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:sequence select="$found, lib:pairs($old except $found?old, $new except $found?new, tail($keys))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first pair whose new fact stands before that of the pair before it. -->
  <xsl:function name="lib:out-of-order" as="map(*)?">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="head(for-each-pair($pairs, tail($pairs),
      function ($before, $pair) {$pair[?new &lt;&lt; $before?new]}))"/>
  </xsl:function>

</xsl:stylesheet>
