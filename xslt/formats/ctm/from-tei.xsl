<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI, or a corpus of it, to NIST's CTM: a line for each word.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.ctm
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ctm="urn:tei-spoken:private:ctm"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/nist/writer.xsl"/>
  <xsl:include href="../../lib/nist/words.xsl"/>
  <xsl:include href="../../lib/nist/anchors.xsl"/>
  <xsl:include href="words.xsl"/>

  <xd:doc><xd:desc>Writes each "record", which has the fields of a line of CTM as attributes, and each "comment" as a
    line.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-ctm" on-no-match="fail"/>

  <!-- Only their places among the lines say which words are alternatives, so these go if the order is not known. -->
  <xsl:template match="/" as="text()*">
    <xsl:variable name="lines" as="element()*" select="nist:texts(., 'ctm') ! ctm:lines(.)"/>
    <xsl:variable name="placeless" as="element()*"
      select="if (nist:are-numbered($lines)) then () else $lines[@is-alternative]"/>
    <xsl:sequence select="ts:loss('lost-ambiguity', 'The lines of the source have changed, so its marks of alternatives
      have no place; only the first alternative is written.', $placeless ! lib:quoted(@text))"/>
    <xsl:apply-templates select="nist:in-order(if ($placeless) then $lines[not(@is-alternative)] else $lines)"
      mode="ts:to-ctm"/>
  </xsl:template>

  <!-- Only the long form of CTM, which has a type for each word, has its speaker. -->
  <xsl:template match="record" mode="ts:to-ctm" as="text()">
    <xsl:variable name="further" as="xs:string*" select="
      if (string(@word-type)) then ((@confidence[string()], 'NA')[1], @word-type, @speaker[string()])
      else @confidence[string()]"/>
    <xsl:text>{@recording, @channel, (@start, '*')[1], (@duration, '*')[1], @text, $further}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="comment" mode="ts:to-ctm" as="text()">
    <xsl:sequence select="nist:comment-line(.)"/>
  </xsl:template>

  <xsl:variable name="ctm:further-fields" as="xs:string+" select="'confidence', 'word-type'"/>

  <!-- A tier that was read from CTM has a line in each annotation. Any other speech is divided into its words. -->
  <xsl:function name="ctm:lines" as="element()*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="listed" as="element(ts:tier)*" select="
      if ($text?is-native) then $text?score/ts:tier[@kind = 'word' and not(@derived) or ctm:has-alternatives(.)]
      else ()"/>
    <xsl:variable name="spoken" as="element(ts:tier)*"
      select="($text?score/ts:tier[@role = 'speech'] except $listed)[not(nist:made-of(., $text) intersect $listed)]"/>
    <xsl:variable name="words" as="map(*)*" select="$listed ! ctm:listed-words(., $text), ctm:words($spoken, $text)"/>
    <xsl:variable name="fields" as="element(ts:tier)*" select="$listed ! nist:field-tiers(., $ctm:further-fields)"/>
    <xsl:variable name="has-speakers" as="xs:boolean" select="
      every $tier in ($listed, $spoken)[@speaker] satisfies $fields[@type = 'word-type']/@parent = $tier/@id"/>
    <xsl:variable name="confidences" as="element(ts:annotation)*" select="$words?confidence"/>
    <xsl:variable name="confidence-tiers" as="element(ts:tier)*"
      select="key('lib:tier', distinct-values($confidences ! ../@id), $text?score)"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'A confidence is not that of one word, and is left out.',
      $confidence-tiers/ts:annotation except $confidences)"/>
    <xsl:sequence select="ts:loss('lost-empty-annotation', 'CTM has a line for each word, and none for an utterance
      without words.', ($listed, $spoken)/ts:annotation except $words?annotation)"/>
    <xsl:sequence select="ts:loss('lost-utterances', 'CTM has words, but does not say where an utterance ends.',
      $spoken[not(nist:is-made(., $text))][ts:annotation[exists(nist:fields(.)[2])]])"/>
    <xsl:call-template name="nist:report">
      <xsl:with-param name="text" select="$text"/>
      <xsl:with-param name="written" select="$listed, $spoken, $fields, $confidence-tiers"/>
      <xsl:with-param name="unsure" select="$words[nist:is-unsure(.)]"/>
      <xsl:with-param name="held" select="'comments', if ($has-speakers and $fields) then 'speakers' else ()"/>
    </xsl:call-template>
    <xsl:sequence select="nist:comments($text)"/>
    <xsl:for-each select="lib:kept($text?tei, 'ctm')[self::record]">
      <record recording="{$text?recording}" is-alternative="true"><xsl:sequence select="@*"/></record>
    </xsl:for-each>
    <xsl:for-each-group select="$words" group-by="?annotation/../@id">
      <xsl:sequence select="ctm:records(?annotation/.., current-group(), $text)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="ctm:has-alternatives" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="starts-with($tier/@type, 'CTM alternative')"/>
  </xsl:function>

  <xsl:function name="ctm:records" as="element(record)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="words" as="map(*)+"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="channel" as="xs:string" select="nist:tier-channel($tier, $text)"/>
    <xsl:variable name="field-tiers" as="element(ts:tier)*"
      select="if ($text?is-native) then nist:field-tiers($tier, $ctm:further-fields) else ()"/>
    <xsl:variable name="speaker" as="xs:string?" select="$text?speakers($tier/@id)"/>
    <xsl:variable name="has-alternatives" as="xs:boolean" select="ctm:has-alternatives($tier)"/>
    <xsl:for-each select="$words">
      <record text="{nist:spelling(?text, nist:kept-line(?annotation, $text))}" speaker="{$speaker}"
        confidence="{normalize-space(?confidence)}">
        <xsl:if test="$has-alternatives">
          <xsl:attribute name="is-alternative" select="true()"/>
        </xsl:if>
        <xsl:sequence select="nist:placing(., $channel, 'duration', $text)"/>
        <xsl:sequence select="nist:further-fields(?annotation, $field-tiers)"/>
      </record>
    </xsl:for-each>
  </xsl:function>

  <!-- What the words step has taken for an event or a silence is a line like any other. -->
  <xsl:template match="tei:u/tei:incident | tei:u/tei:pause" mode="lib:subtract" as="map(*)*">
    <xsl:param name="text" as="map(*)" tunnel="yes"/>
    <xsl:if test="not($text?is-native and @xml:id and lib:is-in-worded-tier(.))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
