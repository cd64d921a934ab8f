<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a Toolbox text, for tei/compare.xsl. See lib/facts.xsl. They are its fields in order, whatever their
  padding, and for the usual lines of a bundle also the items above that each of theirs stands under.

    java -jar saxon-he.jar -xsl:facts.xsl -it source=story.txt
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>
  <xsl:include href="spaces.xsl"/>
  <xsl:include href="columns.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="file" as="document-node()">
      <xsl:document>
        <xsl:for-each-group select="tokenize(toolbox:with-plain-spaces(ts:source-text()), '\n')"
          group-starting-with=".[matches(., '^\\\S')]">
          <xsl:variable name="marker" as="xs:string" select="if (matches(., '^\\\S')) then tokenize(.)[1] else ''"/>
          <xsl:variable name="text" as="xs:string" select="string-join(current-group(), ' ')"/>
          <field marker="{$marker}">{substring($text, string-length($marker) + (if ($marker) then 2 else 1))}</field>
        </xsl:for-each-group>
      </xsl:document>
    </xsl:variable>
    <xsl:if test="not($file/field/@marker != '')">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not a Toolbox file.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="opener" as="xs:string?"
      select="(('\ref', '\block', '\rf', '\id', '\tx')[. = $file/field/@marker], $file/field[last()]/@marker)[1]"/>
    <xsl:variable name="pairs" as="map(*)*" select="$file/field ! map {'line': ., 'above': toolbox:above(.)}[?above]"/>
    <xsl:variable name="measures" as="xs:string+" select="toolbox:likely-measures(subsequence($pairs, 1, 500))"/>
    <ts:facts ts:origin="toolbox">
      <xsl:for-each-group select="$file/field[@marker ne '' or normalize-space()]"
        group-starting-with="*[@marker eq $opener]">
        <record ts:key="{if (@marker eq $opener and normalize-space()) then normalize-space() else position()}">
          <xsl:apply-templates select="current-group()" mode="ts:facts">
            <xsl:with-param name="measures" select="$measures" tunnel="yes"/>
          </xsl:apply-templates>
        </record>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <xsl:variable name="toolbox:lines-above" as="map(xs:string, xs:string)"
    select="map {'\mb': '\tx', '\ge': '\mb', '\gl': '\mb', '\m': '\t', '\g': '\m'}"/>

  <xsl:function name="toolbox:above" as="element(field)?">
    <xsl:param name="field" as="element(field)"/>
    <xsl:sequence select="$field[normalize-space()]/preceding-sibling::*[1][normalize-space()]
      [@marker = $toolbox:lines-above($field/@marker)]"/>
  </xsl:function>

  <xsl:template match="field" mode="ts:facts" as="element(field)">
    <xsl:param name="measures" as="xs:string+" tunnel="yes"/>
    <field ts:key="{@marker}">
      <xsl:for-each select="toolbox:above(.) ! toolbox:alignment(current(), ., $measures)">
        <xsl:attribute name="columns" select="?owners"/>
      </xsl:for-each>
      <xsl:value-of select="normalize-space()"/>
    </field>
  </xsl:template>

</xsl:stylesheet>
