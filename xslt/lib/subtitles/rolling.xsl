<?xml version="1.0" encoding="UTF-8"?>
<!--
  Rolling captions, as YouTube and live television have them: a cue shows the last lines of the one before, and a new
  line below them. Each line is read once, and these attributes say how to roll it again (write-rolling.xsl):

    carried    how many lines of the cue before stood above the text
    classed    YouTube's <c> stood around the words after each timestamp

  A cue with no new line is a <hold> in the last cue that had one, with the "gap" after the cue before and its "length".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="rolled-line.xsl"/>

  <xd:doc><xd:desc>Whether a line that rolling captions repeat from cue to cue is read only once.</xd:desc></xd:doc>
  <xsl:param name="rolling-captions" as="xs:boolean" select="true()"/>

  <xsl:function name="cue:unrolled" as="element(cue)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="sample" as="element(cue)*" select="subsequence($cues, 1, 200)"/>
    <xsl:choose>
      <xsl:when test="not($rolling-captions)"><xsl:sequence select="$cues"/></xsl:when>
      <xsl:when test="cue:are-rolling(cue:frames($sample))">
        <xsl:variable name="frames" as="map(*)*" select="cue:frames($cues)"/>
        <xsl:sequence select="cue:report-rolling($frames[?carried gt 0])"/>
        <xsl:for-each-group select="$frames" group-starting-with=".[exists(?new)]">
          <xsl:sequence select="cue:unrolled-cue(., tail(current-group()))"/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="cue:report-repeats($sample), $cues"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each as a map of the "cue", the one "before" it, the number of lines "carried" over, and its "new" lines. -->
  <xsl:function name="cue:frames" as="map(*)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:for-each select="$cues">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="before" as="element(cue)?" select="$cues[$i - 1]"/>
      <xsl:variable name="carried" as="xs:integer"
        select="if ($before and not(@above)) then cue:carried(., $before) else 0"/>
      <xsl:sequence select="
        map {'cue': ., 'before': $before, 'carried': $carried, 'new': subsequence(tokenize(., '\n'), $carried + 1)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- All the lines of a cue are carried over only if it flashes by, or has an empty row where the next will be. -->
  <xsl:function name="cue:carried" as="xs:integer">
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:param name="before" as="element(cue)"/>
    <xsl:variable name="lines" as="xs:string*" select="cue:shown-lines($cue)"/>
    <xsl:variable name="earlier" as="xs:string*" select="cue:shown-lines($before)"/>
    <xsl:variable name="may-hold" as="xs:boolean" select="$cue/@below or $cue/@end - $cue/@start lt 0.06"/>
    <xsl:variable name="most" as="xs:integer"
      select="min((count($lines) - xs:integer(not($may-hold)), count($earlier), 4))"/>
    <xsl:variable name="fitting" as="xs:integer*" select="
      (1 to $most)[deep-equal(subsequence($lines, 1, .), subsequence($earlier, count($earlier) - . + 1))]"/>
    <xsl:sequence select="max((0, $fitting))"/>
  </xsl:function>

  <xsl:function name="cue:shown-lines" as="xs:string*">
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:sequence select="tokenize(replace($cue, '&lt;[^&lt;>\n]*>', ''), '\n') ! normalize-space()"/>
  </xsl:function>

  <!-- A refrain repeats a line now and then. Rolling captions do so all the time. -->
  <xsl:function name="cue:are-rolling" as="xs:boolean">
    <xsl:param name="frames" as="map(*)*"/>
    <xsl:variable name="carrying" as="map(*)*" select="$frames[?carried gt 0]"/>
    <xsl:variable name="moving" as="map(*)*" select="$carrying[string(?cue) ne string(?before)]"/>
    <xsl:variable name="is-timed-by-word" as="xs:boolean" select="exists($moving[matches(?before, '[0-9]>&lt;c>')])"/>
    <xsl:sequence select="$is-timed-by-word or count($moving) gt 1 and count($carrying) * 5 ge count($frames) * 2"/>
  </xsl:function>

  <xsl:function name="cue:unrolled-cue" as="element(cue)">
    <xsl:param name="frame" as="map(*)"/>
    <xsl:param name="holds" as="map(*)*"/>
    <xsl:variable name="text" as="xs:string" select="string-join($frame?new, '&#10;')"/>
    <xsl:variable name="classless" as="xs:string" select="replace($text, '&lt;/?c>', '')"/>
    <xsl:variable name="has-classes" as="xs:boolean" select="$classless ne $text and cue:classed($classless) eq $text"/>
    <cue>
      <xsl:sequence select="$frame?cue/@*, cue:carried-attribute($frame)"/>
      <xsl:if test="$has-classes">
        <xsl:attribute name="classed" select="'true'"/>
      </xsl:if>
      <xsl:for-each select="$holds">
        <hold gap="{xs:decimal(?cue/@start) - xs:decimal(?before/@end)}"
          length="{xs:decimal(?cue/@end) - xs:decimal(?cue/@start)}">
          <xsl:sequence select="?cue/(@id, @number, @settings, @above, @below), cue:carried-attribute(.)"/>
        </hold>
      </xsl:for-each>
      <xsl:value-of select="if ($has-classes) then $classless else $text"/>
    </cue>
  </xsl:function>

  <xsl:function name="cue:carried-attribute" as="attribute(carried)?">
    <xsl:param name="frame" as="map(*)"/>
    <xsl:if test="$frame?carried gt 0">
      <xsl:attribute name="carried" select="$frame?carried"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:report-rolling" as="empty-sequence()">
    <xsl:param name="frames" as="map(*)*"/>
    <xsl:sequence select="ts:inform('rolling-captions',
      'The captions roll; a line that a cue repeats from the one before is read once. The parameter
        rolling-captions=false keeps every line.',
      cue:places($frames?cue))"/>
    <xsl:sequence select="ts:warn('rolled-style',
      'A repeated line has other tags or spaces than it had at first; it is read as it was at first.',
      cue:places($frames[not(starts-with(?cue || '&#10;', cue:carried-lines(?before, ?carried)))]?cue))"/>
  </xsl:function>

  <!-- Some programs write a cue for each word, with the line so far, or with the whole line and that word marked. -->
  <xsl:function name="cue:report-repeats" as="empty-sequence()">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="repeating" as="element(cue)*" select="for-each-pair($cues, tail($cues), cue:repeating#2)"/>
    <xsl:if test="count($repeating) gt 2 and count($repeating) * 2 gt count($cues)">
      <xsl:sequence select="ts:warn('repeated-cues',
        'Most cues begin with all the words of the one before. They are read as they stand, so words come many times.',
        cue:places($repeating))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:repeating" as="element(cue)?">
    <xsl:param name="before" as="element(cue)"/>
    <xsl:param name="cue" as="element(cue)"/>
    <xsl:variable name="earlier" as="xs:string" select="string-join(cue:shown-lines($before), ' ')"/>
    <xsl:sequence select="
      $cue[$earlier and @start = $before/@end][starts-with(string-join(cue:shown-lines(.), ' '), $earlier)]"/>
  </xsl:function>

</xsl:stylesheet>
