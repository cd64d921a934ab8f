<?xml version="1.0" encoding="UTF-8"?>
<!--
  Utterances for a tier whose speech is single words. Each is a map of its "words", its "start" and "end", and the
  points "from" and "to". Words (values.xsl) that have times are also pieces (utterances.xsl), and are listed again as
  "timed".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A silence of this many seconds ends an utterance. -->
  <xsl:variable name="words:ending-pause" as="xs:decimal" select="0.5"/>

  <!-- An utterance of more seconds than this is divided at its longest silence, however short. -->
  <xsl:variable name="words:longest-utterance" as="xs:decimal" select="12"/>

  <xsl:function name="words:made-utterances" as="map(*)*">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="frames" as="map(*)*" select="$pieces[?tier = $family?frame]
      ! map {'start': ?start, 'end': ?end, 'from': ?span/@from, 'to': ?span/@to, 'source': ?source}"/>
    <xsl:variable name="utterances" as="map(*)*" select="
      if ($family?tiers($family?words)?is-timed)
      then words:timed-utterances($frames, $pieces[?tier eq $family?words], $family) ! map:put(., 'timed', ?words)
      else $frames ! map:put(., 'words', words:dependent-words(?source, $family))"/>
    <xsl:sequence select="$utterances[exists(?words[words:is-spoken(.)])]"/>
  </xsl:function>

  <!-- Words that lie in no frame are grouped by pauses and end signs. -->
  <xsl:function name="words:timed-utterances" as="map(*)*">
    <xsl:param name="frames" as="map(*)*"/>
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="words" as="map(*)*"
      select="$pieces ! map:merge((., words:word(?span, string(?span), 0, $family?peels)))"/>
    <xsl:for-each-group select="words:enclosed($frames, $words)" group-adjacent="exists(?is-stray)">
      <xsl:sequence select="
        if (current-grouping-key()) then words:grouped(current-group()?pieces)
        else current-group() ! map:put(., 'words', ?pieces)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="words:dependent-words" as="map(*)*">
    <xsl:param name="frame" as="element()?"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:sequence select="
      words:descendants($frame)[../@ana = $family?words] ! words:word(., string(), position(), $family?peels)"/>
  </xsl:function>

  <xsl:function name="words:is-spoken" as="xs:boolean">
    <xsl:param name="word" as="map(*)"/>
    <xsl:sequence select="$word?element != 'pause'"/>
  </xsl:function>

  <!-- Each spoken word gets the "silence" since the one before, and says whether it "opens" an utterance. -->
  <xsl:function name="words:grouped" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="marked" as="map(*)*">
      <xsl:iterate select="$words">
        <xsl:param name="last" as="map(*)?" select="()"/>
        <xsl:param name="has-ended" as="xs:boolean" select="false()"/>
        <xsl:variable name="silence" as="xs:decimal"
          select="if (?element = ('w', 'incident')) then (?start - $last?end, 0)[1] else 0"/>
        <xsl:variable name="opens" as="xs:boolean"
          select="$silence ge $words:ending-pause or $has-ended and (?element = 'w' or ?core = ('„', '«', '¿', '¡'))"/>
        <xsl:sequence select="map:merge((map {'silence': $silence, 'opens': $opens}, .))"/>
        <xsl:next-iteration>
          <xsl:with-param name="last" select="if (words:is-spoken(.)) then . else $last"/>
          <xsl:with-param name="has-ended" select="words:ends-sentence(.) or $has-ended and not($opens)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:for-each-group select="$marked" group-starting-with=".[?opens]">
      <xsl:sequence select="words:utterances(current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The full stop of a number, an initial or a title ends nothing. -->
  <xsl:function name="words:ends-sentence" as="xs:boolean">
    <xsl:param name="word" as="map(*)"/>
    <xsl:sequence select="
      if ($word?element = 'pc') then matches($word?core, '^[.!?。？！؟।]+$')
      else if ($word?trail eq '.') then not(matches($word?core, '^([0-9]+|\p{Lu}|Mrs?|Ms|Dr|Prof|St)$|\.'))
      else $word?trail ne '' and matches($word?trail, '[.!?。？！؟।]')"/>
  </xsl:function>

  <!-- Silence at either end stays outside. -->
  <xsl:function name="words:utterances" as="map(*)*">
    <xsl:param name="run" as="map(*)*"/>
    <xsl:variable name="spoken" as="xs:integer*" select="$run ! (if (words:is-spoken(.)) then position() else ())"/>
    <xsl:variable name="words" as="map(*)*"
      select="if (exists($spoken)) then subsequence($run, $spoken[1], $spoken[last()] - $spoken[1] + 1) else ()"/>
    <xsl:variable name="end" as="xs:decimal?" select="max($words?end)"/>
    <xsl:variable name="longest" as="xs:decimal?" select="max(tail($words)?silence)"/>
    <xsl:choose>
      <xsl:when test="$end - $words[1]?start gt $words:longest-utterance and $longest gt 0">
        <!-- Of equal silences the middle one is taken, which keeps the recursion shallow. -->
        <xsl:variable name="places" as="xs:integer+" select="index-of(tail($words)?silence, $longest)"/>
        <xsl:variable name="before" as="xs:integer" select="$places[(last() + 1) idiv 2]"/>
        <xsl:sequence select="
          words:utterances(subsequence($words, 1, $before)), words:utterances(subsequence($words, $before + 1))"/>
      </xsl:when>
      <xsl:when test="exists($words)">
        <xsl:sequence select="map {'words': $words, 'start': $words[1]?start, 'end': $end,
          'from': $words[1]?span/@from, 'to': $words[?end eq $end][last()]?span/@to}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
