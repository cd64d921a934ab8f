<?xml version="1.0" encoding="UTF-8"?>
<!--
  Who speaks in SRT, and in WebVTT without voices. A label (labels.xsl) holds until the next one. If a file has
  speakers, the text of each of its cues becomes one stretch for each:

    <cue …><stretch speaker="Lea" label="plain" lead="- " colon=":&#10;" tags="1">the speech</stretch></cue>

  A stretch without a label has only @speaker, which is empty if nobody knows it. @unknown marks one that begins with
  what may be a label or may be speech. @tags counts the tags before the label, and @wrap is the place of a line break
  in the name. An @inline stretch begins on the last line of the one before.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="labels.xsl"/>
  <xsl:include href="evidence.xsl"/>
  <xsl:include href="kinds.xsl"/>

  <xsl:function name="cue:with-speakers" as="element(cue)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="parted" as="element(cues)">
      <cues>
        <xsl:for-each-group select="cue:speakers-stretches($cues)/stretch" group-adjacent="xs:integer(@cue)">
          <xsl:variable name="i" as="xs:integer" select="current-grouping-key()"/>
          <cue><xsl:sequence select="$cues[$i] ! (@*, *), current-group()"/></cue>
        </xsl:for-each-group>
      </cues>
    </xsl:variable>
    <xsl:sequence select="if ($parted/cue) then $parted/cue else $cues"/>
  </xsl:function>

  <!-- Nothing if the file has no speakers. The maps of the lines are large, and are let go when this returns. -->
  <xsl:function name="cue:speakers-stretches" as="element(stretches)?">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="may-have-labels" as="xs:boolean"
      select="some $cue in $cues satisfies cue:may-have-label($cue) or cue:may-have-loose-label($cue)"/>
    <xsl:variable name="lines" as="map(*)*"
      select="if (cue:speakers-allowed() and $may-have-labels) then cue:labelled-lines($cues) else ()"/>
    <xsl:variable name="evidence" as="map(*)" select="cue:evidence($lines, count($cues))"/>
    <xsl:variable name="judged" as="map(*)*"
      select="$lines ! cue:judged(., $evidence) ! cue:turns-of-line(., $evidence)"/>
    <xsl:if test="cue:has-speakers($judged[?kind eq 'name'], $evidence)">
      <xsl:sequence select="cue:stretches($judged)"/>
    </xsl:if>
  </xsl:function>

  <!--
    Each line as a map of its "text", its "label" and its "loose" label, the "number" of its cue, whether it
    "is-first" and "is-last" there, and the line "above" it.
  -->
  <xsl:function name="cue:labelled-lines" as="map(*)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:iterate select="$cues">
      <xsl:param name="last-line" as="xs:string" select="''"/>
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:variable name="lines" as="xs:string+" select="cue:text-lines(.)"/>
      <xsl:for-each select="$lines">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="label" as="map(*)?" select="cue:label(.)"/>
        <xsl:sequence select="map {'text': ., 'label': $label, 'number': $number,
          'loose': if (cue:is-clear($label)) then () else cue:loose-label(.),
          'is-first': $i eq 1, 'is-last': $i eq last(), 'above': ($lines[$i - 1], $last-line)[1]}"/>
      </xsl:for-each>
      <xsl:next-iteration>
        <xsl:with-param name="last-line" select="$lines[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A long label may be broken in or before its parentheses. It counts as one line all the same. -->
  <xsl:function name="cue:text-lines" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="lines" as="xs:string+" select="if ($text) then tokenize($text, '\n') else ''"/>
    <xsl:variable name="two-lines" as="xs:string" select="$lines[1] || '&#10;' || $lines[2]"/>
    <xsl:variable name="is-wrapped" as="xs:boolean" select="contains($lines[2], '):')
      and matches($two-lines, '^[^:]*(\([^:()]*\n|\n\()[^:]*\):') and cue:is-clear(cue:label($two-lines))"/>
    <xsl:sequence select="if ($is-wrapped) then ($two-lines, subsequence($lines, 3)) else $lines"/>
  </xsl:function>

  <!-- The @cue of each is the position of its cue. -->
  <xsl:function name="cue:stretches" as="element(stretches)">
    <xsl:param name="lines" as="map(*)*"/>
    <stretches>
      <xsl:for-each-group select="$lines" group-starting-with=".[?kind]">
        <xsl:variable name="speaker" as="xs:string" select="normalize-space(.[?kind eq 'name']?label?name)"/>
        <xsl:for-each-group select="current-group()" group-adjacent="?number">
          <stretch cue="{?number}" speaker="{$speaker}">
            <xsl:if test="?kind eq 'unknown'">
              <xsl:attribute name="unknown" select="'true'"/>
            </xsl:if>
            <xsl:if test="?is-inline">
              <xsl:attribute name="inline" select="'true'"/>
            </xsl:if>
            <xsl:sequence select="
              if (?kind eq 'name') then cue:after-label(?label, tail(current-group())?text)
              else string-join(current-group()?text, '&#10;')"/>
          </stretch>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </stretches>
  </xsl:function>

  <!-- How the label was written, where that is not the usual way, and the speech without it. -->
  <xsl:function name="cue:after-label" as="node()+">
    <xsl:param name="label" as="map(*)"/>
    <xsl:param name="further-lines" as="xs:string*"/>
    <xsl:variable name="has-own-line" as="xs:boolean" select="not($label?speech) and exists($further-lines)"/>
    <xsl:variable name="colon" as="xs:string" select="$label?colon || (if ($has-own-line) then '&#10;' else '')"/>
    <xsl:attribute name="label" select="$label?form"/>
    <xsl:if test="$colon ne ': '">
      <xsl:attribute name="colon" select="$colon"/>
    </xsl:if>
    <xsl:if test="$label?lead">
      <xsl:attribute name="lead" select="$label?lead"/>
    </xsl:if>
    <xsl:if test="$label?tags">
      <xsl:attribute name="tags" select="count(tokenize($label?tags, '[>}]')) - 1"/>
    </xsl:if>
    <xsl:if test="contains($label?name, '&#10;')">
      <xsl:attribute name="wrap" select="string-length(substring-before($label?name, '&#10;')) + 1"/>
    </xsl:if>
    <xsl:value-of select="$label?tags || string-join(($label?speech[.], $further-lines), '&#10;')"/>
  </xsl:function>

</xsl:stylesheet>
