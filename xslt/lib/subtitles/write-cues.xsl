<?xml version="1.0" encoding="UTF-8"?>
<!-- From cues (cues.xsl) to the blocks of a subtitle file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="write-labels.xsl"/>
  <xsl:include href="write-rolling.xsl"/>

  <!--
    Writes the cues one by one, through two templates that the format declares. Its cue:text gets the "turns" of a cue,
    and gives their text. Its cue:block has the cue as its context, and writes it with that "text". $labels has the
    name for each tier whose speech is to have labels. The functions here get these facts as a map, the "file".
  -->
  <xsl:template name="cue:write">
    <xsl:param name="cues" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="labels" as="map(xs:string, xs:string)"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = $format"/>
    <xsl:variable name="file" as="map(*)" select="map {'tei': $tei, 'format': $format, 'native': $native,
      'has-entries': exists(lib:kept($tei, $format)), 'labels': $labels,
      'named-again': if ($native) then () else cue:named-again($cues, $labels)}"/>
    <xsl:if test="map:size($labels) gt 0">
      <xsl:sequence select="cue:report-unnamed($cues, $labels)"/>
    </xsl:if>
    <xsl:iterate select="$cues ! cue:with-entries(., $file)">
      <xsl:param name="part-before" as="element(ts:annotation)?" select="()"/>
      <xsl:param name="text-before" as="xs:string" select="''"/>
      <xsl:variable name="new" as="xs:string">
        <xsl:value-of>
          <xsl:call-template name="cue:text">
            <xsl:with-param name="turns" select="cue:turns(., $part-before, $file)"/>
          </xsl:call-template>
        </xsl:value-of>
      </xsl:variable>
      <xsl:variable name="text" as="xs:string"
        select="if (?kept) then cue:rolled($new, $text-before, ?kept) else $new"/>
      <xsl:call-template name="cue:block">
        <xsl:with-param name="text" select="(?kept/@above)[1] || $text || (?kept/@below)[1]"/>
      </xsl:call-template>
      <xsl:next-iteration>
        <xsl:with-param name="part-before" select="($part-before, ?annotation)[last()]"/>
        <xsl:with-param name="text-before" select="$text"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

  <!--
    A cue in milliseconds, with what xenoData has "kept" of it, and then the cues that only prolong it. It has the
    "id" of its first part, unless that has begun in an earlier cue.
  -->
  <xsl:function name="cue:with-entries" as="map(*)+">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="id" as="xs:string?" select="if ($cue?is-continued) then () else head($cue?annotation)/@id"/>
    <xsl:variable name="entries" as="element()*"
      select="if ($id and $file?has-entries) then lib:kept($file?tei, $file?format, $id) else ()"/>
    <xsl:variable name="rounded" as="map(*)" select="cue:in-milliseconds($cue)"/>
    <xsl:sequence select="$rounded => map:put('id', $id) => map:put('kept', $entries[self::cue])"/>
    <xsl:sequence select="cue:holds($entries[self::hold], $rounded?end)"/>
  </xsl:function>

  <!-- For each part of a cue, a map of the "part", what xenoData has "kept" of it, and its "label". -->
  <xsl:function name="cue:turns" as="map(*)*">
    <xsl:param name="cue" as="map(*)"/>
    <xsl:param name="part-before" as="element(ts:annotation)?"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:for-each select="$cue?annotation">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="before" as="element()?" select="if ($i eq 1) then $part-before else $cue?annotation[$i - 1]"/>
      <xsl:variable name="kept" as="element()*"
        select="if ($i eq 1) then $cue?kept else lib:kept($file?tei, $file?format, @id)[self::cue]"/>
      <xsl:sequence select="map {'part': ., 'kept': $kept, 'label': cue:needed-label(., $before, $kept, $file)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Text as the lines of a block, which an empty line would end. -->
  <xsl:function name="cue:lines" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if ($text and not(cue:has-lost-break($text))) then $text || '&#10;'
      else string-join(tokenize($text, '[\r\n]')[. ne ''] ! (. || '&#10;'))"/>
  </xsl:function>

</xsl:stylesheet>
