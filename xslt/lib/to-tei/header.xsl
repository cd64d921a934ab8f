<?xml version="1.0" encoding="UTF-8"?>
<!-- The TEI header (clause 4). A reader gives its metadata as loose TEI elements, and each is put in its place. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether an element is one of those for which the header has a place. -->
  <xsl:function name="lib:is-header-part" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/self::tei:*/local-name() = ('title', 'author', 'respStmt', 'licence', 'note',
      'media', 'application', 'projectDesc', 'transcriptionDesc', 'taxonomy', 'date', 'language', 'person', 'place',
      'setting', 'xenoData', 'revisionDesc')"/>
  </xsl:function>

  <xsl:function name="lib:header" as="document-node(element(tei:teiHeader))">
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="parts" as="element()*"/>
    <xsl:document>
      <teiHeader>
        <xsl:sequence select="lib:file-description($parts)"/>
        <encodingDesc>
          <appInfo>
            <xsl:sequence select="$parts[self::tei:application], lib:signature($format)"/>
          </appInfo>
          <xsl:sequence select="$parts[self::tei:projectDesc], $parts[self::tei:transcriptionDesc]"/>
          <classDecl>
            <xsl:sequence select="lib:taxonomy($tiers), $parts[self::tei:taxonomy]"/>
          </classDecl>
        </encodingDesc>
        <xsl:where-populated>
          <profileDesc>
            <xsl:where-populated>
              <creation><xsl:sequence select="$parts[self::tei:date]"/></creation>
              <langUsage><xsl:sequence select="$parts[self::tei:language]"/></langUsage>
              <particDesc><xsl:sequence select="$parts[self::tei:person]"/></particDesc>
              <settingDesc><xsl:sequence select="$parts[self::tei:place], $parts[self::tei:setting]"/></settingDesc>
            </xsl:where-populated>
          </profileDesc>
        </xsl:where-populated>
        <xsl:sequence select="$parts[self::tei:xenoData], $parts[self::tei:revisionDesc]"/>
      </teiHeader>
    </xsl:document>
  </xsl:function>

  <!-- Marks TEI as being in our form, and tells a writer whether it is taking a file back to its own tool. -->
  <xsl:function name="lib:signature" as="element(tei:application)">
    <xsl:param name="format" as="xs:string"/>
    <application ident="tei-spoken" version="{$lib:format-version}">
      <label>tei-spoken TEI format</label>
      <desc type="source-format">{$format}</desc>
    </application>
  </xsl:function>

  <xsl:function name="lib:file-description" as="element(tei:fileDesc)">
    <xsl:param name="parts" as="element()*"/>
    <xsl:variable name="media" as="element(tei:media)*" select="$parts[self::tei:media]"/>
    <fileDesc>
      <titleStmt>
        <title>{($title, $parts[self::tei:title])[1]}</title>
        <xsl:sequence select="$parts[self::tei:author | self::tei:respStmt]"/>
      </titleStmt>
      <publicationStmt>
        <xsl:if test="$parts[self::tei:licence]">
          <authority/>
          <availability><xsl:sequence select="$parts[self::tei:licence]"/></availability>
        </xsl:if>
        <xsl:on-empty><p/></xsl:on-empty>
      </publicationStmt>
      <xsl:where-populated>
        <notesStmt><xsl:sequence select="$parts[self::tei:note]"/></notesStmt>
      </xsl:where-populated>
      <sourceDesc>
        <!-- The files that a tool plays together are one recording (4.1.2). -->
        <xsl:if test="$media">
          <recordingStmt>
            <recording type="{if ($media[starts-with(@mimeType, 'video/')]) then 'video' else 'audio'}">
              <xsl:sequence select="$media"/>
            </recording>
          </recordingStmt>
        </xsl:if>
        <xsl:on-empty><p/></xsl:on-empty>
      </sourceDesc>
    </fileDesc>
  </xsl:function>

</xsl:stylesheet>
