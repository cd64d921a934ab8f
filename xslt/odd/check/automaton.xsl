<?xml version="1.0" encoding="UTF-8"?>
<!--
  A content model as Glushkov's automaton, whose states are the leaves of the model: its elements, wildcards and text.
  Unlike a regular expression, it can say what it expected, and go on after a fault.

  A state is a map of "id" and "leaf". A macro can occur twice in a model, so the id is the path to the leaf.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    What a particle matches, as a map: "nullable" if it matches nothing too; the states that can be "first" and "last";
    and "transitions", each a map of a state's id ("from") and the states that may follow it ("to").
  -->
  <xsl:mode name="odd:automaton" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:variable name="odd:empty-automaton" as="map(*)"
    select="map {'nullable': true(), 'first': (), 'last': (), 'transitions': ()}"/>

  <xsl:template match="*[@minOccurs = '0'] | textNode" mode="odd:automaton" as="map(*)" priority="2">
    <xsl:variable name="required" as="map(*)">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:sequence select="map:put($required, 'nullable', true())"/>
  </xsl:template>

  <xsl:template match="*[@maxOccurs = 'unbounded'] | textNode" mode="odd:automaton" as="map(*)" priority="1">
    <xsl:variable name="once" as="map(*)">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:sequence select="map:put($once, 'transitions', ($once?transitions, odd:transitions($once, $once)))"/>
  </xsl:template>

  <xsl:template match="elementSpec | anyElement | textNode" mode="odd:automaton" as="map(*)">
    <xsl:param name="path" as="xs:string" tunnel="yes"/>
    <xsl:variable name="state" as="map(*)" select="map {'id': $path, 'leaf': .}"/>
    <xsl:sequence select="map {'nullable': false(), 'first': $state, 'last': $state, 'transitions': ()}"/>
  </xsl:template>

  <xsl:template match="alternate | classSpec" mode="odd:automaton" as="map(*)">
    <xsl:param name="path" as="xs:string" tunnel="yes"/>
    <xsl:variable name="choices" as="map(*)*" select="odd:automata(odd:parts(.), $path)"/>
    <xsl:map>
      <xsl:map-entry key="'nullable'" select="$choices?nullable = true()"/>
      <xsl:map-entry key="'first'" select="$choices?first"/>
      <xsl:map-entry key="'last'" select="$choices?last"/>
      <xsl:map-entry key="'transitions'" select="$choices?transitions"/>
    </xsl:map>
  </xsl:template>

  <!-- Every other particle is its parts in turn, of which a reference has one, and "empty" none. -->
  <xsl:template match="*" mode="odd:automaton" as="map(*)">
    <xsl:param name="path" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="fold-left(odd:automata(odd:parts(.), $path), $odd:empty-automaton, odd:concatenation#2)"/>
  </xsl:template>

  <xsl:function name="odd:automata" as="map(*)*">
    <xsl:param name="particles" as="element()*"/>
    <xsl:param name="path" as="xs:string"/>
    <xsl:for-each select="$particles">
      <xsl:apply-templates select="." mode="odd:automaton">
        <xsl:with-param name="path" select="$path || '/' || position()" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="odd:concatenation" as="map(*)">
    <xsl:param name="before" as="map(*)"/>
    <xsl:param name="after" as="map(*)"/>
    <xsl:map>
      <xsl:map-entry key="'nullable'" select="$before?nullable and $after?nullable"/>
      <xsl:map-entry key="'first'" select="if ($before?nullable) then ($before, $after)?first else $before?first"/>
      <xsl:map-entry key="'last'" select="if ($after?nullable) then ($before, $after)?last else $after?last"/>
      <xsl:map-entry key="'transitions'" select="($before, $after)?transitions, odd:transitions($before, $after)"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="odd:transitions" as="map(*)*">
    <xsl:param name="before" as="map(*)"/>
    <xsl:param name="after" as="map(*)"/>
    <xsl:sequence select="$before?last ! map {'from': ?id, 'to': $after?first}"/>
  </xsl:function>

  <!--
    For the id of each state, and for "start", a map: the states that may come "next"; the ids of those that are
    elements, "by-name"; the "unnamed" rest of them; and whether the state is "final".
  -->
  <xsl:function name="odd:steps" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="content" as="element(content)"/>
    <xsl:variable name="start" as="map(*)"
      select="map {'nullable': false(), 'first': (), 'last': map {'id': 'start'}, 'transitions': ()}"/>
    <xsl:variable name="automaton" as="map(*)" select="odd:concatenation($start, odd:automata($content, ''))"/>
    <xsl:variable name="final-ids" as="xs:string*" select="$automaton?last?id"/>
    <xsl:map>
      <xsl:for-each-group select="$automaton?transitions, $final-ids ! map {'from': .}" group-by="?from">
        <xsl:variable name="next" as="map(*)*" select="current-group()?to"/>
        <xsl:variable name="named" as="map(*)*"
          select="$next[?leaf/self::elementSpec] ! map:entry(odd:element-name(?leaf), ?id)"/>
        <xsl:map-entry key="?from" select="map {
          'next': $next,
          'by-name': map:merge($named, map {'duplicates': 'combine'}),
          'unnamed': $next[not(?leaf/self::elementSpec)],
          'final': ?from = $final-ids}"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Whether a model is any number of its leaves in any order, as most are. These need no automaton. -->
  <xsl:function name="odd:is-unordered" as="xs:boolean">
    <xsl:param name="content" as="element(content)"/>
    <xsl:variable name="is-repeated-choice" as="xs:boolean"
      select="exists($content/alternate[@minOccurs = '0'][@maxOccurs = 'unbounded'])"/>
    <xsl:sequence select="
      if (odd:particles($content)[self::sequence or self::content/*[2]]) then false()
      else if ($content/macroRef) then odd:is-unordered(odd:parts($content/macroRef))
      else $is-repeated-choice or exists($content/(empty | textNode))"/>
  </xsl:function>

</xsl:stylesheet>
