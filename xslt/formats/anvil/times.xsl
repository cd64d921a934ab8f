<?xml version="1.0" encoding="UTF-8"?>
<!--
  The start and end of an element of any track. Those of secondary tracks have them from the elements that they refer
  to.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="anvil:track" match="track" use="@name"/>
  <xsl:key name="anvil:element" match="el" use="generate-id(ancestor::track[1]) || ' ' || @index"/>

  <xsl:function name="anvil:referred" as="element(track)?" cache="yes">
    <xsl:param name="track" as="element(track)"/>
    <xsl:sequence select="$track/key('anvil:track', @ref)[1] except $track"/>
  </xsl:function>

  <xsl:function name="anvil:element" as="element(el)?">
    <xsl:param name="track" as="element(track)?"/>
    <xsl:param name="index" as="xs:string?"/>
    <xsl:sequence select="$track/key('anvil:element', generate-id() || ' ' || $index)[1]"/>
  </xsl:function>

  <!-- Both or neither. $depth ends the search where tracks refer to each other in a circle. -->
  <xsl:function name="anvil:times" as="xs:decimal*" cache="yes">
    <xsl:param name="el" as="element(el)?"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:for-each select="$el[$depth gt 0]">
      <xsl:variable name="track" as="element(track)" select="ancestor::track[1]"/>
      <xsl:variable name="above" as="element(track)?" select="anvil:referred($track)"/>
      <xsl:variable name="times" as="xs:decimal*" select="
        if ($track/@type = 'singleton') then anvil:times(anvil:element($above, @ref), $depth - 1)
        else if ($track/@type = 'span') then (anvil:times(anvil:element($above, @start), $depth - 1)[1],
          anvil:times(anvil:element($above, @end), $depth - 1)[2])
        else if (parent::el-group) then let $whole := anvil:times(anvil:element($above, ../@ref), $depth - 1) return (
          if (preceding-sibling::el) then lib:seconds(@start) else $whole[1],
          if (following-sibling::el) then lib:seconds(following-sibling::el[1]/@start) else $whole[2])
        else (lib:seconds((@start, @time)[1]), lib:seconds((@end, @time)[1]))"/>
      <xsl:sequence select="if (count($times) eq 2) then $times else ()"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
