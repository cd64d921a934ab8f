<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tiers as ANVIL's tracks. A tier is a secondary track where it fits the track that it refers to, and else a primary
  one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="anvil:intervals" as="map(xs:string, map(*)*)"
    select="ts:intervals($anvil:score)"/>
  <xsl:variable name="anvil:lanes" as="map(xs:string, array(*))" select="
    map:merge($anvil:score/ts:tier ! map:entry(string(@id),
      if (anvil:kept(.)) then [$anvil:intervals(@id)] else lib:lanes($anvil:intervals(@id))))"/>

  <!-- Those that were read stay, if they still tell the elements of their track apart. -->
  <xsl:variable name="anvil:indices" as="map(xs:string, xs:string)">
    <xsl:map>
      <xsl:for-each select="$anvil:lanes?* ! array:for-each(., function ($lane) {[$lane?annotation]})?*">
        <xsl:variable name="read" as="xs:string*" select="?1 ! string((anvil:kept(.)/@index, position() - 1)[1])"/>
        <xsl:sequence select="
          for-each-pair(?1, if (lib:all-distinct($read)) then $read else ?1 ! string(position() - 1),
            function ($annotation, $index) {map:entry(string($annotation/@id), $index)})"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:variable>

  <xsl:key name="anvil:values" match="ts:annotation[@parent]" use="@parent"/>

  <xsl:function name="anvil:kept" as="element()?">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="lib:kept($anvil:tei, 'anvil', $part/@id)[1]"/>
  </xsl:function>

  <xsl:function name="anvil:is-attribute" as="xs:boolean" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@relation = 'association' and anvil:kept($tier)/self::attribute"/>
  </xsl:function>

  <!-- A dot would make a group of what is before it. -->
  <xsl:variable name="anvil:names" as="map(xs:string, xs:string)" select="map:merge(for-each-pair($anvil:score/ts:tier,
    lib:distinct-names(
      $anvil:score/ts:tier ! (if (anvil:kept(.)) then string(@name) else (translate(@name, '.', '_')[.], 'track')[1])),
    function ($tier, $name) {map:entry(string($tier/@id), $name)}))"/>

  <xsl:function name="anvil:tracks" as="element(track)+">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="kept" as="element()?" select="anvil:kept($tier)"/>
    <xsl:variable name="lanes" as="array(*)" select="$anvil:lanes($tier/@id)"/>
    <xsl:variable name="own" as="map(*)*" select="$anvil:intervals($tier/@id)"/>
    <xsl:variable name="above" as="element(ts:tier)?" select="
      $anvil:score/ts:tier[@id = ($tier/@parent, lib:target($kept/@of))[1]][array:size($anvil:lanes(@id)) eq 1]
        [not(anvil:is-attribute(.))]"/>
    <xsl:variable name="bounds" as="map(*)" select="map:merge(
      $above[$kept/@of] ! $anvil:intervals(@id) ! (map:entry('start ' || ?start, $anvil:indices(?annotation/@id)),
        map:entry('end ' || ?end, $anvil:indices(?annotation/@id))))"/>
    <xsl:variable name="type" as="xs:string" select="
      if ($above and $tier/@relation = 'association' and array:size($lanes) eq 1) then 'singleton'
      else if ($kept/@type = 'span' and $above
        and (every $i in $own satisfies $bounds('start ' || $i?start) and $bounds('end ' || $i?end)))
      then 'span'
      else if ($kept/@type = 'subdivision' and $above and anvil:tiles($own, $bounds)) then 'subdivision'
      else if ($tier/@unit = 'point' and (every $i in $own satisfies $i?start eq $i?end)) then 'primarypoint'
      else ($kept[empty($own)][not(@of)]/@type, 'primary')[1]"/>
    <xsl:variable name="secondary" as="xs:boolean" select="$type = ('singleton', 'span', 'subdivision')"/>
    <xsl:sequence select="
      ts:loss('lost-hierarchy', 'The target has no place for this dependency of a tier on another.',
        $tier[not($secondary)][@parent[not(../@parent-source = 'guessed')] or $kept/@of]),
      ts:warn('tier-renamed', 'A track needs a name of its own without a dot.', $tier[@name ne $anvil:names(@id)]),
      lib:report-estimates($own[$type ne 'singleton']), lib:report-overlaps(array:tail($lanes)?*?annotation)"/>
    <xsl:for-each select="1 to array:size($lanes)">
      <track name="{lib:lane-name($anvil:names($tier/@id), .)}">
        <xsl:sequence select="$kept/(@* except (@ref, @of))"/>
        <xsl:attribute name="type" select="$type"/>
        <xsl:if test="$secondary">
          <xsl:attribute name="ref" select="$anvil:names($above/@id)"/>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="$type eq 'subdivision'">
            <xsl:for-each-group select="$lanes(.)" group-starting-with=".[$bounds('start ' || ?start)]">
              <xsl:sequence select="lib:line(3)"/>
              <el-group ref="{$bounds('start ' || ?start)}">
                <xsl:apply-templates select="current-group()" mode="anvil:el">
                  <xsl:with-param name="type" select="$type"/>
                </xsl:apply-templates>
                <xsl:sequence select="lib:line(3)"/>
              </el-group>
            </xsl:for-each-group>
          </xsl:when>
          <xsl:otherwise>
            <xsl:apply-templates select="$lanes(.)" mode="anvil:el">
              <xsl:with-param name="type" select="$type"/>
              <xsl:with-param name="bounds" select="$bounds"/>
            </xsl:apply-templates>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:sequence select="lib:line(2)[exists($own)]"/>
      </track>
    </xsl:for-each>
  </xsl:function>

  <!-- Whether each part begins with a parent or where the last one ended, and ends likewise. -->
  <xsl:function name="anvil:tiles" as="xs:boolean">
    <xsl:param name="parts" as="map(*)*"/>
    <xsl:param name="bounds" as="map(*)"/>
    <xsl:sequence select="not(for-each-pair((map {}, $parts), ($parts, map {}),
      function ($this, $next) {$this?end = $next?start or (empty($this?end) or $bounds('end ' || $this?end))
        and (empty($next?start) or $bounds('start ' || $next?start))})
      = false())"/>
  </xsl:function>

  <xsl:mode name="anvil:el" on-no-match="fail"/>

  <!-- An interval in a track of that type. The first part of a subdivision starts with its parent. -->
  <xsl:template match="." mode="anvil:el" as="node()+">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="bounds" as="map(*)?"/>
    <xsl:variable name="annotation" as="element()" select="?annotation"/>
    <xsl:variable name="kept" as="element()?" select="anvil:kept($annotation)"/>
    <xsl:variable name="values" as="element()*" select="$annotation[string() or $kept/@empty-value],
      key('anvil:values', $annotation/@id, $anvil:score)[anvil:is-attribute(..)]"/>
    <xsl:text>&#10;      </xsl:text>
    <el index="{$anvil:indices($annotation/@id)}">
      <xsl:for-each select="
        if ($type eq 'primary') then (['start', ?start], ['end', ?end])
        else if ($type eq 'singleton') then ['ref', $anvil:indices($annotation/@parent)]
        else if ($type eq 'span') then (['start', $bounds('start ' || ?start)], ['end', $bounds('end ' || ?end)])
        else if ($type eq 'primarypoint') then ['time', ?start]
        else if (position() gt 1) then ['start', ?start] else ()">
        <xsl:attribute name="{?1}" select="?2"/>
      </xsl:for-each>
      <xsl:sequence select="$kept/(@* except (@ref, @index, @empty-value))"/>
      <xsl:for-each select="$values">
        <xsl:text>&#10;        </xsl:text>
        <xsl:choose>
          <xsl:when test="../@type = '#comment'">
            <comment>{.}</comment>
          </xsl:when>
          <xsl:otherwise>
            <attribute name="{(../@type[string()], 'value')[1]}">{.}</attribute>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:sequence select="$kept ! lib:indented(*, 4)"/>
      <xsl:if test="$values or $kept/*">
        <xsl:text>&#10;      </xsl:text>
      </xsl:if>
    </el>
  </xsl:template>

</xsl:stylesheet>
