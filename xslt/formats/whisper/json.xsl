<?xml version="1.0" encoding="UTF-8"?>
<!-- JSON as Python writes it, and the fields in it for which TEI has no place. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="whisper:json" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <!-- Python writes NaN and Infinity, which JSON does not have. -->
    <xsl:variable name="legal" as="xs:string" select="if (contains($text, 'NaN') or contains($text, 'Infinity'))
      then replace($text, '([^\\]&quot;:\s*)(NaN|-?Infinity)(\s*[,}])', '$1null$3') else $text"/>
    <xsl:try select="json-to-xml($legal, map {'fallback': whisper:illegal-character#1})/*">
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
    <xsl:sequence select="
      ts:warn('control-character', 'XML cannot hold a character; it stands as U+FFFD.', $escape), '&#xFFFD;'"/>
  </xsl:function>

  <!-- The fields of an object other than the known ones, or the item itself if it is a plain value. -->
  <xsl:function name="whisper:values" as="element(value)*">
    <xsl:param name="item" as="element()?"/>
    <xsl:param name="known-keys" as="xs:string*"/>
    <xsl:apply-templates select="$item/*[not(@key = $known-keys)], $item[text()]" mode="whisper:value"/>
  </xsl:function>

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
