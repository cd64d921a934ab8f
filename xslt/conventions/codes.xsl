<?xml version="1.0" encoding="UTF-8"?>
<!--
  Codes that apply to what stands before them, as in CHAT: to one word, gap or event, or to a scope in brackets.
  Codes stack, and scopes nest. A code stays a mark at its place, and learns "from" where it applies; what it applies
  to learns its "codes". A code is "held" if an attribute takes its value, so that it needs no span.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Takes placed lexemes, and pairs their brackets too. -->
  <xsl:function name="notation:coded" as="map(*)*">
    <xsl:param name="read" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="lexemes" as="map(*)*" select="
      notation:placed($read ! (if (?role eq 'words') then notation:one-by-one(?text) else .), 0)
      => notation:bracketed($u)"/>
    <xsl:variable name="scopes" as="map(*)*" select="notation:scopes($lexemes)"/>
    <xsl:variable name="language" as="xs:integer?" select="
      $lexemes[?role eq 'mark'][?symbol/@attribute = 'xml:lang'][lib:language-tag(notation:value(?symbol, ?text))][1]?at"/>
    <xsl:variable name="changes" as="map(*)*">
      <xsl:for-each-group select="$scopes" group-by="?first">
        <xsl:variable name="held" as="xs:integer?"
          select="current-group()[?first eq ?last][?head?role eq 'word'][?code?symbol/@attribute = 'norm'][1]?i"/>
        <xsl:sequence select="for $scope in reverse(current-group()) return (
          ($scope?first to $scope?last) ! map {'i': ., 'code': map:put($scope?code, 'held', $scope?i = $held)},
          map {'i': $scope?i, 'scope': $scope, 'held': $scope?i = $held},
          $scope[?code?symbol/@element] ! map {'i': ?first, 'opener': notation:opener(?code)})"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="changes-at" as="map(xs:integer, map(*)+)">
      <xsl:map>
        <xsl:for-each-group select="$changes" group-by="?i">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="notation:nested($lexemes ! (
      if (?at = $language) then map:put(., 'held', true()) else notation:changed(., $changes-at(position()))))"/>
  </xsl:function>

  <!--
    For each "code" that has something to apply to: its position "i", the "first" and "last" position of its scope,
    and the "head", which is the first thing in that scope that has an element of its own.
  -->
  <xsl:function name="notation:scopes" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="openers" as="map(xs:integer, xs:integer)"
      select="map:merge($lexemes ! (if (?role eq 'open') then map:entry(?at, position()) else ()))"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="scope" as="map(*)?" select="()"/>
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:if test="?role eq 'mark' and ?symbol/@scope = 'before' and exists($scope?head)">
        <xsl:sequence select="map:merge(($scope, map {'code': ., 'i': $i}))"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="scope" select="
          if (notation:is-item(.)) then map {'first': $i, 'last': $i, 'head': .}
          else if (?role eq 'close') then ?partner[empty(?id)] ! $openers(?at)
            ! map {'first': ., 'last': $i, 'head': subsequence($lexemes, ., $i - .)[notation:is-item(.)][1]}
          else if (?role = ('space', 'mark', 'overlap', 'pc', 'end') or notation:is-point(.)) then $scope
          else ()"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="notation:is-item" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="
      $lexeme ! (?role = ('word', 'gap', 'event', 'pause') or ?role eq 'mark' and ?symbol/@whole-word)"/>
  </xsl:function>

  <xsl:function name="notation:changed" as="map(*)+">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:param name="changes" as="map(*)*"/>
    <xsl:variable name="scope" as="map(*)?" select="$changes?scope"/>
    <xsl:sequence select="$changes?opener,
      if (empty($changes)) then $lexeme
      else if (empty($scope)) then map:put($lexeme, 'codes', $changes?code)
      else if ($lexeme?symbol/@element) then notation:closer($lexeme)
      else map:merge(($lexeme, map {'from': notation:name($scope?head), 'held': $changes?held}))"/>
  </xsl:function>

  <!-- A code for an element, such as unclear, is its closing bracket. The opening one is not written. -->
  <xsl:function name="notation:opener" as="map(*)">
    <xsl:param name="code" as="map(*)"/>
    <xsl:sequence select="map {'role': 'open', 'symbol': $code?symbol, 'at': -$code?at, 'partner': $code}"/>
  </xsl:function>

  <!-- The value of such a code is another reading. -->
  <xsl:function name="notation:closer" as="map(*)+">
    <xsl:param name="code" as="map(*)"/>
    <xsl:sequence select="
      for $value in notation:value($code?symbol, $code?text)[.] return (
        map {'role': 'alternative'},
        tokenize($value, ' ') ! (let $n := position() return (
          map {'role': 'space', 'text': ' '}[$n gt 1],
          .[.] ! map {'role': 'word', 'text': ., 'name': notation:name($code) || '.w' || $n}))),
      map:merge((map {'role': 'close', 'partner': map {}}, $code))"/>
  </xsl:function>

  <!-- One space before the code is usual, and is left out of the element; @rend says if there was none. -->
  <xsl:template match=".[?role eq 'group'][?symbol/@scope][empty(?rend)]" mode="notation:markup" priority="1.5">
    <xsl:variable name="members" as="map(*)+" select="?members"/>
    <xsl:variable name="gap" as="xs:integer"
      select="(index-of($members?role, 'alternative'), count($members) + 1)[1] - 1"/>
    <xsl:variable name="spaced" as="xs:boolean" select="$members[$gap]?text = ' '"/>
    <xsl:apply-templates mode="#current" select=".
      => map:put('rend', if ($spaced) then 'code' else 'joined-code')
      => map:put('members', if ($spaced) then remove($members, $gap) else $members)"/>
  </xsl:template>

  <!-- The language that a code gives to the unit. -->
  <xsl:function name="notation:language" as="xs:string?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:sequence select="
      $lexemes[?held][?symbol/@attribute = 'xml:lang'] ! lib:language-tag(notation:value(?symbol, ?text))"/>
  </xsl:function>

  <!-- A code gives a word its type or, if it has one, its subtype. Of several codes, the nearest counts. -->
  <xsl:function name="notation:code-attributes" as="attribute()*">
    <xsl:param name="codes" as="map(*)*"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:for-each select="
      sort($codes[?symbol/@words], (), function ($code) {$code?at})[1]?symbol/@words[not($taken = 'subtype')]">
      <xsl:attribute name="{if ($taken = 'type') then 'subtype' else 'type'}" select="."/>
    </xsl:for-each>
    <xsl:for-each select="$codes[?held]">
      <xsl:attribute name="norm" select="notation:value(?symbol, ?text)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
