<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives the header that the files of metadata have for the whole project, as a teiCorpus needs it.

    java -jar saxon-he.jar -xsl:project.xsl -it metadata=header.xml,corpus.coma
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="files.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/" name="xsl:initial-template" as="element(tei:teiHeader)">
    <xsl:apply-templates select="meta:complete-project-header()" mode="meta:layout">
      <xsl:with-param name="depth" select="1"/>
    </xsl:apply-templates>
  </xsl:template>

</xsl:stylesheet>
