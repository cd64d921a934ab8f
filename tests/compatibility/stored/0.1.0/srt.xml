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
          <desc type="source-format">srt</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK1" n="Ida"/>
        <person xml:id="SPK2" n="Ben"/>
      </particDesc>
    </profileDesc>
    <xenoData type="srt" subtype="settings" n="the settings of cues">
      <data xmlns="">
        <cue ref="#c1" settings="X1:10 X2:200 Y1:20 Y2:40"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3" interval="3" since="#T0"/>
      <when xml:id="T4" interval="4" since="#T0"/>
      <when xml:id="T5" interval="5.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T2" ana="#tier1">
        <u xml:id="c1">Die Äpfel
sind <hi rend="italic">reif</hi>.</u>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T2" end="#T3" ana="#tier2">
        <u xml:id="c2">Alle schon?</u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T4" end="#T5" ana="#tier1">
        <u xml:id="c3">Hol die Leiter.</u>
      </annotationBlock>
    </body>
  </text>
</TEI>
