<?xml version="1.0" encoding="UTF-8"?>
<!--
  The files that a document names, such as its primary text or what it includes. A document from elsewhere must not make
  us read any file on the disk, let alone one on the network, so only those in or below its folder count.

  XSLT cannot see symbolic links. The driver therefore says which files it has looked at. At the first other one the
  step stops with the message unchecked-files, which lists the document and the files, and the driver starts it again.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Where the source is, for finding the files that it names. The Python driver sets
    it.</xd:desc></xd:doc>
  <xsl:param name="source-uri" as="xs:string?" select="()"/>

  <!-- Lines such as "inside file:/talks/a.txt" and "outside file:/talks/b.txt". Plain Saxon leaves it unset. -->
  <xsl:param name="lib:checked-files" as="xs:string?" select="()"/>

  <xsl:variable name="lib:whereabouts" as="map(xs:string, xs:string)" select="
    map:merge(tokenize($lib:checked-files, '\n') ! map:entry(substring-after(., ' '), substring-before(., ' ')))"/>

  <!-- The URI of the file that the source names at $node, if it may be read. Never call this within xsl:try. -->
  <xsl:function name="lib:companion" as="xs:string?">
    <xsl:param name="link" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="bases" as="xs:string*" select="$source-uri, base-uri(root($node))"/>
    <xsl:sequence select="$bases[starts-with(., 'file:')][1] ! lib:companion($link, $node, .)"/>
  </xsl:function>

  <!-- The same for a link in a companion, whose URI is $base. -->
  <xsl:function name="lib:companion" as="xs:string?">
    <xsl:param name="link" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="base" as="xs:string"/>
    <xsl:variable name="uri" as="xs:string?" select="lib:uri-below($link, $base)"/>
    <xsl:choose>
      <xsl:when test="empty($uri) or empty($lib:checked-files)">
        <xsl:sequence select="$uri"/>
      </xsl:when>
      <xsl:when test="map:contains($lib:whereabouts, $uri)">
        <xsl:sequence select="$uri[$lib:whereabouts(.) eq 'inside']"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="uris" as="xs:string+" select="$uri, lib:like-links($node) ! lib:uri-below(., $base)"/>
        <xsl:variable name="document" as="xs:string" select="iri-to-uri(($source-uri, $base)[1])"/>
        <xsl:sequence select="lib:report('error', 'unchecked-files', string-join(($document, $uris), ' '), '')"/>
        <xsl:sequence select="error(xs:QName('ts:unchecked-files'))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:uri-below" as="xs:string?">
    <xsl:param name="link" as="xs:string"/>
    <xsl:param name="base" as="xs:string"/>
    <xsl:if test="not(matches(lower-case($link), '^[/\\]|:|(^|[/\\])(\.|%2e){2}([/\\]|$)|%2f|%5c'))">
      <xsl:try select="string(resolve-uri(iri-to-uri(replace($link, '[#?].*', '')), $base))">
        <xsl:catch errors="err:FORG0002"/>
      </xsl:try>
    </xsl:if>
  </xsl:function>

  <!-- The driver is asked about these at once, so that a thousand includes do not take a thousand starts. -->
  <xsl:function name="lib:like-links" as="attribute()*">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="elements" as="element()*" select="root($node)//*[node-name() eq $node/../node-name()]"/>
    <xsl:sequence select="$elements/@*[node-name() eq node-name($node)]"/>
  </xsl:function>

</xsl:stylesheet>
