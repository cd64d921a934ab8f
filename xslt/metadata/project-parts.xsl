<?xml version="1.0" encoding="UTF-8"?>
<!-- The project's header as a part of one transcript's. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="meta:with-project" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="project" as="element(tei:teiHeader)?">
      <xsl:apply-templates select="meta:project-header()" mode="meta:project">
        <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="origin" as="map(*)" select="map {
      'prevails': false(),
      'source': string-join($meta:files[?header] ! lib:file-name(?uri), ' or '),
      'transcript': $tei/tei:teiHeader}"/>
    <xsl:apply-templates select="if ($project) then meta:merged($header, $project, $origin) else $header"
      mode="meta:finish"/>
  </xsl:function>

  <xsl:mode name="meta:project" on-no-match="shallow-copy"/>

  <!-- To a transcript, the project's title is that of a series. -->
  <xsl:template match="tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title[normalize-space()]" mode="meta:project"
    as="element(tei:title)">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="level" select="'s'"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@xml:id" mode="meta:project" as="attribute(xml:id)">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:attribute name="xml:id" select="meta:free-id(.., $tei)"/>
  </xsl:template>

  <xsl:template match="@*[starts-with(., '#')]" mode="meta:project" priority="-0.1" as="attribute()">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="named" as="element()*" select="ancestor::tei:teiHeader//*[@xml:id]"/>
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="
      for $pointer in tokenize(.)
      return ($named['#' || @xml:id eq $pointer] ! ('#' || meta:free-id(., $tei)), $pointer)[1]"/>
  </xsl:template>

  <!-- The transcript may use an id for something else, unless it has had this header before. -->
  <xsl:function name="meta:free-id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="rival" as="element()?" select="id($element/@xml:id, root($tei))[1]"/>
    <xsl:variable name="is-taken" as="xs:boolean"
      select="$rival and not(name($rival) eq name($element) and meta:value($rival) eq meta:value($element))"/>
    <xsl:sequence select="if ($is-taken) then 'project.' || $element/@xml:id else string($element/@xml:id)"/>
  </xsl:function>

  <xsl:mode name="meta:finish" on-no-match="shallow-copy"/>

  <!-- ISO 24624 wants the version of a convention (4.3). Where the text has been parsed, the parser has named it. -->
  <xsl:template match="tei:transcriptionDesc[not(@version)][meta:project-header()]" mode="meta:finish"
    as="element(tei:transcriptionDesc)">
    <xsl:copy>
      <xsl:sequence select="@*, (../tei:transcriptionDesc[meta:agree(., current())]/@version)[1], node()"/>
    </xsl:copy>
  </xsl:template>

  <!-- A writer learns from this that the header is not as the source had it, and may break the source's rules. -->
  <xsl:template match="tei:application[@ident = 'tei-spoken'][not(tei:desc/@type = 'metadata')]" mode="meta:finish"
    as="element(tei:application)">
    <xsl:variable name="mark" as="element(tei:desc)"><desc type="metadata">added</desc></xsl:variable>
    <xsl:variable name="last" as="element()?" select="(tei:label | tei:desc)[last()]"/>
    <xsl:copy>
      <xsl:sequence
        select="@*, $last/preceding-sibling::node(), $last, $last/preceding-sibling::node()[1][self::text()]"/>
      <xsl:sequence select="$mark, $last/following-sibling::node()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
