<?xml version="1.0" encoding="UTF-8"?>
<!--
  Who speaks in SRT, and in WebVTT without voices. A label (labels.xsl) holds until the next one. If a file has
  speakers, the text of each of its cues becomes one stretch for each:

    <cue …><stretch speaker="Lea" label="plain" lead="- " colon=":&#10;" tags="1">the speech</stretch></cue>

  A stretch without a label has only @speaker, which is empty if nobody knows it. @unknown marks one that begins with
  what may be a label or may be speech. @tags counts the tags before the label, and @wrap is the place of a line break
  in the name.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="labels.xsl"/>

  <xsl:function name="cue:with-speakers" as="element(cue)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:variable name="lines" as="map(*)*"
      select="if (cue:speakers-allowed() and $cues[cue:may-have-label(.)]) then cue:labelled-lines($cues) else ()"/>
    <xsl:variable name="evidence" as="map(*)" select="cue:evidence($lines, count($cues))"/>
    <xsl:variable name="judged" as="map(*)*" select="$lines ! map:put(., 'kind', cue:line-kind(., $evidence))"/>
    <xsl:choose>
      <xsl:when test="cue:has-speakers($judged[?kind eq 'name'], $evidence)">
        <xsl:for-each-group select="cue:stretches($judged)" group-adjacent="?number">
          <cue><xsl:sequence select="?cue/(@*, *), current-group()?stretch"/></cue>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$cues"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each line as a map of its "text", its "label", its "cue", the "number" of that, and the line "above" it. -->
  <xsl:function name="cue:labelled-lines" as="map(*)*">
    <xsl:param name="cues" as="element(cue)*"/>
    <xsl:iterate select="$cues">
      <xsl:param name="last-line" as="xs:string" select="''"/>
      <xsl:variable name="cue" as="element(cue)" select="."/>
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:variable name="lines" as="xs:string+" select="cue:text-lines(.)"/>
      <xsl:for-each select="$lines">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:sequence select="map {'text': ., 'label': cue:label(.), 'cue': $cue, 'number': $number,
          'is-first': $i eq 1, 'above': ($lines[$i - 1], $last-line)[1]}"/>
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

  <!--
    What the whole file shows:

      counts            how often each name occurs
      is-dense          nearly every cue begins with a label, as in the files of Zoom, where any text may be a name
      is-punctuated     its sentences have end signs, so that a line without one goes on in the next
  -->
  <xsl:function name="cue:evidence" as="map(*)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="cue-count" as="xs:integer"/>
    <xsl:variable name="labelled" as="map(*)*" select="$lines[exists(?label)]"/>
    <xsl:variable name="sample" as="map(*)*" select="subsequence($lines, 1, 200)"/>
    <xsl:map>
      <xsl:map-entry key="'counts'">
        <xsl:map>
          <xsl:for-each-group select="$labelled" group-by="?label?name">
            <xsl:map-entry key="current-grouping-key()" select="count(current-group())"/>
          </xsl:for-each-group>
        </xsl:map>
      </xsl:map-entry>
      <xsl:map-entry key="'cue-count'" select="$cue-count"/>
      <xsl:map-entry key="'is-dense'" select="$cue-count gt 1 and count($labelled[?is-first]) ge $cue-count * 0.9"/>
      <xsl:map-entry key="'is-punctuated'"
        select="count($sample[matches(?text, '[.?!。？！]\s*$')]) * 10 ge count($sample)"/>
    </xsl:map>
  </xsl:function>

  <!-- "name" if the line begins with one, "unknown" if it may, "change" after a dash or >>, and else "text". -->
  <xsl:function name="cue:line-kind" as="xs:string">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="kind" as="xs:string?" select="
      if (empty($line?label)) then ()
      else if (($line?is-first or $line?label?form ne 'plain') and cue:is-clear($line?label)) then 'name'
      else cue:label-kind($line, $evidence)"/>
    <xsl:sequence select="
      if ($kind) then $kind else if (cue:begins-with-change($line?text)) then 'change' else 'text'"/>
  </xsl:function>

  <!-- Nothing if the words before the colon are plainly part of a sentence. -->
  <xsl:function name="cue:label-kind" as="xs:string?">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="label" as="map(*)" select="$line?label"/>
    <xsl:variable name="length" as="xs:integer" select="count(cue:name-words($label?name))"/>
    <xsl:variable name="recurs" as="xs:boolean" select="$evidence?counts($label?name) gt 1"/>
    <xsl:variable name="goes-on" as="xs:boolean" select="
      $evidence?is-punctuated and matches($line?above, '[\p{L},]\s*$') and not(normalize-space($label?lead))"/>
    <xsl:variable name="goes-on-small" as="xs:boolean" select="matches($label?speech, '^\p{Ll}')"/>
    <xsl:variable name="reads-as-sentence" as="xs:boolean" select="$goes-on-small and matches($label?name, '^\P{Ll}')"/>
    <xsl:variable name="announces" as="xs:boolean"
      select="matches($label?name, '^\P{Ll}') and matches($label?speech, '^([&quot;“„«]|$)') and not($recurs)"/>
    <xsl:variable name="is-set-off" as="xs:boolean"
      select="$recurs or not($goes-on) or $label?name eq upper-case($label?name)"/>
    <xsl:choose>
      <xsl:when test="cue:is-name($label?name) and $is-set-off">name</xsl:when>
      <xsl:when test="$evidence?is-dense and $line?is-first and ($recurs or $length le 5)">name</xsl:when>
      <xsl:when test="$length gt 8 or $goes-on and ($length gt 2 or $goes-on-small or not($line?is-first))"/>
      <xsl:when test="$length gt 2 and ($reads-as-sentence or $announces)"/>
      <xsl:when test="$recurs and not($reads-as-sentence)">name</xsl:when>
      <xsl:otherwise>unknown</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- One "Warning:" among other cues makes no speaker. -->
  <xsl:function name="cue:has-speakers" as="xs:boolean">
    <xsl:param name="named" as="map(*)*"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="clear" as="map(*)*" select="$named[cue:is-clear(?label)]"/>
    <xsl:variable name="opens-file" as="xs:boolean" select="$named[1]?number = 1"/>
    <xsl:sequence select="exists($named) and (
      $srt-speakers eq 'yes' or count($named) ge $evidence?cue-count or $evidence?is-dense
      or count($named) gt 1 and ($opens-file or count($named) * 2 ge $evidence?cue-count)
      or not(lib:all-distinct($clear?label?name))
      or $opens-file and $named[1]?label?form ne 'plain')"/>
  </xsl:function>

  <!-- Each as a map of its "stretch", its "cue" and the "number" of that. -->
  <xsl:function name="cue:stretches" as="map(*)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:for-each-group select="$lines" group-starting-with=".[?kind ne 'text']">
      <xsl:variable name="speaker" as="xs:string" select="normalize-space(.[?kind eq 'name']?label?name)"/>
      <xsl:for-each-group select="current-group()" group-adjacent="?number">
        <xsl:variable name="stretch" as="element(stretch)">
          <stretch speaker="{$speaker}">
            <xsl:if test="?kind eq 'unknown'">
              <xsl:attribute name="unknown" select="'true'"/>
            </xsl:if>
            <xsl:sequence select="
              if (?kind eq 'name') then cue:after-label(?label, tail(current-group())?text)
              else string-join(current-group()?text, '&#10;')"/>
          </stretch>
        </xsl:variable>
        <xsl:sequence select="map {'stretch': $stretch, 'cue': ?cue, 'number': ?number}"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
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
