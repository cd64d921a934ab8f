<?xml version="1.0" encoding="UTF-8"?>
<!-- Whether a file is a transcript at all, and what was guessed in reading it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Text and Word hold any kind of document, and a README, a letter or a list may have lines that look like turns. A
    transcript is mostly turns, its speakers take turns, and what they say is running text.
  -->
  <xsl:function name="turn:is-transcript" as="xs:boolean">
    <xsl:param name="turns" as="element(turn)*"/>
    <xsl:param name="typescript" as="map(*)"/>
    <xsl:variable name="preamble" as="map(*)*" select="$typescript?preamble"/>
    <xsl:variable name="sample" as="element(turn)*" select="subsequence($turns, 1, 400)[not(@brackets or @heading)]"/>
    <xsl:variable name="labelled" as="element(turn)*" select="$sample[contains(@head, '@')]"/>
    <xsl:variable name="timed" as="element(turn)*" select="$sample[@start or @end]"/>
    <xsl:variable name="speakers" as="xs:string*" select="distinct-values($labelled/@speaker)"/>
    <xsl:variable name="outweighs" as="xs:boolean" select="count($labelled | $timed) ge 8
      or count($labelled intersect $timed) ge 2
      or count($preamble) le 6 and $labelled | $timed and count($labelled) eq count($sample)
      or sum($sample ! string-length()) ge sum($preamble[not(turn:is-named(.))] ! string-length(?text))"/>
    <xsl:choose>
      <xsl:when test="$text-speakers"><xsl:sequence select="$text-speakers eq 'none' or $labelled"/></xsl:when>
      <xsl:when test="not($outweighs)"><xsl:sequence select="false()"/></xsl:when>
      <!-- A log has times too. -->
      <xsl:when test="$timed and count($timed) * 2 ge count($labelled) and count($timed) * 5 ge count($sample)">
        <xsl:sequence select="($labelled or $timed[matches(@head || @tail, '[\[#][hH]')] or not(turn:is-list($timed)))
          and count($timed[matches(., '^\W*(DEBUG|INFO|WARN|WARNING|ERROR)\W')]) * 2 lt count($timed)"/>
      </xsl:when>
      <xsl:when test="not($labelled) or turn:is-list($labelled) and not(turn:is-exchange($labelled, $preamble))">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <!-- A record for each speaker or tape has the same labels again and again. -->
      <xsl:when test="$typescript?fields * 4 gt max((4, count($labelled)))">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <!-- Without any label that recurs, only a short exchange and nothing else counts. -->
      <xsl:when test="count($speakers) eq count($labelled)">
        <xsl:sequence select="count($labelled) eq count($sample) and count($labelled) le 4
          and (exists($labelled[2]) or empty($preamble) or turn:is-code($speakers))
          and not($labelled[contains(., '&#10;')])"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="(count($speakers) le 6 or count($speakers) * 2 le count($labelled))
          and count($labelled) ge turn:least-share($labelled) * count($sample)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    How many of all the turns need a label. Where speakers take turns, an answer may go on for many paragraphs; but a
    block of like labels among other text is a list.
  -->
  <xsl:function name="turn:least-share" as="xs:decimal">
    <xsl:param name="labelled" as="element(turn)*"/>
    <xsl:variable name="changes" as="element(turn)*"
      select="for-each-pair($labelled, tail($labelled), function ($a, $b) {$b[@speaker ne $a/@speaker]})"/>
    <xsl:variable name="returns" as="xs:integer" select="count($changes) - count(distinct-values($changes/@speaker))"/>
    <xsl:sequence select="
      if ($returns ge 4 and $returns * 3 ge count($labelled)) then 0.125
      else if (count($changes) * 2 ge count($labelled)) then 0.5
      else 0.9"/>
  </xsl:function>

  <!-- The entries of a list are a word or two, or the titles of chapters, and the rows of a table have more cells. -->
  <xsl:function name="turn:is-list" as="xs:boolean">
    <xsl:param name="turns" as="element(turn)+"/>
    <xsl:variable name="least" as="xs:integer" select="if ($turns[1]/@speaker) then 3 else 6"/>
    <xsl:variable name="sentences" as="element(turn)*"
      select="$turns[count(tokenize(.)) ge $least or matches(., '[.?!…。？！]\W*$') or matches(., '\p{Lo}{8}')]"/>
    <xsl:sequence select="count($sentences) * 5 lt count($turns)
      or count($turns[contains(., '&#9;')][matches(., '\S *\t *\S')]) * 2 gt count($turns)"/>
  </xsl:function>

  <!-- A few words after "A: " and "B: " are talk all the same. -->
  <xsl:function name="turn:is-exchange" as="xs:boolean">
    <xsl:param name="turns" as="element(turn)+"/>
    <xsl:param name="preamble" as="map(*)*"/>
    <xsl:variable name="are-codes" as="xs:boolean" select="empty($turns[not(matches(@speaker, '^[A-Z][0-9]*$'))])"/>
    <xsl:sequence select="empty($turns[not(contains(@head, ':'))])
      and (if ($are-codes) then empty($preamble) or not(lib:all-distinct($turns ! @speaker))
      else empty($preamble) and count($turns) le 2)"/>
  </xsl:function>

  <xsl:function name="turn:with-unknown-labels" as="map(*)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:if test="$evidence?has-labels and not($text-speakers)">
      <xsl:sequence select="
        $lines[?head?style = $evidence?style][not(turn:has-known-label(., $evidence))][?after-blank or not(?indent)]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="turn:report" as="empty-sequence()">
    <xsl:param name="typescript" as="map(*)"/>
    <xsl:param name="turns" as="element(turns)"/>
    <xsl:sequence select="ts:inform('guessed-speaker', 'A label that does not recur is taken for a speaker. The
      parameter text-speakers lists the true ones.', $typescript?guessed)"/>
    <xsl:sequence select="ts:warn('unknown-speaker', 'The first words of a line may be a name or may be speech. They
      stay in the text of the speaker before. The parameter text-speakers lists the true names.',
      $typescript?doubtful)"/>
    <xsl:sequence select="ts:inform('preamble', 'A line before the first turn begins like a name, and goes to the header
      as a field. The parameter text-speakers makes it a speaker.',
      $typescript?preamble[turn:is-named(.)][not(turn:is-field(.))] ! turn:label-place(.))"/>
    <xsl:sequence select="ts:warn('unknown-speaker', 'The parameter text-speakers lists a label that no turn has.',
      $turn:listed[not(. = $turns//@speaker)] ! lib:quoted(.))"/>
    <xsl:variable name="misspelt" as="element(turn)*"
      select="$turns/turn[contains(., ':')][matches(., '[\[#][0-9]+:[0-9]+[0-9:.,\- >]*[\]#]')][not(unread)]"/>
    <xsl:sequence select="ts:warn('bad-timestamp', 'A time stamp or the mark of an overlap is misspelt, or out of order
      within its turn. It stays in the text.',
      ($turns/turn/unread | $misspelt) ! map {'line': xs:integer(@line), 'text': lib:quoted(.)})"/>
  </xsl:function>

  <xsl:function name="turn:label-place" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:sequence select="map {'line': $line?line, 'text': lib:quoted($line?head?name)}"/>
  </xsl:function>

</xsl:stylesheet>
