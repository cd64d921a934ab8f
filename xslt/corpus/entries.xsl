<?xml version="1.0" encoding="UTF-8"?>
<!--
  An entry is all that a corpus file needs to know of one of its members, which is a TEI document or a page:

    <entry href="market.html" title="At the market" duration="61.5">
      <field label="Date">2026-05-02</field>
      <speaker words="120" seconds="41.2"><tei:person n="LEA">…</tei:person></speaker>
    </entry>

  Only a page has the title, the fields and the figures. They cannot be had from HTML, so it carries its own entry.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:corpus="urn:tei-spoken:private:corpus"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The addresses of the texts of a teiCorpus, or of the pages of an index, with commas between them.
    They are relative to the output file. Start Saxon with -it.</xd:desc></xd:doc>
  <xsl:param name="members" as="xs:string?" select="()"/>

  <xsl:function name="corpus:members" as="xs:string+">
    <xsl:variable name="addresses" as="xs:string*" select="tokenize($members, ',')[normalize-space()]"/>
    <xsl:sequence select="
      if (exists($addresses)) then $addresses ! iri-to-uri(normalize-space())
      else ts:fail('no-source', 'Name the files of the corpus in the parameter &quot;members&quot;.', ())"/>
  </xsl:function>

  <!-- One id shows whether two texts have the same prefix. -->
  <xsl:function name="corpus:entry-of-tei" as="element(entry)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="href" as="xs:string"/>
    <entry href="{$href}" first-id="{($document//@xml:id)[1]}">
      <xsl:for-each select="$document//tei:TEI ! lib:persons(.)">
        <speaker><xsl:copy-of select="." copy-namespaces="no"/></speaker>
      </xsl:for-each>
    </entry>
  </xsl:function>

  <!-- html/page.xsl has written it as a string of JSON. A page that was not made for an index has none. -->
  <xsl:function name="corpus:entry-of-page" as="element(entry)?">
    <xsl:param name="page" as="xs:string"/>
    <xsl:param name="href" as="xs:string"/>
    <xsl:variable name="json" as="xs:string" select="$page => substring-before('&lt;/head>')
      => substring-after('&lt;script type=&quot;application/json&quot; id=&quot;entry&quot;>')
      => substring-before('&lt;/script>')"/>
    <xsl:for-each select="$json[. ne ''] ! parse-xml(parse-json(.))/entry">
      <entry href="{$href}"><xsl:sequence select="@*, *"/></entry>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
