<?xml version="1.0" encoding="UTF-8"?>
<!-- Input that is not the source document: the text of a text format, and files that a parameter names. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>For formats that are not XML: the path or URI of the file to read. Start Saxon with -it
    in place of -s.</xd:desc></xd:doc>
  <xsl:param name="source" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>For formats that are not XML: the text itself, in place of "source".</xd:desc></xd:doc>
  <xsl:param name="source-text" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The file name of the input, for targets that record it. The driver sets it.</xd:desc></xd:doc>
  <xsl:param name="source-name" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The file name of the output, for targets that name other things after it. The driver sets
    it.</xd:desc></xd:doc>
  <xsl:param name="output-name" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The input of a reader whose format is not XML, with LF for every line end and no byte order mark.
    A control character that XML cannot hold stands as its picture, so U+0015 becomes U+2415.</xd:desc></xd:doc>
  <xsl:function name="ts:source-text" as="xs:string">
    <xsl:variable name="raw" as="xs:string" select="
      if (exists($source-text)) then $source-text
      else if (empty($source))
      then ts:fail('no-source', 'Name the file to read in the parameter &quot;source&quot;.', ())
      else unparsed-text(lib:file-uri($source))"/>
    <xsl:value-of>
      <xsl:analyze-string select="$raw => replace('^&#xFEFF;', '') => replace('\r\n?', '&#10;')"
        regex="[^\t\n -&#xD7FF;&#xE000;-&#xFFFD;&#x10000;-&#x10FFFF;]">
        <xsl:matching-substring>{
          codepoints-to-string(string-to-codepoints(.) ! (if (. lt 32) then 9216 + . else 65533))
        }</xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- Reports the control pictures in a text, once the reader has taken out those that its format defines. -->
  <xsl:function name="lib:report-controls" as="empty-sequence()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="picture" as="xs:string" select="'[&#x2400;-&#x241F;]'"/>
    <xsl:if test="matches($text, $picture)">
      <xsl:sequence select="ts:warn('control-character',
        'XML cannot hold control characters; each stands as its picture (U+2400 to U+241F).',
        tokenize($text, '\n') ! (if (matches(., $picture)) then map {'line': position()} else ()))"/>
    </xsl:if>
  </xsl:function>

  <!-- A path typed on the command line is meant from the working folder, not from the stylesheet. -->
  <xsl:function name="lib:file-uri" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:variable name="absolute" as="xs:string" select="
      if (matches($path, '^(/|[A-Za-z]:)')) then $path
      else string-join((environment-variable('PWD'), $path), '/')"/>
    <xsl:sequence select="
      if (matches($path, '^[A-Za-z][A-Za-z0-9+.-]+:')) then $path
      else 'file:' || '/'[matches($absolute, '^[A-Za-z]:')]
        || string-join(tokenize($absolute, '[/\\]') ! replace(encode-for-uri(.), '%3A', ':'), '/')"/>
  </xsl:function>

  <!-- The document that a parameter holds or names. -->
  <xsl:function name="lib:document" as="document-node()?">
    <xsl:param name="parameter" as="item()?"/>
    <xsl:sequence select="$parameter ! (
      if (. instance of node()) then root(.)
      else if (doc-available(lib:file-uri(string(.)))) then doc(lib:file-uri(string(.)))
      else ts:fail('unreadable-file', lib:quoted(string(.)) || ' is missing, or is not well-formed XML.', ()))"/>
  </xsl:function>

  <!-- Checks at the door, so that a wrong document gets a sentence and not a type error from deep inside. -->
  <xsl:function name="lib:expect-root" as="element()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="name" as="xs:QName"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if (node-name($document/*) eq $name) then $document/*
      else ts:fail('wrong-format', 'This is not ' || $kind || ': its root element is ' || name($document/*)
        || namespace-uri($document/*)[.] ! (' in the namespace ' || .) || ', not ' || local-name-from-QName($name)
        || namespace-uri-from-QName($name)[.] ! (' in the namespace ' || .) || '.', $document/*)"/>
  </xsl:function>

</xsl:stylesheet>
