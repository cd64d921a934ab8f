<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI to TEI: fills the header from a project's teiHeader, tables of recordings and of speakers, and Coma catalogues.

    java -jar saxon-he.jar -xsl:metadata.xsl -s:talk.xml -o:filled.xml metadata=header.xml,speakers.csv

  files.xsl makes records of the files, match.xsl finds those of this transcript, and merge.xsl works what they say into
  the header. A record overrules the transcript, and the transcript overrules the project's header.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="files.xsl"/>
  <xsl:include href="match.xsl"/>
  <xsl:include href="speakers.xsl"/>
  <xsl:include href="links.xsl"/>
  <xsl:include href="project-parts.xsl"/>

  <xd:doc><xd:desc>The URI of the input, by which its row in a table of recordings is found. The driver sets
    it.</xd:desc></xd:doc>
  <xsl:param name="source-uri" as="xs:string?" select="()"/>

  <!-- The driver sets this to the folder from which a new link has to lead. -->
  <xsl:param name="lib:link-folder" as="xs:string?" select="()"/>

  <!-- The pipeline names the options that the user has given, as "title" and "media" overrule a record. -->
  <xsl:param name="meta:options" as="xs:string?" select="()"/>

  <!-- The driver sets this in a run over many transcripts, to learn which records each has used. -->
  <xsl:param name="meta:tells-used" as="xs:boolean" select="false()"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:if test="not(*/tei:teiHeader)">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not TEI with a header.', *)"/>
    </xsl:if>
    <xsl:sequence select="lib:line(0)"/>
    <xsl:apply-templates select="*"/>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:template match="tei:text | tei:standOff" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:TEI/tei:teiHeader" as="element(tei:teiHeader)">
    <!-- Only where this step runs alone is its input the file itself. -->
    <xsl:variable name="uri" as="xs:string?"
      select="if ($source-uri or exists($meta:options)) then $source-uri else base-uri(root()) ! string()"/>
    <xsl:variable name="clues" as="map(*)" select="meta:clues(.., $uri)"/>
    <xsl:variable name="recordings" as="map(*)*"
      select="($meta:files ! meta:recording(., $clues)) ! map:put(., 'follows', position() gt 1)"/>
    <xsl:variable name="speakers" as="map(*)*" select="meta:speakers(lib:persons(..), $recordings, $clues)"/>
    <xsl:variable name="with-speakers" as="element(tei:teiHeader)">
      <xsl:apply-templates select="." mode="meta:speakers">
        <xsl:with-param name="speakers" select="$speakers" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="with-recordings" as="element(tei:teiHeader)"
      select="fold-left($recordings, $with-speakers, meta:with-recording(?, ?, $clues))"/>
    <xsl:variable name="filled" as="element(tei:teiHeader)"
      select="$with-recordings => meta:with-title($recordings[1], $clues) => meta:with-project(..)"/>
    <xsl:sequence select="meta:report-use(($recordings, $speakers?record))"/>
    <xsl:sequence select="meta:report-real-names(., $speakers?record)"/>
    <xsl:apply-templates select="$filled" mode="meta:layout">
      <xsl:with-param name="depth" select="count(ancestor::*)"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:function name="meta:with-recording" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="fields" as="element(field)*"
      select="meta:fields($record, $clues)[not(@kind = tokenize($meta:options))]"/>
    <!-- Some tools give a transcript the name of its file, which is no title to disagree with. -->
    <xsl:variable name="stand-in" as="element()?"
      select="meta:title($header)[$fields/@kind = 'title'][meta:folded(.) = ($clues?stem, $record?names)]"/>
    <xsl:variable name="title" as="xs:string?"
      select="($fields[@kind = 'title'], meta:title($header), $record?title)[normalize-space()][1]"/>
    <!-- A code is worth a field only if neither the title nor the name of the file says the same. -->
    <xsl:variable name="repeated" as="element(field)*"
      select="$fields[@kind = 'code'][meta:folded(.) = (meta:folded($title), $clues?stem)]"/>
    <xsl:sequence select="
      meta:without($header, $stand-in)
      => meta:with-links($fields[@kind = 'media'], $record, ($lib:link-folder, $clues?uri)[1])
      => meta:merged(meta:recording-header($fields[not(. intersect $repeated)]), meta:origin($record))"/>
  </xsl:function>

  <!-- The first title has to be the transcript's own, as the project's follows it. -->
  <xsl:function name="meta:with-title" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="record" as="map(*)?"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="is-needed" as="xs:boolean"
      select="exists($record) or normalize-space(meta:title(meta:project-header()))"/>
    <xsl:variable name="title" as="element(field)?">
      <xsl:if test="$is-needed and not(normalize-space(meta:title($header)))">
        <xsl:sequence select="($record?title, $clues?name)[.][1]
          ! meta:field('title', 'title', meta:without-real-names(., $record?entry ! meta:company(.)))"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="
      if ($title) then meta:merged($header, meta:recording-header($title), map {'prevails': true()}) else $header"/>
  </xsl:function>

  <xsl:function name="meta:report-use" as="empty-sequence()">
    <xsl:param name="used" as="map(*)*"/>
    <xsl:choose>
      <xsl:when test="$meta:tells-used">
        <xsl:message>tei-spoken:used-records {$used?id}</xsl:message>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="meta:unused($used?id)" group-by="?file">
          <xsl:sequence select="
            ts:inform('unused-metadata', 'An entry matches nothing in this transcript.', current-group())"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
