<?xml version="1.0" encoding="UTF-8"?>
<!--
  Codes that apply to what stands before them, as in CHAT: to one item, which is a word, gap, pause or event, or to all
  that is in brackets. Codes stack, and scopes nest.

  A code stays a mark at its place and learns its "scope"; the lexemes in that scope learn their "codes". A code is
  "in-attribute" if an attribute takes its value, so that it needs no span.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A code may apply to the last word of a run alone, so that word becomes a lexeme before any is placed. -->
  <xsl:function name="parse:last-word-apart" as="map(*)+">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="last" as="xs:string" select="tokenize($words)[last()]"/>
    <xsl:variable name="others" as="xs:string"
      select="substring($words, 1, string-length($words) - string-length($last) - 1)"/>
    <xsl:if test="$others">
      <xsl:sequence select="map {'role': 'words', 'text': $others}"/>
    </xsl:if>
    <xsl:sequence select="parse:word($last, $table?name), $parse:space"/>
  </xsl:function>

  <xsl:function name="parse:with-codes" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="language-code" as="map(*)?"
      select="$lexemes[?role eq 'mark'][?symbol/@attribute = 'xml:lang'][parse:language-tag(.)][1]"/>
    <xsl:variable name="scoped" as="map(*)*" select="parse:scoped-codes($lexemes)"/>
    <xsl:variable name="codes" as="map(*)*"
      select="if ($scoped?symbol/@attribute = 'norm') then parse:with-norms($scoped) else $scoped"/>
    <xsl:variable name="code-at" as="map(xs:integer, map(*))" select="map:merge($codes ! map:entry(?position, .))"/>
    <xsl:variable name="codes-over" as="map(xs:integer, map(*)+)">
      <xsl:map>
        <!-- The outermost code comes first, since its element has to open first. -->
        <xsl:for-each-group select="reverse($codes)" group-by="?scope?first to ?scope?last">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="coded" as="map(*)*">
      <xsl:for-each select="$lexemes">
        <xsl:variable name="position" as="xs:integer" select="position()"/>
        <xsl:variable name="own-codes" as="map(*)*" select="$codes-over($position)"/>
        <xsl:choose>
          <xsl:when test="?offset eq $language-code?offset">
            <xsl:sequence select="map:put(., 'in-attribute', true())"/>
          </xsl:when>
          <xsl:when test="map:contains($code-at, $position)">
            <xsl:sequence select="parse:openers($own-codes, $position)"/>
            <xsl:sequence select="if (?symbol/@element) then parse:closer(.) else $code-at($position)"/>
          </xsl:when>
          <xsl:when test="exists($own-codes)">
            <xsl:sequence select="parse:openers($own-codes, $position), map:put(., 'codes', $own-codes)"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="."/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="if ($codes?symbol/@element) then parse:nested($coded) else $coded"/>
  </xsl:function>

  <!--
    The codes that have something to apply to, each with its own "position" and its "scope". That is a map of its
    "first" and "last" position and its "first-item", to which a span can point.
  -->
  <xsl:function name="parse:scoped-codes" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="opener-positions" as="map(xs:integer, xs:integer)"
      select="map:merge($lexemes ! (if (?role eq 'open') then map:entry(?offset, position()) else ()))"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="scope" as="map(*)?" select="()"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:if test="$role eq 'mark' and ?symbol/@scope = 'before' and exists($scope?first-item)">
        <xsl:sequence select=". => map:put('scope', $scope) => map:put('position', position())"/>
      </xsl:if>
      <xsl:variable name="closes-scope" as="xs:boolean" select="$role eq 'close' and not(?partner?utterance)"/>
      <xsl:next-iteration>
        <xsl:with-param name="scope" select="
          if (parse:is-item(.)) then map {'first': position(), 'last': position(), 'first-item': .}
          else if ($closes-scope) then parse:scope($lexemes, $opener-positions(?partner?offset), position())
          else if (parse:is-transparent(.)) then $scope
          else ()"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The scope between two brackets. There is none if the first is inside a group. -->
  <xsl:function name="parse:scope" as="map(*)?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="first" as="xs:integer?"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:if test="exists($first)">
      <xsl:variable name="items" as="map(*)*" select="subsequence($lexemes, $first, $last - $first)[parse:is-item(.)]"/>
      <xsl:sequence select="map {'first': $first, 'last': $last, 'first-item': head($items)}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="parse:is-item" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="
      $lexeme ! (?role = ('word', 'words', 'gap', 'event', 'pause') or ?role eq 'mark' and ?symbol/@whole-word)"/>
  </xsl:function>

  <!-- Whether a lexeme may stand between a code and what it applies to. -->
  <xsl:function name="parse:is-transparent" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme?role = ('space', 'mark', 'overlap', 'pc', 'end') or parse:is-point($lexeme)"/>
  </xsl:function>

  <!-- The first replacement of a single word goes into that word's @norm. -->
  <xsl:function name="parse:with-norms" as="map(*)*">
    <xsl:param name="codes" as="map(*)*"/>
    <xsl:for-each-group select="$codes" group-by="?scope?first">
      <xsl:variable name="is-one-word" as="xs:boolean"
        select="?scope ! (?first eq ?last and ?first-item?role eq 'word')"/>
      <xsl:variable name="replacement" as="map(*)?" select="current-group()[?symbol/@attribute = 'norm'][1]"/>
      <xsl:sequence select="
        current-group() ! map:put(., 'in-attribute', $is-one-word and ?position = $replacement?position)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    A code for an element, such as unclear, is its closing bracket. The opening one is not written, and is made here.
  -->
  <xsl:function name="parse:openers" as="map(*)*">
    <xsl:param name="codes" as="map(*)*"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:sequence select="
      $codes[?symbol/@element][?scope?first eq $position] ! map {'role': 'open', 'symbol': ?symbol, 'partner': .}"/>
  </xsl:function>

  <!-- The value of such a code is another reading. Its words have no offsets, so each is given an "id-suffix". -->
  <xsl:function name="parse:closer" as="map(*)+">
    <xsl:param name="code" as="map(*)"/>
    <xsl:variable name="reading" as="xs:string" select="$code?label"/>
    <xsl:if test="$reading">
      <xsl:sequence select="map {'role': 'alternative'}"/>
      <xsl:for-each select="tokenize($reading, ' ')">
        <xsl:if test="position() gt 1">
          <xsl:sequence select="$parse:space"/>
        </xsl:if>
        <xsl:if test=". ne ''">
          <xsl:sequence select="
            map {'role': 'word', 'text': ., 'id-suffix': parse:id-suffix($code) || '.w' || position()}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:if>
    <xsl:sequence select="$code => map:put('role', 'close') => map:put('partner', map {})"/>
  </xsl:function>

  <!-- One space before the code is usual, and is left out of the element; @rend says if there was none. -->
  <xsl:template match=".[?role eq 'group'][?symbol/@scope][empty(?rend)]" mode="parse:markup" priority="1.5">
    <xsl:variable name="members" as="map(*)+" select="?members"/>
    <xsl:variable name="before-code" as="xs:integer"
      select="(index-of($members?role, 'alternative'), count($members) + 1)[1] - 1"/>
    <xsl:variable name="spaced" as="xs:boolean" select="subsequence($members, $before-code, 1)?text = ' '"/>
    <xsl:apply-templates mode="#current" select=".
      => map:put('rend', if ($spaced) then 'code' else 'joined-code')
      => map:put('members', if ($spaced) then remove($members, $before-code) else $members)"/>
  </xsl:template>

  <!-- The language that a code gives to the unit. -->
  <xsl:function name="parse:language" as="xs:string?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:sequence select="$lexemes[?in-attribute][?symbol/@attribute = 'xml:lang'] ! parse:language-tag(.)"/>
  </xsl:function>

  <xsl:function name="parse:language-tag" as="xs:string?">
    <xsl:param name="code" as="map(*)"/>
    <xsl:sequence select="lib:language-tag($code?label)"/>
  </xsl:function>

  <!-- A code gives a word its type or, if it has one, its subtype. Of several codes, the nearest counts. -->
  <xsl:function name="parse:code-attributes" as="attribute()*">
    <xsl:param name="codes" as="map(*)*"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:variable name="nearest" as="map(*)?"
      select="head(sort($codes[?symbol/@words], (), function ($code) {$code?offset}))"/>
    <xsl:if test="exists($nearest) and not($taken = 'subtype')">
      <xsl:attribute name="{if ($taken = 'type') then 'subtype' else 'type'}" select="$nearest?symbol/@words"/>
    </xsl:if>
    <xsl:for-each select="$codes[?in-attribute]">
      <xsl:attribute name="norm" select="?label"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
