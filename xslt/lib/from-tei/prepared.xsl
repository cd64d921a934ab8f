<?xml version="1.0" encoding="UTF-8"?>
<!-- The door of every writer: from any TEI document to one transcript in our form, with the user's changes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The pipeline sets this for the steps after the one that has applied the tier map and the title. -->
  <xsl:param name="lib:options-applied" as="xs:boolean" select="false()"/>

  <!-- It sets this for a step in which the user has rules that make blocks, utterances and the like. -->
  <xsl:param name="lib:rebuild" as="xs:boolean" select="false()"/>

  <xd:doc><xd:desc>The transcript of a TEI document, in the form that docs/tei.md describes. The tier map, ts:header and
    ts:id are applied to it.</xd:desc></xd:doc>
  <xsl:function name="ts:prepared" as="element(tei:TEI)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="texts" as="element()*" select="$document/tei:teiCorpus//tei:TEI"/>
    <xsl:variable name="tei" as="element()" select="
      if ($texts) then $texts[1]
      else lib:expect-root($document, QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript')"/>
    <xsl:sequence select="lib:check-version($tei)"/>
    <xsl:sequence select="ts:loss('lost-texts', 'Only the first text of a corpus is written. tei/normalize.xsl gives a
      file for each.', tail($texts))"/>
    <xsl:sequence select="lib:prepared($tei)"/>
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
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="is-normal" as="xs:boolean" select="norm:is-normal($tei)"/>
    <!-- A tier map may change roles, and so the blocks, even of TEI that is in our form. -->
    <xsl:variable name="wants-rebuilding" as="xs:boolean"
      select="$lib:rebuild or exists($tiers) and not($lib:options-applied)"/>
    <xsl:variable name="needs-title" as="xs:boolean" select="exists($title) and not($lib:options-applied)"/>
    <xsl:if test="$wants-rebuilding and $is-normal and not(lib:survives-rebuilding($tei))">
      <xsl:sequence select="ts:warn('not-rebuilt', 'A tier map, or a rule that makes the body, is not applied to TEI
        that is parsed or comes from CHAT or FOLKER. Apply it when the source is read.', '')"/>
    </xsl:if>
    <xsl:sequence select="
      if (not($is-normal) or $wants-rebuilding and lib:survives-rebuilding($tei))
      then lib:with-own-ids(norm:normalized($tei))
      else lib:as-it-is($tei, $needs-title)"/>
  </xsl:function>

  <!-- The normaliser makes tiers of the spans that stand for notation, and does not keep the order of CHAT's lines. -->
  <xsl:function name="lib:survives-rebuilding" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      not(lib:origin($tei) = ('chat', 'folker') or $tei/tei:teiHeader/tei:encodingDesc/*[notation:is-record(.)])"/>
  </xsl:function>

  <xsl:function name="lib:as-it-is" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="needs-title" as="xs:boolean"/>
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

</xsl:stylesheet>
