"""ANVIL, with every type of track."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tests.formats import additions
from tests.oracles import elan
from tests.strategies.anvil import documents
from tests.support.environment import PROJECT, corpus, shared
from tests.support.schemas import NS, assert_valid_tei, parse
from tests.support.timed_text import convert, errors, without_xenodata

TALK = b"""<annotation><head><specification src="quay.xml"/><video src="quay.mp4" master="true"/>
<info key="coder" type="String">LK</info><bookmark name="horn" time="2"/></head><body>
<track name="lea.words" type="primary">
  <el index="0" start="0.5" end="1"><attribute name="token">Da</attribute><attribute name="pos">ADV</attribute></el>
  <el index="1" start="1" end="2"><attribute name="token">kommt</attribute><comment>loud</comment></el>
  <el index="5" start="3" end="4"><attribute name="pos">N</attribute>
    <attribute name="link"><value-link ref-track="beats" ref-index="0"/></attribute></el></track>
<track name="beats" type="primarypoint"><el index="0" time="1.25"><attribute name="hand">left</attribute></el></track>
<track name="lea.gloss" type="singleton" ref="lea.words"><el index="0" ref="1">
  <attribute name="en">comes</attribute></el></track>
<track name="phrases" type="span" ref="lea.words"><el index="0" start="0" end="1">
  <attribute name="kind">S</attribute></el></track>
<track name="sounds" type="subdivision" ref="lea.words"><el-group ref="0">
  <el index="0"><attribute name="ipa">d</attribute></el><el index="1" start="0.6">
  <attribute name="ipa">a</attribute></el>
</el-group></track></body></annotation>"""


def canonical(data):
    def shape(element):
        attributes = {name: value.removesuffix(".0") for name, value in element.attrib.items()}
        return element.tag, attributes, "" if len(element) else element.text or "", [shape(child) for child in element]

    return shape(parse(data))


def back(data):
    return tei_spoken.convert(tei_spoken.convert(data).text.encode(), "anvil", strict=True).text


def test_every_type_of_track_has_its_times():
    tiers = elan.view(tei_spoken.convert(TALK, "elan").text.encode())
    found = {
        tier.name: [(a.start and float(a.start), a.end and float(a.end), a.text) for a in tier.annotations]
        for tier in tiers
    }
    assert found["lea.words"] == [(0.5, 1, "Da"), (1, 2, "kommt"), (3, 4, "")]
    assert found["phrases"] == [(0.5, 2, "S")]
    assert found["sounds"] == [(0.5, 0.6, "d"), (0.6, 1, "a")]
    assert [each[::2] for each in found["beats"]] == [(1.25, "left")]
    assert {tier.name: tier.parent for tier in tiers if tier.parent} == dict.fromkeys(
        ("lea.words: pos", "lea.words: #comment", "lea.gloss", "sounds"), "lea.words"
    )


def test_every_type_of_track_comes_back():
    assert canonical(back(TALK)) == canonical(TALK)
    assert tei_spoken.roundtrip(TALK).verdict == "same"
    assert tei_spoken.validate(tei_spoken.convert(TALK).text.encode()).valid
    assert not tei_spoken.diff(TALK, TALK.replace(b">ADV<", b">N<")).same


@pytest.mark.parametrize("kind", ["span", "singleton", "subdivision"])
def test_an_empty_secondary_track_that_refers_to_none_comes_back(kind):
    data = TALK.replace(b"</body>", f'<track name="spare" type="{kind}"/></body>'.encode())
    assert canonical(back(data)) == canonical(data)


# A line break at both ends would be layout.
VALUES = st.text("x <&\n𝔸", max_size=3).filter(lambda text: not re.fullmatch(r"(?s) *\n.*\n *", text))


@given(st.lists(st.dictionaries(st.sampled_from("abc"), VALUES), min_size=1, max_size=5))
def test_any_attributes_come_back(elements):
    root = parse(
        b'<annotation><head><specification src="s"/></head><body><track name="t" type="primary"/></body></annotation>'
    )
    for index, values in enumerate(elements):
        element = etree.SubElement(root[1][0], "el", index=str(index), start=str(index), end=f"{index}.5")
        for name, value in values.items():
            etree.SubElement(element, "attribute", name=name).text = value
    returned = parse(back(etree.tostring(root))).iter("el")
    assert [{each.get("name"): each.text or "" for each in element} for element in returned] == elements


@given(documents())
def test_any_file_is_valid_and_comes_back(data):
    def values(document):
        return sorted(parse(document).xpath("//attribute/text()"))

    def by_name(document):
        root = parse(document)
        for element in root.iter("el"):
            element[:] = sorted(element, key=lambda each: each.get("name"))
        return canonical(etree.tostring(root))

    text = convert(data).text
    assert errors(text) == []
    assert by_name(tei_spoken.convert(text.encode(), "anvil", strict=True).text) == by_name(data)
    assert values(convert(without_xenodata(text), "anvil").text) == values(data)


def test_a_point_track_is_one_of_instants_for_praat():
    assert 'class = "TextTier" \n        name = "beats"' in convert(TALK, "praat").text


def test_what_anvil_cannot_hold_is_reported():
    source = (PROJECT / "examples/harbour.eaf").read_bytes().replace(b'"noises"', b'"a.b"')
    result = convert(source, "anvil")
    assert "tier-renamed" in [message.code for message in result.messages]
    assert "a_b" in parse(result.text).xpath("//track/@name")


def test_further_attributes_of_a_track_come_back():
    source = TALK.replace(b'type="primary"', b'type="primary" color="red"')
    assert canonical(back(source)) == canonical(source)


def test_an_edit_in_tei_shows():
    edited = tei_spoken.convert(TALK).text.replace(">kommt<", ">geht<").encode()
    assert canonical(tei_spoken.convert(edited, "anvil").text) == canonical(TALK.replace(b"kommt", b"geht"))


def test_the_specification_declares_every_track_and_attribute():
    result = tei_spoken.convert(PROJECT / "examples/harbour.eaf", "anvil", output_name="h.anvil")
    written, specification = parse(result.text), parse(result.companions["h.spec.xml"])
    assert written.xpath("string(head/specification/@src)") == "h.spec.xml"
    assert "singleton" in written.xpath("//track/@type")
    assert [(dict(each.attrib), set(each.xpath(".//attribute/@name"))) for each in written.iter("track")] == [
        (dict(each.attrib), set(each.xpath("attribute/@name"))) for each in specification.iter("track-spec")
    ]


def test_a_bad_time_is_refused_with_its_line():
    with pytest.raises(tei_spoken.InputError, match=r':5: error bad-time: The time "soon"'):
        tei_spoken.convert(TALK.replace(b'start="1" end="2"', b'start="soon" end="2"'))


@pytest.mark.parametrize("path", corpus("anvil/*"))
def test_a_real_file_comes_back_or_is_known_for_a_specification(path):
    data = shared(path).read_bytes()
    if parse(data).tag == "annotation-spec":
        with pytest.raises(tei_spoken.InputError, match="ANVIL specification"):
            tei_spoken.convert(data)
    else:
        assert_valid_tei(tei_spoken.convert(data).text)
        assert canonical(back(data)) == canonical(data)


def test_a_track_of_codes_is_no_speech():
    roles = parse(convert(TALK).text).xpath("//tei:category[@n = 'phrases']//tei:term[@type = 'role']", namespaces=NS)
    assert [role.text for role in roles] == ["annotation"]
    alone = b"""<annotation><head/><body><track name="head" type="primary"><el index="0" start="0" end="1">
      <attribute name="kind">turns to the left</attribute></el></track></body></annotation>"""
    assert "<u " not in convert(alone).text
    assert "<u " in convert(alone.replace(b'"kind"', b'"text"').replace(b'name="head"', b'name="Lea"')).text


def test_the_value_of_an_info_stands_once():
    assert convert(TALK).text.count("LK") == 1


@pytest.mark.parametrize("kind", additions.UNKNOWN)
def test_what_is_unknown_comes_back_or_is_named(kind):
    additions.assert_unknown_things_are_accounted_for(TALK, "anvil", kind)


@given(additions.known_additions(TALK))
def test_what_is_out_of_place_comes_back_or_is_reported(addition):
    additions.assert_known_thing_is_accounted_for(TALK, "anvil", *addition)


def test_the_indentation_of_a_value_is_layout():
    padded = TALK.replace(b">kommt<", b">\n    kommt\n  <").replace(b">LK<", b">\n\tLK\n<")
    assert convert(padded).text == convert(TALK).text
    assert tei_spoken.diff(TALK, padded).same


def test_the_times_that_a_secondary_element_repeats_follow_an_edit():
    source = TALK.replace(b'<el index="0" ref="1">', b'<el index="0" ref="1" start="1" end="2">')
    assert canonical(back(source)) == canonical(source)
    edited = convert(source).text.replace('interval="2"', 'interval="2.5"')
    assert parse(convert(edited, "anvil").text).xpath("//track[@type = 'singleton']/el/@end") == ["2.5"]
    wrong = convert(source.replace(b'ref="1" start="1"', b'ref="1" start="1.5"'))
    assert "The attribute el/@start is left out." in [each.text for each in wrong.messages]


def test_nothing_is_kept_about_an_element_that_is_left_out():
    result = convert(TALK.replace(b'<el index="0" ref="1">', b'<el index="7" ref="99" colour="red">'))
    assert "dangling-reference" in [each.code for each in result.messages]
    assert "colour" not in result.text and errors(result.text) == []
