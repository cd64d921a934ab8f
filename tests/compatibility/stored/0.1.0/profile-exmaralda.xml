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
      <projectDesc>
        <p>Harvest talk</p>
      </projectDesc>
      <transcriptionDesc ident="HIAT">
        <label>HIAT</label>
      </transcriptionDesc>
      <transcriptionDesc ident="generic" version="1" n="generic" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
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
  </teiHeader>
  <text>
    <timeline unit="s">
      <when interval="0" since="T1" xml:id="T1"/>
      <when interval="0.5" since="T1" xml:id="T2"/>
      <when interval="1.8" since="T1" xml:id="T3"/>
      <when interval="2.6" since="T1" xml:id="T4"/>
      <when interval="3.3" since="T1" xml:id="T5"/>
      <when interval="4" since="T1" xml:id="T6"/>
      <when interval="6.25" since="T1" xml:id="T7"/>
    </timeline>
    <body>
      <annotationBlock who="SPK0" start="T2" end="T4"><u xml:id="a1.1"><seg type="contribution"><w xml:id="a1.1.w1">Die</w> <w xml:id="a1.1.w2">Äpfel</w> <pc xml:id="a1.1.w3">(</pc><pc xml:id="a1.1.w4">(</pc><w xml:id="a1.1.w5">0</w><pc xml:id="a1.1.w6">,</pc><w xml:id="a1.1.w7">4s</w><pc xml:id="a1.1.w8">)</pc><pc xml:id="a1.1.w9">)</pc> <w xml:id="a1.1.w10">sind</w> <anchor synch="T3"/><w xml:id="a1.1.w11">reif</w><pc xml:id="a1.1.w12">.</pc> </seg></u><spanGrp type="en"><span from="T2" to="T4">The apples are ripe.</span></spanGrp></annotationBlock>
      <annotationBlock who="SPK1" start="T3" end="T5"><u xml:id="a3.1"><seg type="contribution"><pc xml:id="a3.1.w1">(</pc><w xml:id="a3.1.w2">Alle</w><pc xml:id="a3.1.w3">)</pc> <anchor synch="T4"/><w xml:id="a3.1.w4">schon</w><pc xml:id="a3.1.w5">?</pc> </seg></u></annotationBlock>
      <incident type="nn" start="T5" end="T6"><desc>a tractor passes</desc></incident>
      <annotationBlock who="SPK0" start="T6" end="T7"><u xml:id="a1.3"><seg type="contribution"><pc xml:id="a1.3.w1">(</pc><pc xml:id="a1.3.w2">(</pc><w xml:id="a1.3.w3">hustet</w><pc xml:id="a1.3.w4">)</pc><pc xml:id="a1.3.w5">)</pc> <w xml:id="a1.3.w6">Hol</w> <w xml:id="a1.3.w7">die</w> <w xml:id="a1.3.w8">Lei</w><pc xml:id="a1.3.w9">/</pc> <pc xml:id="a1.3.w10">•</pc> <w xml:id="a1.3.w11">die</w> <w xml:id="a1.3.w12">Leiter</w><pc xml:id="a1.3.w13">!</pc> </seg></u></annotationBlock></body></text></TEI>
