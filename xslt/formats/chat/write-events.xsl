<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a speaker does between utterances, such as a laugh or a nod, is an utterance without words. It can be one only
  where nothing else of that speaker goes on, since a speaker may not overlap themself.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Of the annotations that open a passage, those that are such events, by id. -->
  <xsl:function name="chat:lone-events" as="map(xs:string, xs:boolean)">
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*"
      select="$file?score/ts:tier[@role = ('vocal', 'kinesic')][ts:annotation][lib:speaker(.)]"/>
    <xsl:variable name="speakers" as="xs:string*" select="$tiers ! lib:speaker(.)"/>
    <xsl:variable name="doings" as="element(ts:annotation)*" select="
      if ($tiers) then $openers[../@role = ('speech', 'vocal', 'kinesic')][lib:speaker(..) = $speakers] else ()"/>
    <xsl:map>
      <xsl:for-each-group select="$doings" group-by="lib:speaker(..)">
        <xsl:variable name="intervals" as="map(*)*" select="current-group() ! map {
          'annotation': ., 'start': $file?places(chat:aligned(.)/@start), 'end': $file?places(chat:aligned(.)/@end)}"/>
        <xsl:variable name="sorted" as="map(*)*" select="sort($intervals, (), function ($each) {$each?start})"/>
        <xsl:iterate select="$sorted">
          <xsl:param name="reached" as="xs:decimal?" select="()"/>
          <xsl:variable name="next" as="xs:integer" select="position() + 1"/>
          <xsl:variable name="overlaps" as="xs:boolean" select="?start lt $reached or $sorted[$next]?start lt ?end"/>
          <xsl:if test="?annotation[../@role ne 'speech'][not(*)][matches(., '\p{L}')] and not($overlaps)">
            <xsl:map-entry key="string(?annotation/@id)" select="true()"/>
          </xsl:if>
          <xsl:next-iteration>
            <xsl:with-param name="reached" select="max(($reached, ?end))"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:template match="ts:tier[@role = ('vocal', 'kinesic')]/ts:annotation" mode="chat:passages" priority="1">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="lone-events" as="map(*)" tunnel="yes"/>
    <xsl:variable name="description" as="element()"><description>{.}</description></xsl:variable>
    <xsl:variable name="event" as="xs:string">
      <xsl:apply-templates select="$description" mode="chat:spell"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$lone-events(@id)">
        <xsl:call-template name="chat:passage">
          <xsl:with-param name="name" select="'*' || $file?codes(lib:speaker(..))"/>
          <xsl:with-param name="content" as="node()*">
            <xsl:text>0 {$event} .</xsl:text>
            <xsl:sequence select="chat:own-bullet(., $file)"/>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
