<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI, or a corpus of it, to NIST's STM: a line for each utterance, in the order that scorers need.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.stm
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:stm="urn:tei-spoken:private:stm"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/nist/writer.xsl"/>
  <xsl:include href="../../lib/nist/words.xsl"/>
  <xsl:include href="../../lib/render/wording.xsl"/>
  <xsl:include href="write-text.xsl"/>

  <xd:doc><xd:desc>Writes each "record", which has the fields of a line of STM as attributes, and each "comment" as a
    line.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-stm" on-no-match="fail"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="lines" as="element()*" select="nist:texts(., 'stm') ! stm:lines(.)"/>
    <xsl:variable name="ordered" as="element()*" select="nist:in-order($lines)"/>
    <xsl:variable name="is-outdated" as="xs:boolean"
      select="$lines[1]/@line and nist:out-of-order($ordered[self::record])"/>
    <xsl:apply-templates select="if ($is-outdated) then nist:in-usual-order($lines) else $ordered" mode="ts:to-stm"/>
  </xsl:template>

  <!-- A first word such as <unk> would be taken for the labels, so an empty field of labels comes before it. -->
  <xsl:template match="record" mode="ts:to-stm" as="text()">
    <xsl:variable name="labels" as="xs:string?"
      select="if (@labels or starts-with(@text, '&lt;')) then '&lt;' || @labels || '>' else ()"/>
    <xsl:text>{@recording, @channel, @speaker, @start, @end, $labels, @text[string()]}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="comment" mode="ts:to-stm" as="text()">
    <xsl:sequence select="nist:comment-line(.)"/>
  </xsl:template>

  <xsl:function name="stm:lines" as="element()*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$text?score/ts:tier[@role = 'speech']"/>
    <xsl:variable name="utterances" as="element(ts:annotation)*" select="$tiers/ts:annotation"/>
    <xsl:sequence select="ts:loss('lost-anchors', 'The target has no place for times within a segment.',
      $utterances[stm:has-inner-times(.)])"/>
    <xsl:sequence select="ts:loss('reserved-text', 'STM has no escapes for the signs of alternatives; curly brackets
      are written as square ones, and a slash within an alternative as a bar.',
      $utterances[stm:unreserved(., $text?is-native) ne string()])"/>
    <xsl:call-template name="nist:report">
      <xsl:with-param name="text" select="$text"/>
      <xsl:with-param name="written"
        select="$tiers, lib:wording-tiers($tiers), $tiers ! nist:field-tiers(., 'labels')"/>
      <xsl:with-param name="unsure" select="$utterances ! lib:interval(.)[nist:is-unsure(.)]"/>
      <xsl:with-param name="held" select="'speakers', 'comments'"/>
    </xsl:call-template>
    <xsl:sequence select="nist:comments($text), $tiers ! stm:records(., $text)"/>
  </xsl:function>

  <xsl:function name="stm:has-inner-times" as="xs:boolean">
    <xsl:param name="utterance" as="element(ts:annotation)"/>
    <xsl:sequence select="$utterance/tei:anchor[not(lib:target(@synch) = (../@start, ../@end))] => exists()"/>
  </xsl:function>

  <xsl:function name="stm:records" as="element(record)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="channel" as="xs:string" select="nist:tier-channel($tier, $text)"/>
    <xsl:variable name="field-tiers" as="element(ts:tier)*" select="nist:field-tiers($tier, 'labels')"/>
    <xsl:variable name="speaker" as="xs:string"
      select="($text?speakers($tier/@id), nist:unknown-speaker($channel))[1]"/>
    <!-- One tree for them all takes a fraction of the memory of one for each. -->
    <xsl:variable name="records" as="element(records)">
      <records>
        <xsl:for-each select="$tier/ts:annotation">
          <record speaker="{$speaker}" text="{stm:text(., $text)}">
            <xsl:sequence select="nist:placing(lib:interval(.), $channel, 'end', $text)"/>
            <xsl:sequence select="nist:further-fields(., $field-tiers)"/>
          </record>
        </xsl:for-each>
      </records>
    </xsl:variable>
    <xsl:sequence select="$records/record"/>
  </xsl:function>

</xsl:stylesheet>
