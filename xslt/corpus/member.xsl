<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fits a finished TEI document for a corpus, in which no two texts may share an id: "T0" becomes "market.T0".
  Whatever reads the document takes the prefix off again.

    java -jar saxon-he.jar -xsl:member.xsl -s:talk.xml id-prefix=market -o:tei/market.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/tei/ids.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>What is put before each id of a text in a corpus. With "market", the id T0 becomes
    market.T0.</xd:desc></xd:doc>
  <xsl:param name="id-prefix" as="xs:NCName" required="yes"/>

  <xsl:template match="/">
    <xsl:variable name="new-ids" as="map(xs:string, xs:string)" select="lib:prefixed-ids(*, $id-prefix)"/>
    <xsl:for-each select="node()">
      <xsl:sequence select="lib:line(0)"/>
      <xsl:apply-templates select="." mode="lib:own-ids">
        <xsl:with-param name="new-ids" select="$new-ids" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

</xsl:stylesheet>
