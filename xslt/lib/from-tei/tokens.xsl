<?xml version="1.0" encoding="UTF-8"?>
<!--
  Annotations of tokens as tiers, for the tools. Where a speech tier has any, the score gets a tier of its tokens, which
  subdivides it, and below that a tier for each attribute of w, each tier of spans at tokens, and each feature of its
  word-form spans.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="lib:codes" match="tei:anchor[@subtype = 'point']" use="@corresp"/>

  <!-- Whether an attribute of a token is the value of a convention's code, and so comes back with the text. -->
  <xsl:function name="lib:is-notation" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="name($attribute) eq 'norm' and exists($attribute/key('lib:codes', '#' || ../@xml:id))"/>
  </xsl:function>

  <!-- $layers are those of each tier, by its id, and $cut says whether the utterances are cut into segments. -->
  <xsl:function name="lib:token-tiers" as="element(ts:tier)*">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:param name="layers" as="map(xs:string, element()+)"/>
    <xsl:param name="cut" as="xs:boolean"/>
    <xsl:variable name="id" as="xs:string" select="$category/@xml:id"/>
    <xsl:variable name="utterances" as="element()*" select="$layers($id)[self::tei:u]"/>
    <xsl:variable name="below" as="element(tei:category)*"
      select="$category/../tei:category[tei:catDesc/tei:ptr/@target = '#' || $id][lib:is-token-tier(.)]"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="$utterances[*] ! descendant::*/@*[name() = ('norm', 'lemma', 'pos', 'msd')][not(lib:is-notation(.))]"/>
    <xsl:if test="$attributes or $below[map:contains($layers, @xml:id)]">
      <xsl:variable name="tokens" as="element(ts:annotation)*"
        select="$utterances ! lib:token-annotations(., (@xml:id, $id || '.' || position())[1], $cut)"/>
      <xsl:variable name="ids" as="map(xs:string, xs:string)"
        select="map:merge($tokens ! map:entry(string(@node), string(@id)))"/>
      <xsl:variable name="common" as="attribute()*"
        select="lib:tier-attributes($category)[starts-with(name(), 'speaker')]"/>
      <ts:tier id="{$id}-tokens" name="{$category/@n} (tokens)" role="annotation" type="token" parent="{$id}"
        relation="subdivision" derived="tokens">
        <xsl:sequence select="$common, $tokens"/>
      </ts:tier>
      <xsl:for-each-group select="$attributes" group-by="name()">
        <xsl:sequence select="
          lib:value-tier($id || '-' || name() || '-attribute', $category/@n || ' (' || name() || ')', name(),
            $id || '-tokens', $common, current-group() ! [$ids(generate-id(..)), string()])"/>
      </xsl:for-each-group>
      <xsl:for-each select="$below">
        <xsl:variable name="spans" as="element()*" select="$layers(@xml:id)/tei:span"/>
        <xsl:variable name="placed" as="array(*)*">
          <xsl:iterate select="$spans">
            <xsl:param name="before" as="xs:string?" select="$tokens[1]/@id"/>
            <xsl:variable name="token" as="xs:string?" select="(
              id(lib:target(tokenize((@target, @from)[1])[1]))[not(self::tei:u)]/descendant-or-self::*
                ! $ids(generate-id()),
              $before)[1]"/>
            <xsl:sequence select="[$token, .]"/>
            <xsl:next-iteration>
              <xsl:with-param name="before" select="$token"/>
            </xsl:next-iteration>
          </xsl:iterate>
        </xsl:variable>
        <xsl:sequence select="
          ts:loss('lost-extent', 'An annotation of several tokens stands under the first.',
            $spans[@from ne @to or tokenize(@target)[2]]),
          if ($spans/tei:fs) then lib:word-form-tiers($category, string(@xml:id), $common, $placed)
          else lib:value-tier(@xml:id, @n, string(tei:catDesc/tei:term[@type = 'type']), $id || '-tokens', $common,
            for $each in $placed
            return $each?2 ! (if (tei:span) then descendant::tei:span[not(*)] else .) ! [$each?1, string()])"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:is-token-tier" as="xs:boolean">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="$category/tei:catDesc/tei:term[@type = 'relation'] = 'token'"/>
  </xsl:function>

  <!-- A token belongs to the segment in which it begins. -->
  <xsl:function name="lib:token-annotations" as="element(ts:annotation)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="cut" as="xs:boolean"/>
    <xsl:for-each-group select="$u, $u//(tei:w | tei:pc | tei:anchor[$cut][@synch][not(@type)])"
      group-starting-with="tei:anchor">
      <xsl:variable name="segment" as="xs:string"
        select="$id || (if (position() gt 1) then '-' || position() else '')"/>
      <xsl:for-each select="current-group()[self::tei:w or self::tei:pc][not(ancestor::tei:w)]">
        <ts:annotation id="{(@xml:id, $segment || '.token' || position())[1]}" parent="{$segment}"
          node="{generate-id()}">{
          string-join(.//text()[not(parent::tei:desc)])
        }</ts:annotation>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A tier from pairs of [parent id, value]. -->
  <xsl:function name="lib:value-tier" as="element(ts:tier)">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="parent" as="xs:string"/>
    <xsl:param name="common" as="attribute()*"/>
    <xsl:param name="values" as="array(*)*"/>
    <ts:tier id="{$id}" name="{$name}" role="annotation" type="{$type}" parent="{$parent}"
      relation="{if (lib:all-distinct($values?1)) then 'association' else 'subdivision'}">
      <xsl:sequence select="$common"/>
      <xsl:for-each select="$values">
        <ts:annotation id="{$id}.{position()}" parent="{?1}">{?2}</ts:annotation>
      </xsl:for-each>
    </ts:tier>
  </xsl:function>

  <!-- Where a token has several word-forms, in a row or as alternatives, a tier of these comes between. -->
  <xsl:function name="lib:word-form-tiers" as="element(ts:tier)*">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="common" as="attribute()*"/>
    <xsl:param name="placed" as="array(*)*"/>
    <xsl:variable name="tokens" as="xs:string" select="$speech/@xml:id || '-tokens'"/>
    <xsl:variable name="direct" as="xs:boolean" select="lib:all-distinct($placed?1)"/>
    <xsl:if test="not($direct)">
      <xsl:sequence select="lib:value-tier($id, $speech/@n || ' (word-forms)', 'word-form', $tokens, $common,
        $placed ! [?1, lib:spelling(?2)])"/>
    </xsl:if>
    <xsl:variable name="values" as="map(*)*">
      <xsl:for-each select="$placed">
        <xsl:variable name="parent" as="xs:string?" select="if ($direct) then ?1 else $id || '.' || position()"/>
        <xsl:sequence select="lib:word-form-values(?2)[$direct or ?1 ne 'form']
          ! map {'name': ?1, 'parent': $parent, 'value': ?2}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$values" group-by="?name">
      <xsl:sequence select="lib:value-tier($id || '-' || ?name, $speech/@n || ' (' || ?name || ')', ?name,
        if ($direct) then $tokens else $id, $common, current-group() ! [?parent, ?value])"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A word-form's own form, or else its tokens. -->
  <xsl:function name="lib:spelling" as="xs:string">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="($span/tei:fs/tei:f[@name = 'form'],
      string-join(tokenize($span/@target) ! id(lib:target(.), $span), ' '))[1]"/>
  </xsl:function>

  <!-- A word-form span as pairs of [name, value]. Its morphological features are one value, as in CoNLL-U. -->
  <xsl:function name="lib:word-form-values" as="array(xs:string)*">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:for-each-group select="$span/tei:fs/tei:f" group-by="
      (@name[. = ('form', 'lemma', 'pos', 'xpos', 'head', 'deprel', 'deps', 'misc', 'entry', 'tag', 'id')], 'msd')[1]">
      <xsl:variable name="values" as="xs:string+" select="current-group() ! (
        (@name || '=')[current-grouping-key() eq 'msd' and not(. = ('msd=', 'feats='))]
        || string-join(.//(@value | text()[normalize-space()]), ','))"/>
      <xsl:sequence select="[string(current-grouping-key()), string-join($values, '|')]"/>
    </xsl:for-each-group>
    <xsl:sequence select="$span/@n ! ['ambiguity', string()]"/>
  </xsl:function>

</xsl:stylesheet>
