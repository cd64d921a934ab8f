"""FOLKER and OrthoNormal, on invented files."""

import pytest
from hypothesis import given, settings
from lxml import etree

import tei_spoken
from tests.oracles import elan
from tests.strategies.folker import documents
from tests.support.schemas import NS, assert_valid_tei, parse
from tests.support.timed_text import convert, errors, without_xenodata
from tests.tei.documents import tei

TIME = '<time timepoint-reference="TLI_1"/>'
LEVELS = {
    0: (
        '<segment start-reference="TLI_0" end-reference="TLI_1">ich hab_s </segment>'
        '<segment start-reference="TLI_1" end-reference="TLI_2">(.) da</segment>',
        "ich hab_s (.) da",
    ),
    1: (f"<unparsed>°h ja {TIME}((niest)) [x</unparsed>", "°h ja ((niest)) [x"),
    2: (
        '<breathe type="in" length="2"/><w id="w7" n="habe" lemma="haben" pos="VAFIN" p-pos="0.9">hab</w>'
        f'<w transition="assimilated" n="es">s</w><pause duration="0.40"/>{TIME}<uncertain><w>dir</w>'
        '<alternative><w>ihr</w></alternative></uncertain><non-phonological description="niest"/>'
        '<pause duration="micro"/>',
        "°hh hab_s (0.40) (dir/ihr) ((niest)) (.)",
    ),
    3: (
        f'<line><w>ge<stress type="normal">sagt</stress></w>{TIME}<w>so<lengthening degree="2"/></w>'
        '<boundary type="final" movement="rise" latching="no"/></line><line><w><stress type="strong">ja</stress></w>'
        '<boundary type="final" movement="low-fall"/></line>',
        "geSAGT so::, !JA!.",
    ),
}


def folker(level):
    points = "".join(f'<timepoint timepoint-id="TLI_{n}" absolute-time="{n}.5"/>' for n in range(4))
    return f"""<folker-transcription><head/><speakers><speaker speaker-id="LK"><name>Lea</name></speaker></speakers>
      <recording path="quay.wav"/><timeline>{points}</timeline>
      <contribution speaker-reference="LK" start-reference="TLI_0" end-reference="TLI_2" parse-level="{level}"
      >{LEVELS[level][0]}</contribution><contribution start-reference="TLI_2" end-reference="TLI_3" parse-level="2"
      ><pause duration="1.0"/></contribution></folker-transcription>""".encode()


def canonical(data):
    return [
        etree.tostring(each, method="c14n2", strip_text=each.tag != "contribution", with_tail=False)
        for each in parse(data)
    ]


@pytest.mark.parametrize("level", LEVELS)
def test_each_level_is_markup_and_comes_back(level):
    text = tei_spoken.convert(folker(level)).text
    assert_valid_tei(text)
    assert errors(text) == []
    assert parse(text).xpath("//tei:u//tei:w and //tei:body/tei:pause[@dur = 'PT1S']", namespaces=NS)
    assert canonical(tei_spoken.convert(text.encode(), "folker", strict=True).text) == canonical(folker(level))
    assert tei_spoken.roundtrip(folker(level)).same
    assert tei_spoken.diff(folker(level), text.encode()).same


@pytest.mark.parametrize("level", LEVELS)
def test_other_tools_get_the_notation(level):
    tier = elan.view(tei_spoken.convert(folker(level), "elan").text.encode())[0]
    assert (tier.speaker, "".join(each.text for each in tier.annotations)) == ("LK", LEVELS[level][1])
    assert [float(each.start) for each in tier.annotations] == [0.5, 1.5]


@settings(max_examples=settings().max_examples * 2 // 5)
@given(documents())
def test_any_file_is_valid_and_comes_back(data):
    text = convert(data).text
    assert errors(text) == []
    assert canonical(tei_spoken.convert(text.encode(), "folker", strict=True).text) == canonical(data)
    bare = parse(convert(without_xenodata(text), "folker").text)
    for path in ("//@start-reference[../self::contribution]", "//@absolute-time", "//w/@lemma"):
        assert bare.xpath(path) == parse(data).xpath(path)


def test_an_edited_lemma_shows():
    edited = tei_spoken.convert(folker(2)).text.replace('lemma="haben"', 'lemma="sein"').encode()
    returned = tei_spoken.convert(edited, "folker").text.encode()
    assert canonical(returned) == canonical(folker(2).replace(b"haben", b"sein"))
    assert not tei_spoken.diff(folker(2), returned).same


def test_a_taggers_annotations_become_attributes():
    rows = ("1", "geht", "gehen", "VERB"), ("2", "s", "es", "PRON")
    tagged = "".join("\t".join((*row, *"_" * 6)) + "\n" for row in rows).encode()
    merged = tei_spoken.merge(tei('<u who="#a" start="#T1" end="#T2">gehts</u>'), tagged, "folker").text
    assert [(w.text, w.get("lemma"), w.get("pos")) for w in parse(merged).iter("w")] == [
        ("gehts", "gehen es", "VERB PRON")
    ]


def test_a_missing_point_is_refused_by_name():
    with pytest.raises(tei_spoken.InputError, match='missing-point: The timeline has no point "TLI_9"'):
        tei_spoken.convert(folker(1).replace(b'end-reference="TLI_3"', b'end-reference="TLI_9"'))


def test_a_point_without_a_time_is_refused_even_if_unused():
    with pytest.raises(tei_spoken.InputError, match="bad-time: A timepoint has no time"):
        tei_spoken.convert(folker(1).replace(b"</timeline>", b'<timepoint timepoint-id="X"/></timeline>'))


def test_further_attributes_come_back():
    source = folker(2).replace(b"<folker-transcription>", b'<folker-transcription dgd-id="X1">')
    source = source.replace(b"<contribution speaker", b'<contribution id="c1" speaker')
    back = convert(convert(source).text, "folker").text
    assert parse(back).xpath("/*/@dgd-id | //contribution/@id") == ["X1", "c1"]


def test_unknown_markup_is_reported_and_its_content_kept():
    result = convert(folker(2).replace(b"<w>dir</w>", b"<hesitation><w>dir</w></hesitation>"))
    assert [each.code for each in result.messages] == ["lost-markup"]
    assert ">dir</w>" in result.text


def test_a_manner_in_annotated_gat_becomes_comments():
    parsed = convert(tei('<u who="#a" start="#T1" end="#T2">&lt;&lt;p> ja>.</u>'), convention="gat").text
    written = parse(convert(parsed.replace("<w ", '<w lemma="ja" '), "folker").text)
    assert [dict(each.attrib) for each in written.iter("comment")] == [
        {"position": "start", "description": "p"},
        {"position": "end"},
    ]
