<?xml version="1.0" encoding="UTF-8"?>
<!--
  The utterances of other people's TEI are cut into segments at their anchors. A span that reaches over an anchor would
  then lie in no one annotation, and its tier would lose its parent. So such utterances stay whole, and ts:score gives
  their segments a tier of their own. In a transcript from EXMARaLDA, the segments are the source's annotations.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="elan:with-whole-utterances" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="header" as="element(teiHeader)?">
      <xsl:apply-templates select="$tei[lib:origin(.) = 'tei']/teiHeader[1]" mode="elan:whole-utterances"/>
    </xsl:variable>
    <xsl:sequence select="if ($header) then lib:with-header($tei, $header) else $tei"/>
  </xsl:function>

  <xsl:mode name="elan:whole-utterances" on-no-match="shallow-copy"/>

  <xsl:template match="category/catDesc/term[@type = 'unit'][. = 'segment']" mode="elan:whole-utterances">
    <xsl:if test="not(lib:child-categories(../..)[elan:needs-whole-parents(.)])">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- A tier with a span outside the utterances loses its parent in any case. -->
  <xsl:function name="elan:needs-whole-parents" as="xs:boolean">
    <xsl:param name="category" as="element(category)"/>
    <xsl:variable name="groups" as="element()*"
      select="lib:layers-by-tier($category/ancestor::TEI[1])($category/@xml:id)"/>
    <xsl:sequence select="empty($groups[not(../u)]) and exists($groups ! span[elan:reaches-over-anchor(.)])"/>
  </xsl:function>

  <!-- The timeline is in the order of time. -->
  <xsl:function name="elan:reaches-over-anchor" as="xs:boolean">
    <xsl:param name="span" as="element(span)"/>
    <xsl:variable name="from" as="element()?" select="lib:pointed-at($span/@from)/self::when"/>
    <xsl:variable name="to" as="element()?" select="lib:pointed-at($span/@to)/self::when"/>
    <xsl:sequence select="exists($span/../../u//anchor[not(@type)] ! lib:pointed-at(@synch)[. >> $from][$to >> .])"/>
  </xsl:function>

</xsl:stylesheet>
