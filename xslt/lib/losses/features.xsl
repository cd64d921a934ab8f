<?xml version="1.0" encoding="UTF-8"?>
<!-- Features: the things that some formats have a place for and others have not. Each has a code of its own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:features" as="element(feature)+">
    <feature code="lost-title">the title</feature>
    <feature code="lost-author">the author</feature>
    <feature code="lost-licence">licences</feature>
    <feature code="lost-properties">named metadata fields</feature>
    <feature code="lost-comments">comments on the transcript</feature>
    <feature code="lost-media">links to recordings</feature>
    <feature code="lost-media-offset">the offset of a recording</feature>
    <feature code="lost-project">the name of the project</feature>
    <feature code="lost-convention">the name of the transcription convention</feature>
    <feature code="lost-date">the date of the transcript</feature>
    <feature code="lost-languages">the list of languages</feature>
    <feature code="lost-setting">the description of the setting</feature>
    <feature code="lost-metadata">further parts of the header</feature>
    <feature code="lost-speakers">the speaker of a tier</feature>
    <feature code="lost-speaker-details">details of a speaker</feature>
    <feature code="lost-silent-speakers">a speaker who has no tier</feature>
    <feature code="lost-hierarchy">the dependency of a tier on another</feature>
    <feature code="lost-tier-types">the type of a tier</feature>
    <feature code="lost-tier-languages">the language of a tier</feature>
    <feature code="lost-annotators">the annotator of a tier</feature>
    <feature code="lost-divisions">sections</feature>
    <feature code="lost-styles">styles such as italics</feature>
    <feature code="lost-markup">markup within an utterance</feature>
    <feature code="lost-asides">notes and other elements between the utterances</feature>
  </xsl:variable>

  <!-- A writer names a feature by its code without "lost-". -->
  <xsl:variable name="lib:feature-names" as="xs:string+" select="$lib:features ! substring-after(@code, 'lost-')"/>

  <!-- The node is an instance of a feature. If the target holds that, the node's own text is written. -->
  <xsl:template name="lib:feature" as="map(*)*">
    <xsl:context-item as="node()" use="required"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:param name="wholly" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="not($name = $held)">
        <xsl:sequence select="lib:lost-feature(., $name)"/>
      </xsl:when>
      <xsl:when test="not($wholly)">
        <xsl:apply-templates select="@*, *" mode="lib:subtract">
          <xsl:with-param name="code" select="'lost-' || $name" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="lib:lost-feature" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="feature" as="element(feature)" select="$lib:features[@code = 'lost-' || $name]"/>
    <xsl:sequence select="
      map {'node': $node, 'code': string($feature/@code), 'text': 'The target has no place for ' || $feature || '.'}"/>
  </xsl:function>

  <!-- The node is one of the many things that a broad feature stands for. A writer of ours claims these one by one. -->
  <xsl:template name="lib:detail" as="map(*)?">
    <xsl:context-item as="node()" use="required"/>
    <xsl:param name="of" as="xs:string"/>
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:param name="wholly" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:if test="not($wholly and $of = $held)">
      <xsl:sequence select="lib:leftover(., 'lost-' || $of, 'is left out')"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
