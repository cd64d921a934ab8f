<?xml version="1.0" encoding="UTF-8"?>
<!--
  Links to recordings (4.1.2). Besides @url and @mimeType, a media element may have a desc of type
  "relative-url" (the same file, from the transcript's folder) and one of type "time-origin" (the second
  of that file at which the transcript's time 0 lies).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:media-types" as="map(xs:string, xs:string)" select="map {
    'wav': 'audio/wav', 'mp3': 'audio/mpeg', 'm4a': 'audio/mp4', 'ogg': 'audio/ogg', 'opus': 'audio/ogg',
    'flac': 'audio/flac', 'aif': 'audio/aiff', 'aiff': 'audio/aiff', 'aac': 'audio/aac', 'wma': 'audio/x-ms-wma',
    'mp4': 'video/mp4', 'm4v': 'video/mp4', 'mpg': 'video/mpeg', 'mpeg': 'video/mpeg', 'mov': 'video/quicktime',
    'avi': 'video/x-msvideo', 'webm': 'video/webm', 'ogv': 'video/ogg', 'mkv': 'video/x-matroska',
    'wmv': 'video/x-ms-wmv'}"/>

  <xsl:function name="lib:media-type" as="xs:string?">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="$lib:media-types(lower-case(replace($location, '^.*\.', '', 's')))"/>
  </xsl:function>

  <!-- The attributes of a media element. A location that is no URI is escaped, and its spelling kept in @n. -->
  <xsl:function name="lib:media-attributes" as="attribute()+">
    <xsl:param name="location" as="xs:string"/>
    <xsl:param name="mime-type" as="xs:string?"/>
    <xsl:attribute name="mimeType"
      select="($mime-type[matches(., '^[!-~]+$')], lib:media-type($location), 'application/octet-stream')[1]"/>
    <xsl:attribute name="url" select="lib:uri($location)"/>
    <xsl:if test="lib:uri($location) ne $location">
      <xsl:attribute name="n" select="$location"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:media" as="element(tei:media)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:fileDesc/tei:sourceDesc//tei:recording/tei:media"/>
  </xsl:function>

  <!-- A link as its tool spelled it, unless someone has since changed the URI. -->
  <xsl:function name="lib:location" as="xs:string">
    <xsl:param name="uri" as="attribute()?"/>
    <xsl:sequence select="string(($uri/../@n[lib:uri(.) eq $uri], $uri)[1])"/>
  </xsl:function>

  <!-- The location that is likeliest to work on another machine. -->
  <xsl:function name="lib:portable-location" as="xs:string">
    <xsl:param name="media" as="element(tei:media)"/>
    <xsl:sequence select="string(($media/tei:desc[@type = 'relative-url'][string()], lib:location($media/@url))[1])"/>
  </xsl:function>

  <xsl:function name="lib:offset" as="xs:decimal">
    <xsl:param name="link" as="element(tei:media)?"/>
    <xsl:sequence select="(lib:number($link/tei:desc[@type = 'time-origin'][1]), 0)[1]"/>
  </xsl:function>

  <!-- The name of the file that a link leads to. -->
  <xsl:function name="lib:linked-name" as="xs:string">
    <xsl:param name="link" as="element(tei:media)"/>
    <xsl:sequence select="replace(lib:portable-location($link), '^.*[/\\]|^\.$', '', 's')"/>
  </xsl:function>

  <!-- Whether a link is empty, or lacks its extension, as in CHAT and Transcriber. A web address needs none. -->
  <xsl:function name="lib:is-incomplete" as="xs:boolean">
    <xsl:param name="link" as="element(tei:media)"/>
    <xsl:sequence
      select="not(matches(lib:portable-location($link), '\.[0-9]?[A-Za-z][A-Za-z0-9]{1,3}$|^(https?|rtsp):'))"/>
  </xsl:function>

  <!-- Whether a location has a scheme or a drive, or begins at the root. -->
  <xsl:function name="lib:is-absolute" as="xs:boolean">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="matches($location, '^([A-Za-z][A-Za-z0-9+.-]*:|[/\\])')"/>
  </xsl:function>

  <!-- A path or URL with everything escaped that xs:anyURI refuses. -->
  <xsl:function name="lib:uri" as="xs:string">
    <xsl:param name="location" as="xs:string"/>
    <xsl:variable name="escaped" as="xs:string">
      <xsl:value-of>
        <xsl:analyze-string select="translate($location, '\', '/')"
          regex="{'%[0-9A-Fa-f]{2}|([%#\[\]\p{Z}\p{C}&lt;>&quot;{}|^`])'}">
          <xsl:matching-substring>{if (regex-group(1)) then encode-for-uri(.) else .}</xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:value-of>
    </xsl:variable>
    <xsl:sequence select="
      if (not($escaped)) then '.'
      else if (matches($escaped, '^[A-Za-z]:/')) then 'file:///' || $escaped
      else if (matches($escaped, '^[A-Za-z][A-Za-z0-9+.-]*:(/?[^/]|//[^/]*/|//[\w.-]+$)')) then $escaped
      else replace($escaped, ':', '%3A') => replace('^//$', '/')"/>
  </xsl:function>

</xsl:stylesheet>
