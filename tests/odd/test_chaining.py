"""What a user's ODD can do with ours. libxml2 judges the generated RELAX NG, and must agree with ``validate``."""

import os
import runpy

import pytest
from lxml import etree

import tei_spoken
from tei_spoken import engine
from tei_spoken.cli import main
from tests.odd.documents import GOOD, GRAMMAR, broken
from tests.odd.tools import attribute, change, constraint, values, write_odd
from tests.support.environment import PROJECT
from tests.support.schemas import parse

COMPILED = runpy.run_path(str(PROJECT / "odd/generate.py"))["compiled"]
MODULES = "".join(
    f'<moduleRef key="{key}"/>' for key in ["tei", "header", "core", "textstructure", "spoken", "linking", "analysis"]
)
LAUGH = """<elementSpec ident="laugh" ns="urn:my"><classes><memberOf key="model.spoken.phrase"/>
  <memberOf key="att.spoken.timed"/></classes><attList><attDef ident="dur" mode="change" usage="req"/></attList>
  </elementSpec>"""
NOTE = '<note xmlns:my="urn:my">{}</note>'.format


def spoken(markup):
    return GOOD.replace("</u>", f"{markup}</u>")


def note_content(model):
    return change("note", f"<content>{model}</content>")


# name: (the ODD's body, a document that it accepts, one that it rejects, the code and some words of the problem)
CASES = {
    "closed list on an inherited attribute": (
        '<moduleRef key="analysis"/>' + attribute("spanGrp", "type", values("pos", "mood")),
        GOOD,
        GOOD.replace('"mood"', '"tone"'),
        'bad-value spanGrp/@type is "tone"; expected mood or pos.',
    ),
    "values added, replaced and deleted": (
        attribute(
            "u",
            "trans",
            '<valList mode="change"><valItem ident="abrupt"/><valItem ident="smooth" mode="delete"/>'
            '<valItem ident="pause" mode="replace"/><valItem ident="overlap" mode="change"/></valList>',
        ),
        GOOD.replace("<u ", '<u trans="abrupt" '),
        GOOD.replace("<u ", '<u trans="smooth" '),
        "bad-value expected abrupt, latching, overlap or pause.",
    ),
    "list deleted for a datatype": (
        attribute("u", "trans", '<datatype><dataRef name="integer"/></datatype><valList mode="delete"/>'),
        GOOD.replace("<u ", '<u trans="-3" '),
        GOOD.replace("<u ", '<u trans="smooth" '),
        "bad-value expected an xs:integer.",
    ),
    "half-open list": (
        attribute("w", "stress", values("1", attributes='type="semi"'), ""),
        spoken('<w xml:id="a" stress="1"/><w xml:id="b" stress="main"/>'),
        spoken('<w xml:id="a" stress="2"/>'),
        "bad-value expected 1 or an xs:Name.",
    ),
    "open list": (
        attribute("spanGrp", "type", values("pos", attributes='mode="add"')),
        GOOD,
        broken("bad-value"),
        "bad-value one word",
    ),
    "closed list for several values": (
        attribute("gap", "reason", values("omitted", "incomprehensible")),
        GOOD.replace('"omitted"', '"omitted incomprehensible"'),
        GOOD.replace('"omitted"', '"omitted lost"'),
        "bad-value expected incomprehensible or omitted.",
    ),
    "attribute in a namespace": (
        attribute("u", "take", '<datatype><dataRef name="token" restriction="[a-c]"/></datatype>', 'ns="urn:my"'),
        GOOD.replace("<u ", '<u xmlns:m="urn:my" m:take="b" '),
        GOOD.replace("<u ", '<u xmlns:m="urn:my" m:take="d" '),
        "bad-value that matches [a-c]",
    ),
    "attribute replaced": (
        attribute("shift", "new", "", 'mode="replace" usage="req"'),
        GOOD.replace('new="f"', 'new="two words"'),
        GOOD.replace(' new="f"', ""),
        "missing-attribute @new",
    ),
    "inherited attribute deleted for one element": (
        attribute("w", "n", "", 'mode="delete"'),
        spoken('<pc n="1"/>'),
        spoken('<w n="1"/>'),
        "unknown-attribute @n",
    ),
    "class changed": (
        attribute("att.spoken.token", "pos", values("N"), kind="classSpec"),
        spoken('<pc pos="N"/>'),
        spoken('<pc pos="V"/>'),
        "bad-value expected N.",
    ),
    "class and member changed together": (
        attribute("pc", "tone", "", 'mode="change" usage="req"')
        + attribute("att.spoken.token", "tone", values("H"), "", "classSpec"),
        spoken('<pc tone="H"/>'),
        spoken('<pc tone="L"/>'),
        "bad-value expected H.",
    ),
    "class deleted": (
        '<classSpec ident="att.spoken.token" type="atts" mode="delete"/>',
        GOOD,
        spoken('<pc pos="N"/>'),
        "unknown-attribute @pos",
    ),
    "class replaced": (
        '<classSpec ident="att.spoken.token" type="atts" mode="replace"><attList><attDef ident="tag"/></attList>'
        "</classSpec>",
        spoken('<pc tag="N"/>'),
        spoken('<pc pos="N"/>'),
        "unknown-attribute @pos",
    ),
    "class narrowed": (
        '<classRef key="att.spoken.token" include="pos"/>',
        spoken('<pc pos="N"/>'),
        spoken('<pc lemma="a"/>'),
        "unknown-attribute @lemma",
    ),
    "model class narrowed": (
        '<classRef key="model.spoken.phrase" except="hi"/>',
        spoken("<emph/>"),
        spoken("<hi/>"),
        "misplaced-element hi may not",
    ),
    "memberships changed": (
        change(
            "pc",
            '<classes mode="change"><memberOf key="att.spoken.amount"/>'
            '<memberOf key="att.spoken.token" mode="delete"/></classes>',
        ),
        spoken('<pc n="1" quantity="2" unit="s"/>'),
        spoken('<pc pos="N"/>'),
        "unknown-attribute @pos",
    ),
    "memberships replaced": (
        change("pc", '<classes><memberOf key="model.spoken.phrase"/></classes>'),
        spoken('<pc force="weak"/>'),
        spoken('<pc n="1"/>'),
        "unknown-attribute expected force or unit.",
    ),
    "element added": (
        LAUGH,
        spoken('<laugh xmlns="urn:my" dur="PT1S"/>'),
        spoken('<laugh xmlns="urn:my"/>'),
        "missing-attribute @dur",
    ),
    "element deleted": (
        '<elementSpec ident="head" mode="delete"/><elementSpec ident="link" mode="delete"/>',
        spoken("<linkGrp/>"),
        GOOD.replace('"greeting">', '"greeting"><head/>'),
        "misplaced-element head may not",
    ),
    "element replaced": (
        '<elementSpec ident="hi" mode="replace"><classes><memberOf key="model.spoken.phrase"/></classes></elementSpec>',
        spoken("<hi/>"),
        spoken("<hi>loud</hi>"),
        "misplaced-text loud",
    ),
    "datatype changed": (
        change("spoken.certainty", f"<content>{values('sure')}</content>", "dataSpec"),
        spoken('<pc cert="sure"/>'),
        spoken('<pc cert="low"/>'),
        "bad-value expected sure.",
    ),
    "macro added": (
        '<macroSpec ident="pair"><content><sequence><elementRef key="c"/><elementRef key="pc"/></sequence></content>'
        "</macroSpec>"
        + note_content('<alternate minOccurs="0" maxOccurs="unbounded"><macroRef key="pair"/></alternate>'),
        spoken(NOTE("<c/><pc/><c/><pc/>")),
        spoken(NOTE("<c/><pc/><c/>")),
        "missing-element expected pc.",
    ),
    "macro deleted": (
        '<macroSpec ident="macro.spoken.speech" mode="delete"/>'
        + change("u", '<content><classRef key="model.spoken.phrase" include="pc" minOccurs="0"/></content>'),
        GOOD[: GOOD.index("<seg")] + "<pc/></u></annotationBlock></div></body></text></TEI>",
        GOOD,
        "misplaced-element expected pc or nothing more.",
    ),
    "counted": (
        note_content('<elementRef key="c" minOccurs="2" maxOccurs="3"/>'),
        spoken(NOTE("<c/><c/>") + NOTE("<c/><c/><c/>")),
        spoken(NOTE("<c/><c/><c/><c/>")),
        "misplaced-element expected nothing more.",
    ),
    "text in its place": (
        note_content('<sequence><elementRef key="c"/><textNode/></sequence>'),
        spoken(NOTE("<c/>") + NOTE("<c/>a<!-- b -->c")),
        spoken(NOTE("early<c/>")),
        'misplaced-text "early"',
    ),
    "content that is a value": (
        change("span", f"<content>{values('calm', 'phrase')}</content>"),
        GOOD,
        GOOD.replace("calm", "cross"),
        'bad-value span holds "cross"; expected calm or phrase.',
    ),
    "wildcard with exceptions at every depth": (
        note_content('<anyElement except="my:secret http://www.tei-c.org/ns/1.0"/>'),
        spoken(NOTE('<my:a b="c"><my:d/></my:a>')),
        spoken(NOTE("<my:a><my:secret/></my:a>")),
        "misplaced-element but not secret or one of the namespace",
    ),
    "wildcard that requires namespaces": (
        note_content('<anyElement require="urn:other urn:my"/>'),
        spoken(NOTE("<my:a/>")),
        spoken(NOTE('<a xmlns=""/>')),
        "misplaced-element urn:other or urn:my",
    ),
    "one module narrowed": (
        '<moduleRef key="core" except="hi emph teiCorpus"/><elementRef key="emph"/>',
        spoken("<emph/><fs/>"),
        spoken("<hi/>"),
        "misplaced-element hi may not",
    ),
    "the root's module narrowed": (
        '<moduleRef key="textstructure" include="TEI text body"/>',
        GOOD.replace('<div type="greeting">', "").replace("</div>", ""),
        GOOD,
        "misplaced-element div may not",
    ),
    "a whole list of modules": (
        MODULES + '<elementRef key="g"/>',
        spoken("<g/>"),
        spoken("<fs/>"),
        "misplaced-element fs may not",
    ),
    "group of specs": (
        '<specGrpRef target="#few"/><specGrp xml:id="few"><elementSpec ident="hi" mode="delete"/></specGrp>',
        GOOD,
        spoken("<hi/>"),
        "misplaced-element hi may not",
    ),
}


def problems(text, *schemas):
    return tei_spoken.validate(text.encode(), schema=schemas).problems


def relax_ng(path):
    return etree.RelaxNG(parse(COMPILED(path.read_text(encoding="utf-8"), "to-relax-ng.xsl")))


@pytest.mark.sampled(4)
@pytest.mark.parametrize("name", CASES)
def test_a_change_to_the_grammar(name, tmp_path):
    body, accepted, rejected, expected = CASES[name]
    odd = write_odd(tmp_path / "mine.odd", body)
    assert [str(each) for each in problems(accepted, odd) if each.code in GRAMMAR] == []
    code, words = expected.split(" ", 1)
    found = [each for each in problems(rejected, odd) if each.code in GRAMMAR]
    assert found[0].code == code
    assert words in found[0].text
    grammar = relax_ng(odd)
    assert [grammar.validate(parse(text)) for text in (accepted, rejected)] == [True, False]


def test_exceptions_are_those_of_tei_unless_the_schema_says_otherwise(tmp_path):
    root = '<elementSpec ident="TEI"><content><anyElement/></content></elementSpec>'
    children = ['<a xmlns="urn:my"/>', "<a/>", '<egXML xmlns="http://www.tei-c.org/ns/Examples"/>']
    texts = [f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{child}</TEI>' for child in children]
    for attributes, verdicts in (("", [True, False, False]), ('defaultExceptions="my:a"', [False, True, True])):
        odd = write_odd(tmp_path / "mine.odd", root, None, attributes)
        assert [relax_ng(odd).validate(parse(text)) for text in texts] == verdicts
        assert [problems(text, odd) == problems(text) for text in texts] == verdicts


@pytest.mark.parametrize("source", ["tei-spoken.odd", "tei-spoken:/../odd/tei-spoken.odd", "path"])
def test_an_odd_that_changes_nothing_finds_what_we_find_once(source, tmp_path):
    source = os.path.relpath(PROJECT / "odd/tei-spoken.odd", tmp_path) if source == "path" else source
    odd = write_odd(tmp_path / "mine.odd", source=source)
    text = broken("bad-value").replace('who="#B"', 'who="B"').replace("</div>", "<p/></div>")
    assert problems(text, odd) == problems(text, odd, odd) == problems(text)
    assert {each.code for each in problems(text)} == {"bad-value", "speaker-pointer", "misplaced-element"}


def test_a_projects_rule_is_not_blamed_on_the_standard(tmp_path):
    odd = write_odd(tmp_path / "mine.odd", attribute("spanGrp", "type", values("pos")) + CASES["element deleted"][0])
    text = GOOD.replace('"greeting">', '"greeting"><head/>').replace('dur="PT1S"', 'dur="long"')
    assert [(each.line, each.clause) for each in problems(text, odd)] == [(13, None), (15, "6.2"), (18, None)]


def test_constraints_are_added_replaced_and_deleted(tmp_path):
    odd = write_odd(
        tmp_path / "mine.odd",
        '<constraintSpec ident="person-code" mode="delete"/>'
        + constraint("recording-type", '<sch:rule context="tei:media"><sch:report test="@url"/></sch:rule>', "replace")
        + change("tool", '<constraint><sch:rule context="tei:appInfo"/></constraint>', "constraintSpec")
        + change("gap", constraint("house", '<sch:assert test="@start" role="warning">No time.</sch:assert>'))
        + attribute(
            "incident", "end", constraint("house", '<sch:rule><sch:assert test="f:time(f:point(.))"/></sch:rule>')
        )
        + constraint(
            "shouting",
            '<sch:ns prefix="t" uri="http://www.tei-c.org/ns/1.0"/><sch:pattern>'
            '<sch:rule context="t:w/text()[. = \'low\']"><sch:report test="true()"/></sch:rule></sch:pattern>',
        ),
    )
    text = broken("person-code").replace("appInfo", "other")
    found = [(each.line, each.level, each.code) for each in problems(text, odd)]
    assert found == [
        (3, "error", "recording-type"),
        (14, "error", "shouting"),
        (17, "warning", "house-2"),
        (20, "error", "house"),
    ]


def test_a_chain_of_three_and_a_change_in_its_middle(tmp_path):
    middle = write_odd(tmp_path / "our house/house.odd", LAUGH + attribute("spanGrp", "type", values("pos")))
    more = attribute("spanGrp", "type", values("mood", attributes='mode="change"'))
    odd = write_odd(tmp_path / "study/study.odd", more, "../our house/house.odd")
    text = spoken('<laugh xmlns="urn:my" dur="PT1S"/>')
    assert problems(text, odd) == ()
    write_odd(middle, LAUGH + attribute("spanGrp", "type", values("tag")))
    assert [each.text for each in problems(text, odd)] == ['spanGrp/@type is "pos"; expected mood or tag.']


def test_a_file_beside_the_odd_comes_before_ours(tmp_path):
    odd = write_odd(tmp_path / "mine.odd")
    assert problems(GOOD, odd) == ()
    beside = write_odd(tmp_path / "tei-spoken.odd", CASES["macro deleted"][0], "tei-spoken:/../odd/tei-spoken.odd")
    assert problems(GOOD, odd)[0].code == "misplaced-element"
    beside.write_text("<TEI")
    with pytest.raises(tei_spoken.UsageError, match="not well-formed"):
        problems(GOOD, odd)


def test_an_odd_builds_on_maf(tmp_path):
    odd = write_odd(tmp_path / "mine.odd", attribute("wordForm", "lemma", "", 'mode="change" usage="req"'), "maf.odd")
    text = '<maf xmlns="http://www.iso.org/ns/MAF"><token xml:id="t">a</token>\n<wordForm tokens="#t"{}/></maf>'
    assert problems(text.format(' lemma="a"'), odd) == ()
    assert [(each.code, each.line) for each in problems(text.format(""), odd)] == [("missing-attribute", 2)]


def test_an_odd_is_compiled_once_for_many_files(tmp_path, monkeypatch):
    odd = write_odd(tmp_path / "mine.odd", attribute("spanGrp", "type", values("pos")))
    run, stylesheets = engine.run, []
    monkeypatch.setattr(engine, "run", lambda chain: stylesheets.append(chain.steps[0].stylesheet) or run(chain))
    assert [len(problems(GOOD, odd)) for _ in range(3)] == [1, 1, 1]
    assert sorted(map(stylesheets.count, set(stylesheets))) == [1, 1, 3, 3]


def test_a_folder_is_checked_and_nothing_is_left_behind(tmp_path, monkeypatch, capfd):
    for name in ("talks", "temporary"):
        (tmp_path / name).mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    for name, text in (("a", GOOD), ("b", spoken("<hi/>")), ("c", GOOD)):
        (tmp_path / f"talks/{name}.xml").write_text(text, encoding="utf-8")
    odd = write_odd(tmp_path / "mine.odd", '<elementSpec ident="hi" mode="delete"/>')
    command = ["validate", str(tmp_path / "talks"), "--schema", str(odd), "--jobs", "1"]
    assert main(command) == 1
    assert "3 files: 2 valid, 1 invalid" in capfd.readouterr().err
    assert list((tmp_path / "temporary").iterdir()) == []
    write_odd(odd, '<elementSpec ident="high" mode="delete"/>')
    assert main(command) == 2
    assert capfd.readouterr().err.count(f"{odd}:4: error bad-schema") == 1
