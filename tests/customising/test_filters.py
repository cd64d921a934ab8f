"""Plain stylesheets in the middle of a conversion."""

import pytest
from lxml import etree

import tei_spoken

from .files import COPY, EXAMPLES, FOREIGN, HARBOUR, QUAY, READABLE, WORDLESS, codes, find, sample


def replacing(old, new, within="tei:u"):
    return f"""{COPY}<xsl:template match="{within}//text()">{{replace(., '{old}', '{new}')}}</xsl:template>"""


@pytest.mark.sampled(7)
@pytest.mark.parametrize("name", [name for name in READABLE if name not in WORDLESS])
def test_a_filter_sees_the_tei_of_every_format(name, sheet, tmp_path):
    result = tei_spoken.convert(sample(name, tmp_path), filter=sheet(replacing("kommt", "geht", "tei:body")))
    speech = "".join(find(result.text, "//tei:body//text()"))
    assert "geht" in speech and "kommt" not in speech


@pytest.mark.parametrize("target", ["tei", "elan", "chat", "maf", "conllu"])
def test_a_filter_that_copies_changes_nothing(target, sheet):
    assert tei_spoken.convert(HARBOUR, target, filter=sheet(COPY)) == tei_spoken.convert(HARBOUR, target)


def test_filters_run_in_their_order(sheet):
    first, second = sheet(replacing("kommt", "geht"), name="a.xsl"), sheet(replacing("geht", "fährt"), name="b.xsl")
    assert "Da fährt" in tei_spoken.convert(HARBOUR, "srt", filter=[first, second]).text
    assert "Da geht" in tei_spoken.convert(HARBOUR, "srt", filter=[second, first]).text


def test_a_filter_sees_parsed_speech_and_foreign_tei_in_our_form(sheet):
    no_pauses = sheet(COPY + '<xsl:template match="tei:annotationBlock//tei:pause"/>')
    assert "Das Tau  ist  gerissen." in tei_spoken.convert(QUAY, "csv", convention="hiat", filter=no_pauses).text
    assert "Da  kommt" in tei_spoken.convert(FOREIGN, "csv", filter=no_pauses).text


def test_a_filter_comes_before_the_arrangement(sheet):
    mine = sheet(replacing("kommt", "geht", "tei:annotationBlock"))
    xml = tei_spoken.convert(HARBOUR, filter=mine, params={"utterances": "bare"}).text
    assert find(xml, "//tei:body/tei:u[1]/text()") == ["Da geht die Fähre."]


@pytest.mark.parametrize(("name", "target"), [("elan", "conllu"), ("conllu", "conllu"), ("conllu", "tei")])
def test_a_filter_that_matches_maf_runs_on_the_maf(name, target, sheet, tmp_path):
    mine = sheet(replacing("kommt", "geht", "maf:token"))
    assert "geht" in tei_spoken.convert(sample(name, tmp_path), target, filter=mine).text


def test_each_hub_gets_its_own_filter(sheet):
    on_maf, on_tei = sheet(replacing("geht", "fährt", "maf:token"), name="a.xsl"), sheet(replacing("kommt", "geht"))
    assert "2\tfährt\t" in tei_spoken.convert(HARBOUR, "conllu", filter=[on_tei, on_maf]).text


def test_a_filter_takes_parameters_and_may_read_its_document_globally(sheet):
    mine = sheet(
        f"""{COPY}<xsl:param name="word" as="xs:string"/><xsl:variable name="count" select="count(//tei:u)"/>
        <xsl:template match="tei:u/text()">{{$word, $count, $source-name}}</xsl:template>
        <xsl:param name="source-name"/>"""
    )
    xml = tei_spoken.convert(HARBOUR, filter=mine, params={"word": "of"}).text
    assert set(find(xml, "//tei:u/text()")) == {"of 3 harbour.eaf"}


def test_a_folder_is_filtered_and_update_notices_the_filter(cli, sheet, tmp_path):
    for name in ("elan", "praat", "tei"):
        sample(name, tmp_path / "in")
    for word in ("geht", "fährt"):
        mine = sheet(replacing("kommt", word))
        assert (
            cli("convert", tmp_path / "in", "-t", "srt", "-o", tmp_path / "out", "--filter", mine, "--update")[0] == 0
        )
        assert [f"Da {word}" in path.read_text("utf-8") for path in (tmp_path / "out").iterdir()] == [True] * 3


def test_a_filter_and_a_tier_map_may_be_trees(tmp_path):
    spelling = etree.parse(EXAMPLES / "spelling.xsl")
    tiers = etree.fromstring('<tiers><tier name="Lea" speaker="Ann"/></tiers>')
    assert "Ann: Da kommt die Faehre." in tei_spoken.convert(HARBOUR, "srt", filter=spelling, tiers=tiers).text
    tei_spoken.convert_all(HARBOUR, tmp_path, "srt", filter=[spelling.getroot()], tiers=tiers)
    assert "Ann: Da kommt die Faehre." in (tmp_path / "harbour.srt").read_text("utf-8")


def test_a_tree_finds_what_it_includes_and_is_read_again_when_it_changes(sheet):
    sheet(COPY, name="copy.xsl")
    tree = etree.parse(sheet('<xsl:include href="copy.xsl"/><xsl:template match="tei:u/text()">one</xsl:template>'))
    assert "Lea: one" in tei_spoken.convert(HARBOUR, "srt", filter=tree).text
    tree.getroot()[-1].text = "two"
    assert "Lea: two" in tei_spoken.convert(HARBOUR, "srt", filter=tree).text


def test_a_filter_that_renames_an_id_is_told_what_it_has_orphaned(sheet, tmp_path):
    source = HARBOUR.read_bytes().replace(b'ANNOTATION_ID="a7"', b'ANNOTATION_ID="a7" SVG_REF="hand"')
    mine = sheet(
        COPY
        + """<xsl:template match="tei:kinesic/@xml:id"><xsl:attribute name="xml:id">k</xsl:attribute>
        </xsl:template>"""
    )
    assert "orphaned-entry" not in codes(tei_spoken.convert(source, "elan"))
    assert "orphaned-entry" in codes(tei_spoken.convert(source, "elan", filter=mine), "warning")
