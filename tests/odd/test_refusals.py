"""What we cannot honour in a user's ODD is refused, with its file, line and cause."""

import pytest

import tei_spoken
from tests.odd.documents import GOOD
from tests.odd.tools import attribute, change, constraint, values, write_odd


def content(model):
    return change("note", f"<content>{model}</content>")


def rule(test):
    return f'<sch:rule context="tei:u"><sch:assert test="{test}"/></sch:rule>'


def refusal(odd):
    with pytest.raises(tei_spoken.UsageError) as caught:
        tei_spoken.validate(GOOD.encode(), schema=odd)
    assert (caught.value.code, caught.value.exit_status) == ("bad-schema", 2)
    return caught.value.messages[-1]


FAULTS = [
    (change("p", ""), 'elementSpec "p" has mode="change", but does not exist'),
    ('<elementSpec ident="p" mode="replace"/>', "does not exist"),
    ('<constraintSpec ident="tools" mode="delete"/>', 'constraintSpec "tools"'),
    ('<elementSpec ident="u"/>', "is added, but exists"),
    ('<elementSpec ident="u" mode="delete"><content/></elementSpec>', "may not have content"),
    ('<elementSpec ident="u" mode="remove"/>', 'mode="remove"'),
    ('<elementSpec ident="u" mode="change" ns="urn:my"/>', "namespace"),
    ('<elementSpec ident="my:u"/>', "without a prefix"),
    ('<elementSpec mode="change"/>', "without @ident"),
    (change("u", "", "macroSpec"), "another kind"),
    (attribute("u", "colour"), 'attDef "colour" of elementSpec "u"'),
    (attribute("u", "trans", "", ""), "is added, but exists"),
    (attribute("u", "trans", '<valList mode="change"><valItem ident="x" mode="delete"/></valList>'), 'valItem "x"'),
    (attribute("u", "who", values("a", attributes='mode="change"')), "valList of attDef"),
    (attribute("u", "who", values()), "has no value"),
    (attribute("u", "who", '<datatype><dataRef key="teidata.word"/></datatype>'), "spoken.word"),
    (attribute("u", "who", '<datatype><dataRef name="IDREF"/></datatype>'), "IDREF"),
    (attribute("u", "who", "<datatype><dataRef/></datatype>"), "@key alone"),
    (attribute("u", "who", '<datatype><dataRef name="token" restriction="[a"/></datatype>'), "not a pattern"),
    (attribute("u", "who", '<datatype><dataRef name="token" restriction="^a$"/></datatype>'), "not a pattern"),
    (change("u", '<attDef ident="who" mode="delete"/>'), "attDef in elementSpec"),
    (change("u", '<attList org="choice"/>'), 'org="choice"'),
    (change("u", "<altIdent>turn</altIdent>"), "altIdent"),
    (change("u", '<classes mode="change"><memberOf key="att.global"/></classes>'), "att.spoken.global"),
    (change("u", '<classes mode="change"><memberOf key="att.spoken.token" mode="delete"/></classes>'), "not exist"),
    (attribute("att.spoken.typed", "n", "", "", "classSpec"), "one definition"),
    (attribute("model.spoken.phrase", "n", "", "", "classSpec"), "model class"),
    ('<classSpec ident="att.mine"/>', "no @type"),
    ('<classSpec ident="a" type="atts"><classes><memberOf key="a"/></classes></classSpec>', "circular"),
    (change("macro.spoken.between", '<content><macroRef key="macro.spoken.speech"/></content>', "macroSpec"), "circ"),
    ('<dataSpec ident="spoken.word" mode="delete"/>', "has been deleted"),
    ('<dataSpec ident="nothing"/>', "no dataRef"),
    (content('<elementRef key="figure"/>'), '"figure"'),
    (content('<elementRef key="hi"/>') + '<elementSpec ident="hi" mode="delete"/>', "has been deleted"),
    (content('<elementRef key="hi" minOccurs="2"/>'), "above its @maxOccurs"),
    (content('<classRef key="att.spoken.typed"/>'), "expected a model class"),
    (content('<classRef key="model.spoken.phrase" expand="sequence"/>'), "expand"),
    (content('<classRef key="model.spoken.phrase" include="u"/>'), 'lists "u"'),
    (content('<sequence><dataRef name="token"/><elementRef key="w"/></sequence>'), "mixed with other content"),
    (content('<anyElement require="urn:my" except="urn:my"/>'), "excepted"),
    (content('<text xmlns="http://relaxng.org/ns/structure/1.0"/>'), "text in content"),
    ('<moduleRef key="verse"/>', 'no module "verse"; expected analysis, core'),
    ('<moduleRef key="core" include="u"/>', 'lists "u"'),
    ('<moduleRef key="core" include="hi" except="emph"/>', "both"),
    ('<moduleRef url="other.rng"/>', "moduleRef"),
    ('<moduleRef key="core" except="hi"/>' + change("hi", ""), "left out"),
    ('<elementRef key="p"/>', "names no elementSpec"),
    ('<specGrpRef target="#none"/>', "#none"),
    ('<specGrpRef target="#a"/><specGrp xml:id="a"><specGrpRef target="#a"/></specGrp>', "lead back"),
    ('<specGrp xml:id="a"><elementSpec ident="hi" mode="delete"/></specGrp>', "no specGrpRef"),
    ('<constraintSpec ident="a" scheme="private"/>', "private"),
    ('<constraintSpec ident="a" scheme="schematron"/>', "no constraint"),
    (constraint("a", '<sch:assert test="@who"/>'), "@context"),
    (constraint("a", '<sch:ns prefix="f" uri="urn:my"/>'), "prefix f"),
    (constraint("a", '<sch:include href="more.sch"/>'), "include"),
    (constraint("a", "Every u has a speaker."), "constraint"),
    (constraint("a", rule("@who = ")), "does not compile"),
    (constraint("a", rule("other:name")), "other"),
]


@pytest.mark.sampled(3)
@pytest.mark.parametrize(("body", "words"), FAULTS, ids=[words for _, words in FAULTS])
def test_a_fault_is_named(body, words, tmp_path):
    message = refusal(odd := write_odd(tmp_path / "mine.odd", body))
    assert words in message.text
    assert (message.file, message.line) == (str(odd), 4)


@pytest.mark.parametrize(
    ("source", "attributes", "words"),
    [
        ("none.odd", "", "is missing"),
        ("mine.odd", "", "circular"),
        ("tei:current", "", "is not a file"),
        ("tei-spoken.odd", 'start="TEI talk"', '"talk"'),
    ],
)
def test_a_fault_of_the_schema_spec(source, attributes, words, tmp_path):
    message = refusal(write_odd(tmp_path / "mine.odd", "", source, attributes))
    assert words in message.text
    assert message.line == 3


def test_a_customisation_of_p5_is_told_to_name_its_source(tmp_path):
    message = refusal(write_odd(tmp_path / "mine.odd", '<moduleRef key="spoken"/>\n' + change("u", ""), None))
    assert 'source="tei-spoken.odd"' in message.text
    assert message.line == 5


@pytest.mark.parametrize(
    ("body", "source", "line"),
    [
        ("\n" + change("p", ""), "tei-spoken.odd", 5),
        ("\n\n" + constraint("a", rule("(")), "tei-spoken.odd", 6),
        ("", "../mine.odd", 3),
    ],
)
def test_a_fault_in_a_source_is_named_there(body, source, line, tmp_path):
    house = write_odd(tmp_path / "häuser 1/house.odd", body, source)
    message = refusal(write_odd(tmp_path / "mine.odd", "", "häuser 1/house.odd"))
    assert (message.file, message.line) == (str(house), line)


def test_a_rule_that_fails_as_it_runs(tmp_path):
    message = refusal(odd := write_odd(tmp_path / "mine.odd", constraint("a", rule("xs:integer(@xml:id) = 1"))))
    assert "u1" in message.text
    assert message.file == str(odd)


def test_an_odd_that_is_not_well_formed(tmp_path):
    assert refusal(write_odd(tmp_path / "mine.odd", "<a b/>")).line == 4
