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
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="ud/document.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/word-forms.xsl"/>
  <xsl:include href="bridge/items.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="bridge:utterances($tei)"/>
    <xsl:sequence select="bridge:report-losses($tei)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="content">
        <xsl:apply-templates select="$utterances" mode="bridge:to-maf">
          <xsl:with-param name="ids" select="bridge:new-ids($tei)" tunnel="yes"/>
          <xsl:with-param name="recording" select="lib:media($tei)[1] ! lib:portable-location(.)" tunnel="yes"/>
          <xsl:with-param name="resplit" select="exists($utterances/../tei:spanGrp/tei:span[@subtype = 'sentence'])"
            tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:mode name="bridge:to-maf" on-no-match="fail"/>

  <xsl:template match="tei:u" mode="bridge:to-maf">
    <xsl:variable name="atoms" as="node()*" select="bridge:atoms(.)"/>
    <xsl:variable name="layers" as="map(xs:string, element()+)" select="bridge:annotations(.)"/>
    <xsl:variable name="items" as="map(*)" select="if (bridge:item-lines(.)) then bridge:from-items(.) else map {}"/>
    <xsl:variable name="start" as="xs:decimal?" select="lib:time-at(../@start)"/>
    <xsl:variable name="end" as="xs:decimal?" select="lib:time-at(../@end)"/>
    <!-- Each token or choice, with what lies between it and the next. -->
    <xsl:variable name="stretches" as="array(*)*">
      <xsl:for-each-group select="., $atoms" group-starting-with="tei:w | tei:pc | tei:choice">
        <xsl:sequence select="[., tail(current-group())]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="spaced" as="xs:boolean" select="exists($stretches?2[self::text()][not(contains(., '&#10;'))])"/>
    <xsl:variable name="list" as="array(*)" select="array {$stretches}"/>
    <xsl:for-each select="2 to array:size($list)">
      <xsl:variable name="this" as="array(*)" select="$list(.)"/>
      <xsl:variable name="next" as="element()?" select="if (position() lt last()) then $list(. + 1)?1 else ()"/>
      <xsl:apply-templates select="$this?1" mode="#current">
        <xsl:with-param name="layers" select="$layers" tunnel="yes"/>
        <xsl:with-param name="items" select="$items" tunnel="yes"/>
        <xsl:with-param name="first" select="position() eq 1"/>
        <xsl:with-param name="joined" select="$this?1/@join = ('right', 'both') or $next/@join = ('left', 'both')
          or $next and empty($this?2[not(self::tei:anchor)]) and ($spaced or $next/self::tei:pc)"/>
        <xsl:with-param name="times" select="
          ($list(. - 1)?2[self::tei:anchor][last()]/lib:time-at(@synch), $start[current() eq 2])[1]
            ! ('AlignBegin=' || round(. * 1000)),
          ($this?2[self::tei:anchor][1]/lib:time-at(@synch), $end[not($next)])[1] ! ('AlignEnd=' || round(. * 1000))"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="tei:w | tei:pc" mode="bridge:to-maf">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:param name="times" as="xs:string*"/>
    <xsl:call-template name="bridge:token">
      <xsl:with-param name="first" select="$first"/>
      <xsl:with-param name="joined" select="$joined"/>
      <xsl:with-param name="times" select="$times"/>
    </xsl:call-template>
    <xsl:call-template name="bridge:word-forms"/>
  </xsl:template>

  <!-- A path of tokens for each alternative. If any has word-forms, each token gets one, so that every path has. -->
  <xsl:template match="tei:choice" mode="bridge:to-maf">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:variable name="paths" as="array(element())*" select="* ! array {bridge:tokens(.)}[array:size(.) gt 0]"/>
    <xsl:variable name="transitions" as="element(transition)*">
      <xsl:for-each select="$paths">
        <xsl:variable name="inner" as="xs:string" select="'A' || position() || '.'"/>
        <xsl:for-each select="?*">
          <xsl:variable name="from" as="xs:string"
            select="if (position() eq 1) then 'S0' else $inner || position() - 1"/>
          <xsl:variable name="to" as="xs:string"
            select="if (position() eq last()) then 'S1' else $inner || position()"/>
          <transition source="{$from}" target="{$to}">
            <xsl:call-template name="bridge:token">
              <xsl:with-param name="first" select="$first and position() eq 1"/>
              <xsl:with-param name="joined" select="$joined and position() eq last()"/>
            </xsl:call-template>
          </transition>
          <xsl:variable name="links" as="element()*">
            <xsl:call-template name="bridge:word-forms"/>
          </xsl:variable>
          <xsl:sequence select="bridge:transitions($links, $from, $to, $inner || position() || '.')"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="covered" as="xs:string*" select="$transitions//wordForm/tokenize(@tokens)"/>
    <xsl:if test="$transitions">
      <fsm tinit="S0" tfinal="S1">
        <xsl:if test="$transitions[not(token)]">
          <xsl:attribute name="init" select="'S0'"/>
          <xsl:attribute name="final" select="'S1'"/>
        </xsl:if>
        <xsl:sequence select="$transitions"/>
        <xsl:for-each select="$transitions[exists($covered)][token][not(@source = $transitions[not(token)]/@source
          and '#' || token/@xml:id = $transitions//wordForm/tokenize(@tokens)[1])]">
          <xsl:copy>
            <xsl:sequence select="@*"/>
            <wordForm tokens="#{token/@xml:id}"/>
          </xsl:copy>
        </xsl:for-each>
      </fsm>
    </xsl:if>
  </xsl:template>

  <!-- Word-forms, alternatives and lattices, one after the other, as transitions between two states. -->
  <xsl:function name="bridge:transitions" as="element(transition)*">
    <xsl:param name="links" as="element()*"/>
    <xsl:param name="from" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="inner" as="xs:string"/>
    <xsl:for-each select="$links">
      <xsl:variable name="link" as="element()" select="."/>
      <xsl:variable name="own" as="xs:string" select="$inner || position()"/>
      <xsl:variable name="source" as="xs:string"
        select="if (position() eq 1) then $from else $inner || position() - 1"/>
      <xsl:variable name="target" as="xs:string" select="if (position() eq last()) then $to else $own"/>
      <xsl:for-each select="if (self::fsm) then transition/* else .">
        <transition source="{(../@source[. ne $link/@init] ! ($own || .), $source)[1]}"
          target="{(../@target[. ne $link/@final] ! ($own || .), $target)[1]}">
          <xsl:sequence select="."/>
        </transition>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- Once a tagger has drawn its own sentences, its heads count within these, so they take the utterances' place. -->
  <xsl:template name="bridge:token" as="element(token)">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="joined" as="xs:boolean"/>
    <xsl:param name="times" as="xs:string*"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="layers" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:param name="recording" as="xs:string?" tunnel="yes"/>
    <xsl:param name="resplit" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="bridge:id(., $ids)"/>
    <xsl:variable name="spans" as="element()*" select="$layers($id)[$resplit][../@type = 'wordForm']"/>
    <token>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:where-populated>
        <xsl:attribute name="join" select="'right'[$joined]"/>
        <xsl:attribute name="phonetic" select="@phon"/>
        <xsl:attribute name="ts:misc" select="$times" separator="|"/>
      </xsl:where-populated>
      <xsl:if test="if ($spans) then $spans/@subtype = 'sentence' else $first">
        <xsl:attribute name="ts:sentence" separator="&#10;"
          select="ancestor::tei:u ! bridge:comments(., (@xml:id[$first], $id)[1], $recording, $first)"/>
      </xsl:if>
      <xsl:text>{bridge:text(.)}</xsl:text>
    </token>
  </xsl:template>

  <!-- As the comments of CoNLL-U. Translations and other annotations of the whole utterance come along. -->
  <xsl:function name="bridge:comments" as="xs:string+">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="recording" as="xs:string?"/>
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:sequence select="$u ! (
      ('sent_id = ' || $id, ../id(lib:target(@who)) ! ('speaker = ' || (@n, @xml:id)[1]),
        lib:time-at(../@start) ! ('start = ' || .), lib:time-at(../@end) ! ('end = ' || .),
        $recording ! ('sound_url = ' || .))
        ! ('# ' || normalize-space()),
      'text',
      bridge:whole-spans(.)[$first] ! ('# ' || (../@xml:lang[../@type = 'translation'] ! ('text_' || .),
        'tier_' || lib:token(translate(id(lib:target(../@ana))/@n, '=', ' ')))[1]
        || ' = ' || normalize-space()))"/>
  </xsl:function>

  <xsl:function name="bridge:whole-spans" as="element(tei:span)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="$u/../tei:spanGrp[@ana][not(@type = 'wordForm')][not(tei:span[2])]/tei:span[not(*)]
      [normalize-space()][@from = ('#' || $u/@xml:id, $u/../@start) and @to = ('#' || $u/@xml:id, $u/../@end)]"/>
  </xsl:function>

  <xsl:function name="bridge:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="utterances" as="element(tei:u)*" select="bridge:utterances($tei)"/>
    <xsl:variable name="atoms" as="node()*" select="$utterances ! bridge:atoms(.)"/>
    <xsl:variable name="kept" as="element()*"
      select="$utterances ! (bridge:whole-spans(.), bridge:annotations(.)?*, bridge:item-lines(.))"/>
    <xsl:variable name="score" as="element(ts:score)">
      <ts:score>
        <xsl:for-each select="lib:categories($tei)">
          <ts:tier><xsl:sequence select="lib:tier-attributes(.)"/></ts:tier>
        </xsl:for-each>
      </ts:score>
    </xsl:variable>
    <xsl:sequence select="
      lib:report-losses($tei, $score, 'maf',
        ('speakers', 'hierarchy', 'tier-types', 'media'[count(lib:media($tei)) eq 1])),
      ts:loss('lost-untokenized', 'Text that stands in no w or pc is no token, and is left out.',
        $atoms[self::text()][normalize-space()] ! lib:quoted(.)),
      ts:loss('lost-events', 'Pauses, events and gaps are no tokens, and are left out.',
        ($atoms, $tei/tei:text/tei:body/(. | .//tei:div)/(. | tei:annotationBlock)/*)
          [self::tei:pause | self::tei:vocal | self::tei:kinesic | self::tei:incident | self::tei:gap]),
      ts:loss('lost-annotation', 'An annotation is neither of a token nor of a whole utterance, and is left out.',
        $tei/tei:text/tei:body//tei:spanGrp/tei:span except $kept)"/>
  </xsl:function>

</xsl:stylesheet>
