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
    <xsl:variable name="parts" as="map(*)*" select="for $item in bridge:item-lines($u)[../@type = 'mor']/tei:span
      return notation:mor-parts($item) ! map {'text': ., 'item': $item}"/>
    <!-- Tokens without an item, such as retraced words, are words too, so heads have to be counted anew. -->
    <xsl:variable name="counted" as="xs:integer*" select="for $token in $u[$relations] ! bridge:tokens(.) return
      let $own := index-of($parts ! string(?item/@from), '#' || $token/@xml:id)
      return if (exists($own)) then $own else 0"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer?)" select="map:merge((map {'0': 0},
      $relations ! map:entry(substring-before(., '|'), index-of($counted, position()))))"/>
    <xsl:map>
      <xsl:for-each-group select="for $i in 1 to count($parts) return map:put($parts[$i], 'relation', $relations[$i])"
        group-by="lib:target(?item/@from)">
        <xsl:variable name="token" as="element()?" select="id(current-grouping-key(), $u)"/>
        <xsl:variable name="meant" as="xs:string*" select="tokenize($token/@norm)"/>
        <xsl:map-entry key="current-grouping-key()">
          <xsl:for-each select="current-group()">
            <xsl:variable name="features" as="element(f)*" select="
              subsequence($meant, position(), 1)[count($meant) eq count(current-group())] ! bridge:feature('norm', .),
              ($token/self::tei:pc, bridge:lemma(?text)[.])[1] ! bridge:feature('lemma', .),
              bridge:universal-tag(?text) ! bridge:feature('pos', .),
              bridge:feature('xpos', ?text),
              ?relation ! bridge:dependency(tokenize(., '\|'), $numbers)"/>
            <xsl:sequence select="
              bridge:word-form(distinct-values(?item/(@from, @to) ! lib:target(.)), $features, ())"/>
          </xsl:for-each>
        </xsl:map-entry>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- From the index, head and relation of %gra. In old data the root is its own head. -->
  <xsl:function name="bridge:dependency" as="element(f)*">
    <xsl:param name="fields" as="xs:string*"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:for-each select="$numbers(if ($fields[2] eq $fields[1]) then '0' else string($fields[2]))">
      <xsl:sequence select="bridge:feature('head', string()),
        $fields[3][.] ! bridge:feature('deprel', translate(lower-case(.), '-', ':'))"/>
    </xsl:for-each>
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
