<?xml version="1.0" encoding="UTF-8"?>
<!--
  Words (6.1). A word's @type and @subtype give its kinds, such as "repair" or "uncertain". A convention writes a kind
  as an affix (affixes.xsl), as brackets, or as a code after the word. Neighbours share one pair of brackets.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="notation:is-plain" as="xs:boolean">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:sequence select="not($w/(@type or @subtype or @xml:lang or @norm or ancestor::tei:foreign))"/>
  </xsl:function>

  <!-- Other names for one kind, from Jefferson's convention and from chapter 8 of the TEI Guidelines. -->
  <xsl:function name="notation:kind" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="
      if ($name = ('cut-off', 'truncation')) then 'truncated' else if ($name eq 'falseStart') then 'repair'
      else $name"/>
  </xsl:function>

  <!-- EXMARaLDA has several kinds in one @type, whose spaces the normaliser has turned into underscores. -->
  <xsl:function name="notation:kinds" as="xs:string*">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:sequence select="$attributes ! tokenize(., '[ _]')[.] ! notation:kind(.)"/>
  </xsl:function>

  <xsl:template match="tei:w" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="affixes" as="map(*)" select="notation:affixes(., $rendering)"/>
    <xsl:variable name="codes" as="element(ts:symbol)*" select="notation:codes(., $rendering)"/>
    <xsl:variable name="scope" as="map(*)?"
      select="if ($codes) then notation:word-scope(., $codes, $rendering) else ()"/>
    <xsl:variable name="doubt" as="map(*)?" select="notation:word-doubt(., $rendering)"/>
    <xsl:variable name="kinds-written" as="xs:string*" select="
      $affixes?kinds, $codes ! string((@words, 'uncertain')[1]), $doubt ! 'uncertain',
      notation:coded-kinds(., $rendering)"/>
    <!-- An affix may have been all that parted the word from its neighbour. -->
    <xsl:variable name="space" as="text()?" select="
      if (@type and not($rendering?same or ancestor::tei:w)) then $notation:space else ()"/>
    <xsl:variable name="is-loud" as="xs:boolean"
      select="not($rendering?same) and @norm and notation:is-implied(@norm)"/>
    <xsl:map>
      <xsl:map-entry key="'before'" select="$space, $doubt?before, $scope?before, $affixes?before"/>
      <xsl:map-entry key="'after'" select="$affixes?after, $scope?after, $doubt?after, $space"/>
      <xsl:map-entry key="'letter-case'" select="if ($is-loud) then 'lower' else ()"/>
      <xsl:map-entry key="'expressed'" select="@type, @subtype, $affixes?expressed, @norm[notation:is-implied(.)]"/>
      <xsl:map-entry key="'lost'">
        <xsl:sequence select="$affixes?lost"/>
        <xsl:for-each select="(@type, @subtype) except $affixes?expressed">
          <xsl:variable name="attribute" as="attribute()" select="."/>
          <xsl:sequence select="notation:kinds(.)[not(. = $kinds-written)]
            ! notation:approximated($attribute, (), 'a word that is ' || lib:quoted(.), $rendering)"/>
        </xsl:for-each>
        <xsl:if test="$is-loud">
          <xsl:sequence select="notation:lost(., 'is written in small letters', 'a loud word', $rendering)"/>
        </xsl:if>
      </xsl:map-entry>
    </xsl:map>
  </xsl:template>

  <!-- Whether a word's @norm was made by the parser from its notation, and so is no annotation. -->
  <xsl:function name="notation:is-implied" as="xs:boolean">
    <xsl:param name="norm" as="attribute()"/>
    <xsl:variable name="w" as="element()" select="$norm/.."/>
    <xsl:sequence select="$norm ne string($w)
      and upper-case($norm) eq upper-case(lower-case(string-join(notation:speech($w))))
      and not(matches($norm, '\p{Lu}')) and notation:rendering($w)?from?capitals = 'loud'"/>
  </xsl:function>

  <!--
    The anchors of the codes that the parser found after a word, and that reach back over it or have lost their span.
  -->
  <xsl:function name="notation:codes-over" as="element(tei:anchor)*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="types" as="attribute()*" select="$rendering?from?by-role?mark[@words]/@type"/>
    <xsl:for-each select="if ($types) then notation:unit-of($w)//tei:anchor[@type = $types][. >> $w] else ()">
      <xsl:if test="not(notation:span(.)/@from/id(lib:target(.)) >> $w)">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- The kinds that a word has from such a code. In its own convention, the code's anchor writes them. -->
  <xsl:function name="notation:coded-kinds" as="xs:string*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:if test="$rendering?same and $w/@type and notation:codes-over($w, $rendering)">
      <xsl:sequence select="$rendering?from?by-role?mark/@words"/>
    </xsl:if>
  </xsl:function>

  <!-- The codes that have to be written for the kinds of a word, or of a del. -->
  <xsl:function name="notation:codes" as="element(ts:symbol)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*"
      select="$rendering?to?by-role?mark[@scope = 'before'][not(contains(@text, '{}'))]"/>
    <xsl:if test="$symbols">
      <xsl:variable name="coded" as="xs:string*" select="$element/self::tei:w ! notation:coded-kinds(., $rendering)"/>
      <xsl:variable name="kinds" as="xs:string*" select="notation:kinds-of($element)[not(. = $coded)]"/>
      <xsl:sequence select="$symbols[@element = 'unclear'][$kinds = 'uncertain'][1]"/>
      <xsl:sequence select="$symbols[@words = $kinds][1][notation:is-taken-up($element)]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:kinds-of" as="xs:string*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="kinds" as="xs:string*" select="notation:kinds($element/(@type, @subtype))"/>
    <xsl:sequence select="
      if ($element/self::tei:del) then ($kinds[. = ('truncated', 'repetition')], 'repair')[1] else $kinds"/>
  </xsl:function>

  <!-- A line of CHAT cannot end in a retracing: words that are not taken back must follow it. -->
  <xsl:function name="notation:is-taken-up" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="line" as="element()?" select="(notation:unit-of($element), $element/ancestor::tei:u)[1]"/>
    <xsl:variable name="later" as="node()*"
      select="$element/ancestor-or-self::*[. >> $line] ! following-sibling::node() ! descendant-or-self::node()"/>
    <xsl:sequence select="not($lib:marks-notation)
      or exists($later[self::tei:gap or self::text()[matches(., '\p{L}')][notation:speech(.)]])"/>
  </xsl:function>

  <!-- Words with the same codes share a scope, unless each was marked by itself or is said again at once. -->
  <xsl:function name="notation:word-scope" as="map(*)">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="codes" as="element(ts:symbol)+"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="is-first" as="xs:boolean"
      select="not(notation:share-codes(notation:previous($w), $w, $rendering))"/>
    <xsl:variable name="is-last" as="xs:boolean" select="not(notation:share-codes($w, notation:next($w), $rendering))"/>
    <xsl:variable name="brackets" as="map(*)" select="notation:scope(not($is-first and $is-last), $rendering)"/>
    <xsl:sequence select="map {
      'before': if ($is-first) then $brackets?before else (),
      'after': if ($is-last) then ($brackets?after, $codes ! notation:code(@text)) else ()}"/>
  </xsl:function>

  <xsl:function name="notation:share-codes" as="xs:boolean">
    <xsl:param name="one" as="element()?"/>
    <xsl:param name="other" as="element()?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="$one/self::tei:w and $other/self::tei:w and string($one) ne string($other)
      and not($rendering?adapts and notation:kinds-of($one) = $rendering?from?by-role?suffix/@type)
      and deep-equal(notation:codes($one, $rendering), notation:codes($other, $rendering))"/>
  </xsl:function>

  <!-- The brackets that a code needs if it applies to more than one word. -->
  <xsl:function name="notation:scope" as="map(*)">
    <xsl:param name="is-needed" as="xs:boolean"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:map>
      <xsl:if test="$is-needed">
        <xsl:map-entry key="'before'"
          select="notation:text(notation:marker('open', 'scope', (), $rendering?to)/@text, 'open', 'right')"/>
        <xsl:map-entry key="'after'"
          select="notation:text(notation:marker('close', 'scope', (), $rendering?to)/@text, 'close', 'left')"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <!-- Whether an element holds more than one word or event, and has no brackets of the parser's round them. -->
  <xsl:function name="notation:needs-scope" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="items" as="element()*" select="$element/*[not(self::tei:anchor or self::tei:pc)]"/>
    <xsl:variable name="words" as="xs:string*" select="$element/text() ! tokenize(.)"/>
    <xsl:sequence select="not($element/*[1]/self::tei:anchor[@type = 'scope'])
      and (count(($items, $words)) gt 1 or $items[not(self::tei:w or self::tei:unclear)][notation:speech(.)])"/>
  </xsl:function>

  <xsl:function name="notation:code" as="text()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="notation:text(' ' || $text, 'mark', 'left')"/>
  </xsl:function>

  <!-- The sign of an element that is written as a code after its content. -->
  <xsl:function name="notation:as-code" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="code" as="text()*"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="scope" as="map(*)" select="notation:scope(notation:needs-scope($element), $rendering)"/>
    <xsl:sequence select="map {'before': $scope?before, 'after': ($scope?after, $code, $rendering?space)}"/>
  </xsl:function>

</xsl:stylesheet>
