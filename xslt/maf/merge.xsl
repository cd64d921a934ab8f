<?xml version="1.0" encoding="UTF-8"?>
<!--
  Brings a tagger's annotations, as MAF, into a tokenised transcript. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:merge.xsl -s:tokenized.xml annotations=tagged.maf -o:tagged.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="common/root.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/matches.xsl"/>
  <xsl:include href="bridge/comment-lines.xsl"/>
  <xsl:include href="bridge/details.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>
  <xsl:include href="bridge/earlier.xsl"/>
  <xsl:include href="bridge/returned-times.xsl"/>

  <xd:doc><xd:desc>The MAF document to bring in: its path, its URI, or the document itself.</xd:desc></xd:doc>
  <xsl:param name="annotations" as="item()" required="yes"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="maf" as="element(maf)" select="maf:root(lib:document($annotations))"/>
    <xsl:variable name="new-ids" as="map(xs:string, xs:string)" select="bridge:new-ids($tei)"/>
    <xsl:variable name="matches" as="map(xs:string, element()+)" select="bridge:matches($tei, $maf, $new-ids)"/>
    <xsl:variable name="first" as="element(tei:u)?" select="bridge:utterances($tei)[bridge:first-token(.)][1]"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:placed-words($maf, $matches, $first, false())"/>
    <xsl:variable name="earlier" as="element(tei:spanGrp)*" select="bridge:earlier-groups($tei)"/>
    <xsl:variable name="earlier-tiers" as="element()*" select="$earlier/id(lib:target(@ana))"/>
    <xsl:variable name="leftovers" as="map(*)*">
      <xsl:apply-templates select="$maf" mode="lib:subtract">
        <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="lib:report-leftovers($leftovers), bridge:report-tagset($maf/tagset)"/>
    <xsl:sequence select="ts:warn('word-forms-replaced',
      'The transcript had word-forms. Where a token has new ones, they replace its heads and whatever they also say.',
      $earlier-tiers)"/>
    <xsl:sequence select="bridge:report-unplaced($maf, $words), lib:line(0)"/>
    <xsl:call-template name="bridge:annotated">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="additions"
        select="if ($earlier) then bridge:with-earlier($words) => bridge:with-untouched($earlier) else $words"/>
      <xsl:with-param name="removals" select="$earlier, $earlier-tiers"/>
      <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      <xsl:with-param name="new-ids" select="$new-ids" tunnel="yes"/>
    </xsl:call-template>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- The transcript keeps its own tokens, with their spaces, and its own times. -->
  <xsl:template mode="lib:subtract" priority="0" match="
    token/@join | token/@ts:before | token/@ts:back | maf/@ts:after
    | token/@ts:misc[every $item in tokenize(., '\|') satisfies starts-with($item, 'Align')]"/>

  <!-- A tagger hands back what from-transcript.xsl has written. Whatever it adds to a token is not brought in. -->
  <xsl:template match="token/@phonetic | token/@transcription | token/@transliteration" mode="lib:subtract"
    priority="0">
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:if test="not($matches(generate-id(..)) ! bridge:token-details(.)[name() eq name(current())] = .)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="token/@ts:sentence" mode="lib:subtract" priority="0" as="map(*)*">
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="u" as="element(tei:u)?" select="$matches(generate-id(..))[1]/ancestor::tei:u[1]"/>
    <xsl:variable name="known" as="xs:string*" select="$u ! bridge:whole-values(.)?text"/>
    <xsl:variable name="place" as="attribute()" select="."/>
    <xsl:variable name="comments" as="map(*)*"
      select="tokenize(., '\n')[not(bridge:is-usual(.))] ! bridge:comment-line(.)"/>
    <xsl:for-each select="$comments[not(?value = $known)]?key">
      <xsl:sequence select="
        map {'node': $place, 'code': 'lost-sentences', 'text': 'The comment ' || lib:quoted(.) || ' is left out.'}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- The comments that say where a sentence stands, and who or what has made it. -->
  <xsl:function name="bridge:is-usual" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="matches($line, '^#\s*(
      (sent_id | text | sound_url | generator | start | end | sent_timecode) \s* =
      | (speaker | udpipe_ | newdoc | newpar) .* =
      | (newdoc | newpar) \s* $)', 'x')"/>
  </xsl:function>

</xsl:stylesheet>
