<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a table with a row for each annotation, for R, pandas and spreadsheets.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.csv
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether a cell that a spreadsheet would take for a formula gets an apostrophe in front, which
    keeps it text.</xd:desc></xd:doc>
  <xsl:param name="csv-guard" as="xs:boolean" select="true()"/>

  <xsl:template match="/" as="text()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)" select="ts:score($tei)"/>
    <!-- Standard input has no name. -->
    <xsl:variable name="file" as="xs:string"
      select="string(($source-name, tokenize(document-uri(.), '/')[last()][. ne '-'])[1])"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'csv', ('speakers', 'hierarchy'))"/>
    <xsl:sequence select="csv:report($score, $file)"/>
    <xsl:text>file,tier,speaker,start,end,text,parent&#10;</xsl:text>
    <xsl:apply-templates select="$score/ts:tier" mode="csv:rows">
      <xsl:with-param name="file" select="$file"/>
      <xsl:with-param name="intervals" select="ts:intervals($score)"/>
      <!-- An estimate would pass for a measurement, so a boundary without a time is an empty cell. -->
      <xsl:with-param name="times" select="map:merge($score/ts:point[@time] ! map:entry(string(@id), string(@time)))"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="csv:rows" on-no-match="fail"/>

  <xsl:template match="ts:tier" mode="csv:rows" as="text()*">
    <xsl:param name="file" as="xs:string"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="times" as="map(xs:string, xs:string)"/>
    <xsl:variable name="speaker" as="xs:string" select="string((lib:lineage(.) ! @speaker-name)[1])"/>
    <xsl:variable name="first-cells" as="xs:string" select="string-join(($file, @name, $speaker) ! csv:cell(.), ',')"/>
    <xsl:variable name="parent" as="xs:string" select="csv:cell(string(lib:parent-tier(.)/@name))"/>
    <xsl:for-each select="$intervals(@id)">
      <xsl:variable name="start" as="xs:string?" select="?start-point ! $times(.)"/>
      <xsl:variable name="end" as="xs:string?" select="?end-point ! $times(.)"/>
      <xsl:text>{$first-cells},{$start},{$end},{csv:cell(?annotation)},{$parent}&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="csv:report" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="guarded" as="item()*" select="
      $file[csv:is-formula(.)],
      $score/ts:tier ! (.[(@name, @speaker-name)[csv:is-formula(.)]], ts:annotation[csv:is-formula(.)])"/>
    <xsl:sequence
      select="ts:loss('lost-tier', 'A tier without annotations has no row.', $score/ts:tier[not(ts:annotation)])"/>
    <xsl:sequence select="ts:warn('formula-guarded', 'A spreadsheet would take a cell for a formula; it has an
      apostrophe in front. The parameter csv-guard=false leaves that out.', $guarded)"/>
  </xsl:function>

  <xsl:function name="csv:cell" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="if (csv:is-formula($value)) then '''' || $value else $value"/>
    <!-- Where the list separator is a semicolon or a tab, a spreadsheet would begin a new cell at one. -->
    <xsl:sequence select="if (matches($text, '[&quot;,;\t\r\n]|^ | $'))
      then '&quot;' || replace($text, '&quot;', '&quot;&quot;') || '&quot;' else $text"/>
  </xsl:function>

  <!-- A number with a sign is harmless, and has to stay a number. -->
  <xsl:function name="csv:is-formula" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="$csv-guard and matches($value, '^([\t\r]|\s*[=+@&#xFF1D;&#xFF0B;&#xFF0D;&#xFF20;-])')
      and not(matches($value, '^[+-][0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?$'))"/>
  </xsl:function>

</xsl:stylesheet>
