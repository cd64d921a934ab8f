<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks annotations against the tagset and its feature declarations, and the tagset against Annex C. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="maf:annex-c" as="map(xs:string, xs:string*)"
    select="map:merge(doc('annex-c.xml')/*/* ! map:entry(string(@name), tokenize(@values)))"/>

  <xsl:function name="maf:tag-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="declarations" as="element()*" select="($maf/tagset, $maf:external) ! .//*:fsDecl"/>
    <xsl:variable name="defines" as="xs:boolean" select="exists(($maf/tagset[not(@ref)], $maf:external) ! .//*:fLib)"/>
    <xsl:for-each-group select="$maf//wordForm[@tag or fs]" group-by="@tag || .[fs] ! lattice:features(.)">
      <xsl:variable name="fs" as="element(fs)" select="maf:spelled-out(.)"/>
      <xsl:variable name="declared" as="element()*" select="
        ($declarations[@type = $fs/@type] ! maf:with-bases(., $declarations, ()), $declarations[not($fs/@type)])
          /*:fDecl"/>
      <xsl:for-each select="maf:unresolved(@tag)">
        <xsl:sequence select="maf:fault(if ($defines) then 'error' else 'warning', 'undefined-tag', '7.4',
          'The tag ' || . || ' is in no library; expected the id of an f or fs.', current-group())"/>
      </xsl:for-each>
      <xsl:variable name="words" as="element()+" select="current-group()"/>
      <xsl:for-each-group select="$fs/f" group-by="@name">
        <xsl:variable name="range" as="xs:string*"
          select="$declared[@name = current()/@name]/*:vRange//*:symbol/@value"/>
        <xsl:sequence select="
          maf:fault('error', 'conflicting-features', '7.2', 'The feature ' || @name || ' has two values; expected one,
            or a vAlt.', $words[distinct-values(current-group() ! lattice:feature(., ()))[2]]),
          maf:fault('error', 'undeclared-feature', '7.5',
            'The feature ' || @name || ' is not declared; expected one of '
            || string-join(distinct-values($declared/@name), ', ') || '.',
            $words[$declared][not($declared/@name = current()/@name)]),
          (symbol | vAlt/symbol)[exists($range)][not(@value = $range)] ! maf:fault('error', 'undeclared-value', '7.5',
            'The feature ' || current()/@name || ' has the value ' || @value || '; expected one of '
            || string-join($range, ', ') || '.', $words)"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="maf:with-bases" as="element()*">
    <xsl:param name="declaration" as="element()"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:param name="via" as="element()*"/>
    <xsl:sequence select="$declaration, ($all[@type = tokenize($declaration/@baseTypes)] except ($via, $declaration))
      ! maf:with-bases(., $all, ($via, $declaration))"/>
  </xsl:function>

  <xsl:function name="maf:category-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="selected" as="element(dcs)*"
      select="$maf/tagset/dcs[starts-with(@registered, 'dcs:morphosyntax:')]"/>
    <xsl:variable name="equal" as="map(*)"
      select="map:merge($selected[not(@rel ne 'eq')] ! map:entry(string(@local), tokenize(@registered, ':')[last()]))"/>
    <xsl:for-each select="$selected[not(map:contains($maf:annex-c, tokenize(@registered, ':')[last()]))]">
      <xsl:sequence select="maf:fault('warning', 'unregistered-category', 'Annex C',
        'The category ' || @registered || ' is unknown; expected a name from Annex C.', .)"/>
    </xsl:for-each>
    <xsl:for-each select="$maf//f[map:contains($equal, string(@name))]">
      <xsl:variable name="domain" as="xs:string*" select="$maf:annex-c($equal(@name))"/>
      <xsl:for-each select="(*, maf:pointers(@fVal) ! maf:definition(., current()))/descendant-or-self::symbol
        ! $equal(string(@value))[exists($domain)][not(. = $domain)] ! [., current()]">
        <xsl:sequence select="maf:fault('warning', 'outside-domain', 'Annex C',
          'The category ' || ?1 || ' is no value of ' || $equal(?2/@name) || '; expected one of '
            || string-join($domain, ', ') || '.',
          ?2)"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="maf:fault" as="map(*)?">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="clause" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="
      map {'level': $level, 'code': $code, 'clause': $clause, 'text': $text, 'places': $places}[$places]"/>
  </xsl:function>

</xsl:stylesheet>
