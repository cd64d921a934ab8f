"""MAF and CoNLL-U come back whole from a transcript, and an edit to the transcript shows."""

import pytest
from hypothesis import given, settings

import tei_spoken
from tests.oracles.lattice import readings
from tests.oracles.maf import view
from tests.strategies.lattice import documents, maf
from tests.support.environment import EVERY_FILE, corpus, shared
from tests.support.schemas import assert_valid_tei, parse

OWN = 'xmlns:ts="urn:tei-spoken" xmlns:dcr="http://www.isocat.org/ns/dcr"'
RICH = maf("""
  <tagset><dcs local="n" registered="urn:noun"/>
    <fvLib><fs xml:id="agr" type="agr"><f name="p"><symbol value="3"/></f></fs></fvLib>
    <fLib><f xml:id="n" name="pos"><symbol value="n"/></f></fLib></tagset>
  <token xml:id="T1" form="harbour" phonetic="hɑːbə" join="right" ts:n="1">habour</token>
  <token xml:id="b" transcription="fer ry" transliteration="feri" join="both" ts:before="  ">ferry</token>
  <token xml:id="c" join="overlap" form="s" from="x" to="y"/>
  <fsm tinit="p" tfinal="r">
    <transition source="p" target="q"><token xml:id="d" join="right">to</token></transition>
    <transition source="q" target="r"><token xml:id="e">day</token></transition>
    <transition source="p" target="r"><token xml:id="f">today</token></transition></fsm>
  <token xml:id="g" join="left">.</token><token xml:id="h" join="right">Go</token>
  <wordForm xml:id="go" tokens="#h" lemma="go" ts:n="2"><fs><f name="lemma"><string>went</string></f></fs></wordForm>
  <wordForm xml:id="u1" tokens="#b #T1" tag="#n #agr #other" form="x" entry="urn:x"/>
  <wordForm><wordForm tokens="#T1" lemma="a"/><wordForm tokens="#b"><wordForm form="fer"/></wordForm></wordForm>
  <wordForm><fs xml:id="s" type="t">
    <f name="a" dcr:datcat="urn:a"><vLabel name="l"><default/></vLabel></f></fs></wordForm>
""").replace("<maf ", f'<maf xml:lang="en" {OWN} ')

TREEBANK = """# newdoc
#sent_id=b
# speaker_id = Lea
# speaker_age = 30
# text = 你好.
# note = one
# note = two
# empty =
# text_en = Hello.
1|你|你|PRON|_|_|0|root|_|AlignBegin=3000;SpaceAfter=No
2|好|好|ADJ|_|_|1|dep|_|SpaceAfter=No
3|.|.|PUNCT|_|_|1|punct|_|AlignEnd=4000;SpaceAfter=No

# sent_id = a
# sent_timecode = 500, 1500
# text = zum  Kai
1-2|zum|_|_|_|Typo=Yes|_|_|_|Gloss=to.the
1|zu|zu|ADP|_|_|3|case|_|_
2|dem|der|DET|_|Gender=Masc,Neut|3|det|_|_
3|Kai|Kai|NOUN|_|_|0|root|_|_

""".translate({ord("|"): "\t", ord(";"): "|"})


def there_and_back(text, target, **options):
    tei = tei_spoken.convert(text.encode(), "tei", strict=True, **options).text
    return tei_spoken.convert(tei.encode(), target, strict=True).text


def attributes(text, name):
    ignored = "{urn:tei-spoken}sentence"
    return [{key: value for key, value in each.items() if key != ignored} for each in parse(text).iter("{*}" + name)]


def test_every_attribute_and_the_order_come_back():
    back = there_and_back(RICH, "maf")
    assert view(back) == view(RICH)
    for name in ("maf", "token", "dcs", "fs", "f"):
        assert attributes(back, name) == attributes(RICH, name)
    assert [{**each, "tag": set(each.get("tag", "").split())} for each in attributes(back, "wordForm")] == [
        {**each, "tag": set(each.get("tag", "").split())} for each in attributes(RICH, "wordForm")
    ]
    assert view(there_and_back(RICH, "maf", params={"token-annotations": "attributes"})) == view(RICH)


@pytest.mark.parametrize("text", [RICH, TREEBANK], ids=["maf", "conllu"])
def test_the_transcript_is_valid(text):
    tei = tei_spoken.convert(text.encode()).text
    assert [str(each) for each in tei_spoken.validate(tei.encode()).problems if each.level == "error"] == []
    assert_valid_tei(tei)


def test_an_edited_feature_takes_the_place_of_its_tag():
    tei = tei_spoken.convert(RICH.encode()).text
    head, body = tei.split("<body>")
    back = tei_spoken.convert((head + "<body>" + body.replace('value="n"', 'value="v"')).encode(), "maf").text
    assert parse(back).xpath("*[@entry]/@tag | *[@entry]/*/*[@name = 'pos']/*/@value") == ["#other", "v"]


@settings(max_examples=settings().max_examples * 2)
@given(text=documents())
def test_any_document_keeps_its_readings_or_says_why_not(text):
    if not parse(text).findall(".//{*}token"):
        return
    tei = tei_spoken.convert(text.encode())
    if not any(each.level == "loss" for each in tei.messages):
        assert readings(tei_spoken.convert(tei.text.encode(), "maf").text) == readings(text)


@pytest.mark.parametrize("style", ["spans", "attributes"])
def test_a_treebank_keeps_its_comments_spaces_and_order(style):
    assert there_and_back(TREEBANK, "conllu", params={"token-annotations": style}) == TREEBANK


@pytest.mark.parametrize(
    ("old", "new", "shown"),
    [
        (">Hello.<", ">Hi.<", "# text_en = Hi.\n"),
        (">b<", ">c<", "# sent_id = c\n"),
        (">30<", ">31<", "# speaker_age = 31\n"),
        ('n="Lea"', 'n="Mia"', "# speaker_id = Mia\n"),
        ('interval="0.5"', 'interval="0.6"', "# sent_timecode = 600, 1500\n"),
        ('interval="4"', 'interval="4.5"', "# end = 4.5\n"),
    ],
)
def test_an_edit_to_the_transcript_shows_in_the_comments(old, new, shown):
    tei = tei_spoken.convert(TREEBANK.encode()).text
    assert old in tei
    assert shown in tei_spoken.convert(tei.replace(old, new).encode(), "conllu").text


@pytest.mark.parametrize("path", corpus("conllu/*.conllu"))
def test_a_real_treebank_comes_back_byte_for_byte(path):
    sentences = shared(path).read_text("utf-8").split("\n\n")[:-1]
    text = "".join(each + "\n\n" for each in (sentences if EVERY_FILE else sentences[:5]))
    assert there_and_back(text, "conllu") == text
