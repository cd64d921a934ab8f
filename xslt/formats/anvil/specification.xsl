<?xml version="1.0" encoding="UTF-8"?>
<!-- The specification that declares tracks and their attributes. What comes before a dot in a name is a group. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="anvil:specification" as="element(annotation-spec)">
    <xsl:param name="tracks" as="element(track)*"/>
    <annotation-spec><body><xsl:sequence select="anvil:declarations($tracks, 1)"/></body></annotation-spec>
  </xsl:function>

  <xsl:function name="anvil:declarations" as="element()*">
    <xsl:param name="tracks" as="element(track)*"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:for-each-group select="$tracks" group-by="string(tokenize(@name, '\.')[$depth])">
      <xsl:variable name="inside" as="element(track)*"
        select="current-group()[exists(tokenize(@name, '\.')[$depth + 1])]"/>
      <xsl:for-each select="current-group() except $inside">
        <track-spec name="{current-grouping-key()}">
          <xsl:sequence select="@type, @ref"/>
          <xsl:for-each select="distinct-values(.//attribute/@name)">
            <attribute name="{.}" valuetype="String"/>
          </xsl:for-each>
        </track-spec>
      </xsl:for-each>
      <xsl:if test="$inside">
        <group name="{current-grouping-key()}"><xsl:sequence select="anvil:declarations($inside, $depth + 1)"/></group>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
