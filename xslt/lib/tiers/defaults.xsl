<?xml version="1.0" encoding="UTF-8"?>
<!--
  Roles, speakers and parents for the tiers where neither the source nor the tier map gives them.
  Each function takes a list of tiers without annotations and returns another. docs/tiers.md has the rules in words.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="names.xsl"/>

  <!-- Notes what each tier's name and first values suggest, so that the other rules can compare tiers cheaply. -->
  <xsl:function name="lib:with-evidence" as="element(ts:score)">
    <xsl:param name="list" as="element(ts:score)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="main-names" as="xs:string*" select="lib:main-names($list/ts:tier/@name)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$list/ts:tier">
        <xsl:variable name="sample" as="xs:string*"
          select="key('lib:tier', @id, $score)/ts:annotation[position() le 200] ! normalize-space()[.]"/>
        <xsl:copy>
          <xsl:sequence select="@* except .[@parent = '']/(@parent, @relation)"/>
          <xsl:if test="not(@role)">
            <xsl:attribute name="kind" select="(lib:kind(.), 'utterance'[current()/@name = $main-names])[1]"/>
          </xsl:if>
          <xsl:attribute name="owner"
            select="normalize-space((@speaker-name, @speaker, lib:named-speaker(@name, $main-names))[1])"/>
          <xsl:attribute name="values" select="
            if (empty($sample)) then 'none'
            else if (@coded = 'true' or empty($sample[matches(., '\p{L}')])) then 'codes'
            else if (count($sample[contains(., ' ')]) * 5 gt count($sample)) then 'phrases'
            else 'words'"/>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($list, $tiers)"/>
  </xsl:function>

  <xsl:function name="lib:default-roles" as="element(ts:score)">
    <xsl:param name="list" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$list/ts:tier">
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:if test="not(@role)">
            <xsl:attribute name="role" select="
              if (not(@parent) and @kind = $lib:event-roles) then @kind
              else if (lib:spoken-tier(lib:lineage(.)[last()]) is .) then 'speech'
              else 'annotation'"/>
          </xsl:if>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($list, $tiers)"/>
  </xsl:function>

  <!-- The tier of a family that holds its speech. Toolbox and FLEx put it below a tier of reference numbers. -->
  <xsl:function name="lib:spoken-tier" as="element(ts:tier)?">
    <xsl:param name="root" as="element(ts:tier)"/>
    <xsl:variable name="below" as="element(ts:tier)*" select="lib:descendant-tiers($root)"/>
    <xsl:variable name="candidates" as="element(ts:tier)*"
      select="lib:parents-first($below[not(@role)][@values = ('phrases', 'words')][lib:can-be-speech(.)])"/>
    <xsl:sequence select="
      if (($root, $below)/@role = 'speech' or $root/@kind = ('annotation', $lib:event-roles)) then ()
      else if ($root/@kind = 'label' or $root/@role)
      then ($candidates[@kind = 'utterance'], $candidates[@kind = 'word'],
        $candidates[@kind = ''][@values = 'phrases'])[1]
      else $root[lib:is-spoken(.)]"/>
  </xsl:function>

  <!--
    Of an owner's independent tiers, those at the highest level are speech: utterances, else words, else the rest.
  -->
  <xsl:function name="lib:is-spoken" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="rivals" as="element(ts:tier)*"
      select="$tier/../ts:tier[@owner eq $tier/@owner][not(@parent)][@values ne 'none'] except $tier"/>
    <xsl:variable name="named" as="xs:boolean" select="exists($rivals[@kind = 'utterance' or @role = 'speech'])"/>
    <xsl:sequence select="$tier ! (
      if (@coded = 'true') then false()
      else if (@kind = 'utterance')
      then not(@values = 'words' and @owner = '' and $rivals[@kind = ''][@values = 'phrases'])
      else if (@values = 'codes') then false()
      else if (@kind = 'word') then not($named or $rivals[@kind = ''][@values = 'phrases'])
      else if (matches(@name, ' \([0-9]+\)$') and @owner ne '') then true()
      else if (@values = 'phrases') then not($named and @owner ne '')
      else not($named or $rivals/@kind = 'word'))"/>
  </xsl:function>

  <!-- Speech needs times of its own, or those of one parent annotation that it shares with no other. -->
  <xsl:function name="lib:can-be-speech" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      not(lib:is-symbolic($tier)) or $tier/@relation = 'association' and lib:can-be-speech(lib:parent-tier($tier))"/>
  </xsl:function>

  <!--
    Guesses a speaker from the tier's name and, where the format has no hierarchy, makes an annotation tier
    depend on its owner's only speech tier. Both are marked as guesses, so that no writer reports their loss.
  -->
  <xsl:function name="lib:default-links" as="element(ts:score)">
    <xsl:param name="list" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$list/ts:tier">
        <xsl:variable name="speech" as="element(ts:tier)*"
          select="../ts:tier[@role = 'speech'][@owner eq current()/@owner][@values ne 'none']"/>
        <xsl:variable name="speaker" as="xs:string?" select="(@owner[string()],
          .[@role = 'speech'][@values ne 'none']/@name[normalize-space()]
            [not(matches(., '^(default|intervals?|tier ?[0-9]*)$', 'i'))][not(lib:named-kind(.))])[1]"/>
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:if test="$speaker and not(@speaker | @speaker-name | @parent | ../@speakers[. = 'declared'])">
            <xsl:attribute name="speaker-name" select="$speaker"/>
            <xsl:attribute name="speaker-source" select="'guessed'"/>
          </xsl:if>
          <xsl:if test="../@hierarchy = 'none' and @role = 'annotation' and not(@parent | @parent-source)
            and count($speech) eq 1 and not($speech/@parent)">
            <xsl:attribute name="parent" select="$speech/@id"/>
            <xsl:attribute name="parent-source" select="'guessed'"/>
            <xsl:attribute name="relation" select="'inclusion'"/>
          </xsl:if>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($list, $tiers)"/>
  </xsl:function>

  <!-- A block has one utterance (5.4) and an event has times (6.3.2); a tier that cannot comply is an annotation. -->
  <xsl:function name="lib:possible-roles" as="element(ts:score)">
    <xsl:param name="list" as="element(ts:score)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="impossible" as="element(ts:tier)*" select="
      $list/ts:tier[lib:is-symbolic(.)][@role ne 'annotation'][not(@role = 'speech' and lib:can-be-speech(.)
        and (lib:head(.) ! (., lib:associates(.)))[@role = 'speech'][1] is . and (
          every $tier in lib:lineage(.) intersect lib:associates(lib:head(.))
          satisfies lib:is-one-to-one(key('lib:tier', $tier/@id, $score))))]"/>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$list/ts:tier">
        <xsl:copy>
          <xsl:sequence select="@*"/>
          <xsl:if test=". intersect $impossible">
            <xsl:attribute name="role" select="'annotation'"/>
          </xsl:if>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="
      ts:warn('impossible-role', 'A tier without times of its own can be speech only if it alone gives one utterance
        for each parent annotation, and cannot hold events; it is an annotation tier.', $impossible),
      lib:rebuilt($list, $tiers)"/>
  </xsl:function>

  <xsl:function name="lib:is-one-to-one" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="parents" as="xs:string*" select="lib:parent-tier($tier)/* ! string(@id)"/>
    <xsl:sequence select="
      lib:all-distinct($tier/*/@parent) and count(distinct-values(($parents, $tier/*/@parent))) eq count($parents)"/>
  </xsl:function>

  <!-- Turns each speaker's name into a pointer: to the reader's person with that code, or to a new one. -->
  <xsl:function name="lib:with-persons" as="element(ts:score)">
    <xsl:param name="list" as="element(ts:score)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="taken" as="xs:string*" select="lib:ids-like($score, 'SPK')"/>
    <xsl:variable name="new" as="element(tei:person)*">
      <xsl:for-each-group select="$list/ts:tier[@speaker-name[string()][not(. = $score/tei:person/@n)]]"
        group-by="@speaker-name">
        <person>
          <xsl:attribute name="xml:id" select="lib:free-name('SPK' || count($score/tei:person) + position(), $taken)"/>
          <xsl:attribute name="n" select="@speaker-name"/>
          <xsl:if test="every $tier in current-group() satisfies $tier/@speaker-source = 'guessed'">
            <xsl:attribute name="evidence" select="'conjecture'"/>
          </xsl:if>
        </person>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="tiers" as="element(ts:tier)*">
      <xsl:for-each select="$list/ts:tier">
        <xsl:copy>
          <xsl:sequence select="@* except .[@speaker-name]/@speaker"/>
          <xsl:for-each select="($score/tei:person, $new)[@n = current()/@speaker-name[string()]][1]">
            <xsl:attribute name="speaker" select="@xml:id"/>
          </xsl:for-each>
        </xsl:copy>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($list, ($new, $tiers))"/>
  </xsl:function>

</xsl:stylesheet>
