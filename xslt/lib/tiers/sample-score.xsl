<?xml version="1.0" encoding="UTF-8"?>
<!-- The tiers of our TEI with their first annotations, from which kinds.xsl can judge them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="point-times.xsl"/>

  <xsl:function name="lib:sample-score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="layers" as="map(xs:string, element()+)" select="lib:layers-by-tier($tei)"/>
    <xsl:variable name="categories" as="element(tei:category)*"
      select="lib:categories($tei)[not(lib:tier-term(., 'relation') = 'token')]"/>
    <!-- A tier that divides another may begin late, and is judged with all that the blocks there have. -->
    <xsl:variable name="dividing" as="xs:string*"
      select="$categories[lib:tier-term(., 'relation') != 'association']/@xml:id"/>
    <xsl:variable name="beside" as="element()*"
      select="$dividing ! subsequence($layers(.), 1, 20)/parent::tei:annotationBlock/*"/>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="$categories">
            <xsl:variable name="first" as="element()*"
              select="subsequence(lib:carriers($layers(@xml:id)), 1, $lib:sample-size)"/>
            <xsl:variable name="later" as="element()*"
              select="lib:carriers($layers(@xml:id) intersect $beside) except $first"/>
            <ts:tier>
              <xsl:sequence select="lib:tier-attributes(.)"/>
              <xsl:sequence select="($first, subsequence($later, 1, $lib:sample-size)) ! lib:sample-annotation(.)"/>
            </ts:tier>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$score/ts:score"/>
  </xsl:function>

  <xsl:function name="lib:sample-annotation" as="element(ts:annotation)">
    <xsl:param name="carrier" as="element()"/>
    <xsl:variable name="content" as="node()*" select="$carrier//(text() | tei:anchor[@synch][not(@type)])"/>
    <ts:annotation id="{$carrier/@xml:id}" start="{lib:start($carrier)}" end="{lib:end($carrier)}"
      parent="{lib:target($carrier ! (@from, @corresp)[1])}">
      <xsl:sequence select="subsequence($content, 1, 4 * $lib:sample-size)"/>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
