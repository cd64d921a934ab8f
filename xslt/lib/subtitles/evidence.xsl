<?xml version="1.0" encoding="UTF-8"?>
<!-- What the lines (speakers.xsl) of a whole file show about its labels (labels.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    What the whole file shows:

      counts            how often each name occurs
      names             the clear names, and the first word of each, in small letters
      loose-names       the names of loose labels that the file uses as labels
      cue-count         the number of cues
      is-dense          nearly every cue begins with a label, as in the files of Zoom, where any text may be a name
      has-capitals      what follows its names mostly begins with a capital
      is-punctuated     its sentences have end signs, so that a line without one goes on in the next
  -->
  <xsl:function name="cue:evidence" as="map(*)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="cue-count" as="xs:integer"/>
    <xsl:variable name="labelled" as="map(*)*" select="$lines[exists(?label)]"/>
    <xsl:variable name="sample" as="map(*)*" select="subsequence($lines, 1, 200)"/>
    <xsl:variable name="openings" as="xs:string*"
      select="subsequence($labelled, 1, 200)?label[cue:is-clear(.)]?speech"/>
    <xsl:variable name="names" as="xs:string*"
      select="distinct-values($labelled?label?name)[cue:is-name(.) or cue:is-address(.)]"/>
    <xsl:variable name="bracketed" as="xs:string*" select="distinct-values($labelled?label[?form ne 'plain']?name)"/>
    <xsl:map>
      <xsl:map-entry key="'names'"
        select="cue:name-set(($names, $bracketed, $names ! tokenize(.)[1]) ! lower-case(.))"/>
      <xsl:map-entry key="'loose-names'"
        select="cue:name-set(cue:loose-names($lines[?loose?name], count($labelled), $cue-count))"/>
      <xsl:map-entry key="'counts'">
        <xsl:map>
          <xsl:for-each-group select="$labelled" group-by="?label?name">
            <xsl:map-entry key="current-grouping-key()" select="count(current-group())"/>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:map-entry>
      <xsl:map-entry key="'cue-count'" select="$cue-count"/>
      <xsl:map-entry key="'is-dense'" select="$cue-count gt 1 and count($labelled[?is-first]) ge $cue-count * 0.9"/>
      <xsl:map-entry key="'has-capitals'" select="count($openings[cue:is-small(.)]) * 2 le count($openings)"/>
      <xsl:map-entry key="'is-punctuated'"
        select="count($sample[matches(?text, '[.?!。？！]\s*$')]) * 10 ge count($sample)"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="cue:name-set" as="map(xs:string, xs:boolean)">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:sequence select="map:merge($names ! map:entry(., true()))"/>
  </xsl:function>

  <!--
    A style of loose label is the file's own if it has several names, outnumbers the colons and is in a tenth of the
    cues. Its names must recur, unless half of the cues have one. What may be a sound does not count: a word in small
    letters, and whatever has no speech after it somewhere.
  -->
  <xsl:function name="cue:loose-names" as="xs:string*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="colon-count" as="xs:integer"/>
    <xsl:param name="cue-count" as="xs:integer"/>
    <xsl:variable name="sounds" as="map(*)" select="cue:name-set($lines[cue:stands-before-nothing(.)]?loose?name)"/>
    <xsl:variable name="labels" as="map(*)*"
      select="$lines?loose[not($sounds(?name))][not(cue:is-small(?name)) or cue:bare-words(?name) = $cue:role-words]"/>
    <xsl:for-each-group select="$labels" group-by="?style">
      <xsl:variable name="count" as="xs:integer" select="count(current-group())"/>
      <xsl:if test="$count gt $colon-count and $count * 10 ge $cue-count and current-group()?name != ?name">
        <xsl:for-each-group select="current-group()" group-by="?name">
          <xsl:sequence select="?name[$count * 2 ge $cue-count or exists(current-group()[2])]"/>
        </xsl:for-each-group>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cue:stands-before-nothing" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:sequence select="not(matches($line?loose?speech, '^[^&lt;]*\w|>[^&lt;]*\w')) and $line?is-last"/>
  </xsl:function>

  <!-- One "Warning:" among other cues makes no speaker. -->
  <xsl:function name="cue:has-speakers" as="xs:boolean">
    <xsl:param name="named" as="map(*)*"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="clear" as="map(*)*" select="$named[cue:is-clear(?label)]"/>
    <xsl:variable name="opens-file" as="xs:boolean" select="$named[1]?number = 1"/>
    <xsl:sequence select="exists($named) and (
      $srt-speakers eq 'yes' or count($named) ge $evidence?cue-count or $evidence?is-dense
      or count($named) gt 1 and ($opens-file or count($named) * 2 ge $evidence?cue-count)
      or not(lib:all-distinct($clear?label?name))
      or $opens-file and $named[1]?label?form ne 'plain')"/>
  </xsl:function>

</xsl:stylesheet>
