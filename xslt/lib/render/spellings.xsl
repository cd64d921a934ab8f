<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reads a spelling as the parser would. So the renderer knows what a sign of its own will be taken for, and whether the
  spelling in @rend still means what its element says. Only then is it used.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The symbol that a text is in the table "from" or "to" of a rendering. -->
  <xsl:function name="notation:read" as="element(ts:symbol)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="notation:reading($text, $side, $rendering)?symbol"/>
  </xsl:function>

  <!-- That "symbol", and the "element" if it is a pause, gap or event. -->
  <xsl:function name="notation:reading" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="$rendering?place ! notation:reading-in($text, $side, ?root, ?pointer, ?is-speech)"/>
  </xsl:function>

  <!-- Spellings repeat, and each is tried against many patterns. -->
  <xsl:function name="notation:reading-in" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="root" as="node()"/>
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="is-speech" as="xs:boolean"/>
    <xsl:variable name="table" as="map(*)" select="notation:rendering-in($root, $pointer, $is-speech)($side)"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="notation:symbol($text, $table)"/>
    <xsl:sequence select="map {
      'symbol': $symbol, 'element': $symbol[@role = ('pause', 'gap', 'event')] ! notation:element(., $text, $table)}"/>
  </xsl:function>

  <!-- Where no convention is known, a spelling may be that of any. -->
  <xsl:function name="notation:readings-anywhere" as="element()*" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:for-each select="$notation:all-tables">
      <xsl:variable name="table" as="map(*)" select="."/>
      <xsl:sequence select="
        notation:symbol($text, .)[@role = ('pause', 'gap', 'event')] ! notation:element(., $text, $table)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:variable name="notation:all-tables" as="map(*)+" select="$notation:names ! notation:table(., (), ())"/>

  <!-- EXMARaLDA has the spelling of an event on its desc. -->
  <xsl:function name="notation:rend-of" as="attribute(rend)?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="($element/@rend, $element/tei:desc/@rend)[1]"/>
  </xsl:function>

  <!-- The sign of a pause, gap or event that has a spelling of its own, and else that of the next rule. -->
  <xsl:template mode="notation:sign" as="map(*)" priority="3" match="
    tei:pause[notation:rend-of(.)] | tei:gap[notation:rend-of(.)] | tei:vocal[notation:rend-of(.)]
    | tei:kinesic[notation:rend-of(.)] | tei:incident[notation:rend-of(.)]">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <!-- The spelling of an event of a tier also has the white space round it. -->
    <xsl:variable name="text" as="xs:string"
      select="if (@source) then normalize-space(notation:rend-of(.)) else string(notation:rend-of(.))"/>
    <xsl:variable name="meant" as="element()?" select="notation:meant($text, ., 'to', $rendering)"/>
    <xsl:variable name="fits-its-place" as="xs:boolean"
      select="$rendering?same or not(ancestor::tei:w) and notation:is-neutral($rendering?from)"/>
    <xsl:choose>
      <xsl:when test="$meant and $fits-its-place">
        <xsl:sequence select="notation:as-read(., $text, $meant, $rendering)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="sign" as="map(*)"><xsl:next-match/></xsl:variable>
        <!-- A spelling says nothing that the element does not. Any other value of @rend is left over. -->
        <xsl:variable name="is-spelling" as="xs:boolean" select="notation:reading($text, 'from', $rendering)?element
          or notation:meant($text, ., 'from', $rendering) or normalize-space() and contains($text, normalize-space())"/>
        <xsl:sequence select="if ($is-spelling) then notation:expressing($sign, .//@rend) else $sign"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What a spelling is read as, if that is what the element says. -->
  <xsl:function name="notation:meant" as="element()?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <!-- A spelling that repeats a description is of no use once a user's rule has changed that. A sign like °h is. -->
    <xsl:variable name="descriptions" as="xs:string*" select="
      $element/tei:desc ! (if (contains($text, .)) then lib:rendered-text(.//text()) else string())"/>
    <xsl:variable name="meaning" as="xs:string" select="notation:meaning($element, $descriptions)"/>
    <xsl:variable name="own" as="element()?" select="notation:reading($text, $side, $rendering)?element"/>
    <xsl:choose>
      <!-- A pause that would outlast its utterance has kept only its spelling. -->
      <xsl:when test="
        $own and (notation:meaning($own, $own/tei:desc) eq $meaning or $own/self::tei:pause and $meaning eq 'pause')">
        <xsl:sequence select="$own"/>
      </xsl:when>
      <xsl:when test="not(notation:is-neutral($rendering($side)))"/>
      <xsl:when test="notation:is-framed($text, $element)">
        <xsl:sequence select="$element"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:readings-anywhere($text)[notation:meaning(., tei:desc) eq $meaning][1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="notation:meaning" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="descriptions" as="xs:string*"/>
    <xsl:value-of separator="|">
      <xsl:sequence select="local-name($element)[. = ('pause', 'gap')]"/>
      <xsl:sequence select="$element/self::tei:pause ! (@type, @dur) ! string()"/>
      <xsl:sequence select="$element/self::tei:gap ! (@reason, @quantity) ! string()"/>
      <xsl:sequence select="notation:other-speaker($element) ! string()"/>
      <xsl:sequence select="$descriptions"/>
    </xsl:value-of>
  </xsl:function>

  <!-- Whether a text is an event's description in brackets of some kind, as Transcriber's "[pronounce=ta]+" is. -->
  <xsl:function name="notation:is-framed" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="description" as="xs:string" select="string-join($element/tei:desc ! lib:description(.))"/>
    <xsl:sequence select="not($element/(self::tei:pause | self::tei:gap)) and (
      some $label in ($description, $element/@type || '=' || $description) satisfies
        matches(substring-before($text, $label), '^[+\[({*&lt;-]+$')
        and matches(substring-after($text, $label), '^[\])}*>+-]+$'))"/>
  </xsl:function>

  <!-- The sign of an element whose $text is read as $meant. -->
  <xsl:function name="notation:as-read" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="meant" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="names" as="xs:string*"
      select="$meant/@* ! name()[. = ('type', 'subtype', 'dur', 'reason', 'unit', 'quantity', 'who')]"/>
    <xsl:sequence select="notation:in-one-piece($element, $text, $rendering)
      => notation:expressing(($element/@*[name() = $names], $element//@rend))
      => notation:losing(notation:lost-kind($element, $meant, $rendering))"/>
  </xsl:function>

  <!-- The sign of an element that is written as one text, descriptions and all. -->
  <xsl:function name="notation:in-one-piece" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="role" as="xs:string" select="(local-name($element)[. = ('pause', 'gap')], 'event')[1]"/>
    <xsl:variable name="lost" as="map(*)*">
      <xsl:for-each select="$element/(tei:desc/* | *[not(self::tei:desc)])">
        <xsl:variable name="is-written" as="xs:boolean"
          select="normalize-space() and contains($text, normalize-space())"/>
        <xsl:sequence select="
          lib:leftover(., 'lost-markup', if ($is-written) then 'is written as plain text' else 'is left out')"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map {
      'before': notation:apart(notation:text($text, $role, ()), $element, $rendering),
      'content': (),
      'expressed': $element/@who[not(notation:other-speaker($element))][$element/ancestor::tei:u],
      'details': $element/tei:desc/@*,
      'lost': $lost}"/>
  </xsl:function>

</xsl:stylesheet>
