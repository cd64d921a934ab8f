<?xml version="1.0" encoding="UTF-8"?>
<!-- What a line means in each dialect: the attributes and the names of its label (parse.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lab:label" on-no-match="fail"/>

  <!-- Plain text, or a line without the times that its dialect should have. -->
  <xsl:template match="line" mode="lab:label">
    <name>{.}</name>
  </xsl:template>

  <xsl:template match="file[@dialect = ('wavesurfer', 'timit')]/line[lab:is-timed(.)]" mode="lab:label">
    <xsl:attribute name="start" select="lab:time(., 1)"/>
    <xsl:attribute name="end" select="lab:time(., 2)"/>
    <name>{lab:after-two-fields(.)}</name>
  </xsl:template>

  <!-- HTK: a start and an end, a start alone, or no time. -->
  <xsl:template match="file[@dialect = $lab:htk-dialects]/line[lab:is-timed(.)]" mode="lab:label" priority="2">
    <xsl:attribute name="start" select="lab:time(., 1)"/>
    <xsl:attribute name="end" select="lab:time(., 2)"/>
    <xsl:sequence select="lab:htk-names(lab:after-two-fields(.))"/>
  </xsl:template>

  <xsl:template match="file[@dialect = $lab:htk-dialects]/line[lab:begins-with-number(.)][lab:after-one-field(.)]"
    mode="lab:label" priority="1">
    <xsl:attribute name="start" select="lab:time(., 1)"/>
    <xsl:attribute name="end" select="lab:time(., 1)"/>
    <xsl:attribute name="open" select="'true'"/>
    <xsl:sequence select="lab:htk-names(lab:after-one-field(.))"/>
  </xsl:template>

  <xsl:template match="file[@dialect = $lab:htk-dialects]/line" mode="lab:label">
    <xsl:sequence select="lab:htk-names(.)"/>
  </xsl:template>

  <!-- xwaves: an end, and perhaps a colour. -->
  <xsl:template match="file[@dialect = 'xwaves']/line[lab:is-timed(.)]" mode="lab:label" priority="1">
    <xsl:attribute name="start" select="lab:previous-end(.)"/>
    <xsl:attribute name="end" select="lab:time(., 1)"/>
    <xsl:attribute name="colour" select="tokenize(.)[2]"/>
    <name>{lab:after-two-fields(.)}</name>
  </xsl:template>

  <xsl:template match="file[@dialect = 'xwaves']/line[lab:begins-with-number(.)]" mode="lab:label">
    <xsl:attribute name="start" select="lab:previous-end(.)"/>
    <xsl:attribute name="end" select="lab:time(., 1)"/>
    <name>{lab:after-one-field(.)}</name>
  </xsl:template>

  <xsl:function name="lab:previous-end" as="xs:decimal">
    <xsl:param name="line" as="element(line)"/>
    <xsl:variable name="previous" as="element(line)?"
      select="$line/preceding-sibling::line[lab:begins-with-number(.)][1]"/>
    <xsl:sequence select="if ($previous) then lab:time($previous, 1) else 0"/>
  </xsl:function>

  <xsl:function name="lab:time" as="xs:decimal">
    <xsl:param name="line" as="element(line)"/>
    <xsl:param name="column" as="xs:integer"/>
    <xsl:sequence select="lab:seconds(tokenize($line)[$column], $line/../@unit)"/>
  </xsl:function>

  <xsl:function name="lab:begins-with-number" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="exists(lib:number(tokenize($line)[1]))"/>
  </xsl:function>

  <xsl:function name="lab:after-one-field" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="replace($line, '^\S+\s*', '')"/>
  </xsl:function>

  <xsl:function name="lab:after-two-fields" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="replace($line, '^\S+\s+\S+\s*', '')"/>
  </xsl:function>

  <!-- The groups are a name in quotation marks, a name without them, and a number after either. -->
  <xsl:variable name="lab:htk-name" as="xs:string" static="yes"
    select="'(?:&quot;((?:[^&quot;\\]|\\.)*)&quot;|(\S+))\s+(?:(' || $lab:number || ')\s+)?'"/>

  <!-- In HTK a number after a name is its likelihood, and any other word is the name on the next level. -->
  <xsl:function name="lab:htk-names" as="element(name)+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text || ' '" _regex="{{'{$lab:htk-name}'}}">
      <xsl:matching-substring>
        <name>
          <xsl:if test="regex-group(3)">
            <xsl:attribute name="score" select="regex-group(3)"/>
          </xsl:if>
          <xsl:value-of select="
            (regex-group(1) || regex-group(2)) ! (if (contains(., '\')) then lib:htk-unescaped(.) else .)"/>
        </name>
      </xsl:matching-substring>
    </xsl:analyze-string>
    <xsl:if test="not($text)">
      <name/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
