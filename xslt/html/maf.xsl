<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to a page: interlinear text, with each lattice drawn as SVG.

    java -jar saxon-he.jar -xsl:maf.xsl -s:talk.maf -o:talk.html
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../maf/common/root.xsl"/>
  <xsl:include href="../maf/common/written.xsl"/>
  <xsl:include href="../maf/common/written-features.xsl"/>
  <xsl:include href="../maf/ud/columns.xsl"/>
  <xsl:include href="../maf/ud/reading.xsl"/>
  <xsl:include href="../maf/ud/graph.xsl"/>
  <xsl:include href="../maf/ud/edges.xsl"/>
  <xsl:include href="page.xsl"/>
  <xsl:include href="lattice.xsl"/>

  <xsl:template match="/" as="element()">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:variable name="title" as="xs:string" select="(lib:stem($source-name), 'Annotations')[1]"/>
    <xsl:sequence select="maf:report-losses($maf)"/>
    <xsl:call-template name="html:page">
      <xsl:with-param name="title" select="$title"/>
      <xsl:with-param name="styles" select="'maf.css'"/>
      <xsl:with-param name="body" as="element()+">
        <header><xsl:sequence select="html:way-back()"/><h1 dir="auto">{$title}</h1></header>
        <main dir="{html:direction($maf//token)}">
          <xsl:for-each-group select="html:chain($maf)" group-adjacent="?sentence">
            <xsl:text>&#10;</xsl:text>
            <xsl:sequence select="html:sentence(current-group())"/>
          </xsl:for-each-group>
        </main>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!--
    A map for each link of the document's chain:

      link        a wordForm, wfAlt or fsm, or a token that has none of these
      tokens      the tokens that it covers
      sentence    the number of its sentence; without tokens, that of the link before it
  -->
  <xsl:function name="html:chain" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="sentences" as="map(xs:string, xs:integer)" select="ud:sentence-numbers($maf//token)"/>
    <xsl:iterate select="ud:links($maf)">
      <xsl:param name="previous-sentence" as="xs:integer" select="1"/>
      <xsl:variable name="tokens" as="element(token)*"
        select="descendant-or-self::token | descendant-or-self::wordForm/ud:tokens-of(.)"/>
      <xsl:variable name="sentence" as="xs:integer"
        select="($sentences(generate-id($tokens[1])), $previous-sentence)[1]"/>
      <xsl:sequence select="map {'link': ., 'tokens': $tokens, 'sentence': $sentence}"/>
      <xsl:next-iteration>
        <xsl:with-param name="previous-sentence" select="$sentence"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="html:sentence" as="element()">
    <xsl:param name="chain" as="map(*)+"/>
    <xsl:variable name="first-token" as="element(token)?" select="head(head($chain)?tokens)"/>
    <section>
      <xsl:for-each select="tokenize($first-token/@ts:sentence, '\n')[starts-with(., '#')]">
        <small dir="auto">{substring-after(., '#')}</small>
      </xsl:for-each>
      <div class="columns">
        <!-- Word-forms in a row on the same tokens, as for French "du", share a column. -->
        <xsl:for-each-group select="$chain" group-adjacent="string-join((?tokens, ?link[self::fsm]) ! generate-id())">
          <xsl:sequence select="html:column(?tokens, current-group()?link)"/>
        </xsl:for-each-group>
      </div>
    </section>
  </xsl:function>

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
      <xsl:sequence select="html:lines(.)"/>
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

  <!-- What is shown of a word-form: a span for each line, whose class says what it is. -->
  <xsl:function name="html:lines" as="element()*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="ud:columns($word-form)"/>
    <xsl:sequence select="html:spans('form', $word-form/@form)"/>
    <xsl:sequence select="html:spans('lemma', ($word-form/@lemma, $columns?lemma, $word-form/@entry)[1])"/>
    <xsl:sequence select="html:spans('pos', string-join(($columns?upos, $columns?xpos), ' ')[. ne ''])"/>
    <xsl:sequence select="html:spans('feature', tokenize($columns?feats, '\|'))"/>
    <xsl:sequence select="html:spans('feature', string-join(($columns?deprel, $columns?head), ' → ')[. ne ''])"/>
    <xsl:sequence select="html:spans('detail', tokenize($columns?misc, '\|')[not(ends-with(., '='))])"/>
  </xsl:function>

  <xsl:function name="html:spans" as="element()*">
    <xsl:param name="class" as="xs:string"/>
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:for-each select="$texts">
      <span class="{$class}" dir="auto">{.}</span>
    </xsl:for-each>
  </xsl:function>

  <!-- What the page shows besides. A lattice is drawn without the parts of its word-forms. -->

  <xsl:template match="wordForm[not(ancestor::fsm)]/wordForm" mode="lib:subtract" priority="0">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="0"
    match="token/@ts:sentence | wordForm[not(@lemma)]/@entry | transition[not(token)]/@*[not(name() = 'xml:id')]"/>

</xsl:stylesheet>
