<?xml version="1.0" encoding="UTF-8"?>
<!-- The features of a word-form as one string, the same for compact tags (7.3) and full feature structures (7.2). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lattice:defined" match="*[@xml:id][not(self::token or self::wordForm)]" use="@xml:id"/>

  <xsl:function name="lattice:features" as="xs:string">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="lattice:set((lattice:resolved($word-form/@tag, ()), $word-form/*:fs
      ! lattice:members(., ())), ' ')"/>
  </xsl:function>

  <xsl:function name="lattice:set" as="xs:string">
    <xsl:param name="members" as="xs:string*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="string-join(sort(distinct-values($members)), $separator)"/>
  </xsl:function>

  <!-- $via are the definitions being expanded. A pointer to one of them, or to nothing, stands for itself. -->
  <xsl:function name="lattice:resolved" as="xs:string*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:param name="via" as="element()*"/>
    <xsl:for-each select="lattice:ids($pointers)">
      <xsl:variable name="found" as="element()?" select="key('lattice:defined', ., root($pointers))[1] except $via"/>
      <xsl:sequence select="
        if (empty($found)) then '#' || .
        else if ($found/self::*:fs and not($pointers/self::attribute(fVal)))
        then lattice:members($found, ($via, $found))
        else lattice:feature($found, ($via, $found))"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lattice:members" as="xs:string*">
    <xsl:param name="fs" as="element()"/>
    <xsl:param name="via" as="element()*"/>
    <xsl:sequence select="$fs/@type ! (':' || lattice:atom(.)), lattice:resolved($fs/@feats, $via), $fs/*:f
      ! lattice:feature(., $via)"/>
  </xsl:function>

  <xsl:function name="lattice:feature" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="via" as="element()*"/>
    <xsl:variable name="parts" as="xs:string*" select="$element[not(self::*:fs)]/* ! lattice:feature(., $via)"/>
    <xsl:sequence select="$element ! (
      if (self::*:f) then lattice:atom(@name) || '='
        || string-join((lattice:resolved(@fVal, $via), $parts, .[not(*)][normalize-space()] ! lattice:literal(.)), ' ')
      else if (self::*:symbol) then lattice:atom(@value)
      else if (self::*:string) then lattice:literal(.)
      else if (self::*:binary) then (if (@value = ('1', 'true')) then '+' else '-')
      else if (self::*:fs) then '[' || lattice:set(lattice:members(., $via), ' ') || ']'
      else if (self::*:vAlt) then '(' || lattice:set($parts, '|') || ')'
      else local-name() || '(' || string-join((sort((@* except @xml:id) ! (name() || '=' || lattice:atom(.))),
        if (@org = ('set', 'bag')) then sort($parts) else $parts), ' ') || ')')"/>
  </xsl:function>

  <xsl:function name="lattice:atom" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="if (matches($text, '^\w[\w._-]*$')) then $text
      else &quot;'&quot; || replace($text, &quot;'&quot;, &quot;''&quot;) || &quot;'&quot;"/>
  </xsl:function>

  <xsl:function name="lattice:literal" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="'&quot;' || replace($text, '&quot;', '&quot;&quot;') || '&quot;'"/>
  </xsl:function>

</xsl:stylesheet>
