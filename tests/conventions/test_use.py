"""Choosing, extending and checking a convention, and exporting what was edited."""

import re

import pytest

import tei_spoken
from tests.support.environment import XSLT
from tests.support.saxon import run_jar
from tests.support.schemas import parse

from .files import events, exb, exported, find, outline, outlines, parsed, said

TABLE = """<convention xmlns="urn:tei-spoken"><letters>$</letters><events element="vocal">brummt</events>
  <symbol name="short-pause" role="pause" type="short" text="*"/></convention>"""
EXTENDED = "seg[utterance/not_classified](w(U$A) pause[short] vocal(brummt))"


@pytest.mark.parametrize(
    ("convention", "text", "old", "new", "expected"),
    [
        ("hiat", "Mon/ ja", ">Mon<", ">Diens<", "Diens/ ja"),
        ("hiat", "((1.40s))", "PT1.4S", "PT1M2.5S", "((62,5s))"),
        ("hiat", "•", '"short"', '"long"', "• • •"),
        ("hiat", "((niest))", ">niest<", ">hustet<", "((hustet))"),
        ("gat", "°h", "short breathe in", "long breathe out", "hhh°"),
        ("gat", "MORgen;", ">mor<", ">sor<", "SORgen;"),
        ("gat", "[ja;]", "mid-falling", "high-rising", "[ja?]"),
        ("gat", "<<leise> ja>", ">leise<", ">laut<", "<<laut> ja>"),
        ("cgat", "+++", 'quantity="1"', 'quantity="2"', "++++++"),
        ("dt", "#Nora", ' type="pseudonym"', "", "Nora"),
    ],
)
def test_an_edit_shows_in_the_export(convention, text, old, new, expected):
    assert events(exported(parsed(convention, text).text.replace(old, new))) == [expected]


@pytest.mark.parametrize(
    ("source", "target", "text", "expected", "lost"),
    [
        ("hiat", "gat", "Am Mon/ • • ((1,4s)) (Kiel), ((niest)) ja?", "am mon (--) (1.4) (kiel) ((niest)) ja?", 4),
        ("gat", "dt", "MORgen so: (0.8) (ja)", "^morgen so= ...(0.8) <X ja X>", 0),
        ("gat", "hiat", "hab_s (a/b) (-)", "hab s (a) •", 2),
    ],
)
def test_another_convention_is_written_and_what_it_lacks_is_reported(source, target, text, expected, lost):
    options = {"convention": source, "params": {"render-convention": target}}
    result = tei_spoken.convert(exb(text, declared=source), "exmaralda", **options)
    assert events(result) == [expected]
    assert len(said(result, "lost-notation")) == lost
    assert parse(result.text).findtext(".//transcription-convention") == target.upper()


def test_another_convention_needs_a_parsed_transcript():
    assert said(exported(parsed("none", "ja").text, **{"render-convention": "gat"}), "no-convention")


def test_every_fault_is_reported_and_the_rest_is_parsed():
    result = parsed("hiat", *["ja § so)"] * 5)
    messages = said(result, "unparsed")
    assert len(messages) == 5
    assert messages[1].text.startswith('LEA at 40 s: "§", ")"')
    assert outlines(result)[0] == "seg[utterance/not_classified](w(ja) § w(so) ))"


@pytest.mark.parametrize(("declared", "name"), [("HIAT (simplified)", "hiat"), ("cGAT", "cgat"), ("GAT2", "gat")])
def test_auto_follows_the_file(declared, name):
    result = tei_spoken.convert(exb("ja", declared=declared), convention="auto")
    assert find(result, "//tei:transcriptionDesc/@n") == [name]
    assert parse(exported(result.text).text).findtext(".//transcription-convention") == declared


def test_auto_says_when_nothing_is_declared():
    result = parsed("auto", "ja")
    assert said(result, "no-convention")
    assert outlines(result) == ["ja"]


@pytest.mark.parametrize(
    "options",
    [
        {"convention": "plain"},
        {"convention": "hiat", "params": {"render-convention": "dida"}},
        {"convention": "hiat", "params": {"convention-table": "missing.xml"}},
    ],
)
def test_an_unknown_name_is_refused(options):
    with pytest.raises(tei_spoken.Error, match="bad-parameter"):
        tei_spoken.convert(exb("ja"), "exmaralda", **options)


@pytest.mark.parametrize(
    "symbol",
    [
        'role="pc" pattern="(a"',
        'role="pc" pattern="(a" whole-word="yes"',
        'role="pc" pattern="a*"',
        'role="pase" text="*"',
        'role="pause" text="({})"',
        'role="mark" text="*"',
        'role="part" text="*{}*"',
    ],
)
def test_a_faulty_table_is_refused(symbol, tmp_path):
    (tmp_path / "t.xml").write_text(f'<convention xmlns="urn:tei-spoken"><symbol name="x" {symbol}/></convention>')
    with pytest.raises(tei_spoken.Error, match="bad-parameter"):
        parsed("hiat", "ja", params={"convention-table": tmp_path / "t.xml"})


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ('text="*"', 'text="*" in-words="end"', 'the attribute in-words of symbol "short-pause"'),
        ("<convention ", '<convention extends="gat" ', "the attribute extends of convention"),
        ("<letters>", "<leters>%</leters><letters>", "the element leters in convention"),
        ('"*"/>', '"*"><text>+</text></symbol>', "the element text in symbol"),
        (
            "<letters>",
            '<symbol xmlns=""/><letters>',
            "the element symbol, which is not in the namespace urn:tei-spoken",
        ),
        ('"*"/>', '"*">+</symbol>', 'the text "+" in symbol "short-pause"'),
    ],
)
def test_what_is_unknown_in_a_table_is_named_and_the_rest_works(old, new, place, tmp_path):
    (tmp_path / "mine.xml").write_text(TABLE.replace(old, new))
    result = parsed("hiat", "U$A * ((brummt))", params={"convention-table": tmp_path / "mine.xml"})
    [message] = said(result, "unknown-in-table")
    assert (message.level, message.count) == ("warning", 1)
    assert place in str(message)
    assert outlines(result) == [EXTENDED]


@pytest.mark.parametrize("name", ["hiat", "gat", "cgat", "dt", "chat", "jefferson", "generic"])
def test_all_that_our_own_tables_use_is_known(name, tmp_path):
    table = (XSLT / f"lib/notation/tables/{name}.xml").read_text(encoding="utf-8")
    (tmp_path / "mine.xml").write_text(re.sub(r' (extends|declared-as)="[^"]*"', "", table), encoding="utf-8")
    result = parsed("generic", "ja", params={"convention-table": tmp_path / "mine.xml"})
    assert [message for message in result.messages if message.level == "warning"] == []
    assert find(result, "//tei:w")


@pytest.mark.parametrize(("before", "convention"), [("none", "auto"), ("hiat", "hiat")])
def test_a_table_is_reported_when_nothing_is_parsed(before, convention, tmp_path):
    (tmp_path / "mine.xml").write_text(TABLE)
    tei = parsed(before, "ja").text.encode()
    result = tei_spoken.convert(tei, convention=convention, params={"convention-table": tmp_path / "mine.xml"})
    assert [message.level for message in said(result, "unused-table")] == ["warning"]
    assert not said(tei_spoken.convert(tei, convention=convention), "unused-table")


def test_a_faulty_table_is_refused_even_when_nothing_is_parsed(tmp_path):
    (tmp_path / "t.xml").write_text(TABLE.replace("$", "["))
    with pytest.raises(tei_spoken.Error, match="bad-parameter"):
        tei_spoken.convert(
            parsed("hiat", "ja").text.encode(), convention="hiat", params={"convention-table": tmp_path / "t.xml"}
        )


def importing_parser(folder, declarations):
    (folder / "mine.xsl").write_text(
        f"""<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken"
        xpath-default-namespace="http://www.tei-c.org/ns/1.0">
        <xsl:import href="{(XSLT / "conventions/parse.xsl").as_uri()}"/>{declarations}</xsl:stylesheet>"""
    )
    return folder / "mine.xsl"


def test_one_utterance_is_parsed_without_a_source_document(tmp_path):
    source = exb("wir [FAHren] (0.5) (los", "jetzt) ja;", declared="GAT")
    (tmp_path / "in.xml").write_text(tei_spoken.convert(source).text, encoding="utf-8")
    start = """<xsl:template name="xsl:initial-template">
        <xsl:apply-templates select="(doc('in.xml')//u)[1]" mode="ts:parse"/></xsl:template>"""
    alone = parse(run_jar(importing_parser(tmp_path, start), "-it"))
    in_its_file = find(tei_spoken.convert(source, convention="auto"), "//tei:u")[0]
    assert outline(alone) == outline(in_its_file)
    assert alone.xpath("//@xml:id") == in_its_file.xpath(".//@xml:id")
    assert alone.xpath("//@rend[. = 'continues']")


def test_a_changed_copy_of_an_utterance_is_parsed_by_the_declared_convention(tmp_path):
    rule = """<xsl:template match="annotationBlock/u" mode="ts:parse">
        <xsl:variable name="copy"><xsl:copy><xsl:sequence select="@*, replace(., 'PAUSE', '(.)')"/></xsl:copy>
        </xsl:variable><xsl:apply-templates select="$copy/u" mode="#current"/></xsl:template>"""
    source = exb("ja PAUSE", declared="GAT")
    result = tei_spoken.convert(source, convention="auto", xsl=importing_parser(tmp_path, rule))
    assert outlines(result) == ["seg[contribution](w(ja) pause[micro])"]


def test_parsing_twice_changes_nothing():
    once = parsed("gat", "<<p> JA;> (.)")
    assert tei_spoken.convert(once.text.encode(), convention="hiat").text.strip() == once.text.strip()


def test_a_table_extends_a_convention_and_goes_with_the_transcript(tmp_path):
    (tmp_path / "mine.xml").write_text(TABLE)
    result = parsed("hiat", "U$A * ((brummt))", params={"convention-table": tmp_path / "mine.xml"})
    assert outlines(result) == [EXTENDED]
    assert events(exported(result.text)) == ["U$A * ((brummt))"]


def test_an_importing_stylesheet_extends_a_convention(tmp_path):
    xsl = importing_parser(tmp_path, f'<xsl:variable name="ts:convention-table" as="element()">{TABLE}</xsl:variable>')
    assert outlines(parsed("hiat", "U$A * ((brummt))", xsl=xsl)) == [EXTENDED]


def test_a_description_tier_has_pauses_and_events():
    texts = ["((1,4s)) ", "((Tür))", "Wind"]
    result = tei_spoken.convert(exb("ja", descriptions=texts), convention="hiat")
    expected = ["pause[PT1.4S]", "incident(Tür)", "incident(Wind)"]
    assert list(map(outline, find(result, "//tei:body/*[not(tei:u)]"))) == expected
    assert events(exported(result.text)) == ["ja", *texts]


def test_overlap_brackets_of_two_speakers_share_their_points():
    cues = "WEBVTT\n\n00:01.000 --> 00:05.000\n<v A>wir [fahren] los\n\n00:02.000 --> 00:03.000\n<v B>[ja]\n"
    first, second = (u.xpath(".//@synch") for u in find(tei_spoken.convert(cues.encode(), convention="gat"), "//tei:u"))
    assert first == second
    assert len(set(first)) == 2


def test_markup_of_the_source_stays_and_its_content_is_parsed():
    cues = b"WEBVTT\n\n00:01.000 --> 00:05.000\nwir <i>FAHren (.) so:</i> los\n"
    assert len(find(tei_spoken.convert(cues, convention="gat"), "//tei:hi/tei:w")) == 2
    assert "wir <i>FAHren (.) so:</i> los" in tei_spoken.convert(cues, "vtt", convention="gat").text


def test_the_jar_gives_the_same(tmp_path):
    chain = ["<<p> [MOR", "gen] (0.", "5) (a/b) so:;>"]
    (tmp_path / "in.xml").write_text(parsed("none", chain).text, encoding="utf-8")
    tei = run_jar("conventions/parse.xsl", f"-s:{tmp_path / 'in.xml'}", "convention=gat")
    assert outline(parse(tei)) == outline(parse(parsed("gat", chain).text))
    (tmp_path / "out.xml").write_text(tei, encoding="utf-8")
    back = run_jar("formats/exmaralda/from-tei.xsl", f"-s:{tmp_path / 'out.xml'}")
    assert [event.text for event in parse(back).iter("event")] == chain
