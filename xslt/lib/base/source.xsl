<?xml version="1.0" encoding="UTF-8"?>
<!-- The input of a reader: the text of a text format, or the root of an XML one, and the names of the files. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The path or URI of the file to read, for convert.xsl and for formats that are not XML. Start Saxon
    with -it in place of -s.</xd:desc></xd:doc>
  <xsl:param name="source" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The text of the input itself. For a format that is not XML, you can give it in place of
    "source".</xd:desc></xd:doc>
  <xsl:param name="source-text" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The file name of the input, for targets that record it. The driver sets it.</xd:desc></xd:doc>
  <xsl:param name="source-name" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The file name of the output, for targets that name other things after it. The driver sets
    it.</xd:desc></xd:doc>
  <xsl:param name="output-name" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Gives a reader the text of an input that is not XML. Every line ends in a line feed, and there is no
    byte order mark. A control character that XML cannot hold is replaced by its picture, so U+0015 becomes
    U+2415.</xd:desc></xd:doc>
  <xsl:function name="ts:source-text" as="xs:string">
    <xsl:variable name="raw" as="xs:string" select="
      if (exists($source-text)) then $source-text
      else if (exists($source)) then lib:text-at(lib:file-uri($source))
      else ts:fail('no-source', 'Name the file to read in the parameter &quot;source&quot;.', ())"/>
    <xsl:variable name="unmarked" as="xs:string" select="replace($raw, '^&#xFEFF;', '')"/>
    <!-- A file that has been given Windows' line ends twice has two carriage returns in each. -->
    <xsl:variable name="text" as="xs:string"
      select="if (contains($unmarked, '&#13;')) then replace($unmarked, '\r(\r?\n)?', '&#10;') else $unmarked"/>
    <xsl:sequence select="
      if (lib:is-ordinary-text($text)) then $text else lib:with-control-pictures(lib:without-end-mark($text))"/>
  </xsl:function>

  <!-- Programs of DOS end a file with Ctrl-Z, which a stylesheet cannot spell. -->
  <xsl:function name="lib:without-end-mark" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="last" as="xs:integer" select="string-length($text)"/>
    <xsl:sequence select="
      if (string-to-codepoints(substring($text, $last)) = 26) then substring($text, 1, $last - 1) else $text"/>
  </xsl:function>

  <!-- True of most texts, and quicker than a search for what they lack: a control character, or a picture of one. -->
  <xsl:function name="lib:is-ordinary-text" as="xs:boolean" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '^[\t\n -&#x23FF;&#x2420;-&#xD7FF;]*$')"/>
  </xsl:function>

  <xsl:function name="lib:with-control-pictures" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="[^\t\n -&#xD7FF;&#xE000;-&#xFFFD;&#x10000;-&#x10FFFF;]">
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
    <xsl:if test="not(lib:is-ordinary-text($text)) and matches($text, $picture)">
      <xsl:sequence select="ts:warn('control-character',
        'XML cannot hold control characters; each stands as its picture (U+2400 to U+241F).',
        tokenize($text, '\n') ! (if (matches(., $picture)) then map {'line': position()} else ()))"/>
    </xsl:if>
  </xsl:function>

  <!-- Checks at the door, so that a wrong document gets a sentence and not a type error from deep inside. -->
  <xsl:function name="lib:expect-root" as="element()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="name" as="xs:QName"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="found" as="xs:string"
      select="lib:in-namespace(name($document/*), namespace-uri($document/*))"/>
    <xsl:variable name="expected" as="xs:string"
      select="lib:in-namespace(local-name-from-QName($name), namespace-uri-from-QName($name))"/>
    <xsl:sequence select="
      if (node-name($document/*) eq $name) then $document/*
      else ts:fail('wrong-format', 'This is not ' || $kind || ': its root element is ' || $found || ', not '
        || $expected || '.', $document/*)"/>
  </xsl:function>

  <xsl:function name="lib:in-namespace" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="namespace" as="xs:string"/>
    <xsl:sequence select="if ($namespace) then $name || ' in the namespace ' || $namespace else $name"/>
  </xsl:function>

</xsl:stylesheet>
