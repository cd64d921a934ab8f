<?xml version="1.0" encoding="UTF-8"?>
<!-- A catalogue of EXMARaLDA's corpus manager Coma. Each Communication and each Speaker is a record. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="fields.xsl"/>
  <xsl:include href="locations.xsl"/>
  <xsl:include href="real-names.xsl"/>

  <xsl:key name="meta:coma-speaker" match="Speaker" use="@Id"/>

  <xsl:template match="Corpus" mode="meta:read" as="map(*)">
    <xsl:variable name="fields" as="element(field)*">
      <xsl:sequence select="meta:field('title', 'title', @Name)"/>
      <xsl:apply-templates select="Description" mode="meta:coma">
        <xsl:with-param name="prefix" select="'Corpus'" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="records" as="map(*)*">
      <xsl:apply-templates select=".//Communication, .//Speaker" mode="meta:coma-record"/>
    </xsl:variable>
    <xsl:sequence select="map {'records': $records, 'header': meta:pruned(meta:recording-header($fields))}"/>
  </xsl:template>

  <xsl:mode name="meta:coma-record" on-no-match="fail"/>

  <xsl:template match="Communication" mode="meta:coma-record" as="map(*)">
    <xsl:variable name="ids" as="xs:string*" select="Setting/Person ! normalize-space()"/>
    <xsl:variable name="names" as="xs:string*" select="Transcription ! (meta:link(.), Name), @Name"/>
    <xsl:sequence select="map {
      'form': 'coma', 'about': 'recording', 'entry': ., 'text': lib:quoted(@Name), 'names': $names ! meta:folded(.)[.],
      'title': normalize-space(@Name),
      'media': Recording/Media ! meta:link(.),
      'coma-speakers': $ids, 'speakers': key('meta:coma-speaker', $ids)/Sigle ! normalize-space()}"/>
  </xsl:template>

  <xsl:template match="Speaker" mode="meta:coma-record" as="map(*)">
    <xsl:sequence select="map {
      'form': 'coma', 'about': 'speaker', 'entry': ., 'text': lib:quoted(Sigle[1]), 'names': Sigle ! meta:folded(.)[.],
      'coma-id': string(@Id), 'distinction': string(/Corpus/@uniqueSpeakerDistinction),
      'lists': ('occupation', 'education', 'residence')}"/>
  </xsl:template>

  <!-- The path of a file from the catalogue. One from the root is of somebody's own disk, so only its name stays. -->
  <xsl:function name="meta:link" as="xs:string?">
    <xsl:param name="entry" as="element()"/>
    <xsl:for-each select="($entry/NSLink, $entry/relPath, $entry/Filename, $entry/filename)[normalize-space()][1]">
      <xsl:variable name="link" as="xs:string" select="translate(normalize-space(), '\', '/')"/>
      <xsl:choose>
        <xsl:when test="matches($link, '^https?:')">{$link}</xsl:when>
        <xsl:when test="matches($link, '^(file:|[A-Za-z]:|/)')">{lib:file-name($link)}</xsl:when>
        <xsl:otherwise>{lib:unescaped($link)}</xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!--
    What a Sigle is compared with. A catalogue says it as an XPath into EXMARaLDA's speaker table: the abbreviation, the
    id, or a named field. A transcript from another tool has only its code.
  -->
  <xsl:function name="meta:distinction" as="xs:string">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:param name="path" as="xs:string?"/>
    <xsl:variable name="field" as="xs:string?"
      select="analyze-string($path, '@attribute-name\s*=\s*[&quot;''](.*)[&quot;'']')/*/*:group"/>
    <xsl:variable name="id" as="attribute()?" select="$person/@xml:id[ends-with($path, '/@id')]"/>
    <xsl:sequence select="string(($person/tei:note[@n = $field], $id, $person/@n, $person/@xml:id)[1])"/>
  </xsl:function>

</xsl:stylesheet>
