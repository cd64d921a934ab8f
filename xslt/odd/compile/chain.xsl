<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compiles an ODD, with those that it builds on through schemaSpec/@source, into one schemaSpec that needs no other.

  Each ODD of a chain is read (subset.xsl), takes what it refers to from its compiled source (selection.xsl), is merged
  with that (merge.xsl) and checked (consistency.xsl). The last result is made plain (simplification.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../specs.xsl"/>
  <xsl:include href="../check/datatypes.xsl"/>
  <xsl:include href="refusals.xsl"/>
  <xsl:include href="subset.xsl"/>
  <xsl:include href="selection.xsl"/>
  <xsl:include href="merge.xsl"/>
  <xsl:include href="overrides.xsl"/>
  <xsl:include href="consistency.xsl"/>
  <xsl:include href="simplification.xsl"/>

  <xsl:function name="odd:compiled" as="element(schemaSpec)">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="odd:simplified(odd:chained($document, ()))/schemaSpec"/>
  </xsl:function>

  <!-- The successors are the URIs of the ODDs that build on this one. -->
  <xsl:function name="odd:chained" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="successors" as="xs:string*"/>
    <xsl:variable name="customisation" as="element(schemaSpec)" select="odd:read($document)"/>
    <xsl:variable name="source" as="element(schemaSpec)?">
      <xsl:if test="$customisation/@source">
        <xsl:variable name="chain" as="xs:string+" select="$customisation/@odd:file, $successors"/>
        <xsl:variable name="compiled" as="document-node()"
          select="odd:chained(odd:source-document($customisation, $chain), $chain)"/>
        <xsl:sequence select="odd:selected($compiled/schemaSpec, $customisation)"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="
      odd:merged($source, $customisation) => odd:with-sound-references() => odd:with-overrides() => odd:consistent()"/>
  </xsl:function>

  <xsl:function name="odd:source-document" as="document-node()">
    <xsl:param name="customisation" as="element(schemaSpec)"/>
    <xsl:param name="chain" as="xs:string+"/>
    <xsl:variable name="uri" as="xs:string" select="odd:source-uri($customisation)"/>
    <xsl:variable name="source" as="xs:string" select="'The source &quot;' || $customisation/@source || '&quot;'"/>
    <xsl:choose>
      <xsl:when test="not(matches($uri, '^(file|jar):'))">
        <xsl:sequence select="odd:refuse($customisation,
          $source || ' is not a file; expected tei-spoken.odd, maf.odd, or the path of an ODD that builds on one.')"/>
      </xsl:when>
      <xsl:when test="not(doc-available($uri))">
        <xsl:sequence select="odd:refuse($customisation, $source || ' is missing, or is not well-formed XML.')"/>
      </xsl:when>
      <xsl:when test="odd:file(doc($uri)) = $chain">
        <xsl:sequence select="odd:refuse($customisation, $source || ' builds on this ODD, so the chain is circular.')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="doc($uri)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- We resolve tei-spoken:/ as catalog.xml does, so that Saxon needs no catalog for it. -->
  <xsl:function name="odd:source-uri" as="xs:string">
    <xsl:param name="customisation" as="element(schemaSpec)"/>
    <xsl:variable name="source" as="xs:string" select="iri-to-uri(normalize-space($customisation/@source))"/>
    <xsl:variable name="beside" as="xs:string">
      <xsl:try select="string(resolve-uri($source, $customisation/@odd:file))">
        <xsl:catch select="$source"/>
      </xsl:try>
    </xsl:variable>
    <xsl:sequence select="
      if (starts-with($source, 'tei-spoken:/')) then resolve-uri('../../' || substring-after($source, '/'))
      else if ($source = ('tei-spoken.odd', 'maf.odd') and not(odd:exists($beside)))
      then resolve-uri('../../../odd/' || $source)
      else $beside"/>
  </xsl:function>

  <!-- A file that is not well-formed exists too, and must not be passed over for ours. -->
  <xsl:function name="odd:exists" as="xs:boolean">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="
      starts-with($uri, 'file:') and (doc-available($uri) or unparsed-text-available($uri, 'ISO-8859-1'))"/>
  </xsl:function>

</xsl:stylesheet>
