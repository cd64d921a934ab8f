<?xml version="1.0" encoding="UTF-8"?>
<!--
  The list view: a row for each independent annotation, in time order, with all that depends on it. Parts of an
  annotation stand side by side, each above its own annotations, as in interlinear text.

  Each value is an element of class "v" that names its tier and its times, which is all that the scripts need.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="html:list" as="element(ol)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="speakers" as="xs:string*" tunnel="yes"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*))"
      select="map:merge(ts:intervals($score)?* ! map:entry(string(?annotation/@id), .))"/>
    <xsl:variable name="children" as="map(xs:string, map(*))"
      select="map:merge($score/ts:tier[@parent] ! map:entry(string(@id), lib:by-parent(., $times)))"/>
    <xsl:variable name="looks" as="map(xs:string, map(*))" select="
      map:merge($score/ts:tier ! map:entry(string(@id),
        map {'colour': html:colour(., $speakers), 'label': string(html:speaker(.)),
          'language': lib:language-tag(@language), 'below': key('lib:child-tiers', @id)[ts:annotation]}))"/>
    <ol id="list">
      <xsl:for-each select="$score/ts:tier[not(@parent)]/ts:annotation | $children?* ! .('')">
        <xsl:sort select="$intervals(@id)?start"/>
        <xsl:variable name="interval" as="map(*)" select="$intervals(@id)"/>
        <xsl:text>&#10;</xsl:text>
        <li class="{$looks(../@id)?colour}">
          <button class="time" type="button" tabindex="{if (position() eq 1) then 0 else -1}">{
            if ($interval?estimated) then '#' || position() else html:clock($interval?start)
          }</button>
          <b class="who" dir="auto">{$looks(../@id)?label}</b>
          <div class="said">
            <xsl:apply-templates select="." mode="ts:to-html">
              <xsl:with-param name="page" tunnel="yes"
                select="map {'intervals': $intervals, 'times': $times, 'children': $children, 'looks': $looks}"/>
            </xsl:apply-templates>
          </div>
        </li>
      </xsl:for-each>
    </ol>
  </xsl:template>

  <!-- An annotation that has the whole width of the row. -->
  <xsl:template match="ts:annotation" mode="ts:to-html">
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="@id"/>
    <div class="line {../@role}" data-tier="{../@id}">
      <xsl:if test="../@role ne 'speech'">
        <bdi class="label">{../@name}</bdi>
      </xsl:if>
      <xsl:call-template name="html:value"/>
    </div>
    <xsl:for-each select="$page?looks(../@id)?below">
      <xsl:variable name="parts" as="element(ts:annotation)*" select="$page?children(@id)($id)"/>
      <xsl:choose>
        <xsl:when test="@role = 'speech' or empty($parts[2]) and not(@relation = ('subdivision', 'time-subdivision'))">
          <xsl:apply-templates select="$parts" mode="#current"/>
        </xsl:when>
        <xsl:when test="$parts">
          <xsl:call-template name="html:interlinear">
            <xsl:with-param name="parts" select="$parts"/>
          </xsl:call-template>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="html:interlinear" as="element(div)">
    <xsl:param name="parts" as="element(ts:annotation)+"/>
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:variable name="used" as="element(ts:tier)+" select="html:used-tiers($parts, $page)"/>
    <div class="interlinear">
      <div class="labels">
        <xsl:for-each select="$used">
          <bdi class="label" data-tier="{@id}">{@name}</bdi>
        </xsl:for-each>
      </div>
      <xsl:call-template name="html:cells">
        <xsl:with-param name="tier" select="$parts[1]/.."/>
        <xsl:with-param name="parts" select="$parts"/>
        <xsl:with-param name="used" select="$used" tunnel="yes"/>
      </xsl:call-template>
    </div>
  </xsl:template>

  <!-- The tier of these annotations, and those below it that have something to show here, from top to bottom. -->
  <xsl:function name="html:used-tiers" as="element(ts:tier)*">
    <xsl:param name="parts" as="element(ts:annotation)*"/>
    <xsl:param name="page" as="map(*)"/>
    <xsl:sequence select="$parts[1]/.. ! (., for $tier in $page?looks(@id)?below
      return html:used-tiers($parts ! $page?children($tier/@id)(@id), $page))"/>
  </xsl:function>

  <!-- Where a tier has nothing, a blank cell keeps the lines below it level. -->
  <xsl:template name="html:cells" as="element(div)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="parts" as="element(ts:annotation)*"/>
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:param name="used" as="element(ts:tier)+" tunnel="yes"/>
    <div class="cells">
      <xsl:for-each select="if ($parts) then $parts else $tier">
        <xsl:variable name="id" as="xs:string" select="@id"/>
        <div>
          <div class="line {$tier/@role}" data-tier="{$tier/@id}">
            <xsl:for-each select="self::ts:annotation">
              <xsl:call-template name="html:value"/>
            </xsl:for-each>
          </div>
          <xsl:for-each select="$page?looks($tier/@id)?below intersect $used">
            <xsl:call-template name="html:cells">
              <xsl:with-param name="tier" select="."/>
              <xsl:with-param name="parts" select="$page?children(@id)($id)"/>
            </xsl:call-template>
          </xsl:for-each>
        </div>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- The stretches between anchors have times of their own, by which the score aligns an overlap. -->
  <xsl:template name="html:value" as="element(span)">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="page" as="map(*)" tunnel="yes"/>
    <xsl:variable name="interval" as="map(*)" select="$page?intervals(@id)"/>
    <span class="v" dir="auto" data-start="{$interval?start}" data-end="{$interval?end}">
      <xsl:for-each select="$page?looks(../@id)?language">
        <xsl:attribute name="lang" select="."/>
      </xsl:for-each>
      <xsl:if test="$interval?estimated">
        <xsl:attribute name="data-estimated"/>
      </xsl:if>
      <xsl:for-each-group select="node()" group-starting-with="tei:anchor">
        <xsl:choose>
          <xsl:when test="self::tei:anchor">
            <span data-start="{($page?times(substring(@synch, 2)),
              $interval?start)[1]}">{string-join(current-group())}</span>
          </xsl:when>
          <xsl:otherwise>{string-join(current-group())}</xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </span>
  </xsl:template>

  <!-- 1:02:03.4, or 2:03.4 within the first hour. -->
  <xsl:function name="html:clock" as="xs:string">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:variable name="tenths" as="xs:integer" select="xs:integer(abs($time) * 10)"/>
    <xsl:sequence select="'−'[$time lt 0] || (
      if ($tenths ge 36000) then $tenths idiv 36000 || ':' || format-integer($tenths idiv 600 mod 60, '00')
      else $tenths idiv 600)
      || ':' || format-integer($tenths idiv 10 mod 60, '00') || '.' || $tenths mod 10"/>
  </xsl:function>

</xsl:stylesheet>
