<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader keeps of a basic transcription. All else is reported (lib/base/leftovers.xsl). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A user's rule may take an element that ours do not. So it is reported here, and not by the rules below. -->
  <xsl:template match="*" mode="ts:from-exmaralda" priority="-1">
    <xsl:sequence select="lib:report-leftovers(lib:leftover(., 'unknown-markup', 'is left out'))"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" priority="-1" match="
    (basic-transcription | head | meta-information | speakertable | speaker | ud-meta-information
    | ud-speaker-information | languages-used | l1 | l2 | basic-body | common-timeline)/*"/>

  <xsl:template mode="lib:subtract" match="
    /basic-transcription | /*/head | head/meta-information | meta-information/ud-meta-information
    | meta-information/referenced-file | /*/basic-body | common-timeline/tli | tier/ud-tier-information">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" match="
    head/speakertable | speakertable/speaker | speaker/(sex[1] | languages-used | l1 | l2 | ud-speaker-information)
    | (languages-used | l1 | l2)/language">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <!-- These are read as their string values. -->
  <xsl:template mode="lib:subtract" match="
    meta-information/(project-name | transcription-name[1] | transcription-convention | comment)
    | speaker/(abbreviation[1] | comment)
    | (meta-information | speaker | ud-meta-information | ud-speaker-information)/ud-information">
    <xsl:apply-templates select="@*" mode="#current"/>
    <xsl:sequence select="* ! lib:leftover(., 'unknown-markup', 'is read as plain text')"/>
  </xsl:template>

  <xsl:template match="tier/event" mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <!-- Most of a file is events and timeline items with nothing more than they need, and these are passed by. -->
  <xsl:template match="basic-body/tier" mode="lib:subtract">
    <xsl:apply-templates mode="#current"
      select="@*, *[* or @*[3] or not(self::event and @start and @end)], text()[normalize-space()]"/>
  </xsl:template>

  <xsl:template match="basic-body/common-timeline" mode="lib:subtract">
    <xsl:apply-templates mode="#current"
      select="@*, tli[node() or @*[3] or not(@id and @time)], text()[normalize-space()]"/>
  </xsl:template>

  <xsl:template mode="lib:subtract" match="
    /*/@Id | referenced-file/@url | ud-information/@attribute-name | speaker/@id | sex/@value
    | language/@lang | language[not(@lang)]/@xml:lang | tli/(@id | @time | @type | @bookmark)
    | tier/(@id | @speaker | @category | @type | @display-name) | event/(@start | @end | @medium | @url)"/>

  <!-- These go to xenoData whole. -->
  <xsl:template match="(ud-tier-information | event)/ud-information" mode="lib:subtract"/>

</xsl:stylesheet>
