<?xml version="1.0" encoding="UTF-8"?>
<!-- A choice as a lattice, with a path of tokens for each alternative, and the word-forms of each token beside it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:choice" mode="bridge:to-maf" as="node()*">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:param name="alignment" as="xs:string?"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:variable name="transitions" as="element(transition)*">
      <xsl:apply-templates select="*[bridge:tokens(.)]" mode="bridge:path">
        <xsl:with-param name="first" select="$first"/>
        <xsl:with-param name="join" select="$join"/>
        <xsl:with-param name="times" select="tokenize($alignment, '\|')"/>
        <xsl:with-param name="numbers" select="$numbers"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="fsm" as="element(fsm)">
      <fsm tinit="S0" tfinal="S1">
        <xsl:if test="$transitions[not(token)]">
          <xsl:attribute name="init" select="'S0'"/>
          <xsl:attribute name="final" select="'S1'"/>
        </xsl:if>
        <xsl:sequence select="$transitions, bridge:missing-word-forms($transitions)"/>
      </fsm>
    </xsl:variable>
    <xsl:sequence select="lib:indented($fsm[transition], 1)"/>
  </xsl:template>

  <xsl:mode name="bridge:path" on-no-match="fail"/>

  <!-- The choice's $join and end are those of the last token of each path, and its begin is that of the first. -->
  <xsl:template match="tei:choice/*" mode="bridge:path" as="element(transition)+">
    <xsl:param name="first" as="xs:boolean"/>
    <xsl:param name="join" as="xs:string?"/>
    <xsl:param name="times" as="xs:string*"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="prefix" as="xs:string" select="'A' || position() || '.'"/>
    <xsl:for-each select="bridge:tokens(.)">
      <xsl:variable name="opens" as="xs:boolean" select="position() eq 1"/>
      <xsl:variable name="closes" as="xs:boolean" select="position() eq last()"/>
      <xsl:variable name="from" as="xs:string" select="if ($opens) then 'S0' else $prefix || position() - 1"/>
      <xsl:variable name="to" as="xs:string" select="if ($closes) then 'S1' else $prefix || position()"/>
      <transition source="{$from}" target="{$to}">
        <xsl:call-template name="bridge:token">
          <xsl:with-param name="id" select="bridge:id(., $transcript?ids)"/>
          <xsl:with-param name="first" select="$first and $opens"/>
          <xsl:with-param name="join"
            select="if (@join or $transcript?from-maf or not($closes)) then @join else $join"/>
          <xsl:with-param name="alignment"
            select="string-join($times[if (starts-with(., 'AlignBegin')) then $opens else $closes], '|')"/>
        </xsl:call-template>
      </transition>
      <xsl:sequence select="
        maf:transitions(bridge:word-forms(., $numbers, $transcript), $from, $to, $prefix || position() || '.')"/>
    </xsl:for-each>
  </xsl:template>

  <!-- If any token has word-forms, each of the others gets an empty one, so that every path has them. -->
  <xsl:function name="bridge:missing-word-forms" as="element(transition)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:variable name="first-tokens" as="xs:string*"
      select="$transitions//wordForm ! lib:target(tokenize(@tokens)[1])"/>
    <xsl:variable name="sources" as="xs:string*" select="$transitions[not(token)]/@source"/>
    <xsl:if test="exists($first-tokens)">
      <xsl:for-each select="$transitions[token][not(@source = $sources and token/@xml:id = $first-tokens)]">
        <transition source="{@source}" target="{@target}"><wordForm tokens="#{token/@xml:id}"/></transition>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
