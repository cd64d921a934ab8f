<?xml version="1.0" encoding="UTF-8"?>
<!--
  A tokenised transcript to MAF. Each w and pc is a token with the same id, a choice is a lattice of tokens, and an
  utterance is a sentence that says who speaks and when. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:from-transcript.xsl -s:tokenized.xml -o:talk.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="common/readings.xsl"/>
  <xsl:include href="ud/document.xsl"/>
  <xsl:include href="ud/names.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/spans.xsl"/>
  <xsl:include href="bridge/comments.xsl"/>
  <xsl:include href="bridge/choices.xsl"/>
  <xsl:include href="bridge/word-forms.xsl"/>
  <xsl:include href="bridge/maf-features.xsl"/>
  <xsl:include href="bridge/items.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="bridge:utterances($tei)"/>
    <xsl:sequence select="bridge:report-losses($tei)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="content">
        <xsl:apply-templates select="$utterances" mode="bridge:to-maf">
          <xsl:with-param name="new-ids" select="bridge:new-ids($tei)" tunnel="yes"/>
          <xsl:with-param name="recording" select="lib:media($tei)[1] ! lib:portable-location(.)" tunnel="yes"/>
          <xsl:with-param name="resplit" select="exists($utterances/../tei:spanGrp/tei:span[@subtype = 'sentence'])"
            tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:mode name="bridge:to-maf" on-no-match="fail"/>

  <xsl:template match="tei:u" mode="bridge:to-maf">
    <xsl:variable name="spans" as="map(xs:string, element()+)" select="bridge:spans-by-token(.)"/>
    <xsl:variable name="items" as="map(*)" select="if (bridge:item-lines(.)) then bridge:from-items(.) else map {}"/>
    <xsl:variable name="start" as="xs:decimal?" select="lib:time-at(../@start)"/>
    <xsl:variable name="end" as="xs:decimal?" select="lib:time-at(../@end)"/>
    <!-- Each "token" or choice, with the "gap" between it and the next. The first has only the gap before them all. -->
    <xsl:variable name="slots" as="map(*)+">
      <xsl:for-each-group select="., bridge:atoms(.)" group-starting-with="tei:w | tei:pc | tei:choice">
        <xsl:sequence select="map {'token': ., 'gap': tail(current-group())}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="spaced" as="xs:boolean" select="exists($slots?gap[self::text()][not(contains(., '&#10;'))])"/>
    <xsl:for-each select="tail($slots)">
      <xsl:variable name="n" as="xs:integer" select="position() + 1"/>
      <xsl:variable name="first" as="xs:boolean" select="position() eq 1"/>
      <xsl:variable name="next" as="element()?" select="$slots[$n + 1]?token"/>
      <xsl:variable name="from" as="xs:decimal?" select="
        ($slots[$n - 1]?gap[self::tei:anchor][last()]/lib:time-at(@synch), if ($first) then $start else ())[1]"/>
      <xsl:variable name="to" as="xs:decimal?"
        select="(?gap[self::tei:anchor][1]/lib:time-at(@synch), if ($next) then () else $end)[1]"/>
      <xsl:apply-templates select="?token" mode="#current">
        <xsl:with-param name="spans" select="$spans" tunnel="yes"/>
        <xsl:with-param name="items" select="$items" tunnel="yes"/>
        <xsl:with-param name="first" select="$first"/>
        <xsl:with-param name="joined" select="bridge:is-joined(?token, ?gap, $next, $spaced)"/>
        <xsl:with-param name="alignment"
          select="$from ! ('AlignBegin=' || round(. * 1000)), $to ! ('AlignEnd=' || round(. * 1000))"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:template>

  <!-- Where an utterance is not $spaced, the lack of a space says nothing, and only punctuation is joined. -->
  <xsl:function name="bridge:is-joined" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="gap" as="node()*"/>
    <xsl:param name="next" as="element()?"/>
    <xsl:param name="spaced" as="xs:boolean"/>
    <xsl:variable name="touching" as="xs:boolean" select="$next and empty($gap[not(self::tei:anchor)])"/>
    <xsl:sequence select="
      $token/@join = ('right', 'both') or $next/@join = ('left', 'both')
      or $touching and ($spaced or $next/self::tei:pc)"/>
  </xsl:function>

  <xsl:template match="tei:w | tei:pc" mode="bridge:to-maf">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:param name="alignment" as="xs:string*"/>
    <xsl:call-template name="bridge:token">
      <xsl:with-param name="first" select="$first"/>
      <xsl:with-param name="joined" select="$joined"/>
      <xsl:with-param name="alignment" select="$alignment"/>
    </xsl:call-template>
    <xsl:call-template name="bridge:word-forms"/>
  </xsl:template>

  <!--
    Once a tagger has $resplit the text into its own sentences, its heads count within these, so they take the
    utterances' place.
  -->
  <xsl:template name="bridge:token" as="element(token)">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:param name="alignment" as="xs:string*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="spans" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="recording" as="xs:string?" tunnel="yes"/>
    <xsl:param name="resplit" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="bridge:id(., $new-ids)"/>
    <xsl:variable name="tagged" as="element()*" select="if ($resplit) then $spans($id)[../@type = 'wordForm'] else ()"/>
    <token>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:if test="$joined">
        <xsl:attribute name="join" select="'right'"/>
      </xsl:if>
      <xsl:where-populated>
        <xsl:attribute name="phonetic" select="@phon"/>
        <xsl:attribute name="ts:misc" select="$alignment" separator="|"/>
      </xsl:where-populated>
      <xsl:if test="if ($tagged) then $tagged/@subtype = 'sentence' else $first">
        <xsl:attribute name="ts:sentence" select="ancestor::tei:u ! bridge:comments(., $id, $recording, $first)"
          separator="&#10;"/>
      </xsl:if>
      <xsl:text>{bridge:text(.)}</xsl:text>
    </token>
  </xsl:template>

  <xsl:function name="bridge:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="body" as="element(tei:body)*" select="$tei/tei:text/tei:body"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="bridge:utterances($tei)"/>
    <xsl:variable name="atoms" as="node()*" select="$utterances ! bridge:atoms(.)"/>
    <xsl:variable name="outside" as="element()*" select="$body/(. | .//tei:div)/(. | tei:annotationBlock)/*"/>
    <xsl:variable name="kept" as="element()*"
      select="$utterances ! (bridge:whole-spans(.), bridge:spans-by-token(.)?*, bridge:item-lines(.))"/>
    <xsl:variable name="held" as="xs:string+"
      select="'speakers', 'hierarchy', 'tier-types', if (count(lib:media($tei)) eq 1) then 'media' else ()"/>
    <xsl:variable name="score" as="element(ts:score)">
      <ts:score>
        <xsl:for-each select="lib:categories($tei)">
          <ts:tier><xsl:sequence select="lib:tier-attributes(.)"/></ts:tier>
        </xsl:for-each>
      </ts:score>
    </xsl:variable>
    <xsl:sequence select="lib:report-losses($tei, $score, 'maf', $held)"/>
    <xsl:sequence select="ts:loss('lost-untokenized', 'Text that stands in no w or pc is no token, and is left out.',
      $atoms[self::text()][normalize-space()] ! lib:quoted(.))"/>
    <xsl:sequence select="ts:loss('lost-events', 'Pauses, events and gaps are no tokens, and are left out.',
      ($atoms, $outside)[self::tei:pause | self::tei:vocal | self::tei:kinesic | self::tei:incident | self::tei:gap])"/>
    <xsl:sequence select="ts:loss('lost-annotation',
      'An annotation is neither of a token nor of a whole utterance, and is left out.',
      $body//tei:spanGrp/tei:span except $kept)"/>
  </xsl:function>

</xsl:stylesheet>
