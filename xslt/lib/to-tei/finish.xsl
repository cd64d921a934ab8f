<?xml version="1.0" encoding="UTF-8"?>
<!-- What the user's options and rules do to a transcript, whether it was made of a score or given as TEI. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../tei/ids.xsl"/>
  <xsl:include href="../tei/real-names.xsl"/>
  <xsl:include href="../media/link.xsl"/>
  <xsl:include href="../media/move.xsl"/>

  <!-- The pipeline sets this for a step that has no rules of the user's, which spares passes that would only copy. -->
  <xsl:param name="lib:uncustomised" as="xs:boolean" select="false()"/>

  <!-- The route sets this for a reader that does the work of tei/move-media.xsl, which spares a copy of the body. -->
  <xsl:param name="lib:moves-links" as="xs:boolean" select="false()"/>

  <xd:doc><xd:desc>The title of the transcript, in place of any that the source has.</xd:desc></xd:doc>
  <xsl:param name="title" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>The finished header passes through this mode, which copies it, whether a reader has made it or the
    input was TEI. Add a rule to change a part, such as publicationStmt.</xd:desc></xd:doc>
  <xsl:mode name="ts:header" on-no-match="shallow-copy"/>

  <xsl:function name="lib:own-header" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:variable name="own" as="element(tei:teiHeader)">
      <xsl:apply-templates select="$header" mode="ts:header"/>
    </xsl:variable>
    <xsl:sequence select="ts:warn('no-namespace', 'A rule in the mode ts:header gives an element in no namespace, which
      is not TEI.', lib:names-without-namespace($own)[not(. = lib:names-without-namespace($header))])"/>
    <xsl:sequence select="$own"/>
  </xsl:function>

  <xsl:function name="lib:names-without-namespace" as="xs:string*">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:sequence select="$header/*[not(self::tei:xenoData)]/descendant-or-self::Q{}* ! name()"/>
  </xsl:function>

  <!-- What the first step that has the transcript does with its header. -->
  <xsl:function name="lib:opened" as="element(tei:teiHeader)">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="is-one-of-several" as="xs:boolean"/>
    <xsl:variable name="linked" as="element(tei:teiHeader)" select="lib:linked($header, $is-one-of-several)"/>
    <xsl:sequence select="lib:report-name-keys($header)"/>
    <xsl:choose>
      <xsl:when test="$lib:moves-links and $media-base ne '.'">
        <xsl:apply-templates select="$linked" mode="lib:move-links"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$linked"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A draft, or TEI that is in our form already, with ts:header and ts:id applied. -->
  <xsl:function name="lib:finished" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei => lib:with-header(lib:own-header($tei/tei:teiHeader[1])) => lib:with-own-ids()"/>
  </xsl:function>

  <!-- If the header is no different, the transcript is not copied. -->
  <xsl:function name="lib:with-header" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:choose>
      <xsl:when test="$tei/tei:teiHeader[1] is $header or deep-equal($tei/tei:teiHeader[1], $header)">
        <xsl:sequence select="$tei"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="changed" as="document-node()">
          <xsl:document>
            <xsl:copy select="$tei">
              <xsl:sequence select="@*, lib:indented($header, 1), tei:teiHeader[1]/following-sibling::node()"/>
            </xsl:copy>
          </xsl:document>
        </xsl:variable>
        <xsl:sequence select="$changed/tei:TEI"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:text-file" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="stem" as="xs:string" select="lib:stem(($output-name, $source-name, 'text')[1])"/>
    <xsl:sequence select="encode-for-uri($stem) || '.' || $number || '.xml'"/>
  </xsl:function>

</xsl:stylesheet>
