<?xml version="1.0" encoding="UTF-8"?>
<!--
  For a target that writes a word-form's form and lemma, and each feature as a name and a value. A nested structure has
  longer names, and alternatives are a list. What other values mean does not show in such a list.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="wordForm/@form | wordForm/@lemma | wordForm/@tag" mode="lib:subtract" priority="-1"/>

  <xsl:template match="fLib | fvLib | fs | f[*] | vAlt" mode="lib:subtract" priority="-1">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="f | symbol | string | binary | numeric" mode="lib:subtract" priority="-1.5">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="f/@name | f/@fVal | fs/@feats | symbol/@value | binary/@value | numeric/@value"
    mode="lib:subtract" priority="-1"/>

  <!-- The name of a library goes with the library. -->
  <xsl:template match="fLib/@n | fvLib/@n" mode="lib:subtract" priority="-1"/>

  <xsl:template match="vColl | vMerge | vNot | vLabel" mode="lib:subtract" priority="-1">
    <xsl:sequence select="lib:leftover(., 'maf-value', 'is left out, and only the values in it are written')"/>
  </xsl:template>

</xsl:stylesheet>
