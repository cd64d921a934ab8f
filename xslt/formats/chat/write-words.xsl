<?xml version="1.0" encoding="UTF-8"?>
<!--
  The annotations of tokens, as dependent tiers with an item for each word. What %mor and %gra cannot take has a tier
  of its own. A "wrote" element lists the nodes of the TEI that have been written, for the report of losses.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Phones have times of their own, and phrases have several words, so their tiers are written like any other. -->
  <xsl:function name="chat:word-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*"
      select="$score/ts:tier[@level = 'token'][not(@role = 'speech' or @kind = 'phone')]"/>
    <xsl:variable name="doubtful" as="xs:string*" select="$tiers[not(@kind = $chat:word-kinds)] ! ('#' || @id)"/>
    <xsl:variable name="groups" as="element(tei:spanGrp)*"
      select="if (empty($doubtful)) then () else $tei/tei:text/tei:body//tei:spanGrp[@ana = $doubtful]"/>
    <xsl:variable name="of-phrases" as="xs:string*"
      select="distinct-values($groups[not(@type = 'wordForm')][tei:span[chat:is-phrase(.)]]/@ana)"/>
    <xsl:sequence select="$tiers[not('#' || @id = $of-phrases)]"/>
  </xsl:function>

  <xsl:variable name="chat:word-kinds" as="xs:string+"
    select="'word', 'morpheme', 'norm', 'lemma', 'pos', 'features', 'gloss'"/>

  <xsl:function name="chat:is-phrase" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="target" as="element()?" select="lib:pointed-at($span/@from)"/>
    <xsl:sequence select="count(lib:span-tokens($span)) ne 1 and not($target/(self::tei:m | self::tei:span))"/>
  </xsl:function>

  <!-- The w and pc elements of each utterance of a turn, by its generate-id(). -->
  <xsl:function name="chat:tokens-by-utterance" as="map(xs:string, element()*)">
    <xsl:param name="utterances" as="element(utterance)+"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="openers" as="map(xs:string, xs:string)*">
      <xsl:for-each select="$utterances">
        <xsl:sequence select="tokenize((.//word/@tokens)[1])[1] ! map:entry(., generate-id(current()))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="by-opener" as="map(xs:string, xs:string)" select="map:merge($openers)"/>
    <xsl:variable name="u" as="element(tei:u)?"
      select="$openers[1] ! key('chat:token', map:keys(.), root($file?tei))/ancestor::tei:u[1]"/>
    <xsl:map>
      <xsl:for-each-group select="$u ! lib:tokens(.)"
        group-starting-with="*[$by-opener(generate-id()) ne $openers[1]?*]">
        <xsl:map-entry key="string(head(current-group() ! $by-opener(generate-id())))" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:template name="chat:word-lines" as="element()*">
    <xsl:context-item as="element(utterance)" use="required"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="analysed" as="map(*)*" select="$tokens ! map {'token': ., 'analyses': lib:analyses(.)}"/>
    <xsl:if test="exists($analysed?analyses)">
      <xsl:variable name="standard" as="element()*" select="chat:mor-and-gra(., $analysed)"/>
      <xsl:variable name="items" as="map(*)*" select="$analysed ! chat:items(.)[not(chat:has-own-line(., $file))]"/>
      <xsl:variable name="done" as="xs:string*" select="$standard[self::wrote]/tokenize(@values)"/>
      <xsl:variable name="left" as="map(*)*" select="$items[not(?place || ?key = $done)]"/>
      <xsl:sequence select="$standard[not(self::wrote)]"/>
      <xsl:iterate select="distinct-values($left?key)">
        <xsl:param name="taken" as="xs:string*" select="$chat:reserved-tiers, $file?names?* ! substring(., 2)"/>
        <xsl:variable name="own" as="map(*)+" select="$items[?key eq current()]"/>
        <xsl:variable name="name" as="xs:string"
          select="if (. eq 'norm' and not($taken = 'gls')) then 'gls' else chat:x-name($own[1]?name, $taken)"/>
        <line name="%{$name}" made="true">{chat:item-line($tokens, $own)}</line>
        <xsl:next-iteration>
          <xsl:with-param name="taken" select="$taken, $name"/>
        </xsl:next-iteration>
      </xsl:iterate>
      <wrote nodes="{$items?nodes ! generate-id()}"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="chat:has-own-line" as="xs:boolean">
    <xsl:param name="item" as="map(*)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="span" as="element(tei:span)?" select="head($item?nodes)[self::tei:span]"/>
    <xsl:sequence select="$span and map:contains($file?names, lib:span-tier($span)?id)"/>
  </xsl:function>

  <!--
    A word without a normal form is its own, unless that of an earlier word covers it. "_" keeps the place of
    any other value that a word lacks.
  -->
  <xsl:function name="chat:item-line" as="xs:string">
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="items" as="map(*)+"/>
    <xsl:variable name="texts" as="map(*)" select="map:merge($items ! map:entry(?place, ?text))"/>
    <xsl:variable name="is-norm" as="xs:boolean" select="$items[1]?key eq 'norm'"/>
    <xsl:variable name="covered" as="element()*" select="if ($is-norm) then $items?covered else ()"/>
    <xsl:value-of select="($tokens except $covered) ! (
      $texts(generate-id()), self::tei:w ! (if ($is-norm) then lib:token-text(.) else '_'))[1]"/>
  </xsl:function>

  <!--
    An item for each tier that says something of a token: its "text", the "nodes" that it is read from, the token's
    generate-id() as its "place", further tokens that are "covered", and the tier's "key" and "name". As in %mor, "^"
    parts the alternatives, and "~" the words of a contraction.
  -->
  <xsl:function name="chat:items" as="map(*)*">
    <xsl:param name="analysed" as="map(*)"/>
    <xsl:variable name="values" as="map(*)*">
      <xsl:for-each select="$analysed?analyses">
        <xsl:variable name="reading" as="xs:integer" select="position()"/>
        <xsl:sequence select="?words ! chat:word-values(.) ! map:put(., 'reading', $reading)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$values" group-by="?key">
      <xsl:variable name="readings" as="xs:string+">
        <xsl:for-each-group select="current-group()" group-by="?reading">
          <xsl:sequence select="string-join(current-group()?text ! string-join(tokenize(.), '_'), '~')"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:variable name="text" as="xs:string" select="string-join(distinct-values($readings), '^')"/>
      <xsl:sequence select="map {
        'key': ?key, 'name': if (?kind eq 'gloss') then 'gloss' else ?name,
        'place': generate-id($analysed?token), 'nodes': current-group()?nodes,
        'covered': head($analysed?analyses)?words?tokens except $analysed?token,
        'text': if (?key eq 'norm') then translate($text, '~_', '  ') else $text}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The values of a word, and those of its morphemes joined by hyphens, each with the "key" of its tier. -->
  <xsl:function name="chat:word-values" as="map(*)*">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="morphemes" as="map(*)*" select="$word?morphemes"/>
    <xsl:sequence select="
      $word?values ! chat:without-times(.)[normalize-space(?text)] ! map:put(., 'key', chat:value-key(.))"/>
    <xsl:if test="exists($morphemes)">
      <xsl:sequence select="map {
        'key': 'morphemes', 'name': 'morph', 'nodes': $morphemes?node ! (., @baseForm),
        'text': lib:hyphenated($morphemes?form, $morphemes?form)}"/>
    </xsl:if>
    <xsl:for-each-group select="$morphemes?values" group-by="?name">
      <xsl:variable name="texts" as="xs:string*"
        select="$morphemes ! (?values[?name eq current-grouping-key()]?text, '_')[1]"/>
      <xsl:sequence select="map {
        'key': 'morpheme:' || encode-for-uri(?name), 'name': ?name, 'kind': ?kind, 'nodes': current-group()?nodes,
        'text': lib:hyphenated($morphemes?form, $texts)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A treebank repeats the times of a word among its other values. They are on %wor. -->
  <xsl:function name="chat:without-times" as="map(*)">
    <xsl:param name="value" as="map(*)"/>
    <xsl:variable name="items" as="xs:string*"
      select="tokenize($value?text, '\|')[not(matches(., '^Align(Begin|End)='))]"/>
    <xsl:sequence select="
      if ($value?name eq 'misc') then map:put($value, 'text', string-join($items, '|')) else $value"/>
  </xsl:function>

  <xsl:function name="chat:value-key" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:sequence select="if ($value?kind eq 'norm') then 'norm' else ':' || encode-for-uri($value?name)"/>
  </xsl:function>

</xsl:stylesheet>
