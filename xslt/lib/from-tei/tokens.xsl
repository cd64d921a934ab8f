<?xml version="1.0" encoding="UTF-8"?>
<!--
  Annotations of tokens as tiers, for the tools. Where a speech tier has any, the score gets a tier of its tokens, which
  subdivides it, and below that a tier for each attribute of w, each tier of spans at tokens, and each feature of its
  word-form spans (word-forms.xsl).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="word-forms.xsl"/>
  <xsl:include href="morphemes.xsl"/>

  <!-- Whether an attribute of a token is the value of a convention's code, and so comes back with the text. -->
  <xsl:function name="lib:is-notation" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="
      name($attribute) eq 'norm' and (notation:is-coded($attribute) or notation:is-implied($attribute))"/>
  </xsl:function>

  <!-- $is-cut says whether the utterances are cut into segments. -->
  <xsl:function name="lib:token-tiers" as="element(ts:tier)*">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="layers-by-tier" as="map(xs:string, element()+)"/>
    <xsl:param name="is-cut" as="xs:boolean"/>
    <xsl:variable name="id" as="xs:string" select="$speech/@xml:id"/>
    <xsl:variable name="utterances" as="element()*" select="$layers-by-tier($id)[self::tei:u]"/>
    <xsl:variable name="span-tiers" as="element(tei:category)*"
      select="lib:child-categories($speech)[lib:tier-term(., 'relation') = 'token']"/>
    <xsl:variable name="attributes" as="attribute()*" select="lib:token-attributes($utterances, $speech)"/>
    <xsl:variable name="morphemes" as="element()*" select="lib:unlisted-morphemes($speech, $utterances, $span-tiers)"/>
    <xsl:variable name="is-wanted" as="xs:boolean"
      select="$lib:wants-word-tiers and not(lib:markup($speech)) and $utterances//tei:w"/>
    <xsl:if test="$attributes or $morphemes or $is-wanted or $span-tiers[map:contains($layers-by-tier, @xml:id)]">
      <xsl:variable name="tokens" as="map(*)" select="lib:token-tier($speech, $utterances, $is-cut)"/>
      <xsl:variable name="morpheme-tier" as="element(ts:tier)?"
        select="lib:morpheme-tier($speech, $morphemes, $tokens?tier-id, $tokens?ids)"/>
      <xsl:variable name="morpheme-ids" as="map(xs:string, xs:string)"
        select="map:merge($morpheme-tier/* ! map:entry(string(@node), string(@id)))"/>
      <xsl:sequence select="$tokens?tier, $morpheme-tier"/>
      <xsl:for-each-group select="$attributes" group-by="name()">
        <xsl:variable name="is-pos" as="xs:boolean" select="name() eq 'ana' and not($attributes[name() eq 'pos'])"/>
        <xsl:call-template name="lib:value-tier">
          <xsl:with-param name="speech" select="$speech"/>
          <xsl:with-param name="id" select="$id || '-' || name() || '-attribute'"/>
          <xsl:with-param name="type" select="if ($is-pos) then 'pos' else name()"/>
          <xsl:with-param name="parent" select="$tokens?tier-id"/>
          <xsl:with-param name="attribute" select="name()"/>
          <xsl:with-param name="values"
            select="current-group() ! map {'parent': $tokens?ids(generate-id(..)), 'text': lib:attribute-text(.)}"/>
        </xsl:call-template>
      </xsl:for-each-group>
      <xsl:for-each select="$span-tiers[not($morpheme-tier and lib:tier-kind(.) = 'morpheme')]">
        <!-- A tagger's word-form for CHAT's terminator is on the whole unit, and says no more than the terminator. -->
        <xsl:variable name="spans" as="element(tei:span)*"
          select="$layers-by-tier(@xml:id)/tei:span[not(id(lib:target(@target))/self::tei:seg)]"/>
        <xsl:variable name="is-of-morphemes" as="xs:boolean"
          select="map:contains($morpheme-ids, generate-id($spans[1]/id(lib:target(@from))))"/>
        <xsl:sequence select="ts:loss('lost-extent', 'An annotation of several tokens stands under the first.',
          $spans[@from ne @to or tokenize(@target)[2]])"/>
        <xsl:sequence select="
          if ($is-of-morphemes)
          then lib:span-tiers(., $speech, $morpheme-tier/@id, lib:under-tokens($spans, $morpheme-ids, ()))
          else lib:span-tiers(., $speech, $tokens?tier-id, lib:under-tokens($spans, $tokens?ids, $tokens?first))"/>
      </xsl:for-each>
      <xsl:if test="$is-wanted">
        <xsl:sequence select="lib:mor-tiers($speech, $utterances, $tokens?tier-id, $tokens?ids)"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!--
    A map of the "tier-id" of the tokens, of their "ids" by generate-id(), and of the id of the "first". It has a new
    "tier" for them, unless the source has a word tier with every token.
  -->
  <xsl:function name="lib:token-tier" as="map(*)">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="is-cut" as="xs:boolean"/>
    <xsl:variable name="id" as="xs:string" select="$speech/@xml:id"/>
    <xsl:variable name="tier" as="element(ts:tier)">
      <ts:tier id="{$id}-tokens" name="{$speech/@n} (tokens)" role="annotation" type="token" parent="{$id}"
        relation="subdivision" derived="tokens" kind="word" level="token">
        <xsl:sequence select="lib:speaker-attributes($speech)"/>
        <xsl:sequence select="$utterances ! lib:token-annotations(., lib:annotation-id(., $id, position()), $is-cut)"/>
      </ts:tier>
    </xsl:variable>
    <xsl:variable name="word-tier" as="element(tei:category)?"
      select="lib:marked-up-in($speech)[lib:markup(.) = 'w'][1]"/>
    <xsl:variable name="word-ids" as="map(xs:string, xs:string)" select="
      map:merge($word-tier ! lib:source-words(.)[?token] ! map:entry(generate-id(?token), string(?annotation/@id)))"/>
    <xsl:variable name="has-every-token" as="xs:boolean"
      select="$word-tier and empty($tier/*[not(map:contains($word-ids, @node))])"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)"
      select="if ($has-every-token) then $word-ids else map:merge($tier/* ! map:entry(string(@node), string(@id)))"/>
    <xsl:sequence select="map {'ids': $ids, 'first': $tier/*[1] ! $ids(@node),
      'tier-id': string(if ($has-every-token) then $word-tier/@xml:id else $tier/@id),
      'tier': if ($has-every-token) then () else $tier}"/>
  </xsl:function>

  <!-- The attributes of tokens that no tier of the source stands for. -->
  <xsl:function name="lib:token-attributes" as="attribute()*">
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:variable name="in-tiers" as="xs:string*"
      select="lib:marked-up-in($speech) ! substring-after(lib:markup(.), '@')"/>
    <xsl:variable name="all" as="attribute()*"
      select="$utterances[*] ! descendant::*[self::tei:w or self::tei:pc][not(ancestor::tei:w)]
      ! (@norm, @lemma, @pos, @msd, @ana)"/>
    <xsl:sequence select="
      $all[not(name() = $in-tiers) or ../id(lib:target(@corresp))[not(self::tei:span)]][not(lib:is-notation(.))]"/>
  </xsl:function>

  <xsl:function name="lib:attribute-text" as="xs:string">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="
      if (name($attribute) ne 'ana') then string($attribute)
      else string-join(lib:attribute-values($attribute/..)[?nodes is $attribute]?text, ' ')"/>
  </xsl:function>

  <!-- A token belongs to the segment in which it begins. @node identifies its element, which need not have an id. -->
  <xsl:function name="lib:token-annotations" as="element(ts:annotation)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="is-cut" as="xs:boolean"/>
    <xsl:variable name="boundaries" as="element(tei:anchor)*"
      select="if ($is-cut) then $u//tei:anchor[@synch][not(@type)] else ()"/>
    <xsl:for-each-group select="$u, $u//(tei:w | tei:pc) | $boundaries" group-starting-with="tei:anchor">
      <xsl:variable name="segment" as="xs:string" select="lib:segment-id($id, position())"/>
      <xsl:for-each select="current-group()[self::tei:w or self::tei:pc][not(ancestor::tei:w)]">
        <ts:annotation id="{(@xml:id, $segment || '.token' || position())[1]}" parent="{$segment}"
          node="{generate-id()}">{lib:rendered-text(.//text()[not(parent::tei:desc)])}</ts:annotation>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Each "span" with the id of its first "token". One that names none stands under the token of the one before. -->
  <xsl:function name="lib:under-tokens" as="map(*)*">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:param name="token-ids" as="map(xs:string, xs:string)"/>
    <xsl:param name="first-token" as="xs:string?"/>
    <xsl:iterate select="$spans">
      <xsl:param name="previous" as="xs:string?" select="$first-token"/>
      <xsl:variable name="target" as="element()?"
        select="id(lib:target(tokenize((@target, @from)[1])[1]))[not(self::tei:u)]"/>
      <xsl:variable name="token" as="xs:string?"
        select="($target/descendant-or-self::* ! $token-ids(generate-id()), $previous)[1]"/>
      <xsl:sequence select="map {'token': $token, 'span': .}"/>
      <xsl:next-iteration>
        <xsl:with-param name="previous" select="$token"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:span-tiers" as="element(ts:tier)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:param name="under-tokens" as="map(*)*"/>
    <xsl:choose>
      <xsl:when test="$under-tokens?span/tei:fs">
        <xsl:sequence select="lib:word-form-tiers($category/@xml:id, $speech, $parent, $under-tokens)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="lib:value-tier">
          <xsl:with-param name="speech" select="$speech"/>
          <xsl:with-param name="id" select="$category/@xml:id"/>
          <xsl:with-param name="name" select="$category/@n"/>
          <xsl:with-param name="kind" select="lib:tier-kind($category)"/>
          <xsl:with-param name="parent" select="$parent"/>
          <xsl:with-param name="type" select="string(lib:tier-term($category, 'type'))"/>
          <xsl:with-param name="values" select="
            for $each in $under-tokens,
              $span in $each?span ! (if (tei:span) then descendant::tei:span[not(*)] else .)
            return map {'parent': $each?token, 'text': lib:rendered-text($span//text())}"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A tier below the tokens of $speech. Each of the $values is a map of the id of its "parent", and its "text". -->
  <xsl:template name="lib:value-tier" as="element(ts:tier)">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="name" as="xs:string" select="$speech/@n || ' (' || $type || ')'"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:param name="kind" as="xs:string?" select="if ($type eq 'form') then 'norm' else $lib:kinds-by-type($type)"/>
    <xsl:param name="attribute" as="xs:string?" select="()"/>
    <xsl:param name="values" as="map(*)*"/>
    <ts:tier id="{$id}" name="{$name}" role="annotation" type="{$type}" parent="{$parent}"
      relation="{if (lib:all-distinct($values?parent)) then 'association' else 'subdivision'}">
      <xsl:where-populated>
        <xsl:attribute name="kind" select="$kind"/>
        <xsl:attribute name="level" select="if ($parent ne $speech/@xml:id) then 'token' else ()"/>
      </xsl:where-populated>
      <xsl:if test="$attribute">
        <xsl:attribute name="token-attribute" select="$attribute"/>
      </xsl:if>
      <xsl:sequence select="lib:speaker-attributes($speech)"/>
      <xsl:for-each select="$values">
        <ts:annotation id="{$id}.{position()}" parent="{?parent}">{?text}</ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:template>

</xsl:stylesheet>
