<?xml version="1.0" encoding="UTF-8"?>
<!-- The stretches that shifts mark (5.6), as additions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:imply="urn:tei-spoken:private:implied"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="imply:shift-feature" as="xs:string">
    <xsl:param name="shift" as="element(shift)"/>
    <xsl:sequence select="string(($shift/@feature, 'shift')[1])"/>
  </xsl:function>

  <!-- The additions for each feature of these shifts. A shift holds until the speaker's next one of that feature. -->
  <xsl:function name="lib:shift-spans" as="map(*)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="shifts" as="element(shift)*"/>
    <xsl:variable name="by-utterance" as="map(xs:string, element(shift)+)" select="
      map:merge($shifts ! map:entry(generate-id(imply:shifted(.)), .), map {'duplicates': 'combine'})"/>
    <xsl:variable name="features" as="xs:string*" select="distinct-values($shifts ! imply:shift-feature(.))"/>
    <xsl:for-each-group select="if ($shifts) then $tei/text/body//annotationBlock/u else ()"
      group-by="lib:tier-id(.)">
      <xsl:sequence select="
        for $feature in $features return imply:feature-spans(current-group(), $feature, $by-utterance)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The utterance in which a shift takes effect. For one between utterances, that is its speaker's next. -->
  <xsl:function name="imply:shifted" as="element(u)?">
    <xsl:param name="shift" as="element(shift)"/>
    <xsl:sequence select="
      if ($shift/ancestor::u) then $shift/ancestor::u[1]
      else $shift/following::u[not($shift/@who) or ../@who = $shift/@who][1]"/>
  </xsl:function>

  <xsl:function name="imply:feature-spans" as="map(*)*">
    <xsl:param name="utterances" as="element(u)+"/>
    <xsl:param name="feature" as="xs:string"/>
    <xsl:param name="by-utterance" as="map(*)"/>
    <xsl:iterate select="$utterances">
      <xsl:param name="carried-over" as="xs:string" select="'normal'"/>
      <xsl:variable name="u" as="element(u)" select="."/>
      <xsl:variable name="shifts" as="element()*"
        select="$by-utterance(generate-id())[imply:shift-feature(.) eq $feature]"/>
      <xsl:variable name="values" as="xs:string+" select="$carried-over, $shifts ! string((@new, 'normal')[1])"/>
      <xsl:variable name="points" as="xs:string+" select="../@start, $shifts ! imply:shift-point(., $u), ../@end"/>
      <xsl:for-each select="$values">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <!-- A value that is carried over gives no span if a shift ends it at once. -->
        <xsl:if test=". ne 'normal' and ($i gt 1 or $points[1] ne $points[2])">
          <xsl:variable name="span" as="element(span)">
            <span from="{$points[$i]}" to="{$points[$i + 1]}">{.}</span>
          </xsl:variable>
          <xsl:sequence select="map {'u': $u, 'type': $feature, 'span': $span, 'relation': 'inclusion'}"/>
        </xsl:if>
      </xsl:for-each>
      <xsl:next-iteration>
        <xsl:with-param name="carried-over" select="$values[last()]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="imply:shift-point" as="xs:string">
    <xsl:param name="shift" as="element(shift)"/>
    <xsl:param name="u" as="element(u)"/>
    <xsl:variable name="is-inside" as="xs:boolean"
      select="$shift/ancestor::u or lib:time-at($shift/@synch) gt lib:time-at($u/../@start)"/>
    <xsl:sequence select="if ($is-inside) then $shift/@synch else $u/../@start"/>
  </xsl:function>

</xsl:stylesheet>
