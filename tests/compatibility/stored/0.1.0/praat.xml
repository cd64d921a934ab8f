<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title/>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <sourceDesc>
        <p/>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">praat</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="speaker-source">guessed</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="speaker-source">guessed</term>
            </catDesc>
          </category>
          <category xml:id="tier3" n="tones">
            <catDesc>
              <term type="role">annotation</term>
              <term type="unit">point</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK1" n="Ida" evidence="conjecture"/>
        <person xml:id="SPK2" n="Ben" evidence="conjecture"/>
      </particDesc>
    </profileDesc>
    <xenoData type="praat" subtype="extents" n="the start and end of a tier or of the grid">
      <data xmlns="">
        <extent ref="#tier2" xmin="#T4" xmax="#T10"/>
      </data>
    </xenoData>
    <xenoData type="praat" subtype="boundaries" n="boundaries between unlabelled intervals">
      <data xmlns="">
        <boundaries ref="#tier1" points="#T8"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="0.5" since="#T0"/>
      <when xml:id="T3" interval="0.9" since="#T0"/>
      <when xml:id="T4" interval="1" since="#T0"/>
      <when xml:id="T5" interval="1.8" since="#T0"/>
      <when xml:id="T6" interval="2" since="#T0"/>
      <when xml:id="T7" interval="2.875" since="#T0"/>
      <when xml:id="T8" interval="3" since="#T0"/>
      <when xml:id="T9" interval="4" since="#T0"/>
      <when xml:id="T10" interval="5" since="#T0"/>
      <when xml:id="T11" interval="5.25" since="#T0"/>
      <when xml:id="T12" interval="6" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T2" end="#T6" ana="#tier1">
        <u xml:id="a1.2">Die Äpfel sind "reif".</u>
      </annotationBlock>
      <annotationBlock start="#T3" end="#T3" ana="#tier3">
        <spanGrp type="tones" ana="#tier3">
          <span from="#T3" to="#T3" xml:id="a3.1">H*</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T5" end="#T8" ana="#tier2">
        <u xml:id="a2.2">Alle schon?</u>
      </annotationBlock>
      <annotationBlock start="#T7" end="#T7" ana="#tier3">
        <spanGrp type="tones" ana="#tier3">
          <span from="#T7" to="#T7" xml:id="a3.2">H%</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T9" end="#T11" ana="#tier1">
        <u xml:id="a1.5">Hol die Leiter.</u>
      </annotationBlock>
    </body>
  </text>
</TEI>
