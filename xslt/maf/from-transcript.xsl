<?xml version="1.0" encoding="UTF-8"?>
<!--
  A tokenised transcript to MAF. Each w and pc is a token with the same id, a choice is a lattice of tokens, and an
  utterance is a sentence that says who speaks and when. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:from-transcript.xsl -s:tokenized.xml -o:talk.maf

  The tunnel parameter "transcript" holds what is true of all utterances:
    ids          ids that replace those of tokens, or that tokens lack, by generate-id()
    recording    the location of the first recording
    resplit      true if a tagger has drawn its own sentences, within which its heads count
    from-maf     true if the transcript was made of MAF
    kept         what bridge/kept.xsl finds in xenoData
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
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

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="common/readings.xsl"/>
  <xsl:include href="ud/document.xsl"/>
  <xsl:include href="ud/names.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/alignment.xsl"/>
  <xsl:include href="bridge/details.xsl"/>
  <xsl:include href="bridge/comments.xsl"/>
  <xsl:include href="bridge/kept.xsl"/>
  <xsl:include href="bridge/choices.xsl"/>
  <xsl:include href="bridge/analyses.xsl"/>
  <xsl:include href="bridge/word-forms.xsl"/>
  <xsl:include href="bridge/maf-features.xsl"/>
  <xsl:include href="bridge/items.xsl"/>
  <xsl:include href="bridge/written-speech.xsl"/>
  <xsl:include href="bridge/written-spans.xsl"/>

  <!-- The route sets this where a file may hold several texts, so that an empty one does not cost the others. -->
  <xsl:param name="lib:may-be-empty" as="xs:boolean" select="false()"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="bridge:utterances($tei)"/>
    <xsl:variable name="kept" as="map(*)" select="bridge:kept($tei)"/>
    <xsl:variable name="transcript" as="map(*)" select="map {
      'ids': map:merge((bridge:former-ids($utterances, $kept), bridge:new-ids($tei))),
      'recording': lib:media($tei)[1] ! lib:portable-location(.),
      'resplit': exists($utterances/../tei:spanGrp[@type = 'wordForm']/tei:span[@subtype = 'sentence']),
      'from-maf': lib:origin($tei) = 'maf', 'kept': $kept}"/>
    <xsl:call-template name="bridge:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="transcript" select="$transcript" tunnel="yes"/>
    </xsl:call-template>
    <xsl:if test="not(some $u in $utterances satisfies exists(bridge:tokens($u)))">
      <xsl:sequence select="
        if ($lib:may-be-empty) then ts:warn('empty-text', 'A text has no words, so its file has none.', $tei)
        else ts:fail('no-tokens', 'The file has no words, so there is nothing to convert.', ())"/>
    </xsl:if>
    <xsl:sequence select="lib:line(0)"/>
    <maf>
      <xsl:namespace name="ts" select="'urn:tei-spoken'"/>
      <xsl:sequence select="$kept?root/@*, $kept?tagset ! lib:indented(., 1)"/>
      <xsl:apply-templates select="bridge:in-former-order($utterances, $kept)" mode="bridge:to-maf">
        <xsl:with-param name="transcript" select="$transcript" tunnel="yes"/>
      </xsl:apply-templates>
      <xsl:sequence select="lib:line(0)"/>
    </maf>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:mode name="bridge:to-maf" on-no-match="fail"/>

  <!-- A slot is a token or a choice. Each is followed by the word-forms that begin at it. -->
  <xsl:template match="tei:u" mode="bridge:to-maf">
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="atoms" as="node()*" select="bridge:atoms(.)"/>
    <xsl:variable name="slots" as="element()*" select="bridge:slots($atoms)"/>
    <xsl:variable name="times" as="map(*)" select="bridge:written-times(., $atoms, $transcript)"/>
    <xsl:variable name="spans" as="map(*)"
      select="if (../tei:spanGrp/@type = 'wordForm') then bridge:spans-by-slot(., $slots) else map {}"/>
    <xsl:variable name="numbers" as="map(*)" select="bridge:word-numbers(.)"/>
    <xsl:variable name="from-maf" as="xs:boolean" select="$transcript?from-maf"/>
    <xsl:variable name="spaced" as="xs:boolean"
      select="$from-maf or exists($atoms[self::text()][not(contains(., '&#10;'))])
        or $atoms[self::tei:anchor] and lib:origin(ancestor::tei:TEI[1]) = 'whisper'"/>
    <xsl:for-each-group select="., $atoms" group-starting-with="tei:w | tei:pc | tei:choice | tei:seg">
      <xsl:variable name="n" as="xs:integer" select="position() - 1"/>
      <xsl:if test="$n gt 0">
        <xsl:variable name="next" as="element()?" select="$slots[$n + 1]"/>
        <xsl:variable name="touching" as="xs:boolean" select="
          $next and ($spaced or $next/self::tei:pc) and empty(tail(current-group())[not(self::tei:anchor)])"/>
        <xsl:apply-templates select="." mode="#current">
          <xsl:with-param name="first" select="$n eq 1"/>
          <xsl:with-param name="join" select="bridge:join(., $next, $touching, $from-maf)"/>
          <xsl:with-param name="alignment" select="$times($n)"/>
          <xsl:with-param name="numbers" select="$numbers"/>
        </xsl:apply-templates>
        <xsl:if test="map:contains($spans, $n)">
          <xsl:call-template name="bridge:spans">
            <xsl:with-param name="spans" select="$spans($n)"/>
          </xsl:call-template>
        </xsl:if>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Tokens that came from MAF say it as they did there. Of other tokens, the first of two says that they touch. -->
  <xsl:function name="bridge:join" as="xs:string?">
    <xsl:param name="slot" as="element()"/>
    <xsl:param name="next" as="element()?"/>
    <xsl:param name="touching" as="xs:boolean"/>
    <xsl:param name="from-maf" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="not($slot/@join or $next/@join)">
        <xsl:sequence select="if ($touching) then 'right' else ()"/>
      </xsl:when>
      <xsl:when test="$slot/@join and ($from-maf or $slot/@join = 'overlap')">
        <xsl:sequence select="string($slot/@join)"/>
      </xsl:when>
      <xsl:when test="$next/@join = ('left', 'both', 'overlap')">
        <xsl:sequence select="if ($from-maf or $next/@join = 'overlap') then () else 'right'"/>
      </xsl:when>
      <xsl:when test="$touching or $slot/@join = ('right', 'both')">right</xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="tei:w | tei:pc | tei:seg" mode="bridge:to-maf">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:param name="alignment" as="xs:string?"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="bridge:id(., $transcript?ids)"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="lib:spans-on(.)"/>
    <xsl:variable name="plain" as="xs:boolean" select="bridge:is-plain(., $spans)"/>
    <xsl:sequence select="$maf:line"/>
    <xsl:call-template name="bridge:token">
      <xsl:with-param name="id" select="$id"/>
      <xsl:with-param name="plain" select="$plain"/>
      <xsl:with-param name="first" select="$first"/>
      <xsl:with-param name="join" select="$join"/>
      <xsl:with-param name="alignment" select="$alignment"/>
    </xsl:call-template>
    <xsl:choose>
      <xsl:when test="$spans/parent::tei:spanGrp/@type = 'wordForm'"/>
      <xsl:when test="$plain and not($transcript?from-maf)">
        <xsl:call-template name="bridge:plain-word-form">
          <xsl:with-param name="id" select="$id"/>
          <xsl:with-param name="spans" select="$spans"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="bridge:word-forms(., $numbers, $transcript)" mode="ud:lay-out"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A $plain token has no word-form spans, and no spans that are attributes of a token. -->
  <xsl:template name="bridge:token" as="element(token)">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="plain" as="xs:boolean" select="false()"/>
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:param name="alignment" as="xs:string?"/>
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <token>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:if test="$join">
        <xsl:attribute name="join" select="$join"/>
      </xsl:if>
      <xsl:if test="@phon or not($plain or bridge:has-only-word-forms(.))">
        <xsl:sequence select="bridge:token-details(.)"/>
      </xsl:if>
      <xsl:if test="$alignment">
        <xsl:attribute name="ts:misc" select="$alignment"/>
      </xsl:if>
      <xsl:if test="$transcript?from-maf">
        <xsl:sequence select="bridge:former-attributes(., $transcript?kept)"/>
      </xsl:if>
      <xsl:if test="if ($plain) then $first else bridge:opens-sentence(., $first, $transcript)">
        <xsl:attribute name="ts:sentence" select="bridge:comments(ancestor::tei:u[1], $id, $first, $transcript)"
          separator="&#10;"/>
      </xsl:if>
      <xsl:value-of select="bridge:text(.)"/>
    </token>
  </xsl:template>

  <xsl:function name="bridge:opens-sentence" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="bridge:word-form-spans($token)"/>
    <xsl:sequence select="
      if ($first and $transcript?from-maf) then true()
      else if ($transcript?resplit and $spans) then $spans/@subtype = 'sentence'
      else $first"/>
  </xsl:function>

</xsl:stylesheet>
