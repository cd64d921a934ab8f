<?xml version="1.0" encoding="UTF-8"?>
<!-- A list of labels (lists.xsl) as the lines of a dialect. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lines" as="xs:string*">
    <xsl:param name="list" as="map(*)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="scores" as="map(xs:string, xs:string)" select="map:merge(
      $list?tiers[$plan?htk] ! lab:score-tier(.)/ts:annotation ! map:entry(string(@parent), string()))"/>
    <xsl:variable name="rows" as="map(*)*" select="$list?rows"/>
    <xsl:variable name="blank" as="xs:string" select="$plan?separator"/>
    <xsl:variable name="timeless" as="xs:boolean" select="lab:is-timeless($plan)"/>
    <xsl:for-each select="$rows">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="kept" as="element()*" select="lib:kept($plan?tei, 'wavesurfer', ?annotation/@id)"/>
      <xsl:variable name="untimed" as="xs:boolean" select="$timeless or $plan?native and lab:is-untimed(., $plan)"/>
      <xsl:variable name="label" as="xs:string?" select="(if ($plan?htk)
        then string-join(?names ! (lab:htk-name(lab:label(.), position() gt 1 or $untimed, $plan), $scores(@id)), ' ')
        else lab:label(?annotation))[.]"/>
      <xsl:choose>
        <xsl:when test="$untimed">
          <xsl:sequence select="$label"/>
        </xsl:when>
        <xsl:when test="$plan?dialect eq 'xwaves'">
          <!-- A label begins where the last one ended, so a gap needs a line without a label. -->
          <xsl:variable name="colour" as="xs:string?" select="($kept/@colour, $plan?colour)[1][string()]"/>
          <xsl:sequence select="
            .[?start gt ($rows[$i - 1]?end, 0)[1]][not($plan?native and $i gt 1 and $rows[$i - 1]?estimated)]
              ! string-join(('', lab:time(?start, $plan), $colour), $blank),
            string-join(('', lab:time(?end, $plan), $colour, $label), $blank)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="string-join((lab:time(?start, $plan),
            .[not($plan?htk and $kept/@open and ?start eq ?end)] ! lab:time(?end, $plan), $label), $blank)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- Without any time, labels are written as aligners take them: as plain lines. -->
  <xsl:function name="lab:is-timeless" as="xs:boolean">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="$plan?dialect eq 'text' or map:size($plan?timed) eq 0 and $plan?dialect ne 'xwaves'"/>
  </xsl:function>

  <xsl:function name="lab:is-untimed" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="$row?estimated and empty(($row?start-point, $row?end-point) ! $plan?timed(.))"/>
  </xsl:function>

  <xsl:function name="lab:time" as="xs:string">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="if ($plan?unit eq 's') then format-number($seconds, $plan?picture)
      else string(round($seconds * $plan?per-second, if ($plan?unit eq 'ms') then 9 else 0))"/>
  </xsl:function>

  <xsl:function name="lab:label" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (matches($text, '\s')) then $text => replace('^\s+|\s+$', '') => replace('\s*[\r\n]\s*', ' ') else $text"/>
  </xsl:function>

  <!-- Quoted if it is not one word, or would pass for a score, a time or the end of a block. -->
  <xsl:function name="lab:htk-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="after-text" as="xs:boolean"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="
      if (matches($name, '\s|^&quot;.*&quot;$') or not($plan?native) and matches($name, '^[&quot;'']|\\')
        or $after-text and ($name = ('', '.', '///') or exists(lib:number($name))))
      then '&quot;' || replace($name, '[&quot;\\]', '\\$0') || '&quot;' else $name"/>
  </xsl:function>

</xsl:stylesheet>
