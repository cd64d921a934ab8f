<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parts of a transcript. A carrier is an utterance, span or event, and becomes an annotation of the score. Any other
  part, such as a note, is an aside, and keeps its place between the blocks.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:is-carrier" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="$part/self::u or $part/self::span or lib:is-event($part) and not(norm:is-silence($part))"/>
  </xsl:function>

  <!-- The words step leaves a silence between two utterances in the tier of the words, which has no other elements. -->
  <xsl:function name="norm:is-silence" as="xs:boolean">
    <xsl:param name="event" as="element()"/>
    <xsl:sequence select="$event/@ana and norm:named-tier($event) ! lib:tier-term(., 'level') = 'token'"/>
  </xsl:function>

  <xsl:function name="norm:is-annotation" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="norm:is-carrier($element) or norm:is-block($element) or $element/self::spanGrp"/>
  </xsl:function>

  <xsl:function name="norm:is-division" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="matches(local-name($element), '^div[1-7]?$')"/>
  </xsl:function>

  <xsl:function name="norm:bodies" as="element(body)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="$tei/text/body | $tei/text/group//text/body"/>
  </xsl:function>

  <xsl:function name="norm:all-parts" as="element()*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="stand-off" as="element()*"
      select="$tei/standOff/(. | listAnnotation)/*[norm:is-annotation(.)]"/>
    <xsl:sequence select="norm:parts(norm:bodies($tei) | $stand-off)"/>
  </xsl:function>

  <xsl:function name="norm:carriers" as="element()*" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="norm:all-parts($tei)[norm:is-carrier(.)]"/>
  </xsl:function>

  <!-- The parts that these elements are or hold, in document order. -->
  <xsl:function name="norm:parts" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="$elements" mode="norm:parts"/>
  </xsl:function>

  <xsl:mode name="norm:parts" on-no-match="fail"/>

  <xsl:template match="*" mode="norm:parts" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template mode="norm:parts" priority="-0.25" as="element()*"
    match="body | listAnnotation | *[norm:is-block(.) or norm:is-division(.) or .//u]">
    <xsl:apply-templates select="* except head" mode="#current"/>
  </xsl:template>

  <xsl:template match="spanGrp" mode="norm:parts" as="element()*">
    <xsl:apply-templates select="span | spanGrp" mode="#current"/>
  </xsl:template>

  <!-- TEI allows no utterance in another, and our form no group of spans; both come out. -->
  <xsl:template match="u | span" mode="norm:parts" as="element()+">
    <xsl:sequence select="."/>
    <xsl:apply-templates select="outermost(descendant::u | descendant::spanGrp)" mode="#current"/>
  </xsl:template>

  <!-- These go elsewhere: to the timeline, to the header, and with their utterance. -->
  <xsl:template match="timeline | listPerson[norm:is-moved(.)] | spanGrp[norm:is-passenger(.)]" mode="norm:parts"
    priority="1"/>

  <!--
    A passenger is a group of spans that is part of an utterance's markup: its notation, its other wording, or what the
    words step has tied to its tokens. A score has no place for these spans, so they travel with the utterance.
  -->
  <xsl:function name="norm:is-passenger" as="xs:boolean">
    <xsl:param name="group" as="element()"/>
    <xsl:sequence select="$group/self::spanGrp and ($group/@subtype = ('notation', 'wording')
      or norm:named-tier($group) ! lib:tier-term(., 'level') = 'token'
        and (norm:host($group)/self::u or not($group/span ! norm:ends(.)[norm:is-instant(.)])))"/>
  </xsl:function>

  <xsl:key name="norm:passengers" match="spanGrp[norm:is-passenger(.)]" use="generate-id(norm:vehicle(.))"/>

  <!-- The carrier that a passenger travels with. Where the utterances are bare, no block says which that is. -->
  <xsl:function name="norm:vehicle" as="element()?">
    <xsl:param name="group" as="element(spanGrp)"/>
    <xsl:variable name="ends" as="element()*" select="$group/span ! norm:ends(.)"/>
    <xsl:sequence select="(norm:host($group), $ends/ancestor-or-self::u,
      $ends/ancestor-or-self::span[not(norm:is-passenger(..))], $group/preceding-sibling::u[1])[1]"/>
  </xsl:function>

  <!-- An anchor that only lets spans outside blocks reach a point gives way to that point. -->
  <xsl:template match="anchor[norm:is-stand-in(.)] | incident[not(@* | node())] | writing[not(@* | node())]"
    mode="norm:parts"/>

  <xsl:function name="norm:is-stand-in" as="xs:boolean">
    <xsl:param name="anchor" as="element(anchor)"/>
    <xsl:sequence select="$anchor/(@synch and count(@*) eq 2 and key('norm:spanning', @xml:id) and not(ancestor::u))"/>
  </xsl:function>

  <xsl:key name="norm:stand-off-blocks" match="*[@corresp][norm:is-block(.)][not(u)]"
    use="tokenize(@corresp) ! lib:target(.)"/>

  <!-- The block that a carrier stands in, or that points to it from standOff. -->
  <xsl:function name="norm:block" as="element()?">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      if ($carrier/self::span) then $carrier/ancestor::*[norm:is-block(.)][1]
      else if ($carrier/parent::*[norm:is-block(.)]) then $carrier/..
      else ($carrier/@xml:id/key('norm:stand-off-blocks', ., norm:text(.)))[1]"/>
  </xsl:function>

  <!-- The utterance or event that a block is about. -->
  <xsl:function name="norm:subject" as="element()?">
    <xsl:param name="block" as="element()"/>
    <xsl:sequence select="($block/u, norm:targets($block/@corresp)[self::u], $block/*[lib:is-event(.)])[1]"/>
  </xsl:function>

</xsl:stylesheet>
