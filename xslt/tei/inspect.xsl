<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a TEI transcript holds: its speakers, recordings and tiers, and how long it is. What the defaults
  made up, and the source does not say, is marked as guessed.

    java -jar saxon-he.jar -xsl:inspect.xsl -s:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="../lib/talk.xsl"/>
  <xsl:include href="../lib/tiers/sample-score.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Whether to write a tier map that says how each tier was read, in place of the
    summary.</xd:desc></xd:doc>
  <xsl:param name="as-tier-map" as="xs:boolean" select="false()"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:texts(.) ! lib:prepared(.)"/>
    <xsl:variable name="summary" as="element(ts:summary)">
      <ts:summary title="{normalize-space($texts[1]/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title[1])}">
        <xsl:variable name="ends" as="xs:decimal*" select="$texts ! max(ts:score(.)/*/@time ! xs:decimal(.))"/>
        <xsl:if test="exists($ends)">
          <xsl:attribute name="duration" select="sum($ends)"/>
        </xsl:if>
        <xsl:apply-templates select="$texts ! lib:media(.)" mode="lib:summary"/>
        <xsl:call-template name="lib:speakers">
          <xsl:with-param name="shares" select="$texts ! lib:talk(.)"/>
        </xsl:call-template>
        <xsl:for-each select="$texts">
          <xsl:apply-templates select="ts:score(.)/ts:tier[not(@derived)]" mode="lib:summary">
            <xsl:with-param name="kinds" select="lib:found-kinds(.)"/>
          </xsl:apply-templates>
        </xsl:for-each>
      </ts:summary>
    </xsl:variable>
    <xsl:variable name="result" as="element()"
      select="if ($as-tier-map) then lib:tier-map($summary, $texts ! ts:score(.)) else $summary"/>
    <xsl:sequence select="lib:indented($result, 0), lib:line(0)"/>
  </xsl:template>

  <!-- In a file of several texts, a name stands for one speaker. -->
  <xsl:template name="lib:speakers" as="element()*">
    <xsl:param name="shares" as="map(*)*"/>
    <xsl:for-each-group select="$shares" group-by="?name, exists(?person)" composite="yes">
      <xsl:element name="ts:{if (?person) then 'speaker' else 'unascribed'}">
        <xsl:attribute name="name" select="?name"/>
        <xsl:attribute name="guessed" select="?person/@evidence = 'conjecture'"/>
        <xsl:attribute name="utterances" select="sum(current-group()?utterances)"/>
        <xsl:attribute name="words" select="sum(current-group()?words)"/>
        <xsl:if test="exists(current-group()?seconds)">
          <xsl:attribute name="seconds" select="sum(current-group()?seconds)"/>
        </xsl:if>
      </xsl:element>
    </xsl:for-each-group>
  </xsl:template>

  <!-- By the id of each tier that has one: the kind that the words step goes by. -->
  <xsl:function name="lib:found-kinds" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="stated" as="map(*)*"
      select="for $category in lib:categories($tei)
        return lib:tier-kind($category) ! map:entry(string($category/@xml:id), .)"/>
    <xsl:variable name="sample" as="element(ts:score)" select="lib:sample-score($tei)"/>
    <xsl:sequence select="
      if (lib:may-have-word-tiers($tei))
      then lib:kinds-by-id(lib:findings($sample/ts:tier, $sample, lib:point-time(?, $tei)))
      else map:merge(($stated, $sample/ts:tier[@role = 'speech'] ! map:entry(string(@id), 'utterance')))"/>
  </xsl:function>

  <!--
    A rule says what all the tiers of its name have in common. A speaker or parent that the source gives needs none.
  -->
  <xsl:function name="lib:tier-map" as="element(tiers)">
    <xsl:param name="summary" as="element(ts:summary)"/>
    <xsl:param name="scores" as="element(ts:score)+"/>
    <tiers>
      <xsl:for-each-group select="$summary/ts:tier" group-by="@name">
        <xsl:variable name="source" as="element(ts:tier)*" select="$scores/ts:tier[@name = current-grouping-key()]"/>
        <xsl:variable name="settings" as="attribute()*">
          <xsl:for-each select="current-group()">
            <!-- A role in a map would change the type that such a tier goes back with. -->
            <xsl:sequence select="@role[not($source/@declared-role)]"/>
            <xsl:if test="not(@role = $lib:event-roles)">
              <xsl:attribute name="kind" select="(@kind, 'none')[1]"/>
            </xsl:if>
            <xsl:sequence select="@speaker[$source/@speaker-source], @parent[$source/@parent-source]"/>
          </xsl:for-each>
        </xsl:variable>
        <tier name="{@name}">
          <xsl:for-each-group select="$settings" group-by="name()">
            <xsl:sequence select="if (current-group() != .) then () else ."/>
          </xsl:for-each-group>
        </tier>
      </xsl:for-each-group>
    </tiers>
  </xsl:function>

  <xsl:mode name="lib:summary" on-no-match="fail"/>

  <xsl:template match="tei:media" mode="lib:summary" as="element(ts:media)">
    <ts:media location="{lib:portable-location(.)}"/>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:summary" as="element(ts:tier)">
    <xsl:param name="kinds" as="map(xs:string, xs:string)"/>
    <xsl:variable name="speaker-tier" as="element(ts:tier)?" select="lib:lineage(.)[@speaker][1]"/>
    <xsl:variable name="guessed" as="xs:string*">
      <xsl:if test="$speaker-tier/@speaker-source = 'guessed'">speaker</xsl:if>
      <xsl:if test="@parent-source = 'guessed'">parent</xsl:if>
    </xsl:variable>
    <ts:tier name="{@name}" annotations="{count(ts:annotation)}" guessed="{$guessed}">
      <xsl:sequence select="@role, @type, @relation"/>
      <xsl:where-populated>
        <xsl:attribute name="kind" select="$kinds(@id)"/>
      </xsl:where-populated>
      <xsl:if test="$speaker-tier">
        <xsl:attribute name="speaker" select="$speaker-tier/@speaker-name"/>
      </xsl:if>
      <xsl:if test="@parent">
        <xsl:attribute name="parent" select="lib:parent-tier(.)/@name"/>
      </xsl:if>
    </ts:tier>
  </xsl:template>

</xsl:stylesheet>
