<?xml version="1.0" encoding="UTF-8"?>
<!-- The times of points, by which annotations are put with words, and words with utterances. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- For the few points of a sample, which seldom need the whole timeline. -->
  <xsl:function name="lib:point-time" as="xs:decimal?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="when" as="element()?" select="id($id, $tei)/self::tei:when"/>
    <xsl:sequence select="$when ! (if (@interval) then lib:number(@interval) else lib:point-times($tei)('#' || $id))"/>
  </xsl:function>

  <!-- By the pointer to each point. One without a time has an estimate. -->
  <xsl:function name="lib:point-times" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="whens" as="element()*" select="$tei/tei:text/tei:timeline/tei:when"/>
    <xsl:variable name="origin" as="element()?" select="($whens/@since)[1]/id(lib:target(.))"/>
    <xsl:variable name="known" as="xs:anyAtomicType*"
      select="$whens ! (if (. is $origin) then 0.0 else (lib:number(@interval), '')[1])"/>
    <xsl:variable name="times" as="xs:decimal*"
      select="if (lib:has-all-times($tei)) then $known else lib:interpolated($known)"/>
    <xsl:variable name="by-order" as="map(xs:string, xs:decimal)"
      select="map:merge($whens ! (let $i := position() return map:entry('#' || @xml:id, $times[$i])))"/>
    <xsl:sequence select="
      if (lib:has-all-times($tei)) then $by-order else map:merge((lib:chained-times($tei, $by-order), $by-order))"/>
  </xsl:function>

  <xsl:function name="lib:has-all-times" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="whens" as="element()*" select="$tei/tei:text/tei:timeline/tei:when"/>
    <xsl:sequence select="
      empty($whens[empty(lib:number(@interval))] except ($whens/@since)[1]/id(lib:target(.)))"/>
  </xsl:function>

  <!--
    In a time subdivision, each part begins at the point where the last one ends. That gives the place of a point
    without a time, which programs other than ELAN put anywhere in the timeline.
  -->
  <xsl:function name="lib:chained-times" as="map(xs:string, xs:decimal)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="tiers" as="xs:string*"
      select="lib:categories($tei)[lib:tier-term(., 'relation') = 'time-subdivision']/@xml:id"/>
    <xsl:variable name="layers" as="element()*"
      select="if (exists($tiers)) then lib:layers($tei/tei:text/tei:body)[lib:tier-id(.) = $tiers] else ()"/>
    <xsl:for-each-group select="$layers" group-by="lib:tier-id(.)">
      <xsl:variable name="parts" as="element()*"
        select="current-group() ! (if (self::tei:spanGrp) then tei:span else .)"/>
      <xsl:variable name="next" as="map(xs:string, xs:string)"
        select="map:merge($parts[not(id(lib:start(.))/@interval)] ! map:entry(lib:start(.), lib:end(.)))"/>
      <xsl:for-each select="$parts[id(lib:start(.))/@interval][map:contains($next, lib:end(.))]">
        <xsl:variable name="chain" as="xs:string+" select="lib:point-chain(lib:end(.), $next)"/>
        <xsl:variable name="from" as="xs:decimal?" select="$times('#' || lib:start(.))"/>
        <xsl:variable name="to" as="xs:decimal?" select="id($chain[last()]) ! lib:number(@interval)"/>
        <xsl:if test="$from le $to">
          <xsl:sequence select="$chain ! map:entry('#' || ., lib:between($from, $to, position(), last()))"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The count ends a chain that runs in a circle. -->
  <xsl:function name="lib:point-chain" as="xs:string+">
    <xsl:param name="first" as="xs:string"/>
    <xsl:param name="next" as="map(xs:string, xs:string)"/>
    <xsl:iterate select="0 to map:size($next)">
      <xsl:param name="point" as="xs:string" select="$first"/>
      <xsl:sequence select="$point"/>
      <xsl:choose>
        <xsl:when test="map:contains($next, $point)">
          <xsl:next-iteration>
            <xsl:with-param name="point" select="$next($point)"/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise>
          <xsl:break/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
