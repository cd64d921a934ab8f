<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adds spans to the blocks of a transcript, and their tiers to its header. An addition is a map of a new "span", its
  "type", the "u" that it annotates, and the "relation" of its tier to the speech. A pass calls the two templates at the
  end from its own rules.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:additions-by-block" as="map(xs:string, map(*)+)">
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$additions" group-by="generate-id(?u/..)">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="lib:added-tier-id" as="xs:string">
    <xsl:param name="addition" as="map(*)"/>
    <xsl:sequence select="lib:tier-id($addition?u) || '-' || lib:id-part($addition?type)"/>
  </xsl:function>

  <xsl:function name="lib:id-part" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="translate(encode-for-uri($name), '%~', '__')"/>
  </xsl:function>

  <!-- The tiers that the transcript does not have yet. One with times depends on the tier that has the block's. -->
  <xsl:function name="lib:added-tiers" as="element(ts:tier)*">
    <xsl:param name="additions" as="map(*)*"/>
    <xsl:for-each-group select="$additions" group-by="lib:added-tier-id(.)">
      <xsl:variable name="speech" as="element()" select="?u/id(lib:tier-id(.))"/>
      <xsl:if test="not(id(current-grouping-key(), ?u))">
        <ts:tier id="{current-grouping-key()}" name="{$speech/@n} ({?type})" role="annotation" relation="{?relation}"
          type="{?type}" parent="{if (?relation eq 'inclusion') then lib:target(?u/../@ana) else $speech/@xml:id}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Copies an element in the current mode, with more content. What goes last stands before the end tag's line. -->
  <xsl:template name="lib:extend" as="element()">
    <xsl:param name="first" as="node()*" select="()"/>
    <xsl:param name="last" as="node()*"/>
    <xsl:variable name="last-line" as="text()?" select="node()[last()]/self::text()[lib:is-layout(.)]"/>
    <xsl:copy>
      <xsl:sequence select="@*, $first"/>
      <xsl:apply-templates select="node() except $last-line" mode="#current"/>
      <xsl:sequence select="$last, $last-line"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template name="lib:add-tiers" as="element(taxonomy)">
    <xsl:context-item as="element(taxonomy)" use="required"/>
    <xsl:param name="new-tiers" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:call-template name="lib:extend">
      <xsl:with-param name="last" select="lib:indented(lib:taxonomy($new-tiers)/category, 5)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="lib:add-spans" as="element(annotationBlock)">
    <xsl:context-item as="element(annotationBlock)" use="required"/>
    <xsl:param name="additions" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:variable name="groups" as="node()*">
      <xsl:for-each-group select="$additions(generate-id())" group-by="?type">
        <xsl:sequence select="lib:line(4)"/>
        <spanGrp type="{?type}" ana="#{lib:added-tier-id(.)}">
          <xsl:sequence select="current-group() ! (lib:line(5), ?span), lib:line(4)"/>
        </spanGrp>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:call-template name="lib:extend">
      <xsl:with-param name="last" select="$groups"/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
