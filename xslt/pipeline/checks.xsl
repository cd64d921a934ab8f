<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nothing that a user gives is ignored in silence. A stylesheet or parameter that no step can use is refused. A part of
  a stylesheet that can have no effect gets a warning. The tunnel parameter "steps" has the steps of all the routes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="check-rules.xsl"/>
  <xsl:include href="check-parameters.xsl"/>

  <xsl:mode name="pipe:check" on-no-match="deep-skip"/>

  <xsl:template match="stylesheet | filter" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="steps" as="element(step)*" tunnel="yes"/>
    <xsl:variable name="step" as="element(step)?" select="$steps[@href = current()/@href][1]"/>
    <xsl:apply-templates select="." mode="pipe:check-use">
      <xsl:with-param name="is-used" select="exists($step)"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="pipe:own-modules(.)/*" mode="#current">
      <xsl:with-param name="given" select="." tunnel="yes"/>
      <xsl:with-param name="step" select="$step" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="pipe:check-use" on-no-match="fail"/>

  <xsl:template match="stylesheet" mode="pipe:check-use" as="empty-sequence()">
    <xsl:param name="is-used" as="xs:boolean"/>
    <xsl:param name="steps" as="element(step)*" tunnel="yes"/>
    <xsl:variable name="advice" as="xs:string?">
      <xsl:apply-templates select="." mode="pipe:advice"/>
    </xsl:variable>
    <xsl:if test="not($is-used)">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'The stylesheet imports none of those that this conversion runs: '
        || string-join(distinct-values($steps ! @stylesheet), ', ') || '. ' || $advice, pipe:file(@href))"/>
    </xsl:if>
    <xsl:if test="pipe:is-new-writer(.) and not(pipe:imports(., 'tei/normalize.xsl') or pipe:reports-losses(.))
      and empty($steps[@href = current()/@href]/@stylesheet[. ne ../@href])">
      <xsl:sequence select="ts:warn('undeclared-losses', 'This writer does not say what its format holds, so nothing
        that it leaves out is reported. Have it call ts:report-losses.', pipe:file(@href))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="pipe:reports-losses" as="xs:boolean">
    <xsl:param name="given" as="element(stylesheet)"/>
    <xsl:sequence select="
      exists(pipe:own-modules($given)//(@* | text())[matches(., '[:}](report-losses|loss)\s*\(')])"/>
  </xsl:function>

  <xsl:template match="stylesheet[pipe:declared-format(.)]" mode="pipe:check-use" as="empty-sequence()">
    <xsl:param name="is-used" as="xs:boolean"/>
    <xsl:variable name="name" as="xs:string" select="pipe:declared-format(.)/@name"/>
    <xsl:if test="not($is-used)">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'The stylesheet is for the format ' || lib:quoted($name)
        || ', and this conversion has no use for it. Name that format as the source or the target.',
        pipe:file(@href))"/>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="is-used" select="true()"/>
    </xsl:next-match>
  </xsl:template>

  <xsl:template match="filter" mode="pipe:check-use" as="empty-sequence()">
    <xsl:if test="pipe:our-paths(.)[matches(., '^(formats|html)/')]">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'The stylesheet imports a reader or a writer, so it is no filter.
        Give it as the option xsl.', pipe:file(@href))"/>
    </xsl:if>
    <xsl:if test="deep-equal(pipe:matched-namespaces(.), '') and empty(pipe:our-paths(.))">
      <xsl:sequence select="ts:warn('unused-rule', 'The rules of the filter match elements in no namespace. Those of TEI
        are in http://www.tei-c.org/ns/1.0, and those of MAF in http://www.iso.org/ns/MAF.', pipe:file(@href))"/>
    </xsl:if>
  </xsl:template>

  <!-- What the user may have meant by a stylesheet that fits nowhere. -->
  <xsl:mode name="pipe:advice" on-no-match="deep-skip"/>

  <xsl:template match="stylesheet[empty(pipe:our-paths(.))]" mode="pipe:advice" as="xs:string">
    <xsl:text>If it is a plain stylesheet from TEI to TEI, give it as a filter.</xsl:text>
  </xsl:template>

  <xsl:template match="stylesheet[pipe:our-paths(.)[1] = 'conventions/parse.xsl']" mode="pipe:advice" as="xs:string">
    <xsl:text>Name a convention, so that the text is parsed.</xsl:text>
  </xsl:template>

  <xsl:template match="stylesheet[pipe:our-paths(.)[1] = ('lib/reader.xsl', 'lib/writer.xsl')]" mode="pipe:advice"
    as="xs:string">
    <xsl:text>If it is for a new format, name that with &lt;ts:format name="…" extensions="…"/>.</xsl:text>
  </xsl:template>

</xsl:stylesheet>
