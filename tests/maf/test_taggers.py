"""CoNLL-U, and the lattices of analysers and recognisers."""

import math
import re
from collections import defaultdict
from functools import cache

import pytest

import tei_spoken
from tei_spoken import lattices
from tests.oracles import elan
from tests.strategies.lattice import maf
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei, parse
from tests.support.timed_text import codes, convert

SENTENCE = """# sent_id = 1
# speaker_id = Lea
# sound_url = quay.wav
# text = Am Kai.
1-2|Am|_|_|_|_|_|_|_|AlignBegin=500;AlignEnd=700
1|An|an|ADP|APPR|_|3|case|_|_
2|dem|der|DET|ART|Case=Dat;Gender=Masc,Neut|3|det|_|_
2.1|_|sein|AUX|_|_|_|_|3:cop|_
3|Kai|Kai|NOUN|NN|Number[psor]=Sing|0|root|0:root|AlignBegin=700;AlignEnd=1250;SpaceAfter=No
4|.|.|PUNCT|$.|_|3|punct|_|AlignBegin=1250;AlignEnd=1250

""".translate({ord("|"): "\t", ord(";"): "|"}).encode()


@pytest.mark.parametrize("variant", ["maf", "maf-tei", "maf-tei-standoff", "maf-2025"])
def test_conllu_comes_back_from_each_variant(variant):
    there = tei_spoken.convert(SENTENCE, variant, strict=True).text.encode()
    assert tei_spoken.validate(there).valid
    assert tei_spoken.convert(there, "conllu", strict=True).text.encode() == SENTENCE


def test_an_edit_in_maf_shows_in_conllu():
    edited = tei_spoken.convert(SENTENCE, "maf").text.replace('lemma="Kai"', 'lemma="Hafen"').encode()
    assert tei_spoken.convert(edited, "conllu").text.encode() == SENTENCE.replace(b"Kai\tKai", b"Kai\tHafen")


def test_a_spoken_treebank_has_speakers_media_and_times():
    text = tei_spoken.convert(SENTENCE).text
    assert_valid_tei(text)
    assert 'url="quay.wav"' in text
    tier = elan.view(tei_spoken.convert(SENTENCE, "elan").text.encode())[0]
    assert (tier.speaker, [(float(a.start), float(a.end), a.text) for a in tier.annotations]) == (
        "Lea",
        [(0.5, 1.25, "Am Kai.")],
    )


@pytest.mark.parametrize("path", [*corpus("conllu/*.conllu"), *corpus("lattice/*.conllul")])
def test_a_real_file_comes_back_byte_for_byte(path):
    maf = tei_spoken.convert(shared(path), "maf").text.encode()
    assert tei_spoken.convert(maf, shared(path).suffix[1:]).text.encode() == shared(path).read_bytes()


def paths(edges):
    following = defaultdict(list)
    for source, target in edges:
        following[source].append(target)
    onward = cache(lambda state: sum(map(onward, following.get(state, ()))) or 1)
    return sum(map(onward, set(following) - {target for _, target in edges}))


def independent_count(text):
    if re.search(r"^J=", text, re.M):
        return paths(re.findall(r"^J=\d+\s+S(?:TART)?=(\d+)\s+E(?:ND)?=(\d+)", text, re.M))
    if re.search(r"^\d+\t\d+\t", text, re.M):
        return math.prod(
            paths(edges) for each in text.split("\n\n") if (edges := re.findall(r"^(\d+)\t(\d+)\t", each, re.M))
        )
    if re.search(r'^"<', text, re.M):
        return math.prod(len(re.findall(r'^(?:\t| +)"', each, re.M)) or 1 for each in re.split(r'(?m)^"<', text)[1:])
    units = re.findall(r"\^([^$]*)\$", re.sub(r"\\.", "", text))
    return math.prod(unit.count("/") or 1 for unit in units)


@pytest.mark.parametrize("path", corpus("lattice/*"))
def test_a_real_lattice_has_the_readings_that_a_count_by_hand_finds(path):
    if re.search("kaldi|pocketsphinx", path) and not re.search(rb"(?m)^J=", shared(path).read_bytes()):
        with pytest.raises(tei_spoken.InputError, match="Kaldi|PocketSphinx"):
            tei_spoken.convert(shared(path), "maf")
        return
    maf = tei_spoken.convert(shared(path), "maf").text.encode()
    assert tei_spoken.validate(maf).valid
    assert lattices.count(maf) == independent_count(shared(path).read_text(encoding="utf-8"))


def test_slf_keeps_scores_and_null_nodes():
    text = b"""VERSION=1.0\nN=4 L=4\nI=0 t=0.00\nI=1 t=0.40 W=Kai\nI=2 t=0.40 W=Hai\nI=3 t=0.50 W=!NULL
J=0 S=0 E=1 a=-10.5\nJ=1 S=0 E=2 a=-12.25\nJ=2 S=1 E=3 l=-1\nJ=3 S=2 E=3 l=-2\n"""
    assert lattices.count(text) == 2
    assert "a=-12.25" in tei_spoken.convert(tei_spoken.convert(text, "maf").text.encode(), "slf").text
    assert tei_spoken.roundtrip(text).same


STREAM = b"^Das/das<det>/das<prn>$ ^Boot/Boot<n>$^./.<sent>$[<b>] ^im/in<pr>+der<det>/im<adv>$\n"


def test_a_stream_keeps_its_spacing_blanks_sentences_and_joined_words():
    root = parse(convert(STREAM, "maf").text)
    tokens = list(root.iter("{*}token"))
    assert [token.get("join") for token in tokens] == [None, "right", None, None]
    assert [token.get("{urn:tei-spoken}after") for token in tokens] == [None, None, "[<b>] ", None]
    assert [bool(token.get("{urn:tei-spoken}sentence")) for token in tokens] == [True, False, False, True]
    edges = [(edge.get("source"), edge[0].get("lemma"), edge.get("target")) for edge in root.iter("{*}transition")]
    assert edges == [("S0", "in", "R1.1"), ("R1.1", "der", "S1"), ("S0", "im", "S1")]


def test_the_columns_of_a_multiword_token_come_back():
    source = SENTENCE.replace(b"1-2\tAm\t_\t_\t_\t_", b"1-2\tAm\t_\t_\t_\tTypo=Yes")
    assert convert(convert(source, "maf").text, "conllu").text.encode() == source


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        (STREAM, "conllu", {"lost-ambiguity"}),
        (SENTENCE, "conllul", {"lost-syntax", "lost-join"}),
        (maf('<token xml:id="t">a</token><wordForm tokens="#t" entry="urn:a"/>'), "conllu", {"lost-entry"}),
        (maf('<token xml:id="t">a</token><token>b</token><wordForm tokens="#t"/>'), "openfst", {"lost-token"}),
    ],
)
def test_what_a_target_cannot_hold_is_reported(source, target, expected):
    assert expected <= codes(convert(source, target))


def test_conllul_without_ambiguity_needs_no_lattice():
    root = parse(convert(convert(SENTENCE, "conllul").text, "maf").text)
    assert [each.get("lemma") for each in root.iterchildren("{*}wordForm")][:2] == ["an", "der"]
    assert not list(root.iter("{*}fsm", "{*}wfAlt"))


def test_slf_keeps_its_header_and_refuses_a_cycle():
    text = "VERSION=1.0\nUTTERANCE=quay\nstart=0 end=2\nN=3 L=2\nI=0\nI=1\nI=2\nJ=0 S=0 E=1 W=a\nJ=1 S=1 E=2 W=b\n"
    assert "UTTERANCE=quay" in convert(convert(text, "maf").text, "slf").text
    with pytest.raises(tei_spoken.InputError, match="lattice-cycle"):
        convert(text.replace("L=2", "L=3") + "J=2 S=1 E=0 W=c\n", "maf")


def test_a_token_with_two_segmentations_passes_through_conllul():
    text = convert(STREAM, "conllul").text
    assert lattices.count(text.encode()) == lattices.count(STREAM) == 4
    assert lattices.equal(convert(convert(text, "maf").text, "conllul").text.encode(), text.encode())
    assert len(list(parse(convert(text, "maf").text).iter("{*}transition"))) == 3


def test_conllul_has_a_word_without_a_token_in_its_place():
    lines = convert(SENTENCE, "conllul").text.splitlines()
    assert [line.split("\t")[3] for line in lines if line.count("\t") == 8] == ["an", "der", "sein", "Kai", "."]
