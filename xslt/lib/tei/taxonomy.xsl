<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tiers in the header. ISO 24624 has no list of them, so we declare one as a taxonomy. A category has the same
  facts as the attributes of a ts:tier.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The attributes of a ts:tier that stand in its category as a term of that type. -->
  <xsl:variable name="lib:tier-terms" as="xs:string+"
    select="
      'role', 'relation', 'type', 'language', 'annotator', 'unit', 'speaker-source', 'kind', 'level', 'declared-role'"/>

  <!-- All the attributes that a reader may give a ts:tier. -->
  <xsl:variable name="lib:tier-attribute-names" as="xs:string+" select="
    $lib:tier-terms, 'id', 'name', 'speaker', 'speaker-name', 'parent', 'parent-source', 'coded', 'order', 'line'"/>

  <xsl:function name="lib:taxonomy" as="element(tei:taxonomy)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <taxonomy xml:id="tiers">
      <desc>The tiers of the transcript, in their order.</desc>
      <xsl:apply-templates select="$tiers" mode="lib:category"/>
    </taxonomy>
  </xsl:function>

  <xsl:mode name="lib:category" on-no-match="fail"/>

  <xsl:template match="ts:tier" mode="lib:category" as="element(tei:category)">
    <category>
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:attribute name="n" select="@name"/>
      <xsl:if test="@speaker">
        <xsl:attribute name="corresp" select="'#' || @speaker"/>
      </xsl:if>
      <catDesc>
        <xsl:apply-templates select="for $term in $lib:tier-terms return @*[name() eq $term], @parent" mode="#current"/>
      </catDesc>
    </category>
  </xsl:template>

  <xsl:template match="@*" mode="lib:category" as="element(tei:term)">
    <term type="{name()}">{.}</term>
  </xsl:template>

  <xsl:template match="@parent" mode="lib:category" as="element(tei:ptr)">
    <ptr type="parent" target="#{.}">
      <xsl:if test="../@parent-source">
        <xsl:attribute name="subtype" select="../@parent-source"/>
      </xsl:if>
    </ptr>
  </xsl:template>

  <xsl:function name="lib:categories" as="element(tei:category)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      $tei/tei:teiHeader/tei:encodingDesc/tei:classDecl/tei:taxonomy[@xml:id = 'tiers']/tei:category"/>
  </xsl:function>

  <!-- What a category says under one of $lib:tier-terms. -->
  <xsl:function name="lib:tier-term" as="xs:string?">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="($category/tei:catDesc/tei:term[@type = $type])[1]"/>
  </xsl:function>

  <xsl:function name="lib:child-categories" as="element(tei:category)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="$category/../tei:category[tei:catDesc/tei:ptr/@target = '#' || $category/@xml:id]"/>
  </xsl:function>

  <!-- The inverse of lib:taxonomy, for one tier. -->
  <xsl:function name="lib:tier-attributes" as="attribute()+">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:attribute name="id" select="$category/@xml:id"/>
    <xsl:attribute name="name" select="($category/@n, $category/@xml:id)[1]"/>
    <xsl:apply-templates mode="lib:tier-attribute"
      select="$category/tei:catDesc/tei:term, $category/tei:catDesc/tei:ptr, $category/id(lib:target(@corresp))"/>
  </xsl:function>

  <xsl:mode name="lib:tier-attribute" on-no-match="deep-skip"/>

  <xsl:template match="tei:term[@type = $lib:tier-terms]" mode="lib:tier-attribute" as="attribute()">
    <xsl:attribute name="{@type}" select="string()"/>
  </xsl:template>

  <xsl:template match="tei:ptr[@type = 'parent']" mode="lib:tier-attribute" as="attribute()+">
    <xsl:attribute name="parent" select="lib:target(@target)"/>
    <xsl:if test="@subtype">
      <xsl:attribute name="parent-source" select="@subtype"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:person" mode="lib:tier-attribute" as="attribute()+">
    <xsl:attribute name="speaker" select="@xml:id"/>
    <xsl:attribute name="speaker-name" select="(@n, @xml:id)[1]"/>
  </xsl:template>

  <!-- These formats have tokens of their own, or utterances that must stay as they are. -->
  <xsl:variable name="lib:formats-without-word-tiers" as="xs:string+"
    select="'chat', 'folker', 'transcriber', 'srt', 'vtt', 'stm', 'text', 'docx'"/>

  <!-- Once the words step has made tokens, the list of tiers has the kinds. -->
  <xsl:function name="lib:may-have-word-tiers" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      empty(lib:categories($tei) ! lib:tier-term(., 'markup'))
      and not(lib:origin($tei) = $lib:formats-without-word-tiers)"/>
  </xsl:function>

  <!-- "w", "m" or an attribute such as "@lemma"; "u" for the speech tier that has them. -->
  <xsl:function name="lib:markup" as="element(tei:term)?">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="($category/tei:catDesc/tei:term[@type = 'markup'])[1]"/>
  </xsl:function>

  <!-- The tiers that stand in the utterances of a speech tier. -->
  <xsl:function name="lib:marked-up-in" as="element(tei:category)*">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:sequence select="$speech/../tei:category[lib:markup(.)/@corresp = '#' || $speech/@xml:id] except $speech"/>
  </xsl:function>

</xsl:stylesheet>
