<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads stylesheets as documents, to see what they import and declare. A module is a stylesheet's root element. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="pipe:installation" as="xs:string" select="resolve-uri('..', static-base-uri())"/>

  <!-- The place of a message about one of the user's files. -->
  <xsl:function name="pipe:file" as="map(*)">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="map {'file': $uri}"/>
  </xsl:function>

  <xsl:function name="pipe:module" as="element()">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:try select="doc($uri)/*">
      <xsl:catch>
        <!-- SaxonC gives the parser's line with the error, and Saxon 11 in its description. -->
        <xsl:variable name="line" as="xs:string" select="
          if ($err:module ne static-base-uri()) then string($err:line-number)
          else substring-before(substring-after($err:description, 'lineNumber: '), ';')"/>
        <xsl:variable name="cause" as="xs:string"
          select="replace($err:description, '^.*(parser: |Number: \d+; )', '', 's')"/>
        <xsl:sequence select="
          if (not(unparsed-text-available($uri)))
          then ts:fail('bad-stylesheet', 'The stylesheet is missing, or cannot be read.', pipe:file($uri))
          else ts:fail('bad-stylesheet', 'The stylesheet is not well-formed XML: ' || $cause,
            map {'file': $uri, 'line': $line})"/>
      </xsl:catch>
    </xsl:try>
  </xsl:function>

  <!-- The local modules that can be reached from $pending by the elements that $links gives, nearest first. -->
  <xsl:function name="pipe:reachable" as="element()*">
    <xsl:param name="pending" as="element()*"/>
    <xsl:param name="found" as="element()*"/>
    <xsl:param name="links" as="function(element()) as element()*"/>
    <xsl:variable name="next" as="element()?" select="head($pending)"/>
    <xsl:sequence select="
      if (empty($next)) then $found
      else if ($next intersect $found) then pipe:reachable(tail($pending), $found, $links)
      else pipe:reachable((tail($pending), $links($next) ! pipe:linked(.)), ($found, $next), $links)"/>
  </xsl:function>

  <xsl:function name="pipe:linked" as="element()?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="uri" as="xs:string?" select="
      if (starts-with($link/@href, 'tei-spoken:/')) then $pipe:installation || substring-after($link/@href, ':/')
      else resolve-uri($link/@href ! iri-to-uri(.), base-uri($link))"/>
    <xsl:choose>
      <xsl:when test="not(starts-with($uri, 'file:'))"/>
      <xsl:when test="doc-available($uri) or unparsed-text-available($uri)">
        <xsl:sequence select="pipe:module($uri)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="ts:fail('bad-stylesheet', 'The stylesheet ' || local-name($link) || 's ' || $link/@href
          || ', which is missing or cannot be read.', pipe:file(base-uri(root($link))))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Every module of a stylesheet. -->
  <xsl:function name="pipe:all-modules" as="element()+" cache="yes">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="
      pipe:reachable(pipe:module($uri), (), function ($module) {$module/(xsl:import | xsl:include)})"/>
  </xsl:function>

  <!-- The user's modules, and the entry stylesheets of ours that these build on. That spares reading all of ours. -->
  <xsl:function name="pipe:main-modules" as="element()+" cache="yes">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="pipe:reachable(pipe:module($uri), (),
      function ($module) {$module/(xsl:import | xsl:include[empty(pipe:our-path($module))])})"/>
  </xsl:function>

  <!-- $given is a stylesheet or a filter of the request. -->
  <xsl:function name="pipe:own-modules" as="element()*">
    <xsl:param name="given" as="element()"/>
    <xsl:sequence select="pipe:main-modules($given/@href)[empty(pipe:our-path(.))]"/>
  </xsl:function>

  <xsl:function name="pipe:our-paths" as="xs:string*">
    <xsl:param name="given" as="element()"/>
    <xsl:sequence select="pipe:main-modules($given/@href) ! pipe:our-path(.)"/>
  </xsl:function>

  <xsl:function name="pipe:imports" as="xs:boolean">
    <xsl:param name="given" as="element()"/>
    <xsl:param name="path" as="xs:string"/>
    <xsl:sequence select="exists(pipe:main-modules($given/@href)[ends-with(base-uri(..), '/' || $path)])"/>
  </xsl:function>

  <!-- The path of a module below the folder of our stylesheets, if it is ours. It may be of another installation. -->
  <xsl:function name="pipe:our-path" as="xs:string?">
    <xsl:param name="module" as="element()"/>
    <xsl:variable name="uri" as="xs:string" select="base-uri($module/..)"/>
    <xsl:sequence select="
      if (starts-with($uri, $pipe:installation)) then substring-after($uri, $pipe:installation)
      else if (not(contains($uri, '/xslt/'))) then ()
      else replace($uri, '^.*/xslt/', '')[contains(., '/')][doc-available($pipe:installation || .)]"/>
  </xsl:function>

</xsl:stylesheet>
