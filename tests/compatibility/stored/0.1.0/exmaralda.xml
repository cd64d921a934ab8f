<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>In the orchard</title>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <notesStmt>
        <note type="property" n="place">Upper orchard</note>
        <note type="comment">A windy day</note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio">
            <media mimeType="audio/wav" url="orchard.wav"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">exmaralda</desc>
        </application>
      </appInfo>
      <projectDesc>
        <p>Harvest talk</p>
      </projectDesc>
      <transcriptionDesc ident="HIAT">
        <label>HIAT</label>
      </transcriptionDesc>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="IDA [v]" corresp="#SPK0">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">v</term>
              <term type="unit">segment</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="IDA [en]" corresp="#SPK0">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">inclusion</term>
              <term type="type">en</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="BEN [v]" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">v</term>
              <term type="unit">segment</term>
            </catDesc>
          </category>
          <category xml:id="tier4" n="[nn]">
            <catDesc>
              <term type="role">incident</term>
              <term type="type">nn</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK0" n="IDA" sex="2">
          <langKnowledge>
            <langKnown tag="de"/>
            <langKnown tag="de" level="L1"/>
            <langKnown tag="en" level="L2"/>
          </langKnowledge>
          <note type="property" n="trade">grower</note>
          <note type="comment">Owns the trees</note>
        </person>
        <person xml:id="SPK1" n="BEN" sex="1"/>
        <person xml:id="SPK2" n="OMA" sex="2"/>
      </particDesc>
    </profileDesc>
    <xenoData type="exmaralda" subtype="formats" n="EXMARaLDA's fonts and colours">
      <data xmlns="">
        <tierformat-table>
          <timeline-item-format show-every-nth-numbering="1" show-every-nth-absolute="1" absolute-time-format="time" miliseconds-digits="1"/>
          <tier-format tierref="TIE1">
            <property name="font-face">Italic</property>
          </tier-format>
        </tierformat-table>
      </data>
    </xenoData>
    <xenoData type="exmaralda" subtype="tier">
      <data xmlns="">
        <tier ref="#tier1" id="TIE0"/>
        <tier ref="#tier2" id="TIE1"/>
        <tier ref="#tier3" id="TIE2"/>
        <tier ref="#tier4" id="TIE3"/>
      </data>
    </xenoData>
    <xenoData type="exmaralda" subtype="tier-fields" n="EXMARaLDA's metadata on tiers">
      <data xmlns="">
        <ud-tier-information ref="#tier1">
          <ud-information attribute-name="checked">yes</ud-information>
        </ud-tier-information>
      </data>
    </xenoData>
    <xenoData type="exmaralda" subtype="events" n="EXMARaLDA's links and metadata on events">
      <data xmlns="">
        <event ref="#a4.1" medium="img" url="tractor.png"/>
      </data>
    </xenoData>
    <xenoData type="exmaralda" subtype="timeline" n="EXMARaLDA's bookmarks and types of time points">
      <data xmlns="">
        <tli ref="#T1" type="user" bookmark="overlap"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0-2"/>
      <when xml:id="T0" interval="0.5" since="#T0-2"/>
      <when xml:id="T1" interval="1.8" since="#T0-2"/>
      <when xml:id="T2" interval="2.6" since="#T0-2"/>
      <when xml:id="T3"/>
      <when xml:id="T4" interval="4" since="#T0-2"/>
      <when xml:id="T5" interval="6.25" since="#T0-2"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK0" start="#T0" end="#T2" ana="#tier1">
        <u xml:id="a1.1">Die Äpfel ((0,4s)) sind <anchor synch="#T1"/>reif. </u>
        <spanGrp type="en" ana="#tier2">
          <span from="#T0" to="#T2" xml:id="a2.1">The apples are ripe.</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T1" end="#T3" ana="#tier3">
        <u xml:id="a3.1">(Alle) <anchor synch="#T2"/>schon? </u>
      </annotationBlock>
      <incident xml:id="a4.1" start="#T3" end="#T4" ana="#tier4"><desc>a tractor passes</desc></incident>
      <annotationBlock who="#SPK0" start="#T4" end="#T5" ana="#tier1">
        <u xml:id="a1.3">((hustet)) Hol die Lei/ • die Leiter! </u>
      </annotationBlock>
    </body>
  </text>
</TEI>
