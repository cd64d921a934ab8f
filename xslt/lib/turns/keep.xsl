<?xml version="1.0" encoding="UTF-8"?>
<!--
  How the file was typed, for xenoData. No entry holds any speech or time:

    dialect   the usual head and tail of a turn, its label without a stamp, the form of a stamp within a turn, the
              indent of a further line, and whether blank lines part the turns (see dialects.xsl)
    turn      a head or tail that is not the usual one; the brackets of an event; that it is an aside
    stamp     the form of a stamp within a turn, if it is not the usual one
    overlap   the number of an overlap, which lies between two points
    order     the turns in the order of the file, if that is not the order of their times
    preamble  the kind of each of its lines, and how it was labelled
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $reading is that of turn:reading. -->
  <xsl:function name="turn:kept" as="element()?">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <xsl:param name="keeps-order" as="xs:boolean"/>
    <xsl:variable name="turns" as="element(turns)" select="$reading?turns"/>
    <xsl:variable name="talk" as="element(turn)*" select="$turns/turn[not(@heading)]"/>
    <xsl:variable name="labelled" as="element(turn)*" select="$talk[contains(@head, '@')]"/>
    <xsl:variable name="models" as="element(turn)*" select="if ($labelled) then $labelled else $talk"/>
    <xsl:variable name="head" as="xs:string" select="string(turn:commonest($models ! @head))"/>
    <xsl:variable name="tail" as="xs:string" select="string(turn:commonest($models ! @tail))"/>
    <xsl:variable name="stamp" as="xs:string?" select="turn:commonest($talk ! stamp/@form)"/>
    <xsl:variable name="entries" as="element()+">
      <dialect head="{$head}" tail="{$tail}">
        <xsl:where-populated>
          <xsl:attribute name="name" select="$turns/@dialect"/>
          <xsl:attribute name="label" select="turn:commonest($labelled[not(@start or @n)] ! @head)"/>
          <xsl:attribute name="stamp" select="$stamp"/>
        </xsl:where-populated>
        <xsl:sequence select="$reading?layout"/>
      </dialect>
      <xsl:where-populated>
        <preamble>
          <xsl:for-each select="$reading?preamble"><line><xsl:sequence select="@*"/></line></xsl:for-each>
        </preamble>
      </xsl:where-populated>
      <xsl:for-each select="$talk[@head ne $head or @tail ne $tail or @brackets or unread]">
        <turn ref="#{@id}">
          <xsl:sequence select="@head, @tail, @brackets"/>
          <xsl:if test="unread">
            <xsl:attribute name="unread" select="true()"/>
          </xsl:if>
        </turn>
      </xsl:for-each>
      <xsl:for-each select="$talk ! aside">
        <turn ref="#{@id}" aside="true"><xsl:sequence select="@head, @tail"/></turn>
      </xsl:for-each>
      <xsl:for-each select="$talk ! stamp[@form ne $stamp]">
        <stamp ref="#T{$positions(@id)}" form="{@form}"/>
      </xsl:for-each>
      <xsl:for-each-group select="$talk ! mark[not(@shared)]" group-by="@overlap">
        <overlap ref="#T{$positions(@id)}" to="#T{$positions(current-group()[2]/@id)}" n="{@number}"/>
      </xsl:for-each-group>
      <xsl:if test="$keeps-order">
        <order ids="{$talk ! @id}"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:keep('text', 'layout', (), $entries)"/>
  </xsl:function>

  <!-- The turns that do not begin after the one before. -->
  <xsl:function name="turn:out-of-order" as="element(turn)*">
    <xsl:param name="turns" as="element(turn)*"/>
    <xsl:param name="positions" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="for-each-pair($turns, tail($turns),
      function ($before, $turn) {$turn[$positions(turn:start-key(.)) le $positions(turn:start-key($before))]})"/>
  </xsl:function>

  <xsl:function name="turn:commonest" as="xs:string?">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:for-each-group select="$values" group-by=".">
      <xsl:sort select="count(current-group())" order="descending"/>
      <xsl:sequence select="if (position() eq 1) then . else ()"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
