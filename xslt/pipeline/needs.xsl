<?xml version="1.0" encoding="UTF-8"?>
<!--
  Says which of some needs a transcript has, so that a driver can spare itself work (savings.xsl). It is small, as it
  has to be compiled first. To find a need that is none only costs time, but none may be missed.

    <needs>markup words</needs>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:xi="http://www.w3.org/2001/XInclude"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../lib/base/names.xsl"/>
  <xsl:include href="../lib/tei/structure.xsl"/>
  <xsl:include href="../lib/tei/taxonomy.xsl"/>
  <xsl:include href="../lib/normalize/normal-form.xsl"/>

  <!-- The names of the needs in question, with spaces between them. -->
  <xsl:param name="pipe:asked" as="xs:string" required="yes"/>

  <!-- See lib/media/link.xsl. -->
  <xsl:param name="lib:finds-media-for" as="xs:string?" select="()"/>

  <!-- Of any document but one transcript in our form, there is no telling what the normaliser will make. -->
  <xsl:template match="/" as="element()">
    <xsl:variable name="tei" as="element(TEI)?" select="TEI[lib:categories(.)]"/>
    <xsl:variable name="asked" as="xs:string*" select="tokenize($pipe:asked)"/>
    <xsl:variable name="is-unknown" as="xs:boolean"
      select="empty($tei) or $asked = 'normaliser' and (//xi:include or not(norm:is-normal($tei)))"/>
    <needs>{if ($is-unknown) then $asked else $asked[pipe:has-need($tei, .)]}</needs>
  </xsl:template>

  <xsl:function name="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="need" as="xs:string"/>
    <xsl:apply-templates select="$need" mode="pipe:has-need">
      <xsl:with-param name="tei" select="$tei"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="pipe:has-need" on-no-match="fail"/>

  <!-- A need without a rule below is the step's own, and does not depend on the transcript. -->
  <xsl:template match="." mode="pipe:has-need" as="xs:boolean">
    <xsl:sequence select=". ne 'normaliser'"/>
  </xsl:template>

  <xsl:template match=".[. eq 'new-ids']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="not(lib:all-distinct($tei//@xml:id))"/>
  </xsl:template>

  <!-- The first step may link a recording, warn of FOLKER's key of real names, or refuse a newer version. -->
  <xsl:template match=".[. eq 'opening']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="$lib:finds-media-for != lib:origin($tei)
      or $tei/teiHeader/xenoData[@type = 'folker']/Q{}data/Q{}head/*
      or lib:signatures($tei)/@version != $lib:format-version"/>
  </xsl:template>

  <xsl:template match=".[. eq 'words']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="lib:may-have-word-tiers($tei)"/>
  </xsl:template>

  <xsl:template match=".[. eq 'tokens']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="pipe:has-raw-speech($tei)"/>
  </xsl:template>

  <!-- EXMARaLDA's writer looks for tiers of words, unless it takes a transcript without tokens back to its events. -->
  <xsl:template match=".[. eq 'word-events']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="not(lib:origin($tei) = 'exmaralda') or $tei//w or $tei//pc"/>
  </xsl:template>

  <xsl:template match=".[. eq 'parsing']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="$tei/teiHeader//transcriptionDesc and pipe:has-raw-speech($tei)"/>
  </xsl:template>

  <!-- Only a transcript that was read from a table goes back in its shape. -->
  <xsl:template match=".[. eq 'source-table']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="$tei/teiHeader/xenoData/@type = 'csv'"/>
  </xsl:template>

  <!-- A transcript without markup has tiers of annotations and events, which hold only text and times. -->
  <xsl:template match=".[. eq 'markup']" mode="pipe:has-need" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="terms" as="element(term)*" select="lib:categories($tei)/catDesc/term"/>
    <xsl:sequence select="$terms[@type = 'markup' or @type = 'relation' and . = 'token']
      or $tei/text/body[pipe:has-further-elements(.) or pipe:has-further-attributes(.)]"/>
  </xsl:template>

  <xsl:function name="pipe:has-raw-speech" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="records" as="xs:string*"
      select="$tei/teiHeader/encodingDesc/transcriptionDesc[desc/@type = 'parsed'] ! ('#' || @xml:id)"/>
    <xsl:sequence select="exists($tei//u[not(@source = $records or .//w or .//pc)])"/>
  </xsl:function>

  <xsl:function name="pipe:has-further-elements" as="xs:boolean">
    <xsl:param name="body" as="element(body)"/>
    <xsl:variable name="parts" as="element()*" select="lib:parts($body)[not(self::annotationBlock)]"/>
    <xsl:sequence select="$body//u/*[not(pipe:is-time(.))] or $body//span/*[not(pipe:is-time(.))]
      or $body//spanGrp/*[not(self::span)]
      or ($parts, $body//annotationBlock ! *[not(self::u or self::spanGrp)])[not(pipe:is-plain-event(.))]"/>
  </xsl:function>

  <xsl:function name="pipe:has-further-attributes" as="xs:boolean">
    <xsl:param name="body" as="element(body)"/>
    <xsl:sequence select="$body//@source or $body//@notation or $body//@xml:lang[parent::u or parent::annotationBlock]
      or $body//spanGrp/@subtype or $body//span[@subtype or @corresp or @n]"/>
  </xsl:function>

  <!-- The head of a section counts as one. -->
  <xsl:function name="pipe:is-plain-event" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (
      (self::head or self::vocal or self::kinesic or self::incident) and not(*[not(self::desc)] or desc/*))"/>
  </xsl:function>

  <xsl:function name="pipe:is-time" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/self::anchor/@synch and count($element/@*) eq 1 and not($element/*)"/>
  </xsl:function>

</xsl:stylesheet>
