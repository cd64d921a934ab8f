<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:feature" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:sequence select="map {'name': $name, 'label': $label, 'places': $places}"/>
  </xsl:function>

  <xsl:function name="lib:header-features" as="map(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="encoding" as="element()*" select="$tei/tei:teiHeader/tei:encodingDesc"/>
    <xsl:variable name="profile" as="element()*" select="$tei/tei:teiHeader/tei:profileDesc"/>
    <xsl:variable name="media" as="element()*" select="lib:media($tei)"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <xsl:variable name="features" as="map(*)+" select="
      lib:feature('title', 'the title', $file/tei:titleStmt/tei:title[1][normalize-space()]),
      lib:feature('author', 'the author', $file/tei:titleStmt/tei:author),
      lib:feature('licence', 'licences', $file/tei:publicationStmt/tei:availability/tei:licence),
      lib:feature('properties', 'named metadata fields', $notes[@type = 'property']),
      lib:feature('comments', 'comments on the transcript', $notes[not(@type = 'property')]),
      lib:feature('media', 'links to recordings', $media),
      lib:feature('media-offset', 'the offset of a recording', $media/tei:desc[@type = 'time-origin'][number() ne 0]),
      lib:feature('project', 'the name of the project', $encoding/tei:projectDesc),
      lib:feature('convention', 'the name of the transcription convention',
        $encoding/tei:transcriptionDesc[not(tei:desc/@type = 'parsed')]),
      lib:feature('date', 'the date of the transcript', $profile/tei:creation/tei:date),
      lib:feature('languages', 'the list of languages', $profile/tei:langUsage/tei:language),
      lib:feature('setting', 'the description of the setting', $profile/tei:settingDesc/*)"/>
    <xsl:variable name="covered" as="element()*" select="
      $features?places | $profile/tei:particDesc | $encoding/tei:appInfo | $encoding/tei:transcriptionDesc
        | $encoding/tei:classDecl/tei:taxonomy[@xml:id = 'tiers'] | $tei/tei:teiHeader/tei:xenoData"/>
    <xsl:sequence select="
      $features, lib:feature('metadata', 'further parts of the header', lib:uncovered($tei/tei:teiHeader, $covered))"/>
  </xsl:function>

  <xsl:function name="lib:uncovered" as="element()*">
    <xsl:param name="parent" as="element()?"/>
    <xsl:param name="covered" as="element()*"/>
    <xsl:sequence select="
      ($parent/* except $covered) ! (if (text()[normalize-space()]) then . else lib:uncovered(., $covered))"/>
  </xsl:function>

</xsl:stylesheet>
