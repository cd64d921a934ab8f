"""Words and their annotations as the tiers of ELAN, EXMARaLDA and Praat."""

import json

import pytest

import tei_spoken
from tests.formats.elan.files import aligned, eaf, referring, tier
from tests.oracles import elan, exmaralda, praat
from tests.support.schemas import NS, parse
from tests.tei.documents import tei

VIEWS = {"elan": elan.view, "exmaralda": exmaralda.view, "praat": praat.view}


def texts(data, format):
    return [[each.text for each in found.annotations] for found in VIEWS[format](data)]


def parts(name, parent, prefix, *groups):
    """A subdivision. A group is the id of a parent annotation and its parts, which are numbered through the tier."""
    annotations = []
    for above, *values in groups:
        for position, value in enumerate(values):
            previous = f"{prefix}{len(annotations)}" if position else None
            annotations.append(referring(f"{prefix}{len(annotations) + 1}", above, value, previous))
    return tier(name, *annotations, type="Symbolic_Subdivision", parent=parent)


def values(name, parent, prefix, *texts):
    annotations = (referring(f"{name}{n}", f"{prefix}{n}", text) for n, text in enumerate(texts, 1))
    return tier(name, *annotations, type="Symbolic_Association", parent=parent)


INTERLINEAR = eaf(
    tier("tx", aligned("u1", 1, 3, "Keçiler yüzerdi."), aligned("u2", 3, 4, "Evet."), more='PARTICIPANT="Ada"')
    + parts("words", "tx", "w", ("u1", "keçiler", "yüzerdi"), ("u2", "evet"))
    + parts("mb", "words", "m", ("w1", "keçi", "-ler"), ("w2", "yüz", "-er", "=di"), ("w3", "evet"))
    + values("ge", "mb", "m", "goat", "-PL", "swim", "AOR", "PST", "yes")
    + values("translation", "tx", "u", "Goats would swim.", "Yes.")
)
TAGGED = tei("""<u who="#a" start="#T0" end="#T3"><w lemma="die" pos="DET">Die</w> <pause dur="PT0.5S"/> <unclear><w
  lemma="Fähre" pos="NOUN">Fähre</w></unclear> <anchor synch="#T2"/><w lemma="kommen"
  pos="VERB">kommt</w><pc>.</pc></u>""")


def kinds(data):
    tei = parse(tei_spoken.convert(data, params={"words": True}).text)
    return set(tei.xpath("//tei:term[@type = 'kind']/text()", namespaces=NS))


def test_exmaralda_has_an_event_for_each_word_and_joins_its_morphemes():
    written = tei_spoken.convert(INTERLINEAR, "exmaralda").text.encode()
    assert texts(written, "exmaralda") == [
        ["Keçiler yüzerdi.", "Evet."],
        ["keçiler ", "yüzerdi ", "evet "],
        ["keçi-ler", "yüz-er=di", "evet"],
        ["goat-PL", "swim-AOR=PST", "yes"],
        ["Goats would swim.", "Yes."],
    ]
    assert parse(written).xpath("//tier/@type") == list("ataaa") and not exmaralda.structure_faults(written)
    assert kinds(written) == {"utterance", "word", "morpheme", "gloss", "translation"}


def test_exmaralda_cuts_speech_at_its_tokens_and_keeps_the_notation():
    written = tei_spoken.convert(TAGGED, "exmaralda").text.encode()
    speech, lemmas, _ = exmaralda.view(written)
    assert [each.text for each in speech.annotations] == ["Die ", "(0.5) ", "(Fähre) ", "kommt. "]
    assert [each[:2] for each in lemmas.annotations] == [
        each[:2] for each in speech.annotations if "0.5" not in each.text
    ]
    assert lemmas.annotations[1].end == lemmas.annotations[2].start is not None
    assert not exmaralda.structure_faults(written)


@pytest.mark.parametrize("target", VIEWS)
def test_annotations_of_tokens_read_back_on_their_tokens(target):
    written = tei_spoken.convert(TAGGED, target).text.encode()
    back = parse(tei_spoken.convert(written, params={"words": True}).text)
    assert [(w.get("lemma"), w.get("pos")) for w in back.iterfind(".//tei:w[@lemma]", NS)] == [
        ("die", "DET"),
        ("Fähre", "NOUN"),
        ("kommen", "VERB"),
    ]


def test_the_times_of_chats_words_cut_the_speech():
    source = b"""@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tORL Adult\n@ID:\teng|made|ORL|||||Adult|||
*ORL:\tkettle on . \x150_900\x15\n%wor:\tkettle \x150_500\x15 on \x15500_900\x15 .\n@End\n"""
    written = tei_spoken.convert(source, "exmaralda").text.encode()
    assert [(float(each.end), each.text) for each in exmaralda.view(written)[0].annotations] == [
        (0.5, "kettle "),
        (0.9, "on . "),
    ]
    assert parse(written).xpath("//tier/@type") == ["t", "a"] and not exmaralda.structure_faults(written)


def recognised(*words):
    """One segment from 1 to 3 s. A word is its text, with a start and an end if it has any."""
    listed = [
        dict(zip(("word", "start", "end", "score"), (*word, 0.5) if word[1:] else word, strict=False)) for word in words
    ]
    text = " ".join(word[0] for word in words)
    return json.dumps({"segments": [{"start": 1, "end": 3, "text": text, "words": listed}]}).encode()


@pytest.mark.parametrize("target", VIEWS)
@pytest.mark.parametrize(
    "words",
    [
        [("the", 1, 2), ("kettle", 2, 3)],
        [("No,", 1, 1.4), ("no,", 3, 3), ("no.", 3, 3)],
        [("12",), ("eggs", 1, 1.5), ("3",), ("40",), ("today", 2, 3), ("2024",)],
    ],
    ids=["abutting", "without length", "without times"],
)
def test_a_recognisers_words_stay_in_one_tier_with_their_confidences(words, target):
    written = tei_spoken.convert(recognised(*words), target).text.encode()
    *speech, spelled, confidences = texts(written, target)
    space = " " if target == "exmaralda" else ""
    assert [text for text in spelled if text] == [word[0] + space for word in words]
    assert len(speech) == (0 if target == "exmaralda" else 1)
    assert confidences == ["0.5" for word in words if word[1:]]
    if target == "exmaralda":
        assert parse(written).xpath("//tier/@type") == ["t", "a"] and not exmaralda.structure_faults(written)
    assert "0.5" not in tei_spoken.convert(written, "srt").text
