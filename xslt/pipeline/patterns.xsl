<?xml version="1.0" encoding="UTF-8"?>
<!-- What a template rule is for, as far as its attributes show: its modes, and the namespaces in its pattern. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="pipe:unnamed-mode" as="xs:QName" select="xs:QName('xsl:unnamed')"/>

  <!-- The modes that are applied to the score to make the body and the timeline, and some that are applied to TEI. -->
  <xsl:variable name="pipe:making-modes" as="xs:QName+"
    select="('ts:block', 'ts:utterance', 'ts:span', 'ts:event', 'ts:point') ! QName('urn:tei-spoken', .)"/>
  <xsl:variable name="pipe:tei-modes" as="xs:QName+"
    select="('ts:header', 'ts:render', 'ts:parse') ! QName('urn:tei-spoken', .)"/>

  <!-- The modes of an xsl:template or an xsl:apply-templates. #all and #current stand for none in particular. -->
  <xsl:function name="pipe:modes" as="xs:QName*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="default" as="xs:string"
      select="('#unnamed', $element/ancestor-or-self::*/@default-mode)[last()]"/>
    <xsl:sequence select="tokenize(($element/@mode, '#default')[1])
      ! (if (. eq '#default') then $default else .)
      ! (if (. eq '#unnamed') then $pipe:unnamed-mode else pipe:name(., $element))"/>
  </xsl:function>

  <!-- What is no name, or has an undeclared prefix, is left to the compiler. -->
  <xsl:function name="pipe:name" as="xs:QName?">
    <xsl:param name="lexical" as="xs:string?"/>
    <xsl:param name="element" as="element()"/>
    <xsl:try select="
      if (starts-with($lexical, 'Q{')) then QName(replace($lexical, '^Q\{|\}.*', ''), substring-after($lexical, '}'))
      else if (contains($lexical, ':')) then resolve-QName($lexical, $element)
      else $lexical ! QName('', .)">
      <xsl:catch/>
    </xsl:try>
  </xsl:function>

  <!-- The namespace of each element that a pattern names; an empty string stands for none. -->
  <xsl:function name="pipe:namespaces-in" as="xs:string*">
    <xsl:param name="pattern" as="attribute(match)"/>
    <xsl:variable name="default" as="xs:string"
      select="string(($pattern/ancestor::*/@xpath-default-namespace)[last()])"/>
    <!-- Without literals, predicates, attributes, variables, and the names of functions, axes and operators. -->
    <xsl:variable name="element-names" as="xs:string" select="$pattern
      => replace('''[^'']*''|&quot;[^&quot;]*&quot;', ' ')
      => replace('\[[^\]]*\]|[@$][\w:*.-]+|[\w:.-]+\s*(\(|::)|\s(union|except|intersect)\s', ' ')"/>
    <xsl:analyze-string select="$element-names" regex="Q\{{([^}}]*)\}}[\w*.-]+|([\w*.-]+):[\w*.-]+|(\p{{L}}[\w.-]*)">
      <xsl:matching-substring>
        <xsl:sequence select="
          if (regex-group(3)) then $default
          else if (regex-group(2)) then namespace-uri-for-prefix(regex-group(2), $pattern/..) ! string()
          else regex-group(1)"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
