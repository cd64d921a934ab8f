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
        </taxonomy>
      </classDecl>
      <transcriptionDesc ident="DT" version="1993" n="dt" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK1" n="Ida" evidence="conjecture"/>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="3" since="#T0"/>
      <when xml:id="T3" interval="6" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T2" ana="#tier1">
        <u xml:id="a1.1" source="#convention"><seg type="intonation-phrase" subtype="continuing" xml:id="a1.1.s1" rend=","><vocal rend="(H)"><desc>breathe in</desc></vocal> <w xml:id="a1.1.w1">The</w> <w xml:id="a1.1.w2">apples</w> <pause type="short" rend=".."/> <w xml:id="a1.1.w3">are</w> <w xml:id="a1.1.w4">r<seg type="lengthened" n="1">i</seg>pe</w></seg></u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T2" end="#T3" ana="#tier1">
        <u xml:id="a1.2" source="#convention"><seg type="intonation-phrase" subtype="final" xml:id="a1.2.s1" rend="."><anchor type="manner" subtype="start" xml:id="a1.2.m0"/> <w xml:id="a1.2.w1">fetch</w> <w xml:id="a1.2.w2">the</w> <w xml:id="a1.2.w3">ladder</w> <anchor type="manner" subtype="end" xml:id="a1.2.m20"/></seg> <seg type="intonation-phrase" xml:id="a1.2.s2"><vocal rend="@@"><desc>laughter</desc></vocal></seg></u>
        <spanGrp type="manner" subtype="notation"><span from="#a1.2.m0" to="#a1.2.m20">P</span></spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
