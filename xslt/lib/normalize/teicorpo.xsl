<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEICORPO's dialect. Its header lists the tiers as "templates", each a map of its "rank" and its notes by their types:
  "code" (the name), "parent", "type" (ELAN's constraint), "subtype", "lang" and "scribe", and the "role" that our
  profile adds. @who names a tier, which a person claims in altGrp.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:templates" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each select="$tei/teiHeader//note[@type = 'TEMPLATE_DESC']/note[note/@type = 'code']">
        <xsl:variable name="facts" as="map(*)*"
          select="note[@type][normalize-space()][. ne '-'] ! map:entry(string(@type), string())"/>
        <xsl:map-entry key="string(note[@type = 'code'][1])" select="map:merge((map {'rank': position()}, $facts))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

  <xsl:function name="norm:template" as="map(*)?">
    <xsl:param name="name" as="attribute()?"/>
    <xsl:sequence select="$name ! norm:templates(norm:text(.))(string())"/>
  </xsl:function>

  <xsl:function name="norm:is-teicorpo" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:sequence select="not(norm:is-ours($tei))
      and $tei/teiHeader/(.//note/@type = 'TEMPLATE_DESC' or .//application/lower-case(@ident) = 'teicorpo')"/>
  </xsl:function>

  <!-- Our list of tiers says what these said. -->
  <xsl:template match="note[@type = 'TEMPLATE_DESC'] | person/altGrp[alt/@type]" mode="norm:copy norm:subtract"
    priority="2"/>

  <!-- All text is in a seg that says nothing. -->
  <xsl:template match="u/seg[not(@*)][norm:is-teicorpo(norm:text(.))]" mode="norm:copy" priority="1">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="incident[not(@* or node())][norm:is-teicorpo(norm:text(.))]" mode="norm:subtract" priority="2"/>

  <xsl:key name="norm:alias" match="particDesc//person" use="altGrp/alt/@type"/>

  <xsl:template match="@who[key('norm:alias', .)]" mode="norm:speaker" priority="4" as="map(*)">
    <xsl:sequence select="
      key('norm:alias', .)[1] ! map {'name': norm:code(.), 'person': ., 'alias': string(current())}"/>
  </xsl:template>

  <!--
    The program needs a person for each tier, so our profile gives a tier without a speaker one that says nothing.
  -->
  <xsl:function name="norm:is-nobody" as="xs:boolean">
    <xsl:param name="person" as="element(person)"/>
    <xsl:sequence select="$person/(altGrp and not(@* or * except altGrp))
      and (every $name in $person/altGrp/alt/@type satisfies exists(norm:template($name)?role))"/>
  </xsl:function>

  <xsl:template match="@who[key('norm:alias', .)[1][norm:is-nobody(.)]]" mode="norm:speaker" priority="5" as="map(*)">
    <xsl:sequence select="map {'alias': string()}"/>
  </xsl:template>

  <xsl:template match="person[norm:is-nobody(.)]" mode="norm:copy norm:subtract norm:score" priority="3"/>

  <xsl:template match="u[exists(norm:template(norm:who(.)))]" mode="norm:tier" as="map(*)">
    <xsl:variable name="tier" as="map(*)"><xsl:next-match/></xsl:variable>
    <xsl:variable name="template" as="map(*)" select="norm:template(norm:who(.))"/>
    <xsl:sequence select="map:merge((norm:template-tier($template), map {'type': ()}, $tier))"/>
  </xsl:template>

  <xsl:template match="span[exists(norm:template(../@type))]" mode="norm:tier" as="map(*)">
    <xsl:variable name="tier" as="map(*)"><xsl:next-match/></xsl:variable>
    <xsl:variable name="template" as="map(*)?" select="norm:template(../@type)[?parent = $tier?parent?name]"/>
    <xsl:variable name="inherited" as="map(*)" select="map {'speaker': $tier?parent?speaker}"/>
    <xsl:sequence select="map:merge(($template ! (norm:template-tier(.), $inherited), $tier))"/>
  </xsl:template>

  <!-- What a template says of its tier. -->
  <xsl:function name="norm:template-tier" as="map(*)">
    <xsl:param name="template" as="map(*)"/>
    <xsl:sequence select="map:merge((
      map {'name': string($template?code), 'template': $template},
      $template?subtype ! map {'type': .},
      $template?lang ! map {'language': .}))"/>
  </xsl:function>

  <!-- The tiers that have no annotations. -->
  <xsl:function name="norm:unused-templates" as="map(*)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="used" as="map(*)*"/>
    <xsl:variable name="templates" as="map(*)" select="norm:templates($tei)"/>
    <xsl:variable name="keys" as="map(*)" select="map:merge($used ! map:entry(?name, ?key))"/>
    <xsl:variable name="types" as="xs:string*" select="distinct-values($tei//spanGrp[span]/@type)"/>
    <xsl:for-each select="$templates?*[exists(?code)][not(map:contains($keys, ?code) or ?code = $types)]">
      <xsl:sequence select="map:merge((norm:template-tier(.), map {
        'key': 'template ' || ?code,
        'parent': ?parent ! map {'key': ($keys(.), 'template ' || .)[1]},
        'anchoring': if (starts-with(?type, 'Symbolic')) then 'symbolic' else 'timed'}))"/>
    </xsl:for-each>
  </xsl:function>

  <!--
    Every independent tier is written as utterances, so our defaults decide on the role of one that is plain text.
  -->
  <xsl:template match=".[exists(?template)]" mode="norm:tier-attributes" priority="2" as="attribute()+">
    <xsl:variable name="attributes" as="attribute()+"><xsl:next-match/></xsl:variable>
    <xsl:variable name="has-markup" as="xs:boolean"
      select="exists(?carriers/*[not(self::spanGrp or self::seg[not(* or @*)])])"/>
    <xsl:sequence select="$attributes[$has-markup or name() ne 'role']"/>
    <xsl:where-populated>
      <xsl:attribute name="role" select="?template?role[. = $lib:roles]"/>
      <xsl:attribute name="annotator" select="?template?scribe"/>
    </xsl:where-populated>
    <xsl:choose>
      <xsl:when test="not($attributes/name() = 'relation') or ?anchoring eq 'token'"/>
      <xsl:when test="?anchoring eq 'timed' and ?template?type = 'Time_Subdivision'">
        <xsl:attribute name="relation" select="'time-subdivision'"/>
      </xsl:when>
      <xsl:when test="?anchoring eq 'symbolic' and ?template?type = 'Symbolic_Subdivision'">
        <xsl:attribute name="relation" select="'subdivision'"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- The span of a symbolic tier may repeat the times of its host, or point to nothing. -->
  <xsl:template match="span[starts-with(norm:template(../@type)?type, 'Symbolic')][norm:host(.)]" mode="norm:links"
    priority="5" as="map(*)">
    <xsl:sequence select="map {'parent': norm:host(.)}"/>
  </xsl:template>

</xsl:stylesheet>
