<?xml version="1.0" encoding="UTF-8"?>
<!--
  Says what a target cannot hold. A writer names the features that it writes, and every other feature that the
  transcript has is reported, with the code "lost-" and its name. So what is new here is never dropped in silence.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:sequence select="(lib:header-features($tei), lib:tier-features($tei, $score))[not(?1 = $held)]
      ! ts:loss('lost-' || ?1, 'The target has no place for ' || ?2 || '.', ?3)"/>
    <xsl:sequence select="lib:body-features($tei)[not(?1 = $held or lib:origin($tei) = $format)]
      ! ts:loss('lost-' || ?1, 'The target has no place for ' || ?2 || '.', ?3)"/>
    <xsl:sequence select="lib:check-rendering()"/>
    <xsl:for-each select="$tei/tei:teiHeader/tei:xenoData[not(@type = $format)][@n or not(data)]">
      <xsl:sequence select="ts:loss('lost-settings', 'The target has no place for ' || (@n, 'xenoData')[1] || '.',
        if (data) then data/* else .)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A feature is [name, what the message calls it, its occurrences]. -->
  <xsl:function name="lib:header-features" as="array(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="encoding" as="element()*" select="$tei/tei:teiHeader/tei:encodingDesc"/>
    <xsl:variable name="profile" as="element()*" select="$tei/tei:teiHeader/tei:profileDesc"/>
    <xsl:variable name="media" as="element()*" select="lib:media($tei)"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <xsl:variable name="features" as="array(*)+" select="
      ['title', 'the title', $file/tei:titleStmt/tei:title[1][normalize-space()]],
      ['author', 'the author', $file/tei:titleStmt/tei:author],
      ['licence', 'licences', $file/tei:publicationStmt/tei:availability/tei:licence],
      ['properties', 'named metadata fields', $notes[@type = 'property']],
      ['comments', 'comments on the transcript', $notes[not(@type = 'property')]],
      ['media', 'links to recordings', $media],
      ['media-offset', 'the offset of a recording', $media/tei:desc[@type = 'time-origin'][number() ne 0]],
      ['project', 'the name of the project', $encoding/tei:projectDesc],
      ['convention', 'the name of the transcription convention',
        $encoding/tei:transcriptionDesc[not(tei:desc/@type = 'parsed')]],
      ['date', 'the date of the transcript', $profile/tei:creation/tei:date],
      ['languages', 'the list of languages', $profile/tei:langUsage/tei:language],
      ['setting', 'the description of the setting', $profile/tei:settingDesc/*]"/>
    <xsl:variable name="covered" as="element()*" select="
      $features?3 | $profile/tei:particDesc | $encoding/tei:appInfo | $encoding/tei:transcriptionDesc
        | $encoding/tei:classDecl/tei:taxonomy[@xml:id = 'tiers'] | $tei/tei:teiHeader/tei:xenoData"/>
    <xsl:sequence select="
      $features, ['metadata', 'further parts of the header', lib:uncovered($tei/tei:teiHeader, $covered)]"/>
  </xsl:function>

  <xsl:function name="lib:uncovered" as="element()*">
    <xsl:param name="parent" as="element()?"/>
    <xsl:param name="covered" as="element()*"/>
    <xsl:sequence select="
      ($parent/* except $covered) ! (if (text()[normalize-space()]) then . else lib:uncovered(., $covered))"/>
  </xsl:function>

  <!-- A convention's markup comes back as its notation, and a format writes back all that it has read. -->
  <xsl:function name="lib:body-features" as="array(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="inline" as="element()*" select="$tei/tei:text//tei:u[*] ! (
      if (lib:is-parsed(.)) then descendant::*[not(local-name() = $lib:notation-elements)]
      else descendant::*[not(self::tei:anchor or self::tei:desc)])"/>
    <xsl:sequence select="
      ['styles', 'styles such as italics', $inline[self::tei:hi]],
      ['markup', 'markup within an utterance, which is written as text', $inline[not(self::tei:hi)]],
      ['asides', 'notes and other elements between the utterances',
        lib:parts($tei/tei:text/tei:body)[not(@start or self::tei:annotationBlock or self::tei:head)][node()]
        | $tei/tei:text/(tei:front | tei:back) | $tei/(* except (tei:teiHeader, tei:text))]"/>
  </xsl:function>

  <!-- Guessed speakers and parents are not the source's, so nothing is lost with them. -->
  <xsl:function name="lib:tier-features" as="array(*)+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$score/ts:tier[not(@derived)]"/>
    <xsl:variable name="persons" as="element()*" select="lib:persons($tei)"/>
    <xsl:sequence select="
      ['speakers', 'the speaker of a tier', $tiers[@speaker][not(@speaker-source = 'guessed')]],
      ['speaker-details', 'details of a speaker', $persons[* or @* except (@xml:id, @n, @evidence)]],
      ['silent-speakers', 'a speaker who has no tier', $persons[not(@xml:id = $tiers/@speaker)]],
      ['hierarchy', 'the dependency of a tier on another', $tiers[@parent][not(@parent-source = 'guessed')]],
      ['tier-types', 'the type of a tier', $tiers[@type[string()]]],
      ['tier-languages', 'the language of a tier', $tiers[@language]],
      ['annotators', 'the annotator of a tier', $tiers[@annotator]],
      ['divisions', 'sections', $tei/tei:text/tei:body/tei:div/(. | .//tei:div)]"/>
  </xsl:function>

</xsl:stylesheet>
