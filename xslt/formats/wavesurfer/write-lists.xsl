<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the score to lists of labels. A list is a map:

    name              that of its tier
    tiers             the tiers that it holds: one, or in HTK one for each level, from the lowest
    rows              intervals (see ts:intervals) with "names": an annotation for each level that begins there
    is-alternative    true if it follows /// in the file of the list before it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lists" as="map(*)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)"
      select="if ($format?native) then lab:intervals-in-source-order($score, $tei) else ts:intervals($score)"/>
    <xsl:variable name="htk-tiers" as="element(ts:tier)*" select="if ($format?htk) then $score/ts:tier else ()"/>
    <xsl:variable name="stacks" as="map(xs:string, map(*))"
      select="map:merge($htk-tiers ! lab:stack(., $intervals, $tei) ! map:entry(string(head(?tiers)/@id), .))"/>
    <!-- These tiers are further columns in the list of another. -->
    <xsl:variable name="columns" as="element(ts:tier)*"
      select="$stacks?* ! tail(?tiers), $htk-tiers ! lab:likelihood-tier(.)"/>
    <xsl:for-each select="$score/ts:tier except $columns">
      <xsl:variable name="tier" as="element(ts:tier)" select="."/>
      <xsl:variable name="stack" as="map(*)"
        select="($stacks(@id), map {'tiers': ., 'rows': lab:rows($intervals(@id), $format)})[1]"/>
      <xsl:variable name="lanes" as="array(map(*)*)"
        select="if ($format?native or $format?dialect eq 'text') then [$stack?rows] else lib:lanes($stack?rows)"/>
      <xsl:variable name="is-alternative" as="xs:boolean"
        select="$format?htk and lib:kept($tei, 'wavesurfer', @id)/@alternative != '1'"/>
      <xsl:sequence select="lib:report-overlaps(array:tail($lanes)?*?annotation)"/>
      <xsl:for-each select="1 to array:size($lanes)">
        <xsl:sequence select="map {'name': lib:lane-name($tier/@name, .), 'tiers': $stack?tiers, 'rows': $lanes(.),
          'is-alternative': $is-alternative}"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- The rows of a tier that has no higher levels. -->
  <xsl:function name="lab:rows" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="written" as="map(*)*"
      select="if ($format?native) then $intervals else $intervals[normalize-space(?annotation)]"/>
    <xsl:sequence select="$written ! map:put(., 'names', ?annotation)"/>
  </xsl:function>

  <!-- As ts:intervals, but in the order of the label file where that was not the order of time. -->
  <xsl:function name="lab:intervals-in-source-order" as="map(xs:string, map(*)*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="in-time-order" as="map(xs:string, map(*)*)" select="ts:intervals($score)"/>
    <xsl:variable name="reordered" as="map(xs:string, map(*)*)*">
      <xsl:for-each select="$score/ts:tier[lib:kept($tei, 'tei-spoken', @id)[self::order]]">
        <xsl:variable name="by-id" as="map(xs:string, map(*))"
          select="map:merge($in-time-order(@id) ! map:entry(string(?annotation/@id), .))"/>
        <xsl:map-entry key="string(@id)" select="lib:in-source-order(., $tei) ! $by-id(@id)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge(($reordered, $in-time-order))"/>
  </xsl:function>

  <!-- True if the transcript gives neither the start nor the end of a row. -->
  <xsl:function name="lab:is-untimed" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="
      $row?estimated and not(key('lib:identified', ($row?start-point, $row?end-point), root($row?annotation))/@time)"/>
  </xsl:function>

</xsl:stylesheet>
