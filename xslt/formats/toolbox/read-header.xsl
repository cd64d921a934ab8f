<?xml version="1.0" encoding="UTF-8"?>
<!--
  The header of a text, with what xenoData keeps of its layout:

    <database text="id" record="ref" start="ELANBegin">    the scheme's markers, and the header lines as fields
    <head>                                  the entries (records.xsl) before the first record, as fields without values
    <record ref="#a1 #a2">                  those of the records that have the same
    <wrap ref="#a1" words="4 5"/>           how many words each bundle has, but for the last
    <hyphen ref="#a1.2.2"/>                 the morphemes that follow a column of hyphens
    <order ref="#a2 #a1"/>                  the records, if they may not be in time order
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $top are the header lines of the file. Text without a marker among them is a comment on its first text. -->
  <xsl:function name="toolbox:header" as="element()*">
    <xsl:param name="top" as="element(field)*"/>
    <xsl:param name="head" as="map(*)*"/>
    <xsl:param name="media" as="map(*)*"/>
    <xsl:for-each select="$head[?holds eq 'title']">
      <title xmlns="http://www.tei-c.org/ns/1.0">{toolbox:value(?field)}</title>
    </xsl:for-each>
    <xsl:for-each select="$top ! toolbox:value(if (@marker eq '') then . else substring-after(., '&#10;'))[.]">
      <note xmlns="http://www.tei-c.org/ns/1.0" type="comment">{.}</note>
    </xsl:for-each>
    <xsl:for-each select="$head[?holds eq 'value'][?field/text()]">
      <note xmlns="http://www.tei-c.org/ns/1.0" type="property" n="{?marker}">{toolbox:value(?field)}</note>
    </xsl:for-each>
    <xsl:for-each-group select="$media" group-by="?n">
      <xsl:sort select="?n"/>
      <xsl:variable name="values" as="map(*)"
        select="map:merge(current-group() ! map:entry(?holds, toolbox:value(?field)))"/>
      <media xmlns="http://www.tei-c.org/ns/1.0">
        <xsl:sequence select="lib:media-attributes($values?url, $values?mime-type)"/>
        <xsl:for-each select="$values?offset">
          <desc type="time-origin">{xs:integer(.) * 0.001}</desc>
        </xsl:for-each>
      </media>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="toolbox:xenodata" as="element(tei:xenoData)">
    <xsl:param name="top" as="element(field)*"/>
    <xsl:param name="head" as="map(*)*"/>
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="scheme" as="map(*)"/>
    <xsl:variable name="entries" as="element()+">
      <database>
        <xsl:for-each select="('text', 'record', 'start', 'end', 'speaker')[exists($scheme(.))]">
          <xsl:attribute name="{.}" select="$scheme(.)"/>
        </xsl:for-each>
        <xsl:for-each select="$top[@marker ne '']">
          <field marker="{@marker}">{toolbox:value(tokenize(., '\n')[1])}</field>
        </xsl:for-each>
      </database>
      <head><xsl:sequence select="$head ! toolbox:kept-field(.)"/></head>
      <xsl:for-each-group select="$records" composite="yes"
        group-by="?entries ! (?marker, ?holds, string(?n), toolbox:kept-picture(.))">
        <record ref="{current-group() ! ('#' || ?id)}">
          <xsl:sequence select="?entries ! toolbox:kept-field(.)"/>
        </record>
      </xsl:for-each-group>
      <xsl:for-each select="$records">
        <xsl:variable name="lines" as="element(field)*" select="?entries[?holds eq 'words']?field"/>
        <xsl:if test="$lines[2]">
          <wrap ref="#{?id}" words="{$lines[position() lt last()] ! toolbox:size(.)}"/>
        </xsl:if>
      </xsl:for-each>
      <xsl:if test="exists($records?lines?after-hyphens)">
        <hyphen ref="{$records?lines?after-hyphens ! ('#' || .)}"/>
      </xsl:if>
      <xsl:variable name="starts" as="xs:decimal*" select="$records?start"/>
      <xsl:if test="exists($records ! (?start, ?end))
        and not(count($starts) eq count($records) and lib:ascending($starts) and lib:all-distinct($starts))">
        <order ref="{$records ! ('#' || ?id)}"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:keep('toolbox', 'layout', (), $entries)"/>
  </xsl:function>

  <xsl:function name="toolbox:kept-field" as="element(field)">
    <xsl:param name="entry" as="map(*)"/>
    <field marker="{$entry?marker}" holds="{$entry?holds}">
      <xsl:where-populated>
        <xsl:attribute name="n" select="$entry?n"/>
        <xsl:attribute name="picture" select="toolbox:kept-picture($entry)"/>
      </xsl:where-populated>
    </field>
  </xsl:function>

  <xsl:function name="toolbox:kept-picture" as="xs:string">
    <xsl:param name="entry" as="map(*)"/>
    <xsl:sequence select="if ($entry?holds = ('start', 'end')) then toolbox:picture($entry?field) else ''"/>
  </xsl:function>

</xsl:stylesheet>
