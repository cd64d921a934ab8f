<?xml version="1.0" encoding="UTF-8"?>
<!-- The name of the convention in EXMARaLDA's TEI, and what else that holds beyond the score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The importer takes one name of a convention. It is that of the notation in which the speech is written. -->
  <xsl:template match="tei:transcriptionDesc" mode="profile:copy" as="element(tei:transcriptionDesc)?">
    <xsl:variable name="ident" as="xs:string?" select="profile:convention(ancestor::tei:TEI[1])"/>
    <xsl:variable name="declared" as="element()*" select="../tei:transcriptionDesc[not(notation:is-record(.))]"/>
    <xsl:choose>
      <xsl:when test="empty($ident)"><xsl:sequence select=". intersect $declared"/></xsl:when>
      <xsl:when test="preceding-sibling::tei:transcriptionDesc"/>
      <xsl:when test="$declared[@ident = $ident]"><xsl:sequence select="$declared[@ident = $ident][1]"/></xsl:when>
      <xsl:otherwise><transcriptionDesc ident="{$ident}"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="profile:convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="notation:first-marked-up($tei)[lib:convention-of(.)] ! notation:rendering(.)?to?ident"/>
  </xsl:function>

  <xsl:template match="tei:u/@xml:lang" mode="lib:subtract"/>

  <xsl:template mode="lib:subtract" match="
    @type[profile:is-token(..)] | @xml:lang[profile:is-token(..)]
    | @norm[profile:is-token(..)] | @lemma[profile:is-token(..)] | @pos[profile:is-token(..)]"/>

  <xsl:function name="profile:is-token" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/(self::tei:w or self::tei:pc) and profile:is-in-the-open($element)"/>
  </xsl:function>

  <xsl:template match="tei:transcriptionDesc[not(notation:is-record(.))]" mode="lib:subtract" priority="1">
    <xsl:if test="profile:convention(ancestor::tei:TEI[1]) ne @ident">
      <xsl:sequence select="
        lib:leftover(., 'lost-convention', 'gives way to the name of the notation that is written')"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
