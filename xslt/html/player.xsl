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
      select="$media[some $link in html:links(.) satisfies not(html:is-safe($link))]"/>
    <xsl:variable name="sources" as="element(source)*">
      <xsl:for-each-group select="($media except $unsafe) ! html:sources(.)" group-by="@src">
        <xsl:sequence select="."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="is-remote" as="xs:boolean"
      select="exists($sources[matches(lower-case(@src), '^(https?:|//|file://[^/]|file:////)')])"/>
    <xsl:sequence select="ts:loss('unsafe-link', 'A link to a recording is neither a file nor an http address, and is
      left out.', $unsafe)"/>
    <div class="player">
      <xsl:element name="{if ($media[starts-with(@mimeType, 'video/')]) then 'video' else 'audio'}">
        <xsl:attribute name="id" select="'player'"/>
        <xsl:attribute name="controls"/>
        <!-- Opening the page must not tell another machine about it. -->
        <xsl:attribute name="preload" select="if ($is-remote) then 'none' else 'metadata'"/>
        <xsl:sequence select="$sources"/>
      </xsl:element>
      <label id="choose" hidden="">No recording found. <input type="file" accept="audio/*,video/*"/></label>
    </div>
  </xsl:function>

  <xsl:function name="html:links" as="xs:string+">
    <xsl:param name="media" as="element(tei:media)"/>
    <xsl:sequence select="lib:portable-location($media), lib:location($media/@url)"/>
  </xsl:function>

  <xsl:function name="html:is-safe" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="matches(lower-case(lib:uri($location)), '^((https?|file):|[^:]*$)')"/>
  </xsl:function>

  <!-- The recording as it is linked, and beside the page. -->
  <xsl:function name="html:sources" as="element(source)*">
    <xsl:param name="media" as="element(tei:media)"/>
    <xsl:variable name="links" as="xs:string+" select="html:links($media)"/>
    <xsl:variable name="file-name" as="xs:string?"
      select="if (html:is-http($links[1])) then () else tokenize($links[1], '[/\\]')[last()]"/>
    <xsl:for-each select="($links, $file-name)[. ne ''] ! html:uris(.)">
      <source src="{.}" data-origin="{lib:offset($media)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Some tools leave the extension out. -->
  <xsl:function name="html:uris" as="xs:string+">
    <xsl:param name="location" as="xs:string"/>
    <xsl:variable name="uri" as="xs:string"
      select="if (html:is-http($location)) then lib:uri($location) else replace(lib:uri($location), '\?', '%3F')"/>
    <xsl:sequence select="
      if (html:is-http($uri) or matches($uri, '\.\w{2,4}$')) then $uri else ('.wav', '.mp3', '.mp4') ! ($uri || .)"/>
  </xsl:function>

  <xsl:function name="html:is-http" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="matches($location, '^https?:')"/>
  </xsl:function>

</xsl:stylesheet>
