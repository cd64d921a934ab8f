<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a table with a row for each annotation, for R, pandas and spreadsheets.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.csv
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="annotations.xsl"/>
  <xsl:include href="words.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether a cell that a spreadsheet would take for a formula gets an apostrophe in front, which
    keeps it text.</xd:desc></xd:doc>
  <xsl:param name="csv-guard" as="xs:boolean" select="true()"/>

  <xd:doc><xd:desc>What a row of the table is: each of the "annotations", or each of the "words" with a column for each
    of its annotations.</xd:desc></xd:doc>
  <xsl:param name="csv-rows" as="xs:string" select="'annotations'"/>

  <xsl:template match="/" as="text()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:utterance-score($tei, 'segments')"/>
    <!-- Standard input has no name. -->
    <xsl:variable name="file" as="xs:string"
      select="string(($source-name, tokenize(document-uri(.), '/')[last()][. ne '-'])[1])"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'csv', ('speakers', 'hierarchy'))"/>
    <xsl:choose>
      <xsl:when test="$csv-rows eq 'annotations'">
        <xsl:call-template name="csv:annotation-table">
          <xsl:with-param name="score" select="$score"/>
          <xsl:with-param name="file" select="$file"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$csv-rows eq 'words'">
        <xsl:call-template name="csv:word-table">
          <xsl:with-param name="tei" select="$tei"/>
          <xsl:with-param name="file" select="$file"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:fail('bad-parameter', 'The parameter &quot;csv-rows&quot; is annotations or words.', ())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="csv:report-guarded" as="empty-sequence()">
    <xsl:param name="places" as="item()*"/>
    <xsl:sequence select="ts:warn('formula-guarded', 'A spreadsheet would take a cell for a formula; it has an
      apostrophe in front. The parameter csv-guard=false leaves that out.', $places)"/>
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
