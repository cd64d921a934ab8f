<?xml version="1.0" encoding="UTF-8"?>
<!--
  Formats of the user's own. A stylesheet that imports lib/reader.xsl or lib/writer.xsl names it at the top level:

    <ts:format name="audacity" extensions=".txt"/>

  A reader and a writer with one name are one format, and either can be added to a format of ours.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The format table with the user's formats, which come first and are marked @own. -->
  <xsl:function name="pipe:formats" as="element(ts:format)+">
    <xsl:param name="given" as="element()*"/>
    <xsl:variable name="declaring" as="element(stylesheet)*"
      select="$given[self::stylesheet][pipe:declared-format(.)]"/>
    <xsl:for-each-group select="$declaring" group-by="lower-case(pipe:declared-format(.)/@name)">
      <xsl:variable name="readers" as="element()*" select="current-group()[pipe:imports(., 'lib/reader.xsl')]"/>
      <xsl:variable name="writers" as="element()*" select="current-group()[pipe:imports(., 'lib/writer.xsl')]"/>
      <xsl:sequence select="pipe:refuse-rivals($readers, 'read ' || current-grouping-key())"/>
      <xsl:sequence select="pipe:refuse-rivals($writers, 'write ' || current-grouping-key())"/>
      <xsl:apply-templates select="current-group()" mode="pipe:check-format"/>
      <xsl:variable name="ours" as="element(ts:format)?" select="$pipe:our-formats[@name = current-grouping-key()]"/>
      <ts:format description="A format of your own" own="true">
        <!-- A writer of the user's takes one text at a time. -->
        <xsl:sequence select="if ($writers) then $ours/(@* except @several-texts) else $ours/@*"/>
        <xsl:sequence select="current-group() ! pipe:declared-format(.)/@*"/>
        <xsl:attribute name="name" select="current-grouping-key()"/>
        <xsl:where-populated>
          <xsl:attribute name="reader" select="$readers/@href"/>
          <xsl:attribute name="writer" select="$writers/@href"/>
        </xsl:where-populated>
      </ts:format>
    </xsl:for-each-group>
    <xsl:sequence select="$pipe:our-formats[not(@name = $declaring ! pipe:declared-format(.)/lower-case(@name))]"/>
  </xsl:function>

  <xsl:function name="pipe:declared-format" as="element(ts:format)?">
    <xsl:param name="stylesheet" as="element(stylesheet)"/>
    <xsl:sequence select="(pipe:own-modules($stylesheet) ! ts:format)[1]"/>
  </xsl:function>

  <!-- Whether a stylesheet is built on our library for writers, and on none of our formats. -->
  <xsl:function name="pipe:is-new-writer" as="xs:boolean">
    <xsl:param name="stylesheet" as="element(stylesheet)"/>
    <xsl:variable name="paths" as="xs:string*" select="pipe:our-paths($stylesheet)"/>
    <xsl:sequence select="$paths = 'lib/writer.xsl' and empty($paths[matches(., '^(formats|html|maf)/')])"/>
  </xsl:function>

  <xsl:mode name="pipe:check-format" on-no-match="fail"/>

  <xsl:template match="stylesheet" mode="pipe:check-format" as="empty-sequence()">
    <xsl:variable name="format" as="element(ts:format)" select="pipe:declared-format(.)"/>
    <xsl:variable name="faults" as="xs:string*">
      <xsl:if test="not(pipe:imports(., 'lib/reader.xsl') or pipe:imports(., 'lib/writer.xsl'))">
        <xsl:text>stands in a stylesheet that imports neither lib/reader.xsl nor lib/writer.xsl</xsl:text>
      </xsl:if>
      <xsl:if test="not($format/@name[normalize-space()] and matches($format/@extensions, '^\s*(\.[^\s./]+\s*)+$'))">
        <xsl:text>needs a name, and extensions such as ".txt"</xsl:text>
      </xsl:if>
      <xsl:if test="lower-case($format/@name) = ('tei', $pipe:our-formats[@hub = 'maf']/@name)">
        <xsl:text>cannot take the name of TEI or of a format of MAF</xsl:text>
      </xsl:if>
      <xsl:apply-templates select="$format/@*" mode="#current"/>
    </xsl:variable>
    <xsl:if test="exists($faults)">
      <xsl:sequence select="
        ts:fail('bad-stylesheet', 'The element ts:format ' || $faults[1] || '.', pipe:file(@href))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@name | @extensions | @description | @convention" mode="pipe:check-format"/>

  <xsl:template match="@root | @signature" mode="pipe:check-format" as="xs:string?">
    <xsl:try>
      <xsl:if test="matches('', .)">has a {name()} that fits any file</xsl:if>
      <xsl:catch>has a {name()} that is not a regular expression</xsl:catch>
    </xsl:try>
  </xsl:template>

  <xsl:template match="@*" mode="pipe:check-format" as="xs:string">has the unknown attribute {name()}</xsl:template>

</xsl:stylesheet>
