<?xml version="1.0" encoding="UTF-8"?>
<!--
  One list of speakers for a corpus. Two texts have the same speaker if they give one code, and do not disagree on the
  name, sex, birth or identifier. So the children whom CHAT files all call CHI stay apart where the files tell them
  apart.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:corpus="urn:tei-spoken:private:corpus"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- An array of the person elements for each speaker. Those of one code follow each other. -->
  <xsl:function name="corpus:speakers" as="array(element(tei:person))*">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:for-each-group select="$persons" group-by="string((@n, @xml:id)[1])">
      <xsl:iterate select="current-group()">
        <!-- For each speaker so far, the "persons" and all their "traits". -->
        <xsl:param name="found" as="map(*)*" select="()"/>
        <xsl:on-completion select="$found ! array {?persons}"/>
        <xsl:variable name="traits" as="map(xs:string, xs:string)" select="corpus:traits(.)"/>
        <xsl:variable name="place" as="xs:integer"
          select="(index-of($found ! corpus:agree(?traits, $traits), true()), count($found) + 1)[1]"/>
        <xsl:variable name="speaker" as="map(*)"
          select="map {'persons': ($found[$place]?persons, .), 'traits': map:merge(($found[$place]?traits, $traits))}"/>
        <xsl:next-iteration>
          <xsl:with-param name="found" select="insert-before(remove($found, $place), $place, $speaker)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What does not change from one recording to the next, as far as it is stated. -->
  <xsl:function name="corpus:traits" as="map(xs:string, xs:string)">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:variable name="traits" as="map(xs:string, xs:string)" select="map {
      'name': normalize-space($person/tei:persName[1]),
      'named-field': normalize-space($person/tei:note[lower-case(@n) = 'name'][1]),
      'sex': string($person/@sex ! html:sex(.)),
      'birth': normalize-space($person/tei:birth[1] ! (@when, .)[1]),
      'identifier': normalize-space($person/tei:idno[1])}"/>
    <xsl:sequence select="map:remove($traits, map:keys($traits)[$traits(.) eq ''])"/>
  </xsl:function>

  <xsl:function name="corpus:agree" as="xs:boolean">
    <xsl:param name="one" as="map(xs:string, xs:string)"/>
    <xsl:param name="other" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="not(some $trait in map:keys($one) satisfies $one($trait) != $other($trait))"/>
  </xsl:function>

  <!-- A speaker with the details on which the texts agree. One that differs, such as an age, stays with each text. -->
  <xsl:function name="corpus:person" as="element(tei:person)">
    <xsl:param name="persons" as="element(tei:person)+"/>
    <person>
      <xsl:for-each-group select="$persons ! (@* except (@xml:id, @corresp, @evidence))" group-by="node-name()">
        <xsl:sequence select=".[self::attribute(sex) or count(distinct-values(current-group())) eq 1]"/>
      </xsl:for-each-group>
      <xsl:if test="every $person in $persons satisfies $person/@evidence">
        <xsl:sequence select="$persons[1]/@evidence"/>
      </xsl:if>
      <!-- TEI allows either paragraphs or details. -->
      <xsl:variable name="details" as="element()*" select="$persons ! (* except (tei:p, tei:ab))"/>
      <xsl:for-each-group select="html:in-order(if ($details) then $details else $persons ! *)"
        group-by="corpus:kind(.)">
        <xsl:apply-templates select="." mode="corpus:agreed">
          <xsl:with-param name="details" select="current-group()"/>
        </xsl:apply-templates>
      </xsl:for-each-group>
    </person>
  </xsl:function>

  <xsl:function name="corpus:kind" as="xs:string">
    <xsl:param name="detail" as="element()"/>
    <xsl:sequence select="string-join(($detail ! (name(), @type, self::tei:note/@n)), '|')"/>
  </xsl:function>

  <!-- Gets the first of the "details" of one kind, and gives what is to stand for them all. -->
  <xsl:mode name="corpus:agreed" on-no-match="fail"/>

  <xsl:template match="*" mode="corpus:agreed" as="element()*">
    <xsl:param name="details" as="element()+"/>
    <xsl:variable name="texts" as="xs:integer" select="count($details/..)"/>
    <xsl:for-each-group select="$details" group-by="corpus:content(.)">
      <xsl:apply-templates select=".[count(current-group()/..) eq $texts]" mode="corpus:detail"/>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The texts agree on a birth, though they may spell it differently. -->
  <xsl:template match="tei:birth" mode="corpus:agreed" as="element()">
    <xsl:apply-templates select="." mode="corpus:detail"/>
  </xsl:template>

  <!-- A language that one text does not mention is no disagreement. -->
  <xsl:template match="tei:langKnowledge[tei:langKnown]" mode="corpus:agreed" as="element(tei:langKnowledge)">
    <xsl:param name="details" as="element()+"/>
    <langKnowledge>
      <xsl:for-each-group select="$details ! tei:langKnown" group-by="@tag || .[@tag = 'und']">
        <xsl:apply-templates select="(current-group()[@level], .)[1]" mode="corpus:detail"/>
      </xsl:for-each-group>
    </langKnowledge>
  </xsl:template>

  <xsl:function name="corpus:content" as="xs:string">
    <xsl:param name="detail" as="element()"/>
    <xsl:sequence select="
      if (normalize-space($detail)) then normalize-space($detail)
      else string-join($detail//(@* except @xml:id), ' ')"/>
  </xsl:function>

  <xsl:mode name="corpus:detail" on-no-match="shallow-copy"/>

  <xsl:template match="@xml:id" mode="corpus:detail"/>

  <!-- This says that one transcript lists the language. -->
  <xsl:template match="tei:langKnown/@evidence[. = 'internal']" mode="corpus:detail"/>

</xsl:stylesheet>
