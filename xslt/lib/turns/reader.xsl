<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the readers of text and Word share: from lines to the score. Lines become tokens (lines.xsl), tokens become
  turns (turns.xsl), and each turn an annotation between two points (timeline.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="dialects.xsl"/>
  <xsl:include href="judge.xsl"/>
  <xsl:include href="keep.xsl"/>
  <xsl:include href="lines.xsl"/>
  <xsl:include href="simple-exmaralda.xsl"/>
  <xsl:include href="timeline.xsl"/>
  <xsl:include href="turns.xsl"/>

  <xd:doc><xd:desc>Makes an annotation of the score of each turn of a transcript in text or Word. A "turn" element has
    @speaker, and holds its text.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-text" on-no-match="shallow-copy"/>

  <!--
    All that is needed of the result of turn:parts, whose lines take more memory than anything else. A caller should
    keep no hold on these. The typescript is a map:

      lines, is-spaced    the tokens of the talk, and whether blank lines part its turns
      preamble            its lines, as before
      fields              how many of the first lines of the talk look like fields
      guessed, doubtful   the places of the labels that do not recur, and are or are not taken for speakers
  -->
  <xsl:function name="turn:typescript" as="map(*)">
    <xsl:param name="parts" as="map(*)"/>
    <xsl:variable name="evidence" as="map(*)" select="$parts?evidence"/>
    <xsl:variable name="unknown" as="map(*)*" select="turn:with-unknown-labels($parts?talk, $evidence)"/>
    <xsl:variable name="doubtful" as="map(*)*" select="
      $unknown[not(turn:has-label(., $evidence))][turn:may-be-speaker(?head?name, ?head?style) or turn:is-field(.)]"/>
    <xsl:map>
      <xsl:map-entry key="'lines'" select="turn:tokens($parts?talk, $evidence)"/>
      <xsl:map-entry key="'is-spaced'" select="$evidence?is-spaced"/>
      <xsl:map-entry key="'preamble'" select="$parts?preamble"/>
      <xsl:map-entry key="'fields'" select="count(subsequence($parts?talk, 1, 400)[turn:is-field(.)])"/>
      <xsl:map-entry key="'guessed'" select="$unknown[turn:has-label(., $evidence)] ! turn:label-place(.)"/>
      <xsl:map-entry key="'doubtful'" select="$doubtful ! turn:label-place(.)"/>
    </xsl:map>
  </xsl:function>

  <!-- A map of the "turns", the "preamble" and the "layout". -->
  <xsl:function name="turn:reading" as="map(*)">
    <xsl:param name="typescript" as="map(*)"/>
    <xsl:variable name="lines" as="element(lines)" select="$typescript?lines"/>
    <xsl:variable name="typed" as="element(turns)" select="turn:turns($lines, $typescript?is-spaced, false())"/>
    <xsl:if test="not(turn:is-transcript($typed/turn, $typescript))">
      <xsl:sequence select="ts:fail('unknown-input', 'The file is in no format that we read. For a typed transcript it
        has too few turns that begin with a name or have a time. If it is one, list its labels in the parameter
        text-speakers, or say text-speakers=none.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="turns" as="element(turns)"
      select="if (not(turn:is-simple-exmaralda($typed, $typescript?preamble))) then $typed
      else turn:simple-exmaralda(turn:turns($lines, false(), true()))"/>
    <xsl:variable name="layout" as="attribute()*" select="turn:layout($lines, $turns/turn[not(@heading)])"/>
    <xsl:sequence select="turn:report($typescript, $turns)"/>
    <xsl:sequence select="map {'turns': $turns, 'preamble': turn:preamble($typescript?preamble), 'layout': $layout}"/>
  </xsl:function>

  <!-- $reading is that of turn:reading. $header has what the file says of itself outside its lines. -->
  <xsl:function name="turn:score" as="document-node()">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="header" as="element()*"/>
    <xsl:variable name="turns" as="element(turns)" select="$reading?turns"/>
    <xsl:variable name="talk" as="element(turn)*" select="$turns/turn[not(@heading)]"/>
    <xsl:variable name="points" as="map(*)*" select="turn:points($talk)"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)" select="turn:positions($points)"/>
    <xsl:variable name="out-of-order" as="element(turn)*" select="turn:out-of-order($talk, $positions)"/>
    <xsl:sequence select="ts:warn('unsorted-timeline', 'A time stamp is earlier than the one before. TEI has the turns
      in the order of their times.',
      $out-of-order[not($turns/@dialect)] ! map {'line': xs:integer(@line)})"/>
    <xsl:document>
      <ts:score format="{$format}" speakers="declared">
        <xsl:sequence select="$reading?preamble/*, $header"/>
        <xsl:sequence select="turn:kept($reading, $positions, exists($out-of-order))"/>
        <xsl:for-each select="$points">
          <ts:point id="T{position()}">
            <xsl:if test="exists(?time)">
              <xsl:attribute name="time" select="?time"/>
            </xsl:if>
          </ts:point>
        </xsl:for-each>
        <xsl:for-each-group select="$talk ! (., aside)" group-by="exists(@brackets), string(@speaker)"
          composite="yes">
          <xsl:call-template name="turn:tiers">
            <xsl:with-param name="turns" select="current-group()"/>
            <xsl:with-param name="id" select="'tier' || position()"/>
            <xsl:with-param name="positions" select="$positions" tunnel="yes"/>
          </xsl:call-template>
        </xsl:for-each-group>
        <xsl:sequence select="$turns/turn[@heading] ! turn:heading(., $positions)"/>
      </ts:score>
    </xsl:document>
  </xsl:function>

  <xsl:function name="turn:layout" as="attribute()*">
    <xsl:param name="lines" as="element(lines)"/>
    <xsl:param name="turns" as="element(turn)*"/>
    <xsl:variable name="headed" as="element(turn)*" select="tail($turns)[@head ne '']"/>
    <xsl:where-populated>
      <xsl:attribute name="spaced" select="(count($headed[@after-blank]) * 2 ge count($headed))[.]"/>
      <xsl:attribute name="indent" select="turn:commonest($lines/line[not(label or @after-blank)] ! @indent)"/>
    </xsl:where-populated>
  </xsl:function>

  <xsl:function name="turn:heading" as="element(ts:aside)">
    <xsl:param name="heading" as="element(turn)"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <ts:aside>
      <xsl:for-each select="$heading/following-sibling::turn[not(@heading)][1]">
        <xsl:attribute name="start" select="'T' || $positions(turn:start-key(.))"/>
      </xsl:for-each>
      <note xmlns="http://www.tei-c.org/ns/1.0" type="heading">{
        $heading, $heading/remark ! ('(' || @text || ')')
      }</note>
    </ts:aside>
  </xsl:function>

  <!-- The turns of one speaker, or the events, and the tiers that go with them. -->
  <xsl:template name="turn:tiers" as="element(ts:tier)+">
    <xsl:param name="turns" as="element()+"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:variable name="first" as="element()" select="$turns[1]"/>
    <xsl:variable name="name" as="xs:string" select="($first/@speaker, $first/@brackets ! 'events', 'speech')[1]"/>
    <xsl:variable name="facts" as="attribute()+">
      <xsl:sequence select="$first/@line"/>
      <xsl:if test="$first/@speaker">
        <xsl:attribute name="speaker-name" select="$name"/>
      </xsl:if>
    </xsl:variable>
    <ts:tier id="{$id}" name="{$name}" role="{if ($first/@brackets) then 'incident' else 'speech'}">
      <xsl:sequence select="$facts"/>
      <xsl:apply-templates select="$turns[node() or not(@action)]" mode="ts:from-text"/>
    </ts:tier>
    <xsl:if test="$turns[@action]">
      <ts:tier id="{$id}-actions" name="{$name}: actions" role="kinesic">
        <xsl:sequence select="$facts"/>
        <xsl:for-each select="$turns[@action]">
          <ts:annotation id="{@id}{if (node()) then '-action' else ()}">
            <xsl:sequence select="turn:placing(., $positions), @n[not(../node())]"/>
            <xsl:value-of select="@action"/>
          </ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
    <xsl:for-each-group select="$turns ! remark" group-by="@tier">
      <xsl:variable name="tier" as="xs:string" select="$id || '-' || position()"/>
      <ts:tier id="{$tier}" name="{$name}: {@tier}" role="annotation" type="{@tier}" parent="{$id}"
        relation="{if (lib:all-distinct(current-group() ! ../@id)) then 'association' else 'subdivision'}">
        <xsl:sequence select="$facts"/>
        <xsl:for-each select="current-group()">
          <ts:annotation id="{$tier}.{position()}" parent="{../@id}" line="{../@line}">{@text}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="turn:placing" as="attribute()+">
    <xsl:param name="turn" as="element()"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <xsl:attribute name="start" select="'T' || $positions(turn:start-key($turn))"/>
    <xsl:attribute name="end" select="'T' || $positions(turn:end-key($turn))"/>
    <xsl:sequence select="$turn/@line"/>
  </xsl:function>

  <xsl:template match="turn | aside" mode="ts:from-text">
    <xsl:param name="positions" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <ts:annotation id="{@id}">
      <xsl:sequence select="turn:placing(., $positions), @n"/>
      <xsl:apply-templates mode="turn:content"
        select="node() except (remark, self::turn ! (turn:opening-mark(.), turn:closing-mark(.)))"/>
    </ts:annotation>
  </xsl:template>

  <xsl:mode name="turn:content" on-no-match="deep-copy"/>

  <xsl:template match="unread" mode="turn:content" as="text()">{.}</xsl:template>

  <xsl:template match="stamp | mark | aside" mode="turn:content" as="element()">
    <xsl:param name="positions" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <anchor xmlns="http://www.tei-c.org/ns/1.0" synch="#T{$positions(if (self::aside) then @id || '.start' else @id)}"/>
  </xsl:template>

</xsl:stylesheet>
