<?xml version="1.0" encoding="UTF-8"?>
<!-- Which labels (labels.xsl) are names, judged by the lines (speakers.xsl) of the whole file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    What the whole file shows:

      counts            how often each name occurs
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
    <xsl:map>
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

  <!-- "name" if the line begins with one, "unknown" if it may, "change" after a dash or >>, and else "text". -->
  <xsl:function name="cue:line-kind" as="xs:string">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="kind" as="xs:string?" select="
      if (empty($line?label)) then ()
      else if (($line?is-first or $line?label?form ne 'plain') and cue:is-clear($line?label)) then 'name'
      else cue:label-kind($line, $evidence)"/>
    <xsl:sequence select="
      if ($kind) then $kind else if (cue:begins-with-change($line?text)) then 'change' else 'text'"/>
  </xsl:function>

  <!-- Nothing if the words before the colon are plainly part of a sentence. -->
  <xsl:function name="cue:label-kind" as="xs:string?">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="label" as="map(*)" select="$line?label"/>
    <xsl:variable name="words" as="xs:string*" select="cue:name-words($label?name)"/>
    <xsl:variable name="recurs" as="xs:boolean" select="$evidence?counts($label?name) gt 1"/>
    <xsl:variable name="goes-on" as="xs:boolean" select="
      $evidence?is-punctuated and matches($line?above, '[\p{L},]\s*$') and not(normalize-space($label?lead))"/>
    <!-- A small letter after the colon says nothing in a file where speech mostly begins with one. -->
    <xsl:variable name="speech-is-small" as="xs:boolean"
      select="$evidence?has-capitals and cue:is-small($label?speech)"/>
    <xsl:variable name="announces" as="xs:boolean"
      select="matches($label?speech, '^([&quot;“„«]|$)') and not($recurs)"/>
    <xsl:variable name="is-sentence-case" as="xs:boolean"
      select="not(cue:is-small($words[1])) and cue:is-small($words[last()])"/>
    <xsl:variable name="may-be-name" as="xs:boolean"
      select="$line?is-first and not(cue:is-small($words[1]) or cue:is-small($words[last()]))"/>
    <xsl:variable name="is-set-off" as="xs:boolean"
      select="$recurs or not($goes-on) or $label?name eq upper-case($label?name)"/>
    <xsl:choose>
      <xsl:when test="cue:is-name($label?name) and $is-set-off">name</xsl:when>
      <xsl:when test="$evidence?is-dense and $line?is-first and ($recurs or count($words) le 5)">name</xsl:when>
      <xsl:when test="count($words) gt 8"/>
      <xsl:when test="$may-be-name">{if ($recurs) then 'name' else 'unknown'}</xsl:when>
      <xsl:when test="$goes-on and (count($words) gt 2 or $speech-is-small or not($line?is-first))"/>
      <xsl:when test="count($words) gt 2 and $is-sentence-case and ($speech-is-small or $announces)"/>
      <xsl:when test="$recurs and not($is-sentence-case and $speech-is-small)">name</xsl:when>
      <xsl:otherwise>unknown</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:is-small" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="matches($text, '^\p{Ll}')"/>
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
