<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the tokens to which the items of CHAT's %mor, %gra and %wor belong.

  An alignment is a map of a "line", which is a span, and its "items". An item has the "space" before it, its "text",
  and its "content", which is that text or the nodes that hold it. Its "kind" is "word" or "pc" if it stands for tokens,
  and it then gets the first and last of these "tokens" from a slot. A slot is a map of the "tokens" for which a line
  needs one item.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $block is parsed. $u is its utterance in the source, by which messages name it. -->
  <xsl:function name="parse:alignments" as="map(*)*">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="lines" as="element(tei:span)*" select="
      $block/tei:spanGrp[@type = ('mor', 'gra', 'wor')]/tei:span[@from = '#' || $u/@xml:id]
        [not(*[not(self::tei:anchor)])]"/>
    <!-- Of several readings, only the first counts. -->
    <xsl:variable name="tokens" as="element()*" select="
      $block/tei:u/descendant::*[self::tei:w or self::tei:pc or self::tei:gap]
        [not(ancestor::tei:seg[@type = 'alternative']/preceding-sibling::*)]"/>
    <xsl:variable name="mor" as="map(*)?" select="$lines[../@type = 'mor'][1] ! parse:align-mor(., $tokens, $u)"/>
    <xsl:sequence select="$mor"/>
    <xsl:sequence select="$lines[../@type = 'gra'][1] ! parse:align-gra(., $mor, $u)"/>
    <xsl:sequence select="$lines[../@type = 'wor'][1] ! parse:align-wor(., $tokens, $u)"/>
  </xsl:function>

  <!--
    %mor has an item for each word that is meant, and so none for what is retraced. Older files also count what is
    corrected, or all that is retraced. It may have the separators.
  -->
  <xsl:function name="parse:align-mor" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="all-tokens" as="element()*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="codes" as="element(tei:span)*"
      select="$line/../../tei:spanGrp[@subtype = 'notation']/tei:span"/>
    <xsl:variable name="items" as="map(*)*" select="parse:items($line, parse:mor-kind#1)"/>
    <xsl:variable name="count" as="xs:integer" select="count($items[?kind eq 'word'])"/>
    <xsl:variable name="retracings" as="element(tei:span)*" select="$codes[../@type = 'retracing']"/>
    <xsl:variable name="usual" as="map(*)" select="parse:mor-count($all-tokens, $codes, $retracings)"/>
    <xsl:variable name="older" as="map(*)*" select="
      if (count($usual?word-slots) eq $count) then ()
      else (parse:mor-count($all-tokens, $codes, $retracings[. = '/']), parse:mor-count($all-tokens, $codes, ()))"/>
    <xsl:variable name="counted" as="map(*)" select="($older[count(?word-slots) eq $count], $usual)[1]"/>
    <xsl:variable name="separator-slots" as="map(*)*" select="$counted?separator-slots"/>
    <xsl:variable name="with-separators" as="map(*)*" select="
      if (exists($separator-slots) and count($separator-slots) eq count($items[?kind eq 'pc']))
      then parse:with-tokens($items, 'pc', $separator-slots) else $items"/>
    <xsl:sequence select="parse:alignment($line, $with-separators, $counted?word-slots, $u)"/>
  </xsl:function>

  <!-- The "word-slots" and "separator-slots" of a line, if it leaves out what the $skipped codes reach over. -->
  <xsl:function name="parse:mor-count" as="map(*)">
    <xsl:param name="all-tokens" as="element()*"/>
    <xsl:param name="codes" as="element(tei:span)*"/>
    <xsl:param name="skipped" as="element(tei:span)*"/>
    <xsl:variable name="left-out" as="element()*"
      select="($skipped, $codes[../@type = 'exclusion']) ! parse:covered(.)"/>
    <xsl:variable name="tokens" as="element()*"
      select="if ($left-out) then $all-tokens except $left-out else $all-tokens"/>
    <xsl:variable name="replacements" as="map(*)*"
      select="$codes[../@type = 'replacement'] ! map {'span': ., 'tokens': parse:covered(.) intersect $tokens}"/>
    <xsl:sequence select="map {
      'word-slots': for $token in $tokens return parse:mor-slots($token, $replacements[?tokens intersect $token][1]),
      'separator-slots': $tokens[self::tei:pc][. = (',', '„', '‡')] ! map {'tokens': .}}"/>
  </xsl:function>

  <!-- Omitted words, quotation marks and unintelligible speech have items, but no tokens. -->
  <xsl:function name="parse:mor-kind" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="category" as="xs:string" select="substring-before($text, '|')"/>
    <xsl:sequence select="
      if ($category = ('cm', 'end', 'beg', 'punct')) then 'pc'
      else if (not(contains($text, '|')) or starts-with($text, '0') or starts-with($text, '*0')) then ()
      else if ($category = ('bq', 'eq', 'bq2', 'eq2') or $text = ('unk|xx', 'unk|xxx', 'unk|yyy', 'unk|www')) then ()
      else 'word'"/>
  </xsl:function>

  <!-- A replacement has a slot for each of its words, and all of them reach over all the tokens that it replaces. -->
  <xsl:function name="parse:mor-slots" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="replacement" as="map(*)?"/>
    <xsl:variable name="meant" as="node()?" select="($token/@norm, $replacement?span)[1]"/>
    <xsl:choose>
      <xsl:when test="not($meant)">
        <xsl:sequence select="$token/self::tei:w[parse:is-word(.)][not(@type = 'filler')] ! map {'tokens': .}"/>
      </xsl:when>
      <xsl:when test="not(head($replacement?tokens) &lt;&lt; $token)">
        <xsl:variable name="words" as="xs:string*" select="tokenize($meant)[not(matches(., '^([0&amp;]|xxx$)'))]"/>
        <xsl:sequence select="$words ! map {'tokens': $token | $replacement?tokens[last()]}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- What the span of a code reaches over. -->
  <xsl:function name="parse:covered" as="element()*">
    <xsl:param name="code" as="element(tei:span)"/>
    <xsl:variable name="elements" as="element()*" select="$code/../../tei:u//*"/>
    <xsl:variable name="ids" as="xs:string*" select="$code/(@from, @to) ! lib:target(.)"/>
    <xsl:variable name="ends" as="xs:integer*" select="$elements ! (if (@xml:id = $ids) then position() else ())"/>
    <xsl:sequence select="subsequence($elements, $ends[1], $ends[last()] - $ends[1])"/>
  </xsl:function>

  <!-- %gra has an item for each word of %mor, each of its clitics, each separator and the terminator. -->
  <xsl:function name="parse:align-gra" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="mor" as="map(*)?"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="items" as="map(*)*"
      select="parse:items($line, function ($text as xs:string) {if ($text) then 'word' else ()})"/>
    <xsl:variable name="slots" as="map(*)*" select="
      for $item in $mor?items[not(starts-with(?text, '['))] return (1 to parse:mor-parts($item?text)) ! $item"/>
    <xsl:sequence select="parse:alignment($line, $items, $slots, $u)"/>
  </xsl:function>

  <!-- The number of words and clitics in an item of %mor. Of an ambiguous item, those of the first reading. -->
  <xsl:function name="parse:mor-parts" as="xs:integer">
    <xsl:param name="item" as="xs:string"/>
    <xsl:variable name="reading" as="xs:string" select="substring-before($item || '^', '^')"/>
    <xsl:sequence select="
      if ($reading) then 1 + string-length($reading) - string-length(translate($reading, '~$', '')) else 0"/>
  </xsl:function>

  <!-- %wor has each word that is spoken, retraced words and fillers too. -->
  <xsl:function name="parse:align-wor" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="items" as="map(*)*" select="parse:items($line, parse:wor-kind#1)"/>
    <xsl:variable name="slots" as="map(*)*" select="$tokens[self::tei:w][parse:is-word(.)] ! map {'tokens': .}"/>
    <xsl:sequence select="parse:alignment($line, parse:with-starts($items), $slots, $u)"/>
  </xsl:function>

  <xsl:function name="parse:wor-kind" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (matches($text, '[\p{L}\p{N}]') and not(matches($text, '^(\[|(xxx|yyy|www)$)'))) then 'word' else ()"/>
  </xsl:function>

  <xsl:function name="parse:is-word" as="xs:boolean">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:sequence select="not($w/@type = ('truncated', 'nonword', 'fragment')) and matches($w, '[\p{L}\p{N}]')"/>
  </xsl:function>

  <!--
    A bullet on %wor times only the word before it. That word gets a copy of the anchor at which the bullet starts, so
    that its span has both its times, and any words without a bullet before it take none.
  -->
  <xsl:function name="parse:with-starts" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:iterate select="$items">
      <xsl:param name="start" as="element(tei:anchor)?" select="()"/>
      <xsl:variable name="anchors" as="element(tei:anchor)*" select="?content[. instance of element()][@synch]"/>
      <xsl:variable name="end" as="element(tei:anchor)?"
        select="if (?content[last()] instance of element()) then $anchors[last()] else ()"/>
      <xsl:sequence select="
        if (?kind eq 'word' and $end and not($anchors[2])) then map:put(., 'content', ($start, ?content)) else ."/>
      <xsl:next-iteration>
        <xsl:with-param name="start" select="($start, $anchors)[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    White space divides a line into items, except in square brackets. $kind-of gives the kind for a text. It has no
    signature, which Saxon would check at each call.
  -->
  <xsl:function name="parse:items" as="map(*)*">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="kind-of" as="function(*)"/>
    <xsl:choose>
      <!-- Most lines are plain text with single spaces, and need no regular expression. -->
      <xsl:when test="$line[not(node()[2])]/text()[. eq normalize-space()][not(contains(., '['))]">
        <xsl:sequence select="tokenize($line) !
          map {'space': if (position() gt 1) then ' ' else (), 'text': ., 'content': ., 'kind': $kind-of(.)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="pieces" as="map(*)*">
          <xsl:apply-templates select="$line/node()" mode="parse:item-pieces"/>
        </xsl:variable>
        <xsl:for-each-group select="$pieces" group-starting-with=".[exists(?space)]">
          <xsl:variable name="text" as="xs:string" select="string-join(current-group()?text)"/>
          <xsl:sequence
            select="map {'space': ?space, 'text': $text, 'content': current-group()?node, 'kind': $kind-of($text)}"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:mode name="parse:item-pieces" on-no-match="fail"/>

  <xsl:template match="text()" mode="parse:item-pieces">
    <xsl:analyze-string select="." regex="(\[[^\]]*\]|\S)+">
      <xsl:matching-substring><xsl:sequence select="map {'text': ., 'node': lib:text(.)}"/></xsl:matching-substring>
      <xsl:non-matching-substring><xsl:sequence select="map {'space': .}"/></xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <xsl:template match="* | comment() | processing-instruction()" mode="parse:item-pieces">
    <xsl:sequence select="map {'node': .}"/>
  </xsl:template>

  <xsl:function name="parse:alignment" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="count" as="xs:integer" select="count($items[?kind eq 'word'])"/>
    <xsl:choose>
      <xsl:when test="$count eq count($slots)">
        <xsl:sequence select="map {'line': $line, 'items': parse:with-tokens($items, 'word', $slots)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:warn('unaligned', 'A %' || $line/../@type || ' line does not align, and stays on its utterance.',
            parse:place($u, parse:whereabouts($u) || ': ' || $count || ' items for ' || count($slots)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Gives the items of one kind the tokens of the slots, in order. -->
  <xsl:function name="parse:with-tokens" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="slots" as="map(*)*"/>
    <xsl:iterate select="$items">
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:sequence select="if (?kind eq $kind) then map:put(., 'tokens', $slots[$next]?tokens) else ."/>
      <xsl:next-iteration>
        <xsl:with-param name="next" select="if (?kind eq $kind) then $next + 1 else $next"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
