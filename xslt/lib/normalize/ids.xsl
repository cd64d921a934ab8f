<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids and pointers in other people's TEI: pointers lack "#", and ids may be repeated. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="norm:id" match="*[@xml:id]" use="normalize-space(@xml:id)"/>

  <!-- What pointers name. Of several elements with one id, the one in the same block is meant, or else the first. -->
  <xsl:function name="norm:targets" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:for-each select="tokenize($pointers)">
      <xsl:variable name="named" as="element()*" select="key('norm:id', lib:target(.), root($pointers))"/>
      <xsl:sequence select="if (not($named[2])) then $named else (
        $pointers/ancestor::*[norm:is-block(.)][1]/key('norm:id', lib:target(current()), .),
        $pointers/ancestor::TEI[1]/key('norm:id', lib:target(current()), .), $named)[1]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- An element's own id if it is legal and its first use; else one that follows from its place. -->
  <xsl:function name="norm:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="id" as="xs:string" select="normalize-space($element/@xml:id)"/>
    <xsl:sequence select="if (lib:is-id($id) and key('norm:id', $id, root($element))[1] is $element) then $id
      else replace(local-name($element), 'annotat.*', 'block') || '_' || $places(generate-id($element))"/>
  </xsl:function>

  <!-- Drafts of the standard had other names for the block, and another namespace. -->
  <xsl:function name="norm:is-block" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = ('annotationBlock', 'annotationGrp', 'annotatedU')"/>
  </xsl:function>

  <xsl:key name="norm:blocks-of" match="*[@corresp][norm:is-block(.)][not(u)]"
    use="tokenize(@corresp) ! lib:target(.)"/>

  <!-- The block that an element stands in, or that points to it from standOff. -->
  <xsl:function name="norm:block" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="($element/parent::*[norm:is-block(.)], $element/key('norm:blocks-of', @xml:id))[1]"/>
  </xsl:function>

</xsl:stylesheet>
