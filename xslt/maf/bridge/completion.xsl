<?xml version="1.0" encoding="UTF-8"?>
<!-- What else a transcript says of a token that has a word-form span, which goes into that word-form. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A token's other annotations cannot say which of several word-forms they are of. -->
  <xsl:function name="bridge:sole-span" as="element(tei:span)?">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="bridge:word-form-spans($token)"/>
    <xsl:sequence select="if ($spans[2]) then () else $spans"/>
  </xsl:function>

  <!-- What else is said of a token that has word-form spans, each analysis as lib:analyses would give it. -->
  <xsl:function name="bridge:other-analyses" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:if test="$token/@*[name() = $bridge:word-attributes] or not(bridge:has-only-word-forms($token))">
      <xsl:variable name="spans" as="element(tei:span)*"
        select="lib:spans-at($token)[parent::tei:spanGrp[not(@type = 'wordForm')]]"/>
      <xsl:sequence select="
        bridge:analyses($token, lib:tier-analyses($token, lib:attribute-values($token), $spans), map {}, $transcript)"/>
    </xsl:if>
  </xsl:function>

  <!-- The same, if it is one word, which a word-form can take in. -->
  <xsl:function name="bridge:other-word" as="map(*)?">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:other-analyses($token, $transcript)?words"/>
    <xsl:sequence select="if (count($words) eq 1) then $words else ()"/>
  </xsl:function>

  <!--
    The features that are not $said already. One that is said otherwise gets another name. A tagger hands back a tag
    that is not UD's as "xpos".
  -->
  <xsl:function name="bridge:unsaid" as="element(f)*">
    <xsl:param name="features" as="element(f)*"/>
    <xsl:param name="said" as="element(tei:f)*"/>
    <xsl:for-each select="$features">
      <xsl:variable name="value" as="xs:string" select="(*/@value, .)[1]"/>
      <xsl:variable name="names" as="xs:string+"
        select="if (@name = 'pos' and not($value = $ud:universal-tags)) then ('pos', 'xpos') else @name"/>
      <xsl:if test="not($said[@name = $names] ! lib:feature-value(.) = $value)">
        <xsl:variable name="free" as="xs:string*" select="(@name, $names)[not(. = $said/@name)]"/>
        <xsl:sequence select="bridge:feature(($free, @name || '_2')[1], $value)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
