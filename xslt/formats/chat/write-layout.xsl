<?xml version="1.0" encoding="UTF-8"?>
<!-- Prints the opening headers, in the order and with the spacing that xenoData knows of. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:header-lines" as="xs:string*">
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="layout" as="element(header)*" select="$file?layout[self::header]"/>
    <xsl:variable name="names" as="xs:string*" select="$layout ! string(@name)"/>
    <xsl:variable name="keys" as="xs:string*" select="$layout ! (@name || @ref)"/>
    <xsl:variable name="lines" as="map(*)*">
      <xsl:for-each-group select="$headers ! map {'header': ., 'number': position()}"
        group-by="?header/(@name || @ref)">
        <xsl:variable name="known" as="xs:integer*" select="index-of($keys, current-grouping-key())"/>
        <!-- A new header follows the last of its name, and one about a speaker the last @ID. -->
        <xsl:variable name="leader" as="xs:string" select="if (?header/@ref) then 'ID' else ?header/@name"/>
        <xsl:variable name="last" as="xs:integer?"
          select="if (?header/@ref or exists($known)) then index-of($names, $leader)[last()] else ()"/>
        <xsl:for-each select="current-group()">
          <xsl:variable name="n" as="xs:integer" select="position()"/>
          <xsl:variable name="place" as="xs:integer?" select="$known[$n]"/>
          <xsl:sequence select="map {
            'order': (($place, $last, count($layout) + 1)[1], ?number),
            'text': chat:header-line(?header, $layout[$place], $file)}"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="sort($lines, (), function ($line) {$line?order})?text"/>
  </xsl:function>

  <xsl:function name="chat:header-line" as="xs:string">
    <xsl:param name="header" as="element(header)"/>
    <xsl:param name="entry" as="element(header)?"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="value" as="xs:string" select="chat:shaped($header, $entry[not(@ref)]/@shape)"/>
    <xsl:sequence select="
      if ($file?native) then chat:with-controls(chat:line('@' || $header/@name, $value, $entry/@gap))
      else chat:line('@' || $header/@name, normalize-space($value), ())"/>
  </xsl:function>

  <!-- A list with the commas and spaces that it had, if it still has as many words in each entry. -->
  <xsl:function name="chat:shaped" as="xs:string">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="shape" as="xs:string?"/>
    <xsl:sequence select="
      if (exists($shape) and deep-equal(chat:entry-sizes($shape), chat:entry-sizes($list)))
      then string-join(for-each-pair((tokenize($shape, '_'), ''), (chat:words($list), ''), concat#2))
      else $list"/>
  </xsl:function>

  <xsl:function name="chat:entry-sizes" as="xs:integer*">
    <xsl:param name="list" as="xs:string"/>
    <xsl:sequence select="chat:entries($list) ! count(tokenize(.))"/>
  </xsl:function>

  <!-- The fields of @ID with the spaces and bars that they had, unless a field beyond these now has a value. -->
  <xsl:function name="chat:id-value" as="xs:string">
    <xsl:param name="fields" as="xs:string+"/>
    <xsl:param name="shape" as="xs:string?"/>
    <xsl:variable name="shapes" as="xs:string*" select="tokenize($shape, '\|')"/>
    <xsl:variable name="fits" as="xs:boolean"
      select="exists($shapes) and not(string-join(subsequence($fields, count($shapes) + 1)))"/>
    <xsl:value-of separator="|" select="
      if ($fits)
      then (chat:shaped($fields[1], $shapes[1]), for-each-pair((tail($fields), ''), tail($shapes), chat:id-field#2))
      else ($fields, '')"/>
  </xsl:function>

  <xsl:function name="chat:id-field" as="xs:string">
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="shape" as="xs:string"/>
    <xsl:sequence select="
      if (contains($shape, '_')) then substring-before($shape, '_') || $field || substring-after($shape, '_')
      else ($field[.], $shape)[1]"/>
  </xsl:function>

</xsl:stylesheet>
