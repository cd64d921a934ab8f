<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites relative links to recordings, for a transcript that is written to another folder. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The path from the output's folder to the input's, which is put before each relative link to
    a recording. The driver sets it when it converts into a folder; set it to "." to leave links
    alone.</xd:desc></xd:doc>
  <xsl:param name="media-base" as="xs:string" select="'.'"/>

  <xsl:mode name="lib:move-links" on-no-match="shallow-copy"/>

  <xsl:template match="tei:xenoData" mode="lib:move-links" as="element(tei:xenoData)">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- A header without such links is not copied. -->
  <xsl:template match="tei:teiHeader[not(tei:fileDesc//tei:media)]" mode="lib:move-links" as="element(tei:teiHeader)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:recording/tei:media[lib:must-move(lib:location(@url))]" mode="lib:move-links"
    as="element(tei:media)">
    <xsl:copy>
      <!-- An @n that only spells the old location goes with it. -->
      <xsl:sequence select="@* except @n[lib:uri(.) eq ../@url]"/>
      <xsl:sequence select="lib:media-attributes(lib:moved(lib:location(@url)), ())[name() ne 'mimeType']"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:media/tei:desc[@type = 'relative-url'][lib:must-move(.)]/text()" mode="lib:move-links"
    as="text()">
    <xsl:text>{lib:moved(.)}</xsl:text>
  </xsl:template>

  <xsl:function name="lib:must-move" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="$media-base ne '.' and not(lib:is-absolute($location) or $location = ('', '.'))"/>
  </xsl:function>

  <!-- The location after $media-base, where each ".." cancels the folder before it. -->
  <xsl:function name="lib:moved" as="xs:string">
    <xsl:param name="location" as="xs:string"/>
    <xsl:iterate select="tokenize($media-base || '/' || $location, '[/\\]')[. ne '.']">
      <xsl:param name="steps" as="xs:string*" select="()"/>
      <xsl:on-completion select="string-join($steps, '/')"/>
      <xsl:variable name="cancels" as="xs:boolean" select=". eq '..' and not(string($steps[last()]) = ('', '..'))"/>
      <xsl:next-iteration>
        <xsl:with-param name="steps" select="if ($cancels) then $steps[position() lt last()] else ($steps, .)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
