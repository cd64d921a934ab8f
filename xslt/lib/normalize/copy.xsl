<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies any part of the original, with the ids and points that the result has. mend.xsl adds the repairs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:copy" on-no-match="shallow-copy"/>

  <xsl:template match="*" mode="norm:copy">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- Without a prefix, and without the further namespaces that were in scope. -->
  <xsl:template match="tei:*" mode="norm:copy">
    <xsl:element name="{local-name()}" namespace="http://www.tei-c.org/ns/1.0">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <!-- These are parts of their own, or become the timeline. -->
  <xsl:template mode="norm:copy" priority="8" match="
    timeline | span//spanGrp | u//spanGrp | u//u | standOff/*[norm:is-annotation(.)]
    | standOff/listAnnotation/*[norm:is-annotation(.)]"/>

  <xsl:template match="@xml:id" mode="norm:copy" as="attribute()">
    <xsl:attribute name="xml:id" select="norm:id(..)"/>
  </xsl:template>

  <!-- A pointer follows its target to a new id. -->
  <xsl:template match="@*[starts-with(., '#')][not(name() = $norm:text-attributes)]" mode="norm:copy" priority="0.1"
    as="attribute()">
    <xsl:sequence select="norm:redirected(.)"/>
  </xsl:template>

  <xsl:variable name="norm:text-attributes" as="xs:string+"
    select="'n', 'rend', 'norm', 'orig', 'lemma', 'pos', 'msd', 'value', 'name', 'reason'"/>

  <!-- These hold pointers even without "#". -->
  <xsl:template match="@who | @corresp | @from | @to | @target | @next | @prev | @sameAs | @exclude | @synch"
    mode="norm:copy" priority="0.2" as="attribute()">
    <xsl:sequence select="norm:redirected(.)"/>
  </xsl:template>

  <xsl:function name="norm:redirected" as="attribute()">
    <xsl:param name="pointers" as="attribute()"/>
    <xsl:variable name="targets" as="element()*" select="norm:targets($pointers)"/>
    <xsl:attribute name="{name($pointers)}" namespace="{namespace-uri($pointers)}" select="
      if ($targets and count($targets) eq count(tokenize($pointers))) then $targets ! norm:pointer(.) else $pointers"/>
  </xsl:function>

  <!-- Within an utterance, only a point can stand here. -->
  <xsl:template match="text//@start | text//@end | text//@synch" mode="norm:copy" as="attribute()?">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="points" as="map(*)*">
      <xsl:apply-templates select="." mode="norm:named-points"/>
    </xsl:variable>
    <xsl:variable name="ids" as="xs:string*" select="$points?id[map:contains(norm:positions($tei), .)]"/>
    <xsl:choose>
      <xsl:when test="exists($ids)">
        <xsl:attribute name="{name()}" select="$ids ! ('#' || .)"/>
      </xsl:when>
      <xsl:when test="not(ancestor::u)">
        <xsl:next-match/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:mode name="norm:named-points" on-no-match="fail"/>

  <xsl:template match="@start | @end" mode="norm:named-points" as="map(*)?">
    <xsl:sequence select="norm:named-point(.)"/>
  </xsl:template>

  <xsl:template match="shift/@synch" mode="norm:named-points" priority="1" as="map(*)">
    <xsl:sequence select="norm:shift-point(..)"/>
  </xsl:template>

  <xsl:template match="*[norm:is-instant(.)]/@synch" mode="norm:named-points" as="map(*)?">
    <xsl:sequence select="norm:point(..)"/>
  </xsl:template>

  <xsl:template match="@synch" mode="norm:named-points" as="map(*)+">
    <xsl:variable name="marks" as="map(*)*" select="norm:marks(..)"/>
    <xsl:sequence select="if (exists($marks)) then $marks else norm:start(..)"/>
  </xsl:template>

  <!-- score.xsl makes a tier of it, whose span needs an id to point to. -->
  <xsl:template match="u//w/@phon" mode="norm:copy" as="attribute()">
    <xsl:attribute name="xml:id" select="norm:id(..)"/>
  </xsl:template>

  <!--
    The further attributes of a carrier, block, group of spans, timeline or when: all that do not become a point, a
    speaker, a tier or a link in the score. Those that do are no leftovers.
  -->
  <xsl:function name="norm:further" as="attribute()*" cache="yes">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element/@*" mode="norm:further">
      <xsl:with-param name="tei" select="norm:text($element)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="norm:further" on-no-match="fail"/>

  <xsl:template match="@*" mode="norm:further" as="attribute()*">
    <xsl:apply-templates select="." mode="norm:copy"/>
  </xsl:template>

  <xsl:template mode="norm:further norm:subtract" priority="1" match="
    *[norm:is-annotation(.)]/@*[name() = ('who', 'start', 'end')]
    | span/@from | span/@to | span/@target | spanGrp/@type"/>

  <xsl:template match="@synch[norm:is-honoured(.)]" mode="norm:further norm:subtract" priority="1"/>

  <xsl:template mode="norm:further norm:subtract" priority="1" match="
    timeline/@*[name() = ('unit', 'interval', 'origin')]
    | when/@*[name() = ('unit', 'interval', 'since', 'absolute')]"/>

  <xsl:template mode="norm:further norm:subtract" priority="1" match="
    *[norm:is-annotation(.)]/@ana[norm:named-tier(..)][not(tokenize(.)[2])]
    | u/@corresp[exists(norm:links(..)?parent)]
    | *[norm:is-block(.)][not(u)]/@corresp[norm:targets(.)/self::u]"/>

  <xsl:template mode="norm:further norm:subtract" priority="1"
    match="@xml:lang[parent::u or parent::spanGrp][. = norm:tier-language(..)]"/>

  <xsl:function name="norm:tier-language" as="xs:string?">
    <xsl:param name="layer" as="element()"/>
    <xsl:sequence select="($layer/span[1], $layer)[1] ! norm:declared-tier(.) ! lib:tier-term(., 'language')
      ! lib:language-tag(.)"/>
  </xsl:function>

  <!-- The score has its own use for these names, and our form for the @ana of a block, a group or an event. -->
  <xsl:template mode="norm:further" priority="0.75" match="
    @xml:id | @id | @line | @time | @parent | @division | @block | when/@synch
    | *[norm:is-annotation(.)][not(self::u | self::span)]/@ana"/>

</xsl:stylesheet>
