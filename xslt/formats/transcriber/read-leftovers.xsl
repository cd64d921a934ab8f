<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader keeps of a Transcriber file. All else is reported; see lib/base/leftovers.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Any attribute of these goes to xenoData. Only the name "ref" is taken, by our pointers. -->
  <xsl:template mode="lib:subtract" match="
    /Trans | Trans/Episode | Episode/Section[@startTime and @endTime] | Topics/Topic
    | Speakers/Speaker[trs:is-declaration(.)]">
    <xsl:apply-templates select="@ref, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="Trans/Speakers | Trans/Topics" mode="lib:subtract">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="Speakers/Speaker" mode="lib:subtract" priority="0">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'has no id of its own, and is left out')"/>
  </xsl:template>

  <xsl:template match="Section/Turn" mode="lib:subtract">
    <xsl:apply-templates select="@ref, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="Turn/Sync" mode="lib:subtract">
    <xsl:apply-templates select="@* except @time, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="Turn/Who | Turn/Event | Turn/Vocal | Turn/Comment | Turn/Background" mode="lib:subtract">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" match="
    Who/@nb | Event/@desc | Event/@type | Event/@extent | Vocal/@desc | Comment/@desc | Background/@time
    | Background/@type | Background/@level"/>

  <!-- The user may have a rule for another element. Ours for it says what is lost. -->
  <xsl:template match="Turn/*" mode="lib:subtract" priority="0"/>

</xsl:stylesheet>
