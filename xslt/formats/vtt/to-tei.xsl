<?xml version="1.0" encoding="UTF-8"?>
<!--
  WebVTT to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.vtt -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:vtt="urn:tei-spoken:private:vtt"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/subtitles/reader.xsl"/>
  <xsl:include href="cue-text.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n')"/>
    <xsl:variable name="blocks" as="element()*" select="cue:blocks($lines)"/>
    <xsl:variable name="signed" as="xs:boolean" select="matches(($blocks[1]/@id, $blocks[1])[1], '^\s*WEBVTT')"/>
    <xsl:variable name="header" as="element(block)?" select="$blocks[1][$signed]/self::block"/>
    <xsl:if test="not($signed or $blocks[self::cue])">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not a WebVTT file: it neither begins with WEBVTT nor has
        a cue.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="cues" as="element(cue)*" select="$blocks[self::cue] ! vtt:cue(., position())"/>
    <xsl:variable name="others" as="element()*"
      select="vtt:other-blocks(if ($header) then tail($blocks) else $blocks)"/>
    <xsl:variable name="kept-header" as="element()?">
      <xsl:if test="not(normalize-space($header) = ('', 'WEBVTT'))">
        <header>{substring-after($header, 'WEBVTT')}</header>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:report-controls($text),
      ts:warn('missing-header', 'The file does not begin with WEBVTT.', map {'line': 1}[not($signed)]),
      ts:warn('bad-time', 'A time is not of the form 00:01.000 or 00:00:01.000; its last field is taken for seconds.',
        $blocks[self::cue] ! xs:integer(@line) ! (let $i := . return map {'line': $i}
          [not(matches($lines[$i], '^\s*(([0-9]+:)?[0-5][0-9]:[0-5][0-9]\.[0-9]{3}(\s*-->\s*|\s.*|$)){2}$'))])),
      ts:warn('bad-cue', 'A block is no note or style, and has no readable times; it is kept as a comment.',
        cue:places($blocks[self::block][not(. is $header)][not(vtt:keyword(.))])),
      ts:warn('bad-timestamp', 'A timestamp lies outside its cue or before an earlier one; it is kept as a tag.',
        cue:places($cues[part/tag/@late])),
      ts:inform('unknown-tag', 'WebVTT has no such tag, or we do not know the entity; it is kept as text.',
        cue:places($cues[part/tag/text()]))"/>
    <xsl:call-template name="cue:transcript">
      <xsl:with-param name="format" select="'vtt'"/>
      <xsl:with-param name="cues" select="$cues"/>
      <xsl:with-param name="header" select="$others[self::tei:note],
        lib:keep('vtt', 'header', 'the header of the WebVTT file', $kept-header),
        lib:keep('vtt', 'styles', 'WebVTT''s styles and regions', $others[self::block])"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="vtt:cue" as="element(cue)">
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:param name="number" as="xs:integer"/>
    <cue number="{$number}">
      <xsl:sequence select="$cue/(@* except @id[$number eq 1][starts-with(., 'WEBVTT')])"/>
      <xsl:for-each select="vtt:parts($cue)">
        <part>
          <xsl:sequence select="@*"/>
          <xsl:if test="position() eq 1 and $cue/@id = string($number)">
            <xsl:attribute name="numbered" select="'true'"/>
          </xsl:if>
          <xsl:sequence select="if (time) then vtt:with-sound-times(., $cue) else node()"/>
        </part>
      </xsl:for-each>
    </cue>
  </xsl:function>

  <!-- Anchors run forwards within their utterance. A timestamp that does not is only markup. -->
  <xsl:function name="vtt:with-sound-times" as="node()*">
    <xsl:param name="part" as="element(part)"/>
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:iterate select="$part/node()">
      <xsl:param name="reached" as="xs:decimal" select="xs:decimal($cue/@start)"/>
      <xsl:variable name="time" as="xs:decimal?"
        select="xs:decimal(@at)[. ge $reached and . le xs:decimal($cue/@end)]"/>
      <xsl:choose>
        <xsl:when test="self::time and empty($time)"><tag n="{@n}" late="true"/></xsl:when>
        <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="($time, $reached)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="vtt:keyword" as="xs:string?">
    <xsl:param name="block" as="element(block)"/>
    <xsl:sequence select="('NOTE', 'STYLE', 'REGION')[matches($block, '^' || . || '(\s|$)')]"/>
  </xsl:function>

  <!-- Notes, styles and regions. @n gives their order, and a note points to the cue that follows it. -->
  <xsl:function name="vtt:other-blocks" as="element()*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:variable name="cues" as="xs:integer" select="count($blocks[self::cue])"/>
    <xsl:iterate select="$blocks">
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:choose>
        <xsl:when test="self::cue"/>
        <xsl:when test="vtt:keyword(.) = ('STYLE', 'REGION')"><block n="{position()}">{.}</block></xsl:when>
        <xsl:otherwise>
          <note xmlns="http://www.tei-c.org/ns/1.0" type="comment" n="{position()}">
            <xsl:if test="$next le $cues">
              <xsl:attribute name="target" select="'#c' || $next"/>
            </xsl:if>
            <xsl:if test="starts-with(., 'NOTE&#10;')">
              <xsl:attribute name="rend" select="'block'"/>
            </xsl:if>
            <xsl:value-of select="replace(., '^NOTE(\s|$)', '')"/>
          </note>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="next" select="$next + count(self::cue)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
