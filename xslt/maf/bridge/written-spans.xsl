<?xml version="1.0" encoding="UTF-8"?>
<!-- What MAF holds of a transcript's spans: those about a word or a morpheme, and those about a whole utterance. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="annotationBlock[spanGrp]" mode="lib:subtract" priority="1">
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="opening" as="element(u)*"
      select="u[bridge:first-token(.) ! bridge:opens-sentence(., true(), $transcript)]"/>
    <xsl:variable name="overruled" as="element()*"
      select="if (spanGrp/@type = 'wordForm') then u//(w | pc)[bridge:is-overruled(., $transcript)] else ()"/>
    <xsl:sequence select="$overruled ! lib:leftover(., 'lost-annotation',
      'has word-forms, and other annotations that do not fit them; only the former are written')"/>
    <xsl:apply-templates select="@*, node()" mode="#current">
      <xsl:with-param name="whole" select="$opening ! bridge:whole-values(.)?nodes" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:function name="bridge:is-overruled" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:other-analyses($token, $transcript)?words"/>
    <xsl:variable name="span" as="element(span)?" select="bridge:sole-span($token)"/>
    <xsl:sequence select="
      exists($words) and bridge:word-form-spans($token)
      and (count($words) gt 1 or not($span) or $span/span and exists($words?morphemes))"/>
  </xsl:function>

  <xsl:template match="annotationBlock/spanGrp" mode="lib:subtract" priority="0">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <!-- Each span of such a tier is a feature of its word. -->
  <xsl:template match="annotationBlock/spanGrp[bridge:plain-name(.)]" mode="lib:subtract" priority="0.5">
    <xsl:variable name="usual" as="element(span)*" select="span[@xml:id and @from = @to and not(@*[4] or *)]"/>
    <xsl:apply-templates select="@*, * except $usual, text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <xsl:template match="spanGrp[@subtype = 'notation']" mode="lib:subtract" priority="1" as="map(*)*">
    <xsl:sequence select="span ! lib:leftover(., 'lost-markup', 'stands for notation, and is left out')"/>
  </xsl:template>

  <xsl:template match="spanGrp/@subtype[. = 'wording'] | span/@subtype[. = 'items']" mode="lib:subtract" priority="1"/>

  <xsl:template match="spanGrp/span | span[@subtype = 'items']/span" mode="lib:subtract" priority="1">
    <xsl:param name="whole" as="node()*" tunnel="yes"/>
    <xsl:variable name="fate" as="xs:string" select="
      if (not(. intersect $whole)) then bridge:fate(.) else if (bridge:is-partial(.)) then 'widened' else 'written'"/>
    <xsl:choose>
      <xsl:when test="$fate eq 'lost'">
        <xsl:sequence select="map {'node': ., 'code': 'lost-annotation',
          'text': 'An annotation is neither of a token nor of a whole utterance, and is left out.'}"/>
      </xsl:when>
      <xsl:when test="$fate eq 'narrowed'">
        <xsl:sequence select="lib:leftover(., 'lost-extent', 'is about several tokens, and is written at the first')"/>
      </xsl:when>
      <xsl:when test="$fate eq 'widened'">
        <xsl:sequence select="
          lib:leftover(., 'lost-extent', 'does not have the extent of its utterance, and is written as if it had')"/>
      </xsl:when>
      <xsl:when test="$fate eq 'untimed'">
        <xsl:sequence select="lib:leftover(., 'lost-extent', 'is a part of a word, and is written without its times')"/>
      </xsl:when>
    </xsl:choose>
    <xsl:if test="$fate ne 'lost'">
      <xsl:apply-templates select="@* except (@xml:id, @from, @to, @target[not(../@from)], @corresp), *"
        mode="#current"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="bridge:is-partial" as="xs:boolean">
    <xsl:param name="span" as="element(span)"/>
    <xsl:variable name="u" as="element(u)" select="$span/../../u[1]"/>
    <xsl:sequence select="
      $span[not(@corresp)]/id(lib:target(@from))/self::when and not(lib:is-whole($span, $u))"/>
  </xsl:function>

  <!-- What becomes of a span that is not about a whole utterance: it is "written", "narrowed", "untimed" or "lost". -->
  <xsl:function name="bridge:fate" as="xs:string">
    <xsl:param name="span" as="element(span)"/>
    <xsl:variable name="kind" as="xs:string" select="lib:span-tier($span)?kind"/>
    <xsl:variable name="target" as="element()?" select="bridge:annotated-element($span)"/>
    <xsl:choose>
      <xsl:when test="$span/@subtype = 'items' or not(normalize-space($span))">written</xsl:when>
      <xsl:when test="lib:repeats-speech($span)">written</xsl:when>
      <xsl:when test="not(bridge:hangs-on-token($target, 8)) or bridge:is-phrase($span)">lost</xsl:when>
      <xsl:when test="$kind eq 'morpheme' and not(bridge:is-morpheme($span, $target))">lost</xsl:when>
      <xsl:when test="$kind eq 'phone' and $target[bridge:is-token(.)] ! not(lib:phones(.)?node intersect $span)">
        <xsl:text>lost</xsl:text>
      </xsl:when>
      <xsl:when test="$kind = ('morpheme', 'phone')">
        <xsl:text>{if ($span/id(lib:target(@from))/self::when/@interval) then 'untimed' else 'written'}</xsl:text>
      </xsl:when>
      <xsl:when test="$kind = ('gloss', 'features') and bridge:is-wide($span)">narrowed</xsl:when>
      <xsl:otherwise>written</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="bridge:annotated-element" as="element()?">
    <xsl:param name="span" as="element(span)"/>
    <xsl:sequence select="
      $span/id(lib:target(substring-before((@corresp, @target, @from)[1] || ' ', ' ')))[1]"/>
  </xsl:function>

  <!-- Whether an element is a token or a morpheme, or a written span that leads to one in at most so many steps. -->
  <xsl:function name="bridge:hangs-on-token" as="xs:boolean">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="steps" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="$element/self::span">
        <xsl:variable name="kind" as="xs:string" select="lib:span-tier($element)?kind"/>
        <xsl:variable name="target" as="element()?" select="bridge:annotated-element($element)"/>
        <xsl:sequence select="$steps gt 0 and $kind ne 'phone' and bridge:hangs-on-token($target, $steps - 1)
          and ($kind ne 'morpheme' or bridge:is-morpheme($element, $target))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="exists($element/(self::w, self::pc, self::m/parent::w)[not(ancestor::w)])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A word has one row of morphemes. -->
  <xsl:function name="bridge:is-morpheme" as="xs:boolean">
    <xsl:param name="span" as="element(span)"/>
    <xsl:param name="target" as="element()"/>
    <xsl:variable name="first" as="element(span)?"
      select="lib:spans-at($target)[lib:span-tier(.)?kind eq 'morpheme'][1]"/>
    <xsl:sequence select="
      not($target/(m, self::m)) and $target[not(self::span) or lib:span-tier(.)?kind eq 'word']
      and $first ! lib:span-tier(.)?id = lib:span-tier($span)?id"/>
  </xsl:function>

  <!-- What stands in a span. The spans in one that is about a token are words in a row. -->

  <xsl:template match="span//*" mode="lib:subtract" priority="0" as="map(*)+">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out, and any text in it is written')"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="spanGrp/span[not(@subtype = 'items')][bridge:span-tokens(.)]/span" mode="lib:subtract"
    priority="0.5">
    <xsl:apply-templates select="@* except (@from, @to), *" mode="#current"/>
  </xsl:template>

  <!-- %wor repeats the words to give their times. -->
  <xsl:template match="spanGrp[@type = 'wor']/span[@subtype = 'items']" mode="lib:subtract" priority="2"/>

  <!-- Items of %mor and %gra that no token has. The last is that of the terminator. -->
  <xsl:template match="spanGrp[@type = ('mor', 'gra')]/span[@subtype = 'items']" mode="lib:subtract" priority="2">
    <xsl:variable name="terminated" as="xs:boolean" select="exists(../../u//seg[bridge:terminator(.)])"/>
    <xsl:if test="count(text() ! tokenize(.)) gt (if ($terminated) then 1 else 0)">
      <xsl:sequence select="
        lib:leftover(., 'lost-annotation', 'has items that belong to no token, which are left out')"/>
    </xsl:if>
    <xsl:if test="../../spanGrp/@type = 'wordForm' or not(../../spanGrp[@type = 'mor']/span/@subtype = 'items')">
      <xsl:sequence select="lib:leftover(., 'lost-annotation',
        'is a line of items that word-forms overrule, or of relations without words, and is left out')"/>
    </xsl:if>
  </xsl:template>

  <!-- A word-form span is written with its structures and parts, provided that its utterance has a token. -->
  <xsl:template match="spanGrp[@type = 'wordForm']//span" mode="lib:subtract" priority="3">
    <xsl:choose>
      <xsl:when test="ancestor::annotationBlock/u[1]/bridge:first-token(.)">
        <xsl:variable name="written" as="attribute()*" select="
          @xml:id, @from, @to, @target, @subtype[. = 'sentence'], self::*[parent::spanGrp]/@n,
          @ana[every $pointer in tokenize(.) satisfies id(lib:target($pointer))/self::fs]"/>
        <xsl:apply-templates select="@* except $written, node() except fs" mode="#current"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-word-form', 'is in a block without tokens, and is left out')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
