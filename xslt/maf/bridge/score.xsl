<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sentences of sentences.xsl as a score. A comment that all sentences share describes the file, one about the
  speaker that all of a speaker's sentences share describes the person, and any other is a tier.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="utterance.xsl"/>

  <xsl:template name="bridge:score">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:param name="kept" as="element(tei:xenoData)*"/>
    <xsl:variable name="point-ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids(($sentences?('start', 'end'), $sentences?words?('start', 'end')))"/>
    <xsl:variable name="keys" as="xs:string*" select="distinct-values($sentences?keys)"/>
    <xsl:variable name="shared" as="xs:string*"
      select="$keys[not(starts-with(., 'speaker') or starts-with(., 'text'))][bridge:is-constant($sentences, .)]"/>
    <xsl:variable name="general" as="xs:string*"
      select="if (count($sentences) gt 1) then $shared else $shared[. eq 'sound_url']"/>
    <xsl:variable name="recordings" as="xs:string*" select="distinct-values($sentences?comments?sound_url)[. ne '']"/>
    <ts:score format="maf" speakers="declared">
      <xsl:for-each select="$recordings">
        <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
      </xsl:for-each>
      <xsl:for-each select="$general[. ne 'sound_url']">
        <note type="property" n="{.}">{$sentences[1]?comments(.)}</note>
      </xsl:for-each>
      <xsl:sequence select="$kept, bridge:points($sentences, $point-ids)"/>
      <xsl:if test="map:size($point-ids) gt 0">
        <xsl:sequence select="ts:warn('several-recordings',
          'The sentences are from several recordings, whose times now share one timeline; the tier sound_url says which
            is whose.', tail($recordings))"/>
      </xsl:if>
      <xsl:for-each-group select="$sentences" group-by="?speaker">
        <xsl:call-template name="bridge:speaker">
          <xsl:with-param name="sentences" select="current-group()"/>
          <xsl:with-param name="number" select="position()"/>
          <xsl:with-param name="keys" select="$keys[not(. = $general)]"/>
          <xsl:with-param name="point-ids" select="$point-ids"/>
        </xsl:call-template>
      </xsl:for-each-group>
    </ts:score>
  </xsl:template>

  <!-- The person and the tiers for the sentences of one speaker, or for those that name none. -->
  <xsl:template name="bridge:speaker">
    <xsl:param name="sentences" as="map(*)+"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="speaker" as="xs:string" select="$sentences[1]?speaker"/>
    <xsl:variable name="tier" as="xs:string" select="'tier' || $number"/>
    <xsl:variable name="name" as="xs:string" select="if ($speaker) then $speaker else 'speech'"/>
    <xsl:variable name="personal" as="xs:string*"
      select="if ($speaker) then $keys[starts-with(., 'speaker')][bridge:is-constant($sentences, .)] else ()"/>
    <xsl:if test="$speaker">
      <xsl:sequence select="bridge:person($sentences[1], 'SPK' || $number, $personal)"/>
    </xsl:if>
    <ts:tier id="{$tier}" name="{$name}" role="speech" speaker-name="{$speaker}">
      <xsl:apply-templates select="$sentences" mode="bridge:utterance">
        <xsl:with-param name="point-ids" select="$point-ids"/>
      </xsl:apply-templates>
    </ts:tier>
    <xsl:variable name="used" as="xs:string*" select="distinct-values($sentences?keys)"/>
    <xsl:for-each select="$keys[. = $used][not(. = $personal)]">
      <xsl:variable name="key" as="xs:string" select="."/>
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <ts:tier id="{$tier}.{$n}" name="{$name}: {$key}" role="annotation" type="{$key}" parent="{$tier}"
        relation="association">
        <xsl:sequence select="bridge:translation-attributes($key)"/>
        <xsl:for-each select="$sentences[map:contains(?comments, $key)]">
          <ts:annotation id="u{?number}.{$n}" parent="u{?number}">{?comments($key)}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:template>

  <!-- UD has a translation into English as text_en, or as text[eng]. -->
  <xsl:function name="bridge:translation-attributes" as="attribute()*">
    <xsl:param name="key" as="xs:string"/>
    <xsl:variable name="language" as="xs:string"
      select="replace($key, '^text(?:_([a-z]{2,3}(?:-[A-Za-z0-9]+)*)|\[([a-z]{2,3})\])$|^.+$', '$1$2')"/>
    <xsl:if test="$language or $key eq 'translation'">
      <xsl:attribute name="kind" select="'translation'"/>
    </xsl:if>
    <xsl:if test="$language">
      <xsl:attribute name="language" select="$language"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:person" as="element(tei:person)">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="keys" as="xs:string*"/>
    <xsl:variable name="comments" as="map(*)" select="$sentence?comments"/>
    <xsl:variable name="initials" as="xs:string*"
      select="$comments?('speaker_sex', 'speaker_gender') ! lower-case(substring(., 1, 1))"/>
    <person>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:attribute name="n" select="$sentence?speaker"/>
      <xsl:where-populated>
        <xsl:attribute name="sex" select="head(map {'m': 1, 'f': 2}?($initials))"/>
      </xsl:where-populated>
      <xsl:for-each select="$keys[$comments(.) ne $sentence?speaker]">
        <note type="property" n="{replace(., '^speaker_', '')}">{$comments(.)}</note>
      </xsl:for-each>
    </person>
  </xsl:function>

  <xsl:function name="bridge:is-constant" as="xs:boolean">
    <xsl:param name="sentences" as="map(*)+"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="
      every $sentence in $sentences satisfies $sentence?comments($key) = $sentences[1]?comments($key)"/>
  </xsl:function>

  <!-- A sentence without times has two untimed points, after the end of the last sentence that has. -->
  <xsl:function name="bridge:points" as="element(ts:point)*">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)"/>
    <!-- Each has an "id", and a "time" or the time that it comes "after". -->
    <xsl:variable name="points" as="map(*)*">
      <xsl:sequence select="map:keys($point-ids) ! map {'id': $point-ids(.), 'time': .}"/>
      <xsl:for-each-group select="$sentences" group-starting-with=".[exists(?end)]">
        <xsl:variable name="after" as="xs:decimal?" select="?end"/>
        <xsl:for-each select="current-group()[empty(?end)]">
          <xsl:sequence select="map {'id': bridge:point-id(., 'start', $point-ids), 'after': $after}"/>
          <xsl:sequence select="map {'id': bridge:point-id(., 'end', $point-ids), 'after': $after}"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="$points">
      <xsl:sort select="?time, ?after"/>
      <ts:point id="{?id}">
        <xsl:if test="exists(?time)">
          <xsl:attribute name="time" select="?time"/>
        </xsl:if>
      </ts:point>
    </xsl:for-each>
  </xsl:function>

  <!-- The point at a sentence's "start" or "end". -->
  <xsl:function name="bridge:point-id" as="xs:string">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)"/>
    <xsl:sequence select="
      if (exists($sentence($side))) then $point-ids($sentence($side)) else 'T' || $sentence?number || '.' || $side"/>
  </xsl:function>

</xsl:stylesheet>
