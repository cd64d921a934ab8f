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
          <desc type="source-format">whisper</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="language">deu</term>
            </catDesc>
          </category>
          <category xml:id="tier1-confidence" n="Ida: confidence">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">inclusion</term>
              <term type="type">confidence</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="language">deu</term>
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
    <xenoData type="whisper" subtype="segments" n="Whisper's confidences and decoder values for whole segments">
      <data xmlns="">
        <segment ref="#s1" n="1">
          <value key="avg_logprob">-0.2</value>
        </segment>
        <segment ref="#s2" n="2">
          <value key="avg_logprob">-1.7</value>
        </segment>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="1" since="#T0"/>
      <when xml:id="T3" interval="1.1" since="#T0"/>
      <when xml:id="T4" interval="1.4" since="#T0"/>
      <when xml:id="T5" interval="1.5" since="#T0"/>
      <when xml:id="T6" interval="2" since="#T0"/>
      <when xml:id="T7" interval="2.5" since="#T0"/>
      <when xml:id="T8" interval="3" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T6" ana="#tier1">
        <u xml:id="s1" xml:lang="de"><anchor synch="#T1"/>Äpfel<anchor synch="#T2"/> <anchor synch="#T3"/>sind<anchor synch="#T4"/> <anchor synch="#T5"/>reif.<anchor synch="#T6"/></u>
        <spanGrp type="confidence" ana="#tier1-confidence">
          <span from="#T1" to="#T2" xml:id="tier1-confidence.1">0.9</span>
          <span from="#T3" to="#T4" xml:id="tier1-confidence.2">0.3</span>
          <span from="#T5" to="#T6" xml:id="tier1-confidence.3">0.8</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T7" end="#T8" ana="#tier2">
        <u xml:id="s2" xml:lang="de">Danke fürs Zuschauen.</u>
      </annotationBlock>
    </body>
  </text>
</TEI>
