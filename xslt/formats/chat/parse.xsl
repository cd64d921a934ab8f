<?xml version="1.0" encoding="UTF-8"?>
<!--
  The records of a CHAT file as a tree, in no namespace:

    <file>
      <head>                            the headers that open the file
        <header-line name="@Begin"/>
      </head>
      <body>
        <prelude>…</prelude>            the lines, if any, between these and the first utterance
        <utterance>                     a main line, and the lines up to the next
          <main-line name="*CHI" speaker="CHI">more juice .<bullet start="420" end="1900"/></main-line>
          <dependent-line name="%com" speaker="CHI" lane="1">points</dependent-line>
          <header-line name="@G">picnic</header-line>
        </utterance>
      </body>
      <header-line name="@End"/>
    </file>

  Each line also has @id, which is that of its annotation, @line, and @gap if what follows its name is unusual.
  @lane counts the lines of one name in an utterance. A bullet has milliseconds and, if its spelling is unusual,
  the characters @before, @between and @after them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Before the times, old files name the recording; after them, a hyphen tells CLAN to play on. Text that was copied
    from CLAN's window has the dot that it shows in place of the control character.
  -->
  <xsl:variable name="chat:bullet" as="xs:string" static="yes"
    select="'( ?[␕•·](?:%(?:snd|mov):&quot;[^&quot;␕]*&quot;_)?0*)([0-9]+)(_0*)([0-9]+)(-?[␕•·])'"/>

  <xsl:variable name="chat:gem-names" as="xs:string+" select="'@G', '@Bg', '@Eg'"/>

  <xsl:function name="chat:parsed" as="document-node(element(file))">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="end" as="map(*)?" select="$records[last()][?name eq '@End'][not(?value)]"/>
    <xsl:variable name="before-end" as="map(*)*" select="subsequence($records, 1, count($records) - count($end))"/>
    <xsl:variable name="first-of-body" as="map(*)?"
      select="$before-end[not(starts-with(?name, '@')) or ?name = $chat:gem-names][1]"/>
    <xsl:variable name="head-size" as="xs:integer" select="($first-of-body?number - 1, count($before-end))[1]"/>
    <xsl:document>
      <file>
        <head>
          <xsl:apply-templates select="subsequence($before-end, 1, $head-size)" mode="chat:parse"/>
        </head>
        <body>
          <xsl:for-each-group select="subsequence($before-end, $head-size + 1)"
            group-starting-with=".[starts-with(?name, '*')]">
            <xsl:variable name="speaker" as="xs:string?" select="?name[starts-with(., '*')] ! substring(., 2)"/>
            <xsl:element name="{if ($speaker) then 'utterance' else 'prelude'}">
              <xsl:apply-templates select="current-group()" mode="chat:parse">
                <xsl:with-param name="speaker" select="$speaker"/>
                <xsl:with-param name="names" select="current-group()?name"/>
              </xsl:apply-templates>
            </xsl:element>
          </xsl:for-each-group>
        </body>
        <xsl:apply-templates select="$end" mode="chat:parse"/>
      </file>
    </xsl:document>
  </xsl:function>

  <!-- Makes an element of a record. In an utterance, a rule gets the $speaker, and the $names of all its records. -->
  <xsl:mode name="chat:parse" on-no-match="fail"/>

  <xsl:template match=".[starts-with(?name, '@')]" mode="chat:parse">
    <header-line>
      <xsl:call-template name="chat:line-attributes"/>
      <xsl:value-of select="?value"/>
    </header-line>
  </xsl:template>

  <xsl:template match=".[starts-with(?name, '*')]" mode="chat:parse">
    <xsl:param name="speaker" as="xs:string"/>
    <main-line speaker="{$speaker}">
      <xsl:call-template name="chat:line-attributes"/>
      <xsl:call-template name="chat:text-and-bullets"/>
    </main-line>
  </xsl:template>

  <xsl:template match=".[starts-with(?name, '%')]" mode="chat:parse">
    <xsl:param name="speaker" as="xs:string?"/>
    <xsl:param name="names" as="xs:string*"/>
    <dependent-line>
      <xsl:if test="$speaker">
        <xsl:attribute name="speaker" select="$speaker"/>
        <xsl:attribute name="lane" select="count(index-of(subsequence($names, 1, position()), ?name))"/>
      </xsl:if>
      <xsl:call-template name="chat:line-attributes"/>
      <xsl:call-template name="chat:text-and-bullets"/>
    </dependent-line>
  </xsl:template>

  <xsl:template name="chat:line-attributes">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:attribute name="id" select="'a' || ?number"/>
    <xsl:attribute name="line" select="?line"/>
    <xsl:attribute name="name" select="?name"/>
    <xsl:if test="?gap ne chat:usual-gap(?name, ?value)">
      <xsl:attribute name="gap" select="?gap"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="chat:text-and-bullets">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="marked" as="xs:string"
      select="if (contains(?value, '_')) then translate(?value, '•·', '␕␕') else ''"/>
    <xsl:choose>
      <xsl:when test="contains($marked, '␕')">
        <!-- The expression is slow to fail, so the search begins one character before the first mark. -->
        <xsl:variable name="start" as="xs:integer" select="string-length(substring-before($marked, '␕'))"/>
        <xsl:value-of select="substring(?value, 1, $start - 1)"/>
        <!-- The shadow attribute makes it a literal, which Saxon compiles only once. -->
        <xsl:analyze-string select="substring(?value, $start)" _regex="{{'{$chat:bullet}'}}">
          <xsl:matching-substring>
            <bullet start="{regex-group(2)}" end="{regex-group(4)}">
              <xsl:if test="regex-group(1) || regex-group(3) || regex-group(5) ne ' ␕_␕'">
                <xsl:attribute name="before" select="regex-group(1)"/>
                <xsl:attribute name="between" select="regex-group(3)"/>
                <xsl:attribute name="after" select="regex-group(5)"/>
              </xsl:if>
            </bullet>
          </xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:otherwise>{?value}</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A line as the place of a message. -->
  <xsl:function name="chat:place" as="map(*)">
    <xsl:param name="line" as="element()"/>
    <xsl:sequence select="map {'line': xs:integer($line/@line), 'text': string($line/@name)}"/>
  </xsl:function>

</xsl:stylesheet>
