<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of a page: one file, with its styles and scripts inside, that may load nothing but a recording. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:corpus="urn:tei-spoken:private:corpus"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no"/>

  <xd:doc><xd:desc>Your own CSS for an HTML page. It is added after the page's own, and so overrides
    it.</xd:desc></xd:doc>
  <xsl:param name="css" as="xs:string" select="''"/>

  <xd:doc><xd:desc>The address of the corpus's index, relative to this HTML page. The page then links to the index, and
    carries the figures that the index shows. The driver sets it for a corpus.</xd:desc></xd:doc>
  <xsl:param name="index-page" as="xs:string?" select="()"/>

  <!-- By this the driver later knows the page for one that it need not write again. -->
  <xsl:param name="corpus:name" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Turns the tiers and annotations of the score, or the word-forms of a MAF document, into
    HTML.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-html" on-no-match="fail"/>

  <xsl:template name="html:page" as="element(html)">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="styles" as="xs:string+"/>
    <xsl:param name="scripts" as="xs:string*"/>
    <xsl:param name="body" as="node()*"/>
    <xsl:param name="entry" as="node()*"/>
    <html lang="en">
      <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; media-src * file: blob:"/>
        <title>{$title}</title>
        <style>{string-join((('page.css', $styles) ! unparsed-text(.), $css))}</style>
        <xsl:if test="$index-page">
          <xsl:sequence select="html:entry-script($title, $entry)"/>
        </xsl:if>
      </head>
      <body>
        <xsl:sequence select="$body"/>
        <xsl:where-populated>
          <script>{string-join($scripts ! unparsed-text(.))}</script>
        </xsl:where-populated>
      </body>
    </html>
  </xsl:template>

  <!-- With no "<" left in it, no text can end the element. -->
  <xsl:function name="html:entry-script" as="element(script)">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:variable name="entry" as="element(entry)">
      <entry title="{$title}" name="{$corpus:name}" index="{$index-page}"><xsl:sequence select="$content"/></entry>
    </xsl:variable>
    <xsl:variable name="xml" as="xs:string" select="serialize($entry, map {'omit-xml-declaration': true()})"/>
    <xsl:variable name="json" as="xs:string" select="serialize($xml, map {'method': 'json'})"/>
    <script type="application/json" id="entry">{replace($json, '&lt;', '\\u003C')}</script>
  </xsl:function>

  <xsl:function name="html:way-back" as="element(a)?">
    <xsl:if test="$index-page">
      <a id="index" href="{$index-page}">← All recordings</a>
    </xsl:if>
  </xsl:function>

  <!-- The direction of most of the letters in a sample of the text. -->
  <xsl:function name="html:direction" as="xs:string">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:variable name="letters" as="xs:string"
      select="replace(string-join(subsequence($texts, 1, 100) ! substring(., 1, 200)), '\P{L}+', '')"/>
    <xsl:variable name="others" as="xs:string" select="replace($letters, '[&#x590;-&#x8FF;&#xFB1D;-&#xFEFC;]+', '')"/>
    <xsl:sequence select="if (string-length($others) * 2 lt string-length($letters)) then 'rtl' else 'ltr'"/>
  </xsl:function>

</xsl:stylesheet>
