<?xml version="1.0" encoding="UTF-8"?>
<!-- The columns UPOS, XPOS and FEATS as MAF tags, with the tagset that declares them. A feature is [name, value]. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="ud:categories" as="element()*" select="doc('categories.xml')/*/*"/>

  <xsl:function name="ud:features" as="array(xs:string)*">
    <xsl:param name="upos" as="xs:string?"/>
    <xsl:param name="xpos" as="xs:string?"/>
    <xsl:param name="feats" as="xs:string?"/>
    <xsl:sequence select="$upos[. ne '_'] ! ['pos', .], $xpos[. ne '_'] ! ['xpos', .],
      if (ud:is-regular($feats)) then tokenize($feats, '\|') ! [substring-before(., '='), substring-after(., '=')]
      else $feats[. ne '_'] ! ['feats', .]"/>
  </xsl:function>

  <!-- UD's names begin with a capital, which keeps them apart from ours. Any other FEATS is kept whole. -->
  <xsl:function name="ud:is-regular" as="xs:boolean">
    <xsl:param name="feats" as="xs:string?"/>
    <xsl:sequence select="matches($feats || '|', '^([A-Z][A-Za-z0-9_-]*(\[[a-z0-9]+\])?=[^|,\s]+(,[^|,\s]+)*\|)+$')
      and lib:all-distinct(tokenize($feats, '\|') ! substring-before(., '='))"/>
  </xsl:function>

  <!-- For each distinct string of the three columns, joined by tabs, the value of @tag. -->
  <xsl:function name="ud:tags" as="map(xs:string, xs:string)">
    <xsl:param name="columns" as="xs:string*"/>
    <xsl:sequence select="map:merge(distinct-values($columns) ! map:entry(.,
      string-join(ud:features-of(.) ! ('#' || ud:feature-id(.)), ' ')))"/>
  </xsl:function>

  <xsl:function name="ud:features-of" as="array(xs:string)*">
    <xsl:param name="columns" as="xs:string"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($columns, '\t')"/>
    <xsl:sequence select="ud:features($fields[1][.], $fields[2][.], $fields[3][.])"/>
  </xsl:function>

  <xsl:function name="ud:feature-id" as="xs:string">
    <xsl:param name="feature" as="array(xs:string)"/>
    <xsl:sequence select="ud:escaped($feature?1) || '.' || ud:escaped($feature?2)"/>
  </xsl:function>

  <!-- As part of an id. No two strings give the same. -->
  <xsl:function name="ud:escaped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (matches($text, '^[A-Za-z0-9]*$')) then $text
      else string-join(
        string-to-codepoints($text) ! (codepoints-to-string(.)[matches(., '[A-Za-z0-9]')], '_' || . || '_')[1])"/>
  </xsl:function>

  <xsl:function name="ud:tagset" as="element(tagset)?">
    <xsl:param name="columns" as="xs:string*"/>
    <xsl:variable name="features" as="array(xs:string)*">
      <xsl:for-each-group select="distinct-values($columns) ! ud:features-of(.)" group-by="ud:feature-id(.)">
        <xsl:sort select="current-grouping-key()"
          collation="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="exists($features)">
      <tagset>
        <xsl:sequence select="ud:selection($features)"/>
        <fvLib><xsl:sequence select="$features ! ud:value(.)"/></fvLib>
        <fLib>
          <xsl:for-each select="$features">
            <f name="{ud:feature-name(?1)}" fVal="#value.{ud:feature-id(.)}">
              <xsl:attribute name="xml:id" select="ud:feature-id(.)"/>
            </f>
          </xsl:for-each>
        </fLib>
      </tagset>
    </xsl:if>
  </xsl:function>

  <!-- The name of a feature is an XML name, so the layer of Number[psor] follows a full stop. -->
  <xsl:function name="ud:feature-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="replace($name, '\[(.*)\]$', '.$1')"/>
  </xsl:function>

  <!-- In UD a comma separates values between which the form does not decide. A symbol has no spaces. -->
  <xsl:function name="ud:value" as="element()">
    <xsl:param name="feature" as="array(xs:string)"/>
    <xsl:variable name="id" as="attribute()">
      <xsl:attribute name="xml:id" select="'value.' || ud:feature-id($feature)"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="lib:token($feature?2) ne $feature?2">
        <string><xsl:sequence select="$id"/>{$feature?2}</string>
      </xsl:when>
      <xsl:when test="matches($feature?1, '^[A-Z]') and contains($feature?2, ',')">
        <vAlt>
          <xsl:sequence select="$id"/>
          <xsl:for-each select="tokenize($feature?2, ',')">
            <symbol value="{.}"/>
          </xsl:for-each>
        </vAlt>
      </xsl:when>
      <xsl:otherwise>
        <symbol value="{$feature?2}"><xsl:sequence select="$id"/></symbol>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    The link to Annex C. A value's local name is the id of its feature, since Imp is a mood, an aspect and a tense.
  -->
  <xsl:function name="ud:selection" as="element(dcs)*">
    <xsl:param name="features" as="array(xs:string)*"/>
    <xsl:for-each-group select="$features" group-by="?1">
      <xsl:variable name="known" as="element()?" select="$ud:categories[@name = current-grouping-key()]"/>
      <xsl:variable name="values" as="xs:string*" select="current-group() ! tokenize(?2, ',')"/>
      <xsl:for-each select="$known[@category], $known/*[@name = $values]">
        <dcs local="{string-join((ud:feature-name($known/@name), (. except $known)/@name), '.')}"
          registered="dcs:morphosyntax:{@category}" rel="{(@rel, 'eq')[1]}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
