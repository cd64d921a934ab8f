"""What holds for every TextGrid, generated or real."""

from decimal import Decimal

import parselmouth
from hypothesis import assume, given
from hypothesis import strategies as st
from lxml import etree
from parselmouth.praat import call
from pytest import mark

from tei_spoken import convert
from tests.oracles.praat import document, view
from tests.strategies.praat import documents
from tests.support.environment import corpus, shared
from tests.support.schemas import NS, assert_valid_tei, parse

REPAIRS = {"gap-in-tier", "overlap-in-tier", "zero-length-interval", "reversed-annotation", "bad-extent"}


def labels(data):
    return sorted((*sorted(item[:2]), item.text) for tier in view(data) for item in tier.annotations)


def exported(tei):
    return convert(tei, "praat").text.encode()


@given(documents(), st.sampled_from(["long", "short"]))
def test_round_trip_is_the_identity(data, form):
    there = convert(data)
    back = convert(there.text.encode(), "praat", params={"praat-form": form})
    assert document(back.text.encode()) == document(data)
    assert {message.code for message in there.messages + back.messages} <= {"has-words"}


@given(documents())
def test_tei_is_valid(data):
    assert_valid_tei(convert(data).text)


@given(documents())
def test_annotations_need_no_xenodata(data):
    tei = parse(convert(data).text)
    etree.strip_elements(tei, "{*}xenoData")
    back = exported(tei)
    assert view(back) == view(data)
    assert [tier.kind for tier in document(back).tiers] == [tier.kind for tier in document(data).tiers]


@given(documents(), st.data())
def test_edited_word_shows(data, choice):
    tei = parse(convert(data).text)
    carriers = tei.xpath("tei:text//*[self::tei:u or self::tei:span or self::tei:desc][text()]", namespaces=NS)
    assume(carriers)
    carrier = choice.draw(st.sampled_from(carriers))
    old, carrier.text = carrier.text, "EDITED"
    after = labels(exported(tei))
    assert [text for *_, text in after].count("EDITED") == 1
    assert sorted((start, end, text.replace("EDITED", old)) for start, end, text in after) == labels(data)


@given(documents(), st.data())
def test_edited_time_shows(data, choice):
    before = labels(data)
    assume(before)
    old = choice.draw(st.sampled_from([time for item in before for time in item[:2]]))
    tei = parse(convert(data).text)
    whens = {Decimal(when.get("interval")): when for when in tei.xpath("//tei:when[@interval]", namespaces=NS)}
    step = min((time - old for time in whens if time > old), default=Decimal(1))
    assume(step > Decimal("1e-9"))
    new = old + step / 2
    whens[old].set("interval", format(new, "f"))
    assert labels(exported(tei)) == sorted(tuple(new if value == old else value for value in item) for item in before)


@mark.parametrize("name", corpus("praat/*.TextGrid"))
def test_real_file_comes_back(name, tmp_path):
    data = shared(name).read_bytes()
    there = convert(data)
    back = convert(there.text.encode(), "praat", strict=True)
    output = back.text.encode()
    assert labels(output) == labels(data)
    assert (document(output) == document(data)) == REPAIRS.isdisjoint(message.code for message in there.messages)

    back.write(tmp_path / "back.TextGrid")
    call(parselmouth.read(str(tmp_path / "back.TextGrid")), "Save as binary file", str(tmp_path / "saved"))
    assert as_doubles((tmp_path / "saved").read_bytes()) == as_doubles(output)


def as_doubles(data):
    return [[(float(start), float(end), text) for start, end, text in tier.items] for tier in document(data).tiers]


@mark.parametrize("name", corpus("praat/*.TextGrid"))
def test_real_file_gives_valid_tei(name):
    assert_valid_tei(convert(shared(name)).text)


@mark.parametrize("name", corpus("elan/*.eaf")[:3] + corpus("exmaralda/*.exb")[:3])
def test_other_tools_files_give_sound_grids(name):
    output = convert(shared(name), "praat").text.encode()
    assert {message.code for message in convert(output).messages} <= {"has-words"}
