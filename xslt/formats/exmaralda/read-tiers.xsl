<?xml version="1.0" encoding="UTF-8"?>
<!-- Tiers and their events. A speaker's abutting events join in one utterance, with an anchor at each joint. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="exb:tiers-of" match="/*/basic-body/tier" use="@speaker[string()]"/>
  <xsl:key name="exb:tier" match="/*/basic-body/tier" use="@id"/>

  <xsl:template match="basic-body/tier" mode="ts:from-exmaralda">
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="exb:empty-tier(.)"/>
    <xsl:variable name="faulty" as="element(event)*" select="event[not(exb:runs-forwards(., $places))]"/>
    <xsl:variable name="regular" as="xs:boolean" select="not($faulty) and exb:in-a-row(event, $places)"/>
    <xsl:variable name="events" as="element(event)*"
      select="if ($regular) then event else exb:in-timeline-order(event, $places)"/>
    <xsl:variable name="joined" as="xs:boolean" select="exb:is-joined($tier) and not(exb:holds-tokens(.))"/>
    <!-- One tree for them all: a tree for each takes three times as long. -->
    <xsl:variable name="annotations" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$events" mode="#current">
          <xsl:with-param name="prefix" select="exb:id-prefix(.)" tunnel="yes"/>
          <xsl:with-param name="faulty" select="exists($faulty)" tunnel="yes"/>
          <xsl:with-param name="path" select="if ($regular and not(*[not(self::event)])) then lib:line-of(.) else ()"
            tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="utterances" as="map(*)*"
      select="if ($joined) then exb:utterances($annotations/*, $places, exists($faulty)) else ()"/>
    <ts:tier>
      <xsl:sequence select="$tier/@*, lib:line-of(.)"/>
      <xsl:for-each select="$utterances">
        <xsl:call-template name="exb:utterance">
          <xsl:with-param name="segments" select="?segments"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:if test="not($joined)">
        <xsl:sequence select="$annotations"/>
      </xsl:if>
    </ts:tier>
    <xsl:call-template name="exb:tier-settings">
      <xsl:with-param name="reordered" select="if ($regular) then () else $events"/>
    </xsl:call-template>
    <!-- Few tiers have events with more than a start and an end. -->
    <xsl:if test="event[@*[3] or *]">
      <xsl:sequence select="exb:event-settings($events, exb:id-prefix(.), $utterances)"/>
    </xsl:if>
    <xsl:sequence select="exb:report-tier(.)"/>
    <xsl:sequence select="ts:warn('reversed-annotation',
      'An event ends before it starts; its start and end have been exchanged.',
      $faulty[$places(string(@start)) gt $places(string(@end))])"/>
  </xsl:template>

  <!--
    $faulty says that some event of the tier does not run forwards. The other tiers are spared the check. $path is that
    of a tier whose children are these events in their order, which is the quickest way to theirs.
  -->
  <xsl:template match="tier/event" mode="ts:from-exmaralda">
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <xsl:param name="faulty" as="xs:boolean" tunnel="yes"/>
    <xsl:param name="path" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="reversed" as="xs:boolean"
      select="$faulty and $places(string(@start)) gt $places(string(@end))"/>
    <ts:annotation id="{$prefix}{position()}" start="{if ($reversed) then @end else @start}"
      end="{if ($reversed) then @start else @end}">
      <xsl:choose>
        <xsl:when test="$path"><xsl:attribute name="line" select="$path || '/*[' || position() || ']'"/></xsl:when>
        <xsl:otherwise><xsl:sequence select="lib:line-of(.)"/></xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="text()" separator=""/>
    </ts:annotation>
  </xsl:template>

  <xsl:function name="exb:runs-forwards" as="xs:boolean?">
    <xsl:param name="event" as="element()?"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="$places(string($event/@start)) lt $places(string($event/@end))"/>
  </xsl:function>

  <!-- Events have no ids. Those of the second tier get a2.1, a2.2 and so on, in the order of the timeline. -->
  <xsl:function name="exb:id-prefix" as="xs:string">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="'a' || count($tier/preceding-sibling::tier) + 1 || '.'"/>
  </xsl:function>

  <xsl:function name="exb:empty-tier" as="element(ts:tier)">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:variable name="speaker" as="xs:string?" select="exb:speaker-id($tier)"/>
    <xsl:variable name="abbreviation" as="xs:string?"
      select="$tier/@speaker[string()] ! (key('exb:speaker', .)[1]/abbreviation[string()], .)[1]"/>
    <xsl:variable name="parent" as="element(tier)?" select="exb:parent($tier)"/>
    <ts:tier id="{lib:numbered-tier($tier)}" type="{$tier/@category}"
      name="{($tier/@display-name, exb:default-name($abbreviation, $tier/@category))[1]}">
      <xsl:if test="$speaker">
        <xsl:attribute name="speaker" select="$speaker"/>
      </xsl:if>
      <xsl:if test="$parent">
        <xsl:attribute name="parent" select="lib:numbered-tier($parent)"/>
        <xsl:attribute name="relation" select="'inclusion'"/>
      </xsl:if>
      <xsl:apply-templates select="$tier" mode="exb:role"/>
    </ts:tier>
  </xsl:function>

  <!-- An a tier, or one of no known type, depends on the transcription tier of its speaker. -->
  <xsl:function name="exb:parent" as="element(tier)?">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="
      $tier[not(@type = ('t', 'd', $exb:kept-types))]/key('exb:tiers-of', @speaker)[@type = 't'][1]"/>
  </xsl:function>

  <!-- A tier that no rule matches gets its role from the defaults. -->
  <xsl:mode name="exb:role" on-no-match="deep-skip"/>

  <xsl:template match="tier[@type = 't']" mode="exb:role" as="attribute()+">
    <xsl:attribute name="role" select="'speech'"/>
    <xsl:attribute name="unit" select="'segment'"/>
  </xsl:template>

  <xsl:template match="tier[@type = 'd']" mode="exb:role" as="attribute()">
    <xsl:attribute name="role" select="(lib:named-role(@category)[. = $lib:event-roles], 'incident')[1]"/>
  </xsl:template>

  <xsl:template match="tier[exb:annotation-field(.)]" mode="exb:role" priority="1" as="attribute()">
    <xsl:attribute name="role" select="'annotation'"/>
  </xsl:template>

  <xsl:template match="tier[@type = ('a', $exb:kept-types) or exb:parent(.)]" mode="exb:role" as="attribute()">
    <xsl:attribute name="role" select="'annotation'"/>
  </xsl:template>

  <!-- The writer gives this last field to annotations that the structure check allows only as a description. -->
  <xsl:function name="exb:annotation-field" as="element(ud-information)?">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="($tier[@type = 'd']/ud-tier-information/ud-information)[last()]
      [@attribute-name = 'role'][text() = 'annotation'][not(* or @*[2])]"/>
  </xsl:function>

  <!-- Exporters put tags in t tiers. These do not join, nor does what a tier map calls no speech. -->
  <xsl:function name="exb:is-joined" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="assigned" as="xs:string?" select="($lib:tier-rules[lib:applies(., $tier)]/@role)[1]"/>
    <xsl:sequence select="$tier/@unit and $tier/@speaker
      and (if ($assigned) then $assigned eq 'speech' else not(lib:named-role($tier/@type) = 'annotation'))"/>
  </xsl:function>

  <!--
    The runs of abutting segments, each as a map with these "segments". In a $faulty tier, one that has no length or
    lacks a point stands alone.
  -->
  <xsl:function name="exb:utterances" as="map(*)*">
    <xsl:param name="segments" as="element(ts:annotation)*"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:param name="faulty" as="xs:boolean"/>
    <xsl:for-each-group select="$segments" group-ending-with="*[not(@end eq following-sibling::*[1]/@start)
      or $faulty and not(exb:runs-forwards(., $places) and exb:runs-forwards(following-sibling::*[1], $places))]">
      <xsl:sequence select="map {'segments': current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template name="exb:utterance">
    <xsl:param name="segments" as="element(ts:annotation)+"/>
    <ts:annotation id="{$segments[1]/@id}" start="{$segments[1]/@start}" end="{$segments[last()]/@end}">
      <xsl:sequence select="$segments[1]/@line, $segments[1]/node()"/>
      <xsl:for-each select="tail($segments)">
        <anchor synch="#{@start}"/>
        <xsl:sequence select="node()"/>
      </xsl:for-each>
    </ts:annotation>
  </xsl:template>

  <xsl:function name="exb:report-tier" as="empty-sequence()">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="ts:warn('missing-tier-type',
      'A tier has none of the types t, d, a, l and u; its role is guessed.', $tier[not(@type = $exb:tier-types)])"/>
    <xsl:sequence select="ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
      $tier[@id] except $tier/key('exb:tier', @id)[1])"/>
  </xsl:function>

</xsl:stylesheet>
