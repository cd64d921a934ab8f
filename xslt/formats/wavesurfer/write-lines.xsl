<?xml version="1.0" encoding="UTF-8"?>
<!-- A list of labels (write-lists.xsl) as the lines of a format (write-format.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lines" as="xs:string*">
    <xsl:param name="list" as="map(*)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="likelihoods" as="map(xs:string, xs:string)"
      select="map:merge($list?tiers ! lab:likelihood-tier(.)/ts:annotation ! map:entry(string(@parent), string()))"/>
    <xsl:variable name="rows" as="map(*)*" select="$list?rows"/>
    <xsl:for-each select="$rows">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'wavesurfer', ?annotation/@id)"/>
      <xsl:variable name="has-times" as="xs:boolean" select="lab:has-times(., $format)"/>
      <xsl:variable name="text" as="xs:string" select="
        if ($format?htk) then lab:htk-label(?names, $likelihoods, $has-times, $format) else lab:one-line(?annotation)"/>
      <xsl:variable name="label" as="xs:string?" select="$text[. ne '']"/>
      <xsl:choose>
        <xsl:when test="not($has-times)">
          <xsl:sequence select="$label"/>
        </xsl:when>
        <xsl:when test="$format?dialect eq 'xwaves'">
          <xsl:sequence select="lab:xwaves-lines(., $rows[$i - 1], $label, ($kept/@colour)[1], $format)"/>
        </xsl:when>
        <xsl:when test="$format?htk and $kept/@open and ?start eq ?end">
          <xsl:sequence select="string-join((lab:time(?start, $format), $label), $format?separator)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="
            string-join((lab:time(?start, $format), lab:time(?end, $format), $label), $format?separator)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- A line that had no times in its source gets none. -->
  <xsl:function name="lab:has-times" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:sequence select="not($format?timeless or $format?native and lab:is-untimed($row))"/>
  </xsl:function>

  <!-- A label begins where the last one ended, so a gap needs a line without a label. -->
  <xsl:function name="lab:xwaves-lines" as="xs:string+">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="previous-row" as="map(*)?"/>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:param name="own-colour" as="xs:string?"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="colour" as="xs:string?" select="($own-colour, $format?colour)[1][. ne '']"/>
    <xsl:if test="$row?start gt ($previous-row?end, 0)[1] and not($format?native and $previous-row?estimated)">
      <xsl:sequence select="string-join(('', lab:time($row?start, $format), $colour), $format?separator)"/>
    </xsl:if>
    <xsl:sequence select="string-join(('', lab:time($row?end, $format), $colour, $label), $format?separator)"/>
  </xsl:function>

  <xsl:function name="lab:time" as="xs:string">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:sequence select="if ($format?unit eq 's') then format-number($seconds, $format?picture)
      else string(round($seconds * $format?per-second, if ($format?unit eq 'ms') then 9 else 0))"/>
  </xsl:function>

  <xsl:function name="lab:one-line" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (matches($text, '\s')) then replace(lib:stripped($text), '\s*[\r\n]\s*', ' ') else $text"/>
  </xsl:function>

  <!-- The name on each level, and after it its likelihood. -->
  <xsl:function name="lab:htk-label" as="xs:string">
    <xsl:param name="names" as="element(ts:annotation)+"/>
    <xsl:param name="likelihoods" as="map(xs:string, xs:string)"/>
    <xsl:param name="has-times" as="xs:boolean"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:sequence select="string-join(
      $names ! (lab:htk-name(lab:one-line(.), $has-times and position() eq 1, $format), $likelihoods(@id)), ' ')"/>
  </xsl:function>

  <!-- Quoted if it is not one word, or would pass for a likelihood, a time or the end of a block. -->
  <xsl:function name="lab:htk-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="follows-time" as="xs:boolean"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="is-as-read" as="xs:boolean" select="$format?native and $format?was-htk"/>
    <xsl:variable name="is-no-word" as="xs:boolean"
      select="matches($name, '\s|^&quot;.*&quot;$') or not($is-as-read) and matches($name, '^[&quot;'']|\\')"/>
    <xsl:variable name="is-ambiguous" as="xs:boolean"
      select="not($follows-time) and ($name = ('', '.', '///') or exists(lib:number($name)))"/>
    <xsl:variable name="escaped" as="xs:string">
      <xsl:choose>
        <xsl:when test="$is-no-word or $is-ambiguous">"{replace($name, '[&quot;\\]', '\\$0')}"</xsl:when>
        <!-- A backslash at the end, as X-SAMPA has them, escapes nothing. -->
        <xsl:when test="$format?escapes">{replace($name, '^[&quot;'']|\\', '\\$0') => replace('\\\\$', '\\')}</xsl:when>
        <xsl:otherwise>{$name}</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="if ($format?escapes eq 'octal') then lib:htk-octal-escaped($escaped) else $escaped"/>
  </xsl:function>

</xsl:stylesheet>
