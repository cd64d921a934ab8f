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
    <xsl:variable name="external" as="document-node()?" select="maf:external-tagset(root($maf))"/>
    <xsl:variable name="declarations" as="element()*" select="($maf/tagset, $external) ! .//*:fsDecl"/>
    <!-- Without a library that we can see, a tag may well be defined elsewhere. -->
    <xsl:variable name="level" as="xs:string"
      select="if (($maf/tagset[not(@ref)], $external) ! .//*:fLib) then 'error' else 'warning'"/>
    <xsl:for-each-group select="$maf//wordForm[@tag or fs]"
      group-by="@tag || (if (fs) then lattice:features(.) else '')">
      <xsl:variable name="word-forms" as="element(wordForm)+" select="current-group()"/>
      <xsl:variable name="fs" as="element(fs)" select="maf:spelled-out(.)"/>
      <xsl:variable name="declared" as="element()*" select="maf:declarations-for($fs, $declarations)/*:fDecl"/>
      <xsl:for-each select="maf:undefined-tags(.)">
        <xsl:sequence select="maf:fault($level, 'undefined-tag', '7.4',
          'The tag ' || . || ' is in no library; expected the id of an f or fs.', $word-forms)"/>
      </xsl:for-each>
      <xsl:for-each-group select="$fs/f" group-by="@name">
        <xsl:sequence select="maf:feature-faults(current-group(), $declared, $word-forms)"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The faults of the $features with one name that each of the $word-forms has. -->
  <xsl:function name="maf:feature-faults" as="map(*)*">
    <xsl:param name="features" as="element(f)+"/>
    <xsl:param name="declared" as="element()*"/>
    <xsl:param name="word-forms" as="element(wordForm)+"/>
    <xsl:variable name="name" as="xs:string" select="$features[1]/@name"/>
    <xsl:variable name="range" as="xs:string*" select="$declared[@name = $name]/*:vRange//*:symbol/@value"/>
    <xsl:if test="count(distinct-values($features ! lattice:feature(.))) gt 1">
      <xsl:sequence select="maf:fault('error', 'conflicting-features', '7.2',
        'The feature ' || $name || ' has two values; expected one, or a vAlt.', $word-forms)"/>
    </xsl:if>
    <xsl:if test="$declared and not($declared/@name = $name)">
      <xsl:sequence select="maf:fault('error', 'undeclared-feature', '7.5',
        'The feature ' || $name || ' is not declared; ' || maf:expected(distinct-values($declared/@name)),
        $word-forms)"/>
    </xsl:if>
    <xsl:if test="exists($range)">
      <xsl:for-each select="$features[1]/(symbol | vAlt/symbol)[not(@value = $range)]">
        <xsl:sequence select="maf:fault('error', 'undeclared-value', '7.5',
          'The feature ' || $name || ' has the value ' || @value || '; ' || maf:expected($range), $word-forms)"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The declarations of a structure's type and of its base types. One without a type may follow any. -->
  <xsl:function name="maf:declarations-for" as="element()*">
    <xsl:param name="fs" as="element(fs)"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:sequence select="if ($fs/@type) then $all[@type = $fs/@type] ! maf:with-bases(., $all, ()) else $all"/>
  </xsl:function>

  <xsl:function name="maf:with-bases" as="element()*">
    <xsl:param name="declaration" as="element()"/>
    <xsl:param name="all" as="element()*"/>
    <xsl:param name="derived" as="element()*"/>
    <xsl:variable name="visited" as="element()+" select="$derived, $declaration"/>
    <xsl:variable name="bases" as="element()*"
      select="$all[@type = tokenize($declaration/@baseTypes)] except $visited"/>
    <xsl:sequence select="$declaration, $bases ! maf:with-bases(., $all, $visited)"/>
  </xsl:function>

  <xsl:function name="maf:category-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="external" as="document-node()?" select="maf:external-tagset(root($maf))"/>
    <xsl:variable name="selected" as="element(dcs)*"
      select="$maf/tagset/dcs[starts-with(@registered, 'dcs:morphosyntax:')]"/>
    <!-- The category of Annex C that a local name equals. -->
    <xsl:variable name="categories" as="map(xs:string, xs:string)"
      select="map:merge($selected[not(@rel ne 'eq')] ! map:entry(string(@local), maf:category(.)))"/>
    <xsl:for-each select="$selected[not(map:contains($maf:annex-c, maf:category(.)))]">
      <xsl:sequence select="maf:fault('warning', 'unregistered-category', 'Annex C',
        'The category ' || @registered || ' is unknown; expected a name from Annex C.', .)"/>
    </xsl:for-each>
    <xsl:for-each select="$maf//f[map:contains($categories, string(@name))]">
      <xsl:variable name="feature" as="element(f)" select="."/>
      <xsl:variable name="category" as="xs:string" select="$categories(string(@name))"/>
      <xsl:variable name="domain" as="xs:string*" select="$maf:annex-c($category)"/>
      <xsl:variable name="symbols" as="element(symbol)*"
        select="(*, maf:pointers(@fVal) ! maf:definition(., $feature, $external))/descendant-or-self::symbol"/>
      <xsl:if test="exists($domain)">
        <xsl:for-each select="$symbols ! $categories(string(@value))[not(. = $domain)]">
          <xsl:sequence select="maf:fault('warning', 'outside-domain', 'Annex C',
            'The category ' || . || ' is no value of ' || $category || '; ' || maf:expected($domain), $feature)"/>
        </xsl:for-each>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="maf:category" as="xs:string">
    <xsl:param name="selection" as="element(dcs)"/>
    <xsl:sequence select="tokenize($selection/@registered, ':')[last()]"/>
  </xsl:function>

  <xsl:function name="maf:expected" as="xs:string">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:sequence select="'expected one of ' || string-join($values, ', ') || '.'"/>
  </xsl:function>

  <!-- A fault for "validate", with the clause of the standard. Without places there is none. -->
  <xsl:function name="maf:fault" as="map(*)?">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="clause" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="places" as="element()*"/>
    <xsl:if test="$places">
      <xsl:sequence select="map {'level': $level, 'code': $code, 'clause': $clause, 'text': $text, 'places': $places}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
