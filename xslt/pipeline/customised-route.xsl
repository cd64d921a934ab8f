<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits the user's stylesheets into the routes of route.xsl. The request names them, with absolute URIs:

    <stylesheet href="…"/>    runs in place of the step that it imports, or reads or writes a format of its own
    <filter href="…"/>        runs on the TEI or the MAF in the middle of the route

  A step of the user's has @href, and lists its "module" files. With request/@check, all that the user gives has to be
  of use in one of the routes (checks.xsl). The answer also has the user's formats, and all of their files.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="route.xsl"/>
  <xsl:include href="../lib/base/files.xsl"/>
  <xsl:include href="modules.xsl"/>
  <xsl:include href="patterns.xsl"/>
  <xsl:include href="own-formats.xsl"/>
  <xsl:include href="filters.xsl"/>
  <xsl:include href="checks.xsl"/>

  <xsl:template match="request" as="element(routes)">
    <xsl:variable name="formats" as="element(ts:format)+" select="pipe:formats(stylesheet)"/>
    <xsl:variable name="routes" as="element(routes)">
      <xsl:next-match>
        <xsl:with-param name="formats" select="$formats" tunnel="yes"/>
      </xsl:next-match>
    </xsl:variable>
    <routes>
      <xsl:if test="@check = 'true'">
        <xsl:apply-templates select="stylesheet, filter, parameter" mode="pipe:check">
          <xsl:with-param name="steps" select="$routes/route/step" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:if>
      <xsl:sequence select="$routes/route, $formats[@own], (stylesheet, filter) ! pipe:module-list(.)"/>
    </routes>
  </xsl:template>

  <!-- Optional steps are settled first, as the first of the steps that remain may open the transcript. -->
  <xsl:template match="outline[optional]" mode="pipe:fill" priority="2" as="element(route)">
    <xsl:variable name="settled" as="element(outline)">
      <xsl:copy>
        <xsl:sequence select="@*"/>
        <xsl:apply-templates select="*" mode="pipe:settle"/>
      </xsl:copy>
    </xsl:variable>
    <xsl:apply-templates select="$settled" mode="#current"/>
  </xsl:template>

  <xsl:mode name="pipe:settle" on-no-match="deep-copy"/>

  <xsl:template match="optional" mode="pipe:settle" as="element(step)?">
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:if test="pipe:stand-ins(., $request) or @before-filters and $request/filter">
      <step><xsl:sequence select="@*"/></step>
    </xsl:if>
  </xsl:template>

  <!-- A writer of the user's takes the TEI, unless it is there to write the source's own format back. -->
  <xsl:template match="outline[@to = 'tei']" mode="pipe:fill" priority="1" as="element(route)">
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:variable name="outline" as="element(outline)" select="."/>
    <xsl:variable name="route" as="element(route)"><xsl:next-match/></xsl:variable>
    <xsl:variable name="writers" as="element(stylesheet)*" select="
      $request/stylesheet[pipe:is-new-writer(.)][not(@href = $route/step/@href)]
        [not(pipe:declared-format(.)/lower-case(@name) = ($outline/@from, $request/conversion/@to))]"/>
    <xsl:sequence select="pipe:refuse-rivals($writers, 'write the TEI')"/>
    <route format="{($writers ! pipe:declared-format(.)/lower-case(@name), @to)[1]}">
      <xsl:sequence select="$route/*"/>
      <xsl:for-each select="$writers">
        <xsl:call-template name="pipe:own-step"/>
      </xsl:for-each>
    </route>
  </xsl:template>

  <xsl:template match="step" mode="pipe:fill" as="element(step)">
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:variable name="ours" as="element(step)"><xsl:next-match/></xsl:variable>
    <xsl:variable name="own" as="element(stylesheet)*"
      select="$request/stylesheet[@href = $ours/@stylesheet] | pipe:stand-ins(., $request)"/>
    <xsl:sequence select="pipe:refuse-rivals($own, 'stand in for ' || @stylesheet)"/>
    <!-- The user's rules may call on any part of the library, and a filter gets the document that our steps make. -->
    <xsl:variable name="savings" as="attribute()*" select="
      if ($own) then $ours/@compiled-for else (), if ($request/(stylesheet | filter)) then $ours/@only-for else ()"/>
    <step>
      <xsl:sequence select="$ours/@* except $savings, $own ! pipe:own-attributes(.), $own ! pipe:module-list(.)"/>
      <xsl:sequence select="$ours/parameter[not(@only-ours and $own)], $own ! pipe:rebuilding(.)"/>
    </step>
  </xsl:template>

  <xsl:template name="pipe:own-step" as="element(step)">
    <xsl:context-item as="element()" use="required"/>
    <step>
      <xsl:sequence select="pipe:own-attributes(.), pipe:module-list(.), pipe:rebuilding(.)"/>
      <xsl:call-template name="pipe:step-parameters"/>
    </step>
  </xsl:template>

  <!-- Rules that make the body would not run on TEI that is in our form already, unless it is built again. -->
  <xsl:function name="pipe:rebuilding" as="element(parameter)?">
    <xsl:param name="given" as="element()"/>
    <xsl:if test="pipe:own-modules($given)/xsl:template[@match] ! pipe:modes(.) = $pipe:making-modes">
      <parameter name="{{urn:tei-spoken:private}}rebuild" value="true"/>
    </xsl:if>
  </xsl:function>

  <!-- A driver has to know the encoding of a result that it gets as text. -->
  <xsl:function name="pipe:own-attributes" as="attribute()+">
    <xsl:param name="given" as="element()"/>
    <xsl:sequence select="$given/@href, (pipe:own-modules($given) ! xsl:output[not(@name)]/@encoding)[1]"/>
  </xsl:function>

  <xsl:function name="pipe:module-list" as="element(module)*">
    <xsl:param name="given" as="element()"/>
    <xsl:for-each select="pipe:own-modules($given)">
      <module href="{base-uri(..)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The user's stylesheets that import a step, from whichever installation. -->
  <xsl:function name="pipe:stand-ins" as="element(stylesheet)*">
    <xsl:param name="step" as="element()"/>
    <xsl:param name="request" as="element(request)"/>
    <xsl:sequence select="$request/stylesheet[not(pipe:declared-format(.))][pipe:imports(., $step/@stylesheet)]"/>
  </xsl:function>

  <!-- Each brings its own copy of our rules, which would overrule the other's. -->
  <xsl:function name="pipe:refuse-rivals" as="empty-sequence()">
    <xsl:param name="rivals" as="element(stylesheet)*"/>
    <xsl:param name="job" as="xs:string"/>
    <xsl:if test="count($rivals) gt 1">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'This stylesheet and ' || lib:file-name($rivals[1]/@href)
        || ' would both ' || $job || ', and only one can. Put their rules in one stylesheet, or write one as a plain
        stylesheet and give it as a filter.', pipe:file($rivals[2]/@href))"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
