"""What a user's stylesheet can do with the steps of MAF."""

import pytest

import tei_spoken
from tests.support.environment import XSLT
from tests.support.saxon import run_jar
from tests.support.schemas import parse
from tests.tei.documents import tei

MAF = """<maf xmlns="http://www.iso.org/ns/MAF"><tagset ref="library.xml"/>
<token xml:id="t1">Boot</token><token xml:id="t2" join="left">s</token>
<wfAlt><wordForm tokens="#t1 #t2" lemma="Boot" tag="#noun"/>
<wordForm tokens="#t1 #t2" lemma="booten"><fs><f name="pos"><symbol value="verb"/></f></fs></wordForm></wfAlt></maf>"""
LIBRARY = """<tagset xmlns="http://www.iso.org/ns/MAF">
<fLib><f xml:id="noun" name="pos"><symbol value="noun"/></f></fLib></tagset>"""
IN_TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><ab xml:id="b">Boots</ab>
<p><w corresp="#string-range(b,0,4)" lemma="Boot"/></p></body></text></TEI>"""


def customisation(folder, entry, declarations):
    path = folder / "mine.xsl"
    path.write_text(
        f"""<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
          xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:ts="urn:tei-spoken">
          <xsl:import href="{(XSLT / "maf" / entry).as_uri()}"/>{declarations}</xsl:stylesheet>""",
        "utf-8",
    )
    return path


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("entry", "text", "expected"),
    [
        ("check.xsl", MAF.replace("#noun", "#adverb"), 'code="undefined-tag"'),
        ("lattice/expand.xsl", MAF, '<transition source="s0" target="s2">'),
        ("lattice/simplify.xsl", MAF, "<wfAlt>"),
        ("tagset/compact.xsl", MAF, 'tag="#pos.verb"'),
        ("tagset/full.xsl", MAF, '<symbol value="noun"/>'),
        ("formats/maf-standoff/from-maf.xsl", MAF, 'from="4" to="5"'),
        ("formats/maf-tei-standoff/from-maf.xsl", MAF, "#string-range(maf.text,4,1)"),
        ("formats/maf-2025/from-maf.xsl", MAF, 'lemma="booten"'),
        ("formats/maf-tei/to-maf.xsl", IN_TEI, ">Boot</token>"),
    ],
)
def test_a_step_runs_without_a_global_context_item(entry, text, expected, tmp_path):
    (tmp_path / "in.xml").write_text(text, "utf-8")
    (tmp_path / "library.xml").write_text(LIBRARY, "utf-8")
    start = """<xsl:template name="xsl:initial-template"><xsl:apply-templates select="doc('in.xml')"/></xsl:template>"""
    run_jar(customisation(tmp_path, entry, start), "-it", "-o:out.xml", cwd=tmp_path)
    assert expected in (tmp_path / "out.xml").read_text("utf-8")


def test_word_forms_follow_the_users_ids_and_the_header_is_still_theirs(tmp_path):
    own = """<xsl:function name="ts:id" as="xs:string"><xsl:param name="element" as="element()"/>
      <xsl:sequence select="'my.' || $element/@xml:id"/></xsl:function>
      <xsl:template match="tei:titleStmt/tei:title" mode="ts:header"><xsl:copy>Boats</xsl:copy></xsl:template>"""
    root = parse(tei_spoken.convert(MAF.encode(), xsl=customisation(tmp_path, "to-transcript.xsl", own)).text)
    assert all(each.startswith("my.") or each == "tiers" for each in root.xpath("//@xml:id"))
    tokens = " ".join("#" + each for each in root.xpath("//*[local-name() = 'w']/@xml:id"))
    assert [span.get("target") for span in root.iter("{*}span")] == [tokens, tokens]
    assert root.findtext(".//{*}title") == "Boats"


def test_a_rule_for_text_changes_the_comments_and_leaves_the_tokens(tmp_path):
    document = tei("""<annotationBlock who="#a" start="#T1" end="#T2"><u><w>Kai</w></u>
      <spanGrp type="translation" xml:lang="en"><span from="#T1" to="#T2">quay</span></spanGrp></annotationBlock>""")
    rule = """<xsl:template match="text()" mode="ts:render">{upper-case(.)}</xsl:template>"""
    text = tei_spoken.convert(document, "conllu", xsl=customisation(tmp_path, "from-transcript.xsl", rule)).text
    assert " = QUAY\n" in text
    assert "# text = Kai\n" in text
