<?xml version="1.0" encoding="UTF-8"?>
<!--
  The records (from-tei.xsl) of a text from another tool. They are first gathered as drafts, whose values are those of
  lib/words/interlinear.xsl, since the markers depend on all that the text has.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="toolbox:other-text" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="drafts" as="map(*)*" select="lib:parts($tei/tei:text/tei:body)[@start] ! toolbox:draft(.)"/>
    <xsl:variable name="lines" as="map(*)*" select="toolbox:lines($drafts)"/>
    <xsl:variable name="markers" as="map(*)" select="map:merge($lines ! map:entry(?key, ?marker))"/>
    <xsl:variable name="aligned" as="xs:string*"
      select="$lines[?level eq 'word']?marker, 'mb', $lines[?level eq 'morpheme']?marker"/>
    <xsl:sequence select="toolbox:report-drafts($drafts, $tei), toolbox:report-lines($lines)"/>
    <xsl:sequence select="map {'words': 'tx', 'aligned': distinct-values($aligned),
      'records': $drafts ! toolbox:other-record(., $markers)}"/>
  </xsl:function>

  <!-- A block or an event. What lies in it, and is about neither a word nor all of it, is "loose". -->
  <xsl:function name="toolbox:draft" as="map(*)?">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="u" as="element(tei:u)?" select="$part/tei:u[1]"/>
    <xsl:variable name="interlinear" as="map(*)?" select="$u ! lib:interlinear(.)"/>
    <xsl:variable name="words" as="map(*)*" select="$interlinear?words ! toolbox:with-phones(.)"/>
    <xsl:variable name="used" as="node()*" select="$interlinear?values?nodes,
      ($interlinear?words, $words) ! (?node, ?values?nodes, ?unused?nodes, ?morphemes ! (?node, ?values?nodes))"/>
    <xsl:variable name="layers" as="element()*" select="
      if ($part/self::tei:annotationBlock) then $part/*[not(self::tei:u or @subtype = 'notation')] else $part"/>
    <xsl:variable name="unused" as="element()*"
      select="lib:carriers($layers) except $used[. instance of element()]/ancestor-or-self::tei:span"/>
    <xsl:variable name="loose" as="element()*" select="$unused[not(toolbox:says-nothing(.))]"/>
    <xsl:variable name="further" as="map(*)*">
      <xsl:for-each-group select="$loose" group-by="lib:tier-id((parent::tei:spanGrp, .)[1])">
        <xsl:variable name="tier" as="map(*)?" select="lib:described-tiers(root())('#' || current-grouping-key())"/>
        <xsl:variable name="texts" as="xs:string*" select="current-group() ! string-join(lib:source-text(.))"/>
        <xsl:variable name="value" as="map(*)" select="map {'tier': $tier?id, 'language': $tier?language,
          'kind': string($tier?kind[. = ('translation', 'reference')]), 'name': ($tier?name, local-name())[1]}"/>
        <!-- Labels make one line, and phrases a field each. -->
        <xsl:sequence select="
          (if (matches(string-join($texts), '\s')) then $texts else string-join($texts, ' '))
          ! map:put($value, 'text', .)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="values" as="map(*)*"
      select="$interlinear?values[not(?nodes/../@subtype = 'wording')], $further"/>
    <xsl:variable name="speaker" as="xs:string"
      select="string($part/id(lib:target(tokenize(@who)[1])) ! (@n, @xml:id)[1])"/>
    <xsl:if test="$u or $loose">
      <xsl:sequence select="map {'place': ($u, $part)[1], 'part': $part, 'loose': $loose, 'words': $words,
        'speech': lib:tier-id(($u, $part)[1]), 'speaker': $speaker, 'values': $values,
        'text': string-join($u ! lib:source-content(.)[self::text()])}"/>
    </xsl:if>
  </xsl:function>

  <!-- An aligner's silence shows in the times, and a word's joined morphemes in its m elements. -->
  <xsl:function name="toolbox:says-nothing" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      if ($carrier/self::tei:span) then lib:repeats-speech($carrier) or not($carrier/node())
        or $carrier/@subtype = 'items' and lib:span-tier($carrier)?kind eq 'morpheme'
      else exists($carrier/self::tei:pause[@rend]/id(lib:target(@ana))/self::tei:category ! lib:markup(.))"/>
  </xsl:function>

  <xsl:function name="toolbox:with-phones" as="map(*)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="phones" as="map(*)*" select="lib:phones($word?node)"/>
    <xsl:variable name="sounds" as="map(*)?"
      select="head($phones) ! lib:value('phone', 'ph', string-join($phones?text, ' '), $phones?node)"/>
    <xsl:sequence select="map:put($word, 'values', ($word?values[normalize-space(?text)][?kind ne 'phone'], $sounds))"/>
  </xsl:function>

  <xsl:function name="toolbox:other-record" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="markers" as="map(*)"/>
    <xsl:variable name="marker" as="function(*)"
      select="function ($value, $level) {$markers(toolbox:line-key($value, $level, $draft?speech))}"/>
    <!-- Words about which nothing is said are those of the text, unless their tier spells them otherwise. -->
    <xsl:variable name="needs-tokens" as="xs:boolean"
      select="exists($draft?words ! (?values, ?morphemes)) or $draft?part/tei:spanGrp/@subtype = 'wording'"/>
    <xsl:variable name="words" as="map(*)*" select="
      if ($needs-tokens) then toolbox:other-words($draft?words, $marker) else toolbox:plain-words($draft?text, 'tx')"/>
    <xsl:variable name="marked" as="map(*)*"
      select="$draft?values ! map {'marker': $marker(., 'utterance'), 'text': toolbox:rendered(.)}"/>
    <!-- A second \ref would begin another record. -->
    <xsl:variable name="references" as="map(*)*" select="$marked[?marker eq 'ref']"/>
    <xsl:variable name="values" as="map(*)*"
      select="head($references), tail($references) ! map:put(., 'marker', 'xref'), $marked[?marker ne 'ref']"/>
    <xsl:sequence select="map {
      'id': string($draft?place/@xml:id), 'place': $draft?place, 'speaker': $draft?speaker, 'text': $draft?text,
      'start': lib:when-time($draft?part/id(lib:target(@start))),
      'end': lib:when-time($draft?part/id(lib:target(@end))), 'values': $values, 'words': $words}"/>
  </xsl:function>

  <!-- The text of a value has no notation for the pauses and events in it. -->
  <xsl:function name="toolbox:rendered" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:variable name="spans" as="element()*" select="$value?nodes[self::tei:span]"/>
    <xsl:sequence select="
      if ($spans/* and not($spans/(tei:span | tei:fs))) then string-join($spans ! string-join(lib:source-text(.)), ' ')
      else $value?text"/>
  </xsl:function>

  <!-- Punctuation about which nothing is said stays with the word that it touches. -->
  <xsl:function name="toolbox:other-words" as="map(*)*">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:param name="marker" as="function(*)"/>
    <xsl:variable name="starts" as="xs:boolean*"
      select="true(), for-each-pair($tokens, tail($tokens), toolbox:are-apart#2)"/>
    <xsl:for-each-group select="$tokens ! map:put(., 'starts', subsequence($starts, position(), 1))"
      group-starting-with=".[?starts]">
      <xsl:variable name="group" as="map(*)+" select="current-group()"/>
      <!-- A token that names its word in @corresp is spelled otherwise by the word tier. -->
      <xsl:variable name="text" as="xs:string"
        select="string-join($group ! head((if (?node/@corresp or not(?text)) then ?spelling else (), ?text)))"/>
      <xsl:variable name="cells" as="map(*)*" select="map:entry('tx', toolbox:item-text($text)),
        $group?values ! map:entry($marker(., 'word'), normalize-space(toolbox:rendered(.)))"/>
      <xsl:sequence select="
        map {'text': $text, 'cells': map:merge($cells), 'parts': toolbox:other-morphemes($group?morphemes, $marker)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="toolbox:are-apart" as="xs:boolean">
    <xsl:param name="one" as="map(*)"/>
    <xsl:param name="next" as="map(*)"/>
    <xsl:variable name="bare" as="map(*)*" select="($one, $next)[?node/self::tei:pc][empty((?values, ?morphemes))]"/>
    <xsl:variable name="after" as="node()?" select="$one?node/following::text()[1]"/>
    <xsl:variable name="touch" as="xs:boolean" select="$after is $next?node/descendant::text()[1]"/>
    <!-- A mark between two words, as in "up/down", goes with the first. -->
    <xsl:variable name="follows-word" as="xs:boolean"
      select="not($next?node/self::tei:pc) and matches($one?node/preceding::text()[1][ancestor::tei:w], '.')"/>
    <xsl:sequence select="empty($bare) or not($touch) or $follows-word"/>
  </xsl:function>

  <!-- As in Toolbox, a gloss and a tag have the sign of their affix, and a column of hyphens parts two roots. -->
  <xsl:function name="toolbox:other-morphemes" as="map(*)*">
    <xsl:param name="morphemes" as="map(*)*"/>
    <xsl:param name="marker" as="function(*)"/>
    <xsl:for-each select="$morphemes">
      <xsl:variable name="previous" as="map(*)?" select="subsequence($morphemes, position() - 1, 1)"/>
      <xsl:variable name="form" as="xs:string" select="toolbox:item-text(?form)"/>
      <xsl:variable name="cells" as="map(*)*" select="map {'mb': $form},
        ?values[normalize-space(?text)] ! map:entry($marker(., 'morpheme'), toolbox:with-signs(., $form))"/>
      <xsl:if test="exists($previous) and not(toolbox:are-attached(normalize-space($previous?form), $form))">
        <xsl:sequence select="$toolbox:hyphen"/>
      </xsl:if>
      <xsl:sequence select="map {'text': ?form, 'cells': map:merge($cells)}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="toolbox:with-signs" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space(toolbox:rendered($value))"/>
    <xsl:sequence select="
      if (not($value?kind = ('gloss', 'pos')) or matches($text, '^[\-=~]|[\-=~]$') or not(matches($form, '[^\-=~]')))
      then $text
      else replace($form, '^([\-=~]?).+', '$1') || $text || replace($form, '^.+?([\-=~]?)$', '$1')"/>
  </xsl:function>

  <xsl:function name="toolbox:report-drafts" as="empty-sequence()">
    <xsl:param name="drafts" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="partial" as="element()*" select="$drafts?loose[self::tei:span]
      [lib:start(.) ne lib:start(../..) or lib:end(.) ne lib:end(../..)][not(id(lib:start(.))/self::tei:u)]"/>
    <xsl:variable name="parts" as="element()*"
      select="$drafts?words ! (?values[?kind eq 'phone']?nodes, ?morphemes?node)[. instance of element()]"/>
    <xsl:variable name="tiers" as="element(tei:category)*" select="lib:categories($tei)"/>
    <xsl:variable name="names" as="xs:string*" select="'tx', 'ut', lib:persons($tei)/@n"/>
    <xsl:sequence select="ts:loss('lost-extent', 'An annotation of a part of an utterance is written as a field of the
      whole record.', $partial)"/>
    <xsl:sequence select="ts:loss('lost-times', 'A record has a start and an end, but no times within it.',
      $parts[id(lib:target(@from))/self::tei:when])"/>
    <xsl:sequence select="ts:loss('lost-ambiguity', 'A word has one analysis in Toolbox; the others are left out.',
      $drafts?words[exists(?unused)]?node)"/>
    <xsl:sequence select="ts:loss('lost-tier-names', 'The speech of all tiers has the marker \tx.',
      $tiers[lib:tier-term(., 'role') = 'speech'][not(lib:tier-term(., 'derived') or lib:tier-label(.) = $names)])"/>
    <xsl:sequence select="ts:loss('lost-empty-tier', 'A tier without annotations is left out.',
      $tiers[not(lib:markup(.) or map:contains(lib:layers-by-tier($tei), @xml:id))])"/>
  </xsl:function>

</xsl:stylesheet>
