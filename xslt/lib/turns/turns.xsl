<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the tokens of lines (lines.xsl) to turns. A turn is one utterance or event:

    <turn id="u2" line="7" speaker="Lea" start="12" head="@: [mm:ss] " tail="">Da kommt <stamp …/>sie.</turn>

  Its head and tail are the forms of what stands before and after its words. An event has @brackets and no speaker.
  A line of Word may also have these:

    <style rend="bold" from="4" to="9"/>    a run of the line, by its characters; together they cover it
    <remark tier="footnotes">…</remark>     something that is said about the line
    <row n="3"/>                            the line begins a row of a table, which may have a number
    <heading/>                              the line is a heading, and no speech
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $is-spaced says that blank lines part the turns, and $by-line that every line is one. -->
  <xsl:function name="turn:turns" as="element(turns)">
    <xsl:param name="lines" as="element(lines)"/>
    <xsl:param name="is-spaced" as="xs:boolean"/>
    <xsl:param name="by-line" as="xs:boolean"/>
    <xsl:variable name="closes" as="xs:boolean"
      select="count($lines/line[turn:is-closed(.)]) gt count($lines/line[words[1]/preceding-sibling::stamp])"/>
    <xsl:variable name="all" as="element(line)*" select="$lines/line"/>
    <xsl:variable name="starts" as="xs:integer*"
      select="index-of($all ! (position() eq 1 or $by-line or turn:begins(., $is-spaced)), true())"/>
    <turns>
      <xsl:iterate select="$starts">
        <!-- A speaker goes on until the next label. -->
        <xsl:param name="speaker-before" as="xs:string" select="''"/>
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="own" as="element(line)+"
          select="subsequence($all, ., ($starts[$i + 1], count($all) + 1)[1] - .)"/>
        <xsl:variable name="speaker" as="xs:string" select="($own/label/@name, $speaker-before)[1]"/>
        <xsl:sequence select="turn:turn($own, 'u' || $i, $speaker, $closes)"/>
        <xsl:next-iteration>
          <xsl:with-param name="speaker-before" select="$speaker"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </turns>
  </xsl:function>

  <xsl:function name="turn:begins" as="xs:boolean">
    <xsl:param name="line" as="element(line)"/>
    <xsl:param name="is-spaced" as="xs:boolean"/>
    <xsl:variable name="above" as="element(line)?" select="$line/preceding-sibling::line[1]"/>
    <xsl:variable name="has-stamp" as="xs:boolean" select="exists($line/stamp[not(preceding-sibling::words)])"/>
    <xsl:variable name="is-awaited" as="xs:boolean"
      select="$above and not($above/words or $above/aside or turn:is-closing($above))"/>
    <xsl:choose>
      <xsl:when test="$line/number or $line/row"><xsl:sequence select="true()"/></xsl:when>
      <!-- A stamp alone on the line above may open this turn. -->
      <xsl:when test="$line/label">
        <xsl:sequence select="not($is-awaited) or $has-stamp or $above/label or not(turn:begins($above, $is-spaced))"/>
      </xsl:when>
      <xsl:when test="$line/heading or $above/heading"><xsl:sequence select="true()"/></xsl:when>
      <xsl:when test="$has-stamp">
        <xsl:sequence select="not(turn:is-closing($line) or $is-awaited and not($above/stamp))"/>
      </xsl:when>
      <xsl:when test="$is-awaited">
        <xsl:sequence select="$line/@after-blank and turn:is-event($line, true())"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$line/@after-blank or turn:is-event($line, $is-spaced)
          or $above[turn:is-closed(.) or turn:is-closing(.) or turn:is-event(., $is-spaced)]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="turn:is-closed" as="xs:boolean">
    <xsl:param name="line" as="element(line)"/>
    <xsl:sequence select="exists($line/stamp[last()][preceding-sibling::words][not(following-sibling::words)])"/>
  </xsl:function>

  <!-- Whether a line is only a stamp that ends the words above it, and does not begin those below. -->
  <xsl:function name="turn:is-closing" as="xs:boolean">
    <xsl:param name="line" as="element(line)"/>
    <xsl:sequence select="not($line/words or $line/label or $line/@after-blank or $line/stamp/@end)
      and $line/preceding-sibling::line[1][words][not(turn:is-closed(.))]
      and (starts-with($line, '#') or not($line/following-sibling::line[1][not(@after-blank)]))"/>
  </xsl:function>

  <xsl:function name="turn:is-event" as="xs:boolean">
    <xsl:param name="line" as="element(line)"/>
    <xsl:param name="is-spaced" as="xs:boolean"/>
    <xsl:sequence select="not($line/label) and count($line/words) eq 1 and turn:is-bracketed($line/words)
      and ($line/@after-blank or $line/stamp or not($is-spaced or string($line/@indent)))"/>
  </xsl:function>

  <!-- $closes says whether the file's stamps mostly end their turns, which decides for a turn without words. -->
  <xsl:function name="turn:turn" as="element(turn)">
    <xsl:param name="lines" as="element(line)+"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="speaker" as="xs:string"/>
    <xsl:param name="closes" as="xs:boolean"/>
    <xsl:variable name="tokens" as="element()+" select="$lines ! (number | label | sign | stamp | words | aside)"/>
    <xsl:variable name="first" as="element()?" select="$tokens[self::words or self::aside][1]"/>
    <xsl:variable name="opening" as="element(stamp)?" select="$tokens[self::stamp][1]
      [if ($first) then . &lt;&lt; $first else not($closes and $lines[1]/label and not(following-sibling::label))]"/>
    <xsl:variable name="head" as="element()*"
      select="$tokens[self::number or self::label or self::sign or . is $opening]"/>
    <xsl:variable name="closing" as="element(stamp)?" select="$tokens[last()][self::stamp][not(. is $opening)]
      [not(@end or $opening/@end or xs:decimal(@time) lt xs:decimal($opening/@time))]"/>
    <xsl:variable name="body" as="element()*" select="$tokens except ($head, $closing)"/>
    <xsl:variable name="is-event" as="xs:boolean"
      select="not($lines/label or $body[2]) and $body/self::words ! turn:is-bracketed(.)"/>
    <turn id="{$id}" line="{$lines[1]/@n}">
      <xsl:attribute name="head" select="$head ! (@form, turn:break(., $tokens))" separator=""/>
      <xsl:attribute name="tail" separator=""
        select="$closing ! (turn:break($body[last()], $tokens), upper-case(@form))"/>
      <xsl:sequence select="$lines[1] ! (@after-blank, @indent, (number | row)/@n)"/>
      <xsl:where-populated>
        <xsl:attribute name="speaker" select="$speaker[not($is-event or $lines/heading)]"/>
        <xsl:attribute name="start" select="$opening/@time"/>
        <xsl:attribute name="end" select="$opening/@end, $closing/@time"/>
      </xsl:where-populated>
      <xsl:choose>
        <xsl:when test="$lines/heading">
          <xsl:attribute name="heading" select="true()"/>
          <xsl:value-of select="$body" separator=""/>
        </xsl:when>
        <xsl:when test="$is-event">
          <xsl:variable name="depth" as="xs:integer" select="if (matches($body, '^\(\([^()]+\)\)$')) then 2 else 1"/>
          <xsl:variable name="length" as="xs:integer" select="string-length($body) - 2 * $depth"/>
          <xsl:attribute name="brackets"
            select="substring($body, 1, $depth) || substring($body, $depth + $length + 1)"/>
          <xsl:value-of select="substring($body, $depth + 1, $length)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="turn:body($body, $id, $opening/@time, ($opening/@end, $closing/@time))"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:for-each select="$lines/remark">
        <remark tier="{@tier}" text="{.}"/>
      </xsl:for-each>
    </turn>
  </xsl:function>

  <!-- The line break between a token and the next of its turn. -->
  <xsl:function name="turn:break" as="xs:string?">
    <xsl:param name="token" as="element()?"/>
    <xsl:param name="tokens" as="element()+"/>
    <xsl:variable name="ends-line" as="xs:boolean"
      select="$token and not($token/following-sibling::*[1][@form or self::words or self::aside])"/>
    <xsl:sequence select="if ($ends-line and not($token is $tokens[last()])) then '&#10;' else ()"/>
  </xsl:function>

  <!-- A stamp that does not lie between those round it stays as text, in an "unread" element. -->
  <xsl:function name="turn:body" as="node()*">
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="start" as="xs:decimal?"/>
    <xsl:param name="end" as="xs:decimal?"/>
    <xsl:iterate select="$tokens">
      <xsl:param name="reached" as="xs:decimal?" select="$start"/>
      <xsl:variable name="time" as="xs:decimal?" select="@time[not(../@end)]"/>
      <xsl:variable name="fits" as="xs:boolean" select="exists($time) and not($time lt $reached or $time gt $end)"/>
      <xsl:choose>
        <xsl:when test="self::words"><xsl:sequence select="turn:styled(., string(), 0)"/></xsl:when>
        <xsl:when test="self::aside">
          <aside id="{$id}.{position()}" speaker="{@name}" line="{../@n}">
            <xsl:sequence select="@head, @tail, turn:styled(., @words, string-length(@head || @name) - 1)"/>
          </aside>
        </xsl:when>
        <xsl:when test="$fits"><stamp id="{$id}.{position()}"><xsl:sequence select="@time, @form"/></stamp></xsl:when>
        <xsl:otherwise><unread line="{../@n}">{.}</unread></xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="turn:break(., $tokens)"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="if ($fits) then $time else $reached"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- $text, which stands after $skipped characters of a token, with the emphasis that its line has there. -->
  <xsl:function name="turn:styled" as="node()*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="skipped" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="$token/../style">
        <xsl:variable name="offset" as="xs:integer" select="turn:offset($token) + $skipped"/>
        <xsl:for-each select="$token/../style">
          <xsl:variable name="part" as="xs:string" select="substring($text, @from - $offset + 1, @to - @from)"/>
          <xsl:sequence select="turn:emphasised($part[.], tokenize(@rend))"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>{$text}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="turn:offset" as="xs:integer">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="string-length($token/../@indent) + sum($token/preceding-sibling::* ! string-length())"/>
  </xsl:function>

  <xsl:function name="turn:emphasised" as="node()?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="styles" as="xs:string*"/>
    <xsl:choose>
      <xsl:when test="exists($styles) and normalize-space($text)">
        <hi xmlns="http://www.tei-c.org/ns/1.0" rend="{head($styles)}">
          <xsl:sequence select="turn:emphasised($text, tail($styles))"/>
        </hi>
      </xsl:when>
      <xsl:when test="$text">{$text}</xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
