<?xml version="1.0" encoding="UTF-8"?>
<!-- The order and the spacing of the lines, as xenoData. It holds none of their values. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="chat:layout" as="element(tei:xenoData)">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:param name="speakers" as="element(speaker)*"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:apply-templates select="$headers" mode="chat:layout">
        <xsl:with-param name="speakers" select="$speakers"/>
      </xsl:apply-templates>
      <end present="{exists($file/header-line)}"><xsl:sequence select="$file/header-line/@gap"/></end>
      <xsl:apply-templates select="$speakers, $file/body/*/*/(@gap | bullet[@before])" mode="chat:layout"/>
      <xsl:apply-templates select="$file/body" mode="chat:layout"/>
    </xsl:variable>
    <xsl:sequence select="lib:keep('chat', 'layout', (), $entries)"/>
  </xsl:template>

  <xsl:mode name="chat:layout" on-no-match="fail"/>

  <xsl:template match="header" mode="chat:layout" as="element(header)">
    <xsl:param name="speakers" as="element(speaker)*"/>
    <header>
      <xsl:sequence select="@name, @gap"/>
      <xsl:if test="@speaker">
        <xsl:attribute name="ref" select="'#' || $speakers[@code = current()/@speaker]/@id"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="chat:spacing"/>
    </header>
  </xsl:template>

  <xsl:template match="speaker" mode="chat:layout" as="element(speaker)">
    <speaker ref="#{@id}" listed="{@listed}"/>
  </xsl:template>

  <xsl:template match="@gap" mode="chat:layout" as="element(line)">
    <line ref="#{../@id}" gap="{.}"/>
  </xsl:template>

  <xsl:template match="bullet" mode="chat:layout" as="element(bullet)">
    <bullet ref="#{../@id}" n="{count(preceding-sibling::bullet) + 1}">
      <xsl:sequence select="@before, @between, @after"/>
    </bullet>
  </xsl:template>

  <!-- The TEI will have another order if time runs backwards, or if a header parts a tier from its utterance. -->
  <xsl:template match="body" mode="chat:layout" as="element(order)?">
    <xsl:variable name="starts" as="xs:integer*">
      <xsl:apply-templates select="*/*" mode="chat:start"/>
    </xsl:variable>
    <xsl:if test="not(lib:ascending($starts)) or utterance/header-line[following-sibling::*[1]/self::dependent-line]">
      <order ids="{*/*/@id}"/>
    </xsl:if>
  </xsl:template>

  <!-- The commas and spaces in a header that is taken apart. -->
  <xsl:mode name="chat:spacing" on-no-match="deep-skip"/>

  <xsl:template match="header[@name = 'ID'][@speaker]" mode="chat:spacing" as="attribute(shape)">
    <xsl:variable name="fields" as="xs:string+" select="tokenize(., '\|')"/>
    <xsl:attribute name="shape" separator="|"
      select="chat:shape(head($fields)), tail($fields) ! replace(., '\S(.*\S)?', '_', 's')"/>
  </xsl:template>

  <xsl:template match="header[@name = 'Media'][@parsed]" mode="chat:spacing" as="attribute(tail)">
    <xsl:attribute name="tail" select="substring-after(., chat:media-name(.))"/>
  </xsl:template>

  <xsl:template match="header[@name = ('Languages', 'Participants')][@parsed]" mode="chat:spacing"
    as="attribute(shape)">
    <xsl:attribute name="shape" select="chat:shape(.)"/>
  </xsl:template>

</xsl:stylesheet>
