"""One small file for each feature of ELAN, and for each repair."""

from decimal import Decimal

import pytest

import tei_spoken
from tests.oracles.elan import document, faults, view
from tests.support.schemas import parse
from tests.tei.documents import tei

from .files import aligned, codes, eaf, find, read, referring, texts, tier, write

LEA = tier("Lea", aligned("a1", 1, 3, "the ferry"), more='PARTICIPANT="Lea"')


def below(stereotype, *annotations, name="words", parent="Lea"):
    return tier(name, *annotations, type=stereotype, parent=parent)


def test_an_association_points_at_its_utterance():
    tei = read(eaf(LEA + below("Symbolic_Association", referring("a2", "a1", "die Fähre"), name="translation")))
    assert find(tei, "//tei:annotationBlock[tei:u = 'the ferry']//tei:span[@from = '#a1']/text()") == ["die Fähre"]


def test_a_subdivision_stands_in_the_order_of_its_chain():
    parts = referring("a2", "a1", "ferry", previous="a3"), referring("a3", "a1", "the")
    data = eaf(LEA + below("Symbolic_Subdivision", *parts))
    assert find(read(data), "//tei:span/text()") == ["the", "ferry"]
    assert document(write(read(data)))[1:] == document(data)[1:]


def test_a_slot_without_a_time_gets_none():
    parts = aligned("a2", 1, 2, "the"), aligned("a3", 2, 3, "ferry")
    tei = read(eaf(LEA + below("Time_Subdivision", *parts), slots=(0, None, 1001)))
    assert [point.get("interval") for point in find(tei, "//tei:when")[1:]] == ["0", None, "1.001"]
    assert view(write(tei))[1].annotations == [(0, None, "the"), (None, Decimal("1.001"), "ferry")]


def test_the_time_origin_stays_with_the_recording():
    media = '<MEDIA_DESCRIPTOR MEDIA_URL="file:///My Talk.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="1500"/>'
    tei = read(eaf(LEA, header=media))
    assert find(tei, "//tei:media/@url | //tei:media/tei:desc/text()") == ["file:///My%20Talk.wav", "1.5"]
    assert view(write(tei))[0].annotations == [(0, 2, "the ferry")]


def test_a_guessed_speaker_is_not_written_even_if_another_tier_declares_it():
    data = eaf(tier("tx@Lea", aligned("a2", 3, 4, "there")) + LEA)
    assert [each.speaker for each in view(write(read(data)))] == [None, "Lea"]


def vocabulary(name, *values):
    entries = (
        f'<CV_ENTRY_ML CVE_ID="cveid{n}"><CVE_VALUE LANG_REF="und">{value}</CVE_VALUE></CV_ENTRY_ML>'
        for n, value in enumerate(values)
    )
    return f'<CONTROLLED_VOCABULARY CV_ID="{name}">{"".join(entries)}</CONTROLLED_VOCABULARY>'


@pytest.mark.parametrize(("value", "entry"), [("noun", ["cveid0"]), ("verb", ["cveid1"]), ("nod", []), ("new", [])])
def test_an_edited_value_names_its_own_entry_in_its_own_vocabulary(value, entry):
    coded = tier("pos", aligned("a1", 1, 2, "noun", 'CVE_REF="cveid0"'), type="pos")
    coded += '<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="pos" CONTROLLED_VOCABULARY_REF="pos"/>'
    declarations = '<LANGUAGE LANG_ID="und"/>' + vocabulary("head", "nod") + vocabulary("pos", "noun", "verb")
    tei = read(eaf(coded, declarations=declarations))
    find(tei, "id('a1')")[0].text = value
    assert parse(write(tei)).xpath("//@CVE_REF") == entry


def test_a_link_to_a_deleted_annotation_is_a_reported_loss():
    links = '<REF_LINK_SET LINK_SET_ID="s"><CROSS_REF_LINK REF_LINK_ID="l" REF1="a1" REF2="a2"/></REF_LINK_SET>'
    tei = tei_spoken.convert(eaf(LEA + tier("Tom", aligned("a2", 3, 4, "yes")), declarations=links)).text
    result = tei_spoken.convert(tei.replace('<u xml:id="a2">yes</u>', "").encode(), "elan")
    assert codes(result) == {"dropped-link"}
    assert not faults(result.text.encode())


def test_the_id_counter_is_raised_above_every_id():
    data = eaf(tier("Lea", aligned("a41", 1, 2, "ja")), header='<PROPERTY NAME="lastUsedAnnotationId">7</PROPERTY>')
    assert parse(write(read(data))).findtext("HEADER/PROPERTY") == "41"


BROKEN = {
    "bad-time": eaf(LEA, slots=(0, "soon", 2000)),
    "bad-date": eaf(LEA, date="yesterday"),
    "unsorted-timeline": eaf(LEA, slots=(0, 5000, 2000)),
    "reversed-annotation": eaf(tier("Lea", aligned("a1", 2, 1, "ja"))),
    "missing-point": eaf(tier("Lea", aligned("a1", 1, 9, "ja"))),
    "duplicate-id": eaf(LEA + tier("Tom", aligned("a1", 3, 4, "ja"))),
    "duplicate-tier": eaf(LEA + tier("Lea", aligned("a2", 3, 4, "ja"))),
    "missing-parent": eaf(LEA + below("Symbolic_Association", referring("a2", "a9", "x"))),
    "missing-parent-tier": eaf(below("Included_In", aligned("a1", 1, 2, "ja"))),
    "wrong-parent-tier": eaf(LEA + below("Symbolic_Association", referring("a2", "a1", "x"), parent="Tom")),
    "broken-chain": eaf(LEA + below("Symbolic_Subdivision", referring("a2", "a1", "x"), referring("a3", "a1", "y"))),
    "undeclared-reference": eaf(tier("Lea", aligned("a1", 1, 2, "ja"), type="gone", more='DEFAULT_LOCALE="fr"')),
    "misplaced-markup": eaf(tier("Lea", f"<ANNOTATION>{aligned('a1', 1, 2, 'ja')}</ANNOTATION>")),
    "unknown-markup": eaf(tier("Lea", aligned("a1", 1, 2, "ja", 'COLOUR="red"'))),
    "language-renamed": eaf(LEA, declarations='<LOCALE LANGUAGE_CODE="de"/><LANGUAGE LANG_ID="de"/>'),
    "dropped-reference": eaf(tier("Lea", aligned("a1", 1, 2, "ja", 'EXT_REF="er9"'))),
    "time-out-of-range": eaf(LEA, slots=(-40, 1000, 2000)),
    "rounded-time": eaf(LEA, slots=(0.4, 1000, 2000)),
}


@pytest.mark.parametrize("code", BROKEN)
def test_a_fault_is_named_and_repaired_and_the_texts_are_kept(code):
    result = tei_spoken.convert(BROKEN[code], "elan")
    assert code in codes(result)
    assert texts(result.text) == texts(BROKEN[code])
    left = {"missing-parent": {"no-length"}, "missing-point": {"no-length"}, "missing-parent-tier": {"stereotype"}}
    assert faults(result.text.encode()) == left.get(code, set())


def test_an_edited_language_label_shows():
    source = eaf(LEA, declarations='<LANGUAGE LANG_ID="deu" LANG_LABEL="German"/>')
    tei = tei_spoken.convert(source).text
    assert tei.count("German") == 1
    assert 'LANG_LABEL="Deutsch"' in tei_spoken.convert(tei.replace("German", "Deutsch").encode(), "elan").text


def test_a_file_without_a_link_to_its_schema_is_the_same():
    assert b"noNamespaceSchemaLocation" not in eaf(LEA)
    assert tei_spoken.roundtrip(eaf(LEA)).same


def test_a_new_file_has_the_header_that_elan_writes():
    written = tei_spoken.convert(b"WEBVTT\n\n00:01.000 --> 00:02.000\nja\n", "elan").text
    assert dict(parse(written).find("HEADER").attrib) == {"MEDIA_FILE": "", "TIME_UNITS": "milliseconds"}


def test_an_overlap_in_a_tier_is_kept_with_a_warning():
    source = eaf(tier("Lea", aligned("a2", 2, 4, "gleich"), aligned("a1", 1, 3, "ja")))
    (message,) = tei_spoken.convert(source).messages
    assert (message.code, message.count) == ("overlap-in-tier", 1) and "gleich" in str(message)
    assert tei_spoken.roundtrip(source).same
    assert not tei_spoken.convert(eaf(tier("Lea", aligned("a2", 2, 4, "gleich"), aligned("a1", 1, 2, "ja")))).messages


@pytest.mark.parametrize(("second", "of_tier", "of_annotations"), [("de", ["deu"], []), ("fr", [], ["deu", "fra"])])
def test_the_language_of_an_utterance_goes_there_and_back(second, of_tier, of_annotations):
    source = tei(f"""<u who="#a" start="#T0" end="#T1" xml:lang="de">ja</u>
        <u who="#a" start="#T1" end="#T2" xml:lang="{second}">oui</u>""")
    result = tei_spoken.convert(source, "elan")
    written = parse(result.text)
    assert (written.xpath("TIER/@LANG_REF"), written.xpath("TIER/*/*/@LANG_REF")) == (of_tier, of_annotations)
    assert not faults(result.text.encode()) and not any("lang" in message.text for message in result.messages)
    back = parse(tei_spoken.convert(result.text.encode()).text)
    assert back.xpath("//*[local-name() = 'u']/@xml:lang") == ["de", second]
    assert not back.xpath("//ANNOTATION/@LANG_REF")
    assert tei_spoken.roundtrip(result.text.encode()).same


def test_a_licence_or_date_that_is_held_in_part_is_reported():
    source = tei_spoken.convert(eaf(LEA).replace(b"<HEADER>", b"<LICENSE>Free</LICENSE><HEADER>")).text
    edited = source.replace("<licence>", '<licence notAfter="2030">').replace(
        "</creation>", "<date>May</date></creation>"
    )
    assert codes(tei_spoken.convert(edited.encode(), "elan")) == {"lost-licence", "lost-date"}
