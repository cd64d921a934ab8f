<?xml version="1.0" encoding="UTF-8"?>
<!-- Where an EAF file breaks its format. The writer mends these faults; the reader names them, as the source's. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="elan:report-faults" as="empty-sequence()">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:sequence select="ts:warn('misplaced-markup',
      'An ANNOTATION stands inside another; it is read as the next one.', $eaf/TIER/ANNOTATION/ANNOTATION)"/>
    <xsl:sequence select="elan:report-undeclared($eaf)"/>
    <xsl:sequence select="ts:warn('duplicate-tier', 'Two tiers have one name; dependent tiers go with the first.',
      $eaf/TIER[not(key('elan:tier', string(@TIER_ID))[1] is .)])"/>
  </xsl:function>

  <!-- ELAN loads such a tier, though it would not let a user make one. -->
  <xsl:function name="elan:report-overlaps" as="empty-sequence()">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:sequence select="ts:warn('overlap-in-tier',
      'An annotation begins before another in its tier has ended; both are kept.',
      $tiers[not(lib:is-in-a-row(.))] ! elan:overlapping(.))"/>
  </xsl:function>

  <!-- Only times count here. The place of an untimed slot among those of other annotations is a matter of chance. -->
  <xsl:function name="elan:overlapping" as="element(ts:annotation)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="timed" as="map(*)*" select="$tier/ts:annotation ! map {
      'annotation': ., 'start': xs:decimal(lib:point(@start)/@time), 'end': xs:decimal(lib:point(@end)/@time)}"/>
    <xsl:iterate select="sort($timed[?start lt ?end], (), function ($each) {$each?start})">
      <xsl:param name="reached" as="xs:decimal?" select="()"/>
      <xsl:sequence select=".[?start lt $reached]?annotation"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="max(($reached, ?end))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="elan:report-undeclared" as="empty-sequence()">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <!-- For the name of each attribute that refers to a declaration, the ids that it may have. -->
    <xsl:variable name="declared" as="map(xs:string, xs:string*)">
      <xsl:map>
        <xsl:map-entry key="'LINGUISTIC_TYPE_REF'" select="$eaf/LINGUISTIC_TYPE/string(@LINGUISTIC_TYPE_ID)"/>
        <xsl:map-entry key="'LANG_REF'" select="$eaf/LANGUAGE/string(@LANG_ID)"/>
        <xsl:map-entry key="'DEFAULT_LOCALE'" select="$eaf/LOCALE/string(@LANGUAGE_CODE)"/>
        <xsl:map-entry key="'CONSTRAINTS'" select="$eaf/CONSTRAINT/string(@STEREOTYPE)"/>
        <xsl:map-entry key="'CONTROLLED_VOCABULARY_REF'" select="$eaf/CONTROLLED_VOCABULARY/string(@CV_ID)"/>
        <xsl:map-entry key="'LEXICON_REF'" select="$eaf/LEXICON_REF/string(@LEX_REF_ID)"/>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="attributes" as="attribute()*" select="
      $eaf/(TIER | LINGUISTIC_TYPE | (CONTROLLED_VOCABULARY | REF_LINK_SET)/descendant-or-self::*)/@*
      | elan:details($eaf)"/>
    <xsl:for-each-group select="$attributes[map:contains($declared, name())][not(. = $declared(name()))]"
      group-by="name()">
      <xsl:sequence select="ts:warn('undeclared-reference',
        'A ' || name() || ' names ' || lib:quoted(.) || ', which the file does not declare.', current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
