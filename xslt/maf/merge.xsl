<?xml version="1.0" encoding="UTF-8"?>
<!--
  Brings a tagger's annotations, as MAF, into a tokenised transcript. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:merge.xsl -s:tokenized.xml annotations=tagged.maf -o:tagged.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="common/root.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/comment-lines.xsl"/>
  <xsl:include href="bridge/details.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>
  <xsl:include href="bridge/earlier.xsl"/>
  <xsl:include href="bridge/returned-times.xsl"/>

  <xd:doc><xd:desc>The MAF document to bring in: its path, its URI, or the document itself.</xd:desc></xd:doc>
  <xsl:param name="annotations" as="item()" required="yes"/>

  <xsl:template match="/">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="maf" as="element(maf)" select="maf:root(lib:document($annotations))"/>
    <xsl:variable name="new-ids" as="map(xs:string, xs:string)" select="bridge:new-ids($tei)"/>
    <xsl:variable name="by-id" as="map(xs:string, element())"
      select="bridge:matches-by-id($tei, $maf//token, $new-ids)"/>
    <xsl:variable name="matches" as="map(xs:string, element()+)" select="
      if (map:size($by-id) eq count($maf//token)) then $by-id
      else bridge:matches-by-text($tei, ud:first-reading($maf/*)[self::token])"/>
    <xsl:variable name="first" as="element(tei:u)?" select="bridge:utterances($tei)[bridge:first-token(.)][1]"/>
    <xsl:variable name="words" as="map(*)*" select="bridge:placed-words($maf, $matches, $first, false())"/>
    <xsl:variable name="earlier" as="element(tei:spanGrp)*" select="bridge:earlier-groups($tei)"/>
    <xsl:variable name="earlier-tiers" as="element()*" select="$earlier/id(lib:target(@ana))"/>
    <xsl:variable name="leftovers" as="map(*)*">
      <xsl:apply-templates select="$maf" mode="lib:subtract">
        <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="lib:report-leftovers($leftovers), bridge:report-tagset($maf/tagset)"/>
    <xsl:sequence select="ts:warn('word-forms-replaced',
      'The transcript had word-forms. Where a token has new ones, they replace its heads and whatever they also say.',
      $earlier-tiers)"/>
    <xsl:sequence select="bridge:report-unplaced($maf, $words), lib:line(0)"/>
    <xsl:call-template name="bridge:annotated">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="additions"
        select="if ($earlier) then bridge:with-earlier($words) => bridge:with-untouched($earlier) else $words"/>
      <xsl:with-param name="removals" select="$earlier, $earlier-tiers"/>
      <xsl:with-param name="matches" select="$matches" tunnel="yes"/>
      <xsl:with-param name="new-ids" select="$new-ids" tunnel="yes"/>
    </xsl:call-template>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <!-- The transcript keeps its own tokens, with their spaces, and its own times. -->
  <xsl:template mode="lib:subtract" priority="0" match="
    token/@join | token/@ts:before | token/@ts:back | maf/@ts:after
    | token/@ts:misc[every $item in tokenize(., '\|') satisfies starts-with($item, 'Align')]"/>

  <!-- A tagger hands back what from-transcript.xsl has written. Whatever it adds to a token is not brought in. -->
  <xsl:template match="token/@phonetic | token/@transcription | token/@transliteration" mode="lib:subtract"
    priority="0">
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:if test="not($matches(generate-id(..)) ! bridge:token-details(.)[name() eq name(current())] = .)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="token/@ts:sentence" mode="lib:subtract" priority="0" as="map(*)*">
    <xsl:param name="matches" as="map(xs:string, element()+)" tunnel="yes"/>
    <xsl:variable name="u" as="element(tei:u)?" select="$matches(generate-id(..))[1]/ancestor::tei:u[1]"/>
    <xsl:variable name="known" as="xs:string*" select="$u ! bridge:whole-values(.)?text"/>
    <xsl:variable name="place" as="attribute()" select="."/>
    <xsl:for-each select="bridge:comment-lines(.)[not(bridge:is-usual(?key))][not(?value = $known)]?key">
      <xsl:sequence select="
        map {'node': $place, 'code': 'lost-sentences', 'text': 'The comment ' || lib:quoted(.) || ' is left out.'}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- The comments that say where a sentence stands, and who or what has made it. -->
  <xsl:function name="bridge:is-usual" as="xs:boolean">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="
      $key = ('sent_id', 'text', 'sound_url', 'generator', $bridge:time-keys)
      or matches($key, '^(speaker|newdoc|newpar|udpipe_)')"/>
  </xsl:function>

  <!--
    The matches up to the first token that has none. An id counts only with the same text, or one file's annotations
    would fit another's tokens.
  -->
  <xsl:function name="bridge:matches-by-id" as="map(xs:string, element())">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="ours" as="map(xs:string, element())" select="
      map:merge(bridge:utterances($tei) ! descendant::*[bridge:can-be-token(.)]
        ! map:entry(bridge:id(., $new-ids), .))"/>
    <xsl:variable name="entries" as="map(xs:string, element())*">
      <xsl:iterate select="$theirs">
        <xsl:variable name="namesake" as="element()?" select="$ours(string(@xml:id))"/>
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
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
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
