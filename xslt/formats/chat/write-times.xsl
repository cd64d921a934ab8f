<?xml version="1.0" encoding="UTF-8"?>
<!-- Bullets, and the tiers for the times within an utterance. All times are in milliseconds. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Those of an annotation's start and end that the transcript gives. -->
  <xsl:function name="chat:given-times" as="xs:integer*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="chat:aligned($annotation) ! ($file?times(@start), $file?times(@end))"/>
  </xsl:function>

  <!-- The times of an annotation's bullet, if it can have one. Only a CHAT source may have a bullet of no length. -->
  <xsl:function name="chat:bounds" as="xs:integer*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="times" as="xs:integer*" select="chat:given-times($annotation, $file)"/>
    <xsl:sequence select="if ($file?native and count($times) eq 2) then $times else chat:lasting($times)"/>
  </xsl:function>

  <xsl:function name="chat:lasting" as="xs:integer*">
    <xsl:param name="times" as="xs:integer*"/>
    <xsl:sequence select="if (count($times) eq 2) then ($times[1], max(($times[2], $times[1] + 1))) else ()"/>
  </xsl:function>

  <!-- What chat:lasting has done to the times of an annotation. -->
  <xsl:function name="chat:time-changes" as="element(change)?">
    <xsl:param name="times" as="xs:integer*"/>
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:if test="count($times) eq 1 or $times[2] le $times[1]">
      <change kind="{if (count($times) eq 1) then 'one-time' else 'widened'}" ref="{$annotation/@id}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="chat:own-bullet" as="element()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="chat:bullet(chat:bounds($annotation, $file), ())"/>
    <xsl:sequence select="chat:time-changes(chat:given-times($annotation, $file), $annotation)"/>
  </xsl:function>

  <!-- $spelling is the entry of xenoData for a bullet that was written in an old way. -->
  <xsl:function name="chat:bullet" as="element(bullet)?">
    <xsl:param name="times" as="xs:integer*"/>
    <xsl:param name="spelling" as="element()*"/>
    <xsl:if test="count($times) ge 2">
      <bullet start="{$times[1]}" end="{$times[2]}">
        <xsl:sequence select="$spelling[1]/(@before, @between, @after)"/>
      </bullet>
    </xsl:if>
  </xsl:function>

  <!--
    An annotation with a bullet after each stretch of text between two times, and for each anchor that is a bullet.
    $bounds are the start of its first stretch and the end of its last, if it is to show them.
  -->
  <xsl:function name="chat:timed-text" as="node()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="bounds" as="xs:integer*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="bullet" as="element(bullet)?" select="
      if ($bounds[1] le $bounds[2]) then chat:bullet($bounds, chat:spellings($annotation, $file)[@n = 1]) else ()"/>
    <xsl:sequence select="
      if ($annotation/node()[not(self::text())]) then chat:anchored-text($annotation, $bounds, $file)
      else ($annotation/text(), $bullet)"/>
  </xsl:function>

  <xsl:function name="chat:spellings" as="element(bullet)*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="lib:kept($file?tei, 'chat', $annotation/@id)[self::bullet]"/>
  </xsl:function>

  <xsl:function name="chat:anchored-text" as="node()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="bounds" as="xs:integer*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="spellings" as="element()*" select="chat:spellings($annotation, $file)"/>
    <xsl:variable name="end" as="xs:integer?" select="$bounds[2][not($annotation/tei:anchor[not(@synch)])]"/>
    <xsl:iterate select="$annotation/node()[not(@synch) or exists($file?times(lib:target(@synch)))]">
      <xsl:param name="from" as="xs:integer?" select="$bounds[1]"/>
      <xsl:param name="has-text" as="xs:boolean" select="false()"/>
      <xsl:param name="number" as="xs:integer" select="1"/>
      <xsl:on-completion>
        <xsl:if test="if ($number eq 1) then $from le $end else $has-text and $from lt $end">
          <xsl:sequence select="chat:bullet(($from, $end), $spellings[@n = $number])"/>
        </xsl:if>
      </xsl:on-completion>
      <xsl:variable name="at" as="xs:integer*" select="tokenize((@synch, @corresp)[1]) ! $file?times(lib:target(.))"/>
      <xsl:variable name="times" as="xs:integer*"
        select="if (not(@synch)) then $at else if ($has-text and $from lt $at[1]) then ($from, $at[1]) else ()"/>
      <xsl:value-of select="."/>
      <xsl:sequence select="chat:bullet($times, $spellings[@n = $number])"/>
      <xsl:next-iteration>
        <xsl:with-param name="from" select="($at[last()], $from)[1]"/>
        <xsl:with-param name="has-text" select="not(self::tei:anchor) and ($has-text or normalize-space())"/>
        <xsl:with-param name="number" select="$number + count($times[2])"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    Programs take one bullet of a main tier for the time of the whole utterance. So the times of words go to %wor, and
    any others to a tier of their own below the last utterance of the $passage. $bare-wor is a %wor line of the
    transcript that gets its times back.
  -->
  <xsl:template name="chat:time-lines" as="element()*">
    <xsl:context-item as="element(utterance)" use="required"/>
    <xsl:param name="passage" as="element(utterance)+"/>
    <xsl:param name="bounds" as="xs:integer*"/>
    <xsl:param name="bare-wor" as="element(ts:annotation)?"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="times" as="element(time)*" select="$passage ! .//time[@ms]"/>
    <xsl:variable name="inner" as="element(time)*"
      select="$times[not(xs:integer(@ms) le $bounds[1] or xs:integer(@ms) ge $bounds[2])]"/>
    <xsl:if test="$inner or $times/@type = 'word'">
      <xsl:variable name="words" as="element(word)*" select="$passage ! chat:wor-words(.)"/>
      <xsl:variable name="timed" as="element(word)*" select="$words[@start and @end]"/>
      <xsl:variable name="edges" as="xs:string*" select="$timed ! (@start, @end)"/>
      <xsl:variable name="are-all-edges" as="xs:boolean"
        select="count(distinct-values(($edges, $inner/@ms))) eq count(distinct-values($edges))"/>
      <xsl:variable name="are-enough" as="xs:boolean" select="$timed/@tokens or count($timed) gt 0.75 * count($words)"/>
      <xsl:variable name="has-wor" as="xs:boolean" select="
        ($bare-wor or not($file?names?* = '%wor' and $file?notation))
        and ($times/@type = 'word' or $are-all-edges and $are-enough)"/>
      <xsl:choose>
        <xsl:when test="$bare-wor">
          <xsl:sequence select="chat:retimed-wor($bare-wor, .)"/>
        </xsl:when>
        <xsl:when test="$has-wor and chat:wor-words(.)[@start and @end]">
          <xsl:call-template name="chat:wor"/>
        </xsl:when>
      </xsl:choose>
      <xsl:if test=". is $passage[last()] and $inner and not($has-wor and $are-all-edges)">
        <xsl:variable name="stretches" as="node()*" select="chat:stretches($passage, $file)"/>
        <xsl:choose>
          <xsl:when test="$stretches[self::bullet]">
            <line name="%xtimes" made="true"><xsl:sequence select="$stretches"/></line>
          </xsl:when>
          <xsl:otherwise><change kind="one-time"/></xsl:otherwise>
        </xsl:choose>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <xsl:function name="chat:wor-words" as="element(word)*">
    <xsl:param name="utterance" as="element(utterance)"/>
    <xsl:sequence select="$utterance//word[not(@kind) or @kind = 'filler']"/>
  </xsl:function>

  <xsl:template name="chat:wor" as="element(line)">
    <xsl:context-item as="element(utterance)" use="required"/>
    <line name="%wor" made="true">
      <xsl:for-each select="chat:wor-words(.)">
        <!-- A word at the edge that has no times of its own would seem to have no length. -->
        <xsl:variable name="times" as="xs:integer*"
          select="if (position() = (1, last()) and @start = @end) then () else (@start, @end) ! xs:integer(.)"/>
        <xsl:text> {notation:remover($chat:paired-signs)(string())}</xsl:text>
        <xsl:sequence select="chat:bullet(chat:lasting($times), ())"/>
        <xsl:if test="$times[2] le $times[1]">
          <change kind="widened"/>
        </xsl:if>
      </xsl:for-each>
      <xsl:text> {@terminator}</xsl:text>
    </line>
  </xsl:template>

  <!-- The text of a passage, with a bullet after each stretch between two times. -->
  <xsl:function name="chat:stretches" as="node()*">
    <xsl:param name="passage" as="element(utterance)+"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="text" as="node()*">
      <xsl:apply-templates select="$passage" mode="chat:text">
        <xsl:with-param name="file" select="$file" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:iterate select="$text[@ms or not(self::time)]">
      <xsl:param name="from" as="xs:integer?" select="$passage[1]/@start"/>
      <xsl:param name="has-text" as="xs:boolean" select="false()"/>
      <xsl:value-of select="."/>
      <xsl:if test="$has-text and $from lt xs:integer(@ms)">
        <xsl:sequence select="chat:bullet(($from, @ms), ())"/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="from" select="(@ms, $from)[1]"/>
        <xsl:with-param name="has-text" select="not(self::time) and ($has-text or matches(., '[\p{L}\p{N}(]'))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
