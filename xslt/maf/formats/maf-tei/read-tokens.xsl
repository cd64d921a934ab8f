<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads tokens from TEI: w and pc, or else, in a document that has neither, the innermost seg elements. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="maf:is-token" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="maf:is-token"/>
  </xsl:function>

  <xsl:mode name="maf:is-token" on-no-match="fail"/>

  <xsl:template match="w | pc | *:token" mode="maf:is-token" as="xs:boolean">
    <xsl:sequence select="not(parent::w)"/>
  </xsl:template>

  <xsl:template match="seg" mode="maf:is-token" as="xs:boolean">
    <xsl:sequence select="not(seg or @type = ('fsm', 'transition') or maf:has-words(root()))"/>
  </xsl:template>

  <xsl:template match="*" mode="maf:is-token" as="xs:boolean">
    <xsl:sequence select="false()"/>
  </xsl:template>

  <xsl:function name="maf:has-words" as="xs:boolean" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="exists($root//(w | pc | *:token))"/>
  </xsl:function>

  <xsl:function name="maf:points-to-token" as="xs:boolean">
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="exists(maf:referent($pointer, $tei)[maf:is-token(.)])"/>
  </xsl:function>

  <xsl:function name="maf:tokens" as="element()*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="$tei/(* except teiHeader)//*[maf:is-token(.)]"/>
  </xsl:function>

  <!-- The position of each token, by generate-id(). -->
  <xsl:function name="maf:token-numbers" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="map:merge(maf:tokens($tei) ! map:entry(generate-id(), position()))"/>
  </xsl:function>

  <!-- A token that says something of its word is followed by a word-form, which needs an id to point to. -->
  <xsl:template match="(w | pc | seg | *:token)[maf:is-token(.)]" mode="ts:read" priority="1" as="node()+">
    <xsl:param name="maf:tei" as="element(TEI)" select="/TEI" tunnel="yes"/>
    <xsl:variable name="place" as="map(*)?" select="maf:place(., $maf:tei)"/>
    <xsl:variable name="words" as="element()*" select="(., w)[maf:is-analysed(.)]"/>
    <xsl:variable name="id" as="xs:string?"
      select="if ($words or ancestor::choice) then maf:token-id(., $maf:tei) else @xml:id"/>
    <xsl:variable name="corrected" as="xs:string?"
      select="if (choice/maf:normal-form(.)) then maf:token-text(., true()) else ()"/>
    <xsl:variable name="join" as="xs:string?"
      select="if (not(@join) and empty($place) and maf:touches-previous(.)) then 'left' else @join"/>
    <xsl:if test="$place?range">
      <xsl:sequence select="ts:warn('offsets-out-of-range',
        'The text that a token points into is missing or too short. The range is kept in ts:range.', .)"/>
    </xsl:if>
    <xsl:sequence select="$maf:line"/>
    <token>
      <xsl:sequence select="maf:attribute('xml:id', $id)"/>
      <xsl:sequence select="maf:attribute('form', (@norm, @form, $corrected)[1])"/>
      <xsl:sequence select="maf:attribute('phonetic', @phon)"/>
      <xsl:sequence select="maf:attribute('transcription', @transcr)"/>
      <xsl:sequence select="maf:attribute('transliteration', @translit)"/>
      <xsl:sequence select="maf:attribute('join', $join)"/>
      <xsl:sequence select="maf:attribute('ts:range', $place?range)"/>
      <xsl:sequence select="maf:attribute('ts:n', @n)"/>
      <xsl:sequence select="maf:attribute('ts:sentence', maf:sentences($maf:tei)(generate-id()))"/>
      <!-- Offsets of another kind, which the token had in MAF, wait under other names until ours are resolved. -->
      <xsl:for-each select="maf:described(., $maf:tei)">
        <xsl:choose>
          <xsl:when test="$place?base and name() = ('from', 'to')">
            <xsl:attribute name="maf:{name()}" select="."/>
          </xsl:when>
          <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:if test="$place?base">
        <xsl:variable name="offset" as="xs:integer?" select="maf:base-offsets($maf:tei)(generate-id($place?base))"/>
        <xsl:attribute name="from" select="$offset + $place?from"/>
        <xsl:attribute name="to" select="$offset + $place?to"/>
      </xsl:if>
      <xsl:value-of select="if (*) then maf:token-text(., false()) else ."/>
    </token>
    <xsl:for-each select="$words">
      <xsl:sequence select="$maf:line"/>
      <wordForm tokens="#{$id}">
        <xsl:sequence select="maf:attribute('form', if (parent::w) then (@norm, string()[.])[1] else ())"/>
        <xsl:call-template name="maf:analysis">
          <xsl:with-param name="entry" select="@lemmaRef"/>
        </xsl:call-template>
      </wordForm>
    </xsl:for-each>
  </xsl:template>

  <!-- A w within a w is one of the words of a contraction. -->
  <xsl:function name="maf:is-analysed" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="$token ! (@lemma or @lemmaRef or @pos or @msd or fs or @norm and parent::w
      or @ana[not(starts-with(., '#maf.attributes.'))])"/>
  </xsl:function>

  <!-- Whether a token follows another with nothing between them, and the other does not say so itself. -->
  <xsl:function name="maf:touches-previous" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="before" as="node()?" select="$token[not(parent::choice)]/preceding-sibling::node()[1]"/>
    <xsl:sequence select="
      if ($before) then exists(maf:final-token($before)[not(@join = ('right', 'both'))])
      else maf:is-inline($token/..) and maf:touches-previous($token/..)"/>
  </xsl:function>

  <xsl:function name="maf:is-inline" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = (
      'choice', 'sic', 'corr', 'orig', 'reg', 'abbr', 'expan', 'hi', 'emph', 'foreign', 'name', 'persName',
      'placeName')"/>
  </xsl:function>

  <!-- The token with which a node ends, if it does. -->
  <xsl:function name="maf:final-token" as="element()?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/self::* ! (
      if (maf:is-token(.)) then . else self::*[maf:is-inline(.)]/node()[last()] ! maf:final-token(.))"/>
  </xsl:function>

  <xsl:function name="maf:token-id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="
      if ($token/@xml:id) then $token/@xml:id else 'maf.token.' || maf:token-numbers($tei)(generate-id($token))"/>
  </xsl:function>

  <!-- Pointers to the tokens of a span with @from and @to. One without an id cannot be pointed to. -->
  <xsl:function name="maf:tokens-between" as="xs:string*">
    <xsl:param name="span" as="element()"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="numbers" as="map(*)" select="maf:token-numbers($tei)"/>
    <xsl:variable name="ends" as="attribute()*" select="$span/(@from, @to)"/>
    <xsl:variable name="first" as="xs:integer?" select="maf:referent($ends[1], $tei) ! $numbers(generate-id())"/>
    <xsl:variable name="last" as="xs:integer?" select="maf:referent($ends[2], $tei) ! $numbers(generate-id())"/>
    <xsl:sequence select="
      if (empty($first) or empty($last)) then maf:pointers($ends)
      else subsequence(maf:tokens($tei), $first, $last - $first + 1) ! ('#' || maf:token-id(., $tei))"/>
  </xsl:function>

</xsl:stylesheet>
