<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tier of each carrier. Where none is declared, there is one for each speaker, each kind of event, and each type of
  span below these. A tier is a map of a "key" that no other has, a "name", and either its "category" or:

    role                     as in a score
    speaker                  see speakers.xsl
    type, language           as in a score
    parent                   the tier above
    anchoring                how its annotations lie in that: "timed", "symbolic" or "token"
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:tier" as="map(*)">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="below" as="element()*"/>
    <xsl:variable name="declared" as="element(category)?" select="norm:declared-tier($carrier)"/>
    <xsl:choose>
      <xsl:when test="$declared">
        <xsl:sequence select="norm:category-tier($declared)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="derived" as="map(*)">
          <xsl:apply-templates select="$carrier" mode="norm:tier">
            <xsl:with-param name="below" select="$below" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:variable name="like" as="element(category)*"
          select="lib:categories(norm:text($carrier))[norm:is-like(., $derived)]"/>
        <xsl:sequence select="if ($like) then norm:category-tier($like[1]) else $derived"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="norm:category-tier" as="map(*)">
    <xsl:param name="category" as="element(category)"/>
    <xsl:sequence select="map {'key': '#' || $category/@xml:id, 'name': string($category/@n), 'category': $category}"/>
  </xsl:function>

  <!-- The tier that a carrier names, unless someone has since given it, or what it annotates, another speaker. -->
  <xsl:function name="norm:declared-tier" as="element(category)?" cache="yes">
    <xsl:param name="carrier" as="element()"/>
    <xsl:variable name="holders" as="element()+"
      select="$carrier, $carrier/parent::spanGrp, $carrier/self::u ! norm:block(.)"/>
    <xsl:variable name="named" as="element(category)?" select="($holders ! norm:named-tier(.))[1]"/>
    <xsl:sequence select="$named[
      every $each in ($carrier, $carrier/self::span ! norm:host(.)) satisfies norm:has-speaker-of-tier($each, .)]"/>
  </xsl:function>

  <xsl:function name="norm:named-tier" as="element(category)?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="norm:targets($element/@ana)[self::category][parent::taxonomy/@xml:id = 'tiers'][1]"/>
  </xsl:function>

  <xsl:function name="norm:has-speaker-of-tier" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="tier" as="element(category)"/>
    <xsl:variable name="who" as="attribute(who)?" select="norm:who($carrier)"/>
    <xsl:sequence select="
      not($who) or '#' || lib:target($who) = lib:tier-speakers(($who/.. ! norm:named-tier(.), $tier)[1])"/>
  </xsl:function>

  <!-- What has been added to our TEI without naming a tier joins one that has the same facts. -->
  <xsl:function name="norm:is-like" as="xs:boolean">
    <xsl:param name="category" as="element(category)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="type" as="xs:string?" select="lib:tier-term($category, 'type')"/>
    <xsl:variable name="anchoring" as="xs:string"
      select="($norm:anchorings(string(lib:tier-term($category, 'relation'))), 'timed')[1]"/>
    <xsl:variable name="speaker" as="xs:string?"
      select="$tier?speaker ! (if (?person) then norm:pointer(?person) else ?name)"/>
    <xsl:variable name="same-place" as="xs:boolean" select="
      if (exists($tier?parent)) then $category/catDesc/ptr[@type = 'parent']/@target = $tier?parent?key
      else not($category/catDesc/ptr[@type = 'parent']) and string($category/@corresp) eq string($speaker)"/>
    <xsl:variable name="same-type" as="xs:boolean" select="$tier?role = ('speech', $tier?type[. ne 'annotation'])
      or $tier?type = ($type, $category/@n) ! lib:token(.)"/>
    <xsl:sequence select="
      lib:tier-term($category, 'role') = $tier?role and $anchoring eq $tier?anchoring and $same-place and $same-type"/>
  </xsl:function>

  <xsl:variable name="norm:anchorings" as="map(xs:string, xs:string)"
    select="map {'association': 'symbolic', 'subdivision': 'symbolic', 'token': 'token'}"/>

  <xsl:mode name="norm:tier" on-no-match="fail"/>

  <xsl:template match="u" mode="norm:tier" as="map(*)">
    <xsl:variable name="speaker" as="map(*)?" select="norm:speaker(norm:who(.))"/>
    <xsl:sequence select="map {
      'key': 'speech ' || norm:speaker-key($speaker), 'name': ($speaker?name, 'speech')[1],
      'role': 'speech', 'speaker': $speaker, 'anchoring': 'timed'}"/>
  </xsl:template>

  <!-- A pause, gap or writing is an incident of that type. -->
  <xsl:template match="*" mode="norm:tier" as="map(*)">
    <xsl:variable name="speaker" as="map(*)?" select="norm:speaker(norm:who(.))"/>
    <xsl:variable name="role" as="xs:string"
      select="if (local-name() = $lib:event-roles) then local-name() else 'incident'"/>
    <xsl:variable name="type" as="xs:string" select="string((@type[normalize-space()], local-name())[1])"/>
    <xsl:sequence select="map {
      'key': string-join(($role, norm:speaker-key($speaker), $type), ' '),
      'name': string-join((norm:owner($speaker), '[' || $type || ']'), ' '),
      'role': $role, 'speaker': $speaker, 'type': $type, 'anchoring': 'timed'}"/>
  </xsl:template>

  <!-- $below are the spans that have led to this one, since spans may point at each other in a circle. -->
  <xsl:template match="span" mode="norm:tier" as="map(*)">
    <xsl:param name="below" as="element()*" tunnel="yes"/>
    <xsl:variable name="links" as="map(*)" select="norm:links(.)"/>
    <xsl:variable name="own-speaker" as="map(*)?" select="norm:speaker((@who, parent::spanGrp/@who)[1])"/>
    <xsl:variable name="host" as="element()?"
      select="$links?host[empty($own-speaker) or norm:speaker(norm:who(.))?name = $own-speaker?name]"/>
    <xsl:variable name="parent" as="map(*)?"
      select="(($links?parent, $host)[1] except $below) ! norm:tier(., ($below, current()))"/>
    <xsl:variable name="speaker" as="map(*)?"
      select="if (exists($parent)) then $own-speaker else norm:speaker(norm:who(.))"/>
    <xsl:variable name="type" as="xs:string"
      select="string(((parent::spanGrp, .) ! (@type, @n)[string()], 'annotation')[1])"/>
    <xsl:variable name="language" as="xs:string?" select="parent::spanGrp/@xml:lang"/>
    <xsl:variable name="anchoring" as="xs:string"
      select="if ($links?tokens) then 'token' else if ($links?parent) then 'symbolic' else 'timed'"/>
    <xsl:variable name="owner" as="xs:string?" select="(norm:owner($speaker), $parent?name)[1]"/>
    <xsl:variable name="key" as="xs:string"
      select="string-join(($parent?key, $anchoring, norm:speaker-key($speaker), $type, $language), ' ')"/>
    <xsl:variable name="name" as="xs:string"
      select="if (exists($owner)) then $owner || ' [' || $type || ']' else $type"/>
    <xsl:sequence select="map {'key': $key, 'name': $name, 'role': 'annotation', 'speaker': $speaker, 'type': $type,
      'language': $language, 'parent': $parent, 'anchoring': $anchoring}"/>
  </xsl:template>

  <!-- What a speaker's tiers are named after. A speaker's "alias" is the name of the tier that the file gives. -->
  <xsl:function name="norm:owner" as="xs:string?">
    <xsl:param name="speaker" as="map(*)?"/>
    <xsl:sequence select="($speaker?alias, $speaker?name)[1]"/>
  </xsl:function>

  <!-- Two persons may have one code. -->
  <xsl:function name="norm:speaker-key" as="xs:string">
    <xsl:param name="speaker" as="map(*)?"/>
    <xsl:sequence select="generate-id($speaker?person) || norm:owner($speaker)"/>
  </xsl:function>

  <!-- All the tiers in their order, each with its "carriers". -->
  <xsl:function name="norm:tiers" as="map(*)*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="used" as="map(*)*" select="norm:carriers($tei) ! map:put(norm:tier(., ()), 'carriers', .)"/>
    <xsl:for-each-group group-by="?key"
      select="lib:categories($tei) ! norm:category-tier(.), $used, norm:unused-templates($tei, $used)">
      <xsl:sort select="if (?category) then 0 else (?template?rank, xs:double('INF'))[1]"/>
      <xsl:sequence select="map:put(., 'carriers', current-group()?carriers)"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
