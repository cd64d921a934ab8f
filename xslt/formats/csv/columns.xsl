<?xml version="1.0" encoding="UTF-8"?>
<!--
  The columns of a table, as the reader finds them and as xenoData keeps them for the way back:

    <column n="3" name="Begin Time - msec" role="start" layer="2" unit="ms" picture="0"/>

  A row has one annotation for each layer. Most tables have one layer, and a column without @layer serves them all.

    role                                    the cell is
    text                                    the annotation
    value                                   an annotation that depends on it
    start, end, duration                    its times, perhaps in several spellings
    tier, speaker, annotator, type, parent  about its tier
    property                                about the whole text, such as the name of its file
    id, parent-id, utterance-id             the annotation, and those that it lies in
    utterance-start, utterance-end          the times of that utterance
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="csv:time-roles" as="xs:string+"
    select="'start', 'end', 'duration', 'utterance-start', 'utterance-end'"/>

  <!-- What a table may put in quotation marks although it need not, as regular expressions by name. -->
  <xsl:variable name="csv:signs" as="map(xs:string, xs:string)"
    select="map {'quote': '&quot;', 'comma': ',', 'semicolon': ';', 'tab': '&#9;', 'space': '^ | $'}"/>

  <!-- A column, or any element, with some attributes set. An empty sequence removes one. -->
  <xsl:function name="csv:with" as="element()">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="attributes" as="map(xs:string, item()*)"/>
    <xsl:copy select="$element">
      <xsl:sequence select="@*[not(map:contains($attributes, name()))]"/>
      <xsl:for-each select="sort(map:keys($attributes))[exists($attributes(.))]">
        <xsl:attribute name="{.}" select="$attributes(.)"/>
      </xsl:for-each>
    </xsl:copy>
  </xsl:function>

  <xsl:function name="csv:in-role" as="element(column)">
    <xsl:param name="column" as="element(column)"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="csv:with($column, map {'role': $role})"/>
  </xsl:function>

  <xsl:function name="csv:layer-numbers" as="xs:integer+">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:sequence select="1 to max((1, $columns ! @layer[. castable as xs:short] ! xs:integer(.)))"/>
  </xsl:function>

  <xsl:function name="csv:columns-of" as="element(column)*">
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:param name="layer" as="xs:integer"/>
    <xsl:sequence select="$columns[not(@layer) or @layer eq string($layer)]"/>
  </xsl:function>

  <!-- A row may be too short, and a table may lack the column. -->
  <xsl:function name="csv:at" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:sequence select="string(csv:down($row, $column))"/>
  </xsl:function>

  <!-- The cells of a column, one for each row. -->
  <xsl:function name="csv:down" as="xs:string*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:variable name="n" as="xs:integer?" select="$column/@n"/>
    <xsl:sequence select="if (exists($n)) then $rows ! string(?cells[$n]) else ()"/>
  </xsl:function>

  <xsl:function name="csv:widened" as="xs:string*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:sequence select="$row?cells, (count($row?cells) + 1 to $width) ! ''"/>
  </xsl:function>

  <!-- The cells of a column that say something. -->
  <xsl:function name="csv:filled" as="xs:string*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="column" as="element(column)?"/>
    <xsl:sequence select="csv:down($rows, $column)[not(normalize-space() = $csv:nothing)]"/>
  </xsl:function>

  <!-- Enough rows to judge a column by, from all over the table. -->
  <xsl:function name="csv:sample" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="step" as="xs:integer" select="count($rows) idiv 100 + 1"/>
    <xsl:sequence select="$rows[position() le 100 or position() mod $step eq 0]"/>
  </xsl:function>

  <xsl:function name="csv:commonest" as="xs:string?">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:for-each-group select="$values" group-by=".">
      <xsl:sort select="-count(current-group())"/>
      <xsl:if test="position() eq 1">{.}</xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="csv:label" as="xs:string">
    <xsl:param name="column" as="element(column)"/>
    <xsl:sequence select="(normalize-space($column/@name)[.], 'column ' || $column/@n)[1]"/>
  </xsl:function>

</xsl:stylesheet>
