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
    <xsl:variable name="blocks" as="element()*"
      select="cue:blocks(tokenize($text, '\n') ! (.[normalize-space()], '')[1])"/>
    <xsl:if test="empty($blocks[self::cue])">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not an SRT file: no line has the form
        00:00:01,000 --> 00:00:02,000.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="runs" as="array(*)*">
      <xsl:for-each-group select="$blocks" group-starting-with="cue | block[matches(., '-->|^\s*[0-9]+\s*(\n|$)')]">
        <xsl:sequence select="[current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="cues" as="array(*)*" select="$runs[?1[1]/self::cue]"/>
    <xsl:variable name="unreadable" as="element(block)*" select="$runs[?1[1]/self::block]?1"/>
    <xsl:variable name="named" as="xs:boolean" select="srt:has-speakers($cues ! string(?1[1]))"/>
    <xsl:sequence select="
      lib:report-controls($text),
      ts:warn('bad-cue', 'A block has no readable times; it is kept as a comment.', cue:places($unreadable)),
      ts:warn('stray-text', 'Text stands after an empty line; it is joined to the cue before it.',
        cue:places($cues ! tail(?1))),
      ts:inform('guessed-speaker',
        'A name at the start of a cue is taken for the speaker, until the next name. The parameter srt-speakers=no keeps
          it as text.',
        cue:places($cues[$named and $srt-speakers eq 'auto'] ! ?1[1][srt:label(.)]))"/>
    <xsl:call-template name="cue:transcript">
      <xsl:with-param name="format" select="'srt'"/>
      <xsl:with-param name="cues" select="srt:cues($cues, $named)"/>
      <xsl:with-param name="header" as="element()*">
        <xsl:for-each select="$unreadable">
          <note xmlns="http://www.tei-c.org/ns/1.0" type="comment">{.}</note>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="srt:cues" as="element(cue)*">
    <xsl:param name="runs" as="array(*)*"/>
    <xsl:param name="named" as="xs:boolean"/>
    <xsl:iterate select="$runs">
      <xsl:param name="before" as="xs:string" select="''"/>
      <xsl:variable name="text" as="xs:string" select="string-join(?1[string()], '&#10;')"/>
      <xsl:variable name="label" as="xs:string?" select="if ($named) then srt:label($text) else ()"/>
      <xsl:variable name="speaker" as="xs:string" select="if ($label) then srt:name($label) else $before"/>
      <cue number="{position()}">
        <xsl:sequence select="?1[1]/@*"/>
        <xsl:for-each select="?1[1]/@id">
          <xsl:attribute name="id" select="normalize-space()"/>
        </xsl:for-each>
        <part speaker="{$speaker}">
          <xsl:if test="$label and ($speaker eq $before or starts-with($label, '['))">
            <xsl:attribute name="label" select="if (starts-with($label, '[')) then 'brackets' else 'plain'"/>
          </xsl:if>
          <xsl:sequence select="srt:tokens(substring-after($text, $label))"/>
        </part>
      </cue>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="$speaker"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- SRT has no escapes, so whatever is not one of its few tags is text. -->
  <xsl:function name="srt:tokens" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" flags="i" regex="&lt;(/?)([bius]|font)( [^&lt;>\n]*)?>|\{{\\[^{{}}\n]*\}}">
      <xsl:matching-substring>
        <xsl:choose>
          <xsl:when test="not(regex-group(2)) or regex-group(2) ne lower-case(regex-group(2))"><tag n="{.}"/></xsl:when>
          <xsl:when test="regex-group(1)"><close name="{regex-group(2)}" n="{.}"/></xsl:when>
          <xsl:otherwise><open name="{regex-group(2)}" value="{substring(regex-group(3), 2)}" n="{.}"/></xsl:otherwise>
        </xsl:choose>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
