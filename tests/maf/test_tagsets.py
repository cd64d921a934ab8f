"""Compact and full tags, and the checks of annotations against a tagset."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
from tei_spoken import lattices
from tests.strategies.lattice import maf
from tests.support.schemas import parse

LIBRARY = """<fvLib><symbol xml:id="v" value="v"/><symbol xml:id="n" value="n"/>
  <fs xml:id="agr" feats="#num.sg"/></fvLib>
  <fLib><f xml:id="pos.v" name="pos" fVal="#v"/><f xml:id="pos.n" name="pos" fVal="#n"/>
  <f xml:id="num.sg" name="num"><symbol value="sg"/></f><f xml:id="subj" name="subj" fVal="#agr"/></fLib>"""
SYMBOLS = st.sampled_from(["sg", "pl", "3", "a/b", "a_b", "v"]).map(lambda value: f'<symbol value="{value}"/>')


def structures(values):
    return st.dictionaries(st.sampled_from(["pos", "num", "agr"]), values, min_size=1).map(
        lambda features: "<fs>" + "".join(f'<f name="{name}">{value}</f>' for name, value in features.items()) + "</fs>"
    )


VALUES = st.recursive(
    SYMBOLS | st.just('<binary value="true"/>'),
    lambda inner: (
        structures(inner) | st.lists(inner, min_size=2, max_size=3).map(lambda v: f"<vAlt>{''.join(v)}</vAlt>")
    ),
    max_leaves=4,
)


def tagged(text, style):
    return tei_spoken.convert(text.encode(), "maf", params={"tags": style}).text


def words(text):
    return [etree.tostring(each, method="c14n") for each in parse(text).iterfind("{*}wordForm")]


@given(st.lists(structures(VALUES), min_size=1, max_size=4), st.sampled_from(["", f"<tagset>{LIBRARY}</tagset>"]))
def test_compact_and_full_undo_each_other(contents, tagset):
    full = maf(tagset + "".join(f"<wordForm>{each}</wordForm>" for each in contents))
    compact = tagged(full, "compact")
    assert not parse(compact).findall("{*}wordForm/{*}fs")
    assert tei_spoken.validate(compact.encode()).valid
    ordered = [b"".join(sorted(each.split(b"<"))) for each in words(full)]
    assert [b"".join(sorted(each.split(b"<"))) for each in words(tagged(compact, "full"))] == ordered
    assert words(tagged(tagged(compact, "full"), "compact")) == words(compact)


def test_pointers_are_followed_into_another_file(tmp_path):
    (tmp_path / "tags.xml").write_text(maf(f"<tagset>{LIBRARY}</tagset>"))
    (path := tmp_path / "x.maf").write_text(maf('<tagset ref="tags.xml"/><wordForm tag="#pos.v #subj #what"/>'))
    result = tei_spoken.convert(path, "maf", params={"tags": "full"})
    expected = """<wordForm tag="#what"><fs><f name="pos"><symbol value="v"/></f><f name="subj"><fs><f name="num"
      ><symbol value="sg"/></f></fs></f></fs></wordForm>"""
    assert words(result.text) == words(maf(expected))
    assert [message.code for message in result.messages] == ["undefined-tag"]


DECLARED = """<fsd><fsDecl type="word"><fDecl name="pos"><vRange><vAlt><symbol value="v"/><symbol value="a"/></vAlt>
  </vRange></fDecl></fsDecl></fsd>"""
SELECTED = """<dcs local="pos" registered="dcs:morphosyntax:voice"/>
  <dcs local="v" registered="dcs:morphosyntax:activeVoice"/>
  <dcs local="n" registered="dcs:morphosyntax:{}"/>"""


@pytest.mark.parametrize(
    ("head", "tag", "codes"),
    [
        (DECLARED, "#pos.v", []),
        (DECLARED, "#pos.n", ["undeclared-value"]),
        (DECLARED, "#num.sg", ["undeclared-feature"]),
        ("", "#pos.x", ["undefined-tag"]),
        ("", "#pos.v #pos.n", ["conflicting-features"]),
        (SELECTED.format("passiveVoice"), "#pos.v", []),
        (SELECTED.format("noun"), "#pos.v", ["outside-domain"]),
        (SELECTED.format("nown"), "#pos.v", ["unregistered-category", "outside-domain"]),
    ],
)
def test_annotations_are_checked_against_the_tagset(head, tag, codes):
    text = maf(f'<tagset>{head}{LIBRARY}</tagset>\n<wordForm tag="{tag}"/>')
    assert [problem.code for problem in tei_spoken.validate(text.encode()).problems] == codes


def test_validate_names_the_line_of_a_cycle():
    edge = '\n<transition source="{}" target="{}"><wordForm/></transition>'.format
    text = maf(f'<fsm init="a" final="c">{edge("a", "b")}{edge("b", "a")}{edge("b", "c")}</fsm>')
    problems = tei_spoken.validate(text.encode()).problems
    assert {problem.code for problem in problems} == {"lattice-cycle"}
    assert all(problem.line and problem.clause == "8.3" for problem in problems)


NESTED = """<tagset><fsd>
  <fsDecl type="word"><fDecl name="agr"><vRange><fs type="agr"/></vRange></fDecl>
    <fDecl name="rank"><vRange><numeric value="1" max="3"/></vRange></fDecl>
    <fDecl name="gloss"><vRange><vNot><string/></vNot></vRange></fDecl></fsDecl>
  <fsDecl type="agr"><fDecl name="num"><vRange><vAlt><symbol value="sg"/><symbol value="pl"/></vAlt></vRange></fDecl>
  </fsDecl>
  <fsDecl type="verbal" baseTypes="agr"><fDecl name="polite"><vRange><binary/></vRange></fDecl></fsDecl>
</fsd></tagset>"""
DUAL = '<f name="num"><symbol value="du"/></f>'


@pytest.mark.parametrize(
    ("name", "value", "codes"),
    [
        ("agr", '<fs type="agr"><f name="num"><symbol value="sg"/></f></fs>', []),
        ("agr", f'<fs type="agr">{DUAL}</fs>', ["undeclared-value"]),
        ("agr", f"<fs>{DUAL}</fs>", ["undeclared-value"]),
        ("agr", f'<vAlt><fs/><vLabel name="a"><fs>{DUAL}</fs></vLabel></vAlt>', ["undeclared-value"]),
        ("agr", '<fs><f name="polite"><binary value="1"/></f></fs>', ["undeclared-feature"]),
        ("agr", '<fs type="verbal"><f name="polite"><binary value="1"/></f><f name="num"><default/></f></fs>', []),
        ("agr", '<fs type="word"/>', ["undeclared-value"]),
        ("agr", '<fs type="other"/>', ["undeclared-value", "undeclared-type"]),
        ("agr", '<symbol value="sg"/>', ["undeclared-value"]),
        ("rank", '<numeric value="2" trunc="true"/>', []),
        ("rank", '<vColl><numeric value="2"/><numeric value="4"/></vColl>', ["undeclared-value"]),
        ("gloss", "kite", []),
        ("gloss", "<string/>", ["undeclared-value"]),
    ],
)
def test_nested_structures_are_checked_against_their_declarations(name, value, codes):
    text = maf(f'{NESTED}<wordForm><fs type="word"><f name="{name}">{value}</f></fs></wordForm>')
    assert [problem.code for problem in tei_spoken.validate(text.encode()).problems] == codes


@pytest.mark.parametrize(
    "content",
    [
        '<tagset><dc local="x" rel="near"/></tagset><token>a</token>',
        '<fsm><transition source="p" target="q"><token>a</token></transition></fsm>',
        "<fsm><transition><token>a</token></transition><transition><wordForm/></transition></fsm>",
        '<token from="3">a</token>',
        '<wordForm tokens="other.maf#t1 urn:tokens:2"/>',
        """<wordForm><fs n="1" xml:lang="en"><f name="a"><vMerge org="set"><vColl/><vLabel name="x"/></vMerge></f>
          <f name="b"><vLabel name="x"><numeric value="3/2"/></vLabel></f><f name="c"><default/></f></fs></wordForm>""",
    ],
)
def test_what_annex_b_and_iso_24610_allow_is_valid_and_has_one_reading(content):
    text = maf(content).encode()
    assert tei_spoken.validate(text).valid
    assert lattices.count(text) == 1
    assert ("W=a" in tei_spoken.convert(text, "slf").text) == ("<token" in content and "<wordForm" not in content)


def test_a_value_that_no_library_has_is_named():
    text = maf('<tagset><fLib><f xml:id="n" name="pos" fVal="#nuon"/></fLib></tagset><wordForm tag="#n"/>')
    (problem,) = tei_spoken.validate(text.encode()).problems
    assert problem.code == "value-pointer" and "#nuon" in problem.text


def test_equal_finds_the_tagset_beside_either_document(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/tags.xml").write_text(maf(f"<tagset>{LIBRARY}</tagset>"))
    (compact := tmp_path / "in/x.maf").write_text(maf('<tagset ref="tags.xml"/><wordForm tag="#pos.v"/>'))
    full = maf('<wordForm><fs><f name="pos"><symbol value="v"/></f></fs></wordForm>').encode()
    assert lattices.equal(compact, full) and lattices.equal(full, compact)
    assert not lattices.equal(compact, full.replace(b'"v"', b'"n"'))


def test_a_path_shows_the_tokens_of_another_file(tmp_path):
    (tmp_path / "tokens.maf").write_text(maf('<token xml:id="a">kites</token>'))
    (path := tmp_path / "x.maf").write_text(maf('<wordForm tokens="tokens.maf#a" lemma="kite"/>'))
    assert lattices.paths(path) == [("kites{kite}",)]
    assert 'tokens="tokens.maf#a"' in lattices.expand(path).text
    assert not lattices.equal(path, path.read_bytes().replace(b"#a", b"#b"))
