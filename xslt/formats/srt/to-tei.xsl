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

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize($text, '\n') ! (if (normalize-space()) then . else '')"/>
    <xsl:variable name="blocks" as="element()*" select="srt:numbered(cue:blocks($lines, 'srt'))/*"/>
    <xsl:variable name="unreadable" as="element(block)*" select="$blocks[self::block]"/>
    <xsl:variable name="cues" as="element(cue)*" select="$blocks[self::cue] => cue:unrolled() => cue:with-speakers()"/>
    <xsl:if test="empty($cues)">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not an SRT file: no line has the form
        00:00:01,000 --> 00:00:02,000.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:sequence select="ts:warn('bad-cue', 'A block has no readable times; it is kept as a comment.',
      cue:places($unreadable))"/>
    <xsl:sequence select="cue:report-speakers($cues)"/>
    <xsl:call-template name="cue:transcript">
      <xsl:with-param name="format" select="'srt'"/>
      <xsl:with-param name="cues" select="srt:with-parts($cues)/cue"/>
      <xsl:with-param name="header" as="element()*">
        <xsl:for-each select="$unreadable">
          <note xmlns="http://www.tei-c.org/ns/1.0" type="comment">{.}</note>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="srt:numbered" as="element(cues)">
    <xsl:param name="blocks" as="element()*"/>
    <cues>
      <xsl:sequence select="$blocks[self::block]"/>
      <xsl:for-each select="$blocks[self::cue]">
        <cue number="{position()}">
          <xsl:sequence select="@*"/>
          <xsl:if test="@id">
            <xsl:attribute name="id" select="normalize-space(@id)"/>
          </xsl:if>
          <xsl:value-of select="."/>
        </cue>
      </xsl:for-each>
    </cues>
  </xsl:function>

  <xsl:function name="srt:with-parts" as="element(cues)">
    <xsl:param name="cues" as="element(cue)*"/>
    <cues>
      <xsl:for-each select="$cues">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="previous" as="xs:string?" select="$cues[$i - 1]/stretch[last()]/@speaker"/>
        <cue>
          <xsl:sequence select="@*, hold"/>
          <xsl:for-each select="if (stretch) then stretch else .">
            <part speaker="{@speaker}">
              <xsl:sequence select="self::stretch[not(srt:has-usual-label(., $previous))] ! cue:label-layout(.)"/>
              <xsl:sequence select="if (contains(., '&lt;') or contains(., '{')) then srt:tokens(.) else text()"/>
            </part>
          </xsl:for-each>
        </cue>
      </xsl:for-each>
    </cues>
  </xsl:function>

  <!-- A label needs no entry in xenoData if the writer would write it just so. -->
  <xsl:function name="srt:has-usual-label" as="xs:boolean">
    <xsl:param name="stretch" as="element(stretch)"/>
    <xsl:param name="previous-speaker" as="xs:string?"/>
    <xsl:sequence select="
      count(cue:label-layout($stretch)) eq 1 and $stretch/@label = 'plain' and cue:is-name($stretch/@speaker)
      and not($stretch/@speaker = $previous-speaker or $stretch/preceding-sibling::stretch)
      and not(contains($stretch/@speaker, ':'))"/>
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
