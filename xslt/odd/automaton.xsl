<?xml version="1.0" encoding="UTF-8"?>
<!--
  A content model as Glushkov's automaton, whose states are the element references of the model. Unlike a regular
  expression, it can say what it expected, and go on after a fault.

  An automaton is a map: "nullable"; the "first" and "last" states; and "follow", pairs of [state, next states].
  A state is [path to the reference, element name], where the name of anyElement is "*".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:automaton" as="map(*)">
    <xsl:param name="model" as="element()"/>
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="parts" as="map(*)*" select="
      $model/(if (self::macroRef) then key('odd:spec', @key)/content else .)/*
        ! odd:automaton(., $path || '/' || position())"/>
    <xsl:variable name="state" as="array(*)?"
      select="$model/(self::elementRef | self::anyElement) ! [$path, string((@key, '*')[1])]"/>
    <xsl:variable name="once" as="map(*)" select="
      if ($model/self::alternate)
      then map {'nullable': $parts?nullable = true(), 'first': $parts?first, 'last': $parts?last,
        'follow': $parts?follow}
      else fold-left($parts, map {'nullable': empty($state), 'first': $state, 'last': $state, 'follow': ()},
        function ($before, $part) {map {'nullable': $before?nullable and $part?nullable,
          'first': ($before?first, $part[$before?nullable]?first), 'last': ($part?last, $before[$part?nullable]?last),
          'follow': ($before?follow, $part?follow, $before?last ! [?1, $part?first])}})"/>
    <xsl:sequence select="$once
      => map:put('nullable', $once?nullable or $model/@minOccurs = '0')
      => map:put('follow', ($once?follow, $once[$model/@maxOccurs = 'unbounded']?last ! [?1, $once?first]))"/>
  </xsl:function>

  <!-- For each state, and for '' at the start, the next states by element name. The name "$" allows the end. -->
  <xsl:function name="odd:steps" as="map(xs:string, map(xs:string, xs:string*))">
    <xsl:param name="content" as="element(content)"/>
    <xsl:variable name="automaton" as="map(*)" select="odd:automaton($content, '')"/>
    <xsl:map>
      <xsl:for-each-group group-by="?1" select="['', $automaton?first], $automaton?follow,
        (''[$automaton?nullable], $automaton?last?1) ! [., ['$', '$']]">
        <xsl:map-entry key="current-grouping-key()"
          select="map:merge(current-group()?2 ! map:entry(?2, ?1), map {'duplicates': 'combine'})"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The elements and text that a model names, macros included. -->
  <xsl:function name="odd:leaves" as="element()*">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="
      $model//(elementRef | anyElement | textNode) | $model//macroRef/key('odd:spec', @key)/content/odd:leaves(.)"/>
  </xsl:function>

  <!-- Whether a model is any number of its elements in any order, as most are. These need no automaton. -->
  <xsl:function name="odd:is-free" as="xs:boolean">
    <xsl:param name="content" as="element(content)"/>
    <xsl:sequence select="not($content/*[2]) and exists(
      $content/(self::*[empty or textNode] | alternate[@minOccurs = '0'][@maxOccurs = 'unbounded'][not(sequence)]
        | macroRef/key('odd:spec', @key)/content[odd:is-free(.)]))"/>
  </xsl:function>

</xsl:stylesheet>
