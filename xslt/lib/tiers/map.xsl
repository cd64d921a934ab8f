<?xml version="1.0" encoding="UTF-8"?>
<!--
  The user's tier map: rules that match tier names and set role, speaker, parent, type and language.
  For each of these, the first matching rule that has it counts. See docs/tiers.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>A tier map: its path, its URI, or the document itself.</xd:desc></xd:doc>
  <xsl:param name="tiers" as="item()?" select="()"/>

  <xsl:variable name="lib:tier-rules" as="element(tier)*">
    <xsl:apply-templates select="lib:document($tiers)/*" mode="lib:check-map"/>
  </xsl:variable>

  <xsl:mode name="lib:check-map" on-no-match="fail"/>

  <xsl:template match="/tiers" mode="lib:check-map" as="element(tier)*">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="/tiers/tier" mode="lib:check-map" as="element(tier)">
    <xsl:variable name="faults" as="xs:string*">
      <xsl:sequence select="
        'needs either a name or a match'[count(current()/(@name | @match)) ne 1],
        (@* except (@name, @match, @role, @speaker, @parent, @type, @language))
          ! ('has the unknown attribute ' || name()),
        @role[not(. = $lib:roles)]
          ! ('has the role ' || lib:quoted(.) || ', which is none of ' || string-join($lib:roles, ', '))"/>
      <xsl:sequence select="
        for $match in @match, $value in ('', @speaker, @parent, @type, @language)
        return 'has a match or a replacement that is not a valid regular expression'[
          not(lib:is-pattern($match, $value))]"/>
    </xsl:variable>
    <xsl:sequence select="
      if (empty($faults)) then .
      else ts:fail('bad-tier-map',
        'Rule ' || count(preceding-sibling::*) + 1 || ' of the tier map ' || $faults[1] || '.', ())"/>
  </xsl:template>

  <xsl:template match="*" mode="lib:check-map" as="element(tier)?">
    <xsl:sequence select="ts:fail('bad-tier-map', 'A tier map is a &lt;tiers&gt; of &lt;tier&gt; rules, in no
      namespace; this one has &lt;' || name() || '&gt;.', ())"/>
  </xsl:template>

  <xsl:function name="lib:is-pattern" as="xs:boolean">
    <xsl:param name="match" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:try select="string-length(lib:substituted('', $match, $value)) ge 0">
      <xsl:catch select="false()"/>
    </xsl:try>
  </xsl:function>

  <!-- The tiers without their annotations. An empty speaker or parent means "none", so that no default applies. -->
  <xsl:function name="lib:mapped-tiers" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="mapped" as="element(ts:tier)*">
      <xsl:for-each select="$score/ts:tier">
        <xsl:variable name="tier" as="element(ts:tier)" select="."/>
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:for-each-group select="$lib:tier-rules[lib:applies(., $tier)]/(@* except (@name, @match))"
            group-by="name()">
            <xsl:apply-templates select="." mode="lib:map-tier">
              <xsl:with-param name="tier" select="$tier"/>
              <xsl:with-param name="value"
                select="if (../@match) then lib:substituted($tier/@name, ../@match, .) else string()"/>
            </xsl:apply-templates>
          </xsl:for-each-group>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="list" as="element(ts:score)" select="lib:rebuilt($score, $mapped)"/>
    <xsl:sequence select="
      ts:warn('unused-tier-rule', 'A rule of the tier map matches no tier.',
        $lib:tier-rules[not(some $tier in $score/ts:tier satisfies lib:applies(., $tier))]
          ! lib:quoted(@name | @match)),
      $list/ts:tier[lib:parent-tier(lib:lineage(.)[last()]) is .][1]
        ! ts:fail('bad-tier-map', 'The tier map makes a tier depend on itself.', .),
      $list"/>
  </xsl:function>

  <xsl:function name="lib:applies" as="xs:boolean">
    <xsl:param name="rule" as="element(tier)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$rule/@name = $tier/@name
      or exists($rule/@match) and matches($tier/@name, '^(?:' || $rule/@match || ')$', 's')"/>
  </xsl:function>

  <!--
    The value with $1, $2 and so on filled in. The added "!" is for replace(), which refuses a pattern such as ".*".
  -->
  <xsl:function name="lib:substituted" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="match" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="replace($name || '!', '^(?:' || replace($match, '([^\\])\$$', '$1') || ')!$', $value, 's')"/>
  </xsl:function>

  <xsl:mode name="lib:map-tier" on-no-match="fail"/>

  <xsl:template match="@role | @type | @language" mode="lib:map-tier" as="attribute()">
    <xsl:param name="value" as="xs:string"/>
    <xsl:attribute name="{name()}" select="$value"/>
  </xsl:template>

  <xsl:template match="@speaker" mode="lib:map-tier" as="attribute()+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:attribute name="speaker-name" select="$value"/>
    <xsl:attribute name="speaker-source" select="'assigned'"/>
  </xsl:template>

  <xsl:template match="@parent" mode="lib:map-tier" as="attribute()*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="parent" as="xs:string" select="string($tier/../ts:tier[@name eq $value][$value][1]/@id)"/>
    <xsl:choose>
      <xsl:when test="$value and not($parent)">
        <xsl:sequence select="ts:warn('tier-rule-ignored',
          'The tier map names the parent ' || lib:quoted($value) || ', and there is no such tier.', $tier)"/>
      </xsl:when>
      <xsl:when test="$parent eq $tier/@parent"/>
      <xsl:when test="lib:is-symbolic($tier)">
        <xsl:sequence select="ts:warn('tier-rule-ignored',
          'A tier whose annotations have no times of their own cannot be given another parent.', $tier)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="parent" select="$parent"/>
        <xsl:attribute name="parent-source" select="'assigned'"/>
        <xsl:attribute name="relation" select="'inclusion'"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
