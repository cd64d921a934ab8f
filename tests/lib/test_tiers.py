"""Default roles, and the tier map that overrides them."""

import pytest

import tei_spoken
from tests.lib.scores import Tei, eaf, grid, tier
from tests.oracles import elan
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei

TOOLBOX = eaf(
    tier("ref", ("a1", "s0", "s2", "story.001"), participant="Ada"),
    tier("tx", ("a2", "a1", "the tide turns"), type="Symbolic_Association", parent_ref="ref"),
    tier("mb", ("a3", "a2", "tide turn-s"), type="Symbolic_Subdivision", parent_ref="tx"),
    tier("ft", ("a5", "a1", "die Tide kippt"), type="Symbolic_Association", parent_ref="ref"),
)
PARAGRAPHS = eaf(
    tier("paragraph", ("a1", "s0", "s4", "")),
    tier(
        "phrase", ("a2", "s0", "s2", "one two"), ("a3", "s2", "s4", "three"), type="Included_In", parent_ref="paragraph"
    ),
)


@pytest.fixture
def rules(tmp_path):
    def write(content):
        path = tmp_path / "map.xml"
        path.write_text(f"<tiers>{content}</tiers>", encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize(
    ("name", "role", "element"),
    [
        ("Ada", "speech", "u"),
        ("right hand gestures", "kinesic", "kinesic"),
        ("GazeDirection", "kinesic", "kinesic"),
        ("laughter", "vocal", "vocal"),
        ("background noise", "incident", "incident"),
        ("phones", "annotation", "span"),
        ("words@Head", "speech", "u"),
    ],
)
def test_name_gives_the_role(name, role, element):
    tei = Tei(eaf(tier(name, ("a1", "s0", "s1", "value"))))
    assert tei.tiers()[name][0] == role
    assert tei(f"string(//tei:body//tei:{element})") == "value"


@pytest.mark.parametrize("pattern", ["wave", "waves?", "wa?ve", "[vw]ave", "nod|wave", "(hand)?wave", r"\w+ve"])
def test_any_regular_expression_may_be_a_tier_word(pattern, tmp_path):
    (mine := tmp_path / "mine.xsl").write_text(
        '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
        '<xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/><xsl:variable name="ts:tier-words" as="element()">'
        f'<words kind="kinesic">blink {pattern}</words></xsl:variable></xsl:stylesheet>'
    )
    source = eaf(tier("left wave", ("a1", "s0", "s1", "up")), tier("waver", ("a2", "s1", "s2", "down")))
    assert tei_spoken.convert(source, xsl=mine).text.count("<kinesic ") == 1


def test_speaker_called_like_a_gesture_still_speaks():
    assert Tei(eaf(tier("Hand", ("a1", "s0", "s1", "hello"), participant="Hand"))).tiers()["Hand"][0] == "speech"


def test_aligner_output_has_speakers_with_phones_under_words():
    source = grid(**{"A - words": ["hi"], "A - phones": ["h"], "B - words": ["yo"], "B - phones": ["j"]})
    assert Tei(source).tiers() == {
        "A - words": ("speech", "A", None),
        "A - phones": ("annotation", "A", "A - words"),
        "B - words": ("speech", "B", None),
        "B - phones": ("annotation", "B", "B - words"),
    }


def test_highest_level_is_the_speech():
    roles = Tei(grid(words=["low", "tide"], sentence=["low tide"])).tiers()
    assert roles == {"words": ("annotation", None, "sentence"), "sentence": ("speech", None, None)}


def test_speech_below_reference_numbers_is_the_utterance():
    tei = Tei(TOOLBOX)
    assert tei("//tei:annotationBlock[@who]/*[1]/self::tei:u/text()") == ["the tide turns"]
    assert elan.view(tei_spoken.convert(TOOLBOX, "elan").text.encode()) == elan.view(TOOLBOX)


def test_phrases_below_a_paragraph_have_a_block_each():
    assert Tei(PARAGRAPHS)("//tei:annotationBlock[count(tei:u) = 1]/tei:u/text()") == ["one two", "three"]
    assert elan.view(tei_spoken.convert(PARAGRAPHS, "elan").text.encode()) == elan.view(PARAGRAPHS)


@pytest.mark.parametrize("source", [TOOLBOX, PARAGRAPHS, eaf(tier("noise", ("a1", "s0", "s1", "bang")))])
def test_tei_is_valid(source):
    assert_valid_tei(Tei(source).result.text)


def test_map_sets_role_speaker_parent_type_and_language(rules):
    tiers = rules(
        '<tier match="(.*)_a" role="speech" speaker="$1" language="deu"/>'
        '<tier match="(.*)_b" role="annotation" parent="$1_a" type="mood"/>'
        '<tier match=".*" role="vocal"/>'
    )
    tei = Tei(grid(kim_a=["so"], kim_b=["glad"], other=["hm"]), tiers=tiers)
    assert tei.tiers() == {
        "kim_a": ("speech", "kim", None),
        "kim_b": ("annotation", None, "kim_a"),
        "other": ("vocal", None, None),
    }
    assert tei("//tei:annotationBlock[tei:u/@xml:lang = 'de']/tei:spanGrp[@type = 'mood']/*/text()") == ["glad"]


def test_assigned_parent_reaches_elan(rules):
    source = eaf(tier("a", ("a1", "s0", "s3", "x y")), tier("b", ("a2", "s1", "s2", "y")))
    result = tei_spoken.convert(source, "elan", tiers=rules('<tier name="b" parent="a"/>'))
    assert [each.parent for each in elan.view(result.text.encode())] == [None, "a"]


def test_empty_values_switch_the_guesses_off(rules):
    tei = Tei(
        grid(**{"A - words": ["hi"], "A - phones": ["h"]}), tiers=rules('<tier match=".*" speaker="" parent=""/>')
    )
    assert tei.tiers() == {"A - words": ("speech", None, None), "A - phones": ("annotation", None, None)}


def test_map_can_choose_another_tier_of_the_family(rules):
    assert Tei(TOOLBOX, tiers=rules('<tier name="ft" role="speech"/>'))("//tei:u/text()") == ["die Tide kippt"]


@pytest.mark.parametrize(
    ("rule", "code"),
    [
        ('<tier name="nowhere" role="speech"/>', "unused-tier-rule"),
        ('<tier name="ref" parent="nowhere"/>', "tier-rule-ignored"),
        ('<tier name="ft" parent="tx"/>', "tier-rule-ignored"),
        ('<tier name="mb" role="speech"/>', "impossible-role"),
        ('<tier name="ft" role="kinesic"/>', "impossible-role"),
    ],
)
def test_rule_that_cannot_apply_is_reported(rules, rule, code):
    assert Tei(TOOLBOX, tiers=rules(rule)).codes == [code]


@pytest.mark.parametrize(
    "rule",
    [
        '<tier role="speech"/>',
        '<tier name="ref" role="song"/>',
        '<tier name="ref" colour="red"/>',
        '<tier match="(" role="speech"/>',
        '<tier match="r.*" speaker="$"/>',
        '<tier name="ref" parent="tx"/>',
        "<layer/>",
    ],
)
def test_bad_map_is_refused(rules, rule):
    with pytest.raises(tei_spoken.UsageError) as caught:
        Tei(TOOLBOX, tiers=rules(rule))
    assert caught.value.code == "bad-tier-map"


def test_map_is_a_stylesheet_parameter():
    example, tiers = PROJECT / "examples/harbour.eaf", PROJECT / "examples/harbour-tiers.xml"
    text = run_jar("formats/elan/to-tei.xsl", f"-s:{example}", f"tiers={tiers}")
    assert 'n="LEA"' in text
    assert text == tei_spoken.convert(example, tiers=tiers).text


def test_tier_named_after_another_annotates_it():
    assert Tei(grid(**{"Lea": ["da ist sie"], "Lea: English": ["there it is"], "Lea (2)": ["so so"]})).tiers() == {
        "Lea": ("speech", "Lea", None),
        "Lea: English": ("annotation", "Lea", None),
        "Lea (2)": ("speech", "Lea", None),
    }


def test_guessed_speaker_is_not_written_back_though_another_tier_declares_it():
    source = eaf(tier("tx@Ada", ("a1", "s0", "s1", "hello")), tier("notes", participant="Ada"))
    assert Tei(source).tiers()["tx@Ada"] == ("speech", "Ada", None)
    assert [each.speaker for each in elan.view(tei_spoken.convert(source, "elan").text.encode())] == [None, "Ada"]
