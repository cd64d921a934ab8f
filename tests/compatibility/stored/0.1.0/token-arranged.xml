<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title/>
        <author>Vera Lind</author>
      </titleStmt>
      <publicationStmt>
        <authority/>
        <availability>
          <licence target="https://example.org/licence">Free for teaching</licence>
        </availability>
      </publicationStmt>
      <notesStmt>
        <note type="property" n="place">Upper orchard</note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio">
            <media xml:id="media1" mimeType="audio/x-wav" url="orchard.wav">
              <desc type="relative-url">./orchard.wav</desc>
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
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">utterance</term>
              <term type="language">deu</term>
              <term type="annotator">VL</term>
            </catDesc>
          </category>
          <category xml:id="tier1-word-forms" n="Ida (word-forms)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">wordForm</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ida: English" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">translation</term>
              <term type="language">eng</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="Ida: topics" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">subdivision</term>
              <term type="type">parts</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier4" n="Ida: acts" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">act</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier5" n="Ida: stress" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">inclusion</term>
              <term type="type">within</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier6" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="type">utterance</term>
              <term type="language">deu</term>
            </catDesc>
          </category>
          <category xml:id="tier6-word-forms" n="Ben (word-forms)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">wordForm</term>
              <ptr type="parent" target="#tier6"/>
            </catDesc>
          </category>
          <category xml:id="tier7" n="Ben: tones" corresp="#SPK2">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">time-subdivision</term>
              <term type="type">stretches</term>
              <ptr type="parent" target="#tier6"/>
            </catDesc>
          </category>
          <category xml:id="tier8" n="noises">
            <catDesc>
              <term type="role">incident</term>
              <term type="type">description</term>
            </catDesc>
          </category>
          <category xml:id="tier1-lemma" n="Ida (lemma)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">lemma</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier1-pos" n="Ida (pos)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">pos</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier1-msd" n="Ida (msd)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">msd</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier6-lemma" n="Ben (lemma)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">lemma</term>
              <ptr type="parent" target="#tier6"/>
            </catDesc>
          </category>
          <category xml:id="tier6-pos" n="Ben (pos)">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">token</term>
              <term type="type">pos</term>
              <ptr type="parent" target="#tier6"/>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
      <transcriptionDesc ident="generic" version="1" n="generic" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <creation>
        <date when="2026-09-21T10:15:00+02:00"/>
      </creation>
      <langUsage>
        <language ident="de" n="deu">German</language>
        <language ident="en" n="eng">English</language>
      </langUsage>
      <particDesc>
        <person xml:id="SPK1" n="Ida"/>
        <person xml:id="SPK2" n="Ben"/>
      </particDesc>
    </profileDesc>
    <xenoData type="elan" subtype="document">
      <data xmlns="">
        <ANNOTATION_DOCUMENT xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" VERSION="3.0" FORMAT="3.0" xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd"/>
        <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/>
        <PROPERTY position="2" NAME="lastUsedAnnotationId">13</PROPERTY>
        <LANGUAGE LANG_ID="deu"/>
        <LANGUAGE LANG_ID="eng"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="utterance" TIME_ALIGNABLE="true" GRAPHIC_REFERENCES="false"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="description" TIME_ALIGNABLE="true" GRAPHIC_REFERENCES="false"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="translation" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Association"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="parts" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Subdivision"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="act" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Association" CONTROLLED_VOCABULARY_REF="acts"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="within" TIME_ALIGNABLE="true" CONSTRAINTS="Included_In"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="stretches" TIME_ALIGNABLE="true" CONSTRAINTS="Time_Subdivision"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="unused" TIME_ALIGNABLE="true"/>
        <CONSTRAINT STEREOTYPE="Symbolic_Association" DESCRIPTION="One for each parent"/>
        <CONSTRAINT STEREOTYPE="Symbolic_Subdivision" DESCRIPTION="Ordered parts"/>
        <CONSTRAINT STEREOTYPE="Included_In" DESCRIPTION="Stretches with gaps"/>
        <CONSTRAINT STEREOTYPE="Time_Subdivision" DESCRIPTION="Stretches without gaps"/>
      </data>
    </xenoData>
    <xenoData type="elan" subtype="tiers" n="ELAN's locales and tier references">
      <data xmlns="">
        <LOCALE LANGUAGE_CODE="de" COUNTRY_CODE="AT"/>
        <TIER ref="#tier1" DEFAULT_LOCALE="de"/>
      </data>
    </xenoData>
    <xenoData type="elan" subtype="linked-files" n="ELAN's linked files">
      <data xmlns="">
        <LINKED_FILE_DESCRIPTOR LINK_URL="wind.csv" MIME_TYPE="text/plain"/>
      </data>
    </xenoData>
    <xenoData type="elan" subtype="vocabularies" n="ELAN's controlled vocabularies">
      <data xmlns="">
        <CONTROLLED_VOCABULARY CV_ID="acts">
          <DESCRIPTION LANG_REF="eng">Speech acts</DESCRIPTION>
          <CV_ENTRY_ML CVE_ID="act1">
            <CVE_VALUE LANG_REF="eng" DESCRIPTION="Says how things are">statement</CVE_VALUE>
          </CV_ENTRY_ML>
          <CV_ENTRY_ML CVE_ID="act2">
            <CVE_VALUE LANG_REF="eng">request</CVE_VALUE>
          </CV_ENTRY_ML>
          <CV_ENTRY_ML CVE_ID="act3">
            <CVE_VALUE LANG_REF="eng">promise</CVE_VALUE>
          </CV_ENTRY_ML>
        </CONTROLLED_VOCABULARY>
      </data>
    </xenoData>
    <xenoData type="elan" subtype="references" n="ELAN's lexicon and external references">
      <data xmlns="">
        <EXTERNAL_REF EXT_REF_ID="er1" TYPE="resource_url" VALUE="https://example.org/acts/request"/>
      </data>
    </xenoData>
    <xenoData type="elan" subtype="annotations" n="the vocabulary entries, languages and references of single annotations">
      <data xmlns="">
        <ANNOTATION ref="#a7" CVE_REF="act1"/>
        <ANNOTATION ref="#a8" EXT_REF="er1" CVE_REF="act2"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="ts1" interval="0.5" since="#T0"/>
      <when xml:id="ts2" interval="0.9" since="#T0"/>
      <when xml:id="ts3" interval="1.3" since="#T0"/>
      <when xml:id="ts4" interval="1.8" since="#T0"/>
      <when xml:id="ts5" interval="2" since="#T0"/>
      <when xml:id="ts6"/>
      <when xml:id="ts7" interval="3" since="#T0"/>
      <when xml:id="ts8" interval="3.2" since="#T0"/>
      <when xml:id="ts9" interval="3.9" since="#T0"/>
      <when xml:id="ts10" interval="4" since="#T0"/>
      <when xml:id="ts11" interval="5.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#ts1" end="#ts5" ana="#tier1">
        <u xml:id="a1" xml:lang="de" source="#convention"><w xml:id="a1.w1">Die</w> <w xml:id="a1.w2">Äpfel</w> <w xml:id="a1.w3">sind</w> <w xml:id="a1.w4">reif</w><pc xml:id="a1.w5">.</pc></u>
        <spanGrp type="within" ana="#tier5">
          <span from="#ts2" to="#ts3" xml:id="a9">strong</span>
        </spanGrp>
        <spanGrp type="translation" ana="#tier2" xml:lang="en">
          <span from="#a1" to="#a1" xml:id="a3">The apples are ripe.</span>
        </spanGrp>
        <spanGrp type="act" ana="#tier4">
          <span from="#a1" to="#a1" xml:id="a7">statement</span>
        </spanGrp>
        <spanGrp type="wordForm" ana="#tier1-word-forms">
          <span target="#a1.w1" subtype="sentence"><fs><f name="xpos"><symbol value="ART"/></f><f name="head"><string>2</string></f><f name="deprel"><string>det</string></f></fs></span>
          <span target="#a1.w2"><fs><f name="xpos"><symbol value="NN"/></f><f name="head"><string>4</string></f><f name="deprel"><string>nsubj</string></f></fs></span>
          <span target="#a1.w3"><fs><f name="xpos"><symbol value="VAFIN"/></f><f name="head"><string>4</string></f><f name="deprel"><string>cop</string></f></fs></span>
          <span target="#a1.w4"><fs><f name="xpos"><symbol value="ADJD"/></f><f name="head"><string>0</string></f><f name="deprel"><string>root</string></f></fs></span>
          <span target="#a1.w5"><fs><f name="xpos"><symbol value="$."/></f><f name="head"><string>4</string></f><f name="deprel"><string>punct</string></f></fs></span>
        </spanGrp>
        <spanGrp type="lemma" ana="#tier1-lemma">
          <span from="#a1.w1" to="#a1.w1">der</span>
          <span from="#a1.w2" to="#a1.w2">Apfel</span>
          <span from="#a1.w3" to="#a1.w3">sein</span>
          <span from="#a1.w4" to="#a1.w4">reif</span>
          <span from="#a1.w5" to="#a1.w5">.</span>
        </spanGrp>
        <spanGrp type="pos" ana="#tier1-pos">
          <span from="#a1.w1" to="#a1.w1">DET</span>
          <span from="#a1.w2" to="#a1.w2">NOUN</span>
          <span from="#a1.w3" to="#a1.w3">AUX</span>
          <span from="#a1.w4" to="#a1.w4">ADJ</span>
          <span from="#a1.w5" to="#a1.w5">PUNCT</span>
        </spanGrp>
        <spanGrp type="msd" ana="#tier1-msd">
          <span from="#a1.w1" to="#a1.w1">Number=Plur</span>
          <span from="#a1.w2" to="#a1.w2">Number=Plur</span>
          <span from="#a1.w3" to="#a1.w3">Number=Plur</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#ts4" end="#ts7" ana="#tier6">
        <u xml:id="a10" xml:lang="de" source="#convention"><w xml:id="a10.w1">Alle</w> <w xml:id="a10.w2">schon</w><pc xml:id="a10.w3">?</pc></u>
        <spanGrp type="stretches" ana="#tier7">
          <span from="#ts4" to="#ts6" xml:id="a11">level</span>
          <span from="#ts6" to="#ts7" xml:id="a12">rising</span>
        </spanGrp>
        <spanGrp type="wordForm" ana="#tier6-word-forms">
          <span target="#a10.w1" subtype="sentence"><fs><f name="xpos"><symbol value="PIS"/></f><f name="head"><string>0</string></f><f name="deprel"><string>root</string></f></fs></span>
          <span target="#a10.w2"><fs><f name="xpos"><symbol value="ADV"/></f><f name="head"><string>1</string></f><f name="deprel"><string>advmod</string></f></fs></span>
          <span target="#a10.w3"><fs><f name="xpos"><symbol value="$."/></f><f name="head"><string>1</string></f><f name="deprel"><string>punct</string></f></fs></span>
        </spanGrp>
        <spanGrp type="lemma" ana="#tier6-lemma">
          <span from="#a10.w1" to="#a10.w1">alle</span>
          <span from="#a10.w2" to="#a10.w2">schon</span>
          <span from="#a10.w3" to="#a10.w3">?</span>
        </spanGrp>
        <spanGrp type="pos" ana="#tier6-pos">
          <span from="#a10.w1" to="#a10.w1">PRON</span>
          <span from="#a10.w2" to="#a10.w2">ADV</span>
          <span from="#a10.w3" to="#a10.w3">PUNCT</span>
        </spanGrp>
      </annotationBlock>
      <incident xml:id="a13" start="#ts8" end="#ts9" ana="#tier8"><desc>a tractor passes</desc></incident>
      <annotationBlock who="#SPK1" start="#ts10" end="#ts11" ana="#tier1">
        <u xml:id="a2" xml:lang="de" source="#convention"><w xml:id="a2.w1">Hol</w> <w xml:id="a2.w2">die</w> <w xml:id="a2.w3">Leiter</w><pc xml:id="a2.w4">.</pc></u>
        <spanGrp type="translation" ana="#tier2" xml:lang="en">
          <span from="#a2" to="#a2" xml:id="a4">Fetch the ladder.</span>
        </spanGrp>
        <spanGrp type="parts" ana="#tier3">
          <span from="#a2" to="#a2" xml:id="a5">errand</span>
          <span from="#a2" to="#a2" xml:id="a6">tool</span>
        </spanGrp>
        <spanGrp type="act" ana="#tier4">
          <span from="#a2" to="#a2" xml:id="a8">request</span>
        </spanGrp>
        <spanGrp type="wordForm" ana="#tier1-word-forms">
          <span target="#a2.w1" subtype="sentence"><fs><f name="xpos"><symbol value="VVIMP"/></f><f name="head"><string>0</string></f><f name="deprel"><string>root</string></f></fs></span>
          <span target="#a2.w2"><fs><f name="xpos"><symbol value="ART"/></f><f name="head"><string>3</string></f><f name="deprel"><string>det</string></f></fs></span>
          <span target="#a2.w3"><fs><f name="xpos"><symbol value="NN"/></f><f name="head"><string>1</string></f><f name="deprel"><string>obj</string></f></fs></span>
          <span target="#a2.w4"><fs><f name="xpos"><symbol value="$."/></f><f name="head"><string>1</string></f><f name="deprel"><string>punct</string></f></fs></span>
        </spanGrp>
        <spanGrp type="lemma" ana="#tier1-lemma">
          <span from="#a2.w1" to="#a2.w1">holen</span>
          <span from="#a2.w2" to="#a2.w2">der</span>
          <span from="#a2.w3" to="#a2.w3">Leiter</span>
          <span from="#a2.w4" to="#a2.w4">.</span>
        </spanGrp>
        <spanGrp type="pos" ana="#tier1-pos">
          <span from="#a2.w1" to="#a2.w1">VERB</span>
          <span from="#a2.w2" to="#a2.w2">DET</span>
          <span from="#a2.w3" to="#a2.w3">NOUN</span>
          <span from="#a2.w4" to="#a2.w4">PUNCT</span>
        </spanGrp>
        <spanGrp type="msd" ana="#tier1-msd">
          <span from="#a2.w1" to="#a2.w1">Mood=Imp</span>
          <span from="#a2.w2" to="#a2.w2">Number=Sing</span>
          <span from="#a2.w3" to="#a2.w3">Number=Sing</span>
        </spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
