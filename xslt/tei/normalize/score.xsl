<?xml version="1.0" encoding="UTF-8"?>
<!-- Other people's TEI as a score, which the library for readers then writes in our form. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="ids.xsl"/>
  <xsl:include href="times.xsl"/>
  <xsl:include href="items.xsl"/>
  <xsl:include href="content.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="mend.xsl"/>

  <xsl:function name="norm:is-ours" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="exists(lib:origin($tei))"/>
  </xsl:function>

  <!-- Whether TEI is in our form, and nobody has since added anything that has no tier or taken the blocks away. -->
  <xsl:function name="norm:is-normal" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="tiers" as="map(*)" select="map:merge(lib:categories($tei) ! map:entry('#' || @xml:id, true()))"/>
    <xsl:sequence select="norm:is-ours($tei) and map:size($tiers) gt 0 and $tei/parent::document-node() and not($tei/standOff//span)
      and (every $part in lib:parts($tei/text/body) satisfies $part ! (
        if (self::annotationBlock) then not(*) or $tiers(string(@ana)) and not(spanGrp[not($tiers(string(@ana)) or @subtype = 'notation')])
        else not(self::u or self::spanGrp) and (not(@start) or $tiers(string(@ana)))))"/>
  </xsl:function>

  <xsl:function name="norm:normalized" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge((root($tei)//teiHeader | $tei)/descendant-or-self::* ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="basis" as="map(*)" select="map {'places': $places, 'points': norm:declared-points($tei, $places),
      'templates': norm:templates($tei), 'ours': norm:is-ours($tei)}"/>
    <xsl:variable name="items" as="map(*)*" select="norm:carriers($tei) ! norm:item(., $basis)"/>
    <xsl:variable name="points" as="map(*)*" select="norm:ordered($basis?points?*,
      $items ! (?points?1, ?node/self::u[*] ! norm:inner-points(., $basis)?2, ?points?2))"/>
    <xsl:variable name="known" as="map(*)" select="map:put($basis, 'order', map:merge($points ! map:entry(?id, position())))"/>
    <xsl:variable name="transcript" as="document-node()">
      <xsl:document>
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="score">
            <xsl:call-template name="norm:score">
              <xsl:with-param name="tei" select="$tei"/>
              <xsl:with-param name="items" select="$items"/>
              <xsl:with-param name="points" select="$points"/>
              <xsl:with-param name="known" select="$known" tunnel="yes"/>
            </xsl:call-template>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="framed" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$transcript/*" mode="norm:frame">
          <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
          <xsl:with-param name="known" select="$known" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="norm:report($tei, $items, $points), $framed/*"/>
  </xsl:function>

  <xsl:template name="norm:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="points" as="map(*)*"/>
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="used" as="map(*)" select="map:merge(($items?points?*?id, $items?node/self::u[*] ! norm:inner-points(., $known)?2?id) ! map:entry(., true()))"/>
    <xsl:variable name="tiers" as="map(*)*">
      <xsl:for-each-group group-by="?tier?key" select="
        lib:categories($tei) ! map {'tier': map {'key': 'declared ' || @xml:id, 'category': .}}, $items, norm:empty-templates($items, $known)">
        <xsl:sort select="(?tier?template?rank, 1e9)[1][not(current()?tier?category)]"/>
        <xsl:sequence select="map:put(?tier, 'items', current-group()[?node])"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="taken" as="xs:string*" select="root($tei)//@xml:id[starts-with(., 'tier')]"/>
    <xsl:variable name="ids" as="map(*)"
      select="map:merge($tiers ! map:entry(?key, string((?category/@xml:id, lib:free-name('tier' || position(), $taken))[1])))"/>
    <xsl:variable name="divisions" as="map(xs:string, xs:string)" select="map:merge($tei/text//body[.//div] ! norm:memberships(., $known))"/>
    <ts:score format="{(lib:origin($tei), 'tei')[1]}" speakers="declared">
      <xsl:for-each select="lib:persons($tei) | $tiers?speaker?person">
        <person n="{norm:code(., $known?places)}"><xsl:attribute name="xml:id" select="norm:id(., $known?places)"/></person>
      </xsl:for-each>
      <!-- The old origin gives way to ours, unless something stands at it. -->
      <xsl:for-each select="$points[$used(?id) or not(?time = 0 and key('norm:counting', ?id, $tei) or $known?ours and ?rank = 1 and empty(?time))]">
        <ts:point id="{?id}">
          <xsl:for-each select="?time"><xsl:attribute name="time" select="."/></xsl:for-each>
        </ts:point>
      </xsl:for-each>
      <xsl:for-each select="$tiers">
        <ts:tier id="{$ids(?key)}" keeps="true">
          <xsl:sequence select="if (?category) then lib:tier-attributes(?category)[name() ne 'speaker-name'] else norm:tier-attributes(., $ids, $known)"/>
          <xsl:for-each select="?items">
            <xsl:call-template name="norm:annotation">
              <xsl:with-param name="division" select="(?node/ancestor-or-self::* ! $divisions(generate-id()))[last()]"/>
            </xsl:call-template>
          </xsl:for-each>
        </ts:tier>
        <xsl:if test="?items?node/self::u//w/@phon">
          <ts:tier id="{$ids(?key)}-phon" name="{?name} [phon]" role="annotation" type="phon" parent="{$ids(?key)}" relation="token" keeps="true">
            <xsl:for-each select="?items?node//w[@phon]">
              <xsl:variable name="id" as="xs:string" select="norm:id(., $known?places)"/>
              <ts:annotation id="{$id}.phon" parent="{norm:id(ancestor::u[1], $known?places)}" from="#{$id}" to="#{$id}">{@phon}</ts:annotation>
            </xsl:for-each>
          </ts:tier>
        </xsl:if>
      </xsl:for-each>
      <xsl:apply-templates select="$tei/text//body" mode="norm:structure">
        <xsl:with-param name="starts" select="map:merge($items[exists(?points)] ! map:entry(generate-id(?node), ?points?1?id))" tunnel="yes"/>
      </xsl:apply-templates>
    </ts:score>
  </xsl:template>

  <xsl:function name="norm:empty-templates" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="keys" as="map(*)" select="map:merge($items?tier ! map:entry(?name, ?key))"/>
    <xsl:variable name="types" as="xs:string*" select="distinct-values($items?node/parent::spanGrp/@type)"/>
    <xsl:sequence select="$known?templates?*[exists(?code)][not(map:contains($keys, ?code) or ?code = $types)] ! map {'tier': map {
      'key': 'template ' || ?code, 'name': ?code, 'template': ., 'type': ?subtype,
      'parent': ?parent[map:contains($known?templates, .)][not(. = $types) or map:contains($keys, .)] ! ($keys(.), 'template ' || .)[1],
      'kind': if (empty(?parent)) then 'speech' else if (starts-with(?type, 'Symbolic')) then 'symbolic' else 'timed'}}"/>
  </xsl:function>

  <!-- TEICORPO writes every independent tier as utterances, so the defaults decide on those that are plain text. -->
  <xsl:function name="norm:tier-attributes" as="attribute()+">
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="ids" as="map(*)"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each select="$tier">
      <xsl:variable name="nodes" as="element()*" select="?items?node"/>
      <xsl:variable name="open" as="xs:boolean" select="exists(?template) and not($nodes/(* except seg[not(* | @*)]) except $nodes/spanGrp)"/>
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
          else if (?kind eq 'timed') then if (?template?type = 'Time_Subdivision') then 'time-subdivision' else 'inclusion'
          else if (?template?type = 'Symbolic_Subdivision' or not(lib:all-distinct(?items?parent ! generate-id()))) then 'subdivision'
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
        <xsl:apply-templates mode="norm:copy"
          select="@* except (@xml:id, @id, @who, @start, @end, @synch, @from, @to, @target, @ana[norm:declared-tier(current()) or not(parent::u or parent::span)], @corresp[$item?parent])"/>
      </xsl:variable>
      <ts:annotation id="{norm:id(., $known?places)}">
        <xsl:where-populated>
          <xsl:attribute name="start" select="$item?points?1?id"/>
          <xsl:attribute name="end" select="$item?points?2?id"/>
          <xsl:attribute name="parent" select="$item?parent ! norm:id(., $known?places)"/>
          <xsl:attribute name="division" select="$division"/>
          <xsl:attribute name="block" select="self::u/parent::*[@xml:id][norm:is-block(.)][not(current()/preceding-sibling::u)] ! norm:id(., $known?places)"/>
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
          <xsl:otherwise>
            <xsl:element name="{local-name()}"><xsl:sequence select="$attributes, $content"/></xsl:element>
          </xsl:otherwise>
        </xsl:choose>
      </ts:annotation>
    </xsl:for-each>
  </xsl:template>

  <!-- TEI lets no utterance follow a div (and 5.7 none stand beside one), so each run between divs is a division too. -->
  <xsl:function name="norm:memberships" as="map(xs:string, xs:string)*">
    <xsl:param name="container" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each-group select="$container/(* except (head, timeline))" group-adjacent="exists(self::div)">
      <xsl:sequence select="current-group() ! (if (self::div) then norm:memberships(., $known)
        else map:entry(generate-id(), 'division' || $known?places(generate-id(current()))))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="norm:structure" on-no-match="shallow-skip"/>

  <xsl:template match="div" mode="norm:structure" priority="1">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <ts:division>
      <xsl:for-each select=".[not(div)]/(* except (head, timeline))[1]">
        <xsl:attribute name="id" select="'division' || $known?places(generate-id())"/>
      </xsl:for-each>
      <xsl:apply-templates select="@*, head" mode="norm:copy"/>
      <xsl:next-match/>
    </ts:division>
  </xsl:template>

  <xsl:template match="body | div" mode="norm:structure">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:for-each-group select="* except (head[parent::div], timeline)" group-adjacent="exists(self::div)">
      <xsl:variable name="asides" as="element()*">
        <xsl:call-template name="norm:asides">
          <xsl:with-param name="run" select="current-group()[not(self::div)]"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:apply-templates select="current-group()[self::div]" mode="#current"/>
      <xsl:choose>
        <xsl:when test="../div and ($asides or current-group()[not(self::div)]/descendant-or-self::*[self::u or @* or node()])">
          <ts:division id="division{$known?places(generate-id())}"><xsl:sequence select="$asides"/></ts:division>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="$asides"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <!-- What is no item stays where it was: before the item that followed it. -->
  <xsl:template name="norm:asides" as="element(ts:aside)*">
    <xsl:param name="run" as="element()*"/>
    <xsl:param name="starts" as="map(*)" tunnel="yes"/>
    <xsl:for-each-group select="$run ! (if (norm:is-block(.)) then * else .)" group-ending-with="u | pause | vocal | kinesic | incident | gap | writing">
      <xsl:for-each select="current-group()[not(.//u)][not(local-name() = ('u', 'spanGrp', 'span', 'pause', 'vocal', 'kinesic', 'incident', 'gap', 'writing', 'anchor'))]">
        <ts:aside start="{$starts(generate-id(current-group()[last()]))}"><xsl:apply-templates select="." mode="norm:copy"/></ts:aside>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="norm:report" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="points" as="map(*)*"/>
    <xsl:variable name="pointers" as="attribute()*" select="$tei/text//(@start | @end | @synch | @from | @to | @since | @who)"/>
    <xsl:sequence select="
      ts:inform('bare-pointer', 'A pointer lacks its #.', $pointers[not(starts-with(., '#'))][norm:targets(.)]),
      ts:inform('derived-tiers', 'The file has no list of tiers in our form; they follow from speakers and types.', $tei[not(lib:categories(.))]),
      ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
        $tei//*[@xml:id][not(key('norm:id', normalize-space(@xml:id))[1] is .)]),
      ts:warn('missing-speaker', 'A speaker is not declared as one person, and has been added.', $items[exists(?tier?speaker[not(?person)])]?node),
      ts:warn('missing-point', 'A pointer names a point that is missing.',
        ($items[?dangling]?node, $pointers[name() = ('start', 'end')][normalize-space()][not(norm:targets(.) or exists((lib:number(lib:target(.)), norm:clock(.))))])),
      ts:warn('unsorted-timeline', 'The time points are not in the order of their times; they have been sorted.',
        ($tei//timeline)[1][not(lib:ascending($points?rank))]),
      ts:loss('lost-markup', 'An attribute of a block or span group has no place in our form.',
        norm:carriers($tei)[not(self::u or self::span or norm:declared-tier(.))]/@ana
        | $tei//*[norm:is-block(.) or self::spanGrp[span]]/(@* except (@xml:id, @who, @start, @end, @synch, @corresp, @ana, @type, @xml:lang)))"/>
  </xsl:function>

</xsl:stylesheet>
