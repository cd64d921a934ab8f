<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of a label file as lists of labels. A file is one list, or one for each block and alternative:

    <list id="l1" pattern="*/a.lab" alternative="2" line="2">
      <label id="l1.1" line="3" start="0.12" end="0.23"><name score="-74.5">_6</name><name>our</name></label>
    </list>

  Times are seconds, and optional. Only HTK has more than one name, for its levels.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lists" as="element(list)*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="file" as="element(file)">
      <file dialect="{$format?dialect}" unit="{$format?unit}">
        <xsl:for-each select="$lines ! lib:stripped(.)">
          <xsl:if test=". ne '' and position() gt $format?header-end">
            <line number="{position()}">{.}</line>
          </xsl:if>
        </xsl:for-each>
      </file>
    </xsl:variable>
    <xsl:apply-templates select="$file" mode="lab:lists"/>
  </xsl:function>

  <xsl:mode name="lab:lists" on-no-match="fail"/>

  <xsl:template match="file[not(line)]" mode="lab:lists" priority="1" as="empty-sequence()"/>

  <xsl:template match="file" mode="lab:lists" as="element(list)">
    <xsl:sequence select="lab:list(line, 1, 1, ())"/>
  </xsl:template>

  <xsl:template match="file[@dialect = 'htk']" mode="lab:lists" as="element(list)+">
    <xsl:sequence select="lab:alternatives(line, 1, ())"/>
  </xsl:template>

  <!-- A block is a pattern with labels and a full stop, or one line that refers to other files. -->
  <xsl:template match="file[@dialect = 'mlf']" mode="lab:lists" as="element(list)*">
    <xsl:for-each-group select="line[. ne '#!MLF!#']" group-ending-with="line[. eq '.' or lab:is-reference(.)]">
      <xsl:variable name="heading" as="element(line)?" select=".[not(lab:is-timed(.))]"/>
      <xsl:sequence select="lab:alternatives((current-group() except $heading)[. ne '.'], position(), $heading)"/>
    </xsl:for-each-group>
  </xsl:template>

  <!-- A line of a master label file that says where the labels are, in place of giving them. -->
  <xsl:function name="lab:is-reference" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="starts-with($line, '&quot;') and matches($line, '^&quot;[^&quot;]*&quot;\s*[-=]>')"/>
  </xsl:function>

  <!-- HTK parts alternatives by "///". With one more of those in front, an empty first alternative is a group too. -->
  <xsl:function name="lab:alternatives" as="element(list)+">
    <xsl:param name="lines" as="element(line)*"/>
    <xsl:param name="block" as="xs:integer"/>
    <xsl:param name="heading" as="element(line)?"/>
    <xsl:for-each-group select="'///', $lines" group-starting-with=".[. eq '///']">
      <xsl:sequence select="lab:list(tail(current-group()), $block, position(), $heading)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lab:list" as="element(list)">
    <xsl:param name="lines" as="element(line)*"/>
    <xsl:param name="block" as="xs:integer"/>
    <xsl:param name="alternative" as="xs:integer"/>
    <xsl:param name="heading" as="element(line)?"/>
    <xsl:variable name="id" as="xs:string" select="'l' || $block || lab:suffix('-', $alternative)"/>
    <list id="{$id}" alternative="{$alternative}" line="{(($heading, $lines)[1]/@number, 1)[1]}">
      <xsl:apply-templates select="$heading" mode="lab:heading"/>
      <xsl:for-each select="$lines">
        <label id="{$id}.{position()}" line="{@number}"><xsl:apply-templates select="." mode="lab:label"/></label>
      </xsl:for-each>
    </list>
  </xsl:function>

  <!-- The first alternative and the first level go without their number. -->
  <xsl:function name="lab:suffix" as="xs:string">
    <xsl:param name="separator" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:sequence select="if ($number gt 1) then $separator || $number else ''"/>
  </xsl:function>

  <xsl:mode name="lab:heading" on-no-match="fail"/>

  <xsl:template match="line[lab:is-reference(.)]" mode="lab:heading" as="attribute(reference)">
    <xsl:attribute name="reference" select="."/>
  </xsl:template>

  <xsl:template match="line" mode="lab:heading" as="attribute(pattern)">
    <xsl:attribute name="pattern" select="replace(., '^&quot;(.*)&quot;$', '$1')"/>
  </xsl:template>

</xsl:stylesheet>
