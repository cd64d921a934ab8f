<?xml version="1.0" encoding="UTF-8"?>
<!-- The recordings that a record names. They follow those that the transcript links, on which its times rest. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="meta:with-links" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:variable name="linked" as="element(tei:media)*" select="$header//tei:recording/tei:media"/>
    <xsl:variable name="stems" as="xs:string*" select="$fields ! meta:media-stem(.)"/>
    <xsl:variable name="mark" as="element()*" select="$header/tei:xenoData[@type = 'tei-spoken'][data/Q{}found]"/>
    <!-- A link that was merely found beside the source, or that has no extension, gives way. -->
    <xsl:variable name="weak" as="element(tei:media)*"
      select="$linked[meta:linked-name(.) = ($stems, $mark/data/Q{}found/@file ! meta:folded(.))]"/>
    <xsl:variable name="kept" as="element(tei:media)*" select="$linked except $weak"/>
    <xsl:variable name="new" as="element(tei:media)*">
      <xsl:for-each select="$fields[not(meta:folded(meta:base-name(.)) = $kept ! meta:linked-name(.))]">
        <media>
          <xsl:sequence select="lib:media-attributes(meta:rebased(., $record?file, $uri), ())"/>
          <xsl:sequence select="if (position() eq 1) then $weak[1]/*[not(@type = 'relative-url')] else ()"/>
        </media>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="$kept and $new and not($kept ! meta:stem(meta:linked-name(.)) = $stems)">
      <xsl:sequence select="ts:warn('metadata-conflict', meta:source($record) || ' names the recording '
        || lib:quoted($fields[1]) || ', and the transcript ' || lib:quoted(lib:portable-location($kept[1]))
        || '. Both are linked.', '')"/>
    </xsl:if>
    <xsl:variable name="addition" as="element(tei:teiHeader)">
      <teiHeader>
        <fileDesc>
          <sourceDesc>
            <recordingStmt>
              <recording type="{if (($kept, $new)[starts-with(@mimeType, 'video/')]) then 'video' else 'audio'}">
                <xsl:sequence select="$kept[.. is $linked[1]/..], $new"/>
              </recording>
            </recordingStmt>
          </sourceDesc>
        </fileDesc>
      </teiHeader>
    </xsl:variable>
    <xsl:sequence select="
      if ($new) then meta:merged(meta:without($header, ($weak, $mark)), $addition, map {'prevails': true()})
      else $header"/>
  </xsl:function>

  <xsl:function name="meta:linked-name" as="xs:string">
    <xsl:param name="media" as="element(tei:media)"/>
    <xsl:sequence select="meta:folded(meta:base-name(lib:unescaped(lib:portable-location($media))))"/>
  </xsl:function>

  <!-- A path is meant from the file of metadata, and a link from the transcript. -->
  <xsl:function name="meta:rebased" as="xs:string">
    <xsl:param name="location" as="xs:string"/>
    <xsl:param name="base" as="xs:string"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="empty($uri) or lib:is-absolute($location)">{$location}</xsl:when>
      <xsl:otherwise>
        <xsl:variable name="file" as="xs:string" select="resolve-uri(lib:escaped-path($location), $base)"/>
        <xsl:value-of select="lib:path-between(lib:folders($uri), lib:folders($file)), lib:file-name($file)"
          separator="/"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
