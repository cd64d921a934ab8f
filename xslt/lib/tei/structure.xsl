<?xml version="1.0" encoding="UTF-8"?>
<!-- Finding one's way in TEI of our form, which docs/reference/tei.md describes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The version of that form. -->
  <xsl:variable name="lib:format-version" as="xs:string" select="'1'"/>

  <xsl:function name="lib:signatures" as="element(tei:application)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:encodingDesc/tei:appInfo/tei:application[@ident = 'tei-spoken']"/>
  </xsl:function>

  <!-- The format that the TEI was read from, such as "elan". -->
  <xsl:function name="lib:origin" as="xs:string?" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="(lib:signatures($tei)/tei:desc[@type = 'source-format'])[1]"/>
  </xsl:function>

  <xsl:function name="lib:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:profileDesc/tei:particDesc//tei:person"/>
  </xsl:function>

  <xsl:function name="lib:languages" as="element(tei:language)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:profileDesc/tei:langUsage/tei:language"/>
  </xsl:function>

  <!-- The result of a pass, in a document, so that id() and key() work on it in the next. -->
  <xsl:function name="lib:rooted" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="document" as="document-node()">
      <xsl:document><xsl:sequence select="$tei"/></xsl:document>
    </xsl:variable>
    <xsl:sequence select="$document/*"/>
  </xsl:function>

  <!-- Pointers to the speakers of a tier and of those above it, nearest first. Its blocks name the first. -->
  <xsl:function name="lib:tier-speakers" as="xs:string*" cache="yes">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:iterate select="$category/../tei:category">
      <xsl:param name="tier" as="element()?" select="$category"/>
      <xsl:sequence select="$tier/@corresp ! string()"/>
      <xsl:next-iteration>
        <xsl:with-param name="tier"
          select="($tier/tei:catDesc/tei:ptr[@type = 'parent'])[1]/id(lib:target(@target))[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The blocks of a body, and what stands between them, in whatever divisions. -->
  <xsl:function name="lib:parts" as="element()*">
    <xsl:param name="container" as="element()?"/>
    <xsl:sequence select="$container/* ! (if (self::tei:div) then lib:parts(.) else .)"/>
  </xsl:function>

  <!--
    A layer is an element that holds one tier's share of a block, or an event between blocks. Spans that were parsed
    from an utterance's notation belong to its text.
  -->
  <xsl:function name="lib:layers" as="element()*">
    <xsl:param name="container" as="element()?"/>
    <xsl:sequence select="lib:parts($container)
      ! (if (self::tei:annotationBlock) then *[not(@subtype = 'notation')] else self::*[@start])"/>
  </xsl:function>

  <xsl:function name="lib:is-event" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (self::tei:vocal or self::tei:kinesic or self::tei:incident
      or self::tei:pause or self::tei:gap or self::tei:writing)"/>
  </xsl:function>

  <!-- A layer names its tier in @ana, or its block does. An utterance from elsewhere may use @ana for other things. -->
  <xsl:function name="lib:tier-id" as="xs:string">
    <xsl:param name="layer" as="element()"/>
    <xsl:variable name="own" as="attribute()?"
      select="$layer/@ana[not(parent::tei:u) or id(lib:target(.))/../@xml:id = 'tiers']"/>
    <xsl:sequence select="string(lib:target(if ($own) then $own else $layer/../@ana))"/>
  </xsl:function>

  <!-- The ids of the points at which an utterance, span or event starts and ends. -->
  <xsl:function name="lib:start" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string($element ! lib:target(
      if (@from) then @from else if (@start) then @start else ancestor::tei:annotationBlock[1]/@start))"/>
  </xsl:function>

  <xsl:function name="lib:end" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string($element ! lib:target(
      if (@to) then @to else if (@end) then @end else ancestor::tei:annotationBlock[1]/@end))"/>
  </xsl:function>

</xsl:stylesheet>
