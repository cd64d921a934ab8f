<?xml version="1.0" encoding="UTF-8"?>
<!-- The word-forms of a transcript's word-form spans (ISO 24611, 6.5), as annotate.xsl writes them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../tagset/definitions.xsl"/>
  <xsl:include href="../lattice/features.xsl"/>
  <xsl:include href="completion.xsl"/>

  <!-- Those that begin at a token. -->
  <xsl:function name="bridge:word-form-spans" as="element(tei:span)*">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="lib:spans-on($token)[parent::tei:spanGrp/@type = 'wordForm']"/>
  </xsl:function>

  <!--
    The spans of an utterance's block, by the number of the slot after which they are written. That is the slot of
    their first token, but none comes before an earlier one, and those of one wfAlt or lattice stay together.
  -->
  <xsl:function name="bridge:spans-by-slot" as="map(xs:integer, element(tei:span)+)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="slots" as="element()*"/>
    <xsl:variable name="spans" as="element(tei:span)*"
      select="$u[not(preceding-sibling::tei:u)]/../tei:spanGrp[@type = 'wordForm']/tei:span"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge(
      for $n in 1 to count($slots) return $slots[$n]/(. | self::tei:choice//*) ! map:entry('#' || @xml:id, $n))"/>
    <xsl:variable name="links" as="array(element(tei:span))*">
      <xsl:for-each-group select="$spans" group-adjacent="(bridge:ambiguity(.)?name, generate-id())[1]">
        <xsl:sequence select="array {current-group()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$links">
      <xsl:param name="slot" as="xs:integer" select="1"/>
      <xsl:param name="placed" as="map(*)" select="map {}"/>
      <xsl:on-completion select="$placed"/>
      <xsl:variable name="own" as="xs:integer"
        select="max(($slot, head(?* ! tokenize((@target, @from)[1]) ! $numbers(.))))"/>
      <xsl:next-iteration>
        <xsl:with-param name="slot" select="$own"/>
        <xsl:with-param name="placed" select="map:put($placed, $own, ($placed($own), ?*))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The @n of a word-form span: the "name" of its wfAlt or lattice, and in a lattice its "source" and "target". -->
  <xsl:function name="bridge:ambiguity" as="map(xs:string, xs:string)?">
    <xsl:param name="span" as="element()"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($span/@n)"/>
    <xsl:sequence select="
      if (count($words) eq 3) then map {'name': $words[1], 'source': $words[2], 'target': $words[3]}
      else head($words) ! map {'name': .}"/>
  </xsl:function>

  <!-- Most spans are all that is said of one token, and are written straight away, without any temporary tree. -->
  <xsl:template name="bridge:spans" as="node()+">
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="transcript" as="map(*)" tunnel="yes"/>
    <xsl:variable name="token" as="element()?" select="
      $spans[last() eq 1][not(@n or @xml:id or @ana or tei:span or tei:fs[2] or tei:fs/@* or tei:fs/tei:f/@n)]
      /@target[not(contains(., ' '))]/id(lib:target(.))[1][self::tei:w or self::tei:pc]"/>
    <xsl:choose>
      <xsl:when test="
        $token and bridge:has-only-word-forms($token) and not($token/@*[name() = $bridge:word-attributes])">
        <xsl:variable name="named" as="element()*" select="$spans/tei:fs/tei:f[@name = $bridge:attribute-features]"/>
        <xsl:sequence select="$maf:line"/>
        <wordForm tokens="#{bridge:id($token, $transcript?ids)}">
          <xsl:for-each-group select="$named" group-by="@name">
            <xsl:attribute name="{@name}" select="current-group() ! (*/@value, .)[1]"/>
          </xsl:for-each-group>
          <xsl:if test="$spans/tei:fs/tei:f except $named">
            <fs><xsl:apply-templates select="$spans/tei:fs/tei:f except $named" mode="bridge:as-maf"/></fs>
          </xsl:if>
        </wordForm>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="bridge:from-spans($spans, $transcript)" mode="ud:lay-out"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:variable name="bridge:word-attributes" as="xs:string+"
    select="'norm', 'lemma', 'lemmaRef', 'pos', 'msd', 'ana'"/>

  <xsl:function name="bridge:has-only-word-forms" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="not($token/tei:m or lib:spans-on($token)[not(../@type = 'wordForm')])"/>
  </xsl:function>

  <xsl:function name="bridge:from-spans" as="element()+">
    <xsl:param name="spans" as="element(tei:span)+"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:for-each-group select="$spans" group-adjacent="(bridge:ambiguity(.)?name, generate-id())[1]">
      <xsl:variable name="sources" as="xs:string*" select="current-group() ! bridge:ambiguity(.)?source"/>
      <xsl:variable name="targets" as="xs:string*" select="current-group() ! bridge:ambiguity(.)?target"/>
      <xsl:choose>
        <xsl:when test="count($sources) eq count(current-group())">
          <fsm init="{$sources[not(. = $targets)][1]}" final="{$targets[not(. = $sources)][1]}">
            <xsl:for-each select="current-group()">
              <transition source="{bridge:ambiguity(.)?source}" target="{bridge:ambiguity(.)?target}">
                <xsl:sequence select="bridge:from-span(., $transcript)"/>
              </transition>
            </xsl:for-each>
          </fsm>
        </xsl:when>
        <xsl:when test="@n">
          <wfAlt><xsl:sequence select="current-group() ! bridge:from-span(., $transcript)"/></wfAlt>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="bridge:from-span(., $transcript)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="bridge:from-span" as="element(wordForm)">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:param name="transcript" as="map(*)"/>
    <xsl:variable name="tokens" as="element()*" select="bridge:span-tokens($span)"/>
    <xsl:variable name="item" as="element()?" select="$transcript?kept?items('#' || $span/@xml:id)"/>
    <xsl:variable name="other" as="map(*)?"
      select="$tokens[1][bridge:sole-span(.) is $span] ! bridge:other-word(., $transcript)"/>
    <xsl:variable name="structures" as="element(tei:fs)*"
      select="$span/tei:fs, lib:targets($span/@ana) ! id(., $span)[self::tei:fs]"/>
    <xsl:variable name="tagged" as="xs:string*"
      select="$span/tei:fs[1][@n] ! bridge:tagged(., $transcript?kept?tagset)"/>
    <xsl:variable name="said" as="element(tei:f)*" select="$structures/tei:f"/>
    <xsl:variable name="features" as="element(f)*">
      <xsl:if test="exists($tagged)">
        <f name="tag">{$span/tei:fs[1]/@n}</f>
      </xsl:if>
      <xsl:sequence select="bridge:unsaid(bridge:value-features($other?values), $said[not(@n = 'feature')])"/>
      <xsl:apply-templates mode="bridge:as-maf"
        select="$said[empty($tagged) or bridge:is-attribute(.) or not(lattice:feature(.) = $tagged)]"/>
    </xsl:variable>
    <xsl:variable name="parts" as="element(wordForm)*"
      select="if ($span/tei:span) then $span/tei:span ! bridge:from-span(., $transcript) else bridge:parts($other)"/>
    <xsl:variable name="own-id" as="xs:string?"
      select="if ($transcript?from-maf) then $span/@xml:id[not(starts-with(., 'maf.'))] else ()"/>
    <xsl:call-template name="bridge:word-form">
      <xsl:with-param name="tokens" select="if ($item/@tokens) then () else $tokens ! bridge:id(., $transcript?ids)"/>
      <xsl:with-param name="features" select="$features"/>
      <xsl:with-param name="parts" select="$parts"/>
      <xsl:with-param name="id" select="($item/@id, $own-id)[1]"/>
      <xsl:with-param name="attributes" select="$item/(@* except (@ref, @id, @tokens))"/>
      <xsl:with-param name="of-structure" as="attribute()*">
        <xsl:apply-templates mode="bridge:as-maf"
          select="$structures[1]/(@* except (@n, @type[':' || lattice:atom(.) = $tagged]))"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:function>

  <!--
    @n has the tags that a structure was spelled out from. This gives what they say, if it still says all of that.
  -->
  <xsl:function name="bridge:tagged" as="xs:string*">
    <xsl:param name="fs" as="element(tei:fs)"/>
    <xsl:param name="tagset" as="element()?"/>
    <xsl:variable name="tags" as="xs:string*" select="tokenize($fs/@n)"/>
    <xsl:variable name="definitions" as="element()*"
      select="$tagset ! (for $tag in $tags return key('maf:definition', lib:target($tag), .)[1])"/>
    <xsl:variable name="members" as="xs:string*">
      <xsl:apply-templates select="$definitions" mode="lattice:members"/>
    </xsl:variable>
    <xsl:variable name="present" as="xs:string*">
      <xsl:apply-templates select="$fs" mode="lattice:members"/>
    </xsl:variable>
    <xsl:if test="count($definitions) eq count($tags) and (every $member in $members satisfies $member = $present)">
      <xsl:sequence select="$members"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
