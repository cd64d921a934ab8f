<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the stylesheets from MAF to MAF share: the root, transitions, and the places of comments and foreign markup.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:variable name="lattice:inner-line" as="text()" select="lib:line(2)"/>

  <!-- Comments and foreign elements between items, by the id of the item that each stays in front of, or "end". -->
  <xsl:variable name="lattice:notes" as="map(xs:string, node()*)">
    <xsl:variable name="maf" as="element(maf)" select="$lattice:source?maf"/>
    <xsl:map>
      <xsl:if test="
        (lattice:foreign-children($maf) except lattice:head($maf)) or $maf/fsm[lattice:foreign-children(.)]">
        <xsl:for-each-group select="($maf/node() except lattice:head($maf)) ! (if (self::fsm) then node() else .)
          [not(self::text()) or normalize-space()]" group-ending-with="token | wordForm | wfAlt | transition">
          <xsl:variable name="item" as="element()?"
            select="current-group()[last()]/(. | self::transition/*)[self::token or self::wordForm or self::wfAlt]"/>
          <xsl:map-entry key="($item/generate-id(), 'end')[1]"
            select="current-group() except $item/(. | parent::transition)"/>
        </xsl:for-each-group>
      </xsl:if>
    </xsl:map>
  </xsl:variable>

  <xsl:variable name="lattice:source" as="map(*)" select="lattice:chart(/)"/>

  <!-- The tagset, and whatever else comes before the first item. -->
  <xsl:function name="lattice:head" as="node()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="first" as="element()?"
      select="$maf/*[self::token or self::wordForm or self::wfAlt or self::fsm][1]"/>
    <xsl:sequence select="(if ($first) then $first/preceding-sibling::node()
      else $maf/node())[not(self::text()) or normalize-space()]"/>
  </xsl:function>

  <!-- The document, with the result of the mode lattice:content as all that follows the head. -->
  <xsl:mode name="lattice:content" on-no-match="fail"/>

  <xsl:template match="/">
    <xsl:variable name="maf" as="element(maf)" select="$lattice:source?maf"/>
    <xsl:sequence select="$maf/preceding-sibling::node() ! (lib:line(0), .), lib:line(0)"/>
    <xsl:copy select="$maf">
      <xsl:sequence select="@*, lattice:head(.) ! ($lattice:line, .)"/>
      <xsl:apply-templates select="." mode="lattice:content"/>
      <xsl:sequence select="lib:line(0)"/>
    </xsl:copy>
    <xsl:sequence select="$maf/following-sibling::node() ! (lib:line(0), .), lib:line(0)"/>
  </xsl:template>

  <xsl:function name="lattice:notes-before" as="node()*">
    <xsl:param name="items" as="element()*"/>
    <xsl:param name="line" as="text()"/>
    <xsl:sequence select="if (map:size($lattice:notes) eq 0) then ()
      else $items ! $lattice:notes(generate-id()) ! ($line, .)"/>
  </xsl:function>

  <!--
    The transition for the context item, or with $unfold one for each word-form of a wfAlt (8.5.4). Each has the
    foreign attributes and children of the old transition and of the wfAlt, but an id can go to the first only.
  -->
  <xsl:template name="lattice:transition">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="source" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="unfold" as="xs:boolean"/>
    <xsl:param name="inherited" as="attribute()*" select="()"/>
    <xsl:variable name="dissolved" as="element()*" select="parent::transition, self::wfAlt[$unfold]"/>
    <xsl:choose>
      <xsl:when test="$dissolved">
        <xsl:variable name="attributes" as="attribute()*"
          select="$inherited, $dissolved ! lattice:foreign-attributes(.)"/>
        <xsl:variable name="children" as="node()*" select="$dissolved ! lattice:foreign-children(.)"/>
        <xsl:if test="$attributes[2]">
          <xsl:sequence select="ts:loss('lost-attribute', 'An fsm, a transition and a wfAlt that become one have an
            attribute of the same name. The innermost is kept.', .[not(lib:all-distinct($attributes ! node-name()))])"/>
        </xsl:if>
        <xsl:for-each select="if ($unfold and self::wfAlt) then wordForm else .">
          <xsl:sequence select="$lattice:inner-line"/>
          <transition source="{$source}" target="{$target}">
            <xsl:sequence select="if (position() eq 1) then ($attributes, ., $children)
              else ($attributes[not(self::attribute(xml:id))], ., $children[self::*][not(.//@xml:id)])"/>
          </transition>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$lattice:inner-line"/>
        <transition source="{$source}" target="{$target}"><xsl:copy-of select="."/></transition>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The context item as a lattice of its own (8.5.2). -->
  <xsl:template name="lattice:wrapped">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="unfold" as="xs:boolean"/>
    <fsm init="s0" final="{if (self::token) then 's0' else 's1'}" tinit="s0"
      tfinal="{if (self::token) then 's1' else 's0'}">
      <xsl:call-template name="lattice:transition">
        <xsl:with-param name="source" select="'s0'"/>
        <xsl:with-param name="target" select="'s1'"/>
        <xsl:with-param name="unfold" select="$unfold"/>
      </xsl:call-template>
      <xsl:sequence select="$lattice:line"/>
    </fsm>
  </xsl:template>

  <!-- Unless a stylesheet says otherwise, every item stays where it is. -->
  <xsl:mode name="lattice:item" on-no-match="deep-copy"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:for-each select="node()[not(self::text()) or normalize-space()] except lattice:head(.)">
      <xsl:sequence select="$lattice:line"/>
      <xsl:apply-templates select="." mode="lattice:item"/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
