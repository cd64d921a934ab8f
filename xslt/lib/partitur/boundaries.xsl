<?xml version="1.0" encoding="UTF-8"?>
<!-- Where an utterance can be cut into events, each of which must have a length. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Of boundaries in the order of the text, each a map with a "time", those that advance between $start and $end. Where
    several have one time the last stays, so that a word without length joins the event before it.
  -->
  <xsl:function name="lib:advancing" as="map(*)*">
    <xsl:param name="boundaries" as="map(*)*"/>
    <xsl:param name="start" as="xs:decimal"/>
    <xsl:param name="end" as="xs:decimal"/>
    <xsl:variable name="distinct" as="map(*)*">
      <xsl:for-each-group select="$boundaries[?time lt $end]" group-adjacent="?time">
        <xsl:sequence select="current-group()[last()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$distinct">
      <xsl:param name="reached" as="xs:decimal" select="$start"/>
      <xsl:sequence select=".[?time gt $reached]"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="max((?time, $reached))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- An anchor with another type marks a place in the notation, such as the bracket of an overlap. -->
  <xsl:function name="lib:is-boundary" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/self::tei:anchor[@synch][not(@type) or @type = 'word'])"/>
  </xsl:function>

  <!-- A word whose times stand in a span of its own, as on CHAT's %wor line, is written between these anchors. -->
  <xsl:template match="tei:w[lib:has-timed-spans(root())][lib:spans-at(.)/tei:anchor/@synch]" mode="ts:render"
    priority="3" as="node()+" use-when="$lib:has-markup">
    <xsl:variable name="anchors" as="element()+" select="(lib:spans-at(.)[tei:anchor/@synch])[1]/tei:anchor[@synch]"/>
    <xsl:sequence select="$anchors[1]"/>
    <xsl:next-match/>
    <xsl:sequence select="$anchors[2]"/>
  </xsl:template>

  <xsl:function name="lib:has-timed-spans" as="xs:boolean" cache="yes" use-when="$lib:has-markup">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="exists($root//tei:anchor/parent::tei:span)"/>
  </xsl:function>

</xsl:stylesheet>
