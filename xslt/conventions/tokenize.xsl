<?xml version="1.0" encoding="UTF-8"?>
<!-- As parse.xsl, for what needs tokens: where no convention is named or declared, it splits words and punctuation. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="parse.xsl"/>

  <xsl:param name="lib:fallback-convention" as="xs:string?" select="'generic'"/>

</xsl:stylesheet>
