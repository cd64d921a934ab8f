<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs the steps of a route, each on the result of the one before, and writes what the last one gives. The tunnel
  parameter "parameters" has the user's values, and "supplied" what every step is told about the files.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="pipe:run">
    <xsl:param name="steps" as="element(step)+"/>
    <xsl:param name="document" as="document-node()?"/>
    <xsl:param name="parts-texts" as="xs:boolean" select="false()"/>
    <xsl:param name="is-further-text" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:param name="output-uri" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="step" as="element(step)" select="head($steps)"/>
    <xsl:variable name="main-uri" as="xs:string" select="($output-uri, 'file:/standard-output/-')[1]"/>
    <xsl:variable name="options" as="map(*)">
      <xsl:map>
        <xsl:map-entry key="'stylesheet-location'"
          select="string(resolve-uri(($step/@href, $step/@stylesheet)[1], $pipe:installation))"/>
        <xsl:map-entry key="'stylesheet-params'">
          <xsl:apply-templates select="$step" mode="pipe:arguments"/>
        </xsl:map-entry>
        <xsl:map-entry key="'base-output-uri'" select="$main-uri"/>
        <xsl:map-entry key="'delivery-format'" select="if (tail($steps)) then 'document' else 'serialized'"/>
        <xsl:sequence select="
          if ($document) then map {'source-node': $document}
          else map {'initial-template': xs:QName('xsl:initial-template')}"/>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="results" as="map(xs:string, item()*)" select="transform($options)"/>
    <xsl:variable name="encoding" as="xs:string" select="($step/@encoding, 'UTF-8')[1]"/>
    <xsl:for-each select="sort(map:keys($results))[. ne $main-uri]">
      <xsl:if test="empty($output-uri)">
        <xsl:sequence select="ts:fail('needs-output', 'The result is several files. Name the main one with -o.', ())"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="$parts-texts and tail($steps)">
          <xsl:call-template name="pipe:run-further-text">
            <xsl:with-param name="steps" select="tail($steps)"/>
            <xsl:with-param name="uri" select="."/>
            <xsl:with-param name="document" select="$results(.)"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:otherwise>
          <xsl:result-document href="{.}" method="text" encoding="{$encoding}">
            <xsl:value-of select="pipe:serialized($results(.))"/>
          </xsl:result-document>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:choose>
      <xsl:when test="tail($steps)">
        <xsl:call-template name="pipe:run">
          <xsl:with-param name="steps" select="tail($steps)"/>
          <xsl:with-param name="document" select="($results($main-uri), $pipe:empty-document)[1]"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$is-further-text">
        <xsl:result-document href="{$main-uri}" method="text" encoding="{$encoding}">
          <xsl:value-of select="$results($main-uri)"/>
        </xsl:result-document>
      </xsl:when>
      <xsl:otherwise>
        <xsl:result-document method="text" encoding="{$encoding}">{$results($main-uri)}</xsl:result-document>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A further text of a corpus takes the rest of the route, to a file with the extension of the main output. -->
  <xsl:template name="pipe:run-further-text">
    <xsl:param name="steps" as="element(step)+"/>
    <xsl:param name="uri" as="xs:string"/>
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="output-uri" as="xs:string" tunnel="yes"/>
    <xsl:param name="supplied" as="map(xs:string, item()?)" tunnel="yes"/>
    <xsl:variable name="extension" as="xs:string" select="replace($output-uri, '^.+?(\.[^./]*)?$', '$1')"/>
    <xsl:variable name="own-uri" as="xs:string" select="replace($uri, '\.xml$', '') || $extension"/>
    <xsl:call-template name="pipe:run">
      <xsl:with-param name="steps" select="$steps"/>
      <xsl:with-param name="document" select="$document"/>
      <xsl:with-param name="is-further-text" select="true()" tunnel="yes"/>
      <xsl:with-param name="output-uri" select="$own-uri" tunnel="yes"/>
      <xsl:with-param name="supplied" select="map:put($supplied, 'output-name', lib:file-name($own-uri))" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:variable name="pipe:empty-document" as="document-node()"><xsl:document/></xsl:variable>

  <!-- A further file from a step in the middle arrives as a tree. -->
  <xsl:function name="pipe:serialized" as="xs:string">
    <xsl:param name="result" as="item()"/>
    <xsl:sequence select="
      if ($result instance of document-node() and $result/*)
      then serialize($result, map {'method': 'xml', 'omit-xml-declaration': false()})
      else string($result)"/>
  </xsl:function>

  <xsl:mode name="pipe:arguments" on-no-match="fail"/>

  <xsl:template match="step" mode="pipe:arguments" as="map(xs:QName, item()*)">
    <xsl:param name="supplied" as="map(xs:string, item()?)" tunnel="yes"/>
    <xsl:variable name="own" as="map(xs:QName, item()*)*">
      <xsl:apply-templates select="parameter" mode="#current"/>
    </xsl:variable>
    <xsl:sequence select="
      map:merge(($own, map:keys($supplied)[exists($supplied(.))] ! map:entry(QName('', .), $supplied(.))))"/>
  </xsl:template>

  <!-- A name is plain, or has its namespace before it in braces. -->
  <xsl:template match="parameter" mode="pipe:arguments" as="map(xs:QName, item()*)">
    <xsl:param name="parameters" as="map(xs:string, item()*)" tunnel="yes"/>
    <xsl:variable name="name" as="xs:QName"
      select="QName(substring-before(substring-after(@name, '{'), '}'), replace(@name, '^\{.*\}', ''))"/>
    <xsl:sequence select="map:entry($name, if (@value) then data(@value) else $parameters(@name))"/>
  </xsl:template>

</xsl:stylesheet>
