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
        <recordingStmt>
          <recording type="audio">
            <media xml:id="media1" mimeType="audio/x-wav" url="harbour.wav">
              <desc type="relative-url">./harbour.wav</desc>
            </media>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">elan</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="Lea" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">utterance</term>
              <term type="language">deu</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Lea: English" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">translation</term>
              <term type="language">eng</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="Tom" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">utterance</term>
              <term type="language">deu</term>
            </catDesc>
          </category>
          <category xml:id="tier4" n="Tom: English" corresp="#SPK2">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">translation</term>
              <term type="language">eng</term>
              <ptr type="parent" target="#tier3"/>
            </catDesc>
          </category>
          <category xml:id="tier5" n="Tom: gestures" corresp="#SPK2">
            <catDesc>
              <term type="role">kinesic</term>
              <term type="type">description</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <creation>
        <date when="2026-03-14T09:30:00Z"/>
      </creation>
      <langUsage>
        <language ident="de" n="deu">German</language>
        <language ident="en" n="eng">English</language>
      </langUsage>
      <particDesc>
        <person xml:id="SPK1" n="Lea"/>
        <person xml:id="SPK2" n="Tom"/>
      </particDesc>
    </profileDesc>
    <xenoData type="elan" subtype="document">
      <data xmlns="">
        <ANNOTATION_DOCUMENT xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" VERSION="3.0" FORMAT="3.0" xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd"/>
        <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/>
        <PROPERTY position="1" NAME="lastUsedAnnotationId">8</PROPERTY>
        <LANGUAGE LANG_ID="deu"/>
        <LANGUAGE LANG_ID="eng"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="utterance" TIME_ALIGNABLE="true" GRAPHIC_REFERENCES="false"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="description" TIME_ALIGNABLE="true" GRAPHIC_REFERENCES="false"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="translation" TIME_ALIGNABLE="false" GRAPHIC_REFERENCES="false" CONSTRAINTS="Symbolic_Association"/>
        <CONSTRAINT STEREOTYPE="Symbolic_Association" DESCRIPTION="At most one annotation for each parent annotation"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="ts1" interval="0.42" since="#T0"/>
      <when xml:id="ts2" interval="1.6" since="#T0"/>
      <when xml:id="ts3" interval="1.7" since="#T0"/>
      <when xml:id="ts4" interval="1.85" since="#T0"/>
      <when xml:id="ts5" interval="2.6" since="#T0"/>
      <when xml:id="ts6" interval="2.9" since="#T0"/>
      <when xml:id="ts7" interval="2.95" since="#T0"/>
      <when xml:id="ts8" interval="3.8" since="#T0"/>
      <when xml:id="ts9" interval="3.9" since="#T0"/>
      <when xml:id="ts10" interval="6.1" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#ts1" end="#ts4" ana="#tier1">
        <u xml:id="a1" xml:lang="de">Da kommt die Fähre.</u>
        <spanGrp type="translation" ana="#tier2" xml:lang="en">
          <span from="#a1" to="#a1" xml:id="a3">Here comes the ferry.</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#ts2" end="#ts6" ana="#tier3">
        <u xml:id="a5" xml:lang="de">Was, jetzt schon?</u>
        <spanGrp type="translation" ana="#tier4" xml:lang="en">
          <span from="#a5" to="#a5" xml:id="a6">What, already?</span>
        </spanGrp>
      </annotationBlock>
      <kinesic xml:id="a7" who="#SPK2" start="#ts3" end="#ts5" ana="#tier5"><desc>looks at his watch</desc></kinesic>
      <annotationBlock who="#SPK1" start="#ts9" end="#ts10" ana="#tier1">
        <u xml:id="a2" xml:lang="de">Ja, sie ist heute zehn Minuten zu früh.</u>
        <spanGrp type="translation" ana="#tier2" xml:lang="en">
          <span from="#a2" to="#a2" xml:id="a4">Yes, it is ten minutes early today.</span>
        </spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
