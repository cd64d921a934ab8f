<?xml version="1.0" encoding="UTF-8"?>
<!-- What the normaliser has had to guess, repair or leave out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:report" as="empty-sequence()">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="points" as="map(*)*"/>
    <xsl:variable name="pointers" as="attribute()*"
      select="$tei/text//(@start | @end | @synch | @from | @to | @since | @who)"/>
    <xsl:sequence select="
      ts:inform('bare-pointer', 'A pointer lacks its #.', $pointers[not(starts-with(., '#'))][norm:targets(.)]),
      ts:inform('derived-tiers', 'The file has no list of tiers in our form; they follow from speakers and types.',
        $tei[not(lib:categories(.))]),
      ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
        $tei//*[@xml:id][not(key('norm:id', normalize-space(@xml:id))[1] is .)]),
      ts:warn('missing-speaker', 'A speaker is not declared as one person, and has been added.',
        $items[exists(?tier?speaker[not(?person)])]?node),
      ts:warn('missing-point', 'A pointer names a point that is missing.',
        ($items[?dangling]?node,
          $pointers[name() = ('start', 'end')][normalize-space()]
            [not(norm:targets(.) or exists((lib:number(lib:target(.)), norm:clock(.))))])),
      ts:warn('unsorted-timeline', 'The time points are not in the order of their times; they have been sorted.',
        ($tei//timeline)[1][not(lib:ascending($points?rank))]),
      ts:loss('lost-markup', 'An attribute of a block or span group has no place in our form.',
        norm:carriers($tei)[not(self::u or self::span or norm:declared-tier(.))]/@ana
          | $tei//*[norm:is-block(.) or self::spanGrp[span]]
            /(@* except (@xml:id, @who, @start, @end, @synch, @corresp, @ana, @type, @xml:lang)))"/>
  </xsl:function>

</xsl:stylesheet>
