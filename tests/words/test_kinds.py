"""The kinds of tiers, the roles that they mend, and the tier map."""

import pytest
from lxml import etree

import tei_spoken
from tei_spoken.inspection import tier_map
from tests.oracles import words as oracle
from tests.strategies.interlinear import OPENING, PARTS, Elan, aligner, exmaralda, flex, inel, praat, text_of, toolbox
from tests.words.test_step import events

TEXT = text_of(OPENING * 2)
NAMES = [f"zq{letter}" for letter in "bcdfghjk"]
WORDS = events("old", "goats", "climb", "steep", "walls")
PHRASES = events("old goats climb", "the walls are steep", "they do not care", step=2000)


def read(data, **options):
    return {tier.name: (tier.role, tier.kind) for tier in tei_spoken.inspect(data, **options).tiers}


def test_evidence_gives_the_kinds_where_names_say_nothing():
    kinds = [kind for _, kind in read(toolbox(TEXT, NAMES)).values()]
    assert kinds == ["reference", "utterance", "translation", "word", "morpheme", "gloss", "pos", "lemma"]


def test_evidence_comes_before_a_name():
    found = read(toolbox(TEXT, ["ref", "tx", "ft", "wd", "mb", "pos", "zqb", "notes"]))
    assert [found[name][1] for name in ("pos", "zqb", "notes")] == ["gloss", "pos", None]


def test_the_names_of_maus():
    data = praat([("ORT-MAU", WORDS), ("KAN-MAU", WORDS), ("MAU", events(*"oldgoatsclimbst", step=100))])
    assert read(data) == {
        "ORT-MAU": ("speech", "word"),
        "KAN-MAU": ("annotation", None),
        "MAU": ("annotation", "phone"),
    }


def test_tags_in_transcription_tiers_are_no_speech_and_keep_their_type():
    data = exmaralda(
        [("tok", "t", WORDS), ("pos", "t", events("JJ", "NNS", "VBP", "JJ", "NNS")), ("x", "t", [(0, 600, "NP")])]
    )
    assert list(read(data).values()) == [("speech", "word"), ("annotation", "pos"), ("annotation", None)]
    assert [tier.get("type") for tier in tei_spoken.convert(data, "exmaralda").tree.iter("tier")] == ["t"] * 3


def test_a_translation_with_the_times_of_the_speech_is_no_speaker():
    other = events("alte Ziegen klettern", "die Mauern sind steil", "das ist ihnen egal", step=2000)
    summary = tei_spoken.inspect(praat([("Deutsch", other), ("Ada", PHRASES)]))
    assert [(tier.role, tier.kind) for tier in summary.tiers] == [
        ("annotation", "translation"),
        ("speech", "utterance"),
    ]
    assert [speaker.name for speaker in summary.speakers] == ["Ada"]


def test_speakers_who_share_a_segmentation_both_stay_speech():
    file = Elan()
    for turn, name in enumerate(("Ada", "Bo")):
        file.tier(name)
        for n in range(6):
            file.timed(name, "old goats climb" * (n % 2 == turn), n * 1000, n * 1000 + 1000)
    assert {role for role, _ in read(file.data().replace(b' PARTICIPANT="Ada"', b"")).values()} == {"speech"}


def test_answers_of_one_word_are_utterances():
    answers = [(n * 3000, n * 3000 + 400, word) for n, word in enumerate(["yes", "no", "maybe", "yes", "goats", "no"])]
    assert read(praat([("Ada", answers)])) == {"Ada": ("speech", "utterance")}


def test_a_track_with_attributes_is_no_speaker():
    data = b"""<annotation><head/><body><track name="Mistake" type="primary"><el index="0" start="1" end="2">
        <attribute name="size">small</attribute><attribute name="side">left</attribute></el>
        </track></body></annotation>"""
    assert tei_spoken.inspect(data).speakers == ()


def test_a_rule_chooses_by_type_and_sets_a_kind():
    data = toolbox(TEXT)
    tiers = etree.fromstring('<tiers><tier type="t7" kind="norm"/><tier name="ps" kind="none"/></tiers>')
    assert [read(data, tiers=tiers)[name][1] for name in ("lemma", "ps")] == ["norm", None]
    stored = tei_spoken.convert(data, tiers=tiers)
    values = oracle.tei(tei_spoken.convert(stored, words=True).text)[0].tokens[0].values
    assert (values["norm"], "pos" in values) == (["kora"], False)


@pytest.mark.parametrize(
    ("rule", "cause"), [('name="ps" kind="tag"', "none of utterance, word"), ('kind="pos"', "a type")]
)
def test_a_bad_rule_is_refused(rule, cause):
    with pytest.raises(tei_spoken.Error, match=cause):
        tei_spoken.inspect(toolbox(TEXT), tiers=etree.fromstring(f"<tiers><tier {rule}/></tiers>"))


@pytest.mark.parametrize("habit", [toolbox, flex, inel, aligner])
def test_the_guesses_as_a_tier_map_give_the_same_tokens(habit):
    data = habit(TEXT, NAMES)
    tiers = etree.fromstring(tier_map(data).encode())
    assert len(tiers) == len(tei_spoken.inspect(data).tiers)
    guessed, mapped = (tei_spoken.convert(data, words=True, tiers=each).text for each in (None, tiers))
    assert oracle.tei(mapped) == oracle.tei(guessed)


def test_words_are_found_where_only_the_end_of_a_recording_is_analysed():
    file = Elan()
    file.tier("Ada")
    file.tier("zqb", "Ada", PARTS)
    for n in range(260):
        utterance = file.timed("Ada", "old goats climb", n * 1000, n * 1000 + 900)
        if n >= 250:
            file.below("zqb", utterance, "old", "goats", "climb")
    assert read(file.data())["zqb"] == ("annotation", "word")
    assert "has-words" in {message.code for message in tei_spoken.convert(file.data()).messages}
