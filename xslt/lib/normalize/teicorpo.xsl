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

  <!-- Nor does the one div that holds the whole body, so no writer loses anything with it. -->
  <xsl:template match="body/div[@subtype = 'd0'][count(../*) eq 1]" mode="lib:subtract" priority="6">
    <xsl:apply-templates select="@* except (@type, @subtype), node() except head[norm:gives-only-bounds(.)]"
      mode="#current"/>
  </xsl:template>

  <xsl:function name="norm:gives-only-bounds" as="xs:boolean">
    <xsl:param name="head" as="element(head)"/>
    <xsl:sequence select="not($head/text()[normalize-space()] or $head/*[not(@type = ('start', 'end'))])"/>
  </xsl:function>

  <!-- Speakers and tiers. -->

  <xsl:key name="norm:alias" match="particDesc//person" use="altGrp/alt/@type"/>

  <xsl:template match="@who[key('norm:alias', .)]" mode="norm:speaker" priority="4" as="map(*)">
    <xsl:sequence select="key('norm:alias', .)[1] ! map {'name': norm:code(.), 'person': ., 'alias': string(current())}"/>
  </xsl:template>

  <!-- The program needs a person for each tier, so our profile gives a tier without a speaker one that says nothing. -->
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
    <xsl:sequence select="map:merge(($template ! (norm:template-tier(.), map {'speaker': $tier?parent?speaker}), $tier))"/>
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

  <!-- Every independent tier is written as utterances, so our defaults decide on the role of one that is plain text. -->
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

  <!-- Times. One when with the interval -1 stands for all that are not known, so it is no point. -->

  <xsl:function name="norm:is-placeholder" as="xs:boolean">
    <xsl:param name="when" as="element()?"/>
    <xsl:sequence select="$when/self::when/@interval = '-1' and norm:has-placeholders(norm:text($when))"/>
  </xsl:function>

  <!-- Elsewhere, -1 may well be the second before another point. -->
  <xsl:function name="norm:has-placeholders" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:sequence select="norm:is-teicorpo($tei) or not(norm:is-ours($tei) or distinct-values($tei//when/@since)[2])"/>
  </xsl:function>

  <xsl:function name="norm:names-placeholder" as="xs:boolean">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="norm:is-placeholder(norm:targets($pointer)[1])"/>
  </xsl:function>

  <!-- What has a start and no end is an instant, unless the next block goes on from the unknown time. -->
  <xsl:function name="norm:is-endless" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:variable name="block" as="element()?" select="norm:block($carrier)"/>
    <xsl:sequence select="norm:names-placeholder($block/@end) and exists(norm:named-point($block/@start))
      and not(norm:names-placeholder($block/following-sibling::*[1][@who = $block/@who]/@start))"/>
  </xsl:function>

  <xsl:template match="*[norm:is-endless(.)]" mode="norm:stated-end" as="map(*)">
    <xsl:sequence select="norm:stated-start(.)"/>
  </xsl:template>

  <xsl:template match=".[?carriers and (every $each in ?carriers satisfies norm:is-endless($each))]"
    mode="norm:tier-attributes" priority="3" as="attribute()+">
    <xsl:next-match/>
    <xsl:if test="empty(?parent)">
      <xsl:attribute name="unit" select="'point'"/>
    </xsl:if>
  </xsl:template>

  <!-- The parts of a time subdivision meet at times that are not known. -->
  <xsl:template match="span/@to[norm:names-placeholder(.)]" mode="norm:span-point" as="map(*)?">
    <xsl:sequence select="..[following-sibling::span[1][norm:names-placeholder(@from)]] ! norm:own-point(., '.end')"/>
  </xsl:template>

  <xsl:template match="span/@from[norm:names-placeholder(.)]" mode="norm:span-point" as="map(*)?">
    <xsl:sequence select="../preceding-sibling::span[1][norm:names-placeholder(@to)] ! norm:own-point(., '.end')"/>
  </xsl:template>

  <!--
    Transcriber's background noise stands within the speech, with a pointer to its start as a description. It becomes an
    event of its own, which lasts until the next one, or to the end. The level "off" only ends it.
  -->
  <xsl:function name="norm:is-background" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists($element/self::incident[@type = 'background']/desc[@type = 'time'])"/>
  </xsl:function>

  <xsl:template match="u[.//incident[norm:is-background(.)]]" mode="norm:parts" as="element()+">
    <xsl:next-match/>
    <xsl:sequence select=".//incident[norm:is-background(.)]"/>
  </xsl:template>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:copy norm:subtract" priority="9"/>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:tier" as="map(*)">
    <xsl:sequence select="map {
      'key': 'background', 'name': 'Background', 'role': 'incident', 'type': 'background', 'anchoring': 'timed'}"/>
  </xsl:template>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:links" as="map(*)">
    <xsl:variable name="next" as="element()?" select="following::incident[norm:is-background(.)][1]"/>
    <xsl:variable name="last" as="element()" select="(., (norm:text(.)//u)[last()])[last()]"/>
    <xsl:variable name="end" as="map(*)" select="
      if (desc[@type = 'level'] = 'off') then norm:background-start(.)
      else if ($next) then norm:background-start($next)
      else norm:end($last)"/>
    <xsl:sequence select="map {'start': norm:background-start(.), 'end': $end}"/>
  </xsl:template>

  <xsl:function name="norm:background-start" as="map(*)">
    <xsl:param name="incident" as="element(incident)"/>
    <xsl:variable name="time" as="xs:string" select="normalize-space($incident/desc[@type = 'time'][1])"/>
    <xsl:sequence select="(
      key('norm:id', lib:target($time), norm:text($incident))/self::when ! norm:point(.),
      lib:number($time) ! norm:point-at(., $incident),
      norm:start(($incident/ancestor::u, $incident)[1]))[1]"/>
  </xsl:function>

  <xsl:template match="incident[norm:is-background(.)]" mode="norm:value" priority="2" as="text()">
    <xsl:value-of select="@subtype, desc[not(@type = 'time')] ! ('(' || . || ')')"/>
  </xsl:template>

</xsl:stylesheet>
