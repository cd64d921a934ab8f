<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the readers of subtitles share: from cues to the score. A format gives each cue (see blocks.xsl) a part for
  every speaker in it, and each part becomes an utterance:

    <cue …><part speaker="Lea">Da <open name="i"/>kommt<close name="i"/> <time at="2.1"/>sie.</part></cue>

  Further attributes of a part are kept in xenoData. <tag n="…"/> is markup that encloses nothing.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="blocks.xsl"/>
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
              <ts:tier id="tier{position()}" name="{(@speaker[string()], 'speech')[1]}" role="speech">
                <xsl:if test="current-grouping-key()">
                  <xsl:attribute name="speaker-name" select="@speaker"/>
                </xsl:if>
                <xsl:apply-templates select="current-group()" mode="ts:from-subtitles">
                  <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
                </xsl:apply-templates>
              </ts:tier>
            </xsl:for-each-group>
            <xsl:if test="empty($parts)">
              <ts:tier id="tier1" name="speech" role="speech"/>
            </xsl:if>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="cue:id" as="xs:string">
    <xsl:param name="part" as="element(part)"/>
    <xsl:sequence select="
      'c' || $part/../@number || $part[preceding-sibling::*] ! ('.' || count(preceding-sibling::*) + 1)"/>
  </xsl:function>

  <xsl:function name="cue:kept" as="element(tei:xenoData)*">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$cues ! xs:decimal(@start)"/>
    <!-- Blocks stand in time order, which says nothing about cues that begin together or are out of order. -->
    <xsl:variable name="order" as="element()?">
      <xsl:if test="not(lib:ascending($starts) and lib:all-distinct($starts))">
        <order by-time="{lib:ascending($starts)}" ids="{$cues ! cue:id(part[1])}"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="joins" as="element()*">
      <xsl:for-each select="$cues ! tail(part)">
        <join ref="#{cue:id(.)}" cue="{cue:id(../part[1])}" position="{count(preceding-sibling::*)}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep($format, 'identifiers', 'the identifiers of cues', $cues[@id ne @number] ! cue:entry(part[1], @id)),
      lib:keep($format, 'settings', 'the settings of cues', $cues[@settings] ! cue:entry(part[1], @settings)),
      lib:keep($format, 'classes', 'the style classes of voices', $cues ! part[@classes] ! cue:entry(., @classes)),
      lib:keep($format, 'layout', (), ($order, $joins, $cues ! part ! cue:entry(., @* except (@speaker, @classes))))"/>
  </xsl:function>

  <xsl:function name="cue:entry" as="element(cue)?">
    <xsl:param name="part" as="element(part)"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:if test="$attributes">
      <cue ref="#{cue:id($part)}"><xsl:sequence select="$attributes"/></cue>
    </xsl:if>
  </xsl:function>

  <xsl:template match="part" mode="ts:from-subtitles">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <ts:annotation id="{cue:id(.)}" line="{../@line}" start="{$ids(xs:decimal(../@start))}"
      end="{$ids(xs:decimal(../@end))}">
      <xsl:apply-templates select="if (open | close) then cue:nested(node()) else node()" mode="#current"/>
    </ts:annotation>
  </xsl:template>

  <!-- Puts what stands between two tags inside the first. A tag that is never closed reaches to the end. -->
  <xsl:function name="cue:nested" as="node()*">
    <xsl:param name="tokens" as="node()*"/>
    <xsl:iterate select="$tokens">
      <xsl:param name="open" as="element(open)*" select="()"/>
      <xsl:param name="inside" as="node()*" select="()"/>
      <xsl:on-completion select="$open[last()] ! cue:enclosed(., $inside)"/>
      <xsl:variable name="closes" as="xs:boolean" select="self::close/@name = $open[1]/@name"/>
      <!-- Parsers limit the depth of XML, and no subtitle needs more. -->
      <xsl:variable name="opens" as="xs:boolean" select="self::open and count($open) lt 16"/>
      <xsl:variable name="ends" as="xs:boolean" select="$closes and empty($open[2])"/>
      <xsl:sequence select="if ($ends) then cue:enclosed($open, $inside) else .[empty($open) and not($opens)]"/>
      <xsl:next-iteration>
        <xsl:with-param name="open" select="if ($closes) then tail($open) else (.[$opens], $open)"/>
        <xsl:with-param name="inside" select="if ($ends or empty($open)) then () else ($inside, .)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="cue:enclosed" as="element(styled)">
    <xsl:param name="open" as="element(open)"/>
    <xsl:param name="inside" as="node()*"/>
    <styled><xsl:sequence select="$open/@*, cue:nested($inside)"/></styled>
  </xsl:function>

  <xsl:template match="styled" mode="ts:from-subtitles">
    <hi xmlns="http://www.tei-c.org/ns/1.0" rend="{($cue:renditions(@name), @name)[1], tokenize(@classes, '\.')[.]}">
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
