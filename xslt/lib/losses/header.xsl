<?xml version="1.0" encoding="UTF-8"?>
<!-- What becomes of each part of the header, apart from the tiers and the speakers (tiers.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="added-fields.xsl"/>

  <xsl:template match="teiHeader" mode="lib:subtract" priority="-2">
    <xsl:apply-templates select="@*, node() except xenoData, xenoData" mode="#current"/>
  </xsl:template>

  <xsl:template match="teiHeader//* | teiHeader//@*" mode="lib:subtract" priority="-7">
    <xsl:param name="code" as="xs:string" select="'lost-metadata'" tunnel="yes"/>
    <xsl:call-template name="lib:detail">
      <xsl:with-param name="of" select="substring-after($code, 'lost-')"/>
    </xsl:call-template>
  </xsl:template>

  <!-- TEI demands some elements even where there is nothing to say. -->
  <xsl:template match="*[ancestor::teiHeader and not(normalize-space() or .//@* except .//@xml:id)]"
    mode="lib:subtract" priority="-1"/>

  <xsl:template mode="lib:subtract" priority="-3" match="
    teiHeader/fileDesc | fileDesc/titleStmt | fileDesc/publicationStmt | fileDesc/notesStmt | fileDesc/sourceDesc
    | publicationStmt/availability | sourceDesc/recordingStmt | recordingStmt/recording">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="-3" match="
    encodingDesc | appInfo | classDecl
    | profileDesc | creation | langUsage | particDesc | particDesc//listPerson | settingDesc">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="teiHeader/fileDesc/titleStmt/title[1]" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'title'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="teiHeader/fileDesc/titleStmt/author" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'author'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="publicationStmt/availability/licence" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'licence'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="fileDesc/notesStmt/note[@type = 'property']" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'properties'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="fileDesc/notesStmt/note" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'comments'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="recording/media" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'media'"/></xsl:call-template>
  </xsl:template>

  <!-- An offset matters to the times even where the link is lost. -->
  <xsl:template match="recording/media[desc[@type = 'time-origin']]" mode="lib:subtract" priority="-1.5">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:next-match/>
    <xsl:if test="not($held = 'media-offset')">
      <xsl:sequence select="desc[@type = 'time-origin'][number() ne 0] ! lib:lost-feature(., 'media-offset')"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="encodingDesc/projectDesc" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'project'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="encodingDesc/transcriptionDesc" mode="lib:subtract" priority="-3">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'convention'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="creation/date" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'date'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="langUsage/language" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'languages'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="settingDesc/*" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:feature"><xsl:with-param name="name" select="'setting'"/></xsl:call-template>
  </xsl:template>

  <!-- These are reached only where their feature is held, and they are what it consists of. -->
  <xsl:template mode="lib:subtract" priority="-2" match="
    licence/@target | note[@type = 'property']/@type | note[@type = 'property']/@n | notesStmt/note/@type[. = 'comment']
    | media/@url | media/@n[lib:uri(.) eq ../@url] | media/desc[@type = ('relative-url', 'time-origin')]
    | transcriptionDesc/@ident | creation/date/@when | language/@ident | language/@n"/>

  <xsl:template match="projectDesc/p | transcriptionDesc/label[1]" mode="lib:subtract" priority="-2">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <!-- The kind of a recording shows in its file. -->
  <xsl:template match="media/@mimeType | recording[media]/@type" mode="lib:subtract" priority="-2"/>

  <!-- These record how the TEI was made, by us, and say nothing of the talk. -->
  <xsl:template match="application[@ident = 'tei-spoken'] | transcriptionDesc[desc/@type = 'parsed']"
    mode="lib:subtract" priority="-2"/>

  <!-- A format takes back what it has kept. Entries without a label are those that a user could not miss. -->
  <xsl:template match="teiHeader/xenoData" mode="lib:subtract" priority="-0.8" as="map(*)*">
    <xsl:param name="format" as="xs:string" tunnel="yes"/>
    <xsl:variable name="text" as="xs:string" select="'The target has no place for ' || (@n, 'xenoData')[1] || '.'"/>
    <xsl:if test="not(@type = $format) and (@n or not(Q{}data))">
      <xsl:sequence select="
        (if (Q{}data) then Q{}data/* else .) ! map {'node': ., 'code': 'lost-settings', 'text': $text}"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
