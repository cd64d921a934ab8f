<?xml version="1.0" encoding="UTF-8"?>
<!-- Tiers and their events. The only dependency that the format has is that of an a tier on its speaker's t tier. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>End each annotation of a speech tier with a space if it comes from a format whose annotations
    are whole words. Without one, EXMARaLDA runs its last word into the next event.</xd:desc></xd:doc>
  <xsl:param name="trailing-space" as="xs:boolean" select="true()"/>

  <xsl:template match="ts:tier" mode="ts:to-exmaralda">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($plan?tei, 'exmaralda', @id)"/>
    <xsl:variable name="settings" as="element()?" select="$kept[self::tier][1]"/>
    <xsl:variable name="lanes" as="array(element(ts:annotation)*)" select="exb:lanes(., $plan?places, $settings)"/>
    <xsl:variable name="speaker" as="xs:string?" select="exb:speaker(.)"/>
    <xsl:variable name="type" as="xs:string" select="
      if (@role = 'speech') then 't' else if (@role = $lib:event-roles) then 'd'
      else ($settings/@type[. = ('l', 'u')], 'a')[1]"/>
    <xsl:variable name="unnamed" as="xs:boolean" select="$settings/@unnamed and @name eq exb:default-name(
      $speaker ! (id(., root($plan?tei))/@n, $plan?ids(.))[1], @type)"/>
    <xsl:variable name="spaced" as="xs:boolean"
      select="$trailing-space and $type eq 't' and not(@unit = 'segment' or lib:origin($plan?tei) = 'exmaralda')"/>
    <xsl:for-each select="1 to array:size($lanes)">
      <xsl:variable name="id" as="xs:string" select="$plan?ids($tier/@id)"/>
      <xsl:sequence select="lib:line(2)"/>
      <tier id="{if (. eq 1) then $id else lib:free-name($id || '.' || ., ($plan?taken, map:keys($plan?places)))}">
        <xsl:if test="$speaker">
          <xsl:attribute name="speaker" select="$plan?ids($speaker)"/>
        </xsl:if>
        <xsl:attribute name="category" select="exb:category($tier)"/>
        <xsl:attribute name="type" select="$type"/>
        <xsl:if test=". gt 1 or not($unnamed)">
          <xsl:attribute name="display-name" select="lib:lane-name($tier/@name, .)"/>
        </xsl:if>
        <xsl:for-each select="$kept[self::ud-tier-information][1]">
          <xsl:sequence select="lib:line(3)"/>
          <ud-tier-information>
            <xsl:sequence select="lib:indented(ud-information, 4), lib:line(3)"/>
          </ud-tier-information>
        </xsl:for-each>
        <xsl:apply-templates select="$lanes(.)" mode="#current">
          <xsl:with-param name="spaced" select="$spaced" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:sequence select="lib:line(2)[$tier/*]"/>
      </tier>
    </xsl:for-each>
    <xsl:sequence select="
      lib:report-overlaps(array:tail($lanes)?*),
      if ($spaced) then ts:inform('space-added', 'An event now ends in a space, which is how EXMARaLDA marks the end
        of a word.', *[exb:lacks-space(., $plan?tei)]) else (),
      ts:loss('lost-speakers', 'An annotation tier has another speaker than its transcription tier; it now has that
        tier''s.', .[@speaker ne $speaker][not(@speaker-source = 'guessed')]),
      ts:loss('lost-hierarchy', 'In EXMARaLDA a tier can depend only on the transcription tier of its speaker, and only
        by time.', .[@parent][not(@parent-source = 'guessed')][not($type eq 'a' and @relation = 'inclusion'
          and @parent = ../ts:tier[@role = 'speech'][lib:speaker(.) = $speaker][1]/@id)])"/>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="ts:to-exmaralda">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:param name="spaced" as="xs:boolean" tunnel="yes"/>
    <xsl:text>&#10;      </xsl:text>
    <event start="{@start}" end="{@end}">
      <xsl:if test="$plan?detailed">
        <xsl:copy-of copy-namespaces="no" select="exb:details(., $plan?tei)
          ! (exb:allowed(@medium, ('aud', 'vid', 'img', 'txt', 'oth')), @url, ud-information)"/>
      </xsl:if>
      <xsl:text>{if ($spaced and exb:lacks-space(., $plan?tei)) then . || ' ' else .}</xsl:text>
    </event>
  </xsl:template>

  <!-- An annotation tier belongs to the speaker of the speech in its family. -->
  <xsl:function name="exb:speaker" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="lineage" as="element(ts:tier)+" select="lib:lineage($tier)"/>
    <xsl:variable name="speech" as="element(ts:tier)?"
      select="($lineage, lib:descendant-tiers($lineage[last()]))[@role = 'speech'][1][$tier/@role = 'annotation']"/>
    <xsl:sequence select="(($speech, $tier) ! lib:speaker(.))[1]"/>
  </xsl:function>

  <!-- Where a tier has no type: the editor's usual categories for speech, gesture and noise, or the tier's name. -->
  <xsl:function name="exb:category" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="($tier/@type,
      map {'speech': 'v', 'kinesic': 'nv', 'vocal': 'vocal', 'incident': 'nn'}(string($tier/@role)), $tier/@name)[1]"/>
  </xsl:function>

  <!--
    A tier's annotations, dealt out so that none overlap, unless they did in the EXMARaLDA file that they came from.
  -->
  <xsl:function name="exb:lanes" as="array(element(ts:annotation)*)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:param name="settings" as="element()?"/>
    <xsl:variable name="regular" as="xs:boolean" select="exb:in-a-row($tier/*, $places)"/>
    <xsl:variable name="sorted" as="element(ts:annotation)*"
      select="if ($regular) then $tier/* else exb:in-timeline-order($tier/*, $places)"/>
    <xsl:variable name="order" as="xs:double*" select="tokenize($settings/@order) ! number()"/>
    <xsl:sequence select="
      if (not($regular or $settings/@overlapping or exb:in-a-row($sorted, $places)))
      then lib:lanes($sorted ! map {'annotation': ., 'start': $places(@start), 'end': $places(@end)})
        => array:for-each(function ($lane) {$lane ! ?annotation})
      else if (exists($order) and count($order) eq count($sorted))
      then [sort(for-each-pair($order, $sorted, function ($place, $each) {[$place, $each]}), (), array:head#1) ! ?2]
      else [$sorted]"/>
  </xsl:function>

  <!-- An utterance that was cut at its anchors gets a space only at its end, since an anchor may stand in a word. -->
  <xsl:function name="exb:lacks-space" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      normalize-space(substring($annotation, string-length($annotation))) and not(
        $annotation/following-sibling::*[1]/@id[contains(., '-')][matches(., '-[0-9]+$')][not(id(., root($tei)))])"/>
  </xsl:function>

  <!-- The inverse of the reader's exb:event-details. A later segment's id is that of its utterance and a number. -->
  <xsl:function name="exb:details" as="element(event)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$annotation ! (
      lib:kept($tei, 'exmaralda', @id)[@ref eq '#' || $annotation/@id],
      lib:kept($tei, 'exmaralda', @start)[starts-with('#' || $annotation/@id, substring-before(@ref, ' ') || '-')]
      )[self::event][1]"/>
  </xsl:function>

</xsl:stylesheet>
