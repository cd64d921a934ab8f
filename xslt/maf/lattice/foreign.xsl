<?xml version="1.0" encoding="UTF-8"?>
<!-- What the root, an fsm, a transition or a wfAlt has beyond what the standard gives it, such as scores. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lattice:foreign-attributes" as="attribute()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="$elements ! @*" mode="lattice:foreign"/>
  </xsl:function>

  <xsl:function name="lattice:foreign-children" as="node()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="$elements ! node()" mode="lattice:foreign"/>
  </xsl:function>

  <xsl:mode name="lattice:foreign" on-no-match="fail"/>

  <xsl:template match="@* | node()" mode="lattice:foreign">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="transition/@source | transition/@target" mode="lattice:foreign"/>
  <xsl:template match="fsm/@init | fsm/@final | fsm/@tinit | fsm/@tfinal" mode="lattice:foreign"/>
  <xsl:template match="token | wordForm | wfAlt | transition | fsm" mode="lattice:foreign"/>
  <xsl:template match="text()[not(normalize-space())]" mode="lattice:foreign"/>

</xsl:stylesheet>
