<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from maf.odd. Change that, and see docs/reference/validation.md. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:m="http://www.iso.org/ns/MAF" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:xs="http://www.w3.org/2001/XMLSchema" queryBinding="xslt3">
  <ns prefix="tei" uri="http://www.tei-c.org/ns/1.0"/>
  <ns prefix="m" uri="http://www.iso.org/ns/MAF"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <xsl:key xmlns:xsl="http://www.w3.org/1999/XSL/Transform" name="id" match="*[@xml:id]" use="string(@xml:id), concat('#', @xml:id)"/>
  <pattern id="duplicate-id">
    <title>5.2</title>
    <rule context="*[@xml:id]">
      <assert role="error" test="key('id', @xml:id)[1] is .">
                The id "<value-of select="@xml:id"/>" is already in use; expected an id of its own. (5.2)</assert>
    </rule>
  </pattern>
  <pattern id="offsets">
    <title>5.5</title>
    <rule context="m:token[@from or @to]">
      <assert role="error" test="not(number(@from) gt number(@to) or number(@from) lt 0)">
                A token runs from "<value-of select="@from"/>" to "<value-of select="@to"/>"; expected offsets from 0,
                  the lower first. (5.5)</assert>
      <assert role="warning" test="@from and @to">
                A token has only one offset; expected @from and @to. (5.5)</assert>
    </rule>
  </pattern>
  <pattern id="token-pointer">
    <title>6.1</title>
    <rule context="m:wordForm[@tokens]">
      <let name="wrong" value="for $pointer in tokenize(@tokens)[not(matches(., '^[^#]+#|^[^#]*[:/]'))]                 return $pointer[not(key('id', $pointer, root(current()))/self::m:token)]"/>
      <assert role="error" test="empty($wrong)">
                A word-form points to <value-of select="$wrong"/>; expected the ids of tokens. (6.1)</assert>
    </rule>
  </pattern>
  <pattern id="value-pointer">
    <title>7.4</title>
    <rule context="*[@fVal or @feats]">
      <let name="wrong" value="for $pointer in (@fVal, @feats) ! tokenize(.)[not(contains(substring(., 2),                 '#'))][not(root(current())/*/m:tagset/@ref)] return $pointer[not(key('id', $pointer, root(current())))]"/>
      <assert role="error" test="empty($wrong)">
                <name/> points to <value-of select="$wrong"/>; expected ids from the libraries. (7.4)</assert>
    </rule>
  </pattern>
  <pattern id="transition-states">
    <title>8.6</title>
    <rule context="m:transition">
      <assert role="error" test="@source and @target                 or empty(../m:transition[exists(m:token) eq exists(current()/m:token)][2])">
                One of several transitions lacks a state; expected @source and @target. (8.6)</assert>
    </rule>
  </pattern>
</schema>
