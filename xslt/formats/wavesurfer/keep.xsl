<?xml version="1.0" encoding="UTF-8"?>
<!-- What xenoData says about a label file: its dialect and layout, and which tiers are the columns of one list. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:kept" as="element(tei:xenoData)*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:param name="lists" as="element(list)*"/>
    <xsl:variable name="labels" as="element(label)*" select="$lists ! label"/>
    <xsl:variable name="colour" as="xs:string" select="string($labels[1]/@colour)"/>
    <xsl:variable name="sample" as="xs:string*"
      select="for $label in subsequence($labels[@start], 1, 1000) return $lines[xs:integer($label/@line)]"/>
    <xsl:variable name="escaped-lines" as="xs:string*"
      select="if ($format?dialect = $lab:htk-dialects) then $lines[contains(., '\')] else ()"/>
    <xsl:variable name="layout" as="element()+">
      <xsl:sequence select="lab:file-entry($format, $sample, $colour, $escaped-lines)"/>
      <xsl:for-each select="$lists[not(@reference)]">
        <list ref="#{lab:tier-id(., 1)}" alternative="{@alternative}"
          levels="{for $level in 2 to lab:top-level(.) return lab:tier-id(., $level)}"/>
      </xsl:for-each>
      <xsl:for-each select="$labels[@open]">
        <label ref="#{@id}" open="true"/>
      </xsl:for-each>
      <xsl:sequence select="$lists[lab:top-level(.) gt 1] ! lab:name-entries(.)"/>
    </xsl:variable>
    <xsl:variable name="header" as="element(header)*">
      <xsl:for-each select="subsequence($lines, 1, $format?header-end - 1)">
        <header>{.}</header>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="colours" as="element(label)*">
      <xsl:for-each select="$labels[@start][string(@colour) ne $colour]">
        <label ref="#{@id}" colour="{@colour}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="references" as="element(reference)*">
      <xsl:for-each select="$lists[@alternative = '1']">
        <xsl:if test="@reference">
          <reference position="{position()}">{@reference}</reference>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('wavesurfer', 'layout', (), $layout)"/>
    <xsl:sequence select="lib:keep('wavesurfer', 'header', 'the header of the xwaves file', $header)"/>
    <xsl:sequence select="lib:keep('wavesurfer', 'colours', 'the colours of labels', $colours)"/>
    <xsl:sequence select="
      lib:keep('wavesurfer', 'references', 'the references of a master label file to other files', $references)"/>
  </xsl:function>

  <!-- How the file is written, as far as a sample of its timed lines shows. -->
  <xsl:function name="lab:file-entry" as="element(file)">
    <xsl:param name="format" as="map(*)"/>
    <xsl:param name="sample" as="xs:string*"/>
    <xsl:param name="colour" as="xs:string"/>
    <xsl:param name="escaped-lines" as="xs:string*"/>
    <xsl:variable name="times" as="xs:string*"
      select="$sample ! subsequence(tokenize(.), 1, if ($format?dialect eq 'xwaves') then 1 else 2)"/>
    <file dialect="{$format?dialect}" unit="{$format?unit}" tabs="{matches($sample[1], '^\s*\S+\t')}"
      decimals="{(min($times ! string-length(substring-after(., '.'))), 7)[1]}">
      <xsl:if test="lab:source-extension() = $lab:timit-extensions">
        <xsl:attribute name="extension" select="lab:source-extension()"/>
      </xsl:if>
      <xsl:if test="$format?unit eq 'samples'">
        <xsl:attribute name="rate" select="lab:per-second('samples', ())"/>
      </xsl:if>
      <xsl:if test="exists($escaped-lines)">
        <xsl:attribute name="escapes"
          select="if (matches(string-join($escaped-lines, ' '), '\\[23][0-7]{2}')) then 'octal' else 'backslash'"/>
      </xsl:if>
      <xsl:if test="$format?dialect eq 'xwaves'">
        <xsl:attribute name="colour" select="$colour"/>
      </xsl:if>
    </file>
  </xsl:function>

  <!-- Where labels begin together or have no times, nothing else shows on which line a higher level's name stood. -->
  <xsl:function name="lab:name-entries" as="element(label)*">
    <xsl:param name="list" as="element(list)"/>
    <xsl:for-each-group select="$list/label" group-by="string(@start)">
      <xsl:for-each select="current-group()[position() gt 1 or not(@start)][name[2]]">
        <label ref="#{@id}" names="{for $level in 2 to count(name) return lab:annotation-id(., $level)}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
