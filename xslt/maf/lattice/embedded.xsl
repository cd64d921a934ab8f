<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes tokens out of the word-forms that they are embedded in (8.5.1). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lattice:separate" on-no-match="shallow-copy"/>

  <!-- The document's root, with no token in a word-form. -->
  <xsl:function name="lattice:separated" as="element(maf)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="maf" as="element(maf)" select="maf:root($document)"/>
    <xsl:variable name="embedded" as="element(token)*" select="$maf//token[parent::wordForm]"/>
    <xsl:choose>
      <xsl:when test="$embedded">
        <xsl:variable name="separated" as="document-node()">
          <xsl:document>
            <!-- Now, while a fault still has its place in the user's file. -->
            <xsl:sequence select="lattice:refuse-faults($maf)"/>
            <xsl:apply-templates select="$document/node()" mode="lattice:separate">
              <xsl:with-param name="new-ids" select="lattice:new-ids($embedded[not(@xml:id)], $maf)" tunnel="yes"/>
            </xsl:apply-templates>
          </xsl:document>
        </xsl:variable>
        <xsl:sequence select="$separated/maf"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$maf"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- t1, t2 and so on, from above the highest such id in the document. -->
  <xsl:function name="lattice:new-ids" as="map(xs:string, xs:string)">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="highest" as="xs:integer"
      select="max((0, $maf//@xml:id[matches(., '^t[0-9]+$')] ! xs:integer(substring(., 2))))"/>
    <xsl:sequence select="map:merge($tokens ! map:entry(generate-id(), 't' || $highest + position()))"/>
  </xsl:function>

  <xsl:template match="maf/wordForm | maf/wfAlt" mode="lattice:separate" priority="2">
    <xsl:param name="new-ids" as="map(*)" tunnel="yes"/>
    <xsl:for-each select=".//token">
      <xsl:copy>
        <xsl:attribute name="xml:id" select="(@xml:id, $new-ids(generate-id()))[1]"/>
        <xsl:sequence select="@*, node()"/>
      </xsl:copy>
      <xsl:sequence select="$maf:line"/>
    </xsl:for-each>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="wordForm[token]" mode="lattice:separate">
    <xsl:param name="new-ids" as="map(*)" tunnel="yes"/>
    <xsl:variable name="embedded" as="xs:string+" select="token ! (@xml:id, $new-ids(generate-id()))[1]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="tokens" select="
        distinct-values((lib:targets(@tokens), $embedded)) ! (if (lattice:is-external(.)) then . else '#' || .)"/>
      <xsl:apply-templates select="node() except (token, text()[not(normalize-space())])" mode="#current"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
