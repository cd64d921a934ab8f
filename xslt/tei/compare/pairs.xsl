<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds out which old fact became which new one. Grouping by keys does it without comparing each with each.
  A pair is a map of the "old" and the "new" fact, of which one is absent for a fact without a partner.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:compare="urn:tei-spoken:private:compare"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="compare:is-new" as="xs:boolean">
    <xsl:param name="fact" as="node()"/>
    <xsl:sequence select="root($fact) is root($compare:new)"/>
  </xsl:function>

  <!-- Tiers go together by name and text, else by name, else by text. Empty ones may also go by their place. -->
  <xsl:function name="compare:tier-pairs" as="map(*)*">
    <xsl:param name="old" as="element(ts:tier)*"/>
    <xsl:param name="new" as="element(ts:tier)*"/>
    <xsl:sequence select="compare:pairs($old, $new, (
      function ($tier) {$tier/@ts:key || '&#9;' || $tier},
      function ($tier) {string($tier/@ts:key)},
      compare:tier-content#1,
      compare:place-if-empty#1))"/>
  </xsl:function>

  <xsl:function name="compare:tier-content" as="xs:string?">
    <xsl:param name="tier" as="element()"/>
    <xsl:sequence select="$tier/ts:annotation[1] ! (@ts:start || '&#9;' || $tier)"/>
  </xsl:function>

  <xsl:function name="compare:place-if-empty" as="xs:string?">
    <xsl:param name="tier" as="element()"/>
    <xsl:sequence select="if ($tier/ts:annotation) then () else string(count($tier/preceding-sibling::ts:tier))"/>
  </xsl:function>

  <!-- Elements go together if they are the same, else if they have the same key, else, unless points, in order. -->
  <xsl:function name="compare:element-pairs" as="map(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="compare:pairs($elements[not(compare:is-new(.))], $elements[compare:is-new(.)], (
      compare:fingerprint#1,
      function ($element) {string($element/@ts:key)},
      function ($element) {if ($element/self::ts:point) then () else 'any'}))"/>
  </xsl:function>

  <xsl:function name="compare:fingerprint" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="attributes" as="xs:string*"
      select="$element/descendant-or-self::* ! sort(@* ! (name() || '=' || .))"/>
    <xsl:sequence select="string-join(($attributes, string($element)), '&#9;')"/>
  </xsl:function>

  <!--
    Each key is tried on what those before it left over; facts with one key go together in their order, and those with
    none wait. The pairs are in the order of the old facts, and the additions follow.
  -->
  <xsl:function name="compare:pairs" as="map(*)*">
    <xsl:param name="old" as="element()*"/>
    <xsl:param name="new" as="element()*"/>
    <xsl:param name="keys" as="(function(element()) as xs:string?)+"/>
    <xsl:variable name="by-fact" as="map(xs:string, map(*))"
      select="map:merge(compare:unordered-pairs($old, $new, $keys) ! map:entry(generate-id((?old, ?new)[1]), .))"/>
    <xsl:sequence select="($old, $new) ! $by-fact(generate-id())"/>
  </xsl:function>

  <xsl:function name="compare:unordered-pairs" as="map(*)*">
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
            <xsl:sequence select="
              for-each-pair(current-group()[not(compare:is-new(.))], current-group()[compare:is-new(.)],
                function ($before, $after) {map {'old': $before, 'new': $after}})"/>
          </xsl:for-each-group>
        </xsl:variable>
        <xsl:sequence select="$found"/>
        <xsl:sequence select="compare:unordered-pairs($old except $found?old, $new except $found?new, tail($keys))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first pair whose new fact stands before that of the pair before it. -->
  <xsl:function name="compare:out-of-order" as="map(*)?">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="head(for-each-pair($pairs, tail($pairs),
      function ($before, $pair) {$pair[?new &lt;&lt; $before?new]}))"/>
  </xsl:function>

</xsl:stylesheet>
