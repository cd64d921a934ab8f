<?xml version="1.0" encoding="UTF-8"?>
<!-- Language codes. Tools mostly use ISO 639-3; xml:lang needs the two-letter code where there is one (BCP 47). -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="lib:language-pairs" as="xs:string*" select="tokenize('
    aar:aa abk:ab afr:af aka:ak amh:am ara:ar arg:an asm:as ava:av ave:ae aym:ay aze:az bak:ba bam:bm bel:be
    ben:bn bis:bi bod:bo bos:bs bre:br bul:bg cat:ca ces:cs cha:ch che:ce chu:cu chv:cv cor:kw cos:co cre:cr
    cym:cy dan:da deu:de div:dv dzo:dz ell:el eng:en epo:eo est:et eus:eu ewe:ee fao:fo fas:fa fij:fj fin:fi
    fra:fr fry:fy ful:ff gla:gd gle:ga glg:gl glv:gv grn:gn guj:gu hat:ht hau:ha heb:he her:hz hin:hi hmo:ho
    hrv:hr hun:hu hye:hy ibo:ig ido:io iii:ii iku:iu ile:ie ina:ia ind:id ipk:ik isl:is ita:it jav:jv jpn:ja
    kal:kl kan:kn kas:ks kat:ka kau:kr kaz:kk khm:km kik:ki kin:rw kir:ky kom:kv kon:kg kor:ko kua:kj kur:ku
    lao:lo lat:la lav:lv lim:li lin:ln lit:lt ltz:lb lub:lu lug:lg mah:mh mal:ml mar:mr mkd:mk mlg:mg mlt:mt
    mon:mn mri:mi msa:ms mya:my nau:na nav:nv nbl:nr nde:nd ndo:ng nep:ne nld:nl nno:nn nob:nb nor:no nya:ny
    oci:oc oji:oj ori:or orm:om oss:os pan:pa pli:pi pol:pl por:pt pus:ps que:qu roh:rm ron:ro run:rn rus:ru
    sag:sg san:sa sin:si slk:sk slv:sl sme:se smo:sm sna:sn snd:sd som:so sot:st spa:es sqi:sq srd:sc srp:sr
    ssw:ss sun:su swa:sw swe:sv tah:ty tam:ta tat:tt tel:te tgk:tg tgl:tl tha:th tir:ti ton:to tsn:tn tso:ts
    tuk:tk tur:tr twi:tw uig:ug ukr:uk urd:ur uzb:uz ven:ve vie:vi vol:vo wln:wa wol:wo xho:xh yid:yi yor:yo
    zha:za zho:zh zul:zu')"/>

  <xsl:variable name="lib:tags-by-code" as="map(xs:string, xs:string)"
    select="map:merge($lib:language-pairs ! map:entry(substring-before(., ':'), substring-after(., ':')))"/>

  <xsl:variable name="lib:codes-by-tag" as="map(xs:string, xs:string)"
    select="map:merge($lib:language-pairs ! map:entry(substring-after(., ':'), substring-before(., ':')))"/>

  <!-- A tool's language code as a value of xml:lang, if it can be one. -->
  <xsl:function name="lib:language-tag" as="xs:string?">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="($code ! $lib:tags-by-code(.), $code[matches(., '^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$')])[1]"/>
  </xsl:function>

  <!-- The same for language/@ident and langKnown/@tag, which cannot be left out: "und" is BCP 47's "undetermined". -->
  <xsl:function name="lib:required-language-tag" as="xs:string">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="(lib:language-tag($code), 'und')[1]"/>
  </xsl:function>

  <!-- The ISO 639-3 code of a language tag, if it has one. -->
  <xsl:function name="lib:language-code" as="xs:string?">
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:variable name="language" as="xs:string" select="lower-case(substring-before($tag || '-', '-'))"/>
    <xsl:sequence select="($lib:codes-by-tag($language), $language[matches(., '^[a-z]{3}$')])[1]"/>
  </xsl:function>

  <!-- For a reader: @n, to keep a tool's code that its tag would not give back. -->
  <xsl:function name="lib:language-spelling" as="attribute(n)?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="not(lib:language-code(lib:required-language-tag($code)) = $code)">
      <xsl:attribute name="n" select="$code"/>
    </xsl:if>
  </xsl:function>

  <!-- For a writer: the code that was kept beside a tag, unless someone has since changed the tag. -->
  <xsl:function name="lib:spelled-language" as="xs:string?">
    <xsl:param name="tag" as="attribute()?"/>
    <xsl:sequence select="$tag/../@n[lib:required-language-tag(.) eq $tag]"/>
  </xsl:function>

</xsl:stylesheet>
