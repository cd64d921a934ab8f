<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from tei-spoken.odd. Change that, and see docs/reference/validation.md. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:f="urn:tei-spoken:private:rules" xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:xs="http://www.w3.org/2001/XMLSchema" queryBinding="xslt3">
  <ns prefix="tei" uri="http://www.tei-c.org/ns/1.0"/>
  <ns prefix="f" uri="urn:tei-spoken:private:rules"/>
  <ns prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <xsl:key xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="id" match="*[@xml:id]" use="concat('#', @xml:id)"/>
  <xsl:key xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="since" match="tei:when[@since]" use="@since"/>
  <let name="times" value="fold-left((//tei:when, reverse(//tei:when), //tei:when), map {},               function ($known, $when) {                 if (map:contains($known, generate-id($when))) then $known                 else (f:seconds($when, $known) ! map:put($known, generate-id($when), .), $known)[1]})"/>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:seconds" as="xs:double?">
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
  <let name="blocked" value="map:merge(//tei:text[.//tei:annotationBlock] ! map:entry(generate-id(), true()))"/>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:target" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:sequence select="tokenize($pointers) ! key('id', ., root($pointers))[1]"/>
  </xsl:function>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:point" as="element(tei:when)?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:sequence select="$pointer/key('id', normalize-space())[1]/self::tei:when"/>
  </xsl:function>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:time" as="xs:anyAtomicType?">
    <xsl:param name="point" as="element()?"/>
    <xsl:sequence select="$times(generate-id($point))"/>
  </xsl:function>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:after" as="xs:boolean">
    <xsl:param name="one" as="element()?"/>
    <xsl:param name="other" as="element()?"/>
    <xsl:sequence select="(f:time($one) gt f:time($other), $one &gt;&gt; $other, false())[1]"/>
  </xsl:function>
  <xsl:function xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="f:bound" as="element(tei:when)?">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="f:point(($part/ancestor::*[self::tei:u or self::tei:annotationBlock]/@*[name() = $name])[last()])"/>
  </xsl:function>
  <pattern id="duplicate-id">
    <title>5</title>
    <rule context="*[@xml:id]">
      <assert role="error" test="key('id', concat('#', @xml:id))[1] is .">
                The id "<value-of select="@xml:id"/>" is already in use; expected an id of its own. (5)</assert>
    </rule>
  </pattern>
  <pattern id="misplaced-element">
    <title>4</title>
    <rule context="tei:teiHeader/*[not(self::tei:*)]">
      <assert role="error" test="../ancestor::tei:teiHeader">
                <name/> may not stand here in teiHeader; expected an element of the TEI namespace. (4)</assert>
    </rule>
  </pattern>
  <pattern id="access-rights">
    <title>4.1.1</title>
    <rule context="tei:TEI/tei:teiHeader">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)/tei:fileDesc/tei:publicationStmt[normalize-space() or .//@target]">
                The header does not say who may use the transcript; expected a publicationStmt with access rights and a
                  contact. (4.1.1)</assert>
    </rule>
  </pattern>
  <pattern id="recording">
    <title>4.1.2</title>
    <rule context="tei:TEI/tei:teiHeader">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)//tei:recordingStmt/tei:recording">
                The header describes no recording; expected a recordingStmt. (4.1.2)</assert>
    </rule>
  </pattern>
  <pattern id="recording-media">
    <title>4.1.2</title>
    <rule context="tei:recording">
      <assert role="warning" test="@type and tei:media[@url] and not(tei:media[not(@mimeType)])">
                A recording is incomplete; expected @type, and media with @url and @mimeType. (4.1.2)</assert>
    </rule>
  </pattern>
  <pattern id="recording-type">
    <title>4.1.2</title>
    <rule context="tei:recording[@type]">
      <assert role="error" test="@type = ('audio', 'video')">
                A recording has the type "<value-of select="@type"/>"; expected audio or video. (4.1.2)</assert>
    </rule>
  </pattern>
  <pattern id="participants">
    <title>4.2.1</title>
    <rule context="tei:TEI/tei:teiHeader[..//tei:u]">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)//tei:particDesc//tei:person">
                The header describes no speaker; expected a person in particDesc for each. (4.2.1)</assert>
    </rule>
  </pattern>
  <pattern id="person-code">
    <title>4.2.1</title>
    <rule context="tei:particDesc//tei:person">
      <assert role="error" test="normalize-space(@n)">
                A person has no code; expected a short one in @n. (4.2.1)</assert>
    </rule>
  </pattern>
  <pattern id="person-id">
    <title>4.2.1</title>
    <rule context="tei:particDesc//tei:person">
      <assert role="error" test="@xml:id">
                A person has no id; expected an @xml:id for utterances to point to. (4.2.1)</assert>
    </rule>
  </pattern>
  <pattern id="setting">
    <title>4.2.2</title>
    <rule context="tei:TEI/tei:teiHeader">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)//tei:settingDesc">
                The header does not describe the setting; expected a settingDesc. (4.2.2)</assert>
    </rule>
  </pattern>
  <pattern id="tool">
    <title>4.3</title>
    <rule context="tei:TEI/tei:teiHeader">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)//tei:appInfo">
                The header names no tool; expected an appInfo. (4.3)</assert>
    </rule>
  </pattern>
  <pattern id="convention">
    <title>4.3</title>
    <rule context="tei:TEI/tei:teiHeader">
      <assert role="warning" test="(ancestor::*/tei:teiHeader)//tei:transcriptionDesc">
                The header names no transcription convention; expected a transcriptionDesc. (4.3)</assert>
    </rule>
  </pattern>
  <pattern id="ident-and-version">
    <title>4.3</title>
    <rule context="tei:application | tei:transcriptionDesc">
      <assert role="warning" test="@ident and @version">
                <name/> cannot be identified by a program; expected @ident and @version. (4.3)</assert>
    </rule>
  </pattern>
  <pattern id="no-timeline">
    <title>5.1</title>
    <rule context="tei:TEI">
      <assert role="warning" test=".//tei:timeline">
                The transcript has no points in time; expected a timeline. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="point-id">
    <title>5.1</title>
    <rule context="tei:when">
      <assert role="error" test="@xml:id">
                A when has no id; expected an @xml:id. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="point-order">
    <title>5.1</title>
    <rule context="tei:when[exists(f:time(.))]">
      <let name="before" value="preceding-sibling::tei:when[exists(f:time(.))][1]"/>
      <assert role="error" test="not(f:time($before) gt f:time(.))">
                The point <value-of select="@xml:id"/> at <value-of select="f:time(.)"/> s follows one at
                  <value-of select="f:time($before)"/> s; expected the points in time order. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="point-reference">
    <title>5.1</title>
    <rule context="tei:when[@since] | tei:timeline[@origin]">
      <assert role="error" test="f:point((@since, @origin)[1])">
                <name/> counts from "<value-of select="@since, @origin"/>"; expected # and the id of a
                  when. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="seconds">
    <title>5.1</title>
    <rule context="tei:timeline">
      <assert role="warning" test="not((@unit, tei:when/@unit) != 's') and                 count(distinct-values(tei:when[@interval castable as xs:double]/@since)) le 1">
                The intervals have another unit or several starting points; expected seconds from the start of the
                  recording. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="origin">
    <title>5.1</title>
    <rule context="tei:timeline[@origin]">
      <assert role="warning" test="f:point(@origin)/@absolute">
                The timeline has an origin without a known time; expected @absolute on that point, or no
                  @origin. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="time-pointer">
    <title>5.1</title>
    <rule context="tei:text//*[@start or @end or @synch] | tei:standOff//*[@start or @end]">
      <let name="wrong" value="(@start, @end, @synch)[not(f:point(.))][not(f:target(.)) or                 count(f:target(.)[self::tei:when]) ne count(tokenize(.))]"/>
      <assert role="error" test="empty($wrong)">
                <name/> has <value-of select="$wrong ! concat(name(), '=', .)"/>; expected # and the id of a
                  when. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="time-order">
    <title>5.1</title>
    <rule context="*[@start and @end]">
      <assert role="error" test="not(f:after(f:point(@start), f:point(@end)))">
                <name/> starts at <value-of select="@start"/>, after its end at <value-of select="@end"/>;
                  expected the start first. (5.1)</assert>
    </rule>
  </pattern>
  <pattern id="speaker-pointer">
    <title>5.2</title>
    <rule context="tei:text//*[@who] | tei:standOff//*[@who]">
      <assert role="error" test="f:target(@who) and count(f:target(@who)[self::tei:person]) eq                 count(tokenize(@who))">
                <name/> has who="<value-of select="@who"/>"; expected # and the id of a person. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="single-speaker">
    <title>5.2</title>
    <rule context="tei:u[@who] | tei:annotationBlock[tei:u][@who]">
      <assert role="error" test="not(tokenize(@who)[2])">
                An utterance has the speakers <value-of select="@who"/>; expected one. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="utterance-times">
    <title>5.2</title>
    <rule context="tei:u">
      <assert role="error" test="(. | parent::tei:annotationBlock)/@start and (. |                 parent::tei:annotationBlock)/@end">
                An utterance is not on the timeline; expected @start and @end on it or on its block. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="overlap">
    <title>5.2</title>
    <rule context="tei:u[@trans]">
      <assert role="warning" test="@trans ne 'overlap'">
                An overlap is given by @trans; expected it to follow from times and anchors. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="anchor-order">
    <title>5.2</title>
    <rule context="tei:u[.//tei:anchor]">
      <let name="points" value=".//tei:anchor[not(ancestor::tei:choice)] ! f:point(@synch)"/>
      <let name="wrong" value="for-each-pair($points, tail($points), function ($one, $next)                 {$next[f:after($one, $next)]})"/>
      <assert role="error" test="empty($wrong)">
                An anchor at <value-of select="$wrong[1]/@xml:id"/> follows a later one; expected anchors in time
                  order. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="anchor-inside">
    <title>5.2</title>
    <rule context="tei:u//tei:anchor[@synch]">
      <assert role="error" test="not(f:after(f:bound(., 'start'), f:point(@synch)) or f:after(f:point(@synch),                 f:bound(., 'end')))">
                An anchor at <value-of select="@synch"/> lies outside its utterance; expected a point between its start
                  and end. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="span-group">
    <title>5.3</title>
    <rule context="tei:spanGrp">
      <assert role="warning" test="@type">
                A spanGrp does not name its level of annotation; expected @type. (5.3)</assert>
    </rule>
  </pattern>
  <pattern id="span-reference">
    <title>5.3</title>
    <rule context="tei:spanGrp/tei:span">
      <assert role="error" test="@from and @to or @target and (@type, ../@type) = 'wordForm'">
                A span does not say what it annotates; expected @from and @to. (5.3)</assert>
    </rule>
  </pattern>
  <pattern id="span-pointer">
    <title>5.3</title>
    <rule context="tei:span[@from or @to or @target]">
      <let name="ends" value="(@from, @to, @target) ! f:target(.)"/>
      <assert role="error" test="count($ends) eq count((@from, @to, @target) ! tokenize(.)) and                 count($ends[self::tei:when]) = (0, count($ends)) and not($ends[ancestor::tei:teiHeader])">
                A span points to <value-of select="@from, @to, @target"/>; expected # and the ids of two points, or of
                  two parts of the transcript. (5.3)</assert>
    </rule>
  </pattern>
  <pattern id="span-order">
    <title>5.3</title>
    <rule context="tei:span[@from ne @to]">
      <assert role="error" test="not(f:after(f:target(@from)[1], f:target(@to)[1]))">
                A span runs backwards from <value-of select="@from"/> to <value-of select="@to"/>; expected the
                  beginning first. (5.3)</assert>
    </rule>
  </pattern>
  <pattern id="span-inside">
    <title>5.4</title>
    <rule context="tei:annotationBlock[tei:u]/tei:spanGrp/tei:span[@from and @to]">
      <assert role="error" test="not(f:after(f:point(@from), f:bound(., 'end')) or                 f:after(f:bound(., 'start'), f:point(@to)))">
                A span from <value-of select="@from"/> to <value-of select="@to"/> lies outside the utterance of
                  its block; expected it between that one's start and end. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="span-in-block">
    <title>5.4</title>
    <rule context="tei:span[not(ancestor::tei:annotationBlock)]">
      <assert role="error" test="not(f:point(@from) or f:point(@to))">
                A span points to times outside a block; expected it in the annotationBlock of its utterance. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="no-mixing">
    <title>5.4</title>
    <rule context="tei:u[not(parent::tei:annotationBlock)]">
      <assert role="error" test="not($blocked(generate-id(ancestor::tei:text[1])))">
                An utterance stands bare though others are in blocks; expected it in an annotationBlock. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="one-utterance">
    <title>5.4</title>
    <rule context="tei:annotationBlock">
      <assert role="error" test="not(tei:u[2])">
                A block has <value-of select="count(tei:u)"/> utterances; expected at most one. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="block-attributes">
    <title>5.4</title>
    <rule context="tei:annotationBlock/tei:u">
      <assert role="warning" test="not(@who or @start or @end)">
                An utterance in a block has a speaker or times; expected these on the block. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="stand-off-block">
    <title>5.4</title>
    <rule context="tei:listAnnotation/tei:annotationBlock[@corresp or not(tei:u or @start)]">
      <assert role="error" test="f:target(@corresp)[self::tei:u]">
                A stand-off block names no utterance; expected @corresp with # and the id of a u. (5.4)</assert>
    </rule>
  </pattern>
  <pattern id="event-times">
    <title>5.5</title>
    <rule context="tei:text//*[self::tei:pause or self::tei:incident][not(ancestor::tei:u or               ancestor::tei:span)]">
      <assert role="error" test="@start and @end or parent::tei:annotationBlock[@start and @end and                 not(tei:u)]">
                <name/> stands outside an utterance without times; expected @start and @end. (5.5)</assert>
    </rule>
  </pattern>
  <pattern id="shift-feature">
    <title>5.6</title>
    <rule context="tei:shift">
      <assert role="error" test="@feature = ('tempo', 'loud', 'pitch', 'tension', 'rhythm', 'voice')">
                A shift has the feature "<value-of select="@feature"/>"; expected tempo, loud, pitch, tension, rhythm or
                  voice. (5.6)</assert>
    </rule>
  </pattern>
  <pattern id="shift-attributes">
    <title>5.6</title>
    <rule context="tei:shift">
      <assert role="error" test="@new and @synch">
                A shift is incomplete; expected @new and @synch. (5.6)</assert>
    </rule>
  </pattern>
  <pattern id="shift-inside">
    <title>5.6</title>
    <rule context="tei:u//tei:shift[@synch]">
      <assert role="error" test="not(f:after(f:bound(., 'start'), f:point(@synch)) or                 f:after(f:point(@synch), f:bound(., 'end')))">
                A shift at <value-of select="@synch"/> lies outside its utterance; expected a point between its start
                  and end. (5.6)</assert>
    </rule>
  </pattern>
  <pattern id="all-in-divisions">
    <title>5.7</title>
    <rule context="tei:body[tei:div]">
      <assert role="error" test="not(tei:u or tei:annotationBlock)">
                Some utterances stand outside the divisions; expected each in a div, or no div at all. (5.7)</assert>
    </rule>
  </pattern>
  <pattern id="token-id">
    <title>6.1.2</title>
    <rule context="tei:u[.//tei:w]">
      <assert role="warning" test="not(.//tei:w[not(@xml:id)])">
                An utterance has tokens that no annotation can point to; expected an @xml:id on each w. (6.1.2)</assert>
    </rule>
  </pattern>
  <pattern id="pause-length">
    <title>6.2.3</title>
    <rule context="tei:u//tei:pause[@dur castable as xs:dayTimeDuration]">
      <let name="length" value="f:time(f:bound(., 'end')) - f:time(f:bound(., 'start'))"/>
      <assert role="error" test="not(xs:dayTimeDuration(@dur) div xs:dayTimeDuration('PT1S') gt $length +                 0.05)">
                A pause of <value-of select="@dur"/> is longer than its utterance; expected at most
                  <value-of select="round($length, 3)"/> s. (6.2.3)</assert>
    </rule>
  </pattern>
  <pattern id="pause-times">
    <title>6.2.3</title>
    <rule context="tei:pause[@dur castable as xs:dayTimeDuration][@start and @end]">
      <let name="length" value="f:time(f:point(@end)) - f:time(f:point(@start))"/>
      <assert role="warning" test="not(abs(xs:dayTimeDuration(@dur) div xs:dayTimeDuration('PT1S') - $length)                 gt 0.1)">
                A pause of <value-of select="@dur"/> contradicts its start and end; expected
                  <value-of select="round($length, 3)"/> s. (6.2.3)</assert>
    </rule>
  </pattern>
  <pattern id="action-times">
    <title>6.3.2</title>
    <rule context="tei:text//*[self::tei:vocal or self::tei:kinesic][not(ancestor::tei:u or               ancestor::tei:span)]">
      <assert role="error" test="@start and @end or parent::tei:annotationBlock[@start and @end and                 not(tei:u)]">
                <name/> stands outside an utterance without times; expected @start and @end. (6.3.2)</assert>
    </rule>
  </pattern>
  <pattern id="action-speaker">
    <title>6.3.2</title>
    <rule context="*[self::tei:body or self::tei:div]/*[self::tei:vocal or self::tei:kinesic]">
      <assert role="error" test="@who">
                <name/> stands between the utterances without a speaker; expected @who. (6.3.2)</assert>
    </rule>
  </pattern>
  <pattern id="alternatives">
    <title>6.5.2</title>
    <rule context="tei:u//tei:choice[tei:seg]">
      <assert role="warning" test="ancestor::tei:unclear">
                Alternative transcriptions are not marked as uncertain; expected the choice inside unclear. (6.5.2)</assert>
    </rule>
  </pattern>
  <pattern id="bare-alternatives">
    <title>6.5.2</title>
    <rule context="tei:choice[tei:w]">
      <assert role="warning" test="false()">
                A choice lists words, as ISO 24624 allows and TEI P5 does not; expected each in a seg. (6.5.2)</assert>
    </rule>
  </pattern>
  <pattern id="gap-reason">
    <title>6.5.2</title>
    <rule context="tei:text//tei:gap">
      <assert role="warning" test="@reason">
                A gap does not say why; expected @reason, such as incomprehensible. (6.5.2)</assert>
    </rule>
  </pattern>
  <pattern id="gap-times">
    <title>6.5.3</title>
    <rule context="tei:body/tei:gap | tei:div/tei:gap">
      <assert role="error" test="@start and @end">
                A gap stands outside an utterance without times; expected @start and @end. (6.5.3)</assert>
    </rule>
  </pattern>
  <pattern id="segment-type">
    <title>6.6.2</title>
    <rule context="tei:u[tei:seg]">
      <assert role="warning" test="not(tei:seg[not(@type)])">
                An utterance has segments of no named kind; expected @type on each seg. (6.6.2)</assert>
    </rule>
  </pattern>
</schema>
