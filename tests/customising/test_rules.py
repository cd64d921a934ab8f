"""The public modes and the function that make and render TEI, whatever the formats."""

import re

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei

from .files import EXAMPLES, FOREIGN, FORMATS, HARBOUR, QUAY, WORDLESS, WRITABLE, codes, find, sample

ELAN = "formats/elan/to-tei.xsl"
TRANSCRIPT_READERS = [name for name, entry in FORMATS.items() if entry.reader and entry.hub == "tei"]
TRANSCRIPT_WRITERS = [name for name in WRITABLE if FORMATS[name].writer and FORMATS[name].hub == "tei"]


def marking(mode, value, match="ts:annotation"):
    """A rule that adds @n to what ours makes."""
    return f"""<xsl:template match="{match}" mode="{mode}">
      <xsl:param name="ts:tier" tunnel="yes"/><xsl:param name="ts:members" tunnel="yes"/>
      <xsl:variable name="ours" as="element()"><xsl:next-match/></xsl:variable>
      <xsl:copy select="$ours">
        <xsl:attribute name="n" select="${value}"/><xsl:copy-of select="@*, node()"/>
      </xsl:copy></xsl:template>"""


@pytest.mark.parametrize(
    ("mode", "value", "path", "expected"),
    [
        ("ts:block", "ts:members => count()", "annotationBlock", ["2", "2", "2"]),
        ("ts:utterance", "ts:members[../@type = 'translation']/substring(., 1, 4)", "u", ["Here", "What", "Yes,"]),
        ("ts:span", "ts:tier/@name", "span", ["Lea: English", "Tom: English", "Lea: English"]),
        ("ts:event", "ts:tier/@role", "*[tei:desc]", ["kinesic", "incident"]),
    ],
)
def test_a_rule_changes_what_the_library_makes(mode, value, path, expected, sheet):
    xml = tei_spoken.convert(HARBOUR, xsl=sheet(marking(mode, value), ELAN)).text
    assert find(xml, f"//tei:body//tei:{path}/@n") == expected
    assert_valid_tei(xml)


def test_a_rule_changes_the_points(sheet):
    xml = tei_spoken.convert(HARBOUR, xsl=sheet(marking("ts:point", "ours/@interval * 25", "ts:point"), ELAN)).text
    assert find(xml, "//tei:when[@interval = '1.6']/@n") == ["40"]


@pytest.mark.sampled(5)
@pytest.mark.parametrize("name", TRANSCRIPT_READERS)
def test_every_reader_makes_its_utterances_by_rule(name, sheet, tmp_path):
    mine = sheet(marking("ts:utterance", "ts:tier/@role"), FORMATS[name].reader)
    # CTM's reader gives words, of which a later step would make the utterances.
    xml = tei_spoken.convert(sample(name, tmp_path), xsl=mine, params={"words": False} if name == "ctm" else {}).text
    assert find(xml, "//tei:u") and find(xml, "//tei:u[not(@n = 'speech')]") == []


@pytest.mark.parametrize("name", ["tei", "praat", "conllu"])
def test_in_the_normaliser_the_rule_applies_to_other_inputs(name, sheet, tmp_path):
    mine = sheet(marking("ts:utterance", "ts:tier/@role"), "tei/normalize.xsl")
    assert find(tei_spoken.convert(sample(name, tmp_path), xsl=mine).text, "//tei:u/@n") == ["speech"] * 3


@pytest.mark.sampled(7)
@pytest.mark.parametrize("name", [name for name in TRANSCRIPT_READERS if FORMATS[name].writable])
def test_a_stylesheet_without_rules_changes_nothing(name, sheet, tmp_path):
    """A step that is not customised takes short cuts, which have to lead to the same place."""
    source, reader, writer = sample(name, tmp_path), FORMATS[name].reader, FORMATS[name].writer
    assert tei_spoken.convert(source, xsl=sheet("", reader, "reader.xsl")) == tei_spoken.convert(source)
    assert tei_spoken.convert(source, name, xsl=sheet("", writer)).text == tei_spoken.convert(source, name).text


def test_further_attributes_in_a_score_reach_the_tei(sheet):
    rule = """<xsl:template match="ALIGNABLE_ANNOTATION | REF_ANNOTATION | TIME_SLOT" mode="ts:from-elan">
      <xsl:variable name="ours" as="element()"><xsl:next-match/></xsl:variable>
      <xsl:copy select="$ours"><xsl:attribute name="cert">low</xsl:attribute>
        <xsl:copy-of select="@*, node()"/></xsl:copy>
    </xsl:template>"""
    marked = find(tei_spoken.convert(HARBOUR, xsl=sheet(rule, ELAN)).text, "//*[@cert = 'low']")
    assert {etree.QName(each).localname for each in marked} == {"when", "u", "span", "kinesic", "incident"}


def test_what_a_score_has_no_place_for_is_reported(sheet):
    rule = """<xsl:template match="@AUTHOR" mode="ts:from-elan"><tei:funder/></xsl:template>
      <xsl:template match="TIER/@LANG_REF" mode="ts:from-elan">
        <xsl:attribute name="colour">red</xsl:attribute></xsl:template>"""
    said = [
        each.text for each in tei_spoken.convert(HARBOUR, xsl=sheet(rule, ELAN)).messages if each.code == "not-in-score"
    ]
    assert [re.search(r"has put (\S+)", text)[1] for text in said] == ["tei:funder", "colour"]


TITLE = '<xsl:template match="tei:title/text()" mode="ts:header">{.}!</xsl:template>'


@pytest.mark.sampled(4)
@pytest.mark.parametrize("kind", ["foreign", "ours", "exmaralda"])
@pytest.mark.parametrize("imported", ["tei/normalize.xsl", "formats/exmaralda/from-tei.xsl"])
def test_the_header_passes_through_its_mode_once(kind, imported, sheet):
    source = {"foreign": FOREIGN, "ours": tei_spoken.convert(QUAY), "exmaralda": QUAY}[kind]
    text = tei_spoken.convert(source, "exmaralda", xsl=sheet(TITLE, imported)).text
    assert find(text, "//transcription-name/text()") == ["t!" if kind == "foreign" else "On the quay!"]


@pytest.mark.parametrize("target", ["tei", "exmaralda"])
def test_a_tier_map_and_a_title_apply_to_our_own_tei(target):
    tiers = etree.fromstring('<tiers><tier name="noises" role="speech" speaker="Ship"/></tiers>')
    options = {"tiers": tiers, "params": {"title": "Noon"}}
    direct, later = (tei_spoken.convert(source, target, **options) for source in (HARBOUR, tei_spoken.convert(HARBOUR)))
    assert ">Noon<" in later.text and "Ship" in later.text
    assert [(tier.name, tier.role) for tier in tei_spoken.inspect(later).tiers][-1][1] == "speech"
    assert tei_spoken.diff(direct, later).differences == ()


@pytest.mark.parametrize("convention", ["chat", "none"])
def test_a_tier_map_applies_to_tei_from_chat(convention):
    chat = b"@UTF8\n@Begin\n@Participants:\tA Adult\n*A:\t<the dog> [//] the cat .\n@End\n"
    stored = tei_spoken.convert(chat, convention=convention)
    later = tei_spoken.convert(stored, "chat", tiers=etree.fromstring('<tiers><tier name="A" speaker="B"/></tiers>'))
    assert "*B:\t<the dog> [//] the cat .\n" in later.text


def test_a_title_alone_applies_to_our_own_tei():
    later = tei_spoken.convert(tei_spoken.convert(HARBOUR), params={"title": "Noon"})
    assert later.text == tei_spoken.convert(HARBOUR, params={"title": "Noon"}).text


def ids(expression):
    return f'<xsl:function name="ts:id"><xsl:param name="e"/><xsl:sequence select="{expression}"/></xsl:function>'


@pytest.mark.parametrize("imported", [ELAN, "tei/normalize.xsl"])
def test_references_follow_the_ids(imported, sheet):
    xml = tei_spoken.convert(HARBOUR, xsl=sheet(ids("'x-' || $e/@xml:id"), imported)).text
    expected = re.sub(r'(xml:id="(?!tiers)|="#)', r"\1x-", tei_spoken.convert(HARBOUR).text)
    assert xml == expected


def test_an_attribute_that_holds_text_is_no_reference(sheet):
    source = HARBOUR.read_bytes().replace(b'TIER_ID="noises"', b'TIER_ID="#a1"')
    xml = tei_spoken.convert(source, xsl=sheet(ids("'x-' || $e/@xml:id"), ELAN)).text
    assert find(xml, "//tei:category/@n")[-1] == "#a1"


@pytest.mark.parametrize(("expression", "cause"), [("local-name($e)", "No two"), ("'1' || $e/@xml:id", "begins with")])
def test_ids_that_tei_would_refuse_are_the_stylesheets_fault(expression, cause, sheet):
    with pytest.raises(tei_spoken.UsageError, match=f"mine.xsl.*ts:id.*{cause}"):
        tei_spoken.convert(HARBOUR, xsl=sheet(ids(expression), ELAN))


def comes_back_under_other_ids(path):
    kind = tei_spoken.inspect(path).format
    plain = tei_spoken.convert(path, kind)
    renamed = tei_spoken.convert(path, kind, xsl=EXAMPLES / "ids.xsl")
    assert tei_spoken.diff(plain, renamed).differences == ()
    assert renamed.text.count("\n") == plain.text.count("\n")
    assert set(codes(renamed)) == set(codes(plain))


@pytest.mark.sampled(5)
@pytest.mark.parametrize("name", [name for name in TRANSCRIPT_READERS if FORMATS[name].writable])
def test_a_file_comes_back_the_same_under_other_ids(name, tmp_path):
    comes_back_under_other_ids(sample(name, tmp_path))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "order.vtt",
            "WEBVTT\n\n00:03.000 --> 00:04.000\n<v A>late</v>\n<v B>too</v>\n\n00:01.000 --> 00:02.000\nsoon\n",
        ),
        ("levels.rec", "0 1000000 d da\n1000000 2000000 a\n2000000 3000000 j ja\n3000000 4000000 a\n"),
    ],
)
def test_ids_that_stand_without_a_hash_follow_too(name, text, tmp_path):
    (tmp_path / name).write_text(text)
    comes_back_under_other_ids(tmp_path / name)


REAL = (
    "elan/*.eaf",
    "exmaralda/*.exb",
    "transcriber/*.trs",
    "chat/*.cha",
    "praat/*",
    "anvil/*.anvil",
    "subtitles/*",
    "wavesurfer/*",
)


@pytest.mark.sampled(4)
@pytest.mark.parametrize("pattern", REAL)
def test_real_files_come_back_the_same_under_other_ids(pattern):
    paths = [shared(each if isinstance(each, str) else each.values[0]) for each in corpus(pattern)]
    small = [path for path in paths if path.stat().st_size < 20_000]
    for path in small:
        comes_back_under_other_ids(path)
    assert small


SHOUT = """<xsl:template match="text()" mode="ts:render">
  <xsl:variable name="ours"><xsl:next-match/></xsl:variable>{translate($ours, 'aeiou', 'AEIOU')}</xsl:template>"""


@pytest.mark.sampled(11)
@pytest.mark.parametrize("convention", ["none", "hiat"])
@pytest.mark.parametrize("name", [name for name in TRANSCRIPT_WRITERS if name not in WORDLESS])
def test_all_text_for_a_writer_passes_through_render(name, convention, sheet):
    mine = sheet(SHOUT.replace("\n  ", ""), FORMATS[name].writer)
    plain, shouted = (tei_spoken.convert(HARBOUR, name, convention=convention, xsl=xsl).text for xsl in ((), mine))
    written = [word for word in ("kommt", "ferry", "watch", "horn") if word in plain]
    assert "kommt" in written
    assert [
        word for word in written if word in shouted or word.translate(str.maketrans("aeo", "AEO")) not in shouted
    ] == []


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    "source", [FOREIGN, HARBOUR.read_bytes().replace(b"Da kommt", b"Da ((horn)) kommt")], ids=["tei", "elan"]
)
@pytest.mark.parametrize("convention", ["none", "hiat"])
def test_the_description_of_an_event_passes_through_render(source, convention, sheet):
    mine = sheet(SHOUT.replace("\n  ", ""), "formats/csv/from-tei.xsl")
    assert "((hOrn))" in tei_spoken.convert(source, "csv", convention=convention, xsl=mine).text


def test_a_rule_can_wrap_the_notation_and_runs_once(sheet):
    rules = '<xsl:template match="tei:pause | tei:hi | tei:u" mode="ts:render">[<xsl:next-match/>]</xsl:template>'
    parsed = tei_spoken.convert(QUAY, convention="hiat").bytes.replace(b">Tau<", b"><hi>Tau</hi><")
    text = tei_spoken.convert(parsed, "csv", xsl=sheet(rules, "formats/csv/from-tei.xsl")).text
    assert "[Das [Tau] [• •] ist [((1,2s))] gerissen. ]" in text
