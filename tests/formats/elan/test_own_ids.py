"""When a user's rule gives a tier or an annotation another id, what xenoData says of it still comes back."""

from pathlib import Path

import pytest

import tei_spoken
from tests.oracles.elan import faults
from tests.support.schemas import parse

from .files import aligned, eaf, find, referring, tier

FIXTURES = Path(__file__).parent / "fixtures"
REFERENCES = "".join(f'<EXTERNAL_REF EXT_REF_ID="e{n}" TYPE="resource_url" VALUE="urn:example:{n}"/>' for n in (1, 2))
SPEECH = (
    aligned("a2", 1, 2, "erm"),
    aligned("a3", 2, 3, "yes", 'EXT_REF="e1"'),
    aligned("a1", 3, 4, "yes", 'EXT_REF="e2"'),
)


def numbered(id, text="{ANNOTATION_VALUE}"):
    """A rule that builds its annotation without our rule's help."""
    return f"""<xsl:template match="ALIGNABLE_ANNOTATION" mode="ts:from-elan">
        <ts:annotation id="{id}" start="{{@TIME_SLOT_REF1}}" end="{{@TIME_SLOT_REF2}}">{text}</ts:annotation>
      </xsl:template>"""


@pytest.fixture
def through(tmp_path):
    """Takes an EAF file through TEI and back, with further rules in the reader."""

    def convert(data, rules):
        mine = tmp_path / "mine.xsl"
        mine.write_text(
            f"""<xsl:stylesheet version="3.0" expand-text="yes" xmlns:ts="urn:tei-spoken"
              xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:import href="tei-spoken:/formats/elan/to-tei.xsl"/>{rules}</xsl:stylesheet>"""
        )
        return parse(tei_spoken.convert(data, "elan", xsl=mine, strict=True).text)

    return convert


def references(result):
    return {each.get("ANNOTATION_ID"): each.get("EXT_REF") for each in find(result, "//ANNOTATION/*")}


def test_the_entry_and_the_external_reference_come_back():
    result = tei_spoken.convert(FIXTURES / "boat.eaf", "elan", xsl=FIXTURES / "own-ids.xsl", strict=True)
    [story] = find(parse(result.text), "//*[@CVE_REF or @EXT_REF]")
    assert [story.get(name) for name in ("ANNOTATION_ID", "CVE_REF", "EXT_REF")] == ["boat_a4", "c1", "e1"]
    assert not result.messages
    assert not faults(result.text.encode())


def test_a_new_id_may_be_the_old_one_of_another_annotation(through):
    result = through(eaf(tier("Lea", *SPEECH), declarations=REFERENCES), numbered("a{position() + 1}"))
    assert references(result) == {"a2": None, "a3": "e1", "a4": "e2"}


def test_annotations_may_exchange_their_ids(through):
    result = through(eaf(tier("Lea", *SPEECH), declarations=REFERENCES), numbered("a{position()}"))
    assert references(result) == {"a1": None, "a2": "e1", "a3": "e2"}


def test_a_rule_may_change_the_value_too(through):
    rule = numbered("u{position()}", "{upper-case(ANNOTATION_VALUE)}")
    result = through(eaf(tier("Lea", *SPEECH), declarations=REFERENCES), rule)
    assert references(result) == {"u1": None, "u2": "e1", "u3": "e2"}


def test_another_rule_may_leave_annotations_out(through):
    dropped = """<xsl:template match="*[ANNOTATION_VALUE = 'erm']" mode="ts:from-elan"/>"""
    result = through(eaf(tier("Lea", *SPEECH), declarations=REFERENCES), numbered("my-{@ANNOTATION_ID}") + dropped)
    assert references(result) == {"my-a3": "e1", "my-a1": "e2"}


def test_a_rule_that_changes_only_values_moves_no_reference(through):
    glosses = referring("a4", "a2", "N", more='EXT_REF="e1"'), referring("a5", "a3", "V")
    data = eaf(tier("Lea", *SPEECH) + tier("pos", *glosses, type="Symbolic_Association", parent="Lea"))
    rule = """<xsl:template match="REF_ANNOTATION" mode="ts:from-elan">
        <ts:annotation id="{@ANNOTATION_ID}"
          parent="{@ANNOTATION_REF}">{translate(ANNOTATION_VALUE, 'NV', 'VN')}</ts:annotation>
      </xsl:template>"""
    found = references(through(data.replace(b"</ANNOTATION_D", REFERENCES.encode() + b"</ANNOTATION_D"), rule))
    assert (found["a4"], found["a5"]) == ("e1", None)


def test_reference_links_follow(through):
    links = """<REF_LINK_SET LINK_SET_ID="set"><CROSS_REF_LINK REF_LINK_ID="cross" REF1="a1" REF2="a2"/>
        <GROUP_REF_LINK REF_LINK_ID="group" REFS="a3 cross"/></REF_LINK_SET>"""
    result = through(eaf(tier("Lea", *SPEECH), declarations=links + REFERENCES), numbered("my-{@ANNOTATION_ID}"))
    assert find(result, "//@REF1 | //@REF2 | //@REFS") == ["my-a1", "my-a2", "my-a3 cross"]


def test_the_parts_of_a_subdivision_keep_the_order_of_the_file(through):
    parts = referring("a2", "a1", "ferry", previous="a3"), referring("a3", "a1", "the")
    words = tier("words", *parts, type="Symbolic_Subdivision", parent="Lea")
    rule = """<xsl:template match="REF_ANNOTATION" mode="ts:from-elan">
        <ts:annotation id="my-{@ANNOTATION_ID}" parent="{@ANNOTATION_REF}">{ANNOTATION_VALUE}</ts:annotation>
      </xsl:template>"""
    result = through(eaf(tier("Lea", aligned("a1", 1, 2, "the ferry")) + words), rule)
    assert find(result, "//REF_ANNOTATION/@ANNOTATION_ID") == ["my-a2", "my-a3"]


@pytest.mark.parametrize("id", ["{@TIER_ID}", "tier{count(following-sibling::TIER) + 1}"])
def test_a_tier_keeps_its_references(through, id):
    tiers = tier("Lea", more='EXT_REF="e1"') + tier("scratch") + tier("Tom", *SPEECH[:1], more='EXT_REF="e2"')
    rules = f"""<xsl:template match="TIER[@TIER_ID = 'scratch']" mode="ts:from-elan"/>
      <xsl:template match="TIER" mode="ts:from-elan">
        <xsl:variable name="ours" as="element()"><xsl:next-match/></xsl:variable>
        <ts:tier id="{id}"><xsl:copy-of select="$ours/(@* except @id, *)"/></ts:tier>
      </xsl:template>"""
    result = through(eaf(tiers, declarations=REFERENCES), rules)
    assert {each.get("TIER_ID"): each.get("EXT_REF") for each in find(result, "TIER")} == {"Lea": "e1", "Tom": "e2"}
