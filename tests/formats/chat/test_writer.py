"""What a CLAN user gets from other tools."""

import pytest

import tei_spoken
from tests.formats.chat.support import assert_accepted, body, transcript
from tests.lib import scores
from tests.support.corrections import corrected_without_its_words
from tests.support.environment import PROJECT
from tests.support.timed_text import codes, convert

# A turn, its main tiers, and the messages about it.
TURNS = [
    ("Is it late?", ["Is it late ?"], ""),
    ("the kettle", ["the kettle ."], "terminator-added"),
    ("Yes. Is it? No!", ["Yes .", "Is it ?", "No !"], "shared-bullet"),
    ("ah bon ? non . blague , blague .", ["ah bon ?", "non .", "blague , blague ."], "shared-bullet"),
    ("好。走吧，快！", ["好 .", "走吧, 快 !"], "shared-bullet"),
    ("well… maybe?!", ["well +...", "maybe +!?"], "shared-bullet"),
    ("the kettle - is -- on—", ["the kettle , is , on +/."], "reserved-text"),
    ("red,green; and: blue.", ["red, green, and, blue ."], "reserved-text"),
    ('"not now," she said.', ["“not now” , she said ."], ""),
    ("«Go. Now», she said.", ["“Go” .", "“Now” , she said ."], "shared-bullet"),
    ('over here" he said.', ["“over here” he said ."], ""),
    ("Dr. J. Quill of the U.S. came.", ["Dr J Quill of the U_S came ."], "reserved-text"),
    ("¿Qué?", ["Qué ?"], "reserved-text"),
    ("it’s (I think) [the] ferry.", ["it's I think the ferry ."], "reserved-text"),
    ("fetch the:_e cups.", ["fetch the:e cups ."], "reserved-text"),
    ("ten ° or °so soft°.", ["ten ˚ or ˚so soft˚ ."], "reserved-text"),
    ("°so. soft°.", ["°so° .", "°soft° ."], "shared-bullet"),
    ("R&amp;D and/or more.", ["R＆D and／or more ."], "reserved-text"),
    ("at 7:30 or 007.", ["at 7：30 or ００7 ."], "reserved-text digit-in-word"),
    ("XXX xx xxx WWW.", ["xxx xxx xxx W_W_W ."], "reserved-text"),
    ("so ((0,4s)) (.5) (--) • well.", ["so (0.4) (0.5) (..) (.) well ."], ""),
    ("((laughs loudly)) ((door, twice)) no...", ["&=laughs_loudly [^ door, twice] no +..."], ""),
    ("[Music] {rire}.", ["0 &=Music &=rire ."], ""),
    ("(1.5).", ["0 (1.5) ."], ""),
    ("0.", ["0 ."], ""),
    ("2.000", ["0 (2.0) ."], "terminator-added"),
    ("3.5", ["3．5 ."], "terminator-added reserved-text digit-in-word"),
    ("Yes. (0.4)", ["Yes (0.4) ."], ""),
    ("the ket/ kett~ &amp;ke kettle.", ["the ket [//] &+kett &+ke kettle ."], ""),
    ("&lt;a b> [/] &amp;-um (be)cause b@l +...", ["<a b> [/] &-um (be)cause b@l +..."], ""),
    (", and so, [//].", ["and so ."], "reserved-text"),
    ("oui@s:fra non@s:fra.", ["[- fra] oui non ."], ""),
    ("I@s:eng mon@s:fra.", ["[- eng] I mon@s:fra ."], ""),
    ("&amp;{l=laughs so.", ["&=laughs so ."], ""),
    ('so <pause dur="PT0.4S"/> <vocal><desc>sighs</desc></vocal> <gap/>.', ["so (0.4) &=sighs xxx ."], ""),
    ("<unclear>not now</unclear>, dear.", ["<not now> [?] , dear ."], ""),
    (
        '<seg type="utterance" subtype="interrogative"><w>Ready</w></seg> <seg type="utterance" subtype="declarative">'
        '<w type="repair">Tha</w> <w>Those</w> <unclear><choice><seg><w>fit</w></seg><seg><w>sit</w></seg></choice>'
        "</unclear></seg>",
        ["Ready ?", "Tha [//] Those fit [=? sit] ."],
        "shared-bullet",
    ),
]


@pytest.mark.parametrize(("turn", "lines", "messages"), TURNS, ids=[turn[0][:30] for turn in TURNS])
def test_a_turn_becomes_what_a_transcriber_would_type(turn, lines, messages):
    result = convert(transcript(turn), "chat")
    assert body(result) == [f"*ORL: {line}" for line in (*lines[:-1], lines[-1] + " •0_2000•")]
    assert codes(result) - {"derived-tiers", "tier-renamed", "lost-tier-types"} == set(messages.split())
    assert_accepted(result)


def test_plain_text_has_no_notation():
    assert body(convert(transcript("&amp;-um so [/] so."), "chat", chat_text="plain")) == [
        "*ORL: ＆um so ／ so . •0_2000•"
    ]


def test_a_time_between_utterances_gives_each_its_bullet_and_its_annotations():
    spans = '<spanGrp type="comment"><span from="#T0" to="#T1">firmly</span></spanGrp>'
    assert body(convert(transcript('Yes. <anchor synch="#T1"/>Or no?', spans=spans), "chat")) == [
        "*ORL: Yes . •0_1000•",
        "%com: firmly",
        "*ORL: Or no ? •1000_2000•",
    ]


@pytest.mark.parametrize(
    ("turn", "line"),
    [
        ('the <anchor synch="#T1"/>ferry', "%wor: the •0_1000• ferry •1000_2000• ."),
        ('the big fer<anchor synch="#T1"/>ry', "%xtimes: the big fer •0_1000• ry •1000_2000• ."),
    ],
)
def test_inner_times_get_a_tier(turn, line):
    result = convert(transcript(turn), "chat")
    assert body(result)[1:] == [line]
    assert_accepted(result)


def test_a_users_rule_may_give_notation(tmp_path):
    (mine := tmp_path / "mine.xsl").write_text("""<xsl:stylesheet version="3.0" xmlns:ts="urn:tei-spoken"
        xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:import href="tei-spoken:/formats/chat/from-tei.xsl"/>
      <xsl:template match="*:vocal" mode="ts:render">&amp;=laughs:softly [% twice]</xsl:template>
    </xsl:stylesheet>""")
    result = tei_spoken.convert(transcript("so <vocal><desc>x</desc></vocal> yes.").encode(), "chat", xsl=mine)
    assert body(result) == ["*ORL: so &=laughs:softly [% twice] yes . •0_2000•"]
    assert "reserved-text" not in codes(result)


def test_notes_and_languages_have_their_places():
    source = transcript("ja.", "oui. non.", header='<langUsage><language ident="de"/></langUsage>')
    source = source.replace('"u1"', '"u1" xml:lang="fr"').replace(
        "</annotationBlock>", "</annotationBlock><note>Later</note>", 1
    )
    result = convert(source, "chat")
    assert body(result) == [
        "*ORL: ja . •0_2000•",
        "@Comment: Later",
        "*ORL: [- fra] oui .",
        "*ORL: [- fra] non . •2000_4000•",
    ]
    assert_accepted(result)


def test_what_a_speaker_does_between_utterances_is_an_utterance():
    laugh = '<vocal who="#ORL" start="#T{}" end="#T{}"><desc>laughs</desc></vocal>'
    source = transcript("ja.", "so.").replace("</body>", laugh.format(3, 5) + laugh.format(5, 6) + "</body>")
    result = convert(source.replace('"u1"', '"u1" trans="latching"'), "chat")
    assert [line.partition(":")[0] for line in body(result)] == ["*ORL", "*ORL", "@Comment", "*ORL"]
    assert body(result)[1::2] == ["*ORL: +≈ so . •2000_4000•", "*ORL: 0 &=laughs . •5000_6000•"]
    assert_accepted(result)


def test_words_have_their_tiers():
    source = """# text = Goats, don't jump!
1 Goats goat NOUN NNS Number=Plur 5 vocative _ SpaceAfter=No
2 , , PUNCT , _ 1 punct _ _
3-4 don't _ _ _ _ _ _ _ _
3 do do AUX VB _ 5 aux _ _
4 n't not PART RB _ 5 advmod _ _
5 jump jump VERB VB _ 0 root _ SpaceAfter=No
6 ! ! PUNCT . _ 5 punct _ _
"""
    source = "".join(line if line[0] == "#" else line.replace(" ", "\t") for line in source.splitlines(keepends=True))
    result = convert(source, "chat")
    assert body(result)[:3] == [
        "*SPK: Goats, don't jump !",
        "%mor: noun|goat-Plur cm|cm aux|do~part|not verb|jump !",
        "%gra: 1|5|VOCATIVE 2|1|PUNCT 3|5|AUX 4|5|ADVMOD 5|0|ROOT 6|5|PUNCT",
    ]
    assert "%xxpos: NNS , VB~RB VB ." in body(result)
    assert_accepted(result)


def test_tags_that_mor_cannot_spell_have_an_item_for_each_word():
    result = convert(transcript('<w lemma="ev" pos="n.">eve</w> <w>hm</w> <w pos="v" norm="geldim">geldm</w>'), "chat")
    assert body(result)[1:] == ["%gls: eve hm geldim", "%xlemma: ev _ _", "%xpos: n. _ v"]
    assert "lost-annotation" not in codes(result)
    assert_accepted(result)


def test_an_annotation_of_several_words_is_kept():
    spans = '<spanGrp type="cat"><span from="#a" to="#b">NP</span><span from="#c" to="#c">VP</span></spanGrp>'
    result = convert(
        transcript('<w xml:id="a">the</w> <w xml:id="b">goat</w> <w xml:id="c">ran</w>', spans=spans), "chat"
    )
    assert body(result)[1:] == ["%xcat: NP VP"]


def test_tiers_that_repeat_the_speech_or_label_silence_give_no_lines():
    source = scores.eaf(
        scores.tier("ref", ("a1", "s0", "s1", "<p:>"), ("a2", "s1", "s2", "tale.001")),
        scores.tier(
            "tx", ("a3", "a1", "<p:>"), ("a4", "a2", "goats climb"), type="Symbolic_Association", parent_ref="ref"
        ),
        scores.tier("wd", ("a5", "a2", "goats"), ("a6", "a2", "climb"), type="Symbolic_Subdivision", parent_ref="ref"),
    )
    assert [line.split(" •")[0] for line in body(convert(source, "chat"))] == ["*SPK: goats climb .", "%xref: tale.001"]


def test_headers_are_legal():
    header = """<langUsage><language ident="ger">German</language></langUsage>
      <settingDesc><setting><date when="2019"/><activity/></setting></settingDesc>"""
    result = convert(transcript("ja, oui@s:fra.", header=header), "chat")
    assert "@Languages:\tdeu, fra\n" in result.text and "@Comment:\tDate: 2019\n" in result.text
    assert "@Situation" not in result.text
    assert not codes(result) & {"lost-languages", "lost-setting"}
    assert_accepted(result)


def test_a_recording_without_timed_speech_is_unlinked():
    source = """<basic-transcription><head><meta-information><referenced-file url="yard.wav"/></meta-information></head>
      <basic-body><common-timeline><tli id="a" time="0"/><tli id="b" time="2"/></common-timeline>
      <tier id="t" category="nn" type="d"><event start="a" end="b">door</event></tier></basic-body>
      </basic-transcription>"""
    result = convert(source, "chat")
    assert "@Media:\tyard, audio, unlinked\n" in result.text
    assert_accepted(result)


def test_standard_tiers_come_before_others_and_no_language_is_lost():
    result = tei_spoken.convert(PROJECT / "examples/harbour.eaf", "chat")
    assert body(result)[2:5] == [
        "*TOM: Was, jetzt schon ? •1600_2900•",
        "%eng: What, already?",
        "%gpx: looks at his watch •1700_2600•",
    ]
    assert not codes(result) & {"lost-languages", "lost-tier-languages"}


def test_a_speakers_overlap_with_themself_is_kept_and_placed():
    result = convert(transcript("first.", "second.").replace('start="#T2"', 'start="#T1"'), "chat")
    (warning,) = (each for each in result.messages if each.code == "self-overlap")
    assert "second" in str(warning)
    assert body(result)[1] == "*ORL: second . •1000_4000•"


def test_an_utterance_that_was_corrected_without_its_words_is_the_main_tier():
    result = convert(corrected_without_its_words(), "chat")
    assert [line.partition(": ")[2] for line in body(result)] == [
        "the ferry is late . •0_4000•",
        "the •0_1000• fairy •1000_2000• is •2000_3000• late •3000_4000•",
    ]
    assert body(result)[1].startswith("%xwords: ")
    assert not any("wording" in str(message) for message in result.messages)
    assert_accepted(result)


def test_an_utterance_that_was_corrected_in_elan_keeps_its_notation():
    lines = "*CHI:\tbig goat . \x150_900\x15\n%wor:\tbig \x150_400\x15 goat \x15400_900\x15 .\n"
    eaf = convert(f"@Begin\n@Participants:\tCHI Child\n{lines}@End\n", "elan").text
    result = convert(eaf.replace("big goat", "big [/] big boat", 1), "chat")
    assert body(result) == [
        "*CHI: big [/] big boat . •0_900•",
        "%wor: big goat .",
        "%xwords: big •0_400• goat •400_900•",
    ]


def test_a_word_that_its_utterance_capitalises_is_reported_as_spelled_otherwise():
    result = convert(corrected_without_its_words().replace("the ferry is", "The fairy is"), "chat")
    assert body(result)[0].endswith(": The fairy is late . •0_4000•")
    (lost,) = (message for message in result.messages if message.code == "lost-annotation")
    assert "is spelled as in its utterance" in lost.text
