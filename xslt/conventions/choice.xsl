<?xml version="1.0" encoding="UTF-8"?>
<!-- Which convention is parsed, and the record of it in the header. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The transcription convention whose notation becomes markup: hiat, gat, cgat, dt, chat or jefferson.
    "generic" marks only words and punctuation, "auto" takes the convention that the file declares, and "none" parses
    nothing. The default holds when this step runs alone. A conversion parses only if you set this, or if one of its
    formats needs it.</xd:desc></xd:doc>
  <xsl:param name="convention" as="xs:string" select="'auto'"/>

  <!--
    What is parsed when no convention is asked for or declared. A route that needs tokens sets it, and one that parses
    unasked sets it to "none".
  -->
  <xsl:param name="lib:fallback-convention" as="xs:string?" select="()"/>

  <xsl:function name="parse:convention-name" as="xs:string?">
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      if ($convention eq 'auto') then notation:declared($transcript/*/tei:teiHeader)
      else lower-case($convention)[. ne 'none'] ! notation:known(., $notation:names)"/>
    <xsl:sequence select="($wanted, $lib:fallback-convention[. ne 'none'])[1]"/>
  </xsl:function>

  <!-- The table by which a transcript is parsed, as notation:table gives it, and with its "lexer". -->
  <xsl:function name="parse:table" as="map(*)" cache="yes">
    <xsl:param name="transcript" as="node()"/>
    <xsl:variable name="name" as="xs:string?" select="parse:convention-name($transcript)"/>
    <xsl:sequence select="
      if (empty($name)) then ts:fail('bad-parameter', 'The mode ts:parse needs the parameter convention.', ())
      else notation:table($name, $parse:user-table, $transcript/*/tei:teiHeader)
        => map:put('lexer', parse:lexer($name))"/>
  </xsl:function>

  <!-- A convention that the source declares stays as it is, so that it goes back as it came. -->
  <xsl:template match="tei:encodingDesc[1]" mode="ts:parse">
    <xsl:param name="parse:transcript" as="node()" select="root()" tunnel="yes"/>
    <xsl:variable name="table" as="map(*)" select="parse:table($parse:transcript)"/>
    <xsl:variable name="record-id" as="xs:string" select="parse:record-id($parse:transcript)"/>
    <xsl:variable name="record" as="element(tei:transcriptionDesc)">
      <transcriptionDesc ident="{$table?ident}" version="{$table?version}" n="{$table?name}">
        <xsl:attribute name="xml:id" select="$record-id"/>
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </xsl:variable>
    <xsl:variable name="last-line" as="text()?" select="node()[last()]/self::text()"/>
    <xsl:copy>
      <xsl:sequence select="@*, node() except $last-line, lib:indented($record, 3), $last-line"/>
    </xsl:copy>
    <!-- The user's table goes with the transcript, so that a later export needs no parameter. -->
    <xsl:if test="$parse:user-table">
      <xsl:variable name="entry" as="element()">
        <table xmlns="" ref="#{$record-id}"><xsl:copy-of select="$parse:user-table" copy-namespaces="no"/></table>
      </xsl:variable>
      <xsl:sequence select="lib:line(2), lib:keep('tei-spoken', 'convention', (), $entry)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:teiHeader[not(tei:encodingDesc)]/tei:fileDesc" mode="ts:parse">
    <xsl:param name="parse:transcript" as="node()" select="root()" tunnel="yes"/>
    <xsl:variable name="missing" as="document-node()">
      <xsl:document><encodingDesc/></xsl:document>
    </xsl:variable>
    <xsl:sequence select="."/>
    <xsl:apply-templates select="$missing/*" mode="#current">
      <xsl:with-param name="parse:transcript" select="$parse:transcript" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

</xsl:stylesheet>
