<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids, pointers and names. Tools allow any string as a name; TEI and the targets often do not. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The id that a pointer names, with or without "#". -->
  <xsl:function name="lib:target" as="xs:string?">
    <xsl:param name="pointer" as="xs:string?"/>
    <xsl:sequence select="if (starts-with($pointer, '#')) then substring($pointer, 2) else $pointer"/>
  </xsl:function>

  <!-- The same for a list of pointers. -->
  <xsl:function name="lib:targets" as="xs:string*">
    <xsl:param name="pointers" as="xs:string?"/>
    <xsl:sequence select="tokenize($pointers) ! lib:target(.)"/>
  </xsl:function>

  <!-- ASCII only: validators disagree on which other letters an XML name may have. -->
  <xsl:function name="lib:is-id" as="xs:boolean">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="matches($id, '^[A-Za-z_][A-Za-z0-9_.-]*$')"/>
  </xsl:function>

  <!-- A name as one word, for @type and @subtype. -->
  <xsl:function name="lib:token" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="
      (string-join(tokenize($name, '[^\p{L}\p{M}\p{N}\p{P}\p{S}]+|[&#x10000;-&#x10FFFF;]')[.], '_')[.], 'unnamed')[1]"/>
  </xsl:function>

  <!-- The regular expression that matches just this text. -->
  <xsl:function name="lib:as-regex" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="replace($text, '[\\.?*+^$|(){}\[\]\-]', '\\$0')"/>
  </xsl:function>

  <!-- The wanted name if it is free, else the first free one of name-2, name-3 and so on. -->
  <xsl:function name="lib:free-name" as="xs:string">
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:variable name="rivals" as="xs:string*" select="$taken[starts-with(., $wanted)]"/>
    <xsl:sequence select="($wanted, (2 to count($rivals) + 1) ! ($wanted || '-' || .))[not(. = $rivals)][1]"/>
  </xsl:function>

  <!-- The names in their order, with each repetition changed to a name that no other has. -->
  <xsl:function name="lib:distinct-names" as="xs:string*">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:iterate select="$names">
      <xsl:param name="given" as="xs:string*" select="()"/>
      <xsl:variable name="name" as="xs:string" select="if (. = $given) then lib:free-name(., ($given, $names)) else ."/>
      <xsl:sequence select="$name"/>
      <xsl:next-iteration>
        <xsl:with-param name="given" select="$given, $name"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:all-distinct" as="xs:boolean">
    <xsl:param name="values" as="xs:anyAtomicType*"/>
    <xsl:sequence select="count(distinct-values($values)) eq count($values)"/>
  </xsl:function>

</xsl:stylesheet>
