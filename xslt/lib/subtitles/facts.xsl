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
    <!-- A number and times begin a paragraph even where the empty line before them is missing. -->
    <xsl:variable name="parted" as="xs:string"
      select="replace($text, '([^\n])\n(([0-9]+\n)[0-9:.,]+ *-->)', '$1&#10;&#10;$2')"/>
    <xsl:for-each select="tokenize($parted, '\n\n+')[normalize-space()]">
      <xsl:variable name="lines" as="xs:string+" select="tokenize(., '\n')[. ne '']"/>
      <xsl:choose>
        <xsl:when test="cue:is-timing($lines[1])"><xsl:sequence select="cue:cue((), $lines)"/></xsl:when>
        <xsl:when test="cue:is-timing($lines[2])"><xsl:sequence select="cue:cue($lines[1], tail($lines))"/></xsl:when>
        <xsl:otherwise><text>{string-join($lines, '&#10;')}</text></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- A time with a fourth field is none, so such a paragraph is compared letter by letter. -->
  <xsl:function name="cue:is-timing" as="xs:boolean">
    <xsl:param name="line" as="xs:string?"/>
    <xsl:sequence select="
      matches($line, '^\s*[0-9:.,]+\s*-->\s*[0-9:.,]+(\s|$)') and not(matches($line, '(:[0-9.,]+){3}'))"/>
  </xsl:function>

  <!-- The first of the lines has the times and the settings. -->
  <xsl:function name="cue:cue" as="element(cue)">
    <xsl:param name="identifier" as="xs:string?"/>
    <xsl:param name="lines" as="xs:string+"/>
    <xsl:variable name="fields" as="xs:string+" select="tokenize(replace(head($lines), '-->', ' '))"/>
    <cue id="{$identifier}" start="{lib:clock-seconds($fields[1])}" end="{lib:clock-seconds($fields[2])}"
      settings="{subsequence($fields, 3)}">{string-join(tail($lines), '&#10;')}</cue>
  </xsl:function>

  <!--
    Takes a map for each stretch of one speaker:

      cue        the cue that it stands in
      speaker    a name, or ''
      text       its words
      markup     its words with their tags
  -->
  <xsl:function name="cue:tier-facts" as="element(ts:tier)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:for-each-group select="$stretches" group-by="?speaker">
      <ts:tier ts:key="{if (?speaker) then ?speaker else 'speech'}">
        <xsl:if test="?speaker">
          <xsl:attribute name="speaker" select="?speaker"/>
        </xsl:if>
        <xsl:sequence select="current-group() ! cue:annotation-fact(.)"/>
      </ts:tier>
    </xsl:for-each-group>
    <xsl:if test="empty($stretches)">
      <ts:tier ts:key="speech"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:annotation-fact" as="element(ts:annotation)">
    <xsl:param name="stretch" as="map(*)"/>
    <!-- End tags at the end of a cue are optional. -->
    <xsl:variable name="markup" as="xs:string" select="replace($stretch?markup, '(&lt;/\w+>)+$', '')"/>
    <ts:annotation ts:start="{$stretch?cue/@start}" ts:end="{$stretch?cue/@end}">
      <xsl:sequence select="$stretch?cue/(@id, @settings)[string()]"/>
      <xsl:if test="$markup ne $stretch?text">
        <xsl:attribute name="markup" select="$markup"/>
      </xsl:if>
      <xsl:value-of select="$stretch?text"/>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
