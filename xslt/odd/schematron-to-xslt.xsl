<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO Schematron to a stylesheet that lists a document's problems, in the form that grammar.xsl describes.

    java -jar saxon-he.jar -xsl:schematron-to-xslt.xsl -s:tei-spoken.sch -o:tei-spoken.xsl

  All the patterns share one walk through the document. Each rule passes the node on to the next that matches, and says
  which patterns have had their turn, since only the first rule of a pattern applies. Where a rule says in which ODD it
  was written (@odd:file and @odd:path), the instruction for it does too.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:sch="http://purl.oclc.org/dsdl/schematron"
  xmlns:out="urn:tei-spoken:private:generated-xslt"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="generated.xsl"/>

  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>

  <xsl:mode name="odd:compile" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="schema" as="element()"
      select="lib:expect-root(., QName('http://purl.oclc.org/dsdl/schematron', 'schema'), 'an ISO Schematron schema')"/>
    <xsl:variable name="rules" as="element()*" select="$schema/sch:pattern/sch:rule[not(@abstract = 'true')]"/>
    <xsl:variable name="stylesheet" as="element()">
      <out:stylesheet version="{if (matches($schema/@queryBinding, '^xslt.')) then '3.0' else '1.0'}">
        <xsl:for-each select="$schema/sch:ns[@prefix ne 'xs']">
          <xsl:namespace name="{@prefix}" select="@uri"/>
        </xsl:for-each>
        <xsl:namespace name="xs" select="'http://www.w3.org/2001/XMLSchema'"/>
        <xsl:apply-templates select="$schema/*" mode="odd:compile"/>
        <out:template match="/">
          <problems>
            <out:for-each select="descendant-or-self::node()[self::* or not(..)]">
              <out:apply-templates mode="rules" select="{odd:visited-nodes($rules)}">
                <out:with-param name="odd-element" select="position() - 1" tunnel="yes"/>
              </out:apply-templates>
            </out:for-each>
          </problems>
        </out:template>
        <out:mode name="rules" warning-on-multiple-match="no"/>
        <out:template match="." mode="rules" priority="0"/>
        <xsl:apply-templates select="$rules" mode="odd:compile"/>
      </out:stylesheet>
    </xsl:variable>
    <xsl:sequence select="odd:generated($stylesheet, 'a Schematron schema')"/>
  </xsl:template>

  <!-- What the walk visits at each element. Attributes and text are many, so only if a rule could match them. -->
  <xsl:function name="odd:visited-nodes" as="xs:string">
    <xsl:param name="rules" as="element(sch:rule)*"/>
    <xsl:variable name="paths" as="xs:string" select="string-join($rules/replace(@context, '\[.*?\]', '', 's'), '|')"/>
    <xsl:value-of>
      <xsl:text>.</xsl:text>
      <xsl:if test="matches($paths, '@|attribute(::|\()')">, @*</xsl:if>
      <xsl:if test="matches($paths, '(text|node|comment|processing-instruction)\(')">, node()[not(self::*)]</xsl:if>
    </xsl:value-of>
  </xsl:function>

  <xsl:template match="sch:pattern[not(@abstract = 'true' or @is-a or @documents)]" mode="odd:compile">
    <xsl:apply-templates select="* except sch:rule" mode="#current"/>
  </xsl:template>

  <xsl:template match="sch:rule" mode="odd:compile">
    <xsl:variable name="pattern" as="xs:integer" select="count(../preceding-sibling::sch:pattern)"/>
    <out:template match="{@context}" mode="rules" priority="{last() - position() + 1}">
      <xsl:sequence select="@odd:*"/>
      <out:param name="odd-done" select="()"/>
      <out:param name="odd-element" tunnel="yes"/>
      <out:if test="not($odd-done = {$pattern})">
        <xsl:apply-templates select="*" mode="#current">
          <xsl:with-param name="pattern" select=".." tunnel="yes"/>
        </xsl:apply-templates>
      </out:if>
      <out:next-match>
        <out:with-param name="odd-done" select="$odd-done, {$pattern}"/>
      </out:next-match>
    </out:template>
  </xsl:template>

  <xsl:template match="sch:extends[@rule = //sch:rule/@id]" mode="odd:compile">
    <xsl:apply-templates select="//sch:rule[@id = current()/@rule]/*" mode="#current"/>
  </xsl:template>

  <xsl:template match="sch:rule/sch:assert" mode="odd:compile">
    <out:if test="not({@test})">
      <xsl:sequence select="@odd:*"/>
      <xsl:call-template name="odd:problem"/>
    </out:if>
  </xsl:template>

  <xsl:template match="sch:rule/sch:report" mode="odd:compile">
    <out:if test="{@test}">
      <xsl:sequence select="@odd:*"/>
      <xsl:call-template name="odd:problem"/>
    </out:if>
  </xsl:template>

  <xsl:template name="odd:problem" as="element()">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="pattern" as="element(sch:pattern)" tunnel="yes"/>
    <xsl:variable name="role" as="xs:string" select="lower-case((@role, ../@role, @severity)[1])"/>
    <problem level="{if (matches($role, '^(warn|info|nonfatal)')) then 'warning' else 'error'}"
      element="{{$odd-element}}"
      code="{(@id, $pattern/@id, 'schematron')[1]}" clause="{$pattern/sch:title[matches(., '^[A-Z]?[0-9.]+$')]}">
      <xsl:apply-templates mode="odd:compile"/>
    </problem>
  </xsl:template>

  <xsl:template match="text()" mode="odd:compile">
    <out:text>{replace(., '\s+', ' ')}</out:text>
  </xsl:template>

  <xsl:template match="sch:value-of" mode="odd:compile">
    <out:value-of select="{@select}"/>
  </xsl:template>

  <xsl:template match="sch:name" mode="odd:compile">
    <out:value-of select="name({@path})"/>
  </xsl:template>

  <xsl:template match="sch:emph | sch:span | sch:dir" mode="odd:compile">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="sch:let" mode="odd:compile">
    <out:variable>
      <xsl:sequence select="@name, @as, @odd:*"/>
      <xsl:if test="@value">
        <xsl:attribute name="select" select="@value"/>
      </xsl:if>
      <xsl:sequence select="*"/>
    </out:variable>
  </xsl:template>

  <xsl:template match="xsl:key | xsl:function | xsl:variable" mode="odd:compile">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- Documentation, and phases: every pattern is checked. -->
  <xsl:template match="sch:ns | sch:title | sch:p | sch:phase | sch:diagnostics | sch:properties" mode="odd:compile"/>

  <xsl:template match="*" mode="odd:compile">
    <xsl:variable name="construct" as="xs:string"
      select="string-join((., @abstract, @is-a, @documents, @href) ! name(), ' with ')"/>
    <xsl:sequence select="ts:fail('unsupported-schematron', 'The compiler does not support ' || $construct || '.', .)"/>
  </xsl:template>

</xsl:stylesheet>
