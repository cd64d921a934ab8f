<?xml version="1.0" encoding="UTF-8"?>
<!-- Checks annotations against the tagset and its feature declarations, and the tagset against Annex C. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="declarations.xsl"/>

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
      <xsl:for-each select="maf:undefined-tags(.)">
        <xsl:sequence select="maf:fault($level, 'undefined-tag', '7.4',
          'The tag ' || . || ' is in no library; expected the id of an f or fs.', $word-forms)"/>
      </xsl:for-each>
      <xsl:for-each select="maf:structure-faults(maf:spelled-out(.), $declarations/@type, $declarations)">
        <xsl:sequence select="maf:fault(?level, ?code, (?clause, '7.5')[1], ?text, $word-forms)"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="maf:category-faults" as="map(*)*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="external" as="document-node()?" select="maf:external-tagset(root($maf))"/>
    <xsl:variable name="selected" as="element()*"
      select="$maf/tagset/(dcs | dc)[starts-with(@registered, 'dcs:morphosyntax:')]"/>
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
    <xsl:param name="selection" as="element()"/>
    <xsl:sequence select="tokenize($selection/@registered, ':')[last()]"/>
  </xsl:function>

  <xsl:function name="maf:expected" as="xs:string">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:sequence select="'expected one of ' || string-join(distinct-values($values), ', ') || '.'"/>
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
