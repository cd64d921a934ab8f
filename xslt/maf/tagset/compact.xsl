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

  <!-- Features are keyed by what they say. -->
  <xsl:variable name="maf:known" as="map(xs:string, xs:string)" select="map:merge(
    (/maf/tagset, $maf:external) ! .//*:fLib/*:f[@xml:id] ! map:entry(lattice:feature(., ()), string(@xml:id)))"/>

  <xsl:variable name="maf:new" as="element(f)*">
    <xsl:for-each-group select="//wordForm/fs/f[not(string or @xml:id)]" group-by="lattice:feature(., ())">
      <xsl:sequence select=".[not(map:contains($maf:known, current-grouping-key()))]"/>
    </xsl:for-each-group>
  </xsl:variable>

  <xsl:variable name="maf:ids" as="map(xs:string, xs:string)">
    <xsl:variable name="taken" as="xs:string*" select="(/, $maf:external) ! .//@xml:id[contains(., '.')] ! string()"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      $maf:new ! replace(string-join((@name, (.//@value)[position() le 3], .[not(.//@value)] ! 'value'), '.'),
        '[^\p{L}\d._-]|^[^\p{L}]', '_')"/>
    <xsl:variable name="ids" as="xs:string*" select="subsequence(
      lib:distinct-names(
        ($taken, $wanted ! (if (. castable as xs:NCName and . || '.v' = $taken) then . || '_' else .))),
      count($taken) + 1)"/>
    <xsl:sequence select="map:merge(($maf:known, for-each-pair($maf:new, $ids,
      function ($f, $id) {map:entry(lattice:feature($f, ()), replace($id, '\C', '_'))})))"/>
  </xsl:variable>

  <xsl:template match="maf[$maf:new]" as="element(maf)">
    <xsl:variable name="tagset" as="element(tagset)">
      <tagset>
        <xsl:sequence select="tagset/@*, tagset/(* | comment())"/>
        <xsl:where-populated>
          <fvLib>
            <xsl:for-each select="$maf:new[*]">
              <xsl:variable name="id" as="xs:string" select="$maf:ids(lattice:feature(., ()))"/>
              <xsl:copy select="*[1]">
                <xsl:sequence select="@*"/>
                <xsl:attribute name="xml:id" select="$id || '.v'"/>
                <xsl:apply-templates select="*" mode="maf:spell-out"/>
              </xsl:copy>
            </xsl:for-each>
          </fvLib>
        </xsl:where-populated>
        <fLib>
          <xsl:for-each select="$maf:new">
            <xsl:variable name="id" as="xs:string" select="$maf:ids(lattice:feature(., ()))"/>
            <f>
              <xsl:attribute name="xml:id" select="$id"/>
              <xsl:sequence select="@*"/>
              <xsl:if test="*">
                <xsl:attribute name="fVal" select="'#' || $id || '.v'"/>
              </xsl:if>
              <xsl:value-of select=".[not(*)]"/>
            </f>
          </xsl:for-each>
        </fLib>
      </tagset>
    </xsl:variable>
    <xsl:copy>
      <xsl:sequence select="@*, lib:indented($tagset, 1)"/>
      <xsl:apply-templates select="node() except tagset"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="wordForm[fs/f]" as="element(wordForm)">
    <xsl:variable name="moved" as="element(f)*"
      select="fs/f[not(@xml:id)][map:contains($maf:ids, lattice:feature(., ()))]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test="$moved">
        <xsl:attribute name="tag" select="@tag, $moved ! ('#' || $maf:ids(lattice:feature(., ())))"/>
      </xsl:if>
      <xsl:apply-templates select="* except fs | comment()"/>
      <xsl:for-each select="fs[@* or f except $moved]">
        <fs><xsl:sequence select="@*, f except $moved"/></fs>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
