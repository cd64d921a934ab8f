<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks a document against the elements and attributes that an ODD declares. It gives the verdict of the generated
  RELAX NG schema, but finds every fault and says what was expected.

    java -jar saxon-he.jar -xsl:grammar.xsl -s:talk.xml odd=tei-spoken.odd

    <problems><problem level="error" code="bad-value" clause="5.1" element="17">…</problem></problems>

  @element is the position of the element among all those of the document, from which the driver finds its line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="subset.xsl"/>
  <xsl:include href="automaton.xsl"/>

  <xd:doc><xd:desc>The ODD: its path, its URI, or the document itself.</xd:desc></xd:doc>
  <xsl:param name="odd" as="item()" required="yes"/>

  <xsl:variable name="odd:schema" as="element(schemaSpec)" select="odd:schema(lib:document($odd))"/>

  <xsl:variable name="odd:elements" as="map(xs:QName, map(*))" select="map:merge($odd:schema/elementSpec ! map:entry(
    QName(odd:namespace(.), @ident), map {
      'clause': string(@n),
      'attributes': map:merge(odd:attributes(.)[not(@n = '*')] ! map:entry(odd:attribute-name(.), odd:test(.))),
      'namespaces': odd:attributes(.)[@n = '*']/string(@ns),
      'required': odd:attributes(.)[@usage = 'req'] ! odd:attribute-name(.),
      'spec': .,
      'mixed': exists(odd:leaves(content)[self::textNode]),
      'open': odd:leaves(content)[self::anyElement],
      'children': map:merge(odd:leaves(content)[self::elementRef] ! map:entry(QName(odd:namespace(.), @key), true())),
      'steps': content[not(odd:is-free(.))] ! odd:steps(.)}))"/>

  <xsl:template match="/" as="element()">
    <xsl:variable name="starts" as="xs:string+" select="tokenize($odd:schema/@start)"/>
    <xsl:variable name="faults" as="array(*)*" select="
      if (node-name(*) = $starts ! QName(odd:namespace($odd:schema), .)) then odd:check(*)
      else [*, 'wrong-root', '', 'The root element is ' || odd:name(*) || '; expected ' || odd:list($starts)
        || ' in the namespace ' || odd:namespace($odd:schema) || '.']"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)"
      select="map:merge(.[exists($faults)]/descendant::* ! map:entry(generate-id(), position()))"/>
    <problems>
      <xsl:for-each select="$faults">
        <problem level="error" element="{$positions(generate-id(?1))}" code="{?2}" clause="{?3}">{?4}</problem>
      </xsl:for-each>
    </problems>
  </xsl:template>

  <!--
    The elements that may have a fault, and their ancestors. A transcript repeats itself, so it is much quicker to
    try each distinct value and sequence of children once than to walk the whole tree.
  -->
  <xsl:variable name="odd:suspects" as="map(xs:string, xs:boolean)">
    <xsl:variable name="found" as="element()*">
      <xsl:for-each-group select="/descendant::*" group-by="node-name()">
        <xsl:variable name="all" as="element()+" select="current-group()"/>
        <xsl:for-each select="$odd:elements(current-grouping-key())">
          <xsl:variable name="rule" as="map(*)" select="."/>
          <xsl:sequence select="for $name in ?required return $all[not(@*[node-name() eq $name])],
            if (?mixed) then () else $all[text()[normalize-space()]]"/>
          <xsl:for-each-group select="$all ! @*" group-by="node-name()">
            <xsl:variable name="test" as="function(*)?" select="$rule?attributes(current-grouping-key())"/>
            <xsl:for-each-group select="current-group()" group-by="string()">
              <xsl:sequence select="if (exists($test) and $test(normalize-space())) then () else current-group()/.."/>
            </xsl:for-each-group>
          </xsl:for-each-group>
          <xsl:for-each-group select="$all" group-by="* ! node-name()" composite="yes">
            <xsl:sequence select="if (if (exists($rule?steps)) then exists(odd:check-order(., $rule))
              else distinct-values(current-grouping-key())[not(map:contains($rule?children, .))] => exists())
              then current-group() else ()"/>
          </xsl:for-each-group>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($found/ancestor-or-self::* ! map:entry(generate-id(), true()))"/>
  </xsl:variable>

  <!-- A fault is [element, code, clause, sentence]. What anyElement admits is not looked into. -->
  <xsl:function name="odd:check" as="array(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="rule" as="map(*)" select="$odd:elements(node-name($element))"/>
    <xsl:for-each select="$element">
      <xsl:sequence select="@* ! odd:check-attribute(., $rule),
        $rule?required[not(. = $element/@*/node-name())] ! [$element, 'missing-attribute', $rule?clause,
          local-name($element) || ' has no @' || . || ', which it needs.']"/>
      <xsl:if test="not($rule?mixed) and text()[normalize-space()]">
        <xsl:sequence select="[., 'misplaced-text', $rule?clause,
          local-name() || ' holds the text ' || lib:quoted(text()[normalize-space()][1])
            || '; expected only elements.']"/>
      </xsl:if>
      <xsl:sequence select="
        if (exists($rule?steps)) then odd:check-order(., $rule)
        else *[not(odd:admits($rule, .))] ! odd:misplaced(., $rule, map:keys($rule?children) ! string()),
        *[map:contains($odd:suspects, generate-id())][map:contains($odd:elements, node-name())]
          [not($rule?open) or map:contains($rule?children, node-name())] ! odd:check(.)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="odd:admits" as="xs:boolean">
    <xsl:param name="rule" as="map(*)"/>
    <xsl:param name="child" as="element()"/>
    <xsl:sequence select="map:contains($rule?children, node-name($child))
      or exists($rule?open[not(@require) or @require eq namespace-uri($child)])"/>
  </xsl:function>

  <xsl:function name="odd:check-order" as="array(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="rule" as="map(*)"/>
    <xsl:variable name="steps" as="map(*)" select="$rule?steps"/>
    <xsl:iterate select="$element/*">
      <xsl:param name="states" as="xs:string+" select="''"/>
      <xsl:on-completion select="
        if (exists($states ! $steps(.)('$'))) then ()
        else [$element, 'missing-element', $rule?clause,
          local-name($element) || ' ends too early; expected ' || odd:list($states ! map:keys($steps(.))) || '.']"/>
      <xsl:variable name="name" as="xs:string?" select="
        if (map:contains($rule?children, node-name())) then local-name() else '*'[odd:admits($rule, current())]"/>
      <xsl:variable name="next" as="xs:string*"
        select="distinct-values(for $state in $states return $name ! $steps($state)(.))"/>
      <xsl:sequence select=".[empty($next)] ! odd:misplaced(., $rule, $states ! map:keys($steps(.)))"/>
      <xsl:next-iteration>
        <xsl:with-param name="states" select="if (exists($next)) then $next else $states"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="odd:misplaced" as="array(*)">
    <xsl:param name="child" as="element()"/>
    <xsl:param name="rule" as="map(*)"/>
    <xsl:param name="expected" as="xs:string*"/>
    <xsl:sequence select="[$child, 'misplaced-element', $rule?clause,
      odd:name($child) || ' may not stand here in ' || local-name($child/..) || '; expected '
        || odd:list(($expected, 'text'[$rule?mixed], '$'[empty($expected)])) || '.']"/>
  </xsl:function>

  <xsl:function name="odd:check-attribute" as="array(*)?">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:param name="rule" as="map(*)"/>
    <xsl:variable name="test" as="function(*)?" select="$rule?attributes(node-name($attribute))"/>
    <xsl:sequence select="$attribute ! (
      if (empty($test))
      then .[not(namespace-uri() = $rule?namespaces)] ! [.., 'unknown-attribute', $rule?clause,
        local-name(..) || ' may not have @' || name() || '; expected '
          || odd:list(map:keys($rule?attributes) ! string()) || '.']
      else if ($test(normalize-space())) then ()
      else [.., 'bad-value', $rule?clause,
        local-name(..) || '/@' || name() || ' is ' || lib:quoted(.) || '; expected '
          || odd:expectation(odd:attributes($rule?spec)[odd:attribute-name(.) eq node-name($attribute)]) || '.'])"/>
  </xsl:function>

  <!-- A function that says whether a value fits a definition, datatype or list of values. -->
  <xsl:function name="odd:test" as="function(*)">
    <xsl:param name="type" as="element()"/>
    <xsl:variable name="parts" as="function(*)*" select="$type/(
      if (self::attDef) then (valList, datatype)[1]
      else if (@key) then key('odd:spec', @key)/content else (dataRef | alternate | valList)) ! odd:test(.)"/>
    <xsl:variable name="values" as="xs:string*" select="$type/valItem/@ident"/>
    <xsl:variable name="pattern" as="xs:string?" select="$type/@restriction ! ('^(' || . || ')$')"/>
    <xsl:variable name="simple" as="function(*)?" select="$type/@name ! $odd:types(.)"/>
    <xsl:sequence select="
      if (exists($values)) then function ($value) {$value = $values}
      else if (exists($pattern)) then function ($value) {$simple($value) and matches($value, $pattern)}
      else if (exists($simple)) then $simple
      else if ($type/@maxOccurs = 'unbounded')
      then function ($value) {$value and (every $each in tokenize($value) satisfies $parts($each))}
      else if (count($parts) le 1) then ($parts, $odd:types?string)[1]
      else function ($value) {some $part in $parts satisfies $part($value)}"/>
  </xsl:function>

  <xsl:function name="odd:expectation" as="xs:string">
    <xsl:param name="definition" as="element(attDef)"/>
    <xsl:sequence select="$definition ! (valList ! odd:list(valItem/@ident),
      datatype/dataRef ! (key('odd:spec', @key)/desc ! normalize-space(), 'an xs:' || @name))[1]"/>
  </xsl:function>

  <xsl:function name="odd:list" as="xs:string">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:variable name="words" as="xs:string*" select="
      sort(distinct-values($names))[not(. = ('$', '*'))], 'any element'[$names = '*'], 'nothing more'[$names = '$']"/>
    <xsl:sequence select="string-join((string-join($words[position() lt last()], ', ')[.], $words[last()]), ' or ')"/>
  </xsl:function>

  <xsl:function name="odd:name" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) || namespace-uri($element)[. ne odd:namespace($odd:schema)]
      ! (if (.) then ' of the namespace ' || . else ' in no namespace')"/>
  </xsl:function>

</xsl:stylesheet>
