<?xml version="1.0" encoding="UTF-8"?>
<!--
  Refusing an ODD. The fault may be in any file of a chain, so its place is a URI with an XPointer, such as
  file:/mine.odd#element(/1/2/1/1/3), from which the driver finds the line.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Refuses a part that contradicts itself, the rest of its ODD, or the source. -->
  <xsl:function name="odd:refuse" as="item()*">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="ts:fail('bad-schema', $text, odd:place($part))"/>
  </xsl:function>

  <!-- Refuses what may well be good ODD. -->
  <xsl:function name="odd:refuse-unsupported" as="item()*">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="construct" as="xs:string"/>
    <xsl:sequence select="
      ts:fail('unsupported-odd', 'The compiler does not support ' || $construct || '.', odd:place($part))"/>
  </xsl:function>

  <xsl:function name="odd:place" as="xs:string">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="origin" as="attribute()+" select="odd:origin($part)"/>
    <xsl:text>{$origin/self::attribute(odd:file)}#element({$origin/self::attribute(odd:path)})</xsl:text>
  </xsl:function>

  <!-- The attributes that say where an element was written, which its copies keep. -->
  <xsl:function name="odd:origin" as="attribute()+">
    <xsl:param name="part" as="element()"/>
    <xsl:attribute name="odd:file" select="($part/@odd:file, odd:file(root($part)))[1]"/>
    <xsl:attribute name="odd:path" select="($part/@odd:path, odd:child-sequence($part))[1]"/>
  </xsl:function>

  <!-- Java writes file:/ where others write file:///, and a file must have one name for a circle to be seen. -->
  <xsl:function name="odd:file" as="xs:string" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:sequence select="replace(string(base-uri($document/*)), '^file:///', 'file:/')"/>
  </xsl:function>

  <xsl:function name="odd:child-sequence" as="xs:string" cache="yes">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/parent::*/odd:child-sequence(.) || '/' || count($element/preceding-sibling::*) + 1"/>
  </xsl:function>

  <!-- A part in words, as in: attDef "type" of elementSpec "spanGrp". -->
  <xsl:function name="odd:described" as="xs:string">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="owners" as="element()*" select="reverse($part/ancestor::*[@ident][not(self::schemaSpec)])"/>
    <xsl:sequence select="
      string-join(($part, $owners) ! (local-name() || (@ident, @key)[1] ! (' &quot;' || . || '&quot;')), ' of ')"/>
  </xsl:function>

</xsl:stylesheet>
