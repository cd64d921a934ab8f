<?xml version="1.0" encoding="UTF-8"?>
<!-- Roles for the tiers of the list that have none from the source or the tier map, by what evidence.xsl has noted. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lib:default-role" on-no-match="shallow-copy"/>

  <xsl:function name="lib:with-default-roles" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:apply-templates select="$list" mode="lib:default-role"/>
  </xsl:function>

  <xsl:template match="ts:tier[not(@role | @parent)][@named = $lib:event-roles]" mode="lib:default-role" priority="3">
    <xsl:sequence select="lib:in-role(., @named)"/>
  </xsl:template>

  <xsl:template match="ts:tier[not(@role)][lib:spoken-tier(lib:top-tier(.)) is .]" mode="lib:default-role"
    priority="2">
    <xsl:sequence select="lib:in-role(., 'speech')"/>
  </xsl:template>

  <xsl:template match="ts:tier[not(@role)]" mode="lib:default-role" priority="1">
    <xsl:sequence select="lib:in-role(., 'annotation')"/>
  </xsl:template>

  <xsl:function name="lib:in-role" as="element(ts:tier)">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:copy select="$tier">
      <xsl:sequence select="@*"/>
      <xsl:attribute name="role" select="$role"/>
    </xsl:copy>
  </xsl:function>

  <!-- Given an independent tier, finds the one among it and its descendants that holds their speech, if any does. -->
  <xsl:mode name="lib:spoken-tier" on-no-match="fail"/>

  <xsl:function name="lib:spoken-tier" as="element(ts:tier)?" cache="yes">
    <xsl:param name="independent" as="element(ts:tier)"/>
    <xsl:apply-templates select="$independent" mode="lib:spoken-tier"/>
  </xsl:function>

  <xsl:template match="ts:tier[(., lib:descendant-tiers(.))/@role = 'speech']" mode="lib:spoken-tier" priority="9"/>

  <xsl:template match="ts:tier[@named = ('annotation', $lib:event-roles)]" mode="lib:spoken-tier" priority="8"/>

  <!-- Toolbox and FLEx put the speech below a tier of reference numbers. -->
  <xsl:template match="ts:tier[@named = 'label' or @role]" mode="lib:spoken-tier" priority="7" as="element(ts:tier)?">
    <xsl:variable name="below" as="element(ts:tier)*" select="
      lib:parents-first(lib:descendant-tiers(.)[not(@role)][@values = ('phrases', 'words')][lib:can-be-speech(.)])"/>
    <!-- Under names that say nothing, the speech is what other tiers analyse. -->
    <xsl:variable name="analysed" as="element(ts:tier)*" select="$below[@named = ''][lib:descendant-tiers(.)]"/>
    <xsl:sequence select="($below[@named = 'utterance'], $below[@named = 'word'], lib:unnamed-phrases($analysed),
      $analysed[@relation = 'time-subdivision'], lib:unnamed-phrases($below))[1]"/>
  </xsl:template>

  <xsl:template match="ts:tier[@coded = 'true']" mode="lib:spoken-tier" priority="6"/>

  <!-- Among an owner's independent tiers, one that is named for utterances is the speech. A tier of words is speech
       only where there are no utterances, and a tier whose name says nothing only where there are neither. -->
  <xsl:template match="ts:tier[@named = 'utterance']" mode="lib:spoken-tier" priority="5" as="element(ts:tier)?">
    <xsl:if test="not(@values = 'words' and @owner = '' and lib:unnamed-phrases(lib:rivals(.)))">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="ts:tier[@values = 'codes']" mode="lib:spoken-tier" priority="4"/>

  <xsl:template match="ts:tier[@named = 'word']" mode="lib:spoken-tier" priority="3" as="element(ts:tier)?">
    <xsl:if test="not(lib:has-spoken-rival(.) or lib:unnamed-phrases(lib:rivals(.)))">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <!-- Our writers put a speaker's overlaps in tiers such as "Lea (2)". -->
  <xsl:template match="ts:tier[matches(@name, ' \([0-9]+\)$')][@owner ne '']" mode="lib:spoken-tier" priority="2"
    as="element(ts:tier)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="ts:tier[@values = 'phrases']" mode="lib:spoken-tier" priority="1" as="element(ts:tier)?">
    <xsl:if test="@owner = '' or not(lib:has-spoken-rival(.))">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:spoken-tier" as="element(ts:tier)?">
    <xsl:if test="not(lib:has-spoken-rival(.) or lib:rivals(.)/@named = 'word')">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <!-- The owner's other independent tiers that are not empty. -->
  <xsl:function name="lib:rivals" as="element(ts:tier)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/../ts:tier[@owner eq $tier/@owner][not(@parent)][@values ne 'none'] except $tier"/>
  </xsl:function>

  <xsl:function name="lib:has-spoken-rival" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="exists(lib:rivals($tier)[@named = 'utterance' or @role = 'speech'])"/>
  </xsl:function>

  <!-- The tiers that hold phrases under a name that says nothing. -->
  <xsl:function name="lib:unnamed-phrases" as="element(ts:tier)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:sequence select="$tiers[@named = ''][@values = 'phrases']"/>
  </xsl:function>

  <!-- A block has one utterance (5.4) and an event has times (6.3.2); a tier that cannot comply is an annotation. -->
  <xsl:function name="lib:with-possible-roles" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="impossible" as="element(ts:tier)*"
      select="$list/*/ts:tier[lib:is-symbolic(.)][@role ne 'annotation'][not(lib:is-sole-speech(., $score))]"/>
    <xsl:sequence select="ts:warn('impossible-role', 'A tier without times of its own can be speech only if it alone
      gives one utterance for each parent annotation, and cannot hold events; it is an annotation tier.',
      $impossible)"/>
    <xsl:document>
      <xsl:copy select="$list/*">
        <xsl:sequence select="@*, ts:tier ! (if (. intersect $impossible) then lib:in-role(., 'annotation') else .)"/>
      </xsl:copy>
    </xsl:document>
  </xsl:function>

  <xsl:function name="lib:is-sole-speech" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="head" as="element(ts:tier)" select="lib:head($tier)"/>
    <xsl:variable name="steps" as="element(ts:tier)*" select="lib:lineage($tier) intersect lib:associates($head)"/>
    <xsl:sequence select="
      lib:can-be-speech($tier)
      and ($head, lib:associates($head))[@role = 'speech'][1] is $tier
      and (every $step in $steps satisfies lib:is-one-to-one(key('lib:tier', $step/@id, $score)))"/>
  </xsl:function>

  <xsl:function name="lib:is-one-to-one" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:all-distinct($tier/*/@parent) and lib:parents-are-in-parent-tier($tier)"/>
  </xsl:function>

</xsl:stylesheet>
