<?xml version="1.0" encoding="UTF-8"?>
<!--
  Replaces full feature structures (7.2) by compact tags (7.3), adding to the libraries (7.4) what they lack.
  A feature with a string as its value belongs to one word, so it stays in the fs unless a library has it.

    java -jar saxon-he.jar -xsl:compact.xsl -s:in.maf -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lattice/chart.xsl"/>
  <xsl:include href="../variants/core.xsl"/>
  <xsl:include href="../lattice/features.xsl"/>
  <xsl:include href="definitions.xsl"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="maf[maf:new-features(root())]" as="element(maf)">
    <xsl:variable name="new" as="element(f)+" select="maf:new-features(root())"/>
    <xsl:variable name="tagset" as="element(tagset)">
      <tagset>
        <xsl:sequence select="tagset/@*, tagset/(* | comment())"/>
        <xsl:where-populated>
          <fvLib><xsl:apply-templates select="$new/*[1]" mode="maf:library"/></fvLib>
        </xsl:where-populated>
        <fLib><xsl:apply-templates select="$new" mode="maf:library"/></fLib>
      </tagset>
    </xsl:variable>
    <xsl:copy>
      <xsl:sequence select="@*, lib:indented($tagset, 1)"/>
      <xsl:apply-templates select="node() except tagset"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="wordForm[fs/f]" as="element(wordForm)">
    <xsl:variable name="moved" as="element(f)*" select="fs/f[not(@xml:id)][exists(maf:library-id(.))]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test="$moved">
        <xsl:attribute name="tag" select="@tag, $moved ! ('#' || maf:library-id(.))"/>
      </xsl:if>
      <xsl:apply-templates select="* except fs | comment()"/>
      <xsl:for-each select="fs[@* or f except $moved]">
        <fs><xsl:sequence select="@*, f except $moved"/></fs>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

  <!-- A new feature, or its value, as an entry of a library. -->
  <xsl:mode name="maf:library" on-no-match="fail"/>

  <xsl:template match="wordForm/fs/f" mode="maf:library" as="element(f)">
    <xsl:variable name="id" as="xs:string" select="maf:library-id(.)"/>
    <f>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:sequence select="@*"/>
      <xsl:choose>
        <xsl:when test="*"><xsl:attribute name="fVal" select="'#' || maf:value-id($id)"/></xsl:when>
        <xsl:otherwise>{.}</xsl:otherwise>
      </xsl:choose>
    </f>
  </xsl:template>

  <xsl:template match="f/*" mode="maf:library" as="element()">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="xml:id" select="maf:value-id(maf:library-id(..))"/>
      <xsl:apply-templates select="*" mode="maf:spell-out">
        <xsl:with-param name="external" select="maf:external-tagset(root())" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <!-- The id of the entry that says the same as a feature, be it known or new. -->
  <xsl:function name="maf:library-id" as="xs:string?">
    <xsl:param name="feature" as="element(f)"/>
    <xsl:sequence select="maf:library-ids(root($feature))(lattice:feature($feature))"/>
  </xsl:function>

  <xsl:function name="maf:value-id" as="xs:string">
    <xsl:param name="feature-id" as="xs:string"/>
    <xsl:sequence select="$feature-id || '.v'"/>
  </xsl:function>

  <!-- The ids of the features that the libraries have, by what each says. -->
  <xsl:function name="maf:known-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="features" as="element()*"
      select="($root/maf/tagset, maf:external-tagset($root)) ! .//*:fLib/*:f[@xml:id]"/>
    <xsl:sequence select="map:merge($features ! map:entry(lattice:feature(.), string(@xml:id)))"/>
  </xsl:function>

  <!-- The first use of each feature that they lack. -->
  <xsl:function name="maf:new-features" as="element(f)*" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:for-each-group select="$root//wordForm/fs/f[not(string or @xml:id)]" group-by="lattice:feature(.)">
      <xsl:if test="not(map:contains(maf:known-ids($root), current-grouping-key()))">
        <xsl:sequence select="."/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The ids of both kinds. Neither a new id nor that of its value may be one that is taken. -->
  <xsl:function name="maf:library-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="new" as="element(f)*" select="maf:new-features($root)"/>
    <xsl:variable name="taken" as="xs:string*"
      select="($root, maf:external-tagset($root)) ! .//@xml:id[contains(., '.')] ! string()"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      for $id in $new ! maf:natural-id(.)
      return if ($id castable as xs:NCName and maf:value-id($id) = $taken) then $id || '_' else $id"/>
    <xsl:variable name="ids" as="xs:string*"
      select="subsequence(lib:distinct-names(($taken, $wanted)), count($taken) + 1) ! replace(., '\C', '_')"/>
    <xsl:sequence select="
      map:merge((maf:known-ids($root), for-each-pair($new ! lattice:feature(.), $ids, map:entry#2)))"/>
  </xsl:function>

  <!-- The name and the first values, as in number.plural. -->
  <xsl:function name="maf:natural-id" as="xs:string">
    <xsl:param name="feature" as="element(f)"/>
    <xsl:variable name="values" as="attribute()*" select="subsequence($feature//@value, 1, 3)"/>
    <xsl:variable name="parts" as="xs:string+" select="$feature/@name, if ($values) then $values else 'value'"/>
    <xsl:sequence select="replace(string-join($parts, '.'), '[^\p{L}\d._-]|^[^\p{L}]', '_')"/>
  </xsl:function>

</xsl:stylesheet>
