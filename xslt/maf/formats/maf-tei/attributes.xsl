<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the attributes of MAF's elements: under TEI's names, or else as a description that @ana points to. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- By element, the attributes that this variant has names for. -->
  <xsl:variable name="maf:names" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'token': map {'xml:id': 'xml:id', 'join': 'join', 'form': 'norm'},
    'wordForm': map {'xml:id': 'xml:id', 'tokens': 'target', 'tag': 'ana', 'entry': 'corresp'}}"/>

  <xsl:function name="maf:attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="description" as="xs:string?" select="maf:description-id($element)"/>
    <xsl:sequence select="maf:named($element)"/>
    <xsl:if test="$description">
      <xsl:attribute name="ana" select="'#' || $description"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="maf:named" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="names" as="map(*)" select="($maf:names(local-name($element)), map {})[1]"/>
    <xsl:for-each select="$element/@*[map:contains($names, name())]">
      <xsl:attribute name="{$names(name())}" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="maf:unnamed" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="names" as="map(*)" select="($maf:names(local-name($element)), map {})[1]"/>
    <xsl:sequence select="$element/@*[not(map:contains($names, name()))]"/>
  </xsl:function>

  <!-- The elements whose unnamed attributes are described in standOff. -->
  <xsl:function name="maf:describable" as="element()+">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="$maf/(. | token | wfAlt | fsm | fsm/transition/(. | token | wfAlt))"/>
  </xsl:function>

  <xsl:function name="maf:description-id" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/ancestor-or-self::maf[last()] ! maf:description-ids(.)(generate-id($element))"/>
  </xsl:function>

  <xsl:function name="maf:description-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="
      map:merge(maf:describable($maf)[maf:unnamed(.)] ! map:entry(generate-id(), 'maf.attributes.' || position()))"/>
  </xsl:function>

</xsl:stylesheet>
