<?xml version="1.0" encoding="UTF-8"?>
<!--
  Entries of controlled vocabularies, in an EAF file or in xenoData. An entry's id is unique only in its vocabulary.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="elan:type" match="LINGUISTIC_TYPE" use="@LINGUISTIC_TYPE_ID"/>
  <xsl:key name="elan:entry" match="CV_ENTRY_ML" use="@CVE_ID"/>
  <xsl:key name="elan:entry-with-value" match="CV_ENTRY_ML" use="CVE_VALUE"/>

  <!-- Those of the entries that a tier of this type may use. -->
  <xsl:function name="elan:entries-for" as="element(CV_ENTRY_ML)*">
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="entries" as="element(CV_ENTRY_ML)*"/>
    <xsl:variable name="vocabularies" as="xs:string*"
      select="$entries[1]/key('elan:type', $type)/@CONTROLLED_VOCABULARY_REF"/>
    <xsl:sequence select="$entries[../@CV_ID = $vocabularies]"/>
  </xsl:function>

  <!-- Whether an annotation's value is that of the entry that it names. An external entry cannot be checked. -->
  <xsl:function name="elan:agrees-with-entry" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="reference" as="attribute(CVE_REF)"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:variable name="entries" as="element()*" select="elan:entries-for($type, $reference/key('elan:entry', .))"/>
    <xsl:sequence select="empty($entries) or $entries/CVE_VALUE = $value"/>
  </xsl:function>

</xsl:stylesheet>
