"""What holds for every generated file and every real one."""

from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.oracles.exmaralda import document, structure_faults, view
from tests.strategies import praat
from tests.strategies.exmaralda import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid, assert_valid_tei, parse

from .files import assert_loadable, codes, events, find, read, without_xenodata, write


def annotations(data):
    return Counter(annotation for tier in view(data) for annotation in tier.annotations)


@given(documents())
def test_the_round_trip_is_the_identity_and_silent(data):
    result = tei_spoken.convert(data, "exmaralda")
    assert document(write(read(data))) == document(data)
    assert not result.messages


def test_the_tei_and_the_export_are_valid():
    shared("schemas")

    @given(documents())
    def check(data):
        text = tei_spoken.convert(data).text
        assert_valid_tei(text)
        assert_valid(write(without_xenodata(parse(text))), "basic-transcription.dtd")

    check()


@given(documents())
def test_every_annotation_and_time_exports_without_xenodata(data):
    exported = write(without_xenodata(read(data)))
    assert annotations(exported) == annotations(data)
    assert [point.get("time") and Decimal(point.get("time")) for point in parse(exported).iter("tli")] == [
        point.get("time") and Decimal(point.get("time")) for point in parse(data).iter("tli")
    ]
    assert_loadable(exported)


@given(documents(), st.data())
def test_an_edited_word_shows(data, choices):
    tei = read(data)
    places = find(tei, "//tei:body//*[self::tei:u or self::tei:span or self::tei:desc or self::tei:anchor]")
    assume(places)
    place = choices.draw(st.sampled_from(places))
    side = "tail" if place.tag.endswith("anchor") else "text"
    old = getattr(place, side) or ""
    setattr(place, side, "EDITED")
    before, after = annotations(data), annotations(write(tei))
    (removed,) = (before - after).elements()
    assert removed.text == old
    assert list((after - before).elements()) == [removed._replace(text="EDITED")]


@given(documents(), st.data())
def test_an_edited_time_shows(data, choices):
    tei = read(data)
    points = find(tei, "//tei:when[@interval]")
    assume(points)
    point = choices.draw(st.sampled_from(points))
    time = Decimal(point.get("interval")) + choices.draw(st.sampled_from([Decimal("0.0005"), 100]))
    point.set("interval", str(time))
    exported = write(tei)
    name = find(point, "string(@xml:id)")
    assert Decimal(parse(exported).find(f".//tli[@id='{name}']").get("time")) == time
    assert Counter(a.text for a in annotations(exported).elements()) == Counter(
        a.text for a in annotations(data).elements()
    )


@pytest.mark.parametrize("path", corpus("exmaralda/*.exb"))
def test_a_real_file_comes_back_the_same(path):
    data = shared(path).read_bytes()
    there = tei_spoken.convert(data)
    back = tei_spoken.convert(there.text.encode(), "exmaralda")
    assert_valid_tei(there.text)
    assert_valid(back.text, "basic-transcription.dtd")
    assert not back.messages
    exported = parse(back.text)
    untyped = parse(data).xpath("//tier[not(@type)]/@id")
    assert codes(there) - {"has-words"} == ({"missing-tier-type"} if untyped else set())
    for each in exported.iter("tier"):
        if each.get("id") in untyped:
            del each.attrib["type"]
    assert document(etree.tostring(exported)) == document(data)


@pytest.mark.sampled(5)
@pytest.mark.parametrize("path", corpus("elan/*.eaf"))
def test_a_real_elan_file_gives_a_sound_transcription(path):
    """test_matrix.py compares the annotations."""
    exported = write(read(shared(path).read_bytes()))
    assert_valid(exported, "basic-transcription.dtd")
    assert_loadable(exported)
    assert not structure_faults(exported)


@given(documents(), st.data())
def test_a_damaged_file_keeps_every_text(data, choices):
    root = parse(data)
    values = st.sampled_from([None, "", "T0", "T1", "T2", "0.5", "-1", "x y"])
    for _ in range(3):
        element = choices.draw(st.sampled_from(root.xpath("(//tli | //event | //tier | //speaker)[@*]")))
        name, value = choices.draw(st.sampled_from(element.keys())), choices.draw(values)
        del element.attrib[name]
        if value is not None:
            element.set(name, value)
    exported = write(read(etree.tostring(root)))
    assert Counter(a.text for a in annotations(exported).elements()) == Counter(
        a.text for a in annotations(data).elements()
    )
    assert all(start < end for each in events(exported) for start, end, _ in each)
    ids = parse(exported).xpath("//@id")
    assert len(set(ids)) == len(ids)


@given(praat.documents())
def test_any_textgrid_gives_a_sound_transcription(data):
    tei = read(data)
    exported = write(tei, params={"trailing-space": False})
    assert_loadable(exported)
    values = find(tei, "//tei:body//*[self::tei:u or self::tei:span or self::tei:desc]")
    assert Counter(a.text for a in annotations(exported).elements()) == Counter(value.text or "" for value in values)
