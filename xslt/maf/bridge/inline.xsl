<?xml version="1.0" encoding="UTF-8"?>
<!--
  Turns word-form spans into the markup of docs/reference/words.md: a word's lemma, tag, features and normal form become
  attributes of its token, its morphemes m elements or spans, and glosses spans. What that markup cannot hold stays in
  the word-form span: alternatives, words in a row, heads, and a value that the token has otherwise.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="additions.xsl"/>
  <xsl:include href="attributes.xsl"/>

  <xsl:key name="bridge:covering" match="spanGrp[@type = 'wordForm']/span" use="tokenize(@target)"/>

  <xsl:function name="bridge:inlined" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="bridge:inlined($tei, false())"/>
  </xsl:function>

  <!-- With $only-morphemes, just these move, and only if they will come back exactly as they are. -->
  <xsl:function name="bridge:inlined" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="only-morphemes" as="xs:boolean"/>
    <xsl:variable name="groups" as="element(spanGrp)*" select="$tei/text//annotationBlock/spanGrp[@type = 'wordForm']"/>
    <xsl:variable name="names" as="xs:string+" select="
      'lemma', 'pos', 'msd', if (lib:kept($tei, 'maf')[self::Q{}habits]/@norm = 'token') then () else 'norm'"/>
    <xsl:variable name="words" as="map(*)*" select="
      if ($only-morphemes) then $groups/span[span][bridge:has-usual-values(.)] ! bridge:inline-word(., (), false())
      else $groups/span ! bridge:inline-word(., $names, true())"/>
    <xsl:variable name="emptied" as="element(span)*" select="$words[?emptied]?span"/>
    <xsl:variable name="staying" as="element(spanGrp)*" select="($groups/span except $emptied)/.."/>
    <xsl:variable name="unused" as="element()*" select="
      distinct-values($groups/@ana)[not(. = distinct-values($staying/@ana))] ! id(lib:target(.), $tei)"/>
    <xsl:choose>
      <xsl:when test="exists($words)">
        <xsl:apply-templates select="$tei" mode="bridge:inline">
          <xsl:with-param name="words" tunnel="yes"
            select="map:merge($words ! (map:entry(generate-id(?token), .), map:entry(generate-id(?span), .)))"/>
          <xsl:with-param name="changes" tunnel="yes"
            select="bridge:changes($words ! bridge:inline-spans(.), ($emptied, $groups except $staying, $unused))"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$tei"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!--
    A word that is unambiguous and alone on one token: its "span" and "token"; the features that become "attributes";
    its "gloss" and "morphemes"; and whether its span is then "emptied".
  -->
  <xsl:function name="bridge:inline-word" as="map(*)?">
    <xsl:param name="span" as="element(span)"/>
    <xsl:param name="attribute-names" as="xs:string*"/>
    <xsl:param name="with-gloss" as="xs:boolean"/>
    <xsl:variable name="token" as="element()?" select="
      $span[not(@n)]/@target[not(contains(., ' ') or key('bridge:covering', .)[2])]/id(lib:target(.))[1]"/>
    <xsl:if test="$token[self::w or self::pc] and not($span/span[@target])">
      <xsl:variable name="attributes" as="element(f)*">
        <xsl:for-each-group select="$span/fs/f" group-by="bridge:attribute-name(.)[. = $attribute-names]">
          <xsl:variable name="present" as="attribute()?" select="$token/@*[name() eq current-grouping-key()]"/>
          <xsl:if test="not($present ne bridge:token-attributes(current-group()))">
            <xsl:sequence select="current-group()"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:variable>
      <!-- A token that has spans or morphemes of its own gets no second set. -->
      <xsl:variable name="source" as="element(span)?"
        select="if ($token/m or $token/id(@xml:id || '.m1') or lib:spans-at($token) except $span) then () else $span"/>
      <xsl:variable name="gloss" as="element(f)?"
        select="if ($with-gloss) then ($source/fs/f[@name = 'gloss'][bridge:value(.)])[1] else ()"/>
      <xsl:variable name="morphemes" as="element(span)*"
        select="$source[every $part in span satisfies bridge:is-simple-part($part)]/span"/>
      <xsl:variable name="moved" as="element()*" select="$attributes, $gloss, $morphemes"/>
      <xsl:variable name="rest" as="node()*" select="$span/(@xml:id, @ana, span, fs/(@type, @feats, f)) except $moved"/>
      <xsl:sequence select="map {'span': $span, 'token': $token, 'attributes': $attributes, 'gloss': $gloss,
        'morphemes': $morphemes, 'moved': $moved, 'emptied': $moved and not($rest)}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:is-simple-part" as="xs:boolean">
    <xsl:param name="part" as="element(span)"/>
    <xsl:variable name="simple" as="element(f)*"
      select="$part/fs/f[@name = ('form', 'lemma', 'pos', 'gloss')][bridge:value(.)]"/>
    <xsl:sequence select="
      $simple/@name = 'form' and lib:all-distinct($simple/@name)
      and not($part/(@xml:id, span, fs/(@type, @feats, @n, f except $simple)))"/>
  </xsl:function>

  <!-- Text becomes a symbol unless it has spaces, and a tier does not tell which it was. -->
  <xsl:function name="bridge:has-usual-values" as="xs:boolean">
    <xsl:param name="span" as="element(span)"/>
    <xsl:sequence select="every $feature in $span/span/fs/f[@name = ('pos', 'gloss')]
      satisfies exists($feature/symbol) eq (lib:token(bridge:value($feature)) eq bridge:value($feature))"/>
  </xsl:function>

  <xsl:function name="bridge:morpheme-form" as="xs:string">
    <xsl:param name="part" as="element(span)"/>
    <xsl:sequence select="bridge:value(($part/fs/f[@name = 'form'])[1])"/>
  </xsl:function>

  <xsl:function name="bridge:letters-of" as="xs:string">
    <xsl:param name="part" as="element(span)"/>
    <xsl:sequence select="replace(bridge:morpheme-form($part), '^[-=]|[-=]$', '')"/>
  </xsl:function>

  <xsl:function name="bridge:morphemes-spell" as="xs:boolean">
    <xsl:param name="word" as="map(*)"/>
    <xsl:sequence select="
      $word?morphemes and $word?token[self::w][not(*)] = string-join($word?morphemes ! bridge:letters-of(.))"/>
  </xsl:function>

  <!-- The additions for a word's gloss, for morphemes that do not spell it, and for what is said of each morpheme. -->
  <xsl:function name="bridge:inline-spans" as="map(*)*">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="id" as="xs:string" select="$word?token/@xml:id"/>
    <xsl:variable name="u" as="element(u)?" select="$word?token/ancestor::u[1]"/>
    <xsl:for-each select="$word?gloss">
      <xsl:sequence select="bridge:addition($u, bridge:tier('gloss', 'gloss', 'gloss'), $id, (), bridge:value(.))"/>
    </xsl:for-each>
    <xsl:for-each select="$word?morphemes">
      <xsl:variable name="own" as="xs:string" select="$id || '.m' || position()"/>
      <xsl:if test="not(bridge:morphemes-spell($word))">
        <xsl:sequence select="
          bridge:addition($u, bridge:tier('morpheme', 'morphemes', 'morpheme'), $id, $own, bridge:morpheme-form(.))"/>
      </xsl:if>
      <xsl:for-each select="fs/f[@name ne 'form']">
        <xsl:variable name="tier" as="map(*)" select="
          bridge:tier('morpheme-' || @name, 'morpheme ' || @name, $lib:kinds-by-type(string(@name)))"/>
        <xsl:sequence select="bridge:addition($u, $tier, $own, (), bridge:value(.))"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="w | pc" mode="bridge:inline" as="element()">
    <xsl:param name="words" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="word" as="map(*)?" select="$words(generate-id())"/>
    <xsl:copy>
      <xsl:sequence select="@*, bridge:token-attributes($word?attributes)"/>
      <xsl:choose>
        <xsl:when test="$word ! bridge:morphemes-spell(.)">
          <xsl:for-each select="$word?morphemes">
            <m>
              <xsl:attribute name="xml:id" select="$word?token/@xml:id || '.m' || position()"/>
              <xsl:if test="bridge:morpheme-form(.) ne bridge:letters-of(.)">
                <xsl:attribute name="baseForm" select="bridge:morpheme-form(.)"/>
              </xsl:if>
              <xsl:value-of select="bridge:letters-of(.)"/>
            </m>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="node()"/></xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="spanGrp[@type = 'wordForm']/span" mode="bridge:inline" priority="1" as="element(span)">
    <xsl:param name="words" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="moved" as="element()*" select="$words(generate-id())?moved"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="fs[@* except @n or f except $moved]">
        <xsl:copy><xsl:sequence select="if ($moved) then @* except @n else @*, f except $moved"/></xsl:copy>
      </xsl:for-each>
      <xsl:sequence select="node() except (fs, $moved)"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
