<?xml version="1.0" encoding="UTF-8"?>
<!--
  The second pass: the words of each block become the tokens of its utterance. align.xsl finds them in plain text,
  and link.xsl among tokens that are there already. annotations.xsl attaches what is said about them, and layers.xsl
  writes the block.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="words:tokenize" on-no-match="deep-copy"/>

  <xsl:template match="tei:TEI | tei:text" mode="words:tokenize" as="element()">
    <xsl:copy>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:body | tei:div" mode="words:tokenize" as="element()">
    <xsl:param name="families" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:copy>
      <xsl:choose>
        <xsl:when test="exists($families?*?tokens)">
          <xsl:apply-templates select="@*, node()" mode="#current">
            <xsl:with-param name="word-tiers" select="$families?*[?tokens = 'tier']?words" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="@*, node()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

  <!-- TEI refuses a body that holds only events, as one does whose words were all labels of silence. -->
  <xsl:template match="tei:body[not(tei:div or tei:annotationBlock/tei:u)]" mode="words:tokenize" as="element()"
    priority="1">
    <xsl:variable name="body" as="element()">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:copy>
      <xsl:sequence select="@*, $body/node()"/>
      <xsl:if test="not($body/tei:annotationBlock)">
        <xsl:text>  </xsl:text>
        <annotationBlock/>
        <xsl:sequence select="lib:line(2)"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:teiHeader" mode="words:tokenize" as="element(tei:teiHeader)">
    <xsl:param name="families" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:sequence select="words:header(., $families?*, true())"/>
  </xsl:template>

  <!-- A silence between utterances, about which nothing is said. -->
  <xsl:template match="tei:annotationBlock[count(*) eq 1][tei:spanGrp[count(*) eq 1]]" mode="words:tokenize"
    as="element()">
    <xsl:param name="word-tiers" as="xs:string*" tunnel="yes"/>
    <xsl:variable name="span" as="element()" select="tei:spanGrp/*"/>
    <xsl:choose>
      <xsl:when test="tei:spanGrp/@ana = $word-tiers and lib:is-silence($span) and words:is-bare($span)
        and not(@xml:id)">
        <pause>
          <xsl:sequence select="$span/@xml:id, @who, words:block-attributes($span/@from, $span/@to, tei:spanGrp/@ana)"/>
          <xsl:attribute name="rend" select="$span"/>
        </pause>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Whether a span has an id and a value, and no more. -->
  <xsl:function name="words:is-bare" as="xs:boolean">
    <xsl:param name="span" as="element()?"/>
    <xsl:sequence select="exists($span[@xml:id and count(@*) eq 3][not(*)])"/>
  </xsl:function>

  <xsl:template match="tei:annotationBlock[tei:u/@xml:id][not(tei:u[2])]" mode="words:tokenize" priority="1"
    as="element()">
    <xsl:param name="families" as="map(xs:string, map(*))" tunnel="yes"/>
    <xsl:variable name="family" as="map(*)?" select="$families(lib:tier-id(tei:u))"/>
    <xsl:choose>
      <xsl:when test="empty($family?tokens)">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:when test="words:is-regular(., $family)">
        <xsl:call-template name="words:regular-block">
          <xsl:with-param name="family" select="$family"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="(words:tokenized(tei:u, $family) ! words:block(current(), ., $family), .)[1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="words:block" as="element(tei:annotationBlock)">
    <xsl:param name="block" as="element(tei:annotationBlock)"/>
    <xsl:param name="tokenized" as="map(*)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="links" as="map(*)*" select="words:timed-links($block, $tokenized?words, $family)"/>
    <xsl:variable name="words" as="map(*)*" select="words:annotated($block, $tokenized?words, $links, $family)"/>
    <xsl:variable name="gone" as="element()*" select="$words[?is-own]?span | $words?values | $words?morphemes?spans"/>
    <xsl:copy select="$block">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="node()[not(self::text())]" mode="words:layer">
        <xsl:with-param name="family" select="$family" tunnel="yes"/>
        <xsl:with-param name="tokenized" select="$tokenized" tunnel="yes"/>
        <xsl:with-param name="words" select="$words" tunnel="yes"/>
        <xsl:with-param name="links" select="$links" tunnel="yes"/>
        <xsl:with-param name="gone" select="$gone" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:text>&#10;      </xsl:text>
    </xsl:copy>
  </xsl:function>

  <!-- A map with the "words" of an utterance, or nothing if it has markup in which words cannot be found. -->
  <xsl:function name="words:tokenized" as="map(*)?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="words" as="map(*)*" select="words:listed($u, $family)"/>
    <xsl:choose>
      <xsl:when test="not($u/*)">
        <xsl:sequence select="words:aligned($u, $words)"/>
      </xsl:when>
      <xsl:when test="$u//(tei:w | tei:pc)">
        <xsl:sequence select="words:linked($u, $u, $words, $family)"/>
      </xsl:when>
      <xsl:when test="not($u/*[not(self::tei:anchor)])">
        <xsl:sequence select="words:linked($u, words:loosely-tokenized($u, $family), $words, $family)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- The words of the word tier, with the "from" and "to" of those that have times. Lines go by the text's spaces. -->
  <xsl:function name="words:listed" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="family" as="map(*)"/>
    <xsl:variable name="spans" as="element()*" select="$u/../tei:spanGrp[@ana = $family?words]/tei:span"/>
    <xsl:choose>
      <xsl:when test="$family?tokens = 'lines'">
        <xsl:sequence select="tokenize($u) ! words:word((), ., position(), true())"/>
      </xsl:when>
      <xsl:when test="$spans and $family?tiers($family?words)?is-timed">
        <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:point-times($u/ancestor::tei:TEI[1])"/>
        <xsl:for-each select="$spans">
          <xsl:sort select="$times(string(@from))"/>
          <xsl:sequence select="words:listed-word(., position(), $family)
            => map:put('from', string(@from)) => map:put('to', string(@to))"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$spans ! words:listed-word(., position(), $family)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A token does not name its parent, so that has to be the only annotation of the parent tier in the block. -->
  <xsl:function name="words:has-one-parent" as="xs:boolean">
    <xsl:param name="span" as="element()?"/>
    <xsl:sequence select="not($span/id(lib:target(@from))/self::tei:span/../tei:span[2])"/>
  </xsl:function>

</xsl:stylesheet>
