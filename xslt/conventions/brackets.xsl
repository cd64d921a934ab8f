<?xml version="1.0" encoding="UTF-8"?>
<!--
  Pairs brackets. Those of an element, such as unclear, nest, and become one lexeme with the role "group" and its
  "members". Those of a stretch may cross anything, so they stay where they are and learn their "partner". A bracket
  may close in a later utterance of its tier. One without a partner is unparsed.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- How many utterances a stretch may last, and how deep brackets may nest. -->
  <xsl:variable name="notation:reach" as="xs:integer" select="20"/>

  <!-- The utterances of each tier in order, and the place of each among them. Made only if a bracket stays open. -->
  <xsl:variable name="notation:neighbours" as="map(xs:string, array(*))">
    <xsl:map>
      <xsl:for-each-group select="//tei:u" group-by="string((../@ana | @ana)[last()])">
        <xsl:variable name="tier" as="array(*)" select="array {current-group()}"/>
        <xsl:sequence select="current-group() ! map:entry(generate-id(), [$tier, position(), last()])"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <xsl:function name="notation:bracketed" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="parent" as="element()"/>
    <xsl:variable name="pairs" as="array(*)*" select="notation:pairs($lexemes)"/>
    <xsl:variable name="partners" as="map(xs:integer, map(*))" select="map:merge((
      $pairs[exists(?1) and exists(?2)] ! (map:entry(?1?at, ?2), map:entry(?2?at, ?1)),
      if ($parent/self::tei:u) then notation:partners-beyond($pairs, $parent) else ()))"/>
    <xsl:sequence select="notation:nested($lexemes ! (
      if (not(?role = ('open', 'close'))) then .
      else if (map:contains($partners, ?at)) then map:put(., 'partner', $partners(?at))
      else map:put(., 'role', 'unparsed')))"/>
  </xsl:function>

  <!-- [opener, closer, family] for each pair. Either bracket may be missing. Lone ones come from the inside out. -->
  <xsl:function name="notation:pairs" as="array(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:for-each-group select="$lexemes[?role = ('open', 'close')]" group-by="notation:family(.)">
      <xsl:variable name="family" as="xs:string" select="current-grouping-key()"/>
      <xsl:iterate select="current-group()">
        <xsl:param name="open" as="map(*)*" select="()"/>
        <xsl:on-completion select="$open ! [., (), $family]"/>
        <xsl:sequence select="if (?role eq 'close') then [head($open), ., $family] else ()"/>
        <xsl:next-iteration>
          <xsl:with-param name="open"
            select="if (?role eq 'close') then tail($open) else subsequence((., $open), 1, $notation:reach)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Where the closing bracket repeats the label, as in DT, the labels have to agree. -->
  <xsl:function name="notation:family" as="xs:string">
    <xsl:param name="bracket" as="map(*)"/>
    <xsl:sequence select="$bracket?symbol ! (@element || @type || (
      if ($notation:table?symbols[@role = 'close'][@type = $bracket?symbol/@type][contains(@text, '{}')])
      then ' ' || notation:value(., $bracket?text) else ''))"/>
  </xsl:function>

  <!-- Lone brackets pair with those of the nearest utterance that has any of their family. -->
  <xsl:function name="notation:partners-beyond" as="map(xs:integer, map(*))*">
    <xsl:param name="pairs" as="array(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:for-each-group select="$pairs[empty(?1) or empty(?2)]" group-by="?3, exists(?1)" composite="yes">
      <xsl:variable name="lone" as="map(*)+" select="current-group() ! (?1, ?2)"/>
      <xsl:variable name="family" as="xs:string" select="?3"/>
      <xsl:variable name="step" as="xs:integer" select="if (exists(?1)) then 1 else -1"/>
      <xsl:variable name="place" as="array(*)" select="$notation:neighbours(generate-id($u))"/>
      <xsl:iterate select="(1 to (if ($lone[1]?symbol/@element) then 1 else $notation:reach))
          ! ($place?2 + . * $step)[. ge 1 and . le $place?3] ! $place?1(.)">
        <xsl:variable name="other" as="element(tei:u)" select="."/>
        <xsl:variable name="theirs" as="map(*)*" select="
          .[notation:is-raw(.)] ! notation:pairs(notation:read(.))[?3 eq $family][empty(?1) or empty(?2)] ! (?1, ?2)"/>
        <xsl:if test="exists($theirs)">
          <xsl:break select="for-each-pair($lone, $theirs[?role ne $lone[1]?role], function ($mine, $partner) {
            map:entry($mine?at, map:put($partner, 'id', notation:id($other)))})"/>
        </xsl:if>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A group whose partner is in another utterance reaches to the edge of this one. -->
  <xsl:function name="notation:nested" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="brackets" as="map(*)*" select="$lexemes ! (
      if (exists(?partner) and ?symbol/@element) then map:put(., 'i', position()) else ())"/>
    <xsl:variable name="carried" as="map(*)?" select="$brackets[?role eq 'close'][exists(?partner?id)][last()]"/>
    <xsl:variable name="places" as="map(xs:integer, xs:integer)" select="map:merge($brackets ! map:entry(?at, ?i))"/>
    <xsl:sequence select="$carried ! notation:group(., subsequence($lexemes, 1, ?i - 1), 'continued')"/>
    <xsl:iterate select="$brackets[?role eq 'open']">
      <xsl:param name="next" as="xs:integer" select="($carried?i, 0)[1] + 1"/>
      <xsl:on-completion select="subsequence($lexemes, $next)"/>
      <xsl:if test="?i ge $next">
        <xsl:variable name="end" as="xs:integer"
          select="if (exists(?partner?id)) then count($lexemes) + 1 else $places(?partner?at)"/>
        <xsl:sequence select="subsequence($lexemes, $next, ?i - $next),
          notation:group(., subsequence($lexemes, ?i + 1, $end - ?i - 1), ?partner?id ! 'continues')"/>
        <xsl:next-iteration>
          <xsl:with-param name="next" select="$end + 1"/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="notation:group" as="map(*)">
    <xsl:param name="bracket" as="map(*)"/>
    <xsl:param name="members" as="map(*)*"/>
    <xsl:param name="rend" as="xs:string?"/>
    <xsl:sequence select="
      map {'role': 'group', 'symbol': $bracket?symbol, 'rend': $rend, 'members': notation:nested($members)}"/>
  </xsl:function>

</xsl:stylesheet>
