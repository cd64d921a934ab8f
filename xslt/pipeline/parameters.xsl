<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parameters of the steps, which docs/reference/stylesheets.md describes. A stylesheet gets only those that it
  declares, so convert.xsl has to declare them all to hand them on. tools/generate.py writes this file.
-->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:param name="annotations" as="item()?" select="()"/>
  <xsl:param name="as-tier-map" as="item()?" select="()"/>
  <xsl:param name="blocks" as="item()?" select="()"/>
  <xsl:param name="chat-text" as="item()?" select="()"/>
  <xsl:param name="convention" as="item()?" select="()"/>
  <xsl:param name="convention-table" as="item()?" select="()"/>
  <xsl:param name="css" as="item()?" select="()"/>
  <xsl:param name="csv-columns" as="item()?" select="()"/>
  <xsl:param name="csv-frame-rate" as="item()?" select="()"/>
  <xsl:param name="csv-guard" as="item()?" select="()"/>
  <xsl:param name="csv-rows" as="item()?" select="()"/>
  <xsl:param name="csv-separator" as="item()?" select="()"/>
  <xsl:param name="csv-unit" as="item()?" select="()"/>
  <xsl:param name="index-page" as="item()?" select="()"/>
  <xsl:param name="json-unit" as="item()?" select="()"/>
  <xsl:param name="label-dialect" as="item()?" select="()"/>
  <xsl:param name="label-unit" as="item()?" select="()"/>
  <xsl:param name="level" as="item()?" select="()"/>
  <xsl:param name="media" as="item()?" select="()"/>
  <xsl:param name="media-base" as="item()?" select="()"/>
  <xsl:param name="metadata" as="item()?" select="()"/>
  <xsl:param name="names" as="item()?" select="()"/>
  <xsl:param name="paralinguistics" as="item()?" select="()"/>
  <xsl:param name="praat-form" as="item()?" select="()"/>
  <xsl:param name="primary-text" as="item()?" select="()"/>
  <xsl:param name="real-names" as="item()?" select="()"/>
  <xsl:param name="render-convention" as="item()?" select="()"/>
  <xsl:param name="rolling-captions" as="item()?" select="()"/>
  <xsl:param name="sample-rate" as="item()?" select="()"/>
  <xsl:param name="seconds" as="item()?" select="()"/>
  <xsl:param name="source-uri" as="item()?" select="()"/>
  <xsl:param name="srt-speakers" as="item()?" select="()"/>
  <xsl:param name="subtitle-lines" as="item()?" select="()"/>
  <xsl:param name="subtitle-seconds" as="item()?" select="()"/>
  <xsl:param name="subtitle-tiers" as="item()?" select="()"/>
  <xsl:param name="subtitle-width" as="item()?" select="()"/>
  <xsl:param name="text-dialect" as="item()?" select="()"/>
  <xsl:param name="text-speakers" as="item()?" select="()"/>
  <xsl:param name="tiers" as="item()?" select="()"/>
  <xsl:param name="title" as="item()?" select="()"/>
  <xsl:param name="token-annotations" as="item()?" select="()"/>
  <xsl:param name="toolbox-type" as="item()?" select="()"/>
  <xsl:param name="trailing-space" as="item()?" select="()"/>
  <xsl:param name="transcriber-vocal" as="item()?" select="()"/>
  <xsl:param name="untimed-step" as="item()?" select="()"/>
  <xsl:param name="utterances" as="item()?" select="()"/>
  <xsl:param name="vtt-timestamps" as="item()?" select="()"/>
  <xsl:param name="words" as="item()?" select="()"/>

  <xsl:variable name="pipe:step-parameters" as="map(xs:string, item()?)">
    <xsl:map>
      <xsl:map-entry key="'annotations'" select="$annotations"/>
      <xsl:map-entry key="'as-tier-map'" select="$as-tier-map"/>
      <xsl:map-entry key="'blocks'" select="$blocks"/>
      <xsl:map-entry key="'chat-text'" select="$chat-text"/>
      <xsl:map-entry key="'convention'" select="$convention"/>
      <xsl:map-entry key="'convention-table'" select="$convention-table"/>
      <xsl:map-entry key="'css'" select="$css"/>
      <xsl:map-entry key="'csv-columns'" select="$csv-columns"/>
      <xsl:map-entry key="'csv-frame-rate'" select="$csv-frame-rate"/>
      <xsl:map-entry key="'csv-guard'" select="$csv-guard"/>
      <xsl:map-entry key="'csv-rows'" select="$csv-rows"/>
      <xsl:map-entry key="'csv-separator'" select="$csv-separator"/>
      <xsl:map-entry key="'csv-unit'" select="$csv-unit"/>
      <xsl:map-entry key="'index-page'" select="$index-page"/>
      <xsl:map-entry key="'json-unit'" select="$json-unit"/>
      <xsl:map-entry key="'label-dialect'" select="$label-dialect"/>
      <xsl:map-entry key="'label-unit'" select="$label-unit"/>
      <xsl:map-entry key="'level'" select="$level"/>
      <xsl:map-entry key="'media'" select="$media"/>
      <xsl:map-entry key="'media-base'" select="$media-base"/>
      <xsl:map-entry key="'metadata'" select="$metadata"/>
      <xsl:map-entry key="'names'" select="$names"/>
      <xsl:map-entry key="'paralinguistics'" select="$paralinguistics"/>
      <xsl:map-entry key="'praat-form'" select="$praat-form"/>
      <xsl:map-entry key="'primary-text'" select="$primary-text"/>
      <xsl:map-entry key="'real-names'" select="$real-names"/>
      <xsl:map-entry key="'render-convention'" select="$render-convention"/>
      <xsl:map-entry key="'rolling-captions'" select="$rolling-captions"/>
      <xsl:map-entry key="'sample-rate'" select="$sample-rate"/>
      <xsl:map-entry key="'seconds'" select="$seconds"/>
      <xsl:map-entry key="'source-uri'" select="$source-uri"/>
      <xsl:map-entry key="'srt-speakers'" select="$srt-speakers"/>
      <xsl:map-entry key="'subtitle-lines'" select="$subtitle-lines"/>
      <xsl:map-entry key="'subtitle-seconds'" select="$subtitle-seconds"/>
      <xsl:map-entry key="'subtitle-tiers'" select="$subtitle-tiers"/>
      <xsl:map-entry key="'subtitle-width'" select="$subtitle-width"/>
      <xsl:map-entry key="'text-dialect'" select="$text-dialect"/>
      <xsl:map-entry key="'text-speakers'" select="$text-speakers"/>
      <xsl:map-entry key="'tiers'" select="$tiers"/>
      <xsl:map-entry key="'title'" select="$title"/>
      <xsl:map-entry key="'token-annotations'" select="$token-annotations"/>
      <xsl:map-entry key="'toolbox-type'" select="$toolbox-type"/>
      <xsl:map-entry key="'trailing-space'" select="$trailing-space"/>
      <xsl:map-entry key="'transcriber-vocal'" select="$transcriber-vocal"/>
      <xsl:map-entry key="'untimed-step'" select="$untimed-step"/>
      <xsl:map-entry key="'utterances'" select="$utterances"/>
      <xsl:map-entry key="'vtt-timestamps'" select="$vtt-timestamps"/>
      <xsl:map-entry key="'words'" select="$words"/>
    </xsl:map>
  </xsl:variable>

</xsl:stylesheet>
