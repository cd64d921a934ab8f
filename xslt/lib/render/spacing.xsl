<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sets the spaces between the pieces that ts:render gives. Conventions differ in where they have them, and a sign that
  is left out must leave neither two spaces nor two words run together. Where no sign stands, nothing is changed.

  Every piece of notation is a text node, as a user's rule expects. It is known by its parent, a lib:sign, whose @clings
  says whether it belongs to the word on its "left", to that on its "right", or to "both".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Words must be apart here. -->
  <xsl:variable name="notation:space" as="text()" select="lib:text(' ')"/>

  <!-- Something is left out here, so that one space is enough. -->
  <xsl:variable name="notation:nothing" as="text()" select="lib:text('')"/>

  <!-- $role is that of a symbol, or "typed" for ordinary punctuation. -->
  <xsl:function name="notation:text" as="text()?" cache="yes">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="clings" as="xs:string?"/>
    <xsl:variable name="sign" as="element(lib:sign)">
      <lib:sign role="{$role}">
        <xsl:where-populated><xsl:attribute name="clings" select="$clings"/></xsl:where-populated>
        <xsl:value-of select="$text"/>
      </lib:sign>
    </xsl:variable>
    <xsl:sequence select="$sign/text()"/>
  </xsl:function>

  <!-- A sign that stands like a word. In the transcript's own convention, the spaces are mostly there already. -->
  <xsl:function name="notation:apart" as="text()*">
    <xsl:param name="text" as="text()?"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="neighbours" as="node()*" select="$element ! (
      preceding-sibling::node()[not(self::tei:anchor)][1], following-sibling::node()[not(self::tei:anchor)][1])"/>
    <xsl:variable name="touches-word" as="xs:boolean"
      select="$neighbours[self::tei:w] or $neighbours[last()][. >> $element]/self::text()[matches(., '^\p{L}')]"/>
    <xsl:sequence select="
      if ($rendering?exact or $element/ancestor::tei:w or $rendering?same and not($touches-word)) then $text
      else ($notation:space, $text, $notation:space)"/>
  </xsl:function>

  <xsl:function name="notation:finished" as="node()*">
    <xsl:param name="pieces" as="node()*"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$rendering?exact">
        <xsl:sequence select="notation:joined($pieces)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="spaced" as="node()*"
          select="if ($pieces[notation:moves-spaces(.)]) then notation:spaced($pieces) else $pieces"/>
        <xsl:for-each-group select="$spaced" group-adjacent="not(self::text()) or notation:is-marked(.)">
          <xsl:sequence select="
            if (current-grouping-key()) then current-group() ! (parent::lib:sign, .)[1]
            else string-join(current-group())[.] ! lib:text(.)"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:is-marked" as="xs:boolean">
    <xsl:param name="piece" as="node()"/>
    <xsl:sequence select="$lib:marks-notation and $piece/parent::lib:sign/@role != 'typed'"/>
  </xsl:function>

  <xsl:function name="notation:moves-spaces" as="xs:boolean">
    <xsl:param name="piece" as="node()"/>
    <xsl:sequence select="$piece/parent::lib:sign/@clings or $piece is $notation:space or $piece is $notation:nothing"/>
  </xsl:function>

  <!-- Each run of white space, anchors and clinging signs between two words is set by itself. -->
  <xsl:function name="notation:spaced" as="node()*">
    <xsl:param name="given" as="node()*"/>
    <xsl:variable name="pieces" as="node()*" select="$given ! notation:with-edges-apart(.)"/>
    <xsl:variable name="count" as="xs:integer" select="count($pieces)"/>
    <xsl:for-each-group select="1 to $count" group-adjacent="notation:is-between-words(subsequence($pieces, ., 1))">
      <xsl:variable name="first" as="xs:integer" select="."/>
      <xsl:variable name="next" as="xs:integer" select="$first + count(current-group())"/>
      <xsl:variable name="run" as="node()+" select="subsequence($pieces, $first, $next - $first)"/>
      <xsl:sequence select="
        if (current-grouping-key() and $run[notation:moves-spaces(.)])
        then notation:between-words($run, $first eq 1, $pieces[$next])
        else $run"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="notation:with-edges-apart" as="node()*">
    <xsl:param name="piece" as="node()"/>
    <xsl:choose>
      <xsl:when test="$piece/self::text()[not(parent::lib:sign)][normalize-space()][matches(., '^\s|\s$')]">
        <xsl:analyze-string select="$piece" regex="^\s+|\s+$">
          <xsl:matching-substring>{.}</xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$piece"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A writer's own element takes no room if it is empty, and otherwise counts as a word. -->
  <xsl:function name="notation:is-between-words" as="xs:boolean">
    <xsl:param name="piece" as="node()"/>
    <xsl:sequence select="$piece/parent::lib:sign/@clings or not(normalize-space($piece))"/>
  </xsl:function>

  <xsl:function name="notation:is-space" as="xs:boolean">
    <xsl:param name="piece" as="node()"/>
    <xsl:sequence select="$piece/self::text() and not(normalize-space($piece))"/>
  </xsl:function>

  <!-- What clings to the word before, at most one space, the anchors, and what clings to the $next word. -->
  <xsl:function name="notation:between-words" as="node()*">
    <xsl:param name="run" as="node()+"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:param name="next" as="node()?"/>
    <xsl:variable name="sides" as="xs:string+" select="$run ! string(parent::lib:sign/@clings)"/>
    <xsl:variable name="are-spaces" as="xs:boolean+" select="$run ! notation:is-space(.)"/>
    <xsl:variable name="last-left" as="xs:integer" select="(0, index-of($sides, 'left'))[last()]"/>
    <xsl:variable name="first-free" as="xs:integer"
      select="min((index-of($are-spaces, true()), index-of($sides, 'right'), index-of($sides, 'both'),
        count($run) + 1))"/>
    <xsl:variable name="cut" as="xs:integer" select="max(($last-left, $first-free - 1))"/>
    <xsl:variable name="spaces" as="text()*" select="$run[notation:is-space(.)][string()]"/>
    <xsl:variable name="has-space" as="xs:boolean">
      <xsl:choose>
        <xsl:when test="$sides = 'both' or $is-first and $last-left eq 0">{false()}</xsl:when>
        <!-- A last space that was typed stays, since a tool may join this text to the next. -->
        <xsl:when test="not($next)">{exists($run[self::text()][last()][not(notation:moves-spaces(.))])}</xsl:when>
        <xsl:when test="$next/parent::lib:sign">{true()}</xsl:when>
        <xsl:otherwise>{not(matches($next, '^[,.;:?!…)]+(\s|$)'))}</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="subsequence($run, 1, $cut)[not(notation:is-space(.) or self::tei:anchor)]"/>
    <xsl:if test="$has-space">
      <xsl:sequence select="($spaces[contains(., '&#10;')], $spaces)[1]"/>
    </xsl:if>
    <xsl:sequence select="$run[self::tei:anchor]"/>
    <xsl:sequence select="subsequence($run, $cut + 1)[not(notation:is-space(.) or self::tei:anchor)]"/>
  </xsl:function>

  <!-- One text node between two anchors, and each anchor that was written inside a symbol back in its place. -->
  <xsl:function name="notation:joined" as="node()*">
    <xsl:param name="pieces" as="node()*"/>
    <xsl:variable name="text" as="xs:string" select="string-join($pieces[self::text()])"/>
    <xsl:variable name="placed" as="map(*)*" select="if ($pieces[self::*]) then notation:placed($pieces) else ()"/>
    <xsl:iterate select="sort($placed, (), function ($each) {$each?offset})">
      <xsl:param name="done" as="xs:integer" select="0"/>
      <xsl:on-completion select="substring($text, $done + 1)[.] ! lib:text(.)"/>
      <xsl:sequence select="substring($text, $done + 1, ?offset - $done)[.] ! lib:text(.), ?element"/>
      <xsl:next-iteration>
        <xsl:with-param name="done" select="?offset"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Each "element" with its "offset" in the text. No time goes back past the one before it. -->
  <xsl:function name="notation:placed" as="map(*)*">
    <xsl:param name="pieces" as="node()*"/>
    <xsl:iterate select="$pieces">
      <xsl:param name="length" as="xs:integer" select="0"/>
      <xsl:param name="last-time" as="xs:integer" select="0"/>
      <xsl:variable name="back" as="xs:string?"
        select="@rend[matches(., 'back\([0-9]+\)$')] ! replace(., '^.*\(|\)$', '')"/>
      <xsl:variable name="offset" as="xs:integer"
        select="if ($back) then max(($last-time, $length - xs:integer($back))) else $length"/>
      <xsl:if test="self::*">
        <xsl:sequence select="map {'element': ., 'offset': $offset}"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="length" select="if (self::text()) then $length + string-length() else $length"/>
        <xsl:with-param name="last-time" select="if (@synch and not(@type)) then $offset else $last-time"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
