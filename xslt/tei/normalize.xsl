<?xml version="1.0" encoding="UTF-8"?>
<!--
  Any TEI transcript to the form that docs/reference/tei.md describes, which also repairs it. TEI in that form stays as
  it is. Import it to give transcripts of any format your own header (ts:header) or ids (ts:id).
  Of a teiCorpus, the first text is the result, and each further one a file beside it.

    java -jar saxon-he.jar -xsl:normalize.xsl -s:theirs.xml -o:ours.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <!-- The output is TEI, in which no id of any element may come twice. -->
  <xsl:variable name="norm:checks-all-ids" as="xs:boolean" select="true()"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:texts(.)"/>
    <xsl:sequence select="lib:line(0), lib:prepared($texts[1]), lib:line(0)"/>
    <xsl:for-each select="tail($texts)">
      <xsl:result-document href="{lib:text-file(position() + 1)}">
        <xsl:sequence select="lib:line(0), lib:prepared(.), lib:line(0)"/>
      </xsl:result-document>
    </xsl:for-each>
    <xsl:sequence select="lib:report-corpus($texts)"/>
  </xsl:template>

</xsl:stylesheet>
