<?xml version="1.0" encoding="UTF-8"?>
<!-- The tokens of a transcript: its w and pc elements (ISO 24624, 6.1.1). Pauses, events and notes are none. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- What an utterance consists of, in order: tokens, choices, anchors, text, and the elements that are no speech. -->
  <xsl:function name="bridge:atoms" as="node()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:apply-templates select="$parent/node()" mode="bridge:atoms"/>
  </xsl:function>

  <!-- Other elements only group or mark their content, and are looked through. -->
  <xsl:mode name="bridge:atoms" on-no-match="shallow-skip"/>

  <xsl:template mode="bridge:atoms" priority="1" match="
    text() | tei:w | tei:pc | tei:choice[*[2]] | *[not(node())][not(self::tei:seg or self::tei:choice)]
    | tei:pause | tei:vocal | tei:kinesic | tei:incident | tei:gap | tei:writing | tei:note | tei:desc">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- CHAT's %mor and %gra count the terminator as a word. Its unit stands for it, after the unit's content. -->
  <xsl:template match="tei:seg[bridge:terminator(.)]" mode="bridge:atoms" priority="2">
    <xsl:apply-templates mode="#current"/>
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:variable name="bridge:terminators" as="element()+"
    select="doc('../../lib/notation/tables/chat.xml')/*/*[@role = 'end'][matches(@text, '[.?!]$')]"/>

  <!-- The sign that ends a unit which has words and was parsed from CHAT. -->
  <xsl:function name="bridge:terminator" as="xs:string?">
    <xsl:param name="seg" as="element(tei:seg)"/>
    <xsl:variable name="record" as="element()*" select="$seg[@subtype]/parent::tei:u/id(translate(@source, '#', ''))"/>
    <xsl:if test="$record[self::tei:transcriptionDesc]/@n = 'chat' and $seg//tei:w">
      <xsl:for-each select="$bridge:terminators[@type = $seg/@subtype][1]">
        <xsl:sequence select="
          string(if (@pattern and matches($seg/@rend, '^(' || @pattern || ')$')) then $seg/@rend else @text)"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The tokens, terminators and choices among the atoms. -->
  <xsl:function name="bridge:slots" as="element()*">
    <xsl:param name="atoms" as="node()*"/>
    <xsl:sequence select="$atoms[self::tei:w or self::tei:pc or self::tei:choice or self::tei:seg]"/>
  </xsl:function>

  <xsl:function name="bridge:is-token" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/self::tei:w or $node/self::tei:pc"/>
  </xsl:function>

  <xsl:function name="bridge:can-be-token" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="bridge:is-token($element) or $element/self::tei:seg ! bridge:terminator(.)"/>
  </xsl:function>

  <!-- The tokens in an element; of a choice, those of its first alternative. -->
  <xsl:function name="bridge:tokens" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="if (bridge:is-token($element)) then $element else bridge:atoms($element)"
      mode="bridge:tokens"/>
  </xsl:function>

  <xsl:mode name="bridge:tokens" on-no-match="deep-skip"/>

  <xsl:template match="tei:w | tei:pc | tei:seg" mode="bridge:tokens">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:choice[*]" mode="bridge:tokens">
    <xsl:sequence select="bridge:tokens(*[1])"/>
  </xsl:template>

  <xsl:function name="bridge:first-token" as="element()?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="$u/descendant::*[self::tei:w or self::tei:pc][1]"/>
  </xsl:function>

  <xsl:function name="bridge:text" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="
      if (not($token/*)) then string($token)
      else if ($token/self::tei:seg) then string(bridge:terminator($token))
      else string-join($token//text() except $token//(tei:desc | tei:note)//text())"/>
  </xsl:function>

  <!-- The tokens that a span lists, in that order; or those from its first element to its last. -->
  <xsl:function name="bridge:span-tokens" as="element()*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="listed" as="element()*"
      select="tokenize(($span/@corresp, $span/@target)[1]) ! id(lib:target(.), $span)"/>
    <xsl:variable name="ends" as="element()*" select="
      ($span/@from, $span/@to) ! id(lib:target(.))[not(self::tei:u)]/descendant-or-self::*[bridge:is-token(.)]"/>
    <xsl:variable name="first" as="element()?" select="$ends[1]"/>
    <xsl:variable name="last" as="element()?" select="$ends[last()]"/>
    <xsl:choose>
      <xsl:when test="$listed">
        <xsl:sequence select="$listed[bridge:can-be-token(.)]"/>
      </xsl:when>
      <xsl:when test="not($first) or $first is $last"><xsl:sequence select="$first"/></xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$first/ancestor::tei:u[1] ! lib:tokens(.)[not(. &lt;&lt; $first or . >> $last)]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Whether a span is about several words. Punctuation that clings to a word does not count. -->
  <xsl:function name="bridge:is-wide" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="
      $span ! (if (@corresp or @target) then contains((@corresp, @target)[1], ' ') else @from != @to)
      and exists(bridge:span-tokens($span)[self::tei:w][2])"/>
  </xsl:function>

  <!-- Only what can be said of a word may be about several tokens. -->
  <xsl:function name="bridge:is-phrase" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="
      $span/parent::tei:spanGrp and bridge:is-wide($span)
      and not(lib:span-tier($span)?kind = ('norm', 'lemma', 'pos', 'features', 'gloss', 'word', 'morpheme'))"/>
  </xsl:function>

  <xsl:function name="bridge:utterances" as="element(tei:u)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:text/tei:body//tei:annotationBlock/tei:u"/>
  </xsl:function>

  <!-- For each token that has no xml:id, by generate-id(), one that follows from its place. -->
  <xsl:function name="bridge:new-ids" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="bare" as="element()*"
      select="bridge:utterances($tei) ! descendant::*[not(@xml:id)][bridge:can-be-token(.)]"/>
    <xsl:map>
      <xsl:if test="$bare">
        <xsl:variable name="prefix" as="xs:string"
          select="lib:free-name('token', $tei//@xml:id ! substring-before(., '.'))"/>
        <xsl:sequence select="$bare ! map:entry(generate-id(), $prefix || '.' || position())"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <xsl:function name="bridge:id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="
      if (map:size($new-ids) eq 0) then string($token/@xml:id)
      else string(($new-ids(generate-id($token)), $token/@xml:id)[1])"/>
  </xsl:function>

  <!-- What counts when two spellings are compared. -->
  <xsl:function name="bridge:letters" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate(normalize-unicode($text, 'NFD'), ' &#9;&#10;&#13;&#xA0;', '')"/>
  </xsl:function>

</xsl:stylesheet>
