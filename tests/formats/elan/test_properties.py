"""What holds for every generated file and every real one."""

from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.oracles import tei as tei_oracle
from tests.oracles.elan import KINDS, document, faults, view
from tests.strategies.elan import documents
from tests.support.environment import PROJECT, corpus, shared
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei, parse

from .files import assert_valid_eaf, codes, contents, find, read, texts, write

# The real files that are themselves broken: what is reported, and the elements that the repair changes.
REPAIRS = {
    "lingview-20170804_kuke_chiste_FACQ.eaf": ({"unsorted-timeline"}, ()),
    "nzilbb-elan_annotations.eaf": ({"bad-date", "unsorted-timeline"}, ("ANNOTATION_DOCUMENT",)),
    "nzilbb-participant_check.eaf": ({"duplicate-id", "wrong-parent-tier"}, ("TIER", *KINDS)),
    "pygamma-MaureenMarvinRobin.eaf": ({"unsorted-timeline"}, ()),
    "sktalk-file02.eaf": ({"foreign-parent", "overlap-in-tier"}, ()),
    "teicorpo-TestElan1.eaf": ({"undeclared-reference"}, ("LOCALE", "LANGUAGE")),
    "teicorpo-essai-filled-extend.eaf": ({"misplaced-markup", "overlap-in-tier", "unsorted-timeline"}, ("ANNOTATION",)),
}


def without_xenodata(tei):
    etree.strip_elements(tei, "{*}xenoData")
    return tei


def there_and_back(data):
    there = tei_spoken.convert(data)
    back = tei_spoken.convert(there.text.encode(), "elan")
    return there.text, back.text.encode(), codes(there, back)


@given(documents(unsorted=False))
def test_the_round_trip_is_the_identity_and_silent(data):
    assert faults(data) <= {"overlap"}
    tei, exported, reported = there_and_back(data)
    assert document(exported) == document(data)
    assert faults(exported) == faults(data)
    assert reported <= ({"overlap-in-tier"} if faults(data) else set())
    assert tei_oracle.texts(tei) == [(tier.name, Counter(a.text for a in tier.annotations)) for tier in view(data)]


@given(documents())
def test_sorting_the_slots_changes_nothing_else(data):
    _, exported, reported = there_and_back(data)
    assert document(exported, slot_order=False) == document(data, slot_order=False)
    unsorted = set() if document(exported) == document(data) else {"unsorted-timeline"}
    assert reported - {"overlap-in-tier"} == unsorted
    assert faults(exported) <= {"overlap"}


def test_the_tei_and_the_export_are_valid():
    shared("schemas")

    @given(documents())
    def check(data):
        assert_valid_eaf(data)
        tei, exported, _ = there_and_back(data)
        assert_valid_tei(tei)
        assert_valid_eaf(exported)
        assert_valid_eaf(write(without_xenodata(parse(tei))))

    check()


@given(documents())
def test_every_annotation_and_time_exports_without_xenodata(data):
    exported = write(without_xenodata(read(data)))
    assert contents(exported) == contents(data)
    assert faults(exported) <= {"overlap"}


@given(documents(), st.data())
def test_an_edited_word_shows(data, choices):
    tei = read(data)
    places = find(tei, "//tei:body//*[self::tei:u or self::tei:span or self::tei:desc]")
    assume(places)
    place = choices.draw(st.sampled_from(places))
    old, place.text = place.text or "", "EDITED"
    before, after = (Counter((t.name, *a) for t in view(each) for a in t.annotations) for each in (data, write(tei)))
    (removed,) = (before - after).elements()
    assert removed[-1] == old
    assert list((after - before).elements()) == [(*removed[:-1], "EDITED")]


@given(documents(), st.data())
def test_an_edited_time_shows(data, choices):
    tei = read(data)
    points = find(tei, "//tei:when[@interval]")
    assume(points)
    point = choices.draw(st.sampled_from(points))
    time = Decimal(point.get("interval")) + choices.draw(st.sampled_from([Decimal("0.007"), 100]))
    point.set("interval", str(time))
    exported = write(tei)
    expected = dict(map(_slot, parse(data).iter("TIME_SLOT"))) | {find(point, "string(@xml:id)"): str(int(time * 1000))}
    assert dict(map(_slot, parse(exported).iter("TIME_SLOT"))) == expected
    assert texts(exported) == texts(data)


def _slot(element):
    return element.get("TIME_SLOT_ID"), element.get("TIME_VALUE")


def test_a_damaged_file_keeps_every_text_and_becomes_valid():
    shared("schemas")

    @given(documents(), st.data())
    def check(data, choices):
        root = parse(data)
        values = st.sampled_from([None, "", "ts1", "a1", "a2", "-1", "0.5", "x y", *root.xpath("TIER/@TIER_ID")])
        for _ in range(3):
            elements = root.xpath("(//TIME_SLOT | TIER | TIER/*/*)[@*]")
            if not elements:
                break
            element = choices.draw(st.sampled_from(elements))
            name, value = choices.draw(st.sampled_from(element.keys())), choices.draw(values)
            del element.attrib[name]
            if value is not None:
                element.set(name, value)
        tei, exported, _ = there_and_back(etree.tostring(root))
        assert texts(exported) == texts(data)
        assert_valid_tei(tei)
        assert_valid_eaf(exported)
        assert not faults(exported) & {"references", "distinct-ids", "annotation-kind", "slot-order"}

    check()


@pytest.mark.sampled(5)
@pytest.mark.parametrize("path", corpus("elan/*.eaf"))
def test_a_real_file_comes_back_the_same(path):
    data = shared(path).read_bytes()
    tei, exported, reported = there_and_back(data)
    assert_valid_tei(tei)
    assert_valid_eaf(exported)
    assert faults(exported) <= faults(data) - {"references", "distinct-ids", "slot-order", "id-counter"}
    expected, mended = REPAIRS.get(shared(path).name, (set(), ()))
    assert reported == expected
    assert ("overlap-in-tier" in reported) == ("overlap" in faults(data))
    before, after = (
        [element[1:] for element in document(each, "unsorted-timeline" not in expected) if element[1] not in mended]
        for each in (data, exported)
    )
    assert after == before


def test_the_jar_gives_the_same_bytes(tmp_path):
    source, middle = PROJECT / "examples/harbour.eaf", tmp_path / "harbour.xml"
    tei_spoken.convert(source).write(middle)
    assert run_jar("formats/elan/to-tei.xsl", f"-s:{source}") == middle.read_bytes().decode()
    assert run_jar("formats/elan/from-tei.xsl", f"-s:{middle}") == tei_spoken.convert(middle, "elan").text
