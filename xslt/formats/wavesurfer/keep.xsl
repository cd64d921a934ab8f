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
    <xsl:param name="form" as="map(*)"/>
    <xsl:param name="lists" as="element(list)*"/>
    <xsl:variable name="labels" as="element(label)*" select="$lists ! label"/>
    <xsl:variable name="sample" as="xs:string*"
      select="subsequence($labels[@start], 1, 1000) ! (let $i := xs:integer(@line) return $lines[$i])"/>
    <xsl:variable name="times" as="xs:string*"
      select="$sample ! subsequence(tokenize(.), 1, if ($form?dialect eq 'xwaves') then 1 else 2)"/>
    <xsl:variable name="colour" as="xs:string" select="string($labels[1]/@colour)"/>
    <xsl:variable name="layout" as="element()+">
      <file dialect="{$form?dialect}" unit="{$form?unit}" tabs="{matches($sample[1], '^\s*\S+\t')}"
        decimals="{(min($times ! string-length(substring-after(., '.'))), 7)[1]}">
        <xsl:for-each select="lab:extension(($source-name, $source)[1])[. = ('phn', 'wrd')]">
          <xsl:attribute name="extension" select="."/>
        </xsl:for-each>
        <xsl:if test="$form?unit eq 'samples'">
          <xsl:attribute name="rate" select="lab:per-second('samples', ())"/>
        </xsl:if>
        <xsl:if test="$form?dialect eq 'xwaves'">
          <xsl:attribute name="colour" select="$colour"/>
        </xsl:if>
      </file>
      <xsl:for-each select="$lists[not(@reference)]">
        <xsl:variable name="list" as="element(list)" select="."/>
        <list ref="#{lab:tier-id(., 1)}" alternative="{@alternative}"
          levels="{(2 to lab:levels(.)) ! lab:tier-id($list, .)}"/>
      </xsl:for-each>
      <xsl:for-each select="$labels[@open]">
        <label ref="#{@id}" open="true"/>
      </xsl:for-each>
      <!--
        Where labels begin together or have no times, nothing else shows on which line a higher level's name stood.
      -->
      <xsl:for-each select="$lists[label/name[2]]">
        <xsl:for-each-group select="label" group-by="string(@start)">
          <xsl:for-each select="current-group()[position() gt 1 or not(@start)][name[2]]">
            <label ref="#{@id}" names="{let $label := . return (2 to count(name)) ! lab:annotation-id($label, .)}"/>
          </xsl:for-each>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="header" as="element()*">
      <xsl:for-each select="subsequence($lines, 1, $form?header - 1)">
        <header>{.}</header>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="colours" as="element()*">
      <xsl:for-each select="$labels[@start][string(@colour) ne $colour]">
        <label ref="#{@id}" colour="{@colour}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="references" as="element()*">
      <xsl:for-each select="$lists[@alternative = '1']">
        <xsl:if test="@reference">
          <reference position="{position()}">{@reference}</reference>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep('wavesurfer', 'layout', (), $layout),
      lib:keep('wavesurfer', 'header', 'the header of the xwaves file', $header),
      lib:keep('wavesurfer', 'colours', 'the colours of labels', $colours),
      lib:keep('wavesurfer', 'references', 'the references of a master label file to other files', $references)"/>
  </xsl:function>

</xsl:stylesheet>
