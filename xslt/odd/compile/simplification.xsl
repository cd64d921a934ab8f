<?xml version="1.0" encoding="UTF-8"?>
<!--
  The last pass, after which a checker or a writer of schemas meets fewer cases: every reference leads somewhere, every
  element has a content model, and a particle is at most optional or repeatable. It runs once for a whole chain, since a
  later ODD may give an empty class a member.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:simplified" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:apply-templates select="$schema" mode="odd:simplify"/>
  </xsl:function>

  <xsl:mode name="odd:simplify" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <!-- As in the TEI Stylesheets, a content model closes up around an element that is gone. -->
  <xsl:function name="odd:is-void" as="xs:boolean">
    <xsl:param name="particle" as="element()"/>
    <xsl:variable name="holders" as="element()*" select="odd:particles($particle)
      [self::content or self::sequence or self::alternate or self::classSpec
        or self::elementRef or self::classRef or self::macroRef]"/>
    <xsl:sequence select="empty(odd:particles($particle) except $holders)"/>
  </xsl:function>

  <xsl:template match="content//*[odd:is-void(.)] | schemaSpec/classSpec[@type = 'model'][odd:is-void(.)]"
    mode="odd:simplify" as="empty-sequence()" priority="3"/>

  <xsl:template match="memberOf[not(key('odd:spec', @key))]" mode="odd:simplify" as="empty-sequence()"/>

  <xsl:template match="schemaSpec/*[self::elementSpec or self::macroSpec][not(content[not(odd:is-void(.))])]"
    mode="odd:simplify" as="element()">
    <xsl:copy>
      <xsl:apply-templates select="@*, * except content" mode="#current"/>
      <content xmlns="http://www.tei-c.org/ns/1.0">
        <xsl:sequence select="odd:origin(.)"/>
        <empty/>
      </content>
    </xsl:copy>
  </xsl:template>

  <!-- Two to four of a particle are two of it, and two more that are optional. -->
  <xsl:template match="content//*[number(@minOccurs) gt 1 or number(@maxOccurs) gt 1]" mode="odd:simplify"
    as="element(sequence)" priority="2">
    <xsl:variable name="least" as="xs:integer" select="xs:integer((@minOccurs, 1)[1])"/>
    <xsl:variable name="once" as="element()">
      <xsl:next-match/>
    </xsl:variable>
    <sequence xmlns="http://www.tei-c.org/ns/1.0">
      <xsl:sequence select="(1 to $least) ! $once"/>
      <xsl:choose>
        <xsl:when test="@maxOccurs = 'unbounded'">
          <sequence minOccurs="0" maxOccurs="unbounded"><xsl:sequence select="$once"/></sequence>
        </xsl:when>
        <xsl:otherwise>
          <xsl:for-each select="$least + 1 to xs:integer(@maxOccurs)">
            <sequence minOccurs="0"><xsl:sequence select="$once"/></sequence>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </sequence>
  </xsl:template>

  <xsl:template match="content//*[number(@minOccurs) gt 1 or number(@maxOccurs) gt 1]/(@minOccurs | @maxOccurs)"
    mode="odd:simplify" as="empty-sequence()"/>

  <xsl:template match="classRef[@include or @except]" mode="odd:simplify" as="element(alternate)" priority="1">
    <xsl:variable name="members" as="element()*"
      select="odd:included(., key('odd:members', @key))[not(odd:is-void(.))]"/>
    <xsl:if test="empty($members)">
      <xsl:sequence select="odd:refuse(., odd:described(.) || ' leaves no member of the class.')"/>
    </xsl:if>
    <alternate xmlns="http://www.tei-c.org/ns/1.0">
      <xsl:apply-templates select="@minOccurs, @maxOccurs" mode="#current"/>
      <xsl:for-each select="$members/self::elementSpec"><elementRef key="{@ident}"/></xsl:for-each>
      <xsl:for-each select="$members/self::classSpec"><classRef key="{@ident}"/></xsl:for-each>
    </alternate>
  </xsl:template>

  <!-- The TEI Stylesheets take a name for the values that a half-open list does not have. -->
  <xsl:template match="attDef[not(datatype/dataRef)]/valList[@type = 'semi']" mode="odd:simplify" as="element()+">
    <datatype xmlns="http://www.tei-c.org/ns/1.0"><dataRef name="Name"/></datatype>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
