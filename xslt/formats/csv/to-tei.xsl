<?xml version="1.0" encoding="UTF-8"?>
<!--
  A table of annotations, turns or tokens to ISO 24624 TEI. Each file that it names is a text of its own.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.csv -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="sheet/sheet.xsl"/>
  <xsl:include href="spelling.xsl"/>
  <xsl:include href="read/settled.xsl"/>
  <xsl:include href="read/strays.xsl"/>
  <xsl:include href="read/habits.xsl"/>
  <xsl:include href="read/entries.xsl"/>
  <xsl:include href="read/points.xsl"/>
  <xsl:include href="read/tiers.xsl"/>
  <xsl:include href="read/hierarchy.xsl"/>
  <xsl:include href="read/tokens.xsl"/>
  <xsl:include href="read/token-spans.xsl"/>
  <xsl:include href="read/keep.xsl"/>
  <xsl:include href="read/order.xsl"/>
  <xsl:include href="read/report.xsl"/>

  <xd:doc><xd:desc>Copies each "row" of a table, with its @line and a "cell" for each column, before anything is made of
    it. The header is a row too. Add a rule to change a cell or to leave out a row.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-csv" on-no-match="shallow-copy"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:call-template name="lib:transcripts">
      <xsl:with-param name="scores" select="csv:scores(ts:source-text())?*"/>
    </xsl:call-template>
  </xsl:template>

  <!--
    Each stage is a function that gives one item, so that the memory of what only it needs is free again before the
    next begins. Saxon makes a sequence bit by bit, and holds on to all that it is made from.
  -->
  <xsl:function name="csv:scores" as="array(document-node())">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="sheet" as="map(*)" select="csv:read-sheet($text)"/>
    <xsl:variable name="scores" as="document-node()*">
      <xsl:for-each-group select="$sheet?records" group-by="@text">
        <xsl:sequence select="csv:score($sheet, current-group(), position() eq 1)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="array {if ($scores) then $scores else csv:score($sheet, (), true())}"/>
  </xsl:function>

  <xsl:function name="csv:read-sheet" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="sheet" as="map(*)" select="csv:settled(csv:sheet($text, csv:revised#1))"/>
    <xsl:sequence select="lib:report-controls($text), csv:report-sheet($sheet), csv:with-layout($sheet)"/>
  </xsl:function>

  <xsl:function name="csv:revised" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:sequence select="if ($lib:uncustomised) then $rows else $rows ! csv:revised-row(.)"/>
  </xsl:function>

  <xsl:function name="csv:revised-row" as="map(*)?">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="element" as="element()">
      <row xmlns="" line="{$row?line}"><xsl:for-each select="$row?cells"><cell>{.}</cell></xsl:for-each></row>
    </xsl:variable>
    <xsl:variable name="revised" as="element()?">
      <xsl:apply-templates select="$element" mode="ts:from-csv"/>
    </xsl:variable>
    <xsl:variable name="cells" as="xs:string*" select="$revised/* ! string()"/>
    <xsl:sequence select="$revised
      ! (if (deep-equal($cells, $row?cells)) then $row
      else map {'line': $row?line, 'cells': $cells, 'written': $cells})"/>
  </xsl:function>

  <xsl:function name="csv:score" as="document-node()">
    <xsl:param name="sheet" as="map(*)"/>
    <xsl:param name="rows" as="element(Q{}record)*"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:variable name="roles" as="xs:string*" select="$sheet?columns ! @role"/>
    <xsl:variable name="placed" as="map(*)" select="csv:with-points(csv:entries($sheet, $rows))"/>
    <xsl:variable name="tiers" as="map(*)*" select="csv:with-hierarchy(csv:tiers($placed?entries), $sheet)"/>
    <xsl:variable name="titles" as="map(*)*" select="if ($is-first) then $sheet?above else ()"/>
    <xsl:variable name="dependents" as="element(ts:tier)*" select="$tiers ! csv:dependent-tiers(., $sheet, $tiers)"/>
    <xsl:document>
      <ts:score format="csv">
        <xsl:if test="not($roles = 'parent')">
          <xsl:attribute name="hierarchy" select="'none'"/>
        </xsl:if>
        <xsl:if test="$tiers?speaker != '' or not($roles = 'tier' or $sheet?columns/@is-tier)">
          <xsl:attribute name="speakers" select="'declared'"/>
        </xsl:if>
        <xsl:sequence select="csv:titles($titles)"/>
        <xsl:sequence select="head($rows[not(@stray)]) ! csv:properties(., $sheet?columns)"/>
        <xsl:sequence select="csv:kept($sheet, $titles, $tiers, $dependents, $placed)"/>
        <xsl:call-template name="csv:points">
          <xsl:with-param name="placed" select="$placed"/>
          <xsl:with-param name="tiers" select="$tiers"/>
        </xsl:call-template>
        <xsl:for-each select="$tiers">
          <xsl:sequence select="csv:tier(., $placed?ids), $dependents[@parent = current()?id]"/>
        </xsl:for-each>
        <xsl:if test="empty($tiers)">
          <ts:tier id="tier1" name="text" role="speech"/>
        </xsl:if>
      </ts:score>
    </xsl:document>
  </xsl:function>

  <xsl:function name="csv:properties" as="element()*">
    <xsl:param name="row" as="element(Q{}record)"/>
    <xsl:param name="columns" as="element(Q{}column)*"/>
    <xsl:for-each select="$columns[@role = 'property'][csv:cell($row, .)]">
      <note type="property" n="{csv:label(.)}">{csv:cell($row, .)}</note>
    </xsl:for-each>
  </xsl:function>

  <!-- Of the rows above the header, the first is the title if it is one cell. The others are comments. -->
  <xsl:function name="csv:titles" as="element()*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each select="$rows[not(lib:is-empty-row(.))]">
      <xsl:variable name="text" as="xs:string" select="replace(string-join(?cells, '&#9;'), '\t+$', '')"/>
      <xsl:choose>
        <xsl:when test="position() eq 1 and csv:is-title(.)"><title>{$text}</title></xsl:when>
        <xsl:otherwise><note type="comment">{$text}</note></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="csv:is-title" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="empty(tail($row?cells)[.]) and not(starts-with($row?cells[1], '#'))"/>
  </xsl:function>

</xsl:stylesheet>
