<?xml version="1.0" encoding="UTF-8"?>
<!--
  The checks of "validate" that no schema can make: lattices, offsets into the primary text, and the tagset.
  Each problem names its element by its number in document order.

    java -jar saxon-he.jar -xsl:check.xsl -s:in.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="lattice/check.xsl"/>
  <xsl:include href="lattice/features.xsl"/>
  <xsl:include href="variants/core.xsl"/>
  <xsl:include href="variants/primary-text.xsl"/>
  <xsl:include href="tagset/definitions.xsl"/>
  <xsl:include href="tagset/faults.xsl"/>

  <xsl:output method="xml"/>

  <xsl:template match="/" as="element()">
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)"
      select="map:merge(//* ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="faults" as="map(*)*"
      select="maf ! (maf:lattice-faults(.), maf:offset-faults(.), maf:tag-faults(.), maf:category-faults(.))"/>
    <problems>
      <xsl:for-each select="$faults">
        <xsl:variable name="fault" as="map(*)" select="."/>
        <xsl:for-each select="?places">
          <problem level="{$fault?level}" code="{$fault?code}" clause="{$fault?clause}"
            element="{$numbers(generate-id())}">{normalize-space($fault?text)}</problem>
        </xsl:for-each>
      </xsl:for-each>
    </problems>
  </xsl:template>

  <!-- Ids and pointers are the schema's concern. -->
  <xsl:function name="maf:lattice-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:for-each select="lattice:all-faults($maf)[not(?code = ('duplicate-id', 'dangling-pointer'))]">
      <xsl:sequence select="maf:fault('error', ?code, '8.3', ?text, ?places)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="maf:offset-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:try>
      <xsl:variable name="text" as="xs:string?" select="maf:primary-text($maf)"/>
      <xsl:if test="exists($text)">
        <xsl:sequence select="maf:fault('error', 'offsets-out-of-range', '5.5',
          'The token does not lie in the primary text; expected offsets from 0 to ' || string-length($text) || '.',
          maf:out-of-range($maf//token, $text))"/>
        <xsl:sequence select="maf:fault('error', 'token-disagrees', '5.5',
          'The token is not what the primary text has at its offsets; expected the same text.',
          maf:disagreeing($maf//token, $text))"/>
      </xsl:if>
      <xsl:catch errors="ts:no-primary-text" select="maf:fault('error', 'no-primary-text', '5.5',
        'The primary text cannot be read; expected a file in UTF-8, in or below the folder of the document.', $maf)"/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
