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
      <notesStmt>
        <tei:note xmlns:tei="http://www.tei-c.org/ns/1.0" type="property" n="coder">Vera Lind</tei:note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="video">
            <tei:media xmlns:tei="http://www.tei-c.org/ns/1.0" mimeType="video/quicktime" url="orchard.mov"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">anvil</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="speech">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">text</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="acts">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">act</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="gesture">
            <catDesc>
              <term type="role">kinesic</term>
              <term type="type">shape</term>
            </catDesc>
          </category>
          <category xml:id="tier3.2" n="gesture: hand">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">hand</term>
              <ptr type="parent" target="#tier3"/>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <xenoData type="anvil" subtype="head">
      <data xmlns="">
        <specification src="orchard-spec.xml"/>
        <video src="orchard.mov"/>
        <info key="coder" type="String"/>
      </data>
    </xenoData>
    <xenoData type="anvil" subtype="tracks">
      <data xmlns="">
        <track type="primary" ref="#tier1"/>
        <track type="singleton" ref="#tier2" of="#tier1"/>
        <track type="primary" ref="#tier3"/>
        <attribute ref="#tier3.2"/>
      </data>
    </xenoData>
    <xenoData type="anvil" subtype="extras" n="ANVIL's links, points, sets and bookmarks">
      <data xmlns="">
        <bookmark name="ladder" time="4"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3" interval="4" since="#T0"/>
      <when xml:id="T4" interval="4.2" since="#T0"/>
      <when xml:id="T5" interval="5" since="#T0"/>
      <when xml:id="T6" interval="5.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock start="#T1" end="#T2" ana="#tier1">
        <u xml:id="a1">Die Äpfel sind reif.</u>
      </annotationBlock>
      <annotationBlock start="#T3" end="#T6" ana="#tier1">
        <u xml:id="a2">Hol die Leiter.</u>
        <spanGrp type="act" ana="#tier2">
          <span from="#a2" to="#a2" xml:id="a3">request</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock start="#T4" end="#T5" ana="#tier3">
        <kinesic xml:id="a4" start="#T4" end="#T5" ana="#tier3"><desc>pointing</desc></kinesic>
        <spanGrp type="hand" ana="#tier3.2">
          <span from="#a4" to="#a4" xml:id="a4.2">left</span>
        </spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
