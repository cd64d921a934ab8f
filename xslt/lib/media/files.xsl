<?xml version="1.0" encoding="UTF-8"?>
<!-- Recordings on the disk, and the way to them from the output. They are never opened. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The URIs of the source's folder, and of the one from which a new link has to lead. A conversion sets them. -->
  <xsl:param name="lib:source-folder" as="xs:string?" select="()"/>
  <xsl:param name="lib:link-folder" as="xs:string?" select="()"/>

  <!-- The files that have the source's name, with slashes between them. It spares listing the folder. -->
  <xsl:param name="lib:like-named" as="xs:string?" select="()"/>

  <!-- All the recordings in that folder, in the same form, if the driver has them at hand. -->
  <xsl:param name="lib:recordings" as="xs:string?" select="()"/>

  <!-- The name of the file in the source's folder that has this stem and the extension of a recording. -->
  <xsl:function name="lib:recording-beside" as="xs:string?">
    <xsl:param name="stem" as="xs:string"/>
    <xsl:param name="wants-video" as="xs:boolean"/>
    <xsl:variable name="candidates" as="xs:string*" select="
      if (exists($lib:like-named) and $stem eq lib:stem($source-name)) then tokenize($lib:like-named, '/')
      else if (exists($lib:recordings)) then tokenize($lib:recordings[contains(., $stem)], '/')[starts-with(., $stem)]
      else lib:files-like($lib:source-folder, $stem)"/>
    <xsl:variable name="names" as="xs:string*" select="$candidates[lib:stem(.) eq $stem]"/>
    <xsl:variable name="ranked" as="xs:string*">
      <xsl:for-each select="$names[lib:media-type(.)]">
        <xsl:sort select="starts-with(lib:media-type(.), 'video/') ne $wants-video"/>
        <!-- Every tool plays these two. -->
        <xsl:sort select="not(lib:media-type(.) = ('audio/wav', 'video/mp4'))"/>
        <xsl:sort select="."/>
        <xsl:sequence select="."/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="head($ranked)"/>
  </xsl:function>

  <!-- The names in a folder that begin so. A corpus has many files, so only those that may do are unescaped. -->
  <xsl:function name="lib:files-like" as="xs:string*">
    <xsl:param name="folder" as="xs:string"/>
    <xsl:param name="beginning" as="xs:string"/>
    <xsl:variable name="plain" as="xs:string" select="'/' || replace($beginning, '[^A-Za-z0-9_.-].*', '', 's')"/>
    <xsl:sequence select="lib:listing($folder)[contains(., $plain)] ! lib:file-name(.)[starts-with(., $beginning)]"/>
  </xsl:function>

  <xsl:function name="lib:listing" as="xs:anyURI*" cache="yes">
    <xsl:param name="folder" as="xs:string"/>
    <xsl:try select="uri-collection($folder)">
      <xsl:catch/>
    </xsl:try>
  </xsl:function>

  <!-- A path is tried from the working folder, and then from the source's. If no file is there, it stays as it is. -->
  <xsl:function name="lib:link-to" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="is-local" as="xs:boolean"
      select="$lib:link-folder and not(matches($path, '^[A-Za-z][A-Za-z0-9+.-]+:'))"/>
    <xsl:variable name="uris" as="xs:string*" select="
      if (not($is-local)) then ()
      else if (lib:is-absolute($path)) then lib:file-uri($path)
      else (system-property('user.dir')[.] ! lib:file-uri($path),
        $lib:source-folder ! (. || lib:escaped-path($path)))"/>
    <xsl:variable name="uri" as="xs:string?"
      select="head($uris[lib:files-like(resolve-uri('.', .), lib:file-name(.)) = lib:file-name(.)])"/>
    <xsl:if test="$is-local and empty($uri)">
      <xsl:sequence select="ts:warn('missing-recording', 'There is no such file. The link is written as you gave it.',
        $path)"/>
    </xsl:if>
    <xsl:sequence select="($uri ! lib:link-to-uri(.), $path)[1]"/>
  </xsl:function>

  <!-- Between two drives or two top folders, a relative path would hold no better than the whole one. -->
  <xsl:function name="lib:link-to-uri" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="here" as="xs:string*" select="lib:folders($lib:link-folder)"/>
    <xsl:variable name="there" as="xs:string*" select="lib:folders($uri)"/>
    <xsl:variable name="path" as="xs:string*" select="
      if ($here[1] ne $there[1]) then ('file://', $there) else lib:path-between($here, $there)"/>
    <xsl:sequence select="string-join(($path, lib:file-name($uri)), '/')"/>
  </xsl:function>

</xsl:stylesheet>
