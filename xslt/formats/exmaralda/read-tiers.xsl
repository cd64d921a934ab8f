<?xml version="1.0" encoding="UTF-8"?>
<!-- Tiers and their events. A speaker's abutting events join in one utterance, with an anchor at each joint. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="exb:tiers-of" match="/*/basic-body/tier" use="@speaker[string()]"/>
  <xsl:key name="exb:tier" match="/*/basic-body/tier" use="@id"/>

  <xsl:template match="basic-body/tier" mode="ts:from-exmaralda">
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="exb:tier(.)"/>
    <xsl:variable name="faulty" as="element(event)*"
      select="event[not($places(string(@start)) lt $places(string(@end)))]"/>
    <xsl:variable name="regular" as="xs:boolean" select="not($faulty) and exb:in-a-row(event, $places)"/>
    <xsl:variable name="events" as="element(event)*"
      select="if ($regular) then event else exb:in-timeline-order(event, $places)"/>
    <xsl:variable name="prefix" as="xs:string" select="replace($tier/@id, 'tier', 'a') || '.'"/>
    <xsl:variable name="joined" as="xs:boolean" select="exb:is-joined($tier)"/>
    <!-- One tree for them all: a tree for each takes three times as long. -->
    <xsl:variable name="segments" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$events[$joined]" mode="#current">
          <xsl:with-param name="prefix" select="$prefix" tunnel="yes"/>
          <xsl:with-param name="faulty" select="exists($faulty)" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="chains" as="array(*)*" select="exb:chains($segments/*, $places[$faulty])"/>
    <ts:tier>
      <xsl:sequence select="$tier/@*"/>
      <xsl:for-each select="$chains">
        <xsl:call-template name="exb:joined">
          <xsl:with-param name="chain" select="?1"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:apply-templates select="$events[not($joined)]" mode="#current">
        <xsl:with-param name="prefix" select="$prefix" tunnel="yes"/>
        <xsl:with-param name="faulty" select="exists($faulty)" tunnel="yes"/>
      </xsl:apply-templates>
    </ts:tier>
    <xsl:call-template name="exb:tier-settings">
      <xsl:with-param name="reordered" select="$events[not($regular)]"/>
    </xsl:call-template>
    <xsl:if test="$events[@*[3] or *]">
      <xsl:sequence select="exb:event-details($events, $prefix, $chains)"/>
    </xsl:if>
    <xsl:sequence select="
      exb:report-unknown((@* except (@id, @speaker, @category, @type, @display-name),
        *[not(self::event or self::ud-tier-information)])),
      ts:warn('missing-tier-type', 'A tier has none of the types t, d, a, l and u; its role is guessed.',
        .[not(@type = ('t', 'd', 'a', 'l', 'u'))]),
      ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
        .[@id] except key('exb:tier', @id)[1]),
      ts:warn('reversed-annotation', 'An event ends before it starts; its start and end have been exchanged.',
        $faulty[$places(string(@start)) gt $places(string(@end))])"/>
  </xsl:template>

  <xsl:template match="event" mode="ts:from-exmaralda">
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <xsl:param name="faulty" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="reversed" as="xs:boolean?"
      select="$faulty and $places(string(@start)) gt $places(string(@end))"/>
    <ts:annotation id="{$prefix}{position()}" start="{if ($reversed) then @end else @start}"
      end="{if ($reversed) then @start else @end}">{text()}</ts:annotation>
  </xsl:template>

  <!-- The tier without its annotations. -->
  <xsl:function name="exb:tier" as="element(ts:tier)">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:for-each select="$tier">
      <xsl:variable name="speaker" as="xs:string?" select="exb:speaker-id(.)"/>
      <xsl:variable name="label" as="xs:string?"
        select="$speaker ! (($tier/key('exb:speaker', @speaker)[1]/abbreviation[string()], $tier/@speaker)[1])"/>
      <xsl:variable name="parent" as="element(tier)?"
        select=".[not(@type = ('t', 'd', 'l', 'u'))]/key('exb:tiers-of', @speaker)[@type = 't'][1]"/>
      <ts:tier id="{lib:numbered-tier(.)}" type="{@category}"
        name="{(@display-name, exb:default-name($label, @category))[1]}">
        <xsl:if test="$speaker">
          <xsl:attribute name="speaker" select="$speaker"/>
        </xsl:if>
        <xsl:if test="$parent">
          <xsl:attribute name="parent" select="lib:numbered-tier($parent)"/>
          <xsl:attribute name="relation" select="'inclusion'"/>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="@type = 't'">
            <xsl:attribute name="role" select="'speech'"/>
            <xsl:attribute name="unit" select="'segment'"/>
          </xsl:when>
          <xsl:when test="@type = 'd'">
            <xsl:attribute name="role" select="(lib:named-kind(@category)[. = $lib:event-roles], 'incident')[1]"/>
          </xsl:when>
          <xsl:when test="@type = ('a', 'l', 'u') or $parent">
            <xsl:attribute name="role" select="'annotation'"/>
          </xsl:when>
        </xsl:choose>
      </ts:tier>
    </xsl:for-each>
  </xsl:function>

  <!-- Exporters put tags in t tiers without a speaker. These do not join, nor does what a tier map calls no speech. -->
  <xsl:function name="exb:is-joined" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@unit and $tier/@speaker
      and ($lib:tier-rules[lib:applies(., $tier)]/@role, 'speech')[1] eq 'speech'"/>
  </xsl:function>

  <!-- The runs of abutting annotations. Given the $places, one with no length or a missing point stands alone. -->
  <xsl:function name="exb:chains" as="array(element(ts:annotation)+)*">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)?"/>
    <xsl:variable name="openers" as="xs:integer*" select="
      1[exists($annotations)],
      for-each-pair($annotations, tail($annotations),
        function ($this, $next) {$this/@end eq $next/@start and (
          empty($places)
            or $places($this/@start) lt $places($this/@end) and $places($next/@start) lt $places($next/@end))})
        ! (if (.) then () else position() + 1)"/>
    <xsl:sequence select="for-each-pair($openers, (tail($openers), count($annotations) + 1),
      function ($first, $next) {[subsequence($annotations, $first, $next - $first)]})"/>
  </xsl:function>

  <xsl:template name="exb:joined">
    <xsl:param name="chain" as="element(ts:annotation)+"/>
    <ts:annotation id="{$chain[1]/@id}" start="{$chain[1]/@start}" end="{$chain[last()]/@end}">
      <xsl:sequence select="$chain[1]/node()"/>
      <xsl:for-each select="tail($chain)">
        <anchor synch="#{@start}"/>
        <xsl:sequence select="node()"/>
      </xsl:for-each>
    </ts:annotation>
  </xsl:template>

  <!-- @order gives each event's place in the file. Overlaps that the file had, and no repair made, may come back. -->
  <xsl:template name="exb:tier-settings" as="element(tei:xenoData)+">
    <xsl:context-item as="element(tier)" use="required"/>
    <xsl:param name="reordered" as="element(event)*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:param name="ascending" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="map:merge(.[$reordered]/event ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="order" as="xs:integer*" select="$reordered ! $positions(generate-id())"/>
    <xsl:variable name="entry" as="element()">
      <tier xmlns="" ref="#{lib:numbered-tier(.)}">
        <xsl:sequence select="@id, @type[. = ('l', 'u')]"/>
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
    <xsl:variable name="fields" as="element()?">
      <xsl:where-populated>
        <ud-tier-information xmlns="" ref="{$entry/@ref}">
          <xsl:sequence select="ud-tier-information/ud-information"/>
        </ud-tier-information>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep('exmaralda', 'tier', 'EXMARaLDA''s link and user-defined tier types'[$entry/@type], $entry),
      lib:keep('exmaralda', 'tier-fields', 'EXMARaLDA''s metadata on tiers', $fields)"/>
  </xsl:template>

  <!-- An event inside an utterance has no id, so its entry points to the utterance and to its start. -->
  <xsl:function name="exb:event-details" as="element(tei:xenoData)?">
    <xsl:param name="events" as="element(event)*"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="chains" as="array(*)*"/>
    <xsl:variable name="inner" as="map(xs:string, xs:string)" select="map:merge(for $chain in $chains
      return tail($chain?1) ! map:entry(string(@id), '#' || $chain?1[1]/@id || ' #' || @start))"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:for-each select="$events">
        <xsl:if test="@medium or @url or ud-information">
          <event xmlns="" ref="{($inner($prefix || position()), '#' || $prefix || position())[1]}">
            <xsl:sequence select="@medium, @url, ud-information"/>
          </event>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('exmaralda', 'events', 'EXMARaLDA''s links and metadata on events', $entries),
      exb:report-unknown($events ! (@* except (@start, @end, @medium, @url), * except ud-information))"/>
  </xsl:function>

</xsl:stylesheet>
