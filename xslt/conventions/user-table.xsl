<?xml version="1.0" encoding="UTF-8"?>
<!-- The user's additions to a convention. What cannot work is refused, and what has no effect draws a warning. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The path or URI of a table with your project's own letters, events and symbols, which extend or
    replace those of the convention. See docs/reference/conventions.md.</xd:desc></xd:doc>
  <xsl:param name="convention-table" as="xs:string?" select="()"/>

  <xd:doc><xd:desc>Your convention table. By default it is read from the file that the parameter convention-table
    names.</xd:desc></xd:doc>
  <xsl:variable name="ts:convention-table" as="element(ts:convention)?">
    <xsl:if test="exists($convention-table)">
      <xsl:variable name="table" as="element(ts:convention)?"
        select="lib:file-uri($convention-table)[doc-available(.)] ! doc(.)/ts:convention"/>
      <xsl:sequence select="if ($table) then $table
        else parse:refuse-table('It cannot be read, or its root is not convention in the namespace urn:tei-spoken.')"/>
    </xsl:if>
  </xsl:variable>

  <!-- The same, once it has been checked. -->
  <xsl:variable name="parse:user-table" as="element(ts:convention)?">
    <xsl:for-each select="$ts:convention-table/ts:symbol[not(parse:is-usable(.))]">
      <xsl:sequence select="parse:refuse-table(
        'The symbol ' || lib:quoted(@name) || ' needs a name, a known role, and what that role asks for.')"/>
    </xsl:for-each>
    <xsl:variable name="unknown" as="xs:string*">
      <xsl:apply-templates select="$ts:convention-table/(@*, node())" mode="parse:unknown"/>
    </xsl:variable>
    <xsl:sequence select="
      ts:warn('unknown-in-table', 'The convention table has something that is not known here, and has no effect.',
        $unknown),
      $ts:convention-table"/>
  </xsl:variable>

  <xsl:function name="parse:refuse-table" as="item()*">
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="
      ts:fail('bad-parameter', 'The convention table is unusable. ' || $reason, $convention-table)"/>
  </xsl:function>

  <xsl:function name="parse:report-unused-table" as="empty-sequence()">
    <xsl:if test="$parse:user-table">
      <xsl:sequence select="ts:warn('unused-table', 'The convention table has no effect, as nothing is parsed: no
        convention applies, or no utterance is without tokens.', string($convention-table))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="parse:is-usable" as="xs:boolean">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:variable name="suits-its-role" as="xs:boolean">
      <xsl:apply-templates select="$symbol" mode="parse:suits-its-role"/>
    </xsl:variable>
    <xsl:sequence select="$symbol/@name and $suits-its-role"/>
  </xsl:function>

  <!-- Whether a symbol has the attributes that its role asks for. -->
  <xsl:mode name="parse:suits-its-role" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="ts:symbol" mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="false()"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = 'none']" mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="true()"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = ('pc', 'word', 'joiner')]" mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="@text or @pattern"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = ('pause', 'gap', 'event', 'end', 'alternative', 'lengthening', 'accent')]"
    mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="parse:has-spelling(.)"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = ('prefix', 'suffix', 'overlap', 'mark')]" mode="parse:suits-its-role"
    as="xs:boolean">
    <xsl:sequence select="parse:has-spelling(.) and @type"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = ('open', 'close')]" mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="parse:has-spelling(.) and (@type or @element)"/>
  </xsl:template>

  <xsl:template match="ts:symbol[@role = 'part']" mode="parse:suits-its-role" as="xs:boolean">
    <xsl:sequence select="string(@text) and @element"/>
  </xsl:template>

  <!-- A symbol needs a text to be written and, if that has a value, a pattern to be read. -->
  <xsl:function name="parse:has-spelling" as="xs:boolean">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:sequence select="string($symbol/@text) and ($symbol/@pattern or not(contains($symbol/@text, '{}')))"/>
  </xsl:function>

  <!-- Names each node of the table that nothing reads. Only our own tables can have @extends and @declared-as. -->
  <xsl:mode name="parse:unknown" on-no-match="deep-skip"/>

  <xsl:template match="ts:convention/(ts:letters | ts:events | ts:symbol)" mode="parse:unknown" as="xs:string*">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <xsl:template mode="parse:unknown" as="empty-sequence()" match="ts:convention/(
    @ident | @version | @unit | @unended | @undivided | @end-signs | @capitals | @lines | @single)"/>

  <xsl:template mode="parse:unknown" as="empty-sequence()" match="ts:symbol/(
    @name | @role | @text | @pattern | @type | @subtype | @element | @desc | @speaker | @decimal | @fraction
    | @syllable | @between | @quote | @paired | @alone | @scope | @words | @attribute
    | @in-word | @before-words | @whole-word | @trailing | @near | @padded)"/>

  <xsl:template match="ts:events/@element | @xml:* | @xsi:*" mode="parse:unknown" as="empty-sequence()"/>

  <xsl:template match="@*" mode="parse:unknown" as="xs:string">
    <xsl:text>the attribute {name()} of {local-name(..), ../@name ! lib:quoted(.)}</xsl:text>
  </xsl:template>

  <xsl:template match="ts:*" mode="parse:unknown" as="xs:string">
    <xsl:text>the element {name()} in {local-name(..)}</xsl:text>
  </xsl:template>

  <xsl:template match="*" mode="parse:unknown" as="xs:string">
    <xsl:text>the element {name()}, which is not in the namespace urn:tei-spoken</xsl:text>
  </xsl:template>

  <xsl:template match="(ts:convention | ts:symbol)/text()[normalize-space()]" mode="parse:unknown" as="xs:string">
    <xsl:text>the text {lib:quoted(.)} in {local-name(..), ../@name ! lib:quoted(.)}</xsl:text>
  </xsl:template>

</xsl:stylesheet>
