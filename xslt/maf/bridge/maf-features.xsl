<?xml version="1.0" encoding="UTF-8"?>
<!-- MAF's features and word-forms, from the values of a word and from TEI's feature structures. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="bridge:names-by-kind" as="map(xs:string, xs:string)"
    select="map {'norm': 'form', 'lemma': 'lemma', 'pos': 'pos', 'features': 'msd', 'gloss': 'gloss'}"/>

  <!-- A value is named for its kind, or else for its tier. Of two tags, the one that is not UD's is "xpos". -->
  <xsl:function name="bridge:value-features" as="element(f)*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:for-each-group select="$values"
      group-by="if (?name eq 'xpos') then 'xpos' else ($bridge:names-by-kind(?kind), ?name)[1]">
      <xsl:variable name="name" as="xs:string" select="current-grouping-key()"/>
      <xsl:choose>
        <xsl:when test="count(current-group()) eq 1">
          <xsl:copy-of select="bridge:features($name, ?text)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="bridge:rival-features($name, current-group(), $values?name = 'xpos')"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:rival-features" as="element(f)+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="map(*)+"/>
    <xsl:param name="has-xpos" as="xs:boolean"/>
    <xsl:variable name="languages" as="xs:boolean"
      select="count(distinct-values($values?language)) eq count($values)"/>
    <xsl:for-each select="$values">
      <xsl:sort select="not($name eq 'pos' and ?text = $ud:universal-tags)"/>
      <xsl:variable name="own" as="xs:string" select="
        if (position() eq 1) then $name
        else if (position() eq 2 and $name eq 'pos' and not($has-xpos)) then 'xpos'
        else $name || '_' || (if ($languages) then ?language else position())"/>
      <xsl:sequence select="bridge:features($own, ?text)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- "msd" is several features, if it is written as UD writes them. -->
  <xsl:function name="bridge:features" as="element(f)+" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="pairs" as="xs:string*" select="
      if ($name eq 'msd' and matches($value || '|', '^([A-Za-z][\w.\[\]]*=[^|]+\|)+$')) then tokenize($value, '\|')
      else ()"/>
    <xsl:choose>
      <xsl:when test="exists($pairs) and lib:all-distinct($pairs ! substring-before(., '='))">
        <xsl:sequence select="
          $pairs ! bridge:feature(ud:name-in-maf(substring-before(., '=')), substring-after(., '='))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="bridge:feature($name, $value)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The name has to be an XML name, and a symbol has no spaces. -->
  <xsl:function name="bridge:feature" as="element(f)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <f name="{$name => replace('[^\c-[:]]', '_') => replace('^(\I)', '_$1')}">
      <xsl:choose>
        <xsl:when test="lib:token($value) eq $value"><symbol value="{$value}"/></xsl:when>
        <xsl:otherwise><string>{$value}</string></xsl:otherwise>
      </xsl:choose>
    </f>
  </xsl:function>

  <xsl:function name="bridge:word-form" as="element(wordForm)">
    <xsl:param name="tokens" as="xs:string*"/>
    <xsl:param name="features" as="element(f)*"/>
    <xsl:param name="parts" as="element(wordForm)*"/>
    <xsl:call-template name="bridge:word-form">
      <xsl:with-param name="tokens" select="$tokens"/>
      <xsl:with-param name="features" select="$features"/>
      <xsl:with-param name="parts" select="$parts"/>
    </xsl:call-template>
  </xsl:function>

  <!-- TEI has as features what MAF has as attributes. A true feature with such a name has n="feature". -->
  <xsl:variable name="bridge:attribute-features" as="xs:string+" select="'form', 'lemma', 'entry', 'tag'"/>

  <xsl:function name="bridge:is-attribute" as="xs:boolean">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="$feature/@name = $bridge:attribute-features and not($feature/@n)"/>
  </xsl:function>

  <xsl:template name="bridge:word-form" as="element(wordForm)">
    <xsl:param name="tokens" as="xs:string*"/>
    <xsl:param name="features" as="element(f)*"/>
    <xsl:param name="parts" as="element(wordForm)*"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="of-structure" as="attribute()*"/>
    <xsl:variable name="named" as="element(f)*" select="$features[bridge:is-attribute(.)]"/>
    <xsl:variable name="others" as="element(f)*" select="$features[not(bridge:is-attribute(.))]"/>
    <wordForm>
      <xsl:if test="$id">
        <xsl:attribute name="xml:id" select="$id"/>
      </xsl:if>
      <xsl:if test="exists($tokens)">
        <xsl:attribute name="tokens" select="$tokens ! ('#' || .)"/>
      </xsl:if>
      <xsl:for-each-group select="$named" group-by="@name">
        <xsl:attribute name="{@name}" select="current-group() ! (*/@value, .)[1]"/>
      </xsl:for-each-group>
      <xsl:sequence select="$attributes, $parts"/>
      <xsl:if test="$others or $of-structure">
        <fs>
          <xsl:sequence select="$of-structure"/>
          <xsl:for-each select="$others">
            <xsl:copy><xsl:sequence select="@* except @n[. = 'feature'], node()"/></xsl:copy>
          </xsl:for-each>
        </fs>
      </xsl:if>
    </wordForm>
  </xsl:template>

  <xsl:mode name="bridge:as-maf" on-no-match="shallow-copy"/>

  <xsl:template match="tei:*" mode="bridge:as-maf" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, if (*) then * else text()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <!-- A structure that stands by itself may be copied to several word-forms. -->
  <xsl:template match="@xml:id[not(ancestor::tei:span)]" mode="bridge:as-maf"/>

  <xsl:template match="@datcat | @valueDatcat" mode="bridge:as-maf" as="attribute()">
    <xsl:attribute name="dcr:{name()}" namespace="http://www.isocat.org/ns/dcr" select="."/>
  </xsl:template>

</xsl:stylesheet>
