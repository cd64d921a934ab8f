<?xml version="1.0" encoding="UTF-8"?>
<!-- From TEI to the score: points, and tiers of annotations with plain text. The inverse of ts:transcript. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="segments.xsl"/>
  <xsl:include href="tokens.xsl" use-when="$lib:has-markup"/>
  <xsl:include href="source-tiers.xsl" use-when="$lib:has-markup"/>
  <xsl:include href="source-values.xsl" use-when="$lib:has-markup"/>

  <!-- The pipeline sets this where the user asks for words: tokens then get a tier even if nothing is said of them. -->
  <xsl:param name="lib:wants-word-tiers" as="xs:boolean" select="false()"/>

  <xd:doc><xd:desc>Gives a writer the time points, tiers and annotations of a transcript, with plain text in place of
    markup. An utterance that the source had in several segments is cut at its anchors again. Other anchors give a
    further tier. See docs/reference/score.md.</xd:desc></xd:doc>
  <xsl:function name="ts:score" as="element(ts:score)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:score($tei, 'segments')"/>
  </xsl:function>

  <!--
    $cut says which utterances to cut at their anchors: those of tiers whose unit is the segment ("segments"), "all",
    or "none". With "none", an annotation keeps its tei:anchor elements.

    After the words step, a writer that cuts gets the tiers that the source had. One that does not, or that asks for
    lib:utterance-score, gets the utterances that the step has made as well, and these as their tokens spell them.
    So does every writer from CTM, which has no tiers to give back.
  -->
  <xsl:function name="lib:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:sequence select="lib:score($tei, $cut, $cut ne 'none' and not(lib:origin($tei) = 'ctm'))"/>
  </xsl:function>

  <xsl:function name="lib:utterance-score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:sequence select="lib:score($tei, $cut, false())"/>
  </xsl:function>

  <xsl:function name="lib:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:param name="as-source" as="xs:boolean"/>
    <xsl:variable name="categories" as="element(tei:category)*" select="lib:categories($tei)"/>
    <xsl:variable name="layers-by-tier" as="map(xs:string, element()+)" select="lib:layers-by-tier($tei)"/>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:sequence select="lib:timeline-points($tei)"/>
          <xsl:apply-templates select="$categories" mode="lib:score-tier">
            <xsl:with-param name="layers-by-tier" select="$layers-by-tier"/>
            <xsl:with-param name="cut" select="$cut"/>
            <xsl:with-param name="as-source" select="$as-source"/>
          </xsl:apply-templates>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="ts:loss('lost-annotation', 'An element names no declared tier in @ana, and is left out.',
      map:keys($layers-by-tier)[not(. = $categories/@xml:id)] ! $layers-by-tier(.))"/>
    <xsl:sequence select="lib:repaired($score/*)"/>
  </xsl:function>

  <!-- The origin is a point of the score only if something stands at it. -->
  <xsl:function name="lib:timeline-points" as="element(ts:point)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="whens" as="element(tei:when)*" select="$tei/tei:text/tei:timeline/tei:when"/>
    <xsl:variable name="since" as="element(tei:when)?" select="($whens/@since)[1]/id(lib:target(.))/self::tei:when"/>
    <xsl:variable name="origin" as="element(tei:when)?" select="($since, $whens[1])[1]"/>
    <xsl:variable name="pointer" as="xs:string" select="'#' || $origin/@xml:id"/>
    <xsl:variable name="unused" as="element(tei:when)?"
      select="if ($tei/tei:text/tei:body//@* = $pointer) then () else $origin"/>
    <xsl:for-each select="$whens[not(. is $unused)]">
      <xsl:variable name="time" as="xs:decimal?" select="if (. is $since) then 0 else lib:number(@interval)"/>
      <ts:point id="{@xml:id}">
        <xsl:if test="exists($time)">
          <xsl:attribute name="time" select="$time"/>
        </xsl:if>
      </ts:point>
    </xsl:for-each>
  </xsl:function>

  <!-- A declared tier, and the tiers that are derived from its anchors and tokens. -->
  <xsl:mode name="lib:score-tier" on-no-match="fail"/>

  <!-- Annotations of tokens come with the tier of their speech. -->
  <xsl:template match="tei:category[lib:tier-term(., 'relation') = 'token']" mode="lib:score-tier"/>

  <xsl:template match="tei:category[lib:markup(.) != 'u']" mode="lib:score-tier" priority="2" as="element(ts:tier)"
    use-when="$lib:has-markup">
    <xsl:param name="as-source" as="xs:boolean"/>
    <xsl:variable name="was-speech" as="xs:boolean"
      select="lib:tier-term(., 'declared-role') = 'speech'
        and ../tei:category/tei:catDesc/tei:term[@type = 'derived']/@corresp = '#' || @xml:id"/>
    <ts:tier>
      <xsl:sequence select="lib:tier-attributes(.)"/>
      <xsl:if test="$as-source and $was-speech">
        <xsl:attribute name="role" select="'speech'"/>
      </xsl:if>
      <xsl:sequence select="lib:source-annotations(.)"/>
    </ts:tier>
  </xsl:template>

  <!-- Utterances that the words step has made are no tier of the source, and stay only if a tier depends on them. -->
  <xsl:template match="tei:category[lib:markup(.) = 'u']" mode="lib:score-tier" priority="1" as="element(ts:tier)*"
    use-when="$lib:has-markup">
    <xsl:param name="layers-by-tier" as="map(xs:string, element()+)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:param name="as-source" as="xs:boolean"/>
    <xsl:variable name="tiers" as="element(ts:tier)+">
      <xsl:next-match>
        <xsl:with-param name="layers-by-tier" select="$layers-by-tier"/>
        <xsl:with-param name="cut" select="$cut"/>
        <xsl:with-param name="content" select="if ($as-source) then lib:source-content#1 else lib:rendered#1"/>
      </xsl:next-match>
    </xsl:variable>
    <xsl:variable name="is-needless" as="xs:boolean"
      select="$as-source and lib:tier-term(., 'derived') and not($tiers/@parent = @xml:id)"/>
    <xsl:variable name="wordings" as="element()*" select="$layers-by-tier(@xml:id)[@subtype = 'wording']/tei:span"/>
    <xsl:sequence select="if ($is-needless) then tail($tiers) else $tiers"/>
    <xsl:if test="$wordings and not($as-source)">
      <xsl:call-template name="lib:value-tier">
        <xsl:with-param name="speech" select="."/>
        <xsl:with-param name="id" select="@xml:id || '-wording'"/>
        <xsl:with-param name="type" select="'wording'"/>
        <xsl:with-param name="parent" select="@xml:id"/>
        <xsl:with-param name="values"
          select="$wordings ! map {'parent': lib:target(@from), 'text': lib:token-text(.)}"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- The tiers that the rule above has made of the wordings of some tiers of speech. -->
  <xsl:function name="lib:wording-tiers" as="element(ts:tier)*">
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:sequence select="$speech/../ts:tier[@type = 'wording'][@id = $speech ! (@id || '-wording')]"/>
  </xsl:function>

  <!-- The ids of the tiers of words that a writer passes over, if the $written tiers include wordings. -->
  <xsl:function name="lib:stale-word-tiers" as="xs:string*">
    <xsl:param name="written" as="element(ts:tier)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="speech" as="xs:string*" select="$written[@type = 'wording'][normalize-space()]/@parent"/>
    <xsl:sequence select="lib:categories($tei)[lib:markup(.)[. = 'w'][lib:target(@corresp) = $speech]]/@xml:id"/>
  </xsl:function>

  <xsl:function name="lib:names-parents" as="xs:boolean">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="lib:tier-term($category, 'relation') = ('association', 'subdivision')"/>
  </xsl:function>

  <!-- Annotations that name a parent have no times at which to cut them. -->
  <xsl:template match="tei:category[lib:names-parents(.)]" mode="lib:score-tier" as="element(ts:tier)+">
    <xsl:param name="layers-by-tier" as="map(xs:string, element()+)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:param name="content" as="function(element()) as node()*" select="lib:rendered#1"/>
    <xsl:variable name="id" as="xs:string" select="@xml:id"/>
    <xsl:variable name="carriers" as="element()*" select="lib:carriers($layers-by-tier($id))"/>
    <ts:tier>
      <xsl:sequence select="lib:tier-attributes(.)"/>
      <xsl:for-each select="$carriers">
        <ts:annotation id="{lib:annotation-id(., $id, position())}"
          parent="{lib:target(if (@from) then @from else @corresp)}">
          <xsl:copy-of select="$content(.)[$cut eq 'none' or self::text()]" copy-namespaces="no"/>
        </ts:annotation>
      </xsl:for-each>
    </ts:tier>
    <xsl:if test="$cut ne 'none' and $carriers//tei:anchor[@synch][not(@type)]">
      <ts:tier>
        <xsl:sequence select="lib:segment-tier-attributes(.), lib:timed-word-attributes(.)"/>
        <xsl:sequence select="$carriers ! lib:inner-segments($content(.), $id || '-segments.' || position())"/>
      </ts:tier>
    </xsl:if>
    <xsl:sequence select="lib:token-tiers(., $layers-by-tier, false())" use-when="$lib:has-markup"/>
  </xsl:template>

  <xsl:template match="tei:category" mode="lib:score-tier" as="element(ts:tier)+">
    <xsl:param name="layers-by-tier" as="map(xs:string, element()+)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:param name="content" as="function(element()) as node()*" select="lib:rendered#1"/>
    <xsl:variable name="id" as="xs:string" select="@xml:id"/>
    <xsl:variable name="carriers" as="element()*" select="lib:carriers($layers-by-tier($id))"/>
    <xsl:variable name="is-cut" as="xs:boolean" select="lib:is-cut(., $cut)"/>
    <ts:tier>
      <xsl:sequence select="lib:tier-attributes(.)"/>
      <xsl:for-each select="$carriers">
        <xsl:choose>
          <xsl:when test="$is-cut and .//tei:anchor[not(@type = 'word')]">
            <xsl:sequence select="lib:segments(., $content(.), lib:annotation-id(., $id, position()))"/>
          </xsl:when>
          <xsl:otherwise>
            <ts:annotation id="{lib:annotation-id(., $id, position())}" start="{lib:start(.)}" end="{lib:end(.)}">
              <xsl:copy-of select="$content(.)[$cut eq 'none' or self::text()]" copy-namespaces="no"/>
            </ts:annotation>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </ts:tier>
    <xsl:if test="$cut ne 'none' and not($is-cut) and $carriers//tei:anchor[not(@type)]">
      <ts:tier parent="{$id}" parent-source="guessed" relation="inclusion">
        <xsl:sequence select="lib:segment-tier-attributes(.)"/>
        <xsl:variable name="segments" as="element(ts:annotation)*" select="
          $carriers[.//tei:anchor[not(@type)]]
          ! lib:segments(., $content(.), $id || '-segments.' || position())[normalize-space()]"/>
        <xsl:sequence select="
          if (lib:origin(ancestor::tei:TEI[1]) = 'whisper') then $segments ! lib:trimmed-segment(.) else $segments"/>
      </ts:tier>
    </xsl:if>
    <xsl:sequence select="lib:token-tiers(., $layers-by-tier, $is-cut)" use-when="$lib:has-markup"/>
  </xsl:template>

  <!-- An annotation that others name as their parent has to stay whole. -->
  <xsl:function name="lib:is-cut" as="xs:boolean">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:sequence select="
      ($cut eq 'all' or $cut eq 'segments' and lib:tier-term($category, 'unit') = 'segment')
      and not(lib:child-categories($category)[lib:names-parents(.)])"/>
  </xsl:function>

  <xsl:function name="lib:annotation-id" as="xs:string">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="tier-id" as="xs:string"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:sequence select="if ($carrier/@xml:id) then string($carrier/@xml:id) else $tier-id || '.' || $position"/>
  </xsl:function>

  <!-- A derived tier has the speaker of the tier that it is derived from. -->
  <xsl:function name="lib:speaker-attributes" as="attribute()*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="lib:tier-attributes($category)[name() = ('speaker', 'speaker-name', 'speaker-source')]"/>
  </xsl:function>

  <!-- A tier's annotations in the order that they had in the source, if xenoData knows of another. -->
  <xsl:function name="lib:in-source-order" as="element(ts:annotation)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)" select="
      map:merge(lib:kept($tei, 'tei-spoken', $tier/@id)[self::order] ! tokenize(@ids) ! map:entry(., position()))"/>
    <xsl:sequence select="
      if (map:size($positions) eq 0) then $tier/ts:annotation
      else sort($tier/ts:annotation, (),
        function ($annotation) {($positions($annotation/@id), map:size($positions) + 1)[1]})"/>
  </xsl:function>

</xsl:stylesheet>
