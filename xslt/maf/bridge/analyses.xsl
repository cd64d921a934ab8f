<?xml version="1.0" encoding="UTF-8"?>
<!--
  The word-forms of a token, from what lib:analyses finds in its attributes and spans (ISO 24624, 5.3 and 6.1.2). A
  morpheme is a part of a compound word-form, a contraction is word-forms in a row, and alternatives are a wfAlt.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Most tokens are one word, with attributes and perhaps a few $spans that each give a feature of its own. These are
    spared the maps of lib:analyses.
  -->
  <xsl:function name="bridge:is-plain" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:sequence select="
      lib:is-undivided($token) and not($token/self::tei:seg)
      and count(distinct-values($spans[not(*)] ! bridge:plain-name(..))) eq count($spans)"/>
  </xsl:function>

  <xsl:function name="bridge:plain-name" as="xs:string?" cache="yes">
    <xsl:param name="group" as="element()"/>
    <xsl:variable name="tier" as="map(*)?" select="$group/self::tei:spanGrp/tei:span[1] ! lib:span-tier(.)"/>
    <xsl:variable name="special" as="xs:string+" select="$lib:word-form-features, 'msd', $bridge:detail-types"/>
    <xsl:choose>
      <xsl:when test="not($tier?is-simple) or $group/@type = $bridge:detail-types"/>
      <xsl:when test="$tier?kind eq 'gloss'">gloss</xsl:when>
      <xsl:when test="$tier?kind eq '' and not($tier?name = $special)">{$tier?name}</xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:template name="bridge:plain-word-form" as="node()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="filled" as="element(tei:span)*" select="$spans[normalize-space()]"/>
    <xsl:if test="$filled or string(@lemma) or string(@pos) or string(@norm) or string(@msd) or string(@lemmaRef)">
      <xsl:sequence select="$maf:line"/>
      <wordForm tokens="#{$id}">
        <xsl:if test="string(@norm)">
          <xsl:attribute name="form" select="@norm"/>
        </xsl:if>
        <xsl:if test="string(@lemma)">
          <xsl:attribute name="lemma" select="@lemma"/>
        </xsl:if>
        <xsl:if test="string(@lemmaRef)">
          <xsl:attribute name="entry" select="@lemmaRef"/>
        </xsl:if>
        <xsl:if test="$filled or string(@pos) or string(@msd)">
          <fs>
            <xsl:copy-of select="bridge:tag-features(string(@pos), string(@msd))"/>
            <xsl:for-each select="$filled">
              <xsl:copy-of select="bridge:features(bridge:plain-name(..), normalize-space(lib:token-text(.)))"/>
            </xsl:for-each>
          </fs>
        </xsl:if>
      </wordForm>
    </xsl:if>
  </xsl:template>

  <!-- A corpus has few different ones. -->
  <xsl:function name="bridge:tag-features" as="element(f)*" cache="yes">
    <xsl:param name="pos" as="xs:string"/>
    <xsl:param name="msd" as="xs:string"/>
    <xsl:sequence select="$pos[.] ! bridge:features('pos', .), $msd[.] ! bridge:features('msd', .)"/>
  </xsl:function>

  <!-- Where a token has word-form spans, word-forms.xsl writes these and adds the rest. -->
  <xsl:function name="bridge:word-forms" as="element()*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="bridge:word-form-spans($token)"/>
      <xsl:when test="$token/self::tei:seg">
        <xsl:sequence select="bridge:terminator-word-form($token, $numbers, $transcript?ids)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="readings" as="array(element(wordForm))*">
          <xsl:for-each select="bridge:analyses($token, lib:analyses($token), $numbers, $transcript)">
            <xsl:sequence select="array {?words ! bridge:from-word(., $transcript?ids)}"/>
          </xsl:for-each>
        </xsl:variable>
        <xsl:sequence select="maf:readings($readings)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The analyses with only the values that belong in a word-form, and without the words that then say nothing. -->
  <xsl:function name="bridge:analyses" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="analyses" as="map(*)*"/>
    <xsl:param name="numbers" as="map(*)"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="entry" as="map(*)?" select="$token/@lemmaRef[string()] ! lib:value('', 'entry', ., .)"/>
    <xsl:variable name="token-form" as="attribute()?"
      select="if ($transcript?kept?habits/@norm = 'token') then $token/@norm else ()"/>
    <xsl:for-each select="
      if (exists($analyses)) then $analyses else map {'words': map {'values': (), 'tokens': $token}}">
      <xsl:variable name="words" as="map(*)*">
        <xsl:for-each select="bridge:with-chat-values(?words, $token, $numbers) ! bridge:divided(.)">
          <xsl:variable name="values" as="map(*)*"
            select="?values[not(?nodes intersect $token-form)] ! bridge:of-the-word(.), $entry"/>
          <xsl:if test="exists(($values, ?morphemes))">
            <xsl:sequence select="map:put(., 'values', $values)"/>
          </xsl:if>
        </xsl:for-each>
      </xsl:variable>
      <xsl:if test="exists($words)">
        <xsl:sequence select="map {'words': $words}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- A value without the spans that are about a phrase, or that become attributes of the token. -->
  <xsl:function name="bridge:of-the-word" as="map(*)?">
    <xsl:param name="value" as="map(*)"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="$value?nodes[self::tei:span]"/>
    <xsl:variable name="others" as="element(tei:span)*"
      select="$spans[../@type = ($bridge:detail-types, 'token-misc') or bridge:is-phrase(.)]"/>
    <xsl:sequence select="if ($others) then lib:span-values($spans except $others) else $value"/>
  </xsl:function>

  <!-- The spans within a span are words in a row (ISO 24624, 5.3). What is not divided goes to the first. -->
  <xsl:function name="bridge:divided" as="map(*)+">
    <xsl:param name="word" as="map(*)"/>
    <xsl:variable name="count" as="xs:integer" select="max((0, $word?values ! count(?nodes/tei:span)))"/>
    <xsl:sequence select="if ($count eq 0) then $word else ()"/>
    <xsl:for-each select="1 to $count">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <xsl:variable name="values" as="map(*)*">
        <xsl:for-each select="$word?values">
          <xsl:variable name="part" as="element(tei:span)?" select="(?nodes/tei:span)[$n]"/>
          <xsl:if test="$part or $n eq 1">
            <xsl:sequence select="if ($part) then map:put(., 'text', lib:token-text($part)) else ."/>
          </xsl:if>
        </xsl:for-each>
      </xsl:variable>
      <xsl:variable name="morphemes" as="map(*)*" select="if ($n eq 1) then $word?morphemes else ()"/>
      <xsl:sequence select="map {'values': $values[?text], 'tokens': $word?tokens, 'morphemes': $morphemes}"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="bridge:from-word" as="element(wordForm)">
    <xsl:param name="word" as="map(*)"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="
      bridge:word-form($word?tokens ! bridge:id(., $ids), bridge:value-features($word?values), bridge:parts($word))"/>
  </xsl:function>

  <!-- A morpheme has no token of its own. -->
  <xsl:function name="bridge:parts" as="element(wordForm)*">
    <xsl:param name="word" as="map(*)?"/>
    <xsl:for-each select="$word?morphemes">
      <xsl:variable name="form" as="map(*)" select="lib:value('norm', 'form', ?form, ?node)"/>
      <xsl:sequence select="bridge:word-form((), bridge:value-features(($form, ?values)), ())"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
