<?xml version="1.0" encoding="UTF-8"?>
<!-- The inverse of the words step for what is said about words: morphemes from m, and values from attributes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:source-annotations" as="element(ts:annotation)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="markup" as="element(tei:term)" select="lib:markup($category)"/>
    <xsl:variable name="words" as="map(*)*" select="lib:words-beside($category)"/>
    <xsl:variable name="is-timed" as="xs:boolean" select="not(lib:names-parents($category))"/>
    <xsl:variable name="spans" as="element()*"
      select="lib:carriers(lib:layers-by-tier($category/ancestor::tei:TEI[1])($category/@xml:id))"/>
    <xsl:variable name="of-tokens" as="map(*)*"
      select="if ($markup eq 'm') then lib:m-annotations($words)
        else lib:attribute-annotations($category, $words, $is-timed)"/>
    <xsl:variable name="of-spans" as="map(*)*">
      <xsl:for-each select="$spans">
        <xsl:variable name="annotation" as="element(ts:annotation)">
          <ts:annotation id="{lib:annotation-id(., $category/@xml:id, position())}">
            <xsl:sequence select="lib:place-attributes(., $is-timed), lib:source-text(.)"/>
          </ts:annotation>
        </xsl:variable>
        <xsl:sequence select="map {'annotation': $annotation, 'span': .}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$markup eq 'w'">
        <xsl:sequence select="$words?annotation"/>
      </xsl:when>
      <xsl:when test="empty($of-spans) or empty($of-tokens)">
        <xsl:sequence select="($of-tokens, $of-spans)?annotation"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="order" as="attribute()*" select="
          if ($is-timed) then $category/ancestor::tei:TEI[1]/tei:text/tei:timeline/*/@xml:id
          else $words?annotation ! @id"/>
        <xsl:variable name="places" as="map(xs:string, xs:integer)"
          select="map:merge($order ! map:entry(string(), position()))"/>
        <xsl:for-each select="$of-tokens, $of-spans">
          <xsl:sort select="
            if ($is-timed) then $places(?annotation/@start)
            else (?word ! $places(.), ?span ! lib:word-place(., $places, 9))"/>
          <xsl:sequence select="?annotation"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The words of the utterances in which a tier stands. -->
  <xsl:function name="lib:words-beside" as="map(*)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="speech" as="attribute()?" select="lib:markup($category)/@corresp"/>
    <xsl:sequence select="
      $category/../tei:category[lib:markup(.)[. = 'w']/@corresp = $speech][1] ! lib:source-words(.)"/>
  </xsl:function>

  <!-- The place of the word that a span depends on, through at most so many $steps. -->
  <xsl:function name="lib:word-place" as="xs:integer?">
    <xsl:param name="span" as="element()"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:variable name="parent" as="xs:string" select="string(lib:target($span/@from))"/>
    <xsl:sequence select="
      if (map:contains($places, $parent) or $steps eq 0) then $places($parent)
      else id($parent, $span) ! lib:word-place(., $places, $steps - 1)"/>
  </xsl:function>

  <!-- Each "annotation" with the id of its "word". -->
  <xsl:function name="lib:m-annotations" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:for-each select="$words">
      <xsl:variable name="word" as="xs:string" select="?annotation/@id"/>
      <xsl:for-each select="?token/tei:m">
        <xsl:variable name="id" as="xs:string" select="(@xml:id, $word || '.m' || position())[1]"/>
        <xsl:variable name="annotation" as="element(ts:annotation)">
          <ts:annotation id="{$id}" parent="{$word}">{lib:source-text(.)}</ts:annotation>
        </xsl:variable>
        <xsl:sequence select="map {'annotation': $annotation, 'word': $word}"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- The parent is the word, or its value in another tier that has become an attribute. -->
  <xsl:function name="lib:attribute-annotations" as="map(*)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="is-timed" as="xs:boolean"/>
    <xsl:variable name="parent" as="element()?"
      select="
        $category/tei:catDesc/tei:ptr[@type = 'parent']/id(lib:target(@target))[starts-with(lib:markup(.), '@')]"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="lib:attribute-ids($category)"/>
    <xsl:variable name="parent-ids" as="map(xs:string, xs:string)?" select="$parent ! lib:attribute-ids(.)"/>
    <xsl:for-each select="$words[map:contains($ids, ?annotation/@id)]">
      <xsl:variable name="word" as="xs:string" select="?annotation/@id"/>
      <xsl:variable name="annotation" as="element(ts:annotation)">
        <ts:annotation id="{$ids($word)}">
          <xsl:choose>
            <xsl:when test="$is-timed">
              <xsl:sequence select="?annotation/(@start, @end)"/>
            </xsl:when>
            <xsl:otherwise>
              <xsl:attribute name="parent" select="($parent-ids ! .($word), $word)[1]"/>
            </xsl:otherwise>
          </xsl:choose>
          <xsl:value-of select="lib:tier-attribute(?token, $category)"/>
        </ts:annotation>
      </xsl:variable>
      <xsl:sequence select="map {'annotation': $annotation, 'word': $word}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:tier-attribute" as="attribute()?">
    <xsl:param name="token" as="element()?"/>
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="name" as="xs:string" select="substring(lib:markup($category), 2)"/>
    <xsl:sequence select="$token/@*[name() eq $name][not(lib:is-notation(.))]"/>
  </xsl:function>

  <!-- By the id of each word that has the attribute. xenoData lists the tier's ids, of which the spans have some. -->
  <xsl:function name="lib:attribute-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="kept" as="element()*"
      select="lib:kept($category/ancestor::tei:TEI[1], 'tei-spoken', $category/@xml:id)"/>
    <xsl:variable name="free" as="xs:string*" select="tokenize($kept[self::ids][1]/@ids)[not(id(., $category))]"/>
    <xsl:map>
      <xsl:for-each select="lib:words-beside($category)[lib:tier-attribute(?token, $category)]?annotation">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:map-entry key="string(@id)" select="($free[$n], @id || '.' || $category/@xml:id)[1]"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
