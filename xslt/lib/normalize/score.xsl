<?xml version="1.0" encoding="UTF-8"?>
<!-- The items of other people's TEI as the tiers and annotations of a score. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="norm:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="points" as="map(*)*"/>
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="used" as="map(*)" select="map:merge(
      ($items?points?*?id, $items?node/self::u[*] ! norm:inner-points(., $known)?2?id) ! map:entry(., true()))"/>
    <xsl:variable name="tiers" as="map(*)*">
      <xsl:for-each-group group-by="?tier?key" select="
        lib:categories($tei) ! map {'tier': map {'key': 'declared ' || @xml:id, 'category': .}}, $items,
        norm:empty-templates($items, $known)">
        <xsl:sort select="(?tier?template?rank, 1e9)[1][not(current()?tier?category)]"/>
        <xsl:sequence select="map:put(?tier, 'items', current-group()[?node])"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="taken" as="xs:string*" select="root($tei)//@xml:id[starts-with(., 'tier')]"/>
    <xsl:variable name="ids" as="map(*)" select="map:merge(
      $tiers ! map:entry(?key, string((?category/@xml:id, lib:free-name('tier' || position(), $taken))[1])))"/>
    <xsl:variable name="divisions" as="map(xs:string, xs:string)"
      select="map:merge($tei/text//body[.//div] ! norm:memberships(., $known))"/>
    <ts:score format="{(lib:origin($tei), 'tei')[1]}" speakers="declared">
      <xsl:for-each select="lib:persons($tei) | $tiers?speaker?person">
        <person n="{norm:code(., $known?places)}">
          <xsl:attribute name="xml:id" select="norm:id(., $known?places)"/>
        </person>
      </xsl:for-each>
      <!-- The old origin gives way to ours, unless something stands at it. -->
      <xsl:for-each select="$points[
        $used(?id)
          or not(?time = 0 and key('norm:counting', ?id, $tei) or $known?ours and ?rank = 1 and empty(?time))]">
        <ts:point id="{?id}">
          <xsl:for-each select="?time"><xsl:attribute name="time" select="."/></xsl:for-each>
        </ts:point>
      </xsl:for-each>
      <xsl:for-each select="$tiers">
        <ts:tier id="{$ids(?key)}">
          <xsl:sequence select="
            if (?category) then lib:tier-attributes(?category)[name() ne 'speaker-name']
            else norm:tier-attributes(., $ids, $known)"/>
          <xsl:for-each select="?items">
            <xsl:call-template name="norm:annotation">
              <xsl:with-param name="division" select="(?node/ancestor-or-self::* ! $divisions(generate-id()))[last()]"/>
            </xsl:call-template>
          </xsl:for-each>
        </ts:tier>
        <xsl:if test="?items?node/self::u//w/@phon">
          <ts:tier id="{$ids(?key)}-phon" name="{?name} [phon]" role="annotation" type="phon" parent="{$ids(?key)}"
            relation="token">
            <xsl:for-each select="?items?node//w[@phon]">
              <xsl:variable name="id" as="xs:string" select="norm:id(., $known?places)"/>
              <ts:annotation id="{$id}.phon" parent="{norm:id(ancestor::u[1], $known?places)}" from="#{$id}"
                to="#{$id}">{@phon}</ts:annotation>
            </xsl:for-each>
          </ts:tier>
        </xsl:if>
      </xsl:for-each>
      <xsl:apply-templates select="$tei/text//body" mode="norm:structure">
        <xsl:with-param name="starts"
          select="map:merge($items[exists(?points)] ! map:entry(generate-id(?node), ?points?1?id))" tunnel="yes"/>
      </xsl:apply-templates>
    </ts:score>
  </xsl:template>

  <xsl:function name="norm:empty-templates" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="keys" as="map(*)" select="map:merge($items?tier ! map:entry(?name, ?key))"/>
    <xsl:variable name="types" as="xs:string*" select="distinct-values($items?node/parent::spanGrp/@type)"/>
    <xsl:sequence select="$known?templates?*[exists(?code)][not(map:contains($keys, ?code) or ?code = $types)]
      ! map {'tier': map {'key': 'template ' || ?code, 'name': ?code, 'template': ., 'type': ?subtype,
        'parent': ?parent[map:contains($known?templates, .)][not(. = $types) or map:contains($keys, .)]
          ! ($keys(.), 'template ' || .)[1],
        'kind': if (empty(?parent)) then 'speech'
        else if (starts-with(?type, 'Symbolic')) then 'symbolic'
        else 'timed'}}"/>
  </xsl:function>

  <!-- TEICORPO writes every independent tier as utterances, so the defaults decide on those that are plain text. -->
  <xsl:function name="norm:tier-attributes" as="attribute()+">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="ids" as="map(*)"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each select="$tier">
      <xsl:variable name="nodes" as="element()*" select="?items?node"/>
      <xsl:variable name="open" as="xs:boolean"
        select="exists(?template) and not($nodes/(* except seg[not(* | @*)]) except $nodes/spanGrp)"/>
      <xsl:attribute name="name" select="?name"/>
      <xsl:where-populated>
        <xsl:attribute name="role" select="(?kind[. = $lib:roles], 'annotation')[1][not($open)]"/>
        <xsl:attribute name="speaker" select="?speaker?person ! norm:id(., $known?places)"/>
        <xsl:attribute name="speaker-name" select="?speaker[not(?person)]?name"/>
        <xsl:attribute name="type" select="?type"/>
        <xsl:attribute name="language" select="(?template?lang, ?language)[1]"/>
        <xsl:attribute name="annotator" select="?template?scribe"/>
        <xsl:attribute name="unit" select="'segment'[$nodes/self::u//(anchor | *[@synch or @start])]"/>
        <xsl:attribute name="parent" select="?parent ! $ids(.)"/>
        <xsl:attribute name="relation" select=".[?parent ! $ids(.)] ! (
          if (?kind eq 'token') then 'token'
          else if (?kind eq 'timed')
          then if (?template?type = 'Time_Subdivision') then 'time-subdivision' else 'inclusion'
          else if (?template?type = 'Symbolic_Subdivision' or not(lib:all-distinct(?items?parent ! generate-id())))
          then 'subdivision'
          else 'association')"/>
      </xsl:where-populated>
    </xsl:for-each>
  </xsl:function>

  <xsl:template name="norm:annotation" as="element(ts:annotation)">
    <xsl:param name="division" as="xs:string?"/>
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="item" as="map(*)" select="."/>
    <xsl:variable name="tokens" as="xs:string*" select="?tokens ! ('#' || norm:id(., $known?places))"/>
    <xsl:variable name="listed" as="xs:boolean" select="?node/@target and ?node/(., ..)/@type = 'wordForm'"/>
    <xsl:for-each select="?node">
      <xsl:variable name="attributes" as="attribute()*">
        <xsl:apply-templates mode="norm:copy" select="@* except (@xml:id, @id, @who, @start, @end, @synch, @from, @to,
          @target, @ana[norm:declared-tier(current()) or not(parent::u or parent::span)], @corresp[$item?parent])"/>
      </xsl:variable>
      <ts:annotation id="{norm:id(., $known?places)}">
        <xsl:where-populated>
          <xsl:attribute name="start" select="$item?points?1?id"/>
          <xsl:attribute name="end" select="$item?points?2?id"/>
          <xsl:attribute name="parent" select="$item?parent ! norm:id(., $known?places)"/>
          <xsl:attribute name="division" select="$division"/>
          <xsl:attribute name="block" select="
            self::u/parent::*[@xml:id][norm:is-block(.)][not(current()/preceding-sibling::u)]
              ! norm:id(., $known?places)"/>
          <xsl:attribute name="target" select="$tokens[$listed]"/>
          <xsl:attribute name="from" select="$tokens[1][not($listed)]"/>
          <xsl:attribute name="to" select="$tokens[last()][not($listed)]"/>
        </xsl:where-populated>
        <xsl:variable name="content" as="node()*">
          <xsl:call-template name="norm:content">
            <xsl:with-param name="points" select="$item?points"/>
          </xsl:call-template>
        </xsl:variable>
        <xsl:choose>
          <xsl:when test="self::u or self::span">
            <xsl:sequence select="$attributes, $content"/>
          </xsl:when>
          <!-- A plain event is given as its text, so that a tier map can give its tier another role. -->
          <xsl:when test="empty($attributes) and count($content) eq 1 and $content/self::desc[not(* | @*)]
            and norm:declared-tier(.) ! lib:tier-term(., 'role') = local-name()">{$content}</xsl:when>
          <xsl:otherwise>
            <xsl:element name="{local-name()}"><xsl:sequence select="$attributes, $content"/></xsl:element>
          </xsl:otherwise>
        </xsl:choose>
      </ts:annotation>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
