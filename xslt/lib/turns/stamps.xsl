<?xml version="1.0" encoding="UTF-8"?>
<!--
  Time stamps, such as [00:01:23], #00:01:23-4# or 1:23 - 1:25. The "form" of a stamp is its spelling with letters for
  its digits: h, m, s and f for hours, minutes, seconds and their fraction, as in #hh:mm:ss-f#. An end has capitals.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="turn:clock" as="xs:string" static="yes"
    select="'[0-9]{1,3}:[0-5][0-9](?::[0-5][0-9])?(?:[.,][0-9]{1,6}|-[0-9])?'"/>

  <xsl:variable name="turn:until" as="xs:string" static="yes" select="' ?(?:--?>|[\-–—]) ?'"/>

  <xsl:variable name="turn:bare-stamp" as="xs:string" static="yes"
    select="$turn:clock || '(?:' || $turn:until || $turn:clock || ')?'"/>

  <!-- QualCoder also parts the fields with full stops. -->
  <xsl:variable name="turn:enclosed-stamp" as="xs:string" static="yes" select="
    '(?:[\[({#&lt;] ?' || $turn:bare-stamp || ' ?[\])}#>]|\[[0-9]{2,3}(?:\.[0-5][0-9]){1,2}\])'"/>

  <xsl:variable name="turn:stamp" as="xs:string" static="yes"
    select="'(?:' || $turn:enclosed-stamp || '|' || $turn:bare-stamp || ')'"/>

  <!-- At the end of a line, f4's spelling is plain enough without its hashes. -->
  <xsl:variable name="turn:closing-stamp" as="xs:string" static="yes"
    select="'(?:' || $turn:enclosed-stamp || '|[ \t][0-9]{2}:[0-5][0-9]:[0-5][0-9]-[0-9])\s*$'"/>

  <!--
    The stamp in $text, which may have spaces and signs round it, or just the words if it ends before it starts. A
    first field such as 12 does not show whether 5 would be 5 or 05, so $pads says that.
  -->
  <xsl:function name="turn:stamp" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pads" as="xs:boolean"/>
    <xsl:analyze-string select="$text"
      _regex="{{'^([^0-9]*)({$turn:clock}|[0-9.]+)(?:({$turn:until})({$turn:clock}))?([^0-9]*)$'}}">
      <xsl:matching-substring>
        <xsl:variable name="start" as="xs:decimal" select="turn:seconds(regex-group(2))"/>
        <xsl:variable name="end" as="xs:decimal?" select="regex-group(4)[.] ! turn:seconds(.)"/>
        <xsl:variable name="form" as="xs:string" select="regex-group(1) || turn:clock-form(regex-group(2), $pads)
          || regex-group(3) || regex-group(4)[.] ! upper-case(turn:clock-form(., $pads)) || regex-group(5)"/>
        <xsl:choose>
          <xsl:when test="$end lt $start"><words>{.}</words></xsl:when>
          <xsl:when test="exists($end)"><stamp time="{$start}" end="{$end}" form="{$form}">{.}</stamp></xsl:when>
          <xsl:otherwise><stamp time="{$start}" form="{$form}">{.}</stamp></xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="turn:seconds" as="xs:decimal">
    <xsl:param name="clock" as="xs:string"/>
    <xsl:sequence select="lib:clock-seconds(
      if (contains($clock, ':')) then translate($clock, '-', '.') else translate($clock, '.', ':'))"/>
  </xsl:function>

  <xsl:function name="turn:clock-form" as="xs:string">
    <xsl:param name="clock" as="xs:string"/>
    <xsl:param name="pads" as="xs:boolean"/>
    <xsl:sequence
      select="translate($clock, '123456789', '000000000') ! turn:shape-form(., $pads or starts-with($clock, '0'))"/>
  </xsl:function>

  <xsl:function name="turn:shape-form" as="xs:string" cache="yes">
    <xsl:param name="shape" as="xs:string"/>
    <xsl:param name="pads" as="xs:boolean"/>
    <xsl:variable name="fields" as="xs:string" select="$shape
      => replace('^0+:00:00', 'hh:mm:ss') => replace('^0+:00', 'mm:ss')
      => replace('^0+\.00\.00', 'hh.mm.ss') => replace('^0+\.00', 'mm.ss')
      => translate('0', 'f')"/>
    <xsl:sequence select="if ($pads and starts-with($shape, '00')) then $fields else substring($fields, 2)"/>
  </xsl:function>

  <!-- Whether a stamp has no brackets, and so may also be a time of day in what somebody says. -->
  <xsl:function name="turn:is-bare" as="xs:boolean">
    <xsl:param name="stamp" as="xs:string"/>
    <xsl:sequence select="matches($stamp, '^\s*[0-9]')"/>
  </xsl:function>

  <!-- Whether a line is all in one pair of brackets, as in "(12 seconds pause)" or "((laughs))". -->
  <xsl:function name="turn:is-bracketed" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="contains('[({', substring($text, 1, 1))
      and matches($text, '^(\[[^\[\]]+\]|\(\([^()]+\)\)|\(([^()]|\([^()]*\))+\)|\{[^{}]+\})$')"/>
  </xsl:function>

</xsl:stylesheet>
