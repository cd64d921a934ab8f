<?xml version="1.0" encoding="UTF-8"?>
<!-- The markup of words: their affixes, accents, lengthened letters and other parts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match=".[?role eq 'word']" mode="parse:markup" priority="4">
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:param name="language" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="affixes" as="map(*)*" select="?atoms[?role = ('prefix', 'suffix')]"/>
    <w>
      <xsl:attribute name="xml:id" select="$id-prefix || parse:id-suffix(.)"/>
      <xsl:if test="exists($affixes) or exists(?codes[?symbol/@words or ?in-attribute])">
        <xsl:variable name="of-affixes" as="attribute()*"
          select="notation:affix-attributes($affixes, $table, $language)"/>
        <xsl:sequence select="$of-affixes, parse:code-attributes(?codes, $of-affixes ! name())"/>
        <xsl:where-populated><xsl:attribute name="rend" select="$affixes?text"/></xsl:where-populated>
      </xsl:if>
      <xsl:if test="$table?capitals = 'loud' and parse:is-loud(?text)">
        <xsl:attribute name="norm" select="lower-case(string-join(parse:atoms-of(.) ! parse:letters(., $table)))"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="empty(?atoms)">{?text}</xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="parse:with-accents(?atoms)" mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
    </w>
  </xsl:template>

  <!-- One capital is ordinary spelling. -->
  <xsl:function name="parse:is-loud" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '\p{Lu}\P{L}*\p{Lu}')"/>
  </xsl:function>

  <xsl:function name="parse:letters" as="xs:string*">
    <xsl:param name="atom" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="
      if ($atom?role eq 'part') then parse:part-atoms($atom, $table) ! parse:letters(., $table)
      else $atom[?role eq 'letters']?text"/>
  </xsl:function>

  <!-- The sign for an accent takes the atoms up to the next such sign as its "members". -->
  <xsl:function name="parse:with-accents" as="map(*)*">
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:for-each-group select="$atoms" group-starting-with=".[?role eq 'accent']">
      <xsl:variable name="members" as="map(*)*"
        select="current-group()[?role ne 'accent'] => parse:with-lengthening() => parse:with-capitals()"/>
      <xsl:sequence select="if (?role eq 'accent') then map:put(., 'members', $members) else $members"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Capitals that follow each other are one accent, whatever anchors and lengthening stand between them. -->
  <xsl:function name="parse:with-capitals" as="map(*)*">
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:for-each-group select="$atoms" group-adjacent="
      parse:is-capital(.) or ?role = ('node', 'overlap') and parse:is-between-capitals(position(), $atoms)">
      <xsl:sequence select="
        if (current-grouping-key()) then map {'role': 'accent', 'members': current-group()} else current-group()"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="parse:is-capital" as="xs:boolean">
    <xsl:param name="atom" as="map(*)?"/>
    <xsl:sequence select="$atom?role = 'capitals' or $atom?letter?role = 'capitals'"/>
  </xsl:function>

  <xsl:function name="parse:is-between-capitals" as="xs:boolean">
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:sequence select="parse:is-capital($atoms[$i - 1]) and parse:is-capital($atoms[$i + 1])"/>
  </xsl:function>

  <!-- A lengthening takes the "letter" before it, with that letter's combining marks. -->
  <xsl:function name="parse:with-lengthening" as="map(*)*">
    <xsl:param name="atoms" as="map(*)*"/>
    <xsl:for-each-group select="$atoms" group-starting-with=".[?role ne 'lengthening']">
      <xsl:variable name="lengthening" as="map(*)?" select="current-group()[2]"/>
      <xsl:choose>
        <xsl:when test="exists($lengthening) and ?role = ('letters', 'capitals')">
          <xsl:variable name="before" as="xs:string" select="replace(?text, '\P{M}\p{M}*$', '')"/>
          <xsl:variable name="letter" as="xs:string" select="substring(?text, string-length($before) + 1)"/>
          <xsl:if test="$before">
            <xsl:sequence select="map:put(., 'text', $before)"/>
          </xsl:if>
          <xsl:sequence select="map:put($lengthening, 'letter', map:put(., 'text', $letter))"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="current-group()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match=".[?role eq 'accent']" mode="parse:markup">
    <seg type="accentuated">
      <xsl:sequence select="?symbol/@subtype"/>
      <xsl:if test="?symbol">
        <xsl:attribute name="rend" select="?text"/>
      </xsl:if>
      <xsl:apply-templates select="?members" mode="#current"/>
    </seg>
  </xsl:template>

  <xsl:template match=".[?role eq 'lengthening']" mode="parse:markup">
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sign" as="xs:string" select="$table?by-role?lengthening[1]/@text"/>
    <seg type="lengthened" n="{string-length(?text) idiv string-length($sign)}">
      <xsl:apply-templates select="?letter" mode="#current"/>
    </seg>
  </xsl:template>

  <!-- A capital that would not come back from its small letter, such as İ, stays one. -->
  <xsl:template match=".[?role eq 'capitals']" mode="parse:markup">
    <xsl:text>{if (upper-case(lower-case(?text)) eq ?text) then lower-case(?text) else ?text}</xsl:text>
  </xsl:template>

  <!-- Affixes are attributes of their word. -->
  <xsl:template match=".[?role = ('prefix', 'suffix')]" mode="parse:markup"/>

  <!-- In a part that is an accent itself, capitals make no second one. -->
  <xsl:template match=".[?role eq 'part']" mode="parse:markup">
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:variable name="atoms" as="map(*)*" select="parse:part-atoms(., $table) => parse:with-lengthening()"/>
    <xsl:element name="{?symbol/@element}">
      <xsl:sequence select="?symbol/(@type, @subtype)"/>
      <xsl:apply-templates select="if (?symbol/@type = 'accentuated') then $atoms else parse:with-capitals($atoms)"
        mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:function name="parse:part-atoms" as="map(*)*">
    <xsl:param name="part" as="map(*)"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="frame" as="xs:string" select="$part?symbol/@text"/>
    <xsl:variable name="start" as="xs:integer" select="string-length(substring-before($frame, '{}')) + 1"/>
    <xsl:variable name="length" as="xs:integer"
      select="string-length($part?text) - string-length($frame) + string-length('{}')"/>
    <xsl:sequence select="parse:atoms(substring($part?text, $start, $length), $table?lexer)"/>
  </xsl:function>

</xsl:stylesheet>
