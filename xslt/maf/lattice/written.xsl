<?xml version="1.0" encoding="UTF-8"?>
<!-- For the targets that show labels.xsl's labels: these hold all that is said of a word-form, and its parts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../common/written.xsl"/>
  <xsl:include href="../common/written-features.xsl"/>

  <xsl:template match="wordForm/wordForm | vColl | vMerge | vNot | vLabel | default" mode="lib:subtract" priority="0">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="0"
    match="wordForm/@entry | fs/@type | (numeric | vColl | vMerge | vNot | vLabel | default)/@*"/>

  <!-- A token without text or form shows its offsets. -->
  <xsl:template match="token[not(normalize-space() or @form)][@from]/(@from | @to)" mode="lib:subtract" priority="0"/>

</xsl:stylesheet>
