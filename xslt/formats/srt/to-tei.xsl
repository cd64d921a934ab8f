<?xml version="1.0" encoding="UTF-8"?>
<!--
  SubRip subtitles (.srt, in UTF-8) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.srt -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:srt="urn:tei-spoken:private:srt"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/subtitles/reader.xsl"/>
  <xsl:include href="speakers.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize($text, '\n') ! (if (normalize-space()) then . else '')"/>
    <xsl:variable name="subtitles" as="element(subtitle)*" select="srt:subtitles(cue:blocks($lines))"/>
    <xsl:variable name="readable" as="element(subtitle)*" select="$subtitles[cue]"/>
    <xsl:variable name="unreadable" as="element(block)*" select="$subtitles[not(cue)] ! block"/>
    <xsl:variable name="has-speakers" as="xs:boolean" select="srt:has-speakers($readable ! cue)"/>
    <xsl:if test="empty($readable)">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not an SRT file: no line has the form
        00:00:01,000 --> 00:00:02,000.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:sequence select="ts:warn('bad-cue', 'A block has no readable times; it is kept as a comment.',
      cue:places($unreadable))"/>
    <xsl:sequence select="ts:warn('stray-text', 'Text stands after an empty line; it is joined to the cue before it.',
      cue:places($readable ! block))"/>
    <xsl:if test="$has-speakers and $srt-speakers eq 'auto'">
      <xsl:sequence select="ts:inform('guessed-speaker',
        'A name at the start of a cue is taken for the speaker, until the next name. The parameter srt-speakers=no keeps
          it as text.',
        cue:places($readable ! cue[srt:label(.)]))"/>
    </xsl:if>
    <xsl:call-template name="cue:transcript">
      <xsl:with-param name="format" select="'srt'"/>
      <xsl:with-param name="cues" select="srt:cues($readable, $has-speakers)"/>
      <xsl:with-param name="header" as="element()*">
        <xsl:for-each select="$unreadable">
          <note xmlns="http://www.tei-c.org/ns/1.0" type="comment">{.}</note>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A subtitle is a cue, or a block that was meant as one, with the blocks of stray text that follow it. -->
  <xsl:function name="srt:subtitles" as="element(subtitle)*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:for-each-group select="$blocks" group-starting-with="cue | block[matches(., '-->|^\s*[0-9]+\s*(\n|$)')]">
      <subtitle><xsl:sequence select="current-group()"/></subtitle>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A part's @label records a name that the writer would not have written, or not in brackets. -->
  <xsl:function name="srt:cues" as="element(cue)*">
    <xsl:param name="subtitles" as="element(subtitle)*"/>
    <xsl:param name="has-speakers" as="xs:boolean"/>
    <xsl:iterate select="$subtitles">
      <xsl:param name="previous-speaker" as="xs:string" select="''"/>
      <xsl:variable name="text" as="xs:string" select="string-join(*[string()], '&#10;')"/>
      <xsl:variable name="label" as="xs:string?" select="if ($has-speakers) then srt:label($text) else ()"/>
      <xsl:variable name="speaker" as="xs:string" select="if ($label) then srt:name($label) else $previous-speaker"/>
      <cue number="{position()}">
        <xsl:sequence select="cue/(@* except @id)"/>
        <xsl:if test="cue/@id">
          <xsl:attribute name="id" select="normalize-space(cue/@id)"/>
        </xsl:if>
        <part speaker="{$speaker}">
          <xsl:choose>
            <xsl:when test="starts-with($label, '[')">
              <xsl:attribute name="label" select="'brackets'"/>
            </xsl:when>
            <xsl:when test="$label and $speaker eq $previous-speaker">
              <xsl:attribute name="label" select="'plain'"/>
            </xsl:when>
          </xsl:choose>
          <xsl:sequence select="srt:tokens(substring-after($text, $label))"/>
        </part>
      </cue>
      <xsl:next-iteration>
        <xsl:with-param name="previous-speaker" select="$speaker"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- SRT has no escapes, so whatever is not one of its few tags, or an override in braces, is text. -->
  <xsl:function name="srt:tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="i" regex="&lt;/?([bius]|font)(?: ([^&lt;>\n]*))?>|\{{\\[^{{}}\n]*\}}">
      <xsl:matching-substring>
        <xsl:variable name="name" as="xs:string" select="regex-group(1)"/>
        <xsl:choose>
          <xsl:when test="not($name) or $name ne lower-case($name)"><tag n="{.}"/></xsl:when>
          <xsl:when test="starts-with(., '&lt;/')"><close name="{$name}" n="{.}"/></xsl:when>
          <xsl:otherwise><open name="{$name}" value="{regex-group(2)}" n="{.}"/></xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
