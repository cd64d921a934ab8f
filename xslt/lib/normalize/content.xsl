<?xml version="1.0" encoding="UTF-8"?>
<!--
  Copies what stands in an utterance, span or event, and mends it: ids, pointers, values that TEI refuses, and white
  space.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:copy" on-no-match="shallow-copy"/>

  <xsl:template match="*" mode="norm:copy" priority="-0.4">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- Without a prefix, and without the further namespaces that were in scope. -->
  <xsl:template match="tei:*" mode="norm:copy" priority="-0.2">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@xml:id" mode="norm:copy">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="xml:id" select="norm:id(.., $known?places)"/>
  </xsl:template>

  <xsl:template match="@who | @corresp | @from | @to | @target | @next | @prev | @sameAs | @exclude" mode="norm:copy">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="targets" as="element()*" select="norm:targets(.)"/>
    <xsl:attribute name="{name()}" select="
      if ($targets and count($targets) eq count(tokenize(.))) then $targets ! ('#' || norm:id(., $known?places))
      else ."/>
  </xsl:template>

  <xsl:template match="text//@start | text//@end | text//@synch" mode="norm:copy">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:where-populated>
      <xsl:attribute name="{name()}" select="
        (if (name() eq 'synch') then norm:aligned(.., $known, 4) else norm:point(., $known))
          [map:contains($known?order, ?id)]
          ! ('#' || ?id)"/>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="tei:*/@type | tei:*/@subtype | shift/@new" mode="norm:copy">
    <xsl:attribute name="{name()}" select="if (matches(., '^\S+$')) then . else lib:token(.)"/>
  </xsl:template>

  <xsl:template match="tei:*/@*[not(normalize-space())][name() = ('type', 'subtype', 'who', 'corresp', 'rend')]"
    mode="norm:copy" priority="1"/>

  <!-- EXMARaLDA's own attribute. score.xsl makes a tier of it. -->
  <xsl:template match="w/@phon" mode="norm:copy"/>

  <xsl:template match="w[@phon][not(@xml:id)]/@phon" mode="norm:copy" priority="1">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="xml:id" select="norm:id(.., $known?places)"/>
  </xsl:template>

  <xsl:template match="choice/w" mode="norm:copy" priority="2">
    <seg><xsl:next-match/></seg>
  </xsl:template>

  <!-- These are items of their own. -->
  <xsl:template match="span/spanGrp | u//spanGrp | u//u | timeline" mode="norm:copy" priority="3"/>

  <!-- TEICORPO wraps all text in a seg that says nothing. -->
  <xsl:template match="u/seg[not(@*)][ancestor::TEI[1]/teiHeader/fileDesc/notesStmt/note/@type = 'TEMPLATE_DESC']"
    mode="norm:copy" priority="1">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="u//anchor" mode="norm:copy">
    <xsl:param name="anchors" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:variable name="point" as="xs:string?" select="$anchors(generate-id())"/>
    <xsl:if test="$point or @xml:id">
      <anchor>
        <xsl:apply-templates select="@* except @synch" mode="#current"/>
        <xsl:for-each select="$point"><xsl:attribute name="synch" select="'#' || ."/></xsl:for-each>
      </anchor>
    </xsl:if>
  </xsl:template>

  <!-- A token or segment with times of its own gets anchors, and whatever needs a space after it gets one. -->
  <xsl:template match="u//*[not(self::anchor)]" mode="norm:copy" priority="1.5">
    <xsl:param name="anchors" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:param name="spaces" as="map(*)" select="map {}" tunnel="yes"/>
    <xsl:text>{' '[map:contains($spaces, 'before ' || generate-id(current()))]}</xsl:text>
    <xsl:for-each select="$anchors(generate-id())"><anchor synch="#{.}"/></xsl:for-each>
    <xsl:next-match/>
    <xsl:text>{' '[map:contains($spaces, generate-id(current()))]}</xsl:text>
    <xsl:for-each select="$anchors('after ' || generate-id())"><anchor synch="#{.}"/></xsl:for-each>
  </xsl:template>

  <!-- Line breaks with indentation are layout. -->
  <xsl:template match="text//text() | standOff//text()" mode="norm:copy">
    <xsl:param name="layout" as="map(*)?" tunnel="yes"/>
    <xsl:text>{
      if (empty($layout)) then .
      else if ($layout?tokenized and not(normalize-space()) and not(parent::desc)) then ''
      else (if (. is $layout?first) then replace(., '^\s*\n\s*', '') else .)
        ! (if (current() is $layout?last) then replace(., '\s*\n\s*$', '') else .) ! replace(., '\s*\n[ \t]\s*', ' ')
    }</xsl:text>
  </xsl:template>

  <xsl:template name="norm:content" as="node()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="points" as="array(*)?"/>
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="exact" as="xs:boolean"
      select="$known?ours or ancestor-or-self::*[@xml:space][1]/@xml:space = 'preserve'"/>
    <xsl:variable name="texts" as="text()*" select="(if (self::span) then text() else .//text())[not($exact)]"/>
    <xsl:variable name="between" as="text()*"
      select="$texts[not(ancestor::*[self::w | self::pc | self::desc | self::note])]"/>
    <xsl:variable name="tokenized" as="xs:boolean"
      select="not($exact) and .//w and not($between[normalize-space() or not(contains(., '&#10;'))])"/>
    <xsl:variable name="worded" as="text()*" select="$texts[normalize-space()]"/>
    <xsl:apply-templates mode="norm:copy" select="node()
      except $texts[not(normalize-space())][contains(., '&#10;')][not($worded) or . &lt;&lt; current()/(* | $worded)[1]
        or . >> current()/(*[not(self::spanGrp)] | $worded)[last()]]">
      <xsl:with-param name="layout"
        select="map {'tokenized': $tokenized, 'first': $worded[1], 'last': $worded[last()]}[not($exact)]" tunnel="yes"/>
      <xsl:with-param name="spaces" tunnel="yes" select="
        map:merge(self::u[not($exact)] ! (if ($tokenized) then norm:token-spaces(.) else norm:text-spaces(.))
          ! map:entry(., true()))"/>
      <xsl:with-param name="anchors" select="map:merge(self::u[*] ! norm:anchors(., $points, $known))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <!--
    Tokens that stand without spaces get them as in writing: not before closing punctuation, nor round an apostrophe.
  -->
  <xsl:function name="norm:token-spaces" as="xs:string*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:variable name="units" as="element()*" select="
      $u//(w | pc | pause | vocal | kinesic | incident | gap | note | writing)
        [not(ancestor::*[self::w | self::note | self::writing])]"/>
    <xsl:variable name="opening" as="element()*"
      select="$units[self::pc][matches(., '^[\p{Ps}¿¡]$')], $units[self::pc][. = '&quot;'][position() mod 2 eq 1]"/>
    <xsl:sequence select="for-each-pair($units, tail($units),
      function ($this, $next) {
        if ($this/@join = ('right', 'both') or $next/@join = ('left', 'both') or $this intersect $opening
          or $this/self::pc = ('''', '’', '-', '_', '‿')
          or $next/self::pc[not(. intersect $opening)][not(matches(., '^\p{Pd}$')) or . = '-'])
        then ()
        else
          let $left := $this/ancestor::*[self::unclear | self::choice | self::del | self::foreign]
              [not(. intersect $next/ancestor::*)],
            $leaves-reading := exists($this/ancestor::*[parent::choice] except $next/ancestor::*)
          return generate-id(($left, $this)[1][not($leaves-reading) or self::unclear or self::choice])[.]})"/>
  </xsl:function>

  <!-- In running text, an event or the end of a segment is a boundary between words. -->
  <xsl:function name="norm:text-spaces" as="xs:string*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:for-each select="$u//(pause | vocal | kinesic | incident | gap | writing
      | seg[not(*[self::seg])][parent::u or parent::seg])[not(ancestor::w)]">
      <xsl:variable name="next" as="node()?"
        select="following-sibling::node()[not(self::anchor or self::comment())][1]"/>
      <xsl:sequence select="
        generate-id()[$next and not(matches($next[self::text() or self::seg], '^[\s\p{Po}]'))
          and matches(current(), '(^|\S)$') and (not(current()/self::seg) or string(current()) and $next/self::*)],
        ('before ' || generate-id())
          [not(current()/self::seg) and current()/preceding-sibling::node()[1][self::text()][matches(., '\S$')]]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The points within an utterance, as [key, point, element]. The key is where its anchor goes. -->
  <xsl:function name="norm:inner-points" as="array(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each select="$parent/*[not(self::spanGrp)]">
      <xsl:variable name="aligned" as="map(*)*" select="
        if (self::anchor[not(@synch)]/key('norm:pointing', @xml:id)) then norm:point-of(., $known, 4)
        else if (self::shift[not(@synch)]) then norm:shift-point(., $known)
        else .[@synch or @start or key('norm:aligning', @xml:id)][not(self::pc)] ! norm:aligned(., $known, 4)"/>
      <xsl:sequence select="
        $aligned[1] ! [generate-id(current()), ., current()], norm:inner-points(., $known),
        (norm:point(@end, $known), tail($aligned)[last()])[1][not(current()/self::anchor)]
          ! ['after ' || generate-id(current()), ., current()]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A shift needs a point (5.6): that of the anchor before it, of the utterance's end or start, or else its own. -->
  <xsl:function name="norm:shift-point" as="map(*)">
    <xsl:param name="shift" as="element(shift)"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="before" as="node()?"
      select="$shift/preceding-sibling::node()[self::* or normalize-space()][not(self::shift)][1]"/>
    <xsl:variable name="after" as="node()?"
      select="$shift/following-sibling::node()[self::* or normalize-space()][not(self::shift)][1]"/>
    <xsl:sequence select="(($shift, $before/self::anchor, $after/self::anchor) ! norm:aligned(., $known, 4),
      $shift/parent::u[not($before and $after)] ! norm:bounds(., $known)(if ($before) then 2 else 1),
      norm:own-point($shift, $known, ''))[1]"/>
  </xsl:function>

  <xsl:template match="u//shift[not(@synch)]" mode="norm:copy" priority="1">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <shift synch="#{norm:shift-point(., $known)?id}"><xsl:apply-templates select="@*" mode="#current"/></shift>
  </xsl:template>

  <xsl:key name="norm:pointing" match="*[@start or @end or @synch or @from or @to]"
    use="(@start, @end, @synch, @from, @to) ! tokenize(.) ! lib:target(.)"/>

  <!-- Anchors must run forwards within their utterance (5.2). One that we add must also say something new. -->
  <xsl:function name="norm:anchors" as="map(xs:string, xs:string)*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:param name="bounds" as="array(*)?"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:sequence select="ts:warn('missing-point', 'An anchor names a point that is missing, and has no time.',
      $u//anchor[@synch][empty(norm:aligned(., $known, 4))])"/>
    <xsl:iterate select="norm:inner-points($u, $known)">
      <xsl:param name="before" as="map(*)?" select="$bounds?1"/>
      <xsl:variable name="fits" as="xs:boolean"
        select="not(norm:is-after($before, ?2, $known) or norm:is-after(?2, $bounds?2, $known))"/>
      <xsl:sequence select="
        if (not($fits))
        then ts:loss('lost-anchor',
          'A point in an utterance lies outside it, or before an earlier one, and is left out.', ?3)
        else .[?3/self::anchor or not(?3/self::shift or ?2?id = ($before?id, $bounds?2?id))] ! map:entry(?1, ?2?id)"/>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="if ($fits) then ?2 else $before"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="norm:is-after" as="xs:boolean">
    <xsl:param name="one" as="map(*)?"/>
    <xsl:param name="other" as="map(*)?"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:sequence select="
      ($one?time gt $other?time, $one ! $known?order(?id) gt $other ! $known?order(?id), false())[1]"/>
  </xsl:function>

</xsl:stylesheet>
