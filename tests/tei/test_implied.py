"""On the way to a tool, markup becomes tiers, and what has no length or no times gets room in its own tier."""

import pytest

import tei_spoken
from tests.oracles import elan, exmaralda, praat
from tests.support.environment import PROJECT
from tests.tei.documents import tei

VIEWS = {"elan": elan.view, "exmaralda": exmaralda.view, "praat": praat.view}
every_tool = pytest.mark.parametrize("target", VIEWS)


def tiers(source, target):
    result = tei_spoken.convert(source, target)
    found = {
        tier.name: [
            (round(float(a.start), 3), round(float(a.end), 3), a.text.strip()) for a in tier.annotations if a.text
        ]
        for tier in VIEWS[target](result.text.encode())
    }
    return found, [
        each.text for each in result.messages if each.code in ("lost-markup", "lost-attribute", "lost-asides")
    ]


@every_tool
def test_markup_becomes_tiers(target):
    document = tei(
        """<note>At the quay</note><shift who="#a" feature="loud" new="f"/>
        <u who="#a" start="#T1" end="#T2" notation="eye">then <note>points</note> we <writing>Kiel</writing> ran
          <vocal who="#b"><desc>tuts</desc></vocal></u>
        <u who="#a" start="#T2" end="#T3">so <shift feature="loud" new="normal" synch="#T3"/></u>"""
    )
    found, lost = tiers(document, target)
    assert [text for _, _, text in found.pop("A")] == ["then we ran", "so"]
    assert (found, lost) == (
        {
            "A (loud)": [(1, 2.5, "f"), (2.5, 4, "f")],
            "A (notation)": [(1, 2.5, "eye")],
            "A (note)": [(1, 2.5, "points")],
            "A (writing)": [(1, 2.5, "Kiel")],
            "B (vocal)": [(1, 2.5, "tuts")],
            "notes": [(1, 2.5, "At the quay")],
        },
        [],
    )


def test_a_language_is_a_tier_and_a_note_lies_in_its_segment():
    body = '<u who="#a" start="#T1" end="#T3" xml:lang="fr">bon <anchor synch="#T2"/>jour<note n="7">softly</note></u>'
    found, lost = tiers(tei(body), "praat")
    assert (found["A (language)"], found["A (note)"]) == ([(1, 4, "fr")], [(2.5, 4, "softly")])
    assert len(lost) == 1 and "note/@n" in lost[0]


def test_what_is_added_to_our_tei_arrives_in_its_own_tool():
    ours = tei_spoken.convert(PROJECT / "examples/harbour.eaf").text
    edited = ours.replace("</u>", "<note>checked</note></u>", 1).replace("kommt", '<shift new="reading"/>kommt', 1)
    before, after = tiers(ours.encode(), "elan")[0], tiers(edited.encode(), "elan")[0]
    assert [name for name in before if after[name] != before[name]] == []
    assert {after[name][0][2] for name in after.keys() - before.keys()} == {"checked", "reading"}


@every_tool
def test_words_without_length_displace_nothing(target):
    body = """<u who="#a" start="#T1" end="#T2">one</u><u who="#a" start="#T2" end="#T2">two</u>
      <u who="#a" start="#T2" end="#T2">three</u><u who="#a" start="#T2" end="#T3">four</u>"""
    assert tiers(tei(body), target)[0] == {
        "A": [(1, 2.498, "one"), (2.498, 2.499, "two"), (2.499, 2.5, "three"), (2.5, 4, "four")]
    }


@every_tool
def test_estimates_make_nobody_overlap_themself(target):
    body = """<u who="#a" start="#T1" end="#T2">one</u><u who="#b">two</u><u who="#a">three<note>sic</note></u>
      <u who="#b" start="#T2" end="#T3">four</u>"""
    found = tiers(tei(body), target)[0]
    assert found.keys() == {"A", "B", "A (note)"}
    assert (found["A"][0], found["B"][1]) == ((1, 2.5, "one"), (2.5, 4, "four"))
    assert found["A (note)"] == [(*found["A"][1][:2], "sic")]


def test_a_true_overlap_is_left_as_it_is():
    body = '<u who="#a" start="#T1" end="#T3">one</u><u who="#a" start="#T2" end="#T3">two</u><u who="#a">three</u>'
    found = tiers(tei(body), "praat")[0]
    assert (found["A"][0], found["A (2)"]) == ((1, 4, "one"), [(2.5, 4, "two")])


@pytest.mark.parametrize(("target", "params"), [("praat", {}), ("csv", {"csv-rows": "words"})])
def test_what_the_score_loses_is_reported_first(target, params):
    document = tei(
        """<annotationBlock who="#a" start="#T1" end="#T2"><u cert="low"><w xml:id="x">we</w> <w xml:id="y">ran</w></u>
          <spanGrp type="phrase"><span from="#x" to="#y">clause</span></spanGrp></annotationBlock>"""
    )
    codes = [each.code for each in tei_spoken.convert(document, target, params=params).messages]
    assert codes.index("lost-extent") < codes.index("lost-attribute")
