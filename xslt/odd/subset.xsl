<?xml version="1.0" encoding="UTF-8"?>
<!--
  The subset of ODD that we compile. It is pure ODD in which every declaration is whole: moduleRef only tells other
  processors where the elements come from. Two conventions go beyond ODD: @n on a declaration names a clause of the
  standard, and n="*" on an attDef with @ns stands for any attribute of that namespace.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="odd:spec" match="schemaSpec/*[@ident]" use="@ident"/>

  <!-- For each element that may occur in the schemaSpec, the attributes that it may have. -->
  <xsl:variable name="odd:subset" as="map(xs:string, xs:string)" select="
    map {'schemaSpec': 'ident start ns', 'moduleRef': 'key include', 'elementSpec': 'ident mode module n ns',
      'classSpec': 'ident type mode', 'macroSpec': 'ident mode', 'dataSpec': 'ident mode', 'classes': '',
      'memberOf': 'key', 'content': '', 'sequence': 'minOccurs maxOccurs', 'alternate': 'minOccurs maxOccurs',
      'elementRef': 'key minOccurs maxOccurs', 'macroRef': 'key', 'anyElement': 'require minOccurs maxOccurs',
      'textNode': '', 'empty': '', 'attList': '', 'attDef': 'ident usage ns n', 'datatype': 'maxOccurs',
      'dataRef': 'key name restriction', 'valList': 'type', 'valItem': 'ident', 'constraintSpec': 'ident scheme n'}"/>

  <xsl:variable name="odd:types" as="map(xs:string, function(*))" select="map {
    'anyURI': function ($v) {true()}, 'string': function ($v) {true()}, 'token': function ($v) {true()},
    'boolean': function ($v) {$v castable as xs:boolean}, 'date': function ($v) {$v castable as xs:date},
    'dateTime': function ($v) {$v castable as xs:dateTime}, 'double': function ($v) {$v castable as xs:double},
    'duration': function ($v) {$v castable as xs:duration}, 'language': function ($v) {$v castable as xs:language},
    'Name': function ($v) {$v castable as xs:Name}, 'NCName': function ($v) {$v castable as xs:NCName},
    'NMTOKEN': function ($v) {$v castable as xs:NMTOKEN}, 'time': function ($v) {$v castable as xs:time},
    'nonNegativeInteger': function ($v) {$v castable as xs:nonNegativeInteger}}"/>

  <!-- The schemaSpec of a document, if it has nothing that we would pass over. -->
  <xsl:function name="odd:schema" as="element(schemaSpec)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="schema" as="element(schemaSpec)*" select="$document//schemaSpec"/>
    <xsl:variable name="faults" as="array(*)*" select="
      ['a document without exactly one schemaSpec', $document/*][count($schema) ne 1], $schema ! odd:faults(.)"/>
    <xsl:sequence select="
      if (empty($faults)) then $schema
      else ts:fail('unsupported-odd', 'The compiler does not support ' || $faults[1]?1 || '.', $faults[1]?2)"/>
  </xsl:function>

  <xsl:function name="odd:faults" as="array(*)*">
    <xsl:param name="part" as="element()"/>
    <xsl:for-each select="$part[not(self::desc | self::gloss | self::remarks | self::exemplum | self::constraint)]">
      <xsl:variable name="allowed" as="xs:string?" select="$odd:subset(local-name())"/>
      <xsl:sequence select="(
        name()[empty($allowed)],
        (@*[not(name() = tokenize($allowed))] ! ('@' || name() || ' on ' || name(..))),
        (@mode[not(. = ('add', 'replace'))], @minOccurs[not(. = ('0', '1'))], @maxOccurs[not(. = ('1', 'unbounded'))],
          self::classSpec/@type[. ne 'atts'], self::valList/@type[. ne 'closed'], @scheme[. ne 'schematron'],
          self::dataRef/@name[not(map:contains($odd:types, .))], .[not(self::moduleRef)]/@key[not(key('odd:spec', .))])
        ! (name(..) || ' with ' || name() || '=' || lib:quoted(.)))[1] ! [., $part],
        * ! odd:faults(.)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="odd:namespace" as="xs:string">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="
      ($part/ancestor-or-self::*[self::elementSpec | self::schemaSpec]/@ns, 'http://www.tei-c.org/ns/1.0')[1]"/>
  </xsl:function>

  <xsl:function name="odd:attributes" as="element(attDef)*">
    <xsl:param name="spec" as="element()"/>
    <xsl:sequence select="$spec/attList/attDef | $spec/classes/memberOf/key('odd:spec', @key)/odd:attributes(.)"/>
  </xsl:function>

  <xsl:function name="odd:attribute-name" as="xs:QName">
    <xsl:param name="definition" as="element(attDef)"/>
    <xsl:sequence select="$definition
      ! QName(if (starts-with(@ident, 'xml:')) then 'http://www.w3.org/XML/1998/namespace' else @ns, @ident)"/>
  </xsl:function>

</xsl:stylesheet>
