<?xml version="1.0" encoding="UTF-8"?>
<!-- What the stylesheets from MAF to MAF share: the root, and the places of comments and foreign markup. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/">
    <xsl:variable name="chart" as="map(*)" select="lattice:chart(.)"/>
    <xsl:variable name="maf" as="element(maf)" select="$chart?maf"/>
    <xsl:sequence select="$maf/preceding-sibling::node() ! (lib:line(0), .), lib:line(0)"/>
    <xsl:copy select="$maf">
      <xsl:sequence select="@*, lattice:head(.) ! ($maf:line, .)"/>
      <xsl:apply-templates select="." mode="lattice:content">
        <xsl:with-param name="chart" select="$chart"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:line(0)"/>
    </xsl:copy>
    <xsl:sequence select="$maf/following-sibling::node() ! (lib:line(0), .), lib:line(0)"/>
  </xsl:template>

  <!-- All that follows the head. Unless a stylesheet says otherwise, every item stays where it is. -->
  <xsl:mode name="lattice:content" on-no-match="fail"/>
  <xsl:mode name="lattice:item" on-no-match="deep-copy"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:for-each select="lattice:without-layout(node()) except lattice:head(.)">
      <xsl:sequence select="$maf:line"/>
      <xsl:apply-templates select="." mode="lattice:item"/>
    </xsl:for-each>
  </xsl:template>

  <!-- The tagset, and whatever else comes before the first item. -->
  <xsl:function name="lattice:head" as="node()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="first" as="element()?"
      select="$maf/*[self::token or self::wordForm or self::wfAlt or self::fsm][1]"/>
    <xsl:sequence select="lattice:without-layout(if ($first) then $first/preceding-sibling::node() else $maf/node())"/>
  </xsl:function>

  <xsl:function name="lattice:without-layout" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="$nodes[not(self::text()) or normalize-space()]"/>
  </xsl:function>

  <!--
    Comments and foreign elements between items, by the generate-id() of the item that each stays in front of.
    Those after the last item have the key "end".
  -->
  <xsl:function name="lattice:notes" as="map(xs:string, node()*)">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="head" as="node()*" select="lattice:head($maf)"/>
    <xsl:map>
      <xsl:if test="lattice:foreign-children(($maf, $maf/fsm)) except $head">
        <xsl:variable name="nodes" as="node()*" select="$maf/(node()[not(self::fsm)] | fsm/node()) except $head"/>
        <xsl:for-each-group select="lattice:without-layout($nodes)"
          group-ending-with="token | wordForm | wfAlt | transition">
          <xsl:variable name="item" as="element()?"
            select="current-group()[last()]/(. | self::transition/*)[self::token or self::wordForm or self::wfAlt]"/>
          <xsl:map-entry key="($item/generate-id(), 'end')[1]"
            select="current-group() except $item/(. | parent::transition)"/>
        </xsl:for-each-group>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <xsl:function name="lattice:notes-before" as="node()*">
    <xsl:param name="items" as="element()*"/>
    <xsl:param name="notes" as="map(*)"/>
    <xsl:param name="line" as="text()"/>
    <xsl:if test="map:size($notes) gt 0">
      <xsl:sequence select="$items ! $notes(generate-id()) ! ($line, .)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
