<?xml version="1.0" encoding="UTF-8"?>
<!--
  The timeline, and where each line stands on it. A point is known by a key: its time in milliseconds or, if it bounds
  an utterance without a bullet, a string. $places gives the place of each point on the timeline, by key.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The keys of the points, in order. Untimed points stand just before the next utterance that has a time. -->
  <xsl:function name="chat:timeline" as="xs:anyAtomicType*">
    <xsl:param name="body" as="element(body)"/>
    <xsl:variable name="times" as="xs:integer*" select="sort(distinct-values($body/*/* ! chat:times(.)))"/>
    <xsl:variable name="runs" as="map(*)*">
      <xsl:for-each-group select="$body/utterance/main-line" group-ending-with="main-line[bullet]">
        <xsl:if test="not(bullet)">
          <xsl:map-entry key="(min(chat:times(current-group()[last()])), 'end')[1]"
            select="current-group()[not(bullet)] ! (chat:first-point(.), chat:last-point(.))"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="untimed-before" as="map(*)" select="map:merge($runs, map {'duplicates': 'combine'})"/>
    <xsl:sequence select="$times ! ($untimed-before(.), .), $untimed-before('end')"/>
    <!-- A header needs a point even in a file without utterances. -->
    <xsl:if test="$body/prelude and not($body/utterance) and empty($times)">
      <xsl:sequence select="'untimed'"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="chat:point-id" as="xs:string">
    <xsl:param name="place" as="xs:integer"/>
    <xsl:sequence select="'T' || $place"/>
  </xsl:function>

  <xsl:function name="chat:times" as="xs:integer*">
    <xsl:param name="line" as="element()?"/>
    <xsl:sequence select="$line/bullet ! (xs:integer(@start), xs:integer(@end))"/>
  </xsl:function>

  <xsl:function name="chat:first-point" as="xs:anyAtomicType">
    <xsl:param name="line" as="element(main-line)"/>
    <xsl:sequence select="if ($line/bullet) then min(chat:times($line)) else 'start of ' || $line/@id"/>
  </xsl:function>

  <xsl:function name="chat:last-point" as="xs:anyAtomicType">
    <xsl:param name="line" as="element(main-line)"/>
    <xsl:sequence select="if ($line/bullet) then max(chat:times($line)) else 'end of ' || $line/@id"/>
  </xsl:function>

  <!-- The place of the point at which a line starts. -->
  <xsl:mode name="chat:start" on-no-match="fail"/>

  <xsl:template match="main-line" mode="chat:start" as="xs:integer">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="$places(chat:first-point(.))"/>
  </xsl:template>

  <!-- It takes its times from its utterance. -->
  <xsl:template match="utterance/dependent-line" mode="chat:start" as="empty-sequence()"/>

  <!-- A header stands where the next utterance starts, or where the last one ends. -->
  <xsl:template match="header-line | prelude/dependent-line" mode="chat:start" as="xs:integer">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <xsl:variable name="next" as="element(main-line)?" select="../following-sibling::utterance[1]/main-line"/>
    <xsl:sequence select="($next ! $places(chat:first-point(.)), chat:end-of-utterance(., $places), 1)[1]"/>
  </xsl:template>

  <!-- The place of the point at which the utterance ends that a line belongs to or follows. -->
  <xsl:function name="chat:end-of-utterance" as="xs:integer?">
    <xsl:param name="line" as="element()"/>
    <xsl:param name="places" as="map(*)"/>
    <xsl:sequence select="$line/../main-line ! $places(chat:last-point(.))"/>
  </xsl:function>

  <!-- The places at which gems end, by id: @Bg lasts until the @Eg with its label, and @G until the next @G. -->
  <xsl:function name="chat:gem-ends" as="map(xs:string, xs:integer?)">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="places" as="map(*)"/>
    <xsl:map>
      <xsl:for-each-group select="$body/*/header-line[@name = $chat:gem-names]" composite="yes"
        group-by="@name eq '@G', if (@name eq '@G') then '' else normalize-space()">
        <!-- A gem that nothing closes lasts until the last line. -->
        <xsl:variable name="closers" as="element()+" select="tail(current-group()), $body/*[last()]/*[last()]"/>
        <xsl:sequence select="for-each-pair(current-group(), $closers, function ($gem, $closer) {
          $gem[@name ne '@Eg'] ! map:entry(string(@id), chat:end-of-utterance($closer, $places))})"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
