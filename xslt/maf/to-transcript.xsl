<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to a transcript. Each sentence is an utterance. What spoken treebanks say in CoNLL-U's comments and MISC
  becomes markup: speaker and speaker_… give persons, sound_url the recording, AlignBegin and AlignEnd the timeline.

    java -jar saxon-he.jar -xsl:to-transcript.xsl -s:talk.maf -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <!-- The library has these only with its normaliser, which the driver leaves out (pipeline/savings.xsl). -->
  <xsl:include href="../lib/tiers/list.xsl" use-when="not($lib:has-normaliser)"/>
  <xsl:include href="../lib/to-tei/transcript.xsl" use-when="not($lib:has-normaliser)"/>
  <xsl:include href="common/root.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/alignment.xsl"/>
  <xsl:include href="bridge/sentences.xsl"/>
  <xsl:include href="bridge/score.xsl"/>
  <xsl:include href="bridge/keep.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>

  <xsl:template match="/">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:sequence select="maf:report-losses($maf), bridge:report-tagset($maf/tagset except bridge:kept-tagset($maf))"/>
    <xsl:sequence select="lib:line(0)"/>
    <xsl:choose>
      <xsl:when test="$lib:has-own-ids">
        <xsl:variable name="draft" as="element(tei:TEI)">
          <xsl:apply-templates select="$maf" mode="bridge:transcript"/>
        </xsl:variable>
        <xsl:sequence select="lib:finished($draft)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$maf" mode="bridge:transcript"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:mode name="bridge:transcript" on-no-match="fail"/>

  <xsl:template match="maf" mode="bridge:transcript">
    <xsl:variable name="sentences" as="map(*)*" select="bridge:sentences(.)"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="bridge:numbers(.)"/>
    <!-- Tokens are found again by their ids, so a user's ts:id has to wait until they are annotated. -->
    <xsl:variable name="transcript" as="document-node()">
      <xsl:document>
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="score">
            <xsl:call-template name="bridge:score">
              <xsl:with-param name="sentences" select="$sentences"/>
              <xsl:with-param name="kept" select="bridge:keep(., $sentences, $numbers)"/>
            </xsl:call-template>
          </xsl:with-param>
          <xsl:with-param name="lib:draft" select="$lib:has-own-ids" tunnel="yes"/>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="matches" as="map(*)"
      select="map:merge(bridge:all-words($sentences) ! map:entry(generate-id(?token), id(?id, $transcript)))"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:placed-words(., $matches, id('u1', $transcript), true())"/>
    <xsl:sequence select="bridge:report-unplaced(., $words)"/>
    <xsl:call-template name="bridge:annotated">
      <xsl:with-param name="tei" select="$transcript/*"/>
      <xsl:with-param name="additions" select="bridge:token-additions($sentences, $transcript), $words"/>
      <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      <xsl:with-param name="new-ids" select="map {}" tunnel="yes"/>
      <xsl:with-param name="tagset" select="bridge:kept-tagset(.)" tunnel="yes"/>
      <xsl:with-param name="span-id" select="bridge:span-id(?, $numbers)" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <!--
    What is said of a token, and has no attribute in TEI, is a span. So is its MISC, unless the anchors say it all.
  -->
  <xsl:function name="bridge:token-additions" as="map(*)*">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:param name="transcript" as="document-node()"/>
    <xsl:variable name="stated" as="xs:boolean" select="bridge:states-times($sentences)"/>
    <xsl:for-each
      select="$sentences[bridge:all-words(.)?token ! (@phonetic, @transcription, @transliteration, @ts:misc)]">
      <xsl:variable name="u" as="element(tei:u)" select="id('u' || ?number, $transcript)"/>
      <xsl:variable name="anchored" as="map(*)"
        select="if ($stated) then map {} else bridge:alignments($u, bridge:atoms($u))"/>
      <xsl:for-each select="?words">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:for-each select="if (exists(?paths)) then ?paths?* else .">
          <xsl:variable name="id" as="xs:string" select="?id"/>
          <xsl:for-each select="?token/(@phonetic, @transcription, @transliteration, @ts:misc[not(. = $anchored($n))])">
            <xsl:variable name="type" as="xs:string"
              select="if (name() eq local-name()) then name() else 'token-misc'"/>
            <xsl:sequence select="bridge:addition($u, bridge:tier($type, $type, ()), $id, (), .)"/>
          </xsl:for-each>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- These stand in the utterances or in xenoData. Its entries use @ref and @id themselves. -->
  <xsl:template mode="lib:subtract" priority="0.2" match="
    maf/@* | token/@*[not(name() = ('tokens', 'ref', 'id'))] | wordForm/@*[not(name() = ('tokens', 'ref', 'id'))]"/>

  <xsl:template match="tagset[. is bridge:kept-tagset(..)]" mode="lib:subtract" priority="0"/>

  <xsl:template match="fsm[transition/token][empty(bridge:choices(.))]" mode="lib:subtract" priority="0">
    <xsl:if test="not(lib:all-distinct(transition[token]/@source))">
      <xsl:sequence select="map {'node': ., 'code': 'lost-ambiguity',
        'text': 'An utterance has one row of tokens and choices; of any other lattice, it has the first path.'}"/>
    </xsl:if>
    <xsl:sequence select="transition/token[not(string())][@* except @xml:id]
      ! lib:leftover(., 'lost-token', 'has no text and stands in a lattice, and is left out')"/>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
