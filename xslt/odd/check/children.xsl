<?xml version="1.0" encoding="UTF-8"?>
<!-- The problems of an element's text and children. problems.xsl says what a declaration and a problem are. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:content-problems" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:variable name="content" as="element(content)" select="$declaration?spec/content"/>
    <xsl:variable name="text" as="text()?" select="$element/text()[normalize-space()][1]"/>
    <xsl:if test="$text and not($declaration?mixed or $declaration?value)">
      <xsl:sequence select="odd:problem($element, 'misplaced-text', $declaration?spec, $content,
        local-name($element) || ' holds the text ' || lib:quoted($text) || '; expected only elements.')"/>
    </xsl:if>
    <xsl:if test="$declaration?value and not(odd:value-test($content)(string($element)))">
      <xsl:variable name="expected" as="xs:string" select="odd:listed(odd:expected-values($content))"/>
      <xsl:sequence select="odd:problem($element, 'bad-value', $declaration?spec, $content,
        local-name($element) || ' holds ' || lib:quoted($element) || '; expected ' || $expected || '.')"/>
    </xsl:if>
    <xsl:sequence select="odd:child-problems($element, $declaration)"/>
    <xsl:if test="$declaration?wildcards">
      <xsl:for-each select="$element/*[not(map:contains($declaration?children, node-name()))]">
        <xsl:sequence select="odd:excluded-descendants(., $declaration?wildcards[odd:admits(., current())])"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- Of elements that have one declaration, those for which odd:content-problems may find something. -->
  <xsl:function name="odd:with-suspect-content" as="element()*">
    <xsl:param name="elements" as="element()+"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$declaration?value or $declaration?wildcards or $declaration?mixed and $declaration?ordered">
        <!-- The names of the children do not tell, and such elements are rare. -->
        <xsl:sequence select="$elements"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:if test="not($declaration?mixed)">
          <xsl:sequence select="$elements[text()[normalize-space()]]"/>
        </xsl:if>
        <xsl:for-each-group select="$elements" group-by="* ! node-name()" composite="yes">
          <xsl:if test="exists(odd:child-problems(., $declaration))">
            <xsl:sequence select="current-group()"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="odd:child-problems" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$declaration?ordered">
        <xsl:sequence select="odd:order-problems($element, $declaration)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="undeclared" as="element()*"
          select="$element/*[not(map:contains($declaration?children, node-name()))]"/>
        <xsl:for-each select="$undeclared[not(some $any in $declaration?wildcards satisfies odd:admits($any, .))]">
          <xsl:variable name="may-end" as="xs:boolean"
            select="map:size($declaration?children) eq 0 and empty($declaration?wildcards)"/>
          <xsl:sequence select="
            odd:misplaced(., $declaration?spec, odd:expected(odd:particles($declaration?spec/content), $may-end))"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Runs the automaton. A child that it cannot take leaves it where it was. -->
  <xsl:function name="odd:order-problems" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:variable name="spec" as="element(elementSpec)" select="$declaration?spec"/>
    <xsl:variable name="steps" as="map(xs:string, map(*))" select="odd:steps($spec/content)"/>
    <xsl:iterate select="if ($declaration?mixed) then $element/(* | text()[normalize-space()]) else $element/*">
      <xsl:param name="reached" as="map(*)+" select="$steps?start"/>
      <xsl:on-completion>
        <xsl:if test="not($reached?final = true())">
          <xsl:sequence select="odd:problem($element, 'missing-element', $spec, $spec/content,
            local-name($element) || ' ends too early; expected ' || odd:expected($reached?next?leaf, false()) || '.')"/>
        </xsl:if>
      </xsl:on-completion>
      <xsl:variable name="child" as="node()" select="."/>
      <xsl:variable name="next-ids" as="xs:string*" select="
        for $name in node-name() return $reached?by-name?($name), $reached?unnamed[odd:admits(?leaf, $child)]?id"/>
      <xsl:if test="empty($next-ids)">
        <xsl:sequence select="odd:misplaced(., $spec, odd:expected($reached?next?leaf, $reached?final = true()))"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="reached"
          select="if (exists($next-ids)) then distinct-values($next-ids) ! $steps(.) else $reached"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A wildcard holds for the descendants of the element that it admits. Of several, one must admit them all. -->
  <xsl:function name="odd:excluded-descendants" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="wildcards" as="element(anyElement)*"/>
    <xsl:variable name="objecting" as="element(anyElement)*"
      select="$wildcards[some $descendant in $element//* satisfies not(odd:admits(., $descendant))]"/>
    <xsl:if test="$objecting and empty($wildcards except $objecting)">
      <xsl:variable name="wildcard" as="element(anyElement)" select="head($objecting)"/>
      <xsl:for-each select="outermost($element//*[not(odd:admits($wildcard, .))])">
        <xsl:sequence select="odd:misplaced(., $wildcard/ancestor::elementSpec, odd:expected($wildcard, false()))"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- Whether a leaf that has no name takes a node. -->
  <xsl:function name="odd:admits" as="xs:boolean">
    <xsl:param name="leaf" as="element()"/>
    <xsl:param name="node" as="node()"/>
    <xsl:apply-templates select="$leaf" mode="odd:admits">
      <xsl:with-param name="node" select="$node"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="odd:admits" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="textNode" mode="odd:admits" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node instance of text()"/>
  </xsl:template>

  <xsl:template match="anyElement" mode="odd:admits" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="is-required" as="xs:boolean"
      select="not(@require) or tokenize(@require) = namespace-uri($node)"/>
    <xsl:variable name="exceptions" as="map(*)*"
      select="odd:exceptions(.)[?namespace = namespace-uri($node)][not(?local-name != local-name($node))]"/>
    <xsl:sequence select="$node instance of element() and $is-required and empty($exceptions)"/>
  </xsl:template>

  <xsl:function name="odd:misplaced" as="map(*)">
    <xsl:param name="child" as="node()"/>
    <xsl:param name="spec" as="element(elementSpec)?"/>
    <xsl:param name="expected" as="xs:string"/>
    <xsl:apply-templates select="$child" mode="odd:misplaced">
      <xsl:with-param name="spec" select="$spec"/>
      <xsl:with-param name="complaint"
        select="' may not stand here in ' || local-name($child/..) || '; expected ' || $expected || '.'"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="odd:misplaced" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="odd:misplaced" as="map(*)">
    <xsl:param name="spec" as="element(elementSpec)?"/>
    <xsl:param name="complaint" as="xs:string"/>
    <xsl:variable name="deletion" as="element(odd:removed)?"
      select="$odd:schema/odd:removed[elementSpec/@ident = local-name(current())]"/>
    <xsl:sequence select="
      odd:problem(., 'misplaced-element', $spec, ($spec/content, $deletion), odd:name(.) || $complaint)"/>
  </xsl:template>

  <xsl:template match="text()" mode="odd:misplaced" as="map(*)">
    <xsl:param name="spec" as="element(elementSpec)?"/>
    <xsl:param name="complaint" as="xs:string"/>
    <xsl:sequence select="
      odd:problem(.., 'misplaced-text', $spec, $spec/content, 'The text ' || lib:quoted(.) || $complaint)"/>
  </xsl:template>

  <!-- The words for the leaves among some particles. -->
  <xsl:function name="odd:expected" as="xs:string">
    <xsl:param name="particles" as="element()*"/>
    <xsl:param name="may-end" as="xs:boolean"/>
    <xsl:variable name="texts" as="element()*" select="$particles[self::textNode or self::dataRef or self::valList]"/>
    <xsl:variable name="names" as="xs:string*" select="$particles/self::elementSpec/@ident, $texts ! 'text'"/>
    <xsl:variable name="wildcards" as="xs:string*" select="$particles/self::anyElement/odd:wildcard-words(.)"/>
    <xsl:sequence select="
      odd:listed((odd:sorted($names), odd:sorted($wildcards), if ($may-end) then 'nothing more' else ()))"/>
  </xsl:function>

  <xsl:function name="odd:wildcard-words" as="xs:string">
    <xsl:param name="wildcard" as="element(anyElement)"/>
    <xsl:variable name="exceptions" as="xs:string*"
      select="odd:exceptions($wildcard) ! (?local-name, 'one of the namespace ' || ?namespace)[1]"/>
    <xsl:value-of>
      <xsl:text>any element</xsl:text>
      <xsl:if test="$wildcard/@require"> of the namespace {odd:listed(tokenize($wildcard/@require))}</xsl:if>
      <xsl:if test="exists($exceptions)"> (but not {odd:listed($exceptions)})</xsl:if>
    </xsl:value-of>
  </xsl:function>

  <!-- The name of an element, with its namespace unless that is the schema's. -->
  <xsl:function name="odd:name" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="namespace" as="xs:string" select="string(namespace-uri($element))"/>
    <xsl:sequence select="
      if ($namespace eq odd:namespace($odd:schema)) then local-name($element)
      else if ($namespace) then local-name($element) || ' of the namespace ' || $namespace
      else local-name($element) || ' in no namespace'"/>
  </xsl:function>

</xsl:stylesheet>
