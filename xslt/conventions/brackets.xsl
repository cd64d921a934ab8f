<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pairs brackets. Each learns its "partner", which is the other bracket's lexeme; one without a partner is unparsed.
  A partner may be in another utterance of the tier, and then has that "utterance".

  The brackets of a stretch may cross anything, so they stay where they are. Those of an element, such as unclear,
  nest, and become one lexeme with the role "group", their "symbol", its "members" and perhaps a "rend".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- How many utterances a stretch may last, and how deep brackets may nest. -->
  <xsl:variable name="parse:reach" as="xs:integer" select="20"/>

  <xsl:function name="parse:with-brackets" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="pairs" as="map(*)*" select="parse:pairs($lexemes, $table)"/>
    <xsl:variable name="entries" as="map(xs:integer, map(*))*">
      <xsl:for-each select="$pairs[exists(?opener) and exists(?closer)]">
        <xsl:sequence select="map {?opener?offset: ?closer, ?closer?offset: ?opener}"/>
      </xsl:for-each>
      <xsl:if test="$parent/self::tei:u">
        <xsl:sequence select="parse:partners-elsewhere(parse:lone-brackets($pairs), $parent, $table)"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="partners" as="map(xs:integer, map(*))" select="map:merge($entries)"/>
    <xsl:variable name="paired" as="map(*)*" select="$lexemes ! (
      if (not(?role = ('open', 'close'))) then .
      else if (map:contains($partners, ?offset)) then map:put(., 'partner', $partners(?offset))
      else map:put(., 'role', 'unparsed'))"/>
    <xsl:sequence select="if ($pairs?*?symbol/@element) then parse:nested($paired) else $paired"/>
  </xsl:function>

  <!-- A pair has an "opener", a "closer" or both. Lone brackets come from the inside out. -->
  <xsl:function name="parse:pairs" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:for-each-group select="$lexemes[?role = ('open', 'close')]" group-by="parse:family(., $table)">
      <xsl:iterate select="current-group()">
        <xsl:param name="open" as="map(*)*" select="()"/>
        <xsl:on-completion select="$open ! map {'opener': .}"/>
        <xsl:if test="?role eq 'close'">
          <xsl:sequence select="map {'opener': head($open), 'closer': .}"/>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="open"
            select="if (?role eq 'close') then tail($open) else subsequence((., $open), 1, $parse:reach)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="parse:lone-brackets" as="map(*)*">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="$pairs[empty(?opener) or empty(?closer)] ! (?opener, ?closer)"/>
  </xsl:function>

  <!-- Only brackets of one family pair. Where the closing bracket repeats the label, as in DT, that belongs to it. -->
  <xsl:function name="parse:family" as="xs:string">
    <xsl:param name="bracket" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="symbol" as="element(ts:symbol)" select="$bracket?symbol"/>
    <xsl:variable name="kind" as="xs:string" select="$symbol/@element || $symbol/@type"/>
    <xsl:sequence select="
      if ($table?by-role?close[@type = $symbol/@type][contains(@text, '{}')])
      then $kind || ' ' || $bracket?label
      else $kind"/>
  </xsl:function>

  <!-- Lone brackets pair with those of the nearest utterance that has any of their family. The keys are offsets. -->
  <xsl:function name="parse:partners-elsewhere" as="map(xs:integer, map(*))*">
    <xsl:param name="brackets" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:for-each-group select="$brackets" group-by="parse:family(., $table), ?role" composite="yes">
      <xsl:variable name="ours" as="map(*)+" select="current-group()"/>
      <xsl:variable name="family" as="xs:string" select="parse:family(., $table)"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:iterate select="parse:within-reach(., $u)[parse:is-raw(.)]">
        <xsl:variable name="neighbour" as="element(tei:u)" select="."/>
        <xsl:variable name="pairs" as="map(*)*"
          select="parse:content(., $table) => parse:placed(0) => parse:pairs($table)"/>
        <xsl:variable name="theirs" as="map(*)*"
          select="parse:lone-brackets($pairs)[parse:family(., $table) eq $family]"/>
        <xsl:if test="exists($theirs)">
          <xsl:break select="
            for-each-pair($ours?offset, $theirs[?role ne $role] ! map:put(., 'utterance', $neighbour), map:entry#2)"/>
        </xsl:if>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The utterances in which a bracket's partner may be, nearest first. An element reaches only into the next. -->
  <xsl:function name="parse:within-reach" as="element(tei:u)*">
    <xsl:param name="bracket" as="map(*)"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="reach" as="xs:integer" select="if ($bracket?symbol/@element) then 1 else $parse:reach"/>
    <xsl:variable name="place" as="map(*)" select="parse:places-in-tiers(root($u))(generate-id($u))"/>
    <xsl:sequence select="
      if ($bracket?role eq 'open') then subsequence($place?tier, $place?position + 1, $reach)
      else reverse(subsequence($place?tier, $place?position - $reach, $reach))"/>
  </xsl:function>

  <!-- For each utterance, by generate-id(): all the utterances of its "tier", and its "position" among them. -->
  <xsl:function name="parse:places-in-tiers" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="transcript" as="node()"/>
    <xsl:map>
      <xsl:for-each-group select="$transcript/descendant-or-self::tei:u" group-by="string((../@ana | @ana)[last()])">
        <xsl:variable name="tier" as="map(*)" select="map {'tier': current-group()}"/>
        <xsl:sequence select="current-group() ! map:entry(generate-id(), map:put($tier, 'position', position()))"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Makes the groups. One whose other bracket is in another utterance reaches to the edge of this one. -->
  <xsl:function name="parse:nested" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="brackets" as="map(*)*"
      select="$lexemes ! (if (exists(?partner) and ?symbol/@element) then map:put(., 'position', position()) else ())"/>
    <xsl:variable name="closers" as="map(*)*" select="$brackets[?role eq 'close']"/>
    <xsl:variable name="closer-positions" as="map(xs:integer, xs:integer)"
      select="map:merge($closers ! map:entry(?offset, ?position))"/>
    <xsl:variable name="continued" as="map(*)?" select="$closers[?partner?utterance][last()]"/>
    <xsl:sequence select="$continued ! parse:group(?symbol, subsequence($lexemes, 1, ?position - 1), 'continued')"/>
    <xsl:iterate select="$brackets[?role eq 'open']">
      <xsl:param name="next" as="xs:integer" select="($continued?position, 0)[1] + 1"/>
      <xsl:on-completion select="subsequence($lexemes, $next)"/>
      <!-- An earlier position is inside the group that has just been made. -->
      <xsl:if test="?position ge $next">
        <xsl:variable name="continues" as="xs:boolean" select="exists(?partner?utterance)"/>
        <xsl:variable name="end" as="xs:integer"
          select="if ($continues) then count($lexemes) + 1 else $closer-positions(?partner?offset)"/>
        <xsl:variable name="members" as="map(*)*" select="subsequence($lexemes, ?position + 1, $end - ?position - 1)"/>
        <xsl:sequence select="subsequence($lexemes, $next, ?position - $next)"/>
        <xsl:sequence select="parse:group(?symbol, $members, if ($continues) then 'continues' else ())"/>
        <xsl:next-iteration>
          <xsl:with-param name="next" select="$end + 1"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="parse:group" as="map(*)">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:param name="rend" as="xs:string?"/>
    <xsl:sequence select="map {'role': 'group', 'symbol': $symbol, 'rend': $rend, 'members': parse:nested($members)}"/>
  </xsl:function>

</xsl:stylesheet>
