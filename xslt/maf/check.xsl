<?xml version="1.0" encoding="UTF-8"?>
<!--
  The checks of "validate" that no schema can make: lattices, offsets into the primary text, and the tagset.
  Each problem names its element by its number in document order.

    java -jar saxon-he.jar -xsl:check.xsl -s:in.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="lattice/check.xsl"/>
  <xsl:include href="lattice/features.xsl"/>
  <xsl:include href="variants/core.xsl"/>
  <xsl:include href="variants/primary-text.xsl"/>
  <xsl:include href="tagset/definitions.xsl"/>
  <xsl:include href="tagset/faults.xsl"/>

  <xsl:output method="xml"/>

  <xsl:variable name="maf:numbers" as="map(xs:string, xs:integer)"
    select="map:merge(//* ! map:entry(generate-id(), position()))"/>

  <xsl:template match="/" as="element()">
    <problems>
      <!-- Ids and pointers are the schema's concern. -->
      <xsl:for-each select="maf ! (lattice:all-faults(.)[not(?code = ('duplicate-id', 'dangling-pointer'))],
        maf:offset-faults(.), maf:tag-faults(.), maf:category-faults(.))">
        <xsl:variable name="fault" as="map(*)" select="."/>
        <xsl:for-each select="?places">
          <problem level="{($fault?level, 'error')[1]}" code="{$fault?code}" clause="{($fault?clause, '8.3')[1]}"
            element="{$maf:numbers(generate-id(if (. instance of node()) then ancestor-or-self::*[1] else $maf:root))}"
            >{normalize-space($fault?text)}</problem>
        </xsl:for-each>
      </xsl:for-each>
    </problems>
  </xsl:template>

  <xsl:variable name="maf:root" as="element()" select="/*"/>

  <xsl:function name="maf:offset-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:try>
      <xsl:sequence select="maf:primary-text($maf) ! (
        maf:fault('error', 'offsets-out-of-range', '5.5', 'The token does not lie in the primary text; expected offsets
          from 0 to ' || string-length(.) || '.', maf:out-of-range($maf//token, .)),
        maf:fault('error', 'token-disagrees', '5.5', 'The token is not what the primary text has at its offsets;
          expected the same text.', maf:disagreeing($maf//token, .)))"/>
      <xsl:catch select="maf:fault('error', 'no-primary-text', '5.5', 'The primary text cannot be read; expected a file
        in UTF-8, in or below the folder of the document.', $maf)"/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
