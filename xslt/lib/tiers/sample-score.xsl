<?xml version="1.0" encoding="UTF-8"?>
<!-- The tiers of our TEI with their first annotations, from which kinds.xsl can judge them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="point-times.xsl"/>

  <!-- Once the words step has made tokens, the list of tiers has the kinds. -->
  <xsl:function name="lib:may-have-word-tiers" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      empty(lib:categories($tei) ! lib:tier-term(., 'markup'))
      and not(lib:origin($tei) = $lib:formats-without-word-tiers)"/>
  </xsl:function>

  <xsl:function name="lib:sample-score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="layers" as="map(xs:string, element()+)">
      <xsl:map>
        <xsl:for-each-group select="lib:layers($tei/tei:text/tei:body)" group-by="lib:tier-id(.)">
          <xsl:map-entry key="current-grouping-key()" select="subsequence(current-group(), 1, $lib:sample-size)"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:for-each select="lib:categories($tei)[not(lib:tier-term(., 'relation') = 'token')]">
            <xsl:variable name="carriers" as="element()*"
              select="$layers(@xml:id) ! (if (self::tei:spanGrp) then tei:span else .)"/>
            <ts:tier>
              <xsl:sequence select="lib:tier-attributes(.)"/>
              <xsl:for-each select="subsequence($carriers, 1, $lib:sample-size)">
                <ts:annotation id="{@xml:id}" start="{lib:start(.)}" end="{lib:end(.)}"
                  parent="{lib:target((@from, @corresp)[1])}">
                  <xsl:sequence select="(descendant::text() | descendant::tei:anchor[@synch][not(@type)])
                    [position() le 4 * $lib:sample-size]"/>
                </ts:annotation>
              </xsl:for-each>
            </ts:tier>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$score/ts:score"/>
  </xsl:function>

</xsl:stylesheet>
