<?xml version="1.0" encoding="UTF-8"?>
<!--
  Converts a file of any format to any other, in one call of Saxon:

    java -jar saxon-he.jar -xsl:convert.xsl -it source=talk.trs to=elan -o:talk.eaf

  It takes the route that the command tei-spoken takes, and hands each step all the parameters that it is given. XML
  can also be given with -s in place of -it and "source". See docs/guides/saxon.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="pipeline/customised-route.xsl"/>
  <xsl:include href="lib/base/source.xsl"/>
  <xsl:include href="pipeline/parameters.xsl"/>
  <xsl:include href="pipeline/arguments.xsl"/>
  <xsl:include href="pipeline/input.xsl"/>
  <xsl:include href="pipeline/run.xsl"/>

  <xd:doc><xd:desc>The name of the source's format. By default it is recognised.</xd:desc></xd:doc>
  <xsl:param name="from" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The name of the target format. By default it follows from the extension of the output, or else it is
    tei.</xd:desc></xd:doc>
  <xsl:param name="to" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The paths of filters, with commas between them. Each is a plain stylesheet from TEI to TEI, or from
    MAF to MAF. Ours are named without a path: shift and pseudonymise.</xd:desc></xd:doc>
  <xsl:param name="filter" as="xs:string*" select="()"/>

  <xd:doc><xd:desc>The paths of stylesheets that import ours, with commas between them. Each runs in place of the step
    that it imports, or reads or writes a format of its own.</xd:desc></xd:doc>
  <xsl:param name="xsl" as="xs:string*" select="()"/>

  <xd:doc><xd:desc>Parameters that only your own stylesheets declare, as a map from names to values. On Saxon's command
    line, write '?params=map{"seconds": 2}'.</xd:desc></xd:doc>
  <xsl:param name="params" as="map(xs:string, item()*)" select="map {}"/>

  <xd:doc><xd:desc>Writes TEI as another program needs it: "exmaralda" or "teicorpo".</xd:desc></xd:doc>
  <xsl:param name="profile" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Whether MAF is written with "compact" tags or with "full" feature structures. By default they stay as
    they are.</xd:desc></xd:doc>
  <xsl:param name="tags" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Whether MAF's tokens are written "embedded" in their word-forms or "separate". By default they stay
    as they are.</xd:desc></xd:doc>
  <xsl:param name="tokens" as="xs:string?" select="()"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <!-- oXygen starts at this template of its own accord, so there may be a source document here too. -->
  <xsl:template name="xsl:initial-template">
    <xsl:variable name="document" as="document-node()?"><xsl:try select="."><xsl:catch/></xsl:try></xsl:variable>
    <xsl:choose>
      <xsl:when test="empty(($source, $source-text)) and $document">
        <xsl:apply-templates select="$document"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="pipe:convert">
          <xsl:with-param name="uri" select="$source ! lib:file-uri(.)"/>
          <xsl:with-param name="text" select="ts:source-text()"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="/">
    <xsl:call-template name="pipe:convert">
      <xsl:with-param name="uri" select="base-uri() ! string()"/>
      <xsl:with-param name="text" select="serialize(.)"/>
      <xsl:with-param name="parsed" select="."/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="pipe:convert">
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="parsed" as="document-node()?" select="()"/>
    <xsl:variable name="output-uri" as="xs:string?" select="current-output-uri()[not(ends-with(., '/'))] ! string()"/>
    <xsl:variable name="stylesheets" as="element()*">
      <xsl:for-each select="pipe:uris($xsl)"><stylesheet href="{.}"/></xsl:for-each>
      <xsl:for-each select="pipe:filter-uris($filter)"><filter href="{.}"/></xsl:for-each>
    </xsl:variable>
    <xsl:variable name="formats" as="element(ts:format)+" select="pipe:formats($stylesheets)"/>
    <xsl:variable name="input" as="map(*)" select="pipe:input($uri, $text, $parsed, $from, $formats)"/>
    <xsl:variable name="target" as="element(ts:format)"
      select="pipe:format(($to, pipe:format-by-extension($output-uri, $formats)/@name, 'tei')[1], $formats)"/>
    <xsl:variable name="parameters" as="map(xs:string, item()*)"
      select="map:merge((pipe:given-parameters(), pipe:media-base($uri, $output-uri, $input?format, $target)))"/>
    <xsl:variable name="every-text" as="xs:boolean"
      select="($output-uri or $target/@several-texts) and $input?format/@name = 'tei' and $input?document/*:teiCorpus"/>
    <xsl:variable name="request" as="document-node()">
      <xsl:document>
        <request check="true">
          <xsl:for-each select="sort(map:keys($parameters))">
            <parameter name="{.}" value="{$parameters(.)[. instance of xs:anyAtomicType]}"/>
          </xsl:for-each>
          <xsl:sequence select="$stylesheets"/>
          <conversion from="{$input?format/@name}" to="{$target/@name}">
            <xsl:if test="$every-text">
              <xsl:attribute name="every-text" select="true()"/>
            </xsl:if>
          </conversion>
        </request>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="routes" as="element(routes)">
      <xsl:apply-templates select="$request/request"/>
    </xsl:variable>
    <xsl:call-template name="pipe:run">
      <xsl:with-param name="steps" select="$routes/route/step"/>
      <xsl:with-param name="document" select="$input?document"/>
      <xsl:with-param name="parameters" select="$parameters" tunnel="yes"/>
      <xsl:with-param name="supplied" tunnel="yes"
        select="pipe:supplied-parameters($input, $uri, $output-uri, map:contains($parameters, 'media-base'))"/>
      <xsl:with-param name="output-uri" select="$output-uri" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
