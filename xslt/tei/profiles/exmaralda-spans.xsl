<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of utterances and of their tokens, as EXMARaLDA reads them: spans from a point or token to one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The mark before each token (exmaralda-speech.xsl), by the ids that the score may know the token by. -->
  <xsl:function name="profile:token-marks" as="map(xs:string, element(profile:start))" cache="yes">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="marks" as="element()*" select="
      $score/ts:tier[@role = 'speech']/*/profile:start[@xml:id][following-sibling::node()[1][not(self::profile:end)]]"/>
    <xsl:sequence select="map:merge($marks ! (map:entry(string(@xml:id), .), map:entry(string(@node), .)))"/>
  </xsl:function>

  <!-- The mark of the token that an annotation is, or that it depends on. -->
  <xsl:function name="profile:token-of" as="element(profile:start)?">
    <xsl:param name="annotation" as="element(ts:annotation)?"/>
    <xsl:variable name="own" as="element()?"
      select="($annotation/(@id, @node) ! profile:token-marks($annotation/../..)(.))[1]"/>
    <xsl:sequence select="if ($own) then $own else $annotation[@parent] ! profile:token-of(lib:named-parent(.))"/>
  </xsl:function>

  <!-- A tier of tokens, or one that depends on tokens without times of its own. -->
  <xsl:function name="profile:is-at-tokens" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@role = 'annotation' and exists($tier/*[profile:token-of(.)])"/>
  </xsl:function>

  <!-- Each annotation of such a tier that its token does not hold itself, with that "token". -->
  <xsl:function name="profile:token-spans" as="map(*)*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$row?tier"/>
    <xsl:variable name="attribute" as="xs:string*" select="$tier/(@token-attribute, @kind)"/>
    <xsl:for-each select="$tier/*">
      <xsl:variable name="token" as="element()?" select="profile:token-of(.)"/>
      <xsl:variable name="is-token" as="xs:boolean" select="@id = $token/@xml:id or @node = $token/@node"/>
      <xsl:if test="$token and not($is-token or $token/@*[name() = $attribute] = .)">
        <xsl:sequence select="
          map {'annotation': ., 'token': $token, 'within': string($token/../@id), 'type': $row?category}"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:sequence select="ts:loss('lost-annotation', 'EXMARaLDA takes annotations of words and punctuation; one of a
      pause or an event among them is left out.',
      $tier/*[@parent][not(profile:token-of(.))][. ne lib:named-parent(.)])"/>
  </xsl:function>

  <!--
    The spans of an annotation row, each with the id of the utterance that it begins "within". $voice is the row of the
    speech.
  -->
  <xsl:function name="profile:timed-spans" as="map(*)*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="voice" as="map(*)"/>
    <xsl:variable name="utterances" as="map(xs:decimal, xs:string)"
      select="map:merge($voice?intervals ! map:entry(?start, string(?annotation/@id)))"/>
    <xsl:sequence select="$row?intervals ! map:merge((., map {'within': $utterances(?start), 'type': $row?category}))"/>
  </xsl:function>

  <!--
    Each row, or tier at tokens, with its "category". Two of one speaker must not have the same, or they would become
    one tier.
  -->
  <xsl:function name="profile:with-categories" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:for-each-group select="$rows" group-by="string(?speaker)">
      <xsl:variable name="wanted" as="xs:string*"
        select="current-group()?tier ! lib:token((@type[string()], @name)[1])"/>
      <xsl:sequence select="for-each-pair(current-group(), lib:distinct-names($wanted), map:put(?, 'category', ?))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template name="profile:span-groups" as="element(tei:spanGrp)*">
    <xsl:param name="spans" as="map(*)*"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:for-each-group select="$spans" group-by="?type">
      <spanGrp type="{?type}">
        <xsl:for-each select="current-group()">
          <span from="{?token/@xml:id, ?start ! $point-ids(.)}" to="{?token/@xml:id, ?end ! $point-ids(.)}">
            <xsl:value-of select="?annotation"/>
          </span>
        </xsl:for-each>
      </spanGrp>
    </xsl:for-each-group>
  </xsl:template>

</xsl:stylesheet>
