<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the attributes of an ODD's elements, for subset.xsl, and refuses the values that we cannot honour. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="@*" mode="odd:read" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- These have no bearing on what is valid. -->
  <xsl:template mode="odd:read" as="empty-sequence()" priority="4" match="
    @xml:id | @xml:lang | @rend | @ana | @resp | @status | @versionDate | @docLang | @targetLang | @predeclare"/>

  <xsl:template match="@*[name() ne 'n'][not(name() = odd:subset-entry(..)/(@needs, @attributes) ! tokenize(.))]"
    mode="odd:read" priority="3">
    <xsl:sequence select="odd:refuse-unsupported(.., '@' || name() || ' on ' || name(..))"/>
  </xsl:template>

  <!-- For some attributes, of any element or of one, a pattern for the values that we support. -->
  <xsl:variable name="odd:supported-values" as="element(odd:attribute)+">
    <odd:attribute name="mode" values="add|change|delete|replace"/>
    <odd:attribute name="usage" values="req|rec|opt"/>
    <odd:attribute name="org" values="group"/>
    <odd:attribute name="expand" values="alternation"/>
    <odd:attribute name="scheme" values="schematron|isoschematron"/>
    <odd:attribute name="queryBinding" values="xslt2|xslt3|xpath2|xpath3|xpath31"/>
    <odd:attribute name="minOccurs" values="0|[1-9][0-9]?"/>
    <odd:attribute name="maxOccurs" values="[1-9][0-9]?|unbounded"/>
    <odd:attribute name="minOccurs" element="datatype" values="1"/>
    <odd:attribute name="maxOccurs" element="datatype" values="1|unbounded"/>
    <odd:attribute name="type" element="classSpec" values="atts|model"/>
    <odd:attribute name="type" element="valList" values="closed|semi|open"/>
    <odd:attribute name="name" element="dataRef" values="{string-join(map:keys($odd:types), '|')}"/>
  </xsl:variable>

  <xsl:function name="odd:has-supported-value" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:variable name="entries" as="element(odd:attribute)*"
      select="$odd:supported-values[@name = name($attribute)][not(@element != local-name($attribute/..))]"/>
    <xsl:sequence select="every $entry in $entries satisfies matches($attribute, '^(' || $entry/@values || ')$')"/>
  </xsl:function>

  <!--
    Content is replaced whole, so nothing within it can be changed, and only there can a reference be counted. Whoever
    writes n="*" on an attDef means any attribute, which no compiler takes it for.
  -->
  <xsl:template mode="odd:read" priority="2" match="
    @*[not(odd:has-supported-value(.))]
    | content//*/@mode[. = ('change', 'delete')]
    | (schemaSpec | specGrp)/*/(@minOccurs | @maxOccurs)
    | attDef/@n[. eq '*']">
    <xsl:sequence select="odd:refuse-unsupported(.., name(..) || ' with ' || name() || '=' || lib:quoted(.))"/>
  </xsl:template>

  <!-- These become the names of patterns, elements and attributes. Only "xml" can be a prefix; others need @ns. -->
  <xsl:template mode="odd:read" priority="1" match="
    *[not(self::valItem or self::attDef)]/@ident[not(. castable as xs:NCName)]
    | attDef/@ident[not(replace(., '^xml:', '') castable as xs:NCName)]">
    <xsl:sequence select="odd:refuse(.., odd:described(..) || ' has a bad @ident; expected a name without a prefix.')"/>
  </xsl:template>

  <xsl:template match="*[@include]/@except" mode="odd:read" priority="1">
    <xsl:sequence select="
      odd:refuse(.., odd:described(..) || ' has both @include and @except; expected one of them.')"/>
  </xsl:template>

  <!-- A prefix is known only here, where it was written. What has none that is declared is a namespace. -->
  <xsl:template match="anyElement/@except | @defaultExceptions" mode="odd:read" as="attribute()">
    <xsl:variable name="scope" as="element()" select=".."/>
    <xsl:attribute name="{name()}" separator=" ">
      <xsl:for-each select="tokenize(.)">
        <xsl:variable name="namespace" as="xs:anyURI?"
          select="if (contains(., ':')) then namespace-uri-for-prefix(substring-before(., ':'), $scope) else ()"/>
        <xsl:sequence select="if ($namespace) then 'Q{' || $namespace || '}' || substring-after(., ':') else ."/>
      </xsl:for-each>
    </xsl:attribute>
  </xsl:template>

  <!-- XPath's regular expressions have anchors and (?:…), which those of XML Schema lack. -->
  <xsl:template match="@restriction" mode="odd:read" as="attribute()">
    <xsl:variable name="is-pattern" as="xs:boolean">
      <xsl:try select="matches('', .) = (true(), false()) and not(matches(., '^\^|[^\\]\$$|(^|[^\\])\(\?'))">
        <xsl:catch select="false()"/>
      </xsl:try>
    </xsl:variable>
    <xsl:sequence select="
      if ($is-pattern) then .
      else odd:refuse(.., 'The restriction ' || lib:quoted(.)
        || ' is not a pattern of XML Schema, which matches the whole value and has no ^ or $.')"/>
  </xsl:template>

</xsl:stylesheet>
