<?xml version="1.0" encoding="UTF-8"?>
<!--
  One reading of a document, for targets without ambiguity: the first alternative, and the first path of each lattice.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The tokens and the outermost word-forms of that reading, each kind in its order. -->
  <xsl:function name="ud:first-reading" as="element()*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:apply-templates select="$parts" mode="ud:first-reading"/>
  </xsl:function>

  <xsl:mode name="ud:first-reading" on-no-match="deep-skip"/>

  <xsl:template match="token" mode="ud:first-reading">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="wordForm" mode="ud:first-reading">
    <xsl:sequence select=".//token, ."/>
  </xsl:template>

  <xsl:template match="wfAlt" mode="ud:first-reading">
    <xsl:apply-templates select="wordForm[1]" mode="#current"/>
  </xsl:template>

  <!-- The path of tokens goes through those that the path of word-forms covers. -->
  <xsl:template match="fsm" mode="ud:first-reading">
    <xsl:variable name="words" as="element()*"
      select="ud:first-reading(ud:path(transition[not(token)], @init, @final, ())/*)"/>
    <xsl:variable name="covered" as="element(token)*" select="$words[self::wordForm]/ud:tokens-of(.)"/>
    <xsl:sequence select="ud:path(transition[token], @tinit, @tfinal, $covered/..)/token, $words"/>
  </xsl:template>

  <!-- An fsm need not name its ends (B.1.2). -->
  <xsl:function name="ud:path" as="element(transition)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:param name="from" as="xs:string?"/>
    <xsl:param name="to" as="xs:string?"/>
    <xsl:param name="preferred" as="element()*"/>
    <xsl:variable name="leaving" as="map(xs:string, element(transition))"
      select="map:merge(($transitions intersect $preferred, $transitions) ! map:entry(string(@source), .))"/>
    <xsl:variable name="entered" as="map(*)" select="map:merge($transitions/@target ! map:entry(string(), true()))"/>
    <xsl:iterate select="$transitions">
      <xsl:param name="state" as="xs:string?"
        select="($from, $transitions[not($entered(string(@source)))]/string(@source))[1]"/>
      <xsl:variable name="next" as="element(transition)?"
        select="if ($transitions[2]) then $state[not(. = $to)] ! $leaving(.) else ."/>
      <xsl:sequence select="$next"/>
      <xsl:next-iteration>
        <xsl:with-param name="state" select="$next/@target"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:report-ambiguity" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="ts:loss('lost-ambiguity', 'The target holds one reading; of several, it has the first.',
      $maf//wfAlt[wordForm[2]] | $maf/fsm[not(lib:all-distinct(transition ! (exists(token) || @source)))])"/>
  </xsl:function>

  <!-- The number of each token's sentence, by generate-id(). -->
  <xsl:function name="ud:sentence-numbers" as="map(xs:string, xs:integer)">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:sequence
      select="map:merge(for-each-pair($tokens ! generate-id(), ud:sentence-of-each($tokens), map:entry#2))"/>
  </xsl:function>

  <!--
    The same numbers in the order of the tokens. A sentence begins at a token with ts:sentence. Where the document marks
    none, it ends at a full stop, question mark or exclamation mark.
  -->
  <xsl:function name="ud:sentence-of-each" as="xs:integer*">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:variable name="marked" as="xs:boolean" select="exists($tokens[@ts:sentence])"/>
    <xsl:iterate select="$tokens">
      <xsl:param name="number" as="xs:integer" select="0"/>
      <xsl:param name="ended" as="xs:boolean" select="true()"/>
      <xsl:variable name="own" as="xs:integer" select="if ($ended or @ts:sentence) then $number + 1 else $number"/>
      <xsl:sequence select="$own"/>
      <xsl:next-iteration>
        <xsl:with-param name="number" select="$own"/>
        <xsl:with-param name="ended" select="not($marked) and matches(., '^[.?!。？！]+$')"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
