<?xml version="1.0" encoding="UTF-8"?>
<!-- Which convention is parsed, with which additions of the user's, and the record of both in the header. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The convention to parse: hiat, gat, cgat, dt, chat, generic (words and punctuation only), auto (the
    one that the file declares) or none.</xd:desc></xd:doc>
  <xsl:param name="convention" as="xs:string" select="'auto'"/>

  <xd:doc><xd:desc>The path or URI of a table whose letters, events and symbols extend or replace those of the
    convention.</xd:desc></xd:doc>
  <xsl:param name="convention-table" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The user's table. An importing stylesheet may give it in place.</xd:desc></xd:doc>
  <xsl:variable name="ts:convention-table" as="element(ts:convention)?" select="$convention-table ! (
    (lib:file-uri(.)[doc-available(.)] ! doc(.)/ts:convention,
      notation:refuse('It cannot be read, or its root is not convention in
      the namespace urn:tei-spoken.', not(lib:file-uri(.)[doc-available(.)] ! doc(.)/ts:convention))))"/>

  <!-- What is parsed when no convention is asked for or declared. A route that needs tokens sets it. -->
  <xsl:param name="lib:fallback-convention" as="xs:string?" select="()"/>

  <xsl:variable name="notation:table" as="map(*)?">
    <xsl:variable name="declared" as="xs:string*"
      select="/*/tei:teiHeader/tei:encodingDesc/tei:transcriptionDesc/@ident"/>
    <xsl:variable name="name" as="xs:string?" select="(
      if ($convention eq 'auto') then
        for $ident in $declared return $notation:names[notation:layers(.)[1]/@declared-as
          ! matches($ident, '(^|[^a-z])(' || . || ')([^a-z]|$)', 'i')]
      else lower-case($convention)[. ne 'none'], $lib:fallback-convention)[1]"/>
    <xsl:try select="
      $ts:convention-table ! notation:check(.),
      $name ! notation:table(., $ts:convention-table, $notation:source/*/tei:teiHeader) ! notation:with-lexer(.)">
      <xsl:catch errors="*:FORX0002" select="notation:refuse('Its letters or a pattern are no regular expression.', true())"/>
    </xsl:try>
  </xsl:variable>

  <xsl:function name="notation:check" as="item()*">
    <xsl:param name="table" as="element(ts:convention)"/>
    <xsl:sequence select="
      $table/ts:symbol ! notation:refuse('The symbol ' || lib:quoted(@name) || ' needs a name, a known role, and what that
      role asks for.', not(@name and (
        @role = 'none'
        or @role = ('pc', 'word', 'joiner') and (@text or @pattern)
        or @text[string()] and (@pattern or @role = 'part' or not(contains(@text, '{}'))) and (
          @role = ('pause', 'gap', 'event', 'end', 'alternative', 'lengthening', 'accent')
          or @role = ('prefix', 'suffix', 'overlap', 'mark', 'open', 'close') and @type
          or @role = ('open', 'close', 'part') and @element))))"/>
  </xsl:function>

  <xsl:function name="notation:refuse" as="item()*">
    <xsl:param name="reason" as="xs:string"/>
    <xsl:param name="wrong" as="xs:boolean"/>
    <xsl:sequence select="
      if ($wrong) then ts:fail('bad-parameter', 'The convention table is unusable. ' || $reason, $convention-table)
      else ()"/>
  </xsl:function>

  <xsl:variable name="notation:record-id" as="xs:string" select="
    lib:free-name('convention', (('convention', (2 to 9) ! ('convention-' || .)) ! id(., $notation:source)/@xml:id))"/>
  <xsl:variable name="notation:source" as="document-node()" select="/"/>

  <!-- A convention that the source declares stays as it is, so that it goes back as it came. -->
  <xsl:template name="notation:record" as="node()+">
    <xsl:variable name="record" as="element()">
      <transcriptionDesc ident="{$notation:table?ident}" version="{$notation:table?version}" n="{$notation:table?name}">
        <xsl:attribute name="xml:id" select="$notation:record-id"/>
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </xsl:variable>
    <xsl:sequence select="lib:indented($record, 3)"/>
  </xsl:template>

  <xsl:template match="tei:encodingDesc[1]" mode="ts:parse">
    <xsl:copy>
      <xsl:variable name="end" as="text()?" select="node()[last()]/self::text()"/>
      <xsl:sequence select="@*, node() except $end"/>
      <xsl:call-template name="notation:record"/>
      <xsl:sequence select="$end"/>
    </xsl:copy>
    <!-- The user's table goes with the transcript, so that a later export needs no parameter. -->
    <xsl:for-each select="$ts:convention-table">
      <xsl:variable name="entry" as="element()">
        <table xmlns="" ref="#{$notation:record-id}"><xsl:copy-of select="." copy-namespaces="no"/></table>
      </xsl:variable>
      <xsl:sequence select="lib:line(2), lib:keep('tei-spoken', 'convention', (), $entry)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="tei:teiHeader[not(tei:encodingDesc)]/tei:fileDesc" mode="ts:parse">
    <xsl:variable name="empty" as="document-node()">
      <xsl:document><encodingDesc/></xsl:document>
    </xsl:variable>
    <xsl:sequence select="."/>
    <xsl:apply-templates select="$empty/*" mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
