<?xml version="1.0" encoding="UTF-8"?>
<!--
  From entries to tiers. A tier is first a map of its "id", "name", "speaker", "layer" and "entries", and of the cells
  "annotator", "type" and "parent-name". Without a column for the tier, each speaker has one for each layer.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:tier-key" as="xs:string+">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:variable name="layer" as="map(*)" select="$entry?layer"/>
    <xsl:variable name="row" as="element(record)" select="$entry?row"/>
    <xsl:sequence select="if ($layer?tier) then csv:cell($row, $layer?tier) else string($layer?n), csv:speaker($entry),
      ($layer?annotator, $layer?type, $layer?parent) ! csv:cell($row, .)"/>
  </xsl:function>

  <xsl:function name="csv:speaker" as="xs:string">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:variable name="cell" as="xs:string" select="csv:value($entry?row, $entry?layer?speaker)"/>
    <!-- A tool's table has the name of a tier's speaker just as the tool has it. -->
    <xsl:sequence select="if ($entry?layer?tier) then $cell else ($entry?row/@speaker, csv:speaker-in($cell))[1]"/>
  </xsl:function>

  <xsl:function name="csv:tiers" as="map(*)*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:variable name="tiers" as="map(*)*">
      <xsl:for-each-group select="$entries" group-by="csv:tier-key(.)" composite="yes">
        <xsl:sort select="if (?layer?text/@is-tier) then ?layer?n else 0"/>
        <xsl:sequence select="map {'id': 'tier' || position(), 'speaker': csv:speaker(.), 'layer': ?layer,
          'annotator': csv:value(?row, ?layer?annotator), 'type': csv:cell(?row, ?layer?type),
          'parent-name': csv:cell(?row, ?layer?parent), 'entries': current-group()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <!-- LaBB-CAT labels an utterance with its speaker, so the speech is the first layer that says more. -->
    <xsl:variable name="spoken" as="xs:integer?" select="
      min($tiers[some $entry in ?entries satisfies not(csv:text($entry) = ('', ?speaker))]?layer?n)"/>
    <xsl:variable name="has-several" as="xs:boolean"
      select="count(distinct-values($tiers ! (?speaker || ?annotator))) gt 1"/>
    <xsl:sequence select="$tiers ! map:merge((., map {
      'name': csv:tier-name(., $has-several), 'role': csv:tier-role(., $spoken)}))"/>
  </xsl:function>

  <xsl:function name="csv:tier-name" as="xs:string">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="has-several" as="xs:boolean"/>
    <xsl:variable name="text" as="element(column)?" select="$tier?layer?text"/>
    <xsl:variable name="owner" as="xs:string?" select="($tier?speaker, $tier?annotator)[.][1]"/>
    <xsl:choose>
      <xsl:when test="$tier?layer?tier">{csv:cell($tier?entries[1]?row, $tier?layer?tier)}</xsl:when>
      <xsl:when test="$text/@is-tier and $has-several and $owner">{csv:label($text)}@{$owner}</xsl:when>
      <xsl:when test="$text/@is-tier">{csv:label($text)}</xsl:when>
      <xsl:otherwise>{($owner, $text/@name[normalize-space()], 'text')[1]}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Nothing where the names of the tiers and the defaults are to decide. -->
  <xsl:function name="csv:tier-role" as="xs:string?">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="spoken" as="xs:integer?"/>
    <xsl:variable name="layer" as="map(*)" select="$tier?layer"/>
    <xsl:choose>
      <xsl:when test="$layer?tier or $layer?text/@is-tier and not($layer?speaker)"/>
      <xsl:when test="$layer?annotator and not($layer?speaker)">annotation</xsl:when>
      <xsl:when test="$layer?text/@is-tier and $layer?n ne $spoken">annotation</xsl:when>
      <xsl:otherwise>speech</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="csv:tier" as="element(ts:tier)">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="parents" as="xs:string*" select="$tier?parents"/>
    <xsl:variable name="is-of-words" as="xs:boolean"
      select="$tier?role = 'speech' and csv:names-of($tier?layer?text/@name)/@says = 'word'"/>
    <xsl:variable name="is-of-points" as="xs:boolean" select="exists($tier?entries) and not($tier?parent)
      and not($tier?role = 'speech' and $tier?speaker)
      and (every $entry in $tier?entries satisfies
        if (exists($entry?from)) then $entry?from eq $entry?to else $entry?start eq $entry?end)"/>
    <ts:tier id="{$tier?id}" name="{$tier?name}">
      <xsl:where-populated>
        <xsl:attribute name="role" select="$tier?role"/>
        <xsl:attribute name="speaker-name" select="$tier?speaker"/>
        <xsl:attribute name="annotator" select="$tier?annotator"/>
        <xsl:attribute name="type" select="$tier?type"/>
        <xsl:attribute name="parent" select="$tier?parent"/>
        <xsl:attribute name="relation" select="$tier?relation"/>
        <xsl:attribute name="kind" select="if ($is-of-words) then 'word' else ()"/>
        <xsl:attribute name="unit" select="if ($is-of-points) then 'point' else ()"/>
        <xsl:attribute name="line" select="$tier?entries[1]?row/@line"/>
      </xsl:where-populated>
      <xsl:for-each select="$tier?entries">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <ts:annotation id="{?id}">
          <xsl:choose>
            <xsl:when test="exists($parents)">
              <xsl:attribute name="parent" select="$parents[$n]"/>
            </xsl:when>
            <xsl:otherwise>
              <xsl:attribute name="start" select="if (exists(?from)) then ?from else $ids(?start)"/>
              <xsl:attribute name="end" select="if (exists(?to)) then ?to else $ids(?end)"/>
            </xsl:otherwise>
          </xsl:choose>
          <xsl:attribute name="line" select="?row/@line"/>
          <xsl:sequence select="if (exists(?tokens)) then csv:tokens(., $ids) else csv:text(.)"/>
        </ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:function>

  <!-- A tier for each column that says something about the annotations of this one, or about their tokens. -->
  <xsl:function name="csv:dependent-tiers" as="element(ts:tier)*">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="tiers" as="map(*)+"/>
    <xsl:variable name="is-sole" as="xs:boolean" select="empty($tiers[2])"/>
    <xsl:for-each select="$sheet?columns[@role = 'value']">
      <xsl:variable name="column" as="element(column)" select="."/>
      <xsl:variable name="is-of-tokens" as="xs:boolean" select="$sheet?shape eq 'tokens' and @layer = '2'"/>
      <xsl:variable name="dependent" as="element(ts:tier)">
        <ts:tier id="{$tier?id}.c{@n}" name="{csv:label(.)}{if ($is-sole) then '' else '@' || $tier?name}"
          role="annotation" type="{csv:label(.)}" parent="{$tier?id}"
          relation="{if ($is-of-tokens) then 'token' else 'association'}">
          <xsl:where-populated>
            <xsl:attribute name="kind" select="if ($sheet?shape eq 'tokens') then csv:kind(.) else ()"/>
          </xsl:where-populated>
          <xsl:choose>
            <xsl:when test="not($is-of-tokens)">
              <xsl:for-each select="$tier?entries[?values[. is $column]][csv:value(?row, $column)]">
                <ts:annotation id="{?id}.c{$column/@n}" parent="{?id}"
                  line="{?row/@line}">{csv:value(?row, $column)}</ts:annotation>
              </xsl:for-each>
            </xsl:when>
            <xsl:when test="not(csv:token-attribute(., $sheet?columns))">
              <xsl:sequence select="csv:token-spans($tier?entries, $column)"/>
            </xsl:when>
          </xsl:choose>
        </ts:tier>
      </xsl:variable>
      <xsl:sequence select="$dependent[ts:annotation]"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
