<?xml version="1.0" encoding="UTF-8"?>
<!-- What each line (speakers.xsl) begins with, in the light of the whole file (evidence.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Gives a line its "kind": "name" if it begins with one, which is then its "label", "unknown" if it may, and "change"
    after a dash or >>. A line that is only speech has none.
  -->
  <xsl:function name="cue:judged" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="kind" as="xs:string?" select="
      if (empty($line?label)) then ()
      else if (($line?is-first or $line?label?form ne 'plain') and cue:is-clear($line?label)) then 'name'
      else cue:label-kind($line, $evidence)"/>
    <xsl:variable name="loose-kind" as="xs:string?" select="$line[exists(?loose)] ! cue:loose-kind(., $evidence)"/>
    <xsl:choose>
      <xsl:when test="$kind"><xsl:sequence select="cue:of-kind($line, $kind, $line?label)"/></xsl:when>
      <xsl:when test="$loose-kind">
        <xsl:sequence select="cue:of-kind($line, $loose-kind, $line?loose)"/>
      </xsl:when>
      <xsl:when test="cue:begins-with-change($line?text)">
        <xsl:sequence select="cue:of-kind($line, 'change', $line?label)"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$line"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:of-kind" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="label" as="map(*)?"/>
    <xsl:sequence select="map {'text': $line?text, 'number': $line?number, 'kind': $kind, 'label': $label}"/>
  </xsl:function>

  <!-- A name that begins lines elsewhere also begins a turn within one, after a sentence or >>. That "is-inline". -->
  <xsl:function name="cue:turns-of-line" as="map(*)+">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="speech" as="xs:string"
      select="if ($line?kind eq 'name') then $line?label?speech else $line?text"/>
    <xsl:variable name="pieces" as="xs:string*"
      select="$speech[contains(., ':') or contains(., '：')] ! cue:sentences(.)"/>
    <xsl:choose>
      <xsl:when test="empty(tail($pieces))"><xsl:sequence select="$line"/></xsl:when>
      <xsl:otherwise>
        <xsl:for-each-group select="$pieces" group-starting-with=".[cue:is-known(cue:label(.), $evidence)]">
          <xsl:variable name="text" as="xs:string" select="string-join(current-group())"/>
          <xsl:sequence select="
            if (position() gt 1)
            then map:merge((map {'kind': 'name', 'label': cue:label($text), 'is-inline': true()}, $line))
            else if ($line?kind eq 'name') then map:put($line, 'label', map:put($line?label, 'speech', $text))
            else map:put($line, 'text', $text)"/>
        </xsl:for-each-group>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each keeps the space before it. U+FDD0 is no character, and marks the places. -->
  <xsl:function name="cue:sentences" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$text
      => replace('([.?!…]) |([^.?!…]) (>>|&amp;gt;&amp;gt;)', '$1$2&#xFDD0; $3')
      => replace('((Mr|Mrs|Ms|Dr|Prof|St)\.)&#xFDD0;', '$1') => tokenize('&#xFDD0;')"/>
  </xsl:function>

  <xsl:function name="cue:is-known" as="xs:boolean">
    <xsl:param name="label" as="map(*)?"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:sequence select="cue:is-clear($label) and map:contains($evidence?counts, $label?name)"/>
  </xsl:function>

  <!-- "Tom - come here" may be said to Tom, so a dash after a known name is not enough. -->
  <xsl:function name="cue:loose-kind" as="xs:string?">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="name" as="xs:string" select="$line?loose?name"/>
    <xsl:variable name="is-known" as="xs:boolean" select="map:contains($evidence?names, lower-case($name))"/>
    <xsl:variable name="is-set-off" as="xs:boolean"
      select="$line?loose?style ne 'dashed' or $name eq upper-case($name)"/>
    <xsl:choose>
      <xsl:when test="$line?loose?style eq 'odd'">unknown</xsl:when>
      <xsl:when test="$evidence?loose-names($name)">name</xsl:when>
      <xsl:when test="$is-set-off and map:contains($evidence?counts, $name) and $is-known">name</xsl:when>
      <xsl:when test="$is-known">unknown</xsl:when>
      <xsl:when test="cue:stands-before-nothing($line)"/>
      <xsl:when test="$is-set-off or not(cue:goes-on($line, $evidence))">unknown</xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:goes-on" as="xs:boolean">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:sequence select="
      $evidence?is-punctuated and matches($line?above, '[\p{L},]\s*$') and not(normalize-space($line?label?lead))"/>
  </xsl:function>

  <!-- Nothing if the words before the colon are plainly part of a sentence. -->
  <xsl:function name="cue:label-kind" as="xs:string?">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="label" as="map(*)" select="$line?label"/>
    <xsl:variable name="words" as="xs:string*" select="cue:name-words($label?name)"/>
    <xsl:variable name="recurs" as="xs:boolean" select="$evidence?counts($label?name) gt 1"/>
    <xsl:variable name="goes-on" as="xs:boolean" select="cue:goes-on($line, $evidence)"/>
    <xsl:variable name="bare-words" as="xs:string*" select="cue:bare-words(string-join($words, ' '))"/>
    <xsl:variable name="is-clause" as="xs:boolean"
      select="$bare-words = ($cue:clause-words, $cue:reporting-verbs) and not($bare-words = 'who')"/>
    <xsl:variable name="names-somebody" as="xs:boolean" select="cue:is-address($label?name)
      or $bare-words[1] = $cue:role-words or map:contains($evidence?names, string($bare-words[1]))"/>
    <!-- A small letter after the colon says nothing in a file where speech mostly begins with one. -->
    <xsl:variable name="speech-is-small" as="xs:boolean"
      select="$evidence?has-capitals and cue:is-small($label?speech)"/>
    <!-- "The point is this" promises more. "Tom is at home" does not, and may be what Tom calls himself. -->
    <xsl:variable name="announces" as="xs:boolean" select="
      $bare-words[last()] = $cue:clause-words or $bare-words = ($cue:reporting-verbs, $cue:announcing-nouns)
      or matches($label?speech, '^([&quot;“„«]|$)') and not($recurs)"/>
    <xsl:variable name="is-sentence-case" as="xs:boolean"
      select="not(cue:is-small($words[1])) and cue:is-small($words[last()])"/>
    <xsl:variable name="may-be-name" as="xs:boolean"
      select="$line?is-first and not(cue:is-small($words[1]) or cue:is-small($words[last()]))"/>
    <xsl:variable name="is-set-off" as="xs:boolean"
      select="$recurs or not($goes-on) or $label?name eq upper-case($label?name)"/>
    <xsl:variable name="continues" as="xs:boolean"
      select="$goes-on and ($is-clause or cue:is-small($words[1]) and not($names-somebody))"/>
    <xsl:choose>
      <xsl:when test="cue:is-name($label?name) and $is-set-off">name</xsl:when>
      <xsl:when test="cue:is-address($label?name) and ($recurs or not($goes-on))">name</xsl:when>
      <xsl:when test="count($words) gt 1 and $words[last()] = $cue:reporting-verbs"/>
      <xsl:when test="$evidence?is-dense and $line?is-first">{
        if ($recurs or count($words) le 5 and not($is-clause)) then 'name' else 'unknown'
      }</xsl:when>
      <xsl:when test="count($words) gt 8 and ($is-clause or $goes-on) or count($words) gt 14"/>
      <xsl:when test="$may-be-name">{if ($recurs) then 'name' else 'unknown'}</xsl:when>
      <xsl:when test="$continues and (count($words) gt 2 or $speech-is-small or not($line?is-first))"/>
      <xsl:when test="$is-clause and count($words) gt 2 and $is-sentence-case and $announces"/>
      <xsl:when test="$recurs and not($is-sentence-case and $speech-is-small)">name</xsl:when>
      <xsl:otherwise>unknown</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cue:is-small" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="matches($text, '^\p{Ll}')"/>
  </xsl:function>

</xsl:stylesheet>
