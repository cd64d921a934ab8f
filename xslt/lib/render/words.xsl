<?xml version="1.0" encoding="UTF-8"?>
<!-- The notation for words: their affixes, accents and lengthening, and doubts about them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A plain word is its text in every convention, and most words are plain. -->
  <xsl:template match="tei:w[not(@type or @subtype or @xml:lang)]" mode="ts:render" priority="10">
    <xsl:apply-templates mode="ts:render"/>
  </xsl:template>

  <xsl:template match="tei:w[@type or @subtype or @xml:lang]" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbols" as="element()*" select="$rendering?to?symbols[@role = ('prefix', 'suffix')]"/>
    <xsl:variable name="spelled" as="map(*)*" select="
      for $text in tokenize(@rend[$rendering?same])
      return ($symbols[@text = $text], $symbols[matches($text, '^(?:' || @pattern || ')$')])[1]
        ! map {'symbol': ., 'text': $text}"/>
    <xsl:variable name="meant" as="attribute()*"
      select="notation:affix-attributes($spelled, $rendering?to, ancestor::tei:seg[@xml:lang][1]/@xml:lang)"/>
    <xsl:variable name="kept" as="xs:boolean"
      select="every $each in $meant satisfies @*[name() eq name($each)] = $each"/>
    <xsl:variable name="affixes" as="map(*)*" select="$spelled[$kept],
      (@type, @subtype, @xml:lang)[not($kept and name() = $meant ! name())] ! notation:affix(., $symbols)"/>
    <xsl:sequence select="$affixes[?symbol/@role = 'prefix'] ! lib:text(?text)"/>
    <xsl:if test="not($rendering?same)">
      <xsl:sequence select="
        @type[not(. = $affixes?symbol/@type)] ! (notation:lost('the mark of a word that is ' || ., .., $rendering),
          lib:text(' ')[current()/preceding-sibling::node()[1]/self::tei:w]),
        @xml:lang[not($affixes?symbol/@attribute)] ! notation:lost('the language of a word', .., $rendering)"/>
    </xsl:if>
    <xsl:apply-templates mode="ts:render"/>
    <xsl:sequence select="$affixes[?symbol/@role = 'suffix'] ! lib:text(?text)"/>
  </xsl:template>

  <!--
    The usual prefix or suffix for an attribute of a word. The value of one that stands for a type is the subtype.
  -->
  <xsl:function name="notation:affix" as="map(*)?">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:param name="symbols" as="element(ts:symbol)*"/>
    <xsl:variable name="is-language" as="xs:boolean" select="name($attribute) eq 'xml:lang'"/>
    <xsl:variable name="value" as="xs:string?"
      select="if ($is-language) then lib:language-code($attribute) else $attribute/../@subtype except $attribute"/>
    <xsl:sequence select="$symbols[if ($is-language) then @attribute else @type = $attribute and not(@attribute)]
      [$value or not(contains(@text, '{}'))][1] ! map {'symbol': ., 'text': notation:spelling(., $value)}"/>
  </xsl:function>

  <xsl:template match="tei:seg[@type = 'lengthened']" mode="notation:sign" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sign" as="xs:string?" select="$rendering?to?symbols[@role = 'lengthening'][1]/@text"/>
    <xsl:apply-templates mode="ts:render"/>
    <xsl:sequence select="
      if ($sign) then (1 to xs:integer((@n[. castable as xs:unsignedShort], 1)[1])) ! lib:text($sign)
      else notation:lost('lengthening', .., $rendering)"/>
  </xsl:template>

  <xsl:template match="tei:w//tei:seg[@type = 'omitted']" mode="notation:sign" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sign" as="xs:string?"
      select="$rendering?to?symbols[@role = 'part'][@type = 'omitted'][1]/@text"/>
    <xsl:sequence select="if ($sign) then () else notation:lost('sounds that are left out', .., $rendering)"/>
    <xsl:text>{substring-before($sign, '{}')}</xsl:text>
    <xsl:apply-templates mode="ts:render"/>
    <xsl:text>{substring-after($sign, '{}')}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:seg[@type = 'accentuated']" mode="notation:sign" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="capitals" as="xs:boolean" select="$rendering?to?capitals = 'accent'"/>
    <xsl:variable name="symbols" as="element()*"
      select="$rendering?to?symbols[@role = 'accent' or @role = 'part' and @type = 'accentuated']"/>
    <xsl:variable name="exact" as="element()?" select="$symbols[string(@subtype) eq string(current()/@subtype)][1]"/>
    <xsl:variable name="symbol" as="element()?" select="($exact, $symbols[not(@subtype)])[1]"/>
    <xsl:sequence select="if ($exact or $capitals and not(@subtype)) then ()
      else notation:lost(normalize-space(@subtype || ' accents'), .., $rendering)"/>
    <xsl:text>{$symbol[@role = 'accent'] ! (current()/@rend[matches(., '^(' || notation:pattern($symbol) || ')$')],
      @text)[1]}</xsl:text>
    <xsl:text>{substring-before($symbol/@text, '{}')}</xsl:text>
    <xsl:apply-templates mode="ts:render">
      <xsl:with-param name="capitals" select="$capitals" tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:text>{substring-after($symbol/@text, '{}')}</xsl:text>
  </xsl:template>

  <xsl:template match="tei:unclear" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="brackets" as="element()*"
      select="$rendering?to?symbols[@element = 'unclear'][@role = ('open', 'close')]"/>
    <xsl:variable name="part" as="xs:string?"
      select="$rendering?to?symbols[@element = 'unclear'][@role = 'part'][current()/ancestor::tei:w][1]/@text"/>
    <xsl:variable name="pad" as="xs:string?" select="' '[$brackets/@padded and not($rendering?same)]"/>
    <xsl:choose>
      <xsl:when test="$brackets">
        <xsl:text>{if ($part) then substring-before($part, '{}')
          else $brackets[@role = 'open'][not(current()/@rend = 'continued')][1] ! (@text || $pad)}</xsl:text>
        <xsl:apply-templates mode="ts:render"/>
        <xsl:text>{if ($part) then substring-after($part, '{}')
          else $brackets[@role = 'close'][not(current()/@rend = 'continues')][1] ! ($pad || @text)}</xsl:text>
      </xsl:when>
      <xsl:when test="$rendering?to?symbols[@element = 'unclear'][@scope]">
        <xsl:call-template name="notation:as-code"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$notation:no-sign"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:choice[tei:seg/@type = 'alternative']" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sign" as="xs:string?" select="$rendering?to?symbols[@role = 'alternative'][1]/@text"/>
    <xsl:for-each select="if ($sign) then * else (*[1], notation:lost('alternatives', ., $rendering))">
      <xsl:text>{if (position() gt 1) then $sign else ''}</xsl:text>
      <xsl:apply-templates mode="ts:render"/>
    </xsl:for-each>
    <xsl:apply-templates select="tail(*)[not($sign)]//tei:anchor[@synch][not(@type)]" mode="ts:render"/>
  </xsl:template>

</xsl:stylesheet>
