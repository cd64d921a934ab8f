<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a Praat TextGrid in any text form, for tei/compare.xsl. See lib/facts.xsl. Unlike the reader, this
  goes by the shape of the values and ignores the counts, so the two are unlikely to miss the same thing.

    java -jar saxon-he.jar -xsl:facts.xsl -it source=talk.TextGrid
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="values" as="element()*" select="praat:values(ts:source-text())/*"/>
    <xsl:if test="not($values[self::text][position() le 2][contains(., 'TextGrid')])">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not a Praat TextGrid.', map {'line': 1})"/>
    </xsl:if>
    <xsl:variable name="numbers" as="element()*" select="$values[self::number]"/>
    <xsl:variable name="classes" as="element()*" select="$values[self::text][praat:is-class(.)]"/>
    <ts:facts ts:origin="praat" start="{$numbers[1]}" end="{$numbers[2]}">
      <xsl:sequence select="if (contains($values[1], 'chronological'))
        then praat:chronological-tiers($classes) else praat:tiers($classes)"/>
    </ts:facts>
  </xsl:template>

  <!-- Strings and free-standing numbers. All else is comment. -->
  <xsl:function name="praat:values" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <values>
      <xsl:analyze-string select="$text" regex='("[^"]*")+|![^\n]*|\[[^\]\n"]*\]|[^\s"=!]+'>
        <xsl:matching-substring>
          <xsl:if test="starts-with(., '&quot;')">
            <text>{substring(., 2, string-length() - 2) => replace('""', '"')}</text>
          </xsl:if>
          <xsl:if test="contains('0123456789+-.,', substring(., 1, 1))">
            <xsl:where-populated><number>{praat:value(.)}</number></xsl:where-populated>
          </xsl:if>
        </xsl:matching-substring>
      </xsl:analyze-string>
    </values>
  </xsl:function>

  <!-- Praat reads fractions and percentages too, and ignores letters after a number. -->
  <xsl:function name="praat:value" as="xs:decimal?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="numbers" as="xs:decimal*" select="
      if ($word castable as xs:decimal) then xs:decimal($word)
      else tokenize($word, '/') ! lib:number(replace(., '([0-9])[\p{L}%;,][\p{L};,.]*$', '$1'))"/>
    <xsl:sequence select="
      if (contains($word, '/')) then $numbers[1] div $numbers[2][. ne 0]
      else if (ends-with($word, '%')) then $numbers div 100
      else $numbers"/>
  </xsl:function>

  <!-- A tier's name or a label may be the same word, but then no string and number follow. -->
  <xsl:function name="praat:is-class" as="xs:boolean">
    <xsl:param name="text" as="element(text)"/>
    <xsl:sequence select="$text = ('IntervalTier', 'TextTier')
      and $text/following-sibling::*[1]/self::text and $text/following-sibling::*[2]/self::number"/>
  </xsl:function>

  <!-- A tier is its class, name, start and end, and then all up to the next class. -->
  <xsl:function name="praat:tiers" as="element(ts:tier)*">
    <xsl:param name="classes" as="element()*"/>
    <xsl:for-each-group select="$classes[1]/(., following-sibling::*)" group-starting-with="text[praat:is-class(.)]">
      <xsl:sequence select="praat:tier(., subsequence(current-group(), 5)[self::text])"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- After all the tiers' heads, each item is its tier's number, its times and its label. -->
  <xsl:function name="praat:chronological-tiers" as="element(ts:tier)*">
    <xsl:param name="classes" as="element()*"/>
    <xsl:variable name="end-of-heads" as="element()?" select="$classes[last()]/following-sibling::*[3]"/>
    <xsl:variable name="labels" as="map(xs:decimal, element()+)">
      <xsl:map>
        <xsl:for-each-group select="tail($classes[last()]/following-sibling::text)"
          group-by="praat:tier-number(., $end-of-heads)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="$classes ! praat:tier(., $labels(position()))"/>
  </xsl:function>

  <!-- Three numbers stand before the label of an interval, and two before that of a point. -->
  <xsl:function name="praat:tier-number" as="xs:decimal?">
    <xsl:param name="label" as="element(text)"/>
    <xsl:param name="end-of-heads" as="element()?"/>
    <xsl:variable name="of-interval" as="element()?" select="$label/preceding-sibling::*[3][. >> $end-of-heads]"/>
    <xsl:sequence select="($of-interval/self::number, $label/preceding-sibling::*[2]/self::number)[1]"/>
  </xsl:function>

  <xsl:function name="praat:tier" as="element(ts:tier)">
    <xsl:param name="class" as="element()"/>
    <xsl:param name="labels" as="element()*"/>
    <xsl:variable name="name" as="element()" select="$class/following-sibling::*[1]"/>
    <xsl:variable name="start" as="element()" select="$name/following-sibling::*[1]"/>
    <xsl:variable name="end" as="element()?" select="$start/following-sibling::*[1]"/>
    <ts:tier ts:key="{$name}" class="{$class}" start="{$start}" end="{$end}">
      <xsl:sequence select="
        if ($class eq 'IntervalTier') then praat:intervals($labels, ($start, $end)) else praat:points($labels)"/>
    </ts:tier>
  </xsl:function>

  <xsl:function name="praat:points" as="element(ts:annotation)*">
    <xsl:param name="labels" as="element()*"/>
    <xsl:for-each select="$labels">
      <ts:annotation ts:start="{preceding-sibling::*[1]}" ts:end="{preceding-sibling::*[1]}">{.}</ts:annotation>
    </xsl:for-each>
  </xsl:function>

  <!-- An empty interval is only a gap, but a boundary that neither a label nor the tier accounts for is a fact. -->
  <xsl:function name="praat:intervals" as="element()*">
    <xsl:param name="labels" as="element()*"/>
    <xsl:param name="tier-times" as="element()*"/>
    <xsl:for-each select="$labels[string()]">
      <ts:annotation ts:start="{preceding-sibling::*[2]}" ts:end="{preceding-sibling::*[1]}">{.}</ts:annotation>
    </xsl:for-each>
    <xsl:for-each-group select="$labels ! (preceding-sibling::*[2], preceding-sibling::*[1])" group-by=".">
      <xsl:if test="not(. = $tier-times or current-group()/following-sibling::text[1][string()])">
        <boundary ts:key="{.}" time="{.}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
