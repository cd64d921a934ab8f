<?xml version="1.0" encoding="UTF-8"?>
<!--
  The user's tier map: rules that match tier names and set role, speaker, parent, type and language.
  For each of these, the first matching rule that has it counts. See docs/reference/tiers.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>A tier map, which says which tiers are speech and whose they are. Give its path, its URI or the
    document itself. See docs/reference/tiers.md.</xd:desc></xd:doc>
  <xsl:param name="tiers" as="item()?" select="()"/>

  <xsl:variable name="lib:tier-rules" as="element(tier)*">
    <xsl:apply-templates select="lib:document($tiers)/*" mode="lib:check-map"/>
  </xsl:variable>

  <xsl:mode name="lib:check-map" on-no-match="fail"/>

  <xsl:template match="/tiers" mode="lib:check-map" as="element(tier)*">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="/tiers/tier[count(@name | @match) eq 1 or @type and not(@name | @match)]" mode="lib:check-map"
    priority="2" as="element(tier)">
    <xsl:apply-templates select="@*" mode="#current"/>
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="/tiers/tier" mode="lib:check-map" as="empty-sequence()">
    <xsl:sequence select="lib:refuse-rule(., 'needs either a name or a match, or else a type to choose tiers by')"/>
  </xsl:template>

  <xsl:template match="@name | @role[. = $lib:roles] | @kind[. = $lib:kinds] | @speaker | @parent | @type | @language"
    mode="lib:check-map" priority="1"/>

  <xsl:template match="@kind" mode="lib:check-map" as="empty-sequence()">
    <xsl:sequence select="
      lib:refuse-rule(.., 'has the kind ' || lib:quoted(.) || ', which is none of ' || string-join($lib:kinds, ', '))"/>
  </xsl:template>

  <xsl:template match="@role" mode="lib:check-map" as="empty-sequence()">
    <xsl:sequence select="
      lib:refuse-rule(.., 'has the role ' || lib:quoted(.) || ', which is none of ' || string-join($lib:roles, ', '))"/>
  </xsl:template>

  <xsl:template match="@match" mode="lib:check-map" as="empty-sequence()">
    <xsl:if test="
      some $value in ('', ../(@speaker, @parent, @type, @language)) satisfies not(lib:is-pattern(., $value))">
      <xsl:sequence select="lib:refuse-rule(..,
        'has a match or a replacement that is not a valid regular expression')"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="lib:check-map" as="empty-sequence()">
    <xsl:sequence select="lib:refuse-rule(.., 'has the unknown attribute ' || name())"/>
  </xsl:template>

  <xsl:function name="lib:refuse-rule" as="empty-sequence()">
    <xsl:param name="rule" as="element(tier)"/>
    <xsl:param name="fault" as="xs:string"/>
    <xsl:sequence select="
      ts:fail('bad-tier-map', 'Rule ' || count($rule/preceding-sibling::*) + 1 || ' of the tier map '
      || $fault || '.', ())"/>
  </xsl:function>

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
  <xsl:function name="lib:mapped-tiers" as="document-node()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="list" as="document-node()">
      <xsl:document>
        <lib:tiers>
          <xsl:sequence select="$score/@*"/>
          <xsl:apply-templates select="$score/ts:tier" mode="lib:map-tier"/>
        </lib:tiers>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="unused" as="element(tier)*"
      select="$lib:tier-rules[not(some $tier in $score/ts:tier satisfies lib:applies(., $tier))]"/>
    <xsl:variable name="circular" as="element(ts:tier)*" select="$list/*/ts:tier[lib:is-own-ancestor(.)]"/>
    <xsl:sequence select="ts:warn('unused-tier-rule', 'A rule of the tier map matches no tier.',
      $unused ! lib:quoted((@name, @match, @type)[1]))"/>
    <xsl:sequence select="
      if ($circular) then ts:fail('bad-tier-map', 'The tier map makes a tier depend on itself.', $circular[1])
      else $list"/>
  </xsl:function>

  <!-- Where a reader makes a tier of one name for each speaker, a rule may go by that name. -->
  <xsl:function name="lib:applies" as="xs:boolean">
    <xsl:param name="rule" as="element(tier)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      if ($rule/@name) then $rule/@name = ($tier/@name, $tier/@lib:short-name)
      else if ($rule/@match) then matches($tier/@name, '^(?:' || $rule/@match || ')$', 's')
      else $rule/@type = $tier/@type"/>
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

  <xsl:template match="ts:tier" mode="lib:map-tier" as="element(ts:tier)">
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each-group select="$lib:tier-rules[lib:applies(., $tier)]/(@* except (@name, @match))" group-by="name()">
        <xsl:apply-templates select="." mode="#current">
          <xsl:with-param name="tier" select="$tier"/>
          <xsl:with-param name="value"
            select="if (../@match) then lib:substituted($tier/@name, ../@match, .) else string()"/>
        </xsl:apply-templates>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@role" mode="lib:map-tier" as="attribute()+">
    <xsl:sequence select="."/>
    <xsl:attribute name="assigned-role" select="true()"/>
  </xsl:template>

  <!-- In a rule that has no name or match, the type chooses the tiers. -->
  <xsl:template match="tier[not(@name | @match)]/@type" mode="lib:map-tier"/>

  <xsl:template match="@kind | @type | @language" mode="lib:map-tier" as="attribute()">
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
    <xsl:variable name="parent" as="xs:string"
      select="string($tier/../ts:tier[@name ne ''][@name eq $value][1]/@id)"/>
    <xsl:choose>
      <xsl:when test="$value = tail(lib:lineage($tier))/@lib:short-name"/>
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
