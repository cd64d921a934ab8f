<?xml version="1.0" encoding="UTF-8"?>
<!-- JSON as programs really write it, its lines, and the fields in it for which TEI has no place. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:json" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <!-- Python writes NaN and Infinity, which JSON does not have. -->
    <xsl:variable name="legal" as="xs:string" select="if (contains($text, 'NaN') or contains($text, 'Infinity'))
      then replace($text, '([^\\]&quot;\s*:\s*)(NaN|-?Infinity)(\s*[,}])', '$1null$3') else $text"/>
    <!-- A streaming recogniser prints one object after another. In JSON a comma would part them. -->
    <xsl:variable name="listed" as="xs:string" select="
      if (matches($legal, '\}[ \t]*\n\s*\{')) then '[' || replace($legal, '\}([ \t]*\n\s*\{)', '},$1') || ']'
      else $legal"/>
    <xsl:try select="json-to-xml($listed, map {'fallback': whisper:illegal-character#1})/*">
      <xsl:catch errors="err:FOJS0001">
        <xsl:variable name="reason" as="xs:string"
          select="replace($err:description, '^Invalid JSON input( on line [0-9]+)?: ', '')"/>
        <xsl:variable name="line" as="xs:integer?"
          select="(analyze-string($err:description, 'on line ([0-9]+)')//fn:group)[1]"/>
        <xsl:sequence select="ts:fail('bad-json', 'This is not well-formed JSON, or is cut off: ' || $reason,
          map {'line': ($line, 1)[1]})"/>
      </xsl:catch>
    </xsl:try>
  </xsl:function>

  <xsl:function name="whisper:illegal-character" as="xs:string">
    <xsl:param name="escape" as="xs:string"/>
    <xsl:sequence select="ts:warn('control-character', 'XML cannot hold a character; it stands as U+FFFD.',
      map {'line': whisper:first-line-with(lower-case($escape)), 'text': $escape})"/>
    <xsl:sequence select="'&#xFFFD;'"/>
  </xsl:function>

  <xsl:function name="whisper:first-line-with" as="xs:integer" cache="yes">
    <xsl:param name="escape" as="xs:string"/>
    <xsl:sequence select="count(tokenize(substring-before(lower-case($whisper:text), $escape) || '.', '\n'))"/>
  </xsl:function>

  <xsl:variable name="whisper:text" as="xs:string" select="ts:source-text()"/>
  <xsl:variable name="whisper:source" as="element()" select="whisper:json($whisper:text)"/>

  <!-- The line of each object, which is that of the brace with the same number outside the strings. -->
  <xsl:variable name="whisper:lines" as="map(xs:string, xs:integer)">
    <xsl:variable name="lines" as="xs:integer*">
      <xsl:for-each select="tokenize($whisper:text, '\n')">
        <xsl:variable name="number" as="xs:integer" select="position()"/>
        <xsl:if test="contains(., '{')">
          <xsl:variable name="bare" as="xs:string"
            select="replace(., '\\.', '') => replace('&quot;[^&quot;]*&quot;', '')"/>
          <xsl:sequence select="tail(tokenize($bare, '\{')) ! $number"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge(for-each-pair($whisper:source/descendant-or-self::fn:map, $lines,
      function ($object, $line) {map:entry(generate-id($object), $line)}))"/>
  </xsl:variable>

  <xsl:variable name="whisper:is-one-line" as="xs:boolean" select="not(matches($whisper:text, '\n[^\n]'))"/>

  <!-- An object that we have rewritten says where it was. -->
  <xsl:function name="whisper:line" as="xs:integer">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="
      if ($whisper:is-one-line) then 1
      else if ($item/@whisper:line) then xs:integer($item/@whisper:line)
      else ($whisper:lines(generate-id($item)), $item/parent::* ! whisper:line(.), 1)[1]"/>
  </xsl:function>

  <!-- From a field for which TEI has no place to its value. -->
  <xsl:mode name="whisper:value" on-no-match="fail"/>

  <xsl:template match="fn:null" mode="whisper:value" as="empty-sequence()"/>

  <xsl:template match="*" mode="whisper:value" as="element(value)">
    <value key="{@key}">{.}</value>
  </xsl:template>

  <!-- An object that has a key twice cannot be written as JSON again. -->
  <xsl:template match="fn:map[*] | fn:array[*]" mode="whisper:value" as="element(value)">
    <value key="{@key}">
      <xsl:try select="xml-to-json(.)">
        <xsl:catch select="string-join(descendant::text(), ' ')"/>
      </xsl:try>
    </value>
  </xsl:template>

</xsl:stylesheet>
