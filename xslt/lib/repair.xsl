<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a score sound, whatever its source held: ids are legal and distinct, references resolve, tiers form
  trees, and time runs forwards. A sound score is only checked. A repair keeps every annotation and is reported.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="repair/ids.xsl"/>
  <xsl:include href="repair/links.xsl"/>
  <xsl:include href="repair/points.xsl"/>

  <!-- The sound "score" and its "times", which the check has to work out and everyone else needs. -->
  <xsl:function name="lib:sound" as="map(*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:times($score/ts:point)"/>
    <xsl:sequence select="
      if (lib:has-sound-ids($score) and lib:ascending($score/ts:point[@time] ! $times(@id))
        and (
          every $tier in $score/ts:tier satisfies lib:has-sound-parent($tier) and lib:has-sound-links($tier, $times)))
      then map {'score': $score, 'times': $times}
      else let $repaired := $score => lib:with-sound-ids() => lib:with-true-parents() => lib:without-false-parents()
        => lib:with-sound-links() => lib:with-sorted-points() => lib:with-forward-annotations()
        return map {'score': $repaired, 'times': lib:times($repaired/ts:point)}"/>
  </xsl:function>

  <!-- A score with other children. It gets a document node, because keys need one. -->
  <xsl:function name="lib:rebuilt" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="children" as="element()*"/>
    <xsl:variable name="document" as="document-node()">
      <xsl:document>
        <xsl:copy select="$score">
          <xsl:sequence select="@*, $children"/>
        </xsl:copy>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$document/*"/>
  </xsl:function>

</xsl:stylesheet>
