<?xml version="1.0" encoding="UTF-8"?>
<!-- As parse.xsl, for what needs tokens: where no convention is named or declared, it splits words and punctuation. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cv="urn:tei-spoken:private:conventions"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="parse.xsl"/>

  <xsl:variable name="cv:fallback" as="xs:string?" select="'generic'"/>

</xsl:stylesheet>
