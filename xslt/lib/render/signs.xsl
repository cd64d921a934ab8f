<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a convention writes for an element is its sign. ts:render writes it and lib:subtract reads it, so that a report
  of losses cannot differ from what was written. A sign is a map with any of these entries:

    before, after  text nodes from notation:text
    content        the nodes that are rendered between them, if these are not the element's children
    letter-case    "upper" or "lower", for the letters of the content
    expressed      the attributes that the notation expresses
    lost           leftovers for what it does not, where there is more to say than that an attribute is left out
    details        attributes of elements outside the content, which have to be accounted for too

  The rules get the tunnel parameter "rendering" (notation.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="notation:sign" on-no-match="fail"/>

  <xsl:function name="notation:sign" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:apply-templates select="$element" mode="notation:sign">
      <xsl:with-param name="rendering" select="$rendering" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="notation:content" as="node()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="sign" as="map(*)"/>
    <xsl:sequence select="if (map:contains($sign, 'content')) then $sign?content else $element/node()"/>
  </xsl:function>

  <xsl:function name="notation:expressing" as="map(*)">
    <xsl:param name="sign" as="map(*)"/>
    <xsl:param name="attributes" as="attribute()*"/>
    <xsl:sequence select="map:put($sign, 'expressed', ($sign?expressed, $attributes))"/>
  </xsl:function>

  <xsl:function name="notation:losing" as="map(*)">
    <xsl:param name="sign" as="map(*)"/>
    <xsl:param name="leftovers" as="map(*)*"/>
    <xsl:sequence select="map:put($sign, 'lost', ($sign?lost, $leftovers))"/>
  </xsl:function>

  <!-- A sign with the texts of another round it. -->
  <xsl:function name="notation:within" as="map(*)">
    <xsl:param name="sign" as="map(*)"/>
    <xsl:param name="outer" as="map(*)"/>
    <xsl:sequence select="
      $sign => map:put('before', ($outer?before, $sign?before)) => map:put('after', ($sign?after, $outer?after))"/>
  </xsl:function>

  <!-- The sign of an element whose words are written, and nothing else. $what is what the convention lacks. -->
  <xsl:function name="notation:as-text" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="map {
      'expressed': $element/@*, 'lost': notation:lost($element, 'is written as plain text', $what, $rendering)}"/>
  </xsl:function>

  <!-- The sign of an element of which only the times are written. $trace is the space or nothing that it leaves. -->
  <xsl:function name="notation:left-out" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="trace" as="text()?"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:sequence select="map {
      'before': if ($element/ancestor::tei:w) then () else $trace,
      'content': $element//tei:anchor[notation:is-time(.)],
      'expressed': $element/@*,
      'lost': notation:lost($element, 'is left out', $what, $rendering)}"/>
  </xsl:function>

  <xsl:function name="notation:lost" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="fate" as="xs:string"/>
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="lacking" as="xs:string" select="
      if ($rendering?to?name = ('neutral', 'plain')) then 'plain text' else $rendering?to?ident"/>
    <xsl:variable name="why" as="xs:string" select="$fate || ', as ' || $lacking || ' has no sign for ' || $what"/>
    <xsl:sequence select="
      if ($rendering?same) then lib:leftover($node, 'lost-markup', $why)
      else lib:leftover($node, 'lost-notation', $why)"/>
  </xsl:function>

  <!-- The leftover of a node for which the nearest sign was written, or none. -->
  <xsl:function name="notation:approximated" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="spelling" as="xs:string?"/>
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="fate" as="xs:string"
      select="if ($spelling) then 'is written as ' || lib:quoted($spelling) else 'is left out'"/>
    <xsl:sequence select="notation:lost($node, $fate, $what, $rendering)"/>
  </xsl:function>

  <!-- The symbol of that type, or else the one that is near it. -->
  <xsl:function name="notation:nearest" as="element(ts:symbol)?">
    <xsl:param name="symbols" as="element(ts:symbol)*"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:sequence select="($symbols[@text][@type = $type], $symbols[@text][tokenize(@near) = $type])[1]"/>
  </xsl:function>

  <!-- The element next to another on that side, if only white space and times stand between them. -->
  <xsl:function name="notation:previous" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/preceding-sibling::node()[notation:is-content(.)][1]/self::*"/>
  </xsl:function>

  <xsl:function name="notation:next" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/following-sibling::node()[notation:is-content(.)][1]/self::*"/>
  </xsl:function>

  <xsl:function name="notation:is-content" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      $node/self::* and not(notation:is-time($node)) or $node/self::text() and normalize-space($node)"/>
  </xsl:function>

  <!-- The text nodes of an element that are speech, and not a description or a remark. -->
  <xsl:function name="notation:speech" as="text()*">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/descendant-or-self::text()[normalize-space()]
      [not(ancestor::tei:desc or ancestor::tei:note or ancestor::tei:writing)]"/>
  </xsl:function>

  <xsl:function name="notation:only-child" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="content" as="node()*" select="$element/node()[notation:is-content(.)]"/>
    <xsl:sequence select="if ($content[2]) then () else $content/self::*"/>
  </xsl:function>

</xsl:stylesheet>
