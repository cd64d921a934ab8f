"""The validator: each rule, its report, and the user's own schemas."""

import json

import pytest

import tei_spoken
from tests.odd.documents import BROKEN, ERRORS, GOOD, GRAMMAR, WARNINGS, broken
from tests.support.environment import EVERY_FILE, PROJECT, shared
from tests.support.saxon import run_jar
from tests.support.schemas import NS, parse


def test_every_rule_accepts_the_good_document():
    assert tei_spoken.validate(GOOD.encode()).problems == ()


@pytest.mark.parametrize("code", BROKEN)
def test_rule_rejects(code):
    found = [each for each in tei_spoken.validate(broken(code).encode()).problems if each.code == code]
    assert {(each.level, each.clause) for each in found} == {
        ("warning" if code in WARNINGS else "error", BROKEN[code][2])
    }
    assert "expected" in found[0].text or "needs" in found[0].text


def test_every_rule_is_tested_and_documented():
    rules = parse((PROJECT / "odd/tei-spoken.odd").read_bytes()).xpath("//tei:constraintSpec[@n]/@ident", namespaces=NS)
    assert set(rules) == {*ERRORS, *WARNINGS, "misplaced-element"}
    page = (PROJECT / "docs/reference/validation.md").read_text(encoding="utf-8")
    assert [code for code in [*rules, *GRAMMAR] if f"`{code}`" not in page] == []


def test_the_header_is_open_below_its_own_children():
    example = '<egXML xmlns="http://www.tei-c.org/ns/Examples"><u/></egXML>'
    inside = GOOD.replace("</teiHeader>", f'<xenoData>{example}<notes xmlns=""/></xenoData></teiHeader>')
    assert tei_spoken.validate(inside.encode()).problems == ()
    (problem,) = tei_spoken.validate(GOOD.replace("</teiHeader>", '<notes xmlns=""/></teiHeader>').encode()).problems
    assert (problem.code, problem.clause, problem.line) == ("misplaced-element", "4", 8)


def test_all_problems_come_with_their_lines(tmp_path, capfd):
    from tei_spoken.cli import main

    text = broken("bad-value").replace('who="#B"', 'who="B"').replace('<seg type="utterance">', '<seg start="#T1">')
    (path := tmp_path / "talk.xml").write_text(text, encoding="utf-8")
    assert main(["validate", str(path), "--json"]) == 1
    problems = json.loads(capfd.readouterr().out)["files"][0]["problems"]
    lines = {each["code"]: text.splitlines()[each["line"] - 1] for each in problems if each["level"] == "error"}
    assert lines.keys() == {"bad-value", "speaker-pointer", "unknown-attribute"}
    assert "my mood" in lines["bad-value"]
    assert 'who="B"' in lines["speaker-pointer"]
    assert main(["validate", str(path)]) == 1
    assert f"{path}:18: error bad-value: " in capfd.readouterr().err


def test_own_schemas(tmp_path):
    (rules := tmp_path / "house.sch").write_text("""<schema xmlns="http://purl.oclc.org/dsdl/schematron">
      <ns prefix="t" uri="http://www.tei-c.org/ns/1.0"/><pattern id="house"><let name="most" value="2"/>
      <rule context="t:person[@n = 'Ben']"/>
      <rule context="t:person"><report test="string-length(@n) > $most"><value-of select="@n"/> is long.</report></rule>
      </pattern></schema>""")
    (grammar := tmp_path / "house.rng").write_text(
        '<element xmlns="http://relaxng.org/ns/structure/1.0" name="other"><empty/></element>'
    )
    problems = tei_spoken.validate(GOOD.encode(), schema=[rules, grammar]).problems
    assert [(each.code, each.line) for each in problems] == [("schema", 1), ("house", 7)]
    assert problems[1].text == "Ada is long."
    rules.write_text('<schema xmlns="http://purl.oclc.org/dsdl/schematron"><include href="more.sch"/></schema>')
    with pytest.raises(tei_spoken.UsageError, match="include"):
        tei_spoken.validate(GOOD.encode(), schema=rules)


def test_a_tools_file_is_not_validated():
    with pytest.raises(tei_spoken.InputError, match="only TEI and MAF"):
        tei_spoken.validate(PROJECT / "examples/harbour.eaf")


def test_from_the_jar(tmp_path):
    (path := tmp_path / "talk.xml").write_text(broken("bad-value").replace('who="#B"', 'who="B"'), encoding="utf-8")
    grammar = run_jar("odd/grammar.xsl", f"-s:{path}", f"odd={PROJECT / 'odd/tei-spoken.odd'}")
    rules = run_jar(PROJECT / "odd/tei-spoken.xsl", f"-s:{path}")
    assert [parse(each).xpath("*/@code") for each in (grammar, rules)] == [["bad-value"], ["speaker-pointer"]]


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    "folder",
    ["elan", "exmaralda", "praat", "transcriber", "chat", "anvil", "wavesurfer", "subtitles", "whisper", "conllu"],
)
def test_what_our_readers_make_of_real_files_has_no_errors(folder):
    checked = 0
    for path in sorted(shared(f"corpus/{folder}").iterdir()):
        if path.suffix in (".coma", ".xml") or (path.stat().st_size > 200_000 and not EVERY_FILE):
            continue
        problems = tei_spoken.validate(tei_spoken.convert(path).text.encode()).problems
        assert [str(each) for each in problems if each.level == "error"] == [], path.name
        checked += 1
    assert checked
