"""Transcripts from other tools are made to keep ELAN's rules."""

from decimal import Decimal

from hypothesis import assume, given

import tei_spoken
from tests.oracles.elan import faults, view
from tests.strategies.elan import documents
from tests.support.schemas import parse
from tests.tei.documents import tei

from .files import aligned, codes, eaf, find, read, referring, texts, tier, write


def exported(*tiers):
    """The EAF, and the codes, for an EXMARaLDA file with one speaker. A tier is (name, type, *(start, end, text))."""
    times = sorted({time for _, _, *events in tiers for event in events for time in event[:2]})
    points = "".join(f'<tli id="T{n}" time="{time}"/>' for n, time in enumerate(times))
    body = "".join(
        f'<tier id="TIE{n}" speaker="S" category="{kind}" type="{kind}" display-name="{name}">'
        + "".join(f'<event start="T{times.index(a)}" end="T{times.index(b)}">{text}</event>' for a, b, text in events)
        + "</tier>"
        for n, (name, kind, *events) in enumerate(tiers)
    )
    result = tei_spoken.convert(
        f"""<basic-transcription><head><speakertable><speaker id="S"><abbreviation>Lea</abbreviation></speaker>
        </speakertable></head><basic-body><common-timeline>{points}</common-timeline>{body}</basic-body>
        </basic-transcription>""".encode(),
        "elan",
    )
    data = result.text.encode()
    assert not faults(data)
    return data, codes(result)


def test_abutting_annotations_get_slots_of_their_own_and_ids_as_elan_numbers_them():
    data, reported = exported(("Lea", "t", (0, 1, "the "), (1, 2, "ferry")))
    assert parse(data).xpath("//@TIME_VALUE") == ["0", "1000", "1000", "2000"]
    assert parse(data).xpath("//@ANNOTATION_ID") == ["a1", "a2"]
    assert parse(data).findtext("HEADER/PROPERTY") == "2"
    assert not reported


def test_an_annotation_tier_is_included_in_its_speech():
    data, reported = exported(("Lea", "t", (0, 2, "the ferry")), ("stress", "a", (1, 2, "strong")))
    assert [(each.speaker, each.parent) for each in view(data)] == [("Lea", None), ("Lea", "Lea")]
    assert not reported


def test_a_tier_that_spans_several_parents_becomes_independent():
    data, reported = exported(("Lea", "t", (0, 1, "the "), (1, 2, "ferry")), ("German", "a", (0, 2, "die Fähre")))
    assert view(data)[1] == ("German", "Lea", None, [(0, 2, "die Fähre")])
    assert reported == {"lost-hierarchy"}


def from_tei(start, end):
    """The tiers for an utterance with an anchor, and a translation between two points."""
    result = tei_spoken.convert(
        tei(f"""<annotationBlock who="#a" start="#T0" end="#T2"><u>the <anchor synch="#T1"/>ferry</u>
          <spanGrp type="de"><span from="#{start}" to="#{end}">Fähre</span></spanGrp></annotationBlock>"""),
        "elan",
    )
    assert not faults(result.text.encode())
    assert "lost-hierarchy" not in codes(result)
    return [(each.name, each.parent, each.annotations) for each in view(result.text.encode())]


def test_a_span_over_an_anchor_of_other_tei_keeps_its_utterance_whole():
    assert from_tei("T0", "T2") == [
        ("A", None, [(0, 2.5, "the ferry")]),
        ("A (segments)", "A", [(0, 1, "the "), (1, 2.5, "ferry")]),
        ("A [de]", "A", [(0, 2.5, "Fähre")]),
    ]


def test_a_span_between_two_anchors_is_included_in_its_segment():
    assert from_tei("T1", "T2") == [
        ("A", None, [(0, 1, "the "), (1, 2.5, "ferry")]),
        ("A [de]", "A", [(1, 2.5, "Fähre")]),
    ]


def test_an_overlap_goes_to_a_further_tier_with_what_depends_on_it():
    data, reported = exported(("Lea", "t", (0, 2, "so"), (1, 4, "well")), ("note", "a", (3, 4, "soft")))
    assert [(each.name, each.parent, [a.text for a in each.annotations]) for each in view(data)] == [
        ("Lea", None, ["so"]),
        ("Lea (2)", None, ["well"]),
        ("note", "Lea", []),
        ("note (2)", "Lea (2)", ["soft"]),
    ]
    assert "overlap-moved" in reported


def test_an_annotation_that_rounding_collapses_lasts_a_millisecond():
    data, reported = exported(("Lea", "t", (1.0001, 1.0004, "t")))
    assert view(data)[0].annotations == [(1, Decimal("1.001"), "t")]
    assert reported == {"rounded-time", "instant-widened"}


def test_rounding_is_reported_where_the_other_boundary_is_estimated():
    tei = tei_spoken.convert(eaf(tier("Lea", aligned("a1", 2, 3, "ja")), slots=(0, None, 2000.4))).text
    assert codes(tei_spoken.convert(tei.encode(), "elan")) == {"estimated-time", "rounded-time"}


def test_a_time_subdivision_that_is_rebuilt_still_shares_its_parents_slots():
    words = tier(
        "words", aligned("a2", 1, 2, "the"), aligned("a3", 2, 3, "ferry"), type="Time_Subdivision", parent="Lea"
    )
    glosses = tier("gloss", referring("a4", "a3", "Fähre"), type="Symbolic_Association", parent="words")
    source = eaf(tier("Lea", aligned("a1", 1, 3, "the ferry")) + words + glosses, slots=(0, 1000.4, 2000))
    data = tei_spoken.convert(source, "elan").text.encode()
    assert parse(data).xpath("//@TIME_VALUE") == ["0", "1000", "2000"]
    assert view(data)[2] == ("gloss", None, "words", [(1, 2, "Fähre")])
    assert not faults(data)


@given(documents())
def test_any_hierarchy_can_be_rebuilt(data):
    tei = read(data)
    points = find(tei, "//tei:when[@interval]")
    assume(points)
    for point in points:
        point.set("interval", str(Decimal(point.get("interval")) + Decimal("0.0001")))
    rebuilt = write(tei)
    assert texts(rebuilt) == texts(data)
    assert not faults(rebuilt)


def test_tiers_with_one_name_are_told_apart():
    data, reported = exported(("Lea", "t", (0, 1, "ja")), ("Lea", "d", (0, 1, "nods")))
    assert [each.name for each in view(data)] == ["Lea", "Lea-2"]
    assert reported == {"tier-renamed"}
