<?xml version="1.0" encoding="UTF-8"?>
<!-- The relatives of Whisper whose JSON needs rewriting (rewrite.xsl), and other JSON with segments or words. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="*" mode="whisper:shape" priority="-1" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- insanely-fast-whisper lists its chunks a second time, with their speakers. -->
  <xsl:template match="fn:map[whisper:items(., 'speakers')/*[@key = 'timestamp']]" mode="whisper:shape" priority="3">
    <xsl:variable name="attributed" as="element(fn:map)*" select="whisper:items(., 'speakers')"/>
    <xsl:variable name="chunks" as="element(fn:map)*" select="whisper:items(., 'chunks')"/>
    <!-- It leaves out the chunks after the last turn that it has found. -->
    <xsl:variable name="all" as="element(fn:map)*" select="$attributed, subsequence($chunks, count($attributed) + 1)"/>
    <xsl:call-template name="whisper:from-chunks">
      <xsl:with-param name="chunks" select="$all"/>
      <xsl:with-param name="used" select="$attributed/.. | $chunks/.."/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="fn:map[whisper:are-words(whisper:items(., 'chunks'))]" mode="whisper:shape" priority="2">
    <xsl:call-template name="whisper:from-chunks">
      <xsl:with-param name="chunks" select="whisper:items(., 'chunks')"/>
      <xsl:with-param name="used" select="whisper:field(., 'chunks')"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="fn:array[fn:map[1]/*[@key = 'word'] or whisper:are-words(fn:map)]" mode="whisper:shape">
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="segments" select="whisper:loose(fn:map ! whisper:usual-item(.), ())"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="whisper:from-chunks" as="element(fn:map)">
    <xsl:context-item as="element(fn:map)" use="required"/>
    <xsl:param name="chunks" as="element(fn:map)*"/>
    <xsl:param name="used" as="element()*"/>
    <xsl:variable name="placed" as="element(fn:map)*" select="$chunks ! whisper:placed(.)"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="segments" select="
        if (whisper:are-words($chunks)) then whisper:loose($placed, string-join($chunks/*[@key = 'text']))
        else $placed"/>
      <xsl:with-param name="used" select="$used"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="whisper:placed" as="element(fn:map)">
    <xsl:param name="item" as="element(fn:map)"/>
    <fn:map whisper:line="{whisper:line($item)}"><xsl:sequence select="$item/*"/></fn:map>
  </xsl:function>

  <!-- Asked for the times of words, Transformers gives a chunk for each. -->
  <xsl:function name="whisper:are-words" as="xs:boolean">
    <xsl:param name="items" as="element(fn:map)*"/>
    <xsl:variable name="sample" as="element(fn:map)*" select="subsequence($items, 1, 100)"/>
    <xsl:sequence select="
      count($sample) gt 3 and not($sample/*[@key = 'words'])
      and not($sample/*[@key = 'text'][contains(normalize-space(), ' ')])
      and avg($sample ! (whisper:end(.) - whisper:start(.))) lt 1"/>
  </xsl:function>

  <!-- Scripts and services that wrap a recogniser keep its shape, under keys of their own. -->
  <xsl:template match="*[whisper:has-other-keys(whisper:wrapped-segments(.)[1])]" mode="whisper:shape" priority="0">
    <xsl:variable name="segments" as="element(fn:map)+" select="whisper:wrapped-segments(.)"/>
    <xsl:call-template name="whisper:file">
      <xsl:with-param name="segments" select="$segments ! whisper:item(.,
        map {'words': whisper:items(., 'words') ! whisper:usual-item(.), 'used': whisper:field(., 'words')})"/>
      <xsl:with-param name="used" select="$segments/.."/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="whisper:wrapped-segments" as="element(fn:map)*">
    <xsl:param name="root" as="element()"/>
    <xsl:variable name="holders" as="element()*" select="$root, $root/fn:map, $root/fn:map/fn:map"/>
    <xsl:variable name="lists" as="element()*" select="$holders ! fn:array[@key = ('segments', 'utterances')][fn:map]"/>
    <xsl:sequence select="($root/self::fn:array, $lists)[1]/fn:map"/>
  </xsl:function>

  <!-- Whether a segment has a text and a start, but not where Whisper has them. -->
  <xsl:function name="whisper:has-other-keys" as="xs:boolean">
    <xsl:param name="segment" as="element(fn:map)?"/>
    <xsl:variable name="is-usual" as="xs:boolean" select="
      $segment/*/@key = 'text' and $segment/*/@key = 'start' and $segment/*/@key = 'end'
      and not($segment/../@key = 'utterances' or $segment/../../@key)
      and empty(whisper:field($segment, $whisper:speaker-keys)[@key ne 'speaker'])"/>
    <xsl:sequence select="
      $segment and not($is-usual) and whisper:field($segment, $whisper:text-keys)
      and exists(whisper:times($segment, 1)?start)"/>
  </xsl:function>

  <xsl:function name="whisper:usual-item" as="element(fn:map)">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:sequence select="
      if ($item/*/@key = ('timestamp', 'offsets')) then whisper:placed($item) else whisper:item($item)"/>
  </xsl:function>

  <!-- whisper.cpp times its tokens, which are pieces of words. -->
  <xsl:template match="fn:map[whisper:items(., 'transcription')/*/@key = ('tokens', 'speaker')]" mode="whisper:shape"
    priority="3">
    <fn:map>
      <fn:array key="transcription">
        <xsl:for-each select="whisper:items(., 'transcription')">
          <xsl:variable name="tokens" as="element(fn:map)*" select="whisper:items(., 'tokens')"/>
          <fn:map whisper:line="{whisper:line(.)}">
            <xsl:sequence select="* except ($tokens/.., *[@key = 'speaker'][. = '?'])"/>
            <xsl:where-populated>
              <fn:array key="words"><xsl:sequence select="whisper:token-words($tokens)"/></fn:array>
              <fn:array key="tokens">
                <xsl:for-each select="$tokens/fn:number[@key = 'id']"><fn:number>{.}</fn:number></xsl:for-each>
              </fn:array>
            </xsl:where-populated>
          </fn:map>
        </xsl:for-each>
      </fn:array>
      <xsl:sequence select="* except whisper:field(., 'transcription')"/>
    </fn:map>
    <xsl:sequence select="ts:inform('joined-tokens',
      'Tokens are joined into words, each with the mean of their confidences. Of a single token only the id is kept.',
      whisper:items(., 'transcription')[whisper:items(., 'tokens')] ! map {'line': whisper:line(.)})"/>
  </xsl:template>

  <!-- A word begins after a space, or with any Chinese or Japanese character. [_BEG_] and the like are not text. -->
  <xsl:function name="whisper:token-words" as="element(fn:map)*">
    <xsl:param name="tokens" as="element(fn:map)*"/>
    <xsl:for-each-group select="$tokens[not(matches(*[@key = 'text'][1], '^(\[_.*\]|&lt;\|.*\|>)$'))]"
      group-starting-with="*[matches(*[@key = 'text'][1], '^(\s|' || $whisper:ideograph || ')')]">
      <xsl:variable name="start" as="xs:decimal?" select="whisper:start(.)[. ge 0]"/>
      <xsl:variable name="end" as="xs:decimal?" select="max(current-group() ! whisper:end(.))[. gt 0]"/>
      <fn:map whisper:line="{whisper:line(.)}">
        <fn:string key="text">{string-join(current-group()/*[@key = 'text'])}</fn:string>
        <xsl:if test="exists($start) and exists($end)">
          <fn:number key="start">{$start}</fn:number>
          <fn:number key="end">{$end}</fn:number>
        </xsl:if>
        <xsl:for-each select="avg(current-group()/fn:number[@key = 'p'] ! lib:number(.))">
          <fn:number key="confidence">{round(., 6)}</fn:number>
        </xsl:for-each>
      </fn:map>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
