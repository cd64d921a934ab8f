<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads libraries and feature structures from TEI, and the attributes that from-maf.xsl wrote as features. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:dcr="http://www.isocat.org/ns/dcr"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="maf:tagset" as="node()*">
    <xsl:param name="tei" as="element(TEI)"/>
    <!-- Those that stand by themselves, for @ana to point to, become a library. -->
    <xsl:variable name="loose" as="element(fs)*" select="$tei//fs[not(starts-with(@type, 'maf.'))]
      [not(ancestor::*[self::span or self::fs or self::fLib or self::fvLib or self::fsdDecl or maf:is-token(.)])]"/>
    <xsl:variable name="description" as="element(fs)?" select="$tei/standOff/fs[@type = 'maf.tagset'][1]"/>
    <xsl:variable name="tagset" as="element()">
      <tagset>
        <xsl:sequence select="$description ! maf:restored(.)"/>
        <xsl:apply-templates select="$tei/standOff/fs[@type = 'maf.dcs'], $tei//fsdDecl, $tei//(fvLib | fLib)"
          mode="maf:features"/>
        <xsl:where-populated>
          <fvLib><xsl:apply-templates select="$loose" mode="maf:features"/></fvLib>
        </xsl:where-populated>
      </tagset>
    </xsl:variable>
    <xsl:if test="$tagset/* or $description">
      <xsl:sequence select="lib:indented($tagset, 1)"/>
    </xsl:if>
  </xsl:function>

  <!-- One fs from those that a word has, and from @pos and @msd. -->
  <xsl:template name="maf:features" as="element()?">
    <xsl:context-item as="element()" use="required"/>
    <xsl:variable name="structures" as="element(fs)*" select="fs[not(@type = 'maf.attributes')]"/>
    <xsl:variable name="plain" as="attribute()*" select="(@pos, @msd)[not(starts-with(., '#') or . = ('', '_'))]"/>
    <xsl:if test="$structures or $plain">
      <fs>
        <xsl:apply-templates select="$structures/@*, $structures/*" mode="maf:features"/>
        <xsl:apply-templates select="$plain" mode="maf:attribute-as-feature"/>
      </fs>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="maf:attribute-as-feature" on-no-match="fail"/>

  <!-- Several features, as in Case=Nom|Number=Sing. -->
  <xsl:template match="@msd[matches(., '^(\i\c*=[^|\s]+\|?)+$')]" mode="maf:attribute-as-feature" priority="1">
    <xsl:for-each select="tokenize(., '\|')[.]">
      <f name="{substring-before(., '=')}"><symbol value="{substring-after(., '=')}"/></f>
    </xsl:for-each>
  </xsl:template>

  <!-- A symbol has no spaces. -->
  <xsl:template match="@*[matches(., '\s')]" mode="maf:attribute-as-feature">
    <f name="{name()}"><string>{.}</string></f>
  </xsl:template>

  <xsl:template match="@*" mode="maf:attribute-as-feature">
    <f name="{name()}"><symbol value="{.}"/></f>
  </xsl:template>

  <xsl:mode name="maf:features" on-no-match="shallow-copy"/>

  <xsl:template match="standOff/fs[@type = 'maf.dcs']" mode="maf:features" as="element()">
    <dcs><xsl:sequence select="maf:restored(.)"/></dcs>
  </xsl:template>

  <xsl:template match="fsdDecl" mode="maf:features" as="element()">
    <fsd><xsl:apply-templates select="@xml:id, *" mode="#current"/></fsd>
  </xsl:template>

  <xsl:template match="*" mode="maf:features" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, if (*) then * else text()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@datcat | @valueDatcat" mode="maf:features" as="attribute()">
    <xsl:attribute name="dcr:{name()}" select="."/>
  </xsl:template>

  <!-- The link from a structure to its entry, which the word-form has as well. -->
  <xsl:template match="fs/@corresp" mode="maf:features"/>

  <!-- The attributes of the description that an element points to. -->
  <xsl:function name="maf:described" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="maf:referent($element/@ana, $tei)[@type = 'maf.attributes'] ! maf:restored(.)"/>
  </xsl:function>

  <xsl:function name="maf:restored" as="attribute()*">
    <xsl:param name="description" as="element(fs)"/>
    <xsl:for-each select="$description/f">
      <xsl:attribute name="{@name}" namespace="{@n}" select="string"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
