<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reads an ODD: the subset that we compile, which is nearly all of pure ODD. The rest is refused by name, and only
  documentation is left out. On an elementSpec or constraintSpec, we take @n for a clause of the standard.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:rng="http://relaxng.org/ns/structure/1.0"
  xmlns:sch="http://purl.oclc.org/dsdl/schematron"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="attributes.xsl"/>

  <!-- Each element that we know, with the attributes that it needs, those that it may have, and its children. -->
  <xsl:variable name="odd:subset" as="element(odd:element)+">
    <xsl:variable name="particles" as="xs:string"
      select="'sequence alternate elementRef classRef macroRef anyElement textNode empty dataRef valList'"/>
    <xsl:variable name="declarations" as="xs:string" select="'moduleRef elementRef classRef macroRef dataRef specGrpRef
      elementSpec classSpec macroSpec dataSpec constraintSpec constraintDecl'"/>
    <odd:element name="schemaSpec" needs="ident" attributes="source start ns prefix defaultExceptions"
      children="{$declarations}"/>
    <odd:element name="specGrp" children="{$declarations}"/>
    <odd:element name="specGrpRef" needs="target"/>
    <odd:element name="moduleRef" needs="key" attributes="include except"/>
    <odd:element name="elementSpec" needs="ident" attributes="mode module ns"
      children="classes content attList constraintSpec"/>
    <odd:element name="classSpec" needs="ident" attributes="mode module type"
      children="classes attList constraintSpec"/>
    <odd:element name="macroSpec" needs="ident" attributes="mode module" children="content constraintSpec"/>
    <odd:element name="dataSpec" needs="ident" attributes="mode module" children="content constraintSpec"/>
    <odd:element name="classes" attributes="mode" children="memberOf"/>
    <odd:element name="memberOf" needs="key" attributes="mode"/>
    <odd:element name="content" attributes="mode" children="{$particles}"/>
    <odd:element name="sequence" attributes="minOccurs maxOccurs" children="{$particles}"/>
    <odd:element name="alternate" attributes="minOccurs maxOccurs" children="{$particles}"/>
    <odd:element name="elementRef" needs="key" attributes="minOccurs maxOccurs"/>
    <odd:element name="classRef" needs="key" attributes="minOccurs maxOccurs include except expand"/>
    <odd:element name="macroRef" needs="key"/>
    <odd:element name="anyElement" attributes="minOccurs maxOccurs require except"/>
    <odd:element name="textNode"/>
    <odd:element name="empty"/>
    <odd:element name="attList" attributes="org" children="attDef"/>
    <odd:element name="attDef" needs="ident" attributes="mode ns usage" children="datatype valList constraintSpec"/>
    <odd:element name="datatype" attributes="minOccurs maxOccurs" children="dataRef"/>
    <odd:element name="dataRef" attributes="key name restriction"/>
    <odd:element name="valList" attributes="mode type" children="valItem"/>
    <odd:element name="valItem" needs="ident" attributes="mode"/>
    <odd:element name="constraintSpec" needs="ident" attributes="mode scheme" children="constraint"/>
    <odd:element name="constraintDecl" attributes="scheme queryBinding"/>
    <odd:element name="constraint"/>
  </xsl:variable>

  <xsl:function name="odd:subset-entry" as="element(odd:element)">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="$odd:subset[@name = local-name($part)]"/>
  </xsl:function>

  <xsl:function name="odd:read" as="element(schemaSpec)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="schemas" as="element(schemaSpec)*" select="$document//schemaSpec"/>
    <xsl:if test="count($schemas) ne 1">
      <xsl:sequence select="
        odd:refuse-unsupported(($schemas[2], $document/*)[1], 'a document without exactly one schemaSpec')"/>
    </xsl:if>
    <xsl:variable name="groups" as="element(specGrp)*" select="odd:groups($schemas, ())"/>
    <xsl:variable name="specs" as="element()*"
      select="$document//(moduleRef | elementSpec | classSpec | macroSpec | dataSpec | constraintSpec)"/>
    <xsl:for-each select="$specs[not(ancestor::*[self::schemaSpec or self::specGrp][1] intersect ($schemas, $groups))]">
      <xsl:sequence select="
        odd:refuse(., odd:described(.) || ' is outside the schemaSpec, and no specGrpRef leads to it.')"/>
    </xsl:for-each>
    <xsl:copy select="$schemas">
      <xsl:sequence select="odd:origin(.), odd:require-attributes(.)"/>
      <xsl:apply-templates select="@*, /*/teiHeader//constraintDecl, *" mode="odd:read"/>
    </xsl:copy>
  </xsl:function>

  <!-- The specGrp elements that a schemaSpec or specGrp leads to. Those on the way to it must not come again. -->
  <xsl:function name="odd:groups" as="element(specGrp)*">
    <xsl:param name="container" as="element()"/>
    <xsl:param name="enclosing" as="element()*"/>
    <xsl:for-each select="$container/specGrpRef">
      <xsl:variable name="group" as="element(specGrp)?" select="odd:group(.) except ($container, $enclosing)"/>
      <xsl:sequence select="
        if ($group) then ($group, odd:groups($group, ($container, $enclosing)))
        else odd:refuse(., 'specGrpRef leads to ' || lib:quoted(@target)
          || '; expected # and the id of a specGrp in this file that does not lead back to it.')"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="odd:group" as="element(specGrp)?">
    <xsl:param name="reference" as="element(specGrpRef)"/>
    <xsl:sequence select="(root($reference)//specGrp['#' || @xml:id = $reference/@target])[1]"/>
  </xsl:function>

  <xsl:function name="odd:require-attributes" as="item()*">
    <xsl:param name="part" as="element()"/>
    <xsl:for-each select="tokenize(odd:subset-entry($part)/@needs)[not(. = $part/@*/name())]">
      <xsl:sequence select="odd:refuse-unsupported($part, name($part) || ' without @' || .)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="odd:is-known" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="
      namespace-uri($part) eq 'http://www.tei-c.org/ns/1.0'
      and local-name($part) = tokenize(odd:subset-entry($part/..)/@children)"/>
  </xsl:function>

  <!-- Elements, from the rule that is tried first to the one that is tried last. -->
  <xsl:mode name="odd:read" on-no-match="fail" on-multiple-match="fail"/>

  <!-- Schematron is for constraints.xsl to understand. -->
  <xsl:template match="constraint//* | constraintDecl//*[not(ancestor-or-self::desc)]" mode="odd:read" as="element()"
    priority="9">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test="self::sch:* or self::xsl:*">
        <xsl:sequence select="odd:origin(.)"/>
      </xsl:if>
      <xsl:apply-templates select="* | text()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="text()" mode="odd:read" as="text()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="*[self::elementSpec or self::dataSpec]/desc[1]" mode="odd:read" as="element(desc)" priority="8">
    <xsl:copy><xsl:sequence select="odd:origin(.)"/>{normalize-space()}</xsl:copy>
  </xsl:template>

  <!-- These have no bearing on what is valid. A specGrp counts where a specGrpRef leads to it. -->
  <xsl:template mode="odd:read" as="empty-sequence()" priority="7" match="
    desc | gloss | equiv | remarks | exemplum | listRef | valDesc | defaultVal | moduleSpec | specGrp | specGrp/p
    | model | modelGrp | modelSequence"/>

  <!-- Pure ODD cannot say "any attribute of this namespace", so we take that much RELAX NG. -->
  <xsl:template mode="odd:read" as="element()" priority="6" match="
    macroSpec/content[count(descendant::*) eq 3]/rng:zeroOrMore[rng:attribute/rng:nsName/@ns]">
    <xsl:copy-of select="." copy-namespaces="no"/>
  </xsl:template>

  <xsl:template match="*[not(self::constraintDecl or odd:is-known(.))]" mode="odd:read" priority="5">
    <xsl:sequence select="odd:refuse-unsupported(., name() || ' in ' || name(..))"/>
  </xsl:template>

  <xsl:template match="content[2] | classes[2] | datatype[2] | datatype/dataRef[2] | attDef/valList[2] | constraint[2]"
    mode="odd:read" priority="4">
    <xsl:sequence select="odd:refuse-unsupported(., 'a second ' || name() || ' in ' || name(..))"/>
  </xsl:template>

  <xsl:template match="specGrpRef" mode="odd:read" as="element()*">
    <xsl:apply-templates select="odd:group(.)/*" mode="#current"/>
  </xsl:template>

  <xsl:template match="*" mode="odd:read" as="element()">
    <xsl:copy>
      <xsl:sequence select="odd:origin(.), odd:require-attributes(.)"/>
      <xsl:apply-templates select="@*, *" mode="#current"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
