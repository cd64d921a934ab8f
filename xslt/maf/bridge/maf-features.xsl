<?xml version="1.0" encoding="UTF-8"?>
<!-- MAF's features, from the attributes of a token, the text of spans, and TEI's feature structures. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- An attribute or tier as features. @msd is several, if it is written as UD writes them. -->
  <xsl:function name="bridge:features" as="element(f)+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$name eq 'msd' and matches($value || '|', '^([A-Za-z][\w.\[\]]*=[^|]+\|)+$')">
        <xsl:sequence select="
          tokenize($value, '\|') ! bridge:feature(ud:name-in-maf(substring-before(., '=')), substring-after(., '='))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="bridge:feature(bridge:feature-name($name), $value)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- TEI's normal form is MAF's form. -->
  <xsl:function name="bridge:feature-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="if ($name eq 'norm') then 'form' else $name"/>
  </xsl:function>

  <!-- The name has to be an XML name, and a symbol has no spaces. -->
  <xsl:function name="bridge:feature" as="element(f)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <f name="{$name => replace('[^A-Za-z0-9_.-]', '_') => replace('^([^A-Za-z_])', '_$1')}">
      <xsl:choose>
        <xsl:when test="lib:token($value) eq $value"><symbol value="{$value}"/></xsl:when>
        <xsl:otherwise><string>{$value}</string></xsl:otherwise>
      </xsl:choose>
    </f>
  </xsl:function>

  <xsl:mode name="bridge:as-maf" on-no-match="shallow-copy"/>

  <xsl:template match="tei:*" mode="bridge:as-maf" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@* except @xml:id, if (*) then * else text()" mode="#current"/>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
