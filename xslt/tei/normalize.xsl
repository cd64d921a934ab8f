<?xml version="1.0" encoding="UTF-8"?>
<!-- TEI to TEI in the form that docs/tei.md describes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/" as="node()+">
    <xsl:sequence select="lib:line(0), ts:prepared(.), lib:line(0)"/>
  </xsl:template>

</xsl:stylesheet>
