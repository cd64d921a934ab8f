<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from a Schematron schema. Change that, and see docs/reference/validation.md. -->
<xsl:stylesheet xmlns:f="urn:tei-spoken:private:rules" xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="3.0">
  <xsl:key name="id" match="*[@xml:id]" use="concat('#', @xml:id)"/>
  <xsl:key name="since" match="tei:when[@since]" use="@since"/>
  <xsl:variable name="times" select="fold-left((//tei:when, reverse(//tei:when), //tei:when), map {},               function ($known, $when) {                 if (map:contains($known, generate-id($when))) then $known                 else (f:seconds($when, $known) ! map:put($known, generate-id($when), .), $known)[1]})"/>
  <xsl:function name="f:seconds" as="xs:double?">
    <xsl:param name="when" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:for-each select="$when">
      <xsl:variable name="unit" as="xs:decimal" select="(map {'ms': 0.001, 'min': 60, 'h': 3600}(string((@unit, ../@unit)[1])), 1)[1]"/>
      <xsl:variable name="base" as="element()?" select="f:target(@since)[1] except ."/>
      <xsl:variable name="before" as="element()?" select="preceding-sibling::*[1]"/>
      <xsl:variable name="counting" as="element()*" select="key('since', concat('#', @xml:id))[@interval]"/>
      <xsl:sequence select="                   if (@interval castable as xs:double)                   then xs:double(@interval) * $unit + (if ($base) then $known(generate-id($base)) else 0)                   else if (@absolute castable as xs:time and $before)                   then (xs:time(@absolute) - xs:time((../*[1]/@absolute[. castable as xs:time], '00:00:00')[1]))                     div xs:dayTimeDuration('PT1S')                   else if (@since or @interval) then ()                   else if (../@interval castable as xs:double)                   then if ($before) then $known(generate-id($before)) + xs:double(../@interval) * $unit else 0                   else if (not($counting)) then ()                   else if (not($before) or not(../@origin or ../*/@absolute or ../*[@interval] except $counting)) then 0                   else ()"/>
    </xsl:for-each>
  </xsl:function>
  <xsl:variable name="blocked" select="map:merge(//tei:text[.//tei:annotationBlock] ! map:entry(generate-id(), true()))"/>
  <xsl:function name="f:target" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:sequence select="tokenize($pointers) ! key('id', ., root($pointers))[1]"/>
  </xsl:function>
  <xsl:function name="f:point" as="element(tei:when)?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer/key('id', normalize-space())[1]/self::tei:when"/>
  </xsl:function>
  <xsl:function name="f:time" as="xs:anyAtomicType?">
    <xsl:param name="point" as="element()?"/>
    <xsl:sequence select="$times(generate-id($point))"/>
  </xsl:function>
  <xsl:function name="f:after" as="xs:boolean">
    <xsl:param name="one" as="element()?"/>
    <xsl:param name="other" as="element()?"/>
    <xsl:sequence select="(f:time($one) gt f:time($other), $one &gt;&gt; $other, false())[1]"/>
  </xsl:function>
  <xsl:function name="f:bound" as="element(tei:when)?">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="f:point(($part/ancestor::*[self::tei:u or self::tei:annotationBlock]/@*[name() = $name])[last()])"/>
  </xsl:function>
  <xsl:template match="/">
    <problems>
      <xsl:for-each select="descendant-or-self::node()[self::* or not(..)]">
        <xsl:apply-templates mode="rules" select=".">
          <xsl:with-param name="odd-element" select="position() - 1" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
    </problems>
  </xsl:template>
  <xsl:mode name="rules" warning-on-multiple-match="no"/>
  <xsl:template match="." mode="rules" priority="0"/>
  <xsl:template match="*[@xml:id]" mode="rules" priority="52">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 0)">
      <xsl:if test="not(key('id', concat('#', @xml:id))[1] is .)">
        <problem level="error" element="{$odd-element}" code="duplicate-id" clause="5">
          <xsl:text> The id "</xsl:text>
          <xsl:value-of select="@xml:id"/>
          <xsl:text>" is already in use; expected an id of its own. (5)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 0"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:teiHeader/*[not(self::tei:*)]" mode="rules" priority="51">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 1)">
      <xsl:if test="not(../ancestor::tei:teiHeader)">
        <problem level="error" element="{$odd-element}" code="misplaced-element" clause="4">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> may not stand here in teiHeader; expected an element of the TEI namespace. (4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 1"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader" mode="rules" priority="50">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 2)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)/tei:fileDesc/tei:publicationStmt[normalize-space() or .//@target])">
        <problem level="warning" element="{$odd-element}" code="access-rights" clause="4.1.1">
          <xsl:text> The header does not say who may use the transcript; expected a publicationStmt with access rights and a contact. (4.1.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 2"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader" mode="rules" priority="49">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 3)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)//tei:recordingStmt/tei:recording)">
        <problem level="warning" element="{$odd-element}" code="recording" clause="4.1.2">
          <xsl:text> The header describes no recording; expected a recordingStmt. (4.1.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 3"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:recording" mode="rules" priority="48">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 4)">
      <xsl:if test="not(@type and tei:media[@url] and not(tei:media[not(@mimeType)]))">
        <problem level="warning" element="{$odd-element}" code="recording-media" clause="4.1.2">
          <xsl:text> A recording is incomplete; expected @type, and media with @url and @mimeType. (4.1.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 4"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:recording[@type]" mode="rules" priority="47">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 5)">
      <xsl:if test="not(@type = ('audio', 'video'))">
        <problem level="error" element="{$odd-element}" code="recording-type" clause="4.1.2">
          <xsl:text> A recording has the type "</xsl:text>
          <xsl:value-of select="@type"/>
          <xsl:text>"; expected audio or video. (4.1.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 5"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader[..//tei:u]" mode="rules" priority="46">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 6)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)//tei:particDesc//tei:person)">
        <problem level="warning" element="{$odd-element}" code="participants" clause="4.2.1">
          <xsl:text> The header describes no speaker; expected a person in particDesc for each. (4.2.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 6"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:particDesc//tei:person" mode="rules" priority="45">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 7)">
      <xsl:if test="not(normalize-space(@n))">
        <problem level="error" element="{$odd-element}" code="person-code" clause="4.2.1">
          <xsl:text> A person has no code; expected a short one in @n. (4.2.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 7"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:particDesc//tei:person" mode="rules" priority="44">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 8)">
      <xsl:if test="not(@xml:id)">
        <problem level="error" element="{$odd-element}" code="person-id" clause="4.2.1">
          <xsl:text> A person has no id; expected an @xml:id for utterances to point to. (4.2.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 8"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader" mode="rules" priority="43">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 9)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)//tei:settingDesc)">
        <problem level="warning" element="{$odd-element}" code="setting" clause="4.2.2">
          <xsl:text> The header does not describe the setting; expected a settingDesc. (4.2.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 9"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader" mode="rules" priority="42">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 10)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)//tei:appInfo)">
        <problem level="warning" element="{$odd-element}" code="tool" clause="4.3">
          <xsl:text> The header names no tool; expected an appInfo. (4.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 10"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI/tei:teiHeader" mode="rules" priority="41">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 11)">
      <xsl:if test="not((ancestor::*/tei:teiHeader)//tei:transcriptionDesc)">
        <problem level="warning" element="{$odd-element}" code="convention" clause="4.3">
          <xsl:text> The header names no transcription convention; expected a transcriptionDesc. (4.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 11"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:application | tei:transcriptionDesc" mode="rules" priority="40">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 12)">
      <xsl:if test="not(@ident and @version)">
        <problem level="warning" element="{$odd-element}" code="ident-and-version" clause="4.3">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> cannot be identified by a program; expected @ident and @version. (4.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 12"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:TEI" mode="rules" priority="39">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 13)">
      <xsl:if test="not(.//tei:timeline)">
        <problem level="warning" element="{$odd-element}" code="no-timeline" clause="5.1">
          <xsl:text> The transcript has no points in time; expected a timeline. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 13"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:when" mode="rules" priority="38">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 14)">
      <xsl:if test="not(@xml:id)">
        <problem level="error" element="{$odd-element}" code="point-id" clause="5.1">
          <xsl:text> A when has no id; expected an @xml:id. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 14"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:when[exists(f:time(.))]" mode="rules" priority="37">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 15)">
      <xsl:variable name="before" select="preceding-sibling::tei:when[exists(f:time(.))][1]"/>
      <xsl:if test="not(not(f:time($before) gt f:time(.)))">
        <problem level="error" element="{$odd-element}" code="point-order" clause="5.1">
          <xsl:text> The point </xsl:text>
          <xsl:value-of select="@xml:id"/>
          <xsl:text> at </xsl:text>
          <xsl:value-of select="f:time(.)"/>
          <xsl:text> s follows one at </xsl:text>
          <xsl:value-of select="f:time($before)"/>
          <xsl:text> s; expected the points in time order. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 15"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:when[@since] | tei:timeline[@origin]" mode="rules" priority="36">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 16)">
      <xsl:if test="not(f:point((@since, @origin)[1]))">
        <problem level="error" element="{$odd-element}" code="point-reference" clause="5.1">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> counts from "</xsl:text>
          <xsl:value-of select="@since, @origin"/>
          <xsl:text>"; expected # and the id of a when. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 16"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:timeline" mode="rules" priority="35">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 17)">
      <xsl:if test="not(not((@unit, tei:when/@unit) != 's') and                 count(distinct-values(tei:when[@interval castable as xs:double]/@since)) le 1)">
        <problem level="warning" element="{$odd-element}" code="seconds" clause="5.1">
          <xsl:text> The intervals have another unit or several starting points; expected seconds from the start of the recording. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 17"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:timeline[@origin]" mode="rules" priority="34">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 18)">
      <xsl:if test="not(f:point(@origin)/@absolute)">
        <problem level="warning" element="{$odd-element}" code="origin" clause="5.1">
          <xsl:text> The timeline has an origin without a known time; expected @absolute on that point, or no @origin. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 18"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:text//*[@start or @end or @synch] | tei:standOff//*[@start or @end]" mode="rules" priority="33">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 19)">
      <xsl:variable name="wrong" select="(@start, @end, @synch)[not(f:point(.))][not(f:target(.)) or                 count(f:target(.)[self::tei:when]) ne count(tokenize(.))]"/>
      <xsl:if test="not(empty($wrong))">
        <problem level="error" element="{$odd-element}" code="time-pointer" clause="5.1">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> has </xsl:text>
          <xsl:value-of select="$wrong ! concat(name(), '=', .)"/>
          <xsl:text>; expected # and the id of a when. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 19"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="*[@start and @end]" mode="rules" priority="32">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 20)">
      <xsl:if test="not(not(f:after(f:point(@start), f:point(@end))))">
        <problem level="error" element="{$odd-element}" code="time-order" clause="5.1">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> starts at </xsl:text>
          <xsl:value-of select="@start"/>
          <xsl:text>, after its end at </xsl:text>
          <xsl:value-of select="@end"/>
          <xsl:text>; expected the start first. (5.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 20"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:text//*[@who] | tei:standOff//*[@who]" mode="rules" priority="31">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 21)">
      <xsl:if test="not(f:target(@who) and count(f:target(@who)[self::tei:person]) eq                 count(tokenize(@who)))">
        <problem level="error" element="{$odd-element}" code="speaker-pointer" clause="5.2">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> has who="</xsl:text>
          <xsl:value-of select="@who"/>
          <xsl:text>"; expected # and the id of a person. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 21"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[@who] | tei:annotationBlock[tei:u][@who]" mode="rules" priority="30">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 22)">
      <xsl:if test="not(not(tokenize(@who)[2]))">
        <problem level="error" element="{$odd-element}" code="single-speaker" clause="5.2">
          <xsl:text> An utterance has the speakers </xsl:text>
          <xsl:value-of select="@who"/>
          <xsl:text>; expected one. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 22"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u" mode="rules" priority="29">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 23)">
      <xsl:if test="not((. | parent::tei:annotationBlock)/@start and (. |                 parent::tei:annotationBlock)/@end)">
        <problem level="error" element="{$odd-element}" code="utterance-times" clause="5.2">
          <xsl:text> An utterance is not on the timeline; expected @start and @end on it or on its block. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 23"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[@trans]" mode="rules" priority="28">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 24)">
      <xsl:if test="not(@trans ne 'overlap')">
        <problem level="warning" element="{$odd-element}" code="overlap" clause="5.2">
          <xsl:text> An overlap is given by @trans; expected it to follow from times and anchors. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 24"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[.//tei:anchor]" mode="rules" priority="27">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 25)">
      <xsl:variable name="points" select=".//tei:anchor[not(ancestor::tei:choice)] ! f:point(@synch)"/>
      <xsl:variable name="wrong" select="for-each-pair($points, tail($points), function ($one, $next)                 {$next[f:after($one, $next)]})"/>
      <xsl:if test="not(empty($wrong))">
        <problem level="error" element="{$odd-element}" code="anchor-order" clause="5.2">
          <xsl:text> An anchor at </xsl:text>
          <xsl:value-of select="$wrong[1]/@xml:id"/>
          <xsl:text> follows a later one; expected anchors in time order. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 25"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u//tei:anchor[@synch]" mode="rules" priority="26">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 26)">
      <xsl:if test="not(not(f:after(f:bound(., 'start'), f:point(@synch)) or f:after(f:point(@synch),                 f:bound(., 'end'))))">
        <problem level="error" element="{$odd-element}" code="anchor-inside" clause="5.2">
          <xsl:text> An anchor at </xsl:text>
          <xsl:value-of select="@synch"/>
          <xsl:text> lies outside its utterance; expected a point between its start and end. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 26"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:spanGrp" mode="rules" priority="25">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 27)">
      <xsl:if test="not(@type)">
        <problem level="warning" element="{$odd-element}" code="span-group" clause="5.3">
          <xsl:text> A spanGrp does not name its level of annotation; expected @type. (5.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 27"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:spanGrp/tei:span" mode="rules" priority="24">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 28)">
      <xsl:if test="not(@from and @to or @target and (@type, ../@type) = 'wordForm')">
        <problem level="error" element="{$odd-element}" code="span-reference" clause="5.3">
          <xsl:text> A span does not say what it annotates; expected @from and @to. (5.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 28"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:span[@from or @to or @target]" mode="rules" priority="23">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 29)">
      <xsl:variable name="ends" select="(@from, @to, @target) ! f:target(.)"/>
      <xsl:if test="not(count($ends) eq count((@from, @to, @target) ! tokenize(.)) and                 count($ends[self::tei:when]) = (0, count($ends)) and not($ends[ancestor::tei:teiHeader]))">
        <problem level="error" element="{$odd-element}" code="span-pointer" clause="5.3">
          <xsl:text> A span points to </xsl:text>
          <xsl:value-of select="@from, @to, @target"/>
          <xsl:text>; expected # and the ids of two points, or of two parts of the transcript. (5.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 29"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:span[@from ne @to]" mode="rules" priority="22">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 30)">
      <xsl:if test="not(not(f:after(f:target(@from)[1], f:target(@to)[1])))">
        <problem level="error" element="{$odd-element}" code="span-order" clause="5.3">
          <xsl:text> A span runs backwards from </xsl:text>
          <xsl:value-of select="@from"/>
          <xsl:text> to </xsl:text>
          <xsl:value-of select="@to"/>
          <xsl:text>; expected the beginning first. (5.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 30"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:annotationBlock[tei:u]/tei:spanGrp/tei:span[@from and @to]" mode="rules" priority="21">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 31)">
      <xsl:if test="not(not(f:after(f:point(@from), f:bound(., 'end')) or                 f:after(f:bound(., 'start'), f:point(@to))))">
        <problem level="error" element="{$odd-element}" code="span-inside" clause="5.4">
          <xsl:text> A span from </xsl:text>
          <xsl:value-of select="@from"/>
          <xsl:text> to </xsl:text>
          <xsl:value-of select="@to"/>
          <xsl:text> lies outside the utterance of its block; expected it between that one's start and end. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 31"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:span[not(ancestor::tei:annotationBlock)]" mode="rules" priority="20">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 32)">
      <xsl:if test="not(not(f:point(@from) or f:point(@to)))">
        <problem level="error" element="{$odd-element}" code="span-in-block" clause="5.4">
          <xsl:text> A span points to times outside a block; expected it in the annotationBlock of its utterance. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 32"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[not(parent::tei:annotationBlock)]" mode="rules" priority="19">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 33)">
      <xsl:if test="not(not($blocked(generate-id(ancestor::tei:text[1]))))">
        <problem level="error" element="{$odd-element}" code="no-mixing" clause="5.4">
          <xsl:text> An utterance stands bare though others are in blocks; expected it in an annotationBlock. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 33"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:annotationBlock" mode="rules" priority="18">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 34)">
      <xsl:if test="not(not(tei:u[2]))">
        <problem level="error" element="{$odd-element}" code="one-utterance" clause="5.4">
          <xsl:text> A block has </xsl:text>
          <xsl:value-of select="count(tei:u)"/>
          <xsl:text> utterances; expected at most one. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 34"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:annotationBlock/tei:u" mode="rules" priority="17">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 35)">
      <xsl:if test="not(not(@who or @start or @end))">
        <problem level="warning" element="{$odd-element}" code="block-attributes" clause="5.4">
          <xsl:text> An utterance in a block has a speaker or times; expected these on the block. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 35"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:listAnnotation/tei:annotationBlock[@corresp or not(tei:u or @start)]" mode="rules" priority="16">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 36)">
      <xsl:if test="not(f:target(@corresp)[self::tei:u])">
        <problem level="error" element="{$odd-element}" code="stand-off-block" clause="5.4">
          <xsl:text> A stand-off block names no utterance; expected @corresp with # and the id of a u. (5.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 36"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:text//*[self::tei:pause or self::tei:incident][not(ancestor::tei:u or               ancestor::tei:span)]" mode="rules" priority="15">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 37)">
      <xsl:if test="not(@start and @end or parent::tei:annotationBlock[@start and @end and                 not(tei:u)])">
        <problem level="error" element="{$odd-element}" code="event-times" clause="5.5">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> stands outside an utterance without times; expected @start and @end. (5.5)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 37"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:shift" mode="rules" priority="14">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 38)">
      <xsl:if test="not(@feature = ('tempo', 'loud', 'pitch', 'tension', 'rhythm', 'voice'))">
        <problem level="error" element="{$odd-element}" code="shift-feature" clause="5.6">
          <xsl:text> A shift has the feature "</xsl:text>
          <xsl:value-of select="@feature"/>
          <xsl:text>"; expected tempo, loud, pitch, tension, rhythm or voice. (5.6)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 38"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:shift" mode="rules" priority="13">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 39)">
      <xsl:if test="not(@new and @synch)">
        <problem level="error" element="{$odd-element}" code="shift-attributes" clause="5.6">
          <xsl:text> A shift is incomplete; expected @new and @synch. (5.6)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 39"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u//tei:shift[@synch]" mode="rules" priority="12">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 40)">
      <xsl:if test="not(not(f:after(f:bound(., 'start'), f:point(@synch)) or                 f:after(f:point(@synch), f:bound(., 'end'))))">
        <problem level="error" element="{$odd-element}" code="shift-inside" clause="5.6">
          <xsl:text> A shift at </xsl:text>
          <xsl:value-of select="@synch"/>
          <xsl:text> lies outside its utterance; expected a point between its start and end. (5.6)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 40"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:body[tei:div]" mode="rules" priority="11">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 41)">
      <xsl:if test="not(not(tei:u or tei:annotationBlock))">
        <problem level="error" element="{$odd-element}" code="all-in-divisions" clause="5.7">
          <xsl:text> Some utterances stand outside the divisions; expected each in a div, or no div at all. (5.7)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 41"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[.//tei:w]" mode="rules" priority="10">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 42)">
      <xsl:if test="not(not(.//tei:w[not(@xml:id)]))">
        <problem level="warning" element="{$odd-element}" code="token-id" clause="6.1.2">
          <xsl:text> An utterance has tokens that no annotation can point to; expected an @xml:id on each w. (6.1.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 42"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u//tei:pause[@dur castable as xs:dayTimeDuration]" mode="rules" priority="9">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 43)">
      <xsl:variable name="length" select="f:time(f:bound(., 'end')) - f:time(f:bound(., 'start'))"/>
      <xsl:if test="not(not(xs:dayTimeDuration(@dur) div xs:dayTimeDuration('PT1S') gt $length +                 0.05))">
        <problem level="error" element="{$odd-element}" code="pause-length" clause="6.2.3">
          <xsl:text> A pause of </xsl:text>
          <xsl:value-of select="@dur"/>
          <xsl:text> is longer than its utterance; expected at most </xsl:text>
          <xsl:value-of select="round($length, 3)"/>
          <xsl:text> s. (6.2.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 43"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:pause[@dur castable as xs:dayTimeDuration][@start and @end]" mode="rules" priority="8">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 44)">
      <xsl:variable name="length" select="f:time(f:point(@end)) - f:time(f:point(@start))"/>
      <xsl:if test="not(not(abs(xs:dayTimeDuration(@dur) div xs:dayTimeDuration('PT1S') - $length)                 gt 0.1))">
        <problem level="warning" element="{$odd-element}" code="pause-times" clause="6.2.3">
          <xsl:text> A pause of </xsl:text>
          <xsl:value-of select="@dur"/>
          <xsl:text> contradicts its start and end; expected </xsl:text>
          <xsl:value-of select="round($length, 3)"/>
          <xsl:text> s. (6.2.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 44"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:text//*[self::tei:vocal or self::tei:kinesic][not(ancestor::tei:u or               ancestor::tei:span)]" mode="rules" priority="7">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 45)">
      <xsl:if test="not(@start and @end or parent::tei:annotationBlock[@start and @end and                 not(tei:u)])">
        <problem level="error" element="{$odd-element}" code="action-times" clause="6.3.2">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> stands outside an utterance without times; expected @start and @end. (6.3.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 45"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="*[self::tei:body or self::tei:div]/*[self::tei:vocal or self::tei:kinesic]" mode="rules" priority="6">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 46)">
      <xsl:if test="not(@who)">
        <problem level="error" element="{$odd-element}" code="action-speaker" clause="6.3.2">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> stands between the utterances without a speaker; expected @who. (6.3.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 46"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u//tei:choice[tei:seg]" mode="rules" priority="5">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 47)">
      <xsl:if test="not(ancestor::tei:unclear)">
        <problem level="warning" element="{$odd-element}" code="alternatives" clause="6.5.2">
          <xsl:text> Alternative transcriptions are not marked as uncertain; expected the choice inside unclear. (6.5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 47"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:choice[tei:w]" mode="rules" priority="4">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 48)">
      <xsl:if test="not(false())">
        <problem level="warning" element="{$odd-element}" code="bare-alternatives" clause="6.5.2">
          <xsl:text> A choice lists words, as ISO 24624 allows and TEI P5 does not; expected each in a seg. (6.5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 48"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:text//tei:gap" mode="rules" priority="3">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 49)">
      <xsl:if test="not(@reason)">
        <problem level="warning" element="{$odd-element}" code="gap-reason" clause="6.5.2">
          <xsl:text> A gap does not say why; expected @reason, such as incomprehensible. (6.5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 49"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:body/tei:gap | tei:div/tei:gap" mode="rules" priority="2">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 50)">
      <xsl:if test="not(@start and @end)">
        <problem level="error" element="{$odd-element}" code="gap-times" clause="6.5.3">
          <xsl:text> A gap stands outside an utterance without times; expected @start and @end. (6.5.3)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 50"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="tei:u[tei:seg]" mode="rules" priority="1">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 51)">
      <xsl:if test="not(not(tei:seg[not(@type)]))">
        <problem level="warning" element="{$odd-element}" code="segment-type" clause="6.6.2">
          <xsl:text> An utterance has segments of no named kind; expected @type on each seg. (6.6.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 51"/>
    </xsl:next-match>
  </xsl:template>
</xsl:stylesheet>
