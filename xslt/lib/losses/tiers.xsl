<?xml version="1.0" encoding="UTF-8"?>
<!-- What becomes of the list of tiers and of the speakers. A writer that leaves out a tier, or its name, says so. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="taxonomy[@xml:id = 'tiers']" mode="lib:subtract" priority="-0.9">
    <xsl:apply-templates select="@*, node() except desc[1]" mode="#current"/>
  </xsl:template>

  <xsl:template match="taxonomy[@xml:id = 'tiers']/category | category/catDesc" mode="lib:subtract" priority="-0.9">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="category/@n" mode="lib:subtract" priority="-2"/>

  <!-- These terms say how we have read the tier, and shape what is written of it. -->
  <xsl:template match="catDesc/term[@type = ('role', 'relation', 'unit', 'speaker-source')]" mode="lib:subtract"
    priority="-2"/>

  <xsl:template match="category/@corresp" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:tier-feature"><xsl:with-param name="name" select="'speakers'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="catDesc/ptr[@type = 'parent']" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:tier-feature"><xsl:with-param name="name" select="'hierarchy'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="catDesc/term[@type = 'type']" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:tier-feature"><xsl:with-param name="name" select="'tier-types'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="catDesc/term[@type = 'language']" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:tier-feature">
      <xsl:with-param name="name" select="'tier-languages'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="catDesc/term[@type = 'annotator']" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:tier-feature"><xsl:with-param name="name" select="'annotators'"/></xsl:call-template>
  </xsl:template>

  <!-- Nothing is lost with an empty type, or with a speaker or parent that we have only guessed. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    category[lib:tier-term(., 'speaker-source') = 'guessed']/@corresp | catDesc/ptr[@subtype = 'guessed']
    | catDesc/term[@type = 'type'][not(string())]"/>

  <!-- A user knows these as facts about a tier, so the tier is their place. -->
  <xsl:template name="lib:tier-feature" as="map(*)?">
    <xsl:context-item as="node()" use="required"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($name = $held)">
      <xsl:sequence select="lib:lost-feature(ancestor::category[1], $name)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="taxonomy[@xml:id = 'tiers']/category" mode="lib:place" as="element(ts:place)">
    <ts:place id="{@n}" within="{@xml:id}">tier {lib:quoted(@n)}</ts:place>
  </xsl:template>

  <xsl:template match="particDesc//person" mode="lib:subtract" priority="-0.9">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:variable name="has-tier" as="xs:boolean"
      select="'#' || @xml:id = lib:categories(ancestor::TEI[1])/@corresp"/>
    <xsl:if test="not($has-tier or $held = 'silent-speakers')">
      <xsl:sequence select="lib:lost-feature(., 'silent-speakers')"/>
    </xsl:if>
    <xsl:apply-templates select="@*, node()" mode="#current">
      <xsl:with-param name="code" select="'lost-speaker-details'" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- The code goes where the speaker of a tier goes. We mark a speaker whom we have guessed as a conjecture. -->
  <xsl:template match="person/@n | person/@evidence[. = 'conjecture']" mode="lib:subtract" priority="-2"/>

  <!-- The step for metadata marks a language that the transcript itself lists. That is no detail of the speaker. -->
  <xsl:template match="langKnown[@level]/@evidence[. = 'internal']" mode="lib:subtract" priority="-2"/>

  <!-- These say how we have read a tier. A tier that the words step has made repeats the speaker of its words. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    catDesc/term[@type = ('kind', 'level', 'markup', 'declared-role')] | category[catDesc/term/@type = 'derived']"/>

</xsl:stylesheet>
