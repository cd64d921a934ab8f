<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI, or a corpus of it, to NIST's RTTM: a line SPEAKER for each utterance. A tier of the type "RTTM SU"
  gives lines of the type SU, and so on.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.rttm
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:rttm="urn:tei-spoken:private:rttm"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/nist/writer.xsl"/>
  <xsl:include href="records.xsl"/>

  <xd:doc><xd:desc>Writes each "record", which has the fields of a line of RTTM as attributes, and each "comment" as a
    line.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-rttm" on-no-match="fail"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="lines" as="element()*" select="nist:texts(., 'rttm') ! rttm:lines(.)"/>
    <xsl:apply-templates select="nist:in-order($lines)" mode="ts:to-rttm"/>
  </xsl:template>

  <xsl:template match="record" mode="ts:to-rttm" as="text()">
    <xsl:variable name="values" as="xs:string+" select="
      @type, @recording, @channel, string(@start), string(@duration), string(@spelling), string(@subtype),
      string(@speaker), string(@confidence), if (@fields = '9') then @look-ahead else string(@look-ahead)"/>
    <xsl:text>{$values ! (if (.) then . else '&lt;NA>')}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="comment" mode="ts:to-rttm" as="text()">
    <xsl:sequence select="nist:comment-line(.)"/>
  </xsl:template>

  <xsl:variable name="rttm:further-fields" as="xs:string+" select="'spelling', 'subtype', 'confidence', 'look-ahead'"/>

  <!-- Not all readers of RTTM skip comments, so only a file that had some gets them. -->
  <xsl:function name="rttm:lines" as="element()*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$text?score/ts:tier[exists(rttm:type(., $text))]"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'A stretch that is not scored is no turn, and is left out.',
      $tiers/ts:annotation[rttm:is-ignored(., $text)])"/>
    <xsl:call-template name="nist:report">
      <xsl:with-param name="text" select="$text"/>
      <xsl:with-param name="written" select="$tiers, $tiers ! nist:field-tiers(., $rttm:further-fields)"/>
      <xsl:with-param name="unsure" select="$tiers/ts:annotation ! lib:interval(.)[nist:is-unsure(.)]"/>
      <xsl:with-param name="held" select="'speakers', if ($text?is-native) then 'comments' else ()"/>
    </xsl:call-template>
    <xsl:if test="$text?is-native">
      <xsl:sequence select="nist:comments($text), rttm:untimed-records($text)"/>
    </xsl:if>
    <xsl:sequence select="$tiers ! rttm:records(., $text)"/>
  </xsl:function>

  <!--
    The type of a tier's lines, if it has any, without the number that a type may have got in ELAN. Utterances that
    were made of LEXEME lines were no turns.
  -->
  <xsl:function name="rttm:type" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="
      if (rttm:is-own-type($tier/@type)) then replace($tier/@type, '^RTTM |, channel \S+$|-[0-9]+$', '')
      else if ($tier/@role = 'speech' and not(rttm:is-own-type(nist:made-of($tier, $text)/@type))) then 'SPEAKER'
      else ()"/>
  </xsl:function>

  <xsl:function name="rttm:is-own-type" as="xs:boolean">
    <xsl:param name="type" as="xs:string?"/>
    <xsl:sequence select="matches($type, '^RTTM \S+(, channel \S+)?$')"/>
  </xsl:function>

  <xsl:function name="rttm:records" as="element(record)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="type" as="xs:string" select="rttm:type($tier, $text)"/>
    <xsl:variable name="channel" as="xs:string" select="nist:tier-channel($tier, $text)"/>
    <xsl:variable name="field-tiers" as="element(ts:tier)*" select="nist:field-tiers($tier, $rttm:further-fields)"/>
    <xsl:variable name="needs-speaker" as="xs:boolean" select="$type eq 'SPEAKER' and not($text?is-native)"/>
    <xsl:variable name="speaker" as="xs:string?"
      select="($text?speakers($tier/@id), if ($needs-speaker) then nist:unknown-speaker($channel) else ())[1]"/>
    <!-- One tree for them all takes a fraction of the memory of one for each. -->
    <xsl:variable name="records" as="element(records)">
      <records>
        <xsl:for-each select="$tier/ts:annotation[not(rttm:is-ignored(., $text))] ! lib:interval(.)">
          <xsl:variable name="kept" as="element()?" select="nist:kept-line(?annotation, $text)"/>
          <xsl:variable name="has-duration" as="xs:boolean" select="?start ne ?end
            or (if ($kept/@has-duration) then $kept/@has-duration = 'true' else not($type = $rttm:instant-types))"/>
          <record type="{$type}" speaker="{$speaker}" fields="{($kept/@fields, $text?usual/@fields, 10)[1]}">
            <xsl:sequence select="
              nist:placing(., $channel, 'duration', $text)[$has-duration or name() ne 'duration']"/>
            <xsl:if test="$type ne 'SPEAKER'">
              <xsl:attribute name="{if ($type eq 'LEXEME') then 'spelling' else 'subtype'}"
                select="string-join(nist:fields(?annotation), '_')"/>
            </xsl:if>
            <xsl:sequence select="nist:further-fields(?annotation, $field-tiers)"/>
          </record>
        </xsl:for-each>
      </records>
    </xsl:variable>
    <xsl:sequence select="$records/record"/>
  </xsl:function>

  <!-- A stretch that STM leaves out of the scoring need not be speech. -->
  <xsl:function name="rttm:is-ignored" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="
      lib:origin($text?tei) = 'stm' and id($annotation/@id, $text?tei)[tei:gap][not(normalize-space())]"/>
  </xsl:function>

  <!-- An entry that points at a person is a line SPKR-INFO, and says what the person does. -->
  <xsl:function name="rttm:untimed-records" as="element(record)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:for-each select="lib:kept($text?tei, 'rttm')[self::record][not(@ref) or rttm:person(.)]">
      <record recording="{$text?recording}">
        <xsl:sequence select="@* except @ref"/>
        <xsl:for-each select="rttm:person(.)">
          <xsl:attribute name="speaker" select="nist:one-field(@n)"/>
          <xsl:attribute name="subtype" select="rttm:speaker-kind(.)/@subtype"/>
        </xsl:for-each>
      </record>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="rttm:person" as="element(tei:person)?">
    <xsl:param name="entry" as="element(record)"/>
    <xsl:sequence select="$entry/@ref/id(lib:target(.))/self::tei:person"/>
  </xsl:function>

  <xsl:function name="rttm:speaker-kind" as="element(kind)">
    <xsl:param name="person" as="element(tei:person)"/>
    <xsl:sequence select="($rttm:speaker-kinds[@age = $person/@age], $rttm:speaker-kinds[@sex = $person/@sex],
      $rttm:speaker-kinds[@subtype = 'unknown'])[1]"/>
  </xsl:function>

  <!-- What RTTM holds, besides lib/nist/written.xsl. -->
  <xsl:template match="tei:particDesc//tei:person[@xml:id]" mode="lib:subtract">
    <xsl:param name="text" as="map(*)" tunnel="yes"/>
    <xsl:variable name="kind" as="element(kind)" select="rttm:speaker-kind(.)"/>
    <xsl:choose>
      <xsl:when test="$text?is-native and lib:kept($text?tei, 'rttm', @xml:id)">
        <xsl:apply-templates select="@* except (@sex[. = $kind/@sex], @age[. = $kind/@age]), node()" mode="#current">
          <xsl:with-param name="code" select="'lost-speaker-details'" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:catDesc/tei:term[@type = 'type'][rttm:is-own-type(.)]" mode="lib:subtract"/>

  <xsl:template match="tei:annotationBlock/tei:u[* or normalize-space()][not(rttm:has-own-lines(.))]"
    mode="lib:subtract" as="map(*)">
    <xsl:sequence select="
      map {'node': ., 'code': 'lost-words', 'text': 'The target has no place for what is said in an utterance.'}"/>
  </xsl:template>

  <xsl:function name="rttm:has-own-lines" as="xs:boolean">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="tier" as="element()?" select="id(lib:tier-id($u), $u)/self::tei:category"/>
    <xsl:sequence select="
      exists($tier ! (., lib:marked-up-in(.))[rttm:is-own-type(lib:tier-term(., 'type'))])"/>
  </xsl:function>

</xsl:stylesheet>
