<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the readers of subtitles share: from cues to the score. A format gives each cue (see blocks.xsl) a part
  for every speaker in it, and each part becomes an utterance:

    <cue number="1" …><part speaker="Lea">Da <open name="i"/>kommt<close name="i"/> <time at="2.1"/>sie.</part></cue>

  Further attributes of a part are kept in xenoData. <tag n="…"/> is markup that encloses nothing, and
  <reading text="…"/> is what ruby shows above the words before it.

  Each step builds its cues in one <cues> element, as a tree for each cue takes many times the memory.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="blocks.xsl"/>
  <xsl:include href="keep.xsl"/>
  <xsl:include href="nesting.xsl"/>
  <xsl:include href="rolling.xsl"/>
  <xsl:include href="speakers.xsl"/>
  <xsl:include href="styles.xsl"/>

  <xd:doc><xd:desc>Turns the parts of WebVTT and SRT cues, and the markup in them, into annotations of the
    score.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-subtitles" on-no-match="text-only-copy"/>

  <xsl:template name="cue:transcript" as="node()+">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:param name="header" as="element()*"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids($cues ! (@start, @end, part/time/@at) ! xs:decimal(.))"/>
    <xsl:variable name="parts" as="element(part)*" select="$cues ! part"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="{$format}" speakers="declared">
            <xsl:sequence select="$header, cue:kept($format, $cues)"/>
            <xsl:call-template name="ts:points">
              <xsl:with-param name="ids" select="$ids"/>
            </xsl:call-template>
            <xsl:for-each-group select="$parts" group-by="string(@speaker)">
              <ts:tier id="tier{position()}" name="{(@speaker[string()], 'speech')[1]}" role="speech" line="{../@line}">
                <xsl:if test="current-grouping-key()">
                  <xsl:attribute name="speaker-name" select="@speaker"/>
                </xsl:if>
                <xsl:apply-templates select="current-group()" mode="ts:from-subtitles">
                  <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
                </xsl:apply-templates>
              </ts:tier>
              <xsl:sequence select="cue:ruby-tier(current-group() ! reading, 'tier' || position())"/>
            </xsl:for-each-group>
            <xsl:if test="empty($parts)">
              <ts:tier id="tier1" name="speech" role="speech"/>
            </xsl:if>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="cue:ruby-tier" as="element(ts:tier)?">
    <xsl:param name="readings" as="element(reading)*"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:if test="$readings">
      <ts:tier id="{$parent}-ruby" name="{($readings[1]/../@speaker[string()], 'speech')[1]}: ruby" role="annotation"
        type="ruby" parent="{$parent}" relation="subdivision" line="{$readings[1]/../../@line}">
        <xsl:for-each select="$readings">
          <ts:annotation id="{$parent}-ruby.{position()}" parent="{cue:id(..)}" line="{../../@line}">{
            @text
          }</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:report-speakers" as="empty-sequence()">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:sequence select="ts:warn('unknown-speaker',
      'The first words of a line may be a name or may be speech. They stay in the text, which has no speaker until the
        next name.',
      $cues/stretch[@unknown] ! map {'line': xs:integer(../@line), 'text': lib:quoted(.)})"/>
    <xsl:if test="$srt-speakers eq 'auto'">
      <xsl:sequence select="ts:inform('guessed-speaker',
        'A name at the start of a cue is taken for the speaker, until the next name. The parameter srt-speakers=no keeps
          it as text.',
        $cues ! stretch[@label] ! map {'line': xs:integer(../@line), 'text': lib:quoted(@speaker)})"/>
      <xsl:sequence select="ts:inform('label-kept',
        'The first cue begins like a name, but no other does, so it stays text. The parameter srt-speakers=yes makes it
          the speaker.',
        cue:places($cues[1][not(stretch)][cue:is-clear(cue:label(.))]))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:label-layout" as="attribute()*">
    <xsl:param name="stretch" as="element(stretch)"/>
    <xsl:sequence select="$stretch/(@* except (@cue, @speaker, @unknown))"/>
  </xsl:function>

  <xsl:function name="cue:id" as="xs:string">
    <xsl:param name="part" as="element(part)"/>
    <xsl:variable name="first-id" as="xs:string" select="'c' || $part/../@number"/>
    <xsl:variable name="position" as="xs:integer" select="count($part/preceding-sibling::part) + 1"/>
    <xsl:sequence select="if ($position eq 1) then $first-id else $first-id || '.' || $position"/>
  </xsl:function>

  <xsl:template match="part" mode="ts:from-subtitles">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <ts:annotation id="{cue:id(.)}" line="{../@line}" start="{$ids(xs:decimal(../@start))}"
      end="{$ids(xs:decimal(../@end))}">
      <xsl:apply-templates select="if (open | close) then cue:nested(node()) else node()" mode="#current"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="styled" mode="ts:from-subtitles">
    <xsl:variable name="rendition" as="xs:string" select="($cue:renditions(@name), @name)[1]"/>
    <hi xmlns="http://www.tei-c.org/ns/1.0" rend="{$rendition, tokenize(@classes, '\.')[. ne '']}">
      <xsl:if test="normalize-space(@value)">
        <xsl:attribute name="n" select="@value"/>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </hi>
  </xsl:template>

  <xsl:template match="tag | open | close" mode="ts:from-subtitles">
    <hi xmlns="http://www.tei-c.org/ns/1.0" rend="tag"><xsl:sequence select="@n, text()"/></hi>
  </xsl:template>

  <xsl:template match="time" mode="ts:from-subtitles">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <anchor xmlns="http://www.tei-c.org/ns/1.0" synch="#{$ids(xs:decimal(@at))}"/>
  </xsl:template>

</xsl:stylesheet>
