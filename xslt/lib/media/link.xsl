<?xml version="1.0" encoding="UTF-8"?>
<!--
  Links the recording that the user names, or else a like-named file beside the source. It works on the header of the
  first step that has the transcript, since a step of its own would cost every conversion a copy of the body.

  A link that we have found is not the source's. An entry in xenoData has the name of its "file", and the attributes of
  the link that it has completed, so that written.xsl can take it back.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="files.xsl"/>

  <xd:doc><xd:desc>The path or URL of the recording. If the source links a file of this name, it replaces that link.
    Otherwise it replaces the source's first link.</xd:desc></xd:doc>
  <xsl:param name="media" as="xs:string?" select="()"/>

  <!-- The target's name, if it has a place for a link and is not the source's format. The route sets it. -->
  <xsl:param name="lib:finds-media-for" as="xs:string?" select="()"/>

  <xsl:function name="lib:linked" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="is-one-of-several" as="xs:boolean"/>
    <xsl:variable name="links" as="element(tei:media)*" select="$header/tei:fileDesc//tei:recording/tei:media"/>
    <xsl:variable name="origin" as="element()*" select="$header//tei:desc[@type = 'source-format']"/>
    <xsl:variable name="may-search" as="xs:boolean"
      select="$lib:finds-media-for and $lib:source-folder and not($origin = $lib:finds-media-for)"/>
    <xsl:variable name="lacks-link" as="xs:boolean"
      select="empty($links[2]) and not($links[not(lib:is-incomplete(.))])"/>
    <xsl:sequence select="
      if ($media) then lib:with-named-recording($header, $links)
      else if ($may-search and $lacks-link) then lib:with-found-recording($header, $links, $is-one-of-several)
      else $header"/>
  </xsl:function>

  <!-- The named recording comes first, as many targets hold only one. -->
  <xsl:function name="lib:with-named-recording" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="links" as="element(tei:media)*"/>
    <xsl:variable name="location" as="xs:string" select="lib:link-to($media)"/>
    <xsl:variable name="old" as="element(tei:media)?"
      select="($links[lib:linked-name(.) eq lib:file-name(lib:uri($location))], $links)[1]"/>
    <xsl:variable name="new" as="element(tei:media)">
      <media>
        <xsl:sequence select="$old/@xml:id, lib:media-attributes($location, ())"/>
        <xsl:if test="$header//tei:desc[@type = 'source-format'] = 'elan' and not(lib:is-absolute($location))">
          <desc type="relative-url">{if (starts-with($location, '../')) then '' else './'}{$location}</desc>
        </xsl:if>
        <xsl:sequence select="$old/*[not(@type = ('relative-url', 'status'))]"/>
      </media>
    </xsl:variable>
    <xsl:sequence select="ts:inform('recording-replaced', 'The recording that you name takes the place of this one.',
      $old[lib:linked-name(.)])"/>
    <xsl:sequence select="lib:relinked($header, $old, $new, ())"/>
  </xsl:function>

  <xsl:function name="lib:with-found-recording" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="old" as="element(tei:media)?"/>
    <xsl:param name="is-one-of-several" as="xs:boolean"/>
    <xsl:variable name="title" as="xs:string?" select="($header/tei:fileDesc/tei:titleStmt/tei:title)[1]"/>
    <xsl:variable name="fields" as="element()*"
      select="$header/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']"/>
    <!-- The name of a file that holds several texts is not that of the recording of each. -->
    <xsl:variable name="stems" as="xs:string*" select="$old ! lib:linked-name(.), $fields[@n = 'recording'],
      if ($is-one-of-several) then $title else lib:stem($source-name)"/>
    <xsl:variable name="file" as="xs:string?"
      select="head($stems[. ne ''] ! lib:recording-beside(., starts-with($old/@mimeType, 'video/')))"/>
    <xsl:for-each select="$file">
      <xsl:variable name="location" as="xs:string" select="lib:link-to-uri($lib:source-folder || encode-for-uri(.))"/>
      <xsl:variable name="new" as="element(tei:media)">
        <media><xsl:sequence select="$old/@xml:id, lib:media-attributes($location, ()), $old/*"/></media>
      </xsl:variable>
      <xsl:variable name="entry" as="element(found)">
        <found xmlns="" file="{.}"><xsl:sequence select="$old/(@* except @xml:id)"/></found>
      </xsl:variable>
      <xsl:sequence select="
        ts:inform('recording-found', 'A like-named file beside the transcript is linked as its recording.', .)"/>
      <xsl:sequence select="lib:relinked($header, $old, $new, lib:keep('tei-spoken', 'media', (), $entry))"/>
    </xsl:for-each>
    <xsl:if test="empty($file)">
      <xsl:sequence select="$header"/>
    </xsl:if>
  </xsl:function>

  <!-- The header with the link $new in place of $old, and with $note in place of any on an earlier find. -->
  <xsl:function name="lib:relinked" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="old" as="element(tei:media)?"/>
    <xsl:param name="new" as="element(tei:media)?"/>
    <xsl:param name="note" as="element(tei:xenoData)?"/>
    <xsl:variable name="relinked" as="document-node()">
      <xsl:document>
        <xsl:copy select="$header">
          <xsl:sequence select="@*"/>
          <xsl:apply-templates select="* except (tei:revisionDesc, tei:xenoData[lib:is-find(.)])" mode="lib:relink">
            <xsl:with-param name="old" select="$old" tunnel="yes"/>
            <xsl:with-param name="new" select="$new" tunnel="yes"/>
          </xsl:apply-templates>
          <xsl:sequence select="$note, tei:revisionDesc"/>
        </xsl:copy>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$relinked/*"/>
  </xsl:function>

  <xsl:function name="lib:is-find" as="xs:boolean">
    <xsl:param name="kept" as="element(tei:xenoData)"/>
    <xsl:sequence select="$kept/@type = 'tei-spoken' and $kept/@subtype = 'media'"/>
  </xsl:function>

  <xsl:mode name="lib:relink" on-no-match="shallow-copy"/>

  <xsl:template match="tei:fileDesc/tei:sourceDesc[1][not(..//tei:recording)]" mode="lib:relink" as="element()+">
    <xsl:param name="new" as="element(tei:media)?" tunnel="yes"/>
    <xsl:variable name="recording" as="element(tei:recordingStmt)">
      <recordingStmt>
        <recording type="{if (starts-with($new/@mimeType, 'video/')) then 'video' else 'audio'}">
          <xsl:sequence select="$new"/>
        </recording>
      </recordingStmt>
    </xsl:variable>
    <!-- TEI lets a sourceDesc have paragraphs or a recordingStmt, but not both. -->
    <xsl:choose>
      <xsl:when test="(tei:p | tei:ab)[* or normalize-space()]">
        <xsl:sequence select="."/>
        <sourceDesc><xsl:sequence select="$recording"/></sourceDesc>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy><xsl:sequence select="@*, * except (tei:p, tei:ab), $recording"/></xsl:copy>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What was made to hold a link goes with it. -->
  <xsl:template match="tei:recordingStmt[count(.//*) eq 2]" mode="lib:relink" as="element()?">
    <xsl:param name="old" as="element(tei:media)?" tunnel="yes"/>
    <xsl:param name="new" as="element(tei:media)?" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$new or not(*/* intersect $old)"><xsl:next-match/></xsl:when>
      <xsl:when test="not(../* except .)"><p/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:recording" mode="lib:relink" as="element(tei:recording)">
    <xsl:param name="old" as="element(tei:media)?" tunnel="yes"/>
    <xsl:param name="new" as="element(tei:media)?" tunnel="yes"/>
    <xsl:variable name="home" as="element()?" select="($old/.., ancestor::tei:fileDesc//tei:recording)[1]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test=". is $home">
        <xsl:if test="starts-with($new/@mimeType, 'video/')">
          <xsl:attribute name="type" select="'video'"/>
        </xsl:if>
        <xsl:sequence select="$new"/>
      </xsl:if>
      <xsl:apply-templates select="node() except $old" mode="#current"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
