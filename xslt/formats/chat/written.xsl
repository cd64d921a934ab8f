<?xml version="1.0" encoding="UTF-8"?>
<!-- What a CHAT file holds beyond what every writer does. See lib/from-tei/losses.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:held" as="xs:string+">
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="'speakers', 'silent-speakers', 'comments', 'properties', 'media', 'languages', 'setting'"/>
    <xsl:sequence select="if ($file?notation) then 'convention' else ()"/>
    <xsl:sequence select="if ($file?native) then ('hierarchy', 'tier-types') else ()"/>
  </xsl:function>

  <!-- The header. -->

  <xsl:template match="titleStmt/respStmt[resp = 'transcriber'][name]" mode="lib:subtract">
    <xsl:apply-templates select="@*, * except (resp, name[1]), (resp, name[1])/(@*, *)" mode="#current"/>
  </xsl:template>

  <xsl:template match="settingDesc/setting/date | settingDesc/setting/placeName | settingDesc/setting/activity"
    mode="lib:subtract">
    <xsl:apply-templates select="@* except self::date/@when, * except (settlement, region, country)"
      mode="#current"/>
  </xsl:template>

  <xsl:template match="settingDesc/*[not(self::setting)][normalize-space() or .//@*]" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-setting', 'is left out')"/>
  </xsl:template>

  <!-- The name of a language says no more than its code. -->
  <xsl:template match="langUsage/language" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="empty(chat:language(@ident, $file))">
        <xsl:sequence select="lib:leftover(., 'lost-languages', 'has no ISO 639-3 code, and is left out')"/>
      </xsl:when>
      <xsl:when test="count(tokenize(.)) gt 3 or contains(@ident, '-') and not($file?faithful)">
        <xsl:sequence select="lib:leftover(., 'lost-languages', 'is written as its ISO 639-3 code alone')"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="recording/media" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="not(. is lib:media($file?tei)[1])">
        <xsl:sequence select="lib:leftover(., 'lost-media', 'is left out, as CHAT names one recording')"/>
      </xsl:when>
      <xsl:when test="$file?native or chat:stem(lib:location(@url)) = lib:location(@url)"><xsl:next-match/></xsl:when>
      <!-- CLAN finds a like-named recording just as we did. -->
      <xsl:when test=". is lib:found-media($file?tei)"><xsl:next-match/></xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-media', 'is written without its folder and extension')"/>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="media/desc[@type = 'status']" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:if test="not($file?native)"><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- The speakers. -->

  <xsl:template match="particDesc//person[not(@xml:id)]" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-silent-speakers', 'has no id, and is left out')"/>
  </xsl:template>

  <xsl:template match="person/@sex[. = $chat:sexes?*] | langKnown/@n | birth/@when[chat:is-day(..)]"
    mode="lib:subtract"/>

  <xsl:template match="person/persName[normalize-space()][1] | person/education[1] | person/langKnowledge"
    mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="person/persName[1]/forename | person/persName[1]/surname" mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="langKnowledge/langKnown" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="chat:language(@tag, $file)">
        <xsl:apply-templates select="@* except (@tag, chat:first-language(../.., $file)/@level)" mode="#current"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A speaker from a CHAT file keeps these whatever they are, and any other only if they are legal. -->
  <xsl:template mode="lib:subtract"
    match="person/@role | person/age[1] | person/socecStatus[1] | person/birth | person/note[@type = 'property']">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="is-written" as="xs:boolean">
      <xsl:apply-templates select="." mode="chat:is-written">
        <xsl:with-param name="is-kept" select="chat:is-as-read(.., $file)"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$is-written"><xsl:apply-templates select="@*, *" mode="#current"/></xsl:when>
      <xsl:when test="chat:near-role(self::attribute())">
        <xsl:sequence select="lib:leftover(., 'lost-speaker-details', 'is written as the nearest role of CHAT')"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:mode name="chat:is-written" on-no-match="fail"/>

  <xsl:template match="@role" mode="chat:is-written" as="xs:boolean">
    <xsl:param name="is-kept" as="xs:boolean"/>
    <xsl:sequence select="$is-kept or chat:known-role(.)"/>
  </xsl:template>

  <xsl:template match="socecStatus" mode="chat:is-written" as="xs:boolean">
    <xsl:param name="is-kept" as="xs:boolean"/>
    <xsl:sequence select="$is-kept or chat:is-status(.)"/>
  </xsl:template>

  <xsl:template match="age" mode="chat:is-written" as="xs:boolean">
    <xsl:param name="is-kept" as="xs:boolean"/>
    <xsl:sequence select="$is-kept or chat:age(.)"/>
  </xsl:template>

  <xsl:template match="birth" mode="chat:is-written" as="xs:boolean">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="chat:has-own-headers($file) or chat:is-day(.)"/>
  </xsl:template>

  <xsl:template match="note" mode="chat:is-written" as="xs:boolean">
    <xsl:param name="is-kept" as="xs:boolean"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="is-field" as="xs:boolean"
      select="@n = ('corpus', 'group', 'custom') or $is-kept and @n = ('sex', 'role')"/>
    <xsl:sequence select="chat:is-biography(., $file) or $is-field and not(preceding-sibling::note/@n = @n)"/>
  </xsl:template>

  <!-- The tiers. That of speech has its language in @ID, and %eng has it in its name. -->

  <xsl:template match="catDesc/term[@type = 'language']" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="code" as="xs:string?" select="chat:language-code(.)"/>
    <xsl:variable name="is-speech" as="xs:boolean" select="lib:tier-term(../.., 'role') = 'speech'"/>
    <xsl:if test="not($is-speech and $code and not($file?faithful) or '%' || $code = $file?names(../../@xml:id))">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <!-- The type of one of CHAT's own tiers is in its name. A tier that was added in the TEI has no such name. -->
  <xsl:template match="catDesc/term[@type = 'type'][string()][not(matches(../../@n, '^[%@]'))]" mode="lib:subtract">
    <xsl:sequence select="lib:lost-feature(../.., 'tier-types')"/>
  </xsl:template>

  <xsl:template match="catDesc/ptr[@type = 'parent'][lib:pointed-at(@target)/lib:tier-term(., 'role') = 'speech']"
    mode="lib:subtract">
    <xsl:if test="lib:tier-term(../.., 'role') = 'speech'"><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- The body. -->

  <xsl:template match="w[following-sibling::*[1]/self::w]/@join[. = ('right', 'both')]" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out, as CHAT has spaces between all words')"/>
  </xsl:template>

  <xsl:template mode="lib:subtract"
    match="body/note[normalize-space()] | body//div/note[normalize-space()] | body//div/head[normalize-space()]">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="body//div[head[normalize-space()]]" mode="lib:subtract">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template match="TEI/text/@xml:lang[chat:language-code(.)]" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:if test="$file?faithful"><xsl:next-match/></xsl:if>
  </xsl:template>

  <xsl:template match="u[@xml:id]/@trans[$chat:linkers(.)]" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:if test="$file?verbatim"><xsl:next-match/></xsl:if>
  </xsl:template>

  <xsl:template match="anchor[@type = 'bullet'][@corresp][not(@synch)]" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:if test="not($file?verbatim)"><xsl:next-match/></xsl:if>
  </xsl:template>

  <xsl:template match="hi[@rend = 'underline'][chat:is-notation(root()/*)]" mode="lib:subtract">
    <xsl:apply-templates select="@* except @rend, *" mode="#current"/>
  </xsl:template>

  <!-- The annotations of tokens are written if write-words.xsl says so. -->
  <xsl:template mode="lib:subtract" match="
    w/@norm | w/@lemma | w/@pos | w/@msd | w/@ana | pc/@norm | pc/@lemma | pc/@pos | pc/@msd | pc/@ana">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="wrote" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$file?notation"><xsl:next-match/></xsl:when>
      <xsl:when test="string() and not($wrote(generate-id()))">
        <xsl:sequence select="lib:leftover(., 'lost-annotation', 'is left out')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="spanGrp" mode="lib:subtract">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="wrote" as="map(*)" tunnel="yes"/>
    <xsl:if test="lib:target(@ana) = $file?by-word">
      <xsl:for-each select="span[normalize-space()][not(descendant-or-self::*[$wrote(generate-id())])]">
        <xsl:sequence select="lib:leftover(., 'lost-annotation',
          if (@corresp and ../id(lib:target(@ana)) ! lib:markup(.) = 'w') then 'is spelled as in its utterance'
          else 'belongs to no word of a main tier, and is left out')"/>
      </xsl:for-each>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
