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
    <xsl:sequence select="$parts ! (
      if (self::token) then .
      else if (self::wordForm) then (.//token, .)
      else if (self::wfAlt) then ud:first-reading(wordForm[1])
      else self::fsm ! ud:first-paths(.))"/>
  </xsl:function>

  <xsl:function name="ud:first-paths" as="element()*">
    <xsl:param name="fsm" as="element(fsm)"/>
    <xsl:variable name="words" as="element()*"
      select="ud:first-reading(ud:path($fsm/transition[not(token)], $fsm/@init, $fsm/@final, ())/*)"/>
    <xsl:variable name="used" as="element(token)*" select="$words[self::wordForm]/ud:tokens-of(.)"/>
    <xsl:sequence select="ud:path($fsm/transition[token], $fsm/@tinit, $fsm/@tfinal, $used/..)/token, $words"/>
  </xsl:function>

  <xsl:function name="ud:path" as="element(transition)*">
    <xsl:param name="transitions" as="element(transition)*"/>
    <xsl:param name="from" as="xs:string?"/>
    <xsl:param name="to" as="xs:string?"/>
    <xsl:param name="preferred" as="element()*"/>
    <xsl:variable name="leaving" as="map(xs:string, element(transition))"
      select="map:merge(($transitions intersect $preferred, $transitions) ! map:entry(string(@source), .))"/>
    <xsl:iterate select="$transitions">
      <xsl:param name="state" as="xs:string?" select="$from"/>
      <xsl:variable name="next" as="element(transition)?" select="$state[not(. = $to)] ! $leaving(.)"/>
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

  <!--
    The tokens in sentences, which begin at a token with ts:sentence. Where the document marks none,
    they end at a full stop, question mark or exclamation mark.
  -->
  <xsl:function name="ud:sentence-numbers" as="map(xs:string, xs:integer)">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:variable name="marked" as="xs:boolean" select="exists($tokens/@ts:sentence)"/>
    <xsl:map>
      <xsl:iterate select="$tokens">
        <xsl:param name="number" as="xs:integer" select="0"/>
        <xsl:param name="ended" as="xs:boolean" select="true()"/>
        <xsl:variable name="own" as="xs:integer" select="if ($ended or @ts:sentence) then $number + 1 else $number"/>
        <xsl:map-entry key="generate-id()" select="$own"/>
        <xsl:next-iteration>
          <xsl:with-param name="number" select="$own"/>
          <xsl:with-param name="ended" select="not($marked) and matches(., '^[.?!。？！]+$')"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
