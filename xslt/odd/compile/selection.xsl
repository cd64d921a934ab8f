<?xml version="1.0" encoding="UTF-8"?>
<!--
  What an ODD takes from its source, by the moduleRef, elementRef and classRef among the children of its schemaSpec.

  If the references bring in the root element and the children that it needs, such as TEI and teiHeader, they are the
  whole list of elements, as in the TEI Guidelines. Otherwise they could make no schema by themselves, and the modules
  that they do not name stay whole. Classes, macros, datatypes and constraints always come along.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:selected" as="element(schemaSpec)">
    <xsl:param name="source" as="element(schemaSpec)"/>
    <xsl:param name="customisation" as="element(schemaSpec)"/>
    <xsl:variable name="references" as="element()*"
      select="$customisation/(moduleRef | elementRef | classRef | macroRef | dataRef)"/>
    <xsl:variable name="named" as="element()*">
      <xsl:apply-templates select="$references" mode="odd:named">
        <xsl:with-param name="source" select="$source" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="root" as="element()?" select="
      head(if ($customisation/@start) then tokenize($customisation/@start) ! key('odd:spec', ., $source)
        else odd:roots($source))"/>
    <xsl:variable name="needed" as="element()*"
      select="$root | $root/content/(. | sequence)/elementRef[not(@minOccurs = '0')]/key('odd:spec', @key)"/>
    <xsl:variable name="is-whole-list" as="xs:boolean"
      select="$named/self::elementSpec and empty($needed except $named)"/>
    <xsl:variable name="candidates" as="element()*" select="
      if ($is-whole-list) then $source/elementSpec else $source/elementSpec[@module = $customisation/moduleRef/@key],
      $references/self::classRef/odd:class-parts(key('odd:spec', @key, $source))"/>
    <xsl:apply-templates select="$source" mode="odd:select">
      <xsl:with-param name="left-out" select="$candidates except $named" tunnel="yes"/>
      <xsl:with-param name="customisation" select="$customisation" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- What a reference names in the source: elements, or the attDef or memberOf elements that make up a class. -->
  <xsl:mode name="odd:named" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="moduleRef" mode="odd:named" as="element()*">
    <xsl:param name="source" as="element(schemaSpec)" tunnel="yes"/>
    <xsl:variable name="modules" as="xs:string*" select="odd:sorted(($source//@module, $source/moduleRef/@key))"/>
    <xsl:if test="not(@key = $modules)">
      <xsl:sequence select="
        odd:refuse(., 'The source has no module ' || lib:quoted(@key)
          || '; expected ' || odd:listed($modules) || '.')"/>
    </xsl:if>
    <xsl:sequence select="odd:included(., $source/elementSpec[@module = current()/@key])"/>
  </xsl:template>

  <xsl:template match="elementRef | classRef | macroRef | dataRef" mode="odd:named" as="element()*">
    <xsl:param name="source" as="element(schemaSpec)" tunnel="yes"/>
    <xsl:variable name="spec" as="element()" select="odd:referent(., $source)"/>
    <xsl:sequence select="$spec, $spec/self::classSpec ! odd:included(current(), odd:class-parts(.))"/>
  </xsl:template>

  <xsl:function name="odd:class-parts" as="element()*">
    <xsl:param name="class" as="element()?"/>
    <xsl:sequence select="
      if ($class/@type = 'atts') then $class/attList/attDef
      else $class/key('odd:members', @ident)/classes/memberOf[@key = $class/@ident]"/>
  </xsl:function>

  <!-- The members of a module or class that @include or @except lets through. -->
  <xsl:function name="odd:included" as="element()*">
    <xsl:param name="reference" as="element()"/>
    <xsl:param name="members" as="element()*"/>
    <xsl:variable name="listed" as="xs:string*" select="tokenize($reference/(@include, @except))"/>
    <xsl:variable name="names" as="xs:string*" select="$members/odd:member-name(.)"/>
    <xsl:variable name="expected" as="xs:string"
      select="if (exists($names)) then odd:listed(odd:sorted($names)) else 'no list, since it has none'"/>
    <xsl:for-each select="$listed[not(. = $names)]">
      <xsl:sequence select="odd:refuse($reference,
        odd:described($reference) || ' lists ' || lib:quoted(.)
        || ', which is no member; expected ' || $expected || '.')"/>
    </xsl:for-each>
    <xsl:sequence select="
      if ($reference/@include) then $members[odd:member-name(.) = $listed]
      else $members[not(odd:member-name(.) = $listed)]"/>
  </xsl:function>

  <xsl:function name="odd:member-name" as="xs:string">
    <xsl:param name="member" as="element()"/>
    <xsl:sequence select="$member/ancestor-or-self::*[@ident][1]/@ident"/>
  </xsl:function>

  <xsl:mode name="odd:select" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:template match="elementSpec | attDef | memberOf" mode="odd:select" as="element()">
    <xsl:param name="left-out" as="element()*" tunnel="yes"/>
    <xsl:param name="customisation" as="element(schemaSpec)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test=". intersect $left-out">
        <xsl:sequence select="odd:removed(., $customisation)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
