<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotations of single tokens, as attributes or as spans (6.1.2). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="arrange:token-names" as="xs:string+" select="'norm', 'lemma', 'pos', 'msd'"/>

  <xsl:function name="arrange:token-spans" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="additions" as="map(*)*">
      <xsl:for-each select="$tei/tei:text//tei:annotationBlock/tei:u">
        <xsl:variable name="u" as="element(tei:u)" select="."/>
        <xsl:for-each select=".//(tei:w | tei:pc)/arrange:annotations(.)">
          <xsl:variable name="pointer" as="xs:string" select="'#' || arrange:token-id(..)"/>
          <xsl:variable name="span" as="element()"><span from="{$pointer}" to="{$pointer}">{.}</span></xsl:variable>
          <xsl:sequence select="map {'u': $u, 'type': name(), 'span': $span}"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:apply-templates select="$tei" mode="arrange:token-spans">
      <xsl:with-param name="additions" select="lib:additions-by-block($additions)" tunnel="yes"/>
      <xsl:with-param name="new-tiers" tunnel="yes"
        select="lib:added-tiers($additions ! map:put(., 'relation', 'token'))"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="arrange:token-spans" on-no-match="shallow-copy"/>

  <xsl:template match="tei:annotationBlock/tei:u//*[self::tei:w or self::tei:pc][arrange:annotations(.)]"
    mode="arrange:token-spans" as="element()">
    <xsl:copy>
      <xsl:sequence select="@* except arrange:annotations(.)"/>
      <xsl:attribute name="xml:id" select="arrange:token-id(.)"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- The attributes that annotate a token. One that a convention's notation gave belongs to the text. -->
  <xsl:function name="arrange:annotations" as="attribute()*">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="$token/@*[name() = $arrange:token-names][not(lib:is-notation(.))]"/>
  </xsl:function>

  <xsl:function name="arrange:token-id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="u" as="element(tei:u)" select="$token/ancestor::tei:u[last()]"/>
    <xsl:sequence select="
      if ($token/@xml:id) then $token/@xml:id
      else $u/@xml:id || '.token' || arrange:token-numbers($u)(generate-id($token))"/>
  </xsl:function>

  <xsl:function name="arrange:token-numbers" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="map:merge($u//(tei:w | tei:pc) ! map:entry(generate-id(), position()))"/>
  </xsl:function>

  <xsl:function name="arrange:token-attributes" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="candidates" as="element(tei:span)*"
      select="$tei/tei:text//tei:spanGrp[@type = $arrange:token-names]/tei:span[arrange:first-token(.)]"/>
    <xsl:variable name="spans" as="element(tei:span)*">
      <xsl:for-each-group select="$candidates" group-by="../@type || @from">
        <xsl:if test="count(current-group()) eq 1 and arrange:can-be-attribute(.)">
          <xsl:sequence select="."/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
      ts:inform('kept-as-span', 'An annotation that is not one value for one token stays a span.',
        $candidates except $spans)"/>
    <xsl:apply-templates select="$tei" mode="arrange:token-attributes">
      <xsl:with-param name="removals" select="arrange:removals($spans)" tunnel="yes"/>
      <xsl:with-param name="spans-by-token" as="map(xs:string, element(tei:span)+)" tunnel="yes">
        <xsl:map>
          <xsl:for-each-group select="$spans" group-by="generate-id(arrange:first-token(.))">
            <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:with-param>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="arrange:first-token" as="element()?">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="$span/id(lib:target(@from))[self::tei:w or self::tei:pc][1]"/>
  </xsl:function>

  <!-- An attribute holds plain text for one token, and must not replace another value. -->
  <xsl:function name="arrange:can-be-attribute" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="present" as="attribute()?" select="arrange:first-token($span)/@*[name() eq $span/../@type]"/>
    <xsl:sequence select="$span/@from eq $span/@to and not($span/*) and not($present ne $span)"/>
  </xsl:function>

  <xsl:mode name="arrange:token-attributes" on-no-match="shallow-copy"/>

  <xsl:template match="tei:w | tei:pc" mode="arrange:token-attributes" as="element()">
    <xsl:param name="spans-by-token" as="map(xs:string, element(tei:span)+)" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="$spans-by-token(generate-id())">
        <xsl:attribute name="{../@type}" select="."/>
      </xsl:for-each>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
