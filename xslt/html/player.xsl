<?xml version="1.0" encoding="UTF-8"?>
<!-- The player. It lists every place where the recording may be, and the browser takes the first that it can play. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="html:player" as="element(div)">
    <xsl:param name="media" as="element(tei:media)*"/>
    <xsl:variable name="unsafe" as="element(tei:media)*"
      select="$media[(lib:location(@url), lib:portable-location(.))[not(html:is-file(.))]]"/>
    <xsl:variable name="sources" as="element(source)*">
      <xsl:for-each-group select="for $each in $media except $unsafe return html:locations($each) ! [., $each]"
        group-by="?1">
        <source src="{?1}" data-origin="{(lib:number(?2/tei:desc[@type = 'time-origin'][1]), 0)[1]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <div class="player">
      <xsl:element name="{if ($media[starts-with(@mimeType, 'video/')]) then 'video' else 'audio'}">
        <xsl:attribute name="id" select="'player'"/>
        <xsl:attribute name="controls"/>
        <!-- Opening the page must not tell another machine about it. -->
        <xsl:attribute name="preload" select="
          if ($sources[matches(@src, '^(https?:|//|file://[^/]|file:////)', 'i')]) then 'none' else 'metadata'"/>
        <xsl:sequence select="$sources"/>
      </xsl:element>
      <label id="choose" hidden="">No recording found. <input type="file" accept="audio/*,video/*"/></label>
    </div>
    <xsl:sequence select="ts:loss('unsafe-link', 'A link to a recording is neither a file nor an http address, and is
      left out.', $unsafe)"/>
  </xsl:function>

  <xsl:function name="html:is-file" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="matches(lib:uri($location), '^((https?|file):|[^:]*$)', 'i')"/>
  </xsl:function>

  <!-- As linked, and beside the page. Some tools leave the extension out. -->
  <xsl:function name="html:locations" as="xs:string*">
    <xsl:param name="media" as="element(tei:media)"/>
    <xsl:variable name="linked" as="xs:string+" select="lib:portable-location($media), lib:location($media/@url)"/>
    <xsl:for-each select="($linked, tokenize($linked[1], '[/\\]')[last()][not(matches($linked[1], '^https?:'))])[.]">
      <xsl:variable name="uri" as="xs:string"
        select="if (matches(., '^https?:')) then lib:uri(.) else replace(lib:uri(.), '\?', '%3F')"/>
      <xsl:sequence select="
        if (matches($uri, '\.\w{2,4}$|^https?:')) then $uri else ('wav', 'mp3', 'mp4') ! ($uri || '.' || .)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
