<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids and pointers in other people's TEI: pointers lack "#", and ids may be repeated or illegal. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="norm:id" match="*[@xml:id]" use="normalize-space(@xml:id)"/>

  <!-- The text that a node belongs to. For the header of a corpus, that is the corpus. -->
  <xsl:function name="norm:text" as="element()">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/ancestor-or-self::*[self::TEI or self::teiCorpus][1]"/>
  </xsl:function>

  <!-- What pointers name. Of several elements with one id, the one in the same block is meant, or else the first. -->
  <xsl:function name="norm:targets" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:sequence select="tokenize($pointers) ! norm:target(lib:target(.), $pointers)"/>
  </xsl:function>

  <xsl:function name="norm:target" as="element()?">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="pointer" as="attribute()"/>
    <xsl:variable name="named" as="element()*" select="key('norm:id', $id, root($pointer))"/>
    <xsl:sequence select="
      if (not($named[2])) then $named
      else ($pointer/ancestor::*[norm:is-block(.)][1]/key('norm:id', $id, .),
        key('norm:id', $id, norm:text($pointer)), $named)[1]"/>
  </xsl:function>

  <!-- The id that an element has in the result: its own if it can keep it, else one that follows from its place. -->
  <xsl:function name="norm:id" as="xs:string" cache="yes">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="kind" as="xs:string"
      select="if (norm:is-block($element)) then 'block' else local-name($element)"/>
    <xsl:sequence select="
      if (norm:has-legal-id($element) and not(norm:repeats-id($element))) then normalize-space($element/@xml:id)
      else norm:free-id($kind || '_' || norm:place($element), $element)"/>
  </xsl:function>

  <xsl:function name="norm:pointer" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="'#' || norm:id($element)"/>
  </xsl:function>

  <!-- What the tools never see may have any letters in its id. "tiers" is the id of our list of tiers. -->
  <xsl:function name="norm:has-legal-id" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="id" as="xs:string" select="normalize-space($element/@xml:id)"/>
    <xsl:sequence select="
      if ($id eq 'tiers') then exists($element/self::taxonomy)
      else lib:is-id($id) or $id castable as xs:NCName and $element[not(self::person)]/ancestor::teiHeader"/>
  </xsl:function>

  <!-- Each text of a corpus becomes a file, so it may repeat the ids of another. -->
  <xsl:function name="norm:repeats-id" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="id" as="xs:string" select="normalize-space($element/@xml:id)"/>
    <xsl:sequence select="
      key('norm:id', $id, root($element))[2] and not(key('norm:id', $id, norm:text($element))[1] is $element)"/>
  </xsl:function>

  <xsl:function name="norm:free-id" as="xs:string">
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      if (key('norm:id', $wanted, root($node))) then norm:free-id($wanted || '_', $node) else $wanted"/>
  </xsl:function>

  <!-- The number of an element in its document. -->
  <xsl:function name="norm:place" as="xs:integer">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="norm:places(root($element))(generate-id($element))"/>
  </xsl:function>

  <xsl:function name="norm:places" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="map:merge($root/descendant::*[not(self::teiCorpus)] ! map:entry(generate-id(), position()))"/>
  </xsl:function>

</xsl:stylesheet>
