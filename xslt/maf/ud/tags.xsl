<?xml version="1.0" encoding="UTF-8"?>
<!-- The columns UPOS, XPOS and FEATS as MAF tags, with the tagset that declares them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="names.xsl"/>

  <!-- The value of @tag. A corpus has few different ones. -->
  <xsl:function name="ud:tag" as="xs:string" cache="yes">
    <xsl:param name="upos" as="xs:string"/>
    <xsl:param name="xpos" as="xs:string"/>
    <xsl:param name="feats" as="xs:string"/>
    <xsl:sequence select="string-join(ud:features($upos, $xpos, $feats) ! ('#' || ?id), ' ')"/>
  </xsl:function>

  <xsl:function name="ud:features" as="map(*)*">
    <xsl:param name="upos" as="xs:string"/>
    <xsl:param name="xpos" as="xs:string"/>
    <xsl:param name="feats" as="xs:string"/>
    <xsl:sequence select="$upos[ud:is-filled(.)] ! ud:feature('pos', .)"/>
    <xsl:sequence select="$xpos[ud:is-filled(.)] ! ud:feature('xpos', .)"/>
    <xsl:choose>
      <xsl:when test="ud:is-regular($feats)">
        <xsl:sequence select="tokenize($feats, '\|') ! ud:feature(substring-before(., '='), substring-after(., '='))"/>
      </xsl:when>
      <xsl:when test="ud:is-filled($feats)">
        <xsl:sequence select="ud:feature('feats', $feats)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A feature has a "name" and a "value" as UD writes them, and its "id" in the library. -->
  <xsl:function name="ud:feature" as="map(xs:string, xs:string)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="map {'name': $name, 'value': $value, 'id': ud:escaped($name) || '.' || ud:escaped($value)}"/>
  </xsl:function>

  <xsl:function name="ud:is-filled" as="xs:boolean">
    <xsl:param name="column" as="xs:string"/>
    <xsl:sequence select="not($column = ('', '_'))"/>
  </xsl:function>

  <!-- UD's names begin with a capital, which keeps them apart from ours. Any other FEATS is kept whole. -->
  <xsl:function name="ud:is-regular" as="xs:boolean">
    <xsl:param name="feats" as="xs:string"/>
    <xsl:sequence select="matches($feats || '|', '^([A-Z][A-Za-z0-9_-]*(\[[a-z0-9]+\])?=[^|,\s]+(,[^|,\s]+)*\|)+$')
      and lib:all-distinct(tokenize($feats, '\|') ! substring-before(., '='))"/>
  </xsl:function>

  <!-- As part of an id. No two strings give the same. -->
  <xsl:function name="ud:escaped" as="xs:string" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="[^A-Za-z0-9]">
        <xsl:matching-substring>_{string-to-codepoints(.)}_</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- For words that are maps with the columns "upos", "xpos" and "feats". -->
  <xsl:function name="ud:tagset" as="element(tagset)?">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="used" as="map(*)*">
      <xsl:for-each-group select="$words" group-by="?upos, ?xpos, ?feats" composite="yes">
        <xsl:sequence select="ud:features(?upos, ?xpos, ?feats)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="features" as="map(*)*">
      <xsl:for-each-group select="$used" group-by="?id">
        <xsl:sort select="?id" collation="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="exists($features)">
      <tagset>
        <xsl:sequence select="ud:selection($features)"/>
        <fvLib><xsl:sequence select="$features ! ud:value(.)"/></fvLib>
        <fLib>
          <xsl:for-each select="$features">
            <f name="{ud:name-in-maf(?name)}" fVal="#value.{?id}"><xsl:attribute name="xml:id" select="?id"/></f>
          </xsl:for-each>
        </fLib>
      </tagset>
    </xsl:if>
  </xsl:function>

  <!-- In UD a comma separates values between which the form does not decide. A symbol has no spaces. -->
  <xsl:function name="ud:value" as="element()">
    <xsl:param name="feature" as="map(*)"/>
    <xsl:variable name="value" as="xs:string" select="$feature?value"/>
    <xsl:variable name="id" as="attribute()">
      <xsl:attribute name="xml:id" select="'value.' || $feature?id"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="lib:token($value) ne $value">
        <string><xsl:sequence select="$id"/>{$value}</string>
      </xsl:when>
      <xsl:when test="matches($feature?name, '^[A-Z]') and contains($value, ',')">
        <vAlt>
          <xsl:sequence select="$id"/>
          <xsl:for-each select="tokenize($value, ',')">
            <symbol value="{.}"/>
          </xsl:for-each>
        </vAlt>
      </xsl:when>
      <xsl:otherwise>
        <symbol value="{$value}"><xsl:sequence select="$id"/></symbol>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    The link to Annex C. A value's local name is the id of its feature, since Imp is a mood, an aspect and a tense.
  -->
  <xsl:function name="ud:selection" as="element(dcs)*">
    <xsl:param name="features" as="map(*)*"/>
    <xsl:for-each-group select="$features" group-by="?name">
      <xsl:variable name="name" as="xs:string" select="ud:name-in-maf(?name)"/>
      <xsl:variable name="known" as="element()?" select="$ud:categories[@name = current-grouping-key()]"/>
      <xsl:variable name="values" as="xs:string*" select="current-group() ! tokenize(?value, ',')"/>
      <xsl:sequence select="$known[@category] ! ud:dcs($name, .)"/>
      <xsl:sequence select="$known/*[@name = $values] ! ud:dcs($name || '.' || @name, .)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="ud:dcs" as="element(dcs)">
    <xsl:param name="local" as="xs:string"/>
    <xsl:param name="entry" as="element()"/>
    <dcs local="{$local}" registered="dcs:morphosyntax:{$entry/@category}" rel="{($entry/@rel, 'eq')[1]}"/>
  </xsl:function>

</xsl:stylesheet>
