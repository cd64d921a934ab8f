"""A transcript that keeps every rule, and for each rule the least change that breaks it."""

GOOD = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Tide</title></titleStmt>
<publicationStmt><p>Free to use.</p></publicationStmt>
<sourceDesc><recordingStmt><recording type="audio"><media mimeType="audio/wav" url="tide.wav"/></recording>
</recordingStmt></sourceDesc></fileDesc>
<encodingDesc><appInfo><application ident="pen" version="1"><label>Pen</label></application></appInfo>
<transcriptionDesc ident="plain" version="1"/></encodingDesc>
<profileDesc><particDesc><person xml:id="A" n="Ada"/><person xml:id="B" n="Ben"/><person xml:id="C" n="Cy"/>
</particDesc><settingDesc><p>A quay.</p></settingDesc></profileDesc></teiHeader>
<text><timeline unit="s" origin="#T0"><when xml:id="T0" absolute="09:00:00"/>
<when xml:id="T1" interval="1" since="#T0"/><when xml:id="T2" interval="2" since="#T0"/>
<when xml:id="T3" interval="3" since="#T0"/><when xml:id="T4" interval="4" since="#T0"/>
<when xml:id="T5" interval="5" since="#T0"/><when xml:id="T6"/></timeline>
<body><div type="greeting">
<annotationBlock who="#A" start="#T1" end="#T4"><u xml:id="u1"><seg type="utterance"><w xml:id="w1">low</w>
<anchor synch="#T2"/><pause dur="PT1S"/><anchor synch="#T3"/><shift feature="loud" new="f" synch="#T3"/>
<unclear><choice><seg><w xml:id="w2">tide</w></seg><seg><w xml:id="w3">side</w></seg></choice></unclear>
<gap reason="incomprehensible"/></seg></u>
<spanGrp type="mood"><span from="#T1" to="#T2">calm</span></spanGrp></annotationBlock>
<pause dur="PT1.0S" start="#T4" end="#T5"/>
<incident start="#T4" end="#T6"><desc>gull</desc></incident>
<kinesic who="#B" start="#T5" end="#T6"><desc>nods</desc></kinesic>
<gap reason="omitted" start="#T0" end="#T1"/>
<spanGrp type="pos"><span from="#w1" to="#w2">phrase</span></spanGrp>
</div></body></text>
<standOff><listAnnotation><annotationBlock corresp="#u1"/></listAnnotation></standOff></TEI>"""

BARE = '<u who="#B" start="#T4" end="#T5">yes</u>'

# code: (old text, new text, clause)
ERRORS = {
    "duplicate-id": ('xml:id="w3"', 'xml:id="w1"', "5"),
    "recording-type": ('type="audio"', 'type="tape"', "4.1.2"),
    "person-code": (' n="Ada"', "", "4.2.1"),
    "person-id": (' xml:id="C"', "", "4.2.1"),
    "point-id": ("</timeline>", "<when/></timeline>", "5.1"),
    "point-order": ('<when xml:id="T6"/>', '<when xml:id="T6"/><when xml:id="T7" interval="2" since="#T0"/>', "5.1"),
    "point-reference": ('origin="#T0"', 'origin="#A"', "5.1"),
    "time-pointer": ('<incident start="#T4"', '<incident start="T4"', "5.1"),
    "time-order": ('start="#T5" end="#T6"', 'start="#T6" end="#T5"', "5.1"),
    "speaker-pointer": ('who="#B"', 'who="#T1"', "5.2"),
    "single-speaker": ('who="#A"', 'who="#A #B"', "5.2"),
    "utterance-times": (' start="#T1" end="#T4"', "", "5.2"),
    "anchor-order": ('<anchor synch="#T3"/>', '<anchor synch="#T1"/>', "5.2"),
    "anchor-inside": ('<anchor synch="#T3"/>', '<anchor synch="#T5"/>', "5.2"),
    "span-reference": (' to="#w2"', "", "5.3"),
    "span-pointer": ('from="#T1" to="#T2"', 'from="#T1" to="#w2"', "5.3"),
    "span-order": ('from="#w1" to="#w2"', 'from="#w2" to="#w1"', "5.3"),
    "span-in-block": ('from="#w1" to="#w2"', 'from="#T1" to="#T2"', "5.4"),
    "span-inside": ('from="#T1" to="#T2"', 'from="#T5" to="#T6"', "5.4"),
    "no-mixing": ("</div>", BARE + "</div>", "5.4"),
    "one-utterance": ("</u>", "</u><u>and</u>", "5.4"),
    "stand-off-block": ('corresp="#u1"', 'corresp="#w1"', "5.4"),
    "event-times": ('<incident start="#T4"', "<incident", "5.5"),
    "shift-feature": ('feature="loud"', 'feature="mood"', "5.6"),
    "shift-attributes": (' new="f"', "", "5.6"),
    "shift-inside": ('new="f" synch="#T3"', 'new="f" synch="#T5"', "5.6"),
    "all-in-divisions": ("<body>", '<body><annotationBlock start="#T0" end="#T1"/>', "5.7"),
    "pause-length": ('dur="PT1S"', 'dur="PT3.5S"', "6.2.3"),
    "action-times": (' start="#T5" end="#T6"', "", "6.3.2"),
    "action-speaker": (' who="#B"', "", "6.3.2"),
    "gap-times": (' start="#T0" end="#T1"', "", "6.5.3"),
}
WARNINGS = {
    "access-rights": ("Free to use.", "", "4.1.1"),
    "recording": ("recordingStmt", "scriptStmt", "4.1.2"),
    "recording-media": (' mimeType="audio/wav"', "", "4.1.2"),
    "participants": ("particDesc", "listPerson", "4.2.1"),
    "setting": ("settingDesc", "abstract", "4.2.2"),
    "tool": ("appInfo", "other", "4.3"),
    "convention": ('<transcriptionDesc ident="plain" version="1"/>', "", "4.3"),
    "ident-and-version": ('ident="plain" version="1"', 'ident="plain"', "4.3"),
    "no-timeline": ("timeline", "linkGrp", "5.1"),
    "seconds": ('unit="s"', 'unit="min"', "5.1"),
    "origin": (' absolute="09:00:00"', "", "5.1"),
    "overlap": ("<u ", '<u trans="overlap" ', "5.2"),
    "span-group": (' type="mood"', "", "5.3"),
    "block-attributes": ("<u ", '<u who="#A" ', "5.4"),
    "token-id": (' xml:id="w3"', "", "6.1.2"),
    "pause-times": ("PT1.0S", "PT0.2S", "6.2.3"),
    "alternatives": ("unclear", "emph", "6.5.2"),
    "bare-alternatives": ('<seg><w xml:id="w2">tide</w></seg>', '<w xml:id="w2">tide</w>', "6.5.2"),
    "gap-reason": (' reason="incomprehensible"', "", "6.5.2"),
    "segment-type": (' type="utterance"', "", "6.6.2"),
}
GRAMMAR = {
    "wrong-root": ("http://www.tei-c.org/ns/1.0", "urn:other", None),
    "misplaced-element": ('<seg><w xml:id="w2">tide</w></seg>', '<m xml:id="w2">tide</m>', "6.5"),
    "missing-element": ('<annotationBlock corresp="#u1"/>', "", "5.4"),
    "misplaced-text": ("</div>", "stray</div>", "5.7"),
    "unknown-attribute": ('<w xml:id="w1"', '<w start="#T1" xml:id="w1"', "6.1"),
    "missing-attribute": ("calm", "<fs><f/></fs>", "5.3"),
    "bad-value": ('type="mood"', 'type="my mood"', "5.3"),
}
BROKEN = ERRORS | WARNINGS | GRAMMAR


def broken(code):
    old, new, _ = BROKEN[code]
    assert old in GOOD
    return GOOD.replace(old, new)
