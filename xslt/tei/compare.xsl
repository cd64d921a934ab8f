<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compares two lists of facts (lib/facts.xsl), and says what differs in terms of tiers, times and values.

    java -jar saxon-he.jar -xsl:../formats/elan/facts.xsl -s:old.eaf -o:old.facts
    java -jar saxon-he.jar -xsl:../formats/elan/facts.xsl -s:new.eaf -o:new.facts
    java -jar saxon-he.jar -xsl:compare.xsl -s:old.facts other=new.facts
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="compare-pairs.xsl"/>
  <xsl:include href="compare-annotations.xsl"/>
  <xsl:include href="compare-wording.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>The new facts, as a document or its path. The source document has the old ones.</xd:desc></xd:doc>
  <xsl:param name="other" as="item()" required="yes"/>

  <xsl:variable name="lib:old" as="element(ts:facts)" select="lib:facts-of(/)"/>
  <xsl:variable name="lib:new" as="element(ts:facts)" select="lib:facts-of(lib:document($other))"/>
  <xsl:variable name="lib:same-origin" as="xs:boolean" select="$lib:old/@ts:origin = $lib:new/@ts:origin"/>

  <!-- Parsing changes no content, so where one transcript is parsed further, only the notation is compared. -->
  <xsl:variable name="lib:by-notation" as="xs:boolean" select="count($lib:old/ts:parse) ne count($lib:new/ts:parse)"/>

  <xsl:template match="/" as="node()+">
    <xsl:text>&#10;</xsl:text>
    <ts:differences>
      <xsl:if test="not(deep-equal($lib:old, $lib:new))">
        <xsl:sequence select="lib:differences() ! (lib:line(1), .), lib:line(0)"/>
      </xsl:if>
    </ts:differences>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:function name="lib:facts-of" as="element()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="lib:expect-root($document, QName('urn:tei-spoken', 'facts'), 'a list of facts')"/>
  </xsl:function>

  <!-- Every change to an annotation's time shows in the timeline too, so that is only worth a word otherwise. -->
  <xsl:function name="lib:differences" as="element(ts:difference)*">
    <xsl:variable name="tiers" as="map(*)*" select="lib:paired($lib:old/ts:tier, $lib:new/ts:tier, (
      function ($tier) {$tier/@ts:key || '&#9;' || $tier},
      function ($tier) {string($tier/@ts:key)},
      function ($tier) {$tier/ts:annotation[1] ! (@ts:start || '&#9;' || $tier)},
      function ($tier) {$tier[not(ts:annotation)] ! string(count(preceding-sibling::ts:tier))}))"/>
    <xsl:variable name="timed" as="element(ts:difference)*"
      select="lib:sibling-differences($tiers), lib:annotation-differences($tiers)"/>
    <xsl:sequence select="$timed, lib:content-differences($lib:old, $lib:new)"/>
    <xsl:if test="$lib:same-origin and not($timed[@change ne 'changed'])">
      <xsl:sequence select="lib:element-differences($lib:old/ts:timeline/*, $lib:new/ts:timeline/*)"/>
    </xsl:if>
  </xsl:function>

  <!-- What differs in the attributes, text and children of two elements that stand for the same thing. -->
  <xsl:function name="lib:content-differences" as="element(ts:difference)*">
    <xsl:param name="old" as="element()"/>
    <xsl:param name="new" as="element()"/>
    <xsl:if test="$old[self::ts:*]/@ts:key ne $new/@ts:key">
      <xsl:sequence select="lib:changed($old, 'name', $old/@ts:key, $new/@ts:key)"/>
    </xsl:if>
    <xsl:if test="lib:own-text($old) ne lib:own-text($new)">
      <xsl:sequence select="lib:changed($old, 'value', lib:own-text($old), lib:own-text($new))"/>
    </xsl:if>
    <xsl:for-each-group select="lib:properties($old), lib:properties($new)" group-by="node-name()">
      <xsl:sort select="name()"/>
      <xsl:if test="not(current-group()[1] eq current-group()[2])">
        <xsl:sequence select="lib:changed($old, name(), current-group()[.. is $old], current-group()[.. is $new])"/>
      </xsl:if>
    </xsl:for-each-group>
    <xsl:if test="$old/* or $new/*">
      <xsl:sequence select="lib:element-differences(lib:parts($old), lib:parts($new))"/>
    </xsl:if>
  </xsl:function>

  <!-- Elements go together if they are the same, else if they have the same key, else in their order. -->
  <xsl:function name="lib:element-differences" as="element(ts:difference)*">
    <xsl:param name="old" as="element()*"/>
    <xsl:param name="new" as="element()*"/>
    <xsl:for-each-group select="$old, $new" group-by="node-name()">
      <xsl:sequence select="lib:sibling-differences(lib:paired(
        current-group()[lib:is-old(.)], current-group()[not(lib:is-old(.))], (
          lib:fingerprint#1,
          function ($element) {string($element/@ts:key)},
          function ($element) {''[not($element/self::ts:point)]})))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:sibling-differences" as="element(ts:difference)*">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:sequence select="
      $pairs ! (if (?old and ?new) then lib:content-differences(?old, ?new) else lib:added-or-removed((?old, ?new))),
      lib:out-of-order($pairs[?old and ?new]) ! lib:reordered(?old)"/>
  </xsl:function>

  <xsl:function name="lib:properties" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@*[namespace-uri() ne 'urn:tei-spoken'][not(
      $lib:by-notation and parent::ts:annotation[not(@ts:analysed)]
      and name() = ('markup', 'source', 'rend', 'type', 'subtype', 'dur'))]"/>
  </xsl:function>

  <xsl:function name="lib:own-text" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string-join($element/text())"/>
  </xsl:function>

  <!-- The children that have no comparison of their own. -->
  <xsl:function name="lib:parts" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/*[$lib:same-origin or not(@ts:native)][not($lib:by-notation and self::ts:parse)][not(
      (self::ts:tier or self::ts:timeline) and parent::ts:facts or self::ts:annotation and parent::ts:tier)]"/>
  </xsl:function>

  <xsl:function name="lib:fingerprint" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string-join(
      ($element/descendant-or-self::* ! sort(@* ! (name() || '=' || .)), string($element)), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
