<?xml version="1.0" encoding="UTF-8"?>
<!--
  The kinds of tiers, and the values that annotations give. A value is a map:

    kind      norm, lemma, pos, features, gloss, translation, reference, or '' for anything else
    name      what to call it: the name of its tier without the speaker, or that of its attribute or feature
    text
    language  a language tag, if one is known
    nodes     the attributes, spans or features that it was read from
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:value" as="map(*)">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="map {'kind': $kind, 'name': $name, 'text': $text, 'nodes': $nodes}"/>
  </xsl:function>

  <!-- The types and attribute names that are kinds in any TEI, whether or not the words step has seen it. -->
  <xsl:variable name="lib:kinds-by-type" as="map(xs:string, xs:string)" select="map {
    'norm': 'norm', 'lemma': 'lemma', 'pos': 'pos', 'xpos': 'pos', 'upos': 'pos', 'msd': 'features',
    'gloss': 'gloss', 'translation': 'translation', 'eng': 'translation'}"/>

  <xsl:function name="lib:tier-kind" as="xs:string?">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="kind" as="xs:string?" select="lib:tier-term($category, 'kind')"/>
    <xsl:sequence select="
      if (exists($kind)) then $kind[. ne 'none'] else $lib:kinds-by-type(string(lib:tier-term($category, 'type')))"/>
  </xsl:function>

  <!-- The "id", "kind", "name" and "language" of a span's tier. The kind is '' if it has none. -->
  <xsl:function name="lib:span-tier" as="map(*)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="group" as="element()?" select="$span/ancestor::tei:spanGrp[1]"/>
    <xsl:variable name="tier" as="map(*)?" select="lib:described-tiers(root($span))(string($group/@ana))"/>
    <xsl:sequence select="if (exists($tier)) then $tier else map {'id': '', 'kind': '', 'name': string($group/@type)}"/>
  </xsl:function>

  <xsl:function name="lib:described-tiers" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:map>
      <xsl:for-each-group select="$root/descendant-or-self::tei:TEI[1] ! lib:categories(.)" group-by="'#' || @xml:id">
        <xsl:map-entry key="current-grouping-key()" select="lib:described-tier(.)"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A tier "is-simple" if it has at most one value for a word, about which nothing more is said. -->
  <xsl:function name="lib:described-tier" as="map(*)">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="kind" as="xs:string" select="string(lib:tier-kind($category))"/>
    <xsl:variable name="is-of-tokens" as="xs:boolean" select="lib:tier-term($category, 'level') = 'token'"/>
    <xsl:variable name="names" as="xs:string*"
      select="if ($kind = ('translation', 'gloss')) then ($category/@n, lib:tier-term($category, 'type')) else ()"/>
    <xsl:map>
      <xsl:map-entry key="'id'" select="string($category/@xml:id)"/>
      <xsl:map-entry key="'kind'" select="$kind"/>
      <xsl:map-entry key="'name'" select="lib:tier-label($category)"/>
      <xsl:map-entry key="'language'"
        select="(lib:language-tag(lib:tier-term($category, 'language')), $names ! lib:named-language(.))[1]"/>
      <xsl:map-entry key="'is-of-tokens'" select="$is-of-tokens"/>
      <xsl:map-entry key="'is-simple'" select="$is-of-tokens and lib:tier-term($category, 'relation') = 'association'
        and not($kind = ('word', 'morpheme', 'phone') or lib:child-categories($category))"/>
    </xsl:map>
  </xsl:function>

  <!-- "lang" for a tier "lang@Lea", "Lea [lang]", "Lea (lang)" or "Lea: lang". -->
  <xsl:function name="lib:tier-label" as="xs:string">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="name" as="xs:string"
      select="$category/@n => replace('(.) \([0-9]+\)$', '$1') => replace('^%?(.+)@.*', '$1', 's')"/>
    <xsl:variable name="bracketed" as="xs:string" select="replace($name, '^(.* )?[\[(]([^\])]+)[\])]$', '$2')"/>
    <!-- The spans of a tier that is mostly an attribute go by that attribute's name. -->
    <xsl:variable name="attribute" as="xs:string" select="substring-after(lib:tier-term($category, 'markup'), '@')"/>
    <xsl:sequence select="
      ($attribute, lib:item-label($category), replace($bracketed, '^.*(: | - )', ''), $category/@xml:id)
      [normalize-space()][1]"/>
  </xsl:function>

  <!-- "hn" for the tier "Lea_morph-hn-en" of a FLEx file. Its language stays where the type alone would not do. -->
  <xsl:function name="lib:item-label" as="xs:string?">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="type" as="xs:string?" select="lib:tier-term($category, 'type')"/>
    <xsl:if test="$category/ancestor::tei:TEI[1] ! lib:origin(.) = 'flextext' and contains($type, '-')">
      <xsl:variable name="ending" as="xs:string" select="substring-after($category/@n, $type)"/>
      <xsl:variable name="endings" as="xs:string+"
        select="$category/../tei:category[lib:tier-term(., 'type') = $type] ! substring-after(@n, $type)"/>
      <xsl:sequence select="substring-after($type, '-') || $ending[$endings != . or ends-with($type, '-txt')]"/>
    </xsl:if>
  </xsl:function>

  <!-- A span that has times names its token in @corresp. One that covers several tokens stands at the first. -->
  <xsl:key name="lib:spans-at" match="tei:span[not(@subtype = 'items')][not(parent::tei:span/@target)]"
    use="substring-before((@corresp, @target, @from)[1] || ' ', ' ')"/>

  <!-- The spans that point to an element, whatever they say. -->
  <xsl:function name="lib:spans-on" as="element(tei:span)*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@xml:id ! key('lib:spans-at', '#' || .)"/>
  </xsl:function>

  <!-- The annotations of a token, of a morpheme, or of another span. -->
  <xsl:function name="lib:spans-at" as="element(tei:span)*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="spans" as="element(tei:span)*" select="lib:spans-on($element)[ancestor::tei:spanGrp[1]/@ana]"/>
    <!-- Where the word tier spells a token otherwise, its span stays, and has the word's annotations. -->
    <xsl:sequence select="$spans ! (if (lib:span-tier(.)?kind eq 'word') then lib:spans-at(.) else .)"/>
  </xsl:function>

  <!-- One value for each tier. Several spans of a tier are joined, as the parts of a gloss are by a full stop. -->
  <xsl:function name="lib:span-values" as="map(*)*">
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:for-each-group select="$spans[normalize-space()]" group-by="lib:span-tier(.)?id">
      <xsl:sequence select="lib:span-value(current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:span-value" as="map(*)">
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:variable name="tier" as="map(*)" select="lib:span-tier($spans[1])"/>
    <xsl:variable name="texts" as="xs:string+" select="$spans ! normalize-space(lib:span-text(.))"/>
    <xsl:sequence select="map {'kind': $tier?kind, 'name': $tier?name, 'language': $tier?language, 'nodes': $spans,
      'text': string-join($texts, if ($tier?kind eq 'gloss') then '.' else ' ')}"/>
  </xsl:function>

  <!-- The spans within a span are several values in a row (ISO 24624, 6.1.2). Items have their own spacing. -->
  <xsl:function name="lib:span-text" as="xs:string">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:choose>
      <xsl:when test="not($span/tei:span) or $span/@subtype = 'items'">
        <xsl:sequence select="lib:token-text($span)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="string-join($span//text()[normalize-space()] ! lib:rendered-text(.), ' ')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- What is said about an utterance as a whole. A translation in several pieces is one value. -->
  <xsl:function name="lib:utterance-values" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="groups" as="element(tei:spanGrp)*" select="$u/../tei:spanGrp[@ana][tei:span]"/>
    <xsl:for-each select="$groups[not(@type = 'wordForm' or tei:span[1]/@subtype = 'items')]">
      <xsl:variable name="kind" as="xs:string" select="lib:span-tier(tei:span[1])?kind"/>
      <xsl:choose>
        <xsl:when test="@subtype = 'wording'">
          <xsl:sequence select="lib:span-values(tei:span) ! map:merge((map {'kind': '', 'name': 'wording'}, .))"/>
        </xsl:when>
        <xsl:when test="$kind = ('translation', 'reference') or not(tei:span[2]) and lib:is-whole(tei:span, $u)">
          <xsl:sequence select="
            lib:span-values(tei:span)[?kind = ('', 'translation', 'reference') or not(?nodes/@corresp)]
            [not(?kind = ('word', 'morpheme', 'phone', 'utterance'))]"/>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- Whether a span only repeats the utterance: it is a word, the extent of the utterance, or about a silence. -->
  <xsl:function name="lib:repeats-speech" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:variable name="kind" as="xs:string" select="lib:span-tier($span)?kind"/>
    <xsl:sequence select="$kind eq 'word' and $span/@corresp or $kind eq 'utterance' and $span/../../tei:u
      or $span/../@type = 'wor' or $kind ne '' and lib:is-silence(normalize-space($span))"/>
  </xsl:function>

  <!-- Whether a span has the utterance's extent, or depends on the utterance or on a span that has. -->
  <xsl:function name="lib:is-whole" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="from" as="element()?" select="$span[not(@corresp) or lib:is-wide(.)]/id(lib:target(@from))"/>
    <xsl:choose>
      <xsl:when test="$from/self::tei:when">
        <xsl:sequence select="
          lib:same-moment($from, id(lib:start($u), $u))
          and lib:same-moment(id(lib:end($span), $u), id(lib:end($u), $u))"/>
      </xsl:when>
      <xsl:when test="$from/self::tei:span[. &lt;&lt; $span or not(id(lib:target(@from))/self::tei:span)]">
        <xsl:sequence select="not($from/../tei:span[2]) and lib:is-whole($from, $u)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="exists($from intersect $u)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:same-moment" as="xs:boolean">
    <xsl:param name="one" as="element()?"/>
    <xsl:param name="other" as="element()?"/>
    <xsl:sequence select="$one is $other or $one/@interval = $other/@interval"/>
  </xsl:function>

</xsl:stylesheet>
