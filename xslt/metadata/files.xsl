<?xml version="1.0" encoding="UTF-8"?>
<!--
  The files of metadata. Each becomes a map of its "uri", its "records", and any "header" for the whole project.
  A record is a row of a table, an entry of a Coma catalogue or a person of a header. It is a map, and serves as the
  place of a message:

    id, form          what tells it from all others; "row", "coma" or "person"
    about             "recording" or "speaker"
    file, line, text  where it stands, and what it is called there
    names             its names or codes, folded
    title, media      of a recording: what can stand for a title, and the names of its media files
    speakers          of a recording: the codes of those who take part
    aliases           of a speaker: further names that a transcript may use
    within, only      of a speaker: the recordings that it is listed for, and whether it holds for no others

  What else a record says is read only when it has been matched, in the mode meta:fields.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../lib/tables/file.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="tables.xsl"/>
  <xsl:include href="coma/records.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="fields.xsl"/>
  <xsl:include href="merge.xsl"/>

  <xd:doc><xd:desc>The paths of files of metadata, with commas between them. Each is a teiHeader for the whole project,
    a table of recordings, a table of speakers, or a Coma catalogue.</xd:desc></xd:doc>
  <xsl:param name="metadata" as="xs:string*" select="()"/>

  <xsl:variable name="meta:files" as="map(*)*">
    <xsl:for-each select="distinct-values($metadata ! tokenize(., ',\s*')[.] ! lib:file-uri(.))">
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:variable name="uri" as="xs:string" select="."/>
      <xsl:variable name="file" as="map(*)" select="meta:read($uri)"/>
      <xsl:variable name="records" as="map(*)*"
        select="$file?records ! map:merge((., map {'id': $number || '.' || position(), 'file': $uri}))"/>
      <xsl:sequence select="map {'uri': $uri, 'records': $records, 'header': $file?header}"/>
    </xsl:for-each>
  </xsl:variable>

  <xsl:function name="meta:read" as="map(*)">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="is-xml" as="xs:boolean" select="
      matches(lower-case($uri), '\.(xml|tei|coma)$')
      or unparsed-text-available($uri) and matches(substring(unparsed-text($uri), 1, 99), '^\W*&lt;[?!A-Za-z]')"/>
    <xsl:choose>
      <xsl:when test="$is-xml">
        <xsl:apply-templates select="meta:document($uri)/*" mode="meta:read">
          <xsl:with-param name="uri" select="$uri"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="empty(lib:readable-as($uri, ('UTF-8', 'windows-1252', 'UTF-16')))">
        <xsl:sequence select="ts:fail('unreadable-file', 'The file of metadata is missing, is not text, or has a
          control character. Save a workbook as CSV.', map {'file': $uri})"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map {'records': meta:table-records($uri)}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="meta:document" as="document-node()">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:try select="doc($uri)">
      <xsl:catch select="ts:fail('unreadable-file', 'The file of metadata is missing, or is not well-formed XML.',
        map {'file': $uri, 'line': meta:faulty-line($uri), 'text': substring-after($err:description, 'parser: ')})"/>
    </xsl:try>
  </xsl:function>

  <!-- Saxon tells the line of a fault only where it has parsed a string. -->
  <xsl:function name="meta:faulty-line" as="xs:string?">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:try select="parse-xml(unparsed-text($uri))/*[2]">
      <xsl:catch select="(analyze-string($err:description, 'lineNumber: ([0-9]+)')/*/*:group)[1]"/>
    </xsl:try>
  </xsl:function>

  <xsl:mode name="meta:read" on-no-match="fail"/>

  <xsl:template match="*" mode="meta:read" as="map(*)">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="ts:fail('bad-metadata', 'Metadata in XML is a Coma catalogue, or a teiHeader in the namespace
      http://www.tei-c.org/ns/1.0. This file has the root ' || lib:in-namespace(name(), namespace-uri()) || '.',
      map {'file': $uri})"/>
  </xsl:template>

  <!-- What all the files say of the whole project. A later header overrules an earlier one. -->
  <xsl:function name="meta:project-header" as="element(tei:teiHeader)?" cache="yes">
    <xsl:iterate select="$meta:files[?header]">
      <xsl:param name="header" as="element(tei:teiHeader)?" select="()"/>
      <xsl:on-completion select="$header"/>
      <!-- A catalogue only fills the gaps of a header that was written for the purpose. -->
      <xsl:variable name="origin" as="map(*)"
        select="map {'prevails': not(?records?form = 'coma'), 'source': 'this file', 'header': ?uri}"/>
      <xsl:next-iteration>
        <xsl:with-param name="header" select="if ($header) then meta:merged($header, ?header, $origin) else ?header"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- That header with all that TEI demands, so that it can stand alone. -->
  <xsl:function name="meta:complete-project-header" as="element(tei:teiHeader)">
    <xsl:sequence select="
      if (meta:project-header()) then meta:merged($meta:bare-header, meta:project-header(), map {'prevails': true()})
      else $meta:bare-header"/>
  </xsl:function>

  <xsl:function name="meta:unused" as="map(*)*">
    <xsl:param name="ids" as="xs:string*"/>
    <xsl:variable name="used" as="map(xs:string, xs:boolean)" select="map:merge($ids ! map:entry(., true()))"/>
    <xsl:sequence select="$meta:files?records[not($used(?id))]"/>
  </xsl:function>

</xsl:stylesheet>
