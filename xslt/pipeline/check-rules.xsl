<?xml version="1.0" encoding="UTF-8"?>
<!--
  Warnings about the top-level elements of a user's stylesheet that can have no effect. The tunnel parameter "given" is
  the stylesheet or filter in the request, and "step" its place in a route.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A rule in a mode of ours, and a declaration with a name of ours, has to meet its like in what it imports. -->
  <xsl:template match="xsl:template[@match]" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="given" as="element()" tunnel="yes"/>
    <xsl:param name="step" as="element(step)?" tunnel="yes"/>
    <xsl:variable name="modes" as="xs:string*"
      select="pipe:public-names((@mode, ancestor-or-self::*/@default-mode)[1])"/>
    <xsl:variable name="applied" as="xs:string*" select="
      pipe:all-modules($given/@href)[pipe:our-path(.)]/xsl:mode ! pipe:public-names(@name)
        [. ne 'render' or pipe:renders($step)],
      pipe:own-modules($given)//xsl:apply-templates ! pipe:public-names(@mode)"/>
    <xsl:if test="exists($modes) and not($modes = $applied)">
      <xsl:sequence select="ts:warn('unused-rule', 'A rule in the mode ts:' || $modes[1] || ' has no effect, since what
        the stylesheet imports does not use that mode.', map {'file': base-uri(root()), 'text': string(@match)})"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="xsl:function | xsl:variable | xsl:template[not(@match)]" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="given" as="element()" tunnel="yes"/>
    <xsl:variable name="name" as="xs:string?" select="pipe:public-names(@name)"/>
    <xsl:variable name="overridden" as="element()*" select="
      pipe:all-modules($given/@href)[pipe:our-path(.)]/*[node-name() eq node-name(current())]
        [pipe:public-names(@name) = $name]
        [not(self::xsl:function) or count(xsl:param) eq count(current()/xsl:param)]"/>
    <xsl:if test="$name and not($overridden)">
      <xsl:sequence select="ts:warn('unused-rule', 'The ' || local-name() || ' ts:' || $name || ' overrides nothing in
        what the stylesheet imports.', pipe:file(base-uri(root())))"/>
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

  <!-- The local parts of those names in an attribute that are in our public namespace. -->
  <xsl:function name="pipe:public-names" as="xs:string*">
    <xsl:param name="names" as="attribute()?"/>
    <xsl:for-each select="tokenize($names)[matches(., '^[^{:]+:')]">
      <xsl:if test="namespace-uri-for-prefix(substring-before(., ':'), $names/..) = 'urn:tei-spoken'">
        <xsl:sequence select="substring-after(., ':')"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- These two steps have the library of a writer, but give TEI and never text. -->
  <xsl:function name="pipe:renders" as="xs:boolean">
    <xsl:param name="step" as="element(step)?"/>
    <xsl:sequence select="not($step/@stylesheet = ('tei/normalize.xsl', 'tei/arrange.xsl'))"/>
  </xsl:function>

</xsl:stylesheet>
