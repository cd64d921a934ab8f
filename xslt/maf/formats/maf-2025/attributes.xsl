<?xml version="1.0" encoding="UTF-8"?>
<!-- A word-form's part of speech and its plain features are the attributes pos and msd of its span. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="maf:analysis" as="node()*">
    <xsl:context-item as="element(wordForm)" use="required"/>
    <xsl:variable name="features" as="element()*"
      select="maf:pointers(@tag) ! maf:tag-definition(., current())[self::f], fs[1]/f[not(@xml:id)]"/>
    <xsl:variable name="plain" as="element()*" select="$features[maf:plain-value(.)]"/>
    <xsl:variable name="pos" as="element()?" select="$plain[@name = 'pos'][not(vAlt)][1]"/>
    <xsl:variable name="pairs" as="element()*"
      select="$plain[not(@name = ('pos', 'xpos', 'msd', 'gloss', 'head', 'deprel', 'deps', 'misc', 'id'))]"/>
    <xsl:variable name="whole" as="element()?"
      select="if ($pairs) then () else $plain[@name = 'msd'][symbol][not(contains(maf:plain-value(.), '='))][1]"/>
    <xsl:sequence select="maf:named(.)"/>
    <xsl:where-populated>
      <xsl:attribute name="pos" select="$pos ! maf:plain-value(.)"/>
      <xsl:attribute name="msd" separator="|"
        select="$whole ! maf:plain-value(.), $pairs ! (@name || '=' || maf:plain-value(.))"/>
    </xsl:where-populated>
    <xsl:sequence select="maf:own-description(maf:unnamed(.))"/>
    <xsl:apply-templates select="* | comment()" mode="ts:write">
      <xsl:with-param name="maf:moved" select="$pos, $pairs, $whole" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- A symbol, or several between commas, if the reader gets the same back from it. Otherwise this is empty. -->
  <xsl:function name="maf:plain-value" as="xs:string" cache="yes">
    <xsl:param name="feature" as="element()"/>
    <xsl:variable name="value" as="element()*"
      select="$feature/*, maf:pointers($feature/@fVal) ! maf:definition(., $feature, ())"/>
    <xsl:variable name="symbols" as="element()*" select="if ($value/self::vAlt[*[2]]) then $value/* else $value"/>
    <xsl:variable name="further" as="attribute()*"
      select="$feature[parent::fs]/descendant-or-self::*/@* except ($feature/@name, $symbols/@value)"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="count($value) eq 1 and not($further)
      and (every $symbol in $symbols satisfies matches($symbol/self::symbol/@value, '^[^#_|,\s][^|,\s]*$'))"/>
    <xsl:sequence select="if ($is-plain) then string-join($symbols/@value, ',') else ''"/>
  </xsl:function>

  <xsl:template match="wordForm/fs[f] | wordForm/fs/f" mode="ts:write" priority="1">
    <xsl:param name="maf:moved" as="element()*" tunnel="yes"/>
    <xsl:if test="self::fs/@* or (self::f, self::fs/*) except $maf:moved">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
