<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI as TEICORPO, corflow and trjs need it: a list of tiers in the notes, persons that name their tiers, plain text in
  u/seg, and spans that point to times. It names tiers in @who, so it does not conform to ISO 24624.

    java -jar saxon-he.jar -xsl:teicorpo.xsl -s:talk.xml -o:talk.tei_corpo.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="common.xsl"/>

  <xsl:variable name="profile:constraints" as="map(xs:string, xs:string)" select="map {
    'association': 'Symbolic_Association', 'subdivision': 'Symbolic_Subdivision',
    'time-subdivision': 'Time_Subdivision', 'inclusion': 'Included_In'}"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier"/>
    <xsl:variable name="independent" as="element(ts:tier)*" select="$tiers[not(profile:is-nested(.))]"/>
    <xsl:variable name="names" as="map(xs:string, xs:string)" select="profile:distinct-names($tiers)"/>
    <xsl:variable name="intervals" as="map(*)*" select="ts:intervals($score)?*"/>
    <xsl:variable name="interval-of" as="map(xs:string, map(*))"
      select="map:merge($intervals ! map:entry(string(?annotation/@id), .))"/>
    <xsl:variable name="point-ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids((0, $intervals ! (?start, ?end)))"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'profile',
      ('speakers', 'silent-speakers', 'hierarchy', 'tier-types', 'tier-languages', 'annotators'))"/>
    <xsl:sequence select="lib:report-estimates($intervals[not(lib:is-symbolic(?annotation/..))])"/>
    <xsl:sequence select="ts:loss('lost-hierarchy', 'A tier with annotations outside their parents is independent.',
      $independent[@parent][not(@parent-source = 'guessed')])"/>
    <xsl:sequence select="
      ts:warn('tier-renamed', 'A tier''s name has to be one word of its own.', $tiers[@name ne $names(@id)])"/>
    <xsl:sequence select="lib:line(0)"/>
    <TEI>
      <xsl:sequence select="
        profile:header($tei, profile:persons($tei, $independent, $names), profile:tier-list($tiers, $names))"/>
      <xsl:sequence select="lib:line(1)"/>
      <text>
        <xsl:sequence select="profile:timeline($point-ids, '#'), lib:line(2)"/>
        <body>
          <div type="Situation" subtype="d0">
            <xsl:apply-templates select="$independent/ts:annotation" mode="profile:block">
              <xsl:sort select="$interval-of(@id)?start"/>
              <xsl:with-param name="names" select="$names" tunnel="yes"/>
              <xsl:with-param name="interval-of" select="$interval-of" tunnel="yes"/>
              <xsl:with-param name="point-ids" select="$point-ids" tunnel="yes"/>
            </xsl:apply-templates>
          </div>
        </body>
      </text>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- For each tier, by its id: its name, as one word that none of the others has. -->
  <xsl:function name="profile:distinct-names" as="map(xs:string, xs:string)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:variable name="names" as="xs:string*" select="lib:distinct-names($tiers ! lib:token(@name))"/>
    <xsl:sequence select="map:merge(for-each-pair($tiers ! string(@id), $names, map:entry#2))"/>
  </xsl:function>

  <!-- A dependent annotation stands inside its parent, so a tier with any that has none is independent. -->
  <xsl:function name="profile:is-nested" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@parent and not(map:contains(profile:by-parent($tier), ''))"/>
  </xsl:function>

  <xsl:function name="profile:by-parent" as="map(*)" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:by-parent($tier, lib:times($tier/..))"/>
  </xsl:function>

  <xsl:function name="profile:tier-list" as="element(tei:note)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <note type="TEMPLATE_DESC">
      <xsl:for-each select="$tiers">
        <xsl:variable name="nested-tier" as="element(ts:tier)?" select=".[profile:is-nested(.)]"/>
        <note>
          <note type="code">{$names(@id)}</note>
          <note type="parent">{($nested-tier ! $names(@parent), '-')[1]}</note>
          <note type="type">{($nested-tier ! $profile:constraints(@relation), '-')[1]}</note>
          <xsl:where-populated>
            <note type="subtype">{@type}</note>
            <note type="scribe">{@annotator}</note>
            <note type="lang">{@language}</note>
            <note type="role">{@role[. ne profile:implied-role(..)]}</note>
          </xsl:where-populated>
        </note>
      </xsl:for-each>
    </note>
  </xsl:function>

  <!--
    TEICORPO has an utterance for each annotation of an independent tier, and spans for all others. A stated role also
    tells our reader that a person without a name only stands in for a missing speaker.
  -->
  <xsl:function name="profile:implied-role" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      if (profile:is-nested($tier)) then 'annotation' else if (lib:speaker($tier)) then 'speech' else ''"/>
  </xsl:function>

  <xsl:function name="profile:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <xsl:for-each select="lib:persons($tei)">
      <person>
        <xsl:sequence select="@*, *"/>
        <xsl:if test="not(tei:persName)">
          <persName>{@n}</persName>
        </xsl:if>
        <xsl:where-populated>
          <altGrp>
            <xsl:for-each select="$tiers[lib:speaker(.) = current()/@xml:id]">
              <alt type="{$names(@id)}"/>
            </xsl:for-each>
          </altGrp>
        </xsl:where-populated>
      </person>
    </xsl:for-each>
    <!-- A tier that no person names would be merged with all the others. -->
    <xsl:for-each select="$tiers[not(lib:speaker(.))]">
      <person><altGrp><alt type="{$names(@id)}"/></altGrp></person>
    </xsl:for-each>
  </xsl:function>

  <xsl:mode name="profile:block" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="profile:block" as="node()+">
    <xsl:param name="names" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="interval-of" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:sequence select="lib:line(3)"/>
    <annotationBlock who="{$names(../@id)}" start="#{$point-ids($interval-of(@id)?start)}"
      end="#{$point-ids($interval-of(@id)?end)}">
      <xsl:attribute name="xml:id" select="'au.' || @id"/>
      <u><seg>{.}</seg></u>
      <xsl:call-template name="profile:dependents"/>
    </annotationBlock>
  </xsl:template>

  <xsl:template name="profile:dependents" as="element(tei:spanGrp)*">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="names" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="@id"/>
    <xsl:for-each select="key('lib:child-tiers', ../@id)[profile:is-nested(.)]">
      <xsl:where-populated>
        <spanGrp type="{$names(@id)}">
          <xsl:apply-templates select="profile:by-parent(.)($id)" mode="profile:span"/>
        </spanGrp>
      </xsl:where-populated>
    </xsl:for-each>
  </xsl:template>

  <xsl:mode name="profile:span" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="profile:span" as="element(tei:span)">
    <xsl:param name="interval-of" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <span from="#{$point-ids($interval-of(@id)?start)}" to="#{$point-ids($interval-of(@id)?end)}">
      <xsl:attribute name="xml:id" select="'au.' || @id"/>
      <xsl:sequence select="text()"/>
      <xsl:call-template name="profile:dependents"/>
    </span>
  </xsl:template>

</xsl:stylesheet>
