<?xml version="1.0" encoding="UTF-8"?>
<!-- The prefixes and suffixes that stand for a word's kinds and its language. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    A word's affixes as a sign (signs.xsl), which also has the "kinds" that they stand for. An affix is a map of its
    "symbol" and "text", and perhaps of the "kind" and the "attribute" that it is for.
  -->
  <xsl:function name="notation:affixes" as="map(*)">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="spelled" as="map(*)*" select="notation:spelled-affixes($w/@rend, $rendering?from)"/>
    <xsl:variable name="covered" as="attribute()*"
      select="if ($rendering?same and exists($spelled)) then notation:still-meant($spelled, $w, $rendering) else ()"/>
    <xsl:variable name="language" as="attribute()?"
      select="($w/@xml:lang, $w/ancestor::tei:foreign[1]/@xml:lang)[1] except $covered"/>
    <xsl:variable name="of-kinds" as="map(*)*"
      select="notation:kind-affixes($w/(@type, @subtype) except $covered, $w, $rendering)"/>
    <xsl:variable name="of-language" as="map(*)?" select="$language ! notation:language-affix(., $rendering)"/>
    <xsl:variable name="affixes" as="map(*)*" select="if ($covered) then $spelled else (), $of-kinds, $of-language"/>
    <xsl:map>
      <xsl:map-entry key="'before'" select="$affixes[?symbol/@role = 'prefix'] ! notation:affix-text(., $w)"/>
      <xsl:map-entry key="'after'" select="$affixes[?symbol/@role = 'suffix'] ! notation:affix-text(., $w)"/>
      <xsl:map-entry key="'kinds'" select="$of-kinds?kind"/>
      <xsl:map-entry key="'expressed'" select="$covered, $of-kinds?value, $w/@rend[exists($spelled)],
        $language[exists($of-language) or notation:is-surrounding-language(., $rendering)]"/>
      <xsl:map-entry key="'lost'" select="$of-kinds ! (
        if (not(?text)) then notation:approximated(?attribute, (), 'where a retracing begins', $rendering)
        else if (notation:kind(?symbol/@type) eq ?kind) then ()
        else notation:approximated(?attribute, ?text, 'a word that is ' || lib:quoted(?kind), $rendering))"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="notation:spelled-affixes" as="map(*)*">
    <xsl:param name="rend" as="attribute(rend)?"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:for-each select="tokenize($rend)">
      <xsl:variable name="text" as="xs:string" select="."/>
      <xsl:sequence select="($table?by-role?prefix, $table?by-role?suffix)[notation:is-spelling($text, .)][1]
        ! map {'symbol': ., 'text': $text}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The attributes for which the spelled affixes stand, unless one of them has been edited since. -->
  <xsl:function name="notation:still-meant" as="attribute()*">
    <xsl:param name="spelled" as="map(*)+"/>
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="meant" as="attribute()*"
      select="notation:affix-attributes($spelled, $rendering?to, $w/ancestor::tei:seg[@xml:lang][1]/@xml:lang)"/>
    <xsl:variable name="found" as="attribute()*"
      select="for $each in $meant return $w/@*[name() eq name($each)][. eq $each]"/>
    <xsl:if test="count($found) eq count($meant) and count($spelled) le 3">
      <xsl:sequence select="$found"/>
    </xsl:if>
  </xsl:function>

  <!-- A word has room for one prefix and one suffix. The "value" of one that has any is the word's @subtype. -->
  <xsl:function name="notation:kind-affixes" as="map(*)*">
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="affixes" as="map(*)*">
      <xsl:for-each select="$attributes">
        <xsl:variable name="attribute" as="attribute()" select="."/>
        <xsl:for-each select="notation:kinds(.)">
          <xsl:variable name="symbol" as="element(ts:symbol)?" select="notation:affix-symbol(., $rendering)"/>
          <xsl:variable name="has-value" as="xs:boolean" select="contains($symbol/@text, '{}')"/>
          <xsl:variable name="value" as="attribute()?"
            select="if ($has-value) then $w/@subtype except $attribute else ()"/>
          <xsl:variable name="text" as="xs:string?" select="$symbol ! notation:spelling(., $value)"/>
          <xsl:if test="$symbol and notation:is-spelling($text, $symbol)">
            <xsl:sequence select="map {'symbol': $symbol, 'kind': ., 'attribute': $attribute, 'value': $value,
              'text': if (notation:is-marked-later($w, ., $rendering)) then '' else $text}"/>
          </xsl:if>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="$affixes[?symbol/@role = 'prefix'][1], $affixes[?symbol/@role = 'suffix'][1]"/>
  </xsl:function>

  <xsl:function name="notation:affix-symbol" as="element(ts:symbol)?">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*"
      select="$rendering?to?by-role ! (?prefix, ?suffix)[not(@attribute)]"/>
    <xsl:sequence select="($symbols[notation:kind(@type) eq $kind], $symbols[tokenize(@near) = $kind])[1]"/>
  </xsl:function>

  <!-- Of the words that one code takes back, only the last gets the sign. -->
  <xsl:function name="notation:is-marked-later" as="xs:boolean">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="$kind = $rendering?from?by-role?mark/@words
      and exists(notation:codes-over($w, $rendering)[1][. >> $w/following-sibling::tei:w[1]])"/>
  </xsl:function>

  <xsl:function name="notation:affix-text" as="text()?">
    <xsl:param name="affix" as="map(*)"/>
    <xsl:param name="w" as="element()"/>
    <xsl:variable name="joins" as="xs:boolean"
      select="$affix?symbol/@type = 'assimilated' and notation:previous($w)/self::tei:w"/>
    <xsl:sequence select="$affix ! notation:text(?text, ?symbol/@role, if ($joins) then 'both' else ())"/>
  </xsl:function>

  <xsl:function name="notation:language-affix" as="map(*)?">
    <xsl:param name="language" as="attribute(xml:lang)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="code" as="xs:string?" select="lib:language-code($language)"/>
    <xsl:if test="$code and ($rendering?exact or not(notation:is-surrounding-language($language, $rendering)))">
      <xsl:sequence select="$rendering?to?by-role ! (?prefix, ?suffix)[@attribute][1]
        ! map {'symbol': ., 'text': notation:spelling(., $code)}"/>
    </xsl:if>
  </xsl:function>

  <!-- Whether an element only repeats the language of what it stands in, or else that of the transcript. -->
  <xsl:function name="notation:is-surrounding-language" as="xs:boolean">
    <xsl:param name="language" as="attribute(xml:lang)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="surrounding" as="xs:string?" select="
      ($language/../ancestor::*[@xml:lang][not(self::tei:TEI)][1]/@xml:lang, $rendering?to?languages)[1]"/>
    <xsl:sequence select="$language = $surrounding"/>
  </xsl:function>

</xsl:stylesheet>
