<?xml version="1.0" encoding="UTF-8"?>
<!-- Sorts the spans of an utterance's block: those that annotate tokens, and those that annotate all of it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- By the id of the token at which each is written. A span is placed as a map of "token" and "span". -->
  <xsl:function name="bridge:spans-by-token" as="map(xs:string, element(tei:span)+)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="tiers" as="element(tei:spanGrp)*" select="$u/../tei:spanGrp[@ana][not(@type = 'wordForm')]"/>
    <xsl:variable name="placed" as="map(*)*">
      <!-- Only what can be said of a word may span several tokens. -->
      <xsl:for-each select="$tiers/tei:span">
        <xsl:variable name="tokens" as="element()*" select="bridge:span-tokens(.)"/>
        <xsl:if test="count($tokens) eq 1 or ../@type = ('lemma', 'pos', 'norm')">
          <xsl:sequence select="map {'token': head($tokens), 'span': .}"/>
        </xsl:if>
      </xsl:for-each>
      <xsl:for-each-group select="$u/../tei:spanGrp[@type = 'wordForm']/tei:span"
        group-starting-with="tei:span[not(bridge:stays-with-previous(.))]">
        <xsl:variable name="token" as="element()?"
          select="head((current-group()/bridge:span-tokens(.), bridge:tokens($u)))"/>
        <xsl:sequence select="current-group() ! map {'token': $token, 'span': .}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each-group select="$placed" group-by="?token/@xml:id ! string()">
        <xsl:map-entry key="current-grouping-key()" select="current-group()?span"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The spans of one wfAlt or lattice stay together, and one without a token follows the span before it. -->
  <xsl:function name="bridge:stays-with-previous" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="tokenless" as="xs:boolean"
      select="not($span/@target) and $span/@from = $span/../../tei:u/concat('#', @xml:id)"/>
    <xsl:sequence select="
      $tokenless or bridge:ambiguity($span)?name = $span/preceding-sibling::*[1] ! bridge:ambiguity(.)?name"/>
  </xsl:function>

  <!-- The @n of a word-form span: the "name" of its wfAlt or lattice, and in a lattice its "source" and "target". -->
  <xsl:function name="bridge:ambiguity" as="map(xs:string, xs:string)?">
    <xsl:param name="span" as="element()"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($span/@n)"/>
    <xsl:sequence select="
      if (count($words) eq 3) then map {'name': $words[1], 'source': $words[2], 'target': $words[3]}
      else head($words) ! map {'name': .}"/>
  </xsl:function>

  <xsl:function name="bridge:span-tokens" as="element()*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="named" as="element()*"
      select="(tokenize($span/@target), $span/@from, $span/@to) ! id(lib:target(.), $span)[bridge:is-token(.)]"/>
    <xsl:variable name="first" as="element()?" select="$named[1]"/>
    <xsl:variable name="last" as="element()?" select="$named[2]"/>
    <xsl:sequence select="
      if ($span/@target or not($last) or $first is $last) then $named/.
      else bridge:tokens($first/ancestor::tei:u)[not(. &lt;&lt; $first or . >> $last)]"/>
  </xsl:function>

  <!-- Those that are alone on their tier, hold plain text, and reach from the utterance's start to its end. -->
  <xsl:function name="bridge:whole-spans" as="element(tei:span)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="pointer" as="xs:string" select="'#' || $u/@xml:id"/>
    <xsl:variable name="alone" as="element(tei:span)*"
      select="$u/../tei:spanGrp[@ana][not(@type = 'wordForm')][not(tei:span[2])]/tei:span"/>
    <xsl:sequence select="
      $alone[not(*)][normalize-space()][@from = ($pointer, $u/../@start) and @to = ($pointer, $u/../@end)]"/>
  </xsl:function>

</xsl:stylesheet>
