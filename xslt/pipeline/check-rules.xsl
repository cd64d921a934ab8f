<?xml version="1.0" encoding="UTF-8"?>
<!--
  Warnings about the top-level elements of a user's stylesheet that can have no effect. The tunnel parameter "given" is
  the stylesheet or filter in the request, and "step" its place in a route.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="xsl:template[@match]" mode="pipe:check" as="empty-sequence()">
    <xsl:variable name="reason" as="xs:string?">
      <xsl:apply-templates select="." mode="pipe:why-unused"/>
    </xsl:variable>
    <xsl:if test="$reason">
      <xsl:sequence select="ts:warn('unused-rule', 'A rule has no effect, since ' || $reason || '.',
        map {'file': base-uri(root()), 'text': 'match=' || lib:quoted(@match)})"/>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="pipe:why-unused" on-no-match="fail"/>

  <xsl:template match="xsl:template" mode="pipe:why-unused" priority="3" as="xs:string?">
    <xsl:param name="given" as="element()" tunnel="yes"/>
    <xsl:param name="step" as="element(step)?" tunnel="yes"/>
    <xsl:variable name="modes" as="xs:QName*" select="pipe:modes(.)"/>
    <xsl:variable name="applied" as="xs:QName*"
      select="pipe:applied-modes($given/@href)[. ne xs:QName('ts:render') or pipe:renders($step)]"/>
    <xsl:choose>
      <xsl:when test="empty($modes) or $modes = $applied"><xsl:next-match/></xsl:when>
      <xsl:when test="not($modes = $pipe:unnamed-mode)">this step does not use the mode {$modes[1]}</xsl:when>
      <!-- A step begins with the rule for the root, which has no mode and names no element. -->
      <xsl:when test="exists(pipe:namespaces-in(@match))">it has no mode, and our steps apply only named ones</xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- In xenoData, the element "data" and its content are in no namespace. -->
  <xsl:template match="*[pipe:modes(.) = $pipe:tei-modes][not(contains(@match, 'data'))]
    [deep-equal(distinct-values(pipe:namespaces-in(@match)), '')]" mode="pipe:why-unused" priority="2" as="xs:string">
    <xsl:text>it matches elements in no namespace, and those of TEI are in http://www.tei-c.org/ns/1.0</xsl:text>
  </xsl:template>

  <xsl:template match="*[pipe:modes(.) = $pipe:making-modes][exists(pipe:namespaces-in(@match))]
    [not(pipe:namespaces-in(@match) = 'urn:tei-spoken')]" mode="pipe:why-unused" priority="1" as="xs:string">
    <xsl:text>its mode is applied to the score's ts:annotation or ts:point, and not to what is made of it</xsl:text>
  </xsl:template>

  <xsl:template match="*" mode="pipe:why-unused"/>

  <!-- Unless a rule of ours takes the root, the built-in rules go on in the unnamed mode. -->
  <xsl:function name="pipe:applied-modes" as="xs:QName*" cache="yes">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="modules" as="element()+" select="pipe:all-modules($uri)"/>
    <xsl:sequence select="distinct-values((
      $modules ! descendant::xsl:apply-templates ! pipe:modes(.),
      $modules ! @default-mode ! pipe:name(., ..),
      if ($modules[pipe:our-path(.)]/xsl:template/@match = '/') then () else $pipe:unnamed-mode))"/>
  </xsl:function>

  <!-- A declaration with a name of ours has to meet its like in what the stylesheet imports. -->
  <xsl:template match="xsl:function | xsl:variable | xsl:template[not(@match)]" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="given" as="element()" tunnel="yes"/>
    <xsl:variable name="name" as="xs:QName?" select="pipe:name(@name, .)"/>
    <xsl:variable name="overridden" as="element()*" select="
      pipe:all-modules($given/@href)[pipe:our-path(.)]/*[node-name() eq node-name(current())]
        [pipe:name(@name, .) eq $name]
        [not(self::xsl:function) or count(xsl:param) eq count(current()/xsl:param)]"/>
    <xsl:if test="namespace-uri-from-QName($name) = 'urn:tei-spoken' and not($overridden)">
      <xsl:sequence select="ts:warn('unused-rule', 'The ' || local-name() || ' ' || $name || ' overrides nothing in what
        the stylesheet imports.', pipe:file(base-uri(root())))"/>
    </xsl:if>
  </xsl:template>

  <!-- Only the last step is serialised, and a filter is never the last. -->
  <xsl:template match="xsl:output[not(@name)]" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="step" as="element(step)?" tunnel="yes"/>
    <xsl:variable name="unusual" as="attribute()*"
      select="@*[not(name() = ('method', 'version') or lower-case(.) = ('utf-8', 'no', 'false'))]"/>
    <xsl:if test="$unusual and $step/following-sibling::step">
      <xsl:sequence select="ts:warn('unused-rule', 'xsl:output has no effect here, since a later step writes the file.',
        map {'file': base-uri(root()), 'text': string-join($unusual ! name(), ', ')})"/>
    </xsl:if>
  </xsl:template>

  <!-- These two steps have the library of a writer, but give TEI and never text. -->
  <xsl:function name="pipe:renders" as="xs:boolean">
    <xsl:param name="step" as="element(step)?"/>
    <xsl:sequence select="not($step/@stylesheet = ('tei/normalize.xsl', 'tei/arrange.xsl'))"/>
  </xsl:function>

</xsl:stylesheet>
