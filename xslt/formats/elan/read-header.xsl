<?xml version="1.0" encoding="UTF-8"?>
<!-- An EAF file's metadata, as far as the TEI header has a place for it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="ANNOTATION_DOCUMENT/@AUTHOR" mode="ts:from-elan">
    <xsl:where-populated><author>{.}</author></xsl:where-populated>
  </xsl:template>

  <xsl:template match="ANNOTATION_DOCUMENT/@DATE[. castable as xs:dateTime]" mode="ts:from-elan" priority="1">
    <date when="{normalize-space()}"/>
  </xsl:template>

  <xsl:template match="ANNOTATION_DOCUMENT/@DATE" mode="ts:from-elan">
    <xsl:where-populated><date>{.}</date></xsl:where-populated>
    <xsl:sequence select="ts:warn('bad-date', 'The DATE of the file is not a date and time.', lib:quoted(.))"/>
  </xsl:template>

  <xsl:template match="/*/LICENSE" mode="ts:from-elan">
    <licence>
      <xsl:if test="@LICENSE_URL">
        <xsl:attribute name="target" select="lib:uri(@LICENSE_URL)"/>
        <xsl:if test="lib:uri(@LICENSE_URL) ne @LICENSE_URL">
          <xsl:attribute name="n" select="@LICENSE_URL"/>
        </xsl:if>
      </xsl:if>
      <xsl:text>{.}</xsl:text>
    </licence>
  </xsl:template>

  <xsl:template match="/*/HEADER" mode="ts:from-elan">
    <xsl:apply-templates select="*" mode="#current"/>
    <xsl:sequence select="ts:warn('time-units', 'The header gives a unit other than milliseconds; like ELAN, we read
      milliseconds all the same.', @TIME_UNITS[. ne 'milliseconds'])"/>
  </xsl:template>

  <xsl:template match="HEADER/MEDIA_DESCRIPTOR" mode="ts:from-elan">
    <xsl:variable name="origin" as="xs:decimal?" select="lib:number(@TIME_ORIGIN)"/>
    <media>
      <xsl:attribute name="xml:id" select="elan:media-id(.)"/>
      <xsl:sequence select="lib:media-attributes(string(@MEDIA_URL), @MIME_TYPE)"/>
      <xsl:if test="@RELATIVE_MEDIA_URL">
        <desc type="relative-url">{@RELATIVE_MEDIA_URL}</desc>
      </xsl:if>
      <xsl:if test="exists($origin)">
        <desc type="time-origin">{$origin * 0.001}</desc>
      </xsl:if>
    </media>
  </xsl:template>

  <xsl:template match="HEADER/PROPERTY" mode="ts:from-elan">
    <note type="property">
      <xsl:if test="@NAME">
        <xsl:attribute name="n" select="@NAME"/>
      </xsl:if>
      <xsl:text>{.}</xsl:text>
    </note>
  </xsl:template>

  <xsl:template match="/*/LANGUAGE" mode="ts:from-elan">
    <language ident="{lib:required-language-tag(@LANG_ID)}" n="{@LANG_ID}">{@LANG_LABEL}</language>
  </xsl:template>

  <!-- These describe the editor's state, not the recording; elan:settings keeps them. -->
  <xsl:template match="HEADER/LINKED_FILE_DESCRIPTOR | HEADER/PROPERTY[@NAME = 'lastUsedAnnotationId']
    | /*/LINGUISTIC_TYPE | /*/LOCALE | /*/CONSTRAINT | /*/CONTROLLED_VOCABULARY | /*/LEXICON_REF | /*/REF_LINK_SET
    | /*/EXTERNAL_REF" mode="ts:from-elan" priority="1"/>

  <xsl:function name="elan:media-id" as="xs:string">
    <xsl:param name="descriptor" as="element(MEDIA_DESCRIPTOR)"/>
    <xsl:sequence select="'media' || count($descriptor/preceding::MEDIA_DESCRIPTOR) + 1"/>
  </xsl:function>

</xsl:stylesheet>
