<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI as TEICORPO, corflow and trjs need it: a list of tiers in the notes, persons that name their tiers, plain text in
  u/seg, and spans that point to times. It names tiers in @who, so it does not conform to ISO 24624.

    java -jar saxon-he.jar -xsl:teicorpo.xsl -s:talk.xml -o:talk.tei_corpo.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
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
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier"/>
    <xsl:variable name="intervals" as="map(*)*" select="ts:intervals($score)?*"/>
    <xsl:variable name="children" as="map(xs:string, map(*))"
      select="map:merge($tiers[@parent] ! map:entry(string(@id), lib:by-parent(., lib:times($score))))"/>
    <!-- A dependent annotation stands inside its parent, so a tier with any that has none is independent. -->
    <xsl:variable name="roots" as="element(ts:tier)*"
      select="$tiers[not(@parent) or map:contains($children(@id), '')]"/>
    <xsl:variable name="names" as="xs:string*" select="lib:distinct-names($tiers ! lib:token(@name))"/>
    <xsl:variable name="plan" as="map(*)" select="map {
      'names': map:merge(for-each-pair($tiers, $names, function ($tier, $name) {map:entry(string($tier/@id), $name)})),
      'intervals': map:merge($intervals ! map:entry(string(?annotation/@id), .)),
      'points': ts:point-ids((0, $intervals?('start', 'end'))),
      'children': $children,
      'roots': $roots}"/>
    <xsl:sequence select="
      profile:report($tei, $score, ('hierarchy', 'tier-types', 'tier-languages', 'annotators')),
      lib:report-estimates($intervals[not(lib:is-symbolic(?annotation/..))]),
      ts:loss('lost-hierarchy', 'A tier with annotations outside their parents is independent.',
        $roots[@parent][not(@parent-source = 'guessed')]),
      ts:warn('tier-renamed', 'A tier''s name has to be one word of its own.', $tiers[@name ne $plan?names(@id)]),
      lib:line(0)"/>
    <TEI>
      <xsl:sequence select="
        profile:header($tei, profile:persons($tei, $plan), profile:tier-list($tiers, $plan)), lib:line(1)"/>
      <text>
        <xsl:sequence select="profile:timeline($plan?points, '#'), lib:line(2)"/>
        <body>
          <div type="Situation" subtype="d0">
            <xsl:for-each select="$roots/ts:annotation">
              <xsl:sort select="$plan?intervals(@id)?start"/>
              <xsl:sequence select="lib:line(3), profile:block(., $plan)"/>
            </xsl:for-each>
          </div>
        </body>
      </text>
    </TEI>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:function name="profile:tier-list" as="element(tei:note)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <note type="TEMPLATE_DESC">
      <xsl:for-each select="$tiers">
        <xsl:variable name="dependent" as="element()?" select=". except $plan?roots"/>
        <note>
          <note type="code">{$plan?names(@id)}</note>
          <note type="parent">{($dependent ! $plan?names(@parent), '-')[1]}</note>
          <note type="type">{($dependent ! $profile:constraints(@relation), '-')[1]}</note>
          <xsl:where-populated>
            <note type="subtype">{@type}</note>
            <note type="scribe">{@annotator}</note>
            <note type="lang">{@language}</note>
          </xsl:where-populated>
        </note>
      </xsl:for-each>
    </note>
  </xsl:function>

  <!-- A tier that no person names would be merged with all the others. -->
  <xsl:function name="profile:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:for-each select="lib:persons($tei), $plan?roots[not(lib:speaker(.))]">
      <person>
        <xsl:sequence select="self::tei:person/(@*, *)"/>
        <xsl:if test="self::tei:person[not(tei:persName)]">
          <persName>{@n}</persName>
        </xsl:if>
        <xsl:where-populated>
          <altGrp>
            <xsl:for-each select="self::ts:tier, $plan?roots[lib:speaker(.) = current()/@xml:id]">
              <alt type="{$plan?names(@id)}"/>
            </xsl:for-each>
          </altGrp>
        </xsl:where-populated>
      </person>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="profile:block" as="element(tei:annotationBlock)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="interval" as="map(*)" select="$plan?intervals($annotation/@id)"/>
    <annotationBlock who="{$plan?names($annotation/../@id)}" start="#{$plan?points($interval?start)}"
      end="#{$plan?points($interval?end)}">
      <xsl:attribute name="xml:id" select="'au.' || $annotation/@id"/>
      <u><seg>{$annotation}</seg></u>
      <xsl:sequence select="profile:dependents($annotation, $plan)"/>
    </annotationBlock>
  </xsl:function>

  <xsl:function name="profile:dependents" as="element(tei:spanGrp)*">
    <xsl:param name="parent" as="element(ts:annotation)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:for-each select="$parent/key('lib:child-tiers', ../@id) except $plan?roots">
      <xsl:where-populated>
        <spanGrp type="{$plan?names(@id)}">
          <xsl:for-each select="$plan?children(@id)($parent/@id)">
            <span from="#{$plan?points($plan?intervals(@id)?start)}" to="#{$plan?points($plan?intervals(@id)?end)}">
              <xsl:attribute name="xml:id" select="'au.' || @id"/>
              <xsl:sequence select="text(), profile:dependents(., $plan)"/>
            </span>
          </xsl:for-each>
        </spanGrp>
      </xsl:where-populated>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
