<?xml version="1.0" encoding="UTF-8"?>
<!-- From marked passages to the new values of their nodes. A replacement is spelt as its place allows. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="http://www.iso.org/ns/MAF"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The new values, by the generate-id() of their nodes. -->
  <xsl:function name="names:new-values" as="map(xs:string, xs:string)">
    <xsl:param name="passages" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each select="$passages[names:has-mark(?marked)]">
        <xsl:variable name="shares" as="xs:string*" select="tokenize(?marked, $names:anchor || '|' || $names:seam)"/>
        <xsl:sequence select="for-each-pair(?nodes, $shares, names:new-value#2)"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <xsl:function name="names:new-value" as="map(xs:string, xs:string)?">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="marked" as="xs:string"/>
    <xsl:variable name="form" as="xs:string">
      <xsl:apply-templates select="$node" mode="names:form"/>
    </xsl:variable>
    <xsl:variable name="value" as="xs:string" select="names:unmarked($marked, $form)"/>
    <xsl:if test="$value ne names:readable($node)">
      <xsl:map-entry key="generate-id($node)"
        select="if (matches($node, '%[C-F][0-9A-F]%', 'i')) then escape-html-uri($value) else $value"/>
    </xsl:if>
  </xsl:function>

  <!-- What a replacement has to be in a node: any "text", one "word", or part of a "file" name. -->
  <xsl:mode name="names:form" on-no-match="fail"/>

  <xsl:template match="node() | @*" mode="names:form" as="xs:string">text</xsl:template>

  <xsl:template mode="names:form" as="xs:string" match="
    tei:w//text() | maf:token/text() | tei:*/@*[not(name() = ('n', 'rend', 'value'))]">word</xsl:template>

  <!-- CHAT parts its participants, and the items of tiers such as %mor, by spaces. -->
  <xsl:template mode="names:form" priority="1" as="xs:string" match="
    text()[parent::tei:persName or parent::tei:span][not(matches(., '\s'))]
      [lib:origin(ancestor::tei:TEI[1]) = 'chat']">word</xsl:template>

  <xsl:template mode="names:form" priority="2" as="xs:string" match="
    @*[matches(lower-case(name()), 'url|^(src|href|path|target|file|document|id|for|tierref)$')] | tei:media/@n
    | tei:licence/@n | data/found/@n | tei:desc[@type = 'relative-url']/text()">file</xsl:template>

  <xsl:function name="names:unmarked" as="xs:string">
    <xsl:param name="marked" as="xs:string"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$marked" regex="{$names:mark-pattern}">
        <xsl:matching-substring>{names:in-form(regex-group(2), $form)}</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="names:in-form" as="xs:string">
    <xsl:param name="replacement" as="xs:string"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:sequence select="
      if ($form eq 'text') then $replacement
      else if ($form eq 'word') then translate($replacement, ' ', '_')
      else replace($replacement, '[^\p{L}\p{M}\p{N}.-]+', '_')"/>
  </xsl:function>

  <!-- The extension stays, as some writers go by it. -->
  <xsl:function name="names:in-file-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="stem" as="xs:string" select="lib:stem($name)"/>
    <xsl:variable name="marked" as="xs:string"
      select="names:marked(map {'text': names:readable($stem)}, false(), $table)?marked"/>
    <xsl:sequence select="
      if (names:has-mark($marked)) then names:unmarked($marked, 'file') || substring($name, string-length($stem) + 1)
      else $name"/>
  </xsl:function>

</xsl:stylesheet>
