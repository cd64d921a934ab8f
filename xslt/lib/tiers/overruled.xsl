<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tiers that their names or their format make speech, and that are plainly about another tier's speech: the tags,
  words, phones or translations that have its times.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:with-overruled-speech" as="document-node()">
    <xsl:param name="list" as="document-node()"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="speech" as="element(ts:tier)*"
      select="$list/*/ts:tier[@role = 'speech'][not(@parent)][@values ne 'none' or @unit]"/>
    <xsl:variable name="pairs" as="map(*)*" select="
      for $tier in $speech[lib:may-be-overruled(., $score)]
      return ($speech except $tier)[lib:may-describe($tier, ., $score)] ! map {'tier': $tier, 'other': .}"/>
    <xsl:variable name="samples" as="map(*)"
      select="map:merge(lib:samples($pairs?*/., $score, lib:times($score), $lib:sample-size) ! map:entry(?id, .))"/>
    <xsl:variable name="overruled" as="element(ts:tier)*"
      select="$pairs[lib:describes($samples(?tier/@id), $samples(?other/@id))]?tier"/>
    <xsl:choose>
      <xsl:when test="$overruled and $speech except $overruled">
        <xsl:apply-templates select="$list" mode="lib:overrule">
          <xsl:with-param name="overruled" select="$overruled" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$list"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A default, or EXMARaLDA's type t, which exporters give to every tier. Joined segments have to stay speech. -->
  <xsl:function name="lib:may-be-overruled" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="not($tier/@assigned-role or $tier/@kind = ('utterance', 'word'))
      and ($tier/@named or $score/@format = 'exmaralda' and not(key('lib:tier', $tier/@id, $score)/*/*))"/>
  </xsl:function>

  <!-- A quick test, which spares most pairs their samples: one speaker, and a beginning in common. -->
  <xsl:function name="lib:may-describe" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="other" as="element(ts:tier)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="is-one-speaker" as="xs:boolean"
      select="$tier/@owner = ('', $other/@owner) or $tier/@unit and lib:role-by-name($tier) = 'annotation'"/>
    <xsl:sequence select="$is-one-speaker and lib:first-starts($tier, $score) = lib:first-starts($other, $score)"/>
  </xsl:function>

  <xsl:function name="lib:first-starts" as="xs:decimal*" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="size" as="xs:integer" select="if ($tier/@unit) then $lib:sample-size else 8"/>
    <xsl:sequence select="
      key('lib:tier', $tier/@id, $score)/ts:annotation[position() le $size] ! lib:times($score)(string(@start))"/>
  </xsl:function>

  <!-- A tier that "is-exported" has EXMARaLDA's type t, which is worth no more than a default among tokens. -->
  <xsl:function name="lib:describes" as="xs:boolean">
    <xsl:param name="one" as="map(*)"/>
    <xsl:param name="other" as="map(*)"/>
    <xsl:variable name="is-exported" as="xs:boolean" select="exists($one?tier/@unit)"/>
    <xsl:variable name="spans-other" as="xs:boolean" select="lib:aligned($one, $other) ge $lib:nearly-all"/>
    <xsl:variable name="is-inside" as="xs:boolean" select="lib:inside($one, $other) ge $lib:nearly-all"/>
    <xsl:variable name="divides-other" as="xs:boolean" select="$is-inside and lib:aligned($other, $one) ge $lib:most"/>
    <xsl:variable name="pairs" as="map(*)*" select="lib:filled($one, $other)"/>
    <xsl:choose>
      <!-- Two people may say a thing or two at once. -->
      <xsl:when test="not($other?shape = ('words', 'phrases'))
        or count($one?values) lt 3 and not($is-exported and $other?shape eq 'words')">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <!-- The same extents. Speakers who share a segmentation leave each other's annotations empty. -->
      <xsl:when test="$spans-other and $divides-other and count($pairs?parts) le count($pairs) + 1">
        <xsl:variable name="lead" as="xs:integer" select="lib:speech-rank($other) - lib:speech-rank($one)"/>
        <xsl:sequence select="count($pairs) ge $lib:most * min((count($one?texts), count($other?texts)))
          and ($lead gt 0 or $lead eq 0 and $other?tier &lt;&lt; $one?tier)"/>
      </xsl:when>
      <!-- Labels of a token tier's stretches. -->
      <xsl:when test="$spans-other and $other?shape eq 'words' and not(lib:are-phones($other?texts))">
        <xsl:sequence select="$is-exported or $one?shape ne 'phrases' and not(lib:spells($other, $one))"/>
      </xsl:when>
      <xsl:when test="$one?shape eq 'phrases' or $is-exported">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <!-- Words, morphemes or phones. Below single words, values that neither spell them nor are phones are speech. -->
      <xsl:otherwise>
        <xsl:variable name="spells" as="xs:boolean" select="lib:spelled($pairs) ge $lib:most"/>
        <xsl:sequence select="
          $is-inside and $spells or $divides-other and ($other?shape eq 'phrases' or lib:are-phones($one?texts))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Of two tiers with the same extents, the higher is the speech. -->
  <xsl:function name="lib:speech-rank" as="xs:integer">
    <xsl:param name="sample" as="map(*)"/>
    <xsl:variable name="named" as="xs:string?" select="lib:role-by-name($sample?tier)"/>
    <xsl:sequence select="
      if ($named = 'annotation' or not($sample?shape = ('words', 'phrases'))) then 0
      else if (lib:named-language($sample?tier/@name) or lib:are-glosses($sample?texts)) then 1
      else if ($named = ('word', 'utterance')) then 3
      else 2"/>
  </xsl:function>

  <xsl:mode name="lib:overrule" on-no-match="shallow-copy"/>

  <xsl:template match="ts:tier" mode="lib:overrule" as="element(ts:tier)">
    <xsl:param name="overruled" as="element(ts:tier)*" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:if test=". intersect $overruled">
        <xsl:attribute name="role" select="'annotation'"/>
        <xsl:if test="not(@named)">
          <xsl:attribute name="declared-role" select="'speech'"/>
        </xsl:if>
      </xsl:if>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
