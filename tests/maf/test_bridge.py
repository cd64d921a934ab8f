"""From transcripts to MAF and CoNLL-U, and a tagger's annotations back into them."""

import conllu
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tei_spoken import lattices
from tests.oracles import elan, exmaralda
from tests.support.environment import PROJECT
from tests.support.schemas import assert_valid_tei, parse
from tests.tei.documents import tei

HARBOUR = PROJECT / "examples/harbour.eaf"
TALK = tei('<u who="#a" start="#T1" end="#T2">Am Kai gehts los.</u>')


def sentence(*rows):
    return "".join("\t".join((number, form, lemma, *"_" * 7)) + "\n" for number, form, lemma in rows).encode() + b"\n"


def analyses(maf):
    root = parse(maf)
    texts = {"#" + token.xpath("string(@xml:id)"): token.text for token in root.iter("{*}token")}
    return [
        ([texts[each] for each in word.get("tokens").split()], word.get("lemma"))
        for word in root.iter("{*}wordForm")
        if word.get("lemma")
    ]


def test_conllu_from_a_transcript_has_speakers_times_and_text():
    first = conllu.parse(tei_spoken.convert(HARBOUR, "conllu").text)[0]
    assert [word["form"] for word in first] == ["Da", "kommt", "die", "Fähre", "."]
    assert {"Lea", "Da kommt die Fähre."} <= set(first.metadata.values())
    assert first[0]["misc"]["AlignBegin"] == "420"


def test_tokens_keep_their_ids_and_a_choice_is_a_lattice():
    document = tei("""<u who="#a"><w xml:id="w1" lemma="an">Am</w> <pause/> <unclear><choice><seg>
  <w xml:id="w2">Kai</w></seg
      ><seg><w xml:id="w3">Hai</w></seg></choice></unclear></u>""")
    maf = tei_spoken.convert(document, "maf").text.encode()
    assert parse(maf).xpath("//*[local-name() = 'token']/@xml:id") == ["w1", "w2", "w3"]
    assert analyses(maf) == [(["Am"], "an")]
    assert lattices.count(maf, level="tokens") == 2
    assert tei_spoken.validate(maf).valid


@settings(max_examples=settings().max_examples // 2)
@given(st.data(), st.sampled_from(["spans", "attributes"]))
def test_merged_annotations_come_back_and_change_nothing_else(choices, style):
    root = parse(tei_spoken.convert(HARBOUR, "maf").text)
    for token in root.findall("{*}token"):
        for lemma in choices.draw(st.lists(st.text("aä<𝔸", min_size=1, max_size=3), max_size=2)):
            etree.SubElement(root, root.tag[:-3] + "wordForm", tokens="#" + token.xpath("string(@xml:id)"), lemma=lemma)
    tagged = etree.tostring(root)
    merged = tei_spoken.merge(HARBOUR, tagged, params={"token-annotations": style}).text.encode()
    assert analyses(tei_spoken.convert(merged, "maf").text) == analyses(tagged)
    after = elan.view(tei_spoken.convert(merged, "elan").text.encode())
    assert all(tier in after for tier in elan.view(HARBOUR.read_bytes()))


def test_only_times_that_the_tagger_has_added_are_brought_in():
    ours = tei_spoken.convert(HARBOUR, "conllu").text
    theirs = ours.replace("AlignBegin=420|", "AlignBegin=420|AlignEnd=600|NER=O|")
    merged = tei_spoken.merge(HARBOUR, theirs.encode())
    assert parse(merged.text).xpath("//*[@name = 'misc']/*/text()") == ["AlignEnd=600|NER=O"]
    assert tei_spoken.validate(merged.bytes).valid
    assert tei_spoken.convert(merged, "conllu").text == theirs


def test_tokens_that_the_tagger_split_or_joined_are_matched_by_text():
    tagged = sentence(
        ("1", "Am Kai", "am_Kai"), ("2", "geht", "gehen"), ("3", "s", "es"), ("4", "los", "los"), ("5", ".", ".")
    )
    merged = tei_spoken.merge(TALK, tagged).text
    assert_valid_tei(merged)
    assert tei_spoken.validate(merged.encode()).valid
    assert analyses(tei_spoken.convert(merged.encode(), "maf").text)[:3] == [
        (["Am", "Kai"], "am_Kai"),
        (["gehts"], "gehen"),
        (["gehts"], "es"),
    ]
    tiers = exmaralda.view(tei_spoken.merge(TALK, tagged, "exmaralda").text.encode())
    assert any("gehen" in each.text for tier in tiers[1:] for each in tier.annotations)


def test_another_text_is_refused_at_the_first_difference():
    with pytest.raises(tei_spoken.Error, match="text-differs.*Hai"):
        tei_spoken.merge(TALK, sentence(("1", "Am", "an"), ("2", "Hai", "Hai")))
