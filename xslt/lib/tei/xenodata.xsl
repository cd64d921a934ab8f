<?xml version="1.0" encoding="UTF-8"?>
<!--
  What TEI has no place for: fonts, locales, editor settings. Never speech, annotations or times.
  Each kind stands in a xenoData of its own, in the tool's vocabulary; an entry names what it is about
  by pointers in @ref.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:kept" match="tei:teiHeader/tei:xenoData/data/*" use="tokenize(@ref)"/>

  <!--
    $label says what the entries are ("ELAN's controlled vocabularies") in the message that other formats'
    writers give. Leave it out only for what a user could not miss, such as the version of the file format.
  -->
  <xsl:function name="lib:keep" as="element(tei:xenoData)?">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:param name="entries" as="element()*"/>
    <xsl:if test="$entries">
      <xenoData type="{$format}" subtype="{$kind}">
        <xsl:if test="$label">
          <xsl:attribute name="n" select="$label"/>
        </xsl:if>
        <data xmlns="">
          <xsl:copy-of select="$entries" copy-namespaces="no"/>
        </data>
      </xenoData>
    </xsl:if>
  </xsl:function>

  <!-- All the entries that a format has kept. -->
  <xsl:function name="lib:kept" as="element()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:xenoData[@type = $format]/data/*"/>
  </xsl:function>

  <!-- The entries that a format has kept about one id. -->
  <xsl:function name="lib:kept" as="element()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="key('lib:kept', '#' || $id, root($tei))[../../@type = $format]"/>
  </xsl:function>

</xsl:stylesheet>
