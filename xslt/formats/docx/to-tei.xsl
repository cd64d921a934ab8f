<?xml version="1.0" encoding="UTF-8"?>
<!--
  A transcript in Word to ISO 24624 TEI. The source is word/document.xml of the unpacked archive, with the other parts
  beside it, or all the parts in one file, as Word saves them under "Word XML Document".

    unzip interview.docx -d interview
    java -jar saxon-he.jar -xsl:to-tei.xsl -s:interview/word/document.xml -o:interview.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:docx="urn:tei-spoken:private:docx"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/companions.xsl"/>
  <xsl:include href="../../lib/turns/reader.xsl"/>
  <xsl:include href="paragraphs.xsl"/>
  <xsl:include href="parts.xsl"/>
  <xsl:include href="styles.xsl"/>
  <xsl:include href="tables.xsl"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="parts" as="element()*" select="docx:parts(.)"/>
    <xsl:variable name="body" as="element(w:body)?" select="$parts[self::w:document][1]/w:body[1]"/>
    <xsl:if test="not($body)">
      <xsl:sequence select="ts:fail('unknown-input', 'This is not a Word document: it has no w:body.', *)"/>
    </xsl:if>
    <xsl:variable name="reading" as="map(*)"
      select="docx:content($body, $parts) => docx:typescript() => docx:reading()"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score"
        select="turn:score($reading, 'docx', docx:notes(($reading?remarks, docx:margins($parts))))"/>
    </xsl:call-template>
    <xsl:for-each-group select="$reading?losses" group-by="?what">
      <xsl:sequence select="if (?is-style) then ts:loss('lost-style', ?what || ' is left out.', current-group())
        else ts:loss('lost-element', ?what || ' is left out.', current-group())"/>
    </xsl:for-each-group>
    <xsl:sequence select="ts:inform('document-properties', 'The properties of the Word file are not copied, as they tell
      of whoever typed it.', $parts[self::*:coreProperties]/*[normalize-space()] ! local-name())"/>
    <xsl:sequence select="ts:inform('label-styles', 'Emphasis is kept in speech. That of labels, stamps, events and the
      preamble counts as layout.', $reading?styled)"/>
  </xsl:template>

  <!-- As turn:reading, with what docx:typescript adds. -->
  <xsl:function name="docx:reading" as="map(*)">
    <xsl:param name="typescript" as="map(*)"/>
    <xsl:sequence select="map:merge((turn:reading($typescript),
      $typescript ! map {'remarks': ?remarks, 'losses': ?losses, 'styled': ?styled}))"/>
  </xsl:function>

  <!--
    As turn:typescript, with the "remarks" that no turn has, the "losses" of docx:content, and the places of the lines
    whose "styled" parts count as layout.
  -->
  <xsl:function name="docx:typescript" as="map(*)">
    <xsl:param name="content" as="map(*)"/>
    <xsl:variable name="parts" as="map(*)" select="turn:parts($content?lines)"/>
    <xsl:variable name="styled" as="map(*)*"
      select="$parts?preamble[?styles?rend != ''], $parts?talk[docx:has-styled-head(.)]"/>
    <xsl:sequence select="turn:typescript($parts)
      => map:put('remarks', ($parts?preamble?extras[self::remark] ! string(), $content?remarks))
      => map:put('losses', $content?losses)
      => map:put('styled', $styled ! map {'line': ?line, 'text': ?text})"/>
  </xsl:function>

  <!--
    The "lines" of the body, the "remarks" on its blank paragraphs, and the places of its "losses". A paragraph's number
    stands in for the line. The paragraphs take much memory, and are let go when this returns.
  -->
  <xsl:function name="docx:content" as="map(*)">
    <xsl:param name="body" as="element(w:body)"/>
    <xsl:param name="parts" as="element()*"/>
    <xsl:variable name="content" as="element(content)">
      <content>
        <xsl:apply-templates select="$body/*" mode="ts:from-docx">
          <xsl:with-param name="styles" select="docx:styles($parts)" tunnel="yes"/>
          <xsl:with-param name="remarks" select="docx:remarks($parts)" tunnel="yes"/>
        </xsl:apply-templates>
      </content>
    </xsl:variable>
    <xsl:variable name="paragraphs" as="element(paragraph)*" select="$content/* ! docx:paragraphs(.)"/>
    <xsl:sequence select="map {
      'lines': $paragraphs ! docx:lines(., position()),
      'remarks': $paragraphs[remark][not(normalize-space(string-join(run)))]/remark ! string(),
      'losses': $paragraphs ! docx:losses(., position())}"/>
  </xsl:function>

  <xsl:function name="docx:losses" as="map(*)*">
    <xsl:param name="paragraph" as="element(paragraph)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:sequence select="$paragraph/lost ! map {
      'what': string(@what), 'is-style': exists(@style), 'line': $number, 'text': lib:quoted(string-join(../run))}"/>
  </xsl:function>

  <xsl:function name="docx:has-styled-head" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:sequence select="$line?styles[1]?rend != ''
      and (exists($line?head) or turn:is-bracketed(normalize-space($line?text)))"/>
  </xsl:function>

  <xsl:function name="docx:notes" as="element(tei:note)*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:for-each select="$texts[.]">
      <note xmlns="http://www.tei-c.org/ns/1.0" type="comment">{.}</note>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
