<?xml version="1.0" encoding="UTF-8"?>
<!-- What keep.xsl has put in xenoData of a transcript that was made of MAF, on the way back. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    The entries by kind: "root", "tagset", "habits" and "order"; "items" and "comments" by the pointer to their id.
  -->
  <xsl:function name="bridge:kept" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="entries" as="element()*" select="lib:kept($tei, 'maf')"/>
    <xsl:sequence select="map {
      'root': $entries[self::root][1], 'tagset': $entries[self::*:tagset][1],
      'habits': $entries[self::habits][1], 'order': $entries[self::sequence][1],
      'items': bridge:by-ref($entries[self::item]), 'comments': bridge:by-ref($entries[self::comments])}"/>
  </xsl:function>

  <xsl:function name="bridge:by-ref" as="map(xs:string, element())">
    <xsl:param name="entries" as="element()*"/>
    <xsl:sequence select="map:merge(for $entry in $entries return tokenize($entry/@ref) ! map:entry(., $entry))"/>
  </xsl:function>

  <!-- The ids that tokens had in MAF, where they have others now, by generate-id(). -->
  <xsl:function name="bridge:former-ids" as="map(xs:string, xs:string)*">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="kept" as="map(*)"/>
    <xsl:for-each select="$kept?items?*[@id]">
      <xsl:sequence select="map:entry(generate-id(id(lib:target(@ref))[1]), string(@id))"/>
    </xsl:for-each>
    <xsl:if test="$kept?habits/@ids = 'generated'">
      <xsl:for-each select="$utterances//*[matches(@xml:id, '^u[0-9]+\.w[0-9]+$')]">
        <xsl:sequence select="map:entry(generate-id(), 'ud-' || translate(@xml:id, '.uw', '-'))"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- Blocks stand in the order of time. One that has been added stays behind the block before it. -->
  <xsl:function name="bridge:in-former-order" as="element(tei:u)*">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="kept" as="map(*)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge(tokenize($kept?order/@ref) ! map:entry(lib:target(.), position()))"/>
    <xsl:for-each-group select="$utterances" group-starting-with="*[map:contains($places, string(@xml:id))]">
      <xsl:sort select="$places(string(@xml:id))"/>
      <xsl:sequence select="current-group()"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Where the word-forms hold the times of words, the tokens do not repeat them. -->
  <xsl:function name="bridge:written-times" as="map(xs:integer, xs:string)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="atoms" as="node()*"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:sequence select="
      if ($transcript?kept?habits/@times = 'stated') then map {} else bridge:alignments($u, $atoms)"/>
  </xsl:function>

  <xsl:function name="bridge:former-attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="kept" as="map(*)"/>
    <xsl:if test="$element/@norm and $kept?habits/@norm = 'token'">
      <xsl:attribute name="form" select="$element/@norm"/>
    </xsl:if>
    <xsl:sequence select="$kept?items('#' || $element/@xml:id)/(@* except (@ref, @id, @tokens))"/>
    <xsl:for-each select="lib:spans-on($element)[../@type = 'token-misc'][1]">
      <xsl:attribute name="ts:misc" select="."/>
    </xsl:for-each>
  </xsl:function>

  <!-- The comments in their former order and spelling, with the values of today; then those that are new. -->
  <xsl:function name="bridge:former-comments" as="xs:string*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="entry" as="element()?" select="$transcript?kept?comments('#' || $u/@xml:id)"/>
    <xsl:variable name="facts" as="map(*)*" select="bridge:facts($u, $transcript?recording)"/>
    <xsl:variable name="speaker" as="xs:string?" select="bridge:speaker-of($u) ! string((@n, @xml:id)[1])"/>
    <xsl:variable name="times" as="map(*)"
      select="bridge:time-values(lib:time-at($u/../@start), lib:time-at($u/../@end))"/>
    <xsl:variable name="values" as="map(*)" select="map:merge((bridge:comment-values($facts), $times))"/>
    <xsl:variable name="layout" as="xs:string" select="if ($entry) then $entry else bridge:usual-layout($values)"/>
    <xsl:variable name="stated" as="map(*)" select="bridge:comment-values(bridge:comment-lines($layout))"/>
    <xsl:variable name="current" as="function(xs:string) as xs:string?" select="function ($key) {
      if (exists($values($key))) then $values($key)
      else if (starts-with($key, 'speaker')) then $speaker
      else if ($key eq 'sent_id') then $id
      else ()}"/>
    <xsl:variable name="layout-lines" as="xs:string*" select="tokenize($layout, '\n')"/>
    <xsl:for-each select="$layout-lines">
      <xsl:variable name="key" as="xs:string?" select="bridge:comment-line(.)?key"/>
      <xsl:choose>
        <xsl:when test="not($key) or $key eq 'global.columns'"><xsl:sequence select="."/></xsl:when>
        <xsl:when test=". eq bridge:place-of($key)">
          <xsl:sequence select="$current($key) ! bridge:comment($key, .)"/>
        </xsl:when>
        <xsl:when test="$key = $bridge:time-keys or $stated($key) eq string($current($key))">
          <xsl:sequence select="."/>
        </xsl:when>
        <xsl:when test="position() eq index-of($layout-lines ! string(bridge:comment-line(.)?key), $key)[1]">
          <xsl:sequence select="$current($key) ! bridge:comment($key, .)"/>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
    <xsl:if test="$speaker and not(map:keys($stated) = ('speaker', 'speaker_id'))">
      <xsl:sequence select="bridge:comment('speaker', $speaker)"/>
    </xsl:if>
    <xsl:if test="not(map:keys($stated) = $bridge:time-keys or bridge:states-its-times($u))">
      <xsl:sequence select="for $key in ('start', 'end') return $times($key) ! bridge:comment($key, .)"/>
    </xsl:if>
    <xsl:sequence select="$facts[not(map:contains($stated, ?key))] ! bridge:comment(?key, ?value)"/>
  </xsl:function>

  <xsl:function name="bridge:usual-layout" as="xs:string">
    <xsl:param name="values" as="map(*)"/>
    <xsl:variable name="keys" as="xs:string+" select="'sent_id', 'speaker', 'start', 'end', 'sound_url'"/>
    <xsl:sequence select="
      string-join(($keys ! bridge:place-of(.), if ($values?text) then bridge:place-of('text') else 'text'), '&#10;')"/>
  </xsl:function>

  <!-- What score.xsl has made of comments, each as a "key" and a "value": tiers, and notes on the file and speaker. -->
  <xsl:function name="bridge:facts" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="recording" as="xs:string?"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$u/ancestor::tei:TEI[1]"/>
    <xsl:for-each select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property'][@n]">
      <xsl:sequence select="map {'key': string(@n), 'value': normalize-space()}"/>
    </xsl:for-each>
    <xsl:for-each select="bridge:speaker-of($u)/tei:note[@type = 'property'][@n]">
      <xsl:variable name="key" as="xs:string" select="if (starts-with(@n, 'speaker')) then @n else 'speaker_' || @n"/>
      <xsl:sequence select="map {'key': $key, 'value': normalize-space()}"/>
    </xsl:for-each>
    <xsl:if test="$recording and not(bridge:names-recordings($tei))">
      <xsl:sequence select="map {'key': 'sound_url', 'value': $recording}"/>
    </xsl:if>
    <xsl:sequence select="bridge:tier-comments($u)"/>
  </xsl:function>

  <!-- Whether a tier says which recording each utterance is from. -->
  <xsl:function name="bridge:names-recordings" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:categories($tei) ! lib:tier-term(., 'type') = 'sound_url'"/>
  </xsl:function>

  <!-- Whether the items of MISC in an utterance's block still give its start and end. -->
  <xsl:function name="bridge:states-its-times" as="xs:boolean">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="misc" as="element()*"
      select="$u/../tei:spanGrp/(self::*[@type = 'token-misc']/tei:span | tei:span/tei:fs/tei:f[@name = 'misc'])"/>
    <xsl:variable name="items" as="xs:string*" select="$misc ! tokenize(., '\|')"/>
    <xsl:variable name="stated" as="xs:decimal*"
      select="bridge:seconds($items, 'AlignBegin='), bridge:seconds($items, 'AlignEnd=')"/>
    <xsl:sequence select="min($stated) = lib:time-at($u/../@start) and max($stated) = lib:time-at($u/../@end)"/>
  </xsl:function>

</xsl:stylesheet>
