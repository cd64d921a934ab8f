<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks a document against the elements and attributes of a compiled ODD, which the including stylesheet gives
  as $odd:schema. grammar.xsl describes the result.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:rng="http://relaxng.org/ns/structure/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="automaton.xsl"/>
  <xsl:include href="children.xsl"/>

  <!--
    For the name of each element, its declaration: the elementSpec ("spec"); the attDef of each of its "attributes" by
    name, and the names of the "required" ones; the "open-namespaces", of which it may have any attribute; the names of
    its "children", as keys; its "wildcards"; and whether its content is "mixed", "ordered" or a "value".
  -->
  <xsl:variable name="odd:declarations" as="map(xs:QName, map(*))">
    <xsl:map>
      <xsl:for-each select="$odd:schema/elementSpec">
        <xsl:variable name="attributes" as="element(attDef)*" select="odd:attributes(.)"/>
        <xsl:variable name="particles" as="element()+" select="odd:particles(content)"/>
        <xsl:variable name="children" as="xs:QName*" select="$particles/self::elementSpec ! odd:element-name(.)"/>
        <xsl:map-entry key="odd:element-name(.)">
          <xsl:map>
            <xsl:map-entry key="'spec'" select="."/>
            <xsl:map-entry key="'attributes'" select="map:merge($attributes ! map:entry(odd:attribute-name(.), .))"/>
            <xsl:map-entry key="'required'" select="$attributes[@usage = 'req'] ! odd:attribute-name(.)"/>
            <xsl:map-entry key="'open-namespaces'" select="$particles/rng:attribute/rng:nsName/string(@ns)"/>
            <xsl:map-entry key="'children'" select="map:merge($children ! map:entry(., true()))"/>
            <xsl:map-entry key="'wildcards'" select="$particles/self::anyElement"/>
            <xsl:map-entry key="'mixed'" select="exists($particles/self::textNode)"/>
            <xsl:map-entry key="'ordered'" select="not(odd:is-value(content) or odd:is-unordered(content))"/>
            <xsl:map-entry key="'value'" select="odd:is-value(content)"/>
          </xsl:map>
        </xsl:map-entry>
      </xsl:for-each>
    </xsl:map>
  </xsl:variable>

  <xsl:template match="/" as="element()">
    <xsl:variable name="problems" as="map(*)*">
      <xsl:apply-templates select="." mode="odd:check"/>
    </xsl:variable>
    <problems>
      <xsl:if test="exists($problems)">
        <xsl:variable name="positions" as="map(xs:string, xs:integer)"
          select="map:merge(descendant::* ! map:entry(generate-id(), position()))"/>
        <xsl:for-each select="$problems">
          <problem level="error" element="{$positions(generate-id(?element))}" code="{?code}" clause="{?clause}"
            >{?text}</problem>
        </xsl:for-each>
      </xsl:if>
    </problems>
  </xsl:template>

  <!--
    A problem, as a map of "element", "code", "clause" and "text". The rule is the part of the ODD that is broken. The
    clause is that of the spec, unless the rule was written by an ODD that builds on the standard's.
  -->
  <xsl:function name="odd:problem" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="spec" as="element(elementSpec)?"/>
    <xsl:param name="rule" as="element()*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="clause" as="xs:string?"
      select="if ($rule/@odd:file != $odd:schema/@odd:first-file) then () else $spec/@n"/>
    <xsl:sequence select="map {'element': $element, 'code': $code, 'clause': $clause, 'text': $text}"/>
  </xsl:function>

  <xsl:mode name="odd:check" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="document-node()[node-name(*) = odd:roots($odd:schema) ! odd:element-name(.)]" mode="odd:check"
    as="map(*)*" priority="1">
    <xsl:apply-templates select="*" mode="#current">
      <xsl:with-param name="suspects" select="odd:suspects(.)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="/" mode="odd:check" as="map(*)">
    <xsl:variable name="roots" as="element(elementSpec)+" select="odd:roots($odd:schema)"/>
    <xsl:variable name="names" as="xs:string" select="odd:listed(odd:sorted($roots/@ident))"/>
    <xsl:variable name="namespaces" as="xs:string" select="odd:listed(odd:sorted($roots/odd:namespace(.)))"/>
    <xsl:sequence select="odd:problem(*, 'wrong-root', (), (),
      'The root element is ' || odd:name(*) || '; expected ' || $names || ' in the namespace ' || $namespaces || '.')"/>
  </xsl:template>

  <!-- A misplaced element is still checked by its own declaration. What a wildcard admits has none. -->
  <xsl:template match="*" mode="odd:check" as="map(*)*">
    <xsl:param name="suspects" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="declaration" as="map(*)" select="$odd:declarations(node-name())"/>
    <xsl:variable name="declared" as="map(*)"
      select="if ($declaration?wildcards) then $declaration?children else $odd:declarations"/>
    <xsl:apply-templates select="@*" mode="#current"/>
    <xsl:sequence select="odd:missing-attributes(., $declaration), odd:content-problems(., $declaration)"/>
    <xsl:apply-templates select="*[map:contains($suspects, generate-id())][map:contains($declared, node-name())]"
      mode="#current"/>
  </xsl:template>

  <xsl:template match="@*[exists(odd:definition(.))]" mode="odd:check" as="map(*)?">
    <xsl:variable name="definition" as="element(attDef)" select="odd:definition(.)"/>
    <xsl:if test="not(odd:value-test($definition)(string()))">
      <xsl:variable name="spec" as="element(elementSpec)" select="$odd:declarations(node-name(..))?spec"/>
      <xsl:variable name="rule" as="element()*"
        select="odd:alternatives($definition)/(. | key('odd:spec', @key)/content)"/>
      <xsl:variable name="expected" as="xs:string" select="odd:listed(odd:expected-values($definition))"/>
      <xsl:sequence select="odd:problem(.., 'bad-value', $spec, $rule,
        local-name(..) || '/@' || name() || ' is ' || lib:quoted(.) || '; expected ' || $expected || '.')"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="odd:check" as="map(*)?">
    <xsl:variable name="declaration" as="map(*)" select="$odd:declarations(node-name(..))"/>
    <xsl:if test="not(namespace-uri() = $declaration?open-namespaces)">
      <xsl:variable name="deletions" as="element(attDef)*"
        select="$odd:schema//odd:removed/attDef[odd:attribute-name(.) eq node-name(current())]"/>
      <!-- The attributes of a third namespace are unlikely to be what was meant. -->
      <xsl:variable name="candidates" as="element(attDef)*"
        select="$declaration?attributes?*[not(@ns != namespace-uri(current()))]"/>
      <xsl:variable name="names" as="xs:string*"
        select="odd:sorted($candidates ! odd:attribute-label(odd:attribute-name(.)))"/>
      <xsl:variable name="expected" as="xs:string" select="if (exists($names)) then odd:listed($names) else 'none'"/>
      <xsl:sequence select="odd:problem(.., 'unknown-attribute', $declaration?spec, $deletions,
        local-name(..) || ' may not have @' || name() || '; expected ' || $expected || '.')"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="odd:definition" as="element(attDef)?">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="$odd:declarations(node-name($attribute/..))?attributes(node-name($attribute))"/>
  </xsl:function>

  <xsl:function name="odd:missing-attributes" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:for-each select="$declaration?required[not(. = $element/@*/node-name())]">
      <xsl:sequence select="odd:problem($element, 'missing-attribute', $declaration?spec, $declaration?attributes(.),
        local-name($element) || ' has no @' || odd:attribute-label(.) || ', which it needs.')"/>
    </xsl:for-each>
  </xsl:function>

  <!-- An ODD gives the attributes of a namespace no prefix. -->
  <xsl:function name="odd:attribute-label" as="xs:string">
    <xsl:param name="name" as="xs:QName"/>
    <xsl:variable name="namespace" as="xs:string" select="string(namespace-uri-from-QName($name))"/>
    <xsl:sequence select="
      if ($namespace and empty(prefix-from-QName($name))) then '{' || $namespace || '}' || $name else string($name)"/>
  </xsl:function>

  <!--
    The ids of the elements that may have a problem, and of their ancestors. A transcript repeats itself, so it is much
    quicker to try each distinct value and sequence of children once than to walk the whole tree.
  -->
  <xsl:function name="odd:suspects" as="map(xs:string, xs:boolean)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="suspects" as="element()*">
      <xsl:for-each-group select="$document/descendant::*" group-by="node-name()">
        <xsl:variable name="declaration" as="map(*)?" select="$odd:declarations(node-name())"/>
        <xsl:if test="exists($declaration)">
          <xsl:sequence select="odd:with-suspect-attributes(current-group(), $declaration)"/>
          <xsl:sequence select="odd:with-suspect-content(current-group(), $declaration)"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($suspects/ancestor-or-self::* ! map:entry(generate-id(), true()))"/>
  </xsl:function>

  <xsl:function name="odd:with-suspect-attributes" as="element()*">
    <xsl:param name="elements" as="element()+"/>
    <xsl:param name="declaration" as="map(*)"/>
    <xsl:sequence select="for $name in $declaration?required return $elements[not(@*[node-name() eq $name])]"/>
    <xsl:for-each-group select="$elements ! @*" group-by="node-name()">
      <xsl:variable name="fits" as="function(*)?" select="odd:definition(.) ! odd:value-test(.)"/>
      <xsl:for-each-group select="current-group()" group-by="string()">
        <xsl:if test="empty($fits) or not($fits(current-grouping-key()))">
          <xsl:sequence select="current-group()/.."/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
