<?xml version="1.0" encoding="UTF-8"?>
<!-- ELAN's four stereotypes, and the relations between tiers that they stand for. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="elan:stereotypes" as="element(stereotype)+">
    <stereotype name="Time_Subdivision"
      relation="time-subdivision">Parts in time that fill the parent annotation</stereotype>
    <stereotype name="Symbolic_Subdivision"
      relation="subdivision">Ordered parts of the parent annotation, without times</stereotype>
    <stereotype name="Symbolic_Association"
      relation="association">At most one annotation for each parent annotation</stereotype>
    <stereotype name="Included_In"
      relation="inclusion">Annotations in time within the parent annotation, with gaps</stereotype>
  </xsl:variable>

  <xsl:variable name="elan:symbolic-relations" as="xs:string+" select="'association', 'subdivision'"/>

  <xsl:function name="elan:relation-of" as="xs:string?">
    <xsl:param name="stereotype" as="xs:string?"/>
    <xsl:sequence select="$elan:stereotypes[@name = $stereotype]/@relation"/>
  </xsl:function>

</xsl:stylesheet>
