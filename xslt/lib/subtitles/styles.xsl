<?xml version="1.0" encoding="UTF-8"?>
<!-- The tags that have a word of their own in hi/@rend. Any other stands there under its name. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="cue:renditions" as="map(xs:string, xs:string)"
    select="map {'b': 'bold', 'i': 'italic', 'u': 'underline', 's': 'strikethrough', 'c': 'class'}"/>

  <xsl:variable name="cue:tags" as="map(xs:string, xs:string)"
    select="map:merge(map:for-each($cue:renditions, function ($tag, $rendition) {map:entry($rendition, $tag)}))"/>

</xsl:stylesheet>
