<?xml version="1.0" encoding="UTF-8"?>
<!--
  What CHAT allows in the description of a speaker. A speaker from a CHAT file keeps what that file said, even against
  these rules, unless the user has added metadata, which knows nothing of them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:is-as-read" as="xs:boolean">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="exists(chat:kept($person, $file)) and not(lib:has-added-metadata($file?tei))"/>
  </xsl:function>

  <!-- Whether the headers are those of a CHAT file, and no others. -->
  <xsl:function name="chat:has-own-headers" as="xs:boolean">
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="$file?native and not(lib:has-added-metadata($file?tei))"/>
  </xsl:function>

  <!-- Whether their layout is kept too, so that they come back even where they break the rules. -->
  <xsl:function name="chat:has-headers-as-read" as="xs:boolean">
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="$file?faithful and chat:has-own-headers($file)"/>
  </xsl:function>

  <xsl:variable name="chat:roles" as="xs:string+" select="tokenize('
    Target_Child Target_Adult Child Mother Father Brother Sister Sibling Grandfather Grandmother Relative Participant
    Investigator Partner Boy Girl Adult Teenager Male Female Visitor Friend Playmate Caretaker Environment Teacher
    Student Speaker Unidentified Group Uncertain Other Text Media PlayRole LENA Justice Attorney Doctor Nurse Host Guest
    Leader Member Narrator Audience Therapist Informant Subject')"/>

  <xsl:function name="chat:known-role" as="xs:string?">
    <xsl:param name="role" as="xs:string?"/>
    <xsl:sequence select="$chat:roles[lower-case(.) eq lower-case($role)]"/>
  </xsl:function>

  <!-- The roles of an interview, which CHAT has other words for. -->
  <xsl:function name="chat:near-role" as="xs:string?">
    <xsl:param name="role" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="lower-case($role) = ('interviewer', 'researcher', 'fieldworker')">Investigator</xsl:when>
      <xsl:when test="lower-case($role) = ('interviewee', 'respondent', 'consultant')">Participant</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- An age as "years;months.days". -->
  <xsl:function name="chat:age" as="xs:string?">
    <xsl:param name="age" as="xs:string?"/>
    <xsl:if test="matches($age, '^[0-9]+(;([0-9]{1,2}(\.[0-9]{0,2})?)?)?$')">
      <xsl:variable name="parts" as="xs:string+" select="tokenize($age, '[;.]')[.]"/>
      <xsl:variable name="padded" as="xs:string*" select="tail($parts) ! format-integer(xs:integer(.), '00')"/>
      <xsl:sequence select="$parts[1] || ';' || $padded[1] ! (. || '.') || $padded[2]"/>
    </xsl:if>
  </xsl:function>

  <!-- Under-, working, middle or lower class, after an ethnicity or in its place. -->
  <xsl:function name="chat:is-status" as="xs:boolean">
    <xsl:param name="status" as="xs:string?"/>
    <xsl:sequence select="$status and matches($status,
      '^((White|Black|Latino|Asian|Pacific|Native|Multiple|Unknown)(,|$))?(UC|WC|MC|LI)?$')"/>
  </xsl:function>

  <!-- The language that metadata has added for the header @L1, unless the speaker has that header. -->
  <xsl:function name="chat:first-language" as="element(tei:langKnown)?">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:if test="lib:has-added-metadata($file?tei) and not($person/tei:note[@n = 'L1'])">
      <xsl:sequence select="($person/tei:langKnowledge/tei:langKnown[@level = 'L1'][chat:language-code(@tag)])[1]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
