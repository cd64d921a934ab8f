<?xml version="1.0" encoding="UTF-8"?>
<!-- What TEI has no place for in a transcription, its timeline, tiers and events, as xenoData. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="exb:is-setting" as="xs:boolean">
    <xsl:param name="part" as="item()"/>
    <xsl:sequence select="$part instance of element(tei:xenoData) and $part/@type = 'exmaralda'"/>
  </xsl:function>

  <!-- Each tier and speaker keeps its own settings; the header reads better with those of a kind together. -->
  <xsl:function name="exb:by-kind" as="element(tei:xenoData)*">
    <xsl:param name="settings" as="element(tei:xenoData)*"/>
    <xsl:for-each-group select="$settings" group-by="@subtype || @n">
      <xsl:sequence select="lib:keep(@type, @subtype, @n, current-group() ! data/*)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="exb:settings" as="element(tei:xenoData)*">
    <xsl:param name="root" as="element(basic-transcription)"/>
    <xsl:variable name="document" as="element()?">
      <xsl:if test="$root/@Id">
        <basic-transcription Id="{$root/@Id}"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="marks" as="element()*">
      <xsl:for-each select="$root/basic-body/common-timeline/tli[@type or @bookmark]">
        <tli ref="#{@id}"><xsl:sequence select="@type, @bookmark"/></tli>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('exmaralda', 'document', 'EXMARaLDA''s id of the transcription', $document)"/>
    <xsl:sequence
      select="lib:keep('exmaralda', 'timeline', 'EXMARaLDA''s bookmarks and types of time points', $marks)"/>
  </xsl:function>

  <!--
    $reordered has the events in the order of the timeline, if they may stand otherwise in the file; @order then gives
    the place of each in the file. Overlaps that the file had, and no repair made, may come back.
  -->
  <xsl:template name="exb:tier-settings" as="element(tei:xenoData)+">
    <xsl:context-item as="element(tier)" use="required"/>
    <xsl:param name="reordered" as="element(event)*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:param name="ascending" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="order" as="xs:integer*" select="exb:file-positions($reordered)"/>
    <xsl:variable name="entry" as="element()">
      <tier ref="#{lib:numbered-tier(.)}">
        <xsl:sequence select="@id, @type[. = $exb:kept-types or exb:annotation-field(..)]"/>
        <xsl:if test="not(@display-name)">
          <xsl:attribute name="unnamed" select="true()"/>
        </xsl:if>
        <xsl:if test="not(lib:ascending($order))">
          <xsl:attribute name="order" select="$order"/>
        </xsl:if>
        <xsl:if test="$ascending and not(exb:in-a-row($reordered, $places))">
          <xsl:attribute name="overlapping" select="true()"/>
        </xsl:if>
      </tier>
    </xsl:variable>
    <xsl:variable name="label" as="xs:string?"
      select="if (@type = $exb:kept-types) then 'EXMARaLDA''s link and user-defined tier types' else ()"/>
    <xsl:variable name="fields" as="element()?">
      <xsl:where-populated>
        <ud-tier-information ref="{$entry/@ref}">
          <xsl:sequence select="ud-tier-information/ud-information except exb:annotation-field(.)"/>
        </ud-tier-information>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="lib:keep('exmaralda', 'tier', $label, $entry)"/>
    <xsl:sequence select="lib:keep('exmaralda', 'tier-fields', 'EXMARaLDA''s metadata on tiers', $fields)"/>
  </xsl:template>

  <xsl:function name="exb:file-positions" as="xs:integer*">
    <xsl:param name="events" as="element(event)*"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="map:merge($events[1]/../event ! map:entry(generate-id(), position()))"/>
    <xsl:sequence select="$events ! $positions(generate-id())"/>
  </xsl:function>

  <!-- An event inside an utterance has no id in TEI, so its entry points to the utterance and to its start. -->
  <xsl:function name="exb:event-settings" as="element(tei:xenoData)?">
    <xsl:param name="events" as="element(event)*"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="utterances" as="map(*)*"/>
    <xsl:variable name="inner-pointers" as="map(xs:string, xs:string)" select="map:merge(
      for $utterance in $utterances, $segment in tail($utterance?segments)
      return map:entry(string($segment/@id), '#' || head($utterance?segments)/@id || ' #' || $segment/@start))"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:for-each select="$events">
        <xsl:variable name="id" as="xs:string" select="$prefix || position()"/>
        <xsl:if test="@medium or @url or ud-information">
          <event ref="{($inner-pointers($id), '#' || $id)[1]}">
            <xsl:sequence select="@medium, @url, ud-information"/>
          </event>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('exmaralda', 'events', 'EXMARaLDA''s links and metadata on events', $entries)"/>
  </xsl:function>

</xsl:stylesheet>
