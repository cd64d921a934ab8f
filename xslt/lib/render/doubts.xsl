<?xml version="1.0" encoding="UTF-8"?>
<!-- Uncertainty and alternatives (6.5). A convention has brackets for them, or codes that follow the words. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:unclear" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="part" as="element(ts:symbol)?" select="$rendering?to?by-role?part[@element = 'unclear'][1]"/>
    <xsl:variable name="brackets" as="map(*)?" select="notation:doubt-brackets($rendering)"/>
    <xsl:variable name="code" as="element(ts:symbol)?" select="notation:doubt-code(false(), $rendering)"/>
    <xsl:variable name="only-child" as="element()?" select="notation:only-child(.)"/>
    <xsl:variable name="rend" as="attribute(rend)?"
      select="@rend[. = ('code', 'joined-code', 'continues', 'continued')]"/>
    <xsl:variable name="sign" as="map(*)">
      <xsl:choose>
        <xsl:when test="ancestor::tei:w">
          <xsl:sequence select="
            if ($part) then notation:as-part($part)
            else notation:as-text(., 'doubt about part of a word', $rendering)"/>
        </xsl:when>
        <xsl:when test="not($rendering?exact or notation:speech(.))">
          <xsl:sequence select="notation:as-text(., 'doubt without words', $rendering)"/>
        </xsl:when>
        <xsl:when test="exists($brackets) and not($rendering?exact) and $only-child/self::tei:unclear">
          <xsl:sequence select="map {}"/>
        </xsl:when>
        <xsl:when test="exists($brackets)">
          <xsl:sequence select="map {
            'before': if ($rendering?exact and $rend = 'continued') then () else $brackets?before,
            'after': if ($rendering?exact and $rend = 'continues') then () else $brackets?after}"/>
        </xsl:when>
        <!-- The codes for other readings say that there is doubt. -->
        <xsl:when test="$code and $only-child/self::tei:choice/*[2][notation:is-coded-reading(., $rendering)]">
          <xsl:sequence select="map {}"/>
        </xsl:when>
        <xsl:when test="$code and ($rendering?exact or notation:is-whole-words(.))">
          <xsl:sequence select="
            notation:as-code(., notation:text(notation:code-space(., $rendering) || $code/@text, 'mark', 'left'),
              $rendering)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="notation:as-text(., 'doubt', $rendering)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="notation:expressing($sign, $rend)"/>
  </xsl:template>

  <xsl:function name="notation:doubt-brackets" as="map(*)?">
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="open" as="element(ts:symbol)?" select="$rendering?to?by-role?open[@element = 'unclear'][1]"/>
    <xsl:variable name="close" as="element(ts:symbol)?" select="$rendering?to?by-role?close[@element = 'unclear'][1]"/>
    <xsl:variable name="pad" as="xs:string" select="if ($open/@padded and not($rendering?exact)) then ' ' else ''"/>
    <xsl:if test="$open">
      <xsl:sequence select="map {
        'before': notation:text($open/@text || $pad, 'open', 'right'),
        'after': notation:text($pad || $close/@text, 'close', 'left')}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:doubt-code" as="element(ts:symbol)?">
    <xsl:param name="has-reading" as="xs:boolean"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="$rendering?to?by-role?mark[@element = 'unclear'][contains(@text, '{}') eq $has-reading][1]"/>
  </xsl:function>

  <xsl:function name="notation:code-space" as="xs:string">
    <xsl:param name="unclear" as="element()?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="if ($rendering?exact and $unclear/@rend = 'joined-code') then '' else ' '"/>
  </xsl:function>

  <!-- EXMARaLDA marks each word of a doubtful passage. The first and last of them get the brackets. -->
  <xsl:function name="notation:word-doubt" as="map(*)?">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:if test="notation:is-uncertain($w)">
      <xsl:variable name="is-enclosed" as="xs:boolean" select="exists($w/ancestor::tei:unclear)"/>
      <xsl:sequence select="notation:doubt-brackets($rendering) ! map {
        'before': if ($is-enclosed or notation:is-uncertain(notation:previous($w))) then () else ?before,
        'after': if ($is-enclosed or notation:is-uncertain(notation:next($w))) then () else ?after}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:is-uncertain" as="xs:boolean">
    <xsl:param name="element" as="element()?"/>
    <xsl:sequence select="notation:kinds($element/self::tei:w/(@type, @subtype)) = 'uncertain'"/>
  </xsl:function>

  <!-- Alternatives need the brackets of doubt round them, and round nothing else. -->
  <xsl:template match="tei:choice" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="is-enclosed" as="xs:boolean" select="parent::tei:unclear and notation:only-child(..) is ."/>
    <xsl:variable name="needs-brackets" as="xs:boolean"
      select="not($is-enclosed) and $rendering?to?by-role?alternative and not(ancestor::tei:w)"/>
    <xsl:sequence select="
      map:merge((map {'content': *}, if ($needs-brackets) then notation:doubt-brackets($rendering) else ()))"/>
  </xsl:template>

  <!-- Each child of a choice is a reading. Besides its own sign, it has that which parts it from the one before. -->
  <xsl:template match="tei:choice/*" mode="notation:sign" as="map(*)" priority="5">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="separator" as="element(ts:symbol)?" select="
      if (not(ancestor::tei:w) or notation:is-neutral($rendering?to)) then $rendering?to?by-role?alternative[1]
      else ()"/>
    <xsl:variable name="own" as="map(*)">
      <xsl:choose>
        <!-- The sign is NIST's. -->
        <xsl:when test="notation:is-null-reading(.) and not($rendering?exact)">
          <xsl:sequence select="map {'before': lib:text('@')}"/>
        </xsl:when>
        <xsl:when test="self::tei:seg[not(@type != 'alternative')] or self::tei:unclear">
          <xsl:sequence select="map {'expressed': @type}"/>
        </xsl:when>
        <xsl:otherwise><xsl:next-match/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="frame" as="xs:string?" select="notation:doubt-code(true(), $rendering)/@text"/>
    <xsl:variable name="has-null" as="xs:boolean" select="$rendering?exact or notation:is-neutral($rendering?to)"/>
    <xsl:choose>
      <xsl:when test="notation:is-null-reading(.) and not($has-null)">
        <xsl:sequence select="notation:left-out(., 'an alternative without words', (), $rendering)"/>
      </xsl:when>
      <xsl:when test="not(preceding-sibling::*[$has-null or not(notation:is-null-reading(.))])">
        <xsl:variable name="is-coded" as="xs:boolean"
          select="exists(following-sibling::*[notation:is-coded-reading(., $rendering)])"/>
        <xsl:sequence select="
          notation:within($own, notation:scope($is-coded and notation:needs-scope(.), $rendering))"/>
      </xsl:when>
      <xsl:when test="$separator">
        <xsl:sequence select="
          notation:within($own, map {'before': notation:text($separator/@text, 'alternative', 'both')})"/>
      </xsl:when>
      <xsl:when test="notation:is-coded-reading(., $rendering)">
        <xsl:variable name="opening" as="xs:string"
          select="notation:code-space(../.., $rendering) || substring-before($frame, '{}')"/>
        <xsl:sequence select="notation:within($own, map {
          'before': notation:text($opening, 'open', 'both'),
          'after': (notation:text(substring-after($frame, '{}'), 'close', 'left'), $rendering?space)})"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:left-out(., 'such a second reading', $rendering?nothing, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The alternative that nothing was said. -->
  <xsl:function name="notation:is-null-reading" as="xs:boolean">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="exists($reading/self::tei:seg[not(node() or ancestor::tei:w)][../*/node()])"/>
  </xsl:function>

  <!-- A code holds plain words only. -->
  <xsl:function name="notation:is-coded-reading" as="xs:boolean">
    <xsl:param name="reading" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="notation:doubt-code(true(), $rendering) and ($rendering?exact or $reading/node()
      and notation:is-whole-words($reading/..) and not($reading//*[not(self::tei:w[notation:is-plain(.)])]))"/>
  </xsl:function>

</xsl:stylesheet>
