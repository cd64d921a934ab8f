<?xml version="1.0" encoding="UTF-8"?>
<!--
  Transcriber to ISO 24624 TEI. What one speaker says between two Syncs is an utterance, and a section is a div.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.trs -o:talk.xml

  Saxon needs the DTD that the file names, beside it or in a catalog. The Python driver does not.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="read-turns.xsl"/>
  <xsl:include href="read-events.xsl"/>

  <xd:doc><xd:desc>Turns the speakers, sections, text and events of a Transcriber file into TEI. A rule that returns
    nothing leaves an event out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-transcriber" on-no-match="deep-skip"/>

  <xsl:variable name="trs:root" as="element(Trans)"
    select="lib:expect-root(/, QName('', 'Trans'), 'a Transcriber file')"/>
  <xsl:variable name="trs:points" as="map(xs:decimal, xs:string)"
    select="ts:point-ids($trs:root/Episode/descendant::* ! (@startTime, @endTime, @time) ! lib:seconds(.))"/>
  <xsl:variable name="trs:speakers" as="xs:string*"
    select="distinct-values(($trs:root/Speakers/Speaker/string(@id), $trs:root//Turn ! tokenize(@speaker)))"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="parts" as="map(*)*" select="$trs:root//Turn ! trs:segments(.)?parts[?content]"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="transcriber" speakers="declared">
            <xsl:apply-templates select="$trs:root/(@scribe, @audio_filename, Speakers/Speaker, Episode/(@*, Section))"
              mode="ts:from-transcriber"/>
            <xsl:for-each select="$trs:speakers[not(. = $trs:root/Speakers/Speaker/@id)]">
              <xsl:sequence select="ts:warn('missing-speaker', 'A speaker is not declared, and has been added.', .)"/>
              <person n="{.}"><xsl:attribute name="xml:id" select="trs:person(.)"/></person>
            </xsl:for-each>
            <xsl:call-template name="trs:rest"/>
            <xsl:call-template name="ts:points">
              <xsl:with-param name="ids" select="$trs:points"/>
            </xsl:call-template>
            <xsl:for-each select="$trs:speakers, ''[$parts?speaker = '' or empty($trs:speakers)]">
              <ts:tier id="tier{position()}" role="speech"
                name="{($trs:root/Speakers/Speaker[@id = current()]/@name[string()], .[.], 'speech')[1]}">
                <xsl:if test=".">
                  <xsl:attribute name="speaker" select="trs:person(.)"/>
                </xsl:if>
                <xsl:for-each select="$trs:root/@xml:lang">
                  <xsl:attribute name="language" select="."/>
                </xsl:for-each>
                <xsl:for-each select="$parts[?speaker eq current()]">
                  <ts:annotation id="{?id}" start="{$trs:points(?start)}" end="{$trs:points(?end)}"
                    division="{?section}">
                    <xsl:sequence select="trs:content(?content)"/>
                  </ts:annotation>
                </xsl:for-each>
              </ts:tier>
            </xsl:for-each>
            <xsl:call-template name="trs:background"/>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="@scribe[string()]" mode="ts:from-transcriber" as="element(tei:author)">
    <author>{.}</author>
  </xsl:template>

  <xsl:template match="@audio_filename[string()]" mode="ts:from-transcriber" as="element(tei:media)">
    <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
  </xsl:template>

  <xsl:template match="Episode/@*[string()]" mode="ts:from-transcriber" as="element(tei:note)">
    <note type="property" n="{name()}">{.}</note>
  </xsl:template>

  <xsl:template match="Speaker" mode="ts:from-transcriber" as="element(tei:person)?">
    <xsl:if test="not(@id = preceding-sibling::Speaker/@id)">
      <person n="{(@name[normalize-space()], @id)[1]}">
        <xsl:attribute name="xml:id" select="trs:person(@id)"/>
        <xsl:for-each select="@type[. = ('male', 'female')]">
          <xsl:attribute name="sex" select="index-of(('male', 'female'), .)"/>
        </xsl:for-each>
      </person>
    </xsl:if>
  </xsl:template>

  <xsl:template match="Section" mode="ts:from-transcriber" as="element(ts:division)">
    <ts:division id="{trs:id(.)}" type="{lib:token((@type[string()], 'report')[1])}">
      <xsl:attribute name="xml:id" select="trs:id(.)"/>
      <xsl:for-each select="$trs:root/Topics/Topic[@id = current()/@topic][1]">
        <head>{@desc}</head>
      </xsl:for-each>
    </ts:division>
  </xsl:template>

  <xsl:function name="trs:person" as="xs:string">
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:sequence select="'SPK' || index-of($trs:speakers, $speaker)"/>
  </xsl:function>

  <!-- Most times are written three times over. -->
  <xsl:function name="trs:point" as="xs:string" cache="yes">
    <xsl:param name="time" as="xs:string"/>
    <xsl:sequence select="$trs:points(lib:number($time))"/>
  </xsl:function>

</xsl:stylesheet>
