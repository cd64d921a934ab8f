<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader and the writer of CHAT both need to know. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="chat:months" as="xs:string+"
    select="tokenize('JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC')"/>

  <!-- The values of person/@sex, which follow ISO 5218. -->
  <xsl:variable name="chat:sexes" as="map(xs:string, xs:string)" select="map {'male': '1', 'female': '2'}"/>

  <xsl:variable name="chat:id-field-names" as="xs:string+"
    select="'languages', 'corpus', 'code', 'age', 'sex', 'group', 'ses', 'role', 'education', 'custom'"/>

  <!-- What usually stands between the name of a line and its value. -->
  <xsl:function name="chat:usual-gap" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="if ($value or not(starts-with($name, '@'))) then ':&#9;' else ''"/>
  </xsl:function>

  <xsl:function name="chat:words" as="xs:string*">
    <xsl:param name="list" as="xs:string?"/>
    <xsl:sequence select="tokenize($list, '[\s,]+')[.]"/>
  </xsl:function>

  <!-- The commas and spaces of a list, with _ for each word. -->
  <xsl:function name="chat:shape" as="xs:string">
    <xsl:param name="list" as="xs:string"/>
    <xsl:sequence select="replace($list, '[^\s,]+', '_')"/>
  </xsl:function>

  <!-- The entries of a list such as @Participants, each like "CHI Lea Target_Child". -->
  <xsl:function name="chat:entries" as="xs:string*">
    <xsl:param name="list" as="xs:string?"/>
    <xsl:sequence select="tokenize($list, ',')[normalize-space()]"/>
  </xsl:function>

</xsl:stylesheet>
