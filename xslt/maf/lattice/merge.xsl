<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 3 (8.5.3): merges all lattices into one, in which tokens and word-forms share states where they can.
  Items outside a lattice count as wrapped.

    java -jar saxon-he.jar -xsl:merge.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>
  <xsl:include href="transitions.xsl"/>

  <xd:doc><xd:desc>Whether lattices are merged only as far as is needed for tokens and word-forms to begin and end
    together, as in Figure 49 of ISO 24611.</xd:desc></xd:doc>
  <xsl:param name="local" as="xs:boolean" select="false()"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:variable name="names" as="map(*)" select="lattice:state-names($chart)"/>
    <xsl:variable name="notes" as="map(*)" select="lattice:notes(.)"/>
    <xsl:variable name="common" as="attribute()*" select="if ($local) then () else lattice:common-attributes(fsm)"/>
    <xsl:variable name="inherited" as="map(*)" select="lattice:inherited-attributes(fsm, $common)"/>
    <xsl:variable name="edges" as="map(*)*" select="lattice:in-text-order($chart, $names)"/>
    <xsl:sequence select="ts:inform('moved-attribute', 'The attributes of a local fsm are now on its first transition.',
      fsm[transition[1] ! map:contains($inherited, generate-id())])"/>
    <xsl:for-each-group select="if ($local) then lattice:with-cuts($edges, $chart, $names) else $edges"
      group-starting-with=".[?opens]">
      <xsl:call-template name="lattice:merged">
        <xsl:with-param name="edges" select="current-group()"/>
        <xsl:with-param name="attributes" select="$common"/>
        <xsl:with-param name="names" select="$names"/>
        <xsl:with-param name="notes" select="$notes"/>
        <xsl:with-param name="inherited" select="$inherited" tunnel="yes"/>
      </xsl:call-template>
    </xsl:for-each-group>
    <xsl:sequence select="$notes?end ! ($maf:line, .)"/>
  </xsl:template>

  <!-- The foreign attributes that every fsm has alike. They go to the merged one. -->
  <xsl:function name="lattice:common-attributes" as="attribute()*">
    <xsl:param name="lattices" as="element(fsm)*"/>
    <xsl:for-each-group select="lattice:foreign-attributes($lattices)" group-by="node-name(), string()" composite="yes">
      <xsl:if test="count(current-group()) eq count($lattices)">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The others, by the generate-id() of their fsm's first transition, to which they go. -->
  <xsl:function name="lattice:inherited-attributes" as="map(xs:string, attribute()+)">
    <xsl:param name="lattices" as="element(fsm)*"/>
    <xsl:param name="common" as="attribute()*"/>
    <xsl:map>
      <xsl:for-each select="$lattices[transition]">
        <xsl:variable name="own" as="attribute()*"
          select="lattice:foreign-attributes(.)[not(node-name() = $common/node-name())]"/>
        <xsl:if test="$own">
          <xsl:map-entry key="generate-id(transition[1])" select="$own"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <!-- The edges of both levels. Word-forms that leave s4.1 still belong to what lies before s4. -->
  <xsl:function name="lattice:in-text-order" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="names" as="map(*)"/>
    <xsl:variable name="progress" as="map(*)" select="$chart?progress"/>
    <xsl:variable name="by-place" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$chart?word-forms" group-by="
          let $reached := $progress(?from)
          return if ($reached eq 0 or $names(?from) eq 's' || $reached) then 'at-token' else 'before-token'">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:perform-sort select="$by-place?before-token, $chart?tokens, $by-place?at-token">
      <xsl:sort select="if (?item/self::token) then ?from else $progress(?from)" stable="yes"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- The first token after each state that every path of either level passes "opens" a local lattice. -->
  <xsl:function name="lattice:with-cuts" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="names" as="map(*)"/>
    <xsl:variable name="states" as="xs:integer+"
      select="lattice:stretch-starts($chart?word-forms), lattice:final($chart?word-forms)"/>
    <xsl:variable name="passed" as="map(*)" select="map:merge($states ! map:entry($names(.), true()))"/>
    <xsl:variable name="openers" as="map(*)" select="map:merge(
      lattice:stretches($chart?tokens)[$passed('s' || ?start)] ! map:entry(generate-id(?edges[1]?item), true()))"/>
    <xsl:sequence select="$edges ! map:put(., 'opens', map:contains($openers, generate-id(?item)))"/>
  </xsl:function>

  <xsl:template name="lattice:merged">
    <xsl:param name="edges" as="map(*)+"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="names" as="map(*)"/>
    <xsl:param name="notes" as="map(*)"/>
    <xsl:variable name="tokens" as="map(*)*" select="$edges[?item/self::token]"/>
    <xsl:variable name="word-forms" as="map(*)*" select="$edges[not(?item/self::token)]"/>
    <xsl:variable name="init" as="xs:string" select="'s' || ($tokens[1]?from, 0)[1]"/>
    <xsl:variable name="final" as="xs:string" select="($word-forms[last()] ! $names(?to), $init)[1]"/>
    <xsl:sequence select="$maf:line"/>
    <fsm init="{$init}" final="{$final}" tinit="{$init}" tfinal="s{lattice:final($tokens)}">
      <xsl:sequence select="$attributes"/>
      <xsl:for-each select="$edges">
        <xsl:variable name="item" as="element()" select="?item"/>
        <xsl:variable name="is-token" as="xs:boolean" select="$item instance of element(token)"/>
        <xsl:sequence select="lattice:notes-before($item, $notes, $maf:inner-line)"/>
        <xsl:apply-templates select="$item" mode="lattice:transition">
          <xsl:with-param name="source" select="if ($is-token) then 's' || ?from else $names(?from)" tunnel="yes"/>
          <xsl:with-param name="target" select="if ($is-token) then 's' || ?to else $names(?to)" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:sequence select="$maf:line"/>
    </fsm>
  </xsl:template>

</xsl:stylesheet>
