<?xml version="1.0" encoding="UTF-8"?>
<!-- Segments: the stretches of an annotation between its anchors. An anchor with a @type is no boundary. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Each stretch as a map of its "number", its "text", and the ids of the anchors' points at its "start" and "end".
    The first stretch has no start, and the last no end.
  -->
  <xsl:function name="lib:stretches" as="map(*)+">
    <xsl:param name="rendered" as="node()*"/>
    <xsl:variable name="content" as="node()*" select="$rendered[not(self::tei:anchor/@type)]"/>
    <xsl:variable name="points" as="xs:string*" select="$content[self::tei:anchor] ! string(lib:target(@synch))"/>
    <xsl:for-each-group select="lib:text(''), $content" group-starting-with="tei:anchor">
      <xsl:variable name="number" as="xs:integer" select="position()"/>
      <xsl:sequence select="map {'number': $number, 'text': string-join(tail(current-group())),
        'start': $points[$number - 1], 'end': $points[$number]}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The first segment has the annotation's id. Each later one adds its number, and names that id in @continues. -->
  <xsl:function name="lib:segments" as="element(ts:annotation)*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="rendered" as="node()*"/>
    <xsl:param name="id" as="xs:string"/>
    <!-- In other people's TEI, a silence between two anchors was no annotation. -->
    <xsl:variable name="is-foreign" as="xs:boolean" select="lib:origin($carrier/ancestor::tei:TEI[1]) = 'tei'"/>
    <xsl:for-each select="lib:stretches($rendered)">
      <xsl:variable name="start" as="xs:string" select="if (exists(?start)) then ?start else lib:start($carrier)"/>
      <xsl:variable name="end" as="xs:string" select="if (exists(?end)) then ?end else lib:end($carrier)"/>
      <xsl:if test="if ($is-foreign) then normalize-space(?text) else ?text or $start ne $end">
        <ts:annotation id="{lib:segment-id($id, ?number)}" start="{$start}" end="{$end}">
          <xsl:if test="?number gt 1">
            <xsl:attribute name="continues" select="$id"/>
          </xsl:if>
          <xsl:value-of select="?text"/>
        </ts:annotation>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- A recogniser's segments are words, and the space between two belongs to neither. -->
  <xsl:function name="lib:trimmed-segment" as="element(ts:annotation)">
    <xsl:param name="segment" as="element(ts:annotation)"/>
    <ts:annotation><xsl:sequence select="$segment/@*"/>{normalize-space($segment)}</ts:annotation>
  </xsl:function>

  <xsl:function name="lib:segment-id" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:sequence select="if ($number eq 1) then $id else $id || '-' || $number"/>
  </xsl:function>

  <!--
    Of an annotation that takes its times from its parent, only the stretches between two anchors have times. The signs
    and codes before a stretch's first word take none.
  -->
  <xsl:function name="lib:inner-segments" as="element(ts:annotation)*">
    <xsl:param name="rendered" as="node()*"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:for-each select="lib:stretches($rendered)[?start ne ?end]">
      <xsl:variable name="text" as="xs:string"
        select="replace(normalize-space(?text), '^((\[[^\]]*\]|\p{P}+) )+', '')"/>
      <xsl:if test="$text">
        <ts:annotation id="{lib:segment-id($id, ?number)}" start="{?start}" end="{?end}">{$text}</ts:annotation>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- The segments of CHAT's %wor are the words of the utterances. -->
  <xsl:function name="lib:timed-word-attributes" as="attribute()*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:if test="lib:tier-term($category, 'type') = 'wor'">
      <xsl:sequence select="lib:tier-attributes($category)[name() eq 'parent']"/>
      <xsl:attribute name="parent-source" select="'guessed'"/>
      <xsl:attribute name="relation" select="'inclusion'"/>
      <xsl:attribute name="type" select="'words'"/>
      <xsl:attribute name="kind" select="'word'"/>
    </xsl:if>
  </xsl:function>

  <!-- Where the annotations of a tier stay whole, their segments go to a further tier with these attributes. -->
  <xsl:function name="lib:segment-tier-attributes" as="attribute()+">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:attribute name="id" select="$category/@xml:id || '-segments'"/>
    <xsl:attribute name="name" select="($category/@n, $category/@xml:id)[1] || ' (segments)'"/>
    <xsl:attribute name="role" select="'annotation'"/>
    <xsl:attribute name="type" select="'segments'"/>
    <xsl:attribute name="derived" select="'segments'"/>
    <xsl:sequence select="lib:speaker-attributes($category)"/>
  </xsl:function>

</xsl:stylesheet>
