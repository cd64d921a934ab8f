<?xml version="1.0" encoding="UTF-8"?>
<!-- Files that the user names. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A path typed on the command line is meant from the working folder, not from the stylesheet. -->
  <xsl:function name="lib:file-uri" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="matches($path, '^[A-Za-z][A-Za-z0-9+.-]+:')">{$path}</xsl:when>
      <xsl:when test="matches($path, '^[A-Za-z]:')">file:/{lib:escaped-path($path)}</xsl:when>
      <xsl:when test="starts-with($path, '/')">file:{lib:escaped-path($path)}</xsl:when>
      <xsl:when test="system-property('user.dir')">{
        lib:file-uri(replace(system-property('user.dir'), '[/\\]$', '') || '/' || $path)
      }</xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:fail('unreadable-file', 'The working folder is not known here. Give the whole path of '
          || $path || '.', ())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:escaped-path" as="xs:string">
    <xsl:param name="path" as="xs:string"/>
    <xsl:sequence select="string-join(tokenize($path, '[/\\]') ! replace(encode-for-uri(.), '%3A', ':'), '/')"/>
  </xsl:function>

  <xsl:function name="lib:file-name" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="lib:unescaped(replace($uri, '^.*/', ''))"/>
  </xsl:function>

  <!-- A file's name without its extension. -->
  <xsl:function name="lib:stem" as="xs:string?">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="$name ! replace(., '(.)\.[^.]*$', '$1')"/>
  </xsl:function>

  <!-- The names of the folders that a file lies in, from the top. -->
  <xsl:function name="lib:folders" as="xs:string*">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="tail(tokenize(resolve-uri('.', $uri), '/')[. ne '']) ! lib:unescaped(.)"/>
  </xsl:function>

  <!-- The steps from one folder to another, each given as by lib:folders. -->
  <xsl:function name="lib:path-between" as="xs:string*">
    <xsl:param name="from" as="xs:string*"/>
    <xsl:param name="to" as="xs:string*"/>
    <xsl:variable name="shared" as="xs:integer"
      select="count((1 to count($from))[deep-equal(subsequence($from, 1, .), subsequence($to, 1, .))])"/>
    <xsl:sequence select="subsequence($from, $shared + 1) ! '..', subsequence($to, $shared + 1)"/>
  </xsl:function>

  <!-- The inverse of encode-for-uri. XPath has no way from bytes to text, so UTF-8 is decoded here. -->
  <xsl:function name="lib:unescaped" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$uri" regex="%[2-7][0-9A-Fa-f]|%[C-Fc-f][0-9A-Fa-f](%[89ABab][0-9A-Fa-f])+">
        <xsl:matching-substring>
          <xsl:variable name="bytes" as="xs:integer+" select="tail(tokenize(upper-case(.), '%')) ! lib:hex(.)"/>
          <xsl:variable name="first-bits" as="xs:integer" select="$bytes[1] mod (128, 32, 16, 8)[count($bytes)]"/>
          <xsl:value-of select="codepoints-to-string(
            fold-left(tail($bytes), $first-bits, function ($code, $byte) {$code * 64 + $byte mod 64}))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="lib:hex" as="xs:integer">
    <xsl:param name="digits" as="xs:string"/>
    <xsl:sequence select="fold-left(string-to-codepoints($digits), 0,
      function ($sum, $digit) {$sum * 16 + index-of(string-to-codepoints('0123456789ABCDEF'), $digit) - 1})"/>
  </xsl:function>

  <!-- The document that a parameter holds or names. -->
  <xsl:function name="lib:document" as="document-node()?">
    <xsl:param name="parameter" as="item()?"/>
    <xsl:sequence select="$parameter ! (
      if (. instance of node()) then root(.)
      else if (doc-available(lib:file-uri(string(.)))) then doc(lib:file-uri(string(.)))
      else ts:fail('unreadable-file', lib:quoted(string(.)) || ' is missing, or is not well-formed XML.', ()))"/>
  </xsl:function>

  <xsl:function name="lib:text-at" as="xs:string">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:try select="unparsed-text($uri)">
      <xsl:catch>
        <xsl:if test="ends-with(lower-case($uri), '.docx')">
          <xsl:sequence select="ts:fail('bad-encoding', 'A Word document is an archive. Unpack it, and give its part
            word/document.xml.', lib:unescaped($uri))"/>
        </xsl:if>
        <xsl:variable name="text" as="xs:string?" select="lib:unchecked-text($uri)"/>
        <xsl:sequence select="
          if (empty($text)) then ts:fail('unreadable-input', 'The file cannot be read.', lib:unescaped($uri))
          else if (not(contains($text, '&#xFFFD;'))) then $text
          else ts:fail('bad-encoding', 'The file is not UTF-8. The command tei-spoken reads other encodings.',
            lib:unescaped($uri))"/>
      </xsl:catch>
    </xsl:try>
  </xsl:function>

  <!--
    unparsed-text() refuses control characters, such as CHAT's bullets, and Saxon's collections let them through. Their
    query cannot spell every sign, so it may find files with similar names too. Bad bytes stand as U+FFFD.
  -->
  <xsl:function name="lib:unchecked-text" as="xs:string?">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="lib:file-name($uri)"/>
    <xsl:variable name="query" as="xs:string" select="
      resolve-uri('.', $uri) || '?match=' || replace($name, '[^A-Za-z0-9]', '.') || ';content-type=text/plain'"/>
    <xsl:try>
      <xsl:variable name="position" as="xs:integer?"
        select="index-of(uri-collection($query) ! lib:file-name(.), $name)"/>
      <xsl:try select="collection($query)[$position]">
        <xsl:catch select="$position ! '&#xFFFD;'"/>
      </xsl:try>
      <xsl:catch/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
