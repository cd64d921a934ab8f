<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the utterance below which an annotation stands: its host. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The annotation that gives this one its times. -->
  <xsl:function name="chat:aligned" as="element(ts:annotation)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="if ($annotation/@parent) then chat:aligned(lib:named-parent($annotation)) else $annotation"/>
  </xsl:function>

  <!-- The utterance that an annotation depends on. -->
  <xsl:function name="chat:owner" as="element(ts:annotation)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="parent" as="element(ts:annotation)?" select="$annotation[@parent] ! lib:named-parent(.)"/>
    <xsl:sequence select="$parent ! (if (../@role = 'speech') then . else chat:owner(.))"/>
  </xsl:function>

  <!--
    For an annotation with times, by id, the id of the utterance whose lines it joins: the one that takes its times
    from it, or else the one of its family or speaker that contains it.
  -->
  <xsl:function name="chat:hosts" as="map(xs:string, xs:string)">
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$file?score/ts:tier[@role = 'speech'][ts:annotation]"/>
    <xsl:variable name="timed" as="element(ts:tier)*"
      select="$file?score/ts:tier[not(@role = 'speech' or lib:is-symbolic(.))]"/>
    <xsl:variable name="utterances" as="element()*" select="if ($timed) then $speech/ts:annotation else ()"/>
    <xsl:variable name="own" as="map(xs:string, xs:string)"
      select="map:merge($utterances ! map:entry(string(chat:aligned(.)/@id), string(@id)))"/>
    <xsl:variable name="contained" as="map(xs:string, xs:string)*">
      <xsl:for-each select="$timed">
        <xsl:variable name="containers" as="element(ts:tier)?"
          select="chat:timed-kin(., $speech, $file?native) except ."/>
        <xsl:variable name="contents" as="map(*)?"
          select="$containers ! lib:contents(., current()/ts:annotation, $file?places)"/>
        <xsl:sequence select="
          for $container in $contents ! map:keys(.), $host in $own($container)
          return $contents($container) ! map:entry(string(@id), $host)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge(($own, $contained))"/>
  </xsl:function>

  <!--
    The tier that has the times of the nearest speech: above this tier, in its family, of its speaker, or the only
    one there is. In TEI from CHAT, a tier without a speaker is one of headers.
  -->
  <xsl:function name="chat:timed-kin" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:param name="is-native" as="xs:boolean"/>
    <xsl:variable name="kin" as="element(ts:tier)*" select="
      lib:lineage($tier)[. intersect $speech],
      $speech[lib:top-tier(.) is lib:top-tier($tier)],
      $speech[lib:speaker(.) = lib:speaker($tier)],
      if ($speech[2] or lib:speaker($tier) or $tier/@role ne 'annotation' or $is-native) then () else $speech"/>
    <xsl:sequence select="$kin[1] ! lib:lineage(.)[not(lib:is-symbolic(.))][1]"/>
  </xsl:function>

</xsl:stylesheet>
