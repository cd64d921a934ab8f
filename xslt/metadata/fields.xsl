<?xml version="1.0" encoding="UTF-8"?>
<!--
  From what a record says to TEI. A field has a value, the @name of its column and a @kind from columns.xml. A kind that
  has no place of its own becomes a named field.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="values.xsl"/>

  <xsl:mode name="meta:fields" on-no-match="fail"/>

  <!-- Where two columns are of one kind, as "date" and "year" are, the first has the element. -->
  <xsl:function name="meta:fields" as="element(field)*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="all" as="element(fields)">
      <fields xmlns="" file="{$record?file}" line="{$record?line}">
        <xsl:apply-templates select="$record" mode="meta:fields">
          <xsl:with-param name="clues" select="$clues" tunnel="yes"/>
        </xsl:apply-templates>
      </fields>
    </xsl:variable>
    <xsl:for-each select="$all/field">
      <xsl:variable name="is-second" as="xs:boolean"
        select="@kind = $meta:single-kinds and @kind = preceding-sibling::field/@kind"/>
      <xsl:sequence select="if ($is-second) then meta:field('property', @name, .) else ."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:variable name="meta:single-kinds" as="xs:string+" select="tokenize('
    title date settlement region country locale activity duration licence persName sex role age birth birthplace')"/>

  <xsl:function name="meta:field" as="element(field)?">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:if test="meta:is-value($value)">
      <field xmlns="" kind="{$kind}" name="{normalize-space($name)}">{lib:stripped($value)}</field>
    </xsl:if>
  </xsl:function>

  <xsl:function name="meta:is-value" as="xs:boolean">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="not(normalize-space($value) = ('', '_', '-', '?', '...', 'NA', 'N/A', 'n/a', '#N/A'))"/>
  </xsl:function>

  <xsl:function name="meta:place-of" as="map(*)">
    <xsl:param name="field" as="element(field)"/>
    <xsl:sequence select="$field ! map {'file': ../@file, 'line': ../@line, 'text': @name || ' ' || lib:quoted(.)}"/>
  </xsl:function>

  <!-- As much of a header as the fields of a recording fill. -->
  <xsl:function name="meta:recording-header" as="element(tei:teiHeader)">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:variable name="parts" as="element()*">
      <xsl:apply-templates select="$fields[not(@kind = 'media')]" mode="meta:part"/>
    </xsl:variable>
    <xsl:variable name="places" as="element()*" select="
      $parts[self::tei:placeName], $parts[self::tei:settlement], $parts[self::tei:region], $parts[self::tei:country]"/>
    <teiHeader>
      <fileDesc>
        <titleStmt><xsl:sequence select="$parts[self::tei:title | self::tei:author | self::tei:respStmt]"/></titleStmt>
        <publicationStmt>
          <xsl:sequence select="$parts[self::tei:publisher]"/>
          <availability><xsl:sequence select="$parts[self::tei:licence]"/></availability>
        </publicationStmt>
        <notesStmt><xsl:sequence select="$parts[self::tei:note]"/></notesStmt>
        <sourceDesc><recordingStmt><xsl:sequence select="$parts[self::tei:recording]"/></recordingStmt></sourceDesc>
      </fileDesc>
      <encodingDesc><xsl:sequence select="$parts[self::tei:projectDesc]"/></encodingDesc>
      <profileDesc>
        <langUsage><xsl:sequence select="$parts[self::tei:language]"/></langUsage>
        <settingDesc>
          <setting>
            <xsl:sequence select="$parts[self::tei:date]"/>
            <placeName>
              <xsl:for-each select="$places">
                <xsl:text>{if (position() gt 1) then ', ' else ()}</xsl:text>
                <xsl:sequence select="if (self::tei:placeName) then text() else ."/>
              </xsl:for-each>
            </placeName>
            <xsl:sequence select="$parts[self::tei:locale | self::tei:activity]"/>
          </setting>
        </settingDesc>
      </profileDesc>
    </teiHeader>
  </xsl:function>

  <xsl:function name="meta:person" as="element(tei:person)">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:variable name="parts" as="node()*">
      <xsl:apply-templates select="$fields" mode="meta:part">
        <xsl:with-param name="is-of-speaker" select="true()"/>
      </xsl:apply-templates>
    </xsl:variable>
    <person>
      <xsl:sequence select="$parts[self::attribute()], $parts[self::*][not(self::tei:langKnown | self::tei:note)]"/>
      <langKnowledge><xsl:sequence select="$parts[self::tei:langKnown]"/></langKnowledge>
      <xsl:sequence select="$parts[self::tei:note]"/>
    </person>
  </xsl:function>

  <xsl:mode name="meta:part" on-no-match="fail"/>

  <xsl:template match="field" mode="meta:part" as="element(tei:note)">
    <note type="property" n="{@name}">{.}</note>
  </xsl:template>

  <xsl:template match="field[@kind = $meta:plain-kinds]" mode="meta:part" as="element()">
    <xsl:element name="{@kind}">
      <xsl:sequence select="@from, @to, text()"/>
    </xsl:element>
  </xsl:template>

  <xsl:variable name="meta:plain-kinds" as="xs:string+" select="tokenize('title author publisher settlement region
    country locale activity persName age occupation education residence nationality affiliation socecStatus')"/>

  <xsl:template match="field[@kind = 'comment']" mode="meta:part" as="element(tei:note)">
    <note type="comment">{.}</note>
  </xsl:template>

  <xsl:template match="field[@kind = 'place']" mode="meta:part" as="element(tei:placeName)">
    <placeName>{.}</placeName>
  </xsl:template>

  <!-- This is the field that CHAT's @Birthplace has. -->
  <xsl:template match="field[@kind = 'birthplace']" mode="meta:part" as="element(tei:note)">
    <note type="property" n="Birthplace">{.}</note>
  </xsl:template>

  <xsl:template match="field[@kind = 'transcriber']" mode="meta:part" as="element(tei:respStmt)">
    <respStmt><resp>transcriber</resp><name>{.}</name></respStmt>
  </xsl:template>

  <xsl:template match="field[@kind = 'project']" mode="meta:part" as="element(tei:projectDesc)">
    <projectDesc><p>{.}</p></projectDesc>
  </xsl:template>

  <xsl:template match="field[@kind = 'licence']" mode="meta:part" as="element(tei:licence)">
    <licence>
      <xsl:if test="matches(., '^https?://\S+$')">
        <xsl:attribute name="target" select="lib:uri(.)"/>
      </xsl:if>
      <xsl:value-of select="."/>
    </licence>
  </xsl:template>

  <xsl:template match="field[@kind = ('date', 'birth')]" mode="meta:part" as="element()">
    <xsl:variable name="date" as="xs:string?" select="meta:date(., @order)"/>
    <xsl:if test="not($date)">
      <xsl:sequence select="ts:inform('metadata-value', 'A date stays text, as it is not clear which day, month or year
        it is. A date such as 2021-05-03 is clear.', meta:place-of(.))"/>
    </xsl:if>
    <xsl:element name="{@kind}">
      <xsl:if test="$date">
        <xsl:attribute name="when" select="$date"/>
      </xsl:if>
      <xsl:sequence select="@precision, text()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="field[@kind = 'duration'][exists(meta:duration(.))]" mode="meta:part"
    as="element(tei:recording)">
    <recording dur="{meta:duration(.)}"/>
  </xsl:template>

  <xsl:template match="field[@kind = 'role']" mode="meta:part" as="attribute(role)">
    <xsl:attribute name="role" select="lib:token(.)"/>
  </xsl:template>

  <xsl:template match="field[@kind = 'sex']" mode="meta:part" as="attribute(sex)?">
    <xsl:if test=". = ('0', '1', '2')">
      <xsl:sequence select="ts:warn('metadata-value', 'A number for a sex is read as in ISO 5218, where 1 is male, 2 is
        female and 0 is not known.', meta:place-of(.))"/>
    </xsl:if>
    <xsl:for-each select="meta:sex(.)">
      <xsl:attribute name="sex" select="."/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@kind = ('language', 'L1', 'L2')]" mode="meta:part" as="element()*">
    <xsl:param name="is-of-speaker" as="xs:boolean" select="false()"/>
    <xsl:variable name="field" as="element(field)" select="."/>
    <xsl:for-each select="meta:languages(.)">
      <xsl:variable name="tag" as="xs:string?" select="meta:language-tag(.)"/>
      <xsl:element name="{if ($is-of-speaker) then 'langKnown' else 'language'}">
        <xsl:attribute name="{if ($is-of-speaker) then 'tag' else 'ident'}" select="($tag, 'und')[1]"/>
        <xsl:if test="$field/@kind ne 'language'">
          <xsl:attribute name="level" select="$field/@kind"/>
        </xsl:if>
        <xsl:value-of select="if ($tag) then () else ."/>
      </xsl:element>
      <xsl:if test="not($tag)">
        <xsl:sequence select="ts:inform('metadata-value', 'The language ' || lib:quoted(.) || ' keeps its name, and has
          the tag &quot;und&quot;. Give its code of ISO 639.', meta:place-of($field))"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
