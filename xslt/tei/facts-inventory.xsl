<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of TEI are those of its tiers, in our form. That leaves out whatever this form has no use for, so an
  inventory counts the elements and attributes of the document as it was given. compare/inventory.xsl reads it:

    <ts:inventory is-ours="true" form="normal cgat">
      <item parent="u" name="@trans" value="overlap" count="2"/>
    </ts:inventory>

  Two documents of one form have gone through the same steps.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:facts="urn:tei-spoken:private:facts"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="facts:inventory" as="element(ts:inventory)">
    <xsl:param name="root" as="element()"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$root/descendant-or-self::tei:TEI[1]"/>
    <xsl:variable name="steps" as="xs:string*">
      <xsl:sequence select="if (norm:is-normal($tei)) then 'normal' else ()"/>
      <xsl:sequence select="$tei/tei:teiHeader/tei:encodingDesc/*[notation:is-record(.)]/@n"/>
      <xsl:sequence select="if (facts:is-worded($tei)) then 'words' else ()"/>
    </xsl:variable>
    <xsl:variable name="nodes" as="node()*">
      <xsl:apply-templates select="$root" mode="facts:counted"/>
    </xsl:variable>
    <ts:inventory is-ours="{exists(lib:signatures($tei))}" form="{$steps}">
      <xsl:for-each-group select="$nodes" group-by="local-name(..), facts:name(.), facts:value(.)" composite="yes">
        <item parent="{local-name(..)}" name="{facts:name(.)}" value="{facts:value(.)}"
          count="{count(current-group())}"/>
      </xsl:for-each-group>
    </ts:inventory>
  </xsl:function>

  <xsl:mode name="facts:counted" on-no-match="deep-skip"/>

  <xsl:template match="* | @*" mode="facts:counted" as="node()*">
    <xsl:if test="$lib:uncustomised or facts:is-left-to-us(.)">
      <xsl:sequence select="."/>
      <xsl:apply-templates select="@*, *" mode="#current"/>
    </xsl:if>
  </xsl:template>

  <!-- Ids, and what the tiers and the timeline say exactly. -->
  <xsl:template mode="facts:counted" as="empty-sequence()" match="
    @xml:id | tei:when/@interval | tei:when/@since | tei:annotationBlock/@start | tei:annotationBlock/@end
    | tei:span/@from | tei:span/@to"/>

  <!-- Our bookkeeping, and a tool's settings, which are compared one by one. -->
  <xsl:template match="tei:xenoData[@type = 'tei-spoken'] | tei:xenoData/data/*" mode="facts:counted"
    as="empty-sequence()"/>

  <!-- A node for which the user has a rule in ts:facts is not counted. For any other, the rule below answers. -->
  <xsl:function name="facts:is-left-to-us" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="answer" as="item()*">
      <xsl:apply-templates select="$node" mode="ts:facts">
        <xsl:with-param name="facts:asked-about" select="$node" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="some $item in $answer satisfies $item instance of node() and $item is $node"/>
  </xsl:function>

  <xsl:template match="*[not($lib:uncustomised)] | @*[not($lib:uncustomised)]" mode="ts:facts" priority="99">
    <xsl:param name="facts:asked-about" as="node()?" select="()" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$facts:asked-about"><xsl:sequence select="."/></xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The prefix of an element is no fact. -->
  <xsl:function name="facts:name" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="if ($node/self::*) then local-name($node) else '@' || name($node)"/>
  </xsl:function>

  <xsl:function name="facts:value" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:apply-templates select="$node" mode="facts:value"/>
  </xsl:function>

  <xsl:mode name="facts:value" on-no-match="fail"/>

  <xsl:template match="@*" mode="facts:value" as="xs:string">{.}</xsl:template>

  <!-- Ids are no facts, so a pointer is known by the name of what it points to. -->
  <xsl:template match="@*[starts-with(., '#')]" mode="facts:value" as="xs:string">
    <xsl:value-of
      select="for $pointer in tokenize(.) return (id(lib:target($pointer)) ! (@n, local-name()), $pointer)[1]"/>
  </xsl:template>

  <!-- Some tools write these pointers without "#". The tiers say what they mean. -->
  <xsl:template match="@start | @end | @from | @to | @synch | @who" mode="facts:value" priority="1" as="xs:string">
    <xsl:sequence select="''"/>
  </xsl:template>

  <xsl:template match="*" mode="facts:value" as="xs:string">{normalize-space(string-join(text()))}</xsl:template>

  <!-- The tiers have the text of these, unless they are in a later text of a corpus. -->
  <xsl:template mode="facts:value" as="xs:string" match="
    tei:u[not(/tei:teiCorpus)] | tei:span[not(/tei:teiCorpus)] | tei:w[not(/tei:teiCorpus)]">
    <xsl:sequence select="''"/>
  </xsl:template>

  <xsl:template match="tei:div/tei:annotationBlock | tei:div/tei:u" mode="facts:value" priority="1" as="xs:string">
    <xsl:variable name="text" as="xs:string"><xsl:next-match/></xsl:variable>
    <xsl:sequence select="normalize-space($text || ' ' || facts:section-name(..))"/>
  </xsl:template>

  <xsl:function name="facts:section-name" as="xs:string" cache="yes">
    <xsl:param name="div" as="element(tei:div)"/>
    <xsl:value-of>in section <xsl:number select="$div" level="multiple"/></xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
