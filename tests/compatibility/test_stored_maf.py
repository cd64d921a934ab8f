"""MAF that a release wrote opens whole, in each of its serialisations."""

import pytest

import tei_spoken
from tests.compatibility.support import RELEASES, SOURCES, codes, xpath
from tests.oracles import lattice

VARIANTS = [
    ("compact.maf", "maf", "ambiguous.maf"),
    ("full.maf", "maf", "ambiguous.maf"),
    ("expanded.maf", "maf", "ambiguous.maf"),
    ("standoff.maf", "maf-standoff", "ambiguous.maf"),
    ("maf-tei.xml", "maf-tei", "ambiguous.maf"),
    ("maf-tei-standoff.xml", "maf-tei-standoff", "ambiguous.maf"),
    ("embedded.maf", "maf", "linear.maf"),
    ("maf-2025.xml", "maf-2025", "linear.maf"),
]


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def stored(request):
    return request.param


@pytest.mark.parametrize("stated", [False, True], ids=["recognised", "stated"])
@pytest.mark.parametrize(("name", "variant", "source"), VARIANTS)
def test_it_has_the_readings_of_its_source(stored, name, variant, source, stated):
    result = tei_spoken.convert(stored / name, "maf", from_=variant if stated else None)
    assert lattice.readings(result.text) == lattice.readings((SOURCES / source).read_text("utf-8"))
    assert xpath(result.text, "//maf:token[. = 'apple']/@phonetic") == ["ˈæpəl"]
    assert codes(result, "loss") == set()


@pytest.mark.parametrize("name", ["compact.maf", "standoff.maf", "maf-tei.xml", "maf-tei-standoff.xml"])
def test_it_has_its_primary_text_and_its_tagset(stored, name):
    result = tei_spoken.convert(stored / name, "maf-standoff", output_name="again.maf")
    assert list(result.companions.values()) == [b"appletrees rose far off"]
    assert xpath(result.text, "//maf:dcs/@registered") == ["dcs:morphosyntax:noun"]


@pytest.mark.parametrize("name", [*(name for name, _, _ in VARIANTS), "conllu.maf", "slf.maf", "transcript.maf"])
def test_it_is_valid(stored, name):
    assert [str(each) for each in tei_spoken.validate(stored / name).problems if each.level == "error"] == []


def test_a_treebank_goes_back_to_conllu(stored):
    assert tei_spoken.convert(stored / "conllu.maf", "conllu").text == (SOURCES / "orchard.conllu").read_text("utf-8")


def test_a_recognisers_lattice_goes_back_with_its_times_and_scores(stored):
    def lines(text):
        return sorted(sorted(line.split()) for line in text.splitlines())

    source = (SOURCES / "orchard.slf").read_text("utf-8")
    assert lines(tei_spoken.convert(stored / "slf.maf", "slf").text) == lines(source)


def test_maf_of_a_transcript_gives_its_utterances_speakers_and_times(stored):
    tei = tei_spoken.convert(stored / "transcript.maf", "tei").text

    def pointed(pointer, attribute):
        return xpath(tei, f"string(//*[@xml:id = '{pointer[1:]}']/@{attribute})")

    assert [
        (pointed(block.get("who"), "n"), pointed(block.get("start"), "interval"), "".join(block[0].itertext()))
        for block in xpath(tei, "//tei:annotationBlock[tei:u]")
    ] == [("Ida", "0.5", "Die Äpfel sind reif."), ("Ben", "1.8", "Alle schon?"), ("Ida", "4", "Hol die Leiter.")]
    assert xpath(tei, "//tei:media/@url") == ["./orchard.wav"]


def test_maf_of_a_transcript_is_merged_into_that_transcript(stored):
    merged = tei_spoken.merge(
        stored / "elan.xml", stored / "transcript.maf", params={"token-annotations": "attributes"}
    )
    assert " ".join(xpath(merged.text, "//tei:w/@lemma")) == "der Apfel sein reif alle schon holen der Leiter"
