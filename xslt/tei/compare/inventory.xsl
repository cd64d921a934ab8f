<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the facts of two TEI documents agree, their inventories (../facts-inventory.xsl) may still differ. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:compare="urn:tei-spoken:private:compare"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    What only says how a transcript is laid out: blocks, stand-off and pointers, and what we make of it or add to it.
    Between documents of different forms, it does not count.
  -->
  <xsl:variable name="compare:arrangement" as="xs:string+" select="
    tokenize('annotationBlock u spanGrp span standOff listAnnotation anchor when timeline shift w pc m seg'),
    tokenize('annotationGrp altGrp alt'),
    tokenize('@start @end @from @to @synch @who @ana @corresp @target @origin @unit @absolute @source')"/>

  <xsl:function name="compare:inventories" as="element(ts:difference)*">
    <xsl:param name="old" as="element(ts:inventory)?"/>
    <xsl:param name="new" as="element(ts:inventory)?"/>
    <xsl:variable name="forms" as="xs:string*" select="($old, $new) ! normalize-space(replace(@form, 'normal', ''))"/>
    <xsl:choose>
      <xsl:when test="not($forms[1] eq $forms[2])"/>
      <xsl:when test="$old/@is-ours ne $new/@is-ours">
        <xsl:sequence select="compare:vanished($old, $new)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="$old/item, $new/item" group-by="@parent, @name, @value" composite="yes">
          <xsl:variable name="gain" as="xs:double"
            select="sum(current-group()[.. is $new]/@count) - sum(current-group()[.. is $old]/@count)"/>
          <xsl:if test="$gain ne 0 and ($old/@form eq $new/@form or not(compare:is-arrangement(.)))">
            <xsl:sequence select="compare:counted(., $gain)"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="compare:is-arrangement" as="xs:boolean">
    <xsl:param name="item" as="element(item)"/>
    <xsl:sequence select="
      $item/@name = $compare:arrangement
      or $item/@name = ('@type', '@subtype', '@xml:lang', '@feature', '@new', '@norm', '@lemma', '@pos', '@msd')
        and $item/@parent = $compare:arrangement"/>
  </xsl:function>

  <!-- Our form adds much to another's TEI and moves more. So only a name that it has nowhere at all counts. -->
  <xsl:function name="compare:vanished" as="element(ts:difference)*">
    <xsl:param name="old" as="element(ts:inventory)"/>
    <xsl:param name="new" as="element(ts:inventory)"/>
    <xsl:variable name="ours" as="element(ts:inventory)" select="($old, $new)[@is-ours = 'true']"/>
    <xsl:variable name="names" as="xs:string*" select="distinct-values($ours/item/@name)"/>
    <xsl:variable name="missing" as="element(item)*"
      select="(($old, $new) except $ours)/item[not(@name = $names or compare:is-arrangement(.))]"/>
    <xsl:variable name="empty-attributes" as="element(item)*" select="$missing[starts-with(@name, '@')][@value = '']"/>
    <xsl:sequence
      select="($missing except $empty-attributes) ! compare:counted(., if ($ours is $new) then -@count else +@count)"/>
  </xsl:function>

  <xsl:function name="compare:counted" as="element(ts:difference)">
    <xsl:param name="item" as="element(item)"/>
    <xsl:param name="gain" as="xs:double"/>
    <xsl:variable name="change" as="xs:string" select="if ($gain gt 0) then 'added' else 'removed'"/>
    <xsl:variable name="name" as="xs:string" select="$item/@parent || '/' || $item/@name"/>
    <ts:difference change="{$change}" kind="metadata" property="{$name}">
      <xsl:attribute name="{if ($gain gt 0) then 'new' else 'old'}" select="$item/@value"/>
      <xsl:text>file: {$change, $name, $item/@value[string()] ! compare:literal(.)}</xsl:text>
      <xsl:if test="abs($gain) gt 1"> ({abs($gain)} times)</xsl:if>
    </ts:difference>
  </xsl:function>

</xsl:stylesheet>
