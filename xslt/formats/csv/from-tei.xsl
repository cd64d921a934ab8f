<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a table with a row for each annotation, for R, pandas and spreadsheets. A transcript that came from a
  table goes back in the shape of that.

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

  <!-- The driver leaves out the shapes of table that will not be written. See lib/writer.xsl. -->
  <xsl:variable name="csv:has-way-back" static="yes" as="xs:boolean"
    select="$lib:has-normaliser or contains-token($lib:needs, 'source-table')"/>

  <xsl:include href="formulas.xsl"/>
  <xsl:include href="annotations.xsl"/>
  <xsl:include href="words.xsl" use-when="$lib:has-words"/>
  <xsl:include href="write/table.xsl" use-when="$csv:has-way-back"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Whether a cell that a spreadsheet would take for a formula gets an apostrophe in front, which
    keeps it text.</xd:desc></xd:doc>
  <xsl:param name="csv-guard" as="xs:boolean" select="true()"/>

  <xd:doc><xd:desc>What each row of the written table stands for. With "annotations" it is an annotation. With "words"
    it is a word, with a column for each of its annotations. By default a table that was read keeps its shape, and other
    sources give "annotations".</xd:desc></xd:doc>
  <xsl:param name="csv-rows" as="xs:string?" select="()"/>

  <xsl:variable name="csv:separator" as="xs:string"
    select="if (ends-with(lower-case($output-name), '.tsv')) then '&#9;' else ','"/>

  <xsl:template match="/">
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:prepared-texts(.) ! lib:with-implied-tiers(.)"/>
    <xsl:variable name="tables" as="map(*)+">
      <xsl:sequence select="csv:tables($texts)" use-when="$csv:has-way-back"/>
      <xsl:sequence select="$texts ! map {'tei': .}" use-when="not($csv:has-way-back)"/>
    </xsl:variable>
    <!-- Standard input has no name. -->
    <xsl:variable name="file" as="xs:string"
      select="string(($source-name, tokenize(document-uri(.), '/')[last()][. ne '-'])[1])"/>
    <xsl:apply-templates select="head($tables)" mode="csv:table">
      <xsl:with-param name="file" select="$file"/>
    </xsl:apply-templates>
    <xsl:sequence select="ts:loss('lost-texts', 'Only the first text of a corpus is written. Name the output to get a
      file for each.', if ($output-name) then () else tail($tables)?tei)"/>
    <xsl:for-each select="if ($output-name) then tail($tables) else ()">
      <xsl:variable name="stem" as="xs:string" select="lib:stem($output-name)"/>
      <xsl:result-document
        href="{encode-for-uri($stem || '.' || position() + 1 || substring-after($output-name, $stem))}">
        <xsl:apply-templates select="." mode="csv:table">
          <xsl:with-param name="file" select="$file"/>
        </xsl:apply-templates>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>

  <!-- Writes a map of the "tei" of a table's texts. One that goes back in its own shape also has their "layouts". -->
  <xsl:mode name="csv:table" on-no-match="fail"/>

  <xsl:template match="." mode="csv:table">
    <xsl:param name="file" as="xs:string"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="?tei"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:utterance-score($tei, 'segments')"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'csv', ('speakers', 'hierarchy'))"/>
    <xsl:choose>
      <xsl:when test="empty($csv-rows) or $csv-rows eq 'annotations'">
        <xsl:call-template name="csv:annotation-table">
          <xsl:with-param name="score" select="$score"/>
          <xsl:with-param name="file" select="$file"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$csv-rows eq 'words'" use-when="$lib:has-words">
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
    <xsl:sequence select="
      if (matches($text, '[&quot;,;\t\r\n]') or starts-with($text, ' ') or ends-with($text, ' '))
      then csv:in-quotes($text) else $text"/>
  </xsl:function>

  <xsl:function name="csv:in-quotes" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join(('&quot;', replace($text, '&quot;', '&quot;&quot;'), '&quot;'))"/>
  </xsl:function>

  <xsl:function name="csv:is-formula" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="$csv-guard and csv:looks-like-formula($value)"/>
  </xsl:function>

</xsl:stylesheet>
