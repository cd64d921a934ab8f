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

  <!-- The $further texts of the input are maps of the "uri" of the file that each will be, and its "document". -->
  <xsl:template name="pipe:run">
    <xsl:param name="steps" as="element(step)+"/>
    <xsl:param name="document" as="document-node()?"/>
    <xsl:param name="further" as="map(*)*" select="()"/>
    <xsl:param name="output-uri" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="step" as="element(step)" select="head($steps)"/>
    <xsl:variable name="main-uri" as="xs:string" select="($output-uri, 'file:/standard-output/-')[1]"/>
    <xsl:variable name="results" as="map(xs:string, item()*)+">
      <xsl:apply-templates select="$step" mode="pipe:transform">
        <xsl:with-param name="document" select="$document"/>
        <xsl:with-param name="uri" select="$main-uri"/>
        <xsl:with-param name="further-texts" select="$further?document" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:for-each select="if ($step/@gathers) then () else $further">
        <xsl:apply-templates select="$step" mode="pipe:transform">
          <xsl:with-param name="document" select="?document"/>
          <xsl:with-param name="uri" select="?uri"/>
          <xsl:with-param name="output-name" select="lib:file-name(?uri)" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="by-uri" as="map(xs:string, item()*)" select="map:merge($results)"/>
    <xsl:variable name="others" as="xs:string*"
      select="sort(map:keys($by-uri)[. ne $main-uri], (), function ($uri) {string-length($uri), $uri})"/>
    <xsl:variable name="going-on" as="xs:string*"
      select="if (tail($steps)) then $others[$step/@parts or . = $further?uri] else ()"/>
    <xsl:variable name="encoding" as="xs:string" select="($step/@encoding, 'UTF-8')[1]"/>
    <xsl:for-each select="$others[not(. = $going-on)]">
      <xsl:if test="empty($output-uri)">
        <xsl:sequence select="ts:fail('needs-output', 'The result is several files. Name the main one with -o.', ())"/>
      </xsl:if>
      <xsl:result-document href="{.}" method="text" encoding="{$encoding}">
        <xsl:value-of select="pipe:serialized($by-uri(.))"/>
      </xsl:result-document>
    </xsl:for-each>
    <xsl:choose>
      <xsl:when test="tail($steps)">
        <xsl:call-template name="pipe:run">
          <xsl:with-param name="steps" select="tail($steps)"/>
          <xsl:with-param name="document" select="($by-uri($main-uri), $pipe:empty-document)[1]"/>
          <xsl:with-param name="further" select="$going-on
            ! map {'uri': if ($step/@parts) then pipe:with-extension-of(., $main-uri) else ., 'document': $by-uri(.)}"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:result-document method="text" encoding="{$encoding}">{$by-uri($main-uri)}</xsl:result-document>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="pipe:with-extension-of" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:param name="other" as="xs:string"/>
    <xsl:sequence select="replace($uri, '\.xml$', '') || replace($other, '^.+?(\.[^./]*)?$', '$1')"/>
  </xsl:function>

  <!-- One step on one document. It gives its results by their URIs, the main one under $uri. -->
  <xsl:mode name="pipe:transform" on-no-match="fail"/>

  <xsl:template match="step" mode="pipe:transform" as="map(xs:string, item()*)">
    <xsl:param name="document" as="document-node()?"/>
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="options" as="map(*)">
      <xsl:map>
        <xsl:map-entry key="'stylesheet-location'"
          select="string(resolve-uri((@href, @stylesheet)[1], $pipe:installation))"/>
        <xsl:map-entry key="'stylesheet-params'">
          <xsl:apply-templates select="." mode="pipe:arguments"/>
        </xsl:map-entry>
        <xsl:map-entry key="'base-output-uri'" select="$uri"/>
        <xsl:map-entry key="'delivery-format'" select="if (following-sibling::step) then 'document' else 'serialized'"/>
        <xsl:sequence select="
          if ($document) then map {'source-node': $document}
          else map {'initial-template': xs:QName('xsl:initial-template')}"/>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="transform($options)"/>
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
    <xsl:param name="output-name" as="xs:string?" select="()" tunnel="yes"/>
    <xsl:param name="further-texts" as="document-node()*" select="()" tunnel="yes"/>
    <xsl:variable name="own" as="map(xs:QName, item()*)*">
      <xsl:sequence select="$output-name ! map:entry(QName('', 'output-name'), .)"/>
      <xsl:if test="@gathers">
        <xsl:map-entry key="xs:QName('lib:further-texts')" select="$further-texts"/>
      </xsl:if>
      <xsl:apply-templates select="parameter" mode="#current"/>
    </xsl:variable>
    <xsl:variable name="arguments" as="map(xs:QName, item()*)"
      select="map:merge(($own,
        map:keys($supplied)[exists($supplied(.))] ! map:entry(pipe:parameter-name(.), $supplied(.))))"/>
    <xsl:variable name="renamers" as="element(step)*" select="preceding-sibling::step[@renames]"/>
    <xsl:sequence select="fold-left($renamers, $arguments, pipe:with-file-names#2)"/>
  </xsl:template>

  <!-- The arguments, with the names of the files as an earlier step changes them. -->
  <xsl:function name="pipe:with-file-names" as="map(xs:QName, item()*)">
    <xsl:param name="arguments" as="map(xs:QName, item()*)"/>
    <xsl:param name="step" as="element(step)"/>
    <xsl:variable name="renamed" as="map(xs:QName, xs:string)*">
      <xsl:for-each select="(('source-name', 'output-name') ! pipe:parameter-name(.))[map:contains($arguments, .)]">
        <xsl:variable name="question" as="document-node()">
          <xsl:document><file-name>{$arguments(.)}</file-name></xsl:document>
        </xsl:variable>
        <xsl:map-entry key="." select="string(transform(map {
          'stylesheet-location': string($step/@href), 'stylesheet-params': $arguments, 'source-node': $question})?*)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge(($renamed, $arguments))"/>
  </xsl:function>

  <xsl:template match="parameter" mode="pipe:arguments" as="map(xs:QName, item()*)">
    <xsl:param name="parameters" as="map(xs:string, item()*)" tunnel="yes"/>
    <xsl:sequence select="
      map:entry(pipe:parameter-name(@name), if (@value) then data(@value) else $parameters(@name))"/>
  </xsl:template>

  <!-- A name is plain, or has its namespace before it in braces. -->
  <xsl:function name="pipe:parameter-name" as="xs:QName">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="QName(substring-before(substring-after($name, '{'), '}'), replace($name, '^\{.*\}', ''))"/>
  </xsl:function>

</xsl:stylesheet>
