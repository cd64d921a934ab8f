<?xml version="1.0" encoding="UTF-8"?>
<!-- Which type of track can hold a tier. $kept is what xenoData says of the track that the tier was read from. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Nothing if the tier does not fit the track that it refers to, whose boundaries $starting and $ending have. -->
  <xsl:function name="anvil:secondary-type" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="kept" as="element()?"/>
    <xsl:param name="lanes" as="array(*)"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="ending" as="map(xs:decimal, xs:string)"/>
    <xsl:choose>
      <xsl:when test="$tier/@relation = 'association' and array:size($lanes) eq 1">
        <xsl:text>singleton</xsl:text>
      </xsl:when>
      <xsl:when test="$kept/@type = 'span' and anvil:are-spans($lanes?*, $starting, $ending)">
        <xsl:text>span</xsl:text>
      </xsl:when>
      <xsl:when test="$kept/@type = 'subdivision' and anvil:are-parts($lanes?*, $starting, $ending)">
        <xsl:text>subdivision</xsl:text>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A track that is empty and refers to none can keep any type. -->
  <xsl:function name="anvil:primary-type" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="kept" as="element()?"/>
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:sequence select="
      if ($tier/@unit = 'point' and empty($intervals[?start ne ?end])) then 'primarypoint'
      else if (empty($intervals) and $kept[@type][not(@of)]) then $kept/@type
      else 'primary'"/>
  </xsl:function>

  <xsl:function name="anvil:are-spans" as="xs:boolean">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="ending" as="map(xs:decimal, xs:string)"/>
    <xsl:sequence
      select="every $interval in $intervals satisfies $starting($interval?start) and $ending($interval?end)"/>
  </xsl:function>

  <!-- Parts follow each other without a gap, and each run of them is a span. -->
  <xsl:function name="anvil:are-parts" as="xs:boolean">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="starting" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="ending" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="gaps" as="map(*)*" select="
      for-each-pair($intervals, tail($intervals), function ($this, $next) {map {'from': $this?end, 'to': $next?start}})
      [?from ne ?to]"/>
    <xsl:sequence select="
      (every $start in (head($intervals)?start, $gaps?to) satisfies $starting($start))
      and (every $end in ($gaps?from, $intervals[last()]?end) satisfies $ending($end))"/>
  </xsl:function>

</xsl:stylesheet>
