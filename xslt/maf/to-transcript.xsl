<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to a transcript. Each sentence is an utterance. What spoken treebanks say in CoNLL-U's comments and MISC
  becomes markup: speaker and speaker_… give persons, sound_url the recording, AlignBegin and AlignEnd the timeline.

    java -jar saxon-he.jar -xsl:to-transcript.xsl -s:talk.maf -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/reader.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>
  <xsl:include href="bridge/sentences.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="maf" as="element(maf)"
      select="lib:expect-root(., QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
    <xsl:variable name="sentences" as="map(*)*" select="bridge:sentences($maf)"/>
    <xsl:variable name="transcript" as="document-node()">
      <xsl:document>
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="score"><xsl:sequence select="bridge:score($sentences)"/></xsl:with-param>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="
      ts:loss('lost-ambiguity', 'An utterance has one row of tokens; of a lattice, it has the first path.',
        $maf/fsm[not(lib:all-distinct(transition[token]/@source))]),
      ud:report-scores($maf),
      lib:line(0),
      bridge:annotated($transcript/*, $maf,
        map:merge($sentences?words ! map:entry(generate-id(?token), id(?id, $transcript)))),
      lib:line(0)"/>
  </xsl:template>

  <xsl:function name="bridge:score" as="element(ts:score)">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids(($sentences?('start', 'end'), $sentences?words?('start', 'end')))"/>
    <xsl:variable name="keys" as="xs:string*" select="distinct-values($sentences?keys)"/>
    <xsl:variable name="general" as="xs:string*" select="$keys[not(starts-with(., 'speaker') or starts-with(., 'text'))]
      [bridge:is-constant($sentences, .)][count($sentences) gt 1 or . eq 'sound_url']"/>
    <xsl:variable name="recordings" as="xs:string*" select="distinct-values($sentences?comments?sound_url)[.]"/>
    <ts:score format="maf" speakers="declared">
      <xsl:for-each select="$recordings">
        <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
      </xsl:for-each>
      <xsl:for-each select="$general[. ne 'sound_url']">
        <note type="property" n="{.}">{$sentences[1]?comments(.)}</note>
      </xsl:for-each>
      <xsl:sequence select="
        bridge:points($sentences, $ids),
        ts:warn('several-recordings',
          'The sentences are from several recordings, whose times now share one timeline; the tier sound_url says which
            is whose.',
          tail($recordings)[map:size($ids) gt 0])"/>
      <xsl:for-each-group select="$sentences" group-by="?speaker">
        <xsl:variable name="own" as="map(*)+" select="current-group()"/>
        <xsl:variable name="tier" as="xs:string" select="'tier' || position()"/>
        <xsl:variable name="name" as="xs:string" select="(?speaker[.], 'speech')[1]"/>
        <xsl:variable name="personal" as="xs:string*"
          select="$keys[$own[1]?speaker][starts-with(., 'speaker')][bridge:is-constant($own, .)]"/>
        <xsl:if test="?speaker">
          <person>
            <xsl:attribute name="xml:id" select="'SPK' || position()"/>
            <xsl:attribute name="n" select="$name"/>
            <xsl:for-each select="
              (?comments?('speaker_sex', 'speaker_gender') ! map {'m': 1, 'f': 2}(lower-case(substring(., 1, 1))))[1]">
              <xsl:attribute name="sex" select="."/>
            </xsl:for-each>
            <xsl:for-each select="$personal[$own[1]?comments(.) ne $name]">
              <note type="property" n="{replace(., '^speaker_', '')}">{$own[1]?comments(.)}</note>
            </xsl:for-each>
          </person>
        </xsl:if>
        <ts:tier id="{$tier}" name="{$name}" role="speech" speaker-name="{?speaker}">
          <xsl:sequence select="$own ! bridge:utterance(., $ids)"/>
        </ts:tier>
        <xsl:for-each select="$keys[not(. = ($general, $personal))][. = $own?keys]">
          <xsl:variable name="key" as="xs:string" select="."/>
          <xsl:variable name="number" as="xs:integer" select="position()"/>
          <ts:tier id="{$tier}.{$number}" name="{$name}: {$key}" role="annotation" type="{$key}" parent="{$tier}"
            relation="association">
            <xsl:for-each select="$own[map:contains(?comments, $key)]">
              <ts:annotation id="u{?number}.{$number}" parent="u{?number}">{?comments($key)}</ts:annotation>
            </xsl:for-each>
          </ts:tier>
        </xsl:for-each>
      </xsl:for-each-group>
    </ts:score>
  </xsl:function>

  <xsl:function name="bridge:is-constant" as="xs:boolean">
    <xsl:param name="sentences" as="map(*)+"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="
      every $sentence in $sentences satisfies $sentence?comments($key) = $sentences[1]?comments($key)"/>
  </xsl:function>

  <!-- A sentence without times has two untimed points, after the end of the last sentence that has. -->
  <xsl:function name="bridge:points" as="element(ts:point)*">
    <xsl:param name="sentences" as="map(*)*"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="points" as="array(*)*">
      <xsl:sequence select="map:keys($ids) ! [., $ids(.), true()]"/>
      <xsl:for-each-group select="$sentences" group-starting-with=".[exists(?end)]">
        <xsl:sequence select="
          for $each in current-group()[empty(?end)]
          return ('.start', '.end') ! [current()?end, 'T' || $each?number || ., false()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="sort($points, (), function ($point) {$point?1})">
      <ts:point id="{?2}">
        <xsl:if test="?3">
          <xsl:attribute name="time" select="?1"/>
        </xsl:if>
      </ts:point>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:utterance" as="element(ts:annotation)">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <ts:annotation id="u{$sentence?number}"
      start="{($sentence?start ! $ids(.), 'T' || $sentence?number || '.start')[1]}"
      end="{($sentence?end ! $ids(.), 'T' || $sentence?number || '.end')[1]}">
      <xsl:iterate select="$sentence?words">
        <xsl:param name="time" as="xs:decimal?" select="$sentence?start"/>
        <!-- Anchors must run forwards; a time that does not stays in the word-form's MISC only. -->
        <xsl:variable name="start" as="xs:decimal?" select="?start[. gt $time]"/>
        <xsl:variable name="end" as="xs:decimal?" select="?end[. gt ($start, $time)[1]][. lt $sentence?end]"/>
        <xsl:for-each select="$start">
          <anchor synch="#{$ids(.)}"/>
        </xsl:for-each>
        <xsl:element name="{if (matches(?token, '^[\p{P}\p{S}]+$')) then 'pc' else 'w'}">
          <xsl:attribute name="xml:id" select="?id"/>
          <xsl:text>{?token}</xsl:text>
        </xsl:element>
        <xsl:text>{' '[current()?spaced]}</xsl:text>
        <xsl:for-each select="$end">
          <anchor synch="#{$ids(.)}"/>
        </xsl:for-each>
        <xsl:next-iteration>
          <xsl:with-param name="time" select="($end, $start, $time)[1]"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </ts:annotation>
  </xsl:function>

</xsl:stylesheet>
