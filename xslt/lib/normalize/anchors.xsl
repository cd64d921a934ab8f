<?xml version="1.0" encoding="UTF-8"?>
<!--
  The points within an utterance. Each is a map of the "point", the "element" that has it, and the "side" of that
  element on which its anchor goes: "before", "after", or "at" for an anchor or shift, which needs no other.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:inner-points" as="map(*)*" cache="yes">
    <xsl:param name="carrier" as="element()"/>
    <xsl:apply-templates select="$carrier/*" mode="norm:inner-points"/>
  </xsl:function>

  <xsl:mode name="norm:inner-points" on-no-match="fail"/>

  <xsl:template match="*" mode="norm:inner-points" as="map(*)*">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <!-- Punctuation takes no time (6.4.3). -->
  <xsl:template match="pc | u | spanGrp" mode="norm:inner-points" priority="3"/>

  <xsl:template match="anchor[norm:is-aligned(.)]" mode="norm:inner-points" priority="2" as="map(*)?">
    <xsl:sequence select="norm:point(.) ! map {'point': ., 'element': current(), 'side': 'at'}"/>
  </xsl:template>

  <xsl:template match="shift" mode="norm:inner-points" priority="2" as="map(*)">
    <xsl:sequence select="map {'point': norm:shift-point(.), 'element': ., 'side': 'at'}"/>
  </xsl:template>

  <xsl:template match="*[@start or @end or norm:is-aligned(.)]" mode="norm:inner-points" as="map(*)*">
    <xsl:if test="exists(norm:named-point(@start)) or norm:is-aligned(.)">
      <xsl:sequence select="map {'point': norm:start(.), 'element': ., 'side': 'before'}"/>
    </xsl:if>
    <xsl:next-match/>
    <xsl:variable name="end" as="map(*)?" select="(norm:named-point(@end), tail(norm:marks(.))[last()])[1]"/>
    <xsl:if test="exists($end)">
      <xsl:sequence select="map {'point': $end, 'element': ., 'side': 'after'}"/>
    </xsl:if>
  </xsl:template>

  <!-- A shift needs a point (5.6): that of an anchor beside it, of the utterance's start or end, or else its own. -->
  <xsl:function name="norm:shift-point" as="map(*)">
    <xsl:param name="shift" as="element(shift)"/>
    <xsl:variable name="before" as="node()?"
      select="$shift/preceding-sibling::node()[self::* or self::text()[normalize-space()]][not(self::shift)][1]"/>
    <xsl:variable name="after" as="node()?"
      select="$shift/following-sibling::node()[self::* or self::text()[normalize-space()]][not(self::shift)][1]"/>
    <xsl:variable name="points" as="map(*)*">
      <xsl:sequence select="($shift, $before/self::anchor, $after/self::anchor)[norm:is-aligned(.)] ! norm:point(.)"/>
      <xsl:choose>
        <xsl:when test="not($shift/ancestor::u)">
          <xsl:sequence select="norm:parts($after/self::*)[self::u][1] ! norm:start(.)"/>
        </xsl:when>
        <xsl:when test="not($before)">
          <xsl:sequence select="$shift/parent::u ! norm:start(.)"/>
        </xsl:when>
        <xsl:when test="not($after)">
          <xsl:sequence select="$shift/parent::u ! norm:end(.)"/>
        </xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="($points, norm:own-point(($before/following-sibling::shift[1], $shift)[1], ''))[1]"/>
  </xsl:function>

  <!--
    The ids of the points that get an anchor, by the side and the generate-id() of the element. Anchors must run
    forwards within their utterance (5.2), and one that we add must say something new.
  -->
  <xsl:function name="norm:anchors" as="map(xs:string, xs:string)*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="end" as="map(*)" select="norm:end($u)"/>
    <xsl:iterate select="norm:inner-points($u)[not(?element/self::shift)]">
      <xsl:param name="latest" as="map(*)" select="norm:start($u)"/>
      <xsl:variable name="fits" as="xs:boolean"
        select="not(norm:is-after($latest, ?point, $positions) or norm:is-after(?point, $end, $positions))"/>
      <xsl:choose>
        <xsl:when test="not($fits)">
          <xsl:sequence select="ts:loss('lost-anchor', 'A point in an utterance, such as anchor/@synch, lies outside it
            or before an earlier one, and is left out.', ?element)"/>
        </xsl:when>
        <xsl:when test="?side eq 'at' or not(?point?id = ($latest?id, $end?id))">
          <xsl:sequence select="map:entry(?side || generate-id(?element), ?point?id)"/>
        </xsl:when>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="latest" select="if ($fits) then ?point else $latest"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="norm:is-after" as="xs:boolean">
    <xsl:param name="one" as="map(*)"/>
    <xsl:param name="other" as="map(*)"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="($one?time gt $other?time, $positions($one?id) gt $positions($other?id), false())[1]"/>
  </xsl:function>

  <!-- A token or segment with times of its own gets anchors. The tunnel parameter holds the result of norm:anchors. -->
  <xsl:template match="u//*" mode="norm:copy" priority="4">
    <xsl:param name="anchors" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:sequence select="$anchors('before' || generate-id()) ! norm:anchor(.)"/>
    <xsl:next-match/>
    <xsl:sequence select="$anchors('after' || generate-id()) ! norm:anchor(.)"/>
  </xsl:template>

  <xsl:function name="norm:anchor" as="element(anchor)">
    <xsl:param name="point" as="xs:string"/>
    <anchor synch="#{$point}"/>
  </xsl:function>

  <!-- An anchor without a point stays if something may need it. -->
  <xsl:template match="u//anchor" mode="norm:copy" priority="5">
    <xsl:param name="anchors" as="map(*)?" tunnel="yes"/>
    <xsl:variable name="point" as="xs:string?" select="
      if (exists($anchors)) then $anchors('at' || generate-id()) else .[norm:is-aligned(.)] ! norm:point(.)?id"/>
    <xsl:if test="$point or @* except @synch">
      <anchor>
        <xsl:apply-templates select="@* except @synch" mode="#current"/>
        <xsl:sequence select="$point ! norm:anchor(.)/@synch"/>
      </anchor>
    </xsl:if>
  </xsl:template>

  <!-- A shift that leaves a block takes its speaker along. -->
  <xsl:template match="shift[not(ancestor::span)]" mode="norm:copy" priority="1" as="element(shift)">
    <shift>
      <xsl:if test="not(@synch)">
        <xsl:attribute name="synch" select="'#' || norm:shift-point(.)?id"/>
      </xsl:if>
      <xsl:apply-templates select="parent::*[norm:is-block(.)]/@who, @*" mode="#current"/>
    </shift>
  </xsl:template>

</xsl:stylesheet>
