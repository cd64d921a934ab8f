<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to label files. The result is the first tier of speech; each other tier is a file beside it.
  A master label file holds them all.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.lab output-name=talk.lab
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="lists.xsl"/>
  <xsl:include href="lines.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:sequence select="lab:check-parameters()"/>
    <xsl:variable name="plan" as="map(*)" select="lab:plan(ts:prepared(.))"/>
    <xsl:variable name="lists" as="map(*)*" select="lab:lists($plan)"/>
    <xsl:variable name="files" as="array(map(*)+)*">
      <xsl:for-each-group select="$lists" group-starting-with=".[not(?alternative)]">
        <xsl:sequence select="[current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="lab:report($lists, $plan)"/>
    <xsl:choose>
      <xsl:when test="$plan?dialect eq 'mlf'">
        <xsl:value-of select="lab:master-file($files, $plan) ! (. || '&#10;')" separator=""/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="main" as="xs:integer" select="
          (index-of($files ! (?1[1] ! (?speech and exists(?rows))), true()), index-of($files ! exists(?1?rows), true()),
            1)[1]"/>
        <xsl:variable name="others" as="array(*)*" select="remove($files, $main)"/>
        <xsl:variable name="names" as="xs:string*" select="lab:file-names($others ! ?1[1]?name)"/>
        <xsl:sequence select="ts:inform('tier-files', 'A label file holds one tier. This one has '
          || lib:quoted($files[$main]?1[1]?name) || ', and each other tier is a file beside it.', $names)"/>
        <xsl:value-of select="lab:file($files[$main]?1, $plan)"/>
        <xsl:for-each select="$others">
          <xsl:result-document href="{let $i := position() return encode-for-uri($names[$i])}">
            <xsl:value-of select="lab:file(?1, $plan)"/>
          </xsl:result-document>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- All that the other functions need to know, worked out once. -->
  <xsl:function name="lab:plan" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="source" as="element()?"
      select="lib:kept($tei, 'wavesurfer')[self::file][map:contains($lab:units, string(@dialect))][1]"/>
    <xsl:variable name="dialect" as="xs:string" select="($label-dialect,
      'mlf'[lab:extension($output-name) eq 'mlf'],
      'timit'[lab:extension($output-name) = ('phn', 'wrd')][not($source/@extension = ('phn', 'wrd'))],
      $source/@dialect, 'htk'[$label-unit = '100ns'], 'wavesurfer')[1]"/>
    <xsl:variable name="kept" as="element()?" select="$source[@dialect = $dialect]"/>
    <xsl:variable name="unit" as="xs:string" select="($label-unit, $kept/@unit, $lab:units($dialect))[1]"/>
    <xsl:variable name="decimals" as="xs:integer"
      select="xs:integer(($kept[@unit = 's']/@decimals[matches(., '^[0-9]{1,2}$')], 7)[1])"/>
    <xsl:sequence select="map {
      'tei': $tei, 'score': $score,
      'intervals': ts:intervals($score),
      'timed': map:merge($score/ts:point[@time] ! map:entry(string(@id), true())),
      'native': lib:origin($tei) = 'wavesurfer' and ($dialect ne 'xwaves' or exists($kept)),
      'dialect': $dialect, 'htk': $dialect = ('htk', 'mlf'),
      'unit': $unit, 'per-second': lab:per-second($unit, lib:number($source/@rate)[. gt 0]),
      'picture': '0.' || string-join((1 to max(($decimals, 24))) ! (if (. le $decimals) then '0' else '#')),
      'separator': if ($kept/@tabs = 'true') then '&#9;' else ' ',
      'colour': string(($kept/@colour, '121')[1])}"/>
  </xsl:function>

  <xsl:function name="lab:file" as="xs:string">
    <xsl:param name="lists" as="map(*)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="header" as="xs:string*" select="lib:kept($plan?tei, 'wavesurfer')[self::header] ! string()"/>
    <xsl:sequence select="string-join((
      if ($plan?dialect ne 'xwaves') then () else ($header, 'nfields 1'[not($plan?native)], '#'),
      lab:alternatives($lists, $plan)) ! (. || '&#10;'))"/>
  </xsl:function>

  <xsl:function name="lab:alternatives" as="xs:string*">
    <xsl:param name="lists" as="map(*)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="tail($lists ! ('///', lab:lines(., $plan)))"/>
  </xsl:function>

  <xsl:function name="lab:master-file" as="xs:string+">
    <xsl:param name="files" as="array(*)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="references" as="element()*" select="lib:kept($plan?tei, 'wavesurfer')[self::reference]"/>
    <xsl:variable name="was-master" as="xs:boolean" select="lib:kept($plan?tei, 'wavesurfer')/@dialect = 'mlf'"/>
    <xsl:variable name="listed" as="array(*)*"
      select="$files[not($references) or lib:kept($plan?tei, 'wavesurfer', ?1[1]?tiers[1]/@id)]"/>
    <xsl:variable name="names" as="xs:string*" select="if ($was-master) then $listed ! lab:label(?1[1]?name)
      else lab:file-names($listed ! ?1[1]?name) ! ('*/' || replace(., '\.mlf$', '.lab', 'i'))"/>
    <xsl:variable name="blocks" as="xs:string*" select="for-each-pair($listed, $names, function ($file, $name) {
      string-join(('&quot;' || $name || '&quot;', lab:alternatives($file?1, $plan), '.'), '&#10;')})"/>
    <xsl:sequence select="'#!MLF!#', fold-left($references, $blocks, function ($all, $reference) {
      insert-before($all, xs:integer((lib:number($reference/@position), 1)[1]), string($reference))})"/>
  </xsl:function>

  <!-- talk.Lea_English.lab for the tier "Lea: English". The names differ even where a file system ignores case. -->
  <xsl:function name="lab:file-names" as="xs:string*">
    <xsl:param name="tier-names" as="xs:string*"/>
    <xsl:variable name="stem" as="xs:string"
      select="replace(($output-name, $source-name, 'labels')[1], '(.)\.[^.]*$', '$1')"/>
    <xsl:variable name="words" as="xs:string*" select="
      $tier-names ! (substring(string-join(tokenize(., '[^\p{L}\p{M}\p{N}-]+')[.], '_'), 1, 40)[.], 'tier')[1]"/>
    <xsl:sequence select="for-each-pair($words, lib:distinct-names($words ! lower-case(.)),
      function ($word, $distinct) {$stem || '.' || $word || substring-after($distinct, lower-case($word)) || '.'
        || (lab:extension($output-name)[.], 'lab')[1]})"/>
  </xsl:function>

  <xsl:function name="lab:report" as="empty-sequence()">
    <xsl:param name="lists" as="map(*)*"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="rows" as="map(*)*" select="$lists?rows"/>
    <xsl:variable name="timed" as="map(*)*"
      select="$rows[not(lab:is-timeless($plan))][not($plan?native and lab:is-untimed(., $plan))]"/>
    <xsl:variable name="scored" as="xs:boolean" select="$plan?htk and (
      every $tier in $plan?score/ts:tier[@type or @parent][not(@parent-source = 'guessed')]
      satisfies lib:parent-tier($tier) ! lab:score-tier(.) is $tier)"/>
    <xsl:sequence select="
      lib:report-losses($plan?tei, $plan?score, 'wavesurfer', ('hierarchy', 'tier-types')[$scored]),
      ts:loss('lost-settings', 'This dialect has no place for the header, colours or references of the source.',
        lib:kept($plan?tei, 'wavesurfer')[(self::header or self::label/@colour) and $plan?dialect ne 'xwaves'
          or self::reference and $plan?dialect ne 'mlf']),
      ts:loss('lost-empty-annotation',
        'In a label file, a stretch without a label is a gap; an empty annotation is left out.',
        $plan?score[not($plan?native)]/ts:tier/ts:annotation[not(normalize-space())]),
      ts:loss('lost-line-break', 'A label is one line; a line break in it is now a space.',
        $rows?names[matches(., '[\r\n]')]),
      ts:inform('space-removed', 'A label cannot begin or end with a space.', $rows?names[matches(., '^[ \t]|[ \t]$')]),
      ts:loss('lost-times', 'Plain text has no times.',
        $rows[$plan?dialect eq 'text'][not(lab:is-untimed(., $plan))]?annotation),
      lib:report-estimates($timed),
      ts:warn('rounded-time', 'A time falls between two of the file''s units, and is rounded.',
        $timed[$plan?unit = ('100ns', 'samples')][
          some $time in (?start, ?end) ! (. * $plan?per-second)
          satisfies abs($time - round($time)) gt 0.001]?annotation),
      ts:loss('time-out-of-range', 'An xwaves file begins at zero, so an earlier start is lost.',
        $timed[$plan?dialect eq 'xwaves'][not($plan?native)][?start lt 0]?annotation)"/>
  </xsl:function>

</xsl:stylesheet>
