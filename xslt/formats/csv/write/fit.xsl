<?xml version="1.0" encoding="UTF-8"?>
<!-- Whether a transcript still fits the table that it came from, and what that table cannot hold of it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The layout gains the "heads", which are the tiers that make rows, with their "layers" by id; the "columns-by-tier";
    the ids of the table's "own" tiers; and the "misfits", for which it has no place.
  -->
  <xsl:function name="csv:with-places" as="map(*)">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:variable name="columns" as="element(column)+" select="$layout?columns"/>
    <xsl:variable name="roles" as="xs:string*" select="$columns/@role"/>
    <xsl:variable name="has-tokens" as="xs:boolean" select="$layout?table/@shape = 'tokens'"/>
    <xsl:variable name="by-name" as="map(xs:string, element(column))"
      select="map:merge($columns[@role = 'value'] ! map:entry(csv:label(.), .))"/>
    <!-- An utterance that is given to another speaker takes its values into new tiers, which have their type. -->
    <xsl:variable name="by-tier" as="map(xs:string, element(column))" select="map:merge((
      for $column in $columns return lib:targets($column/@tiers) ! map:entry(., $column),
      $layout?score/ts:tier[@type][$by-name(@type)][not(@level)] ! map:entry(string(@id), $by-name(@type))))"/>
    <xsl:variable name="own" as="map(xs:string, xs:boolean)"
      select="map:merge(lib:targets($layout?table/@tiers) ! map:entry(., true()))"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$layout?score/ts:tier[ts:annotation]"/>
    <!-- The rows of a table of tokens are made of the markup that these tiers stand for. -->
    <xsl:variable name="of-markup" as="element(ts:tier)*" select="(if ($has-tokens) then $tiers else ())[
      @derived = 'tokens'
      or @derived = 'segments' and $columns[@layer = '2']/@role = ('start', 'end')
      or @token-attribute = $columns/@attribute
      or @level = 'token' and $by-tier(@id) or @kind = 'morpheme' and not($layout?tei//tei:m)]"/>
    <xsl:variable name="values" as="element(ts:tier)*"
      select="$tiers[$by-tier(@id)/@role = 'value'][lib:is-symbolic(.)][lib:all-distinct(*/@parent)]"/>
    <xsl:variable name="heads" as="element(ts:tier)*" select="($tiers except ($values, $of-markup))[$own(@id)
      or $roles = 'tier' or @role = 'speech' and $roles = 'speaker' and not($columns/@is-tier)]"/>
    <xsl:variable name="parents" as="element(ts:tier)*" select="$heads | $of-markup"/>
    <xsl:sequence select="map:merge(($layout, map {'heads': $heads, 'columns-by-tier': $by-tier, 'own': $own,
      'layers': map:merge($heads ! map:entry(string(@id), max((1, csv:count($by-tier(@id)[@is-tier]/@layer))))),
      'misfits': $tiers except ($parents, $values[lib:parent-tier(.) intersect $parents])}))"/>
  </xsl:function>

  <xsl:function name="csv:report-layout" as="empty-sequence()">
    <xsl:param name="layout" as="map(*)"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:variable name="roles" as="xs:string*" select="$layout?columns/@role"/>
    <xsl:variable name="heads" as="element(ts:tier)*" select="$layout?heads"/>
    <xsl:variable name="labels" as="xs:string*" select="$layout?columns ! csv:label(.)"/>
    <xsl:variable name="above" as="xs:string" select="if ($is-first) then string($layout?table/@above) else ''"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$layout?score/ts:tier"/>
    <xsl:variable name="held" as="xs:string*">
      <xsl:if test="$roles = 'speaker'">speakers</xsl:if>
      <xsl:if test="$roles = 'annotator'">annotators</xsl:if>
      <xsl:if test="contains($above, 'title')">title</xsl:if>
      <xsl:if test="contains($above, 'note')">comments</xsl:if>
      <xsl:if test="$roles = 'parent' or empty($heads[@parent][not(@parent-source = 'guessed')])">hierarchy</xsl:if>
      <!-- A tier of values has the name of its column as its type. -->
      <xsl:variable name="types" as="xs:string*"
        select="($tiers except $heads)[not(@derived or @level = 'token')]/@type[not(. = $labels)]"/>
      <xsl:if test="($roles = 'type' or empty($heads/@type)) and empty($types)">tier-types</xsl:if>
    </xsl:variable>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$layout?tei"/>
      <xsl:with-param name="format" select="'csv'" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
      <xsl:with-param name="csv:properties" select="$layout?columns[@role = 'property'] ! csv:label(.)" tunnel="yes"/>
    </xsl:call-template>
    <!-- A table without rows was given a tier. -->
    <xsl:variable name="empty" as="element(ts:tier)*"
      select="(if ($heads) then $tiers else tail($tiers))[not(ts:annotation or $layout?columns-by-tier(@id))]"/>
    <xsl:sequence select="ts:loss('lost-tier', 'A tier without annotations has no row.',
      if ($roles = 'parent') then $empty[not(@id = $tiers/@parent)] else $empty)"/>
    <xsl:if test="not($layout?table/@quotes)">
      <xsl:sequence select="ts:loss('lost-line-break', 'A cell of this table is one line without tabs; these are now
        spaces.', $tiers/ts:annotation[matches(., '[\t\r\n]')])"/>
    </xsl:if>
    <xsl:if test="$layout?table/@guard">
      <xsl:sequence select="csv:report-guarded($tiers/ts:annotation[csv:is-formula(.)])"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="tei:notesStmt/tei:note[@type = 'property']" mode="lib:subtract" as="map(*)*">
    <xsl:param name="csv:properties" as="xs:string*" select="()" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="@n = $csv:properties and not(preceding-sibling::*[@type = 'property']/@n = @n)">
        <xsl:apply-templates select="@*, *" mode="#current"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- In a table with only starts, a row lasts until the next one. -->
  <xsl:function name="csv:report-times" as="empty-sequence()">
    <xsl:param name="entries" as="map(*)*"/>
    <xsl:param name="layout" as="map(*)"/>
    <xsl:for-each-group select="$entries" group-by="?layer">
      <xsl:variable name="columns" as="element(column)*" select="
        if ($layout?table/@shape = 'tokens') then $layout?columns else csv:columns-of($layout?columns, ?layer)"/>
      <xsl:variable name="starts" as="map(xs:decimal, xs:boolean)"
        select="map:merge(current-group()?start ! map:entry(., true()))"/>
      <xsl:variable name="has-ends" as="xs:boolean" select="$columns/@role = ('end', 'duration')"/>
      <xsl:variable name="frames" as="element(column)?"
        select="if ($columns[@role = 'start'][not(@rate)]) then () else $columns[@rate][1]"/>
      <xsl:variable name="lost" as="map(*)*" select="
        if (not($columns/@role = 'start')) then current-group()[exists(?start) or exists(?end) and not($has-ends)]
        else if ($has-ends) then ()
        else current-group()[?end ! not($starts(.))]"/>
      <xsl:sequence
        select="ts:loss('lost-times', 'The table has no column for a time of the annotation.', $lost?annotation)"/>
      <xsl:sequence select="ts:warn('rounded-time', 'A time falls between two frames, and is written as the earlier.',
        $frames ! current-group()[(?start, ?end) ! csv:is-between-frames(., csv:rate($frames)) = true()]?annotation)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:is-between-frames" as="xs:boolean">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="rate" as="xs:decimal"/>
    <xsl:sequence select="abs($seconds) mod 1 ne round(csv:frame($seconds, $rate) div $rate, 3)"/>
  </xsl:function>

</xsl:stylesheet>
