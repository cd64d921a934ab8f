<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks feature structures, at any depth, against the declarations of ISO 24610-2 in the tagset's fsd. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The faults of a structure that is spelled out, each as a "level", a "code" and a "text". $expected are the types
    that its place calls for; the outermost structure of a word-form may have any. $all are the fsDecl elements.
  -->
  <xsl:function name="maf:structure-faults" as="map(*)*">
    <xsl:param name="fs" as="element(fs)"/>
    <xsl:param name="expected" as="xs:string*"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:variable name="types" as="xs:string*" select="if ($fs/@type) then $fs/@type else $expected"/>
    <xsl:variable name="declared" as="element()*" select="maf:with-bases($types, $all)/*:fDecl"/>
    <xsl:if test="$all and $fs/@type and not($fs/@type = $all/@type)">
      <xsl:sequence select="map {'level': 'warning', 'code': 'undeclared-type',
        'text': 'The type ' || $fs/@type || ' is not declared; ' || maf:expected($all/@type)}"/>
    </xsl:if>
    <xsl:for-each-group select="$fs/f" group-by="@name">
      <xsl:variable name="declarations" as="element()*" select="$declared[@name = current-grouping-key()]"/>
      <xsl:if test="count(distinct-values(current-group() ! lattice:feature(.))) gt 1">
        <xsl:sequence select="map {'level': 'error', 'code': 'conflicting-features', 'clause': '7.2',
          'text': 'The feature ' || @name || ' has two values; expected one, or a vAlt.'}"/>
      </xsl:if>
      <xsl:if test="$declared and not($declarations)">
        <xsl:sequence select="map {'level': 'error', 'code': 'undeclared-feature',
          'text': 'The feature ' || @name || ' is not declared; ' || maf:expected($declared/@name)}"/>
      </xsl:if>
      <xsl:sequence select="maf:value-faults(., $declarations/*:vRange/*, $all)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="maf:value-faults" as="map(*)*">
    <xsl:param name="feature" as="element(f)"/>
    <xsl:param name="ranges" as="element()*"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:variable name="values" as="element()*" select="maf:single-values($feature)"/>
    <xsl:variable name="allowed" as="element()*" select="$ranges ! maf:single-values(.)"/>
    <xsl:variable name="names" as="xs:string*"
      select="$allowed ! (if (self::*:symbol/@value) then @value else lattice:feature(.))"/>
    <xsl:for-each select="$values[not(self::vNot or self::default)]">
      <xsl:if test="$allowed and not(some $range in $allowed satisfies maf:admits($range, ., $all))">
        <xsl:sequence select="map {'level': 'error', 'code': 'undeclared-value',
          'text': 'The feature ' || $feature/@name || ' has the value ' || (self::symbol/@value, lattice:feature(.))[1]
            || '; ' || maf:expected($names)}"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:sequence select="$values[self::fs] ! maf:structure-faults(., $allowed[self::*:fs]/@type, $all)"/>
  </xsl:function>

  <!-- The members of alternatives, collections and labels. Each has to lie in the range. -->
  <xsl:function name="maf:single-values" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="maf:single-values"/>
  </xsl:function>

  <xsl:mode name="maf:single-values" on-no-match="deep-skip"/>

  <xsl:template match="*:f | *:vAlt | *:vColl | *:vMerge | *:vLabel" mode="maf:single-values" as="element()*">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="f[not(*)][normalize-space()]" mode="maf:single-values" as="element()">
    <xsl:element name="string" namespace="{namespace-uri()}">{.}</xsl:element>
  </xsl:template>

  <xsl:template match="*" mode="maf:single-values" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:function name="maf:admits" as="xs:boolean">
    <xsl:param name="range" as="element()"/>
    <xsl:param name="value" as="element()"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:variable name="comparable" as="xs:boolean"
      select="$range/self::*:vNot or local-name($range) eq local-name($value)"/>
    <xsl:choose>
      <xsl:when test="$comparable">
        <xsl:apply-templates select="$range" mode="maf:admits">
          <xsl:with-param name="value" select="$value"/>
          <xsl:with-param name="all" select="$all"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="false()"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Whether a range admits a $value of its own kind. One that states no value admits any. -->
  <xsl:mode name="maf:admits" on-no-match="fail"/>

  <xsl:template match="*" mode="maf:admits" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="not(@value or string()) or lattice:feature(.) eq lattice:feature($value)"/>
  </xsl:template>

  <xsl:template match="*:numeric[@value]" mode="maf:admits" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:variable name="numbers" as="xs:double*" select="$value/(@value, @max) ! number()"/>
    <xsl:sequence select="not($numbers &lt; number(@value) or $numbers > number((@max, @value)[1]))"/>
  </xsl:template>

  <xsl:template match="*:fs" mode="maf:admits" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:sequence select="
      not(@type and $value/@type) or @type = ($value/@type, maf:with-bases($value/@type, $all)/@type)"/>
  </xsl:template>

  <!-- An empty string here is the empty string itself: this is how a declaration asks for some text. -->
  <xsl:template match="*:vNot" mode="maf:admits" as="xs:boolean">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="not(* ! maf:single-values(.) ! lattice:feature(.) = lattice:feature($value))"/>
  </xsl:template>

  <!-- The declarations of these types and of their base types. -->
  <xsl:function name="maf:with-bases" as="element()*">
    <xsl:param name="types" as="xs:string*"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:variable name="own" as="element()*" select="$all[@type = $types]"/>
    <xsl:if test="$own">
      <xsl:sequence select="$own, maf:with-bases($own ! tokenize(@baseTypes), $all except $own)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
