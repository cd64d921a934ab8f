<?xml version="1.0" encoding="UTF-8"?>
<!--
  A filter that replaces the names of a table throughout a transcript, or throughout MAF. See
  docs/reference/pseudonyms.md.

    java -jar saxon-he.jar -xsl:pseudonymise.xsl -s:talk.xml -o:public.xml names=names.csv

  A name may be cut in two by an anchor or a bracket, so no rule could find it in one text node. The filter first reads
  the whole document as passages (passages.xsl) and marks the names in these (find.xsl). The rules below then copy the
  document, with the new value for each node that has one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/tables/file.xsl"/>
  <xsl:include href="../lib/tei/real-names.xsl"/>
  <xsl:include href="pseudonymise/signs.xsl"/>
  <xsl:include href="pseudonymise/table.xsl"/>
  <xsl:include href="pseudonymise/passages.xsl"/>
  <xsl:include href="pseudonymise/find.xsl"/>
  <xsl:include href="pseudonymise/replace.xsl"/>
  <xsl:include href="pseudonymise/values.xsl"/>
  <xsl:include href="pseudonymise/ids.xsl"/>
  <xsl:include href="pseudonymise/near-misses.xsl"/>
  <xsl:include href="pseudonymise/report.xsl"/>

  <xd:doc><xd:desc>For the filter pseudonymise: the path of a table, each of whose rows has a name and its
    replacement.</xd:desc></xd:doc>
  <xsl:param name="names" as="xs:string?" select="()"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()*">
    <xsl:variable name="keys" as="element()*" select="//tei:teiHeader ! lib:name-keys(.)"/>
    <xsl:variable name="table" as="map(*)" select="names:table($keys)"/>
    <xsl:variable name="passages" as="map(*)*" select="names:passages(., $table)"/>
    <xsl:variable name="ids" as="map(*)*" select="names:ids(.) => names:marked(false(), $table)"/>
    <xsl:if test="not($names) and empty($table?rows) and empty($keys[* or normalize-space()])">
      <xsl:sequence select="ts:fail('bad-parameter', 'The filter pseudonymise needs the parameter names, which is the
        path of a table of names and their replacements.', ())"/>
    </xsl:if>
    <xsl:sequence select="names:report(($passages, $ids), $keys, $table), names:report-markup(., $table)"/>
    <xsl:apply-templates>
      <xsl:with-param name="new-values" select="names:new-values($passages)" tunnel="yes"/>
      <xsl:with-param name="new-ids" select="names:new-ids($ids)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- A writer may put the name of the input or the output in a title or a column, so the driver asks for these. -->
  <xsl:template match="document-node(element(file-name))" priority="1" as="element(file-name)">
    <file-name>{names:in-file-name(., names:table(()))}</file-name>
  </xsl:template>

  <xsl:template match="text()" as="text()">
    <xsl:param name="new-values" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:value-of select="($new-values(generate-id()), .)[1]"/>
  </xsl:template>

  <xsl:template match="@*" as="attribute()">
    <xsl:param name="new-values" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="new" as="xs:string?" select="
      if (map:size($new-ids) gt 0 and names:holds-ids(.)) then names:with-new-ids(., $new-ids)
      else $new-values(generate-id())"/>
    <xsl:choose>
      <xsl:when test="exists($new)">
        <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="$new"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="comment()" as="comment()">
    <xsl:param name="new-values" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:comment select="($new-values(generate-id()), .)[1]"/>
  </xsl:template>

  <xsl:template match="processing-instruction()" as="processing-instruction()">
    <xsl:param name="new-values" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:processing-instruction name="{name()}" select="($new-values(generate-id()), .)[1]"/>
  </xsl:template>

  <!-- FOLKER expects the element of its key, and the times of the masks still serve to mask the recording. -->
  <xsl:template match="tei:xenoData[@type = 'folker']/data/head//*[lib:is-name-key(.)]" as="element()">
    <xsl:copy><xsl:sequence select="@start, @end"/></xsl:copy>
  </xsl:template>

</xsl:stylesheet>
