<?xml version="1.0" encoding="UTF-8"?>
<!-- What a Transcriber file has before its sections: its attributes, the topics and the speakers. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The only metadata fields that Transcriber has. -->
  <xsl:variable name="trs:episode-fields" as="xs:string+" select="'program', 'air_date'"/>

  <xsl:variable name="trs:speaker-types" as="map(xs:string, xs:string)"
    select="map {'1': 'male', 'm': 'male', '2': 'female', 'f': 'female'}"/>

  <xsl:function name="trs:header" as="node()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'transcriber')"/>
    <xsl:variable name="language" as="xs:string?" select="trs:language($tei, $score)"/>
    <xsl:variable name="authors" as="element(tei:author)*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:author"/>
    <xsl:variable name="recording" as="element()?" select="lib:media($tei)[1]"/>
    <xsl:variable name="lists" as="element()*">
      <xsl:where-populated>
        <Topics>
          <xsl:apply-templates select="$kept[self::Topic]" mode="ts:to-transcriber"/>
          <xsl:sequence select="trs:new-topics($tei)"/>
        </Topics>
        <Speakers><xsl:apply-templates select="lib:persons($tei)" mode="ts:to-transcriber"/></Speakers>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="$kept[self::Trans]/(if ($language) then @* else @* except @xml:lang[string()])"/>
    <xsl:if test="$language">
      <xsl:attribute name="xml:lang" select="$language"/>
    </xsl:if>
    <xsl:if test="$authors">
      <xsl:attribute name="scribe" select="$authors" separator=", "/>
    </xsl:if>
    <xsl:if test="$recording">
      <xsl:attribute name="audio_filename" select="lib:location($recording/@url)"/>
    </xsl:if>
    <xsl:sequence select="lib:indented(if ($kept/self::speakers-first) then reverse($lists) else $lists, 0)"/>
  </xsl:function>

  <!-- A file has one language, a name token: that of the speech, of the text, or else the one in the header's list. -->
  <xsl:function name="trs:language" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="spoken" as="attribute()*" select="$score/ts:tier[@role eq 'speech']/@language[string()]"/>
    <xsl:variable name="of-text" as="attribute()?" select="$tei/tei:text/@xml:lang"/>
    <xsl:variable name="listed" as="attribute()*"
      select="if ($score/ts:tier/@language) then () else lib:languages($tei)/@ident"/>
    <xsl:variable name="languages" as="xs:string*"
      select="distinct-values((if ($spoken) then $spoken else if ($of-text) then $of-text else $listed) ! string())"/>
    <xsl:if test="count($languages) eq 1 and $languages castable as xs:NMTOKEN">
      <xsl:sequence select="$languages"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="trs:episode-attributes" as="attribute()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:kept($tei, 'transcriber')[self::Episode]/@*"/>
    <xsl:for-each select="trs:episode-notes($tei)">
      <xsl:attribute name="{@n}" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="trs:episode-notes" as="element(tei:note)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="notes" as="element(tei:note)*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']"/>
    <xsl:sequence select="$notes intersect (for $field in $trs:episode-fields return $notes[@n = $field][1])"/>
  </xsl:function>

  <xsl:template match="Topic" mode="ts:to-transcriber" as="element(Topic)">
    <Topic id="{@id}" desc="{trs:description-of(.)}"><xsl:sequence select="@* except (@id, @desc)"/></Topic>
  </xsl:template>

  <!-- A head that has been edited in all the sections of a topic renames it. -->
  <xsl:function name="trs:description-of" as="xs:string">
    <xsl:param name="topic" as="element(Topic)"/>
    <xsl:variable name="sections" as="element()*"
      select="lib:kept($topic/ancestor::tei:TEI[1], 'transcriber')[@topic = $topic/@id]"/>
    <xsl:variable name="heads" as="xs:string*" select="$sections/id(lib:target(@ref)) ! trs:head(.)"/>
    <xsl:sequence select="if (empty($heads) or $heads = $topic/@desc) then string($topic/@desc) else $heads[1]"/>
  </xsl:function>

  <xsl:function name="trs:head" as="xs:string?">
    <xsl:param name="div" as="element()?"/>
    <xsl:sequence select="$div/tei:head[1] ! lib:rendered-text(.//text())"/>
  </xsl:function>

  <!-- A topic for each head of a section that none of the kept ones has. -->
  <xsl:function name="trs:new-topics" as="element(Topic)*" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'transcriber')"/>
    <xsl:variable name="known" as="xs:string*" select="$kept[self::Topic] ! trs:description-of(.)"/>
    <xsl:variable name="heads" as="xs:string*"
      select="distinct-values($tei/tei:text/tei:body/tei:div ! trs:head(.))[not(. = $known)]"/>
    <xsl:variable name="free-ids" as="xs:string*"
      select="((1 to count(($kept, $heads))) ! ('to' || .))[not(. = $kept/@id)]"/>
    <xsl:for-each select="$heads">
      <Topic id="{subsequence($free-ids, position(), 1)}" desc="{.}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The id of the topic that has the head of a section. Of several, it is the one that the section had. -->
  <xsl:function name="trs:topic-id" as="xs:string?">
    <xsl:param name="div" as="element(tei:div)"/>
    <xsl:param name="former-id" as="xs:string?"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$div/ancestor::tei:TEI[1]"/>
    <xsl:variable name="ids" as="xs:string*" select="trs:head($div) ! trs:topic-ids($tei)(.)"/>
    <xsl:sequence select="($ids[. = $former-id], $ids)[1]"/>
  </xsl:function>

  <xsl:function name="trs:topic-ids" as="map(xs:string, xs:string*)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="entries" as="map(*)*" select="
      lib:kept($tei, 'transcriber')[self::Topic] ! map:entry(trs:description-of(.), string(@id)),
      trs:new-topics($tei) ! map:entry(string(@desc), string(@id))"/>
    <xsl:sequence select="map:merge($entries, map {'duplicates': 'combine'})"/>
  </xsl:function>

  <xsl:template match="tei:person" mode="ts:to-transcriber" as="element(Speaker)">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ancestor::tei:TEI[1]"/>
    <xsl:variable name="type" as="xs:string?" select="$trs:speaker-types(lower-case(@sex))"/>
    <Speaker id="{trs:speaker-codes($tei)(lib:person-key(.))}" name="{@n}">
      <xsl:sequence select="lib:kept($tei, 'transcriber', lib:person-key(.))/(@* except (@ref, @id))"/>
      <xsl:if test="$type">
        <xsl:attribute name="type" select="$type"/>
      </xsl:if>
    </Speaker>
  </xsl:template>

  <!-- A speaker who came from Transcriber has the same code as there. -->
  <xsl:function name="trs:speaker-codes" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="lib:persons($tei)"/>
    <xsl:variable name="wanted" as="xs:string*"
      select="$persons ! (lib:kept($tei, 'transcriber', lib:person-key(.))/@id, 'spk' || position())[1]"/>
    <xsl:sequence select="lib:speaker-codes($persons, $wanted)"/>
  </xsl:function>

</xsl:stylesheet>
