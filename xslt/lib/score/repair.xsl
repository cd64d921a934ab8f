<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a score consistent, whatever its source held: ids are legal and distinct, references resolve, tiers form
  trees, and time runs forwards. A consistent score is only checked. A repair keeps every annotation and is reported.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="repair/ids.xsl"/>
  <xsl:include href="repair/links.xsl"/>
  <xsl:include href="repair/points.xsl"/>

  <!-- Each repair copies the score, so only those run that may have something to do. -->
  <xsl:function name="lib:repaired" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:choose>
      <xsl:when test="lib:is-consistent($score)">
        <xsl:sequence select="$score"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="named" as="element(ts:score)"
          select="if (lib:has-legal-ids($score)) then $score else lib:with-legal-ids($score)"/>
        <xsl:variable name="linked" as="element(ts:score)" select="
          if (every $tier in $named/ts:tier satisfies lib:links-resolve($tier)) then $named
          else $named => lib:with-true-parents() => lib:without-false-parents() => lib:with-resolved-links()"/>
        <xsl:sequence select="$linked => lib:with-sorted-points() => lib:with-forward-annotations()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:is-consistent" as="xs:boolean">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score)"/>
    <xsl:sequence select="
      lib:has-legal-ids($score)
      and lib:ascending($score/ts:point[@time] ! $times(@id))
      and (every $tier in $score/ts:tier satisfies lib:links-resolve($tier) and empty(lib:reversed($tier)))"/>
  </xsl:function>

  <!-- A score with other children. It gets a document node, because keys need one. -->
  <xsl:function name="lib:rebuilt" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="children" as="element()*"/>
    <xsl:variable name="document" as="document-node()">
      <xsl:document>
        <xsl:copy select="$score">
          <xsl:sequence select="@*, $children"/>
        </xsl:copy>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$document/*"/>
  </xsl:function>

</xsl:stylesheet>
