<?xml version="1.0" encoding="UTF-8"?>
<!--
  Markers for the values of a text from another tool. A line is a map of the "key" that its values have, its "level"
  (utterance, word or morpheme), its "name" and "language", the marker that it has "wanted", and the "marker" that it
  gets. Speakers share their markers.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="toolbox:line-key" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="speech" as="xs:string"/>
    <xsl:sequence select="
      string-join(($level, $speech, $value?tier, $value?kind, $value?name, $value?language), '&#9;')"/>
  </xsl:function>

  <xsl:function name="toolbox:lines" as="map(*)*">
    <xsl:param name="drafts" as="map(*)*"/>
    <xsl:variable name="has-morphemes" as="xs:boolean" select="exists($drafts?words?morphemes)"/>
    <xsl:variable name="lines" as="map(*)*">
      <xsl:for-each-group select="$drafts" group-by="?speech">
        <xsl:variable name="own" as="map(*)+" select="current-group()"/>
        <xsl:sequence select="toolbox:lines-of($own?words?morphemes?values, 'morpheme', ?speech, $has-morphemes),
          toolbox:lines-of($own?words?values, 'word', ?speech, $has-morphemes),
          toolbox:lines-of($own?values, 'utterance', ?speech, $has-morphemes)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <!-- A record may have any number of notes, and takes its reference from whichever tier has one. -->
    <xsl:variable name="shared" as="xs:string+" select="'nt', 'ref'"/>
    <xsl:variable name="groups" as="map(*)*">
      <xsl:for-each-group select="$lines[not(?wanted = $shared)]" composite="yes"
        group-by="?level, ?wanted, string(?language), ?rank">
        <xsl:sequence select="map {'lines': current-group(), 'wanted': ?wanted, 'language': ?language}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$groups">
      <xsl:param name="taken" as="xs:string*" select="$toolbox:reserved"/>
      <xsl:variable name="wanted" as="xs:string"
        select="?wanted || (if (?wanted = $taken) then ?language ! ('_' || .) else '')"/>
      <xsl:variable name="marker" as="xs:string" select="lib:free-name($wanted, $taken)"/>
      <xsl:sequence select="?lines ! map:put(., 'marker', $marker)"/>
      <xsl:next-iteration>
        <xsl:with-param name="taken" select="$taken, $marker"/>
      </xsl:next-iteration>
    </xsl:iterate>
    <xsl:sequence select="$lines[?wanted = $shared] ! map:put(., 'marker', ?wanted)"/>
  </xsl:function>

  <!-- Markers that a reader would take for something else. -->
  <xsl:variable name="toolbox:reserved" as="xs:string+"
    select="$toolbox:usual?*, map:keys($toolbox:media-markers), 'mb', 'lx'"/>

  <!-- The "rank" tells two lines of one $speech tier apart that want one marker. -->
  <xsl:function name="toolbox:lines-of" as="map(*)*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="speech" as="xs:string"/>
    <xsl:param name="has-morphemes" as="xs:boolean"/>
    <xsl:variable name="lines" as="map(*)*">
      <xsl:for-each-group select="$values" group-by="toolbox:line-key(., $level, $speech)">
        <xsl:sequence select="map {'key': current-grouping-key(), 'level': $level, 'name': ?name, 'language': ?language,
          'wanted': toolbox:wanted-marker(., $level, $has-morphemes)}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group select="$lines" group-by="?wanted, string(?language)" composite="yes">
      <xsl:sequence select="current-group() ! map:put(., 'rank', position())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:variable name="toolbox:analysis-markers" as="map(xs:string, xs:string)"
    select="map {'gloss': 'ge', 'pos': 'ps', 'lemma': 'lem', 'norm': 'norm', 'features': 'msd'}"/>

  <!-- Where there are morphemes, \ge and \ps are theirs. -->
  <xsl:variable name="toolbox:word-markers" as="map(xs:string, xs:string)"
    select="map:merge((map {'gloss': 'wg', 'pos': 'wps'}, $toolbox:analysis-markers))"/>

  <!-- A tier that is called as a marker of its kind keeps its name. -->
  <xsl:function name="toolbox:wanted-marker" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="has-morphemes" as="xs:boolean"/>
    <!-- ELAN calls the tiers of a FLEx text "Ana_morph-hn-en". -->
    <xsl:variable name="name" as="xs:string" select="replace($value?name, '^(.*_)?(phrase|word|morph)-(.)', '$3')"/>
    <xsl:variable name="usual" as="element(markers)?" select="toolbox:usual-kind(toolbox:marker($name))"/>
    <xsl:variable name="by-kind" as="xs:string?" select="
      if ($level eq 'utterance') then map {'translation': 'ft', 'reference': 'ref'}($value?kind)
      else if ($level eq 'word' and $has-morphemes) then $toolbox:word-markers($value?kind)
      else $toolbox:analysis-markers($value?kind)"/>
    <xsl:variable name="is-note" as="xs:boolean" select="$level eq 'utterance' and empty($by-kind)
      and lib:name-words($name) = ('note', 'notes', 'comment', 'comments')"/>
    <xsl:choose>
      <xsl:when test="$is-note">nt</xsl:when>
      <xsl:when test="$usual/@kind = $value?kind and matches($name, '^[a-z]{1,3}$') and not($name = ('gls', 'pos'))
        and not($by-kind = ('wg', 'wps'))">{$name}</xsl:when>
      <xsl:when test="exists($by-kind)">{$by-kind}</xsl:when>
      <!-- A reader goes by the usual markers, whatever their values. -->
      <xsl:when test="$name = $toolbox:reserved or $usual and exists($usual/@level) eq ($level eq 'utterance')">
        <xsl:text>x{toolbox:marker($name)}</xsl:text>
      </xsl:when>
      <xsl:otherwise>{toolbox:marker($name)}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="toolbox:report-lines" as="empty-sequence()">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:sequence select="ts:inform('chosen-markers', 'The values of a tier stand under a marker of another name.',
      distinct-values($lines[?name ne ?marker] ! (lib:quoted(?name) || ' as \' || ?marker)))"/>
  </xsl:function>

</xsl:stylesheet>
