<?xml version="1.0" encoding="UTF-8"?>
<!-- Speakers. Each is a map of a "name" and, if one is declared, the "person". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="norm:coded" match="particDesc//person" use="@n"/>
  <xsl:key name="norm:ascribed" match="*[@who]" use="tokenize(@who) ! lib:target(.)"/>

  <!-- The nearest @who of a carrier. -->
  <xsl:function name="norm:who" as="attribute(who)?">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="(($carrier, $carrier/parent::spanGrp, norm:block($carrier)) ! @who)[1]"/>
  </xsl:function>

  <xsl:function name="norm:speaker" as="map(*)?" cache="yes">
    <xsl:param name="who" as="attribute(who)?"/>
    <xsl:apply-templates select="$who[normalize-space()]" mode="norm:speaker"/>
  </xsl:function>

  <xsl:mode name="norm:speaker" on-no-match="fail"/>

  <xsl:template match="@who[norm:person(.)]" mode="norm:speaker" priority="2" as="map(*)">
    <xsl:sequence select="norm:person(.) ! map {'name': norm:code(.), 'person': .}"/>
  </xsl:template>

  <!-- Several who speak at once, a group, or someone whom the file does not declare. -->
  <xsl:template match="@who[starts-with(., '#')]" mode="norm:speaker" priority="1" as="map(*)">
    <xsl:variable name="root" as="document-node()" select="/"/>
    <xsl:variable name="names" as="xs:string+"
      select="tokenize(.) ! lib:target(.) ! string((key('norm:id', ., $root)[1]/@n, .)[1])"/>
    <xsl:sequence select="map {'name': string-join($names, '+')}"/>
  </xsl:template>

  <xsl:template match="@who" mode="norm:speaker" as="map(*)">
    <xsl:sequence select="map {'name': normalize-space()}"/>
  </xsl:template>

  <xsl:function name="norm:person" as="element(person)?">
    <xsl:param name="who" as="attribute(who)"/>
    <xsl:sequence select="(norm:targets($who[not(tokenize(.)[2])])[self::person],
      key('norm:coded', lib:target($who), norm:text($who)), $who/key('norm:coded', lib:target(.)))[1]"/>
  </xsl:function>

  <!-- ISO 24624 demands a code (4.2.1). -->
  <xsl:function name="norm:code" as="xs:string">
    <xsl:param name="person" as="element(person)"/>
    <xsl:variable name="names" as="node()*"
      select="$person ! (@n, persName/abbr, @xml:id, persName, altGrp/alt/@type)"/>
    <xsl:sequence select="($names ! normalize-space()[. ne ''], norm:id($person))[1]"/>
  </xsl:function>

  <!-- Speakers that are declared elsewhere, as in the body, move to the participants in the header with their list. -->
  <xsl:function name="norm:is-moved" as="xs:boolean">
    <xsl:param name="list" as="element()"/>
    <xsl:sequence select="
      not($list/ancestor::*[self::particDesc or self::listPerson or self::xenoData])
      and $list/descendant-or-self::person[key('norm:ascribed', @xml:id)]"/>
  </xsl:function>

  <xsl:function name="norm:moved" as="element()*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="($tei//listPerson | $tei//person)[norm:is-moved(.)]"/>
  </xsl:function>

  <xsl:template match="listPerson[norm:is-moved(.)] | person[norm:is-moved(.)]" mode="norm:copy" priority="9">
    <xsl:param name="is-moving" as="xs:boolean" select="false()"/>
    <xsl:if test="$is-moving">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
