<?xml version="1.0" encoding="UTF-8"?>
<!-- Values: whether one fits its definition, and how to say what would. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The datatypes of XML Schema that we know. Saxon-HE cannot cast to a type whose name it learns as it runs. -->
  <xsl:variable name="odd:types" as="map(xs:string, function(*))">
    <xsl:map>
      <xsl:map-entry key="'anyURI'" select="function ($value) {true()}"/>
      <xsl:map-entry key="'boolean'" select="function ($value) {$value castable as xs:boolean}"/>
      <xsl:map-entry key="'date'" select="function ($value) {$value castable as xs:date}"/>
      <xsl:map-entry key="'dateTime'" select="function ($value) {$value castable as xs:dateTime}"/>
      <xsl:map-entry key="'decimal'" select="function ($value) {$value castable as xs:decimal}"/>
      <xsl:map-entry key="'double'" select="function ($value) {$value castable as xs:double}"/>
      <xsl:map-entry key="'duration'" select="function ($value) {$value castable as xs:duration}"/>
      <xsl:map-entry key="'float'" select="function ($value) {$value castable as xs:float}"/>
      <xsl:map-entry key="'gYear'" select="function ($value) {$value castable as xs:gYear}"/>
      <xsl:map-entry key="'integer'" select="function ($value) {$value castable as xs:integer}"/>
      <xsl:map-entry key="'language'" select="function ($value) {$value castable as xs:language}"/>
      <xsl:map-entry key="'Name'" select="function ($value) {$value castable as xs:Name}"/>
      <xsl:map-entry key="'NCName'" select="function ($value) {$value castable as xs:NCName}"/>
      <xsl:map-entry key="'NMTOKEN'" select="function ($value) {$value castable as xs:NMTOKEN}"/>
      <xsl:map-entry key="'nonNegativeInteger'" select="function ($value) {$value castable as xs:nonNegativeInteger}"/>
      <xsl:map-entry key="'positiveInteger'" select="function ($value) {$value castable as xs:positiveInteger}"/>
      <xsl:map-entry key="'string'" select="function ($value) {true()}"/>
      <xsl:map-entry key="'time'" select="function ($value) {$value castable as xs:time}"/>
      <xsl:map-entry key="'token'" select="function ($value) {true()}"/>
    </xsl:map>
  </xsl:variable>

  <!-- The dataRef and valList elements of which a value must fit one. None means that any value will do. -->
  <xsl:mode name="odd:alternatives" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="attDef[valList/@type = 'closed']" mode="odd:alternatives" as="element()">
    <xsl:sequence select="valList"/>
  </xsl:template>

  <!-- The values of an open or half-open list are suggestions; the TEI Stylesheets allow the latter in any case. -->
  <xsl:template match="attDef" mode="odd:alternatives" as="element()*">
    <xsl:sequence select="valList[@type = 'semi'], datatype/dataRef"/>
  </xsl:template>

  <xsl:template match="dataRef | valList" mode="odd:alternatives" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="content | alternate | macroRef" mode="odd:alternatives" as="element()*">
    <xsl:apply-templates select="odd:parts(.)" mode="#current"/>
  </xsl:template>

  <xsl:function name="odd:alternatives" as="element()*">
    <xsl:param name="definition" as="element()"/>
    <xsl:apply-templates select="$definition" mode="odd:alternatives"/>
  </xsl:function>

  <!-- A function that says whether a value fits. A transcript has many values, so the ODD is read only once. -->
  <xsl:mode name="odd:value-test" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="attDef[datatype/@maxOccurs = 'unbounded']" mode="odd:value-test" as="function(*)">
    <xsl:variable name="fits" as="function(*)">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:sequence select="
      function ($list) {normalize-space($list) and (every $value in tokenize($list) satisfies $fits($value))}"/>
  </xsl:template>

  <xsl:template match="attDef | content" mode="odd:value-test" as="function(*)">
    <xsl:variable name="tests" as="function(*)*" select="odd:alternatives(.) ! odd:value-test(.)"/>
    <xsl:sequence select="
      if (count($tests) le 1) then ($tests, $odd:types?string)[1]
      else function ($value) {some $fits in $tests satisfies $fits($value)}"/>
  </xsl:template>

  <xsl:template match="valList" mode="odd:value-test" as="function(*)">
    <xsl:variable name="values" as="xs:string*" select="valItem/normalize-space(@ident)"/>
    <xsl:sequence select="function ($value) {normalize-space($value) = $values}"/>
  </xsl:template>

  <xsl:template match="dataRef[@key]" mode="odd:value-test" as="function(*)">
    <xsl:sequence select="odd:value-test(key('odd:spec', @key)/content)"/>
  </xsl:template>

  <xsl:template match="dataRef[@name]" mode="odd:value-test" as="function(*)">
    <xsl:sequence select="$odd:types(@name)"/>
  </xsl:template>

  <xsl:template match="dataRef[@restriction]" mode="odd:value-test" as="function(*)" priority="1">
    <xsl:variable name="has-type" as="function(*)" select="$odd:types(@name)"/>
    <xsl:variable name="pattern" as="xs:string" select="'^(' || @restriction || ')$'"/>
    <xsl:sequence select="
      if (@name = 'string') then function ($value) {matches($value, $pattern)}
      else function ($value) {$has-type($value) and matches(normalize-space($value), $pattern)}"/>
  </xsl:template>

  <xsl:function name="odd:value-test" as="function(*)" cache="yes">
    <xsl:param name="definition" as="element()"/>
    <xsl:apply-templates select="$definition" mode="odd:value-test"/>
  </xsl:function>

  <!-- The words for what fits. -->
  <xsl:mode name="odd:expected-values" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="valList" mode="odd:expected-values" as="xs:string*">
    <xsl:sequence select="odd:sorted(valItem/@ident)"/>
  </xsl:template>

  <!-- The values themselves say more than a description, and that of a source is stale once the content is changed. -->
  <xsl:template match="dataRef[@key]" mode="odd:expected-values" as="xs:string*">
    <xsl:variable name="content" as="element(content)" select="key('odd:spec', @key)/content"/>
    <xsl:variable name="description" as="element(desc)?"
      select="$content/../desc[not(@odd:file != $content/@odd:file)]"/>
    <xsl:sequence select="
      if ($description and not($content/valList)) then normalize-space($description)
      else odd:expected-values($content)"/>
  </xsl:template>

  <xsl:template match="dataRef[@name]" mode="odd:expected-values" as="xs:string">
    <xsl:sequence select="'an xs:' || @name || @restriction ! (' that matches ' || .)"/>
  </xsl:template>

  <xsl:function name="odd:expected-values" as="xs:string*">
    <xsl:param name="definition" as="element()"/>
    <xsl:apply-templates select="odd:alternatives($definition)" mode="odd:expected-values"/>
  </xsl:function>

</xsl:stylesheet>
