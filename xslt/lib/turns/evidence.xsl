<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a whole file shows about its lines: who the speakers are, and where the preamble ends. A line is a map:

    line         its number
    text         without the indent, which is "indent" if there is any
    after-blank  whether a blank line stands before it, or it begins a paragraph of a word processor
    head         what it may begin with (heads.xsl)
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="heads.xsl"/>

  <xd:doc><xd:desc>The labels of the speakers in a transcript in text or Word, with commas between them, or "none" if
    it has no labels. By default they are guessed.</xd:desc></xd:doc>
  <xsl:param name="text-speakers" as="xs:string?" select="()"/>

  <xsl:variable name="turn:listed" as="xs:string*"
    select="tokenize($text-speakers[. ne 'none'], ',') ! normalize-space(.)[.]"/>

  <!--
    A map of:

      style        the commonest style of label
      speakers     the names that recur in that style, as the keys of a map
      has-labels   false if no label recurs, and the first stamp has none either
      is-dense     nearly every line has such a label, so that any text in its place is a name
      is-spaced    blank lines part the turns
      bare-stamps  many lines begin with a time without brackets
      has-hours    the first of these have hours, so that "10:30" is none of them
  -->
  <xsl:function name="turn:evidence" as="map(*)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:variable name="labelled" as="map(*)*"
      select="$lines[?head?name][turn:may-be-speaker(?head?name, ?head?style)]"/>
    <xsl:variable name="recurring" as="map(*)*">
      <xsl:for-each-group select="$labelled" group-by="?head?name">
        <xsl:sequence select="if (exists(current-group()[2])) then current-group() else ()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="blank-count" as="xs:integer" select="count($lines[?after-blank])"/>
    <xsl:variable name="paragraph-count" as="xs:integer"
      select="if ($blank-count ge 3) then $blank-count else count($lines[not(?indent)])"/>
    <xsl:variable name="style" as="xs:string"
      select="(turn:commonest-style($recurring, $paragraph-count), turn:commonest-style($labelled, ()), 'colon')[1]"/>
    <xsl:variable name="turns" as="map(*)*" select="$recurring[?head?style eq $style]"/>
    <xsl:variable name="names" as="xs:string*"
      select="if ($text-speakers) then $turn:listed else distinct-values($turns?head?name)"/>
    <xsl:variable name="bare" as="xs:string*" select="$lines?head ! turn:head-stamp(.)[turn:is-bare(.)]"/>
    <xsl:map>
      <xsl:map-entry key="'style'" select="$style"/>
      <xsl:map-entry key="'speakers'" select="map:merge($names ! map:entry(., true()))"/>
      <xsl:map-entry key="'has-labels'"
        select="exists($turns) or (every $head in $lines?head[turn:head-stamp(.)][1] satisfies $head?name)"/>
      <xsl:map-entry key="'is-dense'" select="count($turns) ge 0.8 * count($lines)"/>
      <xsl:map-entry key="'is-spaced'" select="count(tail($turns)[?after-blank]) * 2 gt count(tail($turns))
        or empty($turns) and $blank-count ge 2"/>
      <xsl:map-entry key="'bare-stamps'" select="count($bare) ge 2 and count($bare) * 4 ge $paragraph-count"/>
      <xsl:map-entry key="'has-hours'"
        select="every $stamp in subsequence($bare, 1, 2) satisfies turn:has-hours($stamp)"/>
    </xsl:map>
  </xsl:function>

  <!-- Speech may look like the looser styles, so these count only if they begin a quarter of $paragraph-count. -->
  <xsl:function name="turn:commonest-style" as="xs:string?">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="paragraph-count" as="xs:integer?"/>
    <xsl:variable name="styles" as="xs:string*">
      <xsl:for-each-group select="$lines?head" group-by="?style">
        <xsl:sort select="count(current-group())" order="descending"/>
        <xsl:if test="?style = ('colon', 'tab', 'brackets') or count(current-group()) * 4 ge $paragraph-count">
          <xsl:sequence select="?style"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="head($styles)"/>
  </xsl:function>

  <!-- The head of a line among the turns, without what is only the beginning of its speech. -->
  <xsl:function name="turn:true-head" as="map(*)?">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="head" as="map(*)?"
      select="if (turn:has-label($line, $evidence)) then $line?head else turn:without-label($line?head)"/>
    <xsl:sequence select="
      if (turn:has-stamp($head, $evidence) or not(turn:head-stamp($head))) then $head
      else if ($head?name and $head?after) then map:remove($head, 'after')
      else $head[?name]"/>
  </xsl:function>

  <xsl:function name="turn:has-stamp" as="xs:boolean">
    <xsl:param name="head" as="map(*)?"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="stamp" as="xs:string" select="turn:head-stamp($head)"/>
    <xsl:sequence select="
      if (not($stamp and turn:is-bare($stamp))) then boolean($stamp)
      else if (turn:has-hours($stamp)) then $evidence?bare-stamps or not($head?name and $head?after)
      else $evidence?bare-stamps and not($evidence?has-hours)"/>
  </xsl:function>

  <xsl:function name="turn:has-hours" as="xs:boolean">
    <xsl:param name="stamp" as="xs:string"/>
    <xsl:sequence select="matches($stamp, '[0-9]:[0-9]{2}:[0-9]')"/>
  </xsl:function>

  <xsl:function name="turn:has-label" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:sequence select="turn:has-known-label($line, $evidence) or turn:has-single-label($line, $evidence)"/>
  </xsl:function>

  <!-- In another style than the file's, "I - I think" and "A  bit" are speech. -->
  <xsl:function name="turn:has-known-label" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:sequence select="exists($line?head?name ! $evidence?speakers(.))
      and ($line?head?style = ($evidence?style, 'colon', 'tab', 'tight', 'brackets') or exists($turn:listed))"/>
  </xsl:function>

  <!-- A label that does not recur has to stand where the others do, and to look like a name. -->
  <xsl:function name="turn:has-single-label" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="head" as="map(*)?" select="$line?head"/>
    <xsl:choose>
      <xsl:when test="$text-speakers or not($head?style = $evidence?style)"><xsl:sequence select="false()"/></xsl:when>
      <xsl:when test="$head?after and not(turn:is-bare($head?after)) and turn:speech($line)">
        <xsl:sequence select="$head?style ne 'brackets' or turn:may-be-speaker($head?name, 'brackets')"/>
      </xsl:when>
      <xsl:when test="not(turn:may-be-speaker($head?name, $head?style))"><xsl:sequence select="false()"/></xsl:when>
      <xsl:when test="not($evidence?has-labels)"><xsl:sequence select="false()"/></xsl:when>
      <xsl:when test="turn:is-code($head?name)"><xsl:sequence select="true()"/></xsl:when>
      <xsl:when test="$evidence?is-spaced and not($line?after-blank or $head?before or $line?number)
        and not(matches($line?text, $turn:closing-stamp)) or turn:is-bracketed($line?text)">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="($evidence?is-dense or cue:is-name($head?name) or $head?style eq 'brackets')
          and not(cue:bare-words($head?name)[1] = ($cue:opening-words, $cue:clause-words, $cue:announcing-nouns))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="turn:speech" as="xs:string">
    <xsl:param name="line" as="map(*)"/>
    <xsl:sequence select="normalize-space(substring($line?text, turn:length($line?head) + 1))"/>
  </xsl:function>

  <xsl:function name="turn:is-stamped" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:sequence select="turn:has-stamp(turn:true-head($line, $evidence), $evidence)
      or matches($line?text, $turn:closing-stamp)"/>
  </xsl:function>

</xsl:stylesheet>
