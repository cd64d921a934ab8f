"""FOLKER and OrthoNormal, on invented files."""

import pytest
from hypothesis import given, settings
from lxml import etree

import tei_spoken
from tests.formats import additions
from tests.oracles import elan
from tests.oracles import folker as oracle
from tests.strategies.folker import documents
from tests.support.schemas import NS, assert_valid_tei, parse
from tests.support.timed_text import codes, convert, errors, without_xenodata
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


POINTS = "".join(f'<timepoint timepoint-id="TLI_{n}" absolute-time="{n}.5"/>' for n in range(8))
ARCHIVE = f"""<folker-transcription dgd-id="X"><head><log>first pass</log></head><speakers>
  <speaker speaker-id="LK" dgd-id="S1"><name>Lea</name></speaker><speaker speaker-id="TB"><name/></speaker></speakers>
  <recording path="quay.wav"/><timeline>{POINTS}</timeline>
  <contribution speaker-reference="TB" start-reference="TLI_0" end-reference="TLI_1"><w>ja</w></contribution>
  <contribution speaker-reference="LK" start-reference="TLI_0" end-reference="TLI_2" parse-level="2" time="0.5"
  ><w id="w1">Geht</w><pause duration="unspecified" id="p1"/><time timepoint-reference="TLI_1" time="1.5"/><hesitation
  /><w>a</w><false-start/><overlap type="inline" position="start"/><w pos="UI">++++++</w><unintelligible length="1"
  /><breathe type="in" length="1" id="b1"/><non-phonological description="hustet" id="n1"/><uncertain><w>da</w
  ><alternative><w>ja</w></alternative></uncertain><p id="p2">.</p></contribution>
  <contribution start-reference="TLI_2" end-reference="TLI_3" parse-level="2"><pause duration="1.0" id="p3"
  /></contribution>
  <contribution speaker-reference="LK" start-reference="TLI_3" end-reference="TLI_4" parse-level="3"><line><comment
  position="start" description="leise"/><w><stress type="normal">mor</stress>gen</w><w>so<lengthening degree="2"/></w
  ><comment position="end"/><boundary type="final" movement="low-fall" latching="yes"/></line><line><latching/><w>ne</w
  ><boundary type="final" movement="rise" latching="no"/></line></contribution>
  <contribution speaker-reference="TB" start-reference="TLI_4" end-reference="TLI_6" parse-level="1"><unparsed>na <time
  timepoint-reference="TLI_5" time="5.5"/>gut </unparsed></contribution>
  <contribution speaker-reference="LK" start-reference="TLI_6" end-reference="TLI_7" parse-level="0"><segment
  start-reference="TLI_6" end-reference="TLI_7">hm </segment></contribution>
</folker-transcription>""".encode()


def canonical(data):
    return [
        etree.tostring(each, method="c14n2", strip_text=each.tag != "contribution", with_tail=False)
        for each in parse(data)
    ]


@pytest.mark.sampled(4)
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


@pytest.mark.parametrize("kind", additions.UNKNOWN)
def test_what_is_unknown_comes_back_or_is_named(kind):
    additions.assert_unknown_things_are_accounted_for(ARCHIVE, "folker", kind)


@settings(max_examples=settings().max_examples * 2 // 5)
@given(additions.known_additions(ARCHIVE))
def test_what_is_out_of_place_comes_back_or_is_reported(addition):
    additions.assert_known_thing_is_accounted_for(ARCHIVE, "folker", *addition)


def test_the_elements_and_attributes_of_the_archive_come_back():
    text = tei_spoken.convert(ARCHIVE, strict=True).text
    assert_valid_tei(text)
    assert errors(text) == []
    assert canonical(tei_spoken.convert(text.encode(), "folker", strict=True).text) == canonical(ARCHIVE)
    assert parse(text).xpath("//tei:gap/@quantity", namespaces=NS) == ["2", "1"]
    edited = convert(text.replace('interval="1.5"', 'interval="1.25"'), "folker").text
    assert parse(edited).xpath("//time/@time") == ["1.25", "5.5"]


def test_a_change_in_the_order_of_two_speakers_is_seen():
    root = parse(ARCHIVE)
    root[4].addprevious(root[5])
    assert not tei_spoken.diff(ARCHIVE, etree.tostring(root)).same


def test_manner_and_latching_reach_other_tools():
    said = [each.text for tier in elan.view(convert(ARCHIVE, "elan").text.encode()) for each in tier.annotations]
    assert "<<leise> MORgen so:: >.= = ne," in said
    assert "°morgen so::°" in convert(ARCHIVE, "chat").text


def test_indentation_is_layout():
    """As FOLKER's XML library indents: in mixed content, each text and each element gets a line."""
    root = parse(ARCHIVE)
    for element in root.xpath("//w[*] | //unparsed"):
        element.text = element.text and f"\n   {element.text}\n   " or "\n   "
        for child in element:
            child.tail = child.tail and f"\n   {child.tail}\n  " or "\n  "
    indented = etree.tostring(root)
    assert oracle.said(indented) == oracle.said(ARCHIVE)
    assert convert(indented).text == convert(ARCHIVE).text
    assert tei_spoken.diff(ARCHIVE, indented).same


def test_an_event_during_speech_has_no_speaker_and_further_speech_has_a_further_one():
    body = """<u who="#a" start="#T1" end="#T2">ja</u><u who="#a" start="#T0" end="#T2">nein</u>
      <kinesic who="#a" start="#T1" end="#T2"><desc>nods</desc></kinesic>
      <kinesic who="#a" start="#T2" end="#T3"><desc>waves (twice)</desc></kinesic>"""
    result = convert(tei(body), "folker")
    said = {code: text.strip() for code, text in oracle.said(result.text.encode()).items()}
    assert said == {"A": "nein ((waves [twice]))", "A_2": "ja", None: "((A nods))"}
    assert "overlap-moved" in codes(result)


def test_an_overlap_in_folkers_own_file_stays_with_a_warning():
    source = ARCHIVE.replace(b'start-reference="TLI_3"', b'start-reference="TLI_1"')
    trip = tei_spoken.roundtrip(source)
    assert trip.same and "self-overlap" in codes(trip)


@pytest.mark.parametrize(
    ("convention", "text"), [("hiat", "so • ((1,5s)) (da) ((lacht))"), ("chat", "so (.) (1.5) da [?] &=lacht")]
)
def test_any_convention_becomes_cgat(convention, text):
    source = tei(f'<u who="#a" start="#T1" end="#T3">{text.replace("&", "&amp;")}</u>')
    written = tei_spoken.convert(source, "folker", convention=convention).text
    assert oracle.said(written.encode())["A"].split() == ["so", "(-)", "(1.5)", "(da)", "((lacht))"]


def test_the_capitals_of_another_convention_go_to_the_normal_form():
    parsed = convert(tei('<u who="#a" start="#T1" end="#T2">Fähre?</u>'), convention="hiat").text
    written = parse(convert(parsed.replace("<w ", '<w pos="NN" '), "folker").text)
    assert [(each.text, each.get("n")) for each in written.iter("w", "p")] == [("fähre", "Fähre"), ("?", None)]


def test_annotated_words_from_elsewhere_are_written_for_orthonormal():
    body = """<u who="#a" start="#T1" end="#T2"><w lemma="Fähre" msd="Sg">Fähre</w> <pause dur="PT1S"/>
      <emph><w>da</w></emph> <gap unit="syllable" quantity="2"/></u><u who="#b" start="#T2" end="#T3"><w>ja</w></u>"""
    result = convert(tei(body), "folker")
    root = parse(result.text)
    assert [(w.text, dict(w.attrib)) for w in root.iter("w")] == [
        ("Fähre", {"lemma": "Fähre"}),
        ("da", {}),
        ("++++++", {}),
        ("ja", {}),
    ]
    assert root.xpath("//pause/@duration") == ["1.0"]
    said = " ".join(each.text for each in result.messages)
    assert "w/@msd" in said and "emph" in said and "@lemma" not in said
