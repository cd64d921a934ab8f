<?xml version="1.0" encoding="UTF-8"?>
<!--
  NIST's RTTM, which says who spoke when, to ISO 24624 TEI. Each further recording is a file beside the result.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.rttm -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:rttm="urn:tei-spoken:private:rttm"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/nist/reader.xsl"/>
  <xsl:include href="records.xsl"/>

  <xd:doc><xd:desc>Turns each "record", a line of RTTM with its fields as attributes, into an annotation of the
    score.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-rttm" on-no-match="fail"/>

  <xsl:template name="xsl:initial-template" as="node()*">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="element()*" select="nist:lines($text, rttm:record#1)"/>
    <xsl:sequence select="nist:report-unread($lines, $rttm:layout, ()), lib:report-controls($text)"/>
    <xsl:sequence select="ts:warn('spaced-name', 'A line has more than ten fields; the name of its speaker is taken to
      have spaces.', $lines[contains(@speaker, ' ')] ! nist:place(.))"/>
    <xsl:call-template name="nist:transcripts">
      <xsl:with-param name="format" select="'rttm'"/>
      <xsl:with-param name="lines" select="$lines"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A tier for each speaker, channel and type. That of the turns comes first, and the words depend on it. -->
  <xsl:template name="nist:tiers" as="element()*">
    <xsl:param name="records" as="element(record)*"/>
    <xsl:variable name="timed" as="element(record)*" select="$records[@start]"/>
    <xsl:variable name="on-several" as="xs:string*" select="nist:on-several-channels($timed)"/>
    <xsl:for-each-group select="$records" group-by="@speaker">
      <person xmlns="http://www.tei-c.org/ns/1.0">
        <xsl:attribute name="xml:id" select="rttm:person-id(.)"/>
        <xsl:attribute name="n" select="@speaker"/>
        <xsl:sequence select="rttm:speaker-kind(.)/(@sex, @age)"/>
      </person>
    </xsl:for-each-group>
    <xsl:for-each-group select="$timed" group-by="string(@speaker), @channel" composite="yes">
      <xsl:variable name="name" as="xs:string" select="nist:tier-name(., string(@speaker) = $on-several)"/>
      <xsl:variable name="id" as="xs:string" select="'tier' || position()"/>
      <xsl:variable name="turns-id" as="xs:string?" select="if (current-group()/@type = 'SPEAKER') then $id else ()"/>
      <xsl:for-each-group select="current-group()" group-by="@type">
        <xsl:sort select="@type ne 'SPEAKER'"/>
        <xsl:call-template name="rttm:tier">
          <xsl:with-param name="records" select="current-group()"/>
          <xsl:with-param name="id" select="if (position() eq 1) then $id else $id || '.' || position()"/>
          <xsl:with-param name="name" select="if (@type eq 'SPEAKER') then $name else $name || ': ' || @type"/>
          <xsl:with-param name="turns-id" select="$turns-id"/>
        </xsl:call-template>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template name="rttm:tier" as="element(ts:tier)+">
    <xsl:context-item as="element(record)" use="required"/>
    <xsl:param name="records" as="element(record)+"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="turns-id" as="xs:string?"/>
    <xsl:variable name="types" as="xs:string*"
      select="@type[. ne 'SPEAKER'] ! ('RTTM ' || .), nist:channel-type(@channel)"/>
    <ts:tier id="{$id}" name="{$name}" line="{@line}">
      <xsl:where-populated>
        <xsl:attribute name="speaker" select="if (@speaker) then rttm:person-id(.) else ()"/>
        <xsl:attribute name="type" select="$types" separator=", "/>
      </xsl:where-populated>
      <xsl:apply-templates select="." mode="rttm:role">
        <xsl:with-param name="turns-id" select="$turns-id"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$records" mode="ts:from-rttm"/>
    </ts:tier>
    <xsl:sequence select="nist:field-tiers(
      $records ! ((@spelling, @subtype, @confidence, @look-ahead) except rttm:value(.)), $id, $name)"/>
  </xsl:template>

  <xsl:template match="record" mode="ts:from-rttm" as="element(ts:annotation)">
    <ts:annotation>
      <xsl:call-template name="nist:placing"/>
      <xsl:value-of select="rttm:value(.)"/>
    </ts:annotation>
  </xsl:template>

  <!-- A turn is an utterance without words. -->
  <xsl:function name="rttm:value" as="attribute()?">
    <xsl:param name="record" as="element(record)"/>
    <xsl:sequence select="$record[@type ne 'SPEAKER'] ! (if (@type eq 'LEXEME') then @spelling else @subtype)"/>
  </xsl:function>

  <!-- The attributes that say what a tier of records of this type holds. -->
  <xsl:mode name="rttm:role" on-no-match="fail"/>

  <xsl:template match="record[@type = 'SPEAKER']" mode="rttm:role" as="attribute()+">
    <xsl:attribute name="role" select="'speech'"/>
  </xsl:template>

  <xsl:template match="record[@type = 'LEXEME']" mode="rttm:role" as="attribute()+">
    <xsl:param name="turns-id" as="xs:string?"/>
    <xsl:attribute name="role" select="if ($turns-id) then 'annotation' else 'speech'"/>
    <xsl:attribute name="kind" select="'word'"/>
    <xsl:if test="$turns-id">
      <xsl:attribute name="parent" select="$turns-id"/>
      <xsl:attribute name="relation" select="'inclusion'"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="record[@type = ('NON-LEX', 'NON-SPEECH')]" mode="rttm:role" as="attribute()">
    <xsl:attribute name="role" select="if (@type eq 'NON-LEX' and @speaker) then 'vocal' else 'incident'"/>
  </xsl:template>

  <xsl:template match="record" mode="rttm:role" as="attribute()+">
    <xsl:attribute name="role" select="'annotation'"/>
    <xsl:attribute name="kind" select="'none'"/>
  </xsl:template>

  <!-- The writer knows by its type whether an instant has 0 or <NA> for its duration. -->
  <xsl:template match="@type" mode="nist:habit" as="attribute()?">
    <xsl:if test="exists(../@duration) eq (. = $rttm:instant-types)">
      <xsl:attribute name="has-duration" select="exists(../@duration)"/>
    </xsl:if>
  </xsl:template>

  <!-- SPKR-INFO is said by the person. -->
  <xsl:template match="record[@type = 'SPKR-INFO'][@subtype = rttm:speaker-kind(.)/@subtype]" mode="nist:untimed"
    as="element(record)">
    <record ref="#{rttm:person-id(.)}">
      <xsl:sequence select="@* except (@id, @recording, @speaker, @subtype)"/>
    </record>
  </xsl:template>

  <xsl:function name="rttm:speaker-kind" as="element(kind)?">
    <xsl:param name="record" as="element(record)"/>
    <xsl:variable name="subtype" as="xs:string?" select="rttm:speaker($record)?subtype"/>
    <xsl:sequence select="$rttm:speaker-kinds[@subtype = $subtype]"/>
  </xsl:function>

  <xsl:function name="rttm:person-id" as="xs:string">
    <xsl:param name="record" as="element(record)"/>
    <xsl:sequence select="'SPK' || rttm:speaker($record)?number"/>
  </xsl:function>

  <xsl:function name="rttm:speaker" as="map(*)?">
    <xsl:param name="record" as="element(record)"/>
    <xsl:sequence select="$record ! rttm:speakers(..)(@recording || ' ' || @speaker)"/>
  </xsl:function>

  <!-- By recording and name, the "number" of each speaker, and the "subtype" of the first SPKR-INFO about them. -->
  <xsl:function name="rttm:speakers" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="file" as="element(file)"/>
    <xsl:map>
      <xsl:for-each-group select="$file/record" group-by="@recording">
        <xsl:for-each-group select="current-group()" group-by="@speaker">
          <xsl:map-entry key="@recording || ' ' || @speaker" select="map {
            'number': position(), 'subtype': current-group()[@type eq 'SPKR-INFO'][1]/@subtype ! string()}"/>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
