<?xml version="1.0" encoding="UTF-8"?>
<!--
  Step 3 (8.5.3): merges all lattices into one, in which tokens and word-forms share states where they can.
  Items outside a lattice count as wrapped.

    java -jar saxon-he.jar -xsl:merge.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>

  <xd:doc><xd:desc>Merge only as far as is needed for tokens and word-forms to begin and end together, as in
    Figure 49 of the standard.</xd:desc></xd:doc>
  <xsl:param name="local" as="xs:boolean" select="false()"/>

  <xsl:variable name="lattice:unfold" as="xs:boolean" select="false()"/>
  <xsl:variable name="lattice:names" as="map(*)" select="lattice:state-names($lattice:source)"/>

  <!-- Foreign attributes that every fsm has alike go to the merged one, and others to their fsm's first transition. -->
  <xsl:variable name="lattice:common" as="attribute()*">
    <xsl:variable name="all" as="element(fsm)*" select="$lattice:source?maf/fsm"/>
    <xsl:for-each-group select="$all[not($local)] ! lattice:foreign-attributes(.)"
      group-by="node-name(), string()" composite="yes">
      <xsl:sequence select=".[count(current-group()) eq count($all)]"/>
    </xsl:for-each-group>
  </xsl:variable>

  <xsl:variable name="lattice:inherited" as="map(xs:string, attribute()*)" select="map:merge(
    for $fsm in $lattice:source?maf/fsm,
      $own in [lattice:foreign-attributes($fsm)[not(node-name() = $lattice:common/node-name())]]
    return $fsm[$own?1]/transition[1] ! map:entry(generate-id(), $own?1))"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:variable name="progress" as="map(*)" select="$lattice:source?progress"/>
    <!-- In the order of the text. Word-forms that leave s4.1 still belong to what lies before s4. -->
    <xsl:variable name="edges" as="map(*)*">
      <xsl:perform-sort select="$lattice:source?tokens, $lattice:source?word-forms">
        <xsl:sort select="if (?item/self::token) then 2 * ?from + 1
          else let $at := $progress(?from) return 2 * $at + (if ($at gt 0 and contains($lattice:names(?from), '.'))
            then 0 else 1)"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:sequence select="ts:inform('moved-attribute', 'The attributes of a local fsm are now on its first transition.',
      fsm[transition[1] ! map:contains($lattice:inherited, generate-id())])"/>
    <xsl:choose>
      <xsl:when test="$local">
        <xsl:variable name="meetings" as="map(*)" select="lattice:meetings()"/>
        <xsl:for-each-group select="$edges" group-starting-with=".[$meetings(generate-id(?item))]">
          <xsl:call-template name="lattice:merged">
            <xsl:with-param name="edges" select="current-group()"/>
          </xsl:call-template>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:when test="exists($edges)">
        <xsl:call-template name="lattice:merged">
          <xsl:with-param name="edges" select="$edges"/>
        </xsl:call-template>
      </xsl:when>
    </xsl:choose>
    <xsl:sequence select="$lattice:notes('end') ! ($lattice:line, .)"/>
  </xsl:template>

  <!-- The first token after each state that every path of either level passes. -->
  <xsl:function name="lattice:meetings" as="map(xs:string, xs:boolean)">
    <xsl:variable name="word-forms" as="map(*)*" select="$lattice:source?word-forms"/>
    <xsl:variable name="passed" as="map(*)"
      select="map:merge((lattice:stretch-starts($word-forms), lattice:final($word-forms))
        ! map:entry($lattice:names(.), true()))"/>
    <xsl:variable name="leaving" as="map(*)" select="lattice:edges-by($lattice:source?tokens, 'from')"/>
    <xsl:sequence select="map:merge(lattice:stretch-starts($lattice:source?tokens)[$passed('s' || .)]
      ! map:entry(generate-id($leaving(.)[1]?item), true()))"/>
  </xsl:function>

  <xsl:template name="lattice:merged">
    <xsl:param name="edges" as="map(*)+"/>
    <xsl:variable name="tokens" as="map(*)*" select="$edges[?item/self::token]"/>
    <xsl:variable name="word-forms" as="map(*)*" select="$edges[not(?item/self::token)]"/>
    <xsl:variable name="start" as="xs:string" select="'s' || ($tokens[1]?from, 0)[1]"/>
    <xsl:sequence select="$lattice:line"/>
    <fsm init="{$start}" final="{($word-forms[last()] ! $lattice:names(?to), $start)[1]}"
      tinit="{$start}" tfinal="s{lattice:final($tokens)}">
      <xsl:sequence select="$lattice:common"/>
      <xsl:for-each select="$edges">
        <xsl:variable name="edge" as="map(*)" select="."/>
        <xsl:for-each select="?item treat as element()">
          <xsl:sequence select="lattice:notes-before(., $lattice:inner-line)"/>
          <xsl:call-template name="lattice:transition">
            <xsl:with-param name="source"
              select="if (self::token) then 's' || $edge?from else $lattice:names($edge?from)"/>
            <xsl:with-param name="target" select="if (self::token) then 's' || $edge?to else $lattice:names($edge?to)"/>
            <xsl:with-param name="unfold" select="$lattice:unfold"/>
            <xsl:with-param name="inherited" select="parent::transition ! $lattice:inherited(generate-id())"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:for-each>
      <xsl:sequence select="$lattice:line"/>
    </fsm>
  </xsl:template>

</xsl:stylesheet>
