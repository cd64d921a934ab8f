<?xml version="1.0" encoding="UTF-8"?>
<!-- The markup of words: their affixes, accents, lengthened sounds and other parts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match=".[?role eq 'word']" mode="notation:markup" priority="2.5">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:param name="language" as="xs:string?" tunnel="yes"/>
    <w>
      <xsl:attribute name="xml:id" select="$id || notation:name(.)"/>
      <xsl:variable name="affixes" as="map(*)*" select="?atoms[?role = ('prefix', 'suffix')]"/>
      <xsl:if test="exists($affixes) or exists(?codes)">
        <xsl:variable name="own" as="attribute()*" select="notation:affix-attributes($affixes, $notation:table, $language)"/>
        <xsl:sequence select="$own, notation:code-attributes(?codes, $own ! name())"/>
        <xsl:where-populated><xsl:attribute name="rend" select="$affixes?text"/></xsl:where-populated>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="empty(?atoms)">{?text}</xsl:when>
        <xsl:otherwise>
          <xsl:for-each-group select="?atoms" group-starting-with=".[?role eq 'accent']">
            <xsl:choose>
              <xsl:when test="?role eq 'accent'">
                <seg type="accentuated">
                  <xsl:sequence select="?symbol/@subtype"/>
                  <xsl:attribute name="rend" select="?text"/>
                  <xsl:call-template name="notation:sounds">
                    <xsl:with-param name="atoms" select="tail(current-group())"/>
                  </xsl:call-template>
                </seg>
              </xsl:when>
              <xsl:otherwise>
                <xsl:call-template name="notation:sounds">
                  <xsl:with-param name="atoms" select="current-group()"/>
                </xsl:call-template>
              </xsl:otherwise>
            </xsl:choose>
          </xsl:for-each-group>
        </xsl:otherwise>
      </xsl:choose>
    </w>
  </xsl:template>

  <!-- Capitals that follow each other are one accent, whatever anchors and lengthening stand between them. -->
  <xsl:template name="notation:sounds" as="node()*">
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:param name="accented" as="xs:boolean" select="false()"/>
    <xsl:variable name="sounds" as="map(*)*" select="notation:lengthened($atoms)"/>
    <xsl:for-each-group select="$sounds" group-adjacent="
      not($accented) and (?role eq 'capitals' or ?sound?role = 'capitals'
        or ?role = ('node', 'overlap') and (
          let $i := position()
          return $sounds[$i + 1] ! (?sound, .)[1]?role = 'capitals'
            and $sounds[$i - 1] ! (?sound, .)[1]?role = 'capitals'))">
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <seg type="accentuated"><xsl:apply-templates select="current-group()" mode="notation:markup"/></seg>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="current-group()" mode="notation:markup"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <!-- A lengthening takes the letter before it as its "sound". -->
  <xsl:function name="notation:lengthened" as="map(*)*">
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:for-each-group select="$atoms" group-starting-with=".[?role ne 'lengthening']">
      <xsl:variable name="sign" as="map(*)?" select="current-group()[2]"/>
      <xsl:choose>
        <xsl:when test="exists($sign) and ?role = ('letters', 'capitals')">
          <xsl:variable name="before" as="xs:string" select="replace(?text, '\P{M}\p{M}*$', '')"/>
          <xsl:sequence select="map:put(., 'text', $before)[$before],
            map:put($sign, 'sound', map:put(., 'text', substring(?text, string-length($before) + 1)))"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="current-group()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match=".[?role eq 'lengthening']" mode="notation:markup">
    <seg type="lengthened"
      n="{string-length(?text) idiv string-length($notation:table?symbols[@role = 'lengthening'][1]/@text)}">
      <xsl:apply-templates select="?sound" mode="#current"/>
    </seg>
  </xsl:template>

  <!-- A capital that would not come back from its small letter, such as İ, stays one. -->
  <xsl:template match=".[?role eq 'capitals']" mode="notation:markup">
    <xsl:text>{if (upper-case(lower-case(?text)) eq ?text) then lower-case(?text) else ?text}</xsl:text>
  </xsl:template>

  <xsl:template match=".[?role = ('prefix', 'suffix')]" mode="notation:markup"/>

  <xsl:template match=".[?role eq 'part']" mode="notation:markup">
    <xsl:variable name="frame" as="xs:string" select="?symbol/@text"/>
    <xsl:element name="{?symbol/@element}">
      <xsl:sequence select="?symbol/(@type, @subtype)"/>
      <xsl:call-template name="notation:sounds">
        <xsl:with-param name="atoms" select="
          notation:atoms(substring(?text, string-length(substring-before($frame, '{}')) + 1,
            string-length(?text) - string-length($frame) + 2))"/>
        <xsl:with-param name="accented" select="?symbol/@type = 'accentuated'"/>
      </xsl:call-template>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
