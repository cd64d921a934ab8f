<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads tokens from TEI. The elements that stand-off tokens point into make up one primary text, a line each. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="maf:has-words" as="xs:boolean" select="exists($maf:tei//(w | pc | *:token))"/>
  <xsl:variable name="maf:tokens" as="element()*" select="$maf:tei/(* except teiHeader)//*[maf:is-token(.)]"/>
  <xsl:variable name="maf:numbers" as="map(xs:string, xs:integer)"
    select="map:merge($maf:tokens ! map:entry(generate-id(), position()))"/>
  <xsl:variable name="maf:bases" as="element()*">
    <xsl:for-each-group select="$maf:tokens ! maf:place(.)?base" group-by="generate-id()">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:variable>
  <xsl:variable name="maf:base-offsets" as="map(xs:string, xs:integer)">
    <xsl:map>
      <xsl:iterate select="$maf:bases">
        <xsl:param name="offset" as="xs:integer" select="0"/>
        <xsl:map-entry key="generate-id()" select="$offset"/>
        <xsl:next-iteration>
          <xsl:with-param name="offset" select="$offset + string-length() + 1"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:variable>

  <xsl:function name="maf:is-token" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists(if ($maf:has-words) then $element[self::w or self::pc or self::*:token][not(parent::w)]
      else $element/self::seg[not(seg or @type = ('fsm', 'transition'))])"/>
  </xsl:function>

  <!--
    A stand-off token's "range" as it is written and, if its element is there and long enough, "base", "from" and
    "to".
  -->
  <xsl:function name="maf:place" as="map(*)?">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="parts" as="xs:string*" select="
      if ($token/@startPos) then ((lib:target($token/ancestor-or-self::*[@offsetBase][1]/@offsetBase), '')[1],
        string($token/@startPos), string(number($token/@endPos) - number($token/@startPos)))
      else $token/(@corresp, @target)[contains(., 'string-range(')][1] ! tokenize(., '[(),]')[position() = 2 to 4]
        ! normalize-space(translate(., &quot;'#&quot;, ''))"/>
    <xsl:if test="exists($parts)">
      <xsl:variable name="base" as="element()?" select="maf:referent($parts[1])"/>
      <xsl:variable name="from" as="xs:double" select="number($parts[2])"/>
      <xsl:variable name="to" as="xs:double" select="$from + number($parts[3])"/>
      <xsl:sequence select="if ($base and 0 le $from and $from le $to and $to le maf:length($base))
        then map {'base': $base, 'from': xs:integer($from), 'to': xs:integer($to)}
        else map {'range': string-join($parts, ',')}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="maf:length" as="xs:integer" cache="yes">
    <xsl:param name="base" as="element()"/>
    <xsl:sequence select="string-length($base)"/>
  </xsl:function>

  <xsl:template match="(w | pc | seg | *:token)[maf:is-token(.)]" mode="ts:read" priority="1" as="node()+">
    <xsl:variable name="place" as="map(*)?" select="maf:place(.)"/>
    <xsl:variable name="analysed" as="xs:boolean" select="@lemma or @lemmaRef or @pos or @msd or fs
      or @ana[not(starts-with(., '#maf.attributes.'))]"/>
    <xsl:variable name="id" as="xs:string?" select="(@xml:id, .[$analysed] ! maf:token-id(.))[1]"/>
    <xsl:sequence select="ts:warn('offsets-out-of-range', 'The text that a token points into is missing or too short.
      The range is kept in ts:range.', .[$place?range]), $maf:line"/>
    <token>
      <xsl:sequence select="
        maf:attribute('xml:id', $id), maf:attribute('form', (@norm, @form)[1]), maf:attribute('phonetic', @phon),
        maf:attribute('transcription', @transcr), maf:attribute('transliteration', @translit),
        maf:attribute('join', (@join, 'left'[empty($place)][current()/preceding-sibling::node()[1]/self::*
          [maf:is-token(.)][not(@join = ('right', 'both'))]])[1]),
        maf:attribute('ts:range', $place?range), maf:attribute('ts:n', @n), maf:described(.)"/>
      <xsl:if test="$place?base">
        <xsl:attribute name="from" select="$place?from + $maf:base-offsets(generate-id($place?base))"/>
        <xsl:attribute name="to" select="$place?to + $maf:base-offsets(generate-id($place?base))"/>
      </xsl:if>
      <xsl:value-of select=".//text()[not(ancestor::fs)]" separator=""/>
    </token>
    <xsl:if test="$analysed">
      <xsl:sequence select="$maf:line"/>
      <wordForm tokens="#{$id}">
        <xsl:call-template name="maf:analysis">
          <xsl:with-param name="entry" select="@lemmaRef"/>
        </xsl:call-template>
      </wordForm>
    </xsl:if>
  </xsl:template>

  <xsl:function name="maf:token-id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="'maf.token.' || $maf:numbers(generate-id($token))"/>
  </xsl:function>

  <!-- The tokens of a span with @from and @to. One without an id cannot be pointed to. -->
  <xsl:function name="maf:range" as="xs:string*">
    <xsl:param name="span" as="element()"/>
    <xsl:variable name="ends" as="xs:integer*"
      select="$span/(@from, @to) ! maf:referent(.) ! $maf:numbers(generate-id())"/>
    <xsl:sequence select="if (count($ends) eq 2)
      then subsequence($maf:tokens, $ends[1], $ends[2] - $ends[1] + 1) ! ('#' || (@xml:id, maf:token-id(.))[1])
      else maf:pointers($span/(@from, @to))"/>
  </xsl:function>

</xsl:stylesheet>
