<?xml version="1.0" encoding="UTF-8"?>
<!--
  Word-forms from the items of CHAT's %mor and %gra, which conventions/chat/tiers.xsl has attached to tokens. An item
  such as pron|it~aux|be-Fin has a word-form for each part; the part as it is written is the tag of the language.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="bridge:universal-tags" as="xs:string+"
    select="tokenize('adj adp adv aux cconj det intj noun num part pron propn punct sconj sym verb x')"/>

  <!-- The word-forms of an utterance, by the id of their first token. -->
  <xsl:function name="bridge:from-items" as="map(xs:string, element(wordForm)+)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="relations" as="element(tei:span)*" select="bridge:item-lines($u)[../@type = 'gra']/tei:span"/>
    <xsl:variable name="parts" as="map(*)*" select="for $item in bridge:item-lines($u)[../@type = 'mor']/tei:span
      return tokenize(substring-before($item || '^', '^'), '[~$]') ! map {'text': ., 'item': $item}"/>
    <!-- Tokens without an item, such as retraced words, are words too, so heads have to be counted anew. -->
    <xsl:variable name="counted" as="xs:integer*" select="for $token in $u[$relations] ! bridge:tokens(.) return
      let $own := index-of($parts ! string(?item/@from), '#' || $token/@xml:id)
      return if (exists($own)) then $own else 0"/>
    <xsl:map>
      <xsl:for-each-group select="(1 to count($parts)) ! (let $i := . return map:put($parts[$i], 'relation', $relations[$i]))"
        group-by="lib:target(?item/@from)">
        <xsl:map-entry key="current-grouping-key()" select="current-group() ! (
          let $meant := tokenize(id(current-grouping-key(), $u)/@norm), $i := position(),
            $category := substring-before(replace(?text, '^([^|]*#)', ''), '|'), $fields := tokenize(?relation, '\|'),
            $head := if ($fields[2] = ('0', $fields[1])) then 0
              else index-of($relations ! substring-before(., '|'), string($fields[2]))[1] ! index-of($counted, .)
          return bridge:word-form(distinct-values(?item/(@from, @to) ! lib:target(.)), (
            $meant[count($meant) eq count(current-group())][$i] ! bridge:feature('norm', .),
            (id(current-grouping-key(), $u)/self::tei:pc, bridge:lemma(?text)[.])[1] ! bridge:feature('lemma', .),
            ($category[. = $bridge:universal-tags], 'punct'[$category = ('cm', 'beg', 'end')]) ! bridge:feature('pos', upper-case(.)),
            bridge:feature('xpos', ?text),
            if ($fields[2] = ('0', $fields[1]) or exists($head)) then (bridge:feature('head', string($head)),
              $fields[3][.] ! bridge:feature('deprel', translate(lower-case(.), '-', ':')))
            else ()), ()))"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:item-lines" as="element(tei:span)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="$u/../tei:spanGrp[@type = ('mor', 'gra')]/tei:span[@subtype = 'items']"/>
  </xsl:function>

  <!-- The stem, without suffixes, fused features and gloss. A compound has several. -->
  <xsl:function name="bridge:lemma" as="xs:string">
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="string-join(tail(tokenize($part, '\|')) ! replace(., '^\+.*|(.)[\-&amp;=+].*', '$1')[.], '+')"/>
  </xsl:function>

</xsl:stylesheet>
