<?xml version="1.0" encoding="UTF-8"?>
<!-- The pass that adds the implied tiers, and how what it has moved is rendered and accounted for. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:imply="urn:tei-spoken:private:implied"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="imply:tiers" on-no-match="shallow-copy"/>

  <xsl:template match="taxonomy[@xml:id = 'tiers']" mode="imply:tiers">
    <xsl:call-template name="lib:add-tiers"/>
  </xsl:template>

  <xsl:template match="annotationBlock" mode="imply:tiers">
    <xsl:call-template name="lib:add-spans"/>
  </xsl:template>

  <xsl:template match="note | writing | vocal | kinesic | incident" mode="imply:tiers">
    <xsl:param name="found" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:if test="not($found(generate-id()))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="shift" mode="imply:tiers" as="element(shift)">
    <xsl:param name="found" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:copy>
      <xsl:if test="$found(generate-id())">
        <xsl:attribute name="lib:implied" select="true()"/>
      </xsl:if>
      <xsl:sequence select="@*"/>
    </xsl:copy>
  </xsl:template>

  <!-- What is taken out of the speech leaves one space, or none at either end. -->
  <xsl:template match="u//text()" mode="imply:tiers" as="text()">
    <xsl:param name="found" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="stays" as="function(node()) as xs:boolean"
      select="function ($node) {$node/self::shift or not($found(generate-id($node)))}"/>
    <xsl:variable name="follows-space" as="xs:boolean" select="preceding-sibling::node()[1][not($stays(.))]
      and not(preceding-sibling::node()[$stays(.)][1][self::* or matches(., '\S$')])"/>
    <xsl:variable name="becomes-last" as="xs:boolean" select="following-sibling::node()[1][not($stays(.))]
      and not(following-sibling::node()[$stays(.)][self::* or normalize-space()])"/>
    <xsl:variable name="text" as="xs:string" select="if ($follows-space) then replace(., '^\s+', '') else ."/>
    <xsl:value-of select="if ($becomes-last and parent::u) then replace($text, '\s+$', '') else $text"/>
  </xsl:template>

  <!-- What a rule of the user's renders within an utterance stays there. Only our own rule answers the probe. -->
  <xsl:function name="imply:has-rule-of-user" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:choose>
      <xsl:when test="$lib:uncustomised or not($node/self::*[not(self::shift)]/ancestor::u)">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="answer" as="item()*">
          <xsl:apply-templates select="$node" mode="ts:render">
            <xsl:with-param name="imply:probe" select="$node" tunnel="yes"/>
            <xsl:with-param name="rendering" select="notation:rendering($node)" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:sequence select="not(count($answer) eq 1 and $answer instance of element(imply:ours))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="note | writing | vocal[@who] | kinesic[@who] | incident[@who]" mode="ts:render" priority="30">
    <xsl:param name="imply:probe" as="element()?" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test=". is $imply:probe"><imply:ours/></xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- In a tier of its own, an element needs no brackets. -->
  <xsl:template match="span/*[@lib:implied]" mode="ts:render" priority="20" as="text()">
    <xsl:value-of select="lib:description(.)"/>
  </xsl:template>

  <xsl:template match="*[@lib:implied]" mode="lib:subtract" priority="8">
    <xsl:variable name="speaker" as="attribute(who)?" select="ancestor::annotationBlock/@who"/>
    <xsl:variable name="who" as="attribute(who)?"
      select="if (self::note or self::writing or self::shift[$speaker]) then @who[. = $speaker] else @who"/>
    <xsl:variable name="written" as="attribute()*"
      select="@lib:implied, $who, self::note/@type, self::shift/(@feature, @new, @synch)"/>
    <xsl:apply-templates select="@* except $written, (* except desc), desc/(@*, *)" mode="#current"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="8" match="
    u/@notation[../../spanGrp/@ana = '#' || lib:tier-id(..) || '-notation']
    | @xml:lang[parent::u or ../u][for $block in ancestor::annotationBlock
      return $block/spanGrp[@ana = '#' || lib:tier-id($block/u[1]) || '-language']]"/>

</xsl:stylesheet>
