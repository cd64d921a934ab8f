<?xml version="1.0" encoding="UTF-8"?>
<!-- What the writer asks of the renderer: CHAT's notation for all markup, told apart from the text that was typed. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
    <xsl:sequence select="'chat'"/>
  </xsl:function>

  <xsl:variable name="lib:convention-is-forced" as="xs:boolean" select="true()"/>
  <xsl:variable name="lib:marks-notation" as="xs:boolean" select="true()"/>

  <!-- Whether the text of a transcript is CHAT's notation already. Only CHAT gives a tier a name like "%mor@CHI". -->
  <xsl:function name="chat:is-notation" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element()?"/>
    <xsl:variable name="is-declared" as="xs:boolean"
      select="$tei/tei:teiHeader/tei:encodingDesc/tei:transcriptionDesc/upper-case(@ident) = 'CHAT'"/>
    <xsl:variable name="has-chat-tiers" as="xs:boolean"
      select="exists($tei/self::tei:TEI ! lib:categories(.)[matches(@n, '^%[a-z]{3,}@\S+$')])"/>
    <xsl:sequence select="$chat-text eq 'notation' or $chat-text eq 'auto' and ($is-declared or $has-chat-tiers)"/>
  </xsl:function>

  <xsl:template match="tei:anchor[@type = 'bullet'][@corresp][not(@synch)]" mode="ts:render" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- Control characters stand as their pictures until a line is printed. -->
  <xsl:template match="tei:hi[@rend = 'underline'][chat:is-notation(root()/*)]" mode="ts:render" as="node()*">
    <xsl:text>␂␁</xsl:text>
    <xsl:apply-templates mode="#current"/>
    <xsl:text>␂␂</xsl:text>
  </xsl:template>

  <!-- The tiers that have an item for each word need to know which word of the main tier a token has become. -->
  <xsl:template match="tei:w[chat:needs-token(.)] | tei:pc[chat:needs-token(.)]" mode="ts:render" priority="0">
    <chat:token ref="{generate-id()}"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:function name="chat:needs-token" as="xs:boolean">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="not($token/parent::tei:w or chat:is-notation(root($token)/*))"/>
  </xsl:function>

  <xsl:key name="chat:token" match="tei:w | tei:pc" use="generate-id()"/>

</xsl:stylesheet>
