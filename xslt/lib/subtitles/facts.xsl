<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the facts of WebVTT and SRT files share. Unlike the readers, this cuts the text into paragraphs
  first, and leaves markup as it is written. See lib/facts.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- <cue id start end settings> for each cue, and <text> for each paragraph between them. -->
  <xsl:function name="cue:paragraphs" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="
      $text => replace('([^\n])\n(([0-9]+\n)[0-9:.,]+ *-->)', '$1&#10;&#10;$2') => tokenize('\n\n+')">
      <xsl:variable name="lines" as="xs:string*" select="tokenize(., '\n')[.]"/>
      <xsl:variable name="at" as="xs:integer?"
        select="(1, 2)[let $i := . return matches($lines[$i], '^\s*[0-9:.,]+\s*-->\s*[0-9:.,]+(\s|$)')][1]"/>
      <xsl:variable name="fields" as="xs:string*" select="tokenize(replace($lines[$at], '-->', ' '))"/>
      <xsl:choose>
        <xsl:when test="$at">
          <cue id="{$lines[$at - 1]}" start="{cue:seconds($fields[1])}" end="{cue:seconds($fields[2])}"
            settings="{subsequence($fields, 3)}">{string-join(subsequence($lines, $at + 1), '&#10;')}</cue>
        </xsl:when>
        <xsl:when test="normalize-space()">
          <text>{string-join($lines, '&#10;')}</text>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="cue:seconds" as="xs:decimal?">
    <xsl:param name="clock" as="xs:string"/>
    <xsl:sequence select="
      fold-left(tokenize($clock, ':'), 0, function ($sum, $field) {$sum * 60 + lib:number($field)})"/>
  </xsl:function>

  <!-- Takes a map for each stretch of one speaker, with "cue", "speaker", "text" and "markup". -->
  <xsl:function name="cue:tier-facts" as="element(ts:tier)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:for-each-group select="$stretches" group-by="?speaker">
      <ts:tier ts:key="{(?speaker[.], 'speech')[1]}">
        <xsl:if test="?speaker">
          <xsl:attribute name="speaker" select="?speaker"/>
        </xsl:if>
        <xsl:for-each select="current-group()">
          <ts:annotation ts:start="{?cue/@start}" ts:end="{?cue/@end}">
            <xsl:sequence select="?cue/(@id, @settings)[string()]"/>
            <!-- End tags at the end of a cue are optional. -->
            <xsl:for-each select="replace(?markup, '(&lt;/\w+>)+$', '')[. ne current()?text]">
              <xsl:attribute name="markup" select="."/>
            </xsl:for-each>
            <xsl:value-of select="?text"/>
          </ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each-group>
    <xsl:if test="empty($stretches)">
      <ts:tier ts:key="speech"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
