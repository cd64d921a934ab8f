<?xml version="1.0" encoding="UTF-8"?>
<!--
  What is said about a token. lib:analyses gives a map for each alternative, and nothing if nothing is said:

    words       one map, or several in a row for a contraction, each with
      values      as in values.xsl; a kind may come twice, as with two tagsets
      morphemes   a map for each, with its "form" as the tier has it ("-ga", "=si"), its "values" and its "node"
      tokens      the token, and any further ones that the word covers

  lib:is-plain says that a token has nothing but attributes, which a writer in a hurry can read itself.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:analyses" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="lib:spans-at($token)"/>
    <xsl:variable name="own" as="map(*)*" select="lib:attribute-values($token)"/>
    <xsl:choose>
      <xsl:when test="lib:is-simple($token)">
        <xsl:variable name="values" as="map(*)*" select="$own, $spans[normalize-space()] ! lib:span-value(.)"/>
        <xsl:if test="exists($values)">
          <xsl:sequence select="map {'words': map {'values': $values, 'tokens': $token}}"/>
        </xsl:if>
      </xsl:when>
      <xsl:when test="$spans/parent::tei:spanGrp/@type = 'wordForm'">
        <xsl:variable name="forms" as="element(tei:span)*" select="$spans[parent::tei:spanGrp/@type = 'wordForm']"/>
        <xsl:variable name="others" as="element(tei:span)*"
          select="$spans[not(ancestor::tei:spanGrp/@type = 'wordForm')]"/>
        <xsl:sequence select="
          lib:word-form-analyses($token, $forms, lib:tier-analyses($token, $own, $others)[1]?words[1])"/>
      </xsl:when>
      <xsl:when test="$spans/parent::tei:span[@subtype = 'items']/../@type = ('mor', 'gra', 'wor')">
        <xsl:sequence select="lib:chat-analyses($token, $own, $spans)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:tier-analyses($token, $own, $spans)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- One word, whose values are just @norm, @lemma, @pos and @msd. -->
  <xsl:function name="lib:is-plain" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="lib:is-undivided($token) and empty(lib:spans-on($token))"/>
  </xsl:function>

  <!-- One word, whose values are those attributes and each of lib:spans-at, on which nothing depends. -->
  <xsl:function name="lib:is-simple" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="tiers" as="map(*)" select="lib:described-tiers(root($token))"/>
    <xsl:sequence select="
      lib:is-undivided($token) and empty(lib:spans-on($token)[not($tiers(string(../@ana))?is-simple)])"/>
  </xsl:function>

  <!-- Whether a token by itself shows no morphemes, no words of a contraction, and no structure. -->
  <xsl:function name="lib:is-undivided" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="not($token/tei:m or $token/@ana or contains($token/@pos, ' '))"/>
  </xsl:function>

  <xsl:function name="lib:attribute-values" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="
      $token ! (@norm, @lemma, @pos, @msd)[string()] ! lib:value($lib:kinds-by-type(name()), name(), string(), .)"/>
    <xsl:for-each select="tokenize($token/@ana)">
      <xsl:variable name="target" as="element()?" select="id(lib:target(.), $token)"/>
      <xsl:sequence select="
        if ($target/self::tei:fs) then lib:feature-values($target/tei:f) ! map:put(., 'nodes', $token/@ana)
        else lib:value('pos', 'ana', ($target/@n, replace(., '^.*#', ''))[1], $token/@ana)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:tier-analyses" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="own" as="map(*)*"/>
    <xsl:param name="all-spans" as="element(tei:span)*"/>
    <!-- A label of several words, such as that of a phrase, says nothing of the first alone. -->
    <xsl:variable name="spans" as="element(tei:span)*"
      select="$all-spans[not(lib:span-tier(.)?kind = ('morpheme', 'phone'))]
        [lib:span-tier(.)?kind ne '' or not(lib:is-wide(.))]"/>
    <xsl:variable name="morphemes" as="map(*)*" select="lib:morphemes($token, $all-spans)"/>
    <xsl:variable name="readings" as="array(element())*" select="if ($spans) then lib:readings($spans) else []"/>
    <xsl:variable name="words" as="map(*)*" select="$readings ! map {
      'values': ($own, lib:span-values(?*)), 'morphemes': $morphemes, 'tokens': lib:covered-tokens($token, ?*)}"/>
    <xsl:variable name="norms" as="node()*" select="($words ! head(?values[?kind eq 'norm'])?nodes[1])/."/>
    <xsl:variable name="parts" as="element()*" select="lib:spans-on($token)[lib:span-tier(.)?kind eq 'word']"/>
    <xsl:choose>
      <xsl:when test="empty(($words?values, $morphemes))"/>
      <!-- Two normal forms on one token, or two words of the word tier, are the words of a contraction. -->
      <xsl:when test="count($norms) gt 1 or count($parts) gt 1">
        <xsl:sequence select="map {'words': $words ! lib:part-of-contraction(., position(), $parts)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$words ! map {'words': lib:contracted-words(.)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:part-of-contraction" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="n" as="xs:integer"/>
    <xsl:param name="parts" as="element()*"/>
    <xsl:variable name="form" as="map(*)?" select="
      if ($word?values?kind = 'norm' or not($parts[2])) then ()
      else $parts[$n] ! lib:value('norm', 'norm', normalize-space(), .)"/>
    <xsl:variable name="morphemes" as="map(*)*" select="if ($n eq 1) then $word?morphemes else ()"/>
    <xsl:sequence select="map {'values': ($form, $word?values), 'tokens': $word?tokens, 'morphemes': $morphemes}"/>
  </xsl:function>

  <!-- OrthoNormal gives a contraction a value for each of its words: norm="haben wir" pos="VAFIN PPER". -->
  <xsl:function name="lib:contracted-words" as="map(*)+">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="count" as="xs:integer" select="count(tokenize(head($word?values[?kind eq 'pos'])?text))"/>
    <xsl:variable name="forms" as="map(*)*" select="$word?values[?kind = ('norm', 'lemma')]"/>
    <xsl:choose>
      <xsl:when test="$count gt 1 and $forms ! count(tokenize(?text)) = $count">
        <xsl:variable name="divided" as="map(*)*" select="$word?values[count(tokenize(?text)) eq $count]"/>
        <xsl:variable name="undivided" as="map(*)*" select="$word?values[count(tokenize(?text)) ne $count]"/>
        <xsl:for-each select="1 to $count">
          <xsl:variable name="n" as="xs:integer" select="."/>
          <xsl:variable name="values" as="map(*)*" select="$divided ! map:put(., 'text', tokenize(?text)[$n])"/>
          <xsl:sequence select="
            if ($n eq 1) then map:put($word, 'values', ($values, $undivided))
            else map {'values': $values, 'morphemes': (), 'tokens': $word?tokens}"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$word"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Morphemes are m elements where they spell their word, and otherwise the spans of its first morpheme tier. -->
  <xsl:function name="lib:morphemes" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="listed" as="element(tei:span)*" select="$spans[lib:span-tier(.)?kind eq 'morpheme']"/>
    <xsl:for-each select="
      if ($token/tei:m) then $token/tei:m else $listed[lib:span-tier(.)?id eq lib:span-tier($listed[1])?id]">
      <xsl:variable name="values" as="map(*)*"
        select="lib:span-values(lib:all-spans-at(.)[not(lib:span-tier(.)?kind = ('morpheme', 'phone'))])"/>
      <xsl:variable name="own" as="xs:string" select="normalize-space((@baseForm, lib:token-text(.))[1])"/>
      <!-- A morpheme may be left empty, and spelled only in a tier below it. -->
      <xsl:variable name="form" as="xs:string?" select="($own[. ne ''], $values[?kind = ('norm', 'lemma')]?text)[1]"/>
      <xsl:if test="$form or exists($values)">
        <xsl:sequence select="map {'form': string($form), 'node': ., 'values': $values}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:all-spans-at" as="element(tei:span)*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:spans-at($element) ! (., lib:all-spans-at(.))"/>
  </xsl:function>

  <!-- A word covers several tokens if its lemma, tag or normal form does. -->
  <xsl:function name="lib:covered-tokens" as="element()+">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="wide" as="element(tei:span)*"
      select="$spans[lib:is-wide(.)][lib:span-tier(.)?kind = ('norm', 'lemma', 'pos')]"/>
    <xsl:sequence select="$token | $wide ! lib:span-tokens(.)"/>
  </xsl:function>

</xsl:stylesheet>
