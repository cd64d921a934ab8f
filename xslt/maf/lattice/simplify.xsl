<?xml version="1.0" encoding="UTF-8"?>
<!--
  The inverse of expansion (8.4). Each level is cut at every state that all its paths pass. A stretch between two cuts
  becomes a bare item if it is one edge, a wfAlt if it is word-forms on the same tokens, and a local fsm otherwise.

    java -jar saxon-he.jar -xsl:simplify.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:variable name="progress" as="map(*)" select="$chart?progress"/>
    <xsl:variable name="names" as="map(*)" select="lattice:state-names($chart)"/>
    <xsl:variable name="notes" as="map(*)" select="lattice:notes(.)"/>
    <xsl:variable name="stretches" as="map(*)*"
      select="lattice:judged-stretches($chart, 'word-forms'), lattice:judged-stretches($chart, 'tokens')"/>
    <!-- Word-forms follow the stretch of tokens in which their last token lies. -->
    <xsl:variable name="ordered" as="map(*)*">
      <xsl:perform-sort select="lattice:keeping-attributes($stretches, .)">
        <xsl:sort select="if (?of-tokens) then ?edges[1]?from else $progress(?edges[last()]?to)" stable="yes"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:for-each select="$ordered">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:choose>
        <xsl:when test="not(?needs-fsm)">
          <xsl:sequence select="lattice:notes-before(?edges?item, $notes, $maf:line), $maf:line"/>
          <xsl:call-template name="lattice:alternatives">
            <xsl:with-param name="items" select="?edges?item"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="not(lattice:belong-together($ordered[$n - 1], .))">
          <xsl:call-template name="lattice:local-fsm">
            <xsl:with-param name="stretches" select="., $ordered[$n + 1][lattice:belong-together(current(), .)]"/>
            <xsl:with-param name="names" select="$names"/>
            <xsl:with-param name="notes" select="$notes"/>
          </xsl:call-template>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="$notes?end ! ($maf:line, .)"/>
  </xsl:template>

  <!-- The stretches of one level. Each has its "edges", and says whether it is "of-tokens" and "needs-fsm". -->
  <xsl:function name="lattice:judged-stretches" as="map(*)*">
    <xsl:param name="chart" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="of-tokens" as="xs:boolean" select="$level eq 'tokens'"/>
    <xsl:variable name="starts" as="xs:integer*" select="lattice:stretch-starts($chart($level))"/>
    <xsl:for-each-group select="$chart($level)" group-adjacent="let $n := position() return $starts[$n]">
      <xsl:variable name="needs-fsm" as="xs:boolean" select="
        if (count(current-group()) eq 1) then lattice:has-foreign-markup(?item/parent::transition)
        else count(distinct-values(current-group() ! lattice:bundle(.))) gt 1"/>
      <xsl:sequence select="map {'edges': current-group(), 'of-tokens': $of-tokens, 'needs-fsm': $needs-fsm}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Edges that agree in this can be one wfAlt (8.2). A score needs a transition to stand on. -->
  <xsl:function name="lattice:bundle" as="xs:string">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:variable name="item" as="element()" select="$edge?item"/>
    <xsl:variable name="word-forms" as="element(wordForm)*" select="$item/(self::wordForm, self::wfAlt/wordForm)"/>
    <xsl:variable name="extents" as="xs:string*"
      select="distinct-values($word-forms ! string-join(distinct-values(lattice:covered(.)), ' '))"/>
    <xsl:sequence select="
      if (count($extents) ne 1 or lattice:has-foreign-markup($item ! (parent::transition, self::wfAlt)))
      then generate-id($item)
      else $edge?from || ' ' || $edge?to || ' ' || $extents"/>
  </xsl:function>

  <xsl:function name="lattice:has-foreign-markup" as="xs:boolean">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="
      exists($elements) and (lattice:foreign-attributes($elements) or lattice:foreign-children($elements))"/>
  </xsl:function>

  <!-- Of an fsm with foreign attributes something must stay to bear them. Its id stays with its first transition. -->
  <xsl:function name="lattice:keeping-attributes" as="map(*)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="marked" as="element(fsm)*" select="$maf/fsm[lattice:foreign-attributes(.)]"/>
    <xsl:variable name="staying" as="element(fsm)*" select="$stretches[?needs-fsm] ! lattice:origin(.)"/>
    <xsl:variable name="bearers" as="map(*)" select="
      map:merge(($marked[@xml:id] | ($marked except $staying))/transition[1] ! map:entry(generate-id(), true()))"/>
    <xsl:sequence select="
      if (empty($marked)) then $stretches
      else $stretches ! (if (?edges?item[$bearers(generate-id(..))]) then map:put(., 'needs-fsm', true()) else .)"/>
  </xsl:function>

  <xsl:function name="lattice:origin" as="element(fsm)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:sequence select="$stretch?edges[1]?item/parent::transition/.."/>
  </xsl:function>

  <!-- A lattice of tokens, and the lattice of word-forms on them, are one fsm (8.3.2). -->
  <xsl:function name="lattice:belong-together" as="xs:boolean">
    <xsl:param name="first" as="map(*)?"/>
    <xsl:param name="second" as="map(*)?"/>
    <xsl:sequence select="
      $first?needs-fsm and $first?of-tokens and $second?needs-fsm and not($second?of-tokens)
      and lattice:can-be-one(lattice:origin($first) | lattice:origin($second))"/>
  </xsl:function>

  <xsl:function name="lattice:can-be-one" as="xs:boolean">
    <xsl:param name="lattices" as="element(fsm)*"/>
    <xsl:sequence select="count($lattices) lt 2 or not(lattice:foreign-attributes($lattices))"/>
  </xsl:function>

  <xsl:template name="lattice:alternatives">
    <xsl:param name="items" as="element()+"/>
    <xsl:variable name="members" as="element()+"
      select="$items ! (if (self::wfAlt and not(lattice:has-foreign-markup(.))) then wordForm else .)"/>
    <xsl:choose>
      <xsl:when test="$members[2]">
        <wfAlt><xsl:sequence select="$members ! ($maf:inner-line, .), $maf:line"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy-of select="$members"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="lattice:local-fsm">
    <xsl:param name="stretches" as="map(*)+"/>
    <xsl:param name="names" as="map(*)"/>
    <xsl:param name="notes" as="map(*)"/>
    <xsl:variable name="origin" as="element(fsm)?" select="lattice:origin($stretches[1])"/>
    <xsl:sequence select="$maf:line"/>
    <fsm>
      <xsl:for-each select="$stretches[not(?of-tokens)]">
        <xsl:attribute name="init" select="$names(?edges[1]?from)"/>
        <xsl:attribute name="final" select="$names(?edges[last()]?to)"/>
      </xsl:for-each>
      <xsl:for-each select="$stretches[?of-tokens]">
        <xsl:attribute name="tinit" select="'s' || ?edges[1]?from"/>
        <xsl:attribute name="tfinal" select="'s' || ?edges[last()]?to"/>
      </xsl:for-each>
      <xsl:sequence select="lattice:foreign-attributes($origin) except $origin/@xml:id"/>
      <xsl:if test="$origin/@xml:id and $stretches?edges?item/.. intersect $origin/transition[1]">
        <xsl:sequence select="$origin/@xml:id"/>
      </xsl:if>
      <xsl:for-each select="$stretches">
        <xsl:variable name="of-tokens" as="xs:boolean" select="?of-tokens"/>
        <xsl:for-each-group select="?edges" group-by="lattice:bundle(.)">
          <xsl:variable name="source" as="xs:string" select="if ($of-tokens) then 's' || ?from else $names(?from)"/>
          <xsl:variable name="target" as="xs:string" select="if ($of-tokens) then 's' || ?to else $names(?to)"/>
          <xsl:variable name="replaced" as="element(transition)?" select="?item/parent::transition"/>
          <xsl:sequence select="lattice:notes-before(current-group()?item, $notes, $maf:inner-line), $maf:inner-line"/>
          <transition source="{$source}" target="{$target}">
            <xsl:sequence select="lattice:foreign-attributes($replaced)"/>
            <xsl:call-template name="lattice:alternatives">
              <xsl:with-param name="items" select="current-group()?item"/>
            </xsl:call-template>
            <xsl:sequence select="lattice:foreign-children($replaced)"/>
          </transition>
        </xsl:for-each-group>
      </xsl:for-each>
      <xsl:sequence select="$maf:line"/>
    </fsm>
  </xsl:template>

</xsl:stylesheet>
