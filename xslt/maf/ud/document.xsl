<?xml version="1.0" encoding="UTF-8"?>
<!-- What the readers of taggers' and recognisers' files share: the root element, and the markup of a word-form. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../common/root.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <!-- The tagset goes first, wherever it stands in the $content. -->
  <xsl:template name="ud:document">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="content" as="document-node()"/>
    <xsl:if test="not($content/*[not(self::tagset)])">
      <xsl:sequence select="ts:fail('no-tokens', 'The file has no words, so there is nothing to convert.', ())"/>
    </xsl:if>
    <xsl:sequence select="lib:line(0)"/>
    <maf>
      <xsl:namespace name="ts" select="'urn:tei-spoken'"/>
      <xsl:sequence select="$attributes"/>
      <xsl:apply-templates select="$content/tagset, $content/*[not(self::tagset)]" mode="ud:lay-out"/>
      <xsl:sequence select="lib:line(0)"/>
    </maf>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:mode name="ud:lay-out" on-no-match="fail"/>

  <xsl:template match="token | wordForm" mode="ud:lay-out">
    <xsl:sequence select="$maf:line, ."/>
  </xsl:template>

  <xsl:template match="*" mode="ud:lay-out">
    <xsl:sequence select="lib:indented(., 1)"/>
  </xsl:template>

  <!-- The features that belong to one word alone and so are no tags, in the order in which they are written. -->
  <xsl:variable name="ud:detail-names" as="xs:string+" select="'id', 'head', 'deprel', 'deps', 'misc', 'anchors'"/>

  <!-- $details has such features by name. "_" is no value. -->
  <xsl:template name="ud:word-form">
    <xsl:param name="tokens" as="xs:string*"/>
    <xsl:param name="form" as="xs:string?"/>
    <xsl:param name="lemma" as="xs:string?"/>
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:param name="details" as="map(*)"/>
    <xsl:param name="further-details" as="xs:string*" select="()"/>
    <xsl:variable name="names" as="xs:string*" select="($ud:detail-names, $further-details)[$details(.) ne '_']"/>
    <wordForm>
      <xsl:if test="exists($tokens)">
        <xsl:attribute name="tokens" select="$tokens ! ('#' || .)"/>
      </xsl:if>
      <xsl:if test="$form">
        <xsl:attribute name="form" select="$form"/>
      </xsl:if>
      <xsl:if test="$lemma and $lemma ne '_'">
        <xsl:attribute name="lemma" select="$lemma"/>
      </xsl:if>
      <xsl:if test="$tag">
        <xsl:attribute name="tag" select="$tag"/>
      </xsl:if>
      <xsl:if test="exists($names)">
        <fs>
          <xsl:for-each select="$names">
            <f name="{.}"><string>{$details(.)}</string></f>
          </xsl:for-each>
        </fs>
      </xsl:if>
    </wordForm>
  </xsl:template>

</xsl:stylesheet>
