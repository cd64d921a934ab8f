<?xml version="1.0" encoding="UTF-8"?>
<!--
  Changes to an attribute that comes from a class. merge.xsl leaves such an attDef as it was written, since the same ODD
  may change the class. Here it is merged with the inherited one, for this element or class alone.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:with-overrides" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:apply-templates select="$schema" mode="odd:override"/>
  </xsl:function>

  <xsl:mode name="odd:override" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:template match="attDef[@mode]" mode="odd:override" as="element()">
    <xsl:variable name="inherited" as="element()?">
      <xsl:apply-templates mode="#current"
        select="odd:inherited-attributes(../..)[odd:attribute-name(.) eq odd:attribute-name(current())][1]"/>
    </xsl:variable>
    <xsl:if test="not($inherited/self::attDef)">
      <xsl:sequence select="odd:refuse-absent(., 'does not exist in the source')"/>
    </xsl:if>
    <!-- The constraints of the class stay with the class. -->
    <xsl:variable name="definition" as="element(attDef)">
      <xsl:copy select="$inherited">
        <xsl:sequence select="@*, * except constraintSpec"/>
      </xsl:copy>
    </xsl:variable>
    <xsl:sequence select="odd:applied($definition, .)"/>
  </xsl:template>

</xsl:stylesheet>
