<?xml version="1.0" encoding="UTF-8"?>
<!-- Tempo, loudness and the like, as shift elements or as spans (5.6). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="arrange:features" as="xs:string+"
    select="'tempo', 'loud', 'pitch', 'tension', 'rhythm', 'voice'"/>

  <xsl:function name="arrange:shift-spans" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="$tei/tei:text//tei:annotationBlock/tei:u"/>
    <xsl:variable name="features" as="xs:string*"
      select="distinct-values($utterances//tei:shift[@synch]/@feature[. = $arrange:features])"/>
    <xsl:variable name="additions" as="map(*)*">
      <xsl:for-each-group select="$utterances" group-by="lib:tier-id(.)">
        <xsl:sequence select="for $feature in $features return arrange:stretches(current-group(), $feature)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:apply-templates select="$tei" mode="arrange:shift-spans">
      <xsl:with-param name="additions" select="arrange:by-block($additions)" tunnel="yes"/>
      <xsl:with-param name="new-tiers" select="arrange:new-tiers($additions, 'inclusion')" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="arrange:shift-spans" on-no-match="shallow-copy"/>

  <xsl:template match="tei:annotationBlock/tei:u//tei:shift[@synch][@feature = $arrange:features]"
    mode="arrange:shift-spans" as="element(tei:anchor)">
    <anchor type="shift" synch="{@synch}"/>
  </xsl:template>

  <!-- A shift holds until the speaker's next one, so it gives an addition in each utterance up to that. -->
  <xsl:function name="arrange:stretches" as="map(*)*">
    <xsl:param name="utterances" as="element(tei:u)+"/>
    <xsl:param name="feature" as="xs:string"/>
    <xsl:iterate select="$utterances">
      <xsl:param name="carried-over" as="xs:string" select="'normal'"/>
      <xsl:variable name="u" as="element(tei:u)" select="."/>
      <xsl:variable name="shifts" as="element()*" select=".//tei:shift[@synch][@feature = $feature]"/>
      <xsl:variable name="values" as="xs:string+" select="$carried-over, $shifts ! string((@new, 'normal')[1])"/>
      <xsl:variable name="points" as="xs:string+" select="../@start, $shifts ! @synch, ../@end"/>
      <xsl:for-each select="$values">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <!-- A value that is carried over gives no span if a shift ends it at once. -->
        <xsl:if test=". ne 'normal' and ($i gt 1 or $points[1] ne $points[2])">
          <xsl:variable name="span" as="element(tei:span)">
            <span from="{$points[$i]}" to="{$points[$i + 1]}">{.}</span>
          </xsl:variable>
          <xsl:sequence select="map {'u': $u, 'type': $feature, 'span': $span}"/>
        </xsl:if>
      </xsl:for-each>
      <xsl:next-iteration>
        <xsl:with-param name="carried-over" select="$values[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="arrange:shifts" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="candidates" as="element(tei:span)*"
      select="$tei/tei:text//tei:spanGrp[@type = $arrange:features]/tei:span"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="$candidates[arrange:can-be-shifts(.)]"/>
    <xsl:sequence select="
      ts:inform('kept-as-span', 'A span that is not one word, or whose ends have no place in the text, stays a span.',
        $candidates except $spans)"/>
    <xsl:apply-templates select="$tei" mode="arrange:shifts">
      <xsl:with-param name="removals" select="arrange:removals($spans)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- A span can become two shifts if it is one word, and the utterance has a place for each of its points. -->
  <xsl:function name="arrange:can-be-shifts" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="places" as="attribute()*" select="$span/../..[tei:u]/(@start, @end, tei:u//tei:anchor/@synch)"/>
    <xsl:sequence select="
      lib:token($span) eq $span and (every $point in $span/(@from, @to) satisfies $point = $places)"/>
  </xsl:function>

  <xsl:mode name="arrange:shifts" on-no-match="shallow-copy"/>

  <!-- A shift stands at the first anchor of its point or, if there is none, at an edge of the utterance. -->
  <xsl:template match="tei:u[../tei:spanGrp/@type = $arrange:features]" mode="arrange:shifts" as="element(tei:u)">
    <xsl:param name="removals" as="map(xs:string, element())" tunnel="yes"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="../tei:spanGrp/tei:span[$removals(generate-id())]"/>
    <xsl:variable name="shifts" as="element(tei:shift)*">
      <xsl:for-each select="$spans">
        <shift feature="{../@type}" new="{.}" synch="{@from}"/>
        <xsl:if test="not(following-sibling::*[1][@from eq current()/@to][$removals(generate-id())])">
          <shift feature="{../@type}" new="normal" synch="{@to}"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="first-anchors" as="map(xs:string, element(tei:anchor))"
      select="map:merge(.//tei:anchor[@synch] ! map:entry(string(@synch), .))"/>
    <xsl:variable name="at-edges" as="element(tei:shift)*" select="$shifts[not($first-anchors(@synch))]"/>
    <xsl:call-template name="arrange:extend">
      <xsl:with-param name="first" select="$at-edges[@synch eq current()/../@start]"/>
      <xsl:with-param name="last" select="$at-edges[@synch ne current()/../@start]"/>
      <xsl:with-param name="shifts" select="$shifts" tunnel="yes"/>
      <xsl:with-param name="first-anchors" select="$first-anchors" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <!-- An anchor that only stood in for a shift goes when the shifts come back. -->
  <xsl:template match="tei:anchor[@synch]" mode="arrange:shifts" as="element()*">
    <xsl:param name="shifts" as="element(tei:shift)*" select="()" tunnel="yes"/>
    <xsl:param name="first-anchors" as="map(xs:string, element(tei:anchor))" select="map {}" tunnel="yes"/>
    <xsl:if test="not(@type = 'shift' and $shifts)">
      <xsl:sequence select="."/>
    </xsl:if>
    <xsl:if test=". is $first-anchors(@synch)">
      <xsl:sequence select="$shifts[@synch eq current()/@synch]"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
