<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a transcript has no place for goes to xenoData, from where kept.xsl takes it back to MAF:

    root        the attributes of the root
    tagset      the tagset, unless a reader of a tagger's format has made it
    item        the further attributes of the token or word-form in @ref; its id, if it has another now; and
                @tokens, if only its parts had tokens
    comments    the order and spelling of the comments of the sentences in @ref
    sequence    the order of the sentences, where it is not that of time
    habits      ids="generated": no token had an id of its own; norm="token": @norm is the form of a token, and not
                of its word-form; times="stated": MISC has all the times of words that the document had
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="bridge:keep" as="element(tei:xenoData)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:param name="numbers" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:all-words($sentences)"/>
    <xsl:variable name="attributes" as="element()*">
      <xsl:for-each select="$maf[@*]">
        <root><xsl:sequence select="@*"/></root>
      </xsl:for-each>
      <xsl:sequence select="$words ! bridge:item(?token, ?id)"/>
      <xsl:if test="map:size($numbers) gt 0">
        <xsl:sequence select="
          $maf//wordForm[map:contains($numbers, generate-id())] ! bridge:item(., bridge:span-id(., $numbers))"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="layout" as="element()*"
      select="bridge:habits($words?token, $sentences), bridge:sequence($sentences), bridge:layouts($sentences)"/>
    <xsl:sequence select="lib:keep('maf', 'tagset', 'the tagset of MAF', bridge:kept-tagset($maf))"/>
    <xsl:sequence select="
      lib:keep('maf', 'attributes', 'further attributes of MAF', $attributes[not(bridge:is-mark(.))])"/>
    <xsl:sequence select="lib:keep('maf', 'layout', (), ($layout, $attributes[bridge:is-mark(.)]))"/>
  </xsl:function>

  <!-- Former ids, and marks for the way back, are nothing that a user could miss. -->
  <xsl:function name="bridge:is-mark" as="xs:boolean">
    <xsl:param name="entry" as="element()"/>
    <xsl:sequence select="empty($entry/(@* except (@ref, @id, @tokens, @ts:verbatim)))"/>
  </xsl:function>

  <!-- The readers of taggers' formats make a library of the features in use, and can make it again. -->
  <xsl:function name="bridge:kept-tagset" as="element(tagset)?" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="tagset" as="element(tagset)?" select="$maf/tagset[1]"/>
    <xsl:variable name="own-parts" as="node()*"
      select="$tagset/(@ref, fsd, dcs[not(maf:is-implied(.))], fLib/f[not(@fVal = '#value.' || @xml:id)])"/>
    <xsl:variable name="is-made" as="xs:boolean" select="$tagset/fLib/f and not($own-parts)"/>
    <xsl:sequence select="if ($is-made or $tagset//@xml:id[bridge:is-reserved(.)]) then () else $tagset"/>
  </xsl:function>

  <xsl:function name="bridge:further-attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element/@*" mode="bridge:further"/>
  </xsl:function>

  <xsl:mode name="bridge:further" on-no-match="fail"/>

  <xsl:template match="@*" mode="bridge:further">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template mode="bridge:further" match="
    @xml:id | @form | @join | @phonetic | @transcription | @transliteration | @ts:sentence | @ts:misc
    | @tokens | @lemma | @entry | @tag | @ref | @id"/>

  <xsl:function name="bridge:needs-item" as="xs:boolean">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="$word-form ! (
      bridge:further-attributes(.) or @xml:id[not(bridge:is-free(.))] or bridge:has-only-parts(.))"/>
  </xsl:function>

  <xsl:function name="bridge:has-only-parts" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/wordForm and not($element/(@tokens, token)) and $element/wordForm/ud:tokens-of(.)"/>
  </xsl:function>

  <xsl:function name="bridge:span-id" as="xs:string?">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="numbers" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="
      if (bridge:is-free($word-form/@xml:id)) then string($word-form/@xml:id)
      else $numbers(generate-id($word-form)) ! ('maf.' || .)"/>
  </xsl:function>

  <!-- For each word-form that needs an item, by generate-id(), its position among all. -->
  <xsl:function name="bridge:numbers" as="map(xs:string, xs:integer)">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="
      map:merge($maf//wordForm ! (if (bridge:needs-item(.)) then map:entry(generate-id(), position()) else ()))"/>
  </xsl:function>

  <xsl:function name="bridge:item" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:variable name="attributes" as="attribute()*" select="bridge:further-attributes($element)"/>
    <xsl:variable name="former" as="attribute()?"
      select="$element/@xml:id[. ne $id][not(ud:is-generated-id(.))][id(.)[1] is ..]"/>
    <xsl:if test="$attributes or $former or bridge:has-only-parts($element)">
      <item ref="#{$id}">
        <xsl:if test="$former">
          <xsl:attribute name="id" select="$former"/>
        </xsl:if>
        <xsl:if test="bridge:has-only-parts($element)">
          <xsl:attribute name="tokens" select="'parts'"/>
        </xsl:if>
        <xsl:sequence select="$attributes"/>
      </item>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:habits" as="element()?">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="habits" as="attribute()*">
      <xsl:if test="$tokens[ud:is-generated-id(@xml:id)] and not($tokens[matches(@xml:id, '^u[0-9]+\.w[0-9]+$')])">
        <xsl:attribute name="ids" select="'generated'"/>
      </xsl:if>
      <xsl:if test="$tokens/@form">
        <xsl:attribute name="norm" select="'token'"/>
      </xsl:if>
      <xsl:if test="bridge:states-times($sentences)">
        <xsl:attribute name="times" select="'stated'"/>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="$habits">
      <habits><xsl:sequence select="$habits"/></habits>
    </xsl:if>
  </xsl:function>

  <!-- Only in the MAF of a transcript does each sentence with times begin at a token that says so. -->
  <xsl:function name="bridge:states-times" as="xs:boolean">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="timed" as="element(token)*" select="$sentences[exists(?start)]?opener"/>
    <xsl:sequence select="
      $timed and (not($timed[contains(@ts:misc, 'AlignBegin=')])
        or root($timed[1])//wordForm/fs/f[@name = 'misc'][contains(., 'Align')])"/>
  </xsl:function>

  <xsl:function name="bridge:sequence" as="element()?">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$sentences?start"/>
    <xsl:if test="
      not(count($starts) = (0, count($sentences)) and lib:ascending($starts) and lib:all-distinct($starts))">
      <sequence ref="{$sentences ! ('#u' || ?number)}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="bridge:layouts" as="element()*">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:for-each-group select="$sentences[?opener/@ts:sentence]" group-by="bridge:layout(.)">
      <comments ref="{current-group() ! ('#u' || ?number)}">{current-grouping-key()}</comments>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A comment that can be written again from the transcript leaves only its place. -->
  <xsl:function name="bridge:layout" as="xs:string">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:variable name="times" as="map(*)" select="bridge:time-values($sentence?start, $sentence?end)"/>
    <xsl:value-of separator="&#10;">
      <xsl:for-each select="tokenize($sentence?opener/@ts:sentence, '\n')">
        <xsl:variable name="key" as="xs:string?" select="bridge:comment-line(.)?key[. ne 'global.columns']"/>
        <xsl:variable name="value" as="xs:string?"
          select="$key ! (if (. = $bridge:time-keys) then $times(.) else $sentence?comments(.))"/>
        <xsl:sequence select="if ($value and . eq bridge:comment($key, $value)) then bridge:place-of($key) else ."/>
      </xsl:for-each>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
