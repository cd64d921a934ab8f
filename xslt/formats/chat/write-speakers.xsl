<?xml version="1.0" encoding="UTF-8"?>
<!-- The speakers: their codes, and what @Participants, @ID and other headers say of them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="write-details.xsl"/>

  <!-- Every utterance needs a speaker, and every file a participant. -->
  <xsl:function name="chat:persons" as="element(tei:person)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="speech" as="element(ts:tier)*"/>
    <xsl:param name="faithful" as="xs:boolean"/>
    <xsl:sequence select="lib:persons($tei)[@xml:id]"/>
    <xsl:for-each select="$speech[empty(lib:speaker(.))][ts:annotation]">
      <tei:person><xsl:attribute name="xml:id" select="@id"/></tei:person>
    </xsl:for-each>
    <xsl:if test="not(lib:persons($tei)/@xml:id or $speech/ts:annotation or $faithful)">
      <tei:person xml:id="nobody"/>
    </xsl:if>
  </xsl:function>

  <!-- A code for each person, by id. Those whose names can be codes choose first. -->
  <xsl:function name="chat:codes" as="map(xs:string, xs:string)">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="faithful" as="xs:boolean"/>
    <xsl:variable name="legal" as="xs:string"
      select="if ($faithful) then '^[^:\s]([^:\t\n\r]*[^:\s])?$' else '^[A-Z0-9][A-Z0-9_-]{0,6}$'"/>
    <xsl:iterate select="$persons[matches(@n, $legal)], $persons[not(matches(@n, $legal))]">
      <xsl:param name="codes" as="map(xs:string, xs:string)" select="map {}"/>
      <xsl:on-completion select="$codes"/>
      <xsl:variable name="wanted" as="xs:string" select="if (matches(@n, $legal)) then @n else chat:abbreviated(@n)"/>
      <xsl:next-iteration>
        <xsl:with-param name="codes" select="map:put($codes, string(@xml:id), chat:free($wanted, $codes?*))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The first three letters of a name, and the number that it ends in. -->
  <xsl:function name="chat:abbreviated" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:variable name="letters" as="xs:string" select="upper-case(chat:ascii($name))"/>
    <xsl:sequence select="
      if (matches($letters, '[0-9]$')) then replace($letters, '^([A-Z]{0,3}).*?([0-9]{1,4})$', '$1$2')
      else (substring($letters, 1, 3)[.], 'SPK')[1]"/>
  </xsl:function>

  <xsl:function name="chat:ascii" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="replace(normalize-unicode($name, 'NFKD'), '[^A-Za-z0-9]', '')"/>
  </xsl:function>

  <!-- The wanted name, or a numbered one of at most seven characters. -->
  <xsl:function name="chat:free" as="xs:string">
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:variable name="numbered" as="xs:string*"
      select="(2 to count($taken) + 1) ! (substring($wanted, 1, 7 - string-length(string())) || .)"/>
    <xsl:sequence select="if ($wanted = $taken) then $numbered[not(. = $taken)][1] else $wanted"/>
  </xsl:function>

  <!-- What xenoData has about a person. One who has nothing there must meet CHAT's rules. -->
  <xsl:function name="chat:kept" as="element()*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="lib:kept($file?tei, 'chat', string($person/@xml:id))"/>
  </xsl:function>

  <!-- The languages of a person's tiers of speech, and those that the person knows. -->
  <xsl:function name="chat:languages" as="xs:string*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="known" as="xs:string*"
      select="$person/tei:langKnowledge/tei:langKnown ! chat:language(@tag, $file)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*"
      select="$file?score/ts:tier[@role = 'speech'][(lib:speaker(.), @id)[1] = $person/@xml:id]"/>
    <xsl:sequence select="
      if (chat:has-headers-as-read($file)) then $known
      else distinct-values(($tiers ! chat:language-code(@language), $known))"/>
  </xsl:function>

  <xsl:function name="chat:role" as="xs:string?">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="
      if (chat:is-as-read($person, $file)) then $person/@role
      else (chat:known-role($person/@role), chat:near-role($person/@role), 'Unidentified')[1]"/>
  </xsl:function>

  <!-- A speaker whose name could not be the code keeps it as a name. -->
  <xsl:function name="chat:participant" as="xs:string">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="code" as="xs:string" select="$file?codes($person/@xml:id)"/>
    <xsl:variable name="name" as="xs:string*"
      select="chat:words(($person/tei:persName[normalize-space()], $person/@n[. ne $code])[1])"/>
    <xsl:variable name="written" as="xs:string" select="
      if (chat:has-headers-as-read($file)) then string-join($name, ' ')
      else string-join($name ! tokenize(., '[\p{Z}\p{C}]')[.], '_')"/>
    <xsl:sequence select="string-join(($code, $written[.], chat:role($person, $file)), ' ')"/>
  </xsl:function>

  <xsl:function name="chat:id" as="element(header)">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="main-language" as="xs:string?"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="kept" as="element()*" select="chat:kept($person, $file)"/>
    <xsl:variable name="is-as-read" as="xs:boolean" select="chat:is-as-read($person, $file)"/>
    <xsl:variable name="notes" as="element()*" select="$person/tei:note[@type = 'property']"/>
    <xsl:variable name="given" as="map(xs:string, item()*)">
      <xsl:map>
        <xsl:map-entry key="'languages'" select="string-join(chat:languages($person, $file), ', ')"/>
        <xsl:map-entry key="'code'" select="$file?codes($person/@xml:id)"/>
        <xsl:map-entry key="'sex'" select="map:keys($chat:sexes)[$chat:sexes(.) = $person/@sex], $notes[@n = 'sex']"/>
        <xsl:map-entry key="'role'" select="$notes[@n = 'role'], chat:role($person, $file)"/>
        <xsl:sequence select="map {'age': $person/tei:age, 'ses': $person/tei:socecStatus}"/>
        <xsl:map-entry key="'education'" select="$person/tei:education"/>
        <xsl:sequence select="for $name in ('corpus', 'group', 'custom') return map:entry($name, $notes[@n = $name])"/>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="legal" as="map(xs:string, item()*)" select="map {
      'languages': ($given?languages[.], $main-language),
      'corpus': ($given?corpus[normalize-space()], 'unspecified'),
      'age': chat:age($given?age[1]),
      'sex': $given?sex[. instance of xs:string],
      'ses': $given?ses[1][chat:is-status(.)],
      'role': chat:role($person, $file)}"/>
    <xsl:variable name="values" as="map(*)" select="if ($is-as-read) then $given else map:merge(($legal, $given))"/>
    <xsl:variable name="fields" as="xs:string+" select="$chat:id-field-names ! translate($values(.)[1], '|', '｜')"/>
    <header name="ID" ref="#{$person/@xml:id}">{
      chat:id-value(if ($is-as-read) then $fields else $fields ! normalize-space(), $kept[@name = 'ID'][1]/@shape)
    }</header>
  </xsl:function>

  <xsl:function name="chat:biography" as="element(header)*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="code" as="xs:string" select="$file?codes($person/@xml:id)"/>
    <xsl:for-each select="$person/tei:birth[chat:has-own-headers($file) or chat:is-day(.)]">
      <header name="Birth of {$code}" ref="#{$person/@xml:id}">{chat:date(.)}</header>
    </xsl:for-each>
    <xsl:for-each select="$person/tei:note[chat:is-biography(., $file)]">
      <header name="{@n} of {$code}" ref="#{$person/@xml:id}">{.}</header>
    </xsl:for-each>
    <xsl:for-each select="chat:first-language($person, $file)">
      <header name="L1 of {$code}" ref="#{$person/@xml:id}">{chat:language-code(@tag)}</header>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="chat:is-biography" as="xs:boolean">
    <xsl:param name="note" as="element(tei:note)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="is-legal" as="xs:boolean"
      select="if ($note/@n = 'L1') then chat:language-code($note) = $note else normalize-space($note) ne ''"/>
    <xsl:sequence select="
      $note/@type = 'property' and $note/@n = ('Birthplace', 'L1') and (chat:has-own-headers($file) or $is-legal)"/>
  </xsl:function>

</xsl:stylesheet>
