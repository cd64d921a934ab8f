<?xml version="1.0" encoding="UTF-8"?>
<!-- The specification that declares tracks and their attributes. What comes before a dot in a name is a group. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="anvil:specification" as="element(annotation-spec)">
    <xsl:param name="tracks" as="element(track)*"/>
    <annotation-spec><body><xsl:sequence select="anvil:declarations($tracks, '')"/></body></annotation-spec>
  </xsl:function>

  <!-- The tracks of one group, whose names all begin with $prefix. -->
  <xsl:function name="anvil:declarations" as="element()*">
    <xsl:param name="tracks" as="element(track)*"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:for-each-group select="$tracks" group-by="substring-before(substring-after(@name, $prefix) || '.', '.')">
      <xsl:variable name="name" as="xs:string" select="current-grouping-key()"/>
      <xsl:variable name="members" as="element(track)*" select="current-group()[@name ne $prefix || $name]"/>
      <xsl:for-each select="current-group() except $members">
        <track-spec name="{$name}">
          <xsl:sequence select="@type, @ref"/>
          <xsl:for-each select="distinct-values(.//attribute/@name)">
            <attribute name="{.}" valuetype="String"/>
          </xsl:for-each>
        </track-spec>
      </xsl:for-each>
      <xsl:if test="$members">
        <group name="{$name}"><xsl:sequence select="anvil:declarations($members, $prefix || $name || '.')"/></group>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
