<?xml version="1.0" encoding="UTF-8"?>
<!-- The door of every writer: from any TEI document to one transcript in our form, with the user's changes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../normalize/include.xsl"/>
  <xsl:include href="../media/written.xsl"/>
  <xsl:include href="implied/tiers.xsl" use-when="$lib:has-markup"/>

  <!-- The pipeline sets this for the steps after the one that has applied the tier map and the title. -->
  <xsl:param name="lib:options-applied" as="xs:boolean" select="false()"/>

  <!-- It sets this for a step in which the user has rules that make blocks, utterances and the like. -->
  <xsl:param name="lib:rebuild" as="xs:boolean" select="false()"/>

  <xd:doc><xd:desc>Gives a writer the transcript of any TEI document, in the form that docs/reference/tei.md describes.
    The tier map, the mode ts:header and the function ts:id have been applied to it.</xd:desc></xd:doc>
  <xsl:function name="ts:prepared" as="element(tei:TEI)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:texts($document)"/>
    <xsl:sequence select="ts:loss('lost-texts', 'Only the first text of a corpus is written. tei/normalize.xsl gives a
      file for each.', tail($texts))"/>
    <xsl:sequence select="lib:report-corpus($texts[1]), lib:prepared($texts[1])"/>
  </xsl:function>

  <!-- For a format that holds several texts. -->
  <xsl:function name="lib:prepared-texts" as="element(tei:TEI)+">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:texts($document)"/>
    <xsl:sequence select="lib:report-corpus($texts), $texts ! lib:prepared(.)"/>
  </xsl:function>

  <!-- The transcript of a document, or the texts of a corpus, with all that they include. -->
  <xsl:function name="lib:texts" as="element(tei:TEI)+">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="whole" as="document-node()" select="lib:included($document)"/>
    <xsl:variable name="texts" as="element()*" select="$whole/tei:teiCorpus//tei:TEI"/>
    <xsl:sequence select="
      if ($texts) then $texts
      else lib:expect-root($whole, QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript')"/>
  </xsl:function>

  <xsl:function name="lib:report-corpus" as="empty-sequence()">
    <xsl:param name="texts" as="element(tei:TEI)+"/>
    <xsl:variable name="corpora" as="element()*" select="$texts/ancestor::tei:teiCorpus"/>
    <xsl:sequence select="ts:loss('lost-metadata', 'A text takes only its speakers from the header of the corpus.',
      $corpora/tei:teiHeader[normalize-space() or .//@*])"/>
    <xsl:sequence select="lib:report-leftovers($corpora/(@* except (@xml:id, @xml:lang, @*:schemaLocation))
      ! lib:leftover(., 'lost-attribute', 'is left out'))"/>
    <xsl:sequence select="lib:report-leftovers($corpora/(* except (tei:teiHeader, tei:TEI, tei:teiCorpus))
      ! lib:leftover(., 'lost-element', 'belongs to the corpus, and is left out'))"/>
  </xsl:function>

  <xsl:function name="lib:check-version" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:for-each select="lib:signatures($tei)[number(@version) gt number($lib:format-version)]">
      <xsl:sequence select="
        ts:fail('newer-format', 'This TEI is in our format version ' || @version
        || ', and needs a newer tei-spoken.', .)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lib:prepared" as="element(tei:TEI)">
    <xsl:param name="text" as="element(tei:TEI)"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="lib:without-id-prefix($text)"/>
    <xsl:variable name="normal" as="element(tei:TEI)" select="lib:in-our-form($tei)"/>
    <xsl:variable name="opened" as="element(tei:TEI)" select="
      if ($lib:options-applied or not($normal/tei:teiHeader)) then $normal
      else lib:with-header($normal, lib:opened($normal/tei:teiHeader[1], exists($text/../tei:TEI[2])))"/>
    <xsl:sequence select="lib:check-version($tei)"/>
    <xsl:sequence select="lib:customised($opened) => lib:with-written-media()"/>
  </xsl:function>

  <!-- A tier map may change roles, and so the blocks, even of TEI that is in our form. -->
  <xsl:function name="lib:in-our-form" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence use-when="$lib:has-normaliser" select="
      if ($lib:rebuild or exists($tiers) and not($lib:options-applied) or not(norm:is-normal($tei)))
      then norm:normalized($tei) else $tei"/>
    <xsl:sequence use-when="not($lib:has-normaliser)" select="$tei"/>
  </xsl:function>

  <xsl:function name="lib:customised" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="needs-title" as="xs:boolean" select="exists($title) and not($lib:options-applied)"/>
    <xsl:sequence select="
      if ($needs-title) then lib:finished(lib:with-header($tei, lib:retitled($tei/tei:teiHeader[1])))
      else if ($lib:uncustomised) then $tei
      else lib:finished($tei)"/>
  </xsl:function>

  <xsl:mode name="lib:retitle" on-no-match="shallow-copy"/>

  <xsl:function name="lib:retitled" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:apply-templates select="$header" mode="lib:retitle"/>
  </xsl:function>

  <xsl:template match="tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title[1]" mode="lib:retitle"
    as="element(tei:title)">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:value-of select="$title"/>
    </xsl:copy>
  </xsl:template>

  <!-- The transcript with the tiers that its markup implies (implied/tiers.xsl), of all kinds or of some. -->
  <xsl:function name="lib:with-implied-tiers" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      lib:with-implied-tiers($tei, ('shift', 'language', 'notation', 'note', 'writing', 'event', 'aside'))"/>
  </xsl:function>

  <xsl:function name="lib:with-implied-tiers" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="kinds" as="xs:string*"/>
    <xsl:sequence use-when="$lib:has-markup" select="lib:with-markup-as-tiers($tei, $kinds)"/>
    <xsl:sequence use-when="not($lib:has-markup)" select="$tei"/>
  </xsl:function>

</xsl:stylesheet>
