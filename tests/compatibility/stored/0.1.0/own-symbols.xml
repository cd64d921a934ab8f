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
      <transcriptionDesc ident="HIAT" version="2004" n="hiat" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <xenoData type="tei-spoken" subtype="convention"><data xmlns=""><table ref="#convention"><convention xmlns="urn:tei-spoken">
  <letters>$</letters>
  <events element="vocal">schnalz*</events>
  <symbol name="short-pause" role="pause" type="short" text="*"/>
  <symbol name="click" role="event" element="vocal" desc="tongue click" text="§§" pattern="§§+"/>
  <symbol name="modeless" role="none"/>
</convention></table></data></xenoData>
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
        <u xml:id="a1.1" source="#convention"><seg type="utterance" subtype="declarative" xml:id="a1.1.s1"><w xml:id="a1.1.w1">Die</w> <w xml:id="a1.1.w2">Äpfel</w> <pause type="short" rend="*"/> <w xml:id="a1.1.w3">kosten</w> <w xml:id="a1.1.w4">3$</w> <vocal rend="§§"><desc>tongue click</desc></vocal> <vocal rend="((schnalzt))"><desc>schnalzt</desc></vocal> <w xml:id="a1.1.w5">mehr</w><pc xml:id="a1.1.w6">.</pc></seg></u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T2" end="#T3" ana="#tier1">
        <u xml:id="a1.2" source="#convention"><seg type="utterance" subtype="exclamative" xml:id="a1.2.s1"><w xml:id="a1.2.w1">Hol</w> <w xml:id="a1.2.w2">die</w> <w xml:id="a1.2.w3">Leiter</w><pc xml:id="a1.2.w4">!</pc></seg></u>
      </annotationBlock>
    </body>
  </text>
</TEI>
