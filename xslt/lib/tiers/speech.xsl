<?xml version="1.0" encoding="UTF-8"?>
<!-- Which tiers have the speech, and which of them each other tier is about. The arguments are samples. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:speech-samples" as="map(*)*">
    <xsl:param name="samples" as="map(*)*"/>
    <xsl:variable name="spoken" as="map(*)*" select="$samples[?tier/@role = 'speech']"/>
    <xsl:sequence select="$spoken[not(lib:is-layer(., $spoken))]"/>
    <xsl:for-each-group select="$samples[lib:is-unspoken-words(.)]" group-by="lib:head(?tier)/@id">
      <xsl:sequence select="(current-group()[lib:stated-kind(?tier) = 'word'], .)[1]"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- ANNIS calls a second tokenisation speech, and even gives it a speaker. -->
  <xsl:function name="lib:is-layer" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="spoken" as="map(*)*"/>
    <xsl:sequence select="not($sample?tier/@parent) and lib:is-named-for-words($sample?tier) and exists(
      $spoken[?shape eq 'words'][not(lib:is-named-for-words(?tier))][lib:aligned($sample, .) ge $lib:half])"/>
  </xsl:function>

  <!--
    Toolbox and FLEx may put the words straight below a reference number. Without times, they cannot be speech. Once
    they have a level, the words step has made utterances of them.
  -->
  <xsl:function name="lib:is-unspoken-words" as="xs:boolean">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$sample?tier"/>
    <xsl:variable name="top" as="element(ts:tier)" select="lib:top-tier($tier)"/>
    <xsl:variable name="stated" as="xs:string?" select="lib:stated-kind($tier)"/>
    <xsl:variable name="is-likely" as="xs:boolean" select="$stated = 'word' or lib:named-role($tier/@name) = 'utterance'
      or empty($stated) and lib:descendant-tiers($tier) and lib:role-by-name($top) = 'label'"/>
    <xsl:sequence select="$tier/@relation = 'subdivision' and $sample?shape eq 'words' and $is-likely
      and not($tier/@level) and not(($top, lib:descendant-tiers($top))/@role != 'annotation')
      and lib:can-be-speech(lib:parent-tier($tier))"/>
  </xsl:function>

  <xsl:function name="lib:is-named-for-words" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="lib:stated-kind($tier) = ('norm', 'lemma', 'pos', 'features', 'gloss', 'morpheme')"/>
  </xsl:function>

  <xsl:function name="lib:stated-kind" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier ! (if (@kind) then string(@kind) else lib:kind-by-name(.))"/>
  </xsl:function>

  <!-- The speech of a tier's own hierarchy, else the one whose times it follows best, of its own speaker's if any. -->
  <xsl:function name="lib:speech-of" as="map(*)?">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)*"/>
    <xsl:variable name="lineage" as="element(ts:tier)+" select="lib:lineage($sample?tier)"/>
    <xsl:variable name="related" as="map(*)*"
      select="for $tier in $lineage return $speech[lib:lineage(?tier) intersect $tier]"/>
    <xsl:choose>
      <xsl:when test="exists($related)">
        <xsl:sequence select="head($related)"/>
      </xsl:when>
      <xsl:when test="exists($sample?values) and not($lineage/@role = $lib:event-roles)">
        <xsl:variable name="speaker" as="xs:string?" select="lib:speaker($sample?tier)"/>
        <xsl:variable name="own" as="map(*)*" select="$speech[lib:speaker(?tier) = $speaker]"/>
        <xsl:variable name="rated" as="map(*)*"
          select="(if (exists($own)) then $own else $speech) ! map {'speech': ., 'fit': lib:fit($sample, .)}"/>
        <xsl:variable name="best" as="xs:decimal?" select="max($rated?fit)"/>
        <xsl:if test="$best ge (if (lib:is-named-for-words($sample?tier)) then $lib:half else $lib:most)">
          <xsl:sequence select="$rated[?fit eq $best][1]?speech"/>
        </xsl:if>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Boundaries in common count for a little more than lying inside,
    which another speaker's words may do by chance. -->
  <xsl:function name="lib:fit" as="xs:decimal">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:param name="speech" as="map(*)"/>
    <xsl:variable name="aligned" as="xs:decimal" select="lib:aligned($sample, $speech)"/>
    <xsl:variable name="may-enclose" as="xs:boolean"
      select="$speech?shape eq 'words' and lib:stated-kind($sample?tier) = ('utterance', 'reference', 'translation')"/>
    <xsl:variable name="nested" as="xs:decimal" select="
      if ($aligned eq 1) then 0
      else if ($may-enclose) then lib:inside($speech, $sample)
      else if ($sample?shape ne 'phrases') then lib:inside($sample, $speech)
      else 0"/>
    <xsl:sequence select="max(($aligned, $lib:nearly-all * $nested))"/>
  </xsl:function>

</xsl:stylesheet>
