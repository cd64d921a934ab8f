<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compares two lists of facts (lib/facts.xsl), and says what differs in terms of tiers, times and values.

    java -jar saxon-he.jar -xsl:../formats/elan/facts.xsl -s:old.eaf -o:old.facts
    java -jar saxon-he.jar -xsl:../formats/elan/facts.xsl -s:new.eaf -o:new.facts
    java -jar saxon-he.jar -xsl:compare.xsl -s:old.facts other=new.facts
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:compare="urn:tei-spoken:private:compare"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="compare/pairs.xsl"/>
  <xsl:include href="compare/annotations.xsl"/>
  <xsl:include href="compare/inventory.xsl"/>
  <xsl:include href="compare/wording.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>The facts of the new file, as a document or its path. The source document has those of the old
    file.</xd:desc></xd:doc>
  <xsl:param name="other" as="item()" required="yes"/>

  <xsl:variable name="compare:new" as="element(ts:facts)" select="compare:facts(lib:document($other))"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="old" as="element(ts:facts)" select="compare:facts(.)"/>
    <xsl:text>&#10;</xsl:text>
    <ts:differences>
      <xsl:if test="not(deep-equal($old, $compare:new))">
        <xsl:variable name="differences" as="element(ts:difference)*">
          <xsl:call-template name="compare:files">
            <xsl:with-param name="old" select="$old"/>
            <xsl:with-param name="same-origin" select="$old/@ts:origin = $compare:new/@ts:origin" tunnel="yes"/>
            <!-- Parsing changes no content, so where one transcript is parsed further, only the notation counts. -->
            <xsl:with-param name="by-notation" select="count($old/ts:parse) ne count($compare:new/ts:parse)"
              tunnel="yes"/>
          </xsl:call-template>
        </xsl:variable>
        <xsl:variable name="listed" as="element(ts:difference)*" select="
          if ($differences or $old/@ts:origin ne $compare:new/@ts:origin) then $differences
          else compare:inventories($old/ts:inventory, $compare:new/ts:inventory)"/>
        <xsl:sequence select="$listed ! (lib:line(1), .), lib:line(0)"/>
      </xsl:if>
    </ts:differences>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:function name="compare:facts" as="element()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:sequence select="lib:expect-root($document, QName('urn:tei-spoken', 'facts'), 'a list of facts')"/>
  </xsl:function>

  <xsl:template name="compare:files" as="element(ts:difference)*">
    <xsl:param name="old" as="element(ts:facts)"/>
    <xsl:param name="same-origin" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="tier-pairs" as="map(*)*" select="compare:tier-pairs($old/ts:tier, $compare:new/ts:tier)"/>
    <xsl:variable name="in-tiers" as="element(ts:difference)*">
      <xsl:call-template name="compare:siblings">
        <xsl:with-param name="pairs" select="$tier-pairs"/>
      </xsl:call-template>
      <xsl:call-template name="compare:annotations">
        <xsl:with-param name="tier-pairs" select="$tier-pairs"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:sequence select="$in-tiers"/>
    <xsl:apply-templates select="map {'old': $old, 'new': $compare:new}" mode="compare:pair"/>
    <!-- Every change to an annotation's time shows in the timeline too, so that is only worth a word otherwise. -->
    <xsl:if test="$same-origin and not($in-tiers[@change ne 'changed'])">
      <xsl:call-template name="compare:elements">
        <xsl:with-param name="elements" select="($old, $compare:new) ! ts:timeline/*"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- The old and the new children of one thing. Those of each name are compared apart. -->
  <xsl:template name="compare:elements" as="element(ts:difference)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:for-each-group select="$elements" group-by="node-name()">
      <xsl:call-template name="compare:siblings">
        <xsl:with-param name="pairs" select="compare:element-pairs(current-group())"/>
      </xsl:call-template>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template name="compare:siblings" as="element(ts:difference)*">
    <xsl:param name="pairs" as="map(*)*"/>
    <xsl:apply-templates select="$pairs" mode="compare:pair"/>
    <xsl:sequence select="compare:out-of-order($pairs[?old and ?new]) ! compare:reordered(?old)"/>
  </xsl:template>

  <!-- The differences within a pair. compare/wording.xsl has the rule for a fact without a partner. -->
  <xsl:mode name="compare:pair" on-no-match="fail"/>

  <xsl:template match=".[?old and ?new]" mode="compare:pair" as="element(ts:difference)*">
    <xsl:param name="by-notation" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="old" as="element()" select="?old"/>
    <xsl:variable name="new" as="element()" select="?new"/>
    <xsl:if test="$old/self::ts:*/@ts:key ne $new/@ts:key">
      <xsl:sequence select="compare:changed($old, 'name', $old/@ts:key, $new/@ts:key)"/>
    </xsl:if>
    <xsl:if test="compare:own-text($old) ne compare:own-text($new)">
      <xsl:sequence select="compare:changed($old, 'value', compare:own-text($old), compare:own-text($new))"/>
    </xsl:if>
    <xsl:for-each-group select="($old, $new) ! compare:properties(., $by-notation)" group-by="node-name()">
      <xsl:sort select="name()"/>
      <xsl:if test="not(current-group()[1] eq current-group()[2])">
        <xsl:sequence select="compare:changed($old, name(), current-group()[.. is $old], current-group()[.. is $new])"/>
      </xsl:if>
    </xsl:for-each-group>
    <xsl:if test="$old/* or $new/*">
      <xsl:call-template name="compare:elements">
        <xsl:with-param name="elements" as="element()*">
          <xsl:apply-templates select="$old/*, $new/*" mode="compare:part"/>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- A child, if it is compared as a part of its parent. -->
  <xsl:mode name="compare:part" on-no-match="fail"/>

  <xsl:template match="*" mode="compare:part" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- These have a comparison of their own. -->
  <xsl:template match="ts:facts/(ts:tier | ts:timeline | ts:inventory) | ts:tier/ts:annotation" mode="compare:part"
    priority="2"/>

  <xsl:template match="*[@ts:native]" mode="compare:part" as="element()?">
    <xsl:param name="same-origin" as="xs:boolean" tunnel="yes"/>
    <xsl:if test="$same-origin">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="ts:parse" mode="compare:part" as="element()?">
    <xsl:param name="by-notation" as="xs:boolean" tunnel="yes"/>
    <xsl:if test="not($by-notation)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- The attributes that are compared. By notation, those that parsing gives to an annotation are not. -->
  <xsl:function name="compare:properties" as="attribute()*">
    <xsl:param name="fact" as="element()"/>
    <xsl:param name="by-notation" as="xs:boolean"/>
    <xsl:variable name="attributes" as="attribute()*" select="$fact/@*[namespace-uri() ne 'urn:tei-spoken']"/>
    <xsl:sequence select="
      if ($by-notation and $fact/self::ts:annotation[not(@ts:analysed)])
      then $attributes except $fact/(@markup, @source, @rend, @type, @subtype, @dur)
      else $attributes"/>
  </xsl:function>

  <xsl:function name="compare:own-text" as="xs:string">
    <xsl:param name="fact" as="element()"/>
    <xsl:sequence select="string-join($fact/text())"/>
  </xsl:function>

</xsl:stylesheet>
