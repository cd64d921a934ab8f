<?xml version="1.0" encoding="UTF-8"?>
<!-- What a text says about itself: its title and other fields, its writing systems and its recordings. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="flex:shape-of-text" as="element(interlinear-text)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:kept($tei, 'flextext')[self::interlinear-text][1]"/>
  </xsl:function>

  <xsl:variable name="flex:text-fields" as="xs:string+" select="tokenize('
    title title-abbreviation source comment description text-is-translation genre date-created date-modified')"/>

  <xsl:function name="flex:is-field" as="xs:boolean">
    <xsl:param name="note" as="element(tei:note)"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$note/ancestor::tei:TEI[1]"/>
    <xsl:variable name="types" as="xs:string*" select="
      if (flex:is-from-flex($tei)) then ($flex:text-fields, flex:shape-of-text($tei)/item ! string(@type))
      else $flex:text-fields[. ne 'comment']"/>
    <xsl:sequence select="$note/@type = 'property' and $note/@n = $types"/>
  </xsl:function>

  <!-- FLEx has one comment for a text, which takes all the fields that it has no other place for. -->
  <xsl:function name="flex:text-items" as="element(item)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="shape" as="element()?" select="flex:shape-of-text($tei)"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <xsl:variable name="fields" as="element()*" select="$notes[flex:is-field(.)]"/>
    <xsl:variable name="remarks" as="xs:string*" select="
      ($notes except $fields)[normalize-space()] ! string-join((self::*[@type = 'property']/@n, .), ': ')"/>
    <xsl:variable name="items" as="map(*)*">
      <xsl:if test="flex:title($tei) or $shape/item/@type = 'title'">
        <xsl:sequence select="map {'type': 'title', 'text': flex:title($tei)}"/>
      </xsl:if>
      <xsl:sequence select="$fields ! map {'type': string(@n), 'text': string(), 'tag': @xml:lang}"/>
      <xsl:sequence select="flex:fields-in-tiers($tei)"/>
      <xsl:if test="exists($remarks)">
        <xsl:sequence select="map {'type': 'comment', 'text': string-join($remarks, '; ')}"/>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:for-each-group select="$items" group-by="?type">
        <xsl:variable name="shapes" as="element()*" select="$shape/item[string(@type) eq current-grouping-key()]"/>
        <xsl:sequence select="current-group() ! map:put(., 'shape', subsequence($shapes, position(), 1))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="$placed">
      <xsl:sort select="flex:place-in-shape(?shape, $shape)"/>
      <xsl:variable name="tag" as="xs:string?" select="?tag"/>
      <xsl:variable name="language" as="xs:string"
        select="(?shape/@lang[empty($tag) or lib:language-tag(.) = $tag], $tag, $flex:analysis-language)[1]"/>
      <xsl:sequence select="flex:item(map:put(., 'language', $language))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- FLEx lists its texts by their titles, so one from elsewhere is called after its file if it has none. -->
  <xsl:function name="flex:title" as="xs:string">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="own" as="xs:string"
      select="string(($tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:title)[1])"/>
    <xsl:sequence select="
      if ($own or flex:is-from-flex($tei) or flex:fields-in-tiers($tei)?type = 'title') then $own
      else string(lib:stem($source-name))"/>
  </xsl:function>

  <!-- ELAN has the fields of a text in tiers such as "interlinear-text-title-en". Each map also has its "node". -->
  <xsl:function name="flex:fields-in-tiers" as="map(*)*" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="pattern" as="xs:string"
      select="'^(.*_)?interlinear-text-(title-abbreviation|text-is-translation|[a-z]+)-(.+)$'"/>
    <xsl:for-each select="lib:categories($tei)[matches(@n, $pattern)][lib:tier-term(., 'role') = 'annotation']">
      <xsl:variable name="name" as="xs:string" select="@n"/>
      <xsl:sequence select="lib:carriers(lib:layers-by-tier($tei)(@xml:id))[normalize-space()][1] ! map {
        'type': replace($name, $pattern, '$2'), 'tag': replace($name, $pattern, '$3'),
        'text': lib:token-text(.), 'node': .}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- FLEx asks the user to add each listed writing system, so another tool's is listed only if it is used. -->
  <xsl:function name="flex:languages" as="element(languages)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="content" as="element()+"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'flextext')[self::language]"/>
    <xsl:variable name="declared" as="xs:string*" select="
      if (flex:is-from-flex($tei)) then lib:languages($tei) ! string((lib:spelled-language(@ident), @ident)[1])
      else ()"/>
    <xsl:variable name="items" as="element(item)*"
      select="if (flex:shape-of-text($tei)) then () else $content/descendant-or-self::item"/>
    <xsl:variable name="vernacular" as="xs:string*" select="distinct-values($items[@type = 'txt'] ! string(@lang))"/>
    <xsl:where-populated>
      <languages>
        <xsl:for-each select="distinct-values(($declared, $vernacular, $items ! string(@lang)))">
          <language lang="{.}">
            <xsl:if test=". = $vernacular">
              <xsl:attribute name="vernacular" select="true()"/>
            </xsl:if>
            <xsl:sequence select="$kept[@lang = current()][1]/@*"/>
          </language>
        </xsl:for-each>
      </languages>
    </xsl:where-populated>
  </xsl:function>

  <!-- The recordings take the places and guids of those that the text had. $number is that of the text. -->
  <xsl:function name="flex:media-files" as="element(media-files)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="lists" as="element()*" select="flex:shape-of-text($tei)/media-files"/>
    <xsl:variable name="media" as="element(media)*">
      <xsl:for-each select="lib:media($tei)">
        <xsl:variable name="kept" as="element()?" select="subsequence($lists/media, position(), 1)"/>
        <media guid="{flex:made-guid(string-join(($number, position(), flex:title($tei), @url), ' '))}"
          location="{if ($kept) then lib:location(@url) else @url}">
          <xsl:sequence select="$kept/@*"/>
        </media>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="$lists">
      <xsl:variable name="rest" as="element()*" select="subsequence($media, count(preceding-sibling::*/media) + 1)"/>
      <media-files>
        <xsl:sequence select="@*, if (position() eq last()) then $rest else subsequence($rest, 1, count(media))"/>
      </media-files>
    </xsl:for-each>
    <xsl:if test="$media and not($lists)">
      <media-files offset-type="milliseconds"><xsl:sequence select="$media"/></media-files>
    </xsl:if>
  </xsl:function>

  <!-- The same seed always gives the same guid: four hashes of it, with different multipliers. -->
  <xsl:function name="flex:made-guid" as="xs:string">
    <xsl:param name="seed" as="xs:string"/>
    <xsl:variable name="hashes" as="xs:integer+" select="
      for $multiplier in (16777619, 65599, 1000003, 92821)
      return fold-left(string-to-codepoints($seed), 2166136261,
        function ($hash, $code) {($hash + $code) * $multiplier mod 4294967291})"/>
    <xsl:variable name="digits" as="xs:string*" select="
      for $hash in $hashes, $divisor in (1, 16, 256, 4096, 65536, 1048576, 16777216, 268435456)
      return substring('0123456789abcdef', $hash idiv $divisor mod 16 + 1, 1)"/>
    <xsl:sequence select="replace(string-join($digits), '(.{8})(.{4}).(.{3}).(.{3})(.{12})', '$1-$2-8$3-a$4-$5')"/>
  </xsl:function>

</xsl:stylesheet>
