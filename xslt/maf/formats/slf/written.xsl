<?xml version="1.0" encoding="UTF-8"?>
<!-- What an HTK lattice holds: one word for each link, and the fields that it was read with. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../common/written.xsl"/>

  <!-- $written has the generate-id() of each token that a link covers. -->
  <xsl:template match="token" mode="lib:subtract" priority="0">
    <xsl:param name="written" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:if test="not($written(generate-id()))">
      <xsl:sequence select="lib:leftover(., 'lost-token', 'is on no link of the lattice, and is left out')"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="wordForm/@form" mode="lib:subtract" priority="0" as="map(*)?">
    <xsl:variable name="text" as="xs:string" select="string-join(ud:tokens-of(..) ! ud:token-text(.), ' ')"/>
    <xsl:if test="$text and $text ne .">
      <xsl:sequence select="lib:leftover(., 'lost-token', 'is written in place of the text of its tokens')"/>
    </xsl:if>
  </xsl:template>

  <!-- The header has the fields of the first lattice that has any, and a link those of its word-form's transition. -->
  <xsl:template match="fsm[@slf:*][1]/@slf:* | transition[not(token) or not(../*/(wordForm | wfAlt))]/@slf:*"
    mode="lib:subtract" priority="0"/>

</xsl:stylesheet>
