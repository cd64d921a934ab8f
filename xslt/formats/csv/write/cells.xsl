<?xml version="1.0" encoding="UTF-8"?>
<!-- The cells of a column, one for each row (rows.xsl), before any quoting. There is a rule for each role. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:column-cells" as="xs:string*">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="layer" as="xs:integer?" select="$column/@layer ! csv:count(.)"/>
    <xsl:variable name="spellings" as="element(spelling)*"
      select="lib:kept($layout?tei, 'csv')[self::spelling][@column = $column/@n]"/>
    <xsl:apply-templates select="$column" mode="csv:cells">
      <xsl:with-param name="entries" select="$rows ! (?entries[not(?layer ne $layer)], map {'id': ''})[1]"/>
      <xsl:with-param name="pictures" select="
        map:merge(for $spelling in $spellings
        return lib:targets($spelling/@ref) ! map:entry(., string($spelling/@picture)))"/>
      <xsl:with-param name="rows" select="$rows"/>
      <xsl:with-param name="layout" select="$layout"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- $entries has one for each row: that of the column's layer, or one that is empty. -->
  <xsl:mode name="csv:cells" on-no-match="fail"/>

  <xsl:template match="column" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries ! ''"/>
  </xsl:template>

  <xsl:template match="column[@role = 'text']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="pictures" as="map(xs:string, xs:string)"/>
    <xsl:for-each select="$entries">
      <xsl:variable name="text" as="xs:string" select="string((?annotation, ?text)[1])"/>
      <xsl:sequence select="if ($pictures(?id)) then csv:spelt-text($text, $pictures(?id)) else $text"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="column[@role = 'value']" mode="csv:cells" as="xs:string*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*"
      select="$layout?score/ts:tier[$layout?columns-by-tier(@id) is current()] except $layout?heads"/>
    <xsl:variable name="values" as="map(xs:string, xs:string)"
      select="map:merge($tiers/ts:annotation ! map:entry(string(@parent), string()))"/>
    <xsl:sequence
      select="if (@layer) then $entries ! string($values(?id)) else $rows ! string(head(?entries ! $values(?id)))"/>
  </xsl:template>

  <xsl:template match="column[@role = ('start', 'end', 'duration')]" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="pictures" as="map(xs:string, xs:string)"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="column" as="element(column)" select="."/>
    <xsl:variable name="usual" as="xs:string" select="(@picture, '0')[1]"/>
    <xsl:for-each select="$entries">
      <xsl:variable name="time" as="xs:decimal?" select="csv:time-for(., $column)"/>
      <xsl:variable name="picture" as="xs:string" select="($pictures(?id), $usual)[1]"/>
      <xsl:variable name="sign" as="xs:string" select="substring($picture, 1, 1)"/>
      <xsl:variable name="is-unstated" as="xs:boolean" select="$sign = ('!', '?') and empty($time)
        or $sign eq '!' and $time = csv:times-beside($rows, position(), $column/@role)"/>
      <xsl:sequence select="
        if ($is-unstated) then substring($picture, 2)
        else if (empty($time) or not($picture)) then ''
        else csv:spelt-time($time, if ($sign = ('!', '?')) then $usual else $picture, $column)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- The starts, or the ends, that a token has only from its utterance or from the tokens near it. -->
  <xsl:function name="csv:times-beside" as="xs:decimal*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:variable name="utterance" as="map(*)?" select="head($rows[$n]?entries)"/>
    <xsl:sequence select="
      if ($role eq 'start') then ($utterance?start, subsequence($rows, $n - 8, 8) ! tail(?entries)?end)
      else ($utterance?end, subsequence($rows, $n + 1, 8) ! tail(?entries)?start)"/>
  </xsl:function>

  <!-- A name that was left out stays so while the row above has the same speaker. -->
  <xsl:template match="column[@role = 'speaker']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="pictures" as="map(xs:string, xs:string)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="usual" as="xs:string" select="(@picture, '0')[1]"/>
    <xsl:variable name="by-tier" as="map(xs:string, xs:string)">
      <xsl:map>
        <xsl:for-each select="$layout?heads">
          <xsl:variable name="owners" as="element(ts:tier)*" select="if ($layout?own(@id)) then . else lib:lineage(.)"/>
          <xsl:map-entry key="string(@id)"
            select="string(($owners[not(@speaker-source = 'guessed')] ! @speaker-name)[1])"/>
        </xsl:for-each>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="names" as="xs:string*" select="$entries ! string(?annotation ! $by-tier(../@id))"/>
    <xsl:for-each select="$entries">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="picture" as="xs:string?" select="$pictures(?id)"/>
      <xsl:sequence select="if ($picture eq '' and $names[$n] eq $names[$n - 1]) then ''
        else csv:spelt-speaker($names[$n], ($picture[.], $usual)[1])"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="column[@role = 'tier']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries ! string(?annotation/../@name)"/>
  </xsl:template>

  <xsl:template match="column[@role = ('annotator', 'type')]" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries ! string(?annotation/../@*[name() eq current()/@role])"/>
  </xsl:template>

  <xsl:template match="column[@role = 'parent']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries ! string(?annotation ! lib:parent-tier(..)/@name)"/>
  </xsl:template>

  <xsl:template match="column[@role = 'property']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="pictures" as="map(xs:string, xs:string)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="notes" as="element()*" select="$layout?tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note"/>
    <xsl:variable name="value" as="xs:string"
      select="string($notes[@type = 'property'][@n = csv:label(current())][1])"/>
    <xsl:sequence select="$entries ! ($pictures(?id) ! substring(., 2), $value)[1]"/>
  </xsl:template>

  <xsl:template match="column[@role = 'id']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:sequence select="$entries?id"/>
  </xsl:template>

  <xsl:template match="column[@role = 'parent-id']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="targets" as="map(xs:string, xs:string)" select="csv:link-targets(., $layout)"/>
    <xsl:sequence select="$entries ! string((?annotation/@parent, $targets(?id))[1])"/>
  </xsl:template>

  <xsl:template match="column[@role = 'utterance-id']" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="targets" as="map(xs:string, xs:string)" select="csv:link-targets(., $layout)"/>
    <xsl:sequence select="$entries ! string($targets(?id))"/>
  </xsl:template>

  <xsl:template match="column[@role = ('utterance-start', 'utterance-end')]" mode="csv:cells" as="xs:string*">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="column" as="element(column)" select="."/>
    <xsl:variable name="targets" as="map(xs:string, xs:string)"
      select="map:merge($layout?columns[@role = 'utterance-id'][1] ! csv:link-targets(., $layout))"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal?)"
      select="map:merge($entries ! map:entry(?id, .(substring-after($column/@role, '-'))))"/>
    <xsl:sequence
      select="$entries ! string($targets(?id) ! $times(.) ! csv:spelt-time(., ($column/@picture, '0')[1], $column))"/>
  </xsl:template>

  <!-- The id in a column for each annotation, by its own: as xenoData names it, or as its parent or its times show. -->
  <xsl:function name="csv:link-targets" as="map(xs:string, xs:string)">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="intervals" as="map(xs:string, map(*)*)" select="ts:intervals($layout?score)"/>
    <xsl:variable name="links" as="map(xs:string, xs:string)" select="map:merge(
      lib:kept($layout?tei, 'csv')[self::link][@column = $column/@n]
      ! map:entry(string(lib:target(@ref)), string(lib:target(@to))))"/>
    <xsl:iterate select="lib:parents-first($layout?heads)">
      <xsl:param name="targets" as="map(xs:string, xs:string)" select="map {}"/>
      <xsl:on-completion select="$targets"/>
      <xsl:variable name="tier" as="xs:string?"
        select="($links(@id), if ($column/@role eq 'parent-id') then @parent else ())[1]"/>
      <xsl:variable name="own" as="map(*)*" select="$intervals(@id)"/>
      <xsl:variable name="found" as="xs:string*" select="
        if (not($tier)) then ()
        else if ($tier eq @id) then $own ! string(?annotation/@id)
        else if (lib:is-symbolic(.)) then $own ! string($targets(?annotation/@parent))
        else csv:enclosing($own, $intervals($tier)) ! string(?annotation/@id)"/>
      <xsl:next-iteration>
        <xsl:with-param name="targets" select="map:merge(($targets, for-each-pair($own?annotation ! string(@id), $found,
          function ($id, $target) {map:entry($id, ($links($id), $target)[1])})))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
