<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to a page: interlinear text, with each lattice drawn as SVG.

    java -jar saxon-he.jar -xsl:maf.xsl -s:talk.maf -o:talk.html
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../maf/ud/columns.xsl"/>
  <xsl:include href="../maf/ud/reading.xsl"/>
  <xsl:include href="../maf/ud/graph.xsl"/>
  <xsl:include href="../maf/ud/edges.xsl"/>
  <xsl:include href="page.xsl"/>
  <xsl:include href="lattice.xsl"/>

  <xsl:template match="/" as="element()">
    <xsl:variable name="maf" as="element(maf)"
      select="lib:expect-root(., QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
    <xsl:variable name="title" as="xs:string" select="($source-name ! replace(., '\.[^.]*$', ''), 'Annotations')[1]"/>
    <xsl:variable name="sentences" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($maf//token)"/>
    <xsl:variable name="columns" as="map(*)*">
      <xsl:iterate select="ud:links($maf)">
        <xsl:param name="before" as="map(*)" select="map {'sentence': 1}"/>
        <xsl:variable name="tokens" as="element(token)*"
          select="descendant-or-self::token | descendant-or-self::wordForm/ud:tokens-of(.)"/>
        <xsl:variable name="this" as="map(*)" select="map {'link': ., 'tokens': $tokens,
          'sentence': ($tokens[1] ! $sentences(generate-id()), $before?sentence)[1]}"/>
        <xsl:sequence select="$this"/>
        <xsl:next-iteration>
          <xsl:with-param name="before" select="$this"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:call-template name="html:page">
      <xsl:with-param name="title" select="$title"/>
      <xsl:with-param name="styles" select="'maf.css'"/>
      <xsl:with-param name="body" as="element()+">
        <header><h1 dir="auto">{$title}</h1></header>
        <main dir="{html:direction($maf//token)}">
          <xsl:for-each-group select="$columns" group-adjacent="?sentence">
            <xsl:text>&#10;</xsl:text>
            <section>
              <xsl:for-each select="tokenize(?tokens[1]/@ts:sentence, '\n')[starts-with(., '#')]">
                <small dir="auto">{substring(., 2)}</small>
              </xsl:for-each>
              <div class="columns">
                <!-- Word-forms in a row on the same tokens, as for French "du", share a column. -->
                <xsl:for-each-group select="current-group()"
                  group-adjacent="string-join((?tokens, ?link[self::fsm]) ! generate-id())">
                  <xsl:sequence select="html:column(?tokens, current-group()?link)"/>
                </xsl:for-each-group>
              </div>
            </section>
          </xsl:for-each-group>
        </main>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="html:column" as="element()">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="links" as="element()+"/>
    <div class="column">
      <xsl:if test="not($links/transition/token)">
        <b dir="auto">{if ($tokens) then $tokens ! ud:token-text(.) else '∅'}</b>
      </xsl:if>
      <div class="parts"><xsl:apply-templates select="$links[not(self::token)]" mode="ts:to-html"/></div>
    </div>
  </xsl:function>

  <xsl:template match="wordForm" mode="ts:to-html">
    <div class="word">
      <xsl:for-each select="html:lines(.)">
        <span class="{?1}" dir="auto">{?2}</span>
      </xsl:for-each>
      <xsl:where-populated>
        <div class="parts"><xsl:apply-templates select="wordForm" mode="#current"/></div>
      </xsl:where-populated>
    </div>
  </xsl:template>

  <xsl:template match="wfAlt" mode="ts:to-html">
    <div class="alternatives"><xsl:apply-templates select="wordForm" mode="#current"/></div>
  </xsl:template>

  <xsl:template match="fsm" mode="ts:to-html">
    <xsl:sequence select="html:lattice(.)"/>
  </xsl:template>

  <!-- What is shown of a word-form, as [class, text]. -->
  <xsl:function name="html:lines" as="array(xs:string)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="ud:columns($word-form)"/>
    <xsl:sequence select="
      $word-form ! (@form ! ['form', string()], (@lemma, $columns?lemma, @entry)[1] ! ['lemma', string()],
        string-join($columns?('upos', 'xpos'), ' ')[.] ! ['pos', .], tokenize($columns?feats, '\|') ! ['feature', .],
        string-join($columns?('deprel', 'head'), ' → ')[.] ! ['feature', .],
        tokenize($columns?misc, '\|')[not(ends-with(., '='))] ! ['detail', .])"/>
  </xsl:function>

</xsl:stylesheet>
