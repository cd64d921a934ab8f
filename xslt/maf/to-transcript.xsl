<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to a transcript. Each sentence is an utterance. What spoken treebanks say in CoNLL-U's comments and MISC
  becomes markup: speaker and speaker_… give persons, sound_url the recording, AlignBegin and AlignEnd the timeline.

    java -jar saxon-he.jar -xsl:to-transcript.xsl -s:talk.maf -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/reader.xsl"/>
  <xsl:include href="common/root.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/sentences.xsl"/>
  <xsl:include href="bridge/score.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:variable name="sentences" as="map(*)*" select="bridge:sentences($maf)"/>
    <!-- Tokens are found again by their ids, so a user's ts:id has to wait until they are annotated. -->
    <xsl:variable name="transcript" as="document-node()">
      <xsl:document>
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="score"><xsl:sequence select="bridge:score($sentences)"/></xsl:with-param>
          <xsl:with-param name="lib:draft" select="$lib:has-own-ids" tunnel="yes"/>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="matches" as="map(*)"
      select="map:merge($sentences?words ! map:entry(generate-id(?token), id(?id, $transcript)))"/>
    <xsl:sequence select="ts:loss('lost-ambiguity',
      'An utterance has one row of tokens; of a lattice, it has the first path.',
      $maf/fsm[not(lib:all-distinct(transition[token]/@source))])"/>
    <xsl:sequence select="ud:report-scores($maf)"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="bridge:annotated($transcript/*, $maf, $matches)"/>
    <xsl:sequence select="lib:line(0), if ($lib:has-own-ids) then lib:finished($tei) else $tei, lib:line(0)"/>
  </xsl:template>

</xsl:stylesheet>
