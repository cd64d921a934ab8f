<?xml version="1.0" encoding="UTF-8"?>
<!--
  The implied spans that belong to no utterance, and get blocks of their own. Each is a map of the "span", and of the
  "id", "name", "type" and "speaker" of its tier.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:imply="urn:tei-spoken:private:implied"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="imply:event-spans" as="map(*)*">
    <xsl:param name="events" as="element()*"/>
    <xsl:for-each-group select="$events" group-by="string(@who), local-name(), imply:stretch(.)?from" composite="yes">
      <xsl:variable name="person" as="element(person)?" select="id(lib:target(@who))[1]/self::person"/>
      <xsl:variable name="name" as="xs:string" select="string(($person/@n, translate(@who, '# ', ''))[1])"/>
      <xsl:sequence select="map {
        'span': imply:span(current-group(), imply:stretch(.)),
        'id': 'tier-' || lib:id-part($name || '-' || local-name()),
        'name': $name || ' (' || local-name() || ')', 'type': local-name(), 'speaker': $person/@xml:id}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A note lasts as long as what follows it or, at the end, what it follows. There is a tier for each type. -->
  <xsl:function name="imply:aside-spans" as="map(*)*">
    <xsl:param name="notes" as="element(note)*"/>
    <xsl:for-each-group select="$notes" group-by="lib:token((@type, 'note')[1])">
      <xsl:variable name="type" as="xs:string" select="current-grouping-key()"/>
      <xsl:variable name="parts" as="element()+" select="current-group()/imply:neighbouring-part(.)"/>
      <xsl:for-each-group select="current-group()" group-adjacent="generate-id(imply:neighbouring-part(.))">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="part" as="element()" select="imply:neighbouring-part(.)"/>
        <xsl:variable name="overlapping" as="attribute()?" select="$parts[$i + 1]/@start
          [lib:time-at(.) gt lib:time-at($part/@start) and lib:time-at(.) lt lib:time-at($part/@end)]"/>
        <xsl:variable name="place" as="map(*)"
          select="map {'from': $part/@start, 'to': ($overlapping, $part/@end)[1]}"/>
        <xsl:sequence select="map {
          'span': imply:span(current-group(), $place), 'id': 'tier-notes-' || lib:id-part($type),
          'name': if ($type eq 'note') then 'notes' else 'notes (' || $type || ')', 'type': $type}"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="imply:neighbouring-part" as="element()?">
    <xsl:param name="note" as="element(note)"/>
    <xsl:variable name="next" as="element()?" select="$note/following::*[@start and @ana][ancestor::body][1]"/>
    <xsl:sequence select="if ($next) then $next else $note/preceding::*[@start and @ana][not(ancestor::u)][1]"/>
  </xsl:function>

  <xsl:function name="imply:independent-tiers" as="element(ts:tier)*">
    <xsl:param name="spans" as="map(*)*"/>
    <xsl:for-each-group select="$spans" group-by="?id">
      <ts:tier id="{?id}" name="{?name}" role="annotation" type="{?type}">
        <xsl:if test="exists(?speaker)">
          <xsl:attribute name="speaker" select="?speaker"/>
        </xsl:if>
      </ts:tier>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="text/body" mode="imply:tiers" as="element(body)">
    <xsl:param name="independent" as="map(*)*" tunnel="yes"/>
    <xsl:call-template name="lib:extend">
      <xsl:with-param name="last" as="element(annotationBlock)*">
        <xsl:for-each select="$independent">
          <annotationBlock start="{?span/@from}" end="{?span/@to}" ana="#{?id}">
            <spanGrp type="{?type}" ana="#{?id}"><xsl:sequence select="?span"/></spanGrp>
          </annotationBlock>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
