<?xml version="1.0" encoding="UTF-8"?>
<!--
  Words from the items of CHAT's %mor and %gra, which conventions/chat/tiers.xsl has attached to tokens. An item such
  as pron|it~aux|be-Fin has a word for each part; the part as it is written is the tag of the language.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The words of one analysis, with what lib:analyses has read from such items in the terms of CoNLL-U. -->
  <xsl:function name="bridge:with-chat-values" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="token" as="element()"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:sequence select="
      if ($words[1]?values[?name eq 'mor']?nodes[bridge:is-item(.)]) then bridge:item-words($words, $token, $numbers)
      else $words"/>
  </xsl:function>

  <xsl:function name="bridge:item-words" as="map(*)+">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="token" as="element()"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:variable name="forms" as="xs:string*" select="bridge:part-forms($words, $token)"/>
    <xsl:for-each select="$words">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="part" as="xs:string" select="?values[?name eq 'mor'][1]?text"/>
      <xsl:variable name="values" as="map(*)*">
        <xsl:sequence select="
          if (exists($forms)) then lib:value('norm', 'form', $forms[$n], ()) else ?values[?kind eq 'norm']"/>
        <xsl:sequence select="
          ($token/self::tei:pc ! lib:value('lemma', 'lemma', ., ()), ?values[?kind eq 'lemma'])[1]"/>
        <xsl:sequence select="bridge:universal-tag($part) ! lib:value('pos', 'pos', ., ())"/>
        <xsl:sequence select="lib:value('pos', 'xpos', $part, ())"/>
        <xsl:sequence select="?values[?name eq 'gra'][1] ! bridge:dependency(?text, $numbers)"/>
        <xsl:sequence select="?values[?kind ne 'norm'][?kind eq 'gloss' or not(?nodes[bridge:is-item(.)])]"/>
      </xsl:variable>
      <xsl:sequence select="map:put(., 'values', $values)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:is-item" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/parent::tei:span[@subtype = 'items']/../@type = ('mor', 'gra', 'wor')"/>
  </xsl:function>

  <!--
    The forms of the words of a contraction: what the speaker meant, if that has a word for each; else the halves of
    "who's" or "l'eau"; else the lemmas.
  -->
  <xsl:function name="bridge:part-forms" as="xs:string*">
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="count" as="xs:integer" select="count($words)"/>
    <xsl:variable name="meant" as="xs:string*" select="tokenize($token/@norm)"/>
    <xsl:variable name="text" as="xs:string" select="if (count($meant) eq 1) then $meant else bridge:text($token)"/>
    <xsl:variable name="english" as="xs:string" select="'(n[''’]t|[''’](s|m|d|ll|re|ve))$'"/>
    <xsl:variable name="halves" as="xs:string*" select="
      tokenize(if (matches($text, $english)) then replace($text, $english, ' $1')
      else replace($text, '[''’]', '$0 '))"/>
    <xsl:choose>
      <xsl:when test="$count eq 1"/>
      <xsl:when test="count($meant) eq $count"><xsl:sequence select="$meant"/></xsl:when>
      <xsl:when test="count($halves) eq $count"><xsl:sequence select="$halves"/></xsl:when>
      <xsl:otherwise><xsl:sequence select="$words ! (?values[?kind eq 'lemma']?text, $text)[1]"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    For each index of %gra, the number of its word. Tokens without an item, such as retraced words, are words too, so
    heads have to be counted anew.
  -->
  <xsl:function name="bridge:word-numbers" as="map(xs:string, xs:integer)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="indexes" as="xs:string*">
      <xsl:if test="lib:item-line($u, 'gra')">
        <xsl:variable name="continuations" as="element()*"
          select="lib:item-line($u, 'mor')/tei:span[@from ne @to] ! tail(bridge:span-tokens(.))"/>
        <xsl:for-each select="bridge:tokens($u)[not(. intersect $continuations)]">
          <xsl:variable name="relations" as="xs:string*"
            select="if (self::tei:seg) then bridge:last-relation($u) else lib:spans-at(.)[../../@type = 'gra']"/>
          <xsl:sequence select="if (exists($relations)) then $relations ! substring-before(., '|') else ''"/>
        </xsl:for-each>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="map:merge((map {'0': 0}, $indexes ! map:entry(., position())))"/>
  </xsl:function>

  <!-- The item of %gra after the last one that has a token: that of the terminator. -->
  <xsl:function name="bridge:last-relation" as="xs:string?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="tokenize(lib:item-line($u, 'gra')/node()[last()]/self::text())[last()]"/>
  </xsl:function>

  <!-- A terminator is analysed if the words before it are. -->
  <xsl:function name="bridge:terminator-word-form" as="element(wordForm)?">
    <xsl:param name="unit" as="element(tei:seg)"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="u" as="element(tei:u)" select="$unit/ancestor::tei:u[1]"/>
    <xsl:if test="lib:item-line($u, 'mor')">
      <xsl:variable name="values" as="map(*)+" select="
        lib:value('lemma', 'lemma', bridge:text($unit), ()), lib:value('pos', 'pos', 'PUNCT', ()),
        bridge:last-relation($u) ! bridge:dependency(., $numbers)"/>
      <xsl:sequence select="bridge:word-form(bridge:id($unit, $ids), bridge:value-features($values), ())"/>
    </xsl:if>
  </xsl:function>

  <!--
    From index|head|relation. In old data the root is its own head. A head that is no word stays as it is written.
  -->
  <xsl:function name="bridge:dependency" as="map(*)*">
    <xsl:param name="relation" as="xs:string"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($relation, '\|')"/>
    <xsl:variable name="index" as="xs:string?" select="$fields[1]"/>
    <xsl:variable name="head-index" as="xs:string?" select="$fields[2]"/>
    <xsl:variable name="label" as="xs:string?" select="$fields[3][.]"/>
    <xsl:variable name="head" as="xs:integer?"
      select="if ($head-index eq $index) then 0 else $head-index[.] ! $numbers(.)"/>
    <xsl:choose>
      <xsl:when test="exists($head)">
        <xsl:sequence select="lib:value('', 'head', string($head), ())"/>
        <xsl:sequence select="$label ! lib:value('', 'deprel', translate(lower-case(.), '-', ':'), ())"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:value('', 'gra', $relation, ())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="bridge:universal-tag" as="xs:string?">
    <xsl:param name="part" as="xs:string"/>
    <xsl:variable name="category" as="xs:string" select="substring-before(replace($part, '^[^|]*#', ''), '|')"/>
    <xsl:sequence select="
      if ($category = ('cm', 'beg', 'end')) then 'PUNCT' else $ud:universal-tags[lower-case(.) eq $category]"/>
  </xsl:function>

</xsl:stylesheet>
