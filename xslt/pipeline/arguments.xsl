<?xml version="1.0" encoding="UTF-8"?>
<!-- What convert.xsl makes of its parameters, and what it tells the steps of its own accord. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="pipe:uris" as="xs:string*">
    <xsl:param name="lists" as="xs:string*"/>
    <xsl:sequence select="$lists ! tokenize(., ',\s*') ! lib:file-uri(.)"/>
  </xsl:function>

  <!-- A filter that we ship is named without a path. A file of the user's comes before ours. -->
  <xsl:function name="pipe:filter-uris" as="xs:string*">
    <xsl:param name="lists" as="xs:string*"/>
    <xsl:for-each select="$lists ! tokenize(., ',\s*')">
      <xsl:variable name="ours" as="xs:string"
        select="$pipe:installation || 'filters/' || encode-for-uri(.) || '.xsl'"/>
      <xsl:sequence select="
        if (matches(., '^[a-z]+$') and doc-available($ours) and not(doc-available(lib:file-uri(.)))) then $ours
        else lib:file-uri(.)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Values are handed on untyped, as Saxon's command line gives them, so that each parameter's own type applies. -->
  <xsl:function name="pipe:given-parameters" as="map(xs:string, item()*)*">
    <xsl:variable name="all" as="map(xs:string, item()*)" select="
      map:merge(($params, $pipe:step-parameters,
        map {'profile': $profile, 'tags': $tags, 'tokens': $tokens, 'allow': $allow}))"/>
    <xsl:for-each select="map:keys($all)[exists($all(.))]">
      <xsl:sequence select="
        map:entry(., $all(.) ! (if (. instance of xs:anyAtomicType) then xs:untypedAtomic(.) else .))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- What every step is told about the files. -->
  <xsl:function name="pipe:supplied-parameters" as="map(xs:string, item()?)">
    <xsl:param name="input" as="map(*)"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:param name="output-uri" as="xs:string?"/>
    <xsl:param name="moves-media" as="xs:boolean"/>
    <xsl:variable name="folder" as="xs:string?" select="$uri[starts-with(., 'file:')] ! resolve-uri('.', .)"/>
    <!-- Links that a later step moves have to lead from the source. -->
    <xsl:variable name="link-folder" as="xs:string?"
      select="if ($output-uri and not($moves-media)) then resolve-uri('.', $output-uri) else $folder"/>
    <xsl:map>
      <xsl:map-entry key="'{urn:tei-spoken:private}source-folder'" select="$folder"/>
      <xsl:map-entry key="'{urn:tei-spoken:private}link-folder'" select="$link-folder"/>
      <xsl:map-entry key="'source-text'" select="$input?text"/>
      <xsl:map-entry key="'source-uri'" select="$uri"/>
      <xsl:map-entry key="'source-name'" select="($source-name, $uri ! lib:file-name(.))[1]"/>
      <xsl:map-entry key="'output-name'" select="($output-name, $output-uri ! lib:file-name(.))[1]"/>
      <xsl:map-entry key="'strict'" select="$strict"/>
    </xsl:map>
  </xsl:function>

  <!-- The path from the output's folder to the source's, for a target whose links must work where it is written. -->
  <xsl:function name="pipe:media-base" as="map(xs:string, xs:string)?">
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:param name="output-uri" as="xs:string?"/>
    <xsl:param name="source-format" as="element(ts:format)"/>
    <xsl:param name="target" as="element(ts:format)"/>
    <xsl:if test="$uri and $output-uri and $target/@moves-media and pipe:hub($source-format) eq 'tei'">
      <xsl:variable name="path" as="xs:string*"
        select="lib:path-between(lib:folders($output-uri), lib:folders($uri))"/>
      <xsl:sequence select="map {'media-base': if (exists($path)) then string-join($path, '/') else '.'}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
