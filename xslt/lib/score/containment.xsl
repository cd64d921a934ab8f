<?xml version="1.0" encoding="UTF-8"?>
<!-- Which annotation of a parent tier each annotation of a dependent tier belongs to. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Sorts annotations into the annotations of a tier that contain them in time. The result has the contents
    of each container, in time order, under its id, and what fits in none under ''.

    One sweep is enough even where containers overlap: if any that has begun holds an annotation,
    the one that reaches furthest does.
  -->
  <xsl:function name="lib:contents" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:iterate select="sort(($tier/ts:annotation, $annotations), (), function ($a) {$times($a/@start)})">
        <xsl:param name="latest" as="xs:string" select="''"/>
        <xsl:param name="latest-end" as="xs:decimal?" select="()"/>
        <xsl:param name="furthest" as="xs:string" select="''"/>
        <xsl:param name="furthest-end" as="xs:decimal?" select="()"/>
        <xsl:variable name="end" as="xs:decimal" select="$times(@end)"/>
        <xsl:choose>
          <xsl:when test=".. is $tier">
            <xsl:next-iteration>
              <xsl:with-param name="latest" select="string(@id)"/>
              <xsl:with-param name="latest-end" select="$end"/>
              <xsl:with-param name="furthest" select="if ($end lt $furthest-end) then $furthest else string(@id)"/>
              <xsl:with-param name="furthest-end" select="if ($end lt $furthest-end) then $furthest-end else $end"/>
            </xsl:next-iteration>
          </xsl:when>
          <xsl:otherwise>
            <xsl:variable name="container" as="xs:string"
              select="if ($end le $latest-end) then $latest else if ($end le $furthest-end) then $furthest else ''"/>
            <xsl:sequence select="map {'container': $container, 'annotation': .}"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:iterate>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="if (exists($annotations)) then $placed else ()" group-by="?container">
        <xsl:map-entry key="current-grouping-key()" select="current-group()?annotation"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A dependent tier's annotations by the id of their parent, and those that have none under ''. -->
  <xsl:function name="lib:by-parent" as="map(xs:string, element(ts:annotation)+)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:variable name="parent" as="element(ts:tier)" select="lib:parent-tier($tier)"/>
    <xsl:choose>
      <xsl:when test="lib:is-symbolic($tier) or lib:is-symbolic($parent)">
        <xsl:map>
          <xsl:for-each-group select="$tier/ts:annotation" group-by="string(lib:named-parent(.)[.. is $parent]/@id)">
            <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:contents($parent, $tier/ts:annotation, $times)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
