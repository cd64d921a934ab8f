<?xml version="1.0" encoding="UTF-8"?>
<!-- The syntax of an item of CHAT's %mor, for the parser and for the bridge to MAF. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The word and its clitics, each of which %gra counts. Of an ambiguous item, those of the first reading. -->
  <xsl:function name="notation:mor-parts" as="xs:string*">
    <xsl:param name="item" as="xs:string"/>
    <xsl:sequence select="tokenize(substring-before($item || '^', '^'), '[~$]')"/>
  </xsl:function>

</xsl:stylesheet>
