<?xml version="1.0" encoding="UTF-8"?>
<!-- Tokens and word-forms as people read them: each on one line, and without tabs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="chart.xsl"/>
  <xsl:include href="features.xsl"/>

  <!-- A word-form is its tokens, and what is said of them in braces: rose{rise pos=verb}. -->
  <xsl:function name="lattice:label" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="(normalize-space(lattice:surface($item) || lattice:analysis($item)[.] ! ('{' || .
      || '}'))[.], '∅')[1]"/>
  </xsl:function>

  <!-- A stand-off token whose text we were not given shows its form, or else its offsets. -->
  <xsl:function name="lattice:surface" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="normalize-space(string-join(
      ($item/self::token, distinct-values(lattice:covered($item)) ! key('lattice:token', ., root($item)))
      ! (string()[normalize-space()], @form, @from ! ('[' || . || ':' || ../@to || ']'))[1], ' '))"/>
  </xsl:function>

  <xsl:function name="lattice:analysis" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="normalize-space(string-join($item/self::wordForm ! (
      @lemma, @form ! ('form:' || .), @entry ! ('&lt;' || . || '>'), lattice:features(.), wordForm
        ! lattice:label(.)), ' '))"/>
  </xsl:function>

  <xsl:function name="lattice:reading" as="xs:string">
    <xsl:param name="path" as="map(*)*"/>
    <xsl:sequence select="string-join($path ! lattice:label(?item), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
