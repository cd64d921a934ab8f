<?xml version="1.0" encoding="UTF-8"?>
<!--
  Word-forms from the items of CHAT's %mor and %gra, which conventions/chat/tiers.xsl has attached to tokens. An item
  such as pron|it~aux|be-Fin has a word-form for each part; the part as it is written is the tag of the language.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../conventions/chat/mor.xsl"/>

  <xsl:variable name="bridge:universal-tags" as="xs:string+"
    select="tokenize('adj adp adv aux cconj det intj noun num part pron propn punct sconj sym verb x')"/>

  <!-- The word-forms of an utterance, by the id of their first token. -->
  <xsl:function name="bridge:from-items" as="map(xs:string, element(wordForm)+)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="relations" as="element(tei:span)*" select="bridge:item-lines($u)[../@type = 'gra']/tei:span"/>
    <xsl:variable name="parts" as="map(*)*"
      select="bridge:parts(bridge:item-lines($u)[../@type = 'mor']/tei:span, $relations)"/>
    <xsl:variable name="numbers" as="map(*)"
      select="if ($relations) then bridge:word-numbers($u, $parts, $relations) else map {}"/>
    <xsl:map>
      <xsl:for-each-group select="$parts" group-by="?token-id">
        <xsl:variable name="token" as="element()?" select="id(current-grouping-key(), $u)"/>
        <xsl:variable name="meant" as="xs:string*" select="tokenize($token/@norm)"/>
        <xsl:map-entry key="current-grouping-key()">
          <xsl:for-each select="current-group()">
            <xsl:variable name="n" as="xs:integer" select="position()"/>
            <xsl:variable name="features" as="element(f)*">
              <!-- What the speaker meant is of use only if it has a word for each part. -->
              <xsl:if test="count($meant) eq last()">
                <xsl:sequence select="bridge:feature('form', $meant[$n])"/>
              </xsl:if>
              <xsl:sequence select="
                ($token/self::tei:pc, bridge:lemma(?text)[. ne ''])[1] ! bridge:feature('lemma', .)"/>
              <xsl:sequence select="bridge:universal-tag(?text) ! bridge:feature('pos', .)"/>
              <xsl:sequence select="bridge:feature('xpos', ?text)"/>
              <xsl:sequence select="?relation ! bridge:dependency(., $numbers)"/>
            </xsl:variable>
            <xsl:sequence select="
              bridge:word-form(distinct-values(?item/(@from, @to) ! lib:target(.)), $features, ())"/>
          </xsl:for-each>
        </xsl:map-entry>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A part has its "text", its "item" of %mor, the "token-id" at which that begins, and its "relation" of %gra. -->
  <xsl:function name="bridge:parts" as="map(*)*">
    <xsl:param name="items" as="element(tei:span)*"/>
    <xsl:param name="relations" as="element(tei:span)*"/>
    <xsl:for-each select="
      for $item in $items
      return notation:mor-parts($item) ! map {'text': ., 'item': $item, 'token-id': lib:target($item/@from)}">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:sequence select="map:put(., 'relation', $relations[$n])"/>
    </xsl:for-each>
  </xsl:function>

  <!--
    For each index of %gra, the number of its word. Tokens without an item, such as retraced words, are words too, so
    heads have to be counted anew.
  -->
  <xsl:function name="bridge:word-numbers" as="map(xs:string, xs:integer?)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="parts" as="map(*)*"/>
    <xsl:param name="relations" as="element(tei:span)*"/>
    <xsl:variable name="starts" as="xs:string*" select="$parts ! string(?item/@from)"/>
    <!-- For each word, the position of its part, or 0. -->
    <xsl:variable name="words" as="xs:integer*">
      <xsl:for-each select="bridge:tokens($u)">
        <xsl:variable name="own" as="xs:integer*" select="index-of($starts, '#' || @xml:id)"/>
        <xsl:sequence select="if (exists($own)) then $own else 0"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      map:merge((map {'0': 0}, $relations ! map:entry(substring-before(., '|'), index-of($words, position()))))"/>
  </xsl:function>

  <!-- From index|head|relation. In old data the root is its own head. -->
  <xsl:function name="bridge:dependency" as="element(f)*">
    <xsl:param name="relation" as="xs:string"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($relation, '\|')"/>
    <xsl:variable name="index" as="xs:string?" select="$fields[1]"/>
    <xsl:variable name="head-index" as="xs:string?" select="$fields[2]"/>
    <xsl:variable name="label" as="xs:string?" select="$fields[3]"/>
    <xsl:variable name="head" as="xs:integer?"
      select="if ($head-index eq $index) then 0 else $numbers(string($head-index))"/>
    <xsl:if test="exists($head)">
      <xsl:sequence select="bridge:feature('head', string($head))"/>
      <xsl:if test="$label">
        <xsl:sequence select="bridge:feature('deprel', translate(lower-case($label), '-', ':'))"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:universal-tag" as="xs:string?">
    <xsl:param name="part" as="xs:string"/>
    <xsl:variable name="category" as="xs:string" select="substring-before(replace($part, '^[^|]*#', ''), '|')"/>
    <xsl:sequence select="if ($category = ('cm', 'beg', 'end')) then 'PUNCT'
      else $category[. = $bridge:universal-tags] ! upper-case(.)"/>
  </xsl:function>

  <xsl:function name="bridge:item-lines" as="element(tei:span)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="$u/../tei:spanGrp[@type = ('mor', 'gra')]/tei:span[@subtype = 'items']"/>
  </xsl:function>

  <!-- The stem, without suffixes, fused features and gloss. A compound has several. -->
  <xsl:function name="bridge:lemma" as="xs:string">
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="
      string-join(tail(tokenize($part, '\|')) ! replace(., '^\+.*|(.)[\-&amp;=+].*', '$1')[.], '+')"/>
  </xsl:function>

</xsl:stylesheet>
