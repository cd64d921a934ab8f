<?xml version="1.0" encoding="UTF-8"?>
<!-- Which records are those of this transcript's speakers, and the persons that come of them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A map of "person", "record" and "details" for each speaker and each file that has a record of them. -->
  <xsl:function name="meta:speakers" as="map(*)*">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="recordings" as="map(*)*"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="fitting" as="map(*)*">
      <xsl:for-each select="$meta:files[?records?about = 'speaker']">
        <xsl:variable name="records" as="map(*)*" select="meta:possible-speakers(., $recordings, $clues)"/>
        <xsl:sequence select="$persons ! map {'person': ., 'record': meta:speaker(., $records)}[exists(?record)]"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="found" as="map(*)*"
      select="$fitting[count(?record) eq 1] ! map:put(., 'details', meta:details(?record, $clues))"/>
    <xsl:if test="$meta:files?records?about = 'speaker'">
      <xsl:sequence select="ts:warn('missing-metadata', 'A speaker has no entry in the metadata.',
        ($persons except $fitting?person) ! lib:quoted(meta:code(.)))"/>
    </xsl:if>
    <xsl:sequence select="$recordings ! meta:compare-lists(., $persons, $found), $found"/>
  </xsl:function>

  <xsl:function name="meta:code" as="xs:string">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:sequence select="string(($person/@n, $person/@xml:id)[1])"/>
  </xsl:function>

  <!-- The speakers of a file who may be in this transcript. Each says whether it is "listed" for it. -->
  <xsl:function name="meta:possible-speakers" as="map(*)*">
    <xsl:param name="file" as="map(*)"/>
    <xsl:param name="recordings" as="map(*)*"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="records" as="map(*)*" select="$file?records[?about eq 'speaker']"/>
    <xsl:variable name="own" as="map(*)?" select="$recordings[?file eq $file?uri]"/>
    <xsl:variable name="closest" as="map(*)*"
      select="meta:closest(distinct-values($records?within) ! map {'names': .}, $clues)"/>
    <xsl:variable name="is-clear" as="xs:boolean" select="count(distinct-values($closest?by)) eq 1"/>
    <!-- A recording that has been found is surer than a part of the name. -->
    <xsl:variable name="is-used" as="xs:boolean"
      select="$is-clear and (empty($recordings) or $closest[1]?method/(self::path | self::path-without-extension))"/>
    <xsl:variable name="names" as="xs:string*" select="$recordings?names, if ($is-used) then $closest?names else ()"/>
    <xsl:if test="$is-used and $records[?only]?within = $closest?names">
      <xsl:sequence select="meta:report-match($closest[1]?method,
        lib:quoted($closest[1]?names) || ' in ' || lib:file-name($file?uri))"/>
    </xsl:if>
    <!-- Codes such as INT are in every corpus, so a catalogue has no speakers for a transcript that it lacks. -->
    <xsl:if test="exists($own) or not($file?records?about = 'recording')">
      <xsl:for-each select="$records">
        <xsl:variable name="is-listed" as="xs:boolean" select="?within = $names or ?coma-id = $own?coma-speakers"/>
        <xsl:sequence select="if ($is-listed or not(?only)) then map:put(., 'listed', $is-listed) else ()"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The records that fit a person best. -->
  <xsl:function name="meta:speaker" as="map(*)*">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="code" as="xs:string" select="meta:code($person)"/>
    <xsl:variable name="wanted" as="xs:string"
      select="meta:folded(meta:distinction($person, $records[1]?distinction))"/>
    <xsl:variable name="by-code" as="map(*)*" select="$records[?names = $wanted]"/>
    <xsl:variable name="names" as="xs:string*" select="($code, $person/tei:persName) ! meta:words(.)[.]"/>
    <xsl:variable name="fitting" as="map(*)*"
      select="if (exists($by-code)) then $by-code else $records[(?names, ?aliases) ! meta:words(.) = $names]"/>
    <xsl:variable name="listed" as="map(*)*" select="meta:preferring($fitting, $fitting[?listed])"/>
    <!-- Capitals count only where they tell two entries apart. -->
    <xsl:variable name="found" as="map(*)*" select="meta:preferring($listed, $listed[?text eq lib:quoted($code)])"/>
    <xsl:choose>
      <xsl:when test="count($found) gt 1">
        <xsl:sequence select="ts:warn('ambiguous-metadata', 'Several entries fit the speaker ' || lib:quoted($code)
          || ', so none is used.', $found ! meta:described(.))"/>
      </xsl:when>
      <xsl:when test="empty($by-code)">
        <xsl:sequence select="ts:inform('metadata-matched', 'No entry has the code of a speaker. One was found by name,
          or by the code in another spelling.', $found ! (lib:quoted($code) || ' is ' || meta:described(.)))"/>
      </xsl:when>
    </xsl:choose>
    <xsl:sequence select="$found"/>
  </xsl:function>

  <xsl:function name="meta:preferring" as="map(*)*">
    <xsl:param name="all" as="map(*)*"/>
    <xsl:param name="better" as="map(*)*"/>
    <xsl:sequence select="if (exists($better)) then $better else $all"/>
  </xsl:function>

  <xsl:function name="meta:details" as="element(tei:person)">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence
      select="if ($record?form eq 'person') then $record?person else meta:person(meta:fields($record, $clues))"/>
  </xsl:function>

  <!-- An entry that says who takes part may disagree with the transcript. -->
  <xsl:function name="meta:compare-lists" as="empty-sequence()">
    <xsl:param name="recording" as="map(*)"/>
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="found" as="map(*)*"/>
    <xsl:variable name="listed" as="xs:string*" select="$recording?speakers ! meta:folded(.)"/>
    <xsl:variable name="present" as="xs:string*"
      select="$persons ! (meta:code(.), tei:persName) ! meta:folded(.), $found?record?names"/>
    <!-- The column may as well count the speakers, or describe them. -->
    <xsl:if test="$listed = $present or $recording?form eq 'coma' and exists($listed)">
      <xsl:sequence select="ts:warn('metadata-conflict', meta:source($recording) || ' lists a speaker who is not in the
        transcript.', $recording?speakers[not(meta:folded(.) = $present)] ! lib:quoted(.))"/>
      <xsl:sequence select="ts:warn('metadata-conflict', meta:source($recording) || ' does not list a speaker who is in
        the transcript.', $found[not(?record?names = $listed)]?person/. ! lib:quoted(meta:code(.)))"/>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="meta:speakers" on-no-match="shallow-copy"/>

  <xsl:template match="tei:particDesc//tei:person" mode="meta:speakers" as="element(tei:person)">
    <xsl:param name="speakers" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="subject" as="xs:string" select="lib:quoted(meta:code(.))"/>
    <xsl:variable name="merged" as="element(tei:person)">
      <xsl:iterate select="$speakers[?person is current()]">
        <xsl:param name="person" as="element(tei:person)" select="."/>
        <xsl:on-completion select="$person"/>
        <xsl:variable name="origin" as="map(*)"
          select="meta:origin(?record) => map:put('speaker', $subject) => map:put('follows', position() gt 1)"/>
        <xsl:next-iteration>
          <xsl:with-param name="person" select="meta:merged($person, ?details, $origin)"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:apply-templates select="$merged" mode="meta:languages-once">
      <xsl:with-param name="used" select="tei:langKnowledge/tei:langKnown[not(@level)]/@tag" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:mode name="meta:languages-once" on-no-match="shallow-copy"/>

  <!--
    A language that has a level is not listed again without one. If the transcript itself has it among those that the
    speaker has "used", @evidence says so, as EXMARaLDA keeps these in a list of their own.
  -->
  <xsl:template match="tei:langKnowledge[tei:langKnown/@level]" mode="meta:languages-once"
    as="element(tei:langKnowledge)">
    <xsl:param name="used" as="xs:string*" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*, (comment() | *) except tei:langKnown"/>
      <xsl:for-each-group select="tei:langKnown" group-by="@tag, normalize-space()" composite="yes">
        <xsl:variable name="with-level" as="element()*" select="current-group()[@level]"/>
        <xsl:copy select="($with-level, .)[1]">
          <xsl:sequence select="current-group()[not(@level)]/@*, @*"/>
          <xsl:if test="@level and @tag = $used">
            <xsl:attribute name="evidence" select="'internal'"/>
          </xsl:if>
          <xsl:sequence select="node()"/>
        </xsl:copy>
        <xsl:sequence select="tail($with-level)"/>
      </xsl:for-each-group>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
