<?xml version="1.0" encoding="UTF-8"?>
<!--
  ANVIL to ISO 24624 TEI. A track is a tier that has its first attribute, with a dependent tier for each further one.
  The specification file is not needed.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.anvil -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/indentation.xsl"/>
  <xsl:include href="read-tracks.xsl"/>
  <xsl:include href="read-times.xsl"/>
  <xsl:include href="read-xenodata.xsl"/>
  <xsl:include href="read-leftovers.xsl"/>

  <xd:doc><xd:desc>Turns the elements of an ANVIL file into those of a score. A rule that returns nothing leaves a
    track out.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-anvil" on-no-match="deep-skip"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="root" as="element()" select="lib:expect-root(., QName('', 'annotation'), 'an ANVIL file')"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers($root))"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="anvil">
            <xsl:apply-templates select="$root/head/*" mode="ts:from-anvil"/>
            <xsl:sequence select="anvil:xenodata($root)"/>
            <xsl:call-template name="ts:points">
              <xsl:with-param name="ids" select="anvil:point-ids(.)"/>
            </xsl:call-template>
            <xsl:apply-templates select="$root/body/track" mode="ts:from-anvil"/>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="video[string(@src)]" mode="ts:from-anvil" as="element(tei:media)">
    <tei:media><xsl:sequence select="lib:media-attributes(@src, ())"/></tei:media>
  </xsl:template>

  <xsl:template match="info" mode="ts:from-anvil" as="element(tei:note)">
    <tei:note type="property" n="{@key}">{lib:unindented(.)}</tei:note>
  </xsl:template>

</xsl:stylesheet>
