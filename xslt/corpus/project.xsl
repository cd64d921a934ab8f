<?xml version="1.0" encoding="UTF-8"?>
<!-- The project's header, which the parameter "metadata" gives. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:corpus="urn:tei-spoken:private:corpus"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../metadata/files.xsl"/>

  <!-- The driver gives it in a transcript, on which it has run the user's filters. -->
  <xsl:param name="corpus:project" as="document-node()?" select="()"/>

  <xsl:function name="corpus:header" as="element(tei:teiHeader)">
    <xsl:apply-templates mode="corpus:project" select="
      if ($corpus:project) then $corpus:project/tei:TEI/tei:teiHeader else meta:complete-project-header()"/>
  </xsl:function>

  <!-- Takes out what the header has gained by passing for a transcript's. -->
  <xsl:mode name="corpus:project" on-no-match="shallow-copy"/>

  <xsl:template match="tei:application[@ident = 'tei-spoken'] | tei:taxonomy[@xml:id = 'tiers']" mode="corpus:project"/>

  <xsl:template match="tei:encodingDesc | tei:appInfo | tei:classDecl" mode="corpus:project" as="element()?">
    <xsl:variable name="copy" as="element()"><xsl:next-match/></xsl:variable>
    <xsl:sequence select="$copy[*]"/>
  </xsl:template>

</xsl:stylesheet>
