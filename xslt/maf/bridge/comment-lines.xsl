<?xml version="1.0" encoding="UTF-8"?>
<!-- The comments of a sentence, as CoNLL-U writes them and token/@ts:sentence holds them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The keys of the comments that say nothing but when a sentence is spoken. -->
  <xsl:variable name="bridge:time-keys" as="xs:string+" select="'start', 'end', 'sent_timecode'"/>

  <xsl:function name="bridge:comment" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType"/>
    <xsl:sequence select="normalize-space('# ' || $key || ' = ' || $value)"/>
  </xsl:function>

  <!-- In xenoData, this stands for a comment whose value is in the transcript. -->
  <xsl:function name="bridge:place-of" as="xs:string" cache="yes">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="bridge:comment($key, '…')"/>
  </xsl:function>

  <xsl:function name="bridge:comment-lines" as="map(*)*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="tokenize($text, '\n') ! bridge:comment-line(.)"/>
  </xsl:function>

  <!-- A comment as a "key" and a "value". One that has no key gets the key "comment". Most recur in each sentence. -->
  <xsl:function name="bridge:comment-line" as="map(*)?" cache="yes">
    <xsl:param name="line" as="xs:string"/>
    <xsl:for-each select="$line[starts-with(., '#')] ! normalize-space(substring(., 2))[. ne '']">
      <xsl:variable name="key" as="xs:string" select="normalize-space(substring-before(., '='))"/>
      <xsl:variable name="value" as="xs:string" select="if (contains(., '=')) then substring-after(., '=') else ."/>
      <xsl:sequence select="map {'key': if ($key) then $key else 'comment', 'value': normalize-space($value)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The value for each key. Several comments with one key are one value. -->
  <xsl:function name="bridge:comment-values" as="map(xs:string, xs:string)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$lines" group-by="?key">
        <xsl:map-entry key="?key" select="string-join(current-group()?value, '; ')"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:commented-times" as="xs:decimal*">
    <xsl:param name="comments" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="$comments?('start', 'end') ! lib:number(.)"/>
    <xsl:sequence select="tokenize($comments?sent_timecode, ',') ! (lib:number(.) * 0.001)"/>
  </xsl:function>

  <!-- The values of the comments on time, for a sentence with these times. -->
  <xsl:function name="bridge:time-values" as="map(xs:string, xs:string?)">
    <xsl:param name="start" as="xs:decimal?"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:sequence select="map {
      'start': $start ! string(), 'end': $end ! string(),
      'sent_timecode': if (exists($start + $end)) then $start * 1000 || ', ' || $end * 1000 else ()}"/>
  </xsl:function>

</xsl:stylesheet>
