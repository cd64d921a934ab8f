<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from a Schematron schema. Change that, and see docs/reference/validation.md. -->
<xsl:stylesheet xmlns:m="http://www.iso.org/ns/MAF" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="3.0">
  <xsl:key name="id" match="*[@xml:id]" use="string(@xml:id), concat('#', @xml:id)"/>
  <xsl:template match="/">
    <problems>
      <xsl:for-each select="descendant-or-self::node()[self::* or not(..)]">
        <xsl:apply-templates mode="rules" select=".">
          <xsl:with-param name="odd-element" select="position() - 1" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
    </problems>
  </xsl:template>
  <xsl:mode name="rules" warning-on-multiple-match="no"/>
  <xsl:template match="." mode="rules" priority="0"/>
  <xsl:template match="*[@xml:id]" mode="rules" priority="5">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 0)">
      <xsl:if test="not(key('id', @xml:id)[1] is .)">
        <problem level="error" element="{$odd-element}" code="duplicate-id" clause="5.2">
          <xsl:text> The id "</xsl:text>
          <xsl:value-of select="@xml:id"/>
          <xsl:text>" is already in use; expected an id of its own. (5.2)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 0"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="m:token[@from or @to]" mode="rules" priority="4">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 1)">
      <xsl:if test="not(not(number(@from) gt number(@to) or number(@from) lt 0))">
        <problem level="error" element="{$odd-element}" code="offsets" clause="5.5">
          <xsl:text> A token runs from "</xsl:text>
          <xsl:value-of select="@from"/>
          <xsl:text>" to "</xsl:text>
          <xsl:value-of select="@to"/>
          <xsl:text>"; expected offsets from 0, the lower first. (5.5)</xsl:text>
        </problem>
      </xsl:if>
      <xsl:if test="not(@from and @to)">
        <problem level="warning" element="{$odd-element}" code="offsets" clause="5.5">
          <xsl:text> A token has only one offset; expected @from and @to. (5.5)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 1"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="m:wordForm[@tokens]" mode="rules" priority="3">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 2)">
      <xsl:variable name="wrong" select="for $pointer in tokenize(@tokens)[not(matches(., '^[^#]+#|^[^#]*[:/]'))]                 return $pointer[not(key('id', $pointer, root(current()))/self::m:token)]"/>
      <xsl:if test="not(empty($wrong))">
        <problem level="error" element="{$odd-element}" code="token-pointer" clause="6.1">
          <xsl:text> A word-form points to </xsl:text>
          <xsl:value-of select="$wrong"/>
          <xsl:text>; expected the ids of tokens. (6.1)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 2"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="*[@fVal or @feats]" mode="rules" priority="2">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 3)">
      <xsl:variable name="wrong" select="for $pointer in (@fVal, @feats) ! tokenize(.)[not(contains(substring(., 2),                 '#'))][not(root(current())/*/m:tagset/@ref)] return $pointer[not(key('id', $pointer, root(current())))]"/>
      <xsl:if test="not(empty($wrong))">
        <problem level="error" element="{$odd-element}" code="value-pointer" clause="7.4">
          <xsl:text> </xsl:text>
          <xsl:value-of select="name()"/>
          <xsl:text> points to </xsl:text>
          <xsl:value-of select="$wrong"/>
          <xsl:text>; expected ids from the libraries. (7.4)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 3"/>
    </xsl:next-match>
  </xsl:template>
  <xsl:template match="m:transition" mode="rules" priority="1">
    <xsl:param name="odd-done" select="()"/>
    <xsl:param name="odd-element" tunnel="yes"/>
    <xsl:if test="not($odd-done = 4)">
      <xsl:if test="not(@source and @target                 or empty(../m:transition[exists(m:token) eq exists(current()/m:token)][2]))">
        <problem level="error" element="{$odd-element}" code="transition-states" clause="8.6">
          <xsl:text> One of several transitions lacks a state; expected @source and @target. (8.6)</xsl:text>
        </problem>
      </xsl:if>
    </xsl:if>
    <xsl:next-match>
      <xsl:with-param name="odd-done" select="$odd-done, 4"/>
    </xsl:next-match>
  </xsl:template>
</xsl:stylesheet>
