<?xml version="1.0" encoding="UTF-8"?>
<!--
  The inverse of expansion (8.4). Each level is cut at every state that all its paths pass. A stretch between two cuts
  becomes a bare item if it is one edge, a wfAlt if it is word-forms on the same tokens, and a local fsm otherwise.

    java -jar saxon-he.jar -xsl:simplify.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="writing.xsl"/>

  <xsl:variable name="lattice:names" as="map(*)" select="lattice:state-names($lattice:source)"/>

  <xsl:template match="maf" mode="lattice:content">
    <xsl:variable name="progress" as="map(*)" select="$lattice:source?progress"/>
    <xsl:variable name="stretches" as="map(*)*"
      select="lattice:keeping-attributes((lattice:stretches($lattice:source?tokens),
        lattice:stretches($lattice:source?word-forms)), .)"/>
    <!-- Word-forms follow the stretch of tokens in which their last token lies. -->
    <xsl:variable name="ordered" as="map(*)*">
      <xsl:perform-sort select="$stretches">
        <xsl:sort select="if (?tokens) then 2 * ?edges[1]?from + 1 else 2 * $progress(?edges[last()]?to)"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:for-each select="$ordered">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:choose>
        <xsl:when test="not(?fsm)">
          <xsl:sequence select="lattice:notes-before(?edges?item, $lattice:line), $lattice:line"/>
          <xsl:call-template name="lattice:alternatives">
            <xsl:with-param name="items" select="?edges?item"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="not(lattice:belong-together($ordered[$n - 1], .))">
          <xsl:variable name="next" as="map(*)?" select="$ordered[$n + 1]"/>
          <xsl:call-template name="lattice:local-fsm">
            <xsl:with-param name="stretches" select="., $next[lattice:belong-together(current(), .)]"/>
          </xsl:call-template>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="$lattice:notes('end') ! ($lattice:line, .)"/>
  </xsl:template>

  <!-- A stretch has "edges", and says whether they are "tokens" and whether they need an "fsm". -->
  <xsl:function name="lattice:stretches" as="map(*)*">
    <xsl:param name="edges" as="map(*)*"/>
    <xsl:variable name="starts" as="xs:integer*" select="lattice:stretch-starts($edges)"/>
    <xsl:variable name="tokens" as="xs:boolean" select="exists($edges[1]?item/self::token)"/>
    <xsl:for-each-group select="$edges" group-adjacent="let $n := position() return $starts[$n]">
      <xsl:sequence select="map {'edges': current-group(), 'tokens': $tokens, 'fsm':
        if (exists(current-group()[2])) then not(count(distinct-values(current-group() ! lattice:bundle(.))) eq 1)
        else lattice:is-marked(?item/parent::transition)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Edges that agree in this can be one wfAlt (8.2). A score needs a transition to stand on. -->
  <xsl:function name="lattice:bundle" as="xs:string">
    <xsl:param name="edge" as="map(*)"/>
    <xsl:variable name="item" as="element()" select="$edge?item"/>
    <xsl:variable name="spans" as="xs:string*"
      select="distinct-values($item/(self::wordForm, self::wfAlt/wordForm)
        ! string-join(distinct-values(lattice:covered(.)), ' '))"/>
    <xsl:sequence select="
      if (count($spans) ne 1 or lattice:is-marked($item/parent::transition) or lattice:is-marked($item/self::wfAlt))
      then generate-id($item) else $edge?from || ' ' || $edge?to || ' ' || $spans"/>
  </xsl:function>

  <xsl:function name="lattice:is-marked" as="xs:boolean">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="exists($element)
      and (lattice:foreign-attributes($element) or lattice:foreign-children($element))"/>
  </xsl:function>

  <!-- Of an fsm with foreign attributes something must stay to bear them. Its id stays with its first transition. -->
  <xsl:function name="lattice:keeping-attributes" as="map(*)*">
    <xsl:param name="stretches" as="map(*)*"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="marked" as="element(fsm)*" select="$maf/fsm[lattice:foreign-attributes(.)]"/>
    <xsl:variable name="kept" as="map(*)" select="map:merge(
      ($marked[@xml:id] | ($marked except $stretches[?fsm] ! lattice:origin(.))) ! transition[1]
        ! map:entry(generate-id(), true()))"/>
    <xsl:sequence select="if (empty($marked)) then $stretches
      else $stretches ! (if (?edges?item[$kept(generate-id(..))]) then map:put(., 'fsm', true()) else .)"/>
  </xsl:function>

  <xsl:function name="lattice:origin" as="element(fsm)?">
    <xsl:param name="stretch" as="map(*)"/>
    <xsl:sequence select="$stretch?edges[1]?item/parent::transition/.."/>
  </xsl:function>

  <!-- A lattice of tokens, and the lattice of word-forms on them, are one fsm (8.3.2). -->
  <xsl:function name="lattice:belong-together" as="xs:boolean">
    <xsl:param name="first" as="map(*)?"/>
    <xsl:param name="second" as="map(*)?"/>
    <xsl:sequence select="$first?fsm and $first?tokens and $second?fsm and not($second?tokens) and (
      let $origins := lattice:origin($first) | lattice:origin($second)
      return count($origins) lt 2 or not($origins[lattice:foreign-attributes(.)]))"/>
  </xsl:function>

  <xsl:template name="lattice:alternatives">
    <xsl:param name="items" as="element()+"/>
    <xsl:variable name="members" as="element()+"
      select="$items ! (if (self::wfAlt and not(lattice:is-marked(.))) then wordForm else .)"/>
    <xsl:choose>
      <xsl:when test="$members[2]">
        <wfAlt><xsl:sequence select="$members ! ($lattice:inner-line, .), $lattice:line"/></wfAlt>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy-of select="$members"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="lattice:local-fsm">
    <xsl:param name="stretches" as="map(*)+"/>
    <xsl:variable name="origin" as="element(fsm)?" select="lattice:origin($stretches[1])"/>
    <xsl:sequence select="$lattice:line"/>
    <fsm>
      <xsl:for-each select="reverse($stretches)">
        <xsl:attribute name="{'t'[current()?tokens]}init" select="lattice:name(?edges[1]?from, ?tokens)"/>
        <xsl:attribute name="{'t'[current()?tokens]}final" select="lattice:name(?edges[last()]?to, ?tokens)"/>
      </xsl:for-each>
      <xsl:sequence select="lattice:foreign-attributes($origin)[not(self::attribute(xml:id))],
        $origin/@xml:id[$stretches?edges?item/.. intersect $origin/transition[1]]"/>
      <xsl:for-each select="$stretches">
        <xsl:variable name="tokens" as="xs:boolean" select="?tokens"/>
        <xsl:for-each-group select="?edges" group-by="lattice:bundle(.)">
          <xsl:variable name="source" as="xs:string" select="lattice:name(?from, $tokens)"/>
          <xsl:variable name="target" as="xs:string" select="lattice:name(?to, $tokens)"/>
          <xsl:variable name="old" as="element(transition)?" select="?item/parent::transition"/>
          <xsl:sequence select="lattice:notes-before(current-group()?item, $lattice:inner-line), $lattice:inner-line"/>
          <transition source="{$source}" target="{$target}">
            <xsl:sequence select="lattice:foreign-attributes($old)"/>
            <xsl:call-template name="lattice:alternatives">
              <xsl:with-param name="items" select="current-group()?item"/>
            </xsl:call-template>
            <xsl:sequence select="lattice:foreign-children($old)"/>
          </transition>
        </xsl:for-each-group>
      </xsl:for-each>
      <xsl:sequence select="$lattice:line"/>
    </fsm>
  </xsl:template>

  <xsl:function name="lattice:name" as="xs:string">
    <xsl:param name="state" as="xs:integer"/>
    <xsl:param name="tokens" as="xs:boolean"/>
    <xsl:sequence select="if ($tokens) then 's' || $state else $lattice:names($state)"/>
  </xsl:function>

</xsl:stylesheet>
