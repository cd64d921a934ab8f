<?xml version="1.0" encoding="UTF-8"?>
<!-- Matches the tokens of a tagger's MAF ("theirs") with those of a transcript ("ours"). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- For the generate-id() of each of their tokens, ours that it stands for: by id if all have one, else by text. -->
  <xsl:function name="bridge:matches" as="map(xs:string, element()+)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="by-id" as="map(xs:string, element())*"
      select="bridge:matches-by-id($tei, $maf//token, $new-ids)"/>
    <xsl:sequence select="
      if (count($by-id) eq count($maf//token)) then map:merge($by-id)
      else bridge:matches-by-text($tei, ud:first-reading($maf/*)[self::token])"/>
  </xsl:function>

  <!--
    An entry for each token, up to the first that has no match. An id counts only with the same text, or one file's
    annotations would fit another's tokens.
  -->
  <xsl:function name="bridge:matches-by-id" as="map(xs:string, element())*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="ours" as="map(xs:string, element())" select="
      map:merge(bridge:utterances($tei) ! descendant::*[bridge:can-be-token(.)]
        ! map:entry(bridge:id(., $new-ids), .))"/>
    <xsl:iterate select="$theirs">
      <xsl:variable name="namesake" as="element()?" select="@xml:id ! $ours(.)"/>
      <xsl:variable name="text" as="xs:string?" select="$namesake ! bridge:text(.)"/>
      <xsl:choose>
        <xsl:when test="$namesake and ($text eq string() or bridge:letters($text) eq bridge:letters(.))">
          <xsl:sequence select="map:entry(generate-id(), $namesake)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:break/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- Both sides must spell the same letters. A token then stands for all those that share a letter with it. -->
  <xsl:function name="bridge:matches-by-text" as="map(xs:string, element()+)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:variable name="ours" as="element()*" select="bridge:utterances($tei) ! bridge:tokens(.)"/>
    <xsl:variable name="their" as="map(*)" select="bridge:spelling($theirs, string#1)"/>
    <!-- A tagger may have been given CHAT's words without their terminators. -->
    <xsl:variable name="bare" as="map(*)?"
      select="if ($ours[self::tei:seg]) then bridge:spelling($ours[not(self::tei:seg)], bridge:text#1) else ()"/>
    <xsl:variable name="our" as="map(*)"
      select="if ($bare?letters eq $their?letters) then $bare else bridge:spelling($ours, bridge:text#1)"/>
    <xsl:variable name="sharing" as="map(xs:string, element()+)"
      select="if ($our?letters eq $their?letters) then bridge:sharing($our, $their) else bridge:refuse($our, $their)"/>
    <!-- A token without letters overlaps the one before it (5.7.2). -->
    <xsl:variable name="overlapping" as="map(xs:string, element()+)*">
      <xsl:for-each-group select="$theirs" group-starting-with="token[normalize-space()]">
        <xsl:variable name="match" as="element()*" select="$sharing(generate-id())"/>
        <xsl:if test="$match">
          <xsl:sequence select="tail(current-group()) ! map:entry(generate-id(), $match)"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge(($sharing, $overlapping))"/>
  </xsl:function>

  <!-- All the "letters" of the tokens, those "tokens" that have any, and the offsets of these tokens' "ends". -->
  <xsl:function name="bridge:spelling" as="map(*)">
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="text" as="function(element()) as xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="$tokens ! bridge:letters($text(.))"/>
    <xsl:variable name="ends" as="xs:integer*">
      <xsl:iterate select="$words[.]">
        <xsl:param name="start" as="xs:integer" select="0"/>
        <xsl:variable name="end" as="xs:integer" select="$start + string-length()"/>
        <xsl:sequence select="$end"/>
        <xsl:next-iteration>
          <xsl:with-param name="start" select="$end"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map {'letters': string-join($words), 'ends': $ends,
      'tokens': for-each-pair($tokens, $words, function ($token, $word) {if ($word) then $token else ()})}"/>
  </xsl:function>

  <!-- For the generate-id() of each of their tokens, those of ours that share a letter with it. -->
  <xsl:function name="bridge:sharing" as="map(xs:string, element()+)">
    <xsl:param name="our" as="map(*)"/>
    <xsl:param name="their" as="map(*)"/>
    <xsl:variable name="our-tokens" as="element()*" select="$our?tokens"/>
    <xsl:variable name="our-ends" as="xs:integer*" select="$our?ends"/>
    <xsl:variable name="their-ends" as="xs:integer*" select="$their?ends"/>
    <xsl:variable name="entries" as="map(xs:string, element()+)*">
      <xsl:iterate select="$their?tokens">
        <xsl:param name="first" as="xs:integer" select="1"/>
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="last" as="xs:integer" select="bridge:reaching($our-ends, $first, $their-ends[$n])"/>
        <xsl:sequence select="map:entry(generate-id(), subsequence($our-tokens, $first, $last - $first + 1))"/>
        <xsl:next-iteration>
          <xsl:with-param name="first" select="if ($our-ends[$last] eq $their-ends[$n]) then $last + 1 else $last"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

  <!-- From position $i on, that of the first of the ends which is not before the offset. -->
  <xsl:function name="bridge:reaching" as="xs:integer">
    <xsl:param name="ends" as="xs:integer*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="offset" as="xs:integer"/>
    <xsl:sequence select="if ($ends[$i] lt $offset) then bridge:reaching($ends, $i + 1, $offset) else $i"/>
  </xsl:function>

  <xsl:function name="bridge:first-difference" as="xs:integer">
    <xsl:param name="ours" as="xs:integer*"/>
    <xsl:param name="theirs" as="xs:integer*"/>
    <xsl:sequence select="head(
      for $n in 1 to max((count($ours), count($theirs))) return if ($ours[$n] eq $theirs[$n]) then () else $n)"/>
  </xsl:function>

  <xsl:function name="bridge:refuse" as="map(*)?">
    <xsl:param name="our" as="map(*)"/>
    <xsl:param name="their" as="map(*)"/>
    <xsl:variable name="fault" as="xs:integer"
      select="bridge:first-difference(string-to-codepoints($our?letters), string-to-codepoints($their?letters))"/>
    <xsl:variable name="ours" as="element()?"
      select="subsequence($our?tokens, bridge:reaching($our?ends, 1, $fault), 1)"/>
    <xsl:variable name="theirs" as="element(token)?"
      select="subsequence($their?tokens, bridge:reaching($their?ends, 1, $fault), 1)"/>
    <xsl:variable name="we-have" as="xs:string"
      select="if ($ours) then 'has ' || lib:quoted(bridge:text($ours)) else 'ends'"/>
    <xsl:variable name="they-have" as="xs:string" select="
      if ($theirs) then 'have ' || lib:quoted($theirs) || ', their token ' || count($theirs/preceding::token) + 1
      else 'end'"/>
    <xsl:variable name="place" as="xs:string?" select="$ours/ancestor::tei:u ! string-join(
      (../id(lib:target(@who))/@n, ../id(lib:target(@start))/@interval ! ('at ' || . || ' s'), lib:quoted(.)), ' ')"/>
    <xsl:sequence select="ts:fail('text-differs',
      'The annotations are of another text: the transcript ' || $we-have || ' where they ' || $they-have || '.',
      $place)"/>
  </xsl:function>

</xsl:stylesheet>
