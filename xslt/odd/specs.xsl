<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the declarations of an ODD say, for those who compile it and those who check by it.

  Where an ODD was read by compile/subset.xsl, each of its elements says where it was written, in @odd:file and
  @odd:path. A declaration that has been deleted leaves an odd:removed in its place.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="odd:spec" match="schemaSpec/(elementSpec | classSpec | macroSpec | dataSpec)" use="@ident"/>
  <xsl:key name="odd:members" match="elementSpec | classSpec" use="classes/memberOf/@key"/>

  <xsl:function name="odd:namespace" as="xs:string">
    <xsl:param name="spec" as="element()"/>
    <xsl:sequence select="($spec/@ns, $spec/parent::schemaSpec/@ns, 'http://www.tei-c.org/ns/1.0')[1]"/>
  </xsl:function>

  <xsl:function name="odd:element-name" as="xs:QName">
    <xsl:param name="spec" as="element(elementSpec)"/>
    <xsl:sequence select="QName(odd:namespace($spec), $spec/@ident)"/>
  </xsl:function>

  <xsl:function name="odd:attribute-name" as="xs:QName" cache="yes">
    <xsl:param name="definition" as="element(attDef)"/>
    <xsl:sequence select="
      if (starts-with($definition/@ident, 'xml:')) then xs:QName($definition/@ident)
      else QName($definition/@ns, $definition/@ident)"/>
  </xsl:function>

  <!-- The elements that may be the root of a document. -->
  <xsl:function name="odd:roots" as="element(elementSpec)*">
    <xsl:param name="schema" as="element(schemaSpec)"/>
    <xsl:sequence select="tokenize(($schema/@start, 'TEI')[1]) ! key('odd:spec', ., $schema)[self::elementSpec]"/>
  </xsl:function>

  <xsl:function name="odd:attribute-classes" as="element(classSpec)*">
    <xsl:param name="spec" as="element()"/>
    <xsl:sequence select="$spec/classes/memberOf ! key('odd:spec', @key)[@type = 'atts']"/>
  </xsl:function>

  <!-- The attributes of an element or class. Its own definition or deletion overrides what a class gives it. -->
  <xsl:function name="odd:attributes" as="element(attDef)*" cache="yes">
    <xsl:param name="spec" as="element()"/>
    <xsl:variable name="overridden" as="xs:QName*" select="$spec/attList//attDef/odd:attribute-name(.)"/>
    <xsl:sequence select="
      $spec/attList/attDef | odd:inherited-attributes($spec)[not(odd:attribute-name(.) = $overridden)]"/>
  </xsl:function>

  <xsl:function name="odd:inherited-attributes" as="element(attDef)*">
    <xsl:param name="spec" as="element()"/>
    <xsl:sequence select="odd:attribute-classes($spec)/odd:attributes(.)"/>
  </xsl:function>

  <!--
    What a particle of a content model is made of. A model class stands for a choice among its members, so an
    elementSpec can be a particle, with the meaning of a reference to it.
  -->
  <xsl:mode name="odd:parts" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="content | sequence | alternate" mode="odd:parts" as="element()*">
    <xsl:sequence select="*"/>
  </xsl:template>

  <xsl:template match="elementRef | classRef" mode="odd:parts" as="element()?">
    <xsl:sequence select="key('odd:spec', @key)"/>
  </xsl:template>

  <xsl:template match="macroRef" mode="odd:parts" as="element()?">
    <xsl:sequence select="key('odd:spec', @key)/content"/>
  </xsl:template>

  <xsl:template match="classSpec" mode="odd:parts" as="element()*">
    <xsl:sequence select="key('odd:members', @ident)"/>
  </xsl:template>

  <xsl:template match="*" mode="odd:parts" as="empty-sequence()"/>

  <xsl:function name="odd:parts" as="element()*">
    <xsl:param name="particle" as="element()"/>
    <xsl:apply-templates select="$particle" mode="odd:parts"/>
  </xsl:function>

  <!-- A particle with all that it is made of, through macros and classes down to the elements. -->
  <xsl:function name="odd:particles" as="element()+" cache="yes">
    <xsl:param name="particle" as="element()"/>
    <xsl:sequence select="$particle | odd:parts($particle)/odd:particles(.)"/>
  </xsl:function>

  <!-- Whether the content of an element is a value, like that of an attribute. -->
  <xsl:function name="odd:is-value" as="xs:boolean">
    <xsl:param name="content" as="element(content)"/>
    <xsl:sequence select="exists(odd:particles($content)[self::dataRef or self::valList])"/>
  </xsl:function>

  <!--
    The elements that an anyElement excludes, at every depth, each as a map of "namespace" and, unless it excludes the
    whole namespace, "local-name". Reading has turned a prefixed name into Q{namespace}name. No element can be in the
    namespace of xmlns, so that exception says nothing.
  -->
  <xsl:function name="odd:exceptions" as="map(xs:string, xs:string)*" cache="yes">
    <xsl:param name="wildcard" as="element(anyElement)"/>
    <xsl:variable name="default" as="xs:string"
      select="'http://www.tei-c.org/ns/1.0 Q{http://www.tei-c.org/ns/Examples}egXML'"/>
    <xsl:variable name="listed" as="xs:string"
      select="($wildcard/@except, $wildcard/ancestor::schemaSpec/@defaultExceptions, $default)[1]"/>
    <xsl:for-each select="tokenize($listed)[. ne 'http://www.w3.org/2000/xmlns/']">
      <xsl:sequence select="
        if (starts-with(., 'Q{'))
        then map {'namespace': replace(., '^Q\{|\}.*', ''), 'local-name': substring-after(., '}')}
        else map {'namespace': .}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Words for a message, as in "a, b or c". -->
  <xsl:function name="odd:listed" as="xs:string">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:sequence select="
      if (count($words) le 1) then string($words)
      else string-join($words[position() lt last()], ', ') || ' or ' || $words[last()]"/>
  </xsl:function>

  <xsl:function name="odd:sorted" as="xs:string*">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:sequence select="sort(distinct-values($names))"/>
  </xsl:function>

</xsl:stylesheet>
