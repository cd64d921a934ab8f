<?xml version="1.0" encoding="UTF-8"?>
<!-- What a word-form says, as TEI's features, and which of these can be attributes of w. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Where the tagger drew other $tokens than the transcript, the word-form keeps its own spelling as its form. -->
  <xsl:function name="bridge:tei-features" as="element(tei:f)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:variable name="theirs" as="xs:string" select="string-join(ud:tokens-of($word-form) ! ud:token-text(.), ' ')"/>
    <xsl:variable name="ours" as="xs:string" select="string-join($tokens ! bridge:text(.))"/>
    <xsl:variable name="undeclared" as="xs:string" select="string-join(ud:undeclared-tags($word-form), ' ')"/>
    <xsl:if test="not($word-form/@form) and $theirs and bridge:letters($theirs) ne bridge:letters($ours)">
      <f name="form"><string>{$theirs}</string></f>
    </xsl:if>
    <xsl:for-each select="$word-form ! (@form, @lemma, @entry)">
      <f name="{name()}"><string>{.}</string></f>
    </xsl:for-each>
    <xsl:if test="$undeclared">
      <f name="tag"><string>{$undeclared}</string></f>
    </xsl:if>
    <xsl:apply-templates select="ud:named($word-form/@tag), $word-form/fs" mode="bridge:members"/>
  </xsl:function>

  <!-- The features that a tag or an fs adds to a word-form. -->
  <xsl:mode name="bridge:members" on-no-match="deep-skip"/>

  <xsl:template match="fs" mode="bridge:members" as="element(tei:f)*">
    <xsl:apply-templates select="ud:named(@feats)[self::f], f" mode="bridge:as-tei"/>
  </xsl:template>

  <xsl:template match="f" mode="bridge:members" as="element(tei:f)">
    <xsl:apply-templates select="." mode="bridge:as-tei"/>
  </xsl:template>

  <xsl:mode name="bridge:as-tei" on-no-match="shallow-copy"/>

  <!-- The depth is limited, as pointers may form a circle. -->
  <xsl:template match="*" mode="bridge:as-tei" as="element()?">
    <xsl:param name="depth" as="xs:integer" select="16"/>
    <xsl:if test="$depth gt 0">
      <xsl:element name="{local-name()}">
        <xsl:sequence select="@* except (@xml:id, @fVal, @feats)"/>
        <xsl:apply-templates select="ud:named(@fVal), ud:named(@feats), if (*) then * else text()" mode="#current">
          <xsl:with-param name="depth" select="$depth - 1"/>
        </xsl:apply-templates>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <!-- Those of the features that w has attributes for, as these attributes. -->
  <xsl:function name="bridge:token-attributes" as="attribute()*">
    <xsl:param name="features" as="element(tei:f)*"/>
    <xsl:for-each-group select="$features" group-by="bridge:attribute-name(.)">
      <xsl:attribute name="{current-grouping-key()}" separator="|" select="
        if (current-grouping-key() eq 'msd') then current-group() ! (ud:name-in-feats(@name) || '=' || bridge:value(.))
        else current-group() ! bridge:value(.)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:value" as="xs:string">
    <xsl:param name="feature" as="element(tei:f)"/>
    <xsl:sequence select="($feature/*/@value, $feature)[1]"/>
  </xsl:function>

  <!-- Only a string or a symbol that is not empty fits in an attribute. -->
  <xsl:function name="bridge:attribute-name" as="xs:string?">
    <xsl:param name="feature" as="element(tei:f)"/>
    <xsl:apply-templates select="$feature[tei:string or tei:symbol][bridge:value(.)]" mode="bridge:attribute-name"/>
  </xsl:function>

  <xsl:mode name="bridge:attribute-name" on-no-match="deep-skip"/>

  <xsl:template match="tei:f[@name = 'form']" mode="bridge:attribute-name" priority="1">norm</xsl:template>

  <xsl:template match="tei:f[@name = ('lemma', 'pos')]" mode="bridge:attribute-name" priority="1">{@name}</xsl:template>

  <xsl:template match="tei:f[not(@name = 'xpos')][tei:symbol[not(contains(@value, '|'))]]"
    mode="bridge:attribute-name">msd</xsl:template>

</xsl:stylesheet>
