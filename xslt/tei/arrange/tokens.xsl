<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotations of single tokens, as attributes or as spans (6.1.2). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:arrange="urn:tei-spoken:private:arrange"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="arrange:token-names" as="xs:string+" select="'norm', 'lemma', 'pos', 'msd'"/>

  <xsl:function name="arrange:token-spans" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="tokens" as="map(*)*" select="
      for $u in $tei/tei:text//tei:annotationBlock/tei:u
      return $u//(tei:w | tei:pc)
        ! map {'u': $u, 'token': ., 'values': @*[name() = $arrange:token-names][not(lib:is-notation(.))],
          'id': string((@xml:id, $u/@xml:id || '.token' || position())[1])}[exists(?values)]"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each select="$tokens">
        <xsl:variable name="token" as="map(*)" select="."/>
        <xsl:for-each select="?values">
          <xsl:variable name="span" as="element()"><span from="#{$token?id}" to="#{$token?id}">{.}</span></xsl:variable>
          <xsl:sequence select="map {'u': $token?u, 'type': name(), 'span': $span}"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="arrange:changed($tei,
      (arrange:span-addition($tei, $entries, 'token'),
        $tokens ! map:entry(generate-id(?token),
          map {'attributes': (?token/@* except ?values, arrange:attribute('xml:id', ?id))})))"/>
  </xsl:function>

  <!-- An attribute holds one value for one token. Other spans stay as they are. -->
  <xsl:function name="arrange:token-attributes" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="candidates" as="element(tei:span)*" select="
      $tei/tei:text//tei:spanGrp[@type = $arrange:token-names]
        /tei:span[id(lib:target(@from))[self::tei:w or self::tei:pc]]"/>
    <xsl:variable name="spans" as="element(tei:span)*">
      <xsl:for-each-group select="$candidates" group-by="../@type || @from">
        <xsl:sequence select=".[count(current-group()) eq 1][@from eq @to][not(*)]
          [not(id(lib:target(@from))/@*[name() eq current()/../@type][. ne current()])]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="changes" as="map(*)*">
      <xsl:for-each-group select="$spans" group-by="@from">
        <xsl:variable name="token" as="element()" select="id(lib:target(@from))"/>
        <xsl:map-entry key="generate-id($token)"
          select="map {'attributes': ($token/@*, current-group() ! arrange:attribute(../@type, .))}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
      ts:inform('kept-as-span', 'An annotation that is not one value for one token stays a span.',
        $candidates except $spans),
      arrange:changed($tei, ($changes, arrange:span-removal($spans)))"/>
  </xsl:function>

  <xsl:function name="arrange:attribute" as="attribute()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:attribute name="{$name}" select="$value"/>
  </xsl:function>

</xsl:stylesheet>
