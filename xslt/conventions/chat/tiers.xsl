<?xml version="1.0" encoding="UTF-8"?>
<!--
  Attaches the items of CHAT's %mor, %gra and %wor to the tokens of their utterance. The span of the line stays, and
  each item in it becomes a span of its own (5.3) that points to its token. So the line still reads as it did.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="mor.xsl"/>

  <xsl:template mode="ts:parse" as="element(tei:annotationBlock)" match="tei:annotationBlock
    [tei:spanGrp/@type = ('mor', 'gra', 'wor')][$notation:table?name eq 'chat'][count(tei:u) eq 1][notation:is-raw(tei:u)]">
    <xsl:variable name="source" as="element(tei:u)" select="tei:u"/>
    <xsl:variable name="parsed" as="element(tei:annotationBlock)"><xsl:next-match/></xsl:variable>
    <xsl:variable name="lines" as="element(tei:span)*"
      select="$parsed/tei:spanGrp/tei:span[@from = '#' || $source/@xml:id][not(*[not(self::tei:anchor)])]"/>
    <xsl:variable name="tokens" as="element()*" select="
      $parsed/tei:u//(tei:w | tei:pc | tei:gap)[not(ancestor::tei:seg[@type = 'alternative']/preceding-sibling::*)]"/>
    <xsl:variable name="mor" as="map(*)?" select="$lines[../@type = 'mor'][1] ! notation:align-mor(., $tokens, $source)"/>
    <xsl:variable name="aligned" as="map(*)*" select="
      $mor, $lines[../@type = 'gra'][1] ! notation:align-gra(., $mor, $source),
      $lines[../@type = 'wor'][1] ! notation:align-wor(., $tokens, $source)"/>
    <xsl:apply-templates select="$parsed" mode="notation:attach">
      <xsl:with-param name="aligned" select="$aligned" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!--
    An aligned "line" has "items". An item has the "space" before it, its "text", its "content" of text and anchors,
    and perhaps the first and last of its "tokens". A code in square brackets is one item.
  -->
  <xsl:function name="notation:items" as="map(*)*">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:variable name="pieces" as="item()*">
      <xsl:for-each select="$line/node()">
        <xsl:sequence select=".[not(self::text())]"/>
        <xsl:analyze-string select="self::text()" regex="(\[[^\]]*\]|\S)+">
          <xsl:matching-substring><xsl:sequence select="."/></xsl:matching-substring>
          <xsl:non-matching-substring><xsl:sequence select="[.]"/></xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$pieces" group-starting-with=".[. instance of array(*)]">
      <xsl:sequence select="
        map {'space': .[. instance of array(*)]?1, 'content': current-group()[not(. instance of array(*))],
          'text': string-join(current-group()[. instance of xs:string])}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!--
    %mor has an item for each word that is meant: none for what is retraced, and one for each word of a replacement.
  -->
  <xsl:function name="notation:align-mor" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:param name="source" as="element(tei:u)"/>
    <xsl:variable name="codes" as="element(tei:span)*"
      select="$line/../../tei:spanGrp[@subtype = 'notation']/tei:span"/>
    <xsl:variable name="tokens" as="element()*"
      select="$all except $codes[../@type = ('retracing', 'exclusion')] ! notation:covered(.)"/>
    <xsl:variable name="replacements" as="array(*)*"
      select="$codes[../@type = 'replacement'] ! [., notation:covered(.) intersect $tokens]"/>
    <xsl:variable name="words" as="array(*)*" select="for $token in $tokens return
      let $replacement := $replacements[?2 intersect $token][1], $meant := ($token/@norm, $replacement?1)[1]
      return
        if (not($meant)) then [$token][$token/self::tei:w[notation:is-word(.)][not(@type = 'filler')]]
        else if ($replacement?2[1] &lt;&lt; $token) then ()
        else tokenize($meant)[not(matches(., '^([0&amp;]|xxx$)'))] ! [$token | $replacement?2[last()]]"/>
    <xsl:variable name="items" as="map(*)*" select="notation:items($line) ! map:put(., 'kind',
      if (matches(?text, '^(cm|end|beg|punct)\|')) then 'pc'
      else if (contains(?text, '|') and not(matches(?text, '^(\*?0|[be]q2?\||unk\|(xxx|yyy|www)$)'))) then 'word'
      else '')"/>
    <xsl:variable name="signs" as="array(*)*" select="$tokens[self::tei:pc][. = (',', '„', '‡')] ! [.]"/>
    <xsl:sequence select="notation:aligned($line,
      notation:filled($items, 'pc', $signs[count($signs) eq count($items[?kind eq 'pc'])]), $words, $source)"/>
  </xsl:function>

  <!-- %gra has an item for each word of %mor, each of its clitics, each separator and the terminator. -->
  <xsl:function name="notation:align-gra" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="mor" as="map(*)?"/>
    <xsl:param name="source" as="element(tei:u)"/>
    <xsl:sequence select="notation:aligned($line, notation:items($line) ! map:put(., 'kind', if (?text) then 'word' else ''),
      for $item in $mor?items[not(starts-with(?text, '['))]
      return notation:mor-parts($item?text) ! [$item?tokens], $source)"/>
  </xsl:function>

  <!-- %wor has each word that is spoken, retraced words and fillers too. -->
  <xsl:function name="notation:align-wor" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="source" as="element(tei:u)"/>
    <xsl:sequence select="notation:aligned($line, notation:with-starts(notation:items($line) ! map:put(., 'kind',
      if (matches(?text, '[\p{L}\p{N}]') and not(matches(?text, '^(\[|(xxx|yyy|www)$)'))) then 'word' else '')),
      $tokens[self::tei:w][notation:is-word(.)] ! [.], $source)"/>
  </xsl:function>

  <xsl:function name="notation:is-word" as="xs:boolean">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:sequence select="not($w/@type = ('truncated', 'nonword', 'fragment')) and matches($w, '[\p{L}\p{N}]')"/>
  </xsl:function>

  <!-- A word that begins where the one before it ends gets that anchor too, so that each span has both its times. -->
  <xsl:function name="notation:with-starts" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:iterate select="$items">
      <xsl:param name="start" as="element(tei:anchor)?" select="()"/>
      <xsl:variable name="anchors" as="element()*" select="?content[. instance of element(tei:anchor)][@synch]"/>
      <xsl:variable name="ends" as="xs:boolean" select="$anchors and ?content[last()] instance of element()"/>
      <xsl:sequence select="
        if (?kind eq 'word' and $ends and not($anchors[2])) then map:put(., 'content', ($start, ?content)) else ."/>
      <xsl:next-iteration>
        <xsl:with-param name="start"
          select="if (?kind eq 'word') then $anchors[last()][$ends] else ($start, $anchors)[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- What the span of a code reaches over. -->
  <xsl:function name="notation:covered" as="element()*">
    <xsl:param name="code" as="element(tei:span)"/>
    <xsl:variable name="elements" as="element()*" select="$code/../../tei:u//*"/>
    <xsl:variable name="ends" as="xs:integer*"
      select="$elements ! (if ('#' || @xml:id = $code/(@from, @to)) then position() else ())"/>
    <xsl:sequence select="subsequence($elements, $ends[1], $ends[last()] - $ends[1])"/>
  </xsl:function>

  <xsl:function name="notation:aligned" as="map(*)?">
    <xsl:param name="line" as="element(tei:span)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="words" as="array(*)*"/>
    <xsl:param name="source" as="element(tei:u)"/>
    <xsl:variable name="count" as="xs:integer" select="count($items[?kind eq 'word'])"/>
    <xsl:sequence select="
      if ($count eq count($words)) then map {'line': $line, 'items': notation:filled($items, 'word', $words)}
      else ts:warn('unaligned', 'A %' || $line/../@type || ' line does not align, and stays on its utterance.',
        notation:whereabouts($source) || ': ' || $count || ' items for ' || count($words))"/>
  </xsl:function>

  <!-- Gives the items of one kind their tokens, in order. -->
  <xsl:function name="notation:filled" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="tokens" as="array(*)*"/>
    <xsl:iterate select="$items">
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:sequence select="if (?kind eq $kind) then map:put(., 'tokens', $tokens[$next]?1) else ."/>
      <xsl:next-iteration>
        <xsl:with-param name="next" select="if (?kind eq $kind) then $next + 1 else $next"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:mode name="notation:attach" on-no-match="shallow-copy"/>

  <xsl:template match="tei:u" mode="notation:attach" as="element(tei:u)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:span" mode="notation:attach" as="element(tei:span)">
    <xsl:param name="aligned" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="items" as="map(*)*" select="$aligned[?line is current()]?items"/>
    <xsl:copy>
      <xsl:sequence select="@*, node()[empty($items?tokens)]"/>
      <xsl:if test="$items?tokens">
        <xsl:attribute name="subtype" select="'items'"/>
        <xsl:for-each select="$items">
          <xsl:variable name="content" as="node()*"
            select="?content ! (if (. instance of node()) then . else lib:text(.))"/>
          <xsl:value-of select="?space"/>
          <xsl:choose>
            <xsl:when test="?tokens">
              <span from="#{?tokens[1]/@xml:id}" to="#{?tokens[last()]/@xml:id}">
                <xsl:sequence select="$content"/>
              </span>
            </xsl:when>
            <xsl:otherwise><xsl:sequence select="$content"/></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
