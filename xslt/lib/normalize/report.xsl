<?xml version="1.0" encoding="UTF-8"?>
<!-- What the normaliser has had to guess or repair. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:report" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="pointers" as="attribute()*"
      select="$tei/text//@*[name() = ('start', 'end', 'synch', 'from', 'to', 'since', 'who')][normalize-space()]"/>
    <xsl:variable name="dangling" as="node()*" select="
      norm:carriers($tei)[self::span][norm:links(.)?dangling],
      $pointers[name() = ('start', 'end', 'synch', 'since')][not(norm:targets(.))][empty(norm:written-points(.))]"/>
    <xsl:variable name="undeclared" as="element()*"
      select="norm:tiers($tei)[?speaker?name and not(?speaker?person)]?carriers"/>
    <xsl:sequence select="
      ts:inform('bare-pointer', 'A pointer lacks its #.', $pointers[not(starts-with(., '#'))][norm:targets(.)])"/>
    <xsl:sequence select="ts:inform('derived-tiers', 'The file has no list of tiers in our form; they follow from
      speakers and types.', if (norm:is-ours($tei) or lib:categories($tei)) then () else '')"/>
    <xsl:sequence select="ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
      $tei//*[@xml:id][norm:repeats-id(.)])"/>
    <xsl:sequence select="
      ts:warn('missing-speaker', 'A speaker is not declared as one person, and has been added.', $undeclared)"/>
    <xsl:sequence select="ts:warn('missing-point', 'A pointer names a point that is missing.', $dangling)"/>
    <xsl:sequence select="ts:warn('unsorted-timeline', 'The time points are not in the order of their times; they have
      been sorted.', $tei//timeline[not(lib:ascending(when ! norm:point(.)?time))])"/>
    <xsl:sequence select="ts:warn('several-recordings', 'The timelines of several recordings have been laid end to end.
      A recording''s time-origin says where it begins.', $tei//timeline[norm:offsets($tei)(generate-id()) gt 0])"/>
  </xsl:function>

</xsl:stylesheet>
