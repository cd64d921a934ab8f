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

  <!--
    A shift holds until the speaker's next one, so it gives a span in each utterance up to that. It leaves an anchor.
  -->
  <xsl:function name="arrange:shift-spans" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="$tei/tei:text//tei:annotationBlock/tei:u"/>
    <xsl:variable name="shifts" as="element(tei:shift)*"
      select="$utterances//tei:shift[@synch][@feature = $arrange:features]"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="$utterances" group-by="lib:tier-id(.)">
        <xsl:sequence select="
          for $feature in distinct-values($shifts/@feature) return arrange:stretches(current-group(), $feature)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="anchors" as="map(*)*">
      <xsl:for-each select="$shifts">
        <xsl:variable name="anchor" as="element()"><anchor type="shift" synch="{@synch}"/></xsl:variable>
        <xsl:map-entry key="generate-id()" select="map {'instead': $anchor}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="arrange:changed($tei, ($anchors, arrange:span-addition($tei, $entries, 'inclusion')))"/>
  </xsl:function>

  <xsl:function name="arrange:stretches" as="map(*)*">
    <xsl:param name="utterances" as="element(tei:u)+"/>
    <xsl:param name="feature" as="xs:string"/>
    <xsl:iterate select="$utterances">
      <xsl:param name="state" as="xs:string" select="'normal'"/>
      <xsl:variable name="u" as="element(tei:u)" select="."/>
      <xsl:variable name="shifts" as="element()*" select=".//tei:shift[@synch][@feature = $feature]"/>
      <xsl:variable name="values" as="xs:string+" select="$state, $shifts ! string((@new, 'normal')[1])"/>
      <xsl:variable name="points" as="xs:string+" select="../@start, $shifts ! @synch, ../@end"/>
      <xsl:for-each select="
        for $i in 1 to count($values)
        return [$values[$i], $points[$i], $points[$i + 1]][?1 ne 'normal'][$i gt 1 or ?2 ne ?3]">
        <xsl:variable name="span" as="element()"><span from="{?2}" to="{?3}">{?1}</span></xsl:variable>
        <xsl:sequence select="map {'u': $u, 'type': $feature, 'span': $span}"/>
      </xsl:for-each>
      <xsl:next-iteration>
        <xsl:with-param name="state" select="$values[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- A span can become two shifts if it is one word, and the utterance has a place for each of its points. -->
  <xsl:function name="arrange:shifts" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="candidates" as="element(tei:span)*"
      select="$tei/tei:text//tei:spanGrp[@type = $arrange:features]/tei:span"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="$candidates[lib:token(.) eq .]
      [every $point in (@from, @to) satisfies $point = ../..[tei:u]/(@start, @end, tei:u//tei:anchor/@synch)]"/>
    <xsl:variable name="changes" as="map(*)*">
      <xsl:for-each-group select="$spans" group-by="generate-id(../..)">
        <xsl:variable name="block" as="element()" select="../.."/>
        <xsl:variable name="shifts" as="element(tei:shift)*">
          <xsl:for-each select="current-group()">
            <shift feature="{../@type}" new="{.}" synch="{@from}"/>
            <xsl:if test="not(following-sibling::*[1][@from eq current()/@to] intersect current-group())">
              <shift feature="{../@type}" new="normal" synch="{@to}"/>
            </xsl:if>
          </xsl:for-each>
        </xsl:variable>
        <xsl:variable name="anchors" as="element()*" select="$block/tei:u//tei:anchor"/>
        <xsl:variable name="loose" as="element()*" select="$shifts[not(@synch = $anchors/@synch)]"/>
        <xsl:for-each-group select="$anchors" group-by="@synch">
          <xsl:sequence select="current-group() ! map:entry(generate-id(), map {'instead': (.[not(@type = 'shift')],
            (if (position() eq 1) then $shifts[@synch eq current-grouping-key()] else ()))})"/>
        </xsl:for-each-group>
        <xsl:map-entry key="generate-id($block/tei:u)"
          select="map {'first': $loose[@synch eq $block/@start], 'last': $loose[@synch ne $block/@start]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
      ts:inform('kept-as-span', 'A span that is not one word, or whose ends have no place in the text, stays a span.',
        $candidates except $spans),
      arrange:changed($tei, ($changes, arrange:span-removal($spans)))"/>
  </xsl:function>

</xsl:stylesheet>
