<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the passages of the body in order, and prints their lines. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:body-lines" as="xs:string*">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="lines" as="element(line)*" select="chat:in-order($body) ! line"/>
    <xsl:variable name="order" as="map(xs:string, xs:integer)"
      select="map:merge($file?layout[self::order] ! tokenize(@ids) ! map:entry(., position()))"/>
    <xsl:variable name="unpaired" as="element(long-event)*" select="chat:unpaired($lines ! long-event)"/>
    <!-- A line that the source did not have stays with the one before it. -->
    <xsl:for-each-group select="$lines" group-starting-with="line[map:contains($order, string(@ref))]">
      <xsl:sort select="$order(string(@ref))"/>
      <xsl:apply-templates select="current-group()" mode="chat:print">
        <xsl:with-param name="file" select="$file" tunnel="yes"/>
        <xsl:with-param name="unpaired" select="$unpaired" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The order is that of time, unless every passage is @in-order already. -->
  <xsl:function name="chat:in-order" as="element(passage)*">
    <xsl:param name="body" as="element(body)"/>
    <xsl:sequence select="
      if ($body/passage[not(@in-order)]) then sort($body/passage, (), function ($each) {xs:decimal($each/@place)})
      else $body/passage"/>
  </xsl:function>

  <!-- The marks that begin a long event which nothing ends, or the reverse. -->
  <xsl:function name="chat:unpaired" as="element(long-event)*">
    <xsl:param name="marks" as="element(long-event)*"/>
    <xsl:for-each-group select="$marks" group-by="substring(., 3)">
      <xsl:for-each-group select="current-group()" group-starting-with="*[starts-with(., '&amp;{')]">
        <xsl:variable name="is-pair" as="xs:boolean" select="starts-with(., '&amp;{') and current-group()[2]"/>
        <xsl:sequence select="subsequence(current-group(), if ($is-pair) then 3 else 1)"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="chat:print" on-no-match="fail"/>

  <xsl:template match="line" mode="chat:print" as="xs:string">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:apply-templates mode="#current"/>
    </xsl:variable>
    <xsl:variable name="text" as="xs:string" select="string-join($parts)"/>
    <xsl:choose>
      <xsl:when test="@made">
        <xsl:sequence select="chat:line(@name, chat:closed-up($text), ())"/>
      </xsl:when>
      <xsl:when test="$file?native">
        <xsl:variable name="gap" as="xs:string?" select="lib:kept($file?tei, 'chat', @ref)[self::line][1]/@gap"/>
        <xsl:sequence select="chat:line(chat:with-controls(@name), $text, $gap)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="chat:line(@name, normalize-space($text), ())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="text()" mode="chat:print" as="xs:string">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="if ($file?native or $file?notation) then chat:with-controls(.) else string()"/>
  </xsl:template>

  <xsl:template match="bullet" mode="chat:print" as="xs:string">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="space" as="xs:string" select="if ($file?native and not(../@made)) then '' else ' '"/>
    <xsl:sequence select="' ' || $chat:bullet-mark || @start || '_' || @end || $chat:bullet-mark || $space"/>
  </xsl:template>

  <xsl:template match="bullet[@before]" mode="chat:print" as="xs:string">
    <xsl:sequence select="chat:with-controls(@before || @start || @between || @end || @after)"/>
  </xsl:template>

  <xsl:template match="long-event" mode="chat:print" as="xs:string">
    <xsl:param name="unpaired" as="element()*" tunnel="yes"/>
    <xsl:sequence select="if (. intersect $unpaired) then '&amp;=' || substring-after(., '=') else string()"/>
  </xsl:template>

  <xsl:template match="change" mode="chat:print" as="empty-sequence()"/>

  <!-- No XML 1.0 stylesheet can spell control characters, and XML 1.1 is beyond many tools that read stylesheets. -->
  <xsl:variable name="chat:control-codes" as="xs:integer+" select="1 to 8, 11, 12, 14 to 31"/>
  <xsl:variable name="chat:pictures" as="xs:string" select="codepoints-to-string($chat:control-codes ! (. + 9216))"/>
  <xsl:variable name="chat:controls" as="xs:string" select="string(parse-xml('&lt;?xml version=&quot;1.1&quot;?>&lt;c>'
    || string-join($chat:control-codes ! ('&amp;#' || . || ';')) || '&lt;/c>'))"/>
  <xsl:variable name="chat:bullet-mark" as="xs:string" select="chat:with-controls('␕')"/>

  <xsl:function name="chat:with-controls" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (matches($text, '[&#x2400;-&#x241F;]')) then translate($text, $chat:pictures, $chat:controls) else $text"/>
  </xsl:function>

  <!-- A finished line. $gap is what the source had after the name, if that was unusual. -->
  <xsl:function name="chat:line" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="gap" as="xs:string?"/>
    <xsl:variable name="fitting" as="xs:string?" select="$gap[not($value) or matches(., '[:\t]')]"/>
    <xsl:variable name="line" as="xs:string" select="$name || ($fitting, chat:usual-gap($name, $value))[1] || $value"/>
    <xsl:sequence select="translate($line, '&#10;&#13;', '  ') || '&#10;'"/>
  </xsl:function>

</xsl:stylesheet>
