<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads libraries and feature structures from TEI, and the attributes that from-maf.xsl wrote as features. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="maf:tagset" as="node()*">
    <xsl:param name="tei" as="element(TEI)"/>
    <!-- Those that stand by themselves, for @ana to point to, become a library. -->
    <xsl:variable name="loose" as="element(fs)*"
      select="$tei//fs[not(starts-with(@type, 'maf.') or maf:is-own-structure(.))]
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

  <!-- The structure of one word-form, which entries.xsl has set apart from its span. -->
  <xsl:function name="maf:is-own-structure" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="starts-with($element/@xml:id, 'maf.fs.')"/>
  </xsl:function>

  <xsl:function name="maf:is-description" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@type = 'maf.attributes' or maf:is-own-structure($element)"/>
  </xsl:function>

  <!-- Whether @pos or @msd gives a tag's feature another value. An edit is likelier there. -->
  <xsl:function name="maf:is-overruled" as="xs:boolean">
    <xsl:param name="definition" as="element()"/>
    <xsl:param name="stated" as="element()*"/>
    <xsl:variable name="rival" as="element()*" select="$stated[@name = $definition/self::f/@name]"/>
    <xsl:sequence select="$rival and maf:symbols($rival[1]) ne maf:symbols($definition)"/>
  </xsl:function>

  <xsl:function name="maf:symbols" as="xs:string" cache="yes">
    <xsl:param name="feature" as="element()"/>
    <xsl:sequence select="string-join($feature/(., @fVal/id(lib:target(.)))//@value, ',')"/>
  </xsl:function>

  <!-- A corpus has few different ones. -->
  <xsl:function name="maf:stated-features" as="element()*" cache="yes">
    <xsl:param name="pos" as="xs:string"/>
    <xsl:param name="msd" as="xs:string"/>
    <xsl:variable name="word" as="element()"><word pos="{$pos}" msd="{$msd}"/></xsl:variable>
    <xsl:apply-templates select="$word/(@pos, @msd)[not(starts-with(., '#') or . = ('', '_'))]"
      mode="maf:attribute-as-feature"/>
  </xsl:function>

  <!-- One fs from the features $stated in attributes, and from those in a word or $apart, which repeat its $lemma. -->
  <xsl:template name="maf:features" as="element()?">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="stated" as="element()*"/>
    <xsl:param name="apart" as="element()*"/>
    <xsl:param name="lemma" as="xs:string?"/>
    <xsl:variable name="inner" as="element(fs)*" select="fs[not(@type = 'maf.attributes')]"/>
    <xsl:variable name="attributes" as="attribute()*" select="$inner/@*, $apart/(@* except @xml:id)"/>
    <xsl:variable name="features" as="element()*"
      select="$inner/*, $apart/(* except f[1][@name = 'lemma'][string = $lemma])"/>
    <xsl:if test="$inner or $stated or $attributes or $features or $apart[not(*)]">
      <fs>
        <xsl:apply-templates select="$attributes" mode="maf:features"/>
        <xsl:sequence select="$stated"/>
        <xsl:apply-templates select="$features" mode="maf:features"/>
      </fs>
    </xsl:if>
  </xsl:template>

  <xsl:mode name="maf:attribute-as-feature" on-no-match="fail"/>

  <!-- Several features, as in Case=Nom|Gender=Masc,Neut. -->
  <xsl:template match="@msd[matches(., '^(\i\c*=[^|\s]+\|?)+$')]" mode="maf:attribute-as-feature" priority="1">
    <xsl:for-each select="tokenize(., '\|')[.]">
      <xsl:variable name="symbols" as="element()+">
        <xsl:for-each select="tokenize(substring-after(., '='), ',')">
          <symbol value="{.}"/>
        </xsl:for-each>
      </xsl:variable>
      <f name="{substring-before(., '=')}">
        <xsl:choose>
          <xsl:when test="$symbols[2]"><vAlt><xsl:sequence select="$symbols"/></vAlt></xsl:when>
          <xsl:otherwise><xsl:sequence select="$symbols"/></xsl:otherwise>
        </xsl:choose>
      </f>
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
    <xsl:attribute name="dcr:{name()}" namespace="http://www.isocat.org/ns/dcr" select="."/>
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
