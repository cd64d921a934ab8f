"""Compact and full tags, and the checks of annotations against a tagset."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import tei_spoken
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
