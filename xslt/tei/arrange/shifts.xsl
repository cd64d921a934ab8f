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
    <xsl:variable name="additions" as="map(*)*" select="lib:shift-spans($tei,
      $tei/tei:text//tei:annotationBlock/tei:u//tei:shift[@synch][@feature = $arrange:features])"/>
    <xsl:apply-templates select="$tei" mode="arrange:shift-spans">
      <xsl:with-param name="additions" select="lib:additions-by-block($additions)" tunnel="yes"/>
      <xsl:with-param name="new-tiers" select="lib:added-tiers($additions)" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="arrange:shift-spans" on-no-match="shallow-copy"/>

  <xsl:template match="tei:annotationBlock/tei:u//tei:shift[@synch][@feature = $arrange:features]"
    mode="arrange:shift-spans" as="element(tei:anchor)">
    <anchor type="shift" synch="{@synch}"/>
  </xsl:template>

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
    <xsl:call-template name="lib:extend">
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
