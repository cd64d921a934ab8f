<?xml version="1.0" encoding="UTF-8"?>
<!-- What CoNLL-UL holds beyond what maf/common/written.xsl and written-features.xsl claim. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="token/@ts:sentence | token/@ts:misc | token/@ts:verbatim | maf/@ts:closing" mode="lib:subtract"/>

  <xsl:template match="f[@name = ('head', 'deprel', 'deps', 'id')]" mode="lib:subtract" as="map(*)?">
    <xsl:if test="@name ne 'id' or not(matches(., '^[0-9]+\.[0-9]+$'))">
      <xsl:sequence select="lib:leftover(., 'lost-syntax', 'is left out, as CoNLL-UL has no heads and relations')"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
