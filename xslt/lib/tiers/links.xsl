<?xml version="1.0" encoding="UTF-8"?>
<!-- Speakers and parents for the tiers of the list. A guess is marked as one, so that no writer reports its loss. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lib:guess-links" on-no-match="shallow-copy"/>

  <xsl:function name="lib:with-guessed-links" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:apply-templates select="$list" mode="lib:guess-links"/>
  </xsl:function>

  <xsl:template match="ts:tier" mode="lib:guess-links" as="element(ts:tier)">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="." mode="lib:guess-speaker"/>
      <xsl:apply-templates select="." mode="lib:guess-parent"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="lib:guess-speaker" on-no-match="deep-skip"/>

  <xsl:template match="ts:tier[@speaker or @speaker-name or @parent or ../@speakers = 'declared']"
    mode="lib:guess-speaker" priority="3"/>

  <xsl:template match="ts:tier[@owner ne '']" mode="lib:guess-speaker" priority="2" as="attribute()+">
    <xsl:attribute name="speaker-name" select="@owner"/>
    <xsl:attribute name="speaker-source" select="'guessed'"/>
  </xsl:template>

  <xsl:template match="ts:tier[@role = 'speech'][@values ne 'none'][lib:may-be-a-person(.)]"
    mode="lib:guess-speaker" priority="1" as="attribute()+">
    <xsl:attribute name="speaker-name" select="@name"/>
    <xsl:attribute name="speaker-source" select="'guessed'"/>
  </xsl:template>

  <xsl:function name="lib:may-be-a-person" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="name" as="xs:string" select="$tier/@name"/>
    <xsl:sequence select="
      lib:has-speaker-name($tier) or normalize-space($name)
      and not(matches(lower-case($name), '^(default|intervals?|tier ?[0-9]*)$') or lib:named-role($name))"/>
  </xsl:function>

  <xsl:mode name="lib:guess-parent" on-no-match="deep-skip"/>

  <!-- Where the format has no hierarchy, an annotation tier depends on its owner's only speech tier. -->
  <xsl:template match="*[@hierarchy = 'none']/ts:tier[@role = 'annotation'][not(@parent | @parent-source)]"
    mode="lib:guess-parent" as="attribute()*">
    <xsl:variable name="speech" as="element(ts:tier)*"
      select="../ts:tier[@role = 'speech'][@owner eq current()/@owner][@values ne 'none']"/>
    <xsl:if test="count($speech) eq 1 and not($speech/@parent)">
      <xsl:attribute name="parent" select="$speech/@id"/>
      <xsl:attribute name="parent-source" select="'guessed'"/>
      <xsl:attribute name="relation" select="'inclusion'"/>
    </xsl:if>
  </xsl:template>

  <!-- Turns each speaker's name into a pointer: to the reader's person with that code, or to a new one. -->
  <xsl:function name="lib:with-persons" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="taken" as="xs:string*" select="lib:ids-like($score, 'SPK')"/>
    <xsl:variable name="added" as="element(tei:person)*">
      <xsl:for-each-group select="$list/*/ts:tier[@speaker-name ne ''][not(@speaker-name = $score/tei:person/@n)]"
        group-by="@speaker-name">
        <person>
          <xsl:attribute name="xml:id" select="lib:free-name('SPK' || count($score/tei:person) + position(), $taken)"/>
          <xsl:attribute name="n" select="@speaker-name"/>
          <xsl:if test="every $tier in current-group() satisfies $tier/@speaker-source = 'guessed'">
            <xsl:attribute name="evidence" select="'conjecture'"/>
          </xsl:if>
        </person>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:document>
      <lib:tiers>
        <xsl:sequence select="$added"/>
        <xsl:apply-templates select="$list/*/ts:tier" mode="lib:link-person">
          <xsl:with-param name="persons" select="$score/tei:person, $added"/>
        </xsl:apply-templates>
      </lib:tiers>
    </xsl:document>
  </xsl:function>

  <xsl:mode name="lib:link-person" on-no-match="deep-copy"/>

  <xsl:template match="ts:tier[@speaker-name]" mode="lib:link-person" as="element(ts:tier)">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:copy>
      <xsl:sequence select="@* except @speaker"/>
      <xsl:if test="@speaker-name ne ''">
        <xsl:attribute name="speaker" select="$persons[@n = current()/@speaker-name][1]/@xml:id"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
