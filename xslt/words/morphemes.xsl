<?xml version="1.0" encoding="UTF-8"?>
<!--
  Morphemes, and the values that have an item for each morpheme or word. A word's morphemes are a map of their
  "forms" and "ids"; of their "texts" in the word, if they spell it; and of the "spans" whose place the m elements take.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether each morpheme is an annotation that names its word, so that an m can stand for it. -->
  <xsl:function name="words:has-morpheme-spans" as="xs:boolean">
    <xsl:param name="family" as="map(*)"/>
    <xsl:sequence select="exists($family?tiers($family?morphemes)[not(?is-timed or ?joined or ?layout)]
      [?category/tei:catDesc/tei:ptr[@type = 'parent']/@target = $family?words])"/>
  </xsl:function>

  <!-- $item is what a line of morphemes has for the word. -->
  <xsl:function name="words:morphemes" as="map(*)?">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="item" as="xs:string?"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="own" as="element(tei:span)*" select="$spans[../@ana = $family?morphemes]"/>
    <xsl:variable name="joined" as="xs:string?"
      select="if ($family?tiers($family?morphemes)?joined and count($own) eq 1) then $own[not(*)] else $item"/>
    <xsl:variable name="forms" as="xs:string*" select="if (exists($joined)) then lib:joined-parts($joined) else $own"/>
    <xsl:variable name="texts" as="xs:string*"
      select="if ($word?element eq 'w' and not($word?main/*)) then words:spelling($forms, $word?text) else ()"/>
    <xsl:choose>
      <xsl:when test="exists($joined)">
        <xsl:sequence select="
          map {'forms': $forms, 'texts': $texts, 'ids': $forms ! ($word?id || '.m' || position())}"/>
      </xsl:when>
      <xsl:when test="exists($texts) and words:has-morpheme-spans($family) and empty($own[not(words:is-bare(.))])">
        <xsl:sequence select="map {'forms': $forms, 'texts': $texts, 'ids': $own ! string(@xml:id), 'spans': $own}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Each morpheme's share of the word's text, if they spell it: as they are, or without their boundary signs. -->
  <xsl:function name="words:spelling" as="xs:string*">
    <xsl:param name="forms" as="xs:string*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*"
      select="if (string-join($forms) eq $text) then $forms else $forms ! replace(., '^[\-=~]+|[\-=~]+$', '')"/>
    <!-- TEI allows no space in @baseForm. -->
    <xsl:if test="words:folded(string-join($parts)) eq words:folded($text) and not($parts = '')
      and (string-join($forms) eq $text or empty($forms[lib:token(.) ne .]))">
      <xsl:iterate select="$parts">
        <xsl:param name="at" as="xs:integer" select="1"/>
        <xsl:sequence select="substring($text, $at, string-length())"/>
        <xsl:next-iteration>
          <xsl:with-param name="at" select="$at + string-length()"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:if>
  </xsl:function>

  <xsl:function name="words:m-elements" as="element(tei:m)*">
    <xsl:param name="morphemes" as="map(*)"/>
    <xsl:for-each select="$morphemes?texts">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <m>
        <xsl:attribute name="xml:id" select="$morphemes?ids[$n]"/>
        <xsl:if test="$morphemes?forms[$n] ne .">
          <xsl:attribute name="baseForm" select="$morphemes?forms[$n]"/>
        </xsl:if>
        <xsl:value-of select="."/>
      </m>
    </xsl:for-each>
  </xsl:function>

  <!-- A value such as "goat-PL" gets an item for each morpheme, if it has that many parts. -->
  <xsl:template match=".[?joined]" mode="words:changes" priority="2" as="map(xs:string, element())*">
    <xsl:param name="group" as="element(tei:spanGrp)"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="tier" as="map(*)" select="."/>
    <xsl:for-each select="$words[exists(?morphemes)]">
      <xsl:variable name="word" as="map(*)" select="."/>
      <xsl:for-each select="(?spans, words:descendants(?spans))[.. is $group][not(*)]">
        <xsl:variable name="items" as="node()*" select="words:morpheme-items(string(), $word, $tier)"/>
        <xsl:if test="$items">
          <xsl:map-entry key="generate-id()">
            <xsl:copy>
              <xsl:sequence select="@*"/>
              <xsl:attribute name="subtype" select="'items'"/>
              <xsl:sequence select="$items"/>
            </xsl:copy>
          </xsl:map-entry>
        </xsl:if>
      </xsl:for-each>
    </xsl:for-each>
    <xsl:next-match>
      <xsl:with-param name="group" select="$group"/>
    </xsl:next-match>
  </xsl:template>

  <!-- Where there are no m elements, the items of the morpheme tier are the morphemes, and have their ids. -->
  <xsl:function name="words:morpheme-items" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="ids" as="xs:string*" select="$word?morphemes?ids"/>
    <xsl:variable name="are-morphemes" as="xs:boolean" select="$tier?kind eq 'morpheme'"/>
    <xsl:if test="exists($ids) and count(lib:joined-parts($text)) eq count($ids)">
      <xsl:for-each select="analyze-string($text, $lib:joined-part)/*">
        <xsl:variable name="n" as="xs:integer" select="count(preceding-sibling::*:match) + 1"/>
        <xsl:variable name="sign" as="xs:string"
          select="if ($are-morphemes) then '' else replace(., '^([\-=]*).+', '$1', 's')"/>
        <xsl:choose>
          <xsl:when test="not(self::*:match)">{.}</xsl:when>
          <xsl:when test="$are-morphemes and empty($word?morphemes?texts)">
            <span from="#{$word?id}" to="#{$word?id}"><xsl:attribute name="xml:id" select="$ids[$n]"/>{.}</span>
          </xsl:when>
          <xsl:otherwise>
            <xsl:value-of select="$sign"/>
            <span from="#{$ids[$n]}" to="#{$ids[$n]}">{substring(., string-length($sign) + 1)}</span>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- Each stretch of a line as a map of its "text" and any "word". Punctuation marks may have items or not. -->
  <xsl:function name="words:line-parts" as="map(*)*">
    <xsl:param name="group" as="element(tei:spanGrp)?"/>
    <xsl:param name="all-words" as="map(*)*"/>
    <xsl:variable name="line" as="xs:string" select="string($group[count(*) eq 1]/tei:span[not(*)])"/>
    <xsl:variable name="tokens" as="map(*)*" select="$all-words[exists(?id)]"/>
    <xsl:variable name="words" as="map(*)*"
      select="if (lib:line-pattern($line, count($tokens))) then $tokens else $tokens[?element eq 'w']"/>
    <xsl:iterate select="lib:line-pattern($line, count($words)) ! analyze-string($line, .)/*">
      <xsl:param name="n" as="xs:integer" select="1"/>
      <xsl:sequence select="map {'text': string(), 'word': if (self::*:match) then $words[$n] else ()}"/>
      <xsl:next-iteration>
        <xsl:with-param name="n" select="$n + count(self::*:match)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="words:line-items" as="map(xs:integer, xs:string)">
    <xsl:param name="group" as="element(tei:spanGrp)?"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:sequence select="map:merge(words:line-parts($group, $words)[exists(?word)] ! map:entry(?word?n, ?text))"/>
  </xsl:function>

  <xsl:template match=".[?layout = 'line']" mode="words:changes" priority="3" as="map(xs:string, element())?">
    <xsl:param name="group" as="element(tei:spanGrp)"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="tier" as="map(*)" select="."/>
    <xsl:variable name="parts" as="map(*)*" select="words:line-parts($group, $words)"/>
    <xsl:choose>
      <xsl:when test="exists($parts?word)">
        <xsl:map-entry key="generate-id($group/tei:span)">
          <xsl:copy select="$group/tei:span">
            <xsl:sequence select="@*"/>
            <xsl:attribute name="subtype" select="'items'"/>
            <xsl:sequence select="
              $parts ! (if (exists(?word)) then words:line-item(?text, ?word, $tier) else lib:text(?text))"/>
          </xsl:copy>
        </xsl:map-entry>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:warn('unaligned', 'A line does not have an item for each word, and stays on its utterance.',
          $group/tei:span[normalize-space()])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="words:line-item" as="node()+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="items" as="node()*"
      select="if ($tier?joined or $tier?kind eq 'morpheme') then words:morpheme-items($text, $word, $tier) else ()"/>
    <xsl:choose>
      <xsl:when test="$items">
        <xsl:sequence select="$items"/>
      </xsl:when>
      <xsl:otherwise>
        <span from="#{$word?id}" to="#{$word?id}">{$text}</span>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
