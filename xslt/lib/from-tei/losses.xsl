<?xml version="1.0" encoding="UTF-8"?>
<!--
  Says what a target cannot hold. A writer names the features that it writes, and every other feature that the
  transcript has is reported, with the code "lost-" and its name. So what is new here is never dropped in silence.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>For a writer of your own: reports all that its format cannot hold, as our writers do. $written are
    the tiers of ts:score that it writes, and $held the names of the features that it has a place for, which
    docs/customising.md lists.</xd:desc></xd:doc>
  <xsl:function name="ts:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="written" as="element(ts:tier)*"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:variable name="score" as="element(ts:score)" select="if ($written) then $written[1]/.. else ts:score($tei)"/>
    <xsl:variable name="features" as="xs:string+"
      select="(lib:header-features($tei), lib:tier-features($tei, $score), lib:body-features($tei))?name"/>
    <xsl:for-each select="$held[not(. = $features)]">
      <xsl:sequence select="ts:fail('bad-stylesheet', 'ts:report-losses knows no feature ' || lib:quoted(.)
        || '. The features are: ' || string-join($features, ', ') || '.', ())"/>
    </xsl:for-each>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier; it is left out.',
      $score/ts:tier[ts:annotation][not(@id = $written/@id)])"/>
    <xsl:sequence select="lib:report-losses($tei, $score, '', $held)"/>
  </xsl:function>

  <xsl:function name="lib:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:sequence select="(lib:header-features($tei), lib:tier-features($tei, $score))[not(?name = $held)]
      ! ts:loss('lost-' || ?name, 'The target has no place for ' || ?label || '.', ?places)"/>
    <xsl:sequence select="lib:body-features($tei)[not(?name = $held or lib:origin($tei) = $format)]
      ! ts:loss('lost-' || ?name, 'The target has no place for ' || ?label || '.', ?places)"/>
    <xsl:sequence select="lib:check-rendering($tei), lib:report-orphans($tei, $format)"/>
    <xsl:for-each select="$tei/tei:teiHeader/tei:xenoData[not(@type = $format)][@n or not(data)]">
      <xsl:sequence select="ts:loss('lost-settings', 'The target has no place for ' || (@n, 'xenoData')[1] || '.',
        if (data) then data/* else .)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- xenoData names what it is about by ids, which a filter or an edit may have changed. -->
  <xsl:function name="lib:report-orphans" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="orphans" as="element()*" select="
      lib:kept($tei, $format)[starts-with(@ref, '#')][empty(id(lib:target(@ref)))]"/>
    <xsl:sequence select="ts:warn('orphaned-entry', 'An entry in xenoData is about an id that the transcript does not
      have, and is left out. To rename ids so that references follow, declare the function ts:id.',
      $orphans ! (name() || ' about ' || @ref))"/>
  </xsl:function>

  <xsl:function name="lib:feature" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="places" as="item()*"/>
    <xsl:sequence select="map {'name': $name, 'label': $label, 'places': $places}"/>
  </xsl:function>

  <xsl:function name="lib:header-features" as="map(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="encoding" as="element()*" select="$tei/tei:teiHeader/tei:encodingDesc"/>
    <xsl:variable name="profile" as="element()*" select="$tei/tei:teiHeader/tei:profileDesc"/>
    <xsl:variable name="media" as="element()*" select="lib:media($tei)"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <xsl:variable name="features" as="map(*)+" select="
      lib:feature('title', 'the title', $file/tei:titleStmt/tei:title[1][normalize-space()]),
      lib:feature('author', 'the author', $file/tei:titleStmt/tei:author),
      lib:feature('licence', 'licences', $file/tei:publicationStmt/tei:availability/tei:licence),
      lib:feature('properties', 'named metadata fields', $notes[@type = 'property']),
      lib:feature('comments', 'comments on the transcript', $notes[not(@type = 'property')]),
      lib:feature('media', 'links to recordings', $media),
      lib:feature('media-offset', 'the offset of a recording', $media/tei:desc[@type = 'time-origin'][number() ne 0]),
      lib:feature('project', 'the name of the project', $encoding/tei:projectDesc),
      lib:feature('convention', 'the name of the transcription convention',
        $encoding/tei:transcriptionDesc[not(tei:desc/@type = 'parsed')]),
      lib:feature('date', 'the date of the transcript', $profile/tei:creation/tei:date),
      lib:feature('languages', 'the list of languages', $profile/tei:langUsage/tei:language),
      lib:feature('setting', 'the description of the setting', $profile/tei:settingDesc/*)"/>
    <xsl:variable name="covered" as="element()*" select="
      $features?places | $profile/tei:particDesc | $encoding/tei:appInfo | $encoding/tei:transcriptionDesc
        | $encoding/tei:classDecl/tei:taxonomy[@xml:id = 'tiers'] | $tei/tei:teiHeader/tei:xenoData"/>
    <xsl:sequence select="
      $features, lib:feature('metadata', 'further parts of the header', lib:uncovered($tei/tei:teiHeader, $covered))"/>
  </xsl:function>

  <xsl:function name="lib:uncovered" as="element()*">
    <xsl:param name="parent" as="element()?"/>
    <xsl:param name="covered" as="element()*"/>
    <xsl:sequence select="
      ($parent/* except $covered) ! (if (text()[normalize-space()]) then . else lib:uncovered(., $covered))"/>
  </xsl:function>

  <!-- A convention's markup comes back as its notation, and a format writes back all that it has read. -->
  <xsl:function name="lib:body-features" as="map(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="inline" as="element()*" select="$tei/tei:text//tei:u[*] ! (
      if (lib:is-parsed(.)) then descendant::*[not(local-name() = $lib:notation-elements)]
      else descendant::*[not(self::tei:anchor or self::tei:desc)])"/>
    <xsl:sequence select="
      lib:feature('styles', 'styles such as italics', $inline[self::tei:hi]),
      lib:feature('markup', 'markup within an utterance, which is written as text', $inline[not(self::tei:hi)]),
      lib:feature('asides', 'notes and other elements between the utterances',
        lib:parts($tei/tei:text/tei:body)[not(@start or self::tei:annotationBlock or self::tei:head)][node()]
        | $tei/tei:text/(tei:front | tei:back) | $tei/(* except (tei:teiHeader, tei:text)))"/>
  </xsl:function>

  <!-- Guessed speakers and parents are not the source's, so nothing is lost with them. -->
  <xsl:function name="lib:tier-features" as="map(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier[not(@derived)]"/>
    <xsl:variable name="persons" as="element()*" select="lib:persons($tei)"/>
    <xsl:sequence select="
      lib:feature('speakers', 'the speaker of a tier', $tiers[@speaker][not(@speaker-source = 'guessed')]),
      lib:feature('speaker-details', 'details of a speaker', $persons[* or @* except (@xml:id, @n, @evidence)]),
      lib:feature('silent-speakers', 'a speaker who has no tier', $persons[not(@xml:id = $tiers/@speaker)]),
      lib:feature('hierarchy', 'the dependency of a tier on another', $tiers[@parent][not(@parent-source = 'guessed')]),
      lib:feature('tier-types', 'the type of a tier', $tiers[@type[string()]]),
      lib:feature('tier-languages', 'the language of a tier', $tiers[@language]),
      lib:feature('annotators', 'the annotator of a tier', $tiers[@annotator]),
      lib:feature('divisions', 'sections', $tei/tei:text/tei:body/tei:div/(. | .//tei:div))"/>
  </xsl:function>

</xsl:stylesheet>
