<?xml version="1.0" encoding="UTF-8"?>
<!-- Rows that are no part of the talk: sums, lists of units, and footers. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="csv:is-stray" as="xs:boolean">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:variable name="times" as="xs:decimal*" select="$columns[@role = $csv:time-roles] ! csv:time($row, .)"/>
    <xsl:variable name="is-sum" as="xs:boolean"
      select="csv:name-words($row/cell[string()][1]) = ('total', 'sum', 'summe')"/>
    <xsl:sequence select="empty($columns[@role = ('text', 'id', 'parent')][csv:cell($row, .)])
      and (empty($times) and not(csv:is-ours($columns) and csv:cell($row, $columns[@role = 'tier'][1])) or $is-sum)"/>
  </xsl:function>

  <!--
    In the column of files, such a row has nothing or a word such as "Total". That is no text of its own. The record
    goes to the text above it, or else to the first, and is marked as "stray".
  -->
  <xsl:function name="csv:without-stray-texts" as="map(*)">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:variable name="texts" as="map(xs:string, xs:boolean)">
      <xsl:map>
        <xsl:for-each-group select="$sheet?records" group-by="string(@text)">
          <xsl:map-entry key="current-grouping-key()"
            select="some $row in current-group() satisfies csv:names-text($row, $sheet?columns)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="
      if ($texts?* = true() and $texts?* = false())
      then map:put($sheet, 'records', csv:with-joined-strays($sheet?records, $texts)/record)
      else $sheet"/>
  </xsl:function>

  <!-- A row without times and text may list a recording that nobody has transcribed yet. -->
  <xsl:function name="csv:names-text" as="xs:boolean">
    <xsl:param name="row" as="element(record)"/>
    <xsl:param name="columns" as="element(column)*"/>
    <xsl:sequence select="not(csv:is-stray($row, $columns)) or normalize-space($row/@text)
      and (csv:is-file-name($row/@text) or $columns[@role = ('speaker', 'tier')][csv:cell($row, .)])"/>
  </xsl:function>

  <xsl:function name="csv:with-joined-strays" as="document-node()">
    <xsl:param name="records" as="element(record)+"/>
    <xsl:param name="is-text" as="function(xs:string) as xs:boolean?"/>
    <xsl:document>
      <xsl:for-each-group select="$records" group-starting-with="*[$is-text(@text)]">
        <xsl:variable name="text" as="attribute(text)" select="head((., $records)[$is-text(@text)])/@text"/>
        <xsl:for-each select="current-group()">
          <record>
            <xsl:if test="not($is-text(@text))">
              <xsl:attribute name="stray" select="true()"/>
            </xsl:if>
            <xsl:sequence select="@n, @line, $text, cell"/>
          </record>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:document>
  </xsl:function>

</xsl:stylesheet>
