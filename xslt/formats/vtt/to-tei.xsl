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
    <xsl:variable name="blocks" as="element()*" select="cue:blocks(tokenize($text, '\n'), 'vtt')"/>
    <xsl:variable name="header" as="element(block)?" select="$blocks[1]/self::block[matches(., '^\s*WEBVTT')]"/>
    <xsl:variable name="body" as="element()*" select="if ($header) then tail($blocks) else $blocks"/>
    <xsl:variable name="unrolled" as="element(cue)*" select="cue:unrolled(vtt:numbered($body[self::cue])/cue)"/>
    <!-- Where a file has voices, a name before a colon is something that they say. -->
    <xsl:variable name="has-voices" as="xs:boolean" select="exists($unrolled[matches(., '&lt;v[. \t]')])"/>
    <xsl:variable name="attributed" as="element(cue)*"
      select="if ($has-voices) then $unrolled else cue:with-speakers($unrolled)"/>
    <xsl:variable name="cues" as="element(cue)*" select="vtt:with-parts($attributed)/cue"/>
    <xsl:variable name="entries" as="element()*" select="vtt:entries($body, $cues)"/>
    <xsl:if test="not($header or $cues)">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not a WebVTT file: it neither begins with WEBVTT nor has
        a cue.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:if test="not($header)">
      <xsl:sequence select="ts:warn('missing-header', 'The file does not begin with WEBVTT.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="vtt:report($cues, $body[self::block])"/>
    <xsl:if test="not($has-voices)">
      <xsl:sequence select="cue:report-speakers($attributed)"/>
    </xsl:if>
    <xsl:call-template name="cue:transcript">
      <xsl:with-param name="format" select="'vtt'"/>
      <xsl:with-param name="cues" select="$cues"/>
      <xsl:with-param name="header" select="$entries[self::tei:note],
        lib:keep('vtt', 'header', 'the header of the WebVTT file', vtt:header($header)),
        lib:keep('vtt', 'styles', 'WebVTT''s styles and regions', $entries[self::block]),
        lib:keep('vtt', 'references', (), vtt:spellings($text))"/>
    </xsl:call-template>
  </xsl:template>

  <!-- What the header has after the signature. -->
  <xsl:function name="vtt:header" as="element(header)?">
    <xsl:param name="block" as="element(block)?"/>
    <xsl:if test="not(normalize-space($block) = ('', 'WEBVTT'))">
      <header>{substring-after($block, 'WEBVTT')}</header>
    </xsl:if>
  </xsl:function>

  <xsl:function name="vtt:numbered" as="element(cues)">
    <xsl:param name="cues" as="element(cue)*"/>
    <cues>
      <xsl:for-each select="$cues">
        <cue number="{position()}"><xsl:sequence select="@*, text()"/></cue>
      </xsl:for-each>
    </cues>
  </xsl:function>

  <xsl:function name="vtt:with-parts" as="element(cues)">
    <xsl:param name="cues" as="element(cue)*"/>
    <cues>
      <xsl:for-each select="$cues">
        <xsl:variable name="cue" as="element(cue)" select="."/>
        <cue>
          <xsl:sequence select="@*, hold"/>
          <xsl:for-each select="vtt:parts(.)">
            <part>
              <xsl:sequence select="@*"/>
              <xsl:if test="position() eq 1 and $cue/@id = string($cue/@number)">
                <xsl:attribute name="numbered" select="'true'"/>
              </xsl:if>
              <xsl:sequence select="if (time) then vtt:with-forward-times(., $cue) else node()"/>
            </part>
          </xsl:for-each>
        </cue>
      </xsl:for-each>
    </cues>
  </xsl:function>

  <!-- A block for each style and region, and a tei:note for anything else that is no cue. -->
  <xsl:function name="vtt:entries" as="element()*">
    <xsl:param name="blocks" as="element()*"/>
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:iterate select="$blocks">
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:apply-templates select="self::block" mode="vtt:entry">
        <xsl:with-param name="position" select="position()"/>
        <xsl:with-param name="next-cue" select="$cues[$next]"/>
      </xsl:apply-templates>
      <xsl:next-iteration>
        <xsl:with-param name="next" select="if (@line = $cues[$next]/@line) then $next + 1 else $next"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- $position counts all blocks. -->
  <xsl:mode name="vtt:entry" on-no-match="fail"/>

  <xsl:template match="block[matches(., '^(STYLE|REGION)(\s|$)')]" mode="vtt:entry" as="element(block)">
    <xsl:param name="position" as="xs:integer"/>
    <block n="{$position}">{.}</block>
  </xsl:template>

  <xsl:template match="block" mode="vtt:entry" as="element(tei:note)">
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="next-cue" as="element(cue)?"/>
    <note xmlns="http://www.tei-c.org/ns/1.0" type="comment" n="{$position}">
      <xsl:if test="$next-cue">
        <xsl:attribute name="target" select="'#' || cue:id($next-cue/part[1])"/>
      </xsl:if>
      <xsl:if test="starts-with(., 'NOTE&#10;')">
        <xsl:attribute name="rend" select="'block'"/>
      </xsl:if>
      <xsl:value-of select="replace(., '^NOTE(\s|$)', '')"/>
    </note>
  </xsl:template>

  <!-- Anchors run forwards within their utterance. A timestamp that does not is only markup. -->
  <xsl:function name="vtt:with-forward-times" as="node()*">
    <xsl:param name="part" as="element(part)"/>
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:iterate select="$part/node()">
      <xsl:param name="reached" as="xs:decimal" select="xs:decimal($cue/@start)"/>
      <xsl:variable name="time" as="xs:decimal?" select="self::time/@at"/>
      <xsl:choose>
        <xsl:when test="$time lt $reached or $time gt xs:decimal($cue/@end)"><tag n="{@n}" late="true"/></xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="."/>
          <xsl:next-iteration>
            <xsl:with-param name="reached" select="($time, $reached)[1]"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="vtt:report" as="empty-sequence()">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:param name="blocks" as="element(block)*"/>
    <xsl:sequence select="ts:warn('bad-cue',
      'A block is no note or style, and has no readable times; it is kept as a comment.',
      cue:places($blocks[not(matches(., '^(NOTE|STYLE|REGION)(\s|$)'))]))"/>
    <xsl:sequence select="ts:warn('bad-timestamp',
      'A timestamp lies outside its cue or before an earlier one; it is kept as a tag.',
      cue:places($cues[part/tag/@late]))"/>
    <xsl:sequence select="ts:loss('lost-style', 'A tag within the reading of ruby is left out.',
      cue:places($cues[part/reading/@had-tags = 'true']))"/>
    <xsl:sequence select="ts:inform('unknown-tag',
      'WebVTT has no such tag or character reference; it is kept as text.',
      cue:places($cues[part/tag/text()]))"/>
  </xsl:function>

</xsl:stylesheet>
