<?xml version="1.0" encoding="UTF-8"?>
<!--
  Messages. Each is one ts:message with a level, a stable code, a count and the first places:

    <ts:message level="loss" code="lost-media" count="2">
      <ts:text>…</ts:text><ts:place id="a7">tier "Lea" at 1.2 s</ts:place>
    </ts:message>

  Hand over all the places at once: no places, no message. Call these functions where a result is being
  written, since a variable that nobody reads is never evaluated.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="places.xsl"/>

  <xd:doc><xd:desc>Whether the conversion stops with an error at the first thing that the target cannot
    hold.</xd:desc></xd:doc>
  <xsl:param name="strict" as="xs:boolean" select="false()"/>

  <xd:doc><xd:desc>The codes of the losses that you accept, with commas between them. These are not reported, and do not
    stop a strict conversion.</xd:desc></xd:doc>
  <xsl:param name="allow" as="xs:string?" select="()"/>

  <!-- The driver sets this for a report, which lists all the places of a message and not only the first three. -->
  <xsl:param name="lib:every-place" as="xs:boolean" select="false()"/>

  <xsl:variable name="lib:places-shown" as="xs:integer" select="if ($lib:every-place) then 1000000000 else 3"/>

  <xd:doc><xd:desc>Reports content that does not reach the target, or reaches it changed. Give all the places in one
    call: if $places is empty, nothing is reported. A place is a node, a string, or a map with the entries "line" and,
    optionally, "text".</xd:desc></xd:doc>
  <xsl:function name="ts:loss" as="empty-sequence()">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:if test="not($code = lib:codes($allow))">
      <xsl:sequence select="lib:report('loss', $code, $text, $places)"/>
      <xsl:if test="$strict and exists($places)">
        <xsl:sequence select="error(QName('urn:tei-spoken', 'ts:' || $code), normalize-space($text))"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:codes" as="xs:string*">
    <xsl:param name="list" as="xs:string?"/>
    <xsl:sequence select="tokenize(translate($list, ',', ' '))"/>
  </xsl:function>

  <xd:doc><xd:desc>Reports a repair or a guess that the user should check. The arguments are those of
    ts:loss.</xd:desc></xd:doc>
  <xsl:function name="ts:warn" as="empty-sequence()">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:sequence select="lib:report('warning', $code, $text, $places)"/>
  </xsl:function>

  <xd:doc><xd:desc>Reports a change that needs no attention. The arguments are those of ts:loss.</xd:desc></xd:doc>
  <xsl:function name="ts:inform" as="empty-sequence()">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:sequence select="lib:report('info', $code, $text, $places)"/>
  </xsl:function>

  <xd:doc><xd:desc>Refuses the input. It reports $text as an error, and stops with an XSLT error whose local name is
    $code. $place says where the fault is, as for ts:loss, and may be empty.</xd:desc></xd:doc>
  <xsl:function name="ts:fail" as="item()*">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="place" as="item()?"/>
    <xsl:sequence select="lib:report('error', $code, $text, ($place, '')[1])"/>
    <xsl:sequence select="error(QName('urn:tei-spoken', 'ts:' || $code), normalize-space($text))"/>
  </xsl:function>

  <xsl:function name="lib:report" as="empty-sequence()">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:if test="exists($places)">
      <xsl:message>
        <ts:message level="{$level}" code="{$code}" count="{count($places)}">
          <ts:text>{normalize-space($text)}</ts:text>
          <xsl:apply-templates select="subsequence($places, 1, $lib:places-shown)" mode="lib:place"/>
        </ts:message>
      </xsl:message>
    </xsl:if>
  </xsl:function>

  <!-- A value as a message shows it: on one line, in quotation marks, and short. -->
  <xsl:function name="lib:quoted" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:variable name="line" as="xs:string" select="normalize-space($value)"/>
    <xsl:text>"{if (string-length($line) gt 40) then substring($line, 1, 40) || '…' else $line}"</xsl:text>
  </xsl:function>

</xsl:stylesheet>
