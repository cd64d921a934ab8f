<?xml version="1.0" encoding="UTF-8"?>
<!--
  %mor and %gra, in the style that TalkBank uses for Universal Dependencies. An utterance has them only if they can be
  whole and legal, since CLAN refuses a tier that does not match its main tier.

  A chunk is what %gra counts: a word, a clitic, a comma or the terminator. It is a map of its "text" in %mor, the
  "place" of its token, its "values", those of them that the text has "used", and its "number" in the source's tree.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $analysed has each "token" with its "analyses". The "wrote" elements say which values need no other tier. -->
  <xsl:function name="chat:mor-and-gra" as="element()*">
    <xsl:param name="utterance" as="element(utterance)"/>
    <xsl:param name="analysed" as="map(*)*"/>
    <xsl:variable name="chunks" as="map(xs:string, map(*)*)" select="chat:chunks-by-token($analysed)"/>
    <xsl:variable name="counted" as="element()*"
      select="$utterance//(word[not(@kind)] | comma)[not(chat:is-retraced(.))]"/>
    <xsl:variable name="items" as="array(map(*))*">
      <xsl:apply-templates select="$counted" mode="chat:mor-item">
        <xsl:with-param name="chunks" select="$chunks"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="is-whole" as="xs:boolean" select="
      $counted/self::word and (every $item in $items satisfies array:size($item) and not($item?*?text = ''))"/>
    <xsl:variable name="is-ambiguous" as="xs:boolean" select="exists($analysed[count(?analyses) gt 1])"/>
    <xsl:if test="$is-whole and not($is-ambiguous or $utterance//(replacement | separator[. = ('„', '‡')]))">
      <xsl:variable name="signs" as="map(*)*" select="$analysed[?token/self::tei:pc] ! $chunks(generate-id(?token))"/>
      <line name="%mor" made="true">{$items ! string-join(?*?text, '~'), $utterance/@terminator}</line>
      <xsl:sequence select="$items?* ! chat:wrote(., ?used)"/>
      <xsl:sequence select="$signs ! chat:wrote(., ?values[?kind = ('lemma', 'pos')])"/>
      <xsl:if test="$items?*?used[?kind eq 'features']?text ! contains(., '=') = true()">
        <change kind="feature-names"/>
      </xsl:if>
      <xsl:sequence select="chat:gra($items?*, $signs)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="chat:wrote" as="element(wrote)">
    <xsl:param name="chunk" as="map(*)"/>
    <xsl:param name="values" as="map(*)*"/>
    <wrote values="{$values ! ($chunk?place || chat:value-key(.))}"/>
  </xsl:function>

  <xsl:function name="chat:is-retraced" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="exists($item/ancestor-or-self::*[self::word or self::scope]
      /following-sibling::*[self::retracing or chat:is-talk(.)][1]/self::retracing)"/>
  </xsl:function>

  <xsl:mode name="chat:mor-item" on-no-match="fail"/>

  <xsl:template match="word" mode="chat:mor-item" as="array(map(*))">
    <xsl:param name="chunks" as="map(*)"/>
    <xsl:sequence select="array {tokenize(@tokens) ! $chunks(.)}"/>
  </xsl:template>

  <xsl:template match="comma" mode="chat:mor-item" as="array(map(*))">
    <xsl:param name="chunks" as="map(*)"/>
    <xsl:variable name="own" as="map(*)" select="($chunks(string(@token)), map {})[1]"/>
    <xsl:sequence select="[$own => map:put('text', 'cm|cm') => map:remove('used')]"/>
  </xsl:template>

  <xsl:function name="chat:chunks-by-token" as="map(xs:string, map(*)*)">
    <xsl:param name="analysed" as="map(*)*"/>
    <xsl:map>
      <xsl:iterate select="$analysed">
        <xsl:param name="before" as="xs:integer" select="0"/>
        <xsl:variable name="place" as="xs:string" select="generate-id(?token)"/>
        <xsl:variable name="words" as="map(*)+" select="if (exists(?analyses)) then ?analyses[1]?words else map {}"/>
        <xsl:map-entry key="$place" select="$words ! chat:chunk(?values, $place, $before + position())"/>
        <xsl:next-iteration>
          <xsl:with-param name="before" select="$before + count($words)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

  <!-- The text is "tag|lemma-Feature", or empty if the word has no tag or lemma that %mor can spell. -->
  <xsl:function name="chat:chunk" as="map(*)">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="place" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="tags" as="map(*)*"
      select="$values[?kind eq 'pos'][matches(?text, '^\p{L}[\p{L}0-9]*(:[\p{L}0-9]+)*$')]"/>
    <xsl:variable name="tag" as="map(*)?" select="($tags[?text = $chat:universal-tags], $tags)[1]"/>
    <xsl:variable name="lemma" as="map(*)?"
      select="head($values[?kind eq 'lemma'])[matches(?text, '^[\p{L}\p{N}][\p{L}\p{M}\p{N}''’_ -]*$')]"/>
    <xsl:variable name="features" as="map(*)*" select="
      $values[?kind eq 'features'][matches(?text || '|', '^(([\w\[\]]+=)?[A-Za-z0-9]+(,[A-Za-z0-9]+)*[|.])+$')]"/>
    <xsl:variable name="suffixes" as="xs:string*"
      select="$features ! tokenize(?text, '[|.]') ! replace(., '^.*=', '')"/>
    <xsl:variable name="category" as="xs:string?"
      select="$tag?text ! (if (. = $chat:universal-tags) then lower-case(.) else .)"/>
    <!-- A hyphen would begin a suffix, so TalkBank writes that of a lemma as a dash. -->
    <xsl:variable name="stem" as="xs:string?" select="$lemma?text ! translate(., ' -’', '_–''')"/>
    <xsl:sequence select="map {
      'place': $place, 'number': $number, 'values': $values, 'used': ($tag, $lemma, $features),
      'text': if ($category and $stem) then string-join(($category || '|' || $stem, $suffixes), '-') else ''}"/>
  </xsl:function>

  <xsl:variable name="chat:universal-tags" as="xs:string+"
    select="tokenize('ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X')"/>

  <xsl:variable name="chat:universal-relations" as="xs:string+" select="tokenize('
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated expl fixed
    flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root vocative xcomp')"/>

  <!-- The tree is numbered anew, as most of its $signs are not in the main tier. The terminator hangs on the root. -->
  <xsl:function name="chat:gra" as="element()*">
    <xsl:param name="chunks" as="map(*)+"/>
    <xsl:param name="signs" as="map(*)*"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)"
      select="map:merge((map {'0': 0}, $chunks ! map:entry(string(?number), position())))"/>
    <xsl:variable name="heads" as="xs:integer*" select="$chunks ! chat:named-value(., 'head')[.] ! $numbers(.)"/>
    <xsl:variable name="relations" as="xs:string+" select="$chunks ! chat:named-value(., 'deprel')"/>
    <xsl:variable name="root" as="xs:integer*" select="index-of($heads, 0)"/>
    <xsl:variable name="are-universal" as="xs:boolean" select="
      every $relation in $relations
      satisfies matches($relation, '^[a-z]+(:[a-z]+)?$') and tokenize($relation, ':')[1] = $chat:universal-relations"/>
    <xsl:if test="$are-universal and count($heads) eq count($chunks) and count($root) eq 1
      and deep-equal($root, index-of($relations, 'root')) and chat:size-of-tree($root, $heads) eq count($heads)">
      <line name="%gra" made="true">
        <xsl:for-each select="$relations">
          <xsl:variable name="n" as="xs:integer" select="position()"/>
          <xsl:text>{$n}|{$heads[$n]}|{upper-case(translate(., ':', '-'))} </xsl:text>
        </xsl:for-each>
        <xsl:text>{count($chunks) + 1}|{$root}|PUNCT</xsl:text>
      </line>
      <xsl:sequence select="($chunks, $signs) ! chat:wrote(., ?values[?name = ('head', 'deprel')])"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="chat:named-value" as="xs:string">
    <xsl:param name="chunk" as="map(*)"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="string(head($chunk?values[?name eq $name])?text)"/>
  </xsl:function>

  <!-- Chunks whose heads form a circle are not reached from the root. -->
  <xsl:function name="chat:size-of-tree" as="xs:integer">
    <xsl:param name="top" as="xs:integer"/>
    <xsl:param name="heads" as="xs:integer*"/>
    <xsl:sequence select="1 + sum(index-of($heads, $top) ! chat:size-of-tree(., $heads))"/>
  </xsl:function>

</xsl:stylesheet>
